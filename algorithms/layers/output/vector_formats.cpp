#include "algorithms/layers/output/vector_formats.h"

#include "algorithms/qgis_compat.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <qgsvectorfilewriter.h>

#include <QFileInfo>

namespace airportrisk {

namespace {

QString driverForSuffix(const QString &suffix) {
    if (suffix == QLatin1String("dbf"))
        return QStringLiteral("DBF file");
    if (suffix == QLatin1String("sqlite"))
        return QStringLiteral("SpatiaLite"); // plain SQLite loses the CRS
    if (suffix == QLatin1String("mif"))
        return QStringLiteral("MapInfo MIF");
    return QgsVectorFileWriter::driverForExtension(suffix);
}

} // namespace

QStringList offeredSuffixes(bool withGeometry) {
    if (withGeometry)
        return asText("gpkg shp geojson json geojsonl geojsons fgb gml sqlite csv").split(' ');
    return asText("gpkg csv xlsx ods dbf geojson json").split(' ');
}

VectorFormat::VectorFormat(const QString &path)
    : suffix(QFileInfo(path).suffix().toLower()), driver(driverForSuffix(suffix)), writtenSuffix(suffix) {
    QgsVectorFileWriter::MetaData known;
    if (QgsVectorFileWriter::driverMetadata(driver, known) && !isDbase() && !known.ext.split(' ').contains(suffix))
        writtenSuffix = known.ext.section(' ', 0, 0);
}

QString VectorFormat::obstacle(bool withGeometry) const {
    if (driver.isEmpty())
        return tr("its suffix is not that of a vector format, such as .gpkg or .csv.");
    if (!withGeometry && isOneOf(suffix, "shp fgb"))
        return tr("this format needs a geometry, and the result is a table. Use one of: %1.", offeredSuffixes(false));
    return {};
}

bool VectorFormat::dropsGeometry() const {
    return isOneOf(suffix, "xlsx ods dbf");
}

bool VectorFormat::isDbase() const {
    return isOneOf(suffix, "shp dbf");
}

QgsFields VectorFormat::fitted(const QgsFields &fields) const {
    if (!isDbase())
        return fields;
    constexpr int mostBytes = 10; // in the name of a dBase field
    // Numbers are stored as fixed-point text, whose default width would make 0 of a small risk.
    constexpr int realWidth = 48;
    constexpr int realDecimals = 30;
    QgsFields taken = fields;
    QgsFields fitting;
    for (QgsField field : fields) {
        if (field.name().toUtf8().size() > mostBytes) {
            field.setName(freeName(field.name(), taken, mostBytes));
            taken.append(field);
        }
        if (field.type() == compat::realField && field.length() <= 0) {
            field.setLength(realWidth);
            field.setPrecision(realDecimals);
        }
        fitting.append(field);
    }
    return fitting;
}

QString freeName(const QString &name, const QgsFields &fields, int mostBytes) {
    for (int number = 0;; ++number) {
        const QString ending = number == 0 ? QString() : '_' + QString::number(number);
        QString start = name;
        while (start.toUtf8().size() + ending.size() > mostBytes)
            start.chop(1);
        if (!fields.names().contains(start + ending, Qt::CaseInsensitive))
            return start + ending;
    }
}

} // namespace airportrisk
