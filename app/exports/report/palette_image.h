#pragma once

#include <QImage>

namespace epure {

/// An RGB32 picture of a few inks, with a palette of 256 colours. Large areas keep their exact colour, and
/// only smoothed edges change a little. As a PNG it is written several times faster, and is smaller.
[[nodiscard]] QImage withPalette(const QImage& image);

} // namespace epure
