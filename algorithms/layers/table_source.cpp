#include "algorithms/layers/table_source.h"

#include "algorithms/layers/workbook.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/tables/delimited_text.h"
#include "algorithms/tables/json_records.h"
#include "algorithms/tables/text_file.h"
#include "algorithms/text.h"

#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>

#include <QDir>
#include <QFileInfo>
#include <QUrlQuery>
#include <qgsexception.h>

namespace airportrisk {
namespace {

bool hasSuffix(const QString &path, std::initializer_list<const char *> suffixes) {
    return std::any_of(suffixes.begin(), suffixes.end(),
                       [&](const char *suffix) { return path.endsWith(QLatin1String(suffix), Qt::CaseInsensitive); });
}

bool isWorkbook(const QString &path) {
    return hasSuffix(path, {".xlsx", ".xlsm", ".ods"});
}
bool isText(const QString &path) {
    return hasSuffix(path, {".csv", ".tsv", ".txt", ".psv", ".csv.gz"});
}

/// Whether the layer shows something other than what is in its file.
bool differsFromFile(const QgsVectorLayer &layer) {
    const QgsFields fields = layer.fields();
    for (int index = 0; index < fields.count(); ++index)
        if (fields.fieldOrigin(index) != compat::providerOrigin)
            return true;
    return layer.isModified();
}

QString cellText(const QVariant &value) {
    if (compat::isNull(value))
        return {};
    if (value.userType() == QMetaType::Double)
        return QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest);
    return value.toString();
}

/// Invalid geometries too.
void forEachFeature(const QgsProcessingFeatureSource &source, const Progress &progress,
                    const std::function<void(const QgsFeature &)> &visit) {
    QgsFeatureIterator features = source.getFeatures(QgsFeatureRequest(), compat::skipValidityChecks);
    QgsFeature feature;
    while (features.nextFeature(feature)) {
        progress.throwIfCancelled();
        visit(feature);
    }
}

} // namespace

bool TableSource::readsDirectly(const QVariant &value) {
    const QString path = value.toString();
    return value.userType() == QMetaType::QString && QFileInfo(path).isFile() &&
           (isText(path) || isWorkbook(path) || isJsonList(path));
}

TableSource::TableSource(const QgsProcessingParameterDefinition &parameter, const QVariant &value,
                         QgsProcessingContext &context) {
    const bool isDefinition = value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>();
    const auto definition = value.value<QgsProcessingFeatureSourceDefinition>();
    const QVariant reference = isDefinition ? QVariant::fromValue(definition.source) : value;
    // A layer of the project with this path wins, for it may have a filter or a CRS of its own.
    if (readsDirectly(value) && QgsProcessingUtils::mapLayerFromString(value.toString(), context, false) == nullptr) {
        mPath = value.toString();
        mReadsFile = true;
        mLabel = QStringLiteral("%1 (%2)").arg(parameter.name(), QFileInfo(mPath).fileName());
        return;
    }
    mFeatures.reset(QgsProcessingParameters::parameterAsSource(&parameter, value, context));
    if (!mFeatures)
        fail(tr("%1: '%2' is not a layer or file that can be read.", parameter.name(),
                isDefinition ? definition.source.asExpression() : value.toString()));
    mPicksFeatures = isDefinition && compat::picksFeatures(definition);
    if (const QgsVectorLayer *layer = QgsProcessingParameters::parameterAsVectorLayer(&parameter, reference, context))
        describeLayer(*layer);
    mLabel = QStringLiteral("%1 (%2)").arg(parameter.name(), mFeatures->sourceName());
}

