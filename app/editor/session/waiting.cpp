#include "app/editor/session/waiting.h"

#include "core/text/text.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QScopeGuard>

#include <future>

namespace epure {

void waitFor(QWidget* window, const std::function<void()>& job) {
    QProgressDialog busy(Tr::tr("Please wait…"), {}, 0, 0, window);
    busy.setMinimumDuration(1000);
    busy.setValue(0);
    QEventLoop loop;
    std::future<void> done = std::async(std::launch::async, [&] {
        const auto wake =
            qScopeGuard([&] { QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection); });
        job();
    });
    if (done.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready)
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    // Rethrows any exception from the job.
    done.get();
}

} // namespace epure
