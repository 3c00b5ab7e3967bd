#include "core/document/files.h"

#include "core/text/text.h"

#include <QDir>
#include <QFile>
#include <QSaveFile>

namespace epure {

Result<QByteArray> readFile(const QString& path, qint64 sizeLimit) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Error{Tr::tr("Cannot read “%1”: %2").arg(QDir::toNativeSeparators(path), file.errorString())};
    QByteArray bytes = file.read(sizeLimit + 1);
    if (bytes.size() > sizeLimit)
        return Error{Tr::tr("“%1” is larger than %2 MB, which is more than Epure reads.")
                         .arg(QDir::toNativeSeparators(path), QString::number(sizeLimit >> 20))};
    return bytes;
}

std::optional<Error> writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Flush first: in Qt 6.4, commit() misses a failed write of its buffer and would leave a truncated file.
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() && file.commit())
        return std::nullopt;
    return Error{Tr::tr("Cannot write “%1”: %2").arg(QDir::toNativeSeparators(path), file.errorString())};
}

} // namespace epure
