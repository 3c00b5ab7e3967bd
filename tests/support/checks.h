#pragma once

#include "tests/support/test_registry.h"

#include <QTest>

#include <cmath>
#include <optional>

/// Like QCOMPARE, within an absolute tolerance.
#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                       \
                 qPrintable(QStringLiteral(#actual " is %1, not %2")                                         \
                                .arg(actualValue, 0, 'g', 12)                                                \
                                .arg(expectedValue, 0, 'g', 12)));                                           \
    } while (false)

/// Copies the text, since the argument may refer into a temporary.
#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString wholeText = (text); /* NOLINT(performance-unnecessary-copy-initialization) */          \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText));                                           \
    } while (false)

namespace epure::test {

/// The value of an optional that the test relies on; an empty one fails the test by throwing.
template <typename Value>
[[nodiscard]] Value present(const std::optional<Value>& optional) {
    if (!optional)
        throw std::bad_optional_access();
    return *optional;
}

} // namespace epure::test
