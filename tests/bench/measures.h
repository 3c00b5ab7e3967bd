#pragma once

#include <QJsonObject>

#include <algorithm>
#include <vector>

namespace epure::bench {

[[nodiscard]] inline double percentile(std::vector<double> samples, double share) {
    std::ranges::sort(samples);
    return samples[static_cast<std::size_t>(share * static_cast<double>(samples.size() - 1))];
}

/// `solve_us`, by the size of the member.
[[nodiscard]] QJsonObject measureSolver();

/// `frame_ms` and `bare_replot_ms`.
[[nodiscard]] QJsonObject measureFrames();

/// variants_ms and reports_mb.
[[nodiscard]] QJsonObject measureBatch();

/// A line of Linux's account of this process, such as VmRSS; 0 on other systems.
[[nodiscard]] double memoryMegabytes(const char* key);

} // namespace epure::bench
