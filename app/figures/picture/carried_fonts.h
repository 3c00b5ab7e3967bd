#pragma once

namespace epure {

/// Makes the fonts that a package has beside the program available. Call it before any text is measured.
void useCarriedFonts();

} // namespace epure
