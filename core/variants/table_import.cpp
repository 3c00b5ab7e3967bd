#include "core/variants/table_import.h"

#include "core/document/format.h"
#include "core/document/format_1/migration.h"
#include "core/document/parameters.h"
#include "core/text/decoding.h"
#include "core/text/numbers.h"
#include "core/variants/cells.h"
#include "core/variants/headings.h"
#include "core/variants/table_layout.h"

#include <QRegularExpression>
#include <QSet>

namespace epure {
namespace {

using Line = Cells::Line;

class TableReader {
public:
    TableReader(const TableLayout& layout, const Document& document, const HeadingReader& headings,
                UnitlessColumns unitless)
        : m_layout(layout), m_document(document), m_headings(headings), m_unitless(unitless) {}

    Result<ImportedTable> read() {
        const auto heading = m_layout.cells.rows.find(m_layout.headingLine);
        const auto end = m_layout.cells.rows.end();
        auto line = std::next(heading);
        const bool hasUnitLine = line != end && isUnitLine(line->second);
        if (const std::optional<Error> error =
                readHeadings(heading->second, hasUnitLine ? line++->second : Line()))
            return *error;
        findNameColumn(heading->second, line);
        for (const auto& [column, text] : heading->second) {
            if (m_columns.contains(column) || column == m_nameColumn)
                continue;
            // A column of numbers under an unknown name is a misspelt parameter; one of words is remarks.
            if (std::any_of(line, end, [here = column](const auto& each) {
                    return each.second.contains(here) && parseAmount(each.second.at(here));
                }))
                return Error{at(heading->first, column,
                                Tr::tr("“%1” is not a parameter of the document. Its parameters are: %2.")
                                    .arg(text, parameterNames()))};
            m_remarks.insert(column);
        }
        noteDecimalMarks();
        for (; line != end; ++line) {
            if (line->second != heading->second && !isNote(line->second))
                readVariant(line->first, line->second);
            if (m_result.table.rows.size() > mostVariants)
                return Error{Tr::tr("A table can hold at most %1 variants.").arg(mostVariants)};
        }
        if (m_result.table.rows.isEmpty())
            return Error{Tr::tr("The table has headings but no variants.")};
        keepUnits();
        return m_result;
    }

    [[nodiscard]] QString parameterNames() const {
        QStringList names;
        for (const Parameter& parameter : m_document.parameters())
            names.push_back(parameter.name);
        return names.join(QStringLiteral(", "));
    }

private:
    struct Column {
        QString parameter;
        /// The size of the heading's unit in the bare one.
        double factor = 1;
        Unit unit = Unit::None;
        /// The heading or a cell has a unit, which gives the parameter its dimension.
        bool hasUnit = false;
    };

    void keepUnits() {
        VariantTable& table = m_result.table;
        for (const auto& [index, column] : m_columns)
            table.units.push_back(column.hasUnit ? column.unit : Unit::None);
        if (table.units.count(Unit::None) == table.units.size() || changesOldFormulas())
            table.units.clear();
    }

    /// In format 1 a heading's unit only converted the numbers, and its formulas must keep their values.
    [[nodiscard]] bool changesOldFormulas() const {
        if (!m_document.origin().isFormat1)
            return false;
        Document withUnits = m_document;
        withUnits.setVariants(m_result.table);
        format_1::keepOldValues(withUnits);
        return withUnits.origin().rewrites.size() > m_document.origin().rewrites.size();
    }

    [[nodiscard]] QString at(int line, int column, const QString& message) const {
        if (m_layout.isTransposed)
            std::swap(line, column);
        return Tr::tr("Row %1, column %2. %3").arg(QString::number(line + 1), columnLetters(column), message);
    }

    static std::optional<Amount> unitOf(QString text, Unit wanted = Unit::None) {
        static const QRegularExpression brackets(QStringLiteral(R"([()\[\]])"));
        return text.isEmpty() || !text.front().isDigit() || text.startsWith(u"1/")
                   ? parseAmount(QStringLiteral("1 ") + text.remove(brackets), wanted)
                   : std::nullopt;
    }

