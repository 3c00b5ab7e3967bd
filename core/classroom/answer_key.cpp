#include "core/classroom/answer_key.h"

#include "core/document/parameters.h"

namespace epure {
namespace {

QString csvCell(const AnswerKey::Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return QString::number(*number, 'g', 10).replace(u'.', u',');
    QString text = std::holds_alternative<QString>(cell) ? std::get<QString>(cell).simplified() : QString();
    if (!text.isEmpty() && QStringView(u"=+-@").contains(text.front()))
        text.prepend(u'\'');
    return text.isEmpty() ? text : u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

} // namespace

AnswerKey::AnswerKey(const Document& document) : m_rows{{Tr::tr("Variant")}} {
    for (const QString& name : document.variants().columns)
        m_rows.front().emplace_back(Prose::heading({name}, unitOfParameter(document, name)).plain());
}

void AnswerKey::put(const QString& heading, Cell cell) {
    if (!m_columns.contains(heading)) {
        m_columns[heading] = m_rows.front().size();
        m_rows.front().emplace_back(heading);
    }
    m_rows.back().resize(m_rows.front().size());
    m_rows.back()[m_columns[heading]] = std::move(cell);
}

void AnswerKey::add(const Variant& variant, const Working& working) {
    m_rows.push_back({variant.name});
    m_rows.back().insert(m_rows.back().end(), variant.values.begin(), variant.values.end());
    for (const Derivation& step : working.derivations) {
        if (!step.isAsked || !std::isfinite(step.value))
            continue;
        // A symbol with no index, such as S, comes again at each section.
        const QString where = step.unit == Unit::None ? QStringLiteral(" (%1)").arg(step.heading) : QString();
        put(Prose::heading(step.symbol, step.unit).plain() + where,
            QString::number(step.value, 'g', 5).toDouble());
    }
}

void AnswerKey::addFailure(const Variant& variant, const QString& reason) {
    m_rows.push_back({variant.name, reason});
}

QByteArray AnswerKey::csv() const {
    QString text(QChar::ByteOrderMark);
    for (const std::vector<Cell>& row : m_rows) {
        QStringList cells;
        for (const Cell& cell : row)
            cells.push_back(csvCell(cell));
        text += cells.join(u';') + QStringLiteral("\r\n");
    }
    return text.toUtf8();
}

} // namespace epure
