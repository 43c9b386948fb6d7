#include "algorithms/layers/input/table_source.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/input/workbook.h"
#include "algorithms/tables/formats/delimited_file.h"
#include "algorithms/tables/formats/file_blocks.h"
#include "algorithms/tables/formats/flight_logs.h"
#include "algorithms/tables/formats/json_text.h"
#include "algorithms/tables/formats/text_file.h"
#include "algorithms/tables/log_reducer.h"

#include <qgsexception.h>
#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerjoininfo.h>

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QUrlQuery>
#include <array>
#include <gdal.h>
#include <ogr_api.h>
#include <qgsproject.h>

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

/// Whether a file is JSON that holds a plain table. GeoJSON and its kin are layers, which QGIS reads.
bool isJsonTable(const QString &path) {
    if (!hasSuffix(path, {".json", ".jsonl", ".ndjson", ".json.gz", ".jsonl.gz", ".ndjson.gz"}))
        return false;
    const std::array<const char *, 5> layerDrivers{"GeoJSON", "GeoJSONSeq", "ESRIJSON", "TopoJSON", nullptr};
    QFile file(path);
    constexpr int bytesSearched = 20000; // a layer is expected to show its keywords this early
    QByteArray start;
    if (file.open(QIODevice::ReadOnly))
        start = file.read(bytesSearched).trimmed();
    const bool hasFeatures =
        start.contains("\"features\"") || start.contains("\"geometry\"") || start.contains("\"Topology\"");
    return start.startsWith('[') || !hasFeatures ||
           GDALIdentifyDriverEx(path.toUtf8().constData(), GDAL_OF_VECTOR, layerDrivers.data(), nullptr) == nullptr;
}

/// Splits `book.xlsx|layername=2030` into the file and the sheet. Any other text is the file.
std::pair<QString, QString> fileAndSheetOf(const QString &text) {
    static const QRegularExpression form(QStringLiteral(R"(^([^|]+)\|layername=([^|]+)$)"));
    const QRegularExpressionMatch parts = form.match(text);
    return isWorkbook(parts.captured(1)) ? std::pair(parts.captured(1), parts.captured(2)) : std::pair(text, QString());
}

/// Takes a layer or a text out of the wrappers that dialogs and models put around it.
QVariant unwrapped(QVariant value, const QgsProcessingContext &context) {
    if (value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>())
        value = QVariant::fromValue(value.value<QgsProcessingFeatureSourceDefinition>().source);
    else if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>())
        value = QVariant::fromValue(value.value<QgsProcessingOutputLayerDefinition>().sink);
    if (value.userType() == qMetaTypeId<QgsProperty>())
        return value.value<QgsProperty>().value(context.expressionContext());
    return value;
}

/// Whether the project has a layer with this path. That layer wins over the bare file, for it may have a filter or a
/// CRS of its own. One that QGIS only opened to check a value does not count.
bool isInProject(const QString &text, QgsProcessingContext &context) {
    const QgsMapLayer *layer = QgsProcessingUtils::mapLayerFromString(text, context, false);
    return layer != nullptr && context.temporaryLayerStore()->mapLayer(layer->id()) == nullptr;
}

void reportWarnings(const Sheet &sheet, const QString &label, Findings &findings) {
    for (const QString &text : sheet.warnings) {
        Finding warning{Severity::Warning, text, label};
        warning.gravity = Gravity::RowsInDoubt;
        findings.add(warning);
    }
}

/// Returns the name of a GeoPackage's first layer with geometry if it has several, and otherwise an empty text.
QString firstOfSeveralLayers(const QString &path) {
    if (!hasSuffix(path, {".gpkg"}))
        return {};
    const Dataset file(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    QStringList names;
    for (int index = 0; file && index < GDALDatasetGetLayerCount(file.get()); ++index)
        if (OGRLayerH layer = GDALDatasetGetLayer(file.get(), index); OGR_L_GetGeomType(layer) != wkbNone)
            names << asText(OGR_L_GetName(layer));
    return names.size() > 1 ? names.front() : QString();
}

} // namespace

