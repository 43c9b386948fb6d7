#include "algorithms/layers/output/layer_writer.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/layers/output/long_table.h"
#include "algorithms/layers/output/read_back.h"
#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/layers/styles/level_legend.h"
#include "algorithms/layers/styles/stored_words.h"
#include "algorithms/tables/formats/spreadsheet_text.h"
#include "algorithms/text.h"

#include <cpl_vsi.h>

namespace airportrisk {
namespace {

/// The longest text that a dBase field holds.
constexpr int mostDbaseTextBytes = 254;

/// Marks a CSV file as UTF-8. Without the mark, Excel takes it for Windows-1252.
void prependByteOrderMark(const QString &memoryPath, const QString &shownPath) {
    writeGdalFileOrFail(memoryPath, "\xEF\xBB\xBF" + std::string(bytesInMemory(memoryPath)), shownPath);
}

/// Replaces the option, or adds it.
void setOption(QStringList &options, const QString &name, const QString &value) {
    options.erase(std::remove_if(options.begin(), options.end(),
                                 [&](const QString &option) { return option.startsWith(name + '='); }),
                  options.end());
    options << name + '=' + value;
}

QStringList layerOptionsFor(const QString &driver, const LayerLayout &layout) {
    if (driver == QLatin1String("CSV")) {
        QStringList options{QStringLiteral("CREATE_CSVT=YES")}; // by that file, QGIS reads runway 06 as text
        if (layout.type != compat::Wkb::NoGeometry)
            options << QStringLiteral("GEOMETRY=AS_WKT");
        return options;
    }
    QStringList options = QgsVectorFileWriter::defaultLayerOptions(driver);
    if (driver == QLatin1String("GPKG") || driver == QLatin1String("SpatiaLite")) {
        // The format's own columns make way, so that a copied field named fid keeps its name and its values.
        const bool isPackage = driver == QLatin1String("GPKG");
        setOption(options, QStringLiteral("FID"), freeName(asText(isPackage ? "fid" : "ogc_fid"), layout.fields));
        setOption(options, QStringLiteral("GEOMETRY_NAME"),
                  freeName(asText(isPackage ? "geom" : "GEOMETRY"), layout.fields));
    }
    if (driver == QLatin1String("SpatiaLite")) // it would put the names of fields in lower case
        setOption(options, QStringLiteral("LAUNDER"), QStringLiteral("NO"));
    if (!layout.hasSpatialIndex || driver == QLatin1String("FlatGeobuf")) // there an index would reorder the rows
        setOption(options, QStringLiteral("SPATIAL_INDEX"), QStringLiteral("NO"));
    return options;
}

} // namespace

LayerLayout &LayerLayout::word(const char *name, const QString &alias) {
    text(name, alias);
    fields[fields.count() - 1].setEditorWidgetSetup(valueMapOfWords(QLatin1String(name)));
    return *this;
}

LayerLayout &LayerLayout::add(QgsField field, const QString &alias) {
    field.setAlias(alias);
    fields.append(field);
    return *this;
}

QVariant finiteOrNull(double value) {
    return std::isfinite(value) ? QVariant(value) : QVariant();
}

void LayerWriter::openFile(const QString &path, const QString &shownPath, const QString &layerName) {
    const VectorFormat format(path);
    const bool hasGeometry = mLayout.type != compat::Wkb::NoGeometry;
    mPath = path;
    mWrittenPath = path.chopped(format.suffix.size()) + format.writtenSuffix;
    mShownPath = shownPath;
    mDriver = format.driver;
    mIsDbase = format.isDbase();
    mKeepsGeometry = !format.dropsGeometry();
    if (const QString obstacle = format.obstacle(hasGeometry); !obstacle.isEmpty())
        failToWrite(obstacle);
    if (hasGeometry && format.dropsGeometry())
        mWarnings << tr("'%1' gets the fields only, for this format holds no geometry.", shownPath);
    renameFields(format.fitted(mLayout.fields));

    QgsVectorFileWriter::SaveVectorOptions options;
    options.driverName = mDriver;
    options.layerName = layerName;
    options.fileEncoding = QStringLiteral("UTF-8");
    options.datasourceOptions = QgsVectorFileWriter::defaultDatasetOptions(mDriver);
    options.layerOptions = layerOptionsFor(mDriver, mLayout);
    if (VSIStatBufL status; !layerName.isEmpty() && VSIStatL(path.toUtf8().constData(), &status) == 0)
        options.actionOnExistingFile = QgsVectorFileWriter::CreateOrOverwriteLayer;
    const GdalErrors quiet;
    mFile.reset(compat::released(QgsVectorFileWriter::create(
        mWrittenPath, mLayout.fields, format.dropsGeometry() ? compat::Wkb::NoGeometry : mLayout.type,
        requireDefinition(mLayout.crs), QgsCoordinateTransformContext(), options)));
    if (mFile->hasError() != QgsVectorFileWriter::NoError)
        failToWrite(mFile->errorMessage());
    mIsOwnPackage =
        mDriver == QLatin1String("GPKG") && layerName.isEmpty() && mWrittenPath.startsWith(QLatin1String("/vsimem/"));
}

void LayerWriter::avoidNames(const QStringList &reserved) {
    QgsFields fields;
    for (QgsField field : std::as_const(mLayout.fields)) {
        if (reserved.contains(field.name(), Qt::CaseInsensitive))
            field.setName(freeName(field.name(), mLayout.fields));
        fields.append(field);
    }
    renameFields(fields);
}

void LayerWriter::renameFields(const QgsFields &fields) {
    for (int index = 0; index < fields.count(); ++index)
        if (fields.at(index).name() != mLayout.fields.at(index).name())
            mWarnings << tr("The field '%1' is written as '%2', for the format cannot hold its name.",
                            mLayout.fields.at(index).name(), fields.at(index).name());
    // QGIS 3.22 drops the editor of a field that is changed.
    const QgsFields before = std::exchange(mLayout.fields, fields);
    for (int index = 0; index < fields.count(); ++index)
        mLayout.fields[index].setEditorWidgetSetup(before.at(index).editorWidgetSetup());
}

void LayerWriter::failToWrite(const QString &reason) const {
    fail(tr("'%1' cannot be written: %2", mShownPath, reason));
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
    if (mIsDbase)
        mCutTexts += std::count_if(values.begin(), values.end(), [](const QVariant &value) {
            return value.userType() == QMetaType::QString && value.toString().toUtf8().size() > mostDbaseTextBytes;
        });
    QgsFeature feature(mLayout.fields);
    feature.setAttributes(values);
    feature.setGeometry(geometry);
    if (hasLevelLegend(mLayout.role)) {
        QString variant = feature.attribute(variantFieldOf(mLayout.role)).toString();
        if (variant == QLatin1String("false") && feature.attribute(envelopeVariant).toBool())
            variant = envelopeVariant;
        mLegend.emplace(feature.attribute(QStringLiteral("level")).toDouble(), variant);
    }
    if (!mFile)
        mKept << feature;
    else if (!mFile->addFeature(feature, QgsFeatureSink::FastInsert))
        failToWrite(mFile->errorMessage());
    ++mCount;
    if (mKeepsGeometry && mFirstGeometry.isEmpty())
        mFirstGeometry = geometry;
}

void LayerWriter::addAll(LongRows rows, const Progress &progress) {
    if (mIsOwnPackage) {
        mFile.reset();
        mLongTable = std::make_shared<LongTable>(mWrittenPath, mLayout.fields, std::move(rows), progress);
        return;
    }
    std::vector<std::pair<int, bool>> numberFields; // and whether it is real
    for (int field = 0; field < mLayout.fields.count(); ++field)
        if (const auto type = mLayout.fields.at(field).type(); type != compat::textField)
            numberFields.emplace_back(field, type == compat::realField);
    rows.forEach([&](std::size_t pattern, const double *numbers) {
        progress.throwIfCancelled();
        QVector<QVariant> row = rows.patterns[pattern];
        for (const auto &[field, isReal] : numberFields) {
            const double number = *numbers++;
            row[field] = isReal || !std::isfinite(number) ? finiteOrNull(number) : QVariant(static_cast<int>(number));
        }
        add(row);
    });
}

Appearance LayerWriter::appearance() const {
    Appearance appearance;
    const bool isTable = mLayout.type == compat::Wkb::NoGeometry || (!mPath.isEmpty() && !mKeepsGeometry);
    if (isTable)
        appearance.role = LayerRole::Table;
    else if (mLayout.role == LayerRole::Table) // it has a geometry, but was given no role
        appearance.role = LayerRole::Plain;
    else
        appearance.role = mLayout.role;
    appearance.fields = mLayout.fields;
    appearance.scientificFields = mLayout.scientificFields;
    appearance.legend = mLegend;
    return appearance;
}

void LayerWriter::closeFile() {
    if (mLongTable)
        std::exchange(mLongTable, nullptr)->finish();
    if (!mFile)
        return;
    const GdalErrors errors;
    mFile.reset();
    if (GdalErrors::any())
        failToWrite(GdalErrors::last());
    if (mWrittenPath != mPath && VSIRename(mWrittenPath.toUtf8().constData(), mPath.toUtf8().constData()) != 0)
        failToWrite(GdalErrors::last());
    if (mHasNonAscii && mDriver == QLatin1String("CSV"))
        prependByteOrderMark(mPath, mShownPath);
    if (mCutTexts > 0)
        mWarnings << tr("In '%1', %2 text(s) are cut off at the format's 254 bytes.", mShownPath, mCutTexts);
    if (VSIStatBufL status; VSIStatL(mPath.toUtf8().constData(), &status) != 0)
        failToWrite(tr("its suffix is not that of a vector format, such as .gpkg or .csv."));
    if (mDriver != QLatin1String("GPKG") && mDriver != QLatin1String("CSV"))
        if (const QString loss = lossOnReadingBack(mPath, mCount, mFirstGeometry, mLayout.crs); !loss.isEmpty())
            failToWrite(loss);
}

} // namespace airportrisk
