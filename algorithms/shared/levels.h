#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// Reads risk levels from a text such as "1e-5, 1e-6", "10^-6" or "2,5e-6; 1e-6", and returns them highest first, each
/// once. It fails on anything else, naming `parameter`.
std::vector<double> parseLevels(const QString &text, const QString &parameter);

} // namespace airportrisk
