#include "core/standards/parallel_keys.h"

#include <algorithm>

namespace epure {

ParallelKey keyFor(double diameter, Sheet& sheet, const QString& where) {
    const std::vector<DataTable::Row>& rows = DataTable::named("keys").rows();
    const double d = TableReading(sheet, where, Tr::tr("Parallel keys, GOST 23360-78"))
                         .held({symbol("d"), diameter, Unit::Millimetre}, rows.front()["d_over_mm"],
                               rows.back()["d_to_mm"]);
    const DataTable::Row& key =
        *std::ranges::find_if(rows, [d](const DataTable::Row& row) { return d <= row["d_to_mm"]; });
    return {key["b_mm"], key["h_mm"], key["t1_mm"],
            DataTable::named("key_lengths").values("length_mm", [&](const DataTable::Row& row) {
                return row["length_mm"] >= key["length_min_mm"] && row["length_mm"] <= key["length_max_mm"];
            })};
}

} // namespace epure
