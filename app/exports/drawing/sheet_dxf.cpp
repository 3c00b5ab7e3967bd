#include "app/exports/drawing/dxf_file.h"
#include "app/exports/drawing/sheet_export.h"

#include <QRegularExpression>

#include <numeric>

namespace epure {
namespace {

constexpr const char* textLayer = "TEXT";
constexpr const char* eskdStyle = "ESKD";
/// LibreCAD uses a style's name as the font name, and its "unicode" font has Cyrillic.
constexpr const char* letteringStyle = "unicode";
constexpr std::array pens{Pen::Outline,   Pen::Thin,      Pen::Centre, Pen::Hidden, Pen::Hatching,
                          Pen::Dimension, Pen::Hardening, Pen::Frame,  Pen::Leader};

QByteArray lineTypeOf(const PenStyle& style) {
    return style.pattern.empty() ? QByteArray("Continuous") : QByteArray("ESKD_") + style.layer;
}

QPointF upright(QPointF point) {
    return {point.x(), sheetSize.height() - point.y()};
}

/// In the codes of MTEXT, with the deviations over each other.
QByteArray dimensionText(const QString& size) {
    static const QRegularExpression deviations(QStringLiteral(R"(\A([^{]*)\{(.*)\^(.*)\}(.*)\z)"));
    const QRegularExpressionMatch match = deviations.match(size);
    if (!match.hasMatch())
        return dxfText(size.section(u'\n', 0, 0)) +
               (size.contains(u'\n') ? "\\P" + dxfText(size.section(u'\n', 1)) : QByteArray());
    return dxfText(match.captured(1)) + "{\\H0.63x;\\S" + dxfText(match.captured(2)) + "^ " +
           dxfText(match.captured(3)) + ";}" + dxfText(match.captured(4));
}

class SheetWriter {
public:
    explicit SheetWriter(const DrawingSheet& sheet) : m_sheet(sheet) {
        for (const Linework& item : sheet.items)
            for (const Linework::Dimension& dimension : item.dimensions)
                m_dimensions.push_back(
                    {&item, &dimension, "*D" + QByteArray::number(std::ssize(m_dimensions) + 1)});
    }

    QByteArray write() {
        writeHeader();
        m_file.beginSection("CLASSES");
        m_file.endSection();
        writeTables();
        writeBlocks();
        m_file.beginSection("ENTITIES");
        for (const Linework& item : m_sheet.items)
            writeItem(item, nullptr, m_modelSpace);
        for (const Placed& placed : m_dimensions)
            writeDimension(placed);
        m_file.endSection();
        writeObjects();
        m_file.add({{0, "EOF"}});
        return m_file.bytes();
    }

private:
    using Handle = DxfFile::Handle;

    /// A dimension, with the block that holds its picture.
    struct Placed {
        const Linework* item;
        const Linework::Dimension* dimension;
        QByteArray block;
        Handle record{};
    };

    void writeHeader() {
        constexpr int millimetres = 4;
        m_file.beginSection("HEADER");
        m_file.add({{9, "$ACADVER"},
                    {1, "AC1015"},
                    {9, "$DWGCODEPAGE"},
                    {3, "ANSI_1251"},
                    {9, "$HANDSEED"},
                    {5, "FFFFFF"}});
        m_file.add({{9, "$INSUNITS"},
                    {70, millimetres},
                    {9, "$MEASUREMENT"},
                    {70, 1},
                    {9, "$LTSCALE"},
                    {40, 1.0},
                    {9, "$LWDISPLAY"},
                    {290, 1}});
        m_file.add({{9, "$LIMMAX"}, {10, QPointF(sheetSize.width(), sheetSize.height())}});
        // LibreCAD draws dimensions by these header variables, not by the dimension style.
        m_file.add({{9, "$DIMSTYLE"},
                    {2, eskdStyle},
                    {9, "$DIMTXSTY"},
                    {7, letteringStyle},
                    {9, "$DIMTXT"},
                    {40, 3.5},
                    {9, "$DIMASZ"},
                    {40, 3.0},
                    {9, "$DIMGAP"},
                    {40, 1.0}});
        m_file.add({{9, "$DIMEXO"},
                    {40, 0.0},
                    {9, "$DIMEXE"},
                    {40, 2.0},
                    {9, "$DIMTAD"},
                    {70, 1},
                    {9, "$DIMTIH"},
                    {70, 0}});
        m_file.endSection();
    }

