#include "tests/bench/measures.h"

#include "core/mechanics/bending.h"
#include "core/problems/kinds.h"

#include <QElapsedTimer>
#include <QRandomGenerator>

namespace epure::bench {
namespace {

struct Size {
    const char* name;
    int spans;
    int forces;
};

/// A solve from the bare input, then Q, M and the deflection at 200 points.
double solveAndSample(const Member& member, const PlaneLoads& loads) {
    const Bending bending = solveBending(member, loads, member.gridWith(loads.places()));
    double sum = 0;
    for (int point = 0; point < 200; ++point) {
        const double z = member.length * point / 199;
        sum += bending.shear.at(z, Side::Right) + bending.moment.at(z, Side::Right) +
               bending.deflection.at(z, Side::Right);
    }
    return sum;
}

double medianMicroseconds(const Size& size) {
    constexpr double span = 1000;
    Member member{span * size.spans, {}, {{0, 2e10}}};
    for (int index = 0; index <= size.spans; ++index)
        member.supports.push_back({span * index});
    QRandomGenerator random(1);
    std::vector<double> times;
    [[maybe_unused]] volatile double kept = 0;
    for (int run = 0; run < 2000; ++run) {
        // New loads each time, so that the processor cannot learn the branches of one problem.
        PlaneLoads loads;
        for (int index = 0; index < size.forces; ++index)
            loads.forces.push_back({random.bounded(member.length), -random.bounded(5000.0)});
        QElapsedTimer timer;
        timer.start();
        kept = solveAndSample(member, loads);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e3);
    }
    return percentile(times, 0.5);
}

} // namespace

QJsonObject measureSolver() {
    QJsonObject times;
    for (const Size& size : {Size{"small", 1, 3}, Size{"large", 10, 50}, Size{"huge", 100, 500}})
        times[size.name] = medianMicroseconds(size);
    const Document checked = *loadDocument(":/examples/three-gears-checked.epure");
    std::vector<double> runs(500);
    std::ranges::generate(runs, [&] {
        return 1e3 * millisecondsOf([&] {
                   if (!analyse(checked).solution)
                       qFatal("The checked shaft was not solved");
               });
    });
    times["checked_shaft"] = percentile(runs, 0.5);
    return {{"solve_us", times}};
}

} // namespace epure::bench
