#include "algorithms/tracks/tracks.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/schema/track_table.h"
#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/row_account.h"
#include "algorithms/tables/values/units.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/tracks/track_times.h"
#include "algorithms/tracks/track_values.h"

#include <QRegularExpression>

#include <cctype>
#include <unordered_map>

namespace airportrisk {

namespace {

const double unknown = std::nan("");

/// In feet or metres. Nothing flies this high, so a larger altitude is a failed calculation or a filler.
constexpr double largestAltitude = 1e6;

/// Returns the column that keeps a flight's points together, or null. A call sign is the last choice, for it may be
/// missing at first, or change. In readsb's tables it is called flight.
const Field *keyFieldOf(const Table &table) {
    const bool isReadsb =
        table.has(fields::transponder) && headerKey(table.column(fields::transponder)->header) == QLatin1String("hex");
    for (const Field *field :
         {isReadsb ? &fields::transponder : &fields::flightId, &fields::transponder, &fields::callsign})
        if (table.has(*field))
            return field;
    return nullptr;
}

bool lacksCoordinate(std::string_view cell) {
    return lacksNumber(cell, fields::anyCoordinate.most);
}

/// Whether a cell with a latitude and a longitude is blank, or lacks either of the two.
bool lacksPosition(const QString &cell) {
    static const QRegularExpression separators(QStringLiteral(R"([,;\s()\[\]]+)"));
    const QStringList parts = cell.split(separators, Qt::SkipEmptyParts);
    constexpr double largestDegrees = 360;
    return parts.isEmpty() || (parts.size() <= 2 && std::any_of(parts.begin(), parts.end(), [](const QString &part) {
                                   return lacksNumber(part.toStdString(), largestDegrees);
                               }));
}

/// A column with latitude and longitude together is in EPSG:4326, whatever CRS the table has.
Projector trackProjector(const Table &table, bool usesPosition, const WorkingCrs &workingCrs, Findings &findings) {
    if (usesPosition)
        return {QgsCoordinateReferenceSystem(QStringLiteral("EPSG:4326")), table.label(), workingCrs, findings};
    return {table, workingCrs, findings};
}

/// Reads one table, and adds its tracks to those of earlier tables.
class TrackReader {
public:
    TrackReader(const Table &table, DateOrder order, const WorkingCrs &workingCrs, NamedTracks &all, Findings &findings)
        : mTable(table), mUsesPosition(!table.hasGeometry() && table.has(fields::pointPosition)),
          mProjector(trackProjector(table, mUsesPosition, workingCrs, findings)), mFindings(findings),
          mTimes(table, order), mKey(keyFieldOf(table)),
          mAltitude(table.column(table.has(fields::pointAltitude) ? fields::pointAltitude : fields::flightLevel)),
          mAll(all), mFirstTrack(all.tracks.size()), mAltitudeKind(kindOfAltitudes()) {}

    void read(const Progress &progress) {
        if (!mProjector.isUsable())
            return;
        const int errorsBefore = mFindings.count(Severity::Error);
        const bool hasCoordinateColumns = mTable.sheet().geometries.empty() && !mTable.has(fields::wkt);
        RowAccount account(mTable, mFindings, {tr("flights"), {}});
        const QString withoutPlace = tr("without a flight, a time or a usable position");
        std::size_t done = 0;
        for (const Row &row : mTable.rows(mFindings)) {
            if (done++ % 4096 == 0)
                progress.report(static_cast<double>(done) / static_cast<double>(mTable.size()));
            const std::size_t tracksBefore = mAll.tracks.size();
            const std::size_t pointsBefore = mPointsAdded;
            if (mUsesPosition)
                addPosition(row);
            else if (!row.hasGeometry() || (hasCoordinateColumns && (lacksCoordinate(row.raw(fields::x)) ||
                                                                     lacksCoordinate(row.raw(fields::y)))))
                ++mWithoutPlace;
            else if (hasCoordinateColumns)
                addPoint(row, {row.number(fields::x).value_or(0), row.number(fields::y).value_or(0)}, unknown);
            else
                addGeometry(row, row.geometry());
            if (mPointsAdded > pointsBefore)
                account.use(row, static_cast<double>(mAll.tracks.size() - tracksBefore));
            else
                account.leaveOut(row, withoutPlace);
        }
        account.close();
        if (mFindings.count(Severity::Error) == errorsBefore)
            finish();
    }

private:
    /// Returns the unit of the altitudes in metres, if the header or the file's format settles it.
    std::optional<double> statedUnit() const {
        constexpr double metresPerFlightLevel = 30.48; // a hundred feet
        if (mAltitude == nullptr)
            return {};
        if (mAltitude->field == &fields::flightLevel)
            return metresPerFlightLevel;
        const bool isFlightradar = mTable.sheet().cells(mTable.layout().header).mid(0, 5).join(',') ==
                                   QLatin1String("Timestamp,UTC,Callsign,Position,Altitude");
        if (isFlightradar)
            return metresPerFoot;
        return mAltitude->match.unit;
    }

