#pragma once

#include "algorithms/framework/algorithm.h"
#include "engine/calibration/consequence_fit.h"

/// What every fit writes: a table of statistics, plots, and a parameter file.
namespace airportrisk {

/// BASE_FILE, STATISTICS, PLOT and MODEL_FILE, which is returned.
Declared declareFitOutputs(Declarations &add);

/// Adds rows to STATISTICS, if that is wanted.
class StatisticsTable {
public:
    explicit StatisticsTable(Run &run);

    void add(const QString &airportScenario, const QString &part, const char *statistic, const Estimate &estimate);
    void add(const QString &airportScenario, const QString &part, const char *statistic, double value) {
        add(airportScenario, part, statistic, Estimate{value});
    }

private:
    LayerWriter *mLayer = nullptr;
};

/// The tables that a fit was made to.
class FitOrigin {
public:
    FitOrigin() = default;
    explicit FitOrigin(const Table &table) { add(table); }

    void add(const Table &table);
    /// The first table's name, the rows of all, and their checksum.
    QString text() const;

private:
    QString mLabel;
    std::size_t mTables = 0;
    std::size_t mRows = 0;
    QByteArray mChecksum;
};

/// Puts the fitted values in the tree, each with this source.
using FitStorer = std::function<void(const std::string &source, ParameterTree &tree)>;

/// Writes MODEL_FILE, if that is wanted: BASE_FILE with the fitted values over it. Fails unless the calculations accept
/// it.
void writeModelFile(Run &run, const FitOrigin &origin, const FitStorer &store);

} // namespace airportrisk
