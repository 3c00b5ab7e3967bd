#pragma once

#include "core/working/working.h"

namespace epure {

/// One step of showing a solution to a class.
struct Slide {
    Prose title;
    std::vector<Math> equations{};
    /// The elements whose forces or sizes are known by now; the root stands for all other results.
    std::vector<ElementId> revealed{};
    /// The keys of the diagrams so far; the last is drawn only up to the end of the focus's stretch.
    QStringList diagrams{};
    Focus focus{};
    /// If false, only the last diagram is shown, for lack of room.
    bool showsAllDiagrams = false;
    /// The section or the part that the slide is about, to be shown in place of the member.
    std::vector<Depiction> depictions{};
    /// What follows from the equations, such as the size that is taken.
    Prose conclusion{};
};

/// The bare scheme, the forces, the reactions, each diagram stretch by stretch, then all of them.
[[nodiscard]] std::vector<Slide> slidesOf(const Working& working);

} // namespace epure