QString pathOfInput(const QVariant &value, QgsProcessingContext &context) {
    const QVariant reference = unwrapped(value, context);
    const QString text = reference.toString();
    const auto *layer = qobject_cast<const QgsMapLayer *>(qvariant_cast<QObject *>(reference));
    if (layer == nullptr && !text.isEmpty() && context.project() != nullptr)
        layer = context.project()->mapLayer(text);
    if (layer != nullptr)
        return DataLocation::of({}, *layer).path;
    // The options of a layer follow a bar, but a folder may have one in its name too.
    QString path = text;
    while (path.contains('|') && !QFileInfo::exists(path))
        path.truncate(path.lastIndexOf('|'));
    return path;
}

bool TableSource::isBarePath(const QVariant &value) {
    const QString path = fileAndSheetOf(value.toString()).first;
    return value.userType() == QMetaType::QString && QFileInfo(path).isFile() &&
           (isText(path) || isWorkbook(path) || isJsonTable(path));
}

bool TableSource::isFlightLog(const QVariant &value) {
    return value.userType() == QMetaType::QString && QFileInfo(value.toString()).isFile() &&
           isFlightLogName(value.toString());
}

TableSource::TableSource(const QString &parameter, const QString &path) : mParameter(parameter) {
    std::tie(mPath, mLayerName) = fileAndSheetOf(path);
    mLabel = QStringLiteral("%1 (%2)").arg(parameter, QFileInfo(mPath).fileName());
    mFiles.push_back({parameter, mPath, mLayerName});
}

TableSource::TableSource(const QString &parameter, const QVariant &value, QgsProcessingContext &context,
                         bool takesFlightLogs)
    : mParameter(parameter) {
    const auto picking = value.value<QgsProcessingFeatureSourceDefinition>();
    const QVariant reference = unwrapped(value, context);
    const bool picks =
        picking.selectedFeaturesOnly || picking.featureLimit >= 0 || !compat::filterOf(picking).isEmpty();
    if (!picks && (isBarePath(reference) || (takesFlightLogs && isFlightLog(reference))) &&
        !isInProject(reference.toString(), context)) {
        *this = TableSource(parameter, reference.toString());
        return;
    }
    // With such a path QGIS would fail, or open another file than the one that is meant.
    if (const QString path = pathOfInput(reference, context); QFileInfo(path).isFile())
        if (const QString obstacle = obstacleToOpening(path); !obstacle.isEmpty())
            fail(QStringLiteral("%1: '%2': %3").arg(parameter, path, obstacle));
    const QgsProcessingParameterFeatureSource definition(parameter);
    const QgsVectorLayer *layer = QgsProcessingParameters::parameterAsVectorLayer(&definition, reference, context);
    if (layer == nullptr || !layer->isValid())
        fail(tr("%1: '%2' is not a layer or file that can be read.", parameter,
                layer != nullptr ? layer->name() : reference.toString()));
    const DataLocation own = DataLocation::of({}, *layer); // outside a project, QGIS names a layer after its file
    const bool isOneOfSeveral = layer->project() == nullptr && !own.layerName.isEmpty();
    QString name = isOneOfSeveral ? QFileInfo(own.path).fileName() + ", " + own.layerName : layer->name();
    if (const SourceAddress source(*layer);
        layer->project() == nullptr && source.isRemote() && !source.nameOnServer().isEmpty())
        name = source.nameOnServer();
    mLabel = QStringLiteral("%1 (%2)").arg(parameter, name);
    mRole = StoredOrigin(layer->metadata()).role;
    mLayer = std::make_unique<LayerSnapshot>(*layer, picking, context.expressionContext());
    mIsProjectLayer = context.temporaryLayerStore()->mapLayer(layer->id()) == nullptr;
    mNamesNoLayer = !mIsProjectLayer && layer->providerType() == QLatin1String("ogr") &&
                    !layer->source().contains(QLatin1String("|layer"));
    mFiles.push_back(DataLocation::of(parameter, *layer));
    for (const QgsVectorLayerJoinInfo &join : layer->vectorJoins())
        if (join.joinLayer() != nullptr)
            mFiles.push_back(DataLocation::of(tr("joined to %1", parameter), *join.joinLayer()));
    describeFileOf(*layer);
}

TableSource TableSource::ofLayerFile(const QString &parameter, const QString &path) {
    QgsProcessingContext own;
    TableSource source(parameter, QVariant(path), own);
    // Files in one folder may differ only in their suffix, which a layer's name lacks.
    source.mLabel = QStringLiteral("%1 (%2)").arg(parameter, QFileInfo(path).fileName());
    return source;
}

