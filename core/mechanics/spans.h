#pragma once

#include <cstddef>
#include <vector>

/// The inner terms of the bending solver.
namespace epure::spans {

/// The part between two neighbouring supports or hinges, taken as simply supported.
struct Span {
    std::size_t firstPiece = 0;
    std::size_t endPiece = 0;
    double length = 0;
    // Mohr's integrals of the unit end moments (1 − ξ on the left, ξ on the right) with each other
    // and with the moment of the span's loads.
    double leftLeft = 0;
    double leftRight = 0;
    double rightRight = 0;
    double leftLoad = 0;
    double rightLoad = 0;
};

/// A support or a hinge. The solvers fill in its moments and its deflection where they are unknown.
struct Node {
    std::size_t at = 0;
    bool isHeld = false;
    bool isFixed = false;
    bool isHinged = false;
    /// The end moments of the spans before and after it. A couple applied here counts among the loads of the
    /// latter.
    double before = 0;
    double after = 0;
    double deflection = 0;
    /// At a free hinge, what the released spans and the force on it leave unbalanced.
    double unbalanced = 0;
};

/// For plain supports alone: the three-moment equations.
void solveOnPlainSupports(const std::vector<Span>& spans, std::vector<Node>& nodes);
/// For any stable member.
void solveWithWallsAndHinges(const std::vector<Span>& spans, std::vector<Node>& nodes);

} // namespace epure::spans
