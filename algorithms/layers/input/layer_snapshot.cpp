#include "algorithms/layers/input/layer_snapshot.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/input/source_count.h"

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

/// Adds the rows that a step leaves out to the account, from the numbers before and after it.
void addPassedOver(std::vector<Sheet::PassedOver> &parts, const QString &reason, const std::optional<qint64> &before,
                   const std::optional<qint64> &after) {
    if (!before || !after || *before < *after)
        parts.push_back({tr("that can be counted, and an unknown number %1", reason), 0});
    else if (*before > *after)
        parts.push_back({reason, *before - *after});
}

} // namespace

LayerSnapshot::LayerSnapshot(const QgsVectorLayer &layer, const QgsProcessingFeatureSourceDefinition &picking,
                             const QgsExpressionContext &expressions)
    : mFeatures(std::make_unique<QgsVectorLayerFeatureSource>(&layer)), mSource(layer), mFields(layer.fields()),
      mType(layer.wkbType()), mCrs(layer.crs()), mLimit(picking.featureLimit), mExpression(compat::filterOf(picking)),
      mIsModified(layer.isModified()) {
    if (mSource.isRemote())
        mRemote.emplace(layer);
    else if ((picking.selectedFeaturesOnly || mLimit >= 0) && layer.featureCount() >= 0)
        mShownCount = layer.featureCount();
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
    mShowsOneType = !onlyType.isEmpty();
    if (mShowsOneType)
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

void LayerSnapshot::readLocal(const QString &label, const Progress &progress, const FeatureVisitor &visit) const {
    QgsFeatureIterator features =
        mFeatures->getFeatures(mSelected ? QgsFeatureRequest(*mSelected) : QgsFeatureRequest());
    const bool isReadByGdal = !mSource.driver.isEmpty();
    const GdalErrors errors; // QGIS goes on, or stops, without a word where a file is damaged
    QgsFeature feature;
    for (bool wantsMore = true; wantsMore;) {
        progress.throwIfCancelled();
        const bool found = features.nextFeature(feature);
        if (isReadByGdal && GdalErrors::any())
            fail(tr("%1: it cannot be read to its end. %2", label, GdalErrors::last()));
        wantsMore = found && visit(feature);
    }
}

LayerSnapshot::Counts LayerSnapshot::forEachFeature(const std::optional<QgsRectangle> &area, const QString &label,
                                                    const Progress &progress,
                                                    const std::function<void(const QgsFeature &)> &visit) const {
    // The expression is tested here, so that the rows can first be held against the source's count.
    QgsExpression expression(mExpression);
    QgsExpressionContext context = mExpressions;
    if (!mExpression.isEmpty()) {
        if (expression.hasParserError())
            fail(QStringLiteral("%1: %2: %3").arg(label, mExpression, expression.parserErrorString()));
        context.setFields(mFields);
        expression.prepare(&context);
    }
    Counts counts;
    std::vector<QgsFeature> selected;
    const FeatureVisitor take = [&](const QgsFeature &feature) {
        counts.reachedLimit = counts.used == mLimit;
        if (counts.reachedLimit)
            return false;
        ++counts.offered;
        if (!mExpression.isEmpty()) {
            context.setFeature(feature);
            if (!expression.evaluate(&context).toBool())
                return true;
        }
        ++counts.used;
        if (mSelected)
            selected.push_back(feature);
        else
            visit(feature);
        return true;
    };
    if (!mRemote)
        readLocal(label, progress, take);
    else if (mSelected)
        mRemote->readSelection(*mFeatures, *mSelected, label, progress, take);
    else
        counts.delivery = mRemote->read(*mFeatures, area, label, progress, take);
    // A selection comes in no fixed order, and the order of rows can have a meaning. Unsaved features count down from
    // -1.
    std::sort(selected.begin(), selected.end(), [](const QgsFeature &a, const QgsFeature &b) {
        return std::pair(a.id() < 0, std::abs(a.id())) < std::pair(b.id() < 0, std::abs(b.id()));
    });
    std::for_each(selected.begin(), selected.end(), visit);
    return counts;
}

std::vector<Sheet::PassedOver> LayerSnapshot::passedOver(const Counts &counts,
                                                         const std::optional<QgsRectangle> &area) const {
    const bool isCutShort = counts.reachedLimit || (counts.delivery && counts.delivery->reachedLayersLimit);
    std::optional<qint64> shown = mShownCount; // the rows that the layer's own filter leaves
    if (!mSelected && !isCutShort)
        shown = counts.offered;
    else if (counts.delivery)
        shown = counts.delivery->announced;
    else if (mRemote)
        shown = countRowsAt(mSource);

    std::vector<Sheet::PassedOver> parts;
    if (!mSource.filter.isEmpty()) {
        SourceAddress unfiltered = mSource;
        unfiltered.filter.clear();
        addPassedOver(parts, tr("that the layer's filter hides"),
                      mIsModified ? std::nullopt : countRowsAt(unfiltered, area), shown);
    }
    if (mShowsOneType)
        addPassedOver(parts, tr("with another type of geometry"), {}, shown);
    std::optional<qint64> chosen = shown;
    if (mSelected) {
        chosen = isCutShort ? mSelected->size() : counts.offered;
        addPassedOver(parts, tr("that are not selected"), shown, chosen);
    }
    if (isCutShort)
        addPassedOver(parts, tr("past the limit on features"), chosen, counts.offered);
    addPassedOver(parts, tr("that the filter on the input leaves out"), counts.offered, counts.used);
    return parts;
}

void LayerSnapshot::reportPicking(const Counts &counts, const QString &label, Findings &findings) const {
    const auto warn = [&](const QString &text, Gravity gravity = Gravity::Ordinary) {
        Finding warning{Severity::Warning, text, label};
        warning.gravity = gravity;
        findings.add(warning);
    };
    for (const QString &filter : mFilters)
        warn(tr("a filter is in force, and %1 feature(s) are used: %2", counts.used, filter), Gravity::RowsInDoubt);
    if (mSelected)
        warn(tr("only the selection is used: %1 feature(s).", counts.used), Gravity::RowsInDoubt);
    const std::optional<RemoteReader::Delivery> &delivery = counts.delivery;
    if (mLimit >= 0 || (delivery && delivery->reachedLayersLimit && delivery->announced != delivery->rows))
        warn(tr("a limit is in force, so only the first %1 feature(s) are used.", counts.used), Gravity::RowsInDoubt);
    else if (delivery && !delivery->announced)
        findings.add({Severity::Note,
                      tr("the source does not say how many rows it has, so the %1 that arrived cannot be held against "
                         "that. It reported no error.",
                         delivery->rows),
                      label});
    if (mIsModified)
        warn(tr("it has unsaved edits, which are used. Save them to be able to repeat this run."));
    for (const QString &name : mModifiedJoins)
        warn(tr("the table '%1' that is joined to it has unsaved edits, which are used.", name));
}

Sheet LayerSnapshot::read(const Wanted &wanted, const QString &label, Findings &findings,
                          const Progress &progress) const {
    Sheet sheet;
    sheet.isLayer = true;
    sheet.fields = mFields;
    sheet.geometryType = mType;
    const bool spatial = mType != compat::Wkb::NoGeometry;
    sheet.startRecord(0, -1);
    std::vector<bool>
        needed; // a population grid of Statistics Netherlands has over a hundred columns that nobody asked for
    std::vector<bool> numbersRows;
    for (const QString &name : mFields.names()) {
        numbersRows.push_back(namesRowNumbers(name));
        sheet.addCell(name.toStdString());
        needed.push_back(!spatial || wanted.isNeeded(name));
    }
    sheet.geometries.resize(spatial ? 1 : 0);
    sheet.attributes.resize(wanted.keepsAttributes ? 1 : 0);
    sheet.unreadHashes.resize(wanted.hashesUnread ? 1 : 0);
    const auto hashOfUnread = [&](const QgsAttributes &values) {
        std::string unread;
        for (int column = 0; column < static_cast<int>(needed.size()); ++column) {
            const std::string text = needed[column] ? std::string() : cellText(values.value(column)).toStdString();
            if (!numbersRows[column] || !mayBeRowNumber(text))
                unread.append(text).push_back('\n');
        }
        return std::hash<std::string>()(unread);
    };
    const Counts counts = forEachFeature(wanted.area, label, progress, [&](const QgsFeature &feature) {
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
        if (wanted.keepsAttributes)
            sheet.attributes.push_back(values);
        if (wanted.hashesUnread)
            sheet.unreadHashes.push_back(hashOfUnread(values));
        if (wanted.reducer && !spatial && !wanted.keepsAttributes)
            wanted.reducer(sheet);
    });
    sheet.passedOver = passedOver(counts, wanted.area);
    sheet.isOfArea = wanted.area.has_value();
    reportPicking(counts, label, findings);
    return sheet;
}

} // namespace airportrisk
