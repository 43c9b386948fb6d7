#include "algorithms/scenario/aircraft/cargo.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "engine/scenario/schiphol.h"

namespace airportrisk {

namespace {

/// Reads the row's column cargo. Returns nothing if it is empty, or unclear, which is reported.
std::optional<bool> isCargoFlight(const Row &traffic, Severity ifUnclear) {
    if (!traffic.has(fields::cargo))
        return {};
    const QString key = headerKey(traffic.text(fields::cargo));
    if (isOneOf(key, "cargo freight vracht"))
        return true;
    if (isOneOf(key, "pax passenger passengers passagiers combi ferry training crewtraining"))
        return false;
    const std::optional<bool> answer = parseYesNo(traffic.text(fields::cargo));
    if (!answer)
        traffic.report(ifUnclear, fields::cargo, tr("this does not say whether the flight is cargo: write yes or no."));
    return answer;
}

} // namespace

int categoryByUse(const Row &traffic, int category, std::optional<int> generationOfType,
                  const std::vector<Category> &categories, bool atFiveAirports) {
    const Category &given = categories[category];
    const bool isCargoCategory = given.name.rfind("Cargo", 0) == 0;
    if (traffic.has(fields::category)) {
        if (!isCargoCategory && parseYesNo(traffic.text(fields::cargo)).value_or(false))
            traffic.warn(fields::cargo, tr("the row's own category, %1, is used.", given.name));
        return category;
    }
    const Severity ifUnclear = generationOfType ? Severity::Error : Severity::Warning;
    const bool isCargo = isCargoFlight(traffic, ifUnclear).value_or(isCargoCategory);
    if (isCargo == isCargoCategory && given.treatment != Category::NeedsGeneration)
        return category;
    const std::optional<int> plainCargo = parseCategory(QStringLiteral("Cargo"), categories);
    const std::optional<int> generation = generationOf(given) ? generationOf(given) : generationOfType;
    if (isCargo && plainCargo) {
        const bool goesByGeneration = atFiveAirports || categories[*plainCargo].treatment == Category::NeedsGeneration;
        if (!generation || !goesByGeneration)
            return *plainCargo;
    }
    if (generation) {
        const QString name = asText(isCargo ? "Cargo Gen." : "Pax Gen.") + asText(*generation);
        return parseCategory(name, categories).value_or(category);
    }
    if (isCargoCategory)
        traffic.warn(fields::cargo, tr("it counts as Cargo, since AIRCRAFT gives its type no generation."));
    return category;
}

} // namespace airportrisk
