#pragma once

#include "algorithms/framework/column_names.h"
#include "algorithms/framework/inputs.h"
#include "algorithms/framework/outputs.h"
#include "algorithms/scenario/scenario_choice.h"
#include "algorithms/tables/table.h"
#include "engine/geometry/point.h"

#include <qgsprocessingfeedback.h>
#include <set>

namespace airportrisk {

/// One execution of an algorithm: its parameters' values, its findings, its progress and its outputs.
class Run {
public:
    Run(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
        QgsProcessingFeedback &feedback, const Inputs &inputs);

    bool has(ParameterName name) const;
    /// These fail for a value that the parameter does not allow; models are not checked beforehand.
    double number(ParameterName name) const;
    int choice(ParameterName name) const;
    bool flag(ParameterName name) const;
    QString text(ParameterName name) const;
    /// Invalid if it is not given.
    QDate date(ParameterName name) const;
    WantedScenario scenario(ParameterName name = param::scenario) const;
    const std::vector<PackageAirport> &packageAirports() const { return mInputs.airports; }
    /// Invalid if it is not given.
    QgsCoordinateReferenceSystem crs(ParameterName name) const;
    std::optional<Box> extent(ParameterName name, const QgsCoordinateReferenceSystem &crs) const;

    const std::vector<TableSource> &sources(ParameterName name) const { return mInputs.tables.at(asText(name)); }
    /// A copy, for the main thread; null if it is not given.
    QgsMapLayer *mapLayer(ParameterName name) const {
        return has(name) ? mInputs.mapLayers.at(asText(name)).get() : nullptr;
    }
    const RasterSource &raster(ParameterName name) const { return mInputs.rasters.at(asText(name)); }
    std::optional<RiskRaster> riskRaster(ParameterName name) {
        return has(name) ? std::optional(readRiskRaster(raster(name), findings, progress.silent())) : std::nullopt;
    }
    Table table(ParameterName name, const Schema &schema) { return table(sources(name).front(), schema); }
    Table table(const TableSource &source, const Schema &schema);
    /// The rows of the run's scenario, for a table that is not one of the airport's own.
    Table scenarioTable(ParameterName name, const Schema &schema) {
        return narrowedToScenario(table(name, schema), scenario(), findings);
    }
    std::optional<Table> optionalTable(ParameterName name, const Schema &schema) {
        return has(name) ? std::optional(table(name, schema)) : std::nullopt;
    }
    /// The file of the open project; empty if it has none.
    const QString &projectFile() const { return mInputs.projectFile; }
    QgsCoordinateTransformContext transformContext() const { return mContext.transformContext(); }

    /// With the dialog's label beside each parameter's id.
    QString labelled(const QString &text) const;
    void info(const QString &text) const { mFeedback.pushInfo(text); }
    void warn(const std::vector<Message> &warnings);
    /// Logs the notes and warnings that are new.
    void logFindings();
    /// The end of reading: logs the findings, and fails with all errors at once.
    void finishReading();
    /// The end of the run: commits the outputs, and returns the results.
    QVariantMap finish();

    std::function<void(const Table &)> onTableRead;
    Findings findings;
    Progress progress;
    Outputs outputs;

private:
    const QgsProcessingParameterDefinition *definition(ParameterName name) const {
        return mAlgorithm.parameterDefinition(asText(name));
    }
    /// The given value with any expression worked out, or else the default.
    QVariant valueOf(ParameterName name) const;
    void log(const Finding &finding) const;
    void logOverflow() const;

    const QgsProcessingAlgorithm &mAlgorithm;
    QgsProcessingContext &mContext;
    QgsProcessingFeedback &mFeedback;
    const Inputs &mInputs;
    std::size_t mLogged = 0;
    ColumnNames mColumnNames;
    std::set<QString> mTablesRead; ///< by parameter
};

} // namespace airportrisk
