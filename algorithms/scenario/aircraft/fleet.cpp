#include "algorithms/scenario/aircraft/fleet.h"

#include "algorithms/scenario/aircraft/cargo.h"
#include "algorithms/scenario/aircraft/known_types.h"
#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "engine/scenario/schiphol.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// Matches an ICAO description such as L2J. It captures the kind of aircraft (H is a helicopter, G an autogyro and T a
/// tiltrotor), the number of engines, and their kind (P is piston and T turbine).
const QRegularExpression &descriptionForm() {
    static const QRegularExpression form(QStringLiteral("^([LSAHGT])([1-9C])([PTJER])\\b"));
    return form;
}

QStringList withFirstRows(const std::map<QString, qint64> &types) {
    QStringList list;
    for (const auto &[name, row] : types)
        list << tr("%1 (row %2)", name, row);
    return list;
}

} // namespace

Fleet::Fleet(const AircraftSources &sources, const Scenario &scenario, Findings &findings)
    : mTypes(sources, scenario.parameters.categories, findings), mHasTypes(sources.any()),
      mTypesAreComplete(!sources.table || sources.table->isComplete()), mUsesList(sources.usesList),
      mAtFiveAirports(scenario.atFiveAirports), mCategories(scenario.parameters.categories),
      mSchiphol(scenario.parameters.schiphol), mFindings(findings),
      mUsesSchipholClasses(hasSchipholClasses(mCategories)) {}

QString Fleet::descriptionOf(const Row &traffic, const TypeFacts *type) {
    const QString given = type != nullptr ? type->description : QString();
    const QString known = knownType(traffic.text(fields::aircraft)).description;
    return known.isEmpty() || given.contains(descriptionForm()) ? given : known;
}

void Fleet::noteInference(const Row &traffic, int category, double mtowKg) {
    Inferred &inferred = mInferred[category];
    if (traffic.has(fields::aircraft)) {
        inferred.types.insert(traffic.text(fields::aircraft).toUpper());
    } else {
        inferred.leastKg = std::min(inferred.leastKg, mtowKg);
        inferred.mostKg = std::max(inferred.mostKg, mtowKg);
    }
    noteIfMicrolight(traffic, category, mtowKg);
}

void Fleet::noteIfMicrolight(const Row &traffic, int category, double mtowKg) {
    constexpr double heaviestMicrolight = 600; // kg
    if (category >= 0 && !mUsesSchipholClasses && mCategories[category].kind == AircraftKind::Light &&
        mtowKg <= heaviestMicrolight) {
        QString name = traffic.text(fields::aircraft).toUpper();
        if (!traffic.has(fields::aircraft))
            name = asText(mtowKg) + " kg";
        mPossibleMicrolights.emplace(name, traffic.rowNumber());
    }
}

std::optional<int> Fleet::impliedCategory(const Row &traffic, const TypeFacts *type, double mtowKg) {
    const QRegularExpressionMatch description = descriptionForm().match(descriptionOf(traffic, type));
    const QString group = type != nullptr ? type->group : QString();
    const auto named = [this](const char *name) { return parseCategory(asText(name), mCategories); };
    const QString kind = description.captured(1);
    if (kind == QLatin1String("G"))
        return excludedCategory;
    // The helicopter categories are single-engine piston (SEP), and single-engine or multi-engine turbine (SET, MET).
    if (description.captured() == QLatin1String("H1P")) {
        mPistonHelicopters.emplace(traffic.text(fields::aircraft).toUpper(), traffic.rowNumber());
        return named("SEP other");
    }
    if (kind == QLatin1String("H") && description.captured(3) == QLatin1String("T"))
        return named(description.captured(2) == QLatin1String("1") ? "SET" : "MET");
    if (kind == QLatin1String("H") || kind == QLatin1String("T") || group.startsWith(QLatin1String("helicopter")))
        return {};
    for (const char *name : {"Licht1500", "Licht5700"})
        if (const std::optional<int> light = named(name); light && mtowKg < mCategories[*light].mtowBelowKg)
            return light;
    return group == QLatin1String("jetbusiness") ? named("Business Jet") : std::nullopt;
}

