#include "core/standards/parallel_keys.h"

#include <algorithm>

namespace epure {

std::optional<double> ParallelKey::longestIn(double seat) const {
    const auto tooLong = std::ranges::upper_bound(lengths, seat - std::clamp(seat / 6, 3.0, 8.0));
    return tooLong == lengths.begin() ? std::nullopt : std::optional(tooLong[-1]);
}

double ParallelKey::depthTolerance() const {
    if (height <= 6)
        return 0.1;
    return height <= 18 ? 0.2 : 0.3;
}

ParallelKey keyFor(double diameter, Sheet& sheet, const QString& where) {
    const std::vector<DataTable::Row>& rows = DataTable::named("keys").rows();
    const double d = TableReading(sheet, where, Tr::tr("Parallel keys, GOST 23360-78"))
                         .held({symbol(symbols::diameter), diameter, Unit::Millimetre},
                               rows.front()["d_over_mm"], rows.back()["d_to_mm"]);
    const DataTable::Row& key =
        *std::ranges::find_if(rows, [d](const DataTable::Row& row) { return d <= row["d_to_mm"]; });
    return {key["b_mm"], key["h_mm"], key["t1_mm"],
            DataTable::named("key_lengths").values("length_mm", [&](const DataTable::Row& row) {
                return row["length_mm"] >= key["length_min_mm"] && row["length_mm"] <= key["length_max_mm"];
            })};
}

} // namespace epure
