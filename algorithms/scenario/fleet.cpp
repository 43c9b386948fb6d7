#include "algorithms/scenario/fleet.h"

#include "algorithms/scenario/fields.h"
#include "algorithms/scenario/mtow.h"
#include "algorithms/scenario/names.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// The description of ICAO Doc 8643, such as L2J or H1P, and Open-ALAQS's group.
constexpr Field icaoDescription{"class", "class description"};
constexpr Field aircraftGroup{"ac_group", "acgroup"};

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
    : mTable(aircraft), mCategories(categories), mFindings(findings) {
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

std::optional<int> Fleet::impliedCategory(const Row &traffic, const Type *type, double mtowKg) {
    static const QRegularExpression form(QStringLiteral("^([LSAHGT])([1-9C])([PTJER])\\b"));
    const QRegularExpressionMatch description =
        form.match(type != nullptr ? type->rows.front().text(icaoDescription).toUpper() : QString());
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

std::optional<AircraftChoice> Fleet::resolve(const Row &traffic) {
    std::optional<int> category = traffic.has(fields::category) ? categoryIn(traffic) : std::nullopt;
    if (category == excludedCategory)
        return AircraftChoice{excludedCategory};
    std::optional<double> mtow = traffic.has(fields::mtow) ? traffic.number(fields::mtow, possibleMtow) : std::nullopt;
    if (category.has_value() != traffic.has(fields::category) || mtow.has_value() != traffic.has(fields::mtow))
        return {};
    if (category && mtow)
        return AircraftChoice{*category, *mtow};

    const Type *type = typeOf(traffic);
    const QString name = traffic.text(fields::aircraft).toUpper();
    if (type == nullptr && mTable && !name.isEmpty()) {
        if (mTable->isComplete())
            mUnknown.emplace(name, traffic.rowNumber());
        return {};
    }
    if (type != nullptr) {
        if (type->isFaulty)
            return {};
        category = category ? category : type->category;
        mtow = mtow ? mtow : type->mtowKg;
    }
    if (category == excludedCategory)
        return AircraftChoice{excludedCategory};
    if (!mtow) {
        traffic.error(fields::mtow, tr("a value is needed here, or an aircraft type that AIRCRAFT gives it for."));
        return {};
    }
    category = category ? category : impliedCategory(traffic, type, *mtow);
    if (category)
        return AircraftChoice{*category, *mtow};
    if (name.isEmpty())
        traffic.error(fields::category, tr("a value is needed here; only the light categories follow from MTOW."));
    else
        mWithoutCategory.emplace(name, traffic.rowNumber());
    return {};
}

void Fleet::reportGaps(const Table &traffic) const {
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
