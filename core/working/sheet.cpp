#include "core/working/sheet.h"

#include "core/working/term_printing.h"

namespace epure {
namespace {

QChar relationOf(const Verdict& verdict) {
    if (verdict.bound == Bound::AtMost)
        return verdict.passes() ? u'≤' : u'>';
    return verdict.passes() ? u'≥' : u'<';
}

} // namespace

void Sheet::append(decltype(Block::content) content, bool beginsStep) {
    // A warning waits for the end of its step, so as not to come between a sentence and its formula.
    // One about the input waits for the first heading and the paragraph under it.
    for (; m_blocks.size() > 1 && beginsStep && m_warningsWritten < m_warnings.size(); ++m_warningsWritten)
        m_blocks.push_back({block::Paragraph{Tr::tr("Warning: %1").arg(m_warnings[m_warningsWritten])},
                            m_step, m_blocks.back().focus});
    if (m_isWritten)
        m_blocks.push_back({std::move(content), m_step += static_cast<int>(beginsStep), m_focus});
}

Term Sheet::derive(const Symbol& symbol, const Term& formula, Unit unit) {
    if (!m_isWritten)
        return formula;
    const double value = cleanValue(formula);
    const Math letters = inSymbols(formula);
    const Math numbers = inNumbers(formula);
    const Math result = Math() + Math::number(value);
    const bool isOneNumber = std::ranges::none_of(numbers.parts, [](const Math& part) {
        return part.form != Math::Form::Upright || part.text.contains(u'°');
    });
    Math line = Math::symbol(symbol);
    if (letters != numbers && letters != Math() + line)
        line += Math::sign(u'=') + letters;
    if (numbers != result && !isOneNumber)
        line += Math::sign(u'=') + numbers;
    const bool isAnswer = m_asks && unit != Unit::Percent;
    m_derivations.push_back({.symbol = symbol,
                             .formula = formula,
                             .value = value,
                             .unit = unit,
                             .block = m_blocks.size(),
                             .heading = m_heading,
                             .focus = m_focus,
                             .isAsked = isAnswer && value != 0,
                             .isSparedAsZero = isAnswer && value == 0});
    write(line + Math::sign(u'=') + Math::amount(value, value == 0 ? Unit::None : unit));
    return found(symbol, value);
}

Term Sheet::derive(const Quantity& quantity, const Term& formula, Record& record, const QString& index) {
    Term result =
        m_isWritten ? derive(Symbol::of(quantity.symbol).with(index), formula, quantity.unit) : formula;
    record.values.push_back({&quantity, result.value()});
    return result;
}

Term Sheet::state(const Symbol& symbol, double value, Unit unit) {
    if (m_isWritten)
        write(Math::symbol(symbol) + Math::sign(u'=') + Math::amount(value, value == 0 ? Unit::None : unit));
    return found(symbol, value);
}

void Sheet::require(const Symbol& symbol, const Term& formula) {
    if (m_isWritten)
        write(Math::symbol(symbol) + Math::sign(u'=') + inSymbols(formula) + Math::sign(u'=') +
              Math::number(0));
}

void Sheet::write(Math math) {
    append(block::Equation{std::move(math)}, false);
}

bool Sheet::judge(const Verdict& verdict) {
    m_verdicts.push_back(verdict);
    if (m_isWritten) {
        const int digits = verdict.digits();
        write(Math::symbol(verdict.symbol) + Math::sign(u'=') +
              Math::amount(verdict.value, verdict.unit, digits) + Math::sign(relationOf(verdict)) +
              Math::symbol(verdict.limitSymbol.value_or(verdict.symbol.limit())) + Math::sign(u'=') +
              Math::amount(verdict.limit, verdict.unit, digits));
        if (!verdict.passes())
            append(block::Paragraph{Tr::tr("The condition is not met.")}, false);
    }
    return verdict.passes();
}

void Sheet::section(const QString& title) {
    m_focus = {};
    m_subsections = 0;
    m_heading = title;
    append(block::Heading{1, QString::number(++m_sections), title}, true);
    if (std::optional<Prose> preamble = std::exchange(m_preamble, std::nullopt))
        append(block::Paragraph{std::move(*preamble)}, true);
}

void Sheet::subsection(const QString& title) {
    m_heading = title;
    if (m_isWritten)
        append(block::Heading{2, QStringLiteral("%1.%2").arg(m_sections).arg(++m_subsections), title}, true);
}

void Sheet::say(const QString& pattern, std::initializer_list<Prose> arguments) {
    if (m_isWritten)
        append(block::Paragraph{Prose::of(pattern, arguments)}, true);
}

void Sheet::remark(const QString& pattern, std::initializer_list<Prose> arguments) {
    if (m_isWritten)
        append(block::Paragraph{Prose::of(pattern, arguments)}, false);
}

void Sheet::add(block::Table table) {
    table.number = ++m_tables;
    append(std::move(table), true);
}

void Sheet::add(block::Figure figure) {
    figure.number = ++m_figures;
    append(std::move(figure), true);
}

void Sheet::noteRounding(double value) {
    for (Derivation& each : m_derivations)
        each.isRoundedLater = each.isRoundedLater || (each.value == value && each.heading == m_heading &&
                                                      each.unit == Unit::Millimetre);
}

void Sheet::warn(const QString& warning) {
    if (!m_warnings.contains(warning))
        m_warnings.push_back(warning);
}

} // namespace epure
