#pragma once

#include "algorithms/layers/data_location.h"
#include "algorithms/layers/geo/area_of_interest.h"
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
    /// Opens the value of a parameter, and fails if it is no layer or file. With `takesFlightLogs`, the path of a KML
    /// or GPX file stands for its tracks.
    TableSource(const QString &parameter, const QVariant &value, QgsProcessingContext &context,
                bool takesFlightLogs = false);
    /// Stands for a bare path or a flight log. It touches no layer, so any thread may call it.
    TableSource(const QString &parameter, const QString &path);
    /// Opens a file as a layer of the calling thread, which is gone on return, and fails if QGIS cannot read it. It
    /// touches no layer of the project, so any thread may call it.
    static TableSource ofLayerFile(const QString &parameter, const QString &path);

    /// Whether the value names a file that this class can read without QGIS, and at most a sheet in it.
    static bool isBarePath(const QVariant &value);
    /// Whether the value is the path of a KML, KMZ or GPX file that exists.
    static bool isFlightLog(const QVariant &value);

    /// Reads the cells as a table under the schema. A source that cannot be read is reported, and gives an incomplete
    /// table. A source that `takesArea` is only asked for the area, if one is given.
    Table read(const Schema &schema, Findings &findings, const Progress &progress,
               const std::optional<AreaOfInterest> &area = {}) const;
    /// Whether it is a service or database that can be asked for an area.
    bool takesArea() const { return mLayer && mLayer->takesArea(); }

    /// Returns the files that are read: first its own, whose path is empty if the layer is not in a file, and then
    /// those of the tables joined to it.
    const std::vector<DataLocation> &files() const { return mFiles; }
    /// Whether the layer's metadata say that it is a result with this role.
    bool hasRole(LayerRole role) const { return mRole == nameOf(role); }
    bool isProjectLayer() const { return mIsProjectLayer; }
    const QString &parameter() const { return mParameter; }
    const QString &label() const { return mLabel; }

private:
    /// Takes down the layer's file, and sets `mLink` if that is a text file or workbook that its rows can be compared
    /// with.
    void describeFileOf(const QgsVectorLayer &layer);
    /// Takes down the options of QGIS's text provider, and sets `mLink` if that splits the file as we do.
    void describeDelimitedText(const QgsVectorLayer &layer);
    /// Reads the layer, the flight log or the bare file, whichever this source is.
    Sheet readCells(const Schema &schema, const std::optional<QgsRectangle> &area, Findings &findings,
                    const Progress &progress) const;
    Sheet readFile(const Schema &schema, const Progress &progress) const;
    /// Reads the layer as QGIS shows it, with what it lost put back from its file if there is a link.
    Sheet readLayer(const Schema &schema, const std::optional<QgsRectangle> &area, Findings &findings,
                    const Progress &progress) const;
    /// Returns the CRS in the .prj file beside the table, or an invalid one.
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
    std::vector<DataLocation> mFiles;
    bool mNamesNoLayer = false; ///< so that QGIS takes the first of the file
    bool mIsProjectLayer = false;
    std::unique_ptr<LayerSnapshot> mLayer;
    std::optional<LayerOfFile> mLink; ///< set if the layer has a file that it can be held against
};

/// Returns the file or folder that the value of an input names, as a layer of the project or as a path. It opens
/// nothing, and for any other text the result is no existing path.
QString pathOfInput(const QVariant &value, QgsProcessingContext &context);

} // namespace airportrisk
