#include "engine/model/parameter_set.h"

#include <cmath>

namespace airportrisk {

const char *nameOf(Phase phase) {
    return phase == Phase::Takeoff ? "takeoff" : "landing";
}

const char *nameOf(Accident accident) {
    constexpr std::array names{"takeoff",           "landing",         "takeoff_overrun",
                               "takeoff_overshoot", "landing_overrun", "landing_undershoot"};
    return names[static_cast<std::size_t>(accident)];
}

const char *nameOf(DensityId id) {
    constexpr std::array names{"light_landing_route", "light_landing_runway", "light_takeoff_route", "undershoot_route",
                               "undershoot_runway",   "landing_overrun",      "overshoot_route",     "overshoot_runway",
                               "takeoff_overrun",     "helicopter_landing",   "helicopter_takeoff"};
    return names[static_cast<std::size_t>(id)];
}

Phase phaseOf(Accident accident) {
    const bool takeoff =
        accident == Accident::Takeoff || accident == Accident::TakeoffOverrun || accident == Accident::TakeoffOvershoot;
    return takeoff ? Phase::Takeoff : Phase::Landing;
}

std::vector<Accident> accidentsOf(AircraftKind kind) {
    if (kind == AircraftKind::Heavy)
        return {Accident::TakeoffOverrun, Accident::TakeoffOvershoot, Accident::LandingOverrun,
                Accident::LandingUndershoot};
    return {Accident::Takeoff, Accident::Landing};
}

double AreaFormula::at(double mtowKg) const {
    const double tonnes = mtowKg / 1000;
    return fixed + perTonne * tonnes + perLogTonne * std::log(tonnes);
}

double Category::rateIn(Phase phase) const {
    double sum = 0;
    for (const AccidentRisk &risk : risks)
        if (phaseOf(risk.accident) == phase)
            sum += risk.rate;
    return sum;
}

void ParameterSet::setDiracWidth(double width) {
    for (Density &own : densities)
        for (Lateral &lateral : own.across)
            if (lateral.kind == Lateral::Block)
                lateral.scale0 = width;
}

int ParameterSet::findCategory(const std::string &categoryName) const {
    for (std::size_t index = 0; index < categories.size(); ++index)
        if (categories[index].name == categoryName)
            return static_cast<int>(index);
    return -1;
}

} // namespace airportrisk
