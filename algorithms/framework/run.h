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

    /// Whether the parameter has a value, given or by default.
    bool has(ParameterName name) const;
    /// Returns a number, and fails if the parameter does not allow it. The check is needed here because QGIS does not
    /// check the values in a model beforehand.
    double number(ParameterName name) const;
    /// Returns the index of the chosen option, and fails if there is no such option.
    int choice(ParameterName name) const;
    bool flag(ParameterName name) const;
    /// Returns the trimmed text. The items of a list are joined with semicolons.
    QString text(ParameterName name) const;
    /// Returns the date, or an invalid one if none is given.
    QDate date(ParameterName name) const;
    /// Returns the traffic scenario that the parameter asks for.
    WantedScenario scenario(ParameterName name = param::scenario) const;
    const std::vector<PackageAirport> &packageAirports() const { return mInputs.airports; }
    /// Returns the CRS, or an invalid one if none is given.
    QgsCoordinateReferenceSystem crs(ParameterName name) const;
    /// Returns the extent in `crs`, or nothing if none is given. Bare numbers are taken to be in `crs` already.
    std::optional<Box> extent(ParameterName name, const QgsCoordinateReferenceSystem &crs) const;

    /// Returns the layers or files of a table parameter, which must be given.
    const std::vector<TableSource> &sources(ParameterName name) const { return mInputs.tables.at(asText(name)); }
    /// Returns a clone of the layer for use on the main thread, or null if none is given.
    QgsMapLayer *mapLayer(ParameterName name) const {
        return has(name) ? mInputs.mapLayers.at(asText(name)).get() : nullptr;
    }
    const RasterSource &raster(ParameterName name) const { return mInputs.rasters.at(asText(name)); }
    /// Reads a raster of risks, if one is given.
    std::optional<RiskRaster> riskRaster(ParameterName name) {
        return has(name) ? std::optional(readRiskRaster(raster(name), findings, progress.silent())) : std::nullopt;
    }
    /// Reads the table of a parameter, which must be given. What is wrong with it goes to `findings`.
    Table table(ParameterName name, const Schema &schema) { return table(sources(name).front(), schema); }
    /// With an area, a service or database is asked for that alone.
    Table table(const TableSource &source, const Schema &schema, const std::optional<AreaOfInterest> &area = {});
    /// Reads a table that is not one of the airport's own, and keeps the rows of the run's scenario.
    Table scenarioTable(ParameterName name, const Schema &schema) {
        return narrowedToScenario(table(name, schema), scenario(), findings);
    }
    std::optional<Table> optionalTable(ParameterName name, const Schema &schema) {
        return has(name) ? std::optional(table(name, schema)) : std::nullopt;
    }
    /// Returns every file that the run reads, each under the id of its parameter.
    const std::vector<DataLocation> &filesRead() const { return mInputs.files; }
    /// Returns the file of the open project, or an empty text if it has none.
    const QString &projectFile() const { return mInputs.projectFile; }
    QgsCoordinateTransformContext transformContext() const { return mContext.transformContext(); }

    /// Returns the text with the dialog's label beside each parameter's id.
    QString labelled(const QString &text) const;
    void info(const QString &text) const { mFeedback.pushInfo(text); }
    void warn(const std::vector<Message> &warnings);
    /// Logs the notes and accounts that are new. Warnings wait for the end, where they stand together.
    void logNotes();
    /// Logs all that is left, and last the warnings, one per kind and the gravest first. It does so once, and is also
    /// for a run that fails.
    void closeLog();
    /// Ends the reading of inputs: logs the notes, and fails with all errors at once if there are any.
    void finishReading();
    /// Ends the run: commits the outputs, and returns the results.
    QVariantMap finish();

    /// If set, this is called with each table that is read, and the schema that it was read by.
    std::function<void(const TableSource &, const Schema &, const Table &)> onTableRead;
    Findings findings;
    Progress progress;
    Outputs outputs;

private:
    const QgsProcessingParameterDefinition *definition(ParameterName name) const {
        return mAlgorithm.parameterDefinition(asText(name));
    }
    /// Returns the given value with any expression worked out, or else the default.
    QVariant valueOf(ParameterName name) const;
    void logWarningsOf(const Findings &found) const;
    /// Fails if a table was read, but no reader has said what became of its rows.
    void requireAccounts() const;

    const QgsProcessingAlgorithm &mAlgorithm;
    QgsProcessingContext &mContext;
    QgsProcessingFeedback &mFeedback;
    const Inputs &mInputs;
    std::size_t mLogged = 0; ///< how many of the findings are in the log
    std::size_t mLoggedAccounts = 0;
    bool mLogIsClosed = false;
    ColumnNames mColumnNames;
    std::set<QString> mTablesRead; ///< by parameter
    std::set<QString> mLabelsRead;
};

} // namespace airportrisk
