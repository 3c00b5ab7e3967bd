#pragma once

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace epure {

/// The product's one translation context.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Epure)
};

/// An English text in a constant table, translated when it is shown. Mark it with QT_TRANSLATE_NOOP.
class Text {
public:
    constexpr Text() = default;
    constexpr Text(const char* source) : m_source(source) {}

    /// One that is the same in every language, even if another text with its spelling is not.
    [[nodiscard]] static constexpr Text verbatim(const char* source) {
        Text text(source);
        text.m_isVerbatim = true;
        return text;
    }

    [[nodiscard]] bool isEmpty() const { return *m_source == '\0'; }
    [[nodiscard]] std::string_view source() const { return m_source; }
    [[nodiscard]] QString translated() const {
        return m_isVerbatim ? QString::fromUtf8(m_source) : QCoreApplication::translate("Epure", m_source);
    }
    bool operator==(const Text& other) const { return std::string_view(m_source) == other.m_source; }

private:
    const char* m_source = "";
    bool m_isVerbatim = false;
};

/// A letter with a subscript.
struct Symbol {
    QString base{};
    QString index{};

    /// From a text such as "M_eq". Only one with an index is translated: a lone h, m or N would turn into a
    /// unit.
    [[nodiscard]] static Symbol of(Text spelling) {
        return parse(spelling.source().find('_') == std::string_view::npos
                         ? QString::fromUtf8(QByteArrayView(spelling.source()))
                         : spelling.translated());
    }
    [[nodiscard]] static Symbol parse(const QString& text) {
        const qsizetype mark = text.indexOf(u'_');
        return mark < 0 ? Symbol{text} : Symbol{text.left(mark), text.mid(mark + 1)};
    }

    [[nodiscard]] Symbol with(const QString& furtherIndex) const { return {base, index + furtherIndex}; }
    [[nodiscard]] QString plain() const { return base + index; }
    bool operator==(const Symbol&) const = default;
};

} // namespace epure
