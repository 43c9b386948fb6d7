#pragma once

#include "algorithms/framework/parameter_names.h"
#include "algorithms/framework/preselection/preselection.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/tables/table.h"

#include <qgsprocessingoutputs.h>

namespace airportrisk {

/// A parameter that was just declared.
class Declared {
public:
    explicit Declared(QgsProcessingParameterDefinition &parameter) : mParameter(parameter) {}

    Declared &optional();
    /// A layer that is needed, unless PACKAGE has it.
    Declared &orFromPackage();
    Declared &advanced();
    /// For an output: it may be skipped, and is unless the user asks for it.
    Declared &offByDefault();

private:
    QgsProcessingParameterDefinition &mParameter;
};

bool isNeededOrFromPackage(const QgsProcessingParameterDefinition &parameter);

/// Collects an algorithm's parameters and outputs. None can be declared without help.
class Declarations {
public:
    Declared layer(ParameterName name, const QString &label, const QString &help,
                   std::initializer_list<compat::SourceType> types);
    Declared table(ParameterName name, const QString &label, const QString &help) {
        return layer(name, label, help, {compat::tableSource});
    }
    Declared layers(ParameterName name, const QString &label, const QString &help, compat::SourceType type);
    Declared raster(ParameterName name, const QString &label, const QString &help);
    /// Of any kind, to be drawn.
    Declared mapLayer(ParameterName name, const QString &label, const QString &help);
    Declared field(ParameterName name, const QString &label, const QString &help, ParameterName layerName);
    Declared file(ParameterName name, const QString &label, const QString &help, const QString &filter);
    Declared folder(ParameterName name, const QString &label, const QString &help);
    Declared number(ParameterName name, const QString &label, const QString &help, const QVariant &initial,
                    Range range);
    Declared integer(ParameterName name, const QString &label, const QString &help, int initial, Range range);
    Declared text(ParameterName name, const QString &label, const QString &help, const QVariant &initial = {});
    /// Of several lines.
    Declared longText(ParameterName name, const QString &label, const QString &help);
    Declared date(ParameterName name, const QString &label, const QString &help);
    Declared flag(ParameterName name, const QString &label, const QString &help, bool initial);
    Declared choice(ParameterName name, const QString &label, const QString &help, const QStringList &options,
                    int initial = 0);
    Declared crs(ParameterName name, const QString &label, const QString &help);
    Declared extent(ParameterName name, const QString &label, const QString &help);

    Declared layerOutput(ParameterName name, const QString &label, const QString &help,
                         compat::SourceType type = compat::tableSource);
    Declared rasterOutput(ParameterName name, const QString &label, const QString &help);
    Declared fileOutput(ParameterName name, const QString &label, const QString &help, const QString &filter);
    Declared folderOutput(ParameterName name, const QString &label, const QString &help);

    /// Lets a dialog find the layer for a table of the algorithm's own.
    void expect(ParameterName name, const Schema &schema) { schemas[asText(name)] = &schema; }

    /// A value that the run returns, such as a QgsProcessingOutputNumber.
    template <typename Output>
    void result(ParameterName name, const QString &label) {
        results.push_back(std::make_unique<Output>(asText(name), label));
    }

    std::vector<std::unique_ptr<QgsProcessingParameterDefinition>> parameters;
    std::vector<std::unique_ptr<QgsProcessingOutputDefinition>> results;
    Schemas schemas;

private:
    template <typename Parameter, typename... Arguments>
    Declared add(ParameterName name, const QString &label, const QString &help, Arguments &&...arguments);
};

} // namespace airportrisk
