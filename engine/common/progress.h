#pragma once

#include <cstddef>
#include <exception>
#include <functional>

namespace airportrisk {

/// Is thrown out of a calculation that the user has cancelled.
class Cancelled : public std::exception {
public:
    const char *what() const noexcept override { return "cancelled"; }
};

/// The caller's view of a long calculation. The default reports nothing and is never cancelled.
class Progress {
public:
    Progress() = default;
    /// Takes the caller's two hooks. `isCancelled` is called from any thread, and `report` only from the one that
    /// started the calculation.
    Progress(std::function<bool()> isCancelled, std::function<void(double)> report);

    void throwIfCancelled() const;
    /// Reports how much is done, from 0 to 1, and throws Cancelled if the user has cancelled.
    void report(double fraction) const;
    /// Returns the progress of one step, whose 0 to 1 takes up `from` to `to` of this one.
    Progress part(double from, double to) const;
    /// Returns a progress that can be cancelled but reports nothing, as work inside a parallel loop needs.
    Progress silent() const { return {mIsCancelled, {}}; }

private:
    std::function<bool()> mIsCancelled;
    std::function<void(double)> mReport;
};

/// Tells whether threads may be used, which they may not in a forked process. That inherits the thread pools of OpenMP
/// and GDAL without their threads, and would wait for them for ever.
bool mayUseThreads();

/// Runs work(0) to work(count - 1) on all threads, in any order, and rethrows the first exception.
void parallelFor(std::size_t count, const Progress &progress, const std::function<void(std::size_t)> &work);

} // namespace airportrisk
