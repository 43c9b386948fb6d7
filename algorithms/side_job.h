#pragma once

#include <functional>
#include <future>

namespace airportrisk {

/// Hold one while an algorithm's thread only waits. It sees to it that the pools of Qt and QGIS have a thread that does
/// not. Large pictures are converted there and legends are filtered, which would otherwise never get their turn.
class WaitingThread {
public:
    WaitingThread();
    ~WaitingThread();
    WaitingThread(const WaitingThread &) = delete;
    WaitingThread &operator=(const WaitingThread &) = delete;
};

/// Does a job on another thread, while the caller goes on. The job may use the caller's variables, since this object
/// waits for it when it goes out of scope.
class SideJob {
public:
    explicit SideJob(std::function<void()> job);
    ~SideJob();
    SideJob(const SideJob &) = delete;
    SideJob &operator=(const SideJob &) = delete;

    /// Waits for the job, and rethrows what it has thrown.
    void finish();

private:
    std::future<void> mDone;
};

} // namespace airportrisk