void TableSource::describeFileOf(const QgsVectorLayer &layer) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    mPath = parts.value(QStringLiteral("path")).toString();
    mLayerName = parts.value(QStringLiteral("layerName")).toString();
    // A query may give other columns and ids than the file has.
    if (!QFileInfo(mPath).isFile() ||
        layer.subsetString().trimmed().startsWith(QLatin1String("select"), Qt::CaseInsensitive))
        return;
    if (layer.providerType() == QLatin1String("delimitedtext")) {
        describeDelimitedText(layer);
    } else if (layer.providerType() == QLatin1String("ogr") && (isText(mPath) || isWorkbook(mPath))) {
        mLink = mLayer->link();
        mLink->mayShiftIds = isText(mPath);
        if (isWorkbook(mPath) && mLayerName.isEmpty())
            mSheetIndex = parts.value(QStringLiteral("layerId")).toInt();
    }
}

void TableSource::describeDelimitedText(const QgsVectorLayer &layer) {
    const QUrlQuery options(QUrl::fromEncoded(layer.source().toUtf8()));
    const auto option = [&options](const char *name, const char *otherwise = "") {
        if (!options.hasQueryItem(QLatin1String(name)))
            return asText(otherwise);
        return options.queryItemValue(QLatin1String(name), QUrl::FullyDecoded);
    };
    const auto isOn = [&](const char *name, const char *otherwise) {
        return !option(name, otherwise).startsWith('n', Qt::CaseInsensitive);
    };
    mXHeader = option("xField");
    mYHeader = option("yField");
    const QString delimiter = option("delimiter", ",").replace(QLatin1String("\\t"), QLatin1String("\t"));
    const bool splitsAsWeDo = option("type", "csv") == QLatin1String("csv") && delimiter.size() == 1 &&
                              delimiter[0].unicode() < 0x80 && delimiter != ' ' && option("quote", "\"") == '"' &&
                              option("escape", "\"") == '"' && !isOn("skipEmptyFields", "no");
    if (!splitsAsWeDo)
        return;
    mForm = {delimiter[0].toLatin1(), option("skipLines").toInt(), FeatureIds::ByLine};
    mLink = mLayer->link();
    mLink->usesHeader = isOn("useHeader", "yes");
    mLink->geometryColumn = option("wktField");
    mLink->limitsColumns = true; // this provider makes a field for every cell, unless it is told not to
}

QgsCoordinateReferenceSystem TableSource::sidecarCrs() const {
    const QFileInfo file(mPath);
    const QString sidecar = file.dir().filePath(file.completeBaseName() + QStringLiteral(".prj"));
    if (!QFileInfo::exists(sidecar))
        return {};
    constexpr std::size_t mostBytesOfCrs = 1000000; // far more than any definition takes
    QgsCoordinateReferenceSystem crs;
    crs.createFromWkt(asText(readTextFile(sidecar, mLabel, mostBytesOfCrs)).trimmed());
    return crs;
}

Sheet TableSource::readFile(const Schema &schema, const Progress &progress) const {
    const HeaderScore score = [&schema](const QStringList &headers) { return schema.score(headers); };
    if (isWorkbook(mPath))
        return readWorkbook(mPath, {mLayerName, mSheetIndex}, mLabel, schema, progress);
    // A layer is compared with its file row by row, so that file must keep all its rows.
    const RecordListener reducer = mLayer ? RecordListener() : logReducerFor(schema);
    if (isJsonTable(mPath))
        return readJsonFile(mPath, mLabel, reducer, progress);
    return readDelimitedFile(mPath, mLabel, score, mForm, reducer, progress);
}

