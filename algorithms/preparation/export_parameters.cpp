#include "algorithms/shared/shared_parameters.h"
#include "engine/model/parameter_file.h"

#include <QFile>

namespace airportrisk {

namespace {

class ExportParametersAlgorithm final : public AlgorithmOf<ExportParametersAlgorithm> {
    Description describe() const override {
        return {"exportparameters", Group::Preparation, tr("Export parameter set"),
                tr("Writes a built-in parameter set as a JSON file, each value with its source.\n"
                   "Edit it and give it as the parameter file of a calculation. Whatever you delete from it keeps the "
                   "value of the chosen set.")};
    }

    void declare(Declarations &add) const override {
        declareParameterSet(add);
        add.fileOutput(param::output, tr("Parameter file"), tr("A complete parameter file."),
                       QStringLiteral("JSON (*.json)"));
    }

    void execute(Run &run) const override {
        QFile earlier(run.outputs.pathOf(param::output));
        const std::string content = earlier.open(QIODevice::ReadOnly) ? earlier.readAll().toStdString() : std::string();
        bool isEdited = !content.empty();
        for (const BuiltInSet set : builtInSets)
            isEdited = isEdited && content != exportParameters(set);
        run.outputs.file(param::output, QByteArray::fromStdString(exportParameters(chosenSet(run))),
                         isEdited ? tr("it may have been edited") : QString());
    }
};

const Registration<ExportParametersAlgorithm> exportParametersRegistration;

} // namespace
} // namespace airportrisk
