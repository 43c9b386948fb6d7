#include "algorithms/layers/project/main_thread.h"
#include "algorithms/side_job.h"

#include <QCoreApplication>
#include <QThread>

#include <atomic>
#include <chrono>
#include <future>

namespace airportrisk {

bool onMainThread(const std::function<void()> &job) {
    if (QThread::currentThread() == QCoreApplication::instance()->thread()) {
        job();
        return true;
    }
    constexpr std::chrono::seconds patience(5);
    // Whichever thread sets this first decides: the main one runs the job, or this one gives up.
    const auto isTaken = std::make_shared<std::atomic<bool>>(false);
    const auto task = std::make_shared<std::packaged_task<void()>>(job);
    std::future<void> done = task->get_future();
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [isTaken, task] {
            if (!isTaken->exchange(true))
                (*task)();
        },
        Qt::QueuedConnection);
    const WaitingThread waiting;
    if (done.wait_for(patience) != std::future_status::ready && !isTaken->exchange(true))
        return false;
    done.get();
    return true;
}

} // namespace airportrisk
