#include "algorithms/risk/quarters.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/shared/verdict.h"
#include "engine/scenario/schiphol.h"

namespace airportrisk {

namespace param {
constexpr ParameterName limit{"LIMIT"};
constexpr ParameterName method{"METHOD"};
constexpr ParameterName quarters{"QUARTERS"};
} // namespace param

namespace {

class TotalRiskWeightAlgorithm final : public AlgorithmOf<TotalRiskWeightAlgorithm> {
    Description describe() const override {
        return {"totalriskweight", Group::Risk, tr("Total risk weight"),
                tr("Sums accident rate times MTOW over a year of traffic (chapter 7), and compares it with a limit.\n"
                   "It needs no runways or routes, and never includes the meteo surcharge. Schiphol's limit is on "
                   "another figure, which the method selects.\n"
                   "If the traffic has a date column, you also get the TRG per quarter, cumulatively from the start of "
                   "the operating year.")};
    }

    void declare(Declarations &add) const override {
        declareTraffic(add);
        declareAircraft(add);
        add.number(param::limit, tr("Limit (tonnes per year)"),
                   tr("The TRG that the decree allows. Without it, VERDICT is 'not tested'."), {}, {0, 1e9})
            .optional();
        add.choice(param::method, tr("Method"), tr("Schiphol's goes by ICAO type, and always has the Schiphol rates."),
                   {tr("Annex 2, chapter 7"), tr("Schiphol, annex 8C1")})
            .optional();
        declareAirportClass(add);
        declareModel(add);
        declareDateOrder(add);
        declareAirportChoice(add);
        declareRiskWeightTable(add);
        add.layerOutput(param::quarters, tr("TRG by quarter"),
                        tr("The TRG from the start of the operating year to the end of each quarter, against the "
                           "limit. Needs a date column."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::trg, tr("TRG (tonnes per year)"));
        declareVerdict(add);
        add.result<QgsProcessingOutputBoolean>(param::withinLimit, tr("Within the limit, or no limit given"));
    }

    /// Reads the settings. Schiphol's method has its own rates and classes of aircraft, which take the place of MODEL.
    static ScenarioSettings settingsFor(Run &run, RiskWeightMethod method) {
        const bool isSchiphols = method == RiskWeightMethod::Schiphol;
        ScenarioSettings settings =
            readSettings(run, isSchiphols ? std::optional(BuiltInSet::Schiphol2014) : std::nullopt);
        settings.needsGeometry = false;
        if (!isSchiphols) {
            warnAboutSchipholRates(run, settings.parameters);
            return settings;
        }
        addSchipholClasses(settings.parameters);
        run.findings.note(tr("This is Schiphol's TRG by annex 8C1, with the classes and rates of 2014 whatever MODEL "
                             "says. Newer rates are probably in force; a parameter file can supply them."));
        return settings;
    }

    static void judge(Run &run, double riskWeight, double limit) {
        const bool within = isWithin(riskWeight, limit);
        run.outputs.value(param::withinLimit, within);
        if (!run.has(param::limit)) {
            returnVerdict(run, Verdict::NotTested, tr("No LIMIT was given."));
            return;
        }
        returnVerdict(run, verdictOf(within),
                      tr("The TRG is %1 tonnes per year, and its limit is %2.", riskWeight, limit));
        if (!within)
            run.findings.warn(tr("The TRG is above the limit of %1 tonnes per year.", limit));
    }

    void execute(Run &run) const override {
        const double limit = run.has(param::limit) ? run.number(param::limit) : infinity;
        const auto method = static_cast<RiskWeightMethod>(run.choice(param::method));
        const ScenarioSettings settings = settingsFor(run, method);
        const InputTables tables = readInputTables(run);
        const Table &traffic = tables.traffic.value();

        // A date that cannot be read only stops the run if the quarters are asked for.
        Findings unreported;
        Findings &dateFindings = run.outputs.wants(param::quarters) ? run.findings : unreported;
        DateReader dates(traffic, fields::date, settings.dateOrder);
        std::map<QDate, RiskWeightSums> days;
        const TrafficListener byDay = [&](const Row &row, const Traffic &own, const Category &category) {
            if (const std::optional<Moment> moment = dates.momentIn(Row(traffic, row.record(), dateFindings)))
                days[moment->date].add(category, own);
        };
        const LoadedScenario loaded =
            readActualScenario(run, tables, settings, traffic.has(fields::date) ? byDay : TrafficListener());
        run.finishReading();
        run.outputs.setAirportScenario(loaded.airportScenario());
        const auto firstMonth = static_cast<int>(run.number(param::yearStart));
        if (!days.empty() && unreported.count(Severity::Error) == 0)
            reportQuarters(run, param::quarters, loaded.airport, quartersOf(days, firstMonth), method, limit);
        else if (run.outputs.wants(param::quarters))
            run.findings.warn(tr("The traffic has no dates, so there is no table by quarter."));

        const double riskWeight = writeRiskWeight(run.outputs, loaded, method);
        run.info(tr("TRG: %1 tonnes per year", riskWeight));
        judge(run, riskWeight, limit);
    }
};

const Registration<TotalRiskWeightAlgorithm> totalRiskWeightRegistration;

} // namespace
} // namespace airportrisk
