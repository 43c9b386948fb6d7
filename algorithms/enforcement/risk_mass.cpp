#include "algorithms/enforcement/cumulative_results.h"
#include "algorithms/enforcement/runway_limits.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/log_period.h"
#include "algorithms/shared/scenario_pair.h"
#include "algorithms/shared/traffic_verdict.h"
#include "algorithms/tables/date_reader.h"

namespace airportrisk {

namespace param {
constexpr ParameterName byDirection{"BY_DIRECTION"};
constexpr ParameterName monthly{"MONTHLY"};
constexpr ParameterName riskMass{"RISK_MASS"};
constexpr ParameterName referenceRiskMass{"REFERENCE_RISK_MASS"};
constexpr ParameterName expectedArea{"EXPECTED_AREA"};
constexpr ParameterName limitDate{"LIMIT_DATE"};
constexpr ParameterName trgLimitDate{"TRG_LIMIT_DATE"};
constexpr ParameterName trgWithinLimit{"TRG_WITHIN_LIMIT"};
} // namespace param

namespace {

class RiskMassAlgorithm final : public AlgorithmOf<RiskMassAlgorithm> {
    Description describe() const override {
        return {"riskmass", Group::Enforcement, tr("Risk mass"),
                tr("Tests actual traffic against the reference scenario by its risk mass, for the airport and for each "
                   "runway.\n"
                   "The risk mass (AVIV, 1999) is movements × mean accident probability × mean MTOW. The TRG "
                   "multiplies each movement's own probability and MTOW before it sums. "
                   "They differ because light aircraft have the most accidents: the risk mass gives those the mean "
                   "weight, so it is usually higher for a mixed fleet, and it can rise while the TRG falls, or fall "
                   "while the fleet grows more dangerous. So the TRG's verdict is given too.\n"
                   "A runway's risk mass takes the whole airport's mean MTOW, as the report does. If the traffic has a "
                   "date column, you also get the course by month and the date on which the limit is passed.")};
    }

