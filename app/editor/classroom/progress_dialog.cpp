#include "app/editor/classroom/progress_dialog.h"

#include <QCoreApplication>
#include <QProgressDialog>

#include <atomic>
#include <future>

namespace epure {

void withProgress(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& job) {
    QProgressDialog dialog(title, Tr::tr("Cancel"), 0, 1, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(400);
    dialog.setAutoReset(false);
    std::atomic<int> done = 0;
    std::atomic<int> total = 1;
    std::atomic<bool> isCancelled = false;
    std::future<void> running = std::async(std::launch::async, job, [&](int doneNow, int totalNow) {
        done = doneNow;
        total = totalNow;
        return !isCancelled;
    });
    while (running.wait_for(std::chrono::milliseconds(30)) != std::future_status::ready) {
        isCancelled = dialog.wasCanceled();
        if (!isCancelled) {
            dialog.setMaximum(total);
            dialog.setValue(done);
        }
        // Until the modal dialog appears, hold back user input so that it cannot reach the window.
        QCoreApplication::processEvents(dialog.isVisible() ? QEventLoop::AllEvents
                                                           : QEventLoop::ExcludeUserInputEvents);
    }
    // Rethrows any exception from the job.
    running.get();
}

} // namespace epure
