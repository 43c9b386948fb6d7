#include "algorithms/layers/output/raster_writer.h"
#include "algorithms/risk/airport_settings.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airport_tables.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/tables/findings/warning_groups.h"
#include "engine/risk/individual_risk.h"

#include <QDir>
#include <QRegularExpression>
#include <qgsexception.h>

namespace airportrisk {

namespace param {
constexpr ParameterName summary{"SUMMARY"};
constexpr ParameterName rasters{"RASTERS"};
constexpr ParameterName succeeded{"SUCCEEDED"};
} // namespace param

namespace {

/// What is kept of one airport's calculation until the layers of all airports are written.
struct AirportResult {
    QString name;
    QString scenario = {};
    Findings findings = {};
    QString raster = {};
    double movements = 0;
    QgsCoordinateReferenceSystem crs = {};
    std::vector<Contour> contours = {};
    std::vector<RiskWeightRow> riskWeights = {};

    bool succeeded() const { return findings.count(Severity::Error) == 0; }
};

class AllAirportsAlgorithm final : public AlgorithmOf<AllAirportsAlgorithm> {
    Description describe() const override {
        return {
            "individualriskall", Group::Risk, tr("Individual risk for all airports"),
            tr("Calculates the individual risk of every airport that the layers name in their airport field.\n"
               "Each airport gets its own study area and rasters; the contours and the TRG of all come in one layer "
               "and one table. "
               "An airport with errors is reported and left out, and the others go on: check FAILED or the summary.")};
    }

    void declare(Declarations &add) const override {
        declareAirportLayers(add);
        add.input(param::airports, airportSettingsTable()).optional();
        declareAirportClass(add);
        declareModel(add);
        declareLevels(add);
        declareMeteo(add);
        declareCrs(add);
        declareCellSize(add);
        add.flag(param::load, tr("Add the rasters to the project"), tr("Has no effect inside a model."), true)
            .optional();
        add.folderOutput(param::outputFolder, tr("Folder for the rasters"),
                         tr("Gets AIRPORT_risk.tif and AIRPORT_risk_meteo.tif for each airport. Without it they go to "
                            "a temporary folder."))
            .optional();
        add.layerOutput(param::contours, tr("Risk contours"),
                        tr("The contours of all airports. If their CRSs differ, this layer is in EPSG:4326."),
                        compat::polygonSource)
            .optional();
        declareRiskWeightTable(add);
        add.layerOutput(param::summary, tr("Summary per airport"),
                        tr("Whether each airport succeeded, with its raster and its errors or warnings."))
            .optional();
        add.result<QgsProcessingOutputMultipleLayers>(param::rasters, tr("The risk rasters"));
        add.result<QgsProcessingOutputNumber>(param::succeeded, tr("Number of airports that succeeded"));
        add.result<QgsProcessingOutputNumber>(param::failed, tr("Number of airports that failed"));
    }

    /// Returns a start for an airport's file names that is safe on every file system and not yet in `taken`, and adds
    /// it there.
    static QString fileStem(const QString &airport, QSet<QString> &taken) {
        static const QRegularExpression unsafe(QStringLiteral(R"([^\w-]+)"),
                                               QRegularExpression::UseUnicodePropertiesOption);
        constexpr int longestStem = 60; // characters; file systems limit the length of a path
        QString stem = airport.left(longestStem).replace(unsafe, QStringLiteral("_"));
        while (taken.contains(stem.toCaseFolded()))
            stem += '_';
        taken.insert(stem.toCaseFolded());
        return stem;
    }

