#pragma once

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/input/layer_snapshot.h"
#include "algorithms/layers/styles/appearance.h"
#include "algorithms/tables/formats/delimited_text.h"
#include "algorithms/tables/table.h"

#include <qgsprocessingcontext.h>

namespace airportrisk {

/// Where a table's cells come from. A layer means what QGIS shows; only the bare path of a text file, a workbook or a
/// JSON table is read by our own rules. It is opened on the thread that owns the layers, and can be read on any other.
class TableSource {
public:
    /// Fails if the value is no layer or file. With `takesFlightLogs`, the path of a KML or GPX file stands for its
    /// tracks.
    TableSource(const QString &parameter, const QVariant &value, QgsProcessingContext &context,
                bool takesFlightLogs = false);
    /// For a bare path or a flight log, on any thread.
    TableSource(const QString &parameter, const QString &path);

    /// Whether the value names a file that this class can read without QGIS, and at most a sheet in it.
    static bool isBarePath(const QVariant &value);
    static bool isFlightLog(const QVariant &value);

    /// A source that cannot be read is reported, and gives an incomplete table.
    Table read(const Schema &schema, Findings &findings, const Progress &progress) const;

    /// Its own first, whose path is empty if the layer is not in a file; then those of the tables joined to it.
    const std::vector<FileUse> &files() const { return mFiles; }
    /// Whether its metadata say that it is such a result.
    bool hasRole(LayerRole role) const { return mRole == nameOf(role); }
    bool isProjectLayer() const { return mIsProjectLayer; }
    const QString &parameter() const { return mParameter; }
    const QString &label() const { return mLabel; }

private:
    void describeFileOf(const QgsVectorLayer &layer);
    void describeDelimitedText(const QgsVectorLayer &layer);
    /// Reads the layer, the flight log or the bare file, whichever this source is.
    Sheet readCells(const Schema &schema, Findings &findings, const Progress &progress) const;
    Sheet readFile(const Schema &schema, const Progress &progress) const;
    Sheet readLayer(const Schema &schema, Findings &findings, const Progress &progress) const;
    QgsCoordinateReferenceSystem sidecarCrs() const;

    QString mParameter;
    QString mLabel; ///< the parameter and the layer's name, for messages
    QString mRole;
    QString mPath;
    QString mLayerName;
    std::optional<int> mSheetIndex; ///< of a workbook's layer that has no name
    QString mXHeader;
    QString mYHeader;
    TextForm mForm;
    std::vector<FileUse> mFiles;
    bool mNamesNoLayer = false; ///< so that QGIS takes the first of the file
    bool mIsProjectLayer = false;
    std::unique_ptr<LayerSnapshot> mLayer;
    std::optional<LayerOfFile> mLink; ///< set if the layer has a file that it can be held against
};

} // namespace airportrisk
