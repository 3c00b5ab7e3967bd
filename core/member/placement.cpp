#include "core/member/placement.h"

#include "core/member/member_fields.h"

namespace epure::member {
namespace {

/// A hinge may stand on a pin, but not in a wall.
bool excludeEachOther(const Part& one, const Part& other, double length) {
    const double gap = std::abs(one.z - other.z);
    if (!one.namesItsPlace() || !other.namesItsPlace() || gap >= leastSupportGap * length)
        return false;
    return one.shape == other.shape || one.shape == Shape::Wall || other.shape == Shape::Wall ||
           gap > placeTolerance(length);
}

} // namespace

void checkOnMember(double length, ElementId id, const Field& field, double z, std::vector<Problem>& problems,
                   const Notation& notation) {
    const double tolerance = placeTolerance(length);
    if (z < -tolerance)
        problems.push_back(
            {id, &field,
             Tr::tr("%1 is beyond the left end. Positions count from it: enter 0 to %2.")
                 .arg(notation.amount(z, spanLength, 8), notation.amount(length, spanLength, 8))});
    else if (z > length + tolerance)
        problems.push_back(
            {id,
             &field,
             Tr::tr("%1 is beyond the right end, which is at %2. Move the element or increase the length.")
                 .arg(notation.amount(z, spanLength, 8), notation.amount(length, spanLength, 8)),
             {{ElementId::Root, &fields::length}}});
}

void checkStretch(double length, ElementId id, double from, double to, std::vector<Problem>& problems,
                  const Notation& notation) {
    checkOnMember(length, id, fields::from, from, problems, notation);
    checkOnMember(length, id, fields::to, to, problems, notation);
    if (to <= from + placeTolerance(length))
        problems.push_back({id,
                            &fields::to,
                            Tr::tr("The load must end to the right of its start. Enter more than %1.")
                                .arg(notation.amount(from, spanLength, 8)),
                            {{id, &fields::from}}});
}

std::vector<Problem> checkPlaces(const Document& document, const Scheme& scheme) {
    std::vector<Problem> problems;
    for (auto part = scheme.parts.begin(); part != scheme.parts.end(); ++part) {
        if (part->shape == Shape::Spread)
            checkStretch(scheme.length, part->id, part->z, part->zEnd, problems, document.notation());
        else
            checkOnMember(scheme.length, part->id,
                          *document.find(part->id)->type().fieldWith(FieldRole::Position), part->z, problems,
                          document.notation());
        const auto twin = std::find_if(scheme.parts.begin(), part, [&](const Part& other) {
            return excludeEachOther(*part, other, scheme.length);
        });
        if (twin != part)
            problems.push_back({part->id,
                                &fields::z,
                                Tr::tr("%1 already stands here. Move one of the two.")
                                    .arg(titleOf(*document.find(twin->id))),
                                {{twin->id, &fields::z}}});
        const double gap = leastSupportGap * scheme.length;
        if (part->shape == Shape::Hinge &&
            std::min(std::abs(part->z), std::abs(scheme.length - part->z)) < gap)
            problems.push_back(
                {part->id, &fields::z,
                 Tr::tr("A hinge joins two parts, so it cannot stand at an end. Move it inward.")});
    }
    return problems;
}

} // namespace epure::member
