#pragma once

#include <QObject>

#include <chrono>
#include <functional>
#include <future>
#include <utility>

namespace epure {

/// Computes a view's contents on another thread. A quick result is delivered before `start` returns, so a
/// small problem never flickers. A slow result is delivered later, and only for the newest request.
template <typename Value>
class BackgroundJob : private QObject {
public:
    explicit BackgroundJob(std::function<void(const Value&)> deliver) : m_deliver(std::move(deliver)) {}

    /// The job must own all that it reads.
    void start(std::function<Value()> job) {
        m_next = std::move(job);
        if (!m_running.valid())
            runNext();
    }
    [[nodiscard]] bool isBusy() const { return m_running.valid(); }

protected:
    void timerEvent(QTimerEvent* /*event*/) override {
        if (m_running.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
            killTimer(m_timer);
            finish();
        }
    }

private:
    void runNext() {
        constexpr std::chrono::milliseconds patience(50);
        m_running = std::async(std::launch::async, std::exchange(m_next, {}));
        if (m_running.wait_for(patience) == std::future_status::ready)
            finish();
        else
            m_timer = startTimer(patience / 2);
    }

    void finish() {
        const Value value = m_running.get();
        if (m_next)
            runNext();
        else
            m_deliver(value);
    }

    std::function<void(const Value&)> m_deliver;
    std::function<Value()> m_next;
    std::future<Value> m_running;
    int m_timer = 0;
};

} // namespace epure
