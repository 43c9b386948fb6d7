#pragma once

#include "engine/model/built_in_set.h"
#include "engine/model/density.h"

#include <array>
#include <string>
#include <vector>

namespace airportrisk {

enum class Phase : std::uint8_t { Takeoff, Landing };
constexpr std::array<Phase, 2> bothPhases{Phase::Takeoff, Phase::Landing};
const char *nameOf(Phase phase);

/// Light aeroplanes and helicopters have one accident type per phase, heavy aeroplanes two (Tables 3 and 7).
enum class Accident : std::uint8_t {
    Takeoff,
    Landing,
    TakeoffOverrun,
    TakeoffOvershoot,
    LandingOverrun,
    LandingUndershoot
};
const char *nameOf(Accident accident);
Phase phaseOf(Accident accident);

enum class AircraftKind : std::uint8_t { Light, Heavy, Helicopter };
std::vector<Accident> accidentsOf(AircraftKind kind);

/// Table 5 and eq. 45, in m².
struct AreaFormula {
    double fixed = 0;
    double perTonne = 0;
    double perLogTonne = 0;

    double at(double mtowKg) const;
};

struct AccidentRisk {
    Accident accident = Accident::Takeoff;
    double rate = 0; ///< per movement
    AreaFormula area;
};

struct Category {
    enum Treatment : std::uint8_t { Calculate, LeaveOut, NeedsGeneration };

    std::string name;
    AircraftKind kind = AircraftKind::Heavy;
    Treatment treatment = Calculate;
    bool fiveAirportsOnly = false; ///< 2.6.1
    double mtowFromKg = 0;
    double mtowBelowKg = 0;
    double leaveOutAboveKg = 0; ///< 2.6.3 B
    double lethality = 0;
    std::vector<AccidentRisk> risks;

    /// Eq. 47.
    double rateIn(Phase phase) const;
};

/// The densities of 3.4.1 and 4.2, in the order of their equations.
enum class DensityId : std::uint8_t {
    LightLandingRoute,
    LightLandingRunway,
    LightTakeoffRoute,
    UndershootRoute,
    UndershootRunway,
    LandingOverrun,
    OvershootRoute,
    OvershootRunway,
    TakeoffOverrun,
    HelicopterLanding,
    HelicopterTakeoff
};
constexpr std::size_t densityCount = 11;
/// The density's key in a parameter file.
const char *nameOf(DensityId id);

/// 3.4.4.
struct Refinement {
    int subcells = 10;
    double along = 10000;
    double across = 1000;
};

/// One value of a parameter set, as a report shows it.
struct ParameterRecord {
    std::string key;
    std::string value;
    std::string source;
    bool overridden = false;
};

struct ParameterSet {
    BuiltInSet builtIn = BuiltInSet::Regulation2015;
    /// The set that the user's file was exported from or fitted for. Without such a file it equals `builtIn`.
    BuiltInSet basedOn = BuiltInSet::Regulation2015;
    std::string name;
    std::array<Density, densityCount> densities;
    double undershootSigma1AtFiveAirports = 0;
    double lightLandingRouteShare = 0; ///< gamma, eq. 38
    double overshootRouteShare = 0;    ///< alpha_s, eq. 39
    double undershootRouteShare = 0;   ///< alpha_l, eq. 40
    bool takeoffFromThreshold = false;
    bool helicoptersLandAtThreshold = false;
    bool landingSectorsAreCourses = false;
    bool countsNearestProjectionOnly = false;
    Refinement refinement;
    std::vector<Category> categories;
    std::vector<ParameterRecord> records;

    const Density &density(DensityId id) const { return densities[static_cast<std::size_t>(id)]; }
    /// Of eq. 9.
    double diracWidth() const { return density(DensityId::LightTakeoffRoute).across.front().scale0; }
    void setDiracWidth(double width);
    /// The index of the category with exactly this name, or -1.
    int findCategory(const std::string &categoryName) const;
};

} // namespace airportrisk
