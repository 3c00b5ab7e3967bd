#include "app/figures/scheme/depiction_arrangement.h"

namespace epure {

namespace {

constexpr double titleHeight = 24;

/// Beyond this, a small part would only look coarse.
constexpr double largestDrawn = 620;

/// The room round a drawing for its dimensions and notes.
QMarginsF marginsOf(const Depiction& depiction) {
    QMarginsF margins = depiction.notes.empty() ? QMarginsF(12, 12, 12, 12) : QMarginsF(26, 26, 44, 22);
    for (const Depiction::Size& size : depiction.sizes) {
        const double room = std::abs(size.level) * sizePitch;
        if (size.orientation == Qt::Horizontal)
            size.level > 0 ? margins.setTop(std::max(margins.top(), room + 22))
                           : margins.setBottom(std::max(margins.bottom(), room + 12));
        else
            size.level > 0 ? margins.setRight(std::max(margins.right(), room + 12))
                           : margins.setLeft(std::max(margins.left(), room + 22));
    }
    return margins + QMarginsF(0, depiction.title.isEmpty() ? 0 : titleHeight, 0, 0);
}

/// In a row all are drawn equally high, and in a column equally wide.
Arrangement arrange(const std::vector<Depiction>& depictions, const QRectF& area, bool inRow) {
    QMarginsF widest;
    for (const Depiction& each : depictions)
        widest = widest | marginsOf(each);
    // A row's drawings and titles are level with each other.
    const auto marginsIn = [&](const Depiction& each) {
        const QMarginsF own = marginsOf(each);
        return inRow ? QMarginsF(own.left(), widest.top(), own.right(), widest.bottom()) : own;
    };
    const auto alongFirst = [inRow](QSizeF size) { return inRow ? size : size.transposed(); };
    const auto roomOf = [&](const Depiction& each) {
        return alongFirst(QSizeF(0, 0).grownBy(marginsIn(each)));
    };
    const auto aspectOf = [&](const Depiction& each) {
        const QSizeF size = alongFirst(each.extent().size().expandedTo({1e-9, 1e-9}));
        return size.width() / size.height();
    };
    QSizeF taken(0, 0);
    double aspects = 0;
    for (const Depiction& each : depictions) {
        taken = {taken.width() + roomOf(each).width(), std::max(taken.height(), roomOf(each).height())};
        aspects += aspectOf(each);
    }
    const QSizeF free = alongFirst(area.size()) - taken;
    const double across = std::max(1.0, std::min({free.height(), free.width() / aspects, largestDrawn}));
    const double gap = (free.width() - across * aspects) / static_cast<double>(depictions.size() + 1);
    Arrangement arrangement{{},
                            {},
                            inRow ? across + taken.height() : across * aspects + taken.width(),
                            across * across * aspects};
    for (double along = gap; const Depiction& each : depictions) {
        const QMarginsF margins = marginsIn(each);
        arrangement.tops.push_back(margins.top());
        const double aside = (alongFirst(area.size()).height() - across - roomOf(each).height()) / 2;
        arrangement.places.emplace_back(area.topLeft() +
                                            (inRow ? QPointF(along, aside) : QPointF(aside, along)) +
                                            QPointF(margins.left(), margins.top()),
                                        alongFirst({across * aspectOf(each), across}));
        along += across * aspectOf(each) + roomOf(each).width() + gap;
    }
    return arrangement;
}

} // namespace

Arrangement bestArrangement(const std::vector<Depiction>& depictions, const QRectF& area) {
    return std::ranges::max({arrange(depictions, area, true), arrange(depictions, area, false)}, {},
                            &Arrangement::drawnArea);
}

} // namespace epure
