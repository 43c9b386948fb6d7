#pragma once

#include "algorithms/framework/algorithm.h"
#include "engine/calibration/consequence_fit.h"

/// What every fit writes: a table of statistics, plots, and a parameter file.
namespace airportrisk {

/// Declares BASE_FILE, STATISTICS, PLOT and MODEL_FILE, and returns the last.
Declared declareFitOutputs(Declarations &add);

/// Writes the rows of STATISTICS, or drops them if that output is not wanted.
class StatisticsTable {
public:
    explicit StatisticsTable(Run &run);

    /// Adds one figure, such as the slope (`statistic`) of a line (`part`) through the accidents without outliers
    /// (`subject`).
    void add(const QString &subject, const QString &part, const char *statistic, const Estimate &estimate);
    void add(const QString &subject, const QString &part, const char *statistic, double value) {
        add(subject, part, statistic, Estimate{value});
    }

private:
    LayerWriter *mLayer = nullptr;
};

/// Records which tables a fit was made to, so that the parameter file can name its source.
class FitOrigin {
public:
    FitOrigin() = default;
    explicit FitOrigin(const Table &table) { add(table); }

    void add(const Table &table);
    /// Returns the first table's name, the number of rows in all tables, and their checksum.
    QString text() const;

private:
    QString mLabel; ///< of the first table
    std::size_t mTables = 0;
    std::size_t mRows = 0;
    QByteArray mChecksum;
};

/// A function that puts the fitted values in the tree, each marked with `source`.
using FitStorer = std::function<void(const std::string &source, ParameterTree &tree)>;

/// Writes MODEL_FILE, if that is wanted: BASE_FILE with the fitted values over it. Fails unless the calculations accept
/// it.
void writeModelFile(Run &run, const FitOrigin &origin, const FitStorer &store);

} // namespace airportrisk
