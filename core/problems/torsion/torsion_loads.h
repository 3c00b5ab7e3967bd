#pragma once

#include "core/problems/torsion/twisted_shaft.h"

namespace epure::torsion {

/// Puts the torques into the scheme; the driver's is still unknown.
void readTorques(const Document& document, TwistedShaft& shaft, Evaluator& evaluator);

/// Writes the torques from the powers, finds the driver's torque and place, and balances a running shaft.
[[nodiscard]] std::optional<Problem> balance(const Document& document, TwistedShaft& shaft, Sheet& sheet);

void listTorques(const TwistedShaft& shaft, Solution& solution);

} // namespace epure::torsion
