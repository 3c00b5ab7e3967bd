#include "core/member/cut_off_part.h"
#include "core/text/numbers.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

#include <QJsonArray>

namespace epure::test {
namespace {

/// `count` forces of 10 N, 100 mm apart, on a simple span.
Document evenlyLoaded(const QString& kind, int count) {
    QJsonArray loads;
    for (int index = 1; index <= count; ++index)
        loads.push_back(QJsonObject{{"type", "force"}, {"z", 100 * index}, {"fy", -10}});
    const int length = 100 * (count + 1);
    return documentOf({{"format", 2},
                       {"kind", kind},
                       {"length", length},
                       {"loads", loads},
                       {"supports", QJsonArray{QJsonObject{{"z", 0}}, QJsonObject{{"z", length}}}}});
}

qsizetype charactersIn(const Working& working) {
    qsizetype count = 0;
    for (const Block& each : working.blocks) {
        if (const auto* equation = std::get_if<block::Equation>(&each.content))
            count += equation->math.plain().size();
        if (const auto* table = std::get_if<block::Table>(&each.content))
            for (const std::vector<Prose>& row : table->rows)
                for (const Prose& cell : row)
                    count += cell.plain().size();
    }
    return count;
}

} // namespace

class LargeMemberTest : public QObject {
    Q_OBJECT

private slots:
    static void theWorkingGrowsInStepWithTheLoads() {
        for (const QString kind : {"beam", "shaft"})
            QVERIFY(charactersIn(present(explain(evenlyLoaded(kind, 500)))) <=
                    13 * charactersIn(present(explain(evenlyLoaded(kind, 50)))));
    }

    static void itsTablesHaveEveryOrdinate() {
        const Working working = present(explain(evenlyLoaded("beam", 99)));
        QHash<QString, QString> moments;
        for (const Block& each : working.blocks)
            if (const auto* table = std::get_if<block::Table>(&each.content);
                table && table->title == "Ordinates of the diagrams")
                for (const std::vector<Prose>& row : table->rows)
                    moments[row.front().plain().simplified()] = row.back().plain();
        // With R = 495 N, the moment under force k is k·(100 − k)/2 N·m.
        for (int k = 1; k < 100; ++k)
            QCOMPARE(moments[QString("%1 lt").arg(100 * k)], formatNumber(k * (100 - k) / 2.0));
        QCOMPARE(working.derivations.front().value, 495.0);
    }

    static void itsCutIsOneShortLine() {
        const Analysis analysis = analyse(evenlyLoaded("beam", 99));
        const Solution solution = present(analysis.solution);
        const CutOffPart part = cutOff(analysis.scheme, solution, solution.diagrams.back(), 5050, Side::Left);
        QCOMPARE(part.equations.back().plain(), "M = 1250 N·m");
    }
};

const bool largeMemberTestKnown = registerTest<LargeMemberTest>(__FILE__);

} // namespace epure::test

#include "large_member_test.moc"
