#include "core/problems/kinds.h"

#include "core/document/files.h"
#include "core/document/format.h"
#include "core/problems/shaft/shaft_kind.h"

#include <algorithm>
#include <stdexcept>

namespace epure {

std::span<const Kind* const> allKinds() {
    static const std::array kinds{&shaft::kind()};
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
    return kindOf(document).analyse(document);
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
