#pragma once

#include "core/document/schema.h"

#include <QStringList>

namespace epure {

struct Variant {
    QString name;
    /// One for each column of its table, in the bare unit.
    QList<double> values;
    /// One for each of its table's choices: the index of the option, or of the scheme.
    QList<int> choices{};

    bool operator==(const Variant&) const = default;
};

/// A column that sets a choice of the problem or of one of its single elements. With no field it chooses the
/// scheme.
struct ChoiceColumn {
    const ElementType* owner = nullptr;
    const Field* field = nullptr;

    [[nodiscard]] bool isScheme() const { return !field; }
    bool operator==(const ChoiceColumn&) const = default;
};

/// The part of a student's code that chooses a row.
struct CodePlace {
    enum class Sign : std::uint8_t {
        DigitFromEnd,
        DigitFromStart,
        TwoLastDigits,
        Letter,
        /** The first letter of a word. */ Initial
    };

    Sign sign = Sign::DigitFromEnd;
    /// From 1.
    int number = 1;

    [[nodiscard]] bool isLetter() const { return sign == Sign::Letter || sign == Sign::Initial; }
    bool operator==(const CodePlace&) const = default;
};

/// Some of a table's columns, with a row for each digit, letter or group of them, such as «а, б, в».
struct CodeKey {
    CodePlace place{};
    QStringList columns{};
    QList<ChoiceColumn> choices{};
    QList<Variant> rows{};

    bool operator==(const CodeKey&) const = default;
};

/// Sets of values for some of the parameters. Its lists are shared between copies.
struct VariantTable {
    QStringList columns{};
    QList<Variant> rows{};
    /// The name of the variant that was last put into the parameters.
    QString chosen{};
    /// The bare unit that each column's heading gave its parameter; empty if none did.
    QList<Unit> units{};
    QList<ChoiceColumn> choices{};
    /// Used instead of rows when variants are made from codes. Each column belongs to one key.
    QList<CodeKey> keys{};

    [[nodiscard]] const Variant* find(const QString& name) const;
    [[nodiscard]] bool isEmpty() const { return rows.isEmpty() && keys.isEmpty(); }
    [[nodiscard]] bool isByCode() const { return !keys.isEmpty(); }
    /// Nothing if no column chooses the scheme.
    [[nodiscard]] std::optional<int> schemeOf(const Variant& variant) const;
    /// How many schemes it takes to follow the table.
    [[nodiscard]] int schemesNeeded() const;
    void removeColumn(const QString& parameter);

    bool operator==(const VariantTable&) const = default;
};

} // namespace epure
