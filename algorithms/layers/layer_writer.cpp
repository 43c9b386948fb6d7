#include "algorithms/layers/layer_writer.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/tables/spreadsheet_text.h"
#include "algorithms/text.h"

#include <cpl_vsi.h>

#include <QFileInfo>

namespace airportrisk {
namespace {

/// A shapefile stores numbers as fixed-point text, and would make 0 of a small risk.
QgsFields withRoomForSmallNumbers(const QgsFields &fields) {
    QgsFields wide;
    for (QgsField field : fields) {
        if (field.type() == compat::realField && field.length() <= 0) {
            field.setLength(48);
            field.setPrecision(30);
        }
        wide.append(field);
    }
    return wide;
}

/// Excel takes a CSV file without one for Windows-1252.
void prependByteOrderMark(const QString &memoryPath) {
    vsi_l_offset size = 0;
    const GByte *data = VSIGetMemFileBuffer(memoryPath.toUtf8().constData(), &size, FALSE);
    const std::string marked = "\xEF\xBB\xBF" + std::string(reinterpret_cast<const char *>(data), size);
    if (VSILFILE *file = VSIFOpenL(memoryPath.toUtf8().constData(), "wb")) {
        VSIFWriteL(marked.data(), 1, marked.size(), file);
        VSIFCloseL(file);
    }
}

} // namespace

LayerLayout &LayerLayout::add(QgsField field, const QString &alias) {
    field.setAlias(alias);
    fields.append(field);
    return *this;
}

QVariant finiteOrNull(double value) {
    return std::isfinite(value) ? QVariant(value) : QVariant();
}

void LayerWriter::openFile(const QString &path, const QString &shownPath, const QString &layerName) {
    mPath = path;
    mShownPath = shownPath;
    mDriver = QgsVectorFileWriter::driverForExtension(QFileInfo(path).suffix());
    if (mDriver.isEmpty())
        fail(tr("'%1' cannot be written: %2", shownPath,
                tr("its suffix is not that of a vector format, such as .gpkg or .csv.")));
    QgsVectorFileWriter::SaveVectorOptions options;
    options.driverName = mDriver;
    options.layerName = layerName;
    options.fileEncoding = QStringLiteral("UTF-8");
    options.datasourceOptions = QgsVectorFileWriter::defaultDatasetOptions(mDriver);
    options.layerOptions = QgsVectorFileWriter::defaultLayerOptions(mDriver);
    if (VSIStatBufL status; !layerName.isEmpty() && VSIStatL(path.toUtf8().constData(), &status) == 0)
        options.actionOnExistingFile = QgsVectorFileWriter::CreateOrOverwriteLayer;
    if (mDriver == QLatin1String("CSV")) { // the .csvt file keeps runway 06 text in QGIS
        options.layerOptions = QStringList{QStringLiteral("CREATE_CSVT=YES")};
        if (mLayout.type != compat::Wkb::NoGeometry)
            options.layerOptions << QStringLiteral("GEOMETRY=AS_WKT");
    }
    const GdalErrors quiet;
    const QgsFields fields =
        mDriver == QLatin1String("ESRI Shapefile") ? withRoomForSmallNumbers(mLayout.fields) : mLayout.fields;
    mFile.reset(QgsVectorFileWriter::create(path, fields, mLayout.type, mLayout.crs, QgsCoordinateTransformContext(),
                                            options, QgsFeatureSink::RegeneratePrimaryKey));
    if (mFile->hasError() != QgsVectorFileWriter::NoError)
        fail(tr("'%1' cannot be written: %2", shownPath, mFile->errorMessage()));
}

void LayerWriter::add(const QVector<QVariant> &attributes, const QgsGeometry &geometry) {
    QgsAttributes values = attributes;
    const bool csv = mDriver == QLatin1String("CSV");
    if (csv || mDriver == QLatin1String("ODS")) {
        for (QVariant &value : values) {
            if (value.userType() != QMetaType::QString)
                continue;
            const QString text = value.toString();
            mHasNonAscii = mHasNonAscii || text.toUtf8().size() != text.size();
            if (csv)
                value = withFormulaGuard(text);
            else if (text.startsWith(QLatin1String("of:="))) // GDAL would write it as a formula
                value = QString('\'' + text);
        }
    }
    QgsFeature feature(mLayout.fields);
    feature.setAttributes(values);
    feature.setGeometry(geometry);
    if (!mFile)
        mKept << feature;
    else if (!mFile->addFeature(feature, QgsFeatureSink::FastInsert))
        fail(tr("'%1' cannot be written: %2", mShownPath, mFile->errorMessage()));
}

void LayerWriter::closeFile() {
    if (!mFile)
        return;
    const GdalErrors errors;
    mFile.reset();
    if (GdalErrors::any())
        fail(tr("'%1' cannot be written: %2", mShownPath, GdalErrors::last()));
    if (mHasNonAscii && mDriver == QLatin1String("CSV"))
        prependByteOrderMark(mPath);
}

} // namespace airportrisk
