#include "algorithms/scenario/aircraft/aircraft_types.h"

#include "algorithms/scenario/aircraft/known_types.h"
#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/tables/row_account.h"
#include "engine/scenario/schiphol.h"

#include <QRegularExpression>

namespace airportrisk {

namespace {

std::optional<int> generationIn(const Row &row) {
    if (!row.has(fields::typeGeneration))
        return {};
    const double value = readNumber(row.raw(fields::typeGeneration)).under(DecimalMark::Point).value_or(0);
    if (value == 1 || value == 2 || value == 3)
        return static_cast<int>(value);
    row.warn(fields::typeGeneration, tr("this is not 1, 2 or 3, and is not used."));
    return {};
}

/// Replaces the source of each value that was changed in a copy of the list by "edited".
void markEdits(TypeFacts &copy, const TypeFacts &listed) {
    if (!copy.categorySource.isEmpty() && copy.categorySource == listed.categorySource &&
        copy.category != listed.category)
        copy.categorySource = tr("edited");
    if (!copy.mtowSource.isEmpty() && copy.mtowSource == listed.mtowSource && copy.mtowKg != listed.mtowKg)
        copy.mtowSource = tr("edited");
}

/// Warns of columns that look like a weight in a table without an MTOW, since the user may think that they are used.
void warnOfUnreadWeights(const Table &table, Findings &findings) {
    static const QRegularExpression weight(QStringLiteral("weight|gewicht|mtow|mtom|mass"),
                                           QRegularExpression::CaseInsensitiveOption);
    if (table.has(fields::mtow))
        return;
    for (const QString &header : table.layout().unrecognised.filter(weight))
        table.report(findings, Severity::Warning,
                     tr("the column '%1' is not read. If it is the MTOW, give COLUMNS mtow=%1.", header));
}

/// Takes from the list what the user's table leaves open.
void fillIn(TypeFacts &facts, const TypeFacts &listed) {
    if (!facts.category) {
        facts.category = listed.category;
        facts.categorySource = listed.categorySource;
    }
    if (!facts.mtowKg) {
        facts.mtowKg = listed.mtowKg;
        facts.mtowSource = listed.mtowSource;
    }
    if (!facts.generation)
        facts.generation = listed.generation;
    facts.isFaulty = facts.isFaulty || listed.isFaulty;
}

} // namespace

std::optional<int> categoryIn(const Row &row, const std::vector<Category> &categories) {
    const std::optional<int> category = parseCategory(row.text(fields::category), categories);
    if (!category) {
        QStringList names;
        for (const Category &known : categories)
            names << asText(known.name);
        row.error(fields::category,
                  tr("there is no such category. There are: %1.", names << QStringLiteral("Excluded")));
    }
    return category;
}

AircraftTypes::AircraftTypes(const AircraftSources &sources, const std::vector<Category> &categories,
                             Findings &findings)
    : mTable(sources.table), mUsesList(sources.usesList), mCategories(categories), mFindings(findings) {
    if (mTable) {
        settleMtow(*mTable, categories, findings);
        for (const Row &row : mTable->rows(findings))
            mEntries[nameKey(row.text(fields::aircraft))].given.push_back(row);
    }
    if (sources.usesList || (mTable && (mTable->has(fields::categorySource) || mTable->has(fields::mtowSource)))) {
        mList.emplace(aircraftListSheet(), aircraftTable().schema(), QStringLiteral("AIRCRAFT_LIST"), findings);
        for (const Row &row : mList->rows(findings))
            mEntries[nameKey(row.text(fields::aircraft))].listed.push_back(row);
    }
}

TypeFacts AircraftTypes::factsIn(const std::vector<Row> &rows) const {
    TypeFacts facts;
    if (rows.empty())
        return facts;
    const Row &first = rows.front();
    const int errorsBefore = mFindings.count(Severity::Error);
    for (const Row &row : rows) {
        const std::optional<int> category = row.has(fields::category) ? categoryIn(row, mCategories) : std::nullopt;
        const std::optional<double> mtow = row.has(fields::mtow) ? row.number(fields::mtow) : std::nullopt;
        if (&row != &first && (category != facts.category || mtow != facts.mtowKg))
            row.error(fields::aircraft, tr("row %1 has the same type with other values.", first.rowNumber()));
        facts.category = category;
        facts.mtowKg = mtow;
    }
    facts.generation = generationIn(first);
    if (const int index = facts.category.value_or(-1); index >= 0 && facts.generation) {
        const std::optional<int> ofCategory = generationOf(mCategories[index]);
        if (ofCategory && ofCategory != facts.generation)
            first.warn(fields::typeGeneration, tr("the row's own category, %1, is used.", mCategories[index].name));
    }
    facts.description = first.text(fields::icaoDescription).toUpper();
    facts.group = headerKey(first.text(fields::aircraftGroup));
    facts.categorySource = first.text(fields::categorySource);
    facts.mtowSource = first.text(fields::mtowSource);
    facts.isFaulty = mFindings.count(Severity::Error) > errorsBefore;
    return facts;
}

const TypeFacts *AircraftTypes::find(const QString &designator) {
    const auto found = mEntries.find(nameKey(designator));
    if (designator.isEmpty() || found == mEntries.end() || (!mUsesList && found->second.given.empty()))
        return nullptr;
    Entry &entry = found->second;
    if (!entry.facts) {
        entry.facts = factsIn(entry.given);
        const TypeFacts listed = factsIn(entry.listed);
        markEdits(*entry.facts, listed);
        if (mUsesList)
            fillIn(*entry.facts, listed);
    }
    return &*entry.facts;
}

void AircraftTypes::noteTaken(const QString &designator, const QString &value, const QString &source) {
    if (source.isEmpty())
        return;
    QStringList &values = mTaken[designator.toUpper()];
    values << QStringLiteral("%1 (%2)").arg(value, source);
    values.removeDuplicates();
}

QString AircraftTypes::whereTypesAreFrom() const {
    if (!mTable || !mTable->has(fields::aircraft))
        return {};
    return ' ' + tr("They are looked up in the column '%1' of %2.", mTable->column(fields::aircraft)->header,
                    mTable->label());
}

void AircraftTypes::closeAccount() const {
    if (!mTable)
        return;
    RowAccount account(*mTable, mFindings);
    const QString notNeeded = tr("of types that the traffic needs nothing of");
    for (const Row &row : mTable->rows(mFindings)) {
        if (mEntries.at(nameKey(row.text(fields::aircraft))).facts)
            account.use(row);
        else
            account.leaveOut(row, notNeeded);
    }
    account.close();
}

void AircraftTypes::reportTaken(const Table &traffic) const {
    if (mTaken.empty()) {
        if (mUsesList)
            traffic.report(mFindings, Severity::Note, tr("nothing is taken from the built-in aircraft list."));
        return;
    }
    traffic.report(
        mFindings, Severity::Warning,
        tr("%1 type(s) take values from the built-in aircraft list or a copy of it. That is not RIVM's standard "
           "list, which official studies must use (2.6.3).",
           mTaken.size()));
    warnOfUnreadWeights(traffic, mFindings);
    if (mTable)
        warnOfUnreadWeights(*mTable, mFindings);
    for (const auto &[designator, values] : mTaken)
        traffic.report(mFindings, Severity::Note, tr("from the aircraft list, %1: %2.", designator, values));
}

} // namespace airportrisk
