#pragma once

#include "core/solution/solution.h"

/// A factor has the key of the field that replaces it, which lets the form show what was found.
namespace epure::fatigue::quantities {

inline constexpr Quantity z{"z", "z", QT_TRANSLATE_NOOP("Epure", "Position"), Unit::Millimetre};
inline constexpr Quantity diameter{"d", "d", QT_TRANSLATE_NOOP("Epure", "Diameter"), Unit::Millimetre};
inline constexpr Quantity moment{"M", "M", QT_TRANSLATE_NOOP("Epure", "Resultant bending moment"),
                                 Unit::NewtonMetre};
inline constexpr Quantity torque{"T", "T", QT_TRANSLATE_NOOP("Epure", "Twisting moment"), Unit::NewtonMetre};
inline constexpr Quantity radius{"r", "r", QT_TRANSLATE_NOOP("Epure", "Radius"), Unit::Millimetre};
inline constexpr Quantity height{"t", "t", QT_TRANSLATE_NOOP("Epure", "Height or depth"), Unit::Millimetre};
inline constexpr Quantity keys{"keys", "n", QT_TRANSLATE_NOOP("Epure", "Keys"), Unit::None};
inline constexpr Quantity kSigma{"k_sigma", "K_σ", QT_TRANSLATE_NOOP("Epure", "Concentration"), Unit::None};
inline constexpr Quantity kTau{"k_tau", "K_τ", QT_TRANSLATE_NOOP("Epure", "Concentration"), Unit::None};
inline constexpr Quantity epsSigma{"eps_sigma", "ε_σ", QT_TRANSLATE_NOOP("Epure", "Size factor"), Unit::None};
inline constexpr Quantity epsTau{"eps_tau", "ε_τ", QT_TRANSLATE_NOOP("Epure", "Size factor"), Unit::None};
inline constexpr Quantity kSurface{"k_surface", "K_F", QT_TRANSLATE_NOOP("Epure", "Surface"), Unit::None};
inline constexpr Quantity kHardening{"k_hardening", "K_V", QT_TRANSLATE_NOOP("Epure", "Hardening"),
                                     Unit::None};
inline constexpr Quantity kCorrosion{"k_corrosion", QT_TRANSLATE_NOOP("Epure", "K_cor"),
                                     QT_TRANSLATE_NOOP("Epure", "Corrosion"), Unit::None};
inline constexpr Quantity totalSigma{"k_sigma_total", "K_σD", QT_TRANSLATE_NOOP("Epure", "Total factor"),
                                     Unit::None};
inline constexpr Quantity totalTau{"k_tau_total", "K_τD", QT_TRANSLATE_NOOP("Epure", "Total factor"),
                                   Unit::None};
inline constexpr Quantity modulus{"W", "W", QT_TRANSLATE_NOOP("Epure", "Section modulus"),
                                  Unit::CubicMillimetre};
inline constexpr Quantity polarModulus{"Wp", "W_p", QT_TRANSLATE_NOOP("Epure", "Section modulus"),
                                       Unit::CubicMillimetre};
inline constexpr Quantity sigma{"sigma", "σ_a", QT_TRANSLATE_NOOP("Epure", "Amplitude of the normal stress"),
                                Unit::Megapascal};
inline constexpr Quantity sigmaMean{"sigma_m", "σ_m", QT_TRANSLATE_NOOP("Epure", "Mean normal stress"),
                                    Unit::Megapascal};
inline constexpr Quantity tau{"tau", "τ_max", QT_TRANSLATE_NOOP("Epure", "Largest shear stress"),
                              Unit::Megapascal};
inline constexpr Quantity tauAmplitude{
    "tau_a", "τ_a", QT_TRANSLATE_NOOP("Epure", "Amplitude of the shear stress"), Unit::Megapascal};
inline constexpr Quantity tauMean{"tau_m", "τ_m", QT_TRANSLATE_NOOP("Epure", "Mean shear stress"),
                                  Unit::Megapascal};
inline constexpr Quantity bendingSafety{
    "S_sigma", "S_σ", QT_TRANSLATE_NOOP("Epure", "Safety against fatigue in bending"), Unit::None};
inline constexpr Quantity torsionSafety{
    "S_tau", "S_τ", QT_TRANSLATE_NOOP("Epure", "Safety against fatigue in torsion"), Unit::None};
inline constexpr Quantity safety{"S", "S", QT_TRANSLATE_NOOP("Epure", "Safety against fatigue"), Unit::None};
inline constexpr Quantity yieldSafety{"S_yield", QT_TRANSLATE_NOOP("Epure", "S_y"),
                                      QT_TRANSLATE_NOOP("Epure", "Safety against yield"), Unit::None};

} // namespace epure::fatigue::quantities
