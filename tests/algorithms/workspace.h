#pragma once

#include "algorithms/layers/input/risk_raster.h"

#include <qgsfeature.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsproject.h>

#include <QFileInfo>
#include <QJsonObject>
#include <QTemporaryDir>

namespace airportrisk::test {

/// Starts QGIS with the provider, for as long as it lives.
class QgisSession {
public:
    QgisSession(int &argc, char **argv);
    ~QgisSession();
    QgisSession(const QgisSession &) = delete;
    QgisSession &operator=(const QgisSession &) = delete;

private:
    QTemporaryDir mProfile;
};

/// A feature of a result. Asking for a field that it lacks fails the test.
struct Record {
    QgsFeature feature;

    QVariant operator[](const QString &field) const;
    /// NaN for NULL.
    double number(const QString &field) const;
    QgsGeometry geometry() const { return feature.geometry(); }
};

/// The second map's values win.
QVariantMap operator+(QVariantMap first, const QVariantMap &second);

QString sourcePath(const QString &relative);
QString casePath(const QString &name, const QString &file);
QVariantMap caseParameters(const QString &name);
/// The inputs of examples/lelystad.
QVariantMap exampleParameters();
QJsonObject caseSummary(const QString &name);
QByteArray readAll(const QString &path);
QList<Record> readFeatures(const QString &uri);
RiskRaster readGrid(const QString &path);

struct Outcome {
    QVariantMap results;
    QString error;
    QString warnings;
    QString notes;
    QString asShown; ///< the three above name a parameter by its id alone; this is the log with the labels
    std::shared_ptr<QgsProcessingContext> context;

    /// These fail the test, with the run's error, if the result is missing.
    QString path(const char *name) const { return result(name).toString(); }
    double number(const char *name) const;
    QList<Record> rows(const char *name) const;
    /// The first row with these values.
    Record row(const char *name, const QVariantMap &values) const;

private:
    QVariant result(const char *name) const;
};

/// Each as a share of its tolerance.
struct CaseDeviations {
    double cells = 0;
    double areas = 0;
    double riskWeight = 0;

    double overall() const { return std::max({cells, areas, riskWeight}); }
};

/// A temporary folder and project to run algorithms in.
class Workspace {
public:
    QString path(const QString &name) const { return mFolder.filePath(name); }
    QString write(const QString &name, const QByteArray &content) const;
    /// A CSV file with a .prj beside it.
    QString layer(const QString &name, const QString &content, const char *crs = "EPSG:28992") const;
    /// Rows of runway, phase, route, category, mtow_kg and movements.
    QString traffic(const QString &rows, const QString &name = QStringLiteral("traffic.csv")) const;
    /// The example's traffic, with the movements of each category multiplied.
    QString exampleTraffic(const std::function<double(const QString &category)> &factorOf) const;
    /// Runway 09/27 from (154000, 463000) to (156000, 463000), route EAST for take-offs from 09, helipad H1, a little
    /// traffic.
    QVariantMap smallAirport(const QVariantMap &changes = {}) const;

    /// The run is cancelled when `cancelAt` returns true for a percentage of progress.
    Outcome run(const char *algorithm, const QVariantMap &parameters,
                const std::function<bool(double)> &cancelAt = {}) const;
    Outcome run(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                const std::function<bool(double)> &cancelAt = {}) const;
    CaseDeviations checkCase(const QString &name, const QVariantMap &changes = {}) const;

    QgsProject &project() const { return *mProject; }

private:
    QTemporaryDir mFolder;
    std::unique_ptr<QgsProject> mProject = std::make_unique<QgsProject>();
};

} // namespace airportrisk::test
