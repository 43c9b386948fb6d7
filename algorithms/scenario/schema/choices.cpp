#include "algorithms/scenario/schema/choices.h"

#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "engine/model/parameter_file.h"

namespace airportrisk {

Lookup directionsLookup() {
    return {asText(directionsView), asText(fields::runway.name), QStringLiteral(R"("runway" is not null)")};
}

Lookup routesOfRowLookup() {
    return {QStringLiteral("routes"), QStringLiteral("route"),
            QStringLiteral(R"("runway" = current_value('runway') and "phase" = current_value('phase'))")};
}

std::vector<Choice> phaseChoices() {
    return {{labelOf(Phase::Takeoff), asText(nameOf(Phase::Takeoff))},
            {labelOf(Phase::Landing), asText(nameOf(Phase::Landing))}};
}

std::vector<Choice> categoryChoices() {
    static const std::vector<Category> categories = loadParameters(BuiltInSet::Regulation2015).categories;
    std::vector<Choice> choices;
    choices.reserve(categories.size() + 1);
    for (const Category &category : categories)
        choices.push_back({labelOf(category), asText(category.name)});
    choices.push_back({tr("Not counted"), QStringLiteral("Excluded")});
    return choices;
}

std::vector<Choice> yesOrNo() {
    return {{tr("Yes"), QStringLiteral("yes")}, {tr("No"), QStringLiteral("no")}};
}

std::vector<Choice> airportClassChoices() {
    return {{nameOfClass(false), QStringLiteral("0")}, {nameOfClass(true), QStringLiteral("1")}};
}

std::vector<Choice> buildingUseChoices() {
    std::vector<Choice> choices;
    for (const BuildingClass use : allBuildingClasses)
        if (use != BuildingClass::Unknown)
            choices.push_back({labelOf(use), nameOf(use)});
    return choices;
}

} // namespace airportrisk
