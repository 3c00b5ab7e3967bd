#include "core/mechanics/bending.h"
#include "tests/support/checks.h"
#include "tests/support/documents.h"

namespace epure::test {
namespace {

Bending bend(const Member& member, const PlaneLoads& loads) {
    return solveBending(member, loads, member.gridWith(loads.places()));
}

/// The moment at `z` by the method of sections, with Simpson's rule, which is exact for a linear load.
double momentFromTheLeft(const Member& member, const PlaneLoads& loads, const Bending& bending, double z) {
    double moment = 0;
    for (std::size_t index = 0; index < member.supports.size(); ++index)
        moment += bending.reactions[index] * std::max(0.0, z - member.supports[index].z);
    for (const PointLoad& force : loads.forces)
        moment += force.value * std::max(0.0, z - force.z);
    for (const PointLoad& couple : loads.couples)
        moment -= couple.z < z ? couple.value : 0;
    for (const SpreadLoad& load : loads.spread) {
        const double end = std::clamp(z, load.from, load.to);
        const auto term = [&](double at) {
            return std::lerp(load.q1, load.q2, (at - load.from) / (load.to - load.from)) * (z - at);
        };
        moment += (end - load.from) / 6 * (term(load.from) + 4 * term((load.from + end) / 2) + term(end));
    }
    return moment;
}

std::pair<Member, PlaneLoads> randomMember(QRandomGenerator& random) {
    // A coarse set of places, so that loads often fall on supports, ends, steps and each other.
    const auto place = [&] { return 0.1 * random.bounded(21); };
    Member member{
        2, {}, {{0, uniform(random, 1, 9)}, {0.7, uniform(random, 1, 9)}, {1.25, uniform(random, 1, 9)}}};
    for (const std::size_t count = random.bounded(2U, 7U); member.supports.size() < count;)
        if (const double z = place();
            std::ranges::find(member.supports, z, &Support::z) == member.supports.end())
            member.supports.push_back({z});
    PlaneLoads loads;
    for (int index = 0; index < 3; ++index) {
        loads.forces.push_back({place(), uniform(random, -5, 5)});
        loads.couples.push_back({place(), uniform(random, -5, 5)});
        const double from = std::min(place(), 1.9);
        loads.spread.push_back(
            {from, std::max(from + 0.1, place()), uniform(random, -5, 5), uniform(random, -5, 5)});
    }
    return {member, loads};
}

} // namespace

class BendingTest : public QObject {
    Q_OBJECT

private slots:
    static void simpleSpanUnderAUniformLoad() {
        // M = qL²/8, f = 5qL⁴/(384EI), slope = qL³/(24EI).
        const Bending bending = bend({4, {{0}, {4}}, {{0, 7}}}, {{}, {}, {{0, 4, -3, -3}}});
        VERIFY_NEAR(bending.moment.at(2, Side::Left), 3.0 * 16 / 8, 1e-12);
        VERIFY_NEAR(bending.deflection.at(2, Side::Left), -5.0 * 3 * 256 / (384 * 7), 1e-12);
        VERIFY_NEAR(bending.slope.at(0, Side::Left), -3.0 * 64 / (24 * 7), 1e-12);
    }

    static void triangularLoadPeaksAtLOverRootThree() {
        const Curve moment(bend({9, {{0}, {9}}, {}}, {{}, {}, {{0, 9, 0, -2}}}).moment);
        QCOMPARE(moment.extrema().size(), 1U);
        VERIFY_NEAR(moment.peak().z, 9 / std::numbers::sqrt3, 1e-12);
        VERIFY_NEAR(moment.peak().value, 2.0 * 81 / (9 * std::numbers::sqrt3), 1e-12);
    }

    static void twoEqualSpansShareAsThreeTenThree() {
        const Bending bending = bend({2, {{2}, {0}, {1}}, {}}, {{}, {}, {{0, 2, -8, -8}}});
        VERIFY_NEAR(bending.reactions[0], 3, 1e-12);
        VERIFY_NEAR(bending.reactions[1], 3, 1e-12);
        VERIFY_NEAR(bending.reactions[2], 10, 1e-12);
    }

    static void manySpansTendToABuiltInBeam() {
        Member member{200, {}, {}};
        for (int index = 0; index <= 200; ++index)
            member.supports.push_back({static_cast<double>(index)});
        VERIFY_NEAR(bend(member, {{}, {}, {{0, 200, -12, -12}}}).moment.at(100, Side::Left), -1, 1e-12);
    }

