#pragma once

#include "algorithms/scenario/schema/input_table.h"

namespace airportrisk {

namespace fields {
inline constexpr Field flightId{"flight", "flightid flight trackid trackfid fr24id | vlucht vluchtnummer"};
inline constexpr Field transponder{"icao24", "icao24 hex hexident icaoaddress modes"};
inline constexpr Field callsign{"callsign", "callsign ident id | roepnaam"};
inline constexpr Field pointTime{"time", "timestamp datetime time utc timeutc timestamputc | tijdstip tijd datumtijd"};
inline constexpr Field pointDate{"date", "date day dateutc | datum dag"};
inline constexpr Field pointPosition{"position", "position latlon | positie"};
inline constexpr Field pointAltitude{
    "altitude",
    "altitude alt baroaltitude altbaro altitudebaro barometricaltitude geoaltitude altgeom "
    "geometricaltitude height ele | hoogte",
    Quantity::Metres};
inline constexpr Field flightLevel{"flight_level", "flightlevel fl", Quantity::Number};
inline constexpr Field pointIsOnGround{"onground", "onground isonground ground gnd"};
inline constexpr Field trackAircraft{"aircraft", "aircraft icaotype aircrafttype typecode actype | vliegtuigtype"};
} // namespace fields

inline InputTable trackTable() {
    return {
        "tracks",
        tr("Flight tracks"),
        tr("Points with a flight and a time, or one line per flight, drawn as flown. Files of OpenSky, Flightradar24, "
           "FlightAware, readsb and pandas, and GPX, are read as they are."),
        {InputColumn(fields::flightId, tr("Flight"), "What tells one flight from another."),
         foreignColumn(fields::transponder, "The aircraft's transponder address, which also tells flights apart."),
         foreignColumn(fields::callsign, "The callsign, which also tells flights apart."),
         InputColumn(fields::pointTime, tr("Time"), "When the aircraft was at the point."),
         foreignColumn(fields::pointDate, "The day, where the time is only a time of day."),
         foreignColumn(fields::pointPosition, "Latitude and longitude in one cell."),
         InputColumn(fields::pointAltitude, tr("Altitude"),
                     "The altitude, in the unit that the header or the [source](tracks.md#files) tells."),
         foreignColumn(fields::flightLevel, "The altitude in hundreds of feet."),
         InputColumn(fields::pointIsOnGround, tr("On the ground"), "Whether the aircraft is on the ground."),
         InputColumn(fields::trackAircraft, tr("Aircraft type"), "The ICAO type.")},
        {{compat::tableSource}, Schema::WithGeometry},
        neverLikely};
}

} // namespace airportrisk
