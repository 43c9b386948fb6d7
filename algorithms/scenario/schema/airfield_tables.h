#pragma once

#include "algorithms/scenario/schema/choices.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {

namespace fields {
inline constexpr Field runwayName{"runway", "runway rwy ref | baan othertags"};
/// No runway is longer, in metres. A displacement is also held against its own runway.
inline constexpr Range possibleDisplacement{0, 20000};
inline constexpr Field displace1{"displace1", "displace1 displacement1 | verschuiving1 drempel1", Quantity::Metres,
                                 possibleDisplacement};
inline constexpr Field displace2{"displace2", "displace2 displacement2 | verschuiving2 drempel2", Quantity::Metres,
                                 possibleDisplacement};
inline constexpr Field osmRef{"ref", "ref"};
inline constexpr Field osmAeroway{"aeroway", "aeroway"};
inline constexpr Field osmTags{"other_tags", "othertags"};
} // namespace fields

inline InputTable runwayTable() {
    return {"runways",
            tr("Runways"),
            tr("A line per runway, from end to end."),
            {InputColumn(fields::runwayName, tr("Runway (as 06/24)"), "Both designators, such as `06/24`.").required(),
             InputColumn(fields::displace1, tr("Displacement of the first threshold (m)"),
                         "Metres from the first designator's end to its landing threshold."),
             InputColumn(fields::displace2, tr("Displacement of the second threshold (m)"),
                         "The same for the second designator."),
             foreignColumn(fields::osmRef, "The designators in [OpenStreetMap](inputs.md#runways-from-openstreetmap)."),
             foreignColumn(fields::osmAeroway, "The kind of way in OpenStreetMap."),
             foreignColumn(fields::osmTags, "The other tags of OpenStreetMap, as GDAL gives them.")},
            {{compat::lineSource}, Schema::WithGeometry, compat::Wkb::LineString, LayerRole::Runways},
            [](const LayerTraits &layer) {
                return !layer.isOtherResult && !layer.has(fields::route) && !layer.has(fields::phase);
            }};
}

namespace fields {
inline constexpr Field routeIsCircuit{"circuit", "circuit iscircuit"};
} // namespace fields

/// The three columns that together name a route.
inline std::vector<InputColumn> withRouteKey(std::vector<InputColumn> others) {
    others.insert(others.begin(), {InputColumn(fields::route, tr("Route"),
                                               "The route's name. With the runway and the phase it is the key.")
                                       .required(),
                                   InputColumn(fields::runway, tr("Runway direction"), "One direction, such as `06`.")
                                       .required()
                                       .listedIn(directionsLookup()),
                                   InputColumn(fields::phase, tr("Phase"), "Whether take-offs or landings fly it.")
                                       .required()
                                       .oneOf(phaseChoices())});
    return others;
}

inline InputTable routeTable() {
    return {"routes",
            tr("Routes"),
            tr("A line or curve per route, runway direction and phase, drawn either way. Traffic without a route "
               "follows the "
               "extended centre line."),
            withRouteKey({InputColumn(fields::routeIsCircuit, tr("Circuit"),
                                      "Whether it is a [circuit](zones.md#circuits). If empty, its shape decides.")
                              .oneOf(yesOrNo())}),
            {{compat::lineSource}, Schema::WithGeometry, compat::Wkb::CompoundCurve, LayerRole::Routes}};
}

namespace fields {
inline constexpr Field legNumber{
    "leg", "leg order seq sequence | volgnummer volgorde segment nr", Quantity::Number, {0, 1e9}};
inline constexpr Field legLength{"length", "length distance | lengte afstand", Quantity::Metres, {1, 1e6}};
inline constexpr Field legRadius{"radius", "radius | straal bochtstraal", Quantity::Metres, {10, 1e6}};
inline constexpr Field legAngle{"angle", "angle | hoek bochthoek", Quantity::Degrees, {0.01, 720}};
inline constexpr Field legSide{"side", "side turn direction | zijde kant richting"};
} // namespace fields

inline InputTable legTable() {
    return {
        "legs", tr("Legs"),
        tr("One row per leg of a route: a straight with a length, or a turn with a radius, an angle and a side. "
           "Lengths "
           "are in metres unless the header names km, ft or NM."),
        withRouteKey({InputColumn(fields::legNumber, tr("Leg"),
                                  "The leg's place in its route. Without the column, the order of the rows counts."),
                      InputColumn(fields::legLength, tr("Length (m)"), "The length of a straight, in metres."),
                      InputColumn(fields::legRadius, tr("Radius (m)"), "The radius of a turn, in metres."),
                      InputColumn(fields::legAngle, tr("Angle (°)"), "The angle of a turn, in degrees."),
                      InputColumn(fields::legSide, tr("Side"), "The side of a turn: `left` or `right`.")})};
}

inline InputTable helipadTable() {
    return {"helipads",
            tr("Helipads"),
            tr("A point per helipad."),
            {InputColumn(fields::helipad, tr("Helipad"), "The helipad's name.").required()},
            {{compat::pointSource}, Schema::WithGeometry, compat::Wkb::Point, LayerRole::Helipads},
            [](const LayerTraits &layer) {
                // The column may also be called runway, but so is that of many other layers of points.
                static constexpr Field helipadAlone{
                    "helipad", "helipad heliport | helikopterlandingsplaats landingsplaats heliplatform"};
                return !layer.isOtherResult && layer.has(helipadAlone);
            }};
}

namespace fields {
inline constexpr Field sectorFrom{"from_deg", "from | van linkergrens", Quantity::Degrees, {0, 360}};
inline constexpr Field sectorTo{"to_deg", "to | tot rechtergrens", Quantity::Degrees, {0, 360}};
} // namespace fields

inline InputTable sectorTable() {
    return {"sectors",
            tr("Helicopter sectors"),
            tr("The directions that helicopters use, seen from the helipad and clockwise from grid north. On a runway "
               "direction they count from its axis."),
            {InputColumn(fields::helipad, tr("Helipad"), "A helipad, or a runway direction that helicopters use.")
                 .required()
                 .listedIn(directionsLookup()),
             InputColumn(fields::phase, tr("Phase"),
                         "Whether the sector is for take-offs or landings. If empty, it is for both.")
                 .oneOf(phaseChoices()),
             InputColumn(fields::sectorFrom, tr("From (°)"), "The bearing at which the sector begins.").required(),
             InputColumn(fields::sectorTo, tr("To (°)"), "The bearing at which it ends. The full circle is 0 to 360.")
                 .required(),
             InputColumn(fields::share, tr("Share (%)"),
                         "Its share in percent. The shares of one helipad and phase sum to 100.")
                 .required()}};
}

} // namespace airportrisk
