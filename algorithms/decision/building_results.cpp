#include "algorithms/decision/building_results.h"

#include "algorithms/decision/building_addresses.h"
#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/output/copied_fields.h"
#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/risk_results.h"

namespace airportrisk {

namespace param {
constexpr ParameterName dwellings1e5{"DWELLINGS_1E5"};
constexpr ParameterName dwellings1e6{"DWELLINGS_1E6"};
} // namespace param

namespace {

/// Returns the value of the field change, which is NULL for an object that stays in its zone.
QVariant changeOf(const AssessedObject &assessed) {
    return assessed.zone == assessed.before ? QVariant() : changeBetween(assessed.before, assessed.zone);
}

/// Returns the value of the field loses_use. It is NULL in the demolition zone if the use is not known.
QVariant losesUseOf(const AssessedObject &assessed) {
    const BuildingObject &object = *assessed.object;
    if (object.use == BuildingClass::Unknown && assessed.zone == Zone::Demolition)
        return {};
    return !object.isPlanned && losesFunction(assessed.zone, object.use);
}

} // namespace

Declared declareBuildings(Declarations &add) {
    const Declared buildings = add.input(param::buildings, buildingTable());
    declareMoreBuildings(add);
    declareBuildingDate(add);
    return buildings;
}

void declareDwellingCounts(Declarations &add) {
    add.result<QgsProcessingOutputNumber>(param::dwellings1e5, tr("Dwellings inside the 1e-5 zone"));
    add.result<QgsProcessingOutputNumber>(param::dwellings1e6,
                                          tr("Dwellings inside the 1e-6 zone, those inside 1e-5 included"));
}

void writeAssessedBuildings(Run &run, ParameterName name, const BuildingStock &stock,
                            const BuildingAssessment &assessment, const QgsCoordinateReferenceSystem &crs,
                            const Progress &progress) {
    const bool asPolygons = std::any_of(stock.objects.begin(), stock.objects.end(), [](const BuildingObject &object) {
        return object.record && !object.footprint.polygons.empty();
    });
    const compat::Wkb type = asPolygons ? compat::Wkb::MultiPolygon : compat::Wkb::MultiPoint;
    const LayerRole role = asPolygons ? LayerRole::AssessedAreas : LayerRole::AssessedPoints;
    LayerLayout layout = LayerLayout{{}, type, crs, role}
                             .text("object_id", tr("Object"))
                             .word("class", tr("Class (art. 1)"))
                             .word("zone", tr("Zone"))
                             .integer("article", tr("Article"))
                             .boolean("loses_use", tr("Loses its function"))
                             .boolean("planned", tr("Planned"))
                             .integer("n_dwell", tr("Dwellings"))
                             .integer("plan_dwell", tr("Planned dwellings"));
    if (assessment.hasReference)
        layout.word("ref_zone", tr("Zone in the reference")).word("change", tr("Change"));
    const CopiedFields copied(stock.first, layout, run.findings);
    const bool withAddresses = hasAddresses(stock);
    if (withAddresses) // an input's own field address keeps its name
        layout.text(freeName(asText("address"), layout.fields).toUtf8().constData(), tr("Address"));
    const std::vector<QString> addresses = joinedAddressesOf(stock, VectorFormat(run.outputs.pathOf(name)).isDbase());
    LayerWriter &layer = run.outputs.layer(name, layout);
    for (std::size_t index = 0; index < assessment.listed.size(); ++index) {
        if (index % 1024 == 0)
            progress.report(static_cast<double>(index) / static_cast<double>(assessment.listed.size()));
        const AssessedObject &assessed = assessment.listed[index];
        const BuildingObject &object = *assessed.object;
        const QVariant article = assessed.zone == Zone::Outside ? QVariant() : articleOf(assessed.zone);
        QVector<QVariant> values = copied.valuesOf(object.record);
        values << object.id << nameOf(object.use) << zoneName(assessed.zone) << article << losesUseOf(assessed)
               << object.isPlanned;
        if (object.use == BuildingClass::Unknown)
            values << QVariant() << QVariant();
        else
            values << assessed.dwellings << assessed.plannedDwellings;
        if (assessment.hasReference)
            values << zoneName(assessed.before) << changeOf(assessed);
        if (withAddresses)
            values << addresses[static_cast<std::size_t>(&object - stock.objects.data())];
        layer.add(values, toGeometry(object.footprint, asPolygons));
    }
}

void writeBuildingCounts(Outputs &outputs, ParameterName name, const AirportScenario &airportScenario,
                         const BuildingAssessment &assessment) {
    LayerLayout layout = LayerLayout()
                             .text("airport", tr("Airport"))
                             .text("scenario", tr("Scenario"))
                             .word("zone", tr("Zone"))
                             .word("class", tr("Class (art. 1)"))
                             .integer("buildings", tr("Buildings"))
                             .integer("dwellings", tr("Dwellings"))
                             .integer("plan_build", tr("Planned buildings"))
                             .integer("plan_dwell", tr("Planned dwellings"));
    if (assessment.hasReference)
        layout.integer("ref_build", tr("Reference: buildings"))
            .integer("ref_dwell", tr("Reference: dwellings"))
            .integer("new_build", tr("Entered: buildings"))
            .integer("new_dwell", tr("Entered: dwellings"))
            .integer("rel_build", tr("Released: buildings"))
            .integer("rel_dwell", tr("Released: dwellings"));
    LayerWriter &table = outputs.layer(name, layout);
    for (const Zone zone : {Zone::Demolition, Zone::Restriction, Zone::Outside}) {
        for (const BuildingClass use : allBuildingClasses) {
            if (use == BuildingClass::Unknown && assessment.counts.count({zone, use}) == 0)
                continue;
            const BuildingCounts counts = assessment.of(zone, use);
            QVector<QVariant> values{airportScenario.airport, airportScenario.scenario, zoneName(zone), nameOf(use)};
            for (const Tally &tally : {counts.standing, counts.planned, counts.before, counts.entered, counts.left})
                values << tally.buildings << (assessment.knowsUses ? tally.dwellings : QVariant());
            table.add(values.mid(0, layout.fields.count())); // without a reference, the last fields are absent
        }
    }
}

void returnDwellingCounts(Outputs &outputs, const BuildingAssessment &assessment) {
    for (const auto &[name, zone] :
         {std::pair(param::dwellings1e5, Zone::Demolition), std::pair(param::dwellings1e6, Zone::Restriction)})
        outputs.value(name, assessment.knowsUses ? assessment.inside(zone).dwellings : QVariant());
}

QStringList conclusionsOf(const BuildingAssessment &assessment) {
    const Tally inner = assessment.inside(Zone::Demolition);
    const Tally all = assessment.inside(Zone::Restriction);
    const auto describe = [&assessment](const Tally &tally) {
        const QString buildings =
            tally.buildings == 1 ? tr("1 building") : tr("%1 buildings", fixed(tally.buildings, 0));
        const QString dwellings =
            tally.dwellings == 1 ? tr("1 dwelling") : tr("%1 dwellings", fixed(tally.dwellings, 0));
        if (tally.buildings + tally.dwellings == 0)
            return tr("none");
        return assessment.knowsUses ? tr("%1, with %2", buildings, dwellings) : tr("%1 of unknown use", buildings);
    };
    QStringList sentences{tr("In the demolition zone (art. 10): %1.", describe(inner)),
                          tr("In the rest of the restriction zone (art. 11): %1.",
                             describe({all.buildings - inner.buildings, all.dwellings - inner.dwellings}))};
    if (inner.dwellings > 0)
        sentences.front() += ' ' + tr("Dwellings there lose their function, but present residents may stay.");
    if (assessment.losingVulnerableUse > 0)
        sentences.front() +=
            ' ' + tr("Buildings that lose a function in education or care, with or without dwellings: %1.",
                     assessment.losingVulnerableUse);
    if (const Tally planned = assessment.inside(Zone::Restriction, &BuildingCounts::planned);
        planned.buildings + planned.dwellings > 0)
        sentences << tr("Planned in the zones, and not counted above: %1.", describe(planned));
    if (assessment.hasReference) {
        sentences << tr("New in the demolition zone: %1. No longer in it: %2.",
                        describe(assessment.inside(Zone::Demolition, &BuildingCounts::entered)),
                        describe(assessment.inside(Zone::Demolition, &BuildingCounts::left)));
        sentences << tr("New in the two zones together: %1. No longer in either: %2.",
                        describe(assessment.newlyAffected), describe(assessment.released));
    }
    return sentences;
}

QString limitsOfBuildingData() {
    return tr("The data cannot tell which dwellings are company dwellings, which keep their function, nor whether a "
              "care building is at a heliport for emergency flights alone, which exempts it. Both are counted. A "
              "building's registered use need not be its actual one.");
}

} // namespace airportrisk
