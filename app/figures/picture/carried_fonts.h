#pragma once

namespace epure {

/// Loads the fonts that are packaged with the program. Call it before any text is measured.
void useCarriedFonts();

} // namespace epure
