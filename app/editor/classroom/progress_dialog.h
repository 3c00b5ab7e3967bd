#pragma once

#include "core/variants/generator.h"

class QWidget;

namespace epure {

/// Runs a long job on another thread, with a progress dialog to cancel it. The job must not touch widgets.
void withProgress(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& job);

} // namespace epure
