#include "algorithms/tracks/tracks.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/schema/track_table.h"
#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/values/units.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/tracks/track_times.h"

#include <QRegularExpression>

#include <cctype>
#include <unordered_map>

namespace airportrisk {

namespace {

const double unknown = std::nan("");

/// What exports write for a value that they lack.
bool isBlank(std::string_view cell) {
    return cell.empty() || (std::isalpha(static_cast<unsigned char>(cell[0])) != 0 &&
                            isOneOf(headerKey(toQString(cell)), "nan null none na nat"));
}

/// The column that keeps a flight together. A call sign may be missing at first, or change; in readsb's tables it is
/// called flight.
const Field *keyFieldOf(const Table &table) {
    const bool isReadsb =
        table.has(fields::transponder) && headerKey(table.column(fields::transponder)->header) == QLatin1String("hex");
    for (const Field *field :
         {isReadsb ? &fields::transponder : &fields::flightId, &fields::transponder, &fields::callsign})
        if (table.has(*field))
            return field;
    return nullptr;
}

class TrackReader {
public:
    TrackReader(const Table &table, DateOrder order, const WorkingCrs &workingCrs, NamedTracks &all, Findings &findings)
        : mTable(table), mUsesPosition(!table.hasGeometry() && table.has(fields::pointPosition)),
          mProjector(mUsesPosition ? Projector(QgsCoordinateReferenceSystem(QStringLiteral("EPSG:4326")), table.label(),
                                               workingCrs, findings)
                                   : Projector(table, workingCrs, findings)),
          mFindings(findings), mTimes(table, order), mKey(keyFieldOf(table)),
          mAltitude(table.column(table.has(fields::pointAltitude) ? fields::pointAltitude : fields::flightLevel)),
          mAll(all), mFirstTrack(all.tracks.size()), mAltitudeKind(kindOfAltitudes()) {}

    void read(const Progress &progress) {
        if (!mProjector.isUsable())
            return;
        const int errorsBefore = mFindings.count(Severity::Error);
        const bool hasCoordinateColumns = mTable.sheet().geometries.empty() && !mTable.has(fields::wkt);
        std::size_t done = 0;
        for (const Row &row : mTable.rows(mFindings)) {
            if (done++ % 4096 == 0)
                progress.report(static_cast<double>(done) / static_cast<double>(mTable.size()));
            if (mUsesPosition)
                addPosition(row);
            else if (!row.hasGeometry() ||
                     (hasCoordinateColumns && (isBlank(row.raw(fields::x)) || isBlank(row.raw(fields::y)))))
                ++mWithoutPlace;
            else if (hasCoordinateColumns)
                addPoint(row, {row.number(fields::x).value_or(0), row.number(fields::y).value_or(0)}, unknown);
            else
                addGeometry(row, row.geometry());
        }
        if (mFindings.count(Severity::Error) == errorsBefore)
            finish();
    }

private:
    int kindOfAltitudes() {
        const bool isFlightradar = mTable.sheet().cells(mTable.layout().header).mid(0, 5).join(',') ==
                                   QLatin1String("Timestamp,UTC,Callsign,Position,Altitude");
        const AltitudeKind own{mTable.label(), mAltitude != nullptr ? mAltitude->header : QString(),
                               mAltitude == nullptr                       ? std::nullopt
                               : mAltitude->field == &fields::flightLevel ? 30.48
                               : isFlightradar                            ? 0.3048
                                                                          : mAltitude->match.unit};
        auto same = std::find_if(mAll.altitudes.begin(), mAll.altitudes.end(), [&own](const AltitudeKind &kind) {
            return kind.header == own.header && kind.unit == own.unit;
        });
        if (same == mAll.altitudes.end())
            same = mAll.altitudes.insert(same, own);
        return static_cast<int>(same - mAll.altitudes.begin());
    }

    /// In a flight log the name is the call sign; elsewhere it is the flight's own id, if there is one.
    std::string_view nameIn(const Row &row) const {
        for (const Field *field :
             {mTable.sheet().origin == Sheet::FlightLog ? &fields::callsign : &fields::flightId, &fields::callsign})
            if (const std::string_view name = row.raw(*field); !isBlank(name))
                return name;
        return {};
    }

    std::size_t startTrack(const Row &row, const QString &nameOfLastResort) {
        mAll.tracks.emplace_back();
        mAll.facts.push_back(
            {{{infinity, row.has(fields::transponder) ? row.text(fields::transponder) : nameOfLastResort}},
             {},
             mAltitudeKind});
        mLastNames.emplace_back();
        return mAll.tracks.size() - 1;
    }

    void append(std::size_t track, const Row &row, TrackPoint point) {
        const std::optional<Point> projected = norm(point.place) > 0 ? mProjector.project(point.place) : std::nullopt;
        if (!projected) {
            ++mWithoutPlace;
            return;
        }
        point.place = *projected;
        // Feeds write 0 for the ground, however high the airport lies.
        point.isOnGround = point.isOnGround || point.height == 0;
        point.height = point.height == 0 ? unknown : point.height;
        mAll.tracks[track].push_back(point);
        TrackFacts &facts = mAll.facts[track];
        if (facts.aircraft.isEmpty() && !isBlank(row.raw(fields::trackAircraft)))
            facts.aircraft = row.text(fields::trackAircraft).toUpper();
        if (const std::string_view name = nameIn(row);
            !name.empty() && name != std::exchange(mLastNames[track - mFirstTrack], name))
            facts.names.push_back({std::isnan(point.time) ? 0 : point.time, toQString(name)});
    }

