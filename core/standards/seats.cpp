#include "core/standards/seats.h"

#include "core/standards/data_table.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace epure::seats {
namespace {

/// The printed ranges have gaps; a diameter in a gap takes the next range.
const DataTable::Row& rowUpTo(const char* table, const char* most, double diameter) {
    const std::vector<DataTable::Row>& rows = DataTable::named(table).rows();
    return *std::find_if(rows.begin(), rows.end() - 1,
                         [&](const DataTable::Row& row) { return diameter <= row[most]; });
}

} // namespace

bool isBore(double diameter) {
    return boreFrom(diameter) == diameter;
}

double boreFrom(double diameter) {
    for (const double small : {10, 12, 15, 17})
        if (diameter <= small)
            return small;
    return 5 * std::ceil(diameter / 5);
}

double leastShoulder(double diameter) {
    return rowUpTo("reducer_shoulders", "d_max_mm", diameter)["t_min_mm"];
}

double bearingChamfer(double diameter) {
    return rowUpTo("reducer_shoulders", "d_max_mm", diameter)["r_mm"];
}

double hubChamfer(double diameter) {
    return rowUpTo("reducer_fillets", "d_max_mm", diameter)["f_mm"];
}

std::span<const double> radii() {
    static constexpr std::array all{6.0, 5.0, 4.0, 3.0, 2.5, 2.0, 1.6, 1.2,
                                    1.0, 0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1};
    return all;
}

double filletUnderHub(double diameter, double shoulder) {
    const double most = std::min({rowUpTo("reducer_fillets", "d_max_mm", diameter)["r_mm"],
                                  std::max(shoulder - leastFace, shoulder / 2), diameter / 10});
    return *std::find_if(radii().begin(), radii().end() - 1,
                         [most](double radius) { return radius <= most + 1e-9; });
}

ReliefGroove reliefGrooveFor(double diameter) {
    const DataTable::Row& row = rowUpTo("reducer_relief_grooves", "d_to_mm", diameter);
    return {row["b_mm"], row["h_mm"], row["r_mm"]};
}

} // namespace epure::seats
