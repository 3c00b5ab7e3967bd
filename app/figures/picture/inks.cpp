#include "app/figures/picture/inks.h"

#include <cmath>

namespace epure {

Inks Inks::light() {
    return {.paper = Qt::white,
            .line = 0x1c2128,
            .faint = 0xaab2bc,
            .body = 0xe4e8ed,
            .load = 0xb3261e,
            .reaction = 0x0f6e45,
            .selection = 0x1668dc,
            .alarm = 0xd1242f,
            .diagrams = {0xa35200, 0x1a5fb4, 0x0b7075, 0x6b3fa0, 0x4d6b12, 0x9c2f66, 0x3d5a80, 0x0b7075},
            .tint = 0.09};
}

Inks Inks::dark() {
    return {.paper = 0x1b1e23,
            .line = 0xe3e7ec,
            .faint = 0x59626d,
            .body = 0x39404a,
            .load = 0xff9088,
            .reaction = 0x62d29c,
            .selection = 0x62aaff,
            .alarm = 0xff6b6b,
            .diagrams = {0xf2b263, 0x7db5ff, 0x58cfd4, 0xc3a0f5, 0xb1d267, 0xf291c0, 0x9db8dc, 0x58cfd4},
            .tint = 0.13};
}

Inks Inks::blackAndWhite() {
    Inks inks{Qt::white, Qt::black, 0x8c8c8c, Qt::white, Qt::black, Qt::black, Qt::black, Qt::black, {}, 0};
    inks.diagrams.fill(Qt::black);
    return inks;
}

Inks Inks::on(const QColor& background) {
    Inks inks = background.lightness() < 128 ? dark() : light();
    inks.paper = background;
    return inks;
}

Inks Inks::greyed() const {
    Inks inks = *this;
    const int level = (paper.lightness() * 3 + line.lightness() * 2) / 5;
    inks.line = inks.alarm = inks.load = QColor(level, level, level);
    inks.diagrams.fill(inks.line);
    return inks;
}

QColor Inks::washed(const QColor& colour, double share) const {
    const auto mix = [share](int under, int over) { return qRound(std::lerp(under, over, share)); };
    return {mix(paper.red(), colour.red()), mix(paper.green(), colour.green()),
            mix(paper.blue(), colour.blue())};
}

} // namespace epure
