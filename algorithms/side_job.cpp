#include "algorithms/side_job.h"

#include "engine/common/progress.h"

#include <QThreadPool>

namespace airportrisk {

namespace {

/// Returns a pool whose threads never end, since a CRS loses its definition with the thread that first asked for it.
QThreadPool &lastingThreads() {
    static QThreadPool *const pool = [] {
        constexpr int leastThreads = 2; // a study prints its map and its report at once
        auto *made = new QThreadPool;
        made->setExpiryTimeout(-1);
        made->setMaxThreadCount(std::max(made->maxThreadCount(), leastThreads));
        return made;
    }();
    return *pool;
}

} // namespace

SideJob::SideJob(std::function<void()> job) {
    const auto task = std::make_shared<std::packaged_task<void()>>(std::move(job));
    mDone = task->get_future();
    if (!mayUseThreads() || !lastingThreads().tryStart([task] { (*task)(); }))
        (*task)();
}

SideJob::~SideJob() {
    if (mDone.valid())
        mDone.wait();
}

} // namespace airportrisk
