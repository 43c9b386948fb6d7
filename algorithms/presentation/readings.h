#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// Each clause with this project's Reading of it. A test holds docs/method.md to the same words.
std::vector<std::pair<QString, QString>> readings();

} // namespace airportrisk