std::optional<Fleet::Given> Fleet::givenFor(const Row &traffic) {
    Given given;
    if (traffic.has(fields::category))
        given.category = categoryIn(traffic, mCategories);
    if (given.category == excludedCategory)
        return given;
    const QString name = traffic.text(fields::aircraft).toUpper();
    const bool isExcludedType = knownType(name).isExcluded;
    if (!traffic.has(fields::category) || !traffic.has(fields::mtow))
        given.type = mTypes.find(name);
    if (given.type != nullptr && given.type->isFaulty)
        return {};
    if (!traffic.has(fields::category) && given.type != nullptr)
        given.category = given.type->category;
    if (isExcludedType && !given.category && !traffic.has(fields::category)) {
        noteInference(traffic, excludedCategory, 0);
        given.category = excludedCategory;
    }
    if (given.category == excludedCategory)
        return given;
    if (isExcludedType)
        mCountedThoughExcluded.emplace(name, traffic.rowNumber());

    if (traffic.has(fields::mtow))
        given.mtowKg = traffic.number(fields::mtow);
    else if (given.type != nullptr)
        given.mtowKg = given.type->mtowKg;
    if ((traffic.has(fields::category) && !given.category) || (traffic.has(fields::mtow) && !given.mtowKg))
        return {};
    const bool needsType = !given.mtowKg || (!given.category && !mUsesSchipholClasses);
    if (needsType && given.type == nullptr && mHasTypes && !name.isEmpty()) {
        if (mTypesAreComplete)
            mUnknown.emplace(name, traffic.rowNumber());
        return {};
    }
    if (!given.mtowKg) {
        if (mUsesList)
            traffic.error(fields::mtow, tr("a value is needed here, or an aircraft type."));
        else
            traffic.error(
                fields::mtow,
                tr("a value is needed here, or an aircraft type that AIRCRAFT or AIRCRAFT_LIST gives it for."));
        return {};
    }
    const bool isListed =
        !traffic.has(fields::category) && given.type != nullptr && !given.type->categorySource.isEmpty();
    if (!fitsType(traffic, *given.mtowKg, isListed))
        return {};
    if (isListed)
        fitToWeight(given);
    return given;
}

void Fleet::fitToWeight(Given &given) const {
    if (!given.category)
        return;
    const Category &listed = mCategories[*given.category];
    const double mtow = given.mtowKg.value_or(0);
    if (listed.kind == AircraftKind::Helicopter || (mtow >= listed.mtowFromKg && mtow < listed.mtowBelowKg))
        return;
    const bool isLight = unlistedGeneration(mtow) == 0;
    if (isLight || !given.type->generation)
        given.category.reset();
    else
        given.category = parseCategory(QStringLiteral("Pax Gen.%1").arg(*given.type->generation), mCategories);
}

std::optional<int> Fleet::categoryOfFlight(const Row &traffic, const Given &given) {
    const double mtow = given.mtowKg.value_or(0);
    std::optional<int> ofType = given.category;
    if (!ofType)
        ofType = impliedCategory(traffic, given.type, mtow);
    if (!ofType)
        return {};
    const bool isListed = given.type != nullptr && !given.type->categorySource.isEmpty();
    if (!given.category)
        noteInference(traffic, *ofType, mtow);
    else if (isListed && !traffic.has(fields::category))
        noteIfMicrolight(traffic, *ofType, mtow);
    if (*ofType == excludedCategory || mCategories[*ofType].kind != AircraftKind::Heavy)
        return ofType;
    mAssumesPassengers = mAssumesPassengers || (isListed && !traffic.has(fields::category));
    return categoryByUse(traffic, *ofType, given.type != nullptr ? given.type->generation : std::nullopt, mCategories,
                         mAtFiveAirports);
}