Sheet TableSource::readLayer(const Schema &schema, const std::optional<QgsRectangle> &area, Findings &findings,
                             const Progress &progress) const {
    if (QFileInfo(mPath).isAbsolute() && !mPath.startsWith(QLatin1String("/vsi")) && !QFileInfo::exists(mPath))
        fail(tr("%1: the file '%2' cannot be read.", mLabel, mPath));
    if (QFileInfo(mPath).isFile() && isGzipped(mPath)) // QGIS shows the first part of a file that was cut off
        forEachBlock(mPath, mLabel, [&progress](std::string_view) { progress.throwIfCancelled(); });
    const auto readShown = [&] {
        // A layer that is compared with its file needs all its columns and rows for that.
        const auto isNeeded = [&](const QString &name) { return mLink || schema.score({name}) > 0; };
        const RecordListener reducer = mLink ? RecordListener() : logReducerFor(schema);
        const bool keepsAttributes = schema.shape == Schema::WholeFeatures;
        Sheet shown =
            mLayer->read({isNeeded, keepsAttributes, reducer, area, schema.comparesRows}, mLabel, findings, progress);
        if (isWorkbook(mPath))
            shown.origin = Sheet::Workbook;
        return shown;
    };
    if (!mLink)
        return readShown();
    Sheet file;
    try {
        file = readFile(schema, progress);
    } catch (const QgsProcessingException &unreadable) {
        findings.warn(unreadable.what() + ' ' + tr("The layer is used as QGIS shows it, and may lack rows."));
        return readShown();
    }
    reportWarnings(file, mLabel, findings);
    const auto readRecovered = [&](Findings &found) {
        Sheet shown = readShown();
        const std::vector<Sheet::PassedOver> notShown = std::exchange(shown.passedOver, {});
        Sheet recovered = recoverFromFile(std::move(shown), file, *mLink, schema, mLabel, found, progress);
        if (!recovered.picked) // otherwise it has those rows from the file, and accounts for them one by one
            recovered.passedOver.insert(recovered.passedOver.end(), notShown.begin(), notShown.end());
        return recovered;
    };
    Findings ofFirstPass;
    Sheet sheet = readRecovered(ofFirstPass);
    // After a file has changed, GDAL's first pass may still come from its buffer; QGIS shows what the next one gives.
    if (ofFirstPass.count(Severity::Warning) > 0)
        return readRecovered(findings);
    for (const Finding &note : ofFirstPass.all())
        findings.add(note);
    return sheet;
}

Sheet TableSource::readCells(const Schema &schema, const std::optional<QgsRectangle> &area, Findings &findings,
                             const Progress &progress) const {
    if (mLayer)
        return readLayer(schema, area, findings, progress);
    if (!isFlightLogName(mPath))
        return readFile(schema, progress);
    FlightLogContent log = readFlightLog(mPath, mLabel);
    if (log.skippedShapes > 0)
        findings.add({Severity::Note, tr("%1 pin(s) and other shapes are no track and are skipped.", log.skippedShapes),
                      mLabel});
    return std::move(log.points);
}

Table TableSource::read(const Schema &schema, Findings &findings, const Progress &progress,
                        const std::optional<AreaOfInterest> &area) const {
    const QString first = mNamesNoLayer ? firstOfSeveralLayers(mFiles.front().path) : QString();
    if (!first.isEmpty())
        findings.add({Severity::Warning,
                      tr("the file has several layers, and only '%1' is read. Choose one by adding |layername= and its "
                         "name to the path.",
                         first),
                      mLabel});
    try {
        const std::optional<QgsRectangle> asked = area && takesArea() ? area->in(mLayer->crs()) : std::nullopt;
        Sheet sheet = readCells(schema, asked, findings, progress);
        reportWarnings(sheet, mLabel, findings);
        sheet.xHeader = mXHeader;
        sheet.yHeader = mYHeader;
        if (mLayer)
            sheet.crs = mLayer->crs();
        if (!sheet.crs.isValid() && schema.shape != Schema::NoGeometry &&
            (!mLayer || isText(mPath) || isWorkbook(mPath))) {
            sheet.crs = sidecarCrs();
            if (sheet.crs.isValid() && !sheet.geometries.empty())
                findings.add(
                    {Severity::Note, tr("the layer has no CRS, so that of the .prj file beside it is used."), mLabel});
        }
        Table table(std::move(sheet), schema, mLabel, findings);
        if (area && asked) {
            table.addPurpose(area->inWords());
            table.report(
                findings, Severity::Note,
                tr("only %1 is asked for. What lies beyond it is neither listed nor counted.", area->inWords()));
        }
        return table;
    } catch (const TableTooLarge &limit) {
        findings.add({Severity::Error, limit.what(), mLabel});
    } catch (const QgsProcessingException &unreadable) {
        findings.error(unreadable.what());
    } catch (const std::bad_alloc &) {
        findings.add({Severity::Error, tr("there is not enough memory to read it. Split it."), mLabel});
    }
    return Table::unreadable(mLabel);
}

} // namespace airportrisk
