#include "algorithms/risk/variants.h"

#include "algorithms/presentation/sources.h"
#include "engine/geometry/netherlands.h"
#include "engine/model/parameter_file.h"
#include "engine/risk/checks/alignment.h"

namespace airportrisk {

namespace param {
constexpr ParameterName varyReadings{"VARY_READINGS"};
constexpr ParameterName varyGrid{"VARY_GRID"};
constexpr ParameterName varySets{"VARY_SETS"};
constexpr ParameterName varyLethality{"VARY_LETHALITY"};
constexpr ParameterName varyTraffic{"VARY_TRAFFIC"};
} // namespace param

namespace {

/// Lethality is the share of the people in the area of an accident who are killed. This is its 95 % interval for heavy
/// aeroplanes in NLR-CR-2024-300.
constexpr double lowestLethality = 0.253;
constexpr double highestLethality = 0.296;

/// The widths that the regulation's texts of 2012 and 2015 give the block that stands in for a Dirac function, in
/// metres. It only occurs in the accident locations of light aircraft.
constexpr double diracWidthOf2012 = 25;
constexpr double diracWidthOf2015 = 100;

/// A Reading is a point that the regulation leaves open. This is one with two answers, of which a parameter set picks
/// one.
struct SwitchableReading {
    const char *key; ///< under `location` in a parameter file
    bool ParameterSet::*isOn;
    std::array<const char *, 2> values; ///< in a parameter file, for off and for on
    std::array<QString, 2> labels;      ///< in the same order
    bool matters;                       ///< whether this airport has traffic that it applies to
};

bool haveSameValues(const ParameterSet &one, const ParameterSet &other) {
    return std::equal(
        one.records.begin(), one.records.end(), other.records.begin(), other.records.end(),
        [](const ParameterRecord &a, const ParameterRecord &b) { return a.key == b.key && a.value == b.value; });
}

/// Collects the variants of one run, a group at a time, starting with the base.
class VariantMaker {
public:
    VariantMaker(Run &run, const InputTables &tables, const ScenarioSettings &settings, const LoadedScenario &base)
        : mRun(run), mTables(tables), mSettings(settings), mWorkingCrs(base.workingCrs), mBase(base.scenario),
          mReported(run.findings.all()) {
        add("base", "base", tr("As given"), {}, mBase);
    }

    /// Adds a variant for each Reading that matters, answered the other way, and one with all of those together.
    void addReadings() {
        ParameterSet allTurned = mSettings.parameters;
        QStringList allSettings;
        for (const SwitchableReading &reading : switchableReadings()) {
            if (!reading.matters) {
                mIrrelevant << asText(reading.key);
                continue;
            }
            const bool turnsOn = !(mSettings.parameters.*reading.isOn);
            const std::size_t other = turnsOn ? 1 : 0;
            ParameterSet turned = mSettings.parameters;
            turned.*reading.isOn = turnsOn;
            allTurned.*reading.isOn = turnsOn;
            allSettings << QStringLiteral("location/%1=%2").arg(asText(reading.key), asText(reading.values[other]));
            addReadAgain(asText(reading.key), "reading", reading.labels[other], allSettings.back(), turned);
        }
        if (flies(AircraftKind::Light)) {
            const double width =
                mSettings.parameters.diracWidth() == diracWidthOf2015 ? diracWidthOf2012 : diracWidthOf2015;
            allTurned.setDiracWidth(width);
            allSettings << QStringLiteral("location/dirac_width_m=%1").arg(width);
            Variant &variant = add(QStringLiteral("dirac_width"), "reading", tr("Dirac block of %1 m", width),
                                   allSettings.back(), mBase);
            variant.scenario.parameters.setDiracWidth(width);
        } else {
            mIrrelevant << QStringLiteral("dirac_width");
        }
        if (allSettings.size() > 1)
            addReadAgain(QStringLiteral("all_readings"), "reading", tr("All Readings the other way"),
                         asText(allSettings), allTurned);
    }

    /// Adds variants in which the airport lies a part of a cell further on the grid.
    void addOffsets() {
        for (std::size_t index = 0; index < ordinaryOffsets.size(); ++index) {
            const Point offset = mRun.number(param::cellSize) * ordinaryOffsets[index];
            Variant &variant =
                add(QStringLiteral("offset_%1").arg(index + 1), "grid", tr("Place on the grid %1", index + 1),
                    tr("all moved %1 m east and %2 m north", offset.x, offset.y), mBase);
            variant.offset = offset;
            variant.bar = tr("Place on the grid");
        }
    }

