#pragma once

#include <QString>

#include <functional>
#include <string_view>

namespace airportrisk {

/// Whether the file's name ends in .gz, or its first bytes are those of gzip.
bool isGzipped(const QString &path);

/// Whether the file's name ends in .zip.
bool isZipped(const QString &path);

/// Hands over a file's bytes block by block; gzip is unpacked, and so is a ZIP archive of one file. Fails, with `label`
/// in the message, if the file cannot be read to its end.
void forEachBlock(const QString &path, const QString &label, const std::function<void(std::string_view)> &take);

} // namespace airportrisk
