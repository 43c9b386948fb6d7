#include "algorithms/tracks/altitudes.h"

#include "algorithms/tables/values/words.h"
#include "engine/tracks/profile.h"

namespace airportrisk {

namespace {

/// Returns the unit of altitudes, in metres, that the slope of the approaches shows, if it shows one. Approaches
/// descend at 2.5 to 5 degrees, and a foot is less than a third of a metre, so the slopes in the two units do not
/// overlap.
std::optional<double> unitOfSlope(double slope) {
    constexpr double steepestInMetres = 0.09; // metres per metre, or 5.1 degrees
    constexpr double flattestInFeet = 0.125;  // feet per metre, or 2.2 degrees
    if (slope < steepestInMetres)
        return 1;
    if (slope > flattestInFeet)
        return metresPerFoot;
    return {};
}

QString nameOfUnit(double unit) {
    if (unit == 1)
        return tr("metres");
    if (unit == metresPerFoot)
        return tr("feet");
    return tr("units of %1 m", unit);
}

/// Decides on the unit of one kind of altitudes, reports it, and returns it in metres. `slope` is that of the
/// approaches in the altitudes as they are written, or NaN if the tracks show none.
double settleUnit(const AltitudeKind &kind, double slope, std::optional<double> givenUnit, Findings &findings) {
    // In degrees. Outside this range a wrong unit is likelier than an unusual approach.
    constexpr double flattestCredible = 1.6;
    constexpr double steepestCredible = 7.5;
    const std::optional<double> bySlope = unitOfSlope(slope);
    const std::optional<double> stated = kind.unit ? kind.unit : givenUnit;
    const bool isUsuallyMetric = isOneOf(headerKey(kind.header), "baroaltitude geoaltitude ele"); // OpenSky and GPX
    const double byName = isUsuallyMetric ? 1 : metresPerFoot;
    const double unit = stated.value_or(bySlope.value_or(byName));
    const double angle = std::round(10 * std::atan(slope * unit) / degree) / 10;
    QString text = tr("altitudes are the Z values, in %1.", nameOfUnit(unit));
    if (!kind.header.isEmpty())
        text = tr("altitudes are read from the column '%1', in %2.", kind.header, nameOfUnit(unit));
    if (!std::isnan(slope))
        text += ' ' + tr("That gives approaches a glide slope of %1°.", angle);
    const bool isContradicted = angle < flattestCredible || angle > steepestCredible;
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
    std::vector<double> units(byKind.size(), 1.0);
    for (std::size_t kind = 0; kind < byKind.size(); ++kind)
        if (!byKind[kind].empty())
            units[kind] = settleUnit(all.altitudes[kind], glideSlopeOf(byKind[kind], scenario), givenUnit, findings);
    for (std::size_t index = 0; index < all.tracks.size(); ++index)
        for (TrackPoint &point : all.tracks[index])
            point.height = point.height * units[all.facts[index].altitudes] - elevation;
}

} // namespace airportrisk
