#pragma once

#include <qgslayout.h>

namespace airportrisk {

/// Prints the layout to a PDF file, and returns its content. Pictures are drawn at `dotsPerInch`; lines and texts stay
/// sharp at any size. With `mayHandleEvents`, QGIS attends to the user meanwhile. Nothing else may know of the
/// layout or its project then.
QByteArray printLayout(QgsLayout &layout, const QString &path, double dotsPerInch, bool mayHandleEvents);

} // namespace airportrisk