    void declare(Declarations &add) const override {
        declareTraffic(add);
        declareReference(add);
        declareAircraft(add);
        add.input(param::limits, runwayLimitTable()).optional();
        declareAirportClass(add);
        declareModel(add);
        add.number(param::areaPerTonne, tr("Accident area per tonne (m²)"),
                   tr("By default that of the parameter set's heavy aeroplanes. The report uses 89."), {}, {0, 10000})
            .optional()
            .advanced();
        add.flag(param::byDirection, tr("Test each runway direction too"), tr("The report tests whole runways only."),
                 false)
            .advanced();
        declareDateOrder(add);
        declareAirportChoice(add);
        add.layerOutput(param::output, tr("Risk mass"),
                        tr("The actual traffic beside the reference, each row with its ratio and verdict."))
            .optional();
        add.layerOutput(param::monthly, tr("Risk mass by month"),
                        tr("The risk mass and the TRG so far, against the reference. Needs a date column."))
            .offByDefault();
        declarePlot(add, param::plot, tr("Plot by month"),
                    tr("The risk mass and the TRG so far, against the reference. Needs a date column."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::riskMass, tr("Risk mass (tonnes per year)"));
        add.result<QgsProcessingOutputNumber>(param::referenceRiskMass, tr("Reference risk mass (tonnes per year)"));
        add.result<QgsProcessingOutputNumber>(param::expectedArea, tr("Expected accident area (m² per year)"));
        declareVerdict(add);
        add.result<QgsProcessingOutputBoolean>(param::withinLimit, tr("Within the limit"));
        add.result<QgsProcessingOutputBoolean>(param::trgWithinLimit, tr("TRG within the reference's"));
        add.result<QgsProcessingOutputString>(param::limitDate, tr("Date from which the traffic is over a limit"));
        add.result<QgsProcessingOutputString>(param::trgLimitDate, tr("Date on which the TRG passes the reference's"));
    }

    /// Writes OUTPUT, in which each measure has a field for the reference and one for the actual traffic.
    static void writeTable(Run &run, const QString &airport, const std::vector<RiskMassRow> &rows,
                           double areaPerTonne) {
        LayerLayout layout =
            LayerLayout().text("airport", tr("Airport")).word("scope", tr("Scope")).text("name", tr("Name"));
        const std::array<std::pair<const char *, QString>, 6> measures{
            {{"n", tr("Movements per year")},
             {"o", tr("Mean accident probability")},
             {"g_t", tr("Mean MTOW (t)")},
             {"mass_t", tr("Risk mass (tonnes per year)")},
             {"va_m2", tr("Expected accident area (m² per year)")},
             {"trg_t", tr("TRG (tonnes per year)")}}};
        for (const auto &[name, alias] : measures)
            layout.real(qPrintable("ref_" + asText(name)), tr("%1, reference", alias)).real(name, alias);
        layout.real("ratio", tr("Risk mass over the reference's"))
            .real("max_n", tr("Limit on movements"))
            .real("max_mass_t", tr("Limit on risk mass"))
            .boolean("within", tr("Within the limit"))
            .real("trg_ratio", tr("TRG over the reference's"))
            .boolean("trg_within", tr("TRG within the reference's"));
        LayerWriter &table = run.outputs.layer(param::output, layout);
        const auto valuesOf = [areaPerTonne](const RiskMass &mass) {
            return std::array{mass.sums.movements, mass.accidentProbability(),   mass.meanTonnes,
                              mass.tonnes(),       mass.tonnes() * areaPerTonne, mass.sums.riskWeight};
        };
        constexpr std::array scopes{"total", "runway", "direction"};
        for (const RiskMassRow &row : rows) {
            QVector<QVariant> values{airport, asText(scopes[row.scope]),
                                     row.scope == RiskMassRow::Airport ? asText(scopes[0]) : asText(row.name)};
            for (std::size_t measure = 0; measure < measures.size(); ++measure)
                values << finiteOrNull(valuesOf(row.reference)[measure]) << finiteOrNull(valuesOf(row.actual)[measure]);
            table.add(values << finiteOrNull(row.actual.tonnes() / row.reference.tonnes())
                             << finiteOrNull(row.limit.movements) << finiteOrNull(row.limit.riskMass)
                             << row.isWithinLimits()
                             << finiteOrNull(row.actual.sums.riskWeight / row.reference.sums.riskWeight)
                             << row.isWithinRiskWeight());
        }
    }

    /// Logs the day on which a limit is passed, and returns it as text. That is empty if there is no such day.
    static QString limitDate(Run &run, const QString &what, const std::optional<Crossing> &crossing) {
        if (!crossing)
            return {};
        QString date = QDate::fromJulianDay(crossing->day).toString(Qt::ISODate);
        if (crossing->isProjected)
            run.info(tr("%1: at this pace it would pass a limit on %2.", what, date));
        else
            run.info(tr("%1: it has been over a limit since %2.", what, date));
        return date;
    }

    /// Warns of each limit that the row is over.
    static void reportExcess(Run &run, const QString &name, const RiskMassRow &row) {
        if (row.isHeldToReference && !isWithin(row.actual.tonnes(), row.reference.tonnes()))
            run.findings.warn(tr("%1 has a risk mass of %2 t, over the reference's %3 t.", name, row.actual.tonnes(),
                                 row.reference.tonnes()));
        if (!isWithin(row.actual.tonnes(), row.limit.riskMass))
            run.findings.warn(tr("%1 has a risk mass of %2 t, over its limit of %3 t.", name, row.actual.tonnes(),
                                 row.limit.riskMass));
        if (!isWithin(row.actual.sums.movements, row.limit.movements))
            run.findings.warn(
                tr("%1 has %2 movements, over its limit of %3.", name, row.actual.sums.movements, row.limit.movements));
    }

    /// Says whether the TRG gives the same verdict as the risk mass, whose verdict is `within`.
    static void compareVerdicts(Run &run, bool within, const std::vector<RiskMassRow> &rows) {
        const RiskMassRow &airport = rows.front();
        const double now = airport.actual.sums.riskWeight;
        const double before = airport.reference.sums.riskWeight;
        if (within && !airport.isWithinRiskWeight())
            run.findings.warn(tr(
                "THE VERDICTS DISAGREE: the risk mass is within its limits, but the TRG is %1 t against the "
                "reference's %2 t. The risk mass misses that the fleet has become more dangerous; do not rely on it.",
                now, before));
        else if (!within && airport.isWithinRiskWeight())
            run.findings.warn(tr("THE VERDICTS DISAGREE: the risk mass or a runway is over a limit, but the TRG is %1 "
                                 "t and within the reference's %2 t.",
                                 now, before));
        else
            run.findings.add({within ? Severity::Note : Severity::Warning,
                              tr("The TRG agrees, with %1 t against the reference's %2 t.", now, before)});
        QStringList passed;
        for (const RiskMassRow &row : rows)
            if (row.scope != RiskMassRow::Airport && row.isHeldToReference && row.isWithinLimits() &&
                !row.isWithinRiskWeight())
                passed << asText(row.name);
        if (!passed.isEmpty())
            run.findings.warn(tr("These pass on risk mass, but have a higher TRG than in the reference: %1.", passed));
    }

    /// If the rows are totals, such as one per month, this adds days without traffic at the start and the end of the
    /// period that they cover. The pace is then that of the whole period.
    static void spanPeriodOfTotals(const Table &traffic, DailyTrafficByPlace &days, Findings &findings) {
        if (days.empty() || !traffic.has(fields::movements))
            return;
        std::vector<QDate> dates;
        for (const auto &day : days)
            dates.push_back(QDate::fromJulianDay(day.first));
        const auto [first, last] = periodOfTotals(dates);
        if (first == dates.front() && last == dates.back())
            return;
        traffic.report(findings, Severity::Note,
                       tr("its dates are evenly spaced, so its rows are taken as totals that cover %1 to %2.",
                          first.toString(Qt::ISODate), last.toString(Qt::ISODate)));
        days.try_emplace(first.toJulianDay());
        days.try_emplace(last.toJulianDay());
    }

    /// Sets the dates on which the limits are passed, and writes MONTHLY and PLOT.
    static void writeCumulativeResults(Run &run, const DailyTrafficByPlace &byPlace, const Scenario &actual,
                                       const std::vector<RiskMassRow> &rows) {
        const DailyTraffic days = overAllPlaces(byPlace);
        const TrafficSums &reference = rows.front().reference.sums;
        run.outputs.value(param::limitDate,
                          limitDate(run, tr("Risk mass"), dayOverLimits(byPlace, actual.places, rows)));
        run.outputs.value(param::trgLimitDate,
                          limitDate(run, tr("Total risk weight"), dayOverRiskWeight(days, reference.riskWeight)));
        if (days.empty()) {
            if (run.outputs.wants(param::monthly) || run.outputs.wants(param::plot))
                run.findings.warn(tr("The traffic has no date column, so there is no table or plot by month."));
            return;
        }
        if (run.outputs.wants(param::monthly))
            writeMonthlyTable(run.outputs, param::monthly, days, reference);
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, cumulativePlots(days, reference), 2);
    }

