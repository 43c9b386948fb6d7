#include "algorithms/layers/gdal_support.h"
#include "algorithms/preparation/package_layers.h"
#include "algorithms/preparation/package_writer.h"
#include "algorithms/scenario/schema/choices.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

namespace {

QgsCoordinateReferenceSystem dutchGrid() {
    return QgsCoordinateReferenceSystem(QStringLiteral("EPSG:28992"));
}

/// Whether the layer is an input of other algorithms, and so an output of this one.
bool feedsParameter(const Appearance &layer) {
    return layer.output != asText(param::airport) && layer.output.toLower() != QLatin1String(directionsView);
}

void declarePackageOutputs(Declarations &add, const QString &label) {
    add.flag(param::load, tr("Add the layers to the project"), tr("Has no effect inside a model."), true);
    add.fileOutput(param::output, label, tr("A GeoPackage with one layer per input."),
                   QStringLiteral("GeoPackage (*.gpkg)"));
    for (const Appearance &layer : packageLayers())
        if (feedsParameter(layer))
            add.results.push_back(std::make_unique<QgsProcessingOutputVectorLayer>(
                layer.output, tr("The layer %1", layer.output.toLower())));
}

void createPackage(Run &run, const PackageAirport &airport, const QgsCoordinateReferenceSystem &crs, bool withExample) {
    const QString path = run.outputs.pathOf(param::output);
    if (!isGeoPackage(path))
        fail(tr("%1: '%2' must end in %3.", param::output, path, ".gpkg"));
    const QString staged = run.outputs.files().stage(path);
    writePackage(staged, airport, crs, withExample);
    run.outputs.value(param::output, path);
    run.outputs.setAirportScenario({airport.name});
    if (path.startsWith(QgsProcessingUtils::tempFolder()))
        run.findings.add({withExample ? Severity::Note : Severity::Warning,
                          tr("This file is temporary: it is deleted with all your edits when QGIS closes. To keep it, "
                             "give OUTPUT a name.")});
    for (Appearance layer : packageLayers()) {
        const QString name = layer.output.toLower();
        if (withExample)
            layer.description += ' ' + tr("An example on the runway of Lelystad; all else is invented.");
        run.outputs.addResultLayer({{}, path, name}, staged, layer, run.flag(param::load));
        if (feedsParameter(layer))
            run.outputs.value(ParameterName(layer.output.toLatin1().constData()),
                              QString(path + QStringLiteral("|layername=") + name));
    }
}

class CreateExampleAlgorithm final : public AlgorithmOf<CreateExampleAlgorithm> {
    Description describe() const override {
        return {"createexample", Group::Preparation, tr("Create example airport"),
                tr("Writes a GeoPackage with every input layer filled in, to run at once or to edit into your own "
                   "airport.\n"
                   "The runway is Lelystad's. The routes, the helipad, the buildings and the traffic, which has the "
                   "scenarios 2025, 2035 and 2045, are invented. The last is a fleet with shares per runway and route. "
                   "Next, open 'Individual risk' and press Run.")};
    }

    void declare(Declarations &add) const override { declarePackageOutputs(add, tr("Example airport")); }

    void execute(Run &run) const override { createPackage(run, {QStringLiteral("Lelystad"), true}, dutchGrid(), true); }
};

class CreateEmptyAlgorithm final : public AlgorithmOf<CreateEmptyAlgorithm> {
    Description describe() const override {
        return {"createempty", Group::Preparation, tr("Create empty airport"),
                tr("Writes a GeoPackage with every input layer and its form, without rows.\n"
                   "Draw and save the runways or helipads first, then the routes, and fill in the traffic last: its "
                   "drop-downs list what the other layers hold. Layers that stay empty are not used.")};
    }

    void declare(Declarations &add) const override {
        add.text(param::airport, tr("Airport"), tr("The name that the results get.")).optional();
        declareAirportClass(add);
        add.crs(param::crs, tr("CRS of the layers"), tr("By default EPSG:28992, the Dutch grid.")).optional();
        declarePackageOutputs(add, tr("Empty airport"));
    }

    void execute(Run &run) const override {
        const bool atFiveAirports = run.choice(param::airportClass) == 1;
        const QString name = run.has(param::airport) || !atFiveAirports ? run.text(param::airport) : tr("Airport");
        const QgsCoordinateReferenceSystem crs = run.crs(param::crs);
        createPackage(run, {name, atFiveAirports}, crs.isValid() ? crs : dutchGrid(), false);
    }
};

const Registration<CreateExampleAlgorithm> createExampleRegistration;
const Registration<CreateEmptyAlgorithm> createEmptyRegistration;

} // namespace

} // namespace airportrisk
