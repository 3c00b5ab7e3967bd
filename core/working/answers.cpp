#include "core/working/answers.h"

#include "core/member/sections.h"
#include "core/text/letter_case.h"
#include "core/working/glossary.h"

namespace epure {
namespace {

bool onlyLeadsToOthers(const Quantity& quantity) {
    const Symbol name = Symbol::of(quantity.symbol);
    return QLatin1String(quantity.key).endsWith(QLatin1String("required")) || name.isOf(symbols::allowable) ||
           name.isOf(symbols::allowableShear) || name.isOf(symbols::totalSafety) ||
           name.isOf(symbols::countByShear) || name.isOf(symbols::countByBearing) ||
           name.isOf(symbols::shearModulus);
}

/// The names of the stretches along which the curve is constant at this value.
QStringList stretchesAt(const Scheme& scheme, const Curve& curve, double value) {
    const std::vector<double> stations = scheme.stations();
    QStringList names;
    for (std::size_t index = 1; index < stations.size(); ++index) {
        const auto holds = [&](double share) {
            return std::abs(curve.at(std::lerp(stations[index - 1], stations[index], share), Side::Left) -
                            value) <= 1e-9 * std::abs(value);
        };
        if (holds(0.2) && holds(0.7))
            names.push_back(stretchName(scheme, {stations[index]}));
    }
    return names;
}

/// If the label is abbreviated to fit a form, the glossary's wording is used instead.
QString nameInAnswer(const Quantity& quantity) {
    const QString label = quantity.label.translated();
    const QString explanation = explanationOf(quantity.symbol.meaning());
    return label.contains(u'.') && !explanation.isEmpty() ? explanation : inLowerCase(label);
}

} // namespace

Prose directionOf(Pointing positive, double value) {
    // In the order of Pointing.
    static constexpr auto words = std::to_array<std::pair<Text, Text>>(
        {{"", ""},
         {QT_TRANSLATE_NOOP("Epure", "upward"), QT_TRANSLATE_NOOP("Epure", "downward")},
         {QT_TRANSLATE_NOOP("Epure", "to the right"), QT_TRANSLATE_NOOP("Epure", "to the left")},
         {QT_TRANSLATE_NOOP("Epure", "along the {x} axis"),
          QT_TRANSLATE_NOOP("Epure", "against the {x} axis")},
         {QT_TRANSLATE_NOOP("Epure", "counter-clockwise"), QT_TRANSLATE_NOOP("Epure", "clockwise")}});
    const auto& [along, against] = words.at(static_cast<std::size_t>(positive));
    return value == 0 ? Prose() : Prose::of((value > 0 ? along : against).translated());
}

Prose sizeAndDirection(const Symbol& symbol, double value, Gauge gauge, Pointing positive, const Sheet& sheet,
                       int digits) {
    const Prose size = sheet.equality(symbol, std::abs(value), value == 0 ? Gauge() : gauge, digits);
    return value == 0 ? size : Prose::of(QStringLiteral("%1 (%2)"), {size, directionOf(positive, value)});
}

Prose valuesIn(const std::vector<Record>& records, const Quantity& quantity, const Sheet& sheet) {
    const Symbol plain = Symbol::of(quantity.symbol);
    Prose values;
    for (const Record& record : sheet.isWritten() ? records : std::vector<Record>())
        if (const std::optional<double> value = record.valueOf(quantity); value && std::isfinite(*value))
            values.addItem(
                sheet.equality(plain.with((plain.index.isEmpty() ? QString() : QStringLiteral(" ")) +
                                          shortened(record.name)),
                               *value, quantity.gauge()));
    return values;
}

void answerWithReactions(const std::vector<Action>& actions, Pointing positive, Sheet& sheet) {
    Prose values;
    for (const Action& action : actions)
        if (action.isReaction())
            values.addItem(sizeAndDirection(
                action.symbol, action.value, action.unit(),
                action.form == Action::Form::Couple ? Pointing::CounterClockwise : positive, sheet));
    sheet.answer(Tr::tr("The reactions are %1."), {values});
}

void answerWithPeak(const Scheme& scheme, const Diagram& diagram, Sheet& sheet) {
    const CurvePoint peak = sheet.isWritten() ? diagram.curve.peak() : CurvePoint();
    if (peak.value == 0)
        return;
    const Prose place = sheet.equality(symbol(symbols::alongAxis), peak.z, spanLength);
    const QString name = pointName(scheme, peak.z);
    Prose where =
        name.isEmpty() ? Prose::of(Tr::tr("at %1"), {place}) : Prose::of(Tr::tr("in section %1"), {name});
    if (const QStringList stretches = stretchesAt(scheme, diagram.curve, peak.value); !stretches.isEmpty())
        where = (stretches.size() == 1 ? Tr::tr("on stretch %1") : Tr::tr("on stretches %1"))
                    .arg(stretches.join(QStringLiteral(", ")));
    sheet.answer(
        Tr::tr("%1 has its greatest size %2: %3."),
        {diagram.quantity->label.translated(), where,
         sheet.equality(Symbol::of(diagram.quantity->symbol), peak.value, diagram.quantity->gauge())});
}

void answerWithRecord(const QString& subject, const Record& record, Sheet& sheet) {
    if (!sheet.isWritten())
        return;
    Prose values;
    for (const NamedText& named : record.texts)
        values.addItem(QStringLiteral("%1 — %2").arg(nameInAnswer(*named.quantity), inLowerCase(named.text)));
    for (const auto& [quantity, value] : record.values)
        if (!onlyLeadsToOthers(*quantity))
            values.addItem(Prose::of(QStringLiteral("%1 %2"),
                                     {nameInAnswer(*quantity), sheet.equality(Symbol::of(quantity->symbol),
                                                                              value, quantity->gauge())}));
    sheet.answer(QStringLiteral("%1: %2."), {subject, values});
}

} // namespace epure
