#include "core/variants/sources/cell_text.h"

#include "core/variants/cells.h"

#include <utility>

namespace epure {
namespace {

QChar glyphOfSymbolFont(char16_t code) {
    constexpr QStringView small = u"αβχδεφγηιφκλμνοπθρστυϖωξψζ";
    constexpr QStringView capital = u"ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ";
    constexpr QStringView codes = u"\u00d7\u00b4\u00a2\u00b2\u00c6\u00b8";
    constexpr QStringView signs = u"·×′″Ø÷";
    if (code >= u'a' && code <= u'z')
        return small[code - u'a'];
    if (code >= u'A' && code <= u'Z')
        return capital[code - u'A'];
    return codes.contains(code) ? signs[codes.indexOf(code)] : QChar(code);
}

} // namespace

void CellText::add(QString text, RunStyle style) {
    // Far longer than a cell's final text, since the raw text may be mostly spaces.
    constexpr qsizetype longest = 4000;
    if (style.isHidden || text.isEmpty() || m_text.size() + m_raised.size() > longest)
        return;
    for (QChar& each : text)
        if (constexpr uchar privatePage = 0xF0; style.isSymbolFont || each.row() == privatePage)
            each = glyphOfSymbolFont(each.row() == privatePage ? each.cell() : each.unicode());
    if (!style.isRaised)
        endRaised();
    (style.isRaised ? m_raised : m_text) += text;
}

void CellText::addBreak() {
    add(QChar(QChar::ParagraphSeparator));
}

void CellText::endRaised() {
    constexpr QStringView plain = u"0123456789-–−+";
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺";
    // People raise a zero or an o for the sign of degrees.
    if (m_raised.trimmed().size() == 1 && QStringView(u"0oоOО").contains(m_raised.trimmed()))
        m_raised = u'°';
    for (const QChar each : std::exchange(m_raised, {}))
        m_text += plain.contains(each) ? raised[plain.indexOf(each)] : each;
}

QString CellText::take() {
    endRaised();
    return onOneLine(
        std::exchange(m_text, {}).replace(u'\n', u' ').replace(QChar::ParagraphSeparator, u'\n'));
}

} // namespace epure