    /// Returns the index of this table's kind of altitudes, which it adds if no earlier table had it.
    int kindOfAltitudes() {
        const AltitudeKind own{mTable.label(), mAltitude != nullptr ? mAltitude->header : QString(), statedUnit()};
        auto same = std::find_if(mAll.altitudes.begin(), mAll.altitudes.end(), [&own](const AltitudeKind &kind) {
            return kind.header == own.header && kind.unit == own.unit;
        });
        if (same == mAll.altitudes.end())
            same = mAll.altitudes.insert(same, own);
        return static_cast<int>(same - mAll.altitudes.begin());
    }

    /// Returns the flight's name in a row. In a flight log that is the call sign; elsewhere it is the flight's own id,
    /// if there is one.
    std::string_view nameIn(const Row &row) const {
        for (const Field *field :
             {mTable.sheet().origin == Sheet::FlightLog ? &fields::callsign : &fields::flightId, &fields::callsign})
            if (const std::string_view name = row.raw(*field); !isBlank(name))
                return name;
        return {};
    }

    /// Adds a track without points, and returns its index.
    std::size_t startTrack(const Row &row, const QString &nameOfLastResort) {
        mAll.tracks.emplace_back();
        mAll.facts.push_back(
            {{{infinity, row.has(fields::transponder) ? row.text(fields::transponder) : nameOfLastResort}},
             {},
             mAltitudeKind});
        mLastNames.emplace_back();
        return mAll.tracks.size() - 1;
    }

    /// Adds a point, given in the table's CRS, to a track, and notes the aircraft type and any new name in its row.
    void append(std::size_t track, const Row &row, TrackPoint point) {
        const std::optional<Point> projected = norm(point.place) > 0 ? mProjector.project(point.place) : std::nullopt;
        if (!projected) {
            ++mWithoutPlace;
            return;
        }
        ++mPointsAdded;
        point.place = *projected;
        if (std::abs(point.height) > largestAltitude) {
            mRowsWithFailedAltitude.push_back(row.rowNumber());
            point.height = unknown;
        }
        // Feeds write 0 for the ground, however high the airport lies.
        if (point.height == 0) {
            point.isOnGround = true;
            point.height = unknown;
        }
        mAll.tracks[track].push_back(point);
        TrackFacts &facts = mAll.facts[track];
        if (facts.aircraft.isEmpty() && !isBlank(row.raw(fields::trackAircraft)))
            facts.aircraft = row.text(fields::trackAircraft).toUpper();
        const std::string_view name = nameIn(row);
        std::string_view &lastName = mLastNames[track - mFirstTrack];
        if (!name.empty() && name != lastName) {
            lastName = name;
            facts.names.push_back({std::isnan(point.time) ? 0 : point.time, toQString(name)});
        }
    }

    /// Returns a row's altitude as it is written: NaN if it has none, infinity for a failed number, and 0 for a word
    /// that means the ground.
    double altitudeIn(const Row &row) const {
        const std::string_view cell = row.raw(*mAltitude->field);
        if (isBlank(cell))
            return unknown;
        if (isFailedNumber(cell, largestAltitude))
            return infinity;
        if (std::isalpha(static_cast<unsigned char>(cell[0])) != 0 &&
            isOneOf(headerKey(toQString(cell)), "ground gnd grnd grond"))
            return 0;
        // A cell that names its own unit is read in metres.
        if (const std::optional<double> own = measureIn(cell, Quantity::Metres).unit; own && !mAltitude->match.unit)
            mAll.altitudes[mAltitudeKind].unit = 1;
        return row.number(*mAltitude->field, {-infinity, infinity}).value_or(0) / mAltitude->match.unit.value_or(1);
    }

