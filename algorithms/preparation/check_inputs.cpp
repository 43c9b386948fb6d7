#include "algorithms/preparation/airport_layers.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/shared/traffic_copy.h"
#include "algorithms/tables/findings/warning_groups.h"

#include <qgsexception.h>

namespace airportrisk {

namespace param {
constexpr ParameterName findings{"FINDINGS"};
constexpr ParameterName usedRoutes{"USED_ROUTES"};
constexpr ParameterName anchors{"ANCHORS"};
constexpr ParameterName usedSectors{"USED_SECTORS"};
constexpr ParameterName fullTraffic{"FULL_TRAFFIC"};
constexpr ParameterName errors{"ERRORS"};
} // namespace param

namespace {

class CheckInputsAlgorithm final : public AlgorithmOf<CheckInputsAlgorithm> {
    Description describe() const override {
        return {"checkinputs", Group::Preparation, tr("Check inputs"),
                tr("Lists all errors and warnings in the inputs, and shows the routes as a calculation will use them.\n"
                   "It runs the same checks as the calculations, but does not stop at errors: VALID tells whether a "
                   "calculation would start. "
                   "The routes come out cut at their anchor and pointing away from the runway, for landings too.")};
    }

    void declare(Declarations &add) const override {
        declareAirportLayers(add);
        declareAirportClass(add);
        declareModel(add);
        declareMeteo(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::findings, tr("Findings"),
                        tr("One row per error, warning or note, with its layer, row, field and value. Notes also tell "
                           "which rows of each input are used."))
            .optional();
        add.layerOutput(param::usedRoutes, tr("Routes as used"),
                        tr("Each route from its anchor outward, with its arcs restored and its movements."),
                        compat::lineSource)
            .optional();
        add.layerOutput(param::anchors, tr("Anchors"),
                        tr("The points where the distances of take-offs and landings start."), compat::pointSource)
            .optional();
        add.layerOutput(param::usedSectors, tr("Sectors as used"), tr("The helicopter sectors, drawn out to 1.5 km."),
                        compat::polygonSource)
            .optional();
        add.layerOutput(param::fullTraffic, tr("Traffic in full"),
                        tr("The traffic as it is calculated: spread over runways, phases and routes, with each row's "
                           "category and MTOW."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::errors, tr("Number of errors"));
        add.result<QgsProcessingOutputBoolean>(param::valid, tr("No errors"));
    }

    static void writeFindings(Run &run) {
        LayerWriter &layer = run.outputs.layer(param::findings, LayerLayout()
                                                                    .word("severity", tr("Severity"))
                                                                    .text("layer", tr("Layer"))
                                                                    .integer("row", tr("Row"))
                                                                    .text("field", tr("Field"))
                                                                    .text("value", tr("Value"))
                                                                    .text("message", tr("Message")));
        for (const auto &[severity, name] :
             {std::pair(Severity::Error, "error"), std::pair(Severity::Warning, "warning"),
              std::pair(Severity::Note, "note")}) {
            std::vector<Finding> findings = run.findings.all();
            if (const std::optional<Finding> more = run.findings.overflow(severity))
                findings.push_back(*more);
            for (const Finding &finding : findings)
                if (finding.severity == severity)
                    layer.add({asText(name), finding.layer, finding.row < 0 ? QVariant() : QVariant(finding.row),
                               finding.field, finding.value, run.labelled(finding.text) + finding.sameElsewhere()});
        }
        for (const Account &account : run.findings.accounts())
            layer.add({QStringLiteral("note"), account.label, QVariant(), QString(), QString(), account.describe()});
    }

    void execute(Run &run) const override {
        const InputTables tables = readInputTables(run);
        LoadedScenario loaded;
        try {
            loaded = readActualScenario(run, tables, readSettings(run));
        } catch (const QgsProcessingException &badSetting) {
            run.findings.error(badSetting.what());
        }
        run.outputs.setAirportScenario(loaded.airportScenario());
        if (run.outputs.wants(param::findings))
            writeFindings(run);
        if (run.outputs.wants(param::usedRoutes))
            writeUsedRoutes(run.outputs, param::usedRoutes, loaded);
        if (run.outputs.wants(param::anchors))
            writeAnchors(run.outputs, param::anchors, loaded);
        if (run.outputs.wants(param::usedSectors))
            writeSectors(run.outputs, param::usedSectors, loaded);
        if (run.outputs.wants(param::fullTraffic))
            copyTraffic(TableCopy(run.outputs, param::fullTraffic, trafficTable()), loaded, TrafficForm::InFull);

        const int errors = run.findings.count(Severity::Error);
        run.logNotes();
        run.info(tr("%1 error(s) and %2 warning(s).", errors, countWarnings(run.findings)));
        run.outputs.value(param::errors, errors);
        run.outputs.value(param::warnings, countWarnings(run.findings));
        run.outputs.value(param::valid, errors == 0);
        if (errors > 0)
            run.findings.warn(run.findings.errorSummary(), Gravity::RowsInDoubt);
    }
};

const Registration<CheckInputsAlgorithm> checkInputsRegistration;

} // namespace
} // namespace airportrisk