    /// Calculates one airport, stages its two rasters in the folder, and leaves the other results in `airport`.
    static void calculate(Run &run, const LoadedScenario &loaded, const QDir &folder, const QString &stem,
                          const Progress &progress, AirportResult &airport) {
        IndividualRisk result =
            individualRisk(loaded.scenario, readLevels(run), {}, run.number(param::cellSize), progress.part(0, 0.7));
        for (const Message &warning : result.warnings)
            airport.findings.warn(asText(warning));
        const QString path = folder.filePath(stem + QStringLiteral("_risk.tif"));
        const QString meteoPath = folder.filePath(stem + QStringLiteral("_risk_meteo.tif"));
        const QString staged = run.outputs.stage(airport.name, path);
        const QString stagedMeteo = run.outputs.stage(airport.name, meteoPath);
        const RasterTags origin = tagsOf(loaded, result);
        writeRaster(staged, result.grids.risk, loaded.workingCrs.crs, withContent(origin, "risk"),
                    progress.part(0.7, 0.85));
        writeRaster(stagedMeteo, result.grids.withMeteo, loaded.workingCrs.crs,
                    withMeteoContent(origin, loaded.scenario), progress.part(0.85, 1));
        run.outputs.addResultLayer({{}, path, {}}, staged,
                                   {LayerRole::Risk, asText(param::risk), tr("Individual risk"),
                                    tr("The risk per year at each cell centre, without the meteo surcharge."),
                                    loaded.airportScenario()},
                                   run.flag(param::load));
        run.outputs.addResultLayer(
            {{}, meteoPath, {}}, stagedMeteo,
            {LayerRole::RiskWithMeteo, asText(param::riskMeteo), titleOfMeteoRaster(loaded.scenario),
             tr("The risk that contours of 1e-5 and above are traced on."), loaded.airportScenario()},
            false);
        airport.scenario = loaded.scenarioName;
        airport.raster = path;
        airport.movements = loaded.movementsCounted();
        airport.crs = loaded.workingCrs.crs;
        airport.contours = std::move(result.contours);
        airport.riskWeights = riskWeightTable(loaded.scenario);
    }

    /// Returns the CRS that the calculated airports share, or EPSG:4326 if theirs differ.
    static QgsCoordinateReferenceSystem commonCrs(const std::vector<AirportResult> &airports) {
        QgsCoordinateReferenceSystem common;
        for (const AirportResult &airport : airports) {
            if (!airport.succeeded() || airport.crs == common)
                continue;
            if (common.isValid())
                return QgsCoordinateReferenceSystem(QStringLiteral("EPSG:4326"));
            common = airport.crs;
        }
        return common;
    }

    /// Writes the contours of all calculated airports into one layer, and their TRG into one table.
    static void writeMerged(Run &run, const std::vector<AirportResult> &airports) {
        const WorkingCrs merged{commonCrs(airports), run.transformContext()};
        LayerWriter *contours = nullptr;
        if (run.outputs.wants(param::contours))
            contours = &run.outputs.layer(param::contours, contourLayout(merged.crs));
        LayerWriter *riskWeights = nullptr;
        if (run.outputs.wants(param::trgTable))
            riskWeights = &run.outputs.layer(param::trgTable, riskWeightLayout());
        for (const AirportResult &airport : airports) {
            if (!airport.succeeded())
                continue;
            const Projector projector(airport.crs, airport.name, merged, run.findings);
            if (contours != nullptr)
                for (const Contour &contour : airport.contours)
                    addContour(*contours, {airport.name, airport.scenario}, contour, &projector);
            if (riskWeights != nullptr)
                addRiskWeights(*riskWeights, {airport.name, airport.scenario}, airport.riskWeights);
        }
    }

    static void writeSummary(Run &run, const std::vector<AirportResult> &airports) {
        LayerWriter &layer = run.outputs.layer(param::summary, LayerLayout()
                                                                   .text("airport", tr("Airport"))
                                                                   .boolean("succeeded", tr("Succeeded"))
                                                                   .text("raster", tr("Raster"))
                                                                   .text("message", tr("Message")));
        for (const AirportResult &airport : airports) {
            QStringList lines;
            for (const WarningGroup &group : warningGroupsOf(airport.findings))
                lines << group.describe();
            const QString warnings = lines.join('\n');
            const QString message = airport.succeeded() ? warnings : airport.findings.errorSummary();
            layer.add({airport.name, airport.succeeded(), airport.raster, message});
        }
    }