    /// Adds a variant for each other built-in parameter set that applies to this airport and its traffic.
    void addSets() {
        const std::optional<Point> degrees = mWorkingCrs.toDegrees(mBase.places.front().nearEnd);
        const bool hasAeroplanes = flies(AircraftKind::Heavy) || flies(AircraftKind::Light);
        const std::map<BuiltInSet, bool> applies{
            {BuiltInSet::Regulation2015, true},
            {BuiltInSet::Nlr2025, flies(AircraftKind::Heavy)},
            {BuiltInSet::Schiphol2014, hasAeroplanes && degrees && isAtSchiphol(*degrees)},
            {BuiltInSet::Regulation2012, flies(AircraftKind::Light)}};
        for (const BuiltInSet set : builtInSets) {
            if (set == mBase.parameters.builtIn)
                continue;
            const QString name = QStringLiteral("set_%1").arg(numberOf(set));
            if (!applies.at(set)) {
                mIrrelevant << name;
                continue;
            }
            const ParameterSet other = parametersOver(mRun, set);
            if (haveSameValues(other, mBase.parameters))
                leaveOut(name, tr("MODEL_FILE replaces every value in which that set differs."));
            else
                addReadAgain(name, "set", inUsersLanguage(asText(other.name)),
                             QStringLiteral("%1=%2").arg(asText(param::model)).arg(numberOf(set)), other);
        }
        if (mRun.has(param::modelFile))
            mRun.findings.note(tr("MODEL_FILE is laid over the other parameter sets too."));
    }

    /// Adds a variant for each end of the published interval of the lethality.
    void addLethalities() {
        if (!flies(AircraftKind::Heavy)) {
            mIrrelevant << QStringLiteral("lethality");
            return;
        }
        const auto isPublished = [](const Category &category) {
            return category.kind == AircraftKind::Heavy && category.lethality >= lowestLethality &&
                   category.lethality <= highestLethality;
        };
        const auto hasOwnLethality = [&](const Traffic &row) {
            return is(row, AircraftKind::Heavy) && !isPublished(mBase.categoryOf(row));
        };
        if (hasTraffic(hasOwnLethality)) {
            leaveOut(QStringLiteral("lethality"), tr("MODEL_FILE gives a lethality outside the published interval."));
            return;
        }
        for (const auto &[name, lethality] :
             {std::pair("lethality_low", lowestLethality), std::pair("lethality_high", highestLethality)}) {
            Variant &variant = add(asText(name), "lethality", tr("Lethality %1", lethality),
                                   tr("lethality=%1 in the heavy categories", asText(lethality)), mBase);
            variant.bar = tr("Lethality %1 to %2", lowestLethality, highestLethality);
            for (Category &category : variant.scenario.parameters.categories)
                if (isPublished(category))
                    category.lethality = lethality;
        }
    }

    /// Adds a variant with so much less traffic, and one with so much more.
    void addTraffic(double percent) {
        for (const int sign : {-1, 1}) {
            const double factor = 1 + sign * percent / 100;
            Variant &variant =
                add(asText(sign < 0 ? "traffic_down" : "traffic_up"), "traffic",
                    tr("Traffic %1 %", asText(sign < 0 ? "−" : "+") + withDecimalMark(asText(percent))),
                    QStringLiteral("%1=%2").arg(asText(param::growth), asText(mSettings.growth * factor)), mBase);
            variant.bar = tr("Traffic %1 %", asText("±") + asText(percent));
            for (Traffic &row : variant.scenario.traffic)
                row.movements *= factor;
        }
    }

    /// Hands over the variants. Fails if there is none but the base.
    std::vector<Variant> finish() {
        if (!mIrrelevant.isEmpty())
            mRun.findings.note(tr("Not varied, since they have no bearing on this airport: %1.", mIrrelevant));
        if (mVariants.size() == 1)
            fail(tr("No variant is left to run. Switch on a group that has a bearing on this airport."));
        return std::move(mVariants);
    }

private:
    bool is(const Traffic &row, AircraftKind kind) const { return mBase.categoryOf(row).kind == kind; }
    bool hasTraffic(const std::function<bool(const Traffic &)> &test) const {
        return std::any_of(mBase.traffic.begin(), mBase.traffic.end(),
                           [&test](const Traffic &row) { return row.movements > 0 && test(row); });
    }
    bool flies(AircraftKind kind) const {
        return hasTraffic([this, kind](const Traffic &row) { return is(row, kind); });
    }