    /// Adds a point to its flight's track, which it starts if need be. `z` serves if the table has no column of
    /// altitudes.
    void addPoint(const Row &row, Point place, double z) {
        const bool mayLackTime = mTable.sheet().origin == Sheet::FlightLog;
        std::string_view key;
        if (mKey != nullptr)
            key = isBlank(row.raw(*mKey)) ? nameIn(row) : row.raw(*mKey);
        const bool hasTime = mTimes.has(row);
        if (!hasTime && (!mayLackTime || row.has(fields::pointTime))) {
            ++mWithoutTime;
            return;
        }
        if (mKey != nullptr && key.empty()) {
            ++mWithoutPlace;
            return;
        }
        const auto [entry, isNew] = mByFlight.try_emplace(key);
        if (isNew)
            entry->second = startTrack(row, mTable.label());
        std::optional<double> time = unknown;
        if (hasTime)
            time = mTimes.secondsIn(row);
        if (!time)
            return;
        const double height = mAltitude != nullptr ? altitudeIn(row) : z;
        append(entry->second, row, {place, *time, height, saysYes(row.raw(fields::pointIsOnGround))});
    }

    /// Adds a point whose latitude and longitude are in one cell.
    void addPosition(const Row &row) {
        static const QRegularExpression form(
            QStringLiteral(R"(^[(\[]?\s*(-?\d+(?:\.\d+)?)\s*[,; ]\s*(-?\d+(?:\.\d+)?)\s*[)\]]?$)"));
        if (const QRegularExpressionMatch parts = form.match(row.text(fields::pointPosition)); parts.hasMatch())
            addPoint(row, {parts.captured(2).toDouble(), parts.captured(1).toDouble()}, unknown);
        else if (lacksPosition(row.text(fields::pointPosition)))
            ++mWithoutPlace;
        else
            row.error(fields::pointPosition, tr("this is not a latitude and a longitude, such as 52.31,4.76."));
    }

    void addGeometry(const Row &row, const QgsGeometry &geometry) {
        if (geometry.isNull())
            return;
        if (geometry.type() == compat::pointGeometry) {
            const QgsPoint point = geometry.vertexAt(0);
            addPoint(row, {point.x(), point.y()}, point.z());
        } else if (geometry.type() == compat::lineGeometry) {
            const std::size_t track = startTrack(row, asText(row.rowNumber()));
            QgsVertexId id;
            for (QgsPoint vertex; geometry.constGet()->nextVertex(id, vertex);)
                append(track, row, {{vertex.x(), vertex.y()}, unknown, vertex.z()});
        } else {
            row.error(tr("its geometry is a %1, but must be of type %2.",
                         QgsWkbTypes::displayString(geometry.wkbType()), "Point, Line"));
        }
    }

    /// Checks by the speeds that they imply whether the times are seconds. If not, it converts them from a
    /// spreadsheet's days, and reports an error if they were not those either.
    void settleTimeUnit() {
        constexpr double slowestFlight = 1; // m/s
        const auto isFlyable = [](double speed) { return speed > slowestFlight && speed < fastestFlight; };
        const std::optional<double> speed =
            medianSpeed(mAll.tracks.data() + mFirstTrack, mAll.tracks.data() + mAll.tracks.size());
        if (!speed || isFlyable(*speed))
            return;
        std::size_t dayNumbers = 0;
        for (std::size_t track = mFirstTrack; track < mAll.tracks.size(); ++track) {
            for (TrackPoint &point : mAll.tracks[track]) {
                if (!(point.time < firstSpreadsheetDay || point.time > lastSpreadsheetDay))
                    ++dayNumbers;
                point.time = (point.time - spreadsheetDayOf1970) * secondsPerDay;
            }
            for (FlightName &name : mAll.facts[track].names)
                name.since = (name.since - spreadsheetDayOf1970) * secondsPerDay;
        }
        const bool areDays = isFlyable(*speed / secondsPerDay) && 2 * dayNumbers > mPointsAdded;
        if (!areDays)
            mTable.report(
                mFindings, Severity::Error,
                tr("the times in the column '%1' do not fit the positions: they give a typical speed of %2 m/s. Write "
                   "times as "
                   "2024-12-31 23:59:58, or in seconds, and give each flight its own value in a column flight.",
                   mTimes.column()->header, *speed));
    }

    /// Sorts a track's points and names by time, and returns whether it has any height.
    bool putInOrder(std::size_t index) {
        Track &track = mAll.tracks[index];
        const auto lacksTime = [](const TrackPoint &point) { return std::isnan(point.time); };
        if (!std::all_of(track.begin(), track.end(), lacksTime))
            track.erase(std::remove_if(track.begin(), track.end(), lacksTime), track.end());
        std::stable_sort(track.begin(), track.end(),
                         [](const TrackPoint &a, const TrackPoint &b) { return a.time < b.time; });
        std::vector<FlightName> &names = mAll.facts[index].names;
        std::stable_sort(names.begin(), names.end(),
                         [](const FlightName &a, const FlightName &b) { return a.since < b.since; });
        if (std::all_of(track.begin(), track.end(),
                        [](const TrackPoint &point) { return point.isOnGround && std::isnan(point.height); }))
            for (TrackPoint &point : track) // many formats fill a missing altitude with 0
                point.isOnGround = false;
        return std::any_of(track.begin(), track.end(),
                           [](const TrackPoint &point) { return !std::isnan(point.height); });
    }

