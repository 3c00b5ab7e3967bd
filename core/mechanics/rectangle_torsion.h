#pragma once

#include <cmath>
#include <numbers>

namespace epure {

/// For a rectangle with sides h ≥ b: Wt = α·h·b² and It = β·h·b³.
struct TorsionFactors {
    double alpha;
    double beta;
};

/// By Saint-Venant's series, for `ratio` = h/b.
[[nodiscard]] inline TorsionFactors torsionFactorsOf(double ratio) {
    constexpr double pi = std::numbers::pi;
    double stiffness = 0;
    double stress = 0;
    for (int n = 199; n > 0; n -= 2) {
        stiffness += std::tanh(n * pi * ratio / 2) / std::pow(n, 5);
        stress += 1 / (n * n * std::cosh(n * pi * ratio / 2));
    }
    const double beta = (1 - 192 / std::pow(pi, 5) / ratio * stiffness) / 3;
    return {beta / (1 - 8 / (pi * pi) * stress), beta};
}

} // namespace epure
