#include "algorithms/decision/dwelling_growth.h"
#include "algorithms/decision/traffic_group.h"
#include "algorithms/decision/zone_growth.h"
#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/shared/traffic_verdict.h"
#include "engine/risk/checks/risk_warnings.h"
#include "engine/scenario/risk_weight.h"

namespace airportrisk {

namespace param {
constexpr ParameterName binding{"BINDING"};
constexpr ParameterName factor{"FACTOR"};
constexpr ParameterName growingGroup{"GROUP"};
constexpr ParameterName mostDwellings{"MAX_DWELLINGS"};
} // namespace param

namespace {

class RoomForGrowthAlgorithm final : public AlgorithmOf<RoomForGrowthAlgorithm> {
    Description describe() const override {
        return {"roomforgrowth", Group::Decision, tr("Room for growth"),
                tr("Finds the largest factor on the traffic that still fits a decree's zones, a limit on the TRG or a "
                   "number of dwellings.\n"
                   "Give one or more of those limits. The factor is on all movements, or on one group while the rest "
                   "stays as it is. It is exact to 0.1 %, and under 1 if the traffic must shrink.\n"
                   "The zones are held as in the five-yearly check, without the meteo surcharge.")};
    }

    void declare(Declarations &add) const override {
        declareAirportLayers(add);
        declareAirportClass(add);
        declareModel(add);
        add.input(param::zone, zoneTable()).optional();
        add.input(param::cuts, zoneChangeTable()).optional();
        add.number(param::limit, tr("Limit (tonnes per year)"), tr("The TRG that the decree allows, by chapter 7."), {},
                   {0, 1e9})
            .optional();
        add.input(param::buildings, buildingTable()).optional();
        declareMoreBuildings(add);
        declareBuildingDate(add);
        add.integer(param::mostDwellings, tr("Most dwellings"),
                    tr("The most dwellings that may lie inside the 1e-6 contour. It needs the buildings."), {},
                    {0, 1e9})
            .optional();
        add.text(param::growingGroup, tr("Group that grows"),
                 tr("A QGIS expression such as period = 'night', on runway, phase, route, aircraft, category, mtow_kg, "
                    "period and the traffic's own columns. Without it, all traffic grows."))
            .optional();
        declareAirportChoice(add);
        declareCrs(add);
        declareCellSize(add);
        declareSettingsWithoutEffect(add);
        add.layerOutput(param::output, tr("Where growth is limited"),
                        tr("The places where the contour first leaves its zone, or the dwellings that are one too "
                           "many, with 25 m around them. The TRG has no place."),
                        compat::polygonSource)
            .optional();
        add.result<QgsProcessingOutputNumber>(param::factor, tr("Largest factor that fits"));
        add.result<QgsProcessingOutputString>(param::binding, tr("Limit that binds: zone, trg or dwellings"));
        declareVerdict(add);
    }

    /// Declares the other inputs of 'Individual risk', so that one set of values serves both algorithms.
    static void declareSettingsWithoutEffect(Declarations &add) {
        const QString help = tr("As in 'Individual risk'. It has no effect on the room for growth.");
        add.text(param::levels, tr("Contour levels"), help).optional().advanced();
        add.number(param::meteoSurcharge, tr("Meteo surcharge (%)"), help, ScenarioSettings().meteoPercent, {0, 1000})
            .optional()
            .advanced();
        add.input(param::meteo, meteoTable(), meteoTable().title, help).optional().advanced();
        add.choice(param::meteoMethod, tr("Allowance for the weather"), help,
                   {tr("Meteo surcharge"), tr("Envelope of weather years")})
            .optional()
            .advanced();
        add.extent(param::extent, tr("Study area"), help).optional().advanced();
    }

