#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// Risk levels from a text such as "1e-5, 1e-6", "10^-6" or "2,5e-6; 1e-6": highest first, each once. Fails, naming
/// `parameter`, on anything else.
std::vector<double> parseLevels(const QString &text, const QString &parameter);

} // namespace airportrisk