    static bool isUnitLine(const Line& line) {
        return std::ranges::none_of(line,
                                    [](const auto& cell) { return parseAmount(cell.second).has_value(); }) &&
               std::ranges::any_of(
                   line, [](const auto& cell) { return unitOf(cell.second) || cell.second == u"-"; });
    }

    /// A remark under the table, or a row that only has its number so far.
    [[nodiscard]] bool isNote(const Line& line) const {
        return line.size() == 1 && !m_columns.contains(line.begin()->first) &&
               !parseAmount(line.begin()->second);
    }

    double sizeOfAssumedUnit(const QString& parameter) {
        const Gauge gauge = gaugeOfParameter(m_document, parameter);
        const Notation taken = m_unitless == UnitlessColumns::AsShown ? m_document.notation() : Notation();
        if (m_document.notation().sizeOfUnit(gauge) != 1)
            m_result.warnings.push_back(Tr::tr("The column %1 has no unit, so its numbers are taken in %2.")
                                            .arg(parameter, taken.unitName(gauge)));
        return taken.sizeOfUnit(gauge);
    }

    std::optional<Error> readHeadings(const Line& headings, const Line& units) {
        for (const auto& [column, text] : headings) {
            std::optional<ColumnHeading> heading = m_headings.read(text);
            // "N" or "n" over the first column is the number of the variant if the parameter comes again.
            const auto comesAgain = [&, here = column](const auto& cell) {
                return cell.first > here &&
                       m_headings.read(cell.second).value_or(ColumnHeading()).parameter == heading->parameter;
            };
            if (!heading || (column == headings.begin()->first && std::ranges::any_of(headings, comesAgain)))
                continue;
            if (m_result.table.columns.contains(heading->parameter))
                return Error{at(m_layout.headingLine, column,
                                Tr::tr("The parameter %1 has two columns.").arg(heading->parameter))};
            if (units.contains(column) && !QStringView(u"-–—").contains(units.at(column)))
                heading->unit = units.at(column);
            const Unit wanted = unitOfParameter(m_document, heading->parameter);
            const std::optional<Amount> unit = unitOf(heading->unit, wanted);
            if (!unit)
                return Error{at(
                    m_layout.headingLine, column,
                    Tr::tr("“%1” is not a unit that %2 can have.").arg(heading->unit, heading->parameter))};
            m_columns[column] = {
                heading->parameter,
                unit->unit == Unit::None ? unit->value * sizeOfAssumedUnit(heading->parameter) : unit->value,
                wanted == Unit::None ? unit->unit : wanted, unit->unit != Unit::None};
            m_result.table.columns.push_back(heading->parameter);
        }
        return std::nullopt;
    }

    void findNameColumn(const Line& headings, std::map<int, Line>::const_iterator line) {
        static const QRegularExpression title(QStringLiteral("вар|variant|№"),
                                              QRegularExpression::CaseInsensitiveOption);
        for (const auto& [column, text] : headings) {
            if (!m_columns.contains(column) && text.contains(title)) {
                m_nameColumn = column;
                return;
            }
        }
        for (; line != m_layout.cells.rows.end(); ++line)
            if (const int first = line->second.begin()->first;
                first < m_columns.begin()->first && !isNote(line->second))
                m_nameColumn = std::min(m_nameColumn.value_or(first), first);
    }

    static bool mayBeThousands(const QString& text, QChar mark) {
        static const QRegularExpression shape(
            QStringLiteral(R"(\A[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,]))"));
        return shape.match(text).captured(1) == mark;
    }

    void noteDecimalMarks() {
        for (const auto& [index, line] : m_layout.cells.rows)
            for (const auto& [column, text] : line)
                for (const QChar mark : QStringView(u".,"))
                    if (index > m_layout.headingLine && m_columns.contains(column) && text.contains(mark) &&
                        !mayBeThousands(text, mark) && parseAmount(text))
                        m_decimalMarks.insert(mark);
    }

