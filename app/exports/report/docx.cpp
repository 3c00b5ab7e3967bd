#include "app/exports/report/docx.h"

#include "app/exports/report/galley.h"
#include "app/exports/report/office_package.h"
#include "app/exports/report/word_math.h"
#include "app/exports/report/xml_text.h"
#include "app/figures/typeset/formula_setting.h"

#include <QLocale>

#include <numeric>

namespace epure {
namespace {

QString twips(double millimetres) {
    return QString::number(qRound(millimetres * 1440 / 25.4));
}

QByteArray wordFile(const char* root, const QString& content) {
    return xmlFile(
        QStringLiteral(
            R"(<w:%1 xmlns:w="%2/wordprocessingml/2006/main" xmlns:m="%2/officeDocument/2006/math" )"
            R"(xmlns:r="%2/officeDocument/2006/relationships" xmlns:wp="%2/drawingml/2006/wordprocessingDrawing" )"
            R"(xmlns:a="%2/drawingml/2006/main" xmlns:pic="%2/drawingml/2006/picture">%3</w:%1>)")
            .arg(QLatin1String(root), QStringLiteral("http://schemas.openxmlformats.org"), content));
}

QString styles() {
    QString all =
        QStringLiteral(
            R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="%1" w:hAnsi="%1" w:cs="%1"/><w:sz w:val="24"/><w:lang w:val="%2"/></w:rPr></w:rPrDefault></w:docDefaults>)"
            R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>)"
            R"(<w:pPr><w:widowControl/><w:spacing w:line="360" w:lineRule="auto"/><w:ind w:firstLine="%3"/><w:jc w:val="both"/></w:pPr></w:style>)")
            .arg(QStringLiteral("Times New Roman"), QLocale().name().replace(u'_', u'-'),
                 twips(page::indent));
    const auto add = [&](const char* id, const char* name, const QString& paragraph, bool bold = false) {
        all +=
            QStringLiteral(
                R"(<w:style w:type="paragraph" w:styleId="%1"><w:name w:val="%2"/><w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>%3</w:pPr>%4</w:style>)")
                .arg(QLatin1String(id), QLatin1String(name), paragraph,
                     bold ? QStringLiteral("<w:rPr><w:b/></w:rPr>") : QString());
    };
    const QString centred = QStringLiteral(R"(<w:ind w:firstLine="0"/><w:jc w:val="center"/>)");
    const QString single =
        QStringLiteral(R"(<w:spacing w:before="%1" w:after="%2" w:line="240" w:lineRule="auto"/>)");
    const QString heading = QStringLiteral(
        R"(<w:keepNext/><w:spacing w:before="%1"/><w:jc w:val="left"/><w:outlineLvl w:val="%2"/>)");
    add("Title", "Title", centred, true);
    add("Heading1", "heading 1", heading.arg(240).arg(0), true);
    add("Heading2", "heading 2", heading.arg(120).arg(1), true);
    add("Equation", "Equation", single.arg(60).arg(120) + centred);
    add("Figure", "Figure", QStringLiteral("<w:keepNext/>") + single.arg(120).arg(60) + centred);
    add("Caption", "caption", QStringLiteral("<w:keepLines/>") + single.arg(0).arg(240) + centred);
    add("TableTitle", "Table Title",
        QStringLiteral("<w:keepNext/>") + single.arg(120).arg(80) +
            QStringLiteral(R"(<w:ind w:firstLine="0"/><w:jc w:val="left"/>)"));
    add("TableText", "Table Text", single.arg(40).arg(40) + centred);
    add("Footer", "footer", single.arg(0).arg(0) + centred);
    return all;
}

QString run(const QString& text, const char* properties = "") {
    return QStringLiteral(R"(<w:r><w:rPr>%1</w:rPr><w:t xml:space="preserve">%2</w:t></w:r>)")
        .arg(QLatin1String(properties), xmlText(text));
}

QString runs(const Math& symbol) {
    if (symbol.form == Math::Form::Subscript)
        return runs(symbol.parts[0]) + run(symbol.parts[1].text, R"(<w:vertAlign w:val="subscript"/>)");
    QString all = symbol.text.isEmpty() ? QString()
                                        : run(symbol.text, symbol.form == Math::Form::Italic ? "<w:i/>" : "");
    for (const Math& part : symbol.parts)
        all += runs(part);
    return all;
}

