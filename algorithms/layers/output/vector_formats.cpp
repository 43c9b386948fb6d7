#include "algorithms/layers/output/vector_formats.h"

#include "algorithms/qgis_compat.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <qgsvectorfilewriter.h>

#include <QFileInfo>

namespace airportrisk {

QStringList offeredSuffixes(bool withGeometry) {
    return asText(withGeometry ? "gpkg shp geojson json geojsonl geojsons fgb gml sqlite csv"
                               : "gpkg csv xlsx ods dbf geojson json")
        .split(' ');
}

VectorFormat::VectorFormat(const QString &path)
    : suffix(QFileInfo(path).suffix().toLower()),
      driver(suffix == QLatin1String("dbf")      ? QStringLiteral("DBF file")
             : suffix == QLatin1String("sqlite") ? QStringLiteral("SpatiaLite") // plain SQLite loses the CRS
             : suffix == QLatin1String("mif")    ? QStringLiteral("MapInfo MIF")
                                                 : QgsVectorFileWriter::driverForExtension(suffix)),
      writtenSuffix(suffix) {
    if (QgsVectorFileWriter::MetaData known;
        QgsVectorFileWriter::driverMetadata(driver, known) && !isDbase() && !known.ext.split(' ').contains(suffix))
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
    constexpr int mostBytes = 10;
    QgsFields taken = fields;
    QgsFields fitting;
    for (QgsField field : fields) {
        if (field.name().toUtf8().size() > mostBytes) {
            field.setName(freeName(field.name(), taken, mostBytes));
            taken.append(field);
        }
        // Numbers are stored as fixed-point text, which would make 0 of a small risk.
        if (field.type() == compat::realField && field.length() <= 0) {
            field.setLength(48);
            field.setPrecision(30);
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
