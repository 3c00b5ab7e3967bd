#include "app/figures/picture/omission.h"

namespace epure {

RichText placeNote(ZRange place, const Notation& notation, std::optional<Side> side) {
    QString where = notation.amount(place.to, spanLength, asGiven);
    if (place.size() > 0)
        where.prepend(notation.number(place.from, spanLength, asGiven) + u'…');
    if (side)
        where = (side == Side::Left ? Tr::tr("%1, left") : Tr::tr("%1, right")).arg(where);
    return RichText(QStringLiteral(" (")) + notation.spelt(symbols::alongAxis) +
           QStringLiteral(" = %1)").arg(where);
}

} // namespace epure
