#include "core/problems/beam/beam_stresses.h"

#include "core/member/member_quantities.h"

namespace epure::beam {
namespace {

constexpr Quantity junctionStress{"sigma_junction", QT_TRANSLATE_NOOP("Epure", "σ_j"),
                                  QT_TRANSLATE_NOOP("Epure", "Normal stress at the junction"),
                                  Unit::Megapascal};
constexpr Quantity webStress{"tau_web", QT_TRANSLATE_NOOP("Epure", "τ_web"),
                             QT_TRANSLATE_NOOP("Epure", "Shear stress at the junction, in the web"),
                             Unit::Megapascal};
constexpr Quantity flangeStress{"tau_flange", QT_TRANSLATE_NOOP("Epure", "τ_fl"),
                                QT_TRANSLATE_NOOP("Epure", "Shear stress at the junction, in the flange"),
                                Unit::Megapascal};
constexpr Quantity largestTension{"sigma_tension", QT_TRANSLATE_NOOP("Epure", "σ_t"),
                                  QT_TRANSLATE_NOOP("Epure", "Largest tensile stress"), Unit::Megapascal};
constexpr Quantity largestCompression{"sigma_compression", QT_TRANSLATE_NOOP("Epure", "σ_c"),
                                      QT_TRANSLATE_NOOP("Epure", "Largest compressive stress"),
                                      Unit::Megapascal};

class StressCheck {
public:
    StressCheck(const Beam& beam, CrossSection section, const Solution& solution, Sheet& sheet)
        : m_beam(beam), m_result{std::move(section)}, m_section(m_result.section),
          m_moment(solution.diagramOf(member::quantities::moment).curve),
          m_shear(sheet.found(symbol("Q_max"),
                              std::abs(solution.diagramOf(member::quantities::shear).curve.peak().value))),
          m_sheet(sheet) {}

    SectionStresses run(Solution& solution) && {
        m_sheet.section(Tr::tr("Stresses in the section"));
        m_sheet.focusOn({m_section.record.element});
        if (m_beam.sizing.allowable)
            m_allowable = m_beam.section && m_beam.section->isSized()
                              ? m_sheet.found(symbol("[σ]"), *m_beam.sizing.allowable)
                              : allowableStress(m_beam.sizing, m_beam.material, m_sheet);
        if (m_beam.brittle)
            checkBrittle(*m_beam.brittle);
        else
            checkDuctile();
        m_result.normal.marks = m_result.normal.curve = {normalAt(m_section.geometry.bottom()),
                                                         normalAt(m_section.geometry.top())};
        if (traceShear()) {
            checkShear();
            writeJunctions();
        } else {
            m_sheet.warn(Tr::tr("The figures of the section are not joined along a line, so its shear "
                                "stresses are not found."));
        }
        solution.addRecord("section", JsonShape::Object, m_section.record,
                           QT_TRANSLATE_NOOP("Epure", "Cross-section"), pages::section);
        if (!m_multiples.empty()) {
            Record capacity{m_beam.sizing.id, {}, {}};
            m_sheet.say(Tr::tr("The limit that is reached first allows all loads to be multiplied by"));
            const Term least = std::ranges::min(m_multiples, {}, &Term::value);
            Sheet silent(Sheet::Mode::Silent);
            (std::isfinite(least.value()) ? m_sheet : silent)
                .derive(member::quantities::loadFactor, least, capacity);
            solution.addRecord("capacity", JsonShape::Object, std::move(capacity),
                               QT_TRANSLATE_NOOP("Epure", "Allowable load"), pages::section);
        }
        return std::move(m_result);
    }

private:
    [[nodiscard]] Term largestMoment() const {
        return timesTenTo(m_sheet.found(symbol("M_max"), std::abs(m_moment.peak().value)), 3);
    }

    [[nodiscard]] QPointF normalAt(double level) const {
        return {-m_moment.peak().value * 1e3 * (level - m_section.axis) / m_section.inertia.value(), level};
    }

    void hold(const QString& subject, const Quantity& quantity, const Term& stress, const Symbol& limitSymbol,
              const Term& limit) {
        judgeStress({m_section.record.element, subject, Symbol::of(quantity.symbol), stress.value(),
                     Bound::AtMost, limit.value(), Unit::Megapascal, limitSymbol},
                    m_beam.sizing.rounding == Rounding::Nearest ? usualOverstress : 0, m_sheet);
        if (stress.value() > 0)
            m_multiples.push_back(limit / stress);
    }

    void checkDuctile() {
        const Quantity& quantity = member::quantities::largestNormalStress;
        m_sheet.say(Tr::tr("The largest normal stress is in the outermost fibre of the section at %1:"),
                    {Prose::equality(symbol("z"), m_moment.peak().z, Unit::Millimetre)});
        const Term stress = m_sheet.derive(
            quantity, largestMoment() / std::ranges::min(m_section.top, m_section.bottom, {}, &Term::value),
            m_section.record);
        if (m_allowable)
            hold(Tr::tr("Strength in bending"), quantity, stress, symbol("[σ]"), *m_allowable);
    }

