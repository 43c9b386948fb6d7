#include "engine/scenario/schiphol.h"

#include "engine/common/message.h"

#include <algorithm>

namespace airportrisk {

namespace {

constexpr std::array classNames{"Light", "Generation 1", "Generation 2", "Generation 3"};
constexpr const char *helicopterName = "helicopters (annex 8C1)";
/// The limits on MTOW, in kg. The classes overlap in weight, so these only catch a wrong unit.
constexpr double lightClassFromKg = 150;
constexpr double lightClassBelowKg = 15000;
constexpr double generationsFromKg = 2000;

/// Tells whether the user's file has a value under this key of a category, such as "rates", that passes the test.
bool fileHas(const ParameterSet &set, const std::string &category, const char *key, bool ParameterRecord::*test) {
    const std::vector<std::string> start{"categories", category, key};
    return std::any_of(set.records.begin(), set.records.end(), [&](const ParameterRecord &record) {
        return record.*test && record.path.size() >= start.size() &&
               std::equal(start.begin(), start.end(), record.path.begin());
    });
}

/// Tells whether the lightest aeroplanes get a class of their own. An export that was not edited gives them none.
bool splitsLightClass(const ParameterSet &set) {
    if (set.schiphol.classes != SchipholChoices::Automatic)
        return set.schiphol.classes == SchipholChoices::Five;
    const Category &lightest = set.categories.at(set.findCategory(lightestRateSource));
    const Category &light = set.categories.at(set.findCategory(schipholRateSources[0]));
    const bool ratesDiffer = schipholProbability(lightest) != schipholProbability(light);
    return set.schiphol.groups.count(lightest.name) > 0 ||
           fileHas(set, lightest.name, "rates", &ParameterRecord::overridden) ||
           (ratesDiffer && fileHas(set, lightest.name, "rates", &ParameterRecord::given));
}

/// Tells whether a category of helicopters counts. The file's own `use` decides, if it has one.
bool isCountedHelicopter(const ParameterSet &set, const Category &category) {
    if (fileHas(set, category.name, "use", &ParameterRecord::given))
        return category.treatment == Category::Calculate;
    return set.schiphol.groups.count(category.name) > 0 ||
           fileHas(set, category.name, "rates", &ParameterRecord::given);
}

/// Returns the class with a category's rates, in the group that the parameters give or else in the assumed one.
SchipholClass classWithRatesOf(const ParameterSet &set, const std::string &category, const std::string &name,
                               const std::string &assumedGroup = {}) {
    const auto given = set.schiphol.groups.find(category);
    const bool isAssumed = given == set.schiphol.groups.end();
    return {name, set.findCategory(category), isAssumed ? assumedGroup : given->second, isAssumed};
}

/// Returns the index of the class that has this category's rates, or -1.
int indexOfClass(const std::vector<Category> &categories, const char *ratesOf) {
    for (std::size_t index = 0; index < categories.size(); ++index)
        if (categories[index].ratesOf == ratesOf)
            return static_cast<int>(index);
    return -1;
}

} // namespace

std::vector<SchipholClass> schipholClassesOf(const ParameterSet &set) {
    std::vector<SchipholClass> classes;
    classes.reserve(set.categories.size());
    for (std::size_t generation = 0; generation < classNames.size(); ++generation)
        classes.push_back(classWithRatesOf(set, schipholRateSources[generation], classNames[generation]));
    if (splitsLightClass(set)) {
        const std::string limit = toText(set.categories.at(set.findCategory(lightestRateSource)).mtowBelowKg) + " kg";
        classes.front().name = "Light from " + limit;
        classes.insert(classes.begin(),
                       classWithRatesOf(set, lightestRateSource, "Light under " + limit, classes.front().group));
    }
    for (const Category &category : set.categories)
        if (category.kind == AircraftKind::Helicopter && isCountedHelicopter(set, category))
            classes.push_back(classWithRatesOf(set, category.name, category.name, "helicopters"));
    return classes;
}

double schipholProbability(const Category &category) {
    return (category.rateIn(Phase::Takeoff) + category.rateIn(Phase::Landing)) / 2;
}

void addSchipholClasses(ParameterSet &set) {
    for (const SchipholClass &one : schipholClassesOf(set)) {
        Category own = set.categories.at(one.category);
        const double rate = schipholProbability(own);
        const AreaFormula unused{1};
        own.ratesOf = own.name;
        own.name = one.name;
        own.group = one.group;
        own.treatment = Category::Calculate;
        own.risks = {{Accident::Takeoff, rate, unused}, {Accident::Landing, rate, unused}};
        if (own.kind == AircraftKind::Helicopter) {
            set.categories[one.category] = own;
            continue;
        }
        const bool isLight = own.kind == AircraftKind::Light;
        own.mtowFromKg = isLight ? lightClassFromKg : generationsFromKg;
        if (own.ratesOf != lightestRateSource)
            own.mtowBelowKg = isLight ? lightClassBelowKg : infinity;
        own.leaveOutAboveKg = infinity;
        set.categories.push_back(own);
    }
    Category helicopters;
    helicopters.name = helicopterName;
    helicopters.kind = AircraftKind::Helicopter;
    helicopters.treatment = Category::LeaveOut;
    helicopters.mtowBelowKg = infinity;
    helicopters.leaveOutAboveKg = infinity;
    set.categories.push_back(helicopters);
}

bool hasSchipholClasses(const std::vector<Category> &categories) {
    return !categories.empty() && categories.back().name == helicopterName;
}

int schipholHelicopters(const std::vector<Category> &categories) {
    return static_cast<int>(categories.size()) - 1;
}

bool hasFiveClasses(const std::vector<Category> &categories) {
    return indexOfClass(categories, lightestRateSource) >= 0;
}

bool countsHelicopters(const std::vector<Category> &categories) {
    return std::any_of(categories.begin(), categories.end(), [](const Category &category) {
        return category.kind == AircraftKind::Helicopter && !category.group.empty();
    });
}

int schipholClass(const std::vector<Category> &categories, int generation, double mtowKg) {
    const int lightest = indexOfClass(categories, lightestRateSource);
    if (generation == 0 && lightest >= 0 && mtowKg < categories[lightest].mtowBelowKg)
        return lightest;
    return indexOfClass(categories, schipholRateSources.at(generation));
}

std::optional<int> generationOf(const Category &category) {
    for (const int generation : {1, 2, 3})
        if (category.name.find("Gen." + std::to_string(generation)) != std::string::npos ||
            category.name == classNames[generation])
            return generation;
    return {};
}

int unlistedGeneration(double mtowKg) {
    constexpr double heavyFromKg = 5700; // where the method's heavy aeroplanes begin
    return mtowKg < heavyFromKg ? 0 : 3;
}

} // namespace airportrisk
