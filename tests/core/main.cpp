#include "tests/support/test_registry.h"

#include <QCoreApplication>
#include <QLocale>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(QLocale::English);
    return epure::test::runTests(QCoreApplication::arguments());
}
