#include "engine/societal/key_figures.h"

#include <algorithm>

namespace airportrisk {

namespace {

/// Finds the figure with the lowest limit that the area stays under. An area that is not known is under no limit.
const KeyFigure *keyFigureFor(UseFunction function, std::optional<double> area, const KeyFigures &figures) {
    const KeyFigure *best = nullptr;
    for (const KeyFigure &figure : figures) {
        const double limit = figure.belowArea.value_or(infinity);
        const bool holds = !figure.belowArea || area.value_or(infinity) < limit;
        if (figure.function == function && holds && (best == nullptr || limit < best->belowArea.value_or(infinity)))
            best = &figure;
    }
    return best;
}

/// Adds the people of `count` objects of one use, each with this area.
void addOccupants(UseFunction function, int count, std::optional<double> area, const KeyFigures &figures,
                  Occupants &occupants) {
    const KeyFigure *figure = keyFigureFor(function, area, figures);
    if (figure == nullptr) {
        occupants.withoutFigure.set(bitOf(function));
        return;
    }
    double each = figure->peopleEach;
    if (figure->areaPerPerson && area)
        each = *area / *figure->areaPerPerson;
    else if (figure->areaPerPerson)
        occupants.lacksArea = true;
    else if (!area && keyFigureFor(function, 0.0, figures) != figure)
        occupants.isTakenForLarge = true;
    for (std::size_t period = 0; period < occupants.people.size(); ++period)
        occupants.people[period] += count * each * figure->percentPresent[period] / 100;
}

} // namespace

KeyFigures defaultKeyFigures() {
    // The columns are: use, people each, m² a person, percent present by day and by night, and the area to stay under.
    return {{UseFunction::Dwelling, 1.2, {}, {50, 100}, 60.0},
            {UseFunction::Dwelling, 2.4, {}, {50, 100}},
            {UseFunction::Office, 0, 30.0, {100, 0}},
            {UseFunction::Education, 0, 10.0, {100, 0}},
            {UseFunction::Shop, 0, 10.0, {100, 0}},
            {UseFunction::Industry, 0, 50.0, {100, 0}},
            {UseFunction::HealthCare, 0, 30.0, {100, 60}},
            {UseFunction::Lodging, 0, 25.0, {50, 100}},
            {UseFunction::Assembly, 0, 5.0, {100, 100}},
            {UseFunction::Prison, 0, 40.0, {100, 100}},
            {UseFunction::Sport, 0, 20.0, {100, 0}},
            {UseFunction::Other, 0, {}, {0, 0}}};
}

Occupants occupantsOf(const Occupancy &occupancy, const KeyFigures &figures) {
    UseFunctions functions = occupancy.functions;
    if (occupancy.dwellings > 0)
        functions.set(bitOf(UseFunction::Dwelling));
    Occupants occupants;
    for (std::size_t bit = 0; bit < functions.size(); ++bit) {
        const auto function = static_cast<UseFunction>(bit);
        const int count = function == UseFunction::Dwelling ? occupancy.dwellings : 1;
        if (!functions[bit] || count == 0)
            continue;
        std::optional<double> area;
        if (occupancy.floorArea)
            area = *occupancy.floorArea / static_cast<double>(functions.count()) / count;
        addOccupants(function, count, area, figures, occupants);
    }
    return occupants;
}

} // namespace airportrisk
