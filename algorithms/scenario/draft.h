#pragma once

#include "algorithms/tables/table.h"
#include "engine/scenario/scenario.h"

#include <map>
#include <set>
#include <tuple>

namespace airportrisk {

/// A scenario while it is being read, with its names. What is faulty is still entered by name, so that one mistake
/// gives one error and not another for every row that refers to it.
class Draft {
public:
    static constexpr int faultyRoute = -2;

    Scenario scenario;
    bool hasGeometry = true;    ///< if not, any name is a place and routes are not looked at
    bool placesAreKnown = true; ///< false if a layer of places could not be read
    bool routesAreKnown = true;
    bool sectorsAreKnown = true;
    std::set<int> placesWithoutGeometry;
    double growth = 1;
    struct {
        bool runways = false;
        bool routes = false;
        bool sectors = false;
    } missing; ///< the layers that are not given

    /// Reports an error whose cause many rows share, in any table, for the first of them only.
    void reportOnce(const Row &row, const Field &field, const QString &text);

    /// Enters a runway direction or helipad, and returns its index. Reports a name that is taken.
    std::optional<int> addPlace(Place place, const Row &row, const Field &field);
    /// The index of the place that a cell names. Reports a name that matches nothing.
    std::optional<int> placeOf(const Row &row, const Field &field);

    /// The index of the place that stands for all traffic that names none, in a run that needs no runways.
    int unknownPlace();

    /// Enters a route, and reports a key that is taken. A route without a path is entered as faulty.
    void addRoute(Route route, const Row &row);
    /// The index of the row's route, or `faultyRoute`. Reports a name that matches nothing.
    std::optional<int> routeOf(const Row &row, int place, Phase phase);

private:
    std::set<QString> mCauses;
    std::set<QString> mColumnsOfPlaces; ///< where the names came from, for a message on one that matches none
    std::set<QString> mColumnsOfRoutes;
    std::map<QString, QString> mUnknownPlaces; ///< each with the one table that reports it
    std::map<QString, int> mPlaces;
    std::map<std::tuple<int, Phase, QString>, int> mRoutes;
};

/// The phase that a row names. Reports one that is not known.
std::optional<Phase> phaseOf(const Row &row);

} // namespace airportrisk
