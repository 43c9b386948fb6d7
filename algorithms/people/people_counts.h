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

/// Reads counts of people. Empty cells, and the large negative codes with which CBS withholds a value, count as none.
class PeopleCounter {
public:
    double countIn(const Row &row, const Field &field);
    /// Nothing if the value is no count and no such code.
    std::optional<double> countOf(double value);
    void report(const QString &label, Findings &findings) const;

private:
    std::size_t mWithheld = 0;
    std::size_t mEmpty = 0;
};

} // namespace airportrisk
