#include "core/problems/beam/beam.h"

#include "core/member/placement.h"

namespace epure::beam {
namespace {

/// With walls and hinges, the solver's time grows with the cube of their number.
constexpr std::ptrdiff_t mostRestraints = 200;
constexpr std::size_t mostShapes = 50;

std::optional<Part> readBeamPart(const Element& element, Evaluator& evaluator) {
    constexpr std::array shapes{
        std::pair{&types::pin, Shape::Bearing}, std::pair{&types::roller, Shape::Bearing},
        std::pair{&member::wall, Shape::Wall},  std::pair{&types::hinge, Shape::Hinge},
        std::pair{&types::force, Shape::Force}, std::pair{&types::couple, Shape::Couple}};
    if (&element.type() == &types::spread)
        return member::readSpread(element, fields::q1, fields::q2, evaluator);
    for (const auto& [type, shape] : shapes) {
        std::optional<Part> part =
            type == &element.type() ? member::readPart(element, shape, evaluator) : std::nullopt;
        if (!part)
            continue;
        part->force.y = evaluator.numberOrZero(element, fields::fy);
        part->moment.x = evaluator.numberOrZero(element, fields::couple);
        part->side = Evaluator::choice<Side>(element, fields::side).value_or(Side::Right);
        part->takesThrust = type == &types::pin;
        return part;
    }
    return std::nullopt;
}

SectionShape readShape(const Element& element, SectionShape::Form form, Evaluator& evaluator) {
    const auto number = [&](const Field& field) { return evaluator.numberOrZero(element, field); };
    const double diameter = number(fields::shapeDiameter);
    return {form,
            diameter + number(fields::shapeWidth),
            (form == SectionShape::Form::Semicircle ? diameter / 2 : diameter) + number(fields::shapeHeight),
            number(fields::offset),
            number(fields::level),
            Evaluator::flag(element, fields::flip),
            Evaluator::flag(element, fields::hole)};
}

void checkComposite(const Document& document, const SectionInput& section, Evaluator& evaluator) {
    const SectionGeometry& geometry = section.composite;
    if (geometry.shapes.size() > mostShapes)
        return evaluator.report(
            {section.id, nullptr, Tr::tr("A section can have at most %1 figures.").arg(mostShapes)});
    if (const auto pair = geometry.overlap()) {
        const ElementId other = section.owners[pair->first].first;
        evaluator.report(
            {section.owners[pair->second].first,
             &fields::level,
             Tr::tr("It overlaps another figure (%1). Move one of the two, or mark this one as a hole.")
                 .arg(titleOf(*document.find(other))),
             {{other, &fields::level}}});
    } else if (const std::optional<std::size_t> hole = geometry.strayHole()) {
        evaluator.report({section.owners[*hole].first, &fields::level,
                          Tr::tr("The hole reaches outside the material. Move it or make it smaller.")});
    } else if (const double below = geometry.bottom() - 1;
               geometry.momentAbove(below, below) <=
               1e-9 * geometry.shapes.front().width * geometry.shapes.front().height) {
        evaluator.report({section.id, nullptr, Tr::tr("The holes leave no material. Make them smaller.")});
    }
}

SectionInput readSection(const Document& document, const Element& element, Evaluator& evaluator) {
    const auto number = [&](const Field& field) { return evaluator.numberOrZero(element, field); };
    SectionInput section{element.id(),
                         Evaluator::choice<Profile>(element, fields::profile),
                         element.uses(fields::number) ? textOfEntry(element.entry(fields::number)).trimmed()
                                                      : QString(),
                         number(fields::diameter),
                         evaluator.number(element, fields::tubeRatio).value_or(0),
                         number(fields::barWidth),
                         number(fields::barHeight),
                         number(fields::aspect),
                         number(fields::ownInertia)};
    for (const Element& shape : document.elements()) {
        if (const auto form = std::ranges::find(types::shapes, &shape.type()) - types::shapes.begin();
            form < std::ssize(types::shapes)) {
            section.composite.shapes.push_back(
                readShape(shape, static_cast<SectionShape::Form>(form), evaluator));
            section.owners.emplace_back(shape.id(), shape.name());
        }
    }
    if (!evaluator.problems().empty())
        return section;
    const auto ways = std::ranges::count(
        std::array{section.profile.has_value(), !section.owners.empty(), section.inertia > 0}, true);
    if (ways != 1)
        evaluator.report({section.id, &fields::profile,
                          Tr::tr("Give the section in exactly one way: choose a profile, add figures, or "
                                 "enter its moment of inertia.")});
    else if (!section.owners.empty())
        checkComposite(document, section, evaluator);
    return section;
}

void readLimits(const Element& design, Beam& beam, Evaluator& evaluator) {
    beam.sizing = readSizing(&design, beam.material, evaluator);
    beam.shearRatio = evaluator.numberOrZero(design, fields::shearRatio);
    const std::optional<double> tension = evaluator.number(design, fields::allowableTension);
    const std::optional<double> compression = evaluator.number(design, fields::allowableCompression);
    if (tension && compression)
        beam.brittle = {*tension, *compression, Evaluator::choice<int>(design, fields::orient) == 1};
    else if (tension || compression)
        evaluator.report(
            {design.id(), tension ? &fields::allowableCompression : &fields::allowableTension,
             Tr::tr("A brittle material needs its allowable stresses both in tension and in compression.")});
}

void checkBeam(const Document& document, Beam& beam, Evaluator& evaluator) {
    const std::vector<Part>& parts = beam.scheme.parts;
    for (Problem& problem : member::checkPlaces(document, beam.scheme))
        evaluator.report(std::move(problem));
    if (std::ranges::count_if(parts, &Part::namesItsPlace) > mostRestraints)
        evaluator.report({ElementId::Root, nullptr,
                          Tr::tr("A beam can have at most %1 supports and hinges.").arg(mostRestraints)});
    if (beam.section && !beam.steps.empty())
        evaluator.report({beam.section->id, nullptr,
                          Tr::tr("A beam has either one cross-section or steps of rigidity. Delete the "
                                 "section or the steps.")});
    if (beam.section && beam.section->isSized() && !beam.sizing.allowable && !beam.brittle)
        evaluator.report({beam.section->id,
                          &fields::profile,
                          Tr::tr("Enter its size, or give an allowable stress to have it chosen."),
                          {{beam.sizing.id, &design::allowable}}});
    for (const Part& couple : parts) {
        const auto isUnder = [&](const Part& hinge) {
            return hinge.shape == Shape::Hinge &&
                   std::abs(hinge.z - couple.z) <= placeTolerance(beam.scheme.length);
        };
        if (couple.shape == Shape::Couple && isEmpty(document.find(couple.id)->entry(fields::side)) &&
            std::ranges::any_of(parts, isUnder))
            beam.doubtfulCouples.push_back(couple.name);
    }
}

} // namespace

Beam readBeam(const Document& document, Evaluator& evaluator) {
    evaluator.checkParameters();
    Beam beam;
    beam.scheme.length = evaluator.numberOrZero(document.root(), fields::length);
    for (const Element& element : document.elements())
        if (const std::optional<Part> part = readBeamPart(element, evaluator))
            beam.scheme.parts.push_back(*part);
    beam.material = readMaterial(document, evaluator);
    beam.steps = member::readSteps(document, evaluator, beam.material, {.length = beam.scheme.length});
    for (const member::Step& step : beam.steps)
        if (step.to > step.from)
            beam.scheme.steps.push_back(step.outline(document.notation()));
    if (const Element* design = document.first(types::sizing))
        readLimits(*design, beam, evaluator);
    if (const Element* section = document.first(types::section))
        beam.section = readSection(document, *section, evaluator);
    if (evaluator.problems().empty())
        checkBeam(document, beam, evaluator);
    return beam;
}

} // namespace epure::beam
