#include "algorithms/tracks/altitudes.h"

#include "algorithms/tables/values/words.h"
#include "engine/tracks/profile.h"

namespace airportrisk {

namespace {

/// Approaches descend at 2.5 to 5 degrees, and a foot is less than a third of a metre, so the two do not overlap.
std::optional<double> unitOfSlope(double slope) {
    if (slope < 0.09)
        return 1;
    return slope > 0.125 ? std::optional(metresPerFoot) : std::nullopt;
}

QString nameOfUnit(double unit) {
    return unit == 1 ? tr("metres") : unit == metresPerFoot ? tr("feet") : tr("units of %1 m", unit);
}

double settleUnit(const AltitudeKind &kind, double slope, std::optional<double> givenUnit, Findings &findings) {
    const std::optional<double> bySlope = unitOfSlope(slope);
    const std::optional<double> stated = kind.unit ? kind.unit : givenUnit;
    const bool isOpenSky = isOneOf(headerKey(kind.header), "baroaltitude geoaltitude ele");
    const double unit = stated.value_or(bySlope.value_or(isOpenSky ? 1 : metresPerFoot));
    const double angle = std::round(10 * std::atan(slope * unit) / degree) / 10;
    QString text = kind.header.isEmpty()
                       ? tr("altitudes are the Z values, in %1.", nameOfUnit(unit))
                       : tr("altitudes are read from the column '%1', in %2.", kind.header, nameOfUnit(unit));
    if (!std::isnan(slope))
        text += ' ' + tr("That gives approaches a glide slope of %1°.", angle);
    const bool isContradicted = angle < 1.6 || angle > 7.5;
    const bool isAssumed = !stated && !bySlope;
    if (isContradicted)
        text += ' ' + tr("About 3° is usual, so the unit is probably wrong, and movements may be added or lost.");
    else if (isAssumed)
        text += ' ' + tr("The tracks do not show the unit; set ALTITUDE_UNIT if this is wrong.");
    findings.add({isContradicted || isAssumed ? Severity::Warning : Severity::Note, text, kind.label});
    return unit;
}

} // namespace

void settleAltitudes(NamedTracks &all, std::optional<double> givenUnit, double elevation, const Scenario &scenario,
                     Findings &findings) {
    std::vector<std::vector<const Track *>> byKind(all.altitudes.size());
    for (std::size_t index = 0; index < all.tracks.size(); ++index)
        if (const Track &track = all.tracks[index];
            std::any_of(track.begin(), track.end(), [](const TrackPoint &point) { return !std::isnan(point.height); }))
            byKind[all.facts[index].altitudes].push_back(&track);
    std::vector<double> units;
    units.reserve(byKind.size());
    for (std::size_t kind = 0; kind < byKind.size(); ++kind)
        units.push_back(byKind[kind].empty() ? 1
                                             : settleUnit(all.altitudes[kind], glideSlopeOf(byKind[kind], scenario),
                                                          givenUnit, findings));
    for (std::size_t index = 0; index < all.tracks.size(); ++index)
        for (TrackPoint &point : all.tracks[index])
            point.height = point.height * units[all.facts[index].altitudes] - elevation;
}

} // namespace airportrisk