    static void requireLimits(Run &run) {
        if (run.has(param::cuts) && !run.has(param::zone))
            fail(tr("%1 is needed.", param::zone));
        if (run.has(param::mostDwellings) && !run.has(param::buildings))
            fail(tr("%1 is needed.", param::buildings));
        if (!run.has(param::zone) && !run.has(param::limit) && !run.has(param::mostDwellings))
            fail(tr("Give at least one limit: ZONE, LIMIT, or BUILDINGS with MAX_DWELLINGS."));
        // A package or the dialog may have filled in the buildings, so this is no error.
        if (run.has(param::buildings) && !run.has(param::mostDwellings))
            run.findings.note(tr("Without MAX_DWELLINGS, BUILDINGS is not used."));
        if (run.has(param::extent))
            run.findings.note(tr("EXTENT is not used: the area is as large as the factor needs."));
    }

    static bool needsRisk(const Run &run) { return run.has(param::zone) || run.has(param::mostDwellings); }

    static LoadedScenario loadWithGroup(Run &run, std::optional<TrafficGroup> &group) {
        ScenarioSettings settings = readSettings(run);
        // The TRG alone needs no places, but a group may ask for the routes that they lead to.
        settings.needsGeometry = needsRisk(run) || run.has(param::runways) || run.has(param::helipads);
        settings.needsRunways = settings.needsGeometry || group.has_value();
        const InputTables tables = group ? readInputTables(run, group->readTraffic(run)) : readInputTables(run);
        LoadedScenario loaded = readActualScenario(run, tables, settings);
        run.finishReading();
        run.outputs.setAirportScenario(loaded.airportScenario());
        return loaded;
    }

    static GrowthLimit riskWeightLimitOf(Run &run, const GrowingTraffic &traffic) {
        warnAboutSchipholRates(run, traffic.scenario.parameters);
        const double limit = run.number(param::limit);
        const double riskWeight = riskWeightOf(traffic.scenario);
        if (!isWithin(riskWeight, limit))
            run.findings.warn(tr("The TRG is above the limit of %1 tonnes per year.", limit));
        return {"trg",
                tr("The TRG"),
                roomUnderRiskWeight(traffic, limit),
                {},
                verdictOf(isWithin(riskWeight, limit)),
                tr("The TRG is %1 tonnes per year, and its limit is %2.", riskWeight, limit)};
    }

    /// Returns the limits that need the risk, which are the zones and the dwellings as far as they are given.
    static std::vector<GrowthLimit> limitsOnRisk(Run &run, const LoadedScenario &loaded,
                                                 const GrowingTraffic &traffic) {
        std::optional<Decree> decree;
        if (run.has(param::zone))
            decree = readDecree(run, loaded.airport, loaded.workingCrs);
        run.finishReading();
        const double cellSize = run.number(param::cellSize);
        GrowingRisk risk(traffic, cellSize, run.progress);
        run.progress.report(0.5);
        std::vector<GrowthLimit> limits;
        if (decree)
            limits.push_back(zoneLimitOf(risk, *decree, loaded.workingCrs.crs, run.findings, run.progress));
        run.progress.report(0.7);
        if (run.has(param::mostDwellings))
            limits.push_back(dwellingLimitOf(run, loaded, risk, static_cast<int>(run.number(param::mostDwellings))));
        run.progress.report(0.9);
        // A route that is long enough today may end too soon for the traffic that fits.
        const Room least = tightestOf(limits).room;
        const Scenario grown = traffic.scaled(1, least.isBounded() ? std::max(1.0, least.factor) : 1);
        const RiskModel model = riskModelOf(grown, cellSize);
        run.warn(riskWarnings(grown, RiskCalculator(model, run.progress), run.progress.silent()));
        return limits;
    }

    static const GrowthLimit &tightestOf(const std::vector<GrowthLimit> &limits) {
        return *std::min_element(limits.begin(), limits.end(), [](const GrowthLimit &one, const GrowthLimit &other) {
            return std::pair(one.room.restFits, one.room.factor) < std::pair(other.room.restFits, other.room.factor);
        });
    }

    static QString describeRoom(const GrowthLimit &limit) {
        if (!limit.room.restFits)
            return tr("%1: no factor fits, since the traffic outside GROUP is already too much.", limit.label);
        if (!limit.room.isBounded())
            return tr("%1: no bound up to a factor of %2.", limit.label, mostGrowth);
        return tr("%1: the largest factor is %2.", limit.label, factorInWords(limit.room.factor));
    }

