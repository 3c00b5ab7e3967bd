// Feeds libFuzzer's inputs to the reader that EPURE_READER names: quantities, documents or tables.

#include "core/document/evaluator.h"
#include "core/document/format.h"
#include "core/problems/kinds.h"
#include "core/solution/solution_json.h"
#include "core/variants/table_import.h"

#include <QJsonObject>
#include <cstdlib>

namespace {

using namespace epure;

const Document& parameterised() {
    static const Document document = *parseDocument(
        R"({"format": 1, "kind": "shaft", "length": "l1", "speed": "n", "parameters": {"l1": 200, "n": "l1 * 2", "N1": 22}})");
    return document;
}

void readQuantity(const QByteArray& bytes) {
    const Result<double> value =
        Evaluator(parameterised())
            .evaluate(entryFromText(QString::fromUtf8(bytes)), {.unit = Unit::Millimetre});
    if (value && !std::isfinite(*value))
        std::abort();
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
    else if (reader == "tables")
        static_cast<void>(importVariants(bytes, parameterised()));
    else
        readDocument(bytes);
    return 0;
}
