#include "algorithms/presentation/report.h"

#include "algorithms/presentation/allowance.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/presentation/html.h"
#include "algorithms/presentation/parameter_tables.h"
#include "algorithms/presentation/readings.h"
#include "algorithms/presentation/report_map.h"
#include "algorithms/presentation/sources.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/share_tables.h"
#include "algorithms/tables/findings/warning_groups.h"
#include "engine/scenario/risk_weight.h"
#include "engine/zones/runway_ends.h"
#include "engine/zones/stylize.h"

#include <QDateTime>

namespace airportrisk {
namespace {

/// Adds the few figures that a planner wants to know, ahead of all that an auditor needs.
void addConclusions(Html &html, const LoadedScenario &loaded, const std::vector<Contour> &contours,
                    const Findings &findings) {
    std::vector<Html::Row> rows;
    for (const Contour &contour : contours) {
        if (!isLegalLevel(contour.level))
            continue;
        const QString area = fixed(contour.area() / 1e4, 1) + QStringLiteral(" ha");
        if (takesMeteoSurcharge(contour.level)) {
            rows.push_back(
                {{tr("Land where homes must go: inside the 10⁻⁵ contour"), inWords(contour.allowance), area}});
        } else {
            rows.push_back({{tr("Land where building is restricted: inside the 10⁻⁶ contour"), QString(), area}});
        }
    }
    const TrafficSums total = riskWeightTable(loaded.scenario).front().sums;
    rows.push_back({{tr("Take-offs and landings that were counted"), tr("per year"), fixed(total.movements, 0)}});
    for (const LeftOut &part : loaded.trafficAccount.leftOut)
        if (part.tally.amount > 0)
            rows.push_back(
                {{tr("Take-offs and landings that were left out"), part.reason, fixed(part.tally.amount, 0)}});
    rows.push_back({{tr("Total risk weight, the figure that a decree can limit"), tr("tonnes per year"),
                     significant(total.riskWeight)}});
    const int warnings = countWarnings(findings);
    rows.push_back({{tr("Warnings to read before these figures are used"), warnings > 0 ? tr("see below") : QString(),
                     fixed(warnings, 0)},
                    warnings > 0});
    html.heading(tr("Findings"));
    html.table({}, rows, 2);
    html.paragraph(tr(
        "The areas include the airport's own. A decree draws its zones around these contours after stylising them."));
}

/// Adds a table of the settings. Changed parameters, a growth factor and an unusual cell size are highlighted.
void addSettings(Html &html, const LoadedScenario &loaded, const Grid &grid) {
    const Scenario &scenario = loaded.scenario;
    const auto &records = scenario.parameters.records;
    const bool isChanged = std::any_of(records.begin(), records.end(), std::mem_fn(&ParameterRecord::overridden));
    QStringList surcharges;
    if (const auto &byPlace = scenario.meteo.percentByPlace)
        for (std::size_t place = 0; place < byPlace->size(); ++place)
            surcharges << asText(scenario.places[place].name) + QStringLiteral(": ") + significant((*byPlace)[place]);
    const Box area = grid.box();
    const QString scenarioName = loaded.scenarioName.isEmpty() ? QStringLiteral("–") : loaded.scenarioName;
    if (surcharges.isEmpty())
        surcharges << significant(scenario.meteo.percent);
    Html::Row weather{{tr("Meteo surcharge (%)"), surcharges.join(QStringLiteral("; "))}};
    if (scenario.usesEnvelope())
        weather = {{tr("Envelope of weather years"), weatherYearsOf(scenario)}};
    const QString studyArea = QStringLiteral("x %1 – %2, y %3 – %4 (%5)")
                                  .arg(asText(area.west), asText(area.east), asText(area.south), asText(area.north),
                                       loaded.workingCrs.crs.authid());
    constexpr double usualCellSize = 25; // metres
    html.table({}, {{{tr("Parameter set"), sourceOfParameters(scenario.parameters)}, isChanged},
                    {{tr("Airport class"), nameOfClass(scenario.atFiveAirports)}},
                    {{tr("Scenario"), scenarioName}, loaded.growth != 1},
                    weather,
                    {{tr("Study area"), studyArea}},
                    {{tr("Cell size (m)"), significant(grid.cellSize)}, grid.cellSize != usualCellSize},
                    {{tr("TRG (tonnes per year)"), fixed(riskWeightTable(scenario).front().sums.riskWeight, 6)}}});
}

/// Adds the area of each contour, and its split over the runway ends. `shares` has an entry for each contour.
void addContours(Html &html, const Scenario &scenario, const std::vector<Contour> &contours,
                 const std::vector<std::vector<EndShare>> &shares) {
    html.heading(tr("Risk contours"));
    html.paragraph(tr("Each cell counts for the runway end that adds the most risk to it. The reach is the greatest "
                      "straight distance from that end."));
    std::vector<Html::Row> rows;
    for (std::size_t index = 0; index < contours.size(); ++index) {
        rows.push_back(
            {{levelLabel(contours[index].level), tr("Total"), fixed(contours[index].area() / 1e6, 4), {}}, true});
        for (std::size_t end = 0; end < shares[index].size(); ++end)
            if (const EndShare &share = shares[index][end]; share.area > 0)
                rows.push_back(
                    {{{}, asText(scenario.places[end].name), fixed(share.area / 1e6, 4), fixed(share.reach, 0)}});
    }
    html.table({tr("Risk level (per year)"), tr("Runway end or helipad"), tr("Area (km²)"), tr("Reach (m)")}, rows, 2);
}

void addRiskWeight(Html &html, const Scenario &scenario) {
    html.heading(tr("Total risk weight"));
    const std::map<std::string, QString> scopes{{"total", tr("Total")},
                                                {"runway", tr("Runway direction or helipad")},
                                                {"phase", tr("Phase")},
                                                {"category", tr("Category")}};
    std::vector<Html::Row> rows;
    std::string previous;
    for (const RiskWeightRow &row : riskWeightTable(scenario)) {
        const std::string scope = row.scope;
        QString name;
        if (scope == "phase")
            name = labelOf(row.name == "takeoff" ? Phase::Takeoff : Phase::Landing);
        else if (scope != "total")
            name = asText(row.name);
        rows.push_back({{scope == previous ? QString() : scopes.at(scope), name, fixed(row.sums.movements, 1),
                         fixed(row.sums.accidents, 6), fixed(row.sums.riskWeight, 6)},
                        scope == "total"});
        previous = scope;
    }
    html.table({tr("Scope"), tr("Name"), tr("Movements per year"), tr("Expected accidents per year"),
                tr("TRG (tonnes per year)")},
               rows, 2);
}

/// Adds the coordinates of each runway's ends and thresholds, and of each helipad.
void addPlaces(Html &html, const LoadedScenario &loaded) {
    html.heading(tr("Runways and helipads"));
    html.paragraph(tr("The coordinates are in metres, in %1. A runway direction begins at its end, and its landings "
                      "begin at the threshold.",
                      nameOfCrs(loaded.workingCrs.crs)));
    const auto metres = [](double value) { return fixed(value, 2).remove(QLocale(language()).groupSeparator()); };
    std::vector<Html::Row> rows;
    for (const Place &place : loaded.scenario.places) {
        QStringList cells{asText(place.name), metres(place.nearEnd.x), metres(place.nearEnd.y)};
        if (place.isHelipad) {
            cells << QStringLiteral("–") << QStringLiteral("–") << QStringLiteral("–");
        } else {
            const Point threshold = place.nearEnd + place.displacement * place.heading();
            cells << metres(threshold.x) << metres(threshold.y) << metres(place.displacement);
        }
        rows.push_back({cells});
    }
    html.table({tr("Name"), tr("End or helipad, x"), tr("End or helipad, y"), tr("Threshold, x"), tr("Threshold, y"),
                tr("Displaced by (m)")},
               rows, 1);
}

void addTraffic(Html &html, const Scenario &scenario) {
    html.heading(tr("Traffic by runway, route and category"));
    std::map<std::tuple<int, Phase, int, int>, TrafficSums> byRoute;
    for (const Traffic &row : scenario.traffic)
        byRoute[{row.place, row.phase, row.route, row.category}].add(scenario, row);
    std::vector<Html::Row> rows;
    rows.reserve(byRoute.size());
    for (const auto &[key, sums] : byRoute) {
        const auto [place, phase, route, category] = key;
        rows.push_back({{asText(scenario.places[place].name), labelOf(phase),
                         route < 0 ? QStringLiteral("–") : asText(scenario.routes[route].name),
                         asText(scenario.parameters.categories[category].name), fixed(sums.movements, 1),
                         sums.movements > 0 ? fixed(sums.tonnesMoved / sums.movements, 1) : QString()}});
    }
    html.table({tr("Runway direction or helipad"), tr("Phase"), tr("Route"), tr("Category"), tr("Movements per year"),
                tr("Mean MTOW (t)")},
               rows, 4);
}

/// Adds a table of shares as the user gave it, with only the columns that have values.
void addShares(Html &html, const InputTable &declared, const std::optional<Table> &table) {
    if (!table)
        return;
    Findings saidBefore;
    const std::vector<Row> given = table->rows(saidBefore);
    std::vector<InputColumn> columns = declared.ownColumns();
    const auto isShare = [](const InputColumn &column) { return column.field == &fields::share; };
    std::stable_partition(columns.begin(), columns.end(), std::not_fn(isShare));
    QStringList headers;
    std::vector<Html::Row> rows(given.size());
    for (const InputColumn &column : columns) {
        const auto isFilled = [&column](const Row &row) { return row.has(*column.field); };
        if (column.field == &fields::shareSource || std::none_of(given.begin(), given.end(), isFilled))
            continue;
        headers << column.label;
        for (std::size_t index = 0; index < given.size(); ++index)
            rows[index].cells << (isShare(column) ? significant(given[index].number(fields::share).value_or(0))
                                                  : given[index].text(*column.field));
    }
    html.heading(tr("%1, as given", declared.title));
    html.table(headers, rows, static_cast<int>(headers.size()) - 1);
}

void addAccounts(Html &html, const Findings &findings) {
    html.heading(tr("Rows used and left out"));
    std::vector<Html::Row> rows;
    for (const Account &account : findings.accounts()) {
        const auto carried = [&account](const RowTally &tally) {
            return account.unit.isEmpty() ? QString() : fixed(tally.amount, 0) + ' ' + account.unit;
        };
        rows.push_back({{account.title(), tr("used"), {}, fixed(account.used.rows, 0), carried(account.used)}});
        for (const LeftOut &part : account.leftOut)
            rows.push_back({{{},
                             tr("left out: those %1", part.reason),
                             part.rowsInWords(),
                             fixed(part.tally.rows, 0),
                             part.isData ? carried(part.tally) : QString()}});
    }
    html.table({tr("Input"), tr("Its rows"), tr("Which"), tr("Number"), tr("They carry")}, rows, 3);
}

void addFindings(Html &html, const Findings &findings) {
    html.heading(tr("Warnings"));
    const std::vector<WarningGroup> warnings = warningGroupsOf(findings);
    if (warnings.empty())
        html.paragraph(tr("None."));
    for (const WarningGroup &group : warnings) {
        html.paragraph(group.lead());
        if (group.cases.size() > 1)
            html.list(group.otherCases());
    }
    html.heading(tr("Notes"));
    if (findings.count(Severity::Note) == 0)
        html.paragraph(tr("None."));
    else
        html.list(findings.described(Severity::Note));
}

/// Adds what is needed to repeat the run: the versions, the checksums of the inputs, and the Readings.
void addProvenance(Html &html, const LoadedScenario &loaded, Checksums checksums) {
    html.heading(tr("Version and input checksums"));
    std::vector<Html::Row> rows{{{QStringLiteral("Airport Risk"), QStringLiteral(AIRPORTRISK_VERSION)}},
                                {{QStringLiteral("QGIS"), Qgis::version()}},
                                {{tr("Calculated on"), QDateTime::currentDateTimeUtc().toString(Qt::ISODate)}}};
    for (const Table *table : loaded.tables.given())
        checksums[table->label()] = table->sheet().checksum();
    for (const auto &[label, checksum] : checksums)
        rows.push_back({{label, QString::fromLatin1(checksum.toHex())}});
    rows.push_back({{tr("All that decides the individual risk"), loaded.checksum()}});
    html.paragraph(tr("The checksums are SHA-256 of the cells and geometries as read, not of the files. The rasters "
                      "record the last one."));
    html.table({}, rows);

    html.heading(tr("Readings"));
    html.paragraph(tr("Where the regulation is silent or misprinted, this program reads it as follows."));
    rows.clear();
    for (const auto &[clause, text] : readings())
        rows.push_back({{clause, text}});
    html.table({}, rows);
}

} // namespace

QString disclaimer() {
    return tr("Calculated by annex 2 of the Regeling burgerluchthavens, with an independent implementation "
              "that has not been compared with GEVERS, the official program.");
}

void addAudit(Html &html, const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
              const Progress &progress, const Checksums &others, const MapBackground &background) {
    const EndOwnership ends(loaded.scenario, riskModelOf(loaded.scenario, result.grids.risk.cellSize),
                            result.grids.risk.window, progress, result.contours);
    std::vector<std::vector<EndShare>> shares;
    shares.reserve(result.contours.size());
    for (const Contour &contour : result.contours)
        shares.push_back(ends.split(contour.polygons));
    html.picture(reportMap(loaded.scenario, result.contours, result.grids.risk.box(), background), tr("Risk contours"));
    html.heading(tr("Settings"));
    addSettings(html, loaded, result.grids.risk);
    addContours(html, loaded.scenario, result.contours, shares);
    addRiskWeight(html, loaded.scenario);
    addPlaces(html, loaded);
    addTraffic(html, loaded.scenario);
    addShares(html, runwayUseTable(), loaded.tables.runwayUse);
    addShares(html, routeUseTable(), loaded.tables.routeUse);
    addAccounts(html, findings);
    addFindings(html, findings);
    addProvenance(html, loaded, others);
    addParameterTables(html, loaded.scenario.parameters);
}

QByteArray riskReport(const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
                      const Progress &progress) {
    Html html;
    html.paragraph(disclaimer() + ' ' + sourceOfParameters(loaded.scenario.parameters));
    addConclusions(html, loaded, result.contours, findings);
    addAudit(html, loaded, result, findings, progress);
    return html.page(loaded.airportScenario().heading(tr("Individual risk")));
}

} // namespace airportrisk