    /// Sets FACTOR and BINDING, which are NULL and empty if no limit binds, and returns whether one does.
    static bool returnFactor(Run &run, const GrowthLimit &tightest) {
        // The TRG's factor may lie beyond the search, where the other limits are not known.
        const bool binds = needsRisk(run) ? tightest.room.factor <= mostGrowth : tightest.room.isBounded();
        run.outputs.value(param::factor, binds ? QVariant(tightest.room.factor) : QVariant());
        run.outputs.value(param::binding, asText(binds ? tightest.name : ""));
        if (!binds)
            run.findings.warn(tr("No limit binds up to a factor of %1, so FACTOR is empty.", mostGrowth));
        else if (!tightest.room.restFits)
            run.findings.warn(tr("FACTOR is 0, but the traffic does not fit even without GROUP."));
        else
            run.findings.note(tr("Room for growth: a factor of %1. The limit that binds is '%2'.",
                                 factorInWords(tightest.room.factor), tightest.name));
        return binds;
    }

    static void writePlaces(Run &run, const LoadedScenario &loaded, const GrowthLimit &limit, bool binds) {
        constexpr double visibleMargin = 25; // in metres; a place itself may be only a square metre
        LayerWriter &layer = run.outputs.layer(
            param::output, LayerLayout{{}, compat::Wkb::MultiPolygon, loaded.workingCrs.crs, LayerRole::Outside}
                               .text("airport", tr("Airport"))
                               .word("binding", tr("Limit that binds"))
                               .real("level", tr("Risk level (per year)"))
                               .real("factor", tr("Largest factor that fits"))
                               .text("scenario", tr("Scenario")));
        if (!binds)
            return;
        for (const Contour &place : limit.places)
            for (const Polygon &part : Shape(place.polygons).buffered(visibleMargin).polygons())
                layer.add({loaded.airport, asText(limit.name), place.level, limit.room.factor, loaded.scenarioName},
                          toGeometry(std::vector<Polygon>{part}));
    }

    /// Gives the verdict on the traffic as it is. One limit that is exceeded decides; a pass needs them all.
    static void judge(Run &run, const LoadedScenario &loaded, const std::vector<GrowthLimit> &limits) {
        QStringList grounds;
        QStringList doubts;
        bool fitsAll = true;
        for (const GrowthLimit &limit : limits) {
            if (limit.verdict == Verdict::NotTested)
                doubts << limit.grounds;
            else
                grounds << limit.grounds;
            fitsAll = fitsAll && limit.verdict != Verdict::Exceeded;
        }
        if (!fitsAll)
            grounds += std::exchange(doubts, {});
        doubts << doubtAboutTraffic(loaded, fitsAll);
        grounds << basisOf(loaded);
        returnVerdictUnless(run, doubts.join(' ').trimmed(), fitsAll, grounds.join(' '));
        for (const bool outcome : {true, false})
            if (const QString doubt = doubtAboutTraffic(loaded, outcome); !doubt.isEmpty())
                run.findings.warn(doubt + ' ' + tr("The factor is on these movements, and not on those of one year."));
    }

    void execute(Run &run) const override {
        requireLimits(run);
        std::optional<TrafficGroup> group;
        if (run.has(param::growingGroup))
            group.emplace(run.text(param::growingGroup));
        const LoadedScenario loaded = loadWithGroup(run, group);
        const GrowingTraffic traffic =
            group ? group->pickFrom(loaded, run.findings) : GrowingTraffic::allOf(loaded.scenario);

        std::vector<GrowthLimit> limits;
        if (needsRisk(run))
            limits = limitsOnRisk(run, loaded, traffic);
        if (run.has(param::limit))
            limits.push_back(riskWeightLimitOf(run, traffic));
        for (const GrowthLimit &limit : limits)
            run.findings.note(describeRoom(limit));
        const GrowthLimit &tightest = tightestOf(limits);
        const bool binds = returnFactor(run, tightest);
        if (run.outputs.wants(param::output))
            writePlaces(run, loaded, tightest, binds);
        judge(run, loaded, limits);
    }
};

const Registration<RoomForGrowthAlgorithm> roomForGrowthRegistration;

} // namespace
} // namespace airportrisk
