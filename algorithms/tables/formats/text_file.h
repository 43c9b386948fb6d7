#pragma once

#include <QStringList>

#include <functional>
#include <string>
#include <string_view>

namespace airportrisk {

/// The limit on a table's file, in bytes after unpacking. Only a log whose rows repeat may be larger.
constexpr std::size_t largestTable = 2000000000;

/// Hands over a file's text in UTF-8, block by block. It is decoded from UTF-8, UTF-16 or Windows-1252, and gzip is
/// unpacked. Returns warnings.
QStringList forEachTextBlock(const QString &path, const QString &label,
                             const std::function<void(std::string_view)> &take);

/// Fails if the file has, or unpacks to, more than `mostBytes`. The file is not held in memory for this.
void checkTextSize(const QString &path, const QString &label, std::size_t mostBytes);

/// Returns the whole text in UTF-8. Fails, with `label` in the message, if the file is too large, cannot be read or is
/// no text.
std::string readTextFile(const QString &path, const QString &label, std::size_t mostBytes);

} // namespace airportrisk
