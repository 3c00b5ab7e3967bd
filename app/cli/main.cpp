#include "app/cli/command_line.h"
#include "app/cli/console.h"
#include "app/figures/picture/carried_fonts.h"

#include <QApplication>

int main(int argc, char** argv) {
#ifndef Q_OS_WIN
    // Plots are widgets, but must work without a display. Windows always has a display, and has no
    // fonts on the offscreen platform.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    // Standard error is for messages about the input, not for Qt's warnings about the desktop.
    qputenv("QT_LOGGING_RULES", "*.warning=false");
    const QApplication application(argc, argv);
    epure::useCarriedFonts();
    using epure::cli::print;
    const epure::cli::Outcome outcome = epure::cli::runCommandLine(QApplication::arguments());
    print(stderr, outcome.errors);
    return static_cast<int>(print(stdout, outcome.output) ? outcome.status : epure::cli::ExitStatus::Failed);
}