    /// Reads this airport's rows of LIMITS, if that is given.
    static std::map<std::string, RunwayLimit> readLimits(Run &run, const ScenarioPair &pair) {
        if (!run.has(param::limits))
            return {};
        Table table = run.scenarioTable(param::limits, runwayLimitTable().schema());
        if (pair.actual.airport.isEmpty())
            chooseAirport(airportsOf(table), {}, run.findings); // reports an error if the table names several
        else
            table = rowsOfAirport(table, pair.actual.airport, run.findings);
        return readRunwayLimits(table, pair.reference.scenario, pair.actual.scenario, run.findings);
    }

    /// Sets the verdict. `within` tells whether all rows are within their limits.
    static void judge(Run &run, const ScenarioPair &pair, const std::vector<RiskMassRow> &rows, bool within) {
        run.outputs.value(param::withinLimit, within);
        // An excess over one of LIMITS stands, whatever is wrong with the reference.
        const bool isOverOwnLimit = std::any_of(rows.begin(), rows.end(), [](RiskMassRow row) {
            row.isHeldToReference = false;
            return !row.isWithinLimits();
        });
        const QString doubt = isOverOwnLimit ? doubtAboutTraffic(pair.actual, within) : doubtAbout(pair, within);
        QString grounds = tr("The airport or a runway is over the reference's risk mass or over a limit.");
        if (within)
            grounds = tr("The airport and each runway stay within the reference's risk mass and their limits.");
        if (within && !rows.front().isWithinRiskWeight())
            grounds += ' ' + tr("The TRG is over the reference's, though.");
        returnVerdictUnless(run, doubt, within, grounds + ' ' + basisOf(pair));
    }