    std::vector<SwitchableReading> switchableReadings() const {
        const auto isLandingHelicopter = [this](const Traffic &row) {
            return row.phase == Phase::Landing && is(row, AircraftKind::Helicopter);
        };
        return {{"takeoff_origin",
                 &ParameterSet::takeoffFromThreshold,
                 {"far_end", "threshold"},
                 {tr("Take-offs from the far end"), tr("Take-offs from the threshold")},
                 hasTraffic([this](const Traffic &row) {
                     return row.phase == Phase::Takeoff && !mBase.places[row.place].isHelipad;
                 })},
                {"projections",
                 &ParameterSet::countsNearestProjectionOnly,
                 {"sum", "nearest"},
                 {tr("All projections on a route"), tr("Nearest projection only")},
                 hasTraffic([this](const Traffic &row) {
                     return row.route >= 0 &&
                            (mBase.routes[row.route].path.size() > 1 || mBase.routes[row.route].path.front().isArc());
                 })},
                {"landing_sectors",
                 &ParameterSet::landingSectorsAreCourses,
                 {"bearing", "course"},
                 {tr("Landing sectors as bearings"), tr("Landing sectors as courses")},
                 hasTraffic(isLandingHelicopter)},
                {"helicopter_origin",
                 &ParameterSet::helicoptersLandAtThreshold,
                 {"runway_end", "threshold"},
                 {tr("Helicopters land at the runway end"), tr("Helicopters land at the threshold")},
                 hasTraffic([&](const Traffic &row) {
                     return isLandingHelicopter(row) && mBase.places[row.place].displacement > 0;
                 })}};
    }

    Variant &add(const QString &name, const char *group, const QString &label, const QString &setting,
                 Scenario scenario) {
        return mVariants.emplace_back(Variant{name, asText(group), label, setting, label, std::move(scenario)});
    }

    /// Adds a variant with other parameters. The tables are read again for it, because the parameters decide where
    /// routes are cut and which traffic counts.
    void addReadAgain(const QString &name, const char *group, const QString &label, const QString &setting,
                      const ParameterSet &parameters) {
        ScenarioSettings settings = mSettings;
        settings.parameters = parameters;
        Findings own;
        LoadedScenario loaded = readScenario(mTables, settings, own, mRun.progress.silent());
        if (own.count(Severity::Error) > 0) {
            leaveOut(name, own.described(Severity::Error).front());
            return;
        }
        for (const Finding &finding : own.all()) {
            const auto saysTheSame = [&finding](const Finding &known) {
                if (known.severity != Severity::Warning || known.layer != finding.layer || known.row != finding.row)
                    return false;
                return finding.row < 0 ? known.text == finding.text : known.field == finding.field;
            };
            if (finding.severity == Severity::Warning &&
                std::none_of(mReported.begin(), mReported.end(), saysTheSame)) {
                mRun.findings.warn(tr("Variant %1: %2", name, finding.describe()));
                mReported.push_back(finding);
            }
        }
        add(name, group, label, setting, std::move(loaded.scenario));
    }

    void leaveOut(const QString &name, const QString &reason) {
        mRun.findings.warn(tr("The variant %1 is left out, so the range does not cover it. %2", name, reason));
    }

    Run &mRun;
    const InputTables &mTables;
    const ScenarioSettings &mSettings;
    const WorkingCrs &mWorkingCrs;
    const Scenario &mBase;
    std::vector<Variant> mVariants;
    QStringList mIrrelevant;        ///< the names of variants that could change nothing here
    std::vector<Finding> mReported; ///< so that no variant repeats a warning
};

} // namespace

void declareVariantGroups(Declarations &add) {
    add.flag(param::varyReadings, tr("Vary the Readings"),
             tr("Each open point of the regulation that matters here, read the other way: alone, and all together."),
             true);
    add.flag(param::varyGrid, tr("Vary the place on the grid"), tr("Five offsets of the airport within a cell."), true);
    add.flag(param::varySets, tr("Vary the parameter set"),
             tr("The other built-in sets that apply to this airport and its traffic."), true);
    add.flag(param::varyLethality, tr("Vary the lethality"),
             tr("Both ends of the published 95 % interval for heavy aeroplanes, 0.253 and 0.296."), true);
    add.number(param::varyTraffic, tr("Vary the traffic by (%)"),
               tr("All movements, down and up. 0 switches this off."), 10, {0, 99});
}

std::vector<Variant> variantsOf(Run &run, const InputTables &tables, const ScenarioSettings &settings,
                                const LoadedScenario &base) {
    VariantMaker maker(run, tables, settings, base);
    if (run.flag(param::varyReadings))
        maker.addReadings();
    if (run.flag(param::varyGrid))
        maker.addOffsets();
    if (run.flag(param::varySets) && !base.scenario.places.empty())
        maker.addSets();
    if (run.flag(param::varyLethality))
        maker.addLethalities();
    if (run.number(param::varyTraffic) > 0)
        maker.addTraffic(run.number(param::varyTraffic));
    return maker.finish();
}

} // namespace airportrisk
