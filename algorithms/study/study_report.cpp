#include "algorithms/study/study_report.h"

#include "algorithms/decision/building_results.h"
#include "algorithms/decision/zone_changes.h"
#include "algorithms/layers/styles/level_legend.h"
#include "algorithms/presentation/allowance.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/presentation/report.h"
#include "algorithms/presentation/report_map.h"
#include "algorithms/presentation/sources.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/shared/area_units.h"
#include "algorithms/study/address_annex.h"
#include "algorithms/study/background.h"
#include "algorithms/study/example_airport.h"
#include "algorithms/study/motivation.h"
#include "algorithms/tables/findings/warning_groups.h"
#include "engine/scenario/risk_weight.h"

namespace airportrisk {

namespace {

QString hectares(double squareMetres) {
    return fixed(inHectares(squareMetres), 2);
}

/// Writes a change such as "+3.5 %", or a dash if there was nothing before.
QString signedPercent(double now, double before) {
    if (!(before > 0))
        return QStringLiteral("–");
    const QString sign = asText(now >= before ? "+" : "−");
    return sign + fixed(100 * std::abs(now / before - 1), 1) + QStringLiteral(" %");
}

TrafficSums totalOf(const StudiedScenario &scenario) {
    return riskWeightTable(scenario.loaded.scenario).front().sums;
}

QString nameOfReference(const StudyResults &study) {
    return (tr("Reference") + ' ' + (study.reference ? study.reference->loaded.scenarioName : QString())).trimmed();
}

QString standingOfZones(const StudyResults &study) {
    if (study.zonesAreGiven)
        return tr("The zones were given, and were not drawn by this program.");
    return tr("The zones are a proposal: the competent authority draws the final line.");
}

void addFrontPage(Html &html, const StudyResults &study, const MapBackground &background, const Findings &findings) {
    const LoadedScenario &loaded = study.actual.loaded;
    std::vector<Html::Row> rows;
    for (const auto &[label, text] :
         {std::pair(tr("Client"), study.texts.client), std::pair(tr("Author"), study.texts.author),
          std::pair(tr("Date"), longDate(QDate::currentDate()))})
        if (!text.isEmpty())
            rows.push_back({{label, text}});
    html.table({}, rows);
    if (isExampleAirport(loaded.scenario))
        html.reminder(exampleIsInvented());
    html.paragraph(
        tr("A risk of 10⁻⁵ means that someone who is always at one place has a chance of 1 in 100,000 a year "
           "of being killed there by an aircraft accident, and 10⁻⁶ means 1 in a million.") +
        ' ' + standingOfZones(study));
    html.paragraph(namesOfLaws() + ' ' + sourceOfParameters(loaded.scenario.parameters) + ' ' +
                   tr("This program is not GEVERS, the official one, and has not been compared with it."));
    html.heading(tr("Conclusions"));
    html.list(conclusionsOf(study));
    if (const int warnings = countWarnings(findings); warnings == 1)
        html.reminder(tr("Read the warning in the annex before using these figures."));
    else if (warnings > 1)
        html.reminder(tr("Read the %1 warnings in the annex before using these figures.", warnings));
    std::vector<Point> homes;
    if (study.buildings)
        for (const AssessedObject &one : study.buildings->listed)
            if (one.zone != Zone::Outside && one.dwellings > 0)
                homes.push_back(one.object->footprint.box().centre());
    html.picture(
        reportMap(loaded.scenario, study.actual.zones(), study.actual.risk.grids.risk.box(), background, homes),
        tr("Zones"));
}

void addAreas(Html &html, const StudiedScenario &scenario) {
    html.heading(tr("Areas"));
    html.paragraph(tr("A contour is the line at which the calculated risk has its level. A zone is the area that a "
                      "decree draws along it. Each area includes what lies inside it, the airport too."));
    std::vector<Html::Row> rows;
    for (const Contour &contour : scenario.risk.contours) {
        const auto zone = std::find_if(scenario.stylized.begin(), scenario.stylized.end(),
                                       [&contour](const StylizedZone &one) { return one.zone.level == contour.level; });
        const bool isZone = zone != scenario.stylized.end();
        rows.push_back({{isZone ? zoneLabel(contour.level) : tr("%1 per year", levelLabel(contour.level)),
                         inWords(contour.allowance), hectares(contour.area()),
                         isZone ? hectares(zone->zone.area()) : QStringLiteral("–")}});
    }
    html.table({tr("Level"), {}, tr("Contour (ha)"), tr("Zone (ha)")}, rows, 2);
}

void addBuildings(Html &html, const BuildingAssessment &assessment, const QDate &date) {
    html.heading(tr("Buildings and dwellings"));
    html.paragraph(
        tr("As on %1. A building counts in the highest zone that it touches, with all its dwellings.", longDate(date)) +
        ' ' + tr("The classes are those of article 1 of the Besluit burgerluchthavens."));
    std::vector<Html::Row> rows;
    for (const Zone zone : {Zone::Demolition, Zone::Restriction}) {
        QString name = zone == Zone::Demolition ? tr("Inside 10⁻⁵ (art. 10)") : tr("From 10⁻⁵ to 10⁻⁶ (art. 11)");
        for (const BuildingClass use : allBuildingClasses) {
            const BuildingCounts counts = assessment.of(zone, use);
            if (use == BuildingClass::Unknown && counts.standing.buildings + counts.planned.buildings == 0)
                continue;
            const auto dwellings = [&](const Tally &tally) {
                return use == BuildingClass::Dwelling && assessment.knowsUses ? fixed(tally.dwellings, 0) : QString();
            };
            rows.push_back({{name, labelOf(use), fixed(counts.standing.buildings, 0), dwellings(counts.standing),
                             fixed(counts.planned.buildings, 0), dwellings(counts.planned)}});
            name.clear(); // only a zone's first row names it
        }
    }
    html.table({tr("Zone"), tr("Class (art. 1)"), tr("Buildings"), tr("Dwellings"), tr("Planned buildings"),
                tr("Planned dwellings")},
               rows, 2);
    html.paragraph(
        tr("Under article 10, dwellings and vulnerable buildings lose their function and nothing new is built. Under "
           "article 11, new building other than a company dwelling needs a declaration of no objection."));
    html.paragraph(limitsOfBuildingData());
}

void addRiskWeight(Html &html, const StudiedScenario &scenario) {
    html.heading(tr("Total risk weight"));
    html.paragraph(tr("The TRG is the sum, over all movements, of the chance of an accident times the maximum take-off "
                      "weight. It has no meteo surcharge."));
    std::vector<Html::Row> rows;
    for (const RiskWeightRow &row : riskWeightTable(scenario.loaded.scenario))
        if (const std::string scope = row.scope; scope == "total" || scope == "category")
            rows.push_back({{scope == "total" ? tr("Total") : asText(row.name), fixed(row.sums.movements, 0),
                             fixed(row.sums.riskWeight, 4)}});
    html.table({tr("Category"), tr("Movements per year"), tr("TRG (tonnes per year)")}, rows, 1);
}

void addComparison(Html &html, const StudyResults &study, const StudiedScenario &reference) {
    html.heading(tr("Comparison"));
    std::vector<Html::Row> rows;
    const auto add = [&rows](const QString &what, double now, double before, int decimals) {
        rows.push_back({{what, fixed(now, decimals), fixed(before, decimals), signedPercent(now, before)}});
    };
    add(tr("Movements per year"), totalOf(study.actual).movements, totalOf(reference).movements, 0);
    add(tr("TRG (tonnes per year)"), totalOf(study.actual).riskWeight, totalOf(reference).riskWeight, 4);
    for (std::size_t index = 0; index < reference.stylized.size(); ++index) {
        const Contour &zone = study.actual.stylized[index].zone;
        add(zoneLabel(zone.level) + QStringLiteral(", ha"), inHectares(zone.area()),
            inHectares(reference.stylized[index].zone.area()), 2);
        if (const Zone which = takesMeteoSurcharge(zone.level) ? Zone::Demolition : Zone::Restriction;
            study.buildings && study.buildings->knowsUses && !study.hasDecree)
            add(tr("Dwellings inside %1", levelLabel(zone.level)), study.buildings->inside(which).dwellings,
                study.buildings->inside(which, &BuildingCounts::before).dwellings, 0);
    }
    if (study.societal && study.societal->reference)
        rows.push_back(
            {{tr("Expected deaths per year"), significant(study.societal->risk.expectedDeaths),
              significant(study.societal->reference->expectedDeaths),
              signedPercent(study.societal->risk.expectedDeaths, study.societal->reference->expectedDeaths)}});
    const QString name = study.actual.loaded.scenarioName.isEmpty() ? tr("Scenario") : study.actual.loaded.scenarioName;
    html.table({{}, name, nameOfReference(study), tr("Change")}, rows, 1);
    rows.clear();
    for (const AreaChange &change : study.changes)
        rows.push_back({{levelLabel(change.gained.level), hectares(change.area), hectares(change.referenceArea),
                         hectares(change.gained.area()), hectares(change.lost.area())}});
    html.table({tr("Contour (ha)"), name, nameOfReference(study), tr("Gained"), tr("Lost")}, rows, 1);
}

void addSocietalRisk(Html &html, const FnCurves &curves) {
    html.heading(tr("Societal risk"));
    html.picture(drawPlots({fnPlot(curves)}, 1, PictureFormat::Svg), tr("FN plot"), 0.7);
    html.paragraph(tr("The curve gives how often an accident kills n or more people on the ground. The law sets no "
                      "limit on it for airports."));
    if (curves.peopleAreEstimated)
        html.paragraph(caveatOnEstimatedPeople());
}

struct DwellingRange {
    int certain = 0;  ///< inside in all variants
    int possible = 0; ///< inside in at least one
};

/// Counts the standing dwellings inside the contour of a zone's level, over all variants.
DwellingRange dwellingsInVariants(const BuildingStock &stock, const std::vector<BuildingAssessment> &variants,
                                  Zone zone) {
    DwellingRange dwellings;
    for (std::size_t index = 0; index < stock.objects.size(); ++index) {
        const auto isInside = [&](const BuildingAssessment &variant) { return variant.zones[index] >= zone; };
        const BuildingObject &object = stock.objects[index];
        if (object.isPlanned)
            continue;
        if (std::all_of(variants.begin(), variants.end(), isInside))
            dwellings.certain += object.dwellings;
        if (std::any_of(variants.begin(), variants.end(), isInside))
            dwellings.possible += object.dwellings;
    }
    return dwellings;
}

/// Adds the chapter on the variants. Its levels are 1e-5, at index 0, and 1e-6.
void addSensitivity(Html &html, const StudyResults &study, const Sensitivity &sensitivity,
                    const MapBackground &background) {
    const std::vector<BuildingAssessment> &buildings = study.inVariants;
    html.part(tr("Sensitivity"));
    html.paragraph(whatARangeIs());
    html.list({rangeInWords(sensitivity, 0), rangeInWords(sensitivity, 1)});
    QStringList headers{tr("Variant"), tr("%1 contour (ha)", levelLabel(demolitionLevel)),
                        tr("%1 contour (ha)", levelLabel(restrictionLevel))};
    if (!buildings.empty())
        headers << tr("Dwellings inside %1", levelLabel(demolitionLevel))
                << tr("Dwellings inside %1", levelLabel(restrictionLevel));
    std::vector<Html::Row> rows;
    for (std::size_t variant = 0; variant < sensitivity.variants.size(); ++variant) {
        rows.push_back({{sensitivity.variants[variant].label, hectares(sensitivity.area(variant, 0)),
                         hectares(sensitivity.area(variant, 1))}});
        if (!buildings.empty())
            rows.back().cells << fixed(buildings[variant].inside(Zone::Demolition).dwellings, 0)
                              << fixed(buildings[variant].inside(Zone::Restriction).dwellings, 0);
    }
    const auto addSummary = [&](const QString &label, const Contour &inner, const Contour &outer, int innerDwellings,
                                int outerDwellings) {
        QStringList cells{label, hectares(inner.area()), hectares(outer.area())};
        if (!buildings.empty())
            cells << fixed(innerDwellings, 0) << fixed(outerDwellings, 0);
        rows.push_back({cells, true});
    };
    const auto dwellingsIn = [&](Zone zone) {
        return study.stock && !buildings.empty() ? dwellingsInVariants(*study.stock, buildings, zone) : DwellingRange();
    };
    const auto dwellingsInZone = [&study](Zone zone) {
        return study.buildings ? study.buildings->inside(zone).dwellings : 0;
    };
    const DwellingRange inner = dwellingsIn(Zone::Demolition);
    const DwellingRange outer = dwellingsIn(Zone::Restriction);
    addSummary(tr("Inside in all variants"), sensitivity.bands[0].certain, sensitivity.bands[1].certain, inner.certain,
               outer.certain);
    addSummary(tr("Inside in at least one"), sensitivity.bands[0].possible, sensitivity.bands[1].possible,
               inner.possible, outer.possible);
    addSummary(study.zonesAreGiven ? tr("The zones, as given") : tr("The zones, after stylising"),
               study.actual.stylized[0].zone, study.actual.stylized[1].zone, dwellingsInZone(Zone::Demolition),
               dwellingsInZone(Zone::Restriction));
    html.table(headers, rows, 1);
    html.picture(reportMap(study.actual.loaded.scenario, {sensitivity.bands[0].possible, sensitivity.bands[1].possible},
                           study.actual.risk.grids.risk.box(), background),
                 tr("Inside in at least one"), 0.9);
    html.paragraph(tr("The map shows all that is inside in at least one variant. The layer bands in results.gpkg has "
                      "what is inside in all."));
    for (const Plot &plot : tornadoPlots(sensitivity))
        html.picture(drawPlots({plot}, 1, PictureFormat::Svg), plot.title, 0.55);
}

/// Adds a table of what stylising removed, added and kept, by zone and rule.
void addCuts(Html &html, const std::vector<StylizedZone> &zones) {
    html.heading(tr("Stylising"));
    html.paragraph(tr("The zones are a proposal by the rules of chapter 6 of annex 2 of the Regeling "
                      "burgerluchthavens, which leaves the final line to the "
                      "competent authority. The layer of pieces in results.gpkg shows each one."));
    std::vector<Html::Row> rows;
    for (const StylizedZone &zone : zones) {
        std::map<std::pair<ZoneChange::Kind, ZoneChange::Rule>, std::pair<int, double>> sums;
        for (const ZoneChange &change : zone.changes) {
            auto &[pieces, area] = sums[{change.kind, change.rule}];
            ++pieces;
            area += change.piece.area();
        }
        QString name = zoneLabel(zone.zone.level);
        const std::array kinds{tr("Removed"), tr("Added"), tr("Kept for a building")};
        for (const auto &[key, sum] : sums) {
            rows.push_back({{name, kinds[key.first], labelOf(key.second), fixed(sum.first, 0), fixed(sum.second, 0)}});
            name.clear(); // only a zone's first row names it
        }
    }
    if (rows.empty())
        html.paragraph(tr("None."));
    else
        html.table({tr("Zone"), tr("Change"), tr("Rule"), tr("Pieces"), tr("Area (m²)")}, rows, 3);
}

/// Adds a table of how far the zones that the user gave differ from the contours.
void addGivenZones(Html &html, const StudiedScenario &scenario) {
    html.heading(tr("The given zones and the contours"));
    html.paragraph(
        tr("The zones were given, so this study has not stylised the contours. Chapter 6 of annex 2 of the "
           "Regeling burgerluchthavens says how a zone may differ from its contour. These differ as follows."));
    const std::vector<Contour> contours = scenario.legalContours();
    std::vector<Html::Row> rows;
    rows.reserve(contours.size());
    for (std::size_t index = 0; index < contours.size(); ++index) {
        const Shape contour(contours[index].polygons);
        const Shape zone(scenario.stylized[index].zone.polygons);
        rows.push_back({{zoneLabel(contours[index].level), hectares(contour.area()), hectares((contour - zone).area()),
                         hectares((zone - contour).area()), hectares(zone.area())}});
    }
    html.table({tr("Zone"), tr("Contour (ha)"), tr("Left out of the zone (ha)"), tr("Added to the zone (ha)"),
                tr("Zone (ha)")},
               rows, 1);
}

QString conclusionOnZones(const Contour &inner, const Contour &outer) {
    if (outer.polygons.empty())
        return tr("The risk reaches 10⁻⁶ nowhere, so there are no zones.");
    if (inner.polygons.empty())
        return tr("The restriction zone (10⁻⁶) covers %1 ha. There is no demolition zone (10⁻⁵).",
                  hectares(outer.area()));
    return tr("The restriction zone (10⁻⁶) covers %1 ha, of which %2 ha is demolition zone (10⁻⁵).",
              hectares(outer.area()), hectares(inner.area()));
}

QString conclusionOnReference(const StudiedScenario &actual, const StudiedScenario &reference) {
    const QString name = reference.loaded.scenarioName.isEmpty() ? tr("the reference") : reference.loaded.scenarioName;
    return tr("%1: the demolition zone goes from %2 to %3 ha, the restriction zone changes by %4, and the total risk "
              "weight by %5.",
              tr("Against %1", name), hectares(reference.stylized.front().zone.area()),
              hectares(actual.stylized.front().zone.area()),
              signedPercent(actual.stylized.back().zone.area(), reference.stylized.back().zone.area()),
              signedPercent(totalOf(actual).riskWeight, totalOf(reference).riskWeight));
}

QString conclusionOnSocietalRisk(const SocietalRisk &risk) {
    constexpr double negligible = 1e-10; // per year; the sentence names it
    const double frequency = risk.frequency(10);
    if (frequency < negligible)
        return tr("An accident with ten or more deaths on the ground is rarer than 10⁻¹⁰ per year.");
    const double yearsInTwoDigits = QString::number(1 / frequency, 'e', 1).toDouble();
    return tr("An accident with ten or more deaths on the ground is expected once in %1 years.",
              fixed(yearsInTwoDigits, 0));
}

/// Says how many movements of the traffic table are counted, and why the others are not.
QString conclusionOnRows(const LoadedScenario &loaded) {
    constexpr int mostReasons = 4; // the annex has all
    const Account &account = loaded.trafficAccount;
    QStringList parts;
    for (const LeftOut &part : account.leftOut)
        if (part.tally.amount > 0)
            parts << tr("%1 in rows %2", fixed(part.tally.amount, 0), part.reason);
    if (parts.size() > mostReasons)
        parts = parts.mid(0, mostReasons) << tr("and others that the annex lists");
    const QString used = fixed(account.used.amount, 0);
    QString sentence = tr("All %1 movements in the traffic table are counted.", used);
    if (!parts.isEmpty())
        sentence = tr("Of the movements in the traffic table, %1 are counted and %2 are left out: %3.", used,
                      fixed(account.allLeftOut().amount, 0), parts.join(QStringLiteral("; ")));
    else if (account.allLeftOut().rows == 1)
        sentence = tr("%1 movements are counted. The annex lists the 1 other row of the traffic's source.", used);
    else if (account.allLeftOut().rows > 1)
        sentence = tr("%1 movements are counted. The annex lists the %2 other rows of the traffic's source.", used,
                      account.allLeftOut().rows);
    return loaded.growth == 1 ? sentence : sentence + ' ' + tr("All movements are multiplied by %1.", loaded.growth);
}

} // namespace

QString longDate(const QDate &date) {
    return QLocale(language()).toString(date, QStringLiteral("d MMMM yyyy"));
}

QStringList conclusionsOf(const StudyResults &study) {
    QStringList sentences{conclusionOnZones(study.actual.stylized.front().zone, study.actual.stylized.back().zone)};
    if (study.buildings)
        sentences << conclusionsOf(*study.buildings);
    else
        sentences << tr("No buildings were given, so no dwellings are counted.");
    const TrafficSums total = totalOf(study.actual);
    sentences << tr("The total risk weight is %1 tonnes per year, from %2 movements.", significant(total.riskWeight),
                    fixed(total.movements, 0));
    sentences << conclusionOnRows(study.actual.loaded);
    if (study.reference)
        sentences << conclusionOnReference(study.actual, *study.reference);
    if (study.sensitivity)
        sentences << rangeInWords(*study.sensitivity, 1) + ' ' + whatARangeIs();
    if (!study.article5.isEmpty())
        sentences << study.article5;
    if (study.societal)
        sentences << conclusionOnSocietalRisk(study.societal->risk);
    if (study.societal && study.societal->peopleAreEstimated)
        sentences.back() += ' ' + tr("That rests on an estimate of the people, from the buildings.");
    return sentences + study.moreConclusions;
}

QString noteOnMap(const StudyResults &study) {
    const Scenario &scenario = study.actual.loaded.scenario;
    QStringList sentences{standingOfZones(study),
                          tr("Their rules are in articles 10 and 11 of the Besluit burgerluchthavens."), disclaimer(),
                          sourceOfParameters(scenario.parameters)};
    if (isExampleAirport(scenario))
        sentences.prepend(exampleIsInvented());
    return sentences.join(' ');
}

Html studyReport(const StudyResults &study, const QByteArray &background, const Findings &findings,
                 const Progress &progress) {
    const MapBackground picture = readBackground(background);
    Html html;
    html.setRunningHead(namesOfLaws() + ' ' + sourceOfParameters(study.actual.loaded.scenario.parameters));
    addFrontPage(html, study, picture, findings);
    html.part(tr("Results"));
    html.paragraph(disclaimer());
    addAreas(html, study.actual);
    if (study.buildings)
        addBuildings(html, *study.buildings, study.buildingDate);
    addRiskWeight(html, study.actual);
    if (study.reference)
        addComparison(html, study, *study.reference);
    if (study.societal)
        addSocietalRisk(html, *study.societal);
    if (study.zonesAreGiven)
        addGivenZones(html, study.actual);
    else
        addCuts(html, study.actual.stylized);
    addMotivation(html, study);
    if (study.sensitivity)
        addSensitivity(html, study, *study.sensitivity, picture);
    if (study.addresses)
        addAddressAnnex(html, *study.addresses);
    html.part(tr("Annex: the calculation"));
    addAudit(html, study.actual.loaded, study.actual.risk, findings, progress, study.checksums, picture);
    return html;
}

} // namespace airportrisk
