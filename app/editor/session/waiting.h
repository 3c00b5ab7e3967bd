#pragma once

#include <functional>

class QWidget;

namespace epure {

/// Runs a job on another thread; the job must not touch widgets. Meanwhile the window repaints and shows that
/// it is busy. Input is held back, so the document cannot change during the job.
void waitFor(QWidget* window, const std::function<void()>& job);

} // namespace epure
