#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// A column that the user names in a parameter. It must outlive the tables that are read with it.
class ChosenField {
public:
    explicit ChosenField(const QString &header)
        : mName(header.toUtf8()),
          mKey(headerKey(header).toUtf8()), mField{mName.constData(), mKey.constData(), Quantity::Number} {}
    ChosenField(const ChosenField &) = delete;
    ChosenField &operator=(const ChosenField &) = delete;

    const Field &field() const { return mField; }

private:
    QByteArray mName;
    QByteArray mKey;
    Field mField;
};

/// Reads counts of people. Empty cells count as none, and so do the large negative codes with which CBS (Statistics
/// Netherlands) withholds a value.
class PeopleCounter {
public:
    /// Returns the count in a cell. For a cell that holds no count, it reports an error and returns 0.
    double countIn(const Row &row, const Field &field);
    /// Returns the count that a value stands for, or nothing if it is neither a count nor such a code.
    std::optional<double> countOf(double value);
    /// Warns of how many withheld and empty values there have been.
    void report(const QString &label, Findings &findings) const;

private:
    std::size_t mWithheld = 0;
    std::size_t mEmpty = 0;
};

} // namespace airportrisk