    /// The largest tension and compression, from both the largest sagging and the largest hogging moment.
    std::pair<Term, Term> brittleStresses(const Term& top, const Term& bottom, const QString& mark) {
        const double length = m_moment.grid().length();
        const auto [least, most] =
            std::ranges::minmax(m_moment.outline(0, length, length), {}, &CurvePoint::value);
        std::pair<Term, Term> largest;
        for (const double moment : {std::max(most.value, 0.0), std::min(least.value, 0.0)}) {
            if (moment == 0)
                continue;
            const bool sags = moment > 0;
            m_sheet.remark(sags ? Tr::tr("The largest sagging moment, %1, stretches the bottom:")
                                : Tr::tr("The largest hogging moment, %1, stretches the top:"),
                           {formatAmount(std::abs(moment), Unit::NewtonMetre)});
            const Term size = timesTenTo(m_sheet.found(symbol("M"), std::abs(moment)), 3);
            const auto write = [&](const Quantity& quantity, const Term& modulus, Term& worst) {
                const Symbol name = Symbol::of(quantity.symbol);
                worst = std::ranges::max(worst,
                                         m_sheet.derive({name.base + mark, name.index + (sags ? u'+' : u'−')},
                                                        size / modulus, Unit::Megapascal),
                                         {}, &Term::value);
            };
            write(largestTension, sags ? bottom : top, largest.first);
            write(largestCompression, sags ? top : bottom, largest.second);
        }
        return largest;
    }

    void checkBrittle(const BrittleLimits& limits) {
        const auto usage = [&](const std::pair<Term, Term>& stresses) {
            return std::max(stresses.first.value() / limits.tension,
                            stresses.second.value() / limits.compression);
        };
        m_sheet.say(Tr::tr("The material is brittle, so tension and compression are checked apart."));
        std::pair<Term, Term> stresses = brittleStresses(m_section.top, m_section.bottom, {});
        bool isTurned = false;
        if (limits.mayTurnOver && m_section.top.value() != m_section.bottom.value()) {
            m_sheet.say(Tr::tr("With the section upside down, its outermost fibres change places."));
            const std::pair<Term, Term> turned =
                brittleStresses(m_section.bottom, m_section.top, QStringLiteral("′"));
            isTurned = usage(turned) < usage(stresses) * (1 - 1e-9);
            m_sheet.say(isTurned ? Tr::tr("The section is stronger upside down, so we turn it over.")
                                 : Tr::tr("The section is stronger as it is drawn."));
            stresses = isTurned ? turned : stresses;
        }
        if (isTurned)
            m_section.geometry = m_section.geometry.upsideDown(m_section.axis);
        m_section.title = isTurned ? Tr::tr("Turned over") : m_section.title;
        m_section.record.flags.emplace_back("flipped", isTurned);
        const auto check = [&](const QString& subject, const Quantity& quantity, const Term& stress,
                               const Field& field, double limit) {
            m_section.record.values.push_back({&quantity, stress.value()});
            hold(subject, quantity, m_sheet.found(Symbol::of(quantity.symbol), stress.value()),
                 Symbol::of(field.symbol), m_sheet.given(field, limit));
        };
        check(Tr::tr("Strength in tension"), largestTension, stresses.first, fields::allowableTension,
              limits.tension);
        check(Tr::tr("Strength in compression"), largestCompression, stresses.second,
              fields::allowableCompression, limits.compression);
        m_section.record.values.push_back({&member::quantities::largestNormalStress,
                                           std::max(stresses.first.value(), stresses.second.value())});
    }

    [[nodiscard]] double staticMoment(double level) const {
        const SectionGeometry& geometry = m_section.geometry;
        const double own = geometry.momentAbove(level, m_section.axis);
        if (!m_section.isRolled() || !m_section.halfMoment)
            return own;
        // The table counts the fillets and the taper too; their share fades towards the flanges.
        const double share = std::min(1.0, std::abs(level / geometry.shapes[1].top()));
        return own + (m_section.halfMoment->value() - geometry.momentAbove(0, 0)) * (1 - share * share);
    }

    /// Just above a level, or just below it.
    [[nodiscard]] double widthBeside(double level, double side) const {
        return m_section.geometry.widthAt(
            level + side * 1e-9 * (m_section.geometry.top() - m_section.geometry.bottom()));
    }

    /// Zhuravsky's formula over the height. False if the section has a level with no width.
    bool traceShear() {
        constexpr int samples = 48;
        const std::vector<double> levels = m_section.geometry.levels();
        const double thinnest =
            1e-3 * std::ranges::min(m_section.geometry.shapes, {}, &SectionShape::width).width;
        for (std::size_t band = 1; band + 1 < levels.size(); ++band)
            if (std::min(widthBeside(levels[band], -1), widthBeside(levels[band], 1)) < thinnest)
                return false;
        QList<QPointF>& curve = m_result.shear.curve;
        for (std::size_t band = 1; band < levels.size(); ++band) {
            std::vector<double> heights{std::clamp(m_section.axis, levels[band - 1], levels[band])};
            for (int sample = 0; sample <= samples; ++sample)
                heights.push_back(
                    std::lerp(levels[band - 1], levels[band], static_cast<double>(sample) / samples));
            std::ranges::sort(heights);
            for (const double level : heights) {
                const double width = std::max(thinnest, widthBeside(level, level == levels[band] ? -1 : 1));
                const double stress =
                    m_shear.value() * staticMoment(level) / (m_section.inertia.value() * width);
                curve.push_back({stress, level});
                if (staticMoment(level) / width > m_peak.moment / m_peak.width * (1 + 1e-9))
                    m_peak = {level, staticMoment(level), width};
            }
        }
        return true;
    }

