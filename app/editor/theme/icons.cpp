#include "app/editor/theme/icons.h"

#include "app/figures/picture/inks.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace epure {
namespace {

/// The files are drawn in black and pure red, which stand for the text colour and the colour of loads.
class PaletteIcon : public QIconEngine {
public:
    explicit PaletteIcon(const char* name)
        : m_path(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name))) {}

    [[nodiscard]] QIconEngine* clone() const override { return new PaletteIcon(*this); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette palette = QApplication::palette();
        QColor line = palette.color(QPalette::Active, QPalette::WindowText);
        QColor accent = Inks::on(palette.color(QPalette::Window)).load;
        if (mode == QIcon::Disabled)
            line = accent = palette.color(QPalette::Disabled, QPalette::WindowText);
        else if (mode == QIcon::Selected)
            line = accent = palette.color(QPalette::HighlightedText);

        const QString key = m_path + line.name() + accent.name() + QString::number(size.width());
        QPixmap picture;
        if (QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(size);
        picture.fill(Qt::transparent);
        if (QFile file(m_path); file.open(QIODevice::ReadOnly)) {
            QSvgRenderer svg(file.readAll()
                                 .replace("\"black\"", '"' + line.name().toLatin1() + '"')
                                 .replace("\"red\"", '"' + accent.name().toLatin1() + '"'));
            QPainter painter(&picture);
            svg.render(&painter);
        }
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QString m_path;
};

} // namespace

QIcon icon(const char* name) {
    return QIcon(new PaletteIcon(name));
}

} // namespace epure
