#include "core/problems/kinds.h"

#include "core/document/files.h"
#include "core/document/format.h"
#include "core/document/input_warnings.h"
#include "core/document/parameters.h"
#include "core/document/reading/scope.h"
#include "core/member/tabular_working.h"
#include "core/problems/bar/bar_kind.h"
#include "core/problems/beam/beam_kind.h"
#include "core/problems/moment_diagram/moment_diagram_kind.h"
#include "core/problems/reducer/reducer_kind.h"
#include "core/problems/rivets/rivets_kind.h"
#include "core/problems/shackle/shackle_kind.h"
#include "core/problems/shaft/shaft_kind.h"
#include "core/problems/stress/stress_kind.h"
#include "core/problems/torsion/torsion_kind.h"
#include "core/problems/weld/weld_kind.h"
#include "core/working/conclusion.h"

#include <algorithm>
#include <stdexcept>

namespace epure {

namespace {

Prose givenOf(const Document& document) {
    Prose values;
    reading::Scope scope(document);
    for (const Parameter& parameter : document.parameters()) {
        const Result<reading::Reading> read = scope.parameter(parameter.name);
        const Symbol name = symbolOfParameter(parameter.name);
        // No field has the dimension of g = 9.81 m/s², so it has no bare unit to be shown in.
        if (!read || !read->value.unit)
            values.addItem(Prose(name) +=
                           QString(QStringLiteral("\u00a0=\u00a0") + textOfEntry(parameter.entry)));
        else
            values.addItem(
                Prose::equality(name, read->value.count(), unitOfParameter(document, parameter.name), 8));
    }
    const Variant* variant = presentVariant(document);
    return variant ? Prose::of(Tr::tr("Variant %1 gives: %2."), {variant->name, values})
                   : Prose::of(Tr::tr("Given: %1."), {values});
}

Analysis calculateOn(Sheet& sheet, const Document& document) {
    for (const QString& warning : inputWarnings(document))
        sheet.warn(warning);
    return kindOf(document).calculate(document, sheet);
}

} // namespace

std::span<const Kind* const> allKinds() {
    static const std::array kinds{&shaft::kind(), &reducer::kind(),        &bar::kind(),    &torsion::kind(),
                                  &beam::kind(),  &moment_diagram::kind(), &stress::kind(), &rivets::kind(),
                                  &weld::kind(),  &shackle::kind()};
    return kinds;
}

const Kind& kindOf(const Document& document) {
    const std::span<const Kind* const> kinds = allKinds();
    const auto found = std::ranges::find(kinds, &document.schema(), &Kind::schema);
    if (found == kinds.end())
        throw std::invalid_argument("kindOf: the document's schema is not registered");
    return **found;
}

Analysis analyse(const Document& document) {
    Sheet sheet(Sheet::Mode::Silent);
    return calculateOn(sheet, document);
}

std::optional<Working> explain(const Document& document) {
    Sheet sheet(Sheet::Mode::Written);
    if (!document.parameters().empty())
        sheet.setPreamble(givenOf(document));
    const Kind& kind = kindOf(document);
    const bool isTabular = isTooLargeToWriteOut(document);
    Analysis analysis = isTabular ? analyse(document) : calculateOn(sheet, document);
    if (!analysis.solution)
        return std::nullopt;
    if (isTabular)
        writeAsTables(document, analysis.scheme, *analysis.solution, kind.method, sheet);
    conclude(*analysis.solution, sheet);
    return Working{kind.workTitle.translated(),   sheet.takeBlocks(),
                   sheet.takeDerivations(),       std::move(analysis.scheme),
                   std::move(*analysis.solution), isTabular};
}

Result<Document> parseDocument(const QByteArray& bytes) {
    std::vector<const Schema*> schemas;
    for (const Kind* kind : allKinds())
        schemas.push_back(kind->schema);
    return parseDocument(bytes, schemas);
}

Result<Document> loadDocument(const QString& path) {
    const Result<QByteArray> bytes = readFile(path, largestDocumentBytes);
    return bytes ? parseDocument(*bytes) : bytes.error();
}

} // namespace epure
