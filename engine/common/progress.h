#pragma once

#include <cstddef>
#include <exception>
#include <functional>

namespace airportrisk {

class Cancelled : public std::exception {
public:
    const char *what() const noexcept override { return "cancelled"; }
};

/// The caller's view of a long calculation. The default reports nothing and is never cancelled.
class Progress {
public:
    Progress() = default;
    /// `isCancelled` is called from any thread, `report` only from the one that started the calculation.
    Progress(std::function<bool()> isCancelled, std::function<void(double)> report);

    void throwIfCancelled() const;
    void report(double fraction) const;
    /// The stretch of this progress that one step takes up.
    Progress part(double from, double to) const;
    /// For work inside a parallel loop, which may be cancelled but must not report.
    Progress silent() const { return {mIsCancelled, {}}; }

private:
    std::function<bool()> mIsCancelled;
    std::function<void(double)> mReport;
};

/// False in a forked process: it inherits the thread pools of OpenMP and GDAL without their threads, and would wait for
/// them for ever.
bool mayUseThreads();

/// Runs work(0) to work(count - 1) on all threads, in any order, and rethrows the first exception.
void parallelFor(std::size_t count, const Progress &progress, const std::function<void(std::size_t)> &work);

} // namespace airportrisk
