#pragma once

#include <QString>

// A report, a map or a plot carries a checksum of itself, by which a later run tells that it may be replaced.
namespace airportrisk {

/// Returns the content with that seal, as a comment in the format that the suffix of `path` names: HTML, SVG, PDF or
/// PNG. Any other content is returned as it is.
QByteArray withSeal(const QString &path, const QByteArray &content);

/// Tells why the file at `path` must be kept when `newContent` takes its place, as a clause for a message. The text is
/// empty if the file is absent, empty, the same, or sealed and untouched.
QString reasonToKeepDocument(const QString &path, const QByteArray &newContent);

} // namespace airportrisk