    double altitudeIn(const Row &row) const {
        const std::string_view cell = row.raw(*mAltitude->field);
        if (isBlank(cell))
            return unknown;
        if (std::isalpha(static_cast<unsigned char>(cell[0])) != 0 &&
            isOneOf(headerKey(toQString(cell)), "ground gnd grnd grond"))
            return 0;
        if (const std::optional<double> own = measureIn(cell, Quantity::Metres).unit; own && !mAltitude->match.unit)
            mAll.altitudes[mAltitudeKind].unit = 1;
        return row.number(*mAltitude->field, {-infinity, infinity}).value_or(0) / mAltitude->match.unit.value_or(1);
    }

    void addPoint(const Row &row, Point place, double z) {
        const bool mayLackTime = mTable.sheet().origin == Sheet::FlightLog;
        const std::string_view key = mKey == nullptr           ? std::string_view()
                                     : isBlank(row.raw(*mKey)) ? nameIn(row)
                                                               : row.raw(*mKey);
        if (!mTimes.has(row) && !mayLackTime) {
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
        const std::string_view onGround = row.raw(fields::pointIsOnGround);
        if (const std::optional<double> time = mTimes.has(row) ? mTimes.secondsIn(row) : unknown)
            append(entry->second, row,
                   {place, *time, mAltitude != nullptr ? altitudeIn(row) : z,
                    !onGround.empty() && std::string_view("tT1-yY").find(onGround[0]) != std::string_view::npos});
    }

    void addPosition(const Row &row) {
        static const QRegularExpression form(
            QStringLiteral(R"(^[(\[]?\s*(-?\d+(?:\.\d+)?)\s*[,; ]\s*(-?\d+(?:\.\d+)?)\s*[)\]]?$)"));
        if (isBlank(row.raw(fields::pointPosition)))
            ++mWithoutPlace;
        else if (const QRegularExpressionMatch parts = form.match(row.text(fields::pointPosition)); parts.hasMatch())
            addPoint(row, {parts.captured(2).toDouble(), parts.captured(1).toDouble()}, unknown);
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

    /// The speeds that the times imply show whether they are seconds, a spreadsheet's days, or neither.
    void settleTimeUnit() {
        const auto own = mAll.tracks.begin() + static_cast<std::ptrdiff_t>(mFirstTrack);
        const auto isFlyable = [](double speed) { return speed > 1 && speed < fastestFlight; };
        const std::optional<double> speed = medianSpeed(own, mAll.tracks.end());
        if (!speed || isFlyable(*speed))
            return;
        constexpr double day = 86400;
        bool areDays = isFlyable(*speed / day);
        for (std::size_t track = mFirstTrack; track < mAll.tracks.size(); ++track) {
            for (TrackPoint &point : mAll.tracks[track]) {
                areDays = areDays && !(point.time < 20000 || point.time > 80000); // the years 1954 to 2119
                point.time = (point.time - spreadsheetDayOf1970) * day;
            }
            for (FlightName &name : mAll.facts[track].names)
                name.since = (name.since - spreadsheetDayOf1970) * day;
        }
        if (!areDays)
            mTable.report(
                mFindings, Severity::Error,
                tr("the times in the column '%1' do not fit the positions: they give a typical speed of %2 m/s. Write "
                   "times as "
                   "2024-12-31 23:59:58, or in seconds, and give each flight its own value in a column flight.",
                   mTimes.column()->header, *speed));
    }

    /// Returns whether it has any height.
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

    void finish() {
        bool hasHeights = false;
        bool hasPoints = false;
        for (std::size_t track = mFirstTrack; track < mAll.tracks.size(); ++track) {
            hasHeights = putInOrder(track) || hasHeights;
            hasPoints = hasPoints || !mAll.tracks[track].empty();
        }
        const auto report = [this](Severity severity, const QString &text) {
            mTable.report(mFindings, severity, text);
        };
        if (!hasPoints) {
            report(Severity::Error, mWithoutTime > 0 ? tr("points need a column time. Columns not recognised: %1.",
                                                          mTable.unrecognisedColumns())
                                                     : tr("it has no usable track. Check its columns and its CRS."));
            return;
        }
        settleTimeUnit();
        if (mWithoutPlace > 0)
            report(Severity::Warning,
                   tr("%1 point(s) without a flight or a usable position, such as 0,0, are dropped.", mWithoutPlace));
        if (mWithoutTime > 0)
            report(mByFlight.empty() ? Severity::Note : Severity::Warning,
                   tr("%1 point(s) without a time are skipped.", mWithoutTime));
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
    std::size_t mFirstTrack;
    int mAltitudeKind;
    std::unordered_map<std::string_view, std::size_t> mByFlight;
    std::vector<std::string_view> mLastNames; ///< by track of this table
    std::size_t mWithoutPlace = 0;
    std::size_t mWithoutTime = 0;
};

} // namespace

QString TrackFacts::nameAt(double time) const {
    constexpr double lateBy = 120; // a call sign may first be heard after lift-off
    const auto later = std::find_if(names.begin() + 1, names.end(),
                                    [time](const FlightName &name) { return !(name.since <= time + lateBy); });
    return (later - 1)->callsign;
}

void readTracks(const Table &table, DateOrder order, const WorkingCrs &workingCrs, NamedTracks &all, Findings &findings,
                const Progress &progress) {
    table.requireRows(findings);
    if (table.size() > 0)
        TrackReader(table, order, workingCrs, all, findings).read(progress);
}

} // namespace airportrisk