    [[nodiscard]] Result<double> numberOf(const QString& text, Column& column) const {
        const bool comma = m_decimalMarks.contains(u',');
        const bool point = m_decimalMarks.contains(u'.');
        const bool doubtful =
            (mayBeThousands(text, u',') && !comma && (point || m_layout.cells.isCommaSeparated)) ||
            (mayBeThousands(text, u'.') && comma && !point);
        if (doubtful && !m_layout.cells.hasExactNumbers)
            return Error{
                Tr::tr(
                    "“%1” may be thousands or a decimal fraction. Write it with no mark between thousands.")
                    .arg(text)};
        const std::optional<Amount> amount = parseAmount(text, column.unit);
        if (!amount)
            return Error{Tr::tr("%1 needs a number here, not “%2”.").arg(column.parameter, text.left(40))};
        const double value = amount->value * (amount->unit == Unit::None ? column.factor : 1);
        if (std::abs(value) > 1e15)
            return Error{Tr::tr("%1 needs a number here, not “%2”.").arg(column.parameter, text.left(40))};
        if (amount->unit != Unit::None)
            column = {column.parameter, column.factor, amount->unit, true};
        return tidied(value);
    }

    void readVariant(int index, const Line& line) {
        static const QRegularExpression zeroFraction(QStringLiteral(R"((?<=[0-9])[.,]0+\z)"));
        QStringList errors;
        Variant variant{QString::number(m_result.table.rows.size() + 1), {}};
        if (m_nameColumn && line.contains(*m_nameColumn))
            variant.name = line.at(*m_nameColumn).left(80).remove(zeroFraction);
        else if (m_nameColumn)
            errors.push_back(at(index, *m_nameColumn, Tr::tr("The variant has no number.")));
        if (m_names.contains(variant.name))
            errors.push_back(at(index, m_nameColumn.value_or(0),
                                Tr::tr("There is a variant %1 already.").arg(variant.name)));
        m_names.insert(variant.name);
        for (const auto& [column, text] : line)
            if (!m_columns.contains(column) && column != m_nameColumn && !m_remarks.contains(column))
                errors.push_back(at(index, column,
                                    Tr::tr("“%1” has no heading. If commas separate the cells, numbers with "
                                           "a decimal comma need quotes.")
                                        .arg(text.left(40))));
        for (auto& [column, description] : m_columns) {
            const Result<double> value =
                line.contains(column)
                    ? numberOf(line.at(column), description)
                    : Error{Tr::tr("The value of %1 is missing.").arg(description.parameter)};
            if (!value)
                errors.push_back(at(index, column, value.error().message));
            variant.values.push_back(value ? *value : 0);
        }
        m_result.table.rows.push_back(std::move(variant));
        m_result.errors.push_back(errors.value(0));
    }

    const TableLayout& m_layout;
    const Document& m_document;
    const HeadingReader& m_headings;
    UnitlessColumns m_unitless;
    std::map<int, Column> m_columns;
    std::optional<int> m_nameColumn;
    QSet<QChar> m_decimalMarks;
    QSet<QString> m_names;
    QSet<int> m_remarks;
    ImportedTable m_result;
};

Result<ImportedTable> importBest(const std::vector<Cells>& readings, const Document& document,
                                 UnitlessColumns unitless) {
    if (document.parameters().empty())
        return Error{Tr::tr(
            "The document has no parameters for a table to fill. Right-click a field to make it one.")};
    const HeadingReader headings(document);
    const TableLayout best = bestLayoutOf(readings, headings);
    TableReader reader(best, document, headings, unitless);
    if (best.score.first == 0)
        return Error{
            Tr::tr("No row or column of the table names the parameters: %1.").arg(reader.parameterNames())};
    return reader.read();
}

} // namespace

Result<ImportedTable> importVariants(const QString& text, const Document& document,
                                     UnitlessColumns unitless) {
    if (text.size() > largestTableBytes)
        return Error{
            Tr::tr("The table has more than %1 cells. Save the table of variants by itself.").arg(mostCells)};
    return importBest(readingsOfText(text), document, unitless);
}

Result<ImportedTable> importVariants(const QByteArray& file, const Document& document,
                                     UnitlessColumns unitless) {
    if (file.startsWith("\xD0\xCF\x11\xE0"))
        return Error{Tr::tr("The file is not a readable XLSX workbook. Save it again as XLSX or CSV.")};
    if (!file.startsWith("PK\x03\x04"))
        return importVariants(decodeText(file), document, unitless);
    const Result<std::vector<Cells>> sheets = sheetsOfWorkbook(file);
    return sheets ? importBest(*sheets, document, unitless) : sheets.error();
}

} // namespace epure
