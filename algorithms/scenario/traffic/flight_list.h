#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

namespace airportrisk {

/// A list of flights that gives each one's airports of departure and destination in the place of a phase.
class FlightList {
public:
    /// Tells whether a traffic table is such a list.
    static bool is(const Table &traffic);

    /// Finds which of the list's codes is the airport: `airport` if that is one of them, or else the one that every row
    /// has. It reports an error if that does not settle it.
    FlightList(const Table &traffic, const QString &airport, Findings &findings);

    bool isSettled() const { return !mCode.isEmpty(); }
    /// Returns the movements that a flight makes at the airport: none, one, or both for a flight that returns to it.
    std::vector<Phase> phasesOf(const Row &row) const;
    /// Tells whether a flight both leaves and reaches the airport.
    bool returns(const Row &row) const;

private:
    /// Warns if the flights that do not touch the airport all share one code, as its IATA code beside its ICAO code.
    void warnOfOtherCode(const Table &traffic, Findings &findings) const;
    bool isAirport(std::string_view cell) const;

    QString mCode;
};

} // namespace airportrisk