    void table(const QByteArray& name, const std::function<void()>& writeRecords = {}) {
        m_table = m_file.newHandle();
        m_tableName = name;
        m_file.add(
            {{0, "TABLE"}, {2, name}, {5, m_table}, {330, Handle()}, {100, "AcDbSymbolTable"}, {70, 0}});
        if (name == "DIMSTYLE")
            m_file.add({{100, "AcDbDimStyleTable"}});
        if (writeRecords)
            writeRecords();
        m_file.add({{0, "ENDTAB"}});
    }

    Handle record(const QByteArray& kind, const QByteArray& name, DxfFile::Groups groups = {}) {
        const Handle handle =
            m_file.begin(m_tableName, m_table,
                         {{100, "AcDbSymbolTableRecord"}, {100, "AcDb" + kind + "TableRecord"}, {2, name}});
        m_file.add(groups);
        return handle;
    }

    void writeLineTypes() {
        for (const char* name : {"ByBlock", "ByLayer", "Continuous"})
            record("Linetype", name, {{70, 0}, {3, ""}, {72, 65}, {73, 0}, {40, 0.0}});
        for (const Pen pen : pens) {
            const PenStyle style = styleOf(pen);
            if (style.pattern.empty())
                continue;
            record("Linetype", lineTypeOf(style),
                   {{70, 0},
                    {3, style.layer},
                    {72, 65},
                    {73, static_cast<int>(style.pattern.size())},
                    {40, std::accumulate(style.pattern.begin(), style.pattern.end(), 0.0)}});
            for (double sign = -1; const double length : style.pattern)
                m_file.add({{49, (sign = -sign) * length}, {74, 0}});
        }
    }

    void writeLayers() {
        constexpr int blackOrWhite = 7;
        const auto layer = [&](const PenStyle& style) {
            record("Layer", style.layer,
                   {{70, 0},
                    {62, blackOrWhite},
                    {6, lineTypeOf(style)},
                    {370, qRound(100 * style.width)},
                    {390, m_plotStyle}});
        };
        for (const char* name : {"0", textLayer, "Defpoints"})
            layer({name, 0.25, {}});
        for (const Pen pen : pens)
            layer(styleOf(pen));
    }

    void writeTables() {
        m_file.beginSection("TABLES");
        table("VPORT", [&] {
            record("Viewport", "*Active",
                   {{70, 0},
                    {10, QPointF()},
                    {11, QPointF(1, 1)},
                    {12, QRectF({}, sheetSize).center()},
                    {40, 1.05 * sheetSize.height()},
                    {41, 1.5}});
        });
        table("LTYPE", [&] { writeLineTypes(); });
        table("LAYER", [&] { writeLayers(); });
        Handle lettering;
        table("STYLE", [&] {
            for (const char* name : {"Standard", letteringStyle})
                lettering = record("TextStyle", name,
                                   {{70, 0},
                                    {40, 0.0},
                                    {41, 1.0},
                                    {50, 0.0},
                                    {71, 0},
                                    {42, 3.5},
                                    {3, "isocpeur.ttf"},
                                    {4, ""}});
        });
        table("VIEW");
        table("UCS");
        table("APPID", [&] { record("RegApp", "ACAD", {{70, 0}}); });
        table("DIMSTYLE", [&] {
            for (const char* name : {"Standard", eskdStyle})
                record("DimStyle", name,
                       {{70, 0},
                        {41, 3.0},
                        {42, 0.0},
                        {44, 2.0},
                        {140, 3.5},
                        {147, 1.0},
                        {73, 0},
                        {74, 0},
                        {77, 1},
                        {172, 1},
                        {278, int{','}},
                        {340, lettering}});
        });
        table("BLOCK_RECORD", [&] {
            m_modelSpace = record("Block", "*Model_Space");
            m_paperSpace = record("Block", "*Paper_Space");
            for (Placed& placed : m_dimensions)
                placed.record = record("Block", placed.block);
        });
        m_file.endSection();
    }

