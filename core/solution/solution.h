#pragma once

#include "core/document/document.h"
#include "core/mechanics/curve.h"

namespace epure {

/// The one description of a result. Like a field, it is known by its address.
struct Quantity {
    /// Its name in the JSON results and on the command line.
    const char* key = "";
    Text symbol{};
    Text label{};
    Unit unit = Unit::None;
};

/// What a diagram stands for, which decides its colour and whether the fibre setting turns it over.
enum class DiagramRole : std::uint8_t { Torque, Bending, Resultant, Equivalent, Shear, Axial };

struct Diagram {
    const Quantity* quantity;
    DiagramRole role;
    Curve curve;
    bool shownByDefault = true;
};

struct NamedValue {
    const Quantity* quantity;
    double value;
};

/// The results for one element.
struct Record {
    ElementId element = ElementId::Root;
    QString name;
    std::vector<NamedValue> values;

    [[nodiscard]] std::optional<double> valueOf(const Quantity& quantity) const;
};

struct RecordList {
    const char* key = "";
    std::vector<Record> records;
};

/// A table for reading: some columns of a list. It has a row for each record with a value in any of them.
struct Table {
    Text title;
    std::size_t list = 0;
    std::vector<const Quantity*> columns;
};

/// The most loaded section: the peak of one diagram.
struct CriticalSection {
    const Quantity* diagram = nullptr;
    double z = 0;
    Side side = Side::Left;
};

/// The shape of a solution for every kind of problem, in the units of the file format.
struct Solution {
    std::vector<Diagram> diagrams;
    std::vector<RecordList> lists;
    std::vector<Table> tables;
    std::optional<CriticalSection> critical;
    QStringList warnings;

    [[nodiscard]] const Diagram* diagram(QStringView key) const;
    /// A value reported for an element under this key, in whichever list.
    [[nodiscard]] std::optional<double> valueFor(ElementId element, std::string_view key) const;
};

} // namespace epure
