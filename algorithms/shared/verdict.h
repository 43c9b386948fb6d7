#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/framework/run.h"

namespace airportrisk {

/// The outcome of holding traffic against a limit or a zone. What could not be checked is never `Within`.
enum class Verdict : std::uint8_t { Within, Exceeded, NotTested };

/// Returns the verdict of a test that was made.
inline Verdict verdictOf(bool isWithin) {
    return isWithin ? Verdict::Within : Verdict::Exceeded;
}

/// Returns the text that scripts and models compare with. It is the same in every language.
QString nameOf(Verdict verdict);

/// Declares the output VERDICT.
void declareVerdict(Declarations &add);

/// Sets VERDICT, and logs it with its `grounds`, which are one or more whole sentences.
void returnVerdict(Run &run, Verdict verdict, const QString &grounds);

} // namespace airportrisk
