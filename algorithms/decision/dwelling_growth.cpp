#include "algorithms/decision/dwelling_growth.h"

#include "algorithms/decision/building_assessment.h"
#include "algorithms/shared/building_inputs.h"

namespace airportrisk {
namespace {

/// Counts the dwellings in the 1e-6 contour at any factor. It remembers what it saw, so a search tests few buildings
/// more than once or twice.
class DwellingCounter {
public:
    DwellingCounter(Run &run, const LoadedScenario &loaded, GrowingRisk &risk)
        : mRun(run), mLoaded(loaded), mRisk(risk), mIsAskedByArea(asksBuildingsByArea(run)), mBefore(run.findings),
          mStock(read()) {
        listHomes();
    }

    /// Tells whether the buildings are all read, and have no more dwellings than this in all.
    bool hasAtMost(int dwellings) const {
        qint64 all = 0;
        for (const Home &home : mHomes)
            all += home.object->dwellings;
        return !mIsAskedByArea && all <= dwellings;
    }

    qint64 countAt(double factor) {
        const DecreedZones contour = contourAt(factor);
        if (mIsAskedByArea && !contour.all().isEmpty() && !mAreaRead.contains(contour.all().box())) {
            mRun.findings = mBefore;
            mStock = read();
            listHomes();
        }
        qint64 count = 0;
        for (Home &home : mHomes) {
            if (factor > home.outsideUpTo && factor < home.insideFrom) {
                if (touches(contour, *home.object))
                    home.insideFrom = factor;
                else
                    home.outsideUpTo = factor;
            }
            if (factor >= home.insideFrom)
                count += home.object->dwellings;
        }
        return count;
    }

    /// Returns the buildings with dwellings that are one too many, or all in the contour if the rest alone has too
    /// many.
    Shape buildingsPast(const Room &room) {
        if (room.restFits)
            countAt(room.factor);
        countAt(room.tooMuch);
        std::vector<Shape> shapes;
        for (const Home &home : mHomes) {
            if (home.insideFrom > room.tooMuch || (room.restFits && home.insideFrom <= room.factor))
                continue;
            // A point has no area to show.
            shapes.push_back(home.object->footprint.shape().buffered(samePlaceDistance));
        }
        return Shape::unionOf(shapes);
    }

    /// Warns of all that makes the count at this factor doubtful.
    void reportDoubtsAt(double factor) {
        assessBuildings(mStock, contourAt(factor), {}, mRun.findings, mRun.progress.silent());
    }

private:
    /// An object with standing dwellings, and the factors at which it was seen outside and inside the contour.
    struct Home {
        const BuildingObject *object;
        double outsideUpTo = -1;
        double insideFrom = infinity;
    };

    BuildingStock read() {
        constexpr double margin = 100; // in metres; a contour runs up to a cell beyond the cells above its level
        mAreaRead = mRisk.reach().isEmpty() ? Box() : mRisk.reach().expandedBy(margin + mRun.number(param::cellSize));
        if (mAreaRead.isEmpty())
            mAreaRead = mRisk.at(1).box();
        BuildingStock stock =
            readBuildings(mRun, mLoaded.airport, mLoaded.workingCrs, mAreaRead, mRun.progress.silent());
        stock.first.requireRows(mRun.findings);
        mRun.findings.failOnErrors();
        return stock;
    }

    void listHomes() {
        mHomes.clear();
        for (const BuildingObject &object : mStock.objects)
            if (object.dwellings > 0 && !object.isPlanned)
                mHomes.push_back({&object});
    }

    DecreedZones contourAt(double factor) { return DecreedZones({traceContour(mRisk.at(factor), restrictionLevel)}); }

    /// A unit whose buildings are known goes by those, as in `assessBuildings`.
    bool touches(const DecreedZones &contour, const BuildingObject &object) const {
        if (object.buildings.empty())
            return contour.zoneOf(object.footprint) != Zone::Outside;
        return std::any_of(object.buildings.begin(), object.buildings.end(), [&](std::size_t building) {
            return contour.zoneOf(mStock.objects[building].footprint) != Zone::Outside;
        });
    }

    Run &mRun;
    const LoadedScenario &mLoaded;
    GrowingRisk &mRisk;
    bool mIsAskedByArea;
    Findings mBefore; ///< to go back to when a service is asked again, for a larger area
    Box mAreaRead;
    BuildingStock mStock;
    std::vector<Home> mHomes;
};

} // namespace

GrowthLimit dwellingLimitOf(Run &run, const LoadedScenario &loaded, GrowingRisk &risk, int mostDwellings) {
    run.logNotes();
    DwellingCounter counter(run, loaded, risk);
    GrowthLimit limit{"dwellings", tr("The number of dwellings")};
    const qint64 now = counter.countAt(1);
    limit.verdict = verdictOf(now <= mostDwellings);
    limit.grounds = tr("The 1e-6 contour has %1 dwelling(s), and may have %2.", now, mostDwellings);
    if (counter.hasAtMost(mostDwellings))
        run.findings.warn(tr("BUILDINGS has no more dwellings than MAX_DWELLINGS in all, so they set no bound. Check "
                             "that it covers the surroundings."));
    else
        limit.room = searchRoom([&](double factor) { return counter.countAt(factor) <= mostDwellings; });
    if (limit.room.isBounded())
        limit.places.push_back({restrictionLevel, Allowance::None, {}, counter.buildingsPast(limit.room).polygons()});
    counter.reportDoubtsAt(limit.room.isBounded() ? std::max(1.0, limit.room.tooMuch) : 1);
    if (limit.verdict == Verdict::Exceeded)
        run.findings.warn(limit.grounds);
    return limit;
}

} // namespace airportrisk
