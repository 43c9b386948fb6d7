#pragma once

#include "algorithms/framework/parameter_names.h"
#include "algorithms/framework/preselection/preselection.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/schema/input_table.h"

#include <qgsprocessingoutputs.h>

namespace airportrisk {

/// A parameter that was just declared, whose traits can be set in a chain.
class Declared {
public:
    explicit Declared(QgsProcessingParameterDefinition &parameter) : mParameter(parameter) {}

    /// The user may leave it out. A parameter that is added after a release must be, or saved models turn invalid.
    Declared &optional();
    /// A layer that is needed, unless PACKAGE has it.
    Declared &orFromPackage();
    Declared &advanced();
    /// A dialog opens with a layer for it only if the user chose that layer last time.
    Declared &notPreselected();
    /// Lets the manual describe the table that the parameter holds.
    Declared &holding(const InputTable &table);
    /// For an output: it may be skipped, and is unless the user asks for it.
    Declared &offByDefault();

private:
    QgsProcessingParameterDefinition &mParameter;
};

/// Whether the parameter was declared with `orFromPackage`.
bool isNeededOrFromPackage(const QgsProcessingParameterDefinition &parameter);

/// Collects an algorithm's parameters and outputs. None can be declared without help.
class Declarations {
public:
    /// An input that is a declared table. Its help names the table's columns.
    Declared input(ParameterName name, const InputTable &table) {
        return input(name, table, table.title, table.description);
    }
    /// The same, with texts that say what the table is for in this algorithm.
    Declared input(ParameterName name, const InputTable &table, const QString &label, const QString &help);
    /// A list of layers, which has no counterpart in a package.
    Declared layers(ParameterName name, const QString &label, const QString &help, compat::SourceType type);
    Declared raster(ParameterName name, const QString &label, const QString &help);
    /// A layer of any kind, which is only drawn.
    Declared mapLayer(ParameterName name, const QString &label, const QString &help);
    /// A column of the layer that the parameter `layerName` holds.
    Declared field(ParameterName name, const QString &label, const QString &help, ParameterName layerName);
    Declared file(ParameterName name, const QString &label, const QString &help, const QString &filter);
    Declared folder(ParameterName name, const QString &label, const QString &help);
    Declared number(ParameterName name, const QString &label, const QString &help, const QVariant &initial,
                    Range range);
    Declared integer(ParameterName name, const QString &label, const QString &help, const QVariant &initial,
                     Range range);
    Declared text(ParameterName name, const QString &label, const QString &help, const QVariant &initial = {});
    /// A text of several lines.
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

    /// A value that the run returns, such as a QgsProcessingOutputNumber.
    template <typename Output>
    void result(ParameterName name, const QString &label) {
        results.push_back(std::make_unique<Output>(asText(name), label));
    }

    /// Moves every input under Advanced, except those in `essentials`. It does nothing if that list is empty.
    void hideAllButEssentials();

    /// The inputs that nearly every run needs. An algorithm with many inputs lists them, to keep its dialog short.
    std::vector<ParameterName> essentials;
    std::vector<std::unique_ptr<QgsProcessingParameterDefinition>> parameters;
    std::vector<std::unique_ptr<QgsProcessingOutputDefinition>> results;
    DeclaredTables tables;

private:
    template <typename Parameter, typename... Arguments>
    Declared add(ParameterName name, const QString &label, const QString &help, Arguments &&...arguments);
};

} // namespace airportrisk
