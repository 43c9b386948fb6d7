#pragma once

#include "algorithms/shared/building_inputs.h"
#include "engine/zones/zone_audit.h"

// Zones that the user gives, held against the contours by the rules of 6.1.
namespace airportrisk {

/// The given zones, with what is lawful about them and what is not.
struct OwnZones {
    /// One for each contour of a legal level, highest first. Each includes the higher one, and its changes are the
    /// additions and the lawful cuts.
    std::vector<StylizedZone> zones;
    std::vector<Breach> breaches;
    bool hasBuildings = false; ///< without them, rule 6 was not tested

    bool isValid() const { return breaches.empty(); }
};

/// Holds the zones of 1e-5 and 1e-6 against the contours, which come highest level first and are in the same CRS. It
/// warns of each rule that is broken. It fails if a zone has no contour of its level.
OwnZones checkOwnZones(const std::vector<Contour> &contours, const std::vector<Contour> &zones,
                       const Scenario &scenario, const std::optional<BuildingStock> &buildings, Findings &findings,
                       const Progress &progress);

/// Writes a layer of the pieces that break a rule.
void writeBreaches(Outputs &outputs, ParameterName name, const QString &airport,
                   const QgsCoordinateReferenceSystem &crs, const std::vector<Breach> &breaches);

/// Returns the outcome in one or two sentences, for the first page of a report.
QString outcomeInWords(const OwnZones &checked);

} // namespace airportrisk
