#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace epure::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool addTest(const char* file, TestFactory create);

/// Makes a test class known by the name of its file: `const bool known = registerTest<Class>(__FILE__);`
template <typename TestClass>
bool registerTest(const char* file) {
    return addTest(file, [] { return std::make_unique<TestClass>(); });
}

/// Runs the test named by the first argument, passing the rest to Qt Test; with no arguments, all of them.
[[nodiscard]] int runTests(QStringList arguments);

} // namespace epure::test
