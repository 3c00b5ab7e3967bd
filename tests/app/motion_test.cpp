#include "app/editor/forms/number_edit.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QSlider>

namespace epure::test {
namespace {

const Band& bandOf(const WindowDriver& ui, const QString& key) {
    return ui.canvas().figureLayout().diagrams.at(ui.plottedKeys().indexOf(key)).layout.band;
}

/// In pixels from the axis.
double heightOf(const WindowDriver& ui, const QString& key, double z) {
    return ui.plotted(key, z, Side::Left) * bandOf(ui, key).pixelsPerUnit;
}

bool curvesAreInTheirBands(const WindowDriver& ui) {
    return std::ranges::all_of(ui.canvas().figureLayout().diagrams, [](const PlacedDiagram& diagram) {
        const Band& band = diagram.layout.band;
        return std::ranges::all_of(diagram.layout.outline, [&](const CurvePoint& point) {
            return band.y(point.value) > band.area.top() && band.y(point.value) < band.area.bottom();
        });
    });
}

QSlider& speedSlider(const WindowDriver& ui) {
    return *ui.child<QWidget>("parameter-n").findChild<QSlider*>();
}

} // namespace

class MotionTest : public QObject {
    Q_OBJECT

private slots:
    static void aSliderShrinksTheCurvesAndThenTheyEaseBack() {
        const WindowDriver ui("three-gears-template");
        const double fitted = heightOf(ui, "Meq", 600);
        const double moment = ui.plotted("Meq", 600, Side::Left);
        QSlider& slider = speedSlider(ui);
        slider.setSliderDown(true);
        slider.setSliderPosition(slider.maximum());
        const double share = ui.plotted("Meq", 600, Side::Left) / moment;
        QVERIFY(share < 0.7);
        VERIFY_NEAR(heightOf(ui, "Meq", 600), share * fitted, 1e-6);
        slider.setSliderDown(false);
        VERIFY_NEAR(heightOf(ui, "Meq", 600), share * fitted, 1e-6);
        QTRY_VERIFY(std::abs(heightOf(ui, "Meq", 600) - fitted) < 1e-3);
    }

    static void aRunOfWheelStepsHoldsTheScalesToo() {
        const WindowDriver ui;
        const double fitted = heightOf(ui, "T", 400);
        const double scale = bandOf(ui, "T").pixelsPerUnit;
        ui.click(ui.field("speed"), {9, 9});
        for (int step = 0; step < 5; ++step)
            WindowDriver::turnWheel(ui.field("speed"), {9, 9}, 1);
        QCOMPARE(bandOf(ui, "T").pixelsPerUnit, scale);
        QVERIFY(heightOf(ui, "T", 400) < fitted);
        QTRY_VERIFY(std::abs(heightOf(ui, "T", 400) - fitted) < 1e-3);
    }

    static void aGrowingCurveNeverLeavesItsBandOrJumps() {
        const WindowDriver ui;
        ui.press(ui.canvas(), ui.onScheme(880));
        double scale = bandOf(ui, "M").pixelsPerUnit;
        const double first = scale;
        for (int z = 870; z > 220; z -= 10) {
            ui.move(ui.canvas(), ui.onScheme(z));
            QVERIFY(curvesAreInTheirBands(ui));
            const double before = std::exchange(scale, bandOf(ui, "M").pixelsPerUnit);
            QVERIFY(scale <= before && scale > 0.9 * before);
        }
        QVERIFY(scale < first);
    }

    static void bendingMomentsShareAScaleUnlessTheSettingSaysNot() {
        const WindowDriver ui;
        for (const char* key : {"Mx", "My", "M"})
            QCOMPARE(bandOf(ui, key).pixelsPerUnit, bandOf(ui, "Meq").pixelsPerUnit);
        ui.trigger("one-scale");
        VERIFY_NEAR(heightOf(ui, "Mx", 880), heightOf(ui, "Meq", 600), 1e-3);
    }

    static void theTextbookLayoutPutsEachPlanesLoadsAboveItsDiagram() {
        const WindowDriver ui;
        ui.trigger("textbook");
        const auto labelsBetween = [&](double top, double bottom) {
            QString texts;
            for (const Label& label : ui.canvas().figureLayout().scheme.picture.labels())
                if (label.box.top() >= top && label.box.bottom() <= bottom)
                    texts += label.text.plain() + '|';
            return texts;
        };
        VERIFY_CONTAINS(
            labelsBetween(ui.canvas().figureLayout().schemeArea.bottom(), bandOf(ui, "T").area.top()),
            "1178");
        const QString vertical = labelsBetween(bandOf(ui, "T").area.bottom(), bandOf(ui, "Mx").area.top());
        QVERIFY(vertical.contains("3555") && !vertical.contains("4711"));
        const QString horizontal = labelsBetween(bandOf(ui, "Mx").area.bottom(), bandOf(ui, "My").area.top());
        QVERIFY(horizontal.contains("4711") && !horizontal.contains("3555"));
        QVERIFY(curvesAreInTheirBands(ui));
    }
};

const bool motionTestKnown = registerTest<MotionTest>(__FILE__);

} // namespace epure::test

#include "motion_test.moc"
