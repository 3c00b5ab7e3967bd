#pragma once

#include <QApplication>

namespace epure {

/// An application that outlives an exception: the action that threw is abandoned, the user is told, and the
/// document stays open to be saved.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;

private:
    void report(const QString& reason);

    /// Allows one message at a time, since a failure in painting repeats with every frame.
    bool m_isReporting = false;
};

} // namespace epure
