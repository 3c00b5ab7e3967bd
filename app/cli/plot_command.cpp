#include "app/cli/command.h"

#include "app/figures/plots/figure_export.h"

#include <QCommandLineParser>

namespace epure::cli {
namespace {

Result<FigureContent> contentFrom(const Solved& solved, const QCommandLineParser& arguments) {
    const Solution& solution = solved.solution;
    FigureContent content{
        .scheme = &solved.scheme,
        .critical = solution.critical,
        .schemeView =
            arguments.isSet(QStringLiteral("axonometry")) ? SchemeView::Axonometric : SchemeView::Side,
        .fibre = arguments.isSet(QStringLiteral("tensioned")) ? Fibre::Tensioned : Fibre::Compressed,
        .hasOwnScales = arguments.isSet(QStringLiteral("own-scales")),
        .isTextbook = arguments.isSet(QStringLiteral("textbook"))};
    if (arguments.isSet(QStringLiteral("outline")))
        content.schemeView = SchemeView::Outline;
    if (arguments.isSet(QStringLiteral("section"))) {
        if (solved.scheme.depictions.empty())
            return Error{Tr::tr("Option --section. This problem has no section or detail to draw.")};
        content.schemeView = SchemeView::Depictions;
    }
    QStringList wanted =
        arguments.values(QStringLiteral("diagram")).join(u',').remove(u' ').split(u',', Qt::SkipEmptyParts);
    wanted.removeDuplicates();
    QStringList known{QStringLiteral("scheme")};
    for (const Diagram& diagram : solution.diagrams) {
        known.push_back(QLatin1String(diagram.quantity->key));
        if (wanted.isEmpty() && diagram.shownByDefault && diagram.isOn(0))
            content.diagrams.push_back(&diagram);
    }
    content.withScheme = wanted.isEmpty() || wanted.removeAll(known.front()) > 0;
    for (const QString& key : wanted) {
        content.diagrams.push_back(solution.diagram(key));
        if (!content.diagrams.back())
            return Error{Tr::tr("Option --diagram. There is no diagram “%1”; choose from: %2.")
                             .arg(key, known.join(QStringLiteral(", ")))};
    }
    return forExport(content, arguments.isSet(QStringLiteral("mono")));
}

Result<PictureSize> sizeFrom(const QCommandLineParser& arguments, const Document& document) {
    const auto read = [&](const QString& name, const Field& field, double usual) {
        return arguments.isSet(name) ? optionValue(name, arguments.value(name), field, document) : usual;
    };
    const Result<double> width =
        read(QStringLiteral("width"), {.unit = Unit::Millimetre, .range = PictureSize::widths},
             PictureSize().widthMm);
    const Result<double> dpi =
        read(QStringLiteral("dpi"), {.range = PictureSize::resolutions}, PictureSize().dpi);
    if (!width || !dpi)
        return width ? dpi.error() : width.error();
    return PictureSize{*width, qRound(*dpi)};
}

Outcome plot(const Solved& solved, const QCommandLineParser& arguments) {
    const QString path = arguments.value(QStringLiteral("output"));
    const std::optional<PictureFormat> format = pictureFormatOf(path);
    if (!format)
        return Outcome::refused(Tr::tr("Option -o must name a file that ends in .png, .svg or .pdf."));
    const Result<FigureContent> content = contentFrom(solved, arguments);
    const Result<PictureSize> size = sizeFrom(arguments, solved.document);
    if (!content || !size)
        return Outcome::refused((content ? size.error() : content.error()).message);
    const Result<QByteArray> bytes = renderFile(*content, *size, *format, solved.document.root().name());
    if (!bytes)
        return Outcome::refused(bytes.error().message);
    return writeOutput(path, *bytes, solved.solution.warnings);
}

} // namespace

Command plotCommand() {
    return {QStringLiteral("plot"),
            Tr::tr("Save the scheme and the diagrams as a picture."),
            {{{QStringLiteral("o"), QStringLiteral("output")},
              Tr::tr("The file: .png, .svg or .pdf."),
              QStringLiteral("OUT")},
             {QStringLiteral("diagram"), Tr::tr("Only these diagrams; “scheme” among them keeps the scheme."),
              QStringLiteral("T,Mx")},
             {QStringLiteral("width"), Tr::tr("The width in mm; 165 by default."), QStringLiteral("MM")},
             {QStringLiteral("dpi"), Tr::tr("The resolution of a PNG; 300 by default."), QStringLiteral("N")},
             monoOption(),
             {QStringLiteral("outline"),
              Tr::tr("Draw the steps and the checked sections in place of the forces.")},
             {QStringLiteral("section"),
              Tr::tr("Draw the cross-section or the detail in place of the diagrams.")},
             {QStringLiteral("axonometry"), Tr::tr("Draw the scheme in axonometry.")},
             {QStringLiteral("textbook"),
              Tr::tr("Draw each plane's loads above its diagram, and the torques above theirs.")},
             tensionedOption(),
             ownScalesOption()},
            plot};
}

} // namespace epure::cli