    void entity(const QByteArray& type, Handle owner, const char* layer, DxfFile::Groups groups) {
        m_file.begin(type, owner, {{100, "AcDbEntity"}, {8, layer}});
        m_file.add(groups);
    }

    void writeBlocks() {
        const auto block = [&](const QByteArray& name, Handle owner, const Placed* placed) {
            const int anonymous = placed ? 1 : 0;
            entity(
                "BLOCK", owner, "0",
                {{100, "AcDbBlockBegin"}, {2, name}, {70, anonymous}, {10, QPointF()}, {3, name}, {1, ""}});
            if (placed)
                writeItem(*placed->item, placed->dimension, owner);
            entity("ENDBLK", owner, "0", {{100, "AcDbBlockEnd"}});
        };
        m_file.beginSection("BLOCKS");
        block("*Model_Space", m_modelSpace, nullptr);
        block("*Paper_Space", m_paperSpace, nullptr);
        for (const Placed& placed : m_dimensions)
            block(placed.block, placed.record, &placed);
        m_file.endSection();
    }

    /// Writes the parts of the item that belong to `dimension`; if that is null, the parts in no dimension.
    void writeItem(const Linework& item, const Linework::Dimension* dimension, Handle owner) {
        const auto isWanted = [&](Linework::Dimension::Run Linework::Dimension::* run, std::size_t index) {
            return dimension ? (dimension->*run).has(index)
                             : std::ranges::none_of(item.dimensions, [&](const Linework::Dimension& each) {
                                   return (each.*run).has(index);
                               });
        };
        for (std::size_t index = 0; const auto& [line, pen] : item.lines)
            if (isWanted(&Linework::Dimension::lines, index++) && pen != Pen::Hatching)
                entity("LINE", owner, styleOf(pen).layer,
                       {{100, "AcDbLine"}, {10, upright(line.p1())}, {11, upright(line.p2())}});
        for (std::size_t index = 0; const QPolygonF& corners : item.triangles)
            if (isWanted(&Linework::Dimension::triangles, index++))
                entity("SOLID", owner, styleOf(Pen::Dimension).layer,
                       {{100, "AcDbTrace"},
                        {10, upright(corners[0])},
                        {11, upright(corners[1])},
                        {12, upright(corners[2])},
                        {13, upright(corners[2])}});
        for (std::size_t index = 0; const Linework::Words& words : item.words)
            if (isWanted(&Linework::Dimension::words, index++))
                writeWords(words, owner);
        if (dimension)
            return;
        for (const Linework::Arc& arc : item.arcs) {
            entity(arc.span >= 360 ? "CIRCLE" : "ARC", owner, styleOf(arc.pen).layer,
                   {{100, "AcDbCircle"}, {10, upright(arc.centre)}, {40, arc.radius}});
            if (arc.span < 360)
                m_file.add({{100, "AcDbArc"}, {50, arc.start}, {51, arc.start + arc.span}});
        }
        for (const std::vector<QPolygonF>& area : item.hatched)
            writeHatch(area);
    }

    void writeWords(const Linework::Words& words, Handle owner) {
        // Fitted between two points, a text keeps its place whatever font the reader has.
        constexpr int fitted = 5;
        const Vector3 reach = directionAt(words.angle) * words.width;
        entity("TEXT", owner, textLayer,
               {{100, "AcDbText"},
                {10, upright(words.origin)},
                {40, words.height},
                {1, dxfText(words.text)},
                {50, static_cast<double>(words.angle)},
                {7, letteringStyle},
                {72, fitted},
                {11, upright(words.origin) + QPointF(reach.x, reach.y)},
                {100, "AcDbText"}});
    }

