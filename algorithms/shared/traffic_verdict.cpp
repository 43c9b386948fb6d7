#include "algorithms/shared/traffic_verdict.h"

namespace airportrisk {
namespace {

/// Returns a sentence on why the figure of `subject` may be lower than that of a year, or an empty text.
QString whyLessThanAYear(const LoadedScenario &loaded, const QString &subject) {
    if (loaded.movementsCounted() == 0)
        return tr("%1 has no movements that count.", subject);
    if (loaded.yearCover == YearCover::PartOfYear || loaded.yearCover == YearCover::PartsOfSeveralYears)
        return tr("%1 covers only a part of a year.", subject);
    return {};
}

/// Returns a sentence on why the figure of `subject` may be higher than that of a year, or an empty text.
QString whyMoreThanAYear(const LoadedScenario &loaded, const QString &subject) {
    if (loaded.yearCover == YearCover::SeveralYears || loaded.yearCover == YearCover::PartsOfSeveralYears)
        return tr("%1 is the sum of several years.", subject);
    if (loaded.sumsScenarios)
        return tr("%1 is the sum of several scenarios.", subject);
    return {};
}

} // namespace

QString doubtAboutTraffic(const LoadedScenario &traffic, bool isWithin) {
    const QString subject = tr("The traffic");
    return isWithin ? whyLessThanAYear(traffic, subject) : whyMoreThanAYear(traffic, subject);
}

QString doubtAboutReference(const LoadedScenario &reference, bool isWithin) {
    const QString subject = tr("The reference");
    return isWithin ? whyMoreThanAYear(reference, subject) : whyLessThanAYear(reference, subject);
}

QString doubtAbout(const ScenarioPair &pair, bool isWithin) {
    const QString ofTraffic = doubtAboutTraffic(pair.actual, isWithin);
    return ofTraffic.isEmpty() ? doubtAboutReference(pair.reference, isWithin) : ofTraffic;
}

QString basisOf(const LoadedScenario &traffic) {
    return tr("That rests on %1 movements, which are taken as one year's.", amountInWords(traffic.movementsCounted()));
}

QString basisOf(const ScenarioPair &pair) {
    if (pair.isSameTraffic)
        return basisOf(pair.actual) + ' ' + tr("The reference has the very same traffic.");
    return basisOf(pair.actual) + ' ' +
           tr("The reference has %1 movements.", amountInWords(pair.reference.movementsCounted()));
}

void returnVerdictUnless(Run &run, const QString &doubt, bool isWithin, const QString &grounds) {
    if (doubt.isEmpty()) {
        returnVerdict(run, verdictOf(isWithin), grounds);
        return;
    }
    returnVerdict(run, Verdict::NotTested, doubt + ' ' + grounds);
    run.findings.warn(tr("There is no verdict, so VERDICT is 'not tested'.") + ' ' + doubt);
}

} // namespace airportrisk
