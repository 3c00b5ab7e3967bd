#include "app/editor/theme/theme.h"
#include "app/editor/window/application.h"
#include "app/figures/locale/language.h"
#include "tests/support/test_registry.h"

#include <QSettings>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const epure::Application application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("EpureTests");
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    epure::applyLanguage(epure::Language::English);
    epure::applyTheme(epure::Theme::Light);
    return epure::test::runTests(QApplication::arguments());
}