QString runs(const Prose& prose) {
    QString all;
    for (const auto& span : prose.spans)
        all += std::holds_alternative<Symbol>(span) ? runs(Math::symbol(std::get<Symbol>(span)))
                                                    : run(std::get<QString>(span));
    return all;
}

QString paragraph(const char* style, const QString& content, const QString& properties = {}) {
    return QStringLiteral(R"(<w:p><w:pPr><w:pStyle w:val="%1"/>%2</w:pPr>%3</w:p>)")
        .arg(QLatin1String(style), properties, content);
}

QString keepWithNext(bool keeps) {
    return keeps ? QStringLiteral("<w:keepNext/>") : QString();
}

class WordWriter {
public:
    explicit WordWriter(const Report& report) : m_report(report) {}

    QByteArray write() {
        QString body;
        for (const TitleLine& line : m_report.titlePage)
            body += paragraph(
                "Normal", run(line.text, line.bold ? "<w:b/>" : ""),
                QStringLiteral(R"(<w:spacing w:before="%1"/><w:ind w:firstLine="0"/><w:jc w:val="%2"/>)")
                    .arg(twips(line.gapAbove), line.alignment == Alignment::Right
                                                   ? QStringLiteral("right")
                                                   : QStringLiteral("center")));
        for (const Working& part : m_report.parts) {
            m_working = &part;
            m_pageBreak = body.isEmpty() ? QString() : QStringLiteral("<w:pageBreakBefore/>");
            if (m_report.titlePage.empty())
                body += paragraph("Title", run(part.title), std::exchange(m_pageBreak, {}));
            for (auto block = part.blocks.begin(); block != part.blocks.end(); ++block) {
                m_leadsToEquation = block + 1 != part.blocks.end() &&
                                    std::holds_alternative<block::Equation>(block[1].content);
                body += std::visit([this](const auto& content) { return xmlOf(content); }, block->content);
                m_followsTable = std::holds_alternative<block::Table>(block->content);
            }
        }
        // A document cannot end in a table.
        m_parts.front().bytes = wordFile(
            "document", QStringLiteral("<w:body>%1%2%3</w:body>")
                            .arg(body, m_followsTable ? QStringLiteral("<w:p/>") : QString(), pageSetup()));
        return packageOf(m_parts);
    }

private:
    [[nodiscard]] QString pageSetup() const {
        return QStringLiteral(
                   R"(<w:sectPr><w:footerReference w:type="default" r:id="%1"/><w:pgSz w:w="%2" w:h="%3"/>)"
                   R"(<w:pgMar w:top="%4" w:right="%5" w:bottom="%6" w:left="%7" w:header="567" w:footer="567" w:gutter="0"/>%8</w:sectPr>)")
            .arg(relationId(1), twips(page::size.width()), twips(page::size.height()), twips(page::top),
                 twips(page::right), twips(page::bottom), twips(page::left),
                 m_report.titlePage.empty() ? QString() : QStringLiteral("<w:titlePg/>"));
    }

    QString xmlOf(const block::Heading& heading) {
        return paragraph(heading.level == 1 ? "Heading1" : "Heading2", run(textOf(heading)),
                         std::exchange(m_pageBreak, {}));
    }

    [[nodiscard]] QString xmlOf(const block::Paragraph& text) const {
        return paragraph("Normal", runs(text.text),
                         keepWithNext(m_leadsToEquation) +
                             (m_followsTable ? QStringLiteral(R"(<w:spacing w:before="200"/>)") : QString()));
    }

    [[nodiscard]] QString xmlOf(const block::Equation& equation) const {
        // Word's mathematical type is wider than ours, and LibreOffice breaks no formula by itself.
        const std::vector<Math> lines = formulaLines(equation.math, 0.86 * page::textWidth, m_type);
        QString xml;
        for (const Math& line : lines)
            xml += paragraph("Equation", wordEquation(line), keepWithNext(&line != &lines.back()));
        return xml;
    }

