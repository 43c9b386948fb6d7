#include "algorithms/framework/algorithm.h"
#include "algorithms/preparation/example_package.h"

namespace airportrisk {

namespace {

class CreateExampleAlgorithm final : public AlgorithmOf<CreateExampleAlgorithm> {
    Description describe() const override {
        return {"createexample", Group::Preparation, tr("Create example airport"),
                tr("Writes a GeoPackage with every input layer filled in, to run at once or to edit into your own "
                   "airport.\n"
                   "The runway is Lelystad's, so use the airport class that names it. The traffic, routes, helipad and "
                   "buildings are invented. "
                   "Phase, category and period have value lists.")};
    }

    void declare(Declarations &add) const override {
        add.flag(param::load, tr("Add the layers to the project"), tr("Has no effect inside a model."), true);
        add.fileOutput(param::output, tr("Example airport"), tr("A GeoPackage with one layer per input."),
                       QStringLiteral("GeoPackage (*.gpkg)"));
        for (const ParameterName layer : exampleLayers())
            add.result<QgsProcessingOutputVectorLayer>(layer, tr("The layer %1", asText(layer).toLower()));
    }

    void execute(Run &run) const override {
        const QString path = run.outputs.pathOf(param::output);
        if (!path.endsWith(QLatin1String(".gpkg"), Qt::CaseInsensitive))
            fail(tr("%1: '%2' must end in %3.", param::output, path, ".gpkg"));
        writeExamplePackage(run.outputs.files().stage(path));
        run.outputs.value(param::output, path);
        for (const ParameterName result : exampleLayers()) {
            const QString layer = asText(result).toLower();
            const QString uri = path + QStringLiteral("|layername=") + layer;
            run.outputs.value(result, uri);
            if (run.flag(param::load))
                run.outputs.load(path, layer, layer);
        }
    }
};

const Registration<CreateExampleAlgorithm> createExampleRegistration;

} // namespace
} // namespace airportrisk
