#pragma once

#include <QString>

namespace airportrisk {

/// The name or a source of a built-in parameter set. What a user wrote stays as it is.
QString inUsersLanguage(const QString &source);

} // namespace airportrisk
