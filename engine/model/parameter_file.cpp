#include "engine/model/parameter_file.h"

#include "built_in_sets.h"
#include "engine/common/message.h"
#include "engine/geometry/point.h"
#include "engine/model/parameter_tree.h"

#include <algorithm>
#include <cctype>

namespace airportrisk {
namespace {

using Key = ParameterTree::Key;

/// Appends a name to a key, as to a path.
Key operator/(Key group, const std::string &name) {
    group.push_back(name);
    return group;
}

/// Reads the distributions of one density. The ranges keep every term within single precision.
class DensityReader {
public:
    DensityReader(ParameterTree &tree, DensityId id) : mTree(tree), mGroup{"location", nameOf(id)} {}

    Longitudinal weibull(const char *shape = "beta", const char *scale = "eta") {
        return {Longitudinal::Weibull, number(shape, 0.1, 10), std::log(number(scale, 1, 1e5))};
    }
    Longitudinal logNormal() { return {Longitudinal::LogNormal, number("sigma", 0.1, 10), number("mu", 0, 12)}; }
    Lateral laplace(double weight) {
        return {Lateral::Laplace, weight, number("a0", 0.01, 1e5), number("a1", 0, 10), number("b", 0.1, 10)};
    }
    Lateral gauss(double weight) { return {Lateral::Gauss, weight, number("sigma0", 0.1, 1e5)}; }
    Lateral wideningGauss() {
        Lateral lateral = gauss(1);
        lateral.scale1 = number("sigma1", 0, 10);
        return lateral;
    }
    std::vector<Lateral> blockAndLaplace() {
        const double p = number("p", 0, 1);
        return {{Lateral::Block, p, mTree.number({"location", "dirac_width_m"}, 1, 1e4)}, laplace(1 - p)};
    }
    std::vector<Lateral> gaussAndLaplace() {
        const double p = number("p", 0, 1);
        return {gauss(p), laplace(1 - p)};
    }

private:
    double number(const char *name, double least, double most) { return mTree.number(mGroup / name, least, most); }

