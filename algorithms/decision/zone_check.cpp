#include "algorithms/decision/zone_check.h"

#include "algorithms/decision/zone_changes.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/contour_layer.h"

namespace airportrisk {
namespace {

/// In m². So much may lie outside merely because the zones were stored with rounded coordinates.
constexpr double negligibleExceedance = 1;

/// Reads from CUTS, by level, the pieces that stylising removed from the zones.
std::map<double, Shape> readCutsOf(Run &run, const Decree &decree, const WorkingCrs &workingCrs) {
    Table table = run.table(param::cuts, zoneChangeTable().schema());
    narrowToAirport(table, decree.airport, run.findings);
    std::map<double, Shape> cuts = readCuts(table, workingCrs, run.findings);
    // Cuts lie outside the zones that they were made with, but for slivers along the shared edges.
    constexpr double sliverArea = 1;     // m²
    constexpr double sliverShare = 0.01; // of the cuts
    for (const Contour &zone : decree.zones) {
        const double overlap = (cuts[zone.level] & Shape(zone.polygons)).area();
        if (overlap > sliverArea + sliverShare * cuts[zone.level].area())
            table.report(run.findings, Severity::Warning,
                         tr("%1 m² of its cuts lie inside the %2 zone. Check that they were made together.",
                            std::round(overlap), zone.level));
    }
    return cuts;
}

/// Goes through the levels, and collects what stands in the way of a pass.
class DecreeChecker {
public:
    DecreeChecker(const RiskRaster &risk, const Decree &decree, Findings &findings, const Progress &progress)
        : mRisk(risk), mDecree(decree), mFindings(findings), mProgress(progress),
          mHasSurcharge(risk.tags.value(tags::content) == QLatin1String("risk_meteo")),
          mHasLegalLevel(decree.hasLevel(demolitionLevel) || decree.hasLevel(restrictionLevel)) {}

    ZoneCheck check() {
        for (const Contour &zone : mDecree.zones)
            checkLevel(zone);
        for (const double level : {demolitionLevel, restrictionLevel})
            if (!mDecree.hasLevel(level))
                checkMissingLevel(level);
        if (mExceedances.isEmpty() && mIsCutOff)
            fail(tr("%1: it holds only a part of the contours, so it cannot show that they stay within the zones. "
                    "Calculate it without EXTENT, and do not clip it.",
                    mRisk.label));
        if (mRisk.cellsWithoutData > 0)
            mDoubts << tr("The raster has cells without data, whose risk is not known.");
        if (mExceedances.isEmpty() && mRisk.tags.contains(tags::underAYear)) {
            mDoubts << tr("The raster was calculated from the traffic of only a part of a year.");
            mFindings.warn(mDoubts.back(), Gravity::RowsInDoubt);
        }
        if (mDecree.joinsScenarios)
            mDoubts << tr("ZONE holds the zones of several scenarios.");
        conclude();
        return mCheck;
    }

private:
    Contour contourAt(double level) const {
        return contoursOfRasters(mRisk, {}, {level}, mFindings, mProgress.silent()).front();
    }

    void checkLevel(const Contour &zone) {
        const bool decides = isLegalLevel(zone.level) || !mHasLegalLevel;
        if (!decides)
            mFindings.note(tr("The level %1 is no restriction zone, and has no say in the verdict.", zone.level));
        if (takesMeteoSurcharge(zone.level) && !mHasSurcharge)
            mFindings.note(tr("The %1 contour is held against its zone without the meteo surcharge, as the "
                              "five-yearly evaluation prescribes (2.7).",
                              zone.level));
        const Contour contour = contourAt(zone.level);
        if (decides)
            checkCoverage(contour, zone);
        const Exceedance found = exceedanceOf(contour, zone, mDecree.cutsAt(zone.level));
        const bool isExceeded = found.outside.area() > negligibleExceedance;
        mCheck.levels.push_back({contour, zone.area(), found, isExceeded});
        if (found.inCuts > negligibleExceedance)
            mFindings.note(tr("%1 m² of the %2 contour lies in the cuts, and is no exceedance.",
                              std::round(found.inCuts), zone.level));
        if (!isExceeded)
            return;
        if (decides)
            mCheck.liesOutside = true;
        if (mayLieInMissingZone(found.outside, zone)) {
            mDoubts << tr("The %1 contour lies in a hole of its zone, where the missing 1e-5 zone may be.", zone.level);
            return;
        }
        const QString exceedance =
            tr("%1 m² of the %2 contour lies outside its zone.", std::round(found.outside.area()), zone.level);
        mFindings.warn(exceedance + adviceOn(found));
        if (decides)
            mExceedances << exceedance;
    }

    /// Tells whether all that lies outside the 1e-6 zone is in its holes, while the 1e-5 zone is not given.
    bool mayLieInMissingZone(const Contour &outside, const Contour &zone) const {
        return zone.level == restrictionLevel && !mDecree.hasLevel(demolitionLevel) &&
               partOutside(outside, withoutHoles(zone)).area() <= negligibleExceedance;
    }

    /// Returns what may explain an exceedance, with a space before each sentence.
    QString adviceOn(const Exceedance &found) const {
        QString text;
        if (!mDecree.hasCuts)
            text += ' ' + tr("Of that, %1 m² is narrower than 60 m, as tails are. If the zone was stylised, give its "
                             "CUTS, so that what was cut by law does not count.",
                             std::round(found.narrowPart));
        if (found.isThin)
            text += ' ' + tr("It is nowhere 30 cm wide: check that the zone was not stored with rounded coordinates.");
        return text;
    }

