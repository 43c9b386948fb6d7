#pragma once

#include "algorithms/decision/area_changes.h"
#include "algorithms/decision/building_addresses.h"
#include "algorithms/decision/building_assessment.h"
#include "algorithms/people/fn_curves.h"
#include "algorithms/presentation/report.h"
#include "algorithms/risk/sensitivity_results.h"
#include "algorithms/scenario/scenario_reader.h"
#include "algorithms/study/fleet_list.h"
#include "engine/risk/individual_risk.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

/// One scenario of a study, with its risk and its zones.
struct StudiedScenario {
    LoadedScenario loaded;
    IndividualRisk risk = {};
    std::vector<StylizedZone> stylized = {}; ///< the zones of 1e-5 and 1e-6, in that order

    /// Returns the contours of 1e-5 and 1e-6, in that order.
    std::vector<Contour> legalContours() const {
        std::vector<Contour> legal;
        std::copy_if(risk.contours.begin(), risk.contours.end(), std::back_inserter(legal),
                     [](const Contour &one) { return isLegalLevel(one.level); });
        return legal;
    }

    /// Returns the stylised zones without the record of what was changed.
    std::vector<Contour> zones() const {
        std::vector<Contour> all;
        all.reserve(stylized.size());
        for (const StylizedZone &one : stylized)
            all.push_back(one.zone);
        return all;
    }
};

/// What the user wrote, to be shown as it is.
struct StudyTexts {
    QString client;
    QString author;
    QString surchargeReason;
    QString listVersion;
    QString typesReason;
};

/// All that a study has read and calculated. The report and the map are made from it. A part is absent if its inputs
/// were not given.
struct StudyResults {
    StudyTexts texts;
    Checksums checksums; ///< of every table that was read
    StudiedScenario actual;
    FleetList fleet;
    std::optional<StudiedScenario> reference;
    std::optional<std::vector<Contour>> earlierZones; ///< those of the decree in force, or else of the reference
    bool hasDecree = false;
    std::vector<AreaChange> changes; ///< of the contours against the reference, by level
    std::optional<BuildingStock> stock;
    std::optional<BuildingAssessment> buildings; ///< points into `stock`
    QDate buildingDate;
    std::optional<std::vector<AffectedAddress>> addresses; ///< absent if the register has none
    std::optional<Shape> airportArea;
    QString article5; ///< whether the airport needs a full decree, as a sentence
    std::optional<FnCurves> societal;
    std::optional<Sensitivity> sensitivity;     ///< of the two legal levels
    std::vector<BuildingAssessment> inVariants; ///< by variant and without `listed`; empty if no uses are known
    bool zonesAreGiven = false;                 ///< by the user, so that they are no proposal of ours
    QStringList moreConclusions;                ///< sentences for the end of the first page's list

    /// What the map and the report are about. A sum of scenarios is seldom meant, so they must show it.
    AirportScenario namesInTitle() const {
        AirportScenario names = actual.loaded.airportScenario();
        if (actual.loaded.sumsScenarios)
            names.scenario = tr("SUM of the scenarios %1", names.scenario);
        return names;
    }
};

} // namespace airportrisk