void Fleet::noteValuesTaken(const Row &traffic, const Given &given, int category) {
    if (given.type == nullptr)
        return;
    const QString name = traffic.text(fields::aircraft);
    if (!traffic.has(fields::category) && given.category)
        mTypes.noteTaken(name, nameOfCategory(given.type->category.value_or(category)), given.type->categorySource);
    if (!traffic.has(fields::mtow) && given.mtowKg)
        mTypes.noteTaken(name, tr("%1 kg", *given.mtowKg), given.type->mtowSource);
}

QString Fleet::nameOfCategory(int category) const {
    return category == excludedCategory ? QStringLiteral("Excluded") : asText(mCategories[category].name);
}

std::optional<AircraftChoice> Fleet::resolve(const Row &traffic) {
    const std::optional<Given> given = givenFor(traffic);
    if (!given)
        return {};
    const double mtow = given->mtowKg.value_or(0);
    const bool isExcluded = given->category == excludedCategory;
    if (mUsesSchipholClasses && !isExcluded && given->category &&
        !fitsWeightRange(traffic, mCategories[*given->category], mtow))
        return {};
    std::optional<int> category;
    if (isExcluded)
        category = excludedCategory;
    else if (mUsesSchipholClasses)
        category = schipholClassOf(traffic, *given);
    else
        category = categoryOfFlight(traffic, *given);
    if (category) {
        noteValuesTaken(traffic, *given, *category);
        return AircraftChoice{*category, mtow};
    }
    if (traffic.has(fields::aircraft))
        mWithoutCategory.emplace(traffic.text(fields::aircraft).toUpper(), traffic.rowNumber());
    else
        traffic.error(fields::category, tr("a value is needed here; only the light categories follow from MTOW."));
    return {};
}

std::optional<int> Fleet::listedGeneration(const QString &type, double mtowKg) const {
    if (const auto given = mSchiphol.generations.find(type.toStdString()); given != mSchiphol.generations.end())
        return given->second;
    const std::optional<int> listed = knownType(type).schipholGeneration;
    const int byWeight = unlistedGeneration(mtowKg);
    if (listed && hasFiveClasses(mCategories) && (*listed == 0 || byWeight == 0))
        return byWeight;
    return listed;
}

std::optional<int> Fleet::helicopterClassOf(const Row &traffic, const Given &given) {
    if (!countsHelicopters(mCategories))
        return schipholHelicopters(mCategories);
    if (given.category)
        return given.category;
    const double mtow = given.mtowKg.value_or(0);
    const std::optional<int> implied = impliedCategory(traffic, given.type, mtow);
    if (implied)
        noteInference(traffic, *implied, mtow);
    return implied;
}

std::optional<int> Fleet::schipholClassOf(const Row &traffic, const Given &given) {
    const QString name = traffic.text(fields::aircraft).toUpper();
    const Category *category = given.category ? &mCategories[*given.category] : nullptr;
    constexpr int none = -1;
    const int own = category != nullptr ? generationOf(*category).value_or(none) : none;
    const double mtow = given.mtowKg.value_or(0);
    if (const std::optional<int> listed = listedGeneration(name, mtow)) {
        // A type in the parameter file is meant to overrule what a list of types says, but perhaps not the row itself.
        const bool isMeant = mSchiphol.generations.count(name.toStdString()) > 0 && !traffic.has(fields::category);
        if (own != none && own != *listed && !isMeant)
            mReclassed.emplace(name, traffic.rowNumber());
        return schipholClass(mCategories, *listed, mtow);
    }
    static const QRegularExpression helicopterOrTiltrotor(QStringLiteral("^[HT][1-9]"));
    bool isHelicopter = false;
    if (category != nullptr)
        isHelicopter = category->kind == AircraftKind::Helicopter;
    else
        isHelicopter = descriptionOf(traffic, given.type).contains(helicopterOrTiltrotor);
    if (isHelicopter)
        return helicopterClassOf(traffic, given);
    const int byAnnex = unlistedGeneration(mtow);
    const int chosen = schipholClass(mCategories, own != none ? own : byAnnex, mtow);
    if (category != nullptr && own != none && own != byAnnex)
        mOwnGeneration.emplace(name.isEmpty() ? asText(category->name) : name, traffic.rowNumber());
    else
        noteInference(traffic, chosen, mtow);
    return chosen;
}

