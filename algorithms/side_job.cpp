#include "algorithms/side_job.h"

#include "algorithms/qgis_compat.h"
#include "engine/common/progress.h"

#include <QThreadPool>

#include <mutex>

namespace airportrisk {

namespace {

/// Returns a pool whose threads never end, since a CRS loses its definition with the thread that first asked for it.
QThreadPool &lastingThreads() {
    static QThreadPool *const pool = [] {
        auto *made = new QThreadPool;
        made->setExpiryTimeout(-1);
        return made;
    }();
    return *pool;
}

std::mutex waitingMutex;
int waitingThreads = 0;

} // namespace

WaitingThread::WaitingThread() {
    const std::lock_guard<std::mutex> lock(waitingMutex);
    // The limit is never lowered again, for that would end a thread and lose its CRSs.
    ++waitingThreads;
    for (QThreadPool *pool : {QThreadPool::globalInstance(), &compat::poolOfTasks()})
        if (waitingThreads >= pool->maxThreadCount() && mayUseThreads())
            pool->setMaxThreadCount(waitingThreads + 1);
}

WaitingThread::~WaitingThread() {
    const std::lock_guard<std::mutex> lock(waitingMutex);
    --waitingThreads;
}

SideJob::SideJob(std::function<void()> job) {
    const auto task = std::make_shared<std::packaged_task<void()>>(std::move(job));
    mDone = task->get_future();
    if (!mayUseThreads() || !lastingThreads().tryStart([task] { (*task)(); }))
        (*task)();
}

SideJob::~SideJob() {
    const WaitingThread waiting;
    if (mDone.valid())
        mDone.wait();
}

void SideJob::finish() {
    const WaitingThread waiting;
    mDone.get();
}

} // namespace airportrisk
