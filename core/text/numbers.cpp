#include "core/text/numbers.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace epure {
namespace {

QString withLocalDecimalMark(QString number) {
    return number.replace(u'.', QLocale().decimalPoint());
}

} // namespace

QString formatNumber(double value, int digits) {
    if (value == 0)
        return QStringLiteral("0");
    if (std::isinf(value))
        return QStringLiteral("∞");
    const double size = std::abs(value);
    QString text;
    if (size < 1e-7 || size >= 1e12 || std::isnan(size)) {
        text = QString::number(size, 'g', digits);
    } else {
        int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
        // The nudge rounds a decimal half upward as people do, even when its binary form is a hair below.
        qint64 figures = std::llround(size * (1 + 1e-14) * std::pow(10.0, decimals));
        for (; decimals > 0 && figures % 10 == 0; --decimals)
            figures /= 10;
        text = QString::number(figures);
        if (decimals == 0)
            return value < 0 ? u'−' + text : text;
        text = text.rightJustified(decimals + 1, u'0');
        text.insert(text.size() - decimals, u'.');
    }
    return withLocalDecimalMark(value < 0 ? u'−' + text : text);
}

QString grouped(QString number) {
    const qsizetype first = number.startsWith(u'−') ? 1 : 0;
    qsizetype end = first;
    while (end < number.size() && number.at(end).isDigit())
        ++end;
    for (qsizetype gap = end - 3; end - first > 4 && gap > first; gap -= 3)
        number.insert(gap, QChar::Nbsp);
    return number;
}

QString ungrouped(QString number) {
    return number.remove(QChar::Nbsp);
}

bool isShort(double value) {
    if (std::abs(value) < 1e7 && value == std::trunc(value))
        return true;
    return std::abs(QString::number(value, 'g', 7).toDouble() - value) <= 1e-12 * std::abs(value);
}

QString formatInput(double value) {
    return withLocalDecimalMark(QString::number(value, 'g', 12));
}

double tidied(double value) {
    return std::abs(value) < 1e-10 ? 0 : QString::number(value, 'g', 12).toDouble();
}

} // namespace epure
