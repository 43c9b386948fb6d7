#include "algorithms/decision/zone_growth.h"

namespace airportrisk {
namespace {

/// The room within a decree, with what lies outside the zones just past it.
struct RoomInZones {
    Room room;
    std::vector<Contour> beyond;
};

bool hasAnyLegalLevel(const Decree &decree) {
    return decree.hasLevel(demolitionLevel) || decree.hasLevel(restrictionLevel);
}

/// Returns each legal zone together with its cuts, and without the hairlines between them.
std::vector<Contour> zonesWithCuts(const Decree &decree) {
    std::vector<Contour> zones;
    for (const Contour &zone : decree.zones) {
        if (!isLegalLevel(zone.level))
            continue;
        zones.push_back(zone);
        if (const Shape cuts = decree.cutsAt(zone.level); !cuts.isEmpty())
            zones.back().polygons = (Shape(zone.polygons) | cuts).buffered(hairlineWidth / 2).polygons();
    }
    return zones;
}

RoomInZones roomInZones(GrowingRisk &risk, const Decree &decree) {
    std::map<double, std::vector<Contour>> beyondAt;
    const auto fits = [&](double factor) {
        beyondAt[factor] = partsBeyondDecree(risk.at(factor), decree);
        return beyondAt[factor].empty();
    };
    const Room room = searchRoom(fits, risk.factorAtOutlineOf(zonesWithCuts(decree)));
    return {room, beyondAt[room.tooMuch]};
}

/// Returns a sentence if the factor is set by a level that the decree has no zone for, or else an empty text.
QString doubtAboutLevels(const RoomInZones &found, const Decree &decree) {
    for (const Contour &part : found.beyond)
        if (!decree.hasLevel(part.level))
            return tr("The zones lack the level %1, so the factor only goes as far as the risk needs no such zone.",
                      levelLabel(part.level));
    return {};
}

QString sentenceOnGrowth(const Room &room) {
    if (!room.isBounded())
        return tr("The zones of the decree in force would still hold %1 times this traffic.", mostGrowth);
    if (room.factor < 1)
        return tr("This traffic does not fit the zones of the decree in force: it would at %1 times its movements.",
                  factorInWords(room.factor));
    return tr("This traffic fits the zones of the decree in force, up to %1 times its movements.",
              factorInWords(room.factor));
}

} // namespace

GrowthLimit zoneLimitOf(GrowingRisk &risk, const Decree &decree, const QgsCoordinateReferenceSystem &crs,
                        Findings &findings, const Progress &progress) {
    if (!hasAnyLegalLevel(decree))
        fail(tr("ZONE has neither the level 1e-5 nor 1e-6."));
    // The area is not made for contours under 1e-6, and they have no say.
    Decree legal = decree;
    while (legal.zones.back().level < restrictionLevel) {
        findings.note(
            tr("The level %1 is no restriction zone, and has no say in the verdict.", legal.zones.back().level));
        legal.zones.pop_back();
    }
    const RiskRaster asItIs{tr("Individual risk"), risk.at(1), crs, {{tags::reach, reachTag(risk.reach(), crs)}}};
    const ZoneCheck check = checkAgainstDecree(asItIs, legal, findings, progress);
    const RoomInZones found = roomInZones(risk, legal);
    if (const QString doubt = doubtAboutLevels(found, legal); !doubt.isEmpty())
        findings.warn(doubt);
    return {"zone", tr("The zones"), found.room, found.beyond, check.verdict, check.grounds};
}

DecreeGrowth growthWithinDecree(const Scenario &scenario, double cellSize, const Decree &decree,
                                const Progress &progress) {
    if (!hasAnyLegalLevel(decree))
        return {{}, tr("The decree in force has no zone of 1e-5 or 1e-6, so the room for growth is not known.")};
    GrowingRisk risk(GrowingTraffic::allOf(scenario), cellSize, progress);
    const RoomInZones found = roomInZones(risk, decree);
    DecreeGrowth growth;
    if (found.room.isBounded())
        growth.factor = found.room.factor;
    if (const QString doubt = doubtAboutLevels(found, decree); !doubt.isEmpty()) {
        growth.sentence = tr("The zones of the decree in force hold at least %1 times this traffic.",
                             factorInWords(found.room.factor)) +
                          ' ' + doubt;
        return growth;
    }
    growth.sentence = sentenceOnGrowth(found.room);
    if (!decree.hasCuts && found.room.factor < 1)
        growth.sentence += ' ' + tr("Tails that were cut from those zones count as outside them.");
    return growth;
}

} // namespace airportrisk
