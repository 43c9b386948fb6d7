#pragma once

#include "engine/model/built_in_set.h"
#include "engine/model/density.h"

#include <array>
#include <map>
#include <string>
#include <vector>

// Numbers of clauses, tables and equations in the engine are those of annex 2 of the Regeling burgerluchthavens, unless
// a file names another source. A movement is one take-off or one landing, and MTOW is the maximum take-off weight.
namespace airportrisk {

enum class Phase : std::uint8_t { Takeoff, Landing };
constexpr std::array<Phase, 2> bothPhases{Phase::Takeoff, Phase::Landing};
const char *nameOf(Phase phase);

/// The accident types. Light aeroplanes and helicopters have one per phase, and heavy aeroplanes two (Tables 3 and 7).
/// In an overrun the aircraft rolls off the runway's end; in an overshoot it comes down after taking off, and in an
/// undershoot before it reaches the runway.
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

/// The consequence area of an accident in m², as a function of the MTOW (Table 5 and eq. 45).
struct AreaFormula {
    double fixed = 0;
    double perTonne = 0;
    double perLogTonne = 0;

    double at(double mtowKg) const;
};

/// How often one type of accident happens to a category, and how large an area it hits.
struct AccidentRisk {
    Accident accident = Accident::Takeoff;
    double rate = 0; ///< per movement
    AreaFormula area;
};

/// A class of aircraft that share their accident rates and consequences (2.6).
struct Category {
    /// What becomes of its traffic. `NeedsGeneration` is an error that asks for a category with a generation.
    enum Treatment : std::uint8_t { Calculate, LeaveOut, NeedsGeneration };

    std::string name;
    AircraftKind kind = AircraftKind::Heavy;
    Treatment treatment = Calculate;
    bool fiveAirportsOnly = false; ///< it is meant for the five airports that 2.6.1 names
    double mtowFromKg = 0;
    double mtowBelowKg = 0;
    double leaveOutAboveKg = 0; ///< heavier aircraft are left out of the calculation (2.6.3 B)
    double lethality = 0;       ///< the chance that someone in the consequence area is killed
    std::vector<AccidentRisk> risks;
    /// Only the classes of Schiphol's TRG have these two: the category that gave the class its rates, and the group of
    /// classes that it is averaged with.
    std::string ratesOf;
    std::string group;

    /// Returns the summed rate of the accident types of one phase, per movement (eq. 47).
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
/// Returns the density's key in a parameter file.
const char *nameOf(DensityId id);

/// Where a cell is sampled at the centres of its subcells, and not just at its own (3.4.4).
struct Refinement {
    int subcells = 10;    ///< along each side of a cell
    double along = 10000; ///< up to this s, in metres
    double across = 1000; ///< and up to this t
};

/// One value of a parameter set, as a report shows it.
struct ParameterRecord {
    std::string key;
    std::string value;
    std::string source;
    bool overridden = false;       ///< the user's file changes or adds it
    bool given = false;            ///< the user's file has it, changed or not
    std::vector<std::string> path; ///< the parts of the key
};

/// The key of a parameter file under which the `SchipholChoices` stand.
inline constexpr const char *schipholKey = "schiphol_trg";

/// What a parameter file can say of Schiphol's TRG apart from the rates.
struct SchipholChoices {
    /// How many classes of aeroplanes there are. `Automatic` leaves that to the rates and groups that the file gives.
    enum Classes : std::uint8_t { Automatic, Four, Five };

    Classes classes = Automatic;
    std::map<std::string, std::string> groups; ///< by the category that has the class's rates
    std::map<std::string, int> generations;    ///< by ICAO type in capitals; 0 is light
};

/// The categories whose rates Schiphol's classes of aeroplanes have, by generation; 0 is light.
inline constexpr std::array schipholRateSources{"Licht5700", "Pax Gen.1", "Pax Gen.2", "Pax Gen.3"};
/// The same for the fifth class, that of the lightest aeroplanes.
inline constexpr const char *lightestRateSource = "Licht1500";

/// All numbers of the method, and the choices where its text can be read in two ways.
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
    SchipholChoices schiphol;
    std::vector<ParameterRecord> records;

    const Density &density(DensityId id) const { return densities[static_cast<std::size_t>(id)]; }
    /// Returns the width in metres of the Dirac block of eq. 9: the strip along the axis that holds a fixed share of
    /// light aeroplanes' accidents.
    double diracWidth() const { return density(DensityId::LightTakeoffRoute).across.front().scale0; }
    void setDiracWidth(double width);
    /// Returns the index of the category with exactly this name, or -1.
    int findCategory(const std::string &categoryName) const;
};

} // namespace airportrisk
