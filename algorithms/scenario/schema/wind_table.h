#pragma once

#include "algorithms/scenario/schema/input_table.h"

namespace airportrisk {

namespace fields {
/// The strongest gust ever measured was 220 kt.
inline constexpr Range possibleWind{0, 250};

inline constexpr Field windTime{"time",
                                "time timestamp datetime timeutc timeut timestamputc datetimeutc utc valid hour hh h "
                                "| tijd tijdstip datumtijd uur"};
inline constexpr Field windDate{"date", "date dateutc yyyymmdd | datum"};
inline constexpr Field windDirection{
    "direction",
    "direction winddirection winddirection10m winddir wdir dir drct dd | richting windrichting",
    Quantity::Degrees,
    {0, 360}};
inline constexpr Field windSpeed{"speed", "speed windspeed windspeed10m meanspeed wspd fh | snelheid windsnelheid",
                                 Quantity::Knots, possibleWind};
inline constexpr Field windGust{"gust",
                                "gust gusts windgust windgusts windgusts10m gustspeed fx | windstoot windstoten",
                                Quantity::Knots, possibleWind};
inline constexpr Field windStation{"station", "station stn stationid stationcode | weerstation"};
} // namespace fields

inline InputTable windTable() {
    return {
        "wind",
        tr("Wind"),
        tr("KNMI's hourly file as it is downloaded, or a table with a row for each hour or oftener. A speed needs its "
           "unit in the header, as in speed_kt: kt, m/s, km/h, mph or 0.1 m/s."),
        {InputColumn(fields::windTime, tr("Time"),
                     "The date and time, or beside `date` the time of day or the [hour's number](wind.md#times). In "
                     "UT, unless it names its zone.")
             .orAnother(),
         InputColumn(fields::windDate, tr("Date"), "The day, if `time` does not hold it.").orAnother(),
         InputColumn(fields::windDirection, tr("Wind direction (°)"),
                     "Where the wind comes from, in degrees from true north. `VRB` or 990 is variable.")
             .required(),
         InputColumn(fields::windSpeed, tr("Wind speed"),
                     "The mean speed, in the unit that the header names. The range is in knots.")
             .required(),
         InputColumn(fields::windGust, tr("Gust"),
                     "The highest gust, in the unit that the header names. The range is in knots.")
             .absentIfEmpty(),
         InputColumn(fields::windStation, tr("Weather station"),
                     "The weather station. Of several, `STATION` picks one.")},
        {},
        neverLikely};
}

} // namespace airportrisk
