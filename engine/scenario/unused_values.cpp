#include "engine/scenario/unused_values.h"

#include "engine/scenario/schiphol.h"

#include <algorithm>
#include <set>

namespace airportrisk {
namespace {

/// Tells which values of a parameter set one calculation can use.
class ValueUse {
public:
    using Path = std::vector<std::string>;

    ValueUse(const ParameterSet &set, Calculation calculation, std::optional<bool> atFiveAirports)
        : mSet(set), mCalculation(calculation), mAtFiveAirports(atFiveAirports) {
        if (isSchiphols()) {
            for (const SchipholClass &one : schipholClassesOf(set))
                mCounted.insert(set.categories[one.category].name);
            return;
        }
        for (const Category &category : set.categories)
            if (category.treatment == Category::Calculate)
                mCounted.insert(category.name);
    }

    /// The path must be that of a value which the set has.
    bool canUse(const Path &path) const {
        if (path[0] == "categories")
            return canUseOfCategory(mSet.categories.at(mSet.findCategory(path[1])), path);
        if (path[0] == schipholKey)
            return isSchiphols() && (path[1] != "groups" || mCounted.count(path[2]) > 0);
        return mCalculation == Calculation::Risk && canUseOfLocation(path);
    }

private:
    bool isSchiphols() const { return mCalculation == Calculation::SchipholRiskWeight; }

    bool isChanged(const Path &path) const {
        return std::any_of(mSet.records.begin(), mSet.records.end(),
                           [&path](const ParameterRecord &record) { return record.overridden && record.path == path; });
    }

    bool canUseOfCategory(const Category &category, const Path &path) const {
        const std::string &key = path[2];
        // These tell what a row of traffic may be, also where it then counts in another class.
        if (key == "kind" || key == "mtow_from_kg" || key == "mtow_below_kg")
            return true;
        // Schiphol's TRG counts all aeroplanes, by its own classes.
        const bool isTreatedAsGiven = !isSchiphols() || category.kind == AircraftKind::Helicopter;
        if (key == "use")
            return isTreatedAsGiven;
        if (mCounted.count(category.name) == 0)
            return false;
        if (key == "leave_out_above_kg" || key == "five_airports_only")
            return isTreatedAsGiven;
        // A category that the file adds is refused without its consequences, so the user cannot leave those out.
        if (key == "rates" || mCalculation == Calculation::Risk || isChanged({"categories", category.name, "kind"}))
            return true;
        return mCalculation == Calculation::RiskWeightAndArea && category.kind == AircraftKind::Heavy &&
               path.back() == "per_tonne_m2";
    }

    bool canUseOfLocation(const Path &path) const {
        if (path[1].rfind("helicopter_", 0) == 0 || path[1] == "landing_sectors")
            return std::any_of(mSet.categories.begin(), mSet.categories.end(), [this](const Category &category) {
                return category.kind == AircraftKind::Helicopter && mCounted.count(category.name) > 0;
            });
        // An airport takes one of the two spreads of eq. 13. A file that changes both serves either class.
        const Path elsewhere{"location", "undershoot_route", "sigma1"};
        const Path atFive{"location", "undershoot_route", "sigma1_five_airports"};
        if (mAtFiveAirports && (path == elsewhere || path == atFive))
            return isChanged(*mAtFiveAirports ? atFive : elsewhere);
        return true;
    }

    const ParameterSet &mSet;
    Calculation mCalculation;
    std::optional<bool> mAtFiveAirports;
    std::set<std::string> mCounted; ///< the categories whose rates the calculation takes
};

} // namespace

std::vector<std::string> unusedValues(const ParameterSet &set, Calculation calculation,
                                      std::optional<bool> atFiveAirports) {
    const ValueUse use(set, calculation, atFiveAirports);
    std::vector<std::string> keys;
    for (const ParameterRecord &record : set.records)
        if (record.overridden && !use.canUse(record.path))
            keys.push_back(record.key);
    return keys;
}

} // namespace airportrisk
