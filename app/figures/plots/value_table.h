#pragma once

#include "app/figures/picture/inks.h"
#include "app/figures/picture/omission.h"
#include "app/figures/picture/picture.h"

namespace epure {

/// The values that found no room in a figure, in columns at its foot.
class ValueTable {
public:
    /// A value that is omitted twice is listed once.
    ValueTable(const std::vector<Omission>& omissions, double width, const Lettering& lettering);

    /// The height of as many whole lines as fit in `room`.
    [[nodiscard]] double heightWithin(double room) const;
    /// If not all fit, the last line says how many are left.
    [[nodiscard]] Picture draw(const QRectF& area, const Inks& inks) const;

private:
    const Lettering& m_lettering;
    std::vector<Omission> m_entries;
    std::size_t m_columns = 1;
};

} // namespace epure
