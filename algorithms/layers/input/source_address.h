#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgsvectordataprovider.h>

#include <memory>

class QgsVectorLayer;

namespace airportrisk {

/// All that is needed to reach a layer's source again, from any thread and without the layer.
struct SourceAddress {
    /// Takes the address down. It must be called on the layer's thread.
    explicit SourceAddress(const QgsVectorLayer &layer);

    /// Whether it is a web service or a database server, as opposed to a file or a layer in memory.
    bool isRemote() const;
    /// Whether QGIS downloads it into a cache, as it does with a WFS and with OGC API Features.
    bool isDownloaded() const;
    /// Returns the name of the table or collection on the server, or an empty text if the address does not tell.
    QString nameOnServer() const;
    /// Returns `uri` with one of its options set, or removed if the value is empty.
    QString uriWith(const QString &option, const QString &value) const;
    /// Opens a provider of its own on a variant of `uri`. It may be invalid, or null if QGIS lacks that provider.
    std::unique_ptr<QgsVectorDataProvider> open(const QString &variantOfUri) const;

    QString provider;
    QString driver;                   ///< GDAL's name for the format, if GDAL reads it
    QString uri;                      ///< it may hold a password, so it is never shown
    QString filter;                   ///< the layer's own, in the language of its provider
    QgsCoordinateReferenceSystem crs; ///< as the source states it
};

} // namespace airportrisk
