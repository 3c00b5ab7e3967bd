
#include "core/variants/sources/cell_text.h"
#include "core/variants/sources/grid_builder.h"
#include "core/variants/sources/package.h"
#include "core/variants/sources/sources.h"

#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace epure {
namespace {

class OpenDocumentReader {
public:
    explicit OpenDocumentReader(const QByteArray& content) : m_xml(content) {}

    Result<std::vector<Cells>> read() {
        while (!m_xml.atEnd() && !m_grids.isFull()) {
            if (m_xml.readNext() == QXmlStreamReader::StartElement)
                begin(m_xml.name());
            else if (m_xml.isEndElement() && m_xml.name() == u"table")
                m_grids.endTable();
        }
        return m_xml.hasError() ? unreadablePackage() : m_grids.finish();
    }

private:
    struct RepeatedCell {
        int column;
        QString text;
        QString flaw;
    };

    [[nodiscard]] int countOf(QStringView attribute) const {
        return std::clamp(attributeOf(m_xml, attribute).toInt(), 1, 1 << 21);
    }
    [[nodiscard]] bool isCollapsed() const {
        const QString visibility = attributeOf(m_xml, u"visibility");
        return !visibility.isEmpty() && visibility != u"visible";
    }

    void begin(QStringView name) {
        if (name == u"style") {
            m_styleName = attributeOf(m_xml, u"name");
        } else if (name == u"text-properties") {
            const QString position = attributeOf(m_xml, u"text-position");
            m_styles[m_styleName] = {position.startsWith(u"super") ||
                                         position.section(u'%', 0, 0).toDouble() > 0,
                                     attributeOf(m_xml, u"font-name").startsWith(u"Symbol")};
        } else if (name == u"table-properties") {
            m_styles[m_styleName].isHidden = attributeOf(m_xml, u"display") == u"false";
        } else if (name == u"spreadsheet") {
            m_isSpreadsheet = true;
        } else if (name == u"table") {
            beginTable();
        } else if (name == u"tracked-changes") {
            m_xml.skipCurrentElement();
        } else if (name == u"p" || name == u"h") {
            m_grids.addParagraph(m_grids.isInTable() ? QString() : readText());
        } else if (name == u"table-column" && m_grids.isInTable()) {
            const int first = m_columnsSeen + 1;
            m_columnsSeen = std::min(1 << 21, m_columnsSeen + countOf(u"number-columns-repeated"));
            if (isCollapsed())
                m_grids.hideColumns(first, m_columnsSeen);
        } else if (name == u"table-row" && m_grids.isInTable()) {
            readRow();
        }
    }

    void beginTable() {
        m_grids.beginTable();
        m_columnsSeen = 0;
        Cells& table = m_grids.table();
        table.hasExactNumbers = m_isSpreadsheet;
        table.name = m_isSpreadsheet ? attributeOf(m_xml, u"name").left(80) : QString();
        table.isHidden = m_styles.value(attributeOf(m_xml, u"style-name")).isHidden;
    }

    void readRow() {
        const int repeats = countOf(u"number-rows-repeated");
        m_grids.beginRow();
        if (isCollapsed())
            m_grids.table().hiddenRows.insert(m_grids.row());
        std::vector<RepeatedCell> cells;
        while (!m_grids.isFull() && m_xml.readNextStartElement())
            readCell(cells);
        if (cells.empty())
            return m_grids.skipRows(repeats - 1);
        for (int copy = 1; copy < repeats && !m_grids.isFull(); ++copy) {
            m_grids.beginRow();
            for (const RepeatedCell& cell : cells) {
                m_grids.moveTo(m_grids.row(), cell.column);
                m_grids.addCell(cell.text, 1, 1, cell.flaw);
            }
        }
    }

    void readCell(std::vector<RepeatedCell>& cells) {
        const int repeats = countOf(u"number-columns-repeated");
        const int width = countOf(u"number-columns-spanned");
        const int height = countOf(u"number-rows-spanned");
        const bool isCovered = m_xml.name() != u"table-cell";
        const auto [text, flaw] = readValue();
        if (isCovered || text.isEmpty())
            return m_grids.skipColumns(repeats);
        for (int copy = 0; copy < repeats && !m_grids.isFull(); ++copy) {
            cells.push_back({m_grids.column(), text, flaw});
            m_grids.addCell(text, width, height, flaw);
            // The file lists the cells that a merged cell covers, so advance by one column only.
            m_grids.moveTo(m_grids.row(), cells.back().column + 1);
        }
    }

    /// The cell's text and its flaw. A number has all its stored digits, and the unit that its format shows.
    std::pair<QString, QString> readValue() {
        static const QRegularExpression shownNumber(
            QStringLiteral(R"(\A\D*[0-9][0-9\s.,]*(?:[eE][-+]?[0-9]+|[0-9]*/[0-9]+)?)"),
            QRegularExpression::UseUnicodePropertiesOption);
        const QString type = attributeOf(m_xml, u"value-type");
        const QString formula = attributeOf(m_xml, u"formula").section(u':', 1);
        bool isNumber = false;
        const double number = attributeOf(m_xml, u"value").toDouble(&isNumber);
        QString text = readText();
        if (type == u"date" || type == u"time")
            return {text, dateForNumber()};
        if (isNumber && type != u"string" && !text.startsWith(u'#'))
            return {QString::number(type == u"percentage" ? 100 * number : number, 'g', 14) + u' ' +
                        text.remove(shownNumber),
                    {}};
        return !formula.isEmpty() && type.isEmpty() && text.isEmpty()
                   ? std::pair(formula, noStoredValue(formula))
                   : std::pair(text, QString());
    }

    /// The visible text of the XML element that has just begun.
    QString readText() {
        CellText text;
        const auto styleOver = [this](const RunStyle& outer) {
            return m_styles.value(attributeOf(m_xml, u"style-name"), outer);
        };
        for (std::vector styles{styleOver({})}; !styles.empty() && !m_xml.atEnd();) {
            if (m_xml.readNext() == QXmlStreamReader::Characters)
                text.add(m_xml.text().toString(), styles.back());
            if (m_xml.isEndElement())
                styles.pop_back();
            if (!m_xml.isStartElement())
                continue;
            const QStringView name = m_xml.name();
            if (name == u"s")
                text.add(QStringLiteral(" "));
            if (name == u"p" || name == u"tab" || name == u"line-break")
                text.addBreak();
            if (name == u"annotation" || name == u"note" || name == u"frame")
                m_xml.skipCurrentElement();
            else
                styles.push_back(styleOver(styles.back()));
        }
        return text.take();
    }

    QXmlStreamReader m_xml;
    GridBuilder m_grids;
    QHash<QString, RunStyle> m_styles;
    QString m_styleName;
    bool m_isSpreadsheet = false;
    int m_columnsSeen = 0;
};

} // namespace

Result<std::vector<Cells>> gridsOfOpenDocument(const Package& package) {
    return OpenDocumentReader(package.part(QStringLiteral("content.xml"))).read();
}

} // namespace epure