    /// Puts the tracks in order, and reports what was dropped or is missing.
    void finish() {
        bool hasHeights = false;
        bool hasPoints = false;
        for (std::size_t track = mFirstTrack; track < mAll.tracks.size(); ++track) {
            if (putInOrder(track))
                hasHeights = true;
            if (!mAll.tracks[track].empty())
                hasPoints = true;
        }
        const auto report = [this](Severity severity, const QString &text) {
            mTable.report(mFindings, severity, text);
        };
        if (!hasPoints) {
            if (mWithoutTime > 0)
                report(Severity::Error,
                       tr("points need a column time. Columns not recognised: %1.", mTable.unrecognisedColumns()));
            else
                report(Severity::Error, tr("it has no usable track. Check its columns and its CRS."));
            return;
        }
        settleTimeUnit();
        if (mWithoutPlace > 0)
            report(Severity::Warning,
                   tr("%1 point(s) without a flight or a usable position, such as 0,0, are dropped.", mWithoutPlace));
        if (mWithoutTime > 0)
            report(mByFlight.empty() ? Severity::Note : Severity::Warning,
                   tr("%1 point(s) without a time are skipped.", mWithoutTime));
        if (!mRowsWithFailedAltitude.empty())
            report(Severity::Note, tr("%1 point(s) with an infinite or absurd altitude are used without it: row %2.",
                                      mRowsWithFailedAltitude.size(), listOfRows(mRowsWithFailedAltitude)));
        if (mKey == nullptr && !mByFlight.empty())
            report(
                Severity::Warning,
                tr("it has no column flight, so all its points are taken for one aircraft. Columns not recognised: %1.",
                   mTable.unrecognisedColumns()));
        if (mTimes.lacksDates())
            report(Severity::Warning, tr("its times have no date, so all points are taken to be of one day."));
        if (!hasHeights)
            report(Severity::Warning, tr("it has no altitudes, so a flight that is lost over a runway cannot be told "
                                         "from a landing. Columns not recognised: %1.",
                                         mTable.unrecognisedColumns()));
    }

    const Table &mTable;
    bool mUsesPosition; ///< latitude and longitude in one column
    Projector mProjector;
    Findings &mFindings;
    TimeReader mTimes;
    const Field *mKey;
    const Column *mAltitude;
    NamedTracks &mAll;
    std::size_t mFirstTrack; ///< the first of this table in `mAll`
    int mAltitudeKind;
    std::unordered_map<std::string_view, std::size_t> mByFlight;
    std::vector<std::string_view> mLastNames; ///< by track of this table
    std::size_t mPointsAdded = 0;
    std::size_t mWithoutPlace = 0;
    std::size_t mWithoutTime = 0;
    std::vector<qint64> mRowsWithFailedAltitude;
};

} // namespace

QString TrackFacts::nameAt(double time) const {
    constexpr double lateBy = 120; // seconds; a call sign may first be heard after lift-off
    const auto later = std::find_if(names.begin() + 1, names.end(),
                                    [time](const FlightName &name) { return !(name.since <= time + lateBy); });
    return (later - 1)->callsign;
}

QString whyNoTracks(const Table &table) {
    if (table.size() == 0)
        return tr("it has no rows");
    if (!table.hasGeometry() && !table.has(fields::pointPosition))
        return tr("it has no coordinates");
    const bool mayBeTimed =
        table.has(fields::pointTime) || table.has(fields::pointDate) || table.sheet().origin == Sheet::FlightLog;
    if (table.sheet().geometries.empty() && !table.has(fields::wkt))
        return mayBeTimed ? QString() : tr("it has no lines, and no points with a time");
    Findings unheard;
    for (const Row &row : table.rows(unheard)) {
        const compat::GeometryType type = row.geometry().type();
        if (type == compat::lineGeometry || (type == compat::pointGeometry && mayBeTimed))
            return {};
    }
    return tr("it has no lines, and no points with a time");
}

void readTracks(const Table &table, DateOrder order, const WorkingCrs &workingCrs, NamedTracks &all, Findings &findings,
                const Progress &progress) {
    table.requireRows(findings);
    if (table.size() > 0)
        TrackReader(table, order, workingCrs, all, findings).read(progress);
}

} // namespace airportrisk
