// Feeds libFuzzer's inputs to the reader that EPURE_READER names: quantities, migration, documents or tables.

#include "core/document/edits.h"
#include "core/document/evaluator.h"
#include "core/document/format.h"
#include "core/document/format_1/migration.h"
#include "core/document/parameters.h"
#include "core/problems/kinds.h"
#include "core/solution/solution_json.h"
#include "core/variants/table_import.h"

#include <QJsonObject>
#include <cstdlib>

namespace {

using namespace epure;

const Document& parameterised() {
    static const Document document = *parseDocument(
        R"({"format": 2, "kind": "shaft", "length": "l1", "speed": "n", "parameters": {"l1": 200, "n": "2 с-1 + 5",
            "N1": 22, "a": "0,5 м", "q": "2 т/м", "m": "3 кг", "h": "2a", "α": "12°50'", "g": "9,8 м/с²", "P": "qa"}})");
    return document;
}

void readQuantity(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    // The length chooses the field, so that one corpus reaches them all.
    const Field field{.unit =
                          static_cast<Unit>(bytes.size() % (static_cast<int>(Unit::QuarticMillimetre) + 1))};
    Evaluator evaluator(parameterised());
    const Result<double> value = evaluator.evaluate(entryFromText(text), field);
    if (value ? !std::isfinite(*value) : value.error().message.isEmpty())
        std::abort();
    // The arrow beside a field must reverse whatever the field holds.
    if (value && text.size() < 400) {
        const Result<double> opposite = evaluator.evaluate(negated(entryFromText(text)), field);
        if (!opposite || std::abs(*opposite + *value) > 1e-9 * std::abs(*value))
            std::abort();
    }
}

void migrateFormula(const QByteArray& bytes) {
    Document old = parameterised();
    old.setParameter(QStringLiteral("x"), QString::fromUtf8(bytes));
    format_1::keepOldValues(old);
    static_cast<void>(entryForValue(old, QStringLiteral("x"), 2));
}

void readDocument(const QByteArray& bytes) {
    const Result<Document> document = parseDocument(bytes);
    if (!document)
        return;
    if (!parseDocument(serializeDocument(*document)))
        std::abort();
    if (const std::optional<Working> working = explain(*document))
        for (const Diagram& diagram : working->solution.diagrams)
            if (!std::isfinite(diagram.curve.at(working->scheme.length / 3, Side::Left)) ||
                !std::isfinite(diagram.curve.peak().value))
                std::abort();
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming,misc-use-internal-linkage): libFuzzer calls it by this name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QByteArray reader = qgetenv("EPURE_READER");
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (reader == "quantities")
        readQuantity(bytes);
    else if (reader == "migration")
        migrateFormula(bytes);
    else if (reader == "tables")
        static_cast<void>(importVariants(bytes, parameterised()));
    else
        readDocument(bytes);
    return 0;
}
