#pragma once

#include <QVariant>
#include <QVector>

#include <functional>

namespace airportrisk {

/// A table that may have millions of rows, each of them one of a few patterns with numbers of its own.
struct LongRows {
    /// Gets a number for each field that is no text, in their order. One that is not finite is NULL.
    using Visitor = std::function<void(std::size_t pattern, const double *numbers)>;

    std::vector<QVector<QVariant>> patterns; ///< whole rows, of which only the texts count
    /// Owns what it reads, for several threads may call it, until the file is closed.
    std::function<void(const Visitor &)> forEach;
};

} // namespace airportrisk