    /// Returns the airports that have traffic, and warns of those that only other tables name.
    static QStringList airportsToCalculate(Run &run, const InputTables &tables, const ScenarioSettings &shared,
                                           const std::optional<Table> &ownSettings) {
        QStringList names = airportsOf(tables.traffic.value());
        if (const QString only = wantedAirport(shared, tables.airports()); !only.isEmpty())
            names = QStringList{only};
        if (names.isEmpty())
            tables.traffic->report(run.findings, Severity::Error,
                                   tr("it needs a column airport that names each row's airport."));
        QStringList mentioned = tables.airports();
        if (ownSettings)
            mentioned += airportsOf(*ownSettings);
        for (const QString &name : std::as_const(mentioned)) {
            const auto isSame = [&name](const QString &other) { return nameKey(other) == nameKey(name); };
            if (std::none_of(names.begin(), names.end(), isSame))
                run.findings.warn(tr("%1 has no traffic and is not calculated.", name), Gravity::RowsInDoubt);
        }
        return names;
    }

    static QDir rasterFolder(Run &run) {
        if (run.outputs.wants(param::outputFolder))
            return {run.outputs.pathOf(param::outputFolder)};
        return {run.outputs.temporaryPath(QStringLiteral("rasters"))};
    }

    void execute(Run &run) const override {
        // A wrong level or cell size must stop the run here, and not count as a failure of every airport.
        readLevels(run);
        checkCellSize(run.number(param::cellSize));
        const ScenarioSettings shared = readSettings(run);
        warnAboutSchipholRates(run, shared.parameters);
        const InputTables tables = readInputTables(run);
        const std::optional<Table> ownSettings = run.optionalTable(param::airports, airportSettingsTable().schema());
        const QStringList names = airportsToCalculate(run, tables, shared, ownSettings);
        run.finishReading();

        std::vector<AirportResult> airports;
        const QDir folder = rasterFolder(run);
        QSet<QString> stems;
        QStringList rasters;
        int failed = 0;
        double movements = 0;
        for (const QString &name : names) {
            const auto share = [&](std::size_t done) {
                return static_cast<double>(done) / static_cast<double>(names.size());
            };
            const Progress progress = run.progress.part(share(airports.size()), share(airports.size() + 1));
            AirportResult &airport = airports.emplace_back(AirportResult{name});
            const QString stem = fileStem(name, stems);
            const std::size_t stagedBefore = run.outputs.files().count();
            try {
                const ScenarioSettings settings = settingsFor(name, ownSettings, shared, airport.findings);
                const LoadedScenario loaded = readScenario(tables, settings, airport.findings, progress);
                if (airport.succeeded())
                    calculate(run, loaded, folder, stem, progress, airport);
            } catch (const Error &failure) {
                airport.findings.error(asText(failure.reason()));
            } catch (const QgsProcessingException &failure) {
                airport.findings.error(failure.what());
            }
            run.findings.adopt(airport.findings, name);
            if (!airport.succeeded()) {
                ++failed;
                run.outputs.files().dropFrom(stagedBefore);
                run.findings.warn(tr("%1 FAILED and is left out. %2", name, airport.findings.errorSummary()),
                                  Gravity::RowsInDoubt);
                if (QFileInfo::exists(folder.filePath(stem + QStringLiteral("_risk.tif"))))
                    run.findings.warn(tr("The rasters of %1 in the folder are those of an earlier run.", name));
            } else {
                rasters << airport.raster;
                movements += airport.movements;
            }
            run.logNotes();
        }
        if (failed == names.size())
            fail(tr("No airport could be calculated."));

        const AirportResult &first =
            *std::find_if(airports.begin(), airports.end(), std::mem_fn(&AirportResult::succeeded));
        run.outputs.setAirportScenario({names.size() == 1 ? first.name : tr("All airports"), first.scenario});
        writeMerged(run, airports);
        if (run.outputs.wants(param::summary))
            writeSummary(run, airports);
        if (run.outputs.wants(param::outputFolder))
            run.outputs.value(param::outputFolder, run.outputs.pathOf(param::outputFolder));
        run.outputs.value(param::rasters, rasters);
        run.outputs.value(param::succeeded, static_cast<int>(names.size()) - failed);
        run.outputs.value(param::movementsCounted, movements);
        run.outputs.value(param::failed, failed);
        run.info(tr("%1 airport(s) succeeded and %2 failed.", names.size() - failed, failed));
    }
};

const Registration<AllAirportsAlgorithm> allAirportsRegistration;

} // namespace
} // namespace airportrisk
