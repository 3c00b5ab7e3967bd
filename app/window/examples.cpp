#include "app/window/examples.h"

#include "core/problems/kinds.h"

namespace epure {

Document Example::load() const {
    Document document = *loadDocument(QStringLiteral(":/examples/%1.epure").arg(QLatin1String(name)));
    document.root().setName(title.translated());
    return document;
}

std::span<const Example> examples() {
    static constexpr std::array all{
        Example{"three-gears", QT_TRANSLATE_NOOP("Epure", "Shaft with three gears")},
        Example{"three-gears-checked",
                QT_TRANSLATE_NOOP("Epure", "Shaft with three gears: diameters and fatigue")},
        Example{"three-gears-variants", QT_TRANSLATE_NOOP("Epure", "Shaft with three gears: 30 variants")},
        Example{"reducer", QT_TRANSLATE_NOOP("Epure", "Reducer shaft and its drawing")},
        Example{"helical-gear", QT_TRANSLATE_NOOP("Epure", "Reducer shaft with a helical gear")},
        Example{"pulley-bevel-sprocket", QT_TRANSLATE_NOOP("Epure", "Pulley, bevel gear and sprocket")},
        Example{"three-bearings", QT_TRANSLATE_NOOP("Epure", "Line shaft on three bearings")},
        Example{"spread-load", QT_TRANSLATE_NOOP("Epure", "Conveyor drum under a spread load")},
    };
    return all;
}

} // namespace epure
