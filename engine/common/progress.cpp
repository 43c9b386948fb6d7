#include "engine/common/progress.h"

#include <atomic>
#include <thread>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace airportrisk {

Progress::Progress(std::function<bool()> isCancelled, std::function<void(double)> report)
    : mIsCancelled(std::move(isCancelled)), mReport(std::move(report)) {}

void Progress::throwIfCancelled() const {
    if (mIsCancelled && mIsCancelled())
        throw Cancelled();
}

void Progress::report(double fraction) const {
    if (mReport)
        mReport(fraction);
    throwIfCancelled();
}

Progress Progress::part(double from, double to) const {
    if (!mReport)
        return *this;
    return {mIsCancelled, [whole = mReport, from, to](double fraction) { whole(from + fraction * (to - from)); }};
}

#ifdef _WIN32
bool mayUseThreads() {
    return true;
}
#else
namespace {
const pid_t loadingProcess = getpid();
} // namespace

bool mayUseThreads() {
    return getpid() == loadingProcess;
}
#endif

void parallelFor(std::size_t count, const Progress &progress, const std::function<void(std::size_t)> &work) {
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<std::size_t> finished{0};
    std::atomic<bool> failed{false};
    std::exception_ptr failure;
    const auto last = static_cast<std::ptrdiff_t>(count);
#pragma omp parallel for schedule(dynamic) if (mayUseThreads())
    for (std::ptrdiff_t index = 0; index < last; ++index) {
        if (failed)
            continue;
        try {
            progress.throwIfCancelled();
            work(static_cast<std::size_t>(index));
            const std::size_t done = ++finished;
            if (std::this_thread::get_id() == caller)
                progress.report(static_cast<double>(done) / static_cast<double>(count));
        } catch (...) {
            if (!failed.exchange(true))
                failure = std::current_exception();
        }
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace airportrisk
