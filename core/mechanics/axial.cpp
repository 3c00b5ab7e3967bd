#include "core/mechanics/axial.h"

#include <algorithm>

namespace epure {
namespace {

Grid axialGrid(const AxialProblem& problem) {
    std::vector<double> places = PlaneLoads{problem.loads, {}, problem.spread}.places();
    places.insert(places.end(), problem.walls.begin(), problem.walls.end());
    for (const RigidityStep& step : problem.steps)
        places.push_back(step.from);
    return {problem.length, std::move(places)};
}

Piecewise forceOfLoads(const AxialProblem& problem, const Grid& grid) {
    Piecewise force = sumRightOfCut(grid, problem.loads);
    const Piecewise intensity = intensityOf(grid, problem.spread);
    double beyond = 0;
    for (std::size_t piece = grid.pieceCount(); piece-- > 0;) {
        beyond += intensity.piece(piece).integral(0)(grid.width(piece));
        force.addToPiece(piece, (intensity.piece(piece) * -1).integral(beyond));
    }
    return force;
}

void addConstant(Piecewise& function, std::size_t first, std::size_t end, double value) {
    for (std::size_t piece = first; piece < end; ++piece)
        function.addToPiece(piece, {value});
}

} // namespace

AxialSolution solveAxial(const AxialProblem& problem) {
    const Grid grid = axialGrid(problem);
    const std::vector<double> totals = totalsAtBreaks(grid, problem.loads);
    const std::vector<double> compliances = compliancesOn(grid, problem.steps);
    Piecewise force = forceOfLoads(problem, grid);
    std::vector<std::size_t> walls(problem.walls.size());
    std::ranges::transform(problem.walls, walls.begin(), [&](double z) { return grid.breakFrom(z); });
    std::vector<std::size_t> ordered = walls;
    std::ranges::sort(ordered);
    if (!ordered.empty())
        addConstant(force, 0, ordered.front(), -force.atStartOf(0) - totals.front());
    // Between two walls the length cannot change.
    for (std::size_t wall = 1; wall < ordered.size(); ++wall) {
        double byLoads = 0;
        double byUnit = 0;
        for (std::size_t piece = ordered[wall - 1]; piece < ordered[wall]; ++piece) {
            byLoads += force.piece(piece).integral(0)(grid.width(piece)) * compliances[piece];
            byUnit += grid.width(piece) * compliances[piece];
        }
        addConstant(force, ordered[wall - 1], ordered[wall], -byLoads / byUnit);
    }
    const double noise = PlaneLoads{problem.loads, {}, problem.spread}.noise(problem.length);
    force.dropNoise(noise);
    AxialSolution solution{{}, force, displacementFrom(force, problem.steps)};
    if (!ordered.empty())
        addConstant(solution.displacement, 0, grid.pieceCount(),
                    -solution.displacement.at(grid.start(ordered.front()), Side::Left));
    for (const std::size_t at : walls)
        solution.reactions.push_back(withoutNoise(0 - jumpAt(force, at) - totals[at], 2 * noise));
    return solution;
}

} // namespace epure
