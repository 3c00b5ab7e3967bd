#include "core/document/evaluator.h"

#include "core/document/formula.h"
#include "core/mechanics/vector3.h"

namespace epure {
namespace {

Result<double> heldInRange(double value, const Field& field) {
    if (field.role == FieldRole::Count && value != std::round(value))
        return Error{Tr::tr("Enter a whole number.")};
    if (value >= field.range.least && value <= field.range.most)
        return value;
    const QString given = formatAmount(value, field.unit, 8);
    if (value < field.range.least)
        return Error{Tr::tr("%1 is too small. Enter at least %2.")
                         .arg(given, formatAmount(field.range.least, field.unit))};
    return Error{
        Tr::tr("%1 is too large. Enter at most %2.").arg(given, formatAmount(field.range.most, field.unit))};
}

} // namespace

Result<Amount> Evaluator::amountOf(const Entry& entry) {
    if (const auto* number = std::get_if<double>(&entry))
        return Amount{*number};
    const auto* text = std::get_if<QString>(&entry);
    if (!text)
        return Error{Tr::tr("Enter a number.")};
    if (const std::optional<Amount> amount = parseAmount(*text))
        return *amount;
    if (isParameterName(text->trimmed()))
        return amountOfParameter(text->trimmed());
    const Result<double> value = evaluateFormula(*text, [this](const QString& name) -> Result<double> {
        const Result<Amount> amount = amountOfParameter(name);
        return amount ? Result<double>(amount->value) : amount.error();
    });
    return value ? Result<Amount>(Amount{*value}) : value.error();
}

Result<Amount> Evaluator::amountOfParameter(const QString& name) {
    if (const auto known = m_parameterValues.constFind(name); known != m_parameterValues.constEnd())
        return *known;
    const Parameter* parameter = m_document->parameter(name);
    if (!parameter)
        return Error{Tr::tr("“%1” is neither a number nor a parameter. Check its spelling.").arg(name)};
    if (const qsizetype start = m_parametersInProgress.indexOf(name); start >= 0)
        return Error{Tr::tr("The parameters depend on each other in a circle: %1. Give one of them a number.")
                         .arg((m_parametersInProgress.mid(start) << name).join(QStringLiteral(" → ")))};
    m_parametersInProgress.push_back(name);
    Result<Amount> amount = amountOf(parameter->entry);
    m_parametersInProgress.pop_back();
    if (amount)
        m_parameterValues.insert(name, *amount);
    return amount;
}

Result<double> Evaluator::evaluate(const Entry& entry, const Field& field) {
    const Result<Amount> amount = amountOf(entry);
    if (!amount)
        return amount.error();
    if (amount->unit == Unit::None || amount->unit == field.unit)
        return heldInRange(amount->value, field);
    if (amount->unit == Unit::Degree && field.unit == Unit::Radian)
        return heldInRange(radians(amount->value), field);
    if (field.unit == Unit::None)
        return Error{
            Tr::tr("“%1” has a unit, but this is a plain number. Remove the unit.").arg(textOfEntry(entry))};
    return Error{Tr::tr("The unit of “%1” does not fit here. Enter the value in %2.")
                     .arg(textOfEntry(entry), unitName(field.unit))};
}

std::optional<double> Evaluator::number(const Element& element, const Field& field) {
    const Entry& entry = element.entry(field);
    if (!element.uses(field))
        return std::nullopt;
    if (isEmpty(entry) && !field.required)
        return field.fallback;
    const Result<double> value = evaluate(entry, field);
    if (value)
        return *value;
    m_problems.push_back({element.id(), &field, value.error().message});
    return std::nullopt;
}

std::optional<std::size_t> Evaluator::optionOf(const Element& element, const Field& field) {
    if (!element.uses(field))
        return std::nullopt;
    if (const auto* chosen = std::get_if<Chosen>(&element.entry(field)))
        return chosen->option;
    if (field.fallback)
        return static_cast<std::size_t>(*field.fallback);
    return std::nullopt;
}

bool Evaluator::flag(const Element& element, const Field& field) {
    return element.entry(field) == Entry(true);
}

void Evaluator::checkParameters() {
    for (const Parameter& parameter : m_document->parameters())
        if (const Result<Amount> amount = amountOfParameter(parameter.name); !amount)
            m_problems.push_back({ElementId::Root,
                                  nullptr,
                                  Tr::tr("Parameter %1. %2").arg(parameter.name, amount.error().message),
                                  {},
                                  parameter.name});
}

} // namespace epure
