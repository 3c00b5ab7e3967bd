#pragma once

#include "core/working/working.h"

namespace epure {

/// For labels and tooltips, which take HTML.
[[nodiscard]] inline QString htmlOf(const Symbol& symbol) {
    return QStringLiteral("<i>%1</i><sub>%2</sub>")
        .arg(symbol.base.toHtmlEscaped(), symbol.index.toHtmlEscaped());
}

[[nodiscard]] inline QString htmlOf(const Prose& prose) {
    QString html;
    for (const auto& span : prose.spans)
        html += std::holds_alternative<Symbol>(span) ? htmlOf(std::get<Symbol>(span))
                                                     : std::get<QString>(span).toHtmlEscaped();
    return html;
}

/// A tooltip that wraps, and shows the text as it is even if it looks like HTML.
[[nodiscard]] inline QString toolTipOf(const QString& text) {
    return text.isEmpty() ? text : QStringLiteral("<qt>%1</qt>").arg(text.toHtmlEscaped());
}

/// For menus and buttons, where one & marks a shortcut.
[[nodiscard]] inline QString menuTextOf(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

} // namespace epure
