#include "algorithms/scenario/draft.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {
namespace {

/// Adds the column in which a row has this field to the sources of some names.
void noteColumnOfName(const Row &row, const Field &field, std::set<QString> &columns) {
    if (const Column *column = row.table().column(field))
        columns.insert(tr("the column '%1' of %2", column->header, row.tableLabel()));
}

/// Returns a sentence, with a space before it, on where the names came from that a cell was compared with.
QString whereNamesAreFrom(const std::set<QString> &columns) {
    if (columns.empty())
        return {};
    return ' ' + tr("Those names are read from %1.", QStringList(columns.begin(), columns.end()));
}

} // namespace

void Draft::reportOnce(const Row &row, const Field &field, const QString &text) {
    if (mCauses.insert(text).second)
        row.error(field, text);
}

std::optional<int> Draft::addPlace(Place place, const Row &row, const Field &field) {
    const int index = static_cast<int>(scenario.places.size());
    noteColumnOfName(row, field, mColumnsOfPlaces);
    if (!mPlaces.emplace(nameKey(placeName(asText(place.name))), index).second) {
        row.error(field, tr("there is already a runway direction or helipad named '%1'.", place.name));
        return {};
    }
    scenario.places.push_back(std::move(place));
    return index;
}

std::optional<int> Draft::placeOf(const Row &row, const Field &field) {
    const QString name = placeName(row.requiredText(field));
    if (name.isEmpty())
        return {};
    if (const auto found = mPlaces.find(nameKey(name)); found != mPlaces.end())
        return found->second;
    if (!hasGeometry) {
        const std::optional<Designator> direction = Designator::parse(name);
        Place place;
        place.name = name.toStdString();
        place.runway = (direction ? runwayNameOf(*direction, direction->opposite()) : name).toStdString();
        return addPlace(place, row, field);
    }
    const auto pair = Designator::parsePair(name);
    QStringList names;
    for (const Place &place : scenario.places)
        names << asText(place.name);
    if (pair)
        row.error(field, tr("this is a whole runway; name the direction that is flown, %1 or %2.", pair->first.text(),
                            pair->second.text()));
    else if (placesAreKnown && missing.runways && Designator::parse(name))
        reportOnce(row, field, tr("RUNWAYS is not given, but this and maybe other rows name a runway direction."));
    else if (placesAreKnown &&
             mUnknownPlaces.emplace(nameKey(name), row.tableLabel()).first->second == row.tableLabel())
        row.error(field, tr("there is no such direction in RUNWAYS or helipad in HELIPADS. There are: %1.",
                            names.isEmpty() ? tr("none") : asText(names)) +
                             whereNamesAreFrom(mColumnsOfPlaces));
    return {};
}

int Draft::unknownPlace() {
    const auto [entry, isNew] = mPlaces.try_emplace(QString(), static_cast<int>(scenario.places.size()));
    if (isNew) {
        Place &place = scenario.places.emplace_back();
        place.name = place.runway = "unknown";
    }
    return entry->second;
}

void Draft::addRoute(Route route, const Row &row) {
    noteColumnOfName(row, fields::route, mColumnsOfRoutes);
    const int index = route.path.empty() ? faultyRoute : static_cast<int>(scenario.routes.size());
    if (!mRoutes.emplace(std::tuple(route.place, route.phase, nameKey(asText(route.name))), index).second)
        row.error(
            fields::route,
            tr("an earlier row has the same route, runway and phase. Give each route one feature and its own name."));
    else if (index != faultyRoute)
        scenario.routes.push_back(std::move(route));
}

std::optional<int> Draft::routeOf(const Row &row, int place, Phase phase) {
    if (const auto found = mRoutes.find({place, phase, nameKey(row.text(fields::route))}); found != mRoutes.end())
        return found->second;
    if (missing.routes)
        reportOnce(row, fields::route,
                   tr("ROUTES is not given, but this and maybe other rows name a route. Choose the layer of routes, or "
                      "empty the column to follow the extended centre line."));
    if (!routesAreKnown || missing.routes)
        return faultyRoute;
    QStringList names;
    for (const Route &route : scenario.routes)
        if (route.place == place && route.phase == phase)
            names << asText(route.name);
    row.error(fields::route, tr("ROUTES has no such route for %1, %2. There are: %3.", scenario.places[place].name,
                                labelOf(phase).toLower(), names.isEmpty() ? tr("none") : asText(names)) +
                                 whereNamesAreFrom(mColumnsOfRoutes));
    return {};
}

std::optional<Phase> phaseOf(const Row &row) {
    const std::optional<Phase> phase = parsePhase(row.text(fields::phase));
    if (!phase)
        row.error(fields::phase, tr("this must be takeoff or landing."));
    return phase;
}

} // namespace airportrisk
