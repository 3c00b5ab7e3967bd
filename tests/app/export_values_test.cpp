#include "app/figures/locale/language.h"
#include "app/figures/plots/paper_fit.h"
#include "core/text/numbers.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace epure::test {
namespace {

struct Exported {
    FigureLayout layout;
    std::vector<Label> labels;
    QRectF frame;
};

Exported exported(const Analysis& analysis, SchemeView view = SchemeView::Side, bool isTextbook = false) {
    FigureContent content{.scheme = &analysis.scheme, .schemeView = view, .isTextbook = isTextbook};
    const Solution solution = present(analysis.solution);
    content.critical = solution.critical;
    for (const Diagram& diagram : solution.diagrams)
        if (diagram.shownByDefault && diagram.isOn(0))
            content.diagrams.push_back(&diagram);
    const auto [fitted, size] = fitOnPaper(content, 165, reportTableRoom);
    const FigureLayout layout = layOutFigure(fitted, size, Lettering());
    return {layout, pictureOf(layout).labels(), QRectF({}, size)};
}

/// The numbers written in `part` (the scheme or a diagram) and in the table of values, with repeats.
QStringList numbersIn(const Picture& part, const Exported& figure) {
    static const QRegularExpression number(R"((?:^|= |…)(−?[\d\x{a0}.,e-]+))");
    Picture picture = part;
    picture.append(figure.layout.margin);
    QStringList numbers;
    for (const Label& label : picture.labels())
        for (const QRegularExpressionMatch& match :
             number.globalMatch(label.text.plain().section(" (", 0, 0)))
            numbers.push_back(match.captured(1));
    return numbers;
}

/// The sizes of the part's loads or reactions, as the side view draws them.
QStringList valuesOf(const Part& part, const Scheme& scheme) {
    const Notation& notation = scheme.notation;
    QStringList values;
    const auto add = [&](double value, Unit unit, bool evenIfZero) {
        if (value != 0 || evenIfZero)
            values.push_back(notation.number(std::abs(value), unit));
    };
    if (part.shape == Shape::Spread)
        return {
            notation.number(part.q1 * part.q2 < 0 ? part.q2 : std::abs(part.q2), Unit::NewtonPerMillimetre)};
    add(part.force.y, Unit::Newton, part.isSupport() && scheme.body != Body::Bar);
    add(part.force.x, Unit::Newton, part.isSupport() && scheme.body == Body::Shaft);
    add(part.force.z, Unit::Newton, false);
    // The forces on a wheel's rim stand for its moments.
    if (!part.hasRim())
        for (const double moment : {part.moment.x, part.moment.y, part.moment.z})
            add(moment, Unit::NewtonMetre, false);
    return values;
}

/// The first load, reaction, dimension or ordinate that has no value; empty if there is none.
QString firstLoss(const Analysis& analysis, const Exported& figure) {
    const Scheme& scheme = analysis.scheme;
    QStringList written = numbersIn(figure.layout.scheme.picture, figure);
    for (const Part& part : scheme.parts)
        for (const QString& value : valuesOf(part, scheme))
            if (!written.removeOne(value))
                return part.name + ": " + value;
    const std::vector<double> stations = scheme.stations();
    for (std::size_t index = 1; index < stations.size(); ++index)
        if (!written.removeOne(
                scheme.notation.number(tidied(stations[index] - stations[index - 1]), spanLength, asGiven)))
            return QString("the dimension up to %1").arg(stations[index]);
    const Solution solution = present(analysis.solution);
    for (const PlacedDiagram& diagram : figure.layout.diagrams) {
        const Curve& curve = solution.diagramOf(*diagram.quantity).curve;
        std::vector<CurvePoint> points(curve.extrema().begin(), curve.extrema().end());
        for (std::size_t index = 1; index < stations.size(); ++index)
            points.insert(points.end(), {{stations[index - 1], curve.at(stations[index - 1], Side::Right)},
                                         {stations[index], curve.at(stations[index], Side::Left)}});
        written = numbersIn(diagram.layout.marks, figure);
        for (const CurvePoint& point : points)
            if (point.value != 0 &&
                !written.contains(scheme.notation.number(point.value, diagram.quantity->gauge())))
                return QString("%1 at %2").arg(diagram.quantity->key).arg(point.z);
    }
    return {};
}

/// Measured by walking along the shape.
double distanceOf(const QRectF& box, const QPolygonF& shape) {
    double least = 1e9;
    for (qsizetype index = 1; index < shape.size(); ++index) {
        const QLineF line(shape[index - 1], shape[index]);
        const int steps = 1 + qRound(line.length());
        for (int step = 0; step <= steps; ++step) {
            const QPointF point = line.pointAt(static_cast<double>(step) / steps);
            least = std::min(least, std::hypot(point.x() - std::clamp(point.x(), box.left(), box.right()),
                                               point.y() - std::clamp(point.y(), box.top(), box.bottom())));
        }
    }
    return least;
}

/// The first label that is cut off, runs into another, or is nearer another load than its own.
QString firstMuddle(const Exported& figure) {
    for (const Label& label : figure.labels) {
        const QRectF around = label.box.adjusted(-6.9, 1, 6.9, -1);
        if (!figure.frame.contains(label.box))
            return label.text.plain();
        for (const Label& other : figure.labels)
            if (&other != &label && other.box.intersects(around))
                return label.text.plain() + " by " + other.text.plain();
    }
    const std::vector<LoadMark>& loads = figure.layout.scheme.loads;
    for (const LoadMark& load : loads) {
        if (!load.label)
            continue;
        const double own = distanceOf(*load.label, load.shape);
        for (const LoadMark& other : loads)
            if (distanceOf(*load.label, other.shape) < own)
                return QString("the label at %1, %2, by the arrow at %3, %4")
                    .arg(load.label->x())
                    .arg(load.label->y())
                    .arg(other.shape.front().x())
                    .arg(other.shape.front().y());
    }
    return {};
}

} // namespace

class ExportValuesTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { applyLanguage(Language::English); }

    static void randomMembersLoseNothing() {
        applyLanguage(Language::Russian);
        QRandomGenerator random(51);
        for (int round = 0; round < 240;) {
            const int sort = round % 4;
            QJsonObject problem = sort < 2 ? randomShaft(random) : randomBeam(random);
            if (sort == 3)
                problem = randomRod(random, round % 8 == 3);
            const Analysis analysis =
                analyse(writtenIn(round % 3 == 0 ? randomNotation(random) : Notation(), documentOf(problem)));
            if (analysis.scheme.parts.size() > 12)
                continue;
            const Exported figure = exported(analysis, SchemeView::Side, sort == 1);
            const QString fault = firstLoss(analysis, figure) + firstMuddle(figure) +
                                  firstMuddle(exported(analysis, SchemeView::Axonometric));
            QVERIFY2(fault.isEmpty(), fault.toUtf8() + QJsonDocument(problem).toJson(QJsonDocument::Compact));
            ++round;
        }
    }

    static void theKnownFaultsAreGone() {
        for (const char* name : {"labels-shaft", "labels-five-loads", "labels-many-loads", "huge-beam"}) {
            const Analysis analysis = analyse(faultNamed(name));
            const Exported figure = exported(analysis);
            QCOMPARE(firstLoss(analysis, figure) + firstMuddle(figure), QString());
        }
    }

    static void aTableThatIsCutShortKeepsTheReactions() {
        QByteArrayList loads;
        for (int z = 10; z < 3000; z += 10)
            loads.push_back(R"({"type": "force", "fy": -10, "z": )" + QByteArray::number(z) + '}');
        const Exported figure = exported(analyse(shaftOf(
            R"("length": 3000, "supports": [{"z": 0}, {"z": 3000}], "loads": [)" + loads.join(',') + ']')));
        QString texts;
        for (const Label& label : figure.labels)
            texts += label.text.plain() + '|';
        // Half of 299 forces of 10 N.
        for (const char* text : {"RAy = 1495 N", "RBy = 1495 N", " more|"})
            VERIFY_CONTAINS(texts, text);
    }

    static void aZeroReactionAndAZeroDiagramSaySo() {
        const Exported figure =
            exported(analyse(shaftOf(R"("length": 1000, "supports": [{"z": 0}, {"z": 1000}],
            "loads": [{"type": "force", "z": 1000, "fy": -100}])")));
        QStringList texts;
        for (const Label& label : figure.labels)
            texts.push_back(label.text.plain());
        for (const char* text : {"RAy = 0", "RAx = 0", "RBx = 0", "RBy = 100 N"})
            QVERIFY2(texts.contains(text), text);
        QCOMPARE(texts.count("0"), std::ssize(figure.layout.diagrams));
    }
};

const bool exportValuesTestKnown = registerTest<ExportValuesTest>(__FILE__);

} // namespace epure::test

#include "export_values_test.moc"
