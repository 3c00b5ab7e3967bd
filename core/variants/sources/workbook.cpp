#include "core/text/text.h"
#include "core/variants/sources/cell_text.h"
#include "core/variants/sources/grid_builder.h"
#include "core/variants/sources/package.h"
#include "core/variants/sources/sources.h"
#include "core/variants/sources/workbook_styles.h"

#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

namespace epure {
namespace {

struct Address {
    int row = 0;
    int column = 0;
};

std::optional<Address> addressOf(const QString& reference) {
    static const QRegularExpression shape(QStringLiteral(R"(\A([A-Z]{1,3})([1-9][0-9]{0,6})\z)"));
    const QRegularExpressionMatch match = shape.match(reference);
    if (!match.hasMatch())
        return std::nullopt;
    int column = 0;
    for (const QChar letter : match.captured(1))
        column = 26 * column + letter.unicode() - u'A' + 1;
    return Address{match.captured(2).toInt() - 1, column - 1};
}

/// A workbook writes a character that XML cannot hold as _x000D_.
QString unescaped(QString text) {
    static const QRegularExpression escape(QStringLiteral("_x([0-9A-Fa-f]{4})_"));
    text.truncate(20 * longestCell);
    for (auto match = escape.match(text); match.hasMatch();
         match = escape.match(text, match.capturedStart() + 1))
        text = text.left(match.capturedStart()) + QChar(match.captured(1).toUShort(nullptr, 16)) +
               text.mid(match.capturedEnd());
    return text;
}

struct StoredValue {
    QString text{};
    /// The length of the text's first piece, which is in the cell's own font.
    qsizetype plainLength = 0;
    std::optional<QString> formula{};
    bool hasResult = false;
};

void readRunStyle(const QXmlStreamReader& xml, std::optional<RunStyle>& style) {
    if (xml.name() == u"rPr")
        style.emplace();
    if (style && xml.name() == u"vertAlign")
        style->isRaised = attributeOf(xml, u"val") == u"superscript";
    if (style && xml.name() == u"rFont")
        style->isSymbolFont = attributeOf(xml, u"val") == u"Symbol";
}

/// Of the cell or the shared text that has just begun.
StoredValue storedValueOf(QXmlStreamReader& xml) {
    StoredValue value;
    CellText text;
    std::optional<RunStyle> style;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        if (!xml.isStartElement())
            continue;
        if (xml.name() == u"t" || xml.name() == u"v") {
            const QString piece = unescaped(xml.readElementText());
            value.plainLength += style ? 0 : piece.trimmed().size();
            value.hasResult = true;
            text.add(piece, style.value_or(RunStyle()));
        } else if (xml.name() == u"f") {
            value.formula = u'=' + xml.readElementText();
        } else if (xml.name() == u"rPh") {
            xml.skipCurrentElement();
        } else {
            ++depth;
            readRunStyle(xml, style);
        }
    }
    value.text = text.take().left(longestCell);
    return value;
}

bool isSet(const QString& flag) {
    return flag == u"1" || flag == u"true";
}

class WorkbookReader {
public:
    WorkbookReader(const Package& package, const QString& mainPart)
        : m_looks(cellLooksOf(package.part(package.linked(mainPart, u"styles")))) {
        for (QXmlStreamReader xml(package.part(package.linked(mainPart, u"sharedStrings")));
             !xml.atEnd() && m_strings.size() < mostCells;)
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"si")
                m_strings.push_back(storedValueOf(xml));
    }

    bool readSheet(const QByteArray& sheet, const QString& name, bool isHidden) {
        m_grids.beginTable();
        m_grids.table() = {.rows = {}, .hasExactNumbers = true, .name = name, .isHidden = isHidden};
        QXmlStreamReader xml(sheet);
        while (!xml.atEnd() && !m_grids.isFull())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                readElement(xml);
        m_grids.endTable();
        return !xml.hasError();
    }

    [[nodiscard]] GridBuilder& grids() { return m_grids; }

private:
    void readElement(QXmlStreamReader& xml) {
        Cells& cells = m_grids.table();
        if (xml.name() == u"c") {
            readCell(xml);
        } else if (xml.name() == u"row") {
            m_grids.skipRows(
                std::max(1, std::clamp(attributeOf(xml, u"r").toInt(), 0, 1 << 21) - 1 - m_grids.row()));
            if (isSet(attributeOf(xml, u"hidden")))
                cells.hiddenRows.insert(m_grids.row());
        } else if (xml.name() == u"col" && isSet(attributeOf(xml, u"hidden"))) {
            m_grids.hideColumns(attributeOf(xml, u"min").toInt(), attributeOf(xml, u"max").toInt());
        } else if (xml.name() == u"mergeCell") {
            const QString range = attributeOf(xml, u"ref");
            const std::optional<Address> first = addressOf(range.section(u':', 0, 0));
            const std::optional<Address> last = addressOf(range.section(u':', 1));
            if (first && last)
                cells.merged.push_back({first->row, first->column, last->row, last->column});
        }
    }

    void readCell(QXmlStreamReader& xml) {
        if (const std::optional<Address> address = addressOf(attributeOf(xml, u"r")))
            m_grids.moveTo(address->row, address->column);
        const QString type = attributeOf(xml, u"t");
        const std::size_t style = attributeOf(xml, u"s").toUInt();
        const CellLook look = style < m_looks.size() ? m_looks[style] : CellLook();
        StoredValue value = storedValueOf(xml);
        if (value.formula && value.text.isEmpty() && !(value.hasResult && type == u"str"))
            return m_grids.addCell(*value.formula, 1, 1, noStoredValue(*value.formula));
        if (type == u"b")
            return m_grids.addCell(Tr::tr("true or false"));
        if (type == u"s")
            value = m_strings.value(value.text.toInt());
        const bool isNumber = !value.text.isEmpty() && (type.isEmpty() || type == u"n");
        if (type == u"d" || (isNumber && look.isDate))
            return m_grids.addCell(Tr::tr("a date"), 1, 1, dateForNumber());
        bool isReadable = false;
        if (const double number = value.text.toDouble(&isReadable); isNumber && isReadable)
            return m_grids.addCell(QString::number(number * look.scale, 'g', 14) + u' ' + look.suffix);
        CellText text;
        text.add(value.text.left(value.plainLength), {.isSymbolFont = look.isSymbolFont});
        text.add(value.text.mid(value.plainLength));
        m_grids.addCell(text.take());
    }

    QList<StoredValue> m_strings;
    std::vector<CellLook> m_looks;
    GridBuilder m_grids;
};

} // namespace

Result<std::vector<Cells>> gridsOfWorkbook(const Package& package, const QString& mainPart) {
    WorkbookReader reader(package, mainPart);
    QHash<QString, QString> paths;
    for (const Package::Link& link : package.linksOf(mainPart))
        if (link.type == u"worksheet")
            paths.insert(link.id, link.path);
    QSet<QString> done;
    for (QXmlStreamReader xml(package.part(mainPart)); !xml.atEnd() && !reader.grids().isFull();) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"sheet")
            continue;
        const QString path = paths.value(attributeOf(xml, u"id"));
        if (path.isEmpty() || done.contains(path))
            continue;
        done.insert(path);
        if (!reader.readSheet(package.part(path), attributeOf(xml, u"name").left(80),
                              attributeOf(xml, u"state").contains(u"idden")))
            return unreadablePackage();
    }
    return done.isEmpty() ? unreadablePackage() : reader.grids().finish();
}

} // namespace epure