    static void bothSidesOfAJumpAreKeptInOrder() {
        const Curve moment(bend({10, {{0}, {10}}, {}}, {{}, {{4, 10}}, {}}).moment);
        const std::vector<CurvePoint> outline = moment.outline(0, 10, 1);
        QCOMPARE(outline.size(), 4U);
        QCOMPARE(outline[1].z, outline[2].z);
        VERIFY_NEAR(outline[1].value, 4, 1e-12);
        VERIFY_NEAR(outline[2].value, -6, 1e-12);
        VERIFY_NEAR(moment.peak().value, -6, 1e-12);
    }

    static void aCurveKnowsItsLeastAndLargestValue() {
        // 3 + 4·z − z² on [0, 5] peaks at z = 2 with 7, and ends at −2.
        Piecewise function(Grid(5, {}), BeyondEnds::Zero);
        function.setPiece(0, {3, 4, -1});
        const Curve curve(function);
        VERIFY_NEAR(curve.most(), 7, 1e-12);
        VERIFY_NEAR(curve.least(), -2, 1e-12);
    }

    static void theLeftmostOfEqualPeaksWins() {
        const Curve moment(bend({0.9, {{0}, {0.9}}, {}}, {{{0.3, -1}, {0.6, -1}}, {}, {}}).moment);
        QCOMPARE(moment.peak().z, 0.3);
        QVERIFY(moment.isConstantOn(1));
        QVERIFY(moment.extrema().empty());
    }

    static void placesThatDifferOnlyInBinaryAreOne() {
        const Bending bending = bend({0.3, {{0}, {0.1 + 0.2}}, {}}, {{{0.3, -5}}, {}, {}});
        QCOMPARE(bending.moment.grid().pieceCount(), 1U);
        QCOMPARE(bending.reactions, (std::vector<double>{0, 5}));
    }

    static void refusesAMechanism() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, bend({1, {{0}}, {}}, {}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, bend({1, {{0.5}, {0.5}}, {}}, {}));
    }

    static void findsEveryRootOfAPolynomial() {
        const Polynomial product =
            Polynomial{-1, 1} * Polynomial{-2, 1} * Polynomial{-2.001, 1} * Polynomial{-7, 1};
        const std::vector<double> roots = product.signChanges(0, 5);
        QCOMPARE(roots.size(), 3U);
        VERIFY_NEAR(roots[0], 1, 1e-12);
        VERIFY_NEAR(roots[1], 2, 1e-10);
        VERIFY_NEAR(roots[2], 2.001, 1e-10);
        // A triple root changes sign where the derivative only touches zero.
        QCOMPARE((Polynomial{-1, 3, -3, 1}.signChanges(0, 2).size()), 1U);
    }

    /// Equilibrium, the supports, smoothness and EI·u″ = M have one solution, so meeting them all proves it.
    static void randomMembersMeetEveryGoverningEquation() {
        QRandomGenerator random(11);
        for (int trial = 0; trial < 500; ++trial) {
            const auto [member, loads] = randomMember(random);
            const Bending bending = bend(member, loads);
            for (const double beyond : {2.5, 4.0})
                VERIFY_NEAR(momentFromTheLeft(member, loads, bending, beyond), 0, 1e-9);
            for (const Support& support : member.supports)
                VERIFY_NEAR(bending.deflection.at(support.z, Side::Right), 0, 1e-10);
            const Grid& grid = bending.moment.grid();
            for (std::size_t piece = 0; piece < grid.pieceCount(); ++piece) {
                const double start = grid.start(piece);
                VERIFY_NEAR(bending.deflection.at(start, Side::Left),
                            bending.deflection.at(start, Side::Right), 1e-10);
                VERIFY_NEAR(bending.slope.at(start, Side::Left), bending.slope.at(start, Side::Right), 1e-10);
                const double offset = uniform(random, 0.1, 0.9) * grid.width(piece);
                const double z = start + offset;
                const double moment = momentFromTheLeft(member, loads, bending, z);
                const double rigidity =
                    member.steps[static_cast<std::size_t>(z > 0.7) + static_cast<std::size_t>(z > 1.25)]
                        .rigidity;
                VERIFY_NEAR(bending.moment.at(z, Side::Left), moment, 1e-9);
                VERIFY_NEAR(bending.shear.at(z, Side::Left), bending.moment.piece(piece).derivative()(offset),
                            1e-9);
                VERIFY_NEAR(bending.slope.at(z, Side::Left),
                            bending.deflection.piece(piece).derivative()(offset), 1e-9);
                VERIFY_NEAR(rigidity * bending.slope.piece(piece).derivative()(offset), moment, 1e-9);
            }
        }
    }
};

const bool bendingTestKnown = registerTest<BendingTest>(__FILE__);

} // namespace epure::test

#include "bending_test.moc"
