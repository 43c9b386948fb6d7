#pragma once

#include "algorithms/scenario/aircraft/aircraft_types.h"
#include "engine/scenario/scenario.h"

#include <limits>
#include <map>
#include <set>

namespace airportrisk {

/// The category and maximum take-off weight (MTOW) with which a traffic row is calculated.
struct AircraftChoice {
    int category = 0; ///< an index, or `excludedCategory`
    double mtowKg = 0;
};

/// Gives a traffic row its category and MTOW: from the row itself, else from its aircraft type, else inferred from its
/// weight and kind. Where the categories include Schiphol's classes, every row gets one of those instead.
class Fleet {
public:
    Fleet(const AircraftSources &sources, const Scenario &scenario, Findings &findings);
    Fleet(const Fleet &) = delete;
    Fleet &operator=(const Fleet &) = delete;

    /// Returns the row's category and MTOW, or nothing if they cannot be told. The cause is reported now or by
    /// `reportGaps`.
    std::optional<AircraftChoice> resolve(const Row &traffic);
    /// Lists the types that are unknown, and those without a category, in one error each, and reports all that was
    /// inferred. Call it after the last row.
    void reportGaps(const Table &traffic) const;

private:
    /// What the row and its type say. There is an MTOW unless the category is Excluded.
    struct Given {
        std::optional<int> category;
        std::optional<double> mtowKg;
        const TypeFacts *type = nullptr;
    };

    /// The traffic for which one category was inferred.
    struct Inferred {
        std::set<QString> types;
        double leastKg = std::numeric_limits<double>::infinity(); ///< of the rows without a type
        double mostKg = 0;
    };

    /// Collects what the row and its type say. Returns nothing if either is faulty, or if a type that is needed is
    /// unknown.
    std::optional<Given> givenFor(const Row &traffic);
    /// Returns the ICAO description of the row's type, such as H2T: the given one, or the built-in one if that is not
    /// valid.
    static QString descriptionOf(const Row &traffic, const TypeFacts *type);
    /// Returns the row's class at Schiphol: that which the parameter file or annex 8C2 lists for its type, else that of
    /// helicopters, else that of its category's generation, else that of its MTOW.
    std::optional<int> schipholClassOf(const Row &traffic, const Given &given);
    /// Returns the generation that the parameter file or else annex 8C2 gives a type. With five classes, the annex's
    /// gives way to the weight where the two disagree on what is light.
    std::optional<int> listedGeneration(const QString &type, double mtowKg) const;
    /// Returns the class of a helicopter at Schiphol, or nothing if it needs a category and that cannot be inferred.
    std::optional<int> helicopterClassOf(const Row &traffic, const Given &given);
    /// Remembers that the row's category was inferred, for `reportInferences`.
    void noteInference(const Row &traffic, int category, double mtowKg);
    /// Remembers a light aeroplane that weighs so little that it may be a microlight, which should not count.
    void noteIfMicrolight(const Row &traffic, int category, double mtowKg);
    QString nameOfCategory(int category) const;
    void reportInferences(const Table &traffic) const;
    /// Replaces or clears a category from the built-in list if the MTOW lies outside it. The list's category is that of
    /// its own MTOW, and the row's may lie across a limit. `given` must have a type.
    void fitToWeight(Given &given) const;
    /// Returns the given or else the implied category; for a heavy aeroplane, that of its use for passengers or cargo.
    std::optional<int> categoryOfFlight(const Row &traffic, const Given &given);
    /// Remembers which values the row took from its type, so that those of the built-in list are reported.
    void noteValuesTaken(const Row &traffic, const Given &given, int category);
    /// Infers a category from the kind of aircraft and its MTOW. Returns nothing where those do not tell, as for an
    /// airliner.
    std::optional<int> impliedCategory(const Row &traffic, const TypeFacts *type, double mtowKg);

    AircraftTypes mTypes;
    bool mHasTypes;
    bool mTypesAreComplete; ///< false if AIRCRAFT could not be read
    bool mUsesList;
    bool mAtFiveAirports;
    const std::vector<Category> &mCategories;
    const SchipholChoices &mSchiphol;
    Findings &mFindings;
    bool mUsesSchipholClasses;
    std::map<int, Inferred> mInferred; ///< by category
    // The aircraft types to report, by the reason for it, each with its first row.
    std::map<QString, qint64> mUnknown;
    std::map<QString, qint64> mWithoutCategory;
    std::map<QString, qint64> mPistonHelicopters;
    std::map<QString, qint64> mPossibleMicrolights;
    std::map<QString, qint64> mCountedThoughExcluded;
    std::map<QString, qint64> mReclassed;     ///< annex 8C2 overrules their category
    std::map<QString, qint64> mOwnGeneration; ///< their category overrules their MTOW
    bool mAssumesPassengers = false;
};

} // namespace airportrisk
