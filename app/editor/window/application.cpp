#include "app/editor/window/application.h"

#include "app/figures/locale/failure.h"

#include <QMessageBox>

namespace epure {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& exception) {
        report(internalFailure(exception));
        return true;
    }
}

void Application::report(const QString& reason) {
    while (overrideCursor())
        restoreOverrideCursor();
    if (std::exchange(m_isReporting, true))
        return;
    const auto show = [this, reason] {
        auto* box = new QMessageBox(QMessageBox::Critical, applicationName(), reason, QMessageBox::Ok,
                                    activeWindow());
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        connect(box, &QObject::destroyed, this, [this] { m_isReporting = false; });
        // Not modal, so that a failure that repeats cannot keep the user from saving.
        box->setModal(false);
        box->show();
    };
    QMetaObject::invokeMethod(this, show, Qt::QueuedConnection);
}

} // namespace epure