    [[nodiscard]] Term zhuravsky(const Term& moment, double width) const {
        return m_shear * moment /
               (m_section.inertia *
                m_sheet.found(
                    symbol(m_section.isRolled() && width == m_section.geometry.widthAt(0) ? "s" : "b"),
                    width));
    }

    void checkShear() {
        const Quantity& quantity = member::quantities::largestShearStress;
        Term moment = m_section.halfMoment.value_or(0);
        if (m_section.halfMoment) {
            m_sheet.say(Tr::tr("By Zhuravsky's formula, the largest shear stress is at the neutral axis:"));
        } else {
            m_sheet.say(Tr::tr("By Zhuravsky's formula, the shear stress is largest at %1 from the neutral "
                               "axis, where the part above has the static moment {S_x}:"),
                        {formatAmount(std::abs(m_peak.level - m_section.axis), Unit::Millimetre)});
            moment = m_sheet.state(symbol("S_x"), m_peak.moment, Unit::CubicMillimetre);
        }
        const double level = m_section.halfMoment ? 0 : m_peak.level;
        const Term stress = m_sheet.derive(
            quantity, zhuravsky(moment, m_section.halfMoment ? m_section.geometry.widthAt(0) : m_peak.width),
            m_section.record);
        m_result.shear.marks.push_back({stress.value(), level});
        if (m_allowable)
            hold(Tr::tr("Strength in shear"), quantity, stress, symbol("[τ]"),
                 m_sheet.derive(symbol("[τ]"),
                                m_sheet.given(fields::shearRatio, m_beam.shearRatio) * *m_allowable,
                                Unit::Megapascal));
    }

    /// Where the width jumps. The results have the one with the largest shear stress.
    void writeJunctions() {
        const std::vector<double> levels = m_section.geometry.levels();
        Record worst;
        for (std::size_t band = m_section.isRolled() ? 2 : 1, count = 0; band + 1 < levels.size(); ++band) {
            const double level = levels[band];
            const auto [narrow, wide] = std::ranges::minmax({widthBeside(level, -1), widthBeside(level, 1)});
            if (wide - narrow < 1e-3 * wide)
                continue;
            const QString index = m_section.isRolled() ? QString() : QString::number(++count);
            const Term y = m_sheet.found(symbol("y"), std::abs(level - m_section.axis));
            m_sheet.say(Tr::tr("At %1 from the neutral axis the width jumps from %2 to %3:"),
                        {Prose::equality(symbol("y"), y.value(), Unit::Millimetre),
                         formatAmount(narrow, Unit::None), formatAmount(wide, Unit::Millimetre)});
            Record record;
            m_sheet.derive(junctionStress, largestMoment() * y / m_section.inertia, record, index);
            const Term moment = m_section.isRolled() ? flangeMoment()
                                                     : m_sheet.state(symbol("S", index), staticMoment(level),
                                                                     Unit::CubicMillimetre);
            const double inWeb = m_sheet.derive(webStress, zhuravsky(moment, narrow), record, index).value();
            m_result.shear.marks
                << QPointF(inWeb, level)
                << QPointF(m_sheet.derive(flangeStress, zhuravsky(moment, wide), record, index).value(),
                           level);
            m_result.normal.marks.push_back(normalAt(level));
            if (inWeb >= worst.valueOf(webStress).value_or(0))
                worst = std::move(record);
        }
        m_section.record.values.insert(m_section.record.values.end(), worst.values.begin(),
                                       worst.values.end());
    }

    Term flangeMoment() {
        const SectionShape& flange = m_section.geometry.shapes.back();
        const Term t = m_sheet.given(symbol("t"), flange.height);
        return m_sheet.derive(symbol("S"),
                              m_sheet.given(symbol("b"), flange.width) * t *
                                  (m_sheet.found(symbol("h"), 2 * flange.top()) - t) / 2,
                              Unit::CubicMillimetre);
    }

    struct ShearPeak {
        double level = 0;
        double moment = 0;
        double width = 1;
    };

    const Beam& m_beam;
    SectionStresses m_result;
    CrossSection& m_section;
    const Curve& m_moment;
    Term m_shear;
    Sheet& m_sheet;
    std::optional<Term> m_allowable;
    ShearPeak m_peak;
    /// What each limit allows the loads to be multiplied by.
    std::vector<Term> m_multiples;
};

} // namespace

SectionStresses checkSection(const Beam& beam, CrossSection section, Solution& solution, Sheet& sheet) {
    return StressCheck(beam, std::move(section), solution, sheet).run(solution);
}

} // namespace epure::beam
