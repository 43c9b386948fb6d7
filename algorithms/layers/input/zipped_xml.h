#pragma once

#include <QXmlStreamReader>

#include <functional>

/// Reads the XML files inside a zip archive, such as a workbook.
namespace airportrisk::zipped_xml {

using Element = QXmlStreamReader;

/// Whether the token opens an element with this name, in any namespace.
bool isStartOf(const Element &element, const char *name);
/// Whether the token closes an element with this name, in any namespace.
bool isEndOf(const Element &element, const char *name);
/// Returns the value of an attribute in any namespace, or an empty text.
QString attributeOf(const Element &element, const char *name);
/// Visits every token of one XML file in the archive; none if there is no such file.
void forEachToken(const QString &path, const QString &part, const std::function<void(const Element &)> &visit);

} // namespace airportrisk::zipped_xml
