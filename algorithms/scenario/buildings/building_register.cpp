#include "algorithms/scenario/buildings/building_register.h"

#include "algorithms/scenario/schema/building_tables.h"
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
        QStringLiteral("verblijfsobject|standplaats|ligplaats|plaats|pand|nietingemeten"));
    const QString key = headerKey(status).remove(kind);
    if (isOneOf(key, "ingebruik buitengebruik verbouwing sloopvergunningverleend aangewezen bestaand existing standing "
                     "inuse built"))
        return Stage::Standing;
    if (isOneOf(key, "bouwvergunningverleend bouwgestart gevormd gepland planned underconstruction"))
        return Stage::Planned;
    if (isOneOf(key, "gesloopt ingetrokken nietgerealiseerd tenonrechteopgevoerd demolished withdrawn neverbuilt"))
        return Stage::Gone;
    return Stage::NotKnown;
}

/// Ranks the rows of one object: by their version number, then by the Julian day from which they hold, then by stage.
using ObjectVersion = std::tuple<qint64, qint64, Stage>;

/// Reads from a register's dates and statuses whether a row holds on a day, and at which stage its object is.
class HistoryReader {
public:
    explicit HistoryReader(const Table &table)
        : mFrom(table, fields::validFrom, DateOrder::DayFirst), mUntil(table, fields::validUntil, DateOrder::DayFirst) {
    }

    /// Returns the row's version, or nothing if it does not hold on the date.
    std::optional<ObjectVersion> versionOn(const Row &row, const QDate &date) {
        const QDate from = dateIn(row, fields::validFrom, mFrom);
        const QDate until = dateIn(row, fields::validUntil, mUntil);
        const Stage stage = stageOf(row);
        const bool isStruckOut = row.has(fields::inactiveSince) || row.has(fields::disownedSince) ||
                                 (row.has(fields::isInactive) && parseYesNo(row.text(fields::isInactive)) == true);
        const bool isOutsidePeriod = (from.isValid() && date < from) || (until.isValid() && date >= until);
        if (isStruckOut || isOutsidePeriod)
            return {};
        return std::tuple(row.text(fields::objectVersion).toLongLong(), from.isValid() ? from.toJulianDay() : 0, stage);
    }

    /// Returns the statuses that are not known, each with its first row.
    const std::map<QString, Row> &unknown() const { return mUnknown; }
    bool knowsAnyStatus() const { return mKnowsAnyStatus; }

private:
    /// Reads a date, which is invalid for an empty or faulty cell. The BAG has dates from the Middle Ages and ends in
    /// the year 2299 or 9999, which a DateReader refuses, so that only gets the other forms.
    static QDate dateIn(const Row &row, const Field &field, DateReader &reader) {
        static const QRegularExpression yearFirst(QStringLiteral(R"(^(\d{4})[-/]?(\d\d)[-/]?(\d\d))"));
        if (!row.has(field))
            return {};
        const QRegularExpressionMatch parts = yearFirst.match(row.text(field));
        const QDate date(parts.captured(1).toInt(), parts.captured(2).toInt(), parts.captured(3).toInt());
        if (date.isValid())
            return date;
        return reader.momentIn(row).value_or(Moment()).date;
    }

    Stage stageIn(const Row &row, const Field &field) {
        const auto [known, isNew] = mStages.try_emplace(row.raw(field));
        if (isNew) {
            known->second = stageNamed(row.text(field));
            mKnowsAnyStatus = mKnowsAnyStatus || known->second != Stage::NotKnown;
            if (known->second == Stage::NotKnown && row.has(field))
                mUnknown.emplace(row.text(field), row);
        }
        return known->second;
    }

    /// Returns the object's own stage, or its building's if that is gone or its own is not known. With neither, it
    /// stands.
    Stage stageOf(const Row &row) {
        const Stage own = stageIn(row, fields::objectStatus);
        const Stage ofPremises = stageIn(row, fields::premisesStatus);
        const Stage stage = own == Stage::NotKnown || ofPremises == Stage::Gone ? ofPremises : own;
        return stage == Stage::NotKnown ? Stage::Standing : stage;
    }

    DateReader mFrom;
    DateReader mUntil;
    std::unordered_map<std::string_view, Stage> mStages;
    std::map<QString, Row> mUnknown;
    bool mKnowsAnyStatus = false;
};

