#include "algorithms/scenario/buildings/use_reader.h"

#include "algorithms/scenario/schema/building_tables.h"

namespace airportrisk {

UseReader::UseReader(const Table &table) : mTable(table) {
    // Only OpenStreetMap has a column building beside amenity, and only Overture has class beside subtype.
    const bool isOpenStreetMap = table.has(fields::buildingTag) && table.has(fields::amenityTag);
    const bool isOverture = table.has(fields::classTag) && table.has(fields::subtypeTag);
    if (const Column *named = table.column(fields::buildingUse)) {
        mKindFields = {&fields::buildingUse};
        mReadsAmenity = table.has(fields::amenityTag) && matchHeader(named->header, fields::buildingTag);
        return;
    }
    if (isOpenStreetMap || holdsTags(fields::buildingTag))
        mKindFields.push_back(&fields::buildingTag);
    const bool hasSubtypes = holdsTags(fields::subtypeTag);
    if ((isOverture && hasSubtypes) || holdsTags(fields::classTag))
        mKindFields.push_back(&fields::classTag);
    if (hasSubtypes)
        mKindFields.push_back(&fields::subtypeTag);
    if (mKindFields.empty() && holdsTags(fields::typeTag))
        mKindFields.push_back(&fields::typeTag);
    mReadsAmenity = isOpenStreetMap || holdsTags(fields::amenityTag);
}

const Uses &UseReader::parsed(const Row &row, const Field &field) {
    const auto [known, isNew] = mParsed.try_emplace(row.raw(field));
    if (isNew)
        known->second = parseUses(row.text(field));
    return known->second;
}

bool UseReader::holdsTags(const Field &field) {
    if (!mTable.has(field))
        return false;
    std::size_t known = 0;
    std::size_t unknown = 0;
    Findings unheard;
    for (const Row &row : mTable.rows(unheard)) {
        const Uses &uses = parsed(row, field);
        if (uses.hasUnknown)
            ++unknown;
        else if (row.has(field))
            ++known;
    }
    return known > 0 && known >= unknown;
}

const Field *UseReader::kindFieldOf(const Row &row) const {
    for (const Field *field : mKindFields)
        if (row.has(*field))
            return field;
    return nullptr;
}

Uses UseReader::usesIn(const Row &row) {
    Uses uses;
    if (const Field *field = kindFieldOf(row))
        uses = parsed(row, *field);
    if (mReadsAmenity) {
        const Uses &amenity = parsed(row, fields::amenityTag);
        uses.highest = std::max(uses.highest, amenity.highest);
        uses.functions |= amenity.functions;
        uses.hasVulnerable = uses.hasVulnerable || amenity.hasVulnerable;
    }
    return uses;
}

void UseReader::tally(const Row &row) {
    const Field *kind = kindFieldOf(row);
    if (kind != nullptr && parsed(row, *kind).hasUnknown) {
        mUnknown.add(row.text(*kind), row);
        return;
    }
    if (usesIn(row).highest != BuildingClass::Unknown)
        return;
    const Field *field = mReadsAmenity && row.has(fields::amenityTag) ? &fields::amenityTag : kind;
    if (field == nullptr)
        return;
    if (parsed(row, *field).hasUnknown)
        mUnknown.add(row.text(*field), row);
    else if (parsed(row, *field).hasVague)
        mVague.add(row.text(*field), row);
}

void UseReader::report(Findings &findings) const {
    QStringList headers;
    for (const Column &column : mTable.layout().columns) {
        const bool isKind = std::count(mKindFields.begin(), mKindFields.end(), column.field) > 0;
        if ((isKind && column.field != &fields::buildingUse) || (mReadsAmenity && column.field == &fields::amenityTag))
            headers << column.header;
    }
    if (!headers.isEmpty())
        mTable.report(findings, Severity::Note,
                      tr("the uses are read from these columns, as tags of OpenStreetMap or Overture: %1. To read "
                         "another column, give COLUMNS use=name.",
                         headers));
    if (!mUnknown.isEmpty())
        mTable.warn(findings, Gravity::RowsInDoubt, tr("these uses are not known: %1.", mUnknown.inWords()));
    if (!mVague.isEmpty())
        mTable.warn(findings, Gravity::RowsInDoubt,
                    tr("these tags do not tell what a building is used for, so it gets no class from them: %1.",
                       mVague.inWords()));
}

} // namespace airportrisk
