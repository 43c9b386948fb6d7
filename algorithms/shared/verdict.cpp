#include "algorithms/shared/verdict.h"

#include <qgsprocessingoutputs.h>

namespace airportrisk {

namespace param {
constexpr ParameterName verdict{"VERDICT"};
} // namespace param

QString nameOf(Verdict verdict) {
    constexpr std::array names{"within", "exceeded", "not tested"};
    return asText(names.at(static_cast<std::size_t>(verdict)));
}

void declareVerdict(Declarations &add) {
    add.result<QgsProcessingOutputString>(param::verdict, tr("Verdict: within, exceeded or not tested"));
}

void returnVerdict(Run &run, Verdict verdict, const QString &grounds) {
    const std::array headings{tr("Verdict: within."), tr("Verdict: exceeded."), tr("Verdict: not tested.")};
    run.outputs.value(param::verdict, nameOf(verdict));
    run.findings.note(headings.at(static_cast<std::size_t>(verdict)) + ' ' + grounds);
}

} // namespace airportrisk
