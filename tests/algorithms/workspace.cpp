#include "tests/algorithms/workspace.h"

#include "algorithms/qgis_compat.h"
#include "plugin/provider.h"

#include <qgsapplication.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingregistry.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTest>

namespace airportrisk::test {
namespace {

class RecordingFeedback : public QgsProcessingFeedback {
public:
    explicit RecordingFeedback(Outcome &outcome) : QgsProcessingFeedback(false), mOutcome(outcome) {}

    void reportError(const QString &text, bool /*fatal*/) override { mOutcome.error += byIds(text); }
    void pushWarning(const QString &text) override { mOutcome.warnings += byIds(text); }
    void pushInfo(const QString &text) override { mOutcome.notes += byIds(text); }

private:
    QString byIds(QString text) {
        static const QRegularExpression labelled(R"(‘[^’]+’ \(([A-Z0-9_]+)\))");
        mOutcome.asShown += text + '\n';
        return text.replace(labelled, "\\1") + '\n';
    }

    Outcome &mOutcome;
};

QList<Record> featuresOf(const QgsVectorLayer &layer) {
    QList<Record> all;
    QgsFeature feature;
    for (QgsFeatureIterator features = layer.getFeatures(); features.nextFeature(feature);)
        all << Record{feature};
    return all;
}

double shareOfTolerance(double got, double wanted, double relative, double absolute = 0) {
    const double share = std::abs(got - wanted) / (relative * wanted + absolute);
    return std::isnan(share) ? infinity : share;
}

} // namespace

QgisSession::QgisSession(int &argc, char **argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_RUNTIME_DIR", mProfile.path().toUtf8());
    qputenv("QGIS_CUSTOM_CONFIG_PATH", mProfile.path().toUtf8());
    qputenv("XDG_CONFIG_HOME", mProfile.path().toUtf8());
    new QgsApplication(argc, argv, false, mProfile.path());
    QgsApplication::setPrefixPath(QStringLiteral(QGIS_PREFIX), true);
    QgsApplication::initQgis();
    auto *provider = new Provider;
    QgsApplication::processingRegistry()->addProvider(provider);
    provider->refreshAlgorithms();
}

QgisSession::~QgisSession() {
    QgsApplication::exitQgis();
}

QVariant Record::operator[](const QString &field) const {
    if (feature.fieldNameIndex(field) < 0)
        throw std::runtime_error("no field " + field.toStdString());
    return feature.attribute(field);
}

double Record::number(const QString &field) const {
    bool isNumber = false;
    const double value = (*this)[field].toDouble(&isNumber);
    return isNumber && !compat::isNull((*this)[field]) ? value : std::nan("");
}

QVariantMap operator+(QVariantMap first, const QVariantMap &second) {
    for (auto entry = second.begin(); entry != second.end(); ++entry)
        first.insert(entry.key(), entry.value());
    return first;
}

QString sourcePath(const QString &relative) {
    return QStringLiteral(SOURCE_FOLDER "/") + relative;
}

QString casePath(const QString &name, const QString &file) {
    return sourcePath("tests/cases/" + name + '/' + file);
}

QVariantMap caseParameters(const QString &name) {
    QVariantMap parameters = QJsonDocument::fromJson(readAll(casePath(name, "inputs.json"))).object().toVariantMap();
    for (QVariant &value : parameters)
        if (value.toString().endsWith(".csv"))
            value = casePath(name, value.toString());
    return parameters;
}

QVariantMap exampleParameters() {
    QVariantMap parameters{{"AIRPORT_CLASS", 1}};
    for (const QString name : {"runways", "routes", "helipads", "sectors", "traffic"})
        parameters[name.toUpper()] = sourcePath("examples/lelystad/" + name + ".csv");
    return parameters;
}

QJsonObject caseSummary(const QString &name) {
    return QJsonDocument::fromJson(readAll(casePath(name, "expected/summary.json"))).object();
}

QByteArray readAll(const QString &path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QList<Record> readFeatures(const QString &uri) {
    return featuresOf(QgsVectorLayer(uri, "layer", "ogr"));
}

RiskRaster readGrid(const QString &path) {
    Findings findings;
    return readRiskRaster({path, path, QgsRasterLayer(path).crs()}, findings, {});
}

QVariant Outcome::result(const char *name) const {
    if (!results.contains(name))
        throw std::runtime_error(std::string("no result ") + name + ": " + error.toStdString());
    return results.value(name);
}

double Outcome::number(const char *name) const {
    return result(name).toDouble();
}

QList<Record> Outcome::rows(const char *name) const {
    const auto *inMemory = qobject_cast<QgsVectorLayer *>(context->temporaryLayerStore()->mapLayer(path(name)));
    return inMemory != nullptr ? featuresOf(*inMemory) : readFeatures(path(name));
}

Record Outcome::row(const char *name, const QVariantMap &values) const {
    const QStringList fields = values.keys();
    for (const Record &feature : rows(name))
        if (std::all_of(fields.begin(), fields.end(),
                        [&](const QString &field) { return feature[field].toString() == values[field].toString(); }))
            return feature;
    throw std::runtime_error(std::string(name) + " has no row " +
                             QJsonDocument::fromVariant(values).toJson().toStdString());
}

QString Workspace::write(const QString &name, const QByteArray &content) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        throw std::runtime_error("cannot write " + name.toStdString());
    return path(name);
}

QString Workspace::layer(const QString &name, const QString &content, const char *crs) const {
    write(name.chopped(3) + "prj", QgsCoordinateReferenceSystem(crs).toWkt().toUtf8());
    return write(name, content.toUtf8());
}

QString Workspace::traffic(const QString &rows, const QString &name) const {
    return write(name, ("runway,phase,route,category,mtow_kg,movements\n" + rows + '\n').toUtf8());
}

QString Workspace::exampleTraffic(const std::function<double(const QString &)> &factorOf) const {
    QStringList rows;
    for (const Record &row : readFeatures(exampleParameters()["TRAFFIC"].toString())) {
        QStringList cells;
        for (const char *field : {"runway", "phase", "route", "category", "mtow_kg"})
            cells << row[field].toString();
        rows << cells.join(',') + ',' + QString::number(row.number("movements") * factorOf(cells[3]));
    }
    return traffic(rows.join('\n'), "changed.csv");
}

QVariantMap Workspace::smallAirport(const QVariantMap &changes) const {
    return QVariantMap{
               {"RUNWAYS", layer("small/runways.csv", "runway,WKT\n09/27,\"LINESTRING(154000 463000,156000 463000)\"")},
               {"ROUTES", layer("small/routes.csv", "route,runway,phase,WKT\nEAST,09,takeoff,\"LINESTRING(156000 "
                                                    "463000,157000 463000,165000 469000)\"")},
               {"HELIPADS", layer("small/helipads.csv", "helipad,WKT\nH1,POINT(155003 463407)")},
               {"SECTORS", write("small/sectors.csv", "helipad,from_deg,to_deg,share\nH1,0,360,100")},
               {"TRAFFIC", traffic("09,takeoff,,Licht1500,1000,5000", "small/traffic.csv")}} +
           changes;
}

Outcome Workspace::run(const char *algorithm, const QVariantMap &parameters,
                       const std::function<bool(double)> &cancelAt) const {
    const QgsProcessingAlgorithm *found =
        QgsApplication::processingRegistry()->algorithmById(QStringLiteral("airportrisk:") + algorithm);
    if (found == nullptr)
        throw std::runtime_error(std::string("no algorithm ") + algorithm);
    return run(*found, parameters, cancelAt);
}

Outcome Workspace::run(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                       const std::function<bool(double)> &cancelAt) const {
    Outcome outcome;
    outcome.context = std::make_shared<QgsProcessingContext>();
    outcome.context->setProject(mProject.get());
    RecordingFeedback feedback(outcome);
    if (cancelAt)
        QObject::connect(&feedback, &QgsFeedback::progressChanged, [&](double percent) {
            if (cancelAt(percent))
                feedback.cancel();
        });
    if (algorithm.checkParameterValues(parameters, *outcome.context, &outcome.error))
        outcome.results = algorithm.run(parameters, *outcome.context, &feedback);
    return outcome;
}

CaseDeviations Workspace::checkCase(const QString &name, const QVariantMap &changes) const {
    const Outcome outcome = run("individualrisk", caseParameters(name) + changes +
                                                      QVariantMap{{"RISK", path("risk.tif")},
                                                                  {"RISK_METEO", path("risk_meteo.tif")},
                                                                  {"CONTOURS", "TEMPORARY_OUTPUT"}});
    const QJsonObject expected = caseSummary(name);
    CaseDeviations worst;
    worst.riskWeight = shareOfTolerance(outcome.number("TRG"), expected["trg_t"].toDouble(), 1e-9);
    const QList<Record> cells = readFeatures(casePath(name, "expected/risk.csv"));
    worst.cells = cells.isEmpty() ? infinity : 0;
    for (const QString column : {"risk", "risk_meteo"}) {
        const Grid grid = readGrid(path(column + ".tif")).grid;
        for (const Record &cell : cells)
            worst.cells = std::max(worst.cells, shareOfTolerance(grid.at(cellIndex(cell["x"].toDouble(), 25),
                                                                         cellIndex(cell["y"].toDouble(), 25)),
                                                                 cell[column].toDouble(), 1e-3, 1e-13));
    }
    for (const Record &contour : outcome.rows("CONTOURS")) {
        const QJsonArray range =
            expected["contour_km2"].toObject()[QString::number(contour["level"].toDouble())].toArray();
        const double area = contour.geometry().isGeosValid() ? contour.geometry().area() / 1e6 : infinity;
        if (expected.contains("contour_km2") || area == infinity)
            worst.areas = std::max(
                worst.areas, shareOfTolerance(area, std::clamp(area, range[0].toDouble(), range[1].toDouble()), 2e-3));
    }
    return worst;
}

} // namespace airportrisk::test
