#include "algorithms/tracks/track_findings.h"

namespace airportrisk {

namespace {

QString kindOfReason(NoMovement::Reason reason) {
    switch (reason) {
    case NoMovement::NoPoints:
        return tr("has too few usable points");
    case NoMovement::FarAway:
        return tr("stays far from the runways");
    case NoMovement::OffAxis:
        return tr("does not begin, end or come down along a runway");
    case NoMovement::StaysOnAirfield:
        return tr("stays on the airfield");
    case NoMovement::SeenInPart:
        return tr("follows a runway, but is not seen to fly to it or from it");
    case NoMovement::NoHeights:
        return tr("passes along a runway without altitudes");
    case NoMovement::PassesOver:
        return tr("passes over a runway");
    case NoMovement::PassesLow:
        return tr("passes low over a runway, as in a go-around");
    case NoMovement::UnseenNearRunway:
        return tr("climbs from a runway or descends to it, but is not seen within UNSEEN of it");
    case NoMovement::FliesLevel:
        return tr("begins or ends along a runway, but does not climb or descend as a take-off or landing does");
    case NoMovement::TooSparse:
        return tr("begins or ends near a runway, but has too few points there to show a take-off or landing");
    case NoMovement::BesideAxis:
        return tr(
            "takes off or lands beside a runway's axis, so its positions are off or RUNWAYS is wrong or incomplete");
    case NoMovement::TooHigh:
        break;
    }
    return tr("begins or ends along a runway, but too high");
}

/// Lists the first few names, as the end of a sentence.
QString firstOf(const QStringList &names) {
    constexpr int most = 10;
    return listOfFirst(names, most) + '.';
}

/// Says at which altitudes the tracks have the ground, and warns if that does not agree with ELEVATION.
void reportGround(const Survey &survey, double elevation, Findings &findings) {
    const GroundLevel &ground = survey.ground;
    if (std::abs(ground.measured() - ground.usual()) > GroundLevel::widestSwing / 2)
        findings.warn(tr("ELEVATION is %1 m, but the tracks have the ground at %2 m. Check it and the unit of "
                         "altitudes, or leave it 0 to have it found.",
                         elevation, std::round(elevation + ground.measured())));
    std::vector<double> heights;
    for (const Movement &movement : survey.movements)
        if (!std::isnan(movement.ground))
            heights.push_back(std::round(elevation + movement.ground));
    if (const auto [lowest, highest] = std::minmax_element(heights.begin(), heights.end()); !heights.empty())
        findings.note(tr("%1 take-off(s) and landing(s) have the ground at an altitude of %2 to %3 m. Each flight is "
                         "held against its own.",
                         heights.size(), *lowest, *highest));
}

/// Warns if take-offs and landings differ much in number. Over any length of time, as many aircraft leave as arrive.
void reportImbalance(const Survey &survey, Findings &findings) {
    const auto all = static_cast<double>(survey.movements.size());
    const auto takeoffs =
        static_cast<double>(std::count_if(survey.movements.begin(), survey.movements.end(),
                                          [](const Movement &movement) { return movement.phase == Phase::Takeoff; }));
    // A few aircraft are always on the ground, or away, when the tracks begin or end.
    constexpr double usualDifference = 4; // movements
    constexpr double usualShare = 0.1;    // of all movements
    const double landings = all - takeoffs;
    if (std::abs(takeoffs - landings) > std::max(usualDifference, usualShare * all))
        findings.warn(tr("There are %1 take-offs and %2 landings. Unless the tracks were picked so, some are missing, "
                         "and the traffic is not the airport's.",
                         takeoffs, landings));
}

void reportUncertainRunways(const Survey &survey, const NamedTracks &tracks, Findings &findings) {
    QStringList names;
    for (const Movement &movement : survey.movements)
        if (movement.otherPossiblePlace >= 0)
            names << tracks.facts[movement.track].nameAt(movement.time);
    if (!names.isEmpty())
        findings.warn(tr("%1 movement(s) may belong to a parallel runway: %2", names.size(), firstOf(names)));
}

/// Reports, with one finding per reason, the tracks or parts of tracks that were not counted as a movement.
void reportRefusals(const std::vector<NoMovement> &refusals, bool areWholeTracks, const NamedTracks &tracks,
                    Findings &findings) {
    std::map<NoMovement::Reason, QStringList> byReason;
    for (const NoMovement &refusal : refusals)
        byReason[refusal.reason] << tracks.facts[refusal.track].nameAt(refusal.time);
    for (const auto &[reason, names] : byReason) {
        QString text;
        if (areWholeTracks)
            text = tr("%1 track(s) without a movement: each %2.", names.size(), kindOfReason(reason));
        else
            text = tr("%1 further part(s) of tracks are not counted: each %2.", names.size(), kindOfReason(reason));
        findings.add(
            {NoMovement{reason}.isDoubtful() ? Severity::Warning : Severity::Note, text + ' ' + firstOf(names)});
    }
}

/// Warns of movements that follow another so closely that they are probably the same flight, given twice.
void reportDoubles(const Survey &survey, const NamedTracks &tracks, Findings &findings) {
    constexpr double closest = 10; // seconds; two aircraft do not use one runway within so short a time
    std::vector<const Movement *> timed;
    for (const Movement &movement : survey.movements)
        if (movement.time > earliestDate)
            timed.push_back(&movement);
    const auto keyOf = [](const Movement *movement) {
        return std::tuple(movement->place, movement->phase, movement->time);
    };
    std::sort(timed.begin(), timed.end(), [&](const Movement *a, const Movement *b) { return keyOf(a) < keyOf(b); });
    QStringList names;
    for (std::size_t index = 1; index < timed.size(); ++index)
        if (const Movement &own = *timed[index];
            keyOf(timed[index - 1]) > std::tuple(own.place, own.phase, own.time - closest))
            names << tracks.facts[own.track].nameAt(own.time);
    if (!names.isEmpty())
        findings.warn(tr("%1 movement(s) are within 10 s of another on the same runway. If a flight is given twice, it "
                         "counts twice: %2",
                         names.size(), firstOf(names)));
}

} // namespace

QString reasonOf(const NoMovement &track) {
    QString kind = kindOfReason(track.reason);
    if (track.reason == NoMovement::FarAway || track.reason == NoMovement::UnseenNearRunway)
        return kind + QStringLiteral(" (%1 km)").arg(std::round(track.metres / 100) / 10);
    if (track.reason == NoMovement::PassesOver || track.reason == NoMovement::PassesLow ||
        track.reason == NoMovement::TooHigh || track.reason == NoMovement::BesideAxis)
        return kind + QStringLiteral(" (%1 m)").arg(std::round(track.metres));
    return kind;
}

void reportSurvey(const Survey &survey, const NamedTracks &tracks, double elevation, Findings &findings) {
    if (survey.stalePoints + survey.strayPoints + survey.strayHeights > 0)
        findings.note(tr("%1 stale position(s), %2 stray position(s) and %3 impossible altitude(s) are dropped.",
                         survey.stalePoints, survey.strayPoints, survey.strayHeights));
    reportGround(survey, elevation, findings);
    reportDoubles(survey, tracks, findings);
    reportUncertainRunways(survey, tracks, findings);
    reportRefusals(survey.tracksWithoutMovement, true, tracks, findings);
    reportRefusals(survey.doubts, false, tracks, findings);
    reportImbalance(survey, findings);
}

void reportRejectedRoutes(const TrackAnalysis &analysis, const NamedTracks &tracks, Findings &findings) {
    QStringList names;
    for (const Movement &movement : analysis.movements)
        if (movement.isRouteRejected)
            names << tracks.facts[movement.track].nameAt(movement.time);
    if (!names.isEmpty())
        findings.warn(tr("%1 movement(s) get no route, since none was found that turns as their tracks do. Give denser "
                         "tracks, or draw their route: %2",
                         names.size(), firstOf(names)));
}

void reportSpread(const TrackAnalysis &analysis, Findings &findings) {
    for (const Phase phase : bothPhases) {
        const Spread &spread = analysis.overall[static_cast<std::size_t>(phase)];
        if (!spread.sigma)
            continue;
        const SpreadFit &fit = *spread.sigma;
        QString text =
            tr("%1: the spread of %2 tracks is %3 m + %4 s, fitted up to s = %5 m, with a misfit of at most %6 %.",
               phase == Phase::Takeoff ? tr("Take-offs") : tr("Landings"), spread.tracks, std::round(10 * fit.at0) / 10,
               std::round(1e4 * fit.slope) / 1e4, fit.upTo, std::round(100 * fit.misfit));
        constexpr double halfAPercent = 0.005; // less would be reported as 0 %
        if (fit.leftOut >= halfAPercent)
            text += ' ' + tr("Up to %1 % of the tracks lie too far from the rest, and do not count in it.",
                             std::round(100 * fit.leftOut));
        const bool isShort = fit.upTo < shortestFit;
        if (!fit.holds)
            text +=
                ' ' + tr("That line does not hold for the first %1 m, and goes into no parameter file.", shortestFit);
        else if (spread.tracks < fewestForParameters)
            text += ' ' + tr("A parameter file needs %1 tracks.", fewestForParameters);
        else if (isShort)
            text += ' ' + tr("Contours that reach farther rest on a line that the tracks do not bear out.");
        findings.add(
            {!fit.holds || isShort || spread.tracks < fewestForParameters ? Severity::Warning : Severity::Note, text});
    }
}

} // namespace airportrisk
