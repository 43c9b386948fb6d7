#include "algorithms/layers/commit/sidecars.h"

#include "algorithms/layers/data_location.h"
#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QDir>
#include <QRegularExpression>

namespace airportrisk {

namespace {

/// Returns the path of the file with another suffix.
QString besideAs(const QFileInfo &file, const QString &suffix) {
    return file.dir().filePath(file.completeBaseName() + '.' + suffix);
}

bool isTextTable(const QString &suffix) {
    return isOneOf(suffix, "csv tsv psv txt");
}

/// Whether the start of a text table names a column of coordinates, so that a .prj beside it may be its own.
bool namesGeometryColumn(const QString &path) {
    static const QRegularExpression separators(QStringLiteral(R"([,;|\t\r\n"]+)"));
    constexpr qint64 headerBytes = 8192; // as far as a header is looked for
    QFile file(path);
    QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(headerBytes) : QByteArray();
    start.replace('\0', ""); // makes UTF-16 readable
    const QStringList cells = QString::fromUtf8(start).split(separators);
    return std::any_of(cells.begin(), cells.end(), [](const QString &cell) {
        return matchHeader(cell, fields::wkt) || matchHeader(cell, fields::x);
    });
}

/// Lists the files of the dataset whose main file is `neighbour`, or none if it is no dataset's main file.
QStringList filesOfNeighbour(const QFileInfo &neighbour, const QFileInfo &output) {
    const QString suffix = neighbour.suffix().toLower();
    const auto hasBeside = [&neighbour](const QString &other) {
        return QFileInfo::exists(besideAs(neighbour, other)) || QFileInfo::exists(besideAs(neighbour, other.toUpper()));
    };
    if (isTextTable(suffix))
        return sidecarsOf(neighbour.filePath(), namesGeometryColumn(neighbour.filePath())) << neighbour.filePath();
    if (isOneOf(suffix, "shp gml tab mif") ||
        (suffix == QLatin1String("dbf") && !hasBeside(QStringLiteral("shx")) && !hasBeside(QStringLiteral("shp"))))
        return sidecarsOf(neighbour.filePath(), true) << neighbour.filePath();
    // These may do without a .prj, so one that an earlier output explains is not theirs.
    if (isOneOf(suffix, "xlsx xlsm ods json asc bil flt xyz sdat") && hasBeside(QStringLiteral("prj")) &&
        !output.exists())
        return {besideAs(neighbour, QStringLiteral("prj"))};
    return {};
}

} // namespace

QStringList sidecarsOf(const QString &path, bool hasGeometry) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    static const QMap<QString, QString> byFormat{{"shp", "shx dbf prj cpg qix sbn sbx qpj"},
                                                 {"dbf", "cpg"},
                                                 {"gml", "xsd gfs"},
                                                 {"tab", "dat id map ind"},
                                                 {"mif", "mid"}};
    QString suffixes = byFormat.value(suffix);
    if (isTextTable(suffix))
        suffixes = asText(hasGeometry ? "csvt prj" : "csvt");
    QStringList paths;
    for (const QString &other : suffixes.split(' ', Qt::SkipEmptyParts))
        paths << besideAs(file, other);
    for (const char *ending : {".aux.xml", ".ovr", ".msk", "-wal", "-shm"})
        paths << path + QLatin1String(ending);
    return paths;
}

bool isSameFile(const QString &path, const QString &other) {
    const auto inLowerCase = [](const QFileInfo &file) {
        return DataLocation{{}, besideAs(file, file.suffix().toLower()), {}};
    };
    return DataLocation{{}, path, {}}.collidesWith({{}, other, {}}) ||
           inLowerCase(QFileInfo(path)).collidesWith(inLowerCase(QFileInfo(other)));
}

SharedFile fileSharedWithNeighbour(const QString &path, bool hasGeometry) {
    const QFileInfo output(path);
    const QStringList own = sidecarsOf(path, hasGeometry) << path;
    for (const QString &name : output.dir().entryList(QDir::Files)) {
        const QFileInfo neighbour(output.dir().filePath(name));
        if (neighbour.completeBaseName().compare(output.completeBaseName(), Qt::CaseInsensitive) != 0 ||
            DataLocation{{}, path, {}}.collidesWith({{}, neighbour.filePath(), {}}))
            continue;
        for (const QString &theirs : filesOfNeighbour(neighbour, output))
            for (const QString &file : own)
                if (isSameFile(file, theirs))
                    return {file, neighbour.filePath()};
    }
    return {};
}

} // namespace airportrisk
