#pragma once

#include "engine/model/parameter_set.h"

#include <QString>

namespace airportrisk {

/// Returns the sentences that say which law the numbers of articles belong to, and which those of sections.
QString namesOfLaws();

/// Says where a set's values come from, in the words that every page of a report or map uses.
QString sourceOfParameters(const ParameterSet &parameters);

/// Translates the name of a built-in parameter set, or the source of one of its values. What a user wrote stays as it
/// is.
QString inUsersLanguage(const QString &source);

} // namespace airportrisk
