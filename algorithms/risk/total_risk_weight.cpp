#include "algorithms/risk/schiphol_notes.h"
#include "algorithms/risk/year_parts.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/traffic/log_period.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/shared/traffic_verdict.h"
#include "engine/scenario/schiphol.h"

namespace airportrisk {

namespace param {
constexpr ParameterName method{"METHOD"};
constexpr ParameterName months{"MONTHS"};
constexpr ParameterName quarters{"QUARTERS"};
} // namespace param

namespace {

class TotalRiskWeightAlgorithm final : public AlgorithmOf<TotalRiskWeightAlgorithm> {
    Description describe() const override {
        return {"totalriskweight", Group::Risk, tr("Total risk weight"),
                tr("Sums accident rate times MTOW over a year of traffic (chapter 7), and compares it with a limit.\n"
                   "It needs no runways or routes, and never includes the meteo surcharge. Schiphol's limit is on "
                   "another figure, which the method selects.\n"
                   "If the traffic has a date column, you also get the TRG per quarter and per month, cumulatively "
                   "from the start of "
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
        add.layerOutput(param::months, tr("TRG by month"),
                        tr("The TRG from the start of the operating year to the end of each month, against the limit. "
                           "Needs a date column. Schiphol's year starts in November, so give it YEAR_START 11."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::trg, tr("TRG (tonnes per year)"));
        declareVerdict(add);
        add.result<QgsProcessingOutputBoolean>(param::withinLimit, tr("Within the limit, or no limit given"));
    }

    /// Reads the settings. Schiphol's method has its own rates and classes of aircraft, which take the place of MODEL.
    static ScenarioSettings settingsFor(Run &run, RiskWeightMethod method) {
        const bool isSchiphols = method == RiskWeightMethod::Schiphol;
        ScenarioSettings settings =
            readSettings(run, isSchiphols ? Calculation::SchipholRiskWeight : Calculation::RiskWeight);
        settings.needsGeometry = false;
        settings.needsRunways = false;
        if (!isSchiphols) {
            warnAboutSchipholRates(run, settings.parameters);
            return settings;
        }
        noteSchipholClasses(run, settings.parameters);
        addSchipholClasses(settings.parameters);
        return settings;
    }

    static bool wantsYearParts(const Run &run) {
        return run.outputs.wants(param::quarters) || run.outputs.wants(param::months);
    }

    /// Tells of Schiphol's operating year if the run has another. That is a warning where a result depends on it.
    static void checkSchipholsYear(Run &run, int firstMonth) {
        constexpr int november = 11;
        if (firstMonth == november)
            return;
        const bool matters = wantsYearParts(run) || run.has(param::year);
        run.findings.add({matters ? Severity::Warning : Severity::Note,
                          tr("Schiphol's operating year starts on 1 November, but YEAR_START is %1. Set it to 11 for "
                             "the figures that Schiphol reports.",
                             firstMonth)});
    }

    /// Logs the quarters, writes the tables that are wanted, and returns whether an operating year is over the limit.
    /// There must be at least one day.
    static bool reportYearParts(Run &run, const QString &airport, const std::map<QDate, RiskWeightSums> &days,
                                int firstMonth, const RiskWeightTest &test) {
        const std::vector<YearPart> quarters = yearPartsOf(days, firstMonth, PartLength::Quarter);
        logYearParts(run, quarters, test);
        if (run.outputs.wants(param::quarters))
            writeYearParts(run, param::quarters, airport, quarters, test);
        if (run.outputs.wants(param::months)) {
            const std::vector<YearPart> months = yearPartsOf(days, firstMonth, PartLength::Month);
            logYearParts(run, months, test);
            writeYearParts(run, param::months, airport, months, test);
        }
        if (quarters.front().yearStart != quarters.back().yearStart)
            run.findings.warn(
                tr("The dates lie in more than one operating year. The quarters count anew in each, but "
                   "TRG and WITHIN_LIMIT take all rows together. Check YEAR_START, or pick one with YEAR."));
        return std::any_of(quarters.begin(), quarters.end(),
                           [&test](const YearPart &quarter) { return !test.isPassedBy(quarter); });
    }

    /// Returns a sentence if the log lacks some days of a year, and those would take it over the limit at its own pace.
    static QString doubtAboutMissingDays(const std::map<QDate, RiskWeightSums> &days, double riskWeight, double limit) {
        constexpr double daysOfYear = 365;
        std::vector<QDate> dates;
        dates.reserve(days.size());
        for (const auto &day : days)
            dates.push_back(day.first);
        if (dates.empty())
            return {};
        const auto [first, last] = periodOfTotals(dates);
        const auto covered = static_cast<double>(first.daysTo(last) + 1);
        if (!isWithin(riskWeight, limit) || isWithin(riskWeight * daysOfYear / covered, limit))
            return {};
        return tr("The traffic covers %1 days, and at its pace a whole year would be over the limit.", covered);
    }

    /// Sets the verdict. A sum of several years proves an excess only if one of them `isOverInOneYear`.
    static void judge(Run &run, const LoadedScenario &loaded, double riskWeight, double limit, bool isOverInOneYear,
                      const QString &missingDays) {
        const bool within = isWithin(riskWeight, limit);
        run.outputs.value(param::withinLimit, within);
        if (!run.has(param::limit)) {
            returnVerdict(run, Verdict::NotTested, tr("No LIMIT was given."));
            return;
        }
        const bool isProven = !within && isOverInOneYear && !loaded.sumsScenarios;
        const QString doubt = isProven ? QString() : doubtAboutTraffic(loaded, within);
        returnVerdictUnless(run, doubt.isEmpty() ? missingDays : doubt, within,
                            tr("The TRG is %1 tonnes per year, and its limit is %2.", riskWeight, limit) + ' ' +
                                basisOf(loaded));
        if (!within)
            run.findings.warn(tr("The TRG is above the limit of %1 tonnes per year.", limit));
    }

    void execute(Run &run) const override {
        const double limit = run.has(param::limit) ? run.number(param::limit) : infinity;
        const auto method = static_cast<RiskWeightMethod>(run.choice(param::method));
        const ScenarioSettings settings = settingsFor(run, method);
        const InputTables tables = readInputTables(run);
        const Table &traffic = tables.traffic.value();

        // A date that cannot be read only stops the run if a table by quarter or month is asked for.
        Findings unreported;
        Findings &dateFindings = wantsYearParts(run) ? run.findings : unreported;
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
        if (method == RiskWeightMethod::Schiphol && traffic.has(fields::date))
            checkSchipholsYear(run, firstMonth);
        bool isOverInOneYear = false;
        if (!days.empty() && unreported.count(Severity::Error) == 0)
            isOverInOneYear = reportYearParts(run, loaded.airport, days, firstMonth, {method, limit});
        else if (wantsYearParts(run))
            run.findings.warn(tr("The traffic has no dates, so there is no table by quarter or month."));

        const double riskWeight = writeRiskWeight(run.outputs, loaded, method);
        run.info(tr("TRG: %1 tonnes per year", riskWeight));
        judge(run, loaded, riskWeight, limit, isOverInOneYear, doubtAboutMissingDays(days, riskWeight, limit));
    }
};

const Registration<TotalRiskWeightAlgorithm> totalRiskWeightRegistration;

} // namespace
} // namespace airportrisk
