#include "algorithms/scenario/buildings/building_register.h"

#include "algorithms/scenario/buildings/value_tally.h"
#include "algorithms/tables/date_reader.h"
#include "algorithms/tables/values/words.h"

#include <QRegularExpression>

#include <array>
#include <unordered_map>

namespace airportrisk {

namespace {

/// What a status says of an object. The order is that of its life, so a later stage ranks as a later version.
enum class Stage : std::uint8_t { Planned, Standing, Gone, NotKnown };

Stage stageNamed(const QString &status) {
    static const QRegularExpression kind(
        QStringLiteral("verblijfsobject|standplaats|ligplaats|plaats|pand|naamgeving|nietingemeten"));
    const QString key = headerKey(status).remove(kind);
    if (isOneOf(key, "ingebruik buitengebruik verbouwing sloopvergunningverleend aangewezen bestaand existing standing "
                     "inuse built uitgegeven"))
        return Stage::Standing;
    if (isOneOf(key, "bouwvergunningverleend bouwgestart gevormd gepland planned underconstruction"))
        return Stage::Planned;
    if (isOneOf(key, "gesloopt ingetrokken nietgerealiseerd tenonrechteopgevoerd demolished withdrawn neverbuilt"))
        return Stage::Gone;
    return Stage::NotKnown;
}

/// Ranks the rows of one object: by their version number, then by the Julian day from which they hold, then by stage.
using ObjectVersion = std::tuple<qint64, qint64, Stage>;

/// What a row that holds on the date says of its object.
struct HoldingRow {
    QString id;
    ObjectVersion version;
    Stage stage = Stage::Standing;
    bool onlyPremisesAreGone = false; ///< it is of a unit that is not gone by its own status
};

/// Reads from a register's dates and statuses whether a row holds on a day, and at which stage its object is.
class HistoryReader {
public:
    explicit HistoryReader(const Table &table)
        : mFrom(table, fields::validFrom, DateOrder::DayFirst), mUntil(table, fields::validUntil, DateOrder::DayFirst) {
    }

    /// Reads a row, and returns nothing if it does not hold on the date.
    std::optional<HoldingRow> read(const Row &row, const QDate &date) {
        const QDate from = dateIn(row, fields::validFrom, mFrom);
        const QDate until = dateIn(row, fields::validUntil, mUntil);
        const Stage own = stageIn(row, fields::objectStatus);
        const Stage ofPremises = stageIn(row, fields::premisesStatus);
        const bool isStruckOut = row.has(fields::inactiveSince) || row.has(fields::disownedSince) ||
                                 (row.has(fields::isInactive) && parseYesNo(row.text(fields::isInactive)) == true);
        const bool isOutsidePeriod = (from.isValid() && date < from) || (until.isValid() && date >= until);
        if (isStruckOut || isOutsidePeriod)
            return {};
        HoldingRow holding;
        holding.id = idKeyOf(row, row.table());
        holding.stage = stageOf(own, ofPremises);
        // A unit has a row for each of its buildings, so their stages do not tell its versions apart.
        const bool isUnit = row.has(fields::premisesStatus) && isOfUnit(row, holding.id);
        holding.version = {row.text(fields::objectVersion).toLongLong(), from.isValid() ? from.toJulianDay() : 0,
                           isUnit ? stageOf(own, Stage::NotKnown) : holding.stage};
        holding.onlyPremisesAreGone = isUnit && ofPremises == Stage::Gone && own != Stage::Gone;
        return holding;
    }

    /// Returns the statuses that are not known.
    const ValueTally &unknown() const { return mUnknown; }
    bool knowsAnyStatus() const { return mKnowsAnyStatus; }

private:
    /// Reads a date, which is invalid for an empty or faulty cell. The BAG has dates from the Middle Ages and ends in
    /// the year 2299 or 9999, which a DateReader refuses, so that only gets the other forms.
    /// Returns the date that a text starts with, if it has the year first.
    static QDate yearFirstDate(const QString &text) {
        static const QRegularExpression yearFirst(QStringLiteral(R"(^(\d{4})[-/]?(\d\d)[-/]?(\d\d))"));
        const QRegularExpressionMatch parts = yearFirst.match(text);
        return {parts.captured(1).toInt(), parts.captured(2).toInt(), parts.captured(3).toInt()};
    }

    QDate dateIn(const Row &row, const Field &field, DateReader &reader) {
        if (!row.has(field))
            return {};
        constexpr std::size_t dateLength = 10; // a time may follow
        const auto [known, isNew] = mDates.try_emplace(row.raw(field).substr(0, dateLength));
        if (isNew)
            known->second = yearFirstDate(row.text(field));
        const QDate date = known->second;
        if (date.isValid())
            return date;
        return reader.momentIn(row).value_or(Moment()).date;
    }

