#include "tests/support/test_registry.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace epure::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool addTest(const char* file, TestFactory create) {
    return registry().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), std::move(create)).second;
}

int runTests(QStringList arguments) {
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registry().contains(wanted)) {
        qCritical("No test is registered as %s", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, create] : registry())
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(create().get(), arguments);
    return failures > 0 ? 1 : 0;
}

} // namespace epure::test