    [[nodiscard]] QString xmlOf(const block::Table& table) const {
        const std::vector<double> widths = columnWidths(table, page::textWidth, m_type);
        const double toMillimetres =
            page::textWidth / page::pixelsPerMillimetre / std::accumulate(widths.begin(), widths.end(), 0.0);
        QString xml = QStringLiteral(R"(<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>)");
        for (const char* side : {"top", "left", "bottom", "right", "insideH", "insideV"})
            xml += QStringLiteral(R"(<w:%1 w:val="single" w:sz="4" w:space="0" w:color="000000"/>)")
                       .arg(QLatin1String(side));
        xml += QStringLiteral(
            R"(</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>)");
        for (const double width : widths)
            xml += QStringLiteral(R"(<w:gridCol w:w="%1"/>)").arg(twips(width * toMillimetres));
        xml += QStringLiteral("</w:tblGrid>");
        const auto addRow = [&](const std::vector<Prose>& cells, bool isHeading, bool keeps) {
            xml += QStringLiteral("<w:tr><w:trPr><w:cantSplit/>%1</w:trPr>")
                       .arg(isHeading ? QStringLiteral("<w:tblHeader/>") : QString());
            for (std::size_t index = 0; index < cells.size(); ++index)
                xml +=
                    QStringLiteral(
                        R"(<w:tc><w:tcPr><w:tcW w:w="%1" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>%2</w:tc>)")
                        .arg(twips(widths[index] * toMillimetres),
                             paragraph("TableText", runs(cells[index]),
                                       keepWithNext(keeps) + (index == 0 && !isHeading
                                                                  ? QStringLiteral(R"(<w:jc w:val="left"/>)")
                                                                  : QString())));
            xml += QStringLiteral("</w:tr>");
        };
        addRow(table.headings, true, true);
        for (const std::vector<Prose>& cells : table.rows)
            addRow(cells, false, table.rows.size() <= longestWholeTable && &cells != &table.rows.back());
        return paragraph("TableTitle", run(titleOf(table))) + xml + QStringLiteral("</w:tbl>");
    }

    QString xmlOf(const block::Figure& figure) {
        constexpr double emuPerPixel = 9525;
        const Illustration illustration = illustrate(figure, *m_working, m_report.style);
        const QString id = QString::number(m_parts.size());
        const QString extent =
            QStringLiteral(R"(cx="%1" cy="%2")")
                .arg(qRound(illustration.size.width() * illustration.scaleOnPage() * emuPerPixel))
                .arg(qRound(illustration.size.height() * illustration.scaleOnPage() * emuPerPixel));
        m_parts.push_back(
            {QStringLiteral("word/media/figure%1.png").arg(id), "", "image", illustration.png()});
        const QString drawing =
            QStringLiteral(
                R"(<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent %1/><wp:docPr id="%2" name="Figure %2" descr="%3"/>)"
                R"(<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>)"
                R"(<pic:nvPicPr><pic:cNvPr id="%2" name="figure%2.png"/><pic:cNvPicPr/></pic:nvPicPr>)"
                R"(<pic:blipFill><a:blip r:embed="%4"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>)"
                R"(<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext %1/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>)"
                R"(</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>)")
                .arg(extent, id, xmlText(figure.caption.plain()), relationId(m_parts.size() - 1));
        return paragraph("Figure", drawing) + paragraph("Caption", runs(captionOf(figure)));
    }

    const Report& m_report;
    BookType m_type;
    const Working* m_working = nullptr;
    QString m_pageBreak;
    bool m_leadsToEquation = false;
    bool m_followsTable = false;
    std::vector<PackagePart> m_parts{
        {QStringLiteral("word/document.xml"), "wordprocessingml.document.main+xml", "officeDocument", {}},
        {QStringLiteral("word/footer1.xml"), "wordprocessingml.footer+xml", "footer",
         wordFile("ftr",
                  paragraph("Footer", QStringLiteral(R"(<w:fldSimple w:instr=" PAGE ">%1</w:fldSimple>)")
                                          .arg(run(QStringLiteral("1")))))},
        {QStringLiteral("word/styles.xml"), "wordprocessingml.styles+xml", "styles",
         wordFile("styles", styles())},
        {QStringLiteral("word/settings.xml"), "wordprocessingml.settings+xml", "settings",
         wordFile(
             "settings",
             QStringLiteral(
                 R"(<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)"
                 R"(<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/></m:mathPr>)"))}};
};

} // namespace

QByteArray docxOf(const Report& report) {
    return WordWriter(report).write();
}

} // namespace epure
