#include "app/exports/report/word_frame.h"

#include "app/exports/report/word_text.h"

namespace epure::word {
namespace {

QString points(double millimetres) {
    return QString::number(millimetres * 72 / 25.4, 'f', 2) + QStringLiteral("pt");
}

QString shapeRun(const QString& shape) {
    return QStringLiteral("<w:r><w:pict>%1</w:pict></w:r>").arg(shape);
}

QString placement(const QRectF& box) {
    return QStringLiteral("position:absolute;margin-left:%1;margin-top:%2;width:%3;height:%4;z-index:-1;"
                          "mso-position-horizontal-relative:page;mso-position-vertical-relative:page")
        .arg(points(box.left()), points(box.top()), points(box.width()), points(box.height()));
}

QString cellShape(const PageFrame::Cell& cell) {
    using Content = PageFrame::Cell::Content;
    const QString size = QStringLiteral(R"(<w:sz w:val="%1"/>)").arg(2 * cell.size);
    const QString text =
        cell.content == Content::Text
            ? run(cell.text, size)
            : field(cell.content == Content::PageNumber ? QStringLiteral("PAGE") : QStringLiteral("NUMPAGES"),
                    QStringLiteral("1"), size);
    // LibreOffice puts the text at the top of its box, so the box is moved down to centre it.
    const double em = cell.size * 25.4 / 72;
    const double lines =
        std::max(1.0, std::ceil(static_cast<double>(cell.text.size()) * 0.48 * em / cell.box.width()));
    const double blank = cell.box.height() - 1.15 * em * lines;
    return QStringLiteral(
               R"(<v:rect style="%1" filled="f" stroked="f"><v:textbox inset="0,0,0,0"><w:txbxContent>%2</w:txbxContent></v:textbox></v:rect>)")
        .arg(placement(cell.box.adjusted(0, std::max(0.0, blank / 2), 0, 0)),
             paragraph("Footer", text,
                       cell.alignment == Alignment::Left ? QStringLiteral(R"(<w:jc w:val="left"/>)")
                                                         : QString()));
}

} // namespace

QString frameParagraph(const PageFrame& frame) {
    QString shapes;
    // Lines are drawn as thin black boxes, which every word processor puts in the same place.
    for (const auto& [line, isThick] : frame.lines) {
        const double half = isThick ? 0.25 : 0.1;
        shapes +=
            shapeRun(QStringLiteral(R"(<v:rect style="%1" fillcolor="black" stroked="f"/>)")
                         .arg(placement(QRectF(line.p1(), line.p2()).adjusted(-half, -half, half, half))));
    }
    for (const PageFrame::Cell& cell : frame.cells)
        if (!cell.text.isEmpty() || cell.content != PageFrame::Cell::Content::Text)
            shapes += shapeRun(cellShape(cell));
    return paragraph("Footer", shapes);
}

} // namespace epure::word
