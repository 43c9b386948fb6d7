#pragma once

#include "algorithms/qgis_compat.h"
#include "algorithms/tables/table.h"

#include <qgsprocessingoutputs.h>

namespace airportrisk {

/// A parameter that was just declared.
class Declared {
public:
    explicit Declared(QgsProcessingParameterDefinition &parameter) : mParameter(parameter) {}

    Declared &optional();
    Declared &advanced();
    /// For an output: it may be skipped, and is unless the user asks for it.
    Declared &offByDefault();

private:
    QgsProcessingParameterDefinition &mParameter;
};

/// Collects an algorithm's parameters and outputs. None can be declared without help.
class Declarations {
public:
    Declared layer(const char *name, const QString &label, const QString &help,
                   std::initializer_list<compat::SourceType> types);
    Declared table(const char *name, const QString &label, const QString &help) {
        return layer(name, label, help, {compat::tableSource});
    }
    Declared layers(const char *name, const QString &label, const QString &help, compat::SourceType type);
    Declared raster(const char *name, const QString &label, const QString &help);
    Declared field(const char *name, const QString &label, const QString &help, const char *layerName);
    Declared file(const char *name, const QString &label, const QString &help, const QString &filter);
    Declared number(const char *name, const QString &label, const QString &help, const QVariant &initial, Range range);
    Declared integer(const char *name, const QString &label, const QString &help, int initial, Range range);
    Declared text(const char *name, const QString &label, const QString &help, const QVariant &initial = {});
    Declared flag(const char *name, const QString &label, const QString &help, bool initial);
    Declared choice(const char *name, const QString &label, const QString &help, const QStringList &options);
    Declared crs(const char *name, const QString &label, const QString &help);
    Declared extent(const char *name, const QString &label, const QString &help);

    Declared layerOutput(const char *name, const QString &label, const QString &help,
                         compat::SourceType type = compat::tableSource);
    Declared rasterOutput(const char *name, const QString &label, const QString &help);
    Declared fileOutput(const char *name, const QString &label, const QString &help, const QString &filter);
    Declared folderOutput(const char *name, const QString &label, const QString &help);

    /// A value that the run returns, such as a QgsProcessingOutputNumber.
    template <typename Output>
    void result(const char *name, const QString &label) {
        results.push_back(std::make_unique<Output>(QLatin1String(name), label));
    }

    std::vector<std::unique_ptr<QgsProcessingParameterDefinition>> parameters;
    std::vector<std::unique_ptr<QgsProcessingOutputDefinition>> results;

private:
    template <typename Parameter, typename... Arguments>
    Declared add(const char *name, const QString &label, const QString &help, Arguments &&...arguments);
};

} // namespace airportrisk
