#pragma once

#include <QElapsedTimer>
#include <QJsonObject>

#include <algorithm>
#include <functional>
#include <vector>

namespace epure::bench {

[[nodiscard]] inline double percentile(std::vector<double> samples, double share) {
    std::ranges::sort(samples);
    return samples[static_cast<std::size_t>(share * static_cast<double>(samples.size() - 1))];
}

[[nodiscard]] inline double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// `solve_us`, by the size of the member, and for a whole shaft with its checks.
[[nodiscard]] QJsonObject measureSolver();

/// `frame_ms` and `bare_replot_ms` for the three-gear shaft, and the same under other names for a checked
/// shaft and a beam.
[[nodiscard]] QJsonObject measureFrames();
/// The frame times for a shaft of 100 elements.
[[nodiscard]] QJsonObject measureCrowdedFrames();

/// `start_ms` and `tour`, measured in child processes that run `startOnly` and `tourAndRest`.
[[nodiscard]] QJsonObject measureStart();
[[nodiscard]] QJsonObject measureTour();
[[nodiscard]] int startOnly();
/// Opens every example with its working, writes its report, and then rests. Prints the peak memory and the
/// CPU time at rest.
[[nodiscard]] int tourAndRest();

void letWindowsSettle(int milliseconds = 300);

/// `report_ms`: one report in each format, and those of a class.
[[nodiscard]] QJsonObject measureReports();
/// `working_renewal_ms` and `drawing_renewal_ms`: what follows a gesture, over all examples.
[[nodiscard]] QJsonObject measureRenewal();

/// variants_ms and reports_mb.
[[nodiscard]] QJsonObject measureBatch();

/// The time of a Word report and of a drawing, by the number of loads.
[[nodiscard]] QJsonObject measureLargeMembers();

/// A value from Linux's status of this process, such as VmRSS; 0 on other systems.
[[nodiscard]] double memoryMegabytes(const char* key);

} // namespace epure::bench
