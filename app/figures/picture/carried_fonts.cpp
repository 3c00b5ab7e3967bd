#include "app/figures/picture/carried_fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace epure {

void useCarriedFonts() {
    const QDir folder(QCoreApplication::applicationDirPath() + QStringLiteral("/../share/epure/fonts"));
    const QString configuration = folder.filePath(QStringLiteral("fonts.conf"));
    if (QFile::exists(configuration) && !qEnvironmentVariableIsSet("FONTCONFIG_FILE")) {
        // Fontconfig reads the variable once. It is then unset, so that child processes do not inherit it.
        qputenv("FONTCONFIG_FILE", QFile::encodeName(configuration));
        QFontDatabase::families();
        qunsetenv("FONTCONFIG_FILE");
        return;
    }
    for (const QFileInfo& font : folder.entryInfoList({QStringLiteral("*.ttf")}))
        QFontDatabase::addApplicationFont(font.filePath());
}

} // namespace epure
