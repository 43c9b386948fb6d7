#include "algorithms/shared/building_inputs.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/contour_layer.h"

#include <QDir>
#include <QRegularExpression>

namespace airportrisk {

Declared declareMoreBuildings(Declarations &add) {
    return add
        .layers(param::moreBuildings, tr("More layers of buildings"),
                tr("The other layers of the BAG: verblijfsobjecten or panden, which are linked to the first, and "
                   "ligplaatsen and standplaatsen."),
                compat::anyGeometrySource)
        .optional();
}

void declareBuildingDate(Declarations &add) {
    add.date(param::date, tr("Buildings as on"),
             tr("Of a layer with the BAG's history, only the rows that hold on this date count. By default today."))
        .optional()
        .advanced();
}

namespace {

/// Warns if only some files of a BAG extract are given. An extract comes as numbered files, such as
/// 9999VBO08092024-000002.xml.
void warnOfPartsLeftOut(Run &run) {
    static const QRegularExpression numbered(QStringLiteral(R"(^(\d{4}(?:PND|VBO|LIG|STA)\d{8}-)\d+\.xml$)"));
    std::set<QString> given;
    for (const ParameterName name : {param::buildings, param::moreBuildings})
        if (run.has(name))
            for (const TableSource &source : run.sources(name))
                given.insert(QFileInfo(source.files().front().path).absoluteFilePath());
    for (const QString &path : given) {
        const QDir folder = QFileInfo(path).dir();
        const QString stem = numbered.match(QFileInfo(path).fileName()).captured(1);
        if (stem.isEmpty())
            continue;
        QStringList others;
        for (const QString &name : folder.entryList({stem + QStringLiteral("*.xml")}))
            if (given.count(folder.filePath(name)) == 0)
                others << name;
        if (!others.isEmpty())
            run.findings.warn(
                tr("The extract has %1 more file(s) that are not read, such as '%2'. Give them too, or their folder.",
                   others.size(), others.front()));
    }
}

std::vector<Table> readBuildingTables(Run &run, const QString &airport, const std::optional<AreaOfInterest> &area) {
    std::vector<Table> tables;
    const auto add = [&](ParameterName name, Schema schema) {
        schema.comparesRows = true;
        for (const TableSource &source : run.sources(name)) {
            const Table ofAirport = rowsServingAirport(run.table(source, schema, area), airport, run.findings);
            tables.push_back(narrowedToScenario(ofAirport, run.scenario(), run.findings));
        }
    };
    add(param::buildings, buildingTable().schema());
    if (run.has(param::moreBuildings)) {
        Schema withoutOwnFields = buildingTable().schema();
        withoutOwnFields.shape = Schema::WithGeometry;
        add(param::moreBuildings, withoutOwnFields);
    }
    if (const Table &first = tables.front(); first.isComplete() && first.sheet().isOfArea && first.size() == 0)
        first.warn(run.findings, Gravity::RowsInDoubt,
                   tr("it has nothing in or near the zones. Check that it covers this airport, and check its CRS."));
    warnOfPartsLeftOut(run);
    return tables;
}

BuildingStock readStockIn(Run &run, const QString &airport, const WorkingCrs &workingCrs,
                          const std::optional<AreaOfInterest> &area, const Progress &progress) {
    const std::vector<Table> tables = readBuildingTables(run, airport, area);
    return readBuildingStock(tables, run.date(param::date), workingCrs, run.findings, progress);
}

/// Returns the box with every object that meets it taken in whole, and with room for the points of their units.
Box withWholeObjects(const Box &box, const BuildingStock &stock) {
    constexpr double strayOfUnit = 50; // metres; a register may have a unit's point beside its building
    Box whole = box;
    for (const BuildingObject &object : stock.objects) {
        const Box own = object.footprint.box();
        if (own.west <= box.east && own.east >= box.west && own.south <= box.north && own.north >= box.south)
            whole.include(own);
    }
    return whole.expandedBy(strayOfUnit);
}

} // namespace

bool asksBuildingsByArea(const Run &run) {
    for (const ParameterName name : {param::buildings, param::moreBuildings})
        if (run.has(name))
            for (const TableSource &source : run.sources(name))
                if (source.takesArea())
                    return true;
    return false;
}

Box boxAround(const std::vector<Contour> &contours) {
    Box box;
    for (const Contour &contour : contours)
        box.include(contour.box());
    return box;
}

BuildingStock readBuildings(Run &run, const QString &airport, const WorkingCrs &workingCrs, const Box &needed,
                            const Progress &progress) {
    if (!asksBuildingsByArea(run))
        return readStockIn(run, airport, workingCrs, {}, progress);
    run.finishReading(); // an error in the zones would leave no area, and a whole country to download
    if (needed.isEmpty())
        return readStockIn(run, airport, workingCrs, {}, progress);
    constexpr double margin = 500; // metres; so few buildings are longer that one request nearly always does
    const Findings before = run.findings;
    Box asked = needed.expandedBy(margin);
    while (true) {
        BuildingStock stock = readStockIn(run, airport, workingCrs, AreaOfInterest(asked, workingCrs), progress);
        // A unit counts where its building touches a zone. Its point lies in that building, or in a neighbour that it
        // is also part of; hence two steps.
        const Box reach = withWholeObjects(withWholeObjects(needed, stock), stock);
        if (asked.contains(reach) || run.findings.count(Severity::Error) > 0)
            return stock;
        asked.include(reach.expandedBy(margin));
        run.findings = before;
    }
}

BuildingStock readAllBuildings(Run &run, const QString &airport, WorkingCrs &workingCrs, const Progress &progress) {
    const std::vector<Table> tables = readBuildingTables(run, airport, {});
    workingCrs = chooseWorkingCrs(run.crs(param::crs), run.transformContext(), tables.front(), run.findings);
    return readBuildingStock(tables, run.date(param::date), workingCrs, run.findings, progress);
}

ZoneLayer readDecreedZones(Run &run, ParameterName name, const QString &airport, WorkingCrs &workingCrs) {
    Table table = run.table(name, contourTable().schema());
    ZoneLayer layer;
    const bool picksAirport = run.has(param::airport) || airportsOf(table).size() > 1;
    layer.airportScenario.airport = narrowToAirport(table, picksAirport ? airport : QString(), run.findings);
    const WantedScenario scenario = name != param::referenceZone ? run.scenario() : WantedScenario();
    layer.airportScenario.scenario = narrowResultToScenario(table, scenario, run.findings);
    if (!workingCrs.crs.isValid())
        workingCrs = chooseWorkingCrs(run.crs(param::crs), run.transformContext(), table, run.findings);
    for (Contour &zone : readContours(table, workingCrs, run.findings)) {
        if (isLegalLevel(zone.level))
            layer.zones.push_back(std::move(zone));
        else
            table.report(run.findings, Severity::Note,
                         tr("the level %1 is no restriction zone, and is not used.", zone.level));
    }
    for (const double level : {demolitionLevel, restrictionLevel})
        if (table.size() > 0 && std::none_of(layer.zones.begin(), layer.zones.end(),
                                             [level](const Contour &zone) { return zone.level == level; }))
            table.report(run.findings, layer.zones.empty() ? Severity::Error : Severity::Warning,
                         tr("it has no zone of the level %1.", level));
    if (run.sources(name).front().hasRole(LayerRole::Contours))
        table.report(run.findings, Severity::Warning,
                     tr("these are computed contours. Restrictions follow the zones that 'Stylise contours' makes of "
                        "them (6.1, rule 1)."));
    return layer;
}

} // namespace airportrisk
