#pragma once

#include "algorithms/layers/input/risk_raster.h"
#include "algorithms/shared/verdict.h"
#include "engine/zones/comparison.h"

#include <map>

// The five-yearly check holds the contours of the traffic that was flown against the zones of the decree.
namespace airportrisk {

/// The zones of a decree, with the pieces that stylising left out of them.
struct Decree {
    QString airport;
    std::vector<Contour> zones;   ///< highest level first; each includes the higher ones, however it was drawn
    std::map<double, Shape> cuts; ///< by level
    bool hasCuts = false;         ///< whether CUTS was given
    bool joinsScenarios = false;  ///< whether the zones are the union of several scenarios

    bool hasLevel(double level) const;
    Shape cutsAt(double level) const;
    /// Returns the zone that the contour of a level must stay in. For a missing level that is the next stricter zone,
    /// which may be nowhere.
    Contour zoneAt(double level) const;
};

/// Reads ZONE and CUTS. If they hold several airports and AIRPORT is not given, `airport` picks one.
Decree readDecree(Run &run, const QString &airport, const WorkingCrs &workingCrs);

/// One contour held against its zone.
struct CheckedLevel {
    Contour contour;
    double zoneArea = 0; ///< in m²
    Exceedance found;
    bool isExceeded = false;
};

/// The outcome of the five-yearly check.
struct ZoneCheck {
    std::vector<CheckedLevel> levels; ///< those that the decree has a zone for
    Verdict verdict = Verdict::NotTested;
    QString grounds;
    bool liesOutside = false;          ///< whether a contour that decides leaves its zone, for whatever reason
    std::vector<double> missingLevels; ///< legal levels that have a contour but no zone, where the other has a zone
};

/// Holds the risk against the decree, and warns of each exceedance and of each level that could not be checked. It
/// fails if the raster was cut off where that decides.
ZoneCheck checkAgainstDecree(const RiskRaster &risk, const Decree &decree, Findings &findings,
                             const Progress &progress);

/// Returns what keeps a risk from passing that check: for each legal level that fails, the part of its contour that
/// lies outside. The grid holds the whole contours, and the decree has a legal level.
std::vector<Contour> partsBeyondDecree(const Grid &risk, const Decree &decree);

} // namespace airportrisk
