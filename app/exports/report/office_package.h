#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace epure {

/// A file of an Office Open XML package.
struct PackagePart {
    QString path;
    /// The part after "application/vnd.openxmlformats-officedocument."; empty for a picture.
    const char* contentType;
    /// The part after ".../officeDocument/2006/relationships/".
    const char* relation;
    QByteArray bytes;
};

[[nodiscard]] QByteArray xmlFile(const QString& content);
/// The id by which the main part refers to the part at this index.
[[nodiscard]] QString relationId(std::size_t index);

/// The zip file. The first part is the main one, and the others lie in or below its folder.
[[nodiscard]] QByteArray packageOf(const std::vector<PackagePart>& parts);

} // namespace epure