void Fleet::reportInferences(const Table &traffic) const {
    for (const auto &[category, inferred] : mInferred) {
        QStringList what(inferred.types.begin(), inferred.types.end());
        if (inferred.leastKg <= inferred.mostKg)
            what << tr("rows without a type, from %1 to %2 kg", inferred.leastKg, inferred.mostKg);
        const QString name = nameOfCategory(category);
        if (mUsesSchipholClasses && category >= 0 && mCategories[category].kind != AircraftKind::Helicopter)
            traffic.report(mFindings, Severity::Note,
                           tr("annex 8C2 does not list these, which count as %1: %2.", name, what));
        else
            traffic.report(mFindings, Severity::Note, tr("the category %1 is inferred for: %2.", name, what));
    }
    const auto warn = [&](const std::map<QString, qint64> &types, const QString &text) {
        if (!types.empty())
            traffic.report(mFindings, Severity::Warning, text + ' ' + asText(withFirstRows(types)) + '.');
    };
    warn(mPossibleMicrolights, tr("these count as aeroplanes, but are light enough to be microlights, which take the "
                                  "category Excluded (2.6.3 B):"));
    warn(mCountedThoughExcluded, tr("these gliders, microlights or autogyros count because they are given a category, "
                                    "though 2.6.3 B leaves them out:"));
    warn(mReclassed, tr("annex 8C2 or the parameter file gives these another class than their category has, and that "
                        "class is used:"));
    warn(mOwnGeneration, tr("annex 8C2 does not list these. They keep the generation of their category, where annex "
                            "8C1 would go by their MTOW alone:"));
}

void Fleet::reportGaps(const Table &traffic) const {
    reportInferences(traffic);
    mTypes.reportTaken(traffic);
    mTypes.closeAccount();
    if (mAssumesPassengers && !traffic.has(fields::cargo))
        traffic.report(mFindings, Severity::Warning,
                       tr("it has no column cargo, so no flight of a passenger type counts as cargo, whose accident "
                          "rates are higher."));
    if (const Column *cargo = traffic.column(fields::cargo);
        cargo != nullptr && mHasTypes && cargo->header.contains('('))
        traffic.report(
            mFindings, Severity::Warning,
            tr("the column '%1' is read as yes or no. If it is a weight, give COLUMNS cargo=.", cargo->header));
    const Column *types = traffic.column(fields::aircraft);
    QString ofColumn;
    if (types != nullptr)
        ofColumn = ' ' + tr("They are read from the column '%1'.", types->header);
    if (!mUnknown.empty()) {
        const QStringList unknown = withFirstRows(mUnknown);
        QString text = tr("these aircraft types are not in AIRCRAFT: %1.", unknown);
        if (mUsesList)
            text = tr("these aircraft types are not in the built-in list, so AIRCRAFT must give them: %1.", unknown);
        traffic.report(mFindings, Severity::Error, text + ofColumn + mTypes.whereTypesAreFrom());
    }
    if (!mWithoutCategory.empty())
        traffic.report(mFindings, Severity::Error,
                       tr("these aircraft types need a category, here or in AIRCRAFT, since their use and generation "
                          "do not follow from MTOW: %1.",
                          withFirstRows(mWithoutCategory)) +
                           ofColumn + (mUsesList ? QString() : ' ' + tr("Or set AIRCRAFT_LIST to the built-in list.")));
    if (!mPistonHelicopters.empty())
        traffic.report(
            mFindings, Severity::Warning,
            tr("these piston helicopters count as 'SEP other'; give training flights the category 'SEP training': %1.",
               withFirstRows(mPistonHelicopters)));
}

} // namespace airportrisk