void reportUnknownStatuses(const HistoryReader &history, const Table &table, Findings &findings) {
    QStringList values;
    for (const auto &[status, row] : history.unknown())
        values << tr("%1 (row %2)", '\'' + status + '\'', row.rowNumber());
    constexpr int mostListed = 10;
    // Any layer may have a column status with a meaning of its own, so only in a register is this a warning.
    const bool isRegister = history.knowsAnyStatus() || table.has(fields::objectId);
    if (!values.isEmpty())
        table.report(findings, isRegister ? Severity::Warning : Severity::Note,
                     tr("these statuses are not known, and count as standing: %1.", values.mid(0, mostListed)));
}

} // namespace

QString idKey(const QString &id) {
    const QString last = id.startsWith(QLatin1String("NL.IMBAG."), Qt::CaseInsensitive) ? id.section('.', -1) : id;
    bool isNumber = false;
    last.toULongLong(&isNumber);
    constexpr int digitsOfBagId = 16;
    constexpr int mostZerosLost = 3; // an id starts with the four digits of its municipality
    if (isNumber && last.size() >= digitsOfBagId - mostZerosLost)
        return last.rightJustified(digitsOfBagId, '0');
    return last;
}

QString idKeyOf(const Row &row, const Table &table, const Field &field) {
    static const QRegularExpression exponent(QStringLiteral(R"(^\d([.,]\d+)?[eE]\+\d\d$)"));
    const QString id = row.text(field);
    if (!id.contains('+') || !exponent.match(id).hasMatch())
        return idKey(id);
    if (!table.sheet().isNumeric(table.column(field)->index))
        row.error(field, tr("this id has lost digits, probably in a spreadsheet."));
    return idKey(QString::number(id.toDouble(), 'f', 0));
}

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
    std::unordered_map<std::size_t, std::pair<QString, ObjectVersion>> holding; // by record
    QHash<QString, ObjectVersion> latest;
    for (const Row &row : table.rows(findings)) {
        progress.throwIfCancelled();
        if (const std::optional<ObjectVersion> version = history.versionOn(row, day)) {
            const QString id = idKeyOf(row, table);
            holding.try_emplace(row.record(), id, *version);
            latest[id] = std::max(latest.value(id, *version), *version);
        }
    }
    const QString notOnDate = tr("that do not hold on %1", day.toString(Qt::ISODate));
    const QString gone = tr("of objects that are demolished, withdrawn or never built");
    std::vector<bool> isPlanned;
    std::size_t outdated = 0;
    const auto reasonToLeaveOut = [&](const Row &row) -> QString {
        const auto found = holding.find(row.record());
        if (found == holding.end())
            return notOnDate;
        const auto &[id, version] = found->second;
        if (!id.isEmpty() && version != latest[id]) {
            ++outdated;
            return tr("with an earlier version of an object");
        }
        if (std::get<Stage>(version) == Stage::Gone)
            return gone;
        isPlanned.push_back(std::get<Stage>(version) == Stage::Planned);
        return {};
    };
    const Table valid = table.without(reasonToLeaveOut, findings);
    if (outdated > 0)
        table.report(
            findings, Severity::Warning,
            tr("by their dates, %1 row(s) hold beside a later version of the same object. Only the latest counts.",
               outdated));
    if (valid.size() == 0 && table.size() > 0)
        table.report(findings, Severity::Warning, tr("none of its objects stands on %1.", day.toString(Qt::ISODate)));
    reportUnknownStatuses(history, table, findings);
    return {valid, std::move(isPlanned)};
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
    QHash<QString, QSet<QByteArray>> contents;
    std::vector<bool> isPlanned;
    std::vector<qint64> same;
    std::vector<qint64> different;
    auto planned = valid.isPlanned.begin();
    const auto reasonToLeaveOut = [&](const Row &row) -> QString {
        const bool rowIsPlanned = *planned++;
        if (const QString id = idKeyOf(row, valid.table); !firstRecords.contains(id)) {
            firstRecords.insert(id, row.record());
        } else if (!id.isEmpty()) {
            QSet<QByteArray> &seen = contents[id];
            seen << contentOf(Row(valid.table, firstRecords[id], findings));
            const QByteArray content = contentOf(row);
            if (seen.contains(content)) {
                same.push_back(row.rowNumber());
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
        valid.table.report(
            findings, Severity::Warning,
            tr("%1 row(s) repeat an object and are left out: %2. If each counts, give COLUMNS identificatie=.",
               same.size(), listOfRows(same)));
    if (!different.empty())
        valid.table.report(findings, Severity::Warning,
                           tr("%1 row(s) repeat an object's id with another geometry or number, and count too: %2.",
                              different.size(), listOfRows(different)));
    return {distinct, std::move(isPlanned)};
}

} // namespace airportrisk
