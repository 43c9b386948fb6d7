#pragma once

#include <QVariant>
#include <QVector>

#include <functional>

namespace airportrisk {

/// Describes a table that may have millions of rows without holding them. Each row takes its texts from one of a few
/// patterns, and has numbers of its own.
struct LongRows {
    /// Receives one row: the index of its pattern, and a number for each field that is no text, in the order of the
    /// fields. A number that is not finite stands for NULL.
    using Visitor = std::function<void(std::size_t pattern, const double *numbers)>;

    std::vector<QVector<QVariant>> patterns; ///< whole rows, of which only the texts count
    /// Calls the visitor for each row. It must own what it reads, since several threads may call it at once until the
    /// file is closed.
    std::function<void(const Visitor &)> forEach;
};

} // namespace airportrisk
