#include "algorithms/calibration/tracks.h"

#include "algorithms/layers/geometry.h"
#include "algorithms/scenario/fields.h"
#include "algorithms/scenario/names.h"
#include "algorithms/tables/geometry_fields.h"

#include <unordered_map>

namespace airportrisk {
namespace {

constexpr Field flightId{"flight", "flightid flight trackid callsign icao24 id | vlucht vluchtnummer"};
constexpr Field pointTime{"time", "timestamp datetime time date | tijdstip tijd datumtijd"};
constexpr Field pointAltitude{"altitude", "altitude alt baroaltitude geoaltitude height | hoogte", Quantity::Metres};
constexpr Field trackAircraft{"aircraft", "aircraft icaotype aircrafttype typecode actype | vliegtuigtype"};

class TrackReader {
public:
    TrackReader(const Table &table, const TrackSettings &settings, const Plane &plane, Findings &findings)
        : mTable(table), mSettings(settings), mProjector(table, plane, findings), mFindings(findings),
          mDates(table, pointTime, settings.dateOrder) {
        const Column *altitude = table.column(pointAltitude);
        mAltitudeFactor = altitude != nullptr && altitude->match.unit ? 1 : settings.metresPerAltitudeUnit;
    }

    NamedTracks read(const Progress &progress) {
        const bool hasCoordinateColumns = mTable.sheet().geometries.empty() && !mTable.has(fields::wkt);
        std::size_t done = 0;
        for (const Row &row : mTable.rows(mFindings)) {
            if (done++ % 4096 == 0)
                progress.report(static_cast<double>(done) / static_cast<double>(mTable.size()));
            if (!row.hasGeometry() || (hasCoordinateColumns && !row.has(fields::y))) {
                ++mWithoutPlace;
            } else if (hasCoordinateColumns) {
                const Point place{row.number(fields::x, {-1e8, 1e8}).value_or(0),
                                  row.number(fields::y, {-1e8, 1e8}).value_or(0)};
                addPoint(row, place, std::nan(""));
            } else {
                addGeometry(row, row.geometry());
            }
            if (mLacksColumns)
                break;
        }
        return finish();
    }

private:
    std::size_t startTrack(const Row &row) {
        mResult.tracks.emplace_back();
        mResult.flights << (row.has(flightId) ? row.text(flightId) : asText(row.rowNumber()));
        mResult.aircraft << QString();
        return mResult.tracks.size() - 1;
    }

    void append(std::size_t track, const Row &row, Point place, double time, double altitude) {
        if (const std::optional<Point> projected = mProjector.project(place))
            mResult.tracks[track].push_back({*projected, time, altitude - mSettings.elevation});
        else
            ++mWithoutPlace;
        if (QString &aircraft = mResult.aircraft[static_cast<int>(track)]; aircraft.isEmpty())
            aircraft = row.text(trackAircraft).toUpper();
    }

    /// A number is seconds, or milliseconds since 1970 if it is too large for that.
    std::optional<double> timeIn(const Row &row) {
        const std::string_view text = row.raw(pointTime);
        const bool hasDecimalComma =
            std::count(text.begin(), text.end(), ',') == 1 && text.find('.') == std::string_view::npos;
        if (const std::optional<double> number =
                readNumber(text).under(hasDecimalComma ? DecimalMark::Comma : DecimalMark::Point))
            return *number > 1e11 ? *number / 1000 : *number;
        const std::optional<Moment> moment = mDates.momentIn(row);
        return moment ? std::optional(moment->seconds) : std::nullopt;
    }

    void addPoint(const Row &row, Point place, double z) {
        mLacksColumns = !mTable.has(flightId) || !mTable.has(pointTime);
        if (mLacksColumns) {
            mTable.report(mFindings, Severity::Error,
                          tr("points need the columns flight and time. Columns not recognised: %1.",
                             mTable.unrecognisedColumns()));
            return;
        }
        if (!row.has(flightId) || !row.has(pointTime)) {
            ++mWithoutPlace;
            return;
        }
        const auto [entry, isNew] = mByFlight.try_emplace(row.raw(flightId));
        if (isNew)
            entry->second = startTrack(row);
        const double altitude = row.has(pointAltitude)
                                    ? mAltitudeFactor * row.number(pointAltitude, {-1e4, 1e6}).value_or(0)
                                    : z * mSettings.metresPerAltitudeUnit;
        if (const std::optional<double> time = timeIn(row))
            append(entry->second, row, place, *time, altitude);
    }

