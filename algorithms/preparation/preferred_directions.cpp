#include "algorithms/preparation/preferred_directions.h"

#include "algorithms/scenario/names.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// Returns the directions in the text in their standard form. Fails unless each is one of `known`, and is named once.
QStringList directionsNamedIn(const QString &text, const QStringList &known) {
    QStringList named;
    for (const QString &entry : text.split(QRegularExpression(QStringLiteral(R"(\s*[,;]\s*)")), Qt::SkipEmptyParts)) {
        const QString name = placeName(entry);
        if (!known.contains(name))
            fail(tr("PREFERENCE: '%1' is no direction in RUNWAYS. There are: %2. Put commas between them.", entry,
                    known));
        if (named.contains(name))
            fail(tr("PREFERENCE names %1 twice.", name));
        named << name;
    }
    if (named.isEmpty())
        fail(tr("%1 is needed.", "PREFERENCE"));
    return named;
}

} // namespace

std::vector<PreferredDirection> readPreference(const QString &text, const RunwaysAlone &runways, Findings &findings) {
    const std::vector<Place> &places = runways.draft.scenario.places;
    QStringList known;
    for (const Place &place : places)
        known << asText(place.name);
    const auto placeNamed = [&](const QString &name) -> const Place & {
        return places[static_cast<std::size_t>(known.indexOf(name))];
    };

    QStringList order = directionsNamedIn(text, known);
    QStringList opposites;
    QStringList unused;
    for (const Place &place : places) {
        const auto isOnSameRunway = [&](const QString &name) { return placeNamed(name).runway == place.runway; };
        if (std::none_of(order.begin(), order.end(), isOnSameRunway))
            unused << asText(place.name);
        else if (!order.contains(asText(place.name)))
            opposites << asText(place.name);
    }
    if (opposites.size() > 1)
        fail(
            tr("PREFERENCE names only one direction of some runways. Add %1, in the order in which they are preferred.",
               opposites));
    if (!opposites.isEmpty())
        findings.note(tr("PREFERENCE does not name the opposite direction %1, so that comes last.", opposites));
    if (!unused.isEmpty())
        findings.note(tr("PREFERENCE does not name %1, so those are never in use.", unused));
    order << opposites;

    std::vector<PreferredDirection> directions;
    directions.reserve(static_cast<std::size_t>(order.size()));
    for (const QString &name : std::as_const(order)) {
        const Place &place = placeNamed(name);
        const std::optional<double> bearing = runways.workingCrs.trueBearing(place.nearEnd, place.farEnd);
        if (!bearing)
            fail(tr("RUNWAYS: the true bearing of %1 cannot be found. Check the layer's CRS.", name));
        directions.push_back({name, asText(place.runway), *bearing});
    }
    return directions;
}

} // namespace airportrisk
