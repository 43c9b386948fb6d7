#pragma once

#include <functional>

namespace airportrisk {

/// Runs the job on the main thread and rethrows what it throws. False, with the job not run, if that thread does not
/// come to it: a script may be waiting there for this one.
bool onMainThread(const std::function<void()> &job);

} // namespace airportrisk
