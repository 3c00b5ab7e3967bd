#include "core/problems/beam/cross_section.h"

namespace epure::beam {
namespace {

constexpr Quantity centroid{"centroid_y", "y_C", QT_TRANSLATE_NOOP("Epure", "Level of the centroid"),
                            Unit::Millimetre};
constexpr Quantity toTop{"y_top", QT_TRANSLATE_NOOP("Epure", "y_top"),
                         QT_TRANSLATE_NOOP("Epure", "From the neutral axis to the top"), Unit::Millimetre};
constexpr Quantity toBottom{"y_bottom", QT_TRANSLATE_NOOP("Epure", "y_bot"),
                            QT_TRANSLATE_NOOP("Epure", "From the neutral axis to the bottom"),
                            Unit::Millimetre};
constexpr Quantity topModulus{"W_top", QT_TRANSLATE_NOOP("Epure", "W_top"),
                              QT_TRANSLATE_NOOP("Epure", "Section modulus for the top fibre"),
                              Unit::CubicMillimetre};
constexpr Quantity bottomModulus{"W_bottom", QT_TRANSLATE_NOOP("Epure", "W_bot"),
                                 QT_TRANSLATE_NOOP("Epure", "Section modulus for the bottom fibre"),
                                 Unit::CubicMillimetre};

struct ShapeFigures {
    Term area;
    /// Of its centroid: from its base, and then from the common origin.
    Term level;
    /// About its own centroid.
    Term inertia;
};

ShapeFigures formulasOf(const SectionShape& shape, const Sheet& sheet) {
    const Term b = sheet.given(fields::width, shape.width);
    const Term h = sheet.given(fields::height, shape.height);
    const Term d = sheet.given(fields::shapeDiameter, shape.width);
    switch (shape.form) {
    case SectionShape::Form::Triangle:
        return {b * h / 2, h / 3, b * power(h, 3) / 36};
    case SectionShape::Form::Circle:
        return {RoundSection{d}.area(), d / 2, RoundSection{d}.inertia()};
    case SectionShape::Form::Semicircle:
        return {piValue * power(d, 2) / 8, 2 * d / (sheet.given(Symbol(), 3) * piValue),
                piValue * power(d, 4) / 128 - power(d, 4) / (sheet.given(Symbol(), 18) * piValue)};
    case SectionShape::Form::Rectangle:
        break;
    }
    return {b * h, h / 2, b * power(h, 3) / 12};
}

ShapeFigures writeShape(const SectionShape& shape, const QString& name, Sheet& sheet) {
    const QString label = types::shapes.at(static_cast<std::size_t>(shape.form))->label.translated();
    sheet.say(shape.isHole ? Tr::tr("%1 %2, a hole:") : QStringLiteral("%1 %2:"), {label, name});
    const ShapeFigures formulas = formulasOf(shape, sheet);
    Sum level;
    if (shape.y != 0)
        level.add(sheet.given(Symbol(), shape.y));
    level.add(formulas.level, shape.isFlipped);
    return {sheet.derive(symbol("A", name), formulas.area, Unit::SquareMillimetre),
            sheet.derive(symbol("y", name), level.total(), Unit::Millimetre),
            sheet.derive(symbol("I", name), formulas.inertia, Unit::QuarticMillimetre)};
}

bool hasProductOfInertia(const SectionGeometry& geometry, const std::vector<ShapeFigures>& figures,
                         const CrossSection& section) {
    double product = 0;
    for (std::size_t index = 0; const SectionShape& shape : geometry.shapes) {
        const ShapeFigures& own = figures[index++];
        product += (shape.isHole ? -1 : 1) * own.area.value() * shape.x * (own.level.value() - section.axis);
    }
    return std::abs(product) > 1e-6 * section.inertia.value();
}

} // namespace

CrossSection compositeSectionOf(const SectionInput& input, Sheet& sheet) {
    const std::vector<SectionShape>& shapes = input.composite.shapes;
    CrossSection section{.geometry = input.composite, .record = {input.id, {}, {}}};
    std::vector<ShapeFigures> figures;
    Sum area;
    Sum moment;
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        sheet.focusOn({input.owners[index].first});
        figures.push_back(writeShape(shapes[index], input.owners[index].second, sheet));
        area.add(figures.back().area, shapes[index].isHole);
        moment.add(figures.back().area * figures.back().level, shapes[index].isHole);
    }
    sheet.focusOn({input.id});
    sheet.say(Tr::tr("The area of the whole section and the level of its centroid are"));
    const Term total = sheet.derive(quantities::area, area.total(), section.record);
    const Term axis = sheet.derive(centroid, moment.total() / total, section.record);
    section.axis = axis.value();
    Sum inertia;
    for (std::size_t index = 0; index < shapes.size(); ++index)
        inertia.add(figures[index].inertia + figures[index].area * power(figures[index].level - axis, 2),
                    shapes[index].isHole);
    sheet.say(Tr::tr("By the parallel-axis rule, its moment of inertia about the neutral axis is"));
    section.inertia = sheet.derive(quantities::inertia, inertia.total(), section.record);
    sheet.say(Tr::tr("The distances to the outermost fibres, and their section moduli, are"));
    const Term above = sheet.derive(toTop, sheet.found({}, input.composite.top()) - axis, section.record);
    const Term below =
        sheet.derive(toBottom, axis - sheet.found({}, input.composite.bottom()), section.record);
    section.top = sheet.derive(topModulus, section.inertia / above, section.record);
    section.bottom = sheet.derive(bottomModulus, section.inertia / below, section.record);
    if (hasProductOfInertia(input.composite, figures, section))
        sheet.warn(Tr::tr("The upright axis is not a principal axis of this section, so the beam would bend "
                          "sideways too. The results hold only if it is kept from that."));
    return section;
}

} // namespace epure::beam
