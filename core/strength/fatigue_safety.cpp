#include "core/strength/fatigue_safety.h"

#include "core/strength/fatigue_factors.h"
#include "core/strength/fatigue_fields.h"
#include "core/strength/fatigue_quantities.h"
#include "core/strength/material_fields.h"
#include "core/strength/net_section.h"

#include <cmath>

namespace epure::fatigue {
namespace {

namespace q = quantities;

constexpr double unbounded = std::numeric_limits<double>::infinity();

Symbol nameOf(const Quantity& quantity) {
    return Symbol::of(quantity.symbol);
}

struct Stresses {
    Term sigmaAmplitude;
    Term sigmaMean;
    Term tau;
    Term tauAmplitude;
    Term tauMean;
};

Stresses findStresses(const Context& context, const NetSection& net) {
    Sheet& sheet = context.sheet;
    const Location& location = context.location;
    const auto stress = [&](const Quantity& quantity, const Term& formula) {
        return sheet.derive(nameOf(quantity), formula, Unit::Megapascal);
    };
    Stresses stresses;
    sheet.say(location.axialForce == 0 ? Tr::tr("The shaft turns, so the bending stress is fully reversed, "
                                                "with {σ_m} = 0 and the amplitude")
                                       : Tr::tr("The shaft turns, so the bending stress is fully reversed; "
                                                "the axial force adds a steady stress:"));
    stresses.sigmaAmplitude = stress(
        q::sigma, timesTenTo(sheet.found(symbol(symbols::moment), location.moment, Unit::NewtonMetre), 3) /
                      net.modulus);
    stresses.sigmaMean =
        location.axialForce == 0
            ? sheet.found(q::sigmaMean, 0)
            : stress(q::sigmaMean,
                     sheet.found(symbol(symbols::axialForce), location.axialForce, Unit::Newton) / net.area);
    if (location.torque == 0) {
        sheet.say(Tr::tr("There is no torque here, and so no shear stress."));
        return stresses;
    }
    const Term ratio = sheet.given(tauRatio, context.check.tauRatio);
    sheet.say(Tr::tr("The largest shear stress, and its amplitude and mean for %1, are"),
              {sheet.equality(Symbol::of(tauRatio.symbol), ratio.value(), Unit::None)});
    stresses.tau = stress(
        q::tau, timesTenTo(sheet.found(symbol(symbols::twisting), location.torque, Unit::NewtonMetre), 3) /
                    net.polarModulus);
    stresses.tauAmplitude = stress(q::tauAmplitude, stresses.tau * (1 - ratio) / 2);
    stresses.tauMean = stress(q::tauMean, stresses.tau * (1 + ratio) / 2);
    return stresses;
}

/// A limit over a stress, which is written only if it is bounded.
Term marginOf(Sheet& sheet, const Symbol& name, const Term& limit, const Term& stress) {
    return stress.value() == 0 ? sheet.state(name, unbounded) : sheet.derive(name, limit / stress);
}

Term combinedMargin(Sheet& sheet, const Symbol& name, const Term& bending, const Term& torsion) {
    if (std::isinf(bending.value()) || std::isinf(torsion.value()))
        return sheet.derive(name, std::isinf(bending.value()) ? torsion : bending);
    return sheet.derive(name, bending * torsion / squareRoot(power(bending, 2) + power(torsion, 2)));
}

std::optional<Problem> checkNotch(const Location& location, const Section& section, const Notch& notch) {
    if (section.raiser == Raiser::Fillet && notch.height <= 0)
        return Problem{section.id,
                       &height,
                       Tr::tr("The diameter does not change here. Move the section to a shoulder, or type "
                              "the height of one."),
                       {{section.id, &z}}};
    if (section.raiser == Raiser::Groove && 2 * notch.height >= location.diameter - location.bore)
        return Problem{section.id, &height, Tr::tr("The groove cuts through the shaft. Make it shallower.")};
    if (section.raiser == Raiser::CrossHole && section.holeDiameter > location.diameter / 2)
        return Problem{section.id, &holeDiameter,
                       Tr::tr("The hole is wider than half of the shaft. Make it smaller.")};
    return std::nullopt;
}

Record recordOf(const Location& location, const Factors& factors, const NetSection& net,
                const Stresses& stresses) {
    return {.element = {},
            .name = {},
            .values = {{&q::z, location.sections.front()->z},
                       {&q::diameter, location.diameter},
                       {&q::moment, location.moment},
                       {&q::torque, location.torque},
                       {&q::kSigma, factors.bending.concentration},
                       {&q::kTau, factors.torsion.concentration},
                       {&q::epsSigma, factors.bending.size},
                       {&q::epsTau, factors.torsion.size},
                       {&q::kSurface, factors.surface},
                       {&q::kHardening, factors.hardening},
                       {&q::kCorrosion, factors.corrosion},
                       {&q::totalSigma, factors.bending.total.value()},
                       {&q::totalTau, factors.torsion.total.value()},
                       {&q::modulus, net.modulus.value()},
                       {&q::polarModulus, net.polarModulus.value()},
                       {&q::sigma, stresses.sigmaAmplitude.value()},
                       {&q::sigmaMean, stresses.sigmaMean.value()},
                       {&q::tau, stresses.tau.value()},
                       {&q::tauAmplitude, stresses.tauAmplitude.value()},
                       {&q::tauMean, stresses.tauMean.value()}}};
}

/// Adds the factors of safety and the verdict to the record.
void judgeMargins(const Context& context, const Limits& limits, const Factors& factors,
                  const Stresses& stresses, Record& record) {
    Sheet& sheet = context.sheet;
    const ElementId id = context.location.sections.front()->id;
    const Term psiSigma = sheet.given(material::psiSigma, context.material.psiSigma);
    const Term psiTau = sheet.given(material::psiTau, context.material.psiTau);
    const bool hasMean = stresses.sigmaMean.value() != 0;
    const Term reversed = factors.bending.total * stresses.sigmaAmplitude;

    sheet.say(Tr::tr("The factors of safety against fatigue in bending and in torsion are"));
    const Term bending = marginOf(sheet, nameOf(q::bendingSafety), limits.endurance,
                                  hasMean ? reversed + psiSigma * stresses.sigmaMean : reversed);
    const Term torsion = marginOf(sheet, nameOf(q::torsionSafety), limits.shearEndurance,
                                  factors.torsion.total * stresses.tauAmplitude + psiTau * stresses.tauMean);
    sheet.say(Tr::tr("Together they give"));
    sheet.ask(true);
    const double overall = combinedMargin(sheet, nameOf(q::safety), bending, torsion).value();
    sheet.ask(false);
    const bool endures = sheet.judge({id, Tr::tr("Fatigue, section %1").arg(context.location.names()),
                                      nameOf(q::safety), overall, Bound::AtLeast, context.check.required});

    sheet.say(Tr::tr("The factors of safety against yield, in bending, in torsion and together, are"));
    const Symbol name = nameOf(q::yieldSafety);
    const Term yieldInBending =
        marginOf(sheet, name.with(QStringLiteral("σ")), limits.yield,
                 hasMean ? stresses.sigmaAmplitude + stresses.sigmaMean : stresses.sigmaAmplitude);
    const Term yieldInTorsion =
        marginOf(sheet, name.with(QStringLiteral("τ")), limits.shearYield, stresses.tau);
    const double againstYield = combinedMargin(sheet, name, yieldInBending, yieldInTorsion).value();
    const bool holds = sheet.judge({id, Tr::tr("Yield, section %1").arg(context.location.names()), name,
                                    againstYield, Bound::AtLeast, context.check.requiredYield});

    record.values.insert(record.values.end(), {{&q::bendingSafety, bending.value()},
                                               {&q::torsionSafety, torsion.value()},
                                               {&q::safety, overall},
                                               {&q::yieldSafety, againstYield}});
    record.passes = endures && holds;
}

} // namespace

std::optional<Problem> checkMaterial(const Check& check, const Material& material) {
    if (material.id == ElementId::Root)
        return Problem{check.id, nullptr, Tr::tr("The check needs a material. Add one.")};
    if (material.ultimate && material.yield)
        return std::nullopt;
    return Problem{material.id, material.ultimate ? &material::yield : &material::ultimate,
                   Tr::tr("The fatigue check needs this figure. Enter it, or choose a steel.")};
}

Limits findLimits(const Check& check, const Material& material, Sheet& sheet) {
    const auto known = [&](const Field& field, std::optional<double> value, const Term& estimate) {
        return value ? sheet.given(field, *value)
                     : sheet.derive(Symbol::of(field.symbol), estimate, Unit::Megapascal);
    };
    const Term ultimate = sheet.given(material::ultimate, material.ultimate.value_or(0));
    Limits limits;
    limits.yield = sheet.given(material::yield, material.yield.value_or(0));
    if (!material.endurance || !material.shearEndurance)
        sheet.say(Tr::tr("We estimate the endurance limits of the material from its ultimate strength:"));
    limits.endurance = known(material::endurance, material.endurance, 0.43 * ultimate);
    limits.shearEndurance =
        known(material::shearEndurance, material.shearEndurance,
              check.method == Method::Reducer ? 0.58 * limits.endurance : 0.22 * ultimate);
    if (!material.shearYield)
        sheet.say(Tr::tr("The yield strength in shear is about"));
    limits.shearYield = known(material::shearYield, material.shearYield, 0.6 * limits.yield);
    return limits;
}

std::variant<Safety, Problem> findSafety(const Context& context, const Limits& limits) {
    const Location& location = context.location;
    std::vector<Notch> notches;
    for (const Section* section : location.sections) {
        notches.push_back(notchOf(context, *section));
        if (std::optional<Problem> problem = checkNotch(location, *section, notches.back()))
            return *problem;
    }
    const Factors factors = findFactors(context, notches);
    const NetSection net = findNetSection(context, notches);
    const ElementId first = location.sections.front()->id;
    const auto cutting = std::ranges::find(location.sections, Raiser::Keyway, &Section::raiser);
    if (std::min({net.modulus.value(), net.polarModulus.value(), net.area.value()}) <= 0)
        return Problem{
            cutting == location.sections.end() ? first : (*cutting)->id, &raiser,
            Tr::tr("It leaves nothing of the section. Make the step thicker or its bore smaller.")};
    if (std::min(factors.bending.total.value(), factors.torsion.total.value()) <= 0)
        return Problem{first, &kSurface,
                       Tr::tr("With the typed factors, the total factor is not above zero. Correct them.")};
    const Stresses stresses = findStresses(context, net);
    Record record = recordOf(location, factors, net, stresses);
    judgeMargins(context, limits, factors, stresses, record);

    Safety safety{{},
                  record.valueOf(q::safety).value_or(0),
                  record.passes == true,
                  {stresses.sigmaAmplitude.value(), stresses.sigmaMean.value()},
                  {stresses.tauAmplitude.value(), stresses.tauMean.value()}};
    for (std::size_t index = 0; const Section* section : location.sections) {
        Record& own = safety.records.emplace_back(record);
        own.element = section->id;
        own.name = section->name;
        if (section->raiser == Raiser::Keyway)
            own.values.push_back({&q::keys, static_cast<double>(section->keys)});
        if (const Notch& notch = notches[index++];
            section->raiser == Raiser::Fillet || section->raiser == Raiser::Groove)
            own.values.insert(own.values.end(), {{&q::radius, notch.radius}, {&q::height, notch.height}});
    }
    return safety;
}

} // namespace epure::fatigue