    /// A level without a zone only passes if there is nothing to hold against one.
    void checkMissingLevel(double level) {
        Findings unheard; // the levels that have a zone already warn of the raster
        const Contour contour = contoursOfRasters(mRisk, {}, {level}, unheard, mProgress.silent()).front();
        if (exceedingPartOf(contour, mDecree.zoneAt(level), mDecree.cutsAt(level)).area() <= negligibleExceedance) {
            mFindings.note(tr("ZONE has no level %1, and this risk needs none.", level));
            return;
        }
        const QString doubt = tr("ZONE has no level %1, so that contour could not be checked.", level);
        mFindings.warn(doubt + ' ' + tr("If the zones come as a file each, join them with 'Merge vector layers'."));
        mDoubts << doubt;
        if (mHasLegalLevel)
            mCheck.missingLevels.push_back(level);
    }

    /// Looks whether the raster holds all of the contour, since a part beyond its edge may lie outside the zone.
    void checkCoverage(const Contour &contour, const Contour &zone) {
        const Box inner = mRisk.grid.box().expandedBy(-mRisk.grid.cellSize);
        const std::optional<Box> reach = mRisk.reach();
        if (!inner.contains(contour.box()) || (reach && !inner.contains(*reach))) {
            mIsCutOff = true;
        } else if (!reach && !mRisk.grid.box().contains(zone.box())) {
            mFindings.add(
                {Severity::Warning,
                 tr("it does not cover the whole %1 zone, and no risk is assumed beyond its edge.", zone.level),
                 mRisk.label});
            mDoubts << tr("The raster does not cover the whole %1 zone.", zone.level);
        }
    }

    void conclude() {
        if (!mExceedances.isEmpty() && isEnvelope(mRisk.tags)) {
            mCheck.grounds = tr("The raster is an envelope of weather years, which may be all that exceeds the zones.");
        } else if (!mExceedances.isEmpty() && mHasSurcharge) {
            mCheck.grounds = tr("The raster includes the meteo surcharge, which may be all that exceeds the zones.");
        } else if (!mExceedances.isEmpty() && mRisk.tags.contains(tags::overAYear)) {
            mCheck.grounds = tr("The raster was calculated from the sum of several years or scenarios.");
        } else if (!mExceedances.isEmpty()) {
            mCheck.verdict = Verdict::Exceeded;
            mCheck.grounds = mExceedances.join(' ');
        } else if (!mDoubts.isEmpty()) {
            mCheck.grounds = mDoubts.join(' ');
        } else {
            mCheck.verdict = Verdict::Within;
            mCheck.grounds = tr("The contours of 1e-5 and 1e-6 stay within the zones.");
        }
    }

    const RiskRaster &mRisk;
    const Decree &mDecree;
    Findings &mFindings;
    const Progress &mProgress;
    bool mHasSurcharge;
    bool mHasLegalLevel; ///< without one, the other levels decide
    bool mIsCutOff = false;
    QStringList mExceedances;
    QStringList mDoubts; ///< why no pass can be given
    ZoneCheck mCheck;
};

} // namespace

bool Decree::hasLevel(double level) const {
    return std::any_of(zones.begin(), zones.end(), [level](const Contour &zone) { return zone.level == level; });
}

Shape Decree::cutsAt(double level) const {
    const auto found = cuts.find(level);
    return found != cuts.end() ? found->second : Shape();
}

Contour Decree::zoneAt(double level) const {
    Contour found{level, Allowance::None, {}, {}};
    for (const Contour &zone : zones)
        if (zone.level >= level)
            found.polygons = zone.polygons;
    return found;
}

Decree readDecree(Run &run, const QString &airport, const WorkingCrs &workingCrs) {
    Table table = run.table(param::zone, contourTable().schema());
    QString wanted = run.text(param::airport);
    if (!run.has(param::airport) && airportsOf(table).size() > 1)
        wanted = airport;
    Decree decree;
    decree.airport = narrowToAirport(table, wanted, run.findings);
    decree.joinsScenarios = namesIn(table, fields::scenario).size() > 1;
    narrowResultToScenario(table, {}, run.findings);
    const std::vector<Contour> drawn = readContours(table, workingCrs, run.findings);
    decree.zones = nestedZones(drawn);
    for (std::size_t index = 0; index < drawn.size(); ++index)
        if (const double more = decree.zones[index].area() - drawn[index].area(); more > negligibleExceedance)
            table.report(run.findings, Severity::Note,
                         tr("its %1 zone leaves out %2 m² of a stricter zone, which counts as part of it.",
                            drawn[index].level, std::round(more)));
    decree.hasCuts = run.has(param::cuts);
    if (decree.hasCuts)
        decree.cuts = readCutsOf(run, decree, workingCrs);
    return decree;
}

ZoneCheck checkAgainstDecree(const RiskRaster &risk, const Decree &decree, Findings &findings,
                             const Progress &progress) {
    return DecreeChecker(risk, decree, findings, progress).check();
}

std::vector<Contour> partsBeyondDecree(const Grid &risk, const Decree &decree) {
    std::vector<Contour> parts;
    for (const Contour &contour : traceContours(risk, nullptr, {demolitionLevel, restrictionLevel})) {
        const Shape outside = exceedingPartOf(contour, decree.zoneAt(contour.level), decree.cutsAt(contour.level));
        if (outside.area() > negligibleExceedance)
            parts.push_back({contour.level, Allowance::None, {}, outside.polygons()});
    }
    return parts;
}

} // namespace airportrisk
