#include "algorithms/tables/formats/flight_logs.h"

#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace airportrisk {

namespace {

/// One recorded position of an aircraft, as its file spells it.
struct Fix {
    QString time;
    QStringList coordinates; ///< longitude, latitude and altitude
    qint64 line;
};

struct LoggedTrack {
    QString name;
    std::vector<Fix> fixes;
};

QStringList wordsOf(const QString &text) {
    return text.simplified().split(' ', Qt::SkipEmptyParts);
}

/// Splits KML's "x,y,z x,y,z" into its tuples, also where spaces stand around the commas.
QStringList tuplesOf(QString coordinates) {
    static const QRegularExpression spacedComma(QStringLiteral(R"(\s*,\s*)"));
    return wordsOf(coordinates.replace(spacedComma, QStringLiteral(",")));
}

/// Returns the bytes of a file; for a KMZ archive, those of the first KML document in it.
QByteArray contentOf(const QString &path, const QString &label) {
    QByteArray name = path.toUtf8();
    if (path.endsWith(QLatin1String(".kmz"), Qt::CaseInsensitive)) {
        const QByteArray archive = "/vsizip/{" + name + "}/";
        const CPLStringList members(VSIReadDirRecursive(archive.constData()));
        for (int index = members.size() - 1; index >= 0; --index)
            if (QByteArray(members[index]).toLower().endsWith(".kml"))
                name = archive + members[index];
    }
    constexpr int mostBytes = 1000000000;
    if (VSIStatBufL status; VSIStatL(name.constData(), &status) == 0 && status.st_size > mostBytes)
        fail(tr("%1: the file is larger than the limit of %2 MB.", label, mostBytes / 1000000));
    GByte *bytes = nullptr;
    vsi_l_offset size = 0;
    if (VSIIngestFile(nullptr, name.constData(), &bytes, &size, mostBytes) == 0)
        fail(tr("%1: the file '%2' cannot be read.", label, path));
    const std::unique_ptr<GByte, decltype(&VSIFree)> owner(bytes, VSIFree);
    return {reinterpret_cast<const char *>(bytes), static_cast<int>(size)};
}

/// Collects the tracks in the XML of a KML or GPX file.
class LogParser {
public:
    explicit LogParser(const QByteArray &content) : mXml(content) {}

    /// Returns the file's tracks. If it has none, it returns Flightradar24's timed points as one track, since the lines
    /// beside those only repeat them. Failing that too, it returns the lines.
    std::vector<LoggedTrack> parse(const QString &label) {
        while (!mXml.atEnd()) {
            if (mXml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (is("trk"))
                readGpxTrack();
            else if (is("Placemark"))
                readPlacemark();
            else if (is("wpt") || is("rte"))
                skipPin();
            else if (is("name") && mTimedPoints.name.isEmpty())
                mTimedPoints.name = text();
        }
        if (mXml.hasError())
            fail(tr("%1: the file is cut off or damaged at line %2 (%3).", label, mXml.lineNumber(),
                    mXml.errorString()));
        constexpr std::size_t fewestPointsOfTrack = 3; // fewer timed points are taken for pins
        if (mTracks.empty() && mTimedPoints.fixes.size() >= fewestPointsOfTrack)
            return {mTimedPoints};
        mSkipped += mTimedPoints.fixes.size() + (mTracks.empty() ? 0 : mLines.size());
        return mTracks.empty() ? mLines : mTracks;
    }

    std::size_t skipped() const { return mSkipped; }

private:
    bool is(const char *name) const { return mXml.name() == QLatin1String(name); }
    QString text() { return mXml.readElementText(QXmlStreamReader::SkipChildElements).trimmed(); }

    /// Goes to the next element inside the one with this name, and returns false at the end of that.
    bool nextInside(const char *parent) {
        while (!mXml.atEnd() && !(mXml.readNext() == QXmlStreamReader::EndElement && is(parent)))
            if (mXml.isStartElement())
                return true;
        return false;
    }

    void skipPin() {
        ++mSkipped;
        mXml.skipCurrentElement();
    }

    void readGpxTrack() {
        LoggedTrack &track = mTracks.emplace_back();
        while (nextInside("trk")) {
            if (is("trkpt"))
                track.fixes.push_back({{},
                                       {mXml.attributes().value(QLatin1String("lon")).toString(),
                                        mXml.attributes().value(QLatin1String("lat")).toString(),
                                        {}},
                                       mXml.lineNumber()});
            else if (is("name") && track.fixes.empty())
                track.name = text();
            else if (is("ele") && !track.fixes.empty())
                track.fixes.back().coordinates[2] = text();
            else if (is("time") && !track.fixes.empty())
                track.fixes.back().time = text();
        }
    }

    /// Reads a KML placemark, and keeps it as a track, a line or a timed point, or counts it as skipped.
    void readPlacemark() {
        LoggedTrack track;
        QStringList times;
        bool isTrack = false;
        bool isLine = false;
        while (nextInside("Placemark")) {
            isTrack = isTrack || is("Track");
            isLine = isLine || is("LineString");
            const qint64 line = mXml.lineNumber();
            if (is("name"))
                track.name = text();
            else if (is("when"))
                times << text();
            else if (is("coord"))
                track.fixes.push_back({{}, wordsOf(text()), line});
            else if (is("coordinates"))
                for (const QString &tuple : tuplesOf(text()))
                    track.fixes.push_back({{}, tuple.split(','), line});
        }
        const bool isTimed = static_cast<std::size_t>(times.size()) == track.fixes.size() && !times.isEmpty();
        for (int index = 0; isTimed && index < times.size(); ++index)
            track.fixes[index].time = times[index];
        if (isTrack)
            mTracks.push_back(std::move(track));
        else if (isLine)
            mLines.push_back(std::move(track));
        else if (isTimed)
            mTimedPoints.fixes.push_back(track.fixes.front());
        else
            ++mSkipped;
    }

    QXmlStreamReader mXml;
    std::vector<LoggedTrack> mTracks;
    std::vector<LoggedTrack> mLines;
    LoggedTrack mTimedPoints; ///< named after the document
    std::size_t mSkipped = 0;
};

} // namespace

bool isFlightLogName(const QString &path) {
    return isOneOf(QFileInfo(path).suffix().toLower(), "kml kmz gpx");
}

FlightLogContent readFlightLog(const QString &path, const QString &label) {
    LogParser parser(contentOf(path, label));
    const std::vector<LoggedTrack> tracks = parser.parse(label);
    Sheet sheet;
    sheet.origin = Sheet::FlightLog;
    sheet.startRecord(0, -1);
    for (const char *header : {"flight", "callsign", "time", "longitude", "latitude", "altitude (m)"})
        sheet.addCell(header);
    for (std::size_t index = 0; index < tracks.size(); ++index) {
        const QString name = tracks[index].name.isEmpty() ? QFileInfo(path).completeBaseName() : tracks[index].name;
        for (const Fix &fix : tracks[index].fixes) {
            sheet.startRecord(fix.line, -1);
            for (const QString &cell : QStringList{asText(index + 1), name, fix.time} + fix.coordinates.mid(0, 3))
                sheet.addCell(cell.toStdString());
        }
    }
    return {std::move(sheet), parser.skipped()};
}

} // namespace airportrisk
