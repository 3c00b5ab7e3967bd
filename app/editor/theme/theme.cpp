#include "app/editor/theme/theme.h"

#include "app/editor/theme/icons.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleHints>
#include <QStyleOption>
#include <QToolTip>
#include <QWidget>

namespace epure {
namespace {

bool systemIsDark() {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark;
#else
    // Setting an empty palette restores the system's palette.
    QApplication::setPalette(QPalette());
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
#endif
}

/// Fusion draws outlines and the toolbar's chevron darker than the window, so they vanish in a dark theme.
class OutlinedStyle : public QProxyStyle {
public:
    OutlinedStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    [[nodiscard]] QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                                     const QWidget* widget) const override {
        return which == SP_ToolBarHorizontalExtensionButton
                   ? icon("more")
                   : QProxyStyle::standardIcon(which, option, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_FrameLineEdit) ||
            option->state.testFlag(State_HasFocus) ||
            option->palette.color(QPalette::Window).lightness() >= 128)
            return;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(element == PE_IndicatorCheckBox ? option->palette.color(QPalette::PlaceholderText)
                                                        : option->palette.color(QPalette::Mid));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
        painter->restore();
    }
};

QPalette paletteFor(bool dark) {
    const Inks inks = dark ? Inks::dark() : Inks::light();
    const QColor window = dark ? 0x262a31 : 0xf3f4f6;
    const QColor button = dark ? 0x353b44 : 0xf6f7f9;
    const QColor muted = dark ? 0x9aa3ae : 0x68717c;
    QPalette palette(button, window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, inks.line);
        palette.setColor(QPalette::Disabled, role, inks.washed(inks.line, 0.42));
    }
    palette.setColor(QPalette::Base, inks.paper);
    palette.setColor(QPalette::AlternateBase, inks.washed(inks.line, 0.04));
    palette.setColor(QPalette::PlaceholderText, muted);
    palette.setColor(QPalette::Mid, inks.washed(inks.line, 0.2));
    palette.setColor(QPalette::Highlight, dark ? 0x2f6fc4 : 0x1668dc);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, inks.selection);
    palette.setColor(QPalette::ToolTipBase, inks.paper);
    palette.setColor(QPalette::ToolTipText, inks.line);
    return palette;
}

} // namespace

void applyTheme(Theme theme) {
    const bool isDark = theme == Theme::System ? systemIsDark() : theme == Theme::Dark;
    // Native styles ignore much of a palette.
    if (!dynamic_cast<OutlinedStyle*>(QApplication::style()))
        QApplication::setStyle(new OutlinedStyle);
    const QPalette palette = paletteFor(isDark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

Inks inksOf(const QWidget& widget) {
    return Inks::on(widget.palette().color(QPalette::Active, QPalette::Base));
}

} // namespace epure
