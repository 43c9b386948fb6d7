#pragma once

#include <boost/math/statistics/univariate_statistics.hpp>

#include <limits>
#include <vector>

namespace airportrisk {

/// Returns the median, or NaN if there are no values.
inline double medianOf(std::vector<double> values) {
    return values.empty() ? std::numeric_limits<double>::quiet_NaN() : boost::math::statistics::median(values);
}

} // namespace airportrisk
