#pragma once

#include "app/figures/plots/figure_layout.h"

#include <QObject>

namespace epure {

class DocumentFiles;
class Session;
class ViewOptions;

/// Sends the figure to a file or the clipboard. `diagram` picks one diagram; null means the scheme with all
/// shown diagrams. Does nothing while the input cannot be solved.
class PictureExporter : public QObject {
    Q_OBJECT

public:
    PictureExporter(const Session& session, ViewOptions& options, const DocumentFiles& files,
                    QWidget* window);

    void askAndSave(const Quantity* diagram = nullptr);
    void copy(const Quantity* diagram = nullptr);
    void askForSize();

signals:
    void noticed(const QString& notice);

private:
    [[nodiscard]] FigureContent contentOf(const Quantity* diagram) const;

    const Session& m_session;
    ViewOptions& m_options;
    const DocumentFiles& m_files;
    QWidget* m_window;
};

} // namespace epure
