#pragma once

#include "app/figures/scheme/sketch.h"

namespace epure {

/// A part's position among the parts of its family that stand at the same place.
struct Lane {
    int index = 0;
    int count = 1;

    /// How far to step aside so that all of them show.
    [[nodiscard]] double offset(double pitch) const { return pitch * (index - (count - 1) / 2.0); }
};

/// The triangle and the ground alone.
void drawSupport(Sketch& sketch, const Part& bearing, QPointF hinge);
/// A ball or a roller, at the size that fits a square of 14 pixels times `scale`.
void drawRollingElement(Sketch& sketch, const Part& bearing, QPointF middle, double scale = 1,
                        bool isBelowAxis = false);
/// Draws the fitting in section; the outline's diameter scale must be set. `part` is the part that
/// the fitting represents or holds.
void drawFitting(Sketch& sketch, const Fitting& fitting, const Part& part);
/// The rolling element between its rings, standing on `foot`, if the type is known. Returns its height.
double drawBearingSymbol(Sketch& sketch, const Part& bearing, QPointF foot);
void drawBearing(Sketch& sketch, const Part& bearing, Lane lane);
/// `outwards` is −1 at the member's left end, 1 at its right end, and 0 between.
void drawWall(Sketch& sketch, const Part& wall, double outwards);
void drawHinge(Sketch& sketch, const Part& hinge);

/// Pixels of radius for each mm of a wheel's diameter: true scale if the largest wheel fits, and otherwise
/// one smaller scale for all wheels.
[[nodiscard]] double wheelScale(const Sketch& sketch, const Scheme& scheme);
void drawWheel(Sketch& sketch, const Part& wheel, double scale, Lane lane);
void drawWheelForces(Sketch& sketch, const Part& wheel, double scale, Lane lane);

/// A point force, a couple or a torque. An axial force is drawn on the side `axialSide`, which is −1 or 1.
void drawPointLoad(Sketch& sketch, const Part& load, Lane lane, double axialSide);
void drawAxialSpread(Sketch& sketch, const Part& load, Lane lane);
/// `largestIntensity` is that of the whole scheme, so that spread loads can be compared by eye.
void drawSpreadLoad(Sketch& sketch, const Part& load, double largestIntensity, Lane lane);

/// The member with its steps, what sits on them, the required diameter and the checked sections.
void drawOutline(Sketch& sketch, const Scheme& scheme);

/// The steps of a bar or a beam, thin enough to leave room for its loads.
void drawSteppedBody(Sketch& sketch, const Scheme& scheme);

/// The chain between `stations` at height `y`, and the overall length below it.
void drawDimensions(Sketch& sketch, const std::vector<double>& stations, std::optional<double> length,
                    double y);
inline constexpr double dimensionPitch = 19;

} // namespace epure
