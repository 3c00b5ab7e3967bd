#include "core/text/text.h"
#include "core/variants/cells.h"

#include <QBuffer>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <quazip/quazipfile.h>

namespace epure {
namespace {

struct Address {
    int row = 0;
    int column = -1;
};

std::optional<Address> addressOf(QStringView reference) {
    static const QRegularExpression shape(QStringLiteral(R"(\A([A-Z]{1,3})([0-9]{1,7})\z)"));
    const QRegularExpressionMatch match = shape.match(reference.toString());
    if (!match.hasMatch())
        return std::nullopt;
    int column = 0;
    for (const QChar letter : match.captured(1))
        column = 26 * column + letter.unicode() - u'A' + 1;
    return Address{match.captured(2).toInt() - 1, column - 1};
}

/// The value of the element that has just begun: its text runs, or its stored result.
QString valueOf(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return text;
}

/// Whether each style shows its number as a date: Excel turns a typed 2.5 into the second of May.
std::vector<bool> dateStylesOf(const QByteArray& bytes) {
    static const QRegularExpression literal(QStringLiteral(R"("[^"]*"|\[[^\]]*\]|\\.)"));
    static const QRegularExpression dateLetter(QStringLiteral("[dmy]"),
                                               QRegularExpression::CaseInsensitiveOption);
    std::map<int, bool> custom;
    std::vector<bool> styles;
    bool inCellStyles = false;
    for (QXmlStreamReader xml(bytes); !xml.atEnd();) {
        xml.readNext();
        const int format = xml.attributes().value(QLatin1String("numFmtId")).toInt();
        if (xml.name() == u"cellXfs")
            inCellStyles = xml.isStartElement();
        else if (xml.isStartElement() && xml.name() == u"numFmt")
            custom[format] = xml.attributes()
                                 .value(QLatin1String("formatCode"))
                                 .toString()
                                 .remove(literal)
                                 .contains(dateLetter);
        else if (xml.isStartElement() && xml.name() == u"xf" && inCellStyles)
            styles.push_back((format >= 14 && format <= 22) || custom[format]);
    }
    return styles;
}

struct Workbook {
    QStringList strings;
    std::vector<bool> dateStyles;
    int cellsLeft = mostCells;

    QString textOfCell(QXmlStreamReader& xml) const {
        const QString type = xml.attributes().value(QLatin1String("t")).toString();
        const std::size_t style = xml.attributes().value(QLatin1String("s")).toUInt();
        QString text = valueOf(xml);
        if (type == u"s")
            return strings.value(text.toInt());
        if (type == u"b")
            return Tr::tr("true or false");
        if (text.isEmpty() || (!type.isEmpty() && type != u"n"))
            return text;
        return style < dateStyles.size() && dateStyles[style] ? Tr::tr("a date")
                                                              : QString::number(text.toDouble(), 'g', 14);
    }

    /// A value that several variants share is often one merged cell.
    void spread(const QString& range, Cells& cells) {
        const std::optional<Address> first = addressOf(range.section(u':', 0, 0));
        const std::optional<Address> last = addressOf(range.section(u':', 1));
        if (!first || !last || !cells.rows.contains(first->row) ||
            !cells.rows[first->row].contains(first->column))
            return;
        const QString text = cells.rows[first->row][first->column];
        if (!text.front().isDigit() && text.front() != u'-')
            return;
        for (int row = first->row; row <= last->row && --cellsLeft >= 0; ++row)
            for (int column = first->column; column <= last->column && --cellsLeft >= 0; ++column)
                cells.rows[row][column] = text;
    }

    std::optional<Cells> read(const QByteArray& sheet) {
        Cells cells{.rows = {}, .hasExactNumbers = true};
        Address address{-1, -1};
        QXmlStreamReader xml(sheet);
        while (!xml.atEnd() && cellsLeft >= 0) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"row") {
                address = {address.row + 1, -1};
            } else if (xml.name() == u"c") {
                address = addressOf(xml.attributes().value(QLatin1String("r")))
                              .value_or(Address{address.row, address.column + 1});
                const QString text = textOfCell(xml).left(200);
                cellsLeft -= static_cast<int>(!text.isEmpty());
                cells.set(address.row, address.column, text);
            } else if (xml.name() == u"mergeCell") {
                spread(xml.attributes().value(QLatin1String("ref")).toString(), cells);
            }
        }
        return xml.hasError() ? std::nullopt : std::optional(std::move(cells));
    }
};

Error notAWorkbook() {
    return {Tr::tr("The file is not a readable XLSX workbook. Save it again as XLSX or CSV.")};
}

/// The XML parts of the workbook, by their paths.
Result<std::map<QString, QByteArray>> unpack(QByteArray bytes) {
    QBuffer buffer(&bytes);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip))
        return notAWorkbook();
    std::map<QString, QByteArray> parts;
    qint64 room = largestUnpackedBytes;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        const QString path = zip.getCurrentFileName();
        QuaZipFile file(&zip);
        if (!path.startsWith(u"xl/") || !path.endsWith(u".xml") || !file.open(QIODevice::ReadOnly))
            continue;
        // The size that the archive states cannot be trusted.
        QByteArray& part = parts[path];
        for (QByteArray chunk; room >= 0 && !(chunk = file.read(1 << 16)).isEmpty(); room -= chunk.size())
            part += chunk;
        if (room < 0)
            return Error{
                Tr::tr("The workbook unpacks to more than %1 MB. Save the table of variants by itself.")
                    .arg(largestUnpackedBytes >> 20)};
    }
    return parts;
}

} // namespace

Result<std::vector<Cells>> sheetsOfWorkbook(const QByteArray& bytes) {
    const Result<std::map<QString, QByteArray>> parts = unpack(bytes);
    if (!parts)
        return parts.error();
    const auto part = [&](const QString& path) {
        return parts->contains(path) ? parts->at(path) : QByteArray();
    };
    Workbook workbook{{}, dateStylesOf(part(QStringLiteral("xl/styles.xml")))};
    for (QXmlStreamReader xml(part(QStringLiteral("xl/sharedStrings.xml")));
         !xml.atEnd() && workbook.strings.size() < mostCells;)
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"si")
            workbook.strings.push_back(valueOf(xml));
    std::vector<Cells> sheets;
    for (const auto& [path, contents] : *parts) {
        if (!path.startsWith(u"xl/worksheets/"))
            continue;
        std::optional<Cells> cells = workbook.read(contents);
        if (workbook.cellsLeft < 0)
            return Error{Tr::tr("The table has more than %1 cells. Save the table of variants by itself.")
                             .arg(mostCells)};
        if (!cells)
            return notAWorkbook();
        sheets.push_back(std::move(*cells));
    }
    if (sheets.empty())
        return notAWorkbook();
    return sheets;
}

} // namespace epure