    void writeHatch(const std::vector<QPolygonF>& outlines) {
        constexpr int polyline = 2;
        // The lines of this pattern are an eighth of an inch apart.
        constexpr double scale = 0.67;
        constexpr double offset = 3.175 * scale * std::numbers::sqrt2 / 2;
        entity("HATCH", m_modelSpace, styleOf(Pen::Hatching).layer,
               {{100, "AcDbHatch"},
                {10, QPointF()},
                {30, 0.0},
                {210, 0.0},
                {220, 0.0},
                {230, 1.0},
                {2, "ANSI31"},
                {70, 0},
                {71, 0},
                {91, static_cast<int>(outlines.size())}});
        for (int isOuter = 1; QPolygonF outline : outlines) {
            if (QLineF(outline.front(), outline.back()).length() < 1e-6)
                outline.removeLast();
            m_file.add({{92, polyline + std::exchange(isOuter, 0)},
                        {72, 0},
                        {73, 1},
                        {93, static_cast<int>(outline.size())}});
            for (const QPointF& point : std::as_const(outline))
                m_file.add({{10, upright(point)}});
            m_file.add({{97, 0}});
        }
        m_file.add({{75, 0}, {76, 1}, {52, 0.0}, {41, scale}, {77, 0}, {78, 1}});
        m_file.add({{53, 45.0}, {43, 0.0}, {44, 0.0}, {45, -offset}, {46, offset}, {79, 0}, {98, 0}});
    }

    /// The text is written out rather than measured, since the view is scaled and may have breaks.
    void writeDimension(const Placed& placed) {
        constexpr int ownBlockAndMovedText = 32 + 128;
        constexpr int middleCentre = 5;
        const Linework::Dimension& dimension = *placed.dimension;
        QRectF text;
        for (const Linework::Words& words :
             std::span(placed.item->words).subspan(dimension.words.first, dimension.words.count))
            text |= words.bounds();
        entity("DIMENSION", m_modelSpace, styleOf(Pen::Dimension).layer,
               {{100, "AcDbDimension"},
                {2, placed.block},
                {10, upright(dimension.line.p2())},
                {11, upright(text.center())},
                {70, ownBlockAndMovedText},
                {71, middleCentre},
                {1, dimensionText(dimension.text)},
                {3, eskdStyle}});
        m_file.add({{100, "AcDbAlignedDimension"},
                    {13, upright(dimension.line.p1())},
                    {14, upright(dimension.line.p2())},
                    {50, std::round(dimension.line.angle())},
                    {100, "AcDbRotatedDimension"}});
    }

    void writeObjects() {
        const Handle root = m_file.newHandle();
        const Handle groups = m_file.newHandle();
        const Handle plotStyles = m_file.newHandle();
        m_file.beginSection("OBJECTS");
        m_file.add({{0, "DICTIONARY"}, {5, root}, {330, Handle()}, {100, "AcDbDictionary"}, {281, 1}});
        m_file.add({{3, "ACAD_GROUP"}, {350, groups}, {3, "ACAD_PLOTSTYLENAME"}, {350, plotStyles}});
        m_file.add({{0, "DICTIONARY"}, {5, groups}, {330, root}, {100, "AcDbDictionary"}, {281, 1}});
        m_file.add(
            {{0, "ACDBDICTIONARYWDFLT"}, {5, plotStyles}, {330, root}, {100, "AcDbDictionary"}, {281, 1}});
        m_file.add(
            {{3, "Normal"}, {350, m_plotStyle}, {100, "AcDbDictionaryWithDefault"}, {340, m_plotStyle}});
        m_file.add({{0, "ACDBPLACEHOLDER"}, {5, m_plotStyle}, {330, plotStyles}});
        m_file.endSection();
    }

    const DrawingSheet& m_sheet;
    DxfFile m_file;
    std::vector<Placed> m_dimensions;
    Handle m_plotStyle = m_file.newHandle();
    Handle m_modelSpace;
    Handle m_paperSpace;
    /// The table that is being written.
    Handle m_table;
    QByteArray m_tableName;
};

} // namespace

Result<QByteArray> dxfOf(const DrawingSheet& sheet) {
    return SheetWriter(sheet).write();
}

} // namespace epure
