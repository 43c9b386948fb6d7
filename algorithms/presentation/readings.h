#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// Lists how this program reads the regulation where that is silent or misprinted: each clause with its Reading. A test
/// checks that docs/method.md has the same words.
std::vector<std::pair<QString, QString>> readings();

} // namespace airportrisk
