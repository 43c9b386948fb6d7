#pragma once

#include <functional>

namespace airportrisk {

/// Runs the job on the main thread, waits for it, and rethrows what it throws. Returns false, without running the job,
/// if that thread does not start it within a few seconds: a script may be waiting there for this thread.
bool onMainThread(const std::function<void()> &job);

} // namespace airportrisk
