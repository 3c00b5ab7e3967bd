#include "app/exports/report/palette_image.h"

#include <QHash>
#include <algorithm>
#include <cstring>
#include <numeric>
#include <span>
#include <vector>

namespace epure {
namespace {

/// Pixels of one colour, side by side in a row.
struct ColourRun {
    std::uint32_t length;
    std::uint32_t colour;
};

struct CountedColour {
    QRgb value;
    std::size_t pixels = 0;
};

struct Runs {
    std::vector<ColourRun> all;
    /// `ColourRun::colour` is an index into this list.
    std::vector<CountedColour> colours;
};

Runs runsOf(const QImage& image) {
    Runs runs;
    QHash<QRgb, std::uint32_t> known;
    const auto width = static_cast<std::size_t>(image.width());
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(reinterpret_cast<const QRgb*>(image.constScanLine(y)), width);
        for (std::size_t x = 0; x < width;) {
            const QRgb value = row[x];
            const std::size_t start = x++;
            // Most runs are long, and whole blocks compare much faster than pixels.
            constexpr std::size_t block = 8;
            while (x + block <= width && std::memcmp(&row[x - 1], &row[x], block * sizeof(QRgb)) == 0)
                x += block;
            while (x < width && row[x] == value)
                ++x;
            auto entry = known.constFind(value);
            if (entry == known.constEnd()) {
                entry = known.insert(value, static_cast<std::uint32_t>(runs.colours.size()));
                runs.colours.push_back({value});
            }
            runs.colours[*entry].pixels += x - start;
            runs.all.push_back({static_cast<std::uint32_t>(x - start), *entry});
        }
    }
    return runs;
}

bool areClose(QRgb one, QRgb other, int tolerance) {
    return std::abs(qGreen(one) - qGreen(other)) <= tolerance &&
           std::abs(qRed(one) - qRed(other)) <= tolerance && std::abs(qBlue(one) - qBlue(other)) <= tolerance;
}

struct Palette {
    QList<QRgb> colours;
    /// For each colour of the picture, the index of its palette colour.
    std::vector<uchar> indices;
};

/// Keeps the commonest colours exactly, then adds each colour that is not close to one already kept.
Palette paletteOf(const std::vector<CountedColour>& colours) {
    constexpr qsizetype size = 256;
    constexpr qsizetype exact = 24;
    std::vector<std::size_t> order(colours.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) { return colours[index].pixels; });
    for (int tolerance = 6;; tolerance += 4) {
        Palette palette{{}, std::vector<uchar>(colours.size())};
        const QList<QRgb>& taken = palette.colours;
        for (auto index = order.begin(); index != order.end() && taken.size() <= size; ++index) {
            const QRgb value = colours[*index].value;
            const auto close = taken.size() < exact
                                   ? taken.end()
                                   : std::ranges::find_if(
                                         taken, [&](QRgb each) { return areClose(each, value, tolerance); });
            palette.indices[*index] = static_cast<uchar>(close - taken.begin());
            if (close == taken.end())
                palette.colours.push_back(value);
        }
        if (taken.size() <= size)
            return palette;
    }
}

} // namespace

QImage withPalette(const QImage& image) {
    const Runs runs = runsOf(image);
    const Palette palette = paletteOf(runs.colours);
    QImage indexed(image.size(), QImage::Format_Indexed8);
    indexed.setColorTable(palette.colours);
    auto run = runs.all.begin();
    for (int y = 0; y < image.height(); ++y)
        for (uchar *pixel = indexed.scanLine(y), *end = pixel + image.width(); pixel != end; ++run)
            pixel = std::fill_n(pixel, run->length, palette.indices[run->colour]);
    return indexed;
}

} // namespace epure
