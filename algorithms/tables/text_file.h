#pragma once

#include <QString>

#include <string>

namespace airportrisk {

/// The file as UTF-8, whether it was saved as UTF-8, UTF-16 or Windows-1252; gzip is unpacked. Fails, with `label` in
/// the message, if it cannot be read or is longer than `mostBytes`.
std::string readTextFile(const QString &path, const QString &label, std::size_t mostBytes);

} // namespace airportrisk
