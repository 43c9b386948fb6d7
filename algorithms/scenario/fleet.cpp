#include "algorithms/scenario/fleet.h"

#include "algorithms/scenario/fields.h"
#include "algorithms/scenario/known_types.h"
#include "algorithms/scenario/mtow.h"
#include "algorithms/scenario/names.h"
#include "engine/scenario/schiphol.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// The description of ICAO Doc 8643, such as L2J or H1P, and Open-ALAQS's group.
constexpr Field icaoDescription{"class", "class description"};
constexpr Field aircraftGroup{"ac_group", "acgroup"};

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

const Schema &aircraftSchema() {
    static const Schema schema{{&fields::aircraft},
                               {&fields::category, &fields::mtow, &icaoDescription, &aircraftGroup}};
    return schema;
}

Fleet::Fleet(const std::optional<Table> &aircraft, const std::vector<Category> &categories, Findings &findings)
    : mTable(aircraft), mCategories(categories), mFindings(findings),
      mUsesSchipholClasses(hasSchipholClasses(categories)) {
    if (!mTable)
        return;
    settleMtow(*mTable, categories, findings);
    for (const Row &row : mTable->rows(findings))
        mTypes[nameKey(row.text(fields::aircraft))].rows.push_back(row);
}

std::optional<int> Fleet::categoryIn(const Row &row) const {
    const std::optional<int> category = parseCategory(row.text(fields::category), mCategories);
    if (!category) {
        QStringList names;
        for (const Category &known : mCategories)
            names << asText(known.name);
        row.error(fields::category,
                  tr("there is no such category. There are: %1.", names << QStringLiteral("Excluded")));
    }
    return category;
}

const Fleet::Type *Fleet::typeOf(const Row &traffic) {
    const auto found = mTypes.find(nameKey(traffic.text(fields::aircraft)));
    if (!traffic.has(fields::aircraft) || found == mTypes.end())
        return nullptr;
    Type &type = found->second;
    if (type.isRead)
        return &type;
    type.isRead = true;
    const int errorsBefore = mFindings.count(Severity::Error);
    for (const Row &row : type.rows) {
        const std::optional<int> category = row.has(fields::category) ? categoryIn(row) : std::nullopt;
        const std::optional<double> mtow =
            row.has(fields::mtow) ? row.number(fields::mtow, possibleMtow) : std::nullopt;
        if (&row != &type.rows.front() && (category != type.category || mtow != type.mtowKg))
            row.error(fields::aircraft,
                      tr("row %1 has the same type with other values.", type.rows.front().rowNumber()));
        type.category = category;
        type.mtowKg = mtow;
    }
    type.isFaulty = mFindings.count(Severity::Error) > errorsBefore;
    return &type;
}

QString Fleet::descriptionOf(const Row &traffic, const Type *type) {
    const QString given = type != nullptr ? type->rows.front().text(icaoDescription).toUpper() : QString();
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
    constexpr double heaviestMicrolight = 600;
    if (category >= 0 && !mUsesSchipholClasses && mCategories[category].kind == AircraftKind::Light &&
        mtowKg <= heaviestMicrolight)
        mPossibleMicrolights.emplace(traffic.has(fields::aircraft) ? traffic.text(fields::aircraft).toUpper()
                                                                   : asText(mtowKg) + " kg",
                                     traffic.rowNumber());
}

std::optional<int> Fleet::impliedCategory(const Row &traffic, const Type *type, double mtowKg) {
    const QRegularExpressionMatch description = descriptionForm().match(descriptionOf(traffic, type));
    const QString group = type != nullptr ? headerKey(type->rows.front().text(aircraftGroup)) : QString();
    const auto named = [this](const char *name) { return parseCategory(asText(name), mCategories); };
    const QString kind = description.captured(1);
    if (kind == QLatin1String("G"))
        return excludedCategory;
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
    Given given{traffic.has(fields::category) ? categoryIn(traffic) : std::nullopt, {}};
    if (given.category == excludedCategory)
        return given;
    const QString name = traffic.text(fields::aircraft).toUpper();
    const bool isExcludedType = knownType(name).isExcluded;
    if (!traffic.has(fields::category) || !traffic.has(fields::mtow))
        given.type = typeOf(traffic);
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

    given.mtowKg = traffic.has(fields::mtow) ? traffic.number(fields::mtow, possibleMtow)
                   : given.type != nullptr   ? given.type->mtowKg
                                             : std::nullopt;
    if ((traffic.has(fields::category) && !given.category) || (traffic.has(fields::mtow) && !given.mtowKg))
        return {};
    const bool needsType = !given.mtowKg || (!given.category && !mUsesSchipholClasses);
    if (needsType && given.type == nullptr && mTable && !name.isEmpty()) {
        if (mTable->isComplete())
            mUnknown.emplace(name, traffic.rowNumber());
        return {};
    }
    if (!given.mtowKg) {
        traffic.error(fields::mtow, tr("a value is needed here, or an aircraft type that AIRCRAFT gives it for."));
        return {};
    }
    return given;
}

