#include "algorithms/layers/input/layer_snapshot.h"

#include "algorithms/layers/gdal_support.h"

#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayereditbuffer.h>
#include <qgsvectorlayerjoininfo.h>

namespace airportrisk {

namespace {

QString cellText(const QVariant &value) {
    if (compat::isNull(value))
        return {};
    if (value.userType() == QMetaType::Double)
        return QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest);
    if (value.userType() == QMetaType::QStringList || value.userType() == QMetaType::QVariantList)
        return value.toStringList().join(',');
    return value.toString();
}

} // namespace

LayerSnapshot::LayerSnapshot(const QgsVectorLayer &layer, const QgsProcessingFeatureSourceDefinition &picking,
                             const QgsExpressionContext &expressions)
    : mFeatures(std::make_unique<QgsVectorLayerFeatureSource>(&layer)), mFields(layer.fields()), mType(layer.wkbType()),
      mCrs(layer.crs()), mLimit(picking.featureLimit), mExpression(compat::filterOf(picking)),
      mIsModified(layer.isModified()), mIsReadByGdal(layer.providerType() == QLatin1String("ogr")) {
    if (picking.selectedFeaturesOnly)
        mSelected = layer.selectedFeatureIds();
    if (!mExpression.isEmpty()) {
        mExpressions = expressions;
        mExpressions.appendScope(compat::released(layer.createExpressionContextScope()));
    }
    const QString onlyType = QgsProviderRegistry::instance()
                                 ->decodeUri(layer.providerType(), layer.source())
                                 .value(QStringLiteral("geometryType"))
                                 .toString();
    mFilters << layer.subsetString() << mExpression;
    if (!onlyType.isEmpty())
        mFilters << "geometrytype=" + onlyType;
    mFilters.removeAll(QString());
    for (const QgsVectorLayerJoinInfo &join : layer.vectorJoins())
        if (join.joinLayer() != nullptr && join.joinLayer()->isModified())
            mModifiedJoins << join.joinLayer()->name();

    mLink.showsAllRows = !mSelected && mLimit < 0 && mFilters.isEmpty() && !mIsModified;
    for (int index = 0; index < mFields.count(); ++index) {
        const bool isOfProvider = mFields.fieldOrigin(index) == compat::providerOrigin;
        mLink.providerColumns.push_back(isOfProvider ? mFields.fieldOriginIndex(index) : -1);
    }
    if (const QgsVectorLayerEditBuffer *edits = layer.editBuffer()) {
        for (const QgsFeatureId id : edits->addedFeatures().keys() + edits->changedAttributeValues().keys())
            mLink.edited.insert(id);
        mLink.limitsColumns = !edits->deletedAttributeIds().isEmpty();
    }
}

void LayerSnapshot::forEachFeature(const QString &label, const Progress &progress,
                                   const std::function<void(const QgsFeature &)> &visit) const {
    QgsFeatureRequest request;
    if (!mExpression.isEmpty()) {
        if (const QgsExpression expression(mExpression); expression.hasParserError())
            fail(QStringLiteral("%1: %2: %3").arg(label, mExpression, expression.parserErrorString()));
        request.setFilterExpression(mExpression).setExpressionContext(mExpressions);
    } else if (mSelected) {
        request.setFilterFids(*mSelected);
    }
    QgsFeatureIterator features = mFeatures->getFeatures(request);
    const GdalErrors errors; // QGIS goes on, or stops, without a word where a file is damaged
    std::vector<QgsFeature> selected;
    QgsFeature feature;
    for (qint64 count = 0; count != mLimit;) {
        progress.throwIfCancelled();
        const bool found = features.nextFeature(feature);
        if (mIsReadByGdal && GdalErrors::any())
            fail(tr("%1: it cannot be read to its end. %2", label, GdalErrors::last()));
        if (!found)
            break;
        if (!mSelected)
            visit(feature);
        else if (mSelected->contains(feature.id()))
            selected.push_back(feature);
        else
            continue;
        ++count;
    }
    // A selection comes in no fixed order, and the order of rows can have a meaning. Unsaved features count down from
    // -1.
    std::sort(selected.begin(), selected.end(), [](const QgsFeature &a, const QgsFeature &b) {
        return std::pair(a.id() < 0, std::abs(a.id())) < std::pair(b.id() < 0, std::abs(b.id()));
    });
    std::for_each(selected.begin(), selected.end(), visit);
}

void LayerSnapshot::reportPicking(std::size_t rows, const QString &label, Findings &findings) const {
    const auto warn = [&](const QString &text) { findings.add({Severity::Warning, text, label}); };
    for (const QString &filter : mFilters)
        warn(tr("a filter is in force, and %1 feature(s) are used: %2", rows, filter));
    if (mSelected)
        warn(tr("only the selection is used: %1 feature(s).", rows));
    if (mLimit >= 0)
        warn(tr("a limit is in force, so only the first %1 feature(s) are used.", rows));
    if (mIsModified)
        warn(tr("it has unsaved edits, which are used. Save them to be able to repeat this run."));
    for (const QString &name : mModifiedJoins)
        warn(tr("the table '%1' that is joined to it has unsaved edits, which are used.", name));
}

Sheet LayerSnapshot::read(const std::function<bool(const QString &)> &isNeeded, bool keepsAttributes,
                          const RecordListener &reducer, const QString &label, Findings &findings,
                          const Progress &progress) const {
    Sheet sheet;
    sheet.isLayer = true;
    sheet.fields = mFields;
    sheet.geometryType = mType;
    const bool spatial = mType != compat::Wkb::NoGeometry;
    sheet.startRecord(0, -1);
    std::vector<bool>
        needed; // a population grid of Statistics Netherlands has over a hundred columns that nobody asked for
    for (const QString &name : mFields.names()) {
        sheet.addCell(name.toStdString());
        needed.push_back(!spatial || isNeeded(name));
    }
    sheet.geometries.resize(spatial ? 1 : 0);
    sheet.attributes.resize(keepsAttributes ? 1 : 0);
    std::size_t rows = 0;
    forEachFeature(label, progress, [&](const QgsFeature &feature) {
        sheet.startRecord(feature.id(), feature.id());
        const QgsAttributes values = feature.attributes();
        for (int column = 0; column < static_cast<int>(needed.size()); ++column) {
            if (needed[column] || !feature.hasGeometry())
                sheet.addCell(cellText(values.value(column)).toStdString());
            else
                sheet.addCell({});
        }
        if (spatial)
            sheet.geometries.push_back(feature.geometry());
        if (keepsAttributes)
            sheet.attributes.push_back(values);
        ++rows;
        if (reducer && !spatial && !keepsAttributes)
            reducer(sheet);
    });
    reportPicking(rows, label, findings);
    return sheet;
}

} // namespace airportrisk