    void addGeometry(const Row &row, const QgsGeometry &geometry) {
        if (geometry.isNull())
            return;
        if (geometry.type() == compat::pointGeometry) {
            const QgsPoint point = geometry.vertexAt(0);
            addPoint(row, {point.x(), point.y()}, point.z() == 0 ? std::nan("") : point.z());
        } else if (geometry.type() == compat::lineGeometry) {
            const std::size_t track = startTrack(row);
            std::vector<QgsPoint> vertices;
            QgsVertexId id;
            for (QgsPoint vertex; geometry.constGet()->nextVertex(id, vertex);)
                vertices.push_back(vertex);
            // Many formats fill a missing Z with 0.
            const bool hasAltitude = std::any_of(vertices.begin(), vertices.end(),
                                                 [](const QgsPoint &vertex) { return std::abs(vertex.z()) > 0; });
            for (const QgsPoint &vertex : vertices)
                append(track, row, {vertex.x(), vertex.y()}, std::nan(""),
                       hasAltitude ? vertex.z() * mSettings.metresPerAltitudeUnit : std::nan(""));
        } else {
            row.error(tr("its geometry is a %1, but must be of type %2.",
                         QgsWkbTypes::displayString(geometry.wkbType()), "Point, Line"));
        }
    }

    /// The speeds that the times imply show whether they are seconds, a spreadsheet's days, or neither.
    void settleTimeUnit() {
        const auto isFlyable = [](double speed) { return speed > 1 && speed < fastestFlight; };
        const std::optional<double> speed = medianSpeed(mResult.tracks);
        if (!speed || isFlyable(*speed))
            return;
        constexpr double day = 86400;
        bool areDays = isFlyable(*speed / day);
        for (Track &track : mResult.tracks)
            for (TrackPoint &point : track) {
                areDays = areDays && !(point.time < 20000 || point.time > 80000); // the years 1954 to 2119
                point.time *= day;
            }
        if (!areDays)
            mTable.report(mFindings, Severity::Error,
                          tr("its times do not fit its positions: they give a typical speed of %1 m/s. Write times as "
                             "2024-12-31 23:59:58, or in seconds.",
                             *speed));
    }

    NamedTracks finish() {
        for (const auto &entry : mByFlight) {
            Track &track = mResult.tracks[entry.second];
            std::stable_sort(track.begin(), track.end(),
                             [](const TrackPoint &a, const TrackPoint &b) { return a.time < b.time; });
        }
        if (mFindings.count(Severity::Error) == 0)
            settleTimeUnit();
        if (mWithoutPlace > 0)
            mTable.report(mFindings, Severity::Warning,
                          tr("%1 point(s) without a flight, a time or a usable position are dropped.", mWithoutPlace));
        if (mTable.isComplete() && mFindings.count(Severity::Error) == 0 &&
            std::all_of(mResult.tracks.begin(), mResult.tracks.end(), [](const Track &track) { return track.empty(); }))
            mTable.report(mFindings, Severity::Error, tr("it has no usable track. Check its columns and its CRS."));
        return std::move(mResult);
    }

    const Table &mTable;
    const TrackSettings &mSettings;
    Projector mProjector;
    Findings &mFindings;
    DateReader mDates;
    double mAltitudeFactor = 1;
    NamedTracks mResult;
    std::unordered_map<std::string_view, std::size_t> mByFlight;
    std::size_t mWithoutPlace = 0;
    bool mLacksColumns = false;
};

} // namespace

const Schema &trackSchema() {
    static const Schema schema{{}, {&flightId, &pointTime, &pointAltitude, &trackAircraft}, Schema::WithGeometry};
    return schema;
}

NamedTracks readTracks(const Table &table, const TrackSettings &settings, const Plane &plane, Findings &findings,
                       const Progress &progress) {
    return TrackReader(table, settings, plane, findings).read(progress);
}

} // namespace airportrisk
