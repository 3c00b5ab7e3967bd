#pragma once

#include "app/exports/drawing/drawing_sheet.h"

class QColor;
class QPainter;

namespace epure {

enum class DrawingFormat : std::uint8_t { Pdf, Svg, Png, Dxf };

/// By the ending of the file's name.
[[nodiscard]] std::optional<DrawingFormat> drawingFormatOf(const QString& path);

/// The painter's unit must be the millimetre.
void paintSheet(QPainter& painter, const DrawingSheet& sheet, const QColor& ink);
/// At its true size; a PNG has 300 dpi.
[[nodiscard]] Result<QByteArray> renderSheet(const DrawingSheet& sheet, DrawingFormat format);
/// AutoCAD 2000 in Windows-1251, in mm, with a layer for each kind of line.
[[nodiscard]] Result<QByteArray> dxfOf(const DrawingSheet& sheet);

} // namespace epure
