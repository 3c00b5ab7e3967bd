#pragma once

#include "core/classroom/slips.h"

namespace epure {

struct Marking {
    enum class Mark : std::uint8_t { Right, Wrong, Unreadable };

    Mark mark = Mark::Right;
    std::optional<Diagnosis> diagnosis{};
};

/// Marks what a student has typed for some of the steps, by their indices. `tolerance` is in percent. A bare
/// number is in the notation's unit.
[[nodiscard]] std::map<std::size_t, Marking> markAnswers(const std::vector<Derivation>& steps,
                                                         const std::map<std::size_t, QString>& answers,
                                                         double tolerance, const Notation& notation = {});

} // namespace epure