void TableSource::describeLayer(const QgsVectorLayer &layer) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    mPath = parts.value(QStringLiteral("path")).toString();
    mLayerName = parts.value(QStringLiteral("layerName")).toString();
    mPicksFeatures = mPicksFeatures || !layer.subsetString().isEmpty();
    mIdsAreLines = layer.providerType() == QLatin1String("delimitedtext");
    bool plainFile = isText(mPath) || (isWorkbook(mPath) && !parts.value(QStringLiteral("layerId")).isValid());
    if (mIdsAreLines) {
        const QUrlQuery options(QUrl::fromEncoded(layer.source().toUtf8()));
        mXHeader = options.queryItemValue(QStringLiteral("xField"), QUrl::FullyDecoded);
        mYHeader = options.queryItemValue(QStringLiteral("yField"), QUrl::FullyDecoded);
        const QString type = options.queryItemValue(QStringLiteral("type"));
        const QString delimiter = options.queryItemValue(QStringLiteral("delimiter"), QUrl::FullyDecoded);
        plainFile = (type.isEmpty() || type == QLatin1String("csv")) && !delimiter.contains(' ') &&
                    !delimiter.contains(':') && !options.hasQueryItem(QStringLiteral("xyDms"));
    }
    mReadsFile = plainFile && QFileInfo(mPath).isFile() && !differsFromFile(layer);
}

QgsCoordinateReferenceSystem TableSource::sidecarCrs() const {
    const QFileInfo file(mPath);
    const QString sidecar = file.dir().filePath(file.completeBaseName() + QStringLiteral(".prj"));
    if (!QFileInfo::exists(sidecar))
        return {};
    QgsCoordinateReferenceSystem crs;
    crs.createFromWkt(asText(readTextFile(sidecar, mLabel, 1000000)).trimmed());
    return crs;
}

Sheet TableSource::readFeatures(const HeaderScore &score, bool keepsAttributes, const Progress &progress) const {
    Sheet sheet;
    sheet.fields = mFeatures->fields();
    sheet.geometryType = mFeatures->wkbType();
    const bool spatial = sheet.geometryType != compat::Wkb::NoGeometry;
    sheet.startRecord(0, -1);
    std::vector<bool> needed; // a CBS grid has over a hundred columns that nobody asked for
    for (const QString &name : sheet.fields.names()) {
        sheet.addCell(name.toStdString());
        needed.push_back(!spatial || score({name}) > 0);
    }
    sheet.geometries.resize(spatial ? 1 : 0);
    sheet.attributes.resize(1);
    forEachFeature(*mFeatures, progress, [&](const QgsFeature &feature) {
        sheet.startRecord(feature.id(), feature.id());
        const QgsAttributes values = feature.attributes();
        for (int column = 0; column < static_cast<int>(needed.size()); ++column)
            sheet.addCell(needed[column] || !feature.hasGeometry() ? cellText(values.value(column)).toStdString()
                                                                   : std::string());
        if (spatial)
            sheet.geometries.push_back(feature.geometry());
        if (keepsAttributes)
            sheet.attributes.push_back(values);
    });
    return sheet;
}

Sheet TableSource::read(const HeaderScore &score, bool keepsAttributes, const Progress &progress) const {
    constexpr std::size_t largestFile = 2000000000;
    Sheet sheet;
    if (!mReadsFile)
        sheet = readFeatures(score, keepsAttributes, progress);
    else if (isJsonList(mPath))
        sheet = parseJsonRecords(readTextFile(mPath, mLabel, largestFile), mLabel);
    else if (isWorkbook(mPath))
        sheet = readWorkbook(mPath, mLayerName, mLabel, score, progress);
    else
        sheet = parseDelimitedText(readTextFile(mPath, mLabel, largestFile), mLabel, score,
                                   mIdsAreLines ? FeatureIds::ByLine : FeatureIds::ByRecord, progress);

    if (mFeatures)
        sheet.crs = mFeatures->sourceCrs();
    if (mReadsFile && !sheet.crs.isValid())
        sheet.crs = sidecarCrs();
    sheet.xHeader = mXHeader;
    sheet.yHeader = mYHeader;
    if (mReadsFile && mPicksFeatures) {
        std::unordered_set<qint64> &picked = sheet.picked.emplace();
        forEachFeature(*mFeatures, progress, [&picked](const QgsFeature &feature) { picked.insert(feature.id()); });
    }
    return sheet;
}

Table readTable(const TableSource &source, const Schema &schema, Findings &findings, const Progress &progress) {
    try {
        return {source.read([&schema](const QStringList &headers) { return schema.score(headers); },
                            schema.shape == Schema::WholeFeatures, progress),
                schema, source.label(), findings};
    } catch (const QgsProcessingException &unreadable) {
        findings.error(unreadable.what());
        return Table::unreadable(source.label());
    }
}

} // namespace airportrisk
