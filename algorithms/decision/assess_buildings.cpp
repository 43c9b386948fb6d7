#include "algorithms/decision/airport_area.h"
#include "algorithms/decision/building_addresses.h"
#include "algorithms/decision/building_results.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/contour_layer.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

namespace {

class AssessBuildingsAlgorithm final : public AlgorithmOf<AssessBuildingsAlgorithm> {
    Description describe() const override {
        return {"assessbuildings", Group::Decision, tr("Assess buildings"),
                tr("Counts the buildings and dwellings in the decreed zones, by the classes of the Besluit "
                   "burgerluchthavens.\n"
                   "It reads the BAG as an extract, a GeoPackage or a web service. Give the panden as the buildings, "
                   "and the verblijfsobjecten, ligplaatsen and standplaatsen as more layers.\n"
                   "A building lies in the highest zone that it touches, with all its dwellings. Demolished objects "
                   "and past versions are left out, and planned ones are counted apart.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::zone, zoneTable());
        declareBuildings(add);
        add.input(param::referenceZone, zoneTable(), tr("Reference zones"),
                  tr("Those of the present decree, to find the buildings that are newly affected or released."))
            .notPreselected()
            .optional();
        declareAirportArea(add);
        add.input(param::contours, contourTable(), tr("Risk contours"),
                  tr("The contours before stylising, which article 5 is about. Without them the zones stand in."))
            .optional()
            .advanced();
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Assessed buildings"),
                        tr("The objects with their class, zone, article and dwellings, and with a reference their "
                           "change: new, stricter, eased or released."),
                        compat::anyGeometrySource)
            .optional();
        add.layerOutput(param::table, tr("Buildings per zone"),
                        tr("Buildings and dwellings per zone and class; each is in its highest zone only."))
            .optional();
        add.layerOutput(param::addresses, tr("Affected addresses"),
                        tr("Every address of the buildings that lose their function or change zone. Save it as .xlsx "
                           "to open it in a spreadsheet."))
            .offByDefault();
        declareDwellingCounts(add);
    }

    /// Reads CONTOURS, since article 5 is about the contours before stylising. Without that layer the zones stand in.
    static std::vector<Contour> contoursForArticle5(Run &run, const ZoneLayer &decreed, const WorkingCrs &workingCrs) {
        if (!run.has(param::contours)) {
            run.findings.warn(tr("Without CONTOURS, article 5 is answered with the stylised zone, which differs from "
                                 "the contour where it was cut or straightened."));
            return decreed.zones;
        }
        Table table = run.table(param::contours, contourTable().schema());
        narrowToAirport(table, decreed.airportScenario.airport, run.findings);
        const QString scenario =
            narrowResultToScenario(table, {decreed.airportScenario.scenario, asText(param::scenario)}, run.findings);
        if (scenario != decreed.airportScenario.scenario)
            run.findings.warn(
                tr("CONTOURS is of the scenario '%1', and ZONE of '%2'.", scenario, decreed.airportScenario.scenario));
        return readContours(table, workingCrs, run.findings);
    }

    void execute(Run &run) const override {
        WorkingCrs workingCrs;
        QString airport = run.text(param::airport);
        if (!run.has(param::airport) && run.packageAirports().size() == 1)
            airport = run.packageAirports().front().name;
        const ZoneLayer decreed = readDecreedZones(run, param::zone, airport, workingCrs);
        run.finishReading();
        run.outputs.setAirportScenario(decreed.airportScenario);
        std::optional<DecreedZones> reference;
        Box allZones = boxAround(decreed.zones);
        if (run.has(param::referenceZone)) {
            const ZoneLayer earlier =
                readDecreedZones(run, param::referenceZone, decreed.airportScenario.airport, workingCrs);
            reference.emplace(earlier.zones);
            allZones.include(boxAround(earlier.zones));
            run.outputs.setAirportScenario(decreed.airportScenario.against(earlier.airportScenario));
        }
        const std::optional<Shape> area = readAirportArea(run, decreed.airportScenario.airport, workingCrs);
        std::vector<Contour> contours;
        if (area)
            contours = contoursForArticle5(run, decreed, workingCrs);
        if (!decreed.airportScenario.airport.isEmpty())
            airport = decreed.airportScenario.airport;
        const BuildingStock stock = readBuildings(run, airport, workingCrs, allZones, run.progress.part(0.05, 0.45));
        stock.first.requireRows(run.findings);
        run.finishReading();

        const DecreedZones zones(decreed.zones);
        if (reference && !zones.all().isEmpty() && !reference->all().isEmpty() &&
            !zones.all().intersects(reference->all()))
            run.findings.warn(tr("ZONE and REFERENCE_ZONE do not touch. Check that they are of one airport."));
        const BuildingAssessment assessment =
            assessBuildings(stock, zones, reference, run.findings, run.progress.part(0.45, 0.55));
        if (run.outputs.wants(param::output))
            writeAssessedBuildings(run, param::output, stock, assessment, workingCrs.crs,
                                   run.progress.part(0.55, 0.95));
        if (run.outputs.wants(param::table))
            writeBuildingCounts(run.outputs, param::table, decreed.airportScenario, assessment);
        if (run.outputs.wants(param::addresses)) {
            writeAffectedAddresses(run.outputs, param::addresses, affectedAddresses(stock, assessment));
            if (!hasAddresses(stock))
                run.findings.note(
                    tr("The buildings have no addresses, so they are listed by their id and coordinates."));
        }
        returnDwellingCounts(run.outputs, assessment);
        for (const QString &sentence : conclusionsOf(assessment))
            run.findings.note(sentence);
        if (area)
            run.findings.note(answerArticle5(run, *area, contours));
        run.findings.note(limitsOfBuildingData());
    }
};

const Registration<AssessBuildingsAlgorithm> assessBuildingsRegistration;

} // namespace

} // namespace airportrisk
