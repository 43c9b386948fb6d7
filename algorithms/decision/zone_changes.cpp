#include "algorithms/decision/zone_changes.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/layers/styles/stored_words.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/contour_layer.h"
#include "algorithms/tables/row_account.h"
#include "algorithms/tables/values/words.h"

namespace airportrisk {

namespace {

/// The stored values, in the order of ZoneChange::Kind.
constexpr std::array changeKinds{"removed", "added", "kept"};

struct StylizingRule {
    const char *storedName;
    int number; ///< in section 6.1 of the regulation
};

/// These are in the order of ZoneChange::Rule.
constexpr std::array<StylizingRule, 8> stylizingRules{{{"tail", 4},
                                                       {"island", 5},
                                                       {"circuit", 7},
                                                       {"saw_teeth", 8},
                                                       {"boundary", 6},
                                                       {"vulnerable", 6},
                                                       {"nesting", 1},
                                                       {"wing", 4}}};

} // namespace

QString labelOf(ZoneChange::Rule rule) {
    return tr("%1 (rule %2)", labelOfWord(QStringLiteral("rule"), stylizingRules[rule].storedName),
              stylizingRules[rule].number);
}

void writeZoneChanges(Outputs &outputs, ParameterName name, const QString &airport,
                      const QgsCoordinateReferenceSystem &crs, const std::vector<StylizedZone> &zones) {
    LayerWriter &layer = outputs.layer(name, LayerLayout{{}, compat::Wkb::MultiPolygon, crs, LayerRole::ZoneChanges}
                                                 .text("airport", tr("Airport"))
                                                 .real("level", tr("Risk level (per year)"))
                                                 .word("change", tr("Change"))
                                                 .word("rule", tr("Rule"))
                                                 .integer("rule_no", tr("Number of the rule in 6.1"))
                                                 .real("area_m2", tr("Area (m²)")));
    for (const StylizedZone &zone : zones)
        for (const ZoneChange &change : zone.changes)
            layer.add({airport, zone.zone.level, asText(changeKinds[change.kind]),
                       asText(stylizingRules[change.rule].storedName), stylizingRules[change.rule].number,
                       change.piece.area()},
                      toGeometry(change.piece.polygons()));
}

std::map<double, Shape> readCuts(const Table &table, const WorkingCrs &workingCrs, Findings &findings) {
    const Projector projector(table, workingCrs, findings);
    std::map<double, std::vector<Shape>> pieces;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const QString kind = nameKey(row.text(fields::changeKind));
        if (std::none_of(changeKinds.begin(), changeKinds.end(),
                         [&kind](const char *known) { return kind == QLatin1String(known); }))
            row.error(fields::changeKind,
                      tr("this must be removed, added or kept. Give the CHANGES layer of 'Stylise contours'."));
        const std::optional<double> level = levelOf(row);
        if (kind != QLatin1String(changeKinds[ZoneChange::Removed])) {
            account.leaveOut(row, tr("of pieces that were not removed"));
        } else if (level) {
            pieces[*level].push_back(
                Shape(polygonsOf(projector.geometryOf(row, {compat::polygonGeometry}))).repaired());
            account.use(row);
        }
    }
    account.close();
    std::map<double, Shape> cuts;
    for (const auto &[level, own] : pieces)
        cuts[level] = Shape::unionOf(own);
    return cuts;
}

} // namespace airportrisk
