#include "app/cli/console.h"

#include <QFile>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace epure::cli {

bool isTerminal(std::FILE* stream) {
#ifdef _WIN32
    return _isatty(_fileno(stream)) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

bool print(std::FILE* stream, const QString& text) {
#ifdef _WIN32
    // A console reads bytes in its own code page, but takes UTF-16 as it is.
    if (isTerminal(stream) && _setmode(_fileno(stream), _O_U16TEXT) != -1)
        return std::fputws(text.toStdWString().c_str(), stream) >= 0 && std::fflush(stream) == 0;
#endif
    const QByteArray bytes = text.toUtf8();
    QFile file;
    return file.open(stream, QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush();
}

} // namespace epure::cli