std::optional<AircraftChoice> Fleet::resolve(const Row &traffic) {
    const std::optional<Given> given = givenFor(traffic);
    if (!given)
        return {};
    if (given->category == excludedCategory)
        return AircraftChoice{excludedCategory};
    const double mtow = given->mtowKg.value_or(0);
    if (mUsesSchipholClasses) {
        if (given->category && !fitsWeightRange(traffic, mCategories[*given->category], mtow))
            return {};
        return AircraftChoice{schipholClassOf(traffic, *given), mtow};
    }
    if (given->category)
        return AircraftChoice{*given->category, mtow};
    if (const std::optional<int> category = impliedCategory(traffic, given->type, mtow)) {
        noteInference(traffic, *category, mtow);
        return AircraftChoice{*category, mtow};
    }
    if (traffic.has(fields::aircraft))
        mWithoutCategory.emplace(traffic.text(fields::aircraft).toUpper(), traffic.rowNumber());
    else
        traffic.error(fields::category, tr("a value is needed here; only the light categories follow from MTOW."));
    return {};
}

int Fleet::schipholClassOf(const Row &traffic, const Given &given) {
    const QString name = traffic.text(fields::aircraft).toUpper();
    const Category *category = given.category ? &mCategories[*given.category] : nullptr;
    constexpr int none = -1;
    const int own = category != nullptr ? generationOf(*category).value_or(none) : none;
    if (const std::optional<int> listed = knownType(name).schipholGeneration) {
        if (own != none && own != *listed)
            mReclassed.emplace(name, traffic.rowNumber());
        return schipholClass(mCategories, *listed);
    }
    const bool isHelicopter =
        category != nullptr
            ? category->kind == AircraftKind::Helicopter
            : descriptionOf(traffic, given.type).contains(QRegularExpression(QStringLiteral("^[HT][1-9]")));
    if (isHelicopter)
        return schipholHelicopters(mCategories);
    const double mtow = given.mtowKg.value_or(0);
    const int byAnnex = unlistedGeneration(mtow);
    const int chosen = schipholClass(mCategories, own != none ? own : byAnnex);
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
        const QString name =
            category == excludedCategory ? QStringLiteral("Excluded") : asText(mCategories[category].name);
        traffic.report(mFindings, Severity::Note,
                       mUsesSchipholClasses && category >= 0
                           ? tr("annex 8C2 does not list these, which count as %1: %2.", name, what)
                           : tr("the category %1 is inferred for: %2.", name, what));
    }
    const auto warn = [&](const std::map<QString, qint64> &types, const QString &text) {
        if (!types.empty())
            traffic.report(mFindings, Severity::Warning, text + ' ' + asText(withFirstRows(types)) + '.');
    };
    warn(mPossibleMicrolights, tr("these count as aeroplanes, but are light enough to be microlights, which take the "
                                  "category Excluded (2.6.3 B):"));
    warn(mCountedThoughExcluded, tr("these gliders, microlights or autogyros count because they are given a category, "
                                    "though 2.6.3 B leaves them out:"));
    warn(mReclassed, tr("annex 8C2 gives these another class than their category has, and that class is used:"));
    warn(mOwnGeneration, tr("annex 8C2 does not list these. They keep the generation of their category, where annex "
                            "8C1 would go by their MTOW alone:"));
}

void Fleet::reportGaps(const Table &traffic) const {
    reportInferences(traffic);
    if (!mUnknown.empty())
        traffic.report(mFindings, Severity::Error,
                       tr("these aircraft types are not in AIRCRAFT: %1.", withFirstRows(mUnknown)));
    if (!mWithoutCategory.empty())
        traffic.report(mFindings, Severity::Error,
                       tr("these aircraft types need a category, here or in AIRCRAFT, since their use and generation "
                          "do not follow from MTOW: %1.",
                          withFirstRows(mWithoutCategory)));
    if (!mPistonHelicopters.empty())
        traffic.report(
            mFindings, Severity::Warning,
            tr("these piston helicopters count as 'SEP other'; give training flights the category 'SEP training': %1.",
               withFirstRows(mPistonHelicopters)));
}

} // namespace airportrisk
