#include "app/editor/window/appearance.h"

#include <QSettings>

#include <algorithm>

namespace epure {

Appearance Appearance::stored() {
    const QSettings settings;
    return {static_cast<Language>(std::clamp(settings.value("appearance/language").toInt(), 0,
                                             static_cast<int>(Language::Russian))),
            static_cast<Theme>(
                std::clamp(settings.value("appearance/theme").toInt(), 0, static_cast<int>(Theme::Dark)))};
}

void Appearance::store() const {
    QSettings settings;
    settings.setValue("appearance/language", static_cast<int>(language));
    settings.setValue("appearance/theme", static_cast<int>(theme));
}

} // namespace epure
