#include "algorithms/study/used_inputs.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/geo/geometry.h"
#include "algorithms/preparation/package_layers.h"

#include <numeric>

namespace airportrisk {

namespace {

/// With the fields that a package has, in their order.
class PackageCopy {
public:
    PackageCopy(Outputs &outputs, QString package, QgsCoordinateReferenceSystem crs)
        : mOutputs(outputs), mPackage(std::move(package)), mCrs(std::move(crs)) {}

    LayerWriter &layer(ParameterName name, compat::Wkb type = compat::Wkb::NoGeometry, const LayerLayout &more = {},
                       const QString &layerName = {}) const {
        const bool isReference = !(name != param::referenceTraffic);
        const std::vector<Appearance> all = packageLayers();
        const Appearance &own = *std::find_if(all.begin(), all.end(), [&](const Appearance &one) {
            return one.output == asText(isReference ? param::traffic : name);
        });
        LayerLayout layout{{}, type, type == compat::Wkb::NoGeometry ? QgsCoordinateReferenceSystem() : mCrs, own.role};
        for (const QgsField &field : own.fields) {
            const QByteArray column = field.name().toUtf8();
            field.isNumeric() ? layout.real(column.constData(), field.alias())
                              : layout.text(column.constData(), field.alias());
        }
        layout.fields.extend(more.fields);
        mOutputs.add({name, mPackage, layerName.isEmpty() ? asText(name).toLower() : layerName,
                      isReference ? tr("Reference traffic") : own.title, tr("As the study used it.")});
        return mOutputs.layer(name, layout);
    }

private:
    Outputs &mOutputs;
    QString mPackage;
    QgsCoordinateReferenceSystem mCrs;
};

void copyTraffic(LayerWriter &layer, const LoadedScenario &loaded) {
    constexpr std::array periods{"", "day", "night"};
    const Scenario &scenario = loaded.scenario;
    for (const Traffic &row : scenario.traffic)
        layer.add({loaded.scenarioName, asText(scenario.places[row.place].name), asText(nameOf(row.phase)),
                   row.route < 0 ? QVariant() : asText(scenario.routes[row.route].name), QVariant(),
                   asText(scenario.categoryOf(row).name), row.mtowKg,
                   row.period == Period::Unknown ? QVariant() : asText(periods[static_cast<std::size_t>(row.period)]),
                   row.movements});
}

void copyPlaces(const PackageCopy &copy, const std::vector<Place> &places) {
    const auto any = [&places](bool isHelipad) {
        return std::any_of(places.begin(), places.end(),
                           [isHelipad](const Place &place) { return place.isHelipad == isHelipad; });
    };
    if (any(false)) {
        LayerWriter &layer = copy.layer(param::runways, compat::Wkb::LineString);
        for (auto place = places.begin(); place != places.end(); ++place)
            if (const auto other = std::find_if(place + 1, places.end(),
                                                [&place](const Place &one) { return one.runway == place->runway; });
                other != places.end())
                layer.add({asText(place->name + '/' + other->name), place->displacement, other->displacement},
                          toGeometry(Line{place->nearEnd, place->farEnd}));
    }
    if (any(true)) {
        LayerWriter &layer = copy.layer(param::helipads, compat::Wkb::Point);
        for (const Place &place : places)
            if (place.isHelipad)
                layer.add({asText(place.name)}, toGeometry(place.nearEnd));
    }
    LayerWriter *sectors = nullptr;
    for (const Place &place : places) {
        for (const Phase phase : bothPhases) {
            for (const Sector &sector : place.sectorsFor(phase)) {
                sectors = sectors != nullptr ? sectors : &copy.layer(param::sectors);
                sectors->add({asText(place.name), asText(nameOf(phase)), sector.from, sector.to, sector.sharePercent});
            }
        }
    }
}

bool hasUsualSurcharge(const Scenario &scenario) {
    return !scenario.meteo.percentByPlace && scenario.meteo.percent == MeteoSurcharge().percent;
}

/// Whether the copy of the one's layers serves the other's traffic too.
bool differsInTrafficOnly(const LoadedScenario &one, const LoadedScenario &other) {
    for (const auto member : {&InputTables::runways, &InputTables::routes, &InputTables::helipads,
                              &InputTables::sectors, &InputTables::meteo}) {
        const std::optional<Table> &own = one.tables.*member;
        const std::optional<Table> &its = other.tables.*member;
        if (own && its ? own->layout().records != its->layout().records : own || its)
            return false;
    }
    return hasUsualSurcharge(one.scenario) || one.scenario.meteo.percentByPlace;
}

} // namespace

void writeUsedInputs(Outputs &outputs, const QString &package, const LoadedScenario &loaded,
                     const LoadedScenario *reference, Findings &findings) {
    const Scenario &scenario = loaded.scenario;
    const PackageCopy copy(outputs, package, loaded.workingCrs.crs);
    copy.layer(param::airport).add({loaded.airport, asText(scenario.atFiveAirports ? 1 : 0)});
    copyTraffic(copy.layer(param::traffic), loaded);
    if (reference != nullptr) {
        // Under its parameter's name, it would be flown on the wrong runways when the file is used as a package.
        const QString name =
            differsInTrafficOnly(loaded, *reference) ? QString() : QStringLiteral("traffic_of_reference");
        copyTraffic(copy.layer(param::referenceTraffic, compat::Wkb::NoGeometry, {}, name), *reference);
        if (!name.isEmpty())
            findings.note(tr("The reference has runways, routes or a surcharge of its own, which results.gpkg does not "
                             "hold. As a package, that file has no reference."));
    }
    copyPlaces(copy, scenario.places);
    if (!scenario.routes.empty()) {
        LayerWriter &layer =
            copy.layer(param::routes, compat::Wkb::CompoundCurve, LayerLayout().text("circuit", tr("Circuit")));
        for (const Route &route : scenario.routes)
            layer.add({asText(route.name), asText(scenario.places[route.place].name), asText(nameOf(route.phase)),
                       route.isCircuit ? asText(*route.isCircuit ? "yes" : "no") : QVariant()},
                      toGeometry(route.path));
    }
    if (hasUsualSurcharge(scenario))
        return;
    // One percentage for the airport is the same as each place's share of it.
    const std::vector<double> movements = scenario.movementsByPlace();
    const double total = std::accumulate(movements.begin(), movements.end(), 0.0);
    LayerWriter &meteo = copy.layer(param::meteo);
    for (std::size_t place = 0; place < movements.size(); ++place)
        if (movements[place] > 0)
            meteo.add({asText(scenario.places[place].name), scenario.meteo.percentByPlace
                                                                ? (*scenario.meteo.percentByPlace)[place]
                                                                : scenario.meteo.percent * movements[place] / total});
}

void writeUsedArea(Outputs &outputs, const QString &package, const Shape &area,
                   const QgsCoordinateReferenceSystem &crs) {
    PackageCopy(outputs, package, crs)
        .layer(param::airportArea, compat::Wkb::MultiPolygon)
        .add({QVariant()}, toGeometry(area.polygons()));
}

void writeUsedPopulation(Outputs &outputs, const QString &package,
                         const std::vector<std::pair<Footprint, People>> &people,
                         const QgsCoordinateReferenceSystem &crs) {
    const bool asPolygons =
        std::any_of(people.begin(), people.end(), [](const auto &row) { return !row.first.polygons.empty(); });
    outputs.add({param::population, package, asText(param::population).toLower(), tr("Population"),
                 tr("As the study used it.")});
    LayerWriter &layer = outputs.layer(
        param::population, LayerLayout{{}, asPolygons ? compat::Wkb::MultiPolygon : compat::Wkb::MultiPoint, crs}
                               .real("day", tr("People by day"))
                               .real("night", tr("People by night")));
    for (const auto &[footprint, counts] : people)
        layer.add({counts[0], counts[1]}, toGeometry(footprint, asPolygons));
}

} // namespace airportrisk
