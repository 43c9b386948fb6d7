#pragma once

#include <functional>
#include <future>

namespace airportrisk {

/// Does a job on another thread, while the caller goes on. The job may use the caller's variables, since this object
/// waits for it when it goes out of scope.
class SideJob {
public:
    explicit SideJob(std::function<void()> job);
    ~SideJob();
    SideJob(const SideJob &) = delete;
    SideJob &operator=(const SideJob &) = delete;

    /// Waits for the job, and rethrows what it has thrown.
    void finish() { mDone.get(); }

private:
    std::future<void> mDone;
};

} // namespace airportrisk
