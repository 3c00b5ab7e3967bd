#include "app/editor/classroom/progress_dialog.h"

#include <QProgressDialog>

namespace epure {

void withProgress(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& job) {
    QProgressDialog dialog(title, Tr::tr("Cancel"), 0, 1, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(400);
    job([&](int done, int total) {
        dialog.setMaximum(total);
        dialog.setValue(done);
        // An unchanged value lets no event through, and a search for one variant can be long.
        if (dialog.isVisible())
            QCoreApplication::processEvents();
        return !dialog.wasCanceled();
    });
}

} // namespace epure
