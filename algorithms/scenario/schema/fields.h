#pragma once

#include "algorithms/tables/headers.h"

/// The columns that more than one table has.
namespace airportrisk::fields {

/// No aircraft is lighter or heavier, in kg. The floor also catches tonnes and thousands marks read as kilograms.
inline constexpr Range possibleMtow{20, 1e6};
inline constexpr Range possiblePeople{0, 1e10};

inline constexpr Field airport{"airport", "airport airportident | luchthaven vliegveld"};
inline constexpr Field airportClass{"class", "airportclass class | klasse luchthavenklasse", Quantity::Number, {0, 1}};
inline constexpr Field scenario{"scenario", "scenario scenarioname | scenarionaam"};
inline constexpr Field runway{"runway", "runway rwy runwaydirection | baan baankop baanrichting"};
/// A runway direction or a helipad.
inline constexpr Field place{"runway", "runway rwy runwaydirection drunway | baan baankop baanrichting helipad"};
inline constexpr Field phase{"phase",
                             "phase flightphase departurearrival arrivaldeparture arrdep deparr dlt | vluchtfase "
                             "fase startlanding ? ad lt sl operation optype movementtype"};
inline constexpr Field route{"route", "route routename routenaam droute"};
inline constexpr Field helipad{"helipad",
                               "helipad heliport runway | helikopterlandingsplaats landingsplaats heliplatform baan"};
inline constexpr Field aircraft{
    "aircraft",
    "aircraft icaotype aircrafttype icao icaocode actype typecode type daccat | vliegtuigtype vliegtuig luchtvaartuig"};
inline constexpr Field category{"category", "category | categorie vliegtuigcategorie"};
inline constexpr Field cargo{"cargo", "cargo iscargo freight freighter | vracht vrachtvlucht"};
inline constexpr Field mtow{"mtow_kg", "mtow maximumtakeoffweight | maximaalstartgewicht startgewicht",
                            Quantity::Kilograms, possibleMtow};
inline constexpr Field movements{
    "movements",
    "movements count numberofmovements nmovements totalmovements annualmovements movementcount "
    "| bewegingen aantalbewegingen vliegbewegingen aantal vliegtuigbewegingen aantalvliegbewegingen "
    "aantalvliegtuigbewegingen vtb "
    "? flights numberofflights operations ops atm atms mvts total frequency quantity qty amount sum n "
    "| vluchten aantalvluchten totaal frequentie som",
    Quantity::PerYear,
    {0, 1e8},
    false,
    "d_lt"}; // Daisy, the Dutch traffic model, calls it total
inline constexpr Field surcharge{
    "surcharge", "surcharge meteosurcharge | meteotoeslag toeslag", Quantity::Percent, {0, 1000}};
inline constexpr Field share{"share", "share percentage | aandeel verkeerspercentage", Quantity::Percent, {0, 100}};
inline constexpr Field peopleByDay{"day", "day | dag", Quantity::Number, possiblePeople};
inline constexpr Field peopleByNight{"night", "night | nacht", Quantity::Number, possiblePeople};
inline constexpr Field date{
    "date", "date datetime timestamp flightdate dateofflight runwaytime blocktime | datum datumtijd vluchtdatum"};

} // namespace airportrisk::fields
