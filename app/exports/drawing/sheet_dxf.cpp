#include "app/exports/drawing/sheet_export.h"
#include "core/document/files.h"

#include <QTemporaryDir>
#include <dxflib/dl_dxf.h>

#include <numeric>

namespace epure {
namespace {

constexpr const char* textLayer = "TEXT";
constexpr const char* textStyle = "ESKD";
constexpr std::array pens{Pen::Outline,  Pen::Thin,      Pen::Centre,    Pen::Hidden,
                          Pen::Hatching, Pen::Dimension, Pen::Hardening, Pen::Frame};

/// Windows-1251, which every CAD program of our users reads, with the format's own escapes for the rest.
std::string dxfText(const QString& text) {
    std::string bytes;
    for (const QChar character : text) {
        const char16_t code = character.unicode();
        if (code == u'Ø')
            bytes += "%%c";
        else if (code == u'%' || code == u'\\' || code == u'^')
            bytes += code == u'^' ? "^ " : "%%0" + std::to_string(code);
        else if ((code >= 32 && code < 127) || code == u'°' || code == u'±')
            bytes += static_cast<char>(code);
        else if (code >= u'А' && code <= u'я')
            bytes += static_cast<char>(0xC0 + code - u'А');
        else if (const qsizetype index = QStringView(u"Ёё№«»×").indexOf(character); index >= 0)
            bytes += std::string_view("\xA8\xB8\xB9\xAB\xBBx").at(static_cast<std::size_t>(index));
        else
            bytes += QStringLiteral("\\U+%1")
                         .arg(static_cast<int>(code), 4, 16, QChar(u'0'))
                         .toUpper()
                         .toStdString();
    }
    return bytes;
}

std::string lineTypeOf(const PenStyle& style) {
    return style.pattern.empty() ? "CONTINUOUS" : std::string("ESKD_") + style.layer;
}

DL_Attributes onLayer(const char* layer) {
    constexpr int colourOfLayer = 256;
    return {layer, colourOfLayer, -1, "BYLAYER", 1.0};
}

void writeHeader(DL_Dxf& dxf, DL_WriterA& out) {
    dxf.writeHeader(out);
    out.dxfString(9, "$DWGCODEPAGE");
    out.dxfString(3, "ANSI_1251");
    for (const auto& [name, value] : {std::pair{"$INSUNITS", 4}, {"$MEASUREMENT", 1}}) {
        out.dxfString(9, name);
        out.dxfInt(70, value);
    }
    out.dxfString(9, "$LTSCALE");
    out.dxfReal(40, 1);
    out.dxfString(9, "$LWDISPLAY");
    out.dxfInt(290, 1);
    out.dxfString(9, "$LIMMAX");
    out.dxfReal(10, sheetSize.width());
    out.dxfReal(20, sheetSize.height());
    out.sectionEnd();
}

void writeLayers(DL_Dxf& dxf, DL_WriterA& out) {
    out.tableLinetypes(6);
    for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"})
        dxf.writeLinetype(out, {name, "", 0, 0, 0});
    for (const Pen pen : pens) {
        PenStyle style = styleOf(pen);
        const double length = std::accumulate(style.pattern.begin(), style.pattern.end(), 0.0);
        for (std::size_t gap = 1; gap < style.pattern.size(); gap += 2)
            style.pattern[gap] = -style.pattern[gap];
        if (!style.pattern.empty())
            dxf.writeLinetype(out, {lineTypeOf(style), style.layer, 0, static_cast<int>(style.pattern.size()),
                                    length, style.pattern.data()});
    }
    out.tableEnd();
    constexpr int blackOrWhite = 7;
    out.tableLayers(pens.size() + 2);
    for (const char* name : {"0", textLayer})
        dxf.writeLayer(out, {name, 0}, {"", blackOrWhite, 25, "CONTINUOUS", 1.0});
    for (const Pen pen : pens)
        dxf.writeLayer(out, {styleOf(pen).layer, 0},
                       {"", blackOrWhite, qRound(100 * styleOf(pen).width), lineTypeOf(styleOf(pen)), 1.0});
    out.tableEnd();
}

void writeTables(DL_Dxf& dxf, DL_WriterA& out) {
    out.sectionTables();
    dxf.writeVPort(out);
    writeLayers(dxf, out);
    out.tableStyle(2);
    dxf.writeStyle(out, {"Standard", 0, 0, 1, 0, 0, 2.5, "txt", ""});
    dxf.writeStyle(out, {textStyle, 0, 0, 1, 0, 0, 3.5, "isocpeur.ttf", ""});
    out.tableEnd();
    dxf.writeView(out);
    dxf.writeUcs(out);
    out.tableAppid(1);
    dxf.writeAppid(out, "ACAD");
    out.tableEnd();
    dxf.writeDimStyle(out, 3, 2, 0, 1, 3.5);
    dxf.writeBlockRecord(out);
    out.tableEnd();
    out.sectionEnd();
    out.sectionBlocks();
    for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
        dxf.writeBlock(out, {name, 0, 0, 0, 0});
        dxf.writeEndBlock(out, name);
    }
    out.sectionEnd();
}

void writeItem(DL_Dxf& dxf, DL_WriterA& out, const Linework& item) {
    const auto up = [](double y) { return sheetSize.height() - y; };
    for (const auto& [line, pen] : item.lines)
        dxf.writeLine(out, {line.x1(), up(line.y1()), 0, line.x2(), up(line.y2()), 0},
                      onLayer(styleOf(pen).layer));
    for (const Linework::Arc& arc : item.arcs) {
        if (arc.span >= 360)
            dxf.writeCircle(out, {arc.centre.x(), up(arc.centre.y()), 0, arc.radius},
                            onLayer(styleOf(arc.pen).layer));
        else
            dxf.writeArc(out,
                         {arc.centre.x(), up(arc.centre.y()), 0, arc.radius, arc.start, arc.start + arc.span},
                         onLayer(styleOf(arc.pen).layer));
    }
    for (const QPolygonF& p : item.triangles)
        dxf.writeSolid(out,
                       {p[0].x(), up(p[0].y()), 0, p[1].x(), up(p[1].y()), 0, p[2].x(), up(p[2].y()), 0,
                        p[2].x(), up(p[2].y()), 0},
                       onLayer(styleOf(Pen::Dimension).layer));
    // Fitted between two points, a text keeps its place whatever font the reader has.
    constexpr int fitted = 5;
    for (const Linework::Words& words : item.words) {
        const Vector3 reach = directionAt(words.angle) * words.width;
        dxf.writeText(out,
                      {words.origin.x(), up(words.origin.y()), 0, words.origin.x() + reach.x,
                       up(words.origin.y()) + reach.y, 0, words.height, 1, 0, fitted, 0, dxfText(words.text),
                       textStyle, radians(words.angle)},
                      onLayer(textLayer));
    }
}

} // namespace

Result<QByteArray> dxfOf(const DrawingSheet& sheet) {
    // dxflib writes only to a file that it opens itself.
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("sheet.dxf"));
    DL_Dxf dxf;
    const std::unique_ptr<DL_WriterA> out(
        folder.isValid() ? dxf.out(QFile::encodeName(path).constData(), DL_Codes::AC1015) : nullptr);
    if (!out)
        return Error{Tr::tr("Cannot write “%1”: %2").arg(QDir::tempPath(), folder.errorString())};
    writeHeader(dxf, *out);
    writeTables(dxf, *out);
    out->sectionEntities();
    for (const Linework& item : sheet.items)
        writeItem(dxf, *out, item);
    out->sectionEnd();
    dxf.writeObjects(*out);
    dxf.writeObjectsEnd(*out);
    out->dxfEOF();
    out->close();
    Result<QByteArray> bytes = readFile(path, qint64{1} << 28);
    if (bytes && !bytes->trimmed().endsWith("EOF"))
        return Error{Tr::tr("Cannot write “%1”: %2").arg(path, Tr::tr("the disk is full"))};
    return bytes;
}

} // namespace epure