    void execute(Run &run) const override {
        const InputTables tables = readInputTables(run);
        DateReader dates(tables.traffic.value(), fields::date, static_cast<DateOrder>(run.choice(param::dateOrder)));
        DailyTrafficByPlace days;
        const TrafficListener byDay = [&](const Row &row, const Traffic &traffic, const Category &category) {
            if (const std::optional<Moment> moment = dates.momentIn(row))
                days[moment->date.toJulianDay()][traffic.place].add(category, traffic);
        };
        const Calculation calculation =
            run.has(param::areaPerTonne) ? Calculation::RiskWeight : Calculation::RiskWeightAndArea;
        const ScenarioPair pair =
            readScenarioPair(run, tables, calculation, tables.traffic->has(fields::date) ? byDay : TrafficListener());
        run.finishReading();
        const std::map<std::string, RunwayLimit> limits = readLimits(run, pair);
        run.finishReading();

        const ParameterSet &parameters = pair.actual.scenario.parameters;
        const double areaPerTonne =
            run.has(param::areaPerTonne) ? run.number(param::areaPerTonne) : heavyAreaPerTonne(parameters);
        const std::vector<RiskMassRow> rows =
            compareRiskMass(pair.reference.scenario, pair.actual.scenario, limits, run.flag(param::byDirection));
        bool within = true;
        for (const RiskMassRow &row : rows) {
            const QString name = row.scope == RiskMassRow::Airport ? tr("Airport") : asText(row.name);
            if ((row.reference.sums.movements > 0) != (row.actual.sums.movements > 0))
                run.findings.warn(tr("%1 is used in only one of the two scenarios.", name));
            reportExcess(run, name, row);
            within = within && row.isWithinLimits();
        }
        if (run.outputs.wants(param::output))
            writeTable(run, pair.actual.airport, rows, areaPerTonne);
        const RiskMassRow &airport = rows.front();
        spanPeriodOfTotals(tables.traffic.value(), days, run.findings);
        writeCumulativeResults(run, days, pair.actual.scenario, rows);
        compareVerdicts(run, within, rows);
        warnAboutSchipholRates(run, parameters);
        run.outputs.value(param::trgWithinLimit, airport.isWithinRiskWeight());
        run.outputs.value(param::riskMass, airport.actual.tonnes());
        run.outputs.value(param::referenceRiskMass, airport.reference.tonnes());
        run.outputs.value(param::expectedArea, airport.actual.tonnes() * areaPerTonne);
        judge(run, pair, rows, within);
    }
};

const Registration<RiskMassAlgorithm> riskMassRegistration;

} // namespace
} // namespace airportrisk
