#pragma once

// Every difference between the supported versions of QGIS and Qt.

#include <qgis.h>
#include <qgsapplication.h>
#include <qgsconfig.h>
#include <qgscoordinatereferencesystem.h>
#include <qgsfeaturerequest.h>
#include <qgsfields.h>
#include <qgsprocessing.h>
#include <qgsprocessingparameters.h>
#include <qgsprocessingprovider.h>
#include <qgsprocessingutils.h>
#include <qgstaskmanager.h>
#include <qgsunittypes.h>
#include <qgswkbtypes.h>
#if _QGIS_VERSION_INT >= 32800
#include <qgsvariantutils.h>
#endif

#include <QThreadPool>

#include <memory>

namespace airportrisk::compat {

#if _QGIS_VERSION_INT >= 33000
using Wkb = Qgis::WkbType;
using GeometryType = Qgis::GeometryType;
constexpr auto pointGeometry = Qgis::GeometryType::Point;
constexpr auto lineGeometry = Qgis::GeometryType::Line;
constexpr auto polygonGeometry = Qgis::GeometryType::Polygon;
constexpr auto metres = Qgis::DistanceUnit::Meters;
#else
using Wkb = QgsWkbTypes::Type;
using GeometryType = QgsWkbTypes::GeometryType;
constexpr auto pointGeometry = QgsWkbTypes::PointGeometry;
constexpr auto lineGeometry = QgsWkbTypes::LineGeometry;
constexpr auto polygonGeometry = QgsWkbTypes::PolygonGeometry;
constexpr auto metres = QgsUnitTypes::DistanceMeters;
#endif

#if _QGIS_VERSION_INT >= 33600
using SourceType = Qgis::ProcessingSourceType;
constexpr auto tableSource = SourceType::Vector;
constexpr auto anyGeometrySource = SourceType::VectorAnyGeometry;
constexpr auto pointSource = SourceType::VectorPoint;
constexpr auto lineSource = SourceType::VectorLine;
constexpr auto polygonSource = SourceType::VectorPolygon;
constexpr auto advancedParameter = Qgis::ProcessingParameterFlag::Advanced;
constexpr auto optionalParameter = Qgis::ProcessingParameterFlag::Optional;
constexpr auto doubleParameter = Qgis::ProcessingNumberParameterType::Double;
constexpr auto integerParameter = Qgis::ProcessingNumberParameterType::Integer;
constexpr auto anyFieldParameter = Qgis::ProcessingFieldParameterDataType::Any;
constexpr auto fileParameter = Qgis::ProcessingFileParameterBehavior::File;
constexpr auto folderParameter = Qgis::ProcessingFileParameterBehavior::Folder;
constexpr auto dateParameter = Qgis::ProcessingDateTimeParameterDataType::Date;
constexpr auto wktForGdal = Qgis::CrsWktVariant::PreferredGdal;
#else
using SourceType = QgsProcessing::SourceType;
constexpr auto tableSource = QgsProcessing::TypeVector;
constexpr auto anyGeometrySource = QgsProcessing::TypeVectorAnyGeometry;
constexpr auto pointSource = QgsProcessing::TypeVectorPoint;
constexpr auto lineSource = QgsProcessing::TypeVectorLine;
constexpr auto polygonSource = QgsProcessing::TypeVectorPolygon;
constexpr auto advancedParameter = QgsProcessingParameterDefinition::FlagAdvanced;
constexpr auto optionalParameter = QgsProcessingParameterDefinition::FlagOptional;
constexpr auto doubleParameter = QgsProcessingParameterNumber::Double;
constexpr auto integerParameter = QgsProcessingParameterNumber::Integer;
constexpr auto anyFieldParameter = QgsProcessingParameterField::Any;
constexpr auto fileParameter = QgsProcessingParameterFile::File;
constexpr auto folderParameter = QgsProcessingParameterFile::Folder;
constexpr auto dateParameter = QgsProcessingParameterDateTime::Date;
constexpr auto wktForGdal = QgsCoordinateReferenceSystem::WKT_PREFERRED_GDAL;
#endif

#if _QGIS_VERSION_INT >= 33800
constexpr auto textField = QMetaType::Type::QString;
constexpr auto realField = QMetaType::Type::Double;
constexpr auto integerField = QMetaType::Type::Int;
constexpr auto booleanField = QMetaType::Type::Bool;
constexpr auto providerOrigin = Qgis::FieldOrigin::Provider;
#else
constexpr auto textField = QVariant::String;
constexpr auto realField = QVariant::Double;
constexpr auto integerField = QVariant::Int;
constexpr auto booleanField = QVariant::Bool;
constexpr auto providerOrigin = QgsFields::OriginProvider;
#endif

/// A provider whose rasters are GeoTIFF, whatever the user's default format is.
class GeoTiffProvider : public QgsProcessingProvider {
public:
#if _QGIS_VERSION_INT >= 39900
    QString defaultRasterFileFormat() const override {
        return QStringLiteral("GTiff");
    }
#else
    QString defaultRasterFileExtension() const override {
        return QStringLiteral("tif");
    }
#endif
};

/// Returns a plain owning pointer, whether QGIS gave that or a smart one. Since 3.42, ever more of its functions return
/// a smart pointer.
template <typename Object>
Object *released(Object *object) {
    return object;
}
template <typename Object>
Object *released(std::unique_ptr<Object> object) {
    return object.release();
}

/// Whether a value is NULL. Qt 6 does not look inside a QVariant, so its own test takes a null text or date for a
/// value.
inline bool isNull(const QVariant &value) {
#if _QGIS_VERSION_INT >= 32800
    return QgsVariantUtils::isNull(value);
#else
    return value.isNull();
#endif
}

/// Returns the filter expression that was set on an input in the dialog. Older versions have none.
inline QString filterOf([[maybe_unused]] const QgsProcessingFeatureSourceDefinition &source) {
#if _QGIS_VERSION_INT >= 33200
    return source.filterExpression;
#else
    return {};
#endif
}

/// Returns a new path with this file name in Processing's temporary folder.
inline QString temporaryFile(const QString &name, [[maybe_unused]] const QgsProcessingContext &context) {
#if _QGIS_VERSION_INT >= 33200
    return QgsProcessingUtils::generateTempFilename(name, &context);
#else
    return QgsProcessingUtils::generateTempFilename(name);
#endif
}

/// Returns the pool whose threads run QGIS's background tasks, and so the algorithms.
inline QThreadPool &poolOfTasks() {
#if _QGIS_VERSION_INT >= 33400
    return *QgsApplication::taskManager()->threadPool();
#else
    return *QThreadPool::globalInstance();
#endif
}

} // namespace airportrisk::compat
