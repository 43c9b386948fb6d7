#pragma once

#include <QString>

namespace airportrisk {

/// Translates the name of a built-in parameter set, or the source of one of its values. What a user wrote stays as it
/// is.
QString inUsersLanguage(const QString &source);

} // namespace airportrisk