    ParameterTree &mTree;
    Key mGroup;
};

/// Reads one density, in the form that its equation has.
Density readDensity(ParameterTree &tree, DensityId id) {
    DensityReader reader(tree, id);
    switch (id) {
    case DensityId::LightLandingRoute: // eq. 10
    case DensityId::LightTakeoffRoute: // eq. 12
        return {reader.weibull(), reader.blockAndLaplace()};
    case DensityId::LightLandingRunway: // eq. 11
        return {reader.logNormal(), reader.blockAndLaplace()};
    case DensityId::UndershootRoute: // eq. 13
    case DensityId::OvershootRoute:  // eq. 16
        return {reader.weibull(), {reader.wideningGauss()}};
    case DensityId::UndershootRunway: // eq. 14
    case DensityId::OvershootRunway:  // eq. 17
        return {reader.weibull(), {reader.laplace(1)}};
    case DensityId::LandingOverrun: // eq. 15
    case DensityId::TakeoffOverrun: // eq. 18
        return {reader.weibull(), reader.gaussAndLaplace()};
    default: // eq. 42
        return {reader.weibull("b", "a"), {{Lateral::Radial}}};
    }
}

AreaFormula readArea(ParameterTree &tree, const Key &group) {
    if (tree.namesUnder(group).empty())
        throw Error(message("the category '%1' has no 'area'", group[1]));
    return {tree.number(group / "fixed_m2", -1e6, 1e6, 0), tree.number(group / "per_tonne_m2", 0, 1e4, 0),
            tree.number(group / "per_log_tonne_m2", 0, 1e5, 0)};
}

Category readCategory(ParameterTree &tree, const std::string &name) {
    const Key group{"categories", name};
    Category category;
    category.name = name;
    category.kind = static_cast<AircraftKind>(tree.choice(group / "kind", {"light", "heavy", "helicopter"}));
    category.treatment =
        static_cast<Category::Treatment>(tree.choice(group / "use", {"calculate", "leave_out", "needs_generation"}, 0));
    category.fiveAirportsOnly = tree.flag(group / "five_airports_only", false);
    category.mtowFromKg = tree.number(group / "mtow_from_kg", 0, 1e6, 0);
    category.mtowBelowKg = tree.number(group / "mtow_below_kg", category.mtowFromKg + 1, 1e7, infinity);
    category.leaveOutAboveKg = tree.number(group / "leave_out_above_kg", 0, 1e7, infinity);
    category.lethality = tree.number(group / "lethality", 0, 1);
    const bool hasCommonArea = !tree.namesUnder(group / "area").empty();
    const AreaFormula commonArea = hasCommonArea ? readArea(tree, group / "area") : AreaFormula();
    for (const Accident accident : accidentsOf(category.kind)) {
        const Key ownArea = group / "area_by_accident" / nameOf(accident);
        const bool common = hasCommonArea && tree.namesUnder(ownArea).empty();
        category.risks.push_back({accident, tree.number(group / "rates" / nameOf(accident), 0, 0.01),
                                  common ? commonArea : readArea(tree, ownArea)});
    }
    return category;
}

Refinement readRefinement(ParameterTree &tree) {
    const double subcells = tree.number({"refinement", "subcells"}, 1, 50);
    if (subcells != std::floor(subcells))
        throw Error(message("'%1' cannot be %2", "refinement/subcells", subcells));
    return {static_cast<int>(subcells), tree.number({"refinement", "along_m"}, 0, 1e5),
            tree.number({"refinement", "across_m"}, 0, 1e4)};
}

/// Adds the classes and groups that Schiphol's TRG has unless a file says otherwise.
void addSchipholDefaults(ParameterTree &tree) {
    const std::string source = "Regeling milieu-informatie luchthaven Schiphol, annex 8C1 (2015)";
    tree.set({schipholKey, "classes"}, std::string("automatic"), "Airport Risk's Reading of annex 8C1", false);
    for (std::size_t generation = 0; generation < schipholRateSources.size(); ++generation)
        tree.set({schipholKey, "groups", schipholRateSources[generation]},
                 std::string(generation == 0 ? "light" : "heavy"), source, false);
}

/// Returns the names of the categories that can be a class of Schiphol's TRG.
std::vector<std::string> possibleClasses(const std::vector<Category> &categories) {
    std::vector<std::string> names(schipholRateSources.begin(), schipholRateSources.end());
    names.emplace_back(lightestRateSource);
    for (const Category &category : categories)
        if (category.kind == AircraftKind::Helicopter)
            names.push_back(category.name);
    return names;
}

SchipholChoices readSchipholChoices(ParameterTree &tree, const std::vector<Category> &categories) {
    SchipholChoices choices;
    choices.classes =
        static_cast<SchipholChoices::Classes>(tree.choice({schipholKey, "classes"}, {"automatic", "four", "five"}));
    const Key groups{schipholKey, "groups"};
    const std::vector<std::string> possible = possibleClasses(categories);
    for (const std::string &name : tree.namesUnder(groups)) {
        if (std::find(possible.begin(), possible.end(), name) == possible.end())
            throw Error(
                message("'%1' cannot have a group. The classes are Pax Gen.1 to 3, Licht5700, Licht1500 and the "
                        "categories of helicopters",
                        name));
        choices.groups[name] = tree.text(groups / name);
    }
    const Key types{schipholKey, "types"};
    for (const std::string &name : tree.namesUnder(types)) {
        std::string capitals = name;
        for (char &letter : capitals)
            letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
        if (!choices.generations.emplace(capitals, tree.choice(types / name, {"light", "1", "2", "3"})).second)
            throw Error(message("the key '%1' appears twice in one group", capitals));
    }
    return choices;
}

/// Returns the values of a built-in set.
ParameterTree builtInTree(BuiltInSet builtIn) {
    ParameterTree tree;
    // The other sets hold only what differs from the regulation of 2015.
    tree.overlay(builtInSetJson.at(numberOf(BuiltInSet::Regulation2015)), false);
    if (builtIn != BuiltInSet::Regulation2015)
        tree.overlay(builtInSetJson.at(numberOf(builtIn)), false);
    tree.basedOn = builtIn;
    return tree;
}

} // namespace

ParameterSet loadParameters(BuiltInSet builtIn, const std::optional<std::string> &userJson) {
    ParameterTree tree = builtInTree(builtIn);
    ParameterSet set;
    set.builtIn = builtIn;
    set.name = tree.name;
    addSchipholDefaults(tree);
    if (userJson)
        tree.overlay(*userJson, true);
    set.basedOn = tree.basedOn.value_or(builtIn);

    for (std::size_t id = 0; id < densityCount; ++id)
        set.densities[id] = readDensity(tree, static_cast<DensityId>(id));
    set.undershootSigma1AtFiveAirports = tree.number({"location", "undershoot_route", "sigma1_five_airports"}, 0, 10);
    set.lightLandingRouteShare = tree.number({"location", "route_shares", "light_landing"}, 0, 1);
    set.overshootRouteShare = tree.number({"location", "route_shares", "overshoot"}, 0, 1);
    set.undershootRouteShare = tree.number({"location", "route_shares", "undershoot"}, 0, 1);
    set.takeoffFromThreshold = tree.choice({"location", "takeoff_origin"}, {"far_end", "threshold"}) == 1;
    set.helicoptersLandAtThreshold = tree.choice({"location", "helicopter_origin"}, {"runway_end", "threshold"}) == 1;
    set.landingSectorsAreCourses = tree.choice({"location", "landing_sectors"}, {"bearing", "course"}) == 1;
    set.countsNearestProjectionOnly = tree.choice({"location", "projections"}, {"sum", "nearest"}) == 1;
    set.refinement = readRefinement(tree);
    for (const std::string &name : tree.namesUnder({"categories"}))
        set.categories.push_back(readCategory(tree, name));
    set.schiphol = readSchipholChoices(tree, set.categories);
    tree.rejectUnread();
    // Schiphol's defaults are no part of a set, so they stay out of its report and its checksum.
    for (const ParameterRecord &record : tree.records())
        if (record.overridden || record.path.front() != schipholKey)
            set.records.push_back(record);
    return set;
}

std::string exportParameters(BuiltInSet builtIn) {
    ParameterTree tree = builtInTree(builtIn);
    if (builtIn == BuiltInSet::Schiphol2014)
        addSchipholDefaults(tree);
    return tree.toJson();
}

} // namespace airportrisk