    Stage stageIn(const Row &row, const Field &field) {
        const auto [known, isNew] = mStages.try_emplace(row.raw(field));
        if (isNew) {
            known->second = stageNamed(row.text(field));
            mKnowsAnyStatus = mKnowsAnyStatus || known->second != Stage::NotKnown;
        }
        if (known->second == Stage::NotKnown && row.has(field))
            mUnknown.add(row.text(field), row);
        return known->second;
    }

    /// Returns the object's own stage, or its building's if that is gone or its own is not known. With neither, it
    /// stands.
    static Stage stageOf(Stage own, Stage ofPremises) {
        const Stage stage = own == Stage::NotKnown || ofPremises == Stage::Gone ? ofPremises : own;
        return stage == Stage::NotKnown ? Stage::Standing : stage;
    }

    /// Tells a unit with the status of its building from a building whose own status has that name.
    static bool isOfUnit(const Row &row, const QString &id) {
        if (bagKindOf(id) != BagKind::None)
            return bagKindOf(id) == BagKind::Unit;
        return row.has(fields::objectStatus) || row.has(fields::unitsBuildings) || row.has(fields::unitIds);
    }

    DateReader mFrom;
    DateReader mUntil;
    std::unordered_map<std::string_view, QDate> mDates; ///< a register has far fewer days than rows
    std::unordered_map<std::string_view, Stage> mStages;
    ValueTally mUnknown;
    bool mKnowsAnyStatus = false;
};

void reportUnknownStatuses(const HistoryReader &history, const Table &table, Findings &findings) {
    // Any layer may have a column status with a meaning of its own, so only in a register is this a warning.
    const bool isRegister = history.knowsAnyStatus() || table.has(fields::objectId);
    if (!history.unknown().isEmpty())
        table.report(findings, isRegister ? Severity::Warning : Severity::Note,
                     tr("these statuses are not known, and count as standing: %1.", history.unknown().inWords()));
}

/// Warns of the units that are left out for their building alone, unless they have another row that counts.
void warnOfUnitsWithoutPremises(const Table &valid, const std::vector<std::size_t> &inGonePremises,
                                Findings &findings) {
    if (inGonePremises.empty())
        return;
    QSet<QString> counted;
    for (const Row &row : valid.rows(findings))
        counted << objectKeyOf(row);
    counted.remove(QString());
    std::vector<qint64> lost;
    for (const std::size_t record : inGonePremises)
        if (const Row row(valid, record, findings); !counted.contains(objectKeyOf(row)))
            lost.push_back(row.rowNumber());
    if (!lost.empty())
        valid.warn(findings, Gravity::RowsInDoubt,
                   tr("%1 row(s) are left out because their pand is gone, though the verblijfsobject is not withdrawn: "
                      "%2. To count them, give COLUMNS pandstatus=.",
                      lost.size(), listOfRows(lost)));
}

} // namespace

ValidRows validRows(const Table &table, const QDate &date, Findings &findings, const Progress &progress) {
    const QDate day = date.isValid() ? date : QDate::currentDate();
    if (day != QDate::currentDate() && table.isComplete() && !table.has(fields::validFrom))
        table.report(findings, Severity::Warning,
                     tr("it does not say from when its rows hold, so DATE cannot leave out what came later."));
    const std::vector<InputColumn> ofRegister = withRegisterColumns({});
    if (std::none_of(ofRegister.begin(), ofRegister.end(),
                     [&table](const InputColumn &column) { return table.has(*column.field); }))
        return {table, std::vector<bool>(table.size())};

    HistoryReader history(table);
    std::unordered_map<std::size_t, HoldingRow> holding; // by record
    QHash<QString, ObjectVersion> latest;
    for (const Row &row : table.rows(findings)) {
        progress.throwIfCancelled();
        if (const std::optional<HoldingRow> read = history.read(row, day)) {
            holding.try_emplace(row.record(), *read);
            latest[read->id] = std::max(latest.value(read->id, read->version), read->version);
        }
    }
    QString notOnDate = tr("that do not hold on %1", day.toString(Qt::ISODate));
    QString gone = tr("of objects that are demolished, withdrawn or never built");
    std::vector<bool> isPlanned;
    std::vector<std::size_t> goneRecords;
    std::vector<std::size_t> inGonePremises;
    std::size_t outdated = 0;
    const auto reasonToLeaveOut = [&](const Row &row) -> QString {
        const auto found = holding.find(row.record());
        if (found == holding.end())
            return notOnDate;
        const HoldingRow &read = found->second;
        if (!read.id.isEmpty() && read.version != latest[read.id]) {
            ++outdated;
            return tr("with an earlier version of an object");
        }
        if (read.onlyPremisesAreGone) {
            inGonePremises.push_back(row.record());
            return tr("in a pand that is demolished or never built");
        }
        if (read.stage == Stage::Gone) {
            goneRecords.push_back(row.record());
            return gone;
        }
        isPlanned.push_back(read.stage == Stage::Planned);
        return {};
    };
    const Table valid = table.without(reasonToLeaveOut, findings);
    if (outdated > 0)
        table.warn(
            findings, Gravity::RowsInDoubt,
            tr("by their dates, %1 row(s) hold beside a later version of the same object. Only the latest counts.",
               outdated));
    if (valid.size() == 0 && table.size() > 0)
        table.report(findings, Severity::Warning, tr("none of its objects stands on %1.", day.toString(Qt::ISODate)));
    warnOfUnitsWithoutPremises(valid, inGonePremises, findings);
    reportUnknownStatuses(history, table, findings);
    return {valid, std::move(isPlanned), std::move(goneRecords)};
}

ValidRows withoutRepeats(const ValidRows &valid, const std::vector<const Field *> &amounts, Findings &findings) {
    if (!valid.table.has(fields::objectId))
        return valid;
    const auto contentOf = [&amounts](const Row &row) {
        QByteArray content = row.hasGeometry() ? row.geometry().asWkb() : QByteArray();
        for (const Field *field : amounts)
            content += '\n' + row.text(*field).toUtf8();
        return content;
    };
    QHash<QString, std::size_t> firstRecords;
    QHash<QString, std::size_t> firstIndices; // in isPlanned
    QHash<QString, QSet<QByteArray>> contents;
    std::vector<bool> isPlanned;
    std::vector<qint64> same;
    std::vector<qint64> different;
    auto planned = valid.isPlanned.begin();
    const auto reasonToLeaveOut = [&](const Row &row) -> QString {
        const bool rowIsPlanned = *planned++;
        if (const QString id = idKeyOf(row, valid.table); !firstRecords.contains(id)) {
            firstRecords.insert(id, row.record());
            firstIndices.insert(id, isPlanned.size());
        } else if (!id.isEmpty()) {
            QSet<QByteArray> &seen = contents[id];
            seen << contentOf(Row(valid.table, firstRecords[id], findings));
            const QByteArray content = contentOf(row);
            if (seen.contains(content)) {
                same.push_back(row.rowNumber());
                if (!rowIsPlanned) // a unit stands if any of its buildings does
                    isPlanned[firstIndices[id]] = false;
                return tr("that repeat an object");
            }
            different.push_back(row.rowNumber());
            seen << content;
        }
        isPlanned.push_back(rowIsPlanned);
        return {};
    };
    const Table distinct = valid.table.without(reasonToLeaveOut, findings);
    if (!same.empty())
        valid.table.warn(
            findings, Gravity::RowsInDoubt,
            tr("%1 row(s) repeat an object and are left out: %2. If each counts, give COLUMNS identificatie=.",
               same.size(), listOfRows(same)));
    if (!different.empty())
        valid.table.warn(findings, Gravity::RowsInDoubt,
                         tr("%1 row(s) repeat an object's id with another geometry or number, and count too: %2.",
                            different.size(), listOfRows(different)));
    return {distinct, std::move(isPlanned), valid.goneRecords};
}

Amount amountOfLeftOut(const ValidRows &valid, const Amount &amount, QSet<QString> &counted) {
    // The row that says that an object is gone comes first, so that it carries the amount and not an earlier version.
    std::vector<std::size_t> records = valid.goneRecords;
    for (const SkippedRecords::Group &group : valid.table.layout().skipped.groups())
        if (group.isData)
            records.insert(records.end(), group.records.begin(), group.records.end());
    std::unordered_map<std::size_t, double> byRecord;
    Findings unheard;
    for (const std::size_t record : records) {
        const Row row(valid.table, record, unheard);
        const QString key = objectKeyOf(row);
        if (key.isEmpty() || !counted.contains(key))
            byRecord.try_emplace(record, amount.of(row));
        counted << key;
    }
    return {amount.unit, [byRecord = std::move(byRecord)](const Row &row) {
                const auto found = byRecord.find(row.record());
                return found == byRecord.end() ? 0.0 : found->second;
            }};
}

} // namespace airportrisk
