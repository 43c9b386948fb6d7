#include "algorithms/decision/own_zones.h"

#include "algorithms/decision/stylizing.h"
#include "algorithms/layers/geo/geometry.h"

#include <set>

namespace airportrisk {
namespace {

QString reasonOfBreach(Breach::Rule rule) {
    switch (rule) {
    case Breach::Nesting:
        return tr("The zone is missing, or does not hold the stricter zone.");
    case Breach::Tail:
        return tr("A tail is cut where it is still too wide.");
    case Breach::Island:
        return tr("An island is left out that is too wide, or not in line.");
    case Breach::Vulnerable:
        return tr("A building is left out that the cut at 60 m keeps.");
    case Breach::Circuit:
        return tr("A circuit is cut too soon.");
    case Breach::Coverage:
        break;
    }
    return tr("A part of the contour is left out that no rule lets go.");
}

/// Returns the coordinates of the middle of the shape's largest part. The shape is not empty.
QString middleOfLargestPart(const Shape &shape) {
    const std::vector<Shape> parts = shape.parts();
    const auto isSmaller = [](const Shape &one, const Shape &other) { return one.area() < other.area(); };
    const Point middle = std::max_element(parts.begin(), parts.end(), isSmaller)->box().centre();
    return QStringLiteral("(%1, %2)").arg(middle.x, 0, 'f', 0).arg(middle.y, 0, 'f', 0);
}

void reportAudit(const AuditedZone &audited, Findings &findings) {
    constexpr double leastSliversToMention = 1; // in m², which is what the five-yearly check lets pass
    const double level = audited.stylized.zone.level;
    std::map<Breach::Rule, std::vector<Shape>> byRule;
    for (const Breach &breach : audited.breaches)
        byRule[breach.rule].push_back(breach.piece);
    for (const auto &[rule, pieces] : byRule) {
        const Shape all = Shape::unionOf(pieces);
        findings.warn(tr("The %1 zone breaks rule %2 of 6.1 over %3 m², most of all near %4.", level,
                         static_cast<int>(rule), std::round(all.area()), middleOfLargestPart(all)) +
                      ' ' + reasonOfBreach(rule));
    }
    if (!audited.farAdditions.isEmpty())
        findings.warn(tr("%1 m² of the %2 zone lies over %3 m from its contour, most of all near %4. A zone must "
                         "follow the contour's shape, and may serve no other aim (rules 3 and 9).",
                         std::round(audited.farAdditions.area()), level, farthestAddition,
                         middleOfLargestPart(audited.farAdditions)));
    if (audited.sliverArea > leastSliversToMention)
        findings.note(tr("The %1 zone leaves out %2 m² of its contour in slivers, which are too thin or small to "
                         "break a rule. They are no cuts, so the five-yearly check may find them outside the zone.",
                         level, std::round(audited.sliverArea)));
}

/// Returns the contours of the legal levels. It fails if a zone has none, and warns of a level that both lack.
std::vector<Contour> contoursForZones(const std::vector<Contour> &contours, const std::vector<Contour> &zones,
                                      Findings &findings) {
    std::vector<Contour> legal;
    for (const double level : {demolitionLevel, restrictionLevel}) {
        const auto isOfLevel = [level](const Contour &one) { return one.level == level; };
        if (const auto contour = std::find_if(contours.begin(), contours.end(), isOfLevel); contour != contours.end())
            legal.push_back(*contour);
        else if (std::any_of(zones.begin(), zones.end(), isOfLevel))
            fail(
                tr("There is no %1 contour to hold that zone against. Calculate the contours with that level.", level));
        else
            findings.warn(tr("Neither the contours nor the zones have the level %1, so it is not checked.", level));
    }
    return legal;
}

} // namespace

OwnZones checkOwnZones(const std::vector<Contour> &contours, const std::vector<Contour> &zones,
                       const Scenario &scenario, const std::optional<BuildingStock> &buildings, Findings &findings,
                       const Progress &progress) {
    const std::vector<Contour> legal = contoursForZones(contours, zones, findings);
    const std::vector<Shape> vulnerable =
        buildings ? vulnerableInside(legal, *buildings, findings) : std::vector<Shape>();
    OwnZones checked;
    checked.hasBuildings = buildings.has_value();
    checked.zones.reserve(legal.size());
    for (const AuditedZone &audited : auditZones(legal, zones, scenario, vulnerable, progress)) {
        reportAudit(audited, findings);
        checked.zones.push_back(audited.stylized);
        checked.breaches.insert(checked.breaches.end(), audited.breaches.begin(), audited.breaches.end());
    }
    if (!checked.isValid() && scenario.routes.empty())
        findings.note(tr("Without ROUTES, a circuit that was cut counts as a breach (rule 7)."));
    return checked;
}

void writeBreaches(Outputs &outputs, ParameterName name, const QString &airport,
                   const QgsCoordinateReferenceSystem &crs, const std::vector<Breach> &breaches) {
    LayerWriter &layer = outputs.layer(name, LayerLayout{{}, compat::Wkb::MultiPolygon, crs, LayerRole::Outside}
                                                 .text("airport", tr("Airport"))
                                                 .real("level", tr("Risk level (per year)"))
                                                 .integer("rule", tr("Number of the rule in 6.1"))
                                                 .real("area_m2", tr("Area (m²)"))
                                                 .text("reason", tr("What is wrong")));
    for (const Breach &breach : breaches)
        layer.add(
            {airport, breach.level, static_cast<int>(breach.rule), breach.piece.area(), reasonOfBreach(breach.rule)},
            toGeometry(breach.piece.polygons()));
}

QString outcomeInWords(const OwnZones &checked) {
    const QString untested = checked.hasBuildings ? QString() : ' ' + tr("Without buildings, rule 6 was not tested.");
    if (checked.isValid())
        return tr("Held against the contours, the given zones break none of the rules 1 and 4 to 9 of section 6.1.") +
               untested;
    std::set<int> rules;
    std::vector<Shape> pieces;
    pieces.reserve(checked.breaches.size());
    for (const Breach &breach : checked.breaches) {
        rules.insert(breach.rule);
        pieces.push_back(breach.piece);
    }
    QStringList names;
    for (const int rule : rules)
        names << tr("rule %1", rule);
    return tr("The given zones do not meet section 6.1: they leave out %1 m² that they must hold (%2).",
              std::round(Shape::unionOf(pieces).area()), names) +
           untested;
}

} // namespace airportrisk
