#include "engine/scenario/schiphol.h"

namespace airportrisk {

namespace {

constexpr std::array classNames{"Light", "Generation 1", "Generation 2", "Generation 3"};
constexpr std::array rateSources{"Licht5700", "Pax Gen.1", "Pax Gen.2", "Pax Gen.3"};
constexpr const char *helicopterName = "helicopters (annex 8C1)";
/// The limits on MTOW, in kg. The classes overlap in weight, so these only catch a wrong unit.
constexpr double lightClassFromKg = 150;
constexpr double lightClassBelowKg = 15000;
constexpr double generationsFromKg = 2000;

} // namespace

void addSchipholClasses(ParameterSet &set) {
    for (std::size_t generation = 0; generation < classNames.size(); ++generation) {
        Category own = set.categories.at(set.findCategory(rateSources[generation]));
        const double rate = (own.rateIn(Phase::Takeoff) + own.rateIn(Phase::Landing)) / 2;
        const AreaFormula unused{1};
        own.name = classNames[generation];
        own.treatment = Category::Calculate;
        own.mtowFromKg = generation == 0 ? lightClassFromKg : generationsFromKg;
        own.mtowBelowKg = generation == 0 ? lightClassBelowKg : infinity;
        own.leaveOutAboveKg = infinity;
        own.risks = {{Accident::Takeoff, rate, unused}, {Accident::Landing, rate, unused}};
        set.categories.push_back(own);
    }
    Category helicopters = set.categories.back();
    helicopters.name = helicopterName;
    helicopters.kind = AircraftKind::Helicopter;
    helicopters.treatment = Category::LeaveOut;
    set.categories.push_back(helicopters);
}

bool hasSchipholClasses(const std::vector<Category> &categories) {
    return !categories.empty() && categories.back().name == helicopterName;
}

int schipholHelicopters(const std::vector<Category> &categories) {
    return static_cast<int>(categories.size()) - 1;
}

int schipholClass(const std::vector<Category> &categories, int generation) {
    return schipholHelicopters(categories) - static_cast<int>(classNames.size()) + generation;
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
