#include "app/editor/theme/icons.h"
#include "app/editor/window/appearance.h"
#include "app/editor/window/application.h"
#include "app/editor/window/document_files.h"
#include "app/editor/window/examples.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/recovery.h"
#include "app/figures/picture/carried_fonts.h"

#include <QCommandLineParser>
#include <QIcon>
#include <QStandardPaths>

int main(int argc, char** argv) {
    using namespace epure;
    const Application application(argc, argv);
    useCarriedFonts();
    QApplication::setOrganizationName(QStringLiteral("Epure"));
    QApplication::setApplicationName(QStringLiteral("Epure"));
    QApplication::setApplicationVersion(QStringLiteral(EPURE_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("epure"));
    QApplication::setWindowIcon(icon("epure"));
    const Appearance appearance = Appearance::stored();
    applyLanguage(appearance.language);
    applyTheme(appearance.theme);

    QCommandLineParser parser;
    const QCommandLineOption language(
        QStringLiteral("lang"), Tr::tr("The language; the system's by default."), QStringLiteral("en|ru"));
    parser.addOption(language);
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(QStringLiteral("FILE"), Tr::tr("The .epure file to open."),
                                 QStringLiteral("[FILE]"));
    parser.process(application);
    if (const std::optional<Language> asked = languageFromCode(parser.value(language)))
        applyLanguage(*asked);

    MainWindow window(examples().front().load());
    window.showAsLastTime();
    if (!parser.positionalArguments().isEmpty())
        window.files().open(parser.positionalArguments().front());
    Recovery recovery(window.session(), window.files(),
                      QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          QStringLiteral("/recovery"));
    recovery.offerLeftWork(&window);
    return QApplication::exec();
}
