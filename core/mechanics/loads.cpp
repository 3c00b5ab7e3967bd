#include "core/mechanics/loads.h"

#include <cmath>

namespace epure {
namespace {

/// Some thousand roundings of a double.
constexpr double relativeLoadNoise = 1e-12;

} // namespace

std::vector<double> PlaneLoads::places() const {
    std::vector<double> all;
    all.reserve(forces.size() + couples.size() + 2 * spread.size());
    for (const PointLoad& force : forces)
        all.push_back(force.z);
    for (const PointLoad& couple : couples)
        all.push_back(couple.z);
    for (const SpreadLoad& load : spread)
        all.insert(all.end(), {load.from, load.to});
    return all;
}

double PlaneLoads::noise(double length) const {
    double size = 0;
    for (const PointLoad& force : forces)
        size += std::abs(force.value);
    for (const PointLoad& couple : couples)
        size += std::abs(couple.value) / length;
    for (const SpreadLoad& load : spread)
        size += (std::abs(load.q1) + std::abs(load.q2)) / 2 * (load.to - load.from);
    return relativeLoadNoise * size;
}

std::vector<double> totalsAtBreaks(const Grid& grid, const std::vector<PointLoad>& loads) {
    std::vector<double> totals(grid.breaks().size());
    for (const PointLoad& load : loads) {
        double& total = totals[grid.breakFrom(load.z)];
        total += load.value;
        if (std::abs(total) < 1e-13 * std::abs(load.value))
            total = 0;
    }
    return totals;
}

Piecewise intensityOf(const Grid& grid, const std::vector<SpreadLoad>& loads) {
    Piecewise intensity(grid, BeyondEnds::Zero);
    for (const SpreadLoad& load : loads) {
        const std::size_t end = grid.breakFrom(load.to);
        for (std::size_t piece = grid.breakFrom(load.from); piece < end; ++piece) {
            const double rate = (load.q2 - load.q1) / (load.to - load.from);
            intensity.addToPiece(piece, {load.q1 + rate * (grid.start(piece) - load.from), rate});
        }
    }
    return intensity;
}

std::vector<double> compliancesOn(const Grid& grid, const std::vector<RigidityStep>& steps) {
    std::vector<double> compliances(grid.pieceCount(), 1.0);
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const std::size_t end =
            index + 1 < steps.size() ? grid.breakFrom(steps[index + 1].from) : grid.pieceCount();
        for (std::size_t piece = grid.breakFrom(steps[index].from); piece < end; ++piece)
            compliances[piece] = 1 / steps[index].rigidity;
    }
    return compliances;
}

Piecewise displacementFrom(const Piecewise& force, const std::vector<RigidityStep>& steps) {
    const std::vector<double> compliances = compliancesOn(force.grid(), steps);
    Piecewise displacement(force.grid(), BeyondEnds::Continuous);
    for (std::size_t piece = 0; piece < compliances.size(); ++piece)
        displacement.setPiece(piece, (force.piece(piece) * compliances[piece])
                                         .integral(piece > 0 ? displacement.atEndOf(piece - 1) : 0));
    return displacement;
}

Piecewise sumRightOfCut(const Grid& grid, const std::vector<PointLoad>& loads) {
    const std::vector<double> totals = totalsAtBreaks(grid, loads);
    Piecewise result(grid, BeyondEnds::Zero);
    double noise = 0;
    for (const PointLoad& load : loads)
        noise += relativeLoadNoise * std::abs(load.value);
    double sum = 0;
    for (std::size_t piece = grid.pieceCount(); piece-- > 0;) {
        sum = withoutNoise(sum + totals[piece + 1], noise);
        result.setPiece(piece, {sum});
    }
    result.dropNoise(noise);
    return result;
}

} // namespace epure
