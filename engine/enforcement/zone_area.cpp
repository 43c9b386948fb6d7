#include "engine/enforcement/zone_area.h"

#include "engine/enforcement/axis_reach.h"
#include "engine/enforcement/risk_mass.h"
#include "engine/risk/individual_risk.h"

namespace airportrisk {
namespace {

/// The curve is read no lower than the level over this; the study area grows fast below that.
constexpr double greatestRatio = 10;

/// Returns the index of a source's accidents in a `PerScenario`.
std::size_t accidentScenarioOf(const Source &source) {
    if (phaseOf(source.accident) == Phase::Takeoff)
        return 0;
    return source.id == DensityId::LandingOverrun || source.id == DensityId::LightLandingRunway ? 2 : 1;
}

RiskModel unsurchargedModel(Scenario scenario, double cellSize) {
    scenario.meteo = {0, {}};
    return riskModelOf(scenario, cellSize);
}

/// Returns the risk masses n o g of 2.4, by end.
std::vector<PerScenario> riskMassesOf(const Scenario &scenario, const RiskModel &model) {
    const double tonnes = meanTonnesOf(riskWeightTable(scenario).front().sums);
    std::vector<PerScenario> masses(scenario.places.size());
    for (const Source &source : model.sources)
        for (const Disc &disc : source.discs)
            masses[endOf(scenario, source)][accidentScenarioOf(source)] += disc.frequency * tonnes;
    return masses;
}

/// Traces a level with logarithmic interpolation, which is linear interpolation of the logarithm.
std::vector<Polygon> logarithmicZone(Grid risk, double level) {
    constexpr double leastShareOfLevel = 1e-6; // it keeps the logarithm finite in cells without risk
    for (float &value : risk.values)
        value = static_cast<float>(std::log(std::max(value / level, leastShareOfLevel)));
    return traceContour(risk, 0).polygons;
}

Scenario withoutRoutes(Scenario scenario) {
    for (Traffic &row : scenario.traffic)
        row.route = -1;
    return scenario;
}

/// Scales the reference's value by the quotient of two approximations, as appendix 1 does, so that the error they share
/// is not taken for a change in the traffic.
double asQuotient(double reference, double now, double before) {
    return before > 0 ? now * reference / before : now;
}

/// Works out the exact areas and all estimates for one pair of scenarios.
class AreaEstimator {
public:
    AreaEstimator(const Scenario &reference, const Scenario &actual, const ZoneAreaOptions &options)
        : mReference(reference), mActual(actual), mOptions(options),
          mReferenceModel(unsurchargedModel(reference, options.cellSize)),
          mActualModel(unsurchargedModel(actual, options.cellSize)),
          mReferenceMass(riskMassesOf(reference, mReferenceModel)), mActualMass(riskMassesOf(actual, mActualModel)),
          mEnds(reference.places.size()) {
        for (std::size_t end = 0; end < mEnds.size(); ++end) {
            mEnds[end].name = reference.places[end].name;
            mEnds[end].distances.exact = reachAlongAxis({}, reference, end);
            mEnds[end].massRatio = massRatio(mActualMass[end], mReferenceMass[end]);
        }
    }

    ZoneAreas estimate(const Progress &progress) {
        measureExactly(progress.part(0, 0.2));
        const RiskModel scaled = scaledModel(mReferenceModel);
        const RiskCalculator referenceCalculator(mReferenceModel, progress);
        const RiskCalculator scaledCalculator(scaled, progress);
        // The curve goes down half a power of ten, and farther if an end's ratio calls for it.
        double lowest = mOptions.level / std::pow(10, 0.5);
        for (const EndAreas &end : mEnds)
            if (end.massRatio <= greatestRatio)
                lowest = std::min(lowest, mOptions.level / end.massRatio);
        Window window = windowAround(referenceCalculator, lowest, progress.silent());
        if (!scaled.sources.empty())
            window = window.joinedWith(windowAround(scaledCalculator, mOptions.level, progress.silent()));

        const Grid risk = referenceCalculator.calculate(window, progress.part(0.2, 0.3)).risk;
        const EndOwnership owners(mReference, mReferenceModel, window, progress.part(0.3, 0.45));
        const std::vector<Polygon> zone = traceContour(risk, mOptions.level).polygons;
        const std::vector<EndShare> shares = owners.split(zone);
        traceCurves(risk, owners, lowest, progress.part(0.45, 0.65));
        const std::vector<Polygon> zoneBefore = logarithmicZone(risk, mOptions.level);
        const std::vector<Polygon> zoneNow =
            logarithmicZone(scaledCalculator.calculate(window, progress.part(0.65, 0.75)).risk, mOptions.level);
        const std::vector<EndShare> profileBefore = owners.split(zoneBefore);
        const std::vector<EndShare> profileNow = owners.split(zoneNow);
        const RiskModel alongAxes = unsurchargedModel(withoutRoutes(mReference), mOptions.cellSize);

        for (std::size_t index = 0; index < mEnds.size(); ++index) {
            progress.report(0.75 + 0.25 * static_cast<double>(index) / static_cast<double>(mEnds.size()));
            EndAreas &end = mEnds[index];
            end.reference = shares[index].area;
            end.exponent = areaExponent(end.curve, mOptions.level);
            const bool given = index < mOptions.calibrationPoints.size() && !mOptions.calibrationPoints[index].empty();
            end.calibrationPoints =
                given ? mOptions.calibrationPoints[index] : halfwayAlong(zone, owners, index, shares[index].reach);
            if (end.massRatio > greatestRatio) {
                end.estimates[ByCurve] = std::nan("");
            } else {
                const Contour lower = traceContour(risk, mOptions.level / end.massRatio);
                end.estimates[ByCurve] = owners.split(lower.polygons)[index].area;
            }
            end.estimates[Extended] = asQuotient(end.reference, profileNow[index].area, profileBefore[index].area);
            const auto reachOf = [&](const std::vector<Polygon> &polygons) {
                return reachAlongAxis(polygons, mReference, index, &owners);
            };
            end.distances.reference = reachOf(zone);
            end.distances.extended = asQuotient(end.distances.reference, reachOf(zoneNow), reachOf(zoneBefore));
            estimateWithoutRoutes(index, alongAxes, progress.silent());
            end.estimates[Simplified] = powerLawArea(
                end.reference, massRatio(mActualMass[index], mReferenceMass[index], mOptions.weights), end.exponent);
            end.estimates[Hybrid] = powerLawArea(
                end.reference, riskRatioAt(end.calibrationPoints, scaledCalculator, referenceCalculator), end.exponent);
            end.estimates[ResponseSurface] =
                responseSurfaceArea(end.reference, mActualMass[index], mReferenceMass[index],
                                    responseOf(index, risk, owners, progress.silent()));
        }
        return summary();
    }

private:
    /// Calculates the zone of the actual traffic, and notes each end's area and distance.
    void measureExactly(const Progress &progress) {
        if (mActualModel.sources.empty())
            return;
        const RiskCalculator calculator(mActualModel, progress);
        mWarnings = riskWarnings(mActual, calculator, progress.silent());
        const Window window = windowAround(calculator, mOptions.level, progress.silent());
        const Contour zone = traceContour(calculator.calculate(window, progress.part(0, 0.5)).risk, mOptions.level);
        const EndOwnership owners(mActual, mActualModel, window, progress.part(0.5, 1));
        const std::vector<EndShare> shares = owners.split(zone.polygons);
        for (std::size_t end = 0; end < mEnds.size(); ++end) {
            mEnds[end].exact = shares[end].area;
            mEnds[end].distances.exact = reachAlongAxis(zone.polygons, mActual, end, &owners);
        }
    }

    /// Estimates from the three profiles of this end alone, with all its traffic on the extended centre line (the end
    /// of appendix 1).
    void estimateWithoutRoutes(std::size_t index, const RiskModel &alongAxes, const Progress &progress) {
        const auto zoneOf = [&](const RiskModel &model) {
            if (model.sources.empty())
                return std::vector<Polygon>();
            const RiskCalculator calculator(model, progress);
            return logarithmicZone(
                calculator.calculate(windowAround(calculator, mOptions.level, progress), progress).risk,
                mOptions.level);
        };
        const RiskModel own = partOf(
            alongAxes, [&](const Source &source) { return endOf(mReference, source) == static_cast<int>(index); });
        const std::vector<Polygon> before = zoneOf(own);
        const std::vector<Polygon> now = zoneOf(scaledModel(own));
        EndAreas &end = mEnds[index];
        end.estimates[WithoutRoutes] = asQuotient(end.reference, areaOf(now), areaOf(before));
        end.distances.withoutRoutes = asQuotient(end.distances.reference, reachAlongAxis(now, mReference, index),
                                                 reachAlongAxis(before, mReference, index));
    }

    /// Returns the reference's profiles, each times the ratio of its own risk mass (2.4).
    RiskModel scaledModel(const RiskModel &profiles) const {
        const auto massOf = [this](const std::vector<PerScenario> &masses, const Source &source) {
            return masses[endOf(mReference, source)][accidentScenarioOf(source)];
        };
        RiskModel scaled = partOf(profiles, [&](const Source &source) { return massOf(mActualMass, source) > 0; });
        for (Source &source : scaled.sources)
            for (Disc &disc : source.discs)
                disc.frequency *= massOf(mActualMass, source) / massOf(mReferenceMass, source);
        return scaled;
    }

    /// Gives each end the curve of its area against the level, from `lowest` up to ten times the chosen level.
    void traceCurves(const Grid &risk, const EndOwnership &owners, double lowest, const Progress &progress) {
        std::vector<double> levels;
        constexpr double stepsPerDecade = 10;
        constexpr double rounding = 1e-6; // of a step, so that a `lowest` that lies on one is included
        const double firstStep = std::ceil(stepsPerDecade * std::log10(lowest / mOptions.level) - rounding);
        for (int step = static_cast<int>(firstStep); step <= stepsPerDecade; ++step)
            levels.push_back(mOptions.level * std::pow(10, step / stepsPerDecade));
        std::vector<std::vector<EndShare>> shares(levels.size());
        parallelFor(levels.size(), progress, [&](std::size_t index) {
            shares[index] = owners.split(traceContour(risk, levels[index]).polygons);
        });
        for (std::size_t index = 0; index < levels.size(); ++index)
            for (std::size_t end = 0; end < mEnds.size(); ++end)
                mEnds[end].curve.push_back({levels[index], shares[index][end].area});
    }

    /// Picks the calibration point of appendix 3: on the contour, at half the zone's reach. There is none if the end
    /// has no zone.
    std::vector<Point> halfwayAlong(const std::vector<Polygon> &zone, const EndOwnership &owners, std::size_t end,
                                    double reach) const {
        std::vector<Point> best;
        double miss = infinity;
        for (const Polygon &polygon : zone) {
            for (const Point vertex : polygon.front()) {
                const double own = std::abs(distance(vertex, mReference.places[end].nearEnd) - reach / 2);
                if (own < miss && owners.ownerOfVertex(vertex) == static_cast<int>(end)) {
                    miss = own;
                    best.assign(1, vertex);
                }
            }
        }
        return best;
    }

    /// Returns the geometric mean, over the points, of the risk now over the risk before.
    double riskRatioAt(const std::vector<Point> &points, const RiskCalculator &now,
                       const RiskCalculator &before) const {
        constexpr double leastDivisor = 1e-12; // ten times the absolute tolerance of a risk
        double ratio = 1;
        for (const Point point : points) {
            const Window cell = cellOf(point, mOptions.cellSize);
            const double reference = before.calculateTile(cell).risk.values[0];
            if (reference < leastDivisor)
                throw Error(message("The reference has no risk at the calibration point (%1, %2).", point.x, point.y));
            ratio *=
                std::pow(now.calculateTile(cell).risk.values[0] / reference, 1.0 / static_cast<double>(points.size()));
        }
        return ratio;
    }

    /// Measures an end's area under the six variations of appendix 4. Risk is linear in each scenario, so three
    /// profiles serve them.
    AreaResponse responseOf(std::size_t end, const Grid &risk, const EndOwnership &owners,
                            const Progress &progress) const {
        AreaResponse response{mOptions.variation};
        Window cells;
        for (int row = risk.window.row; row < risk.window.endRow(); ++row)
            for (int column = risk.window.column; column < risk.window.endColumn(); ++column)
                if (risk.at(column, row) * (1 + mOptions.variation) > mOptions.level &&
                    owners.ownerOf(column, row) == static_cast<int>(end))
                    cells = cells.joinedWith({column, row, 1, 1});
        if (cells.isEmpty())
            return response;
        constexpr int margin = 3; // in cells, so that the contour closes around the end's own cells
        const Grid base = risk.cut(cells.expandedBy(margin));
        const auto areaOfEnd = [&](const Grid &grid) {
            return owners.split(traceContour(grid, mOptions.level).polygons)[end].area;
        };
        const double unchanged = areaOfEnd(base);
        for (std::size_t scenario = 0; scenario < response.raised.size(); ++scenario) {
            const RiskModel own = partOf(mReferenceModel, [&](const Source &source) {
                return endOf(mReference, source) == static_cast<int>(end) && accidentScenarioOf(source) == scenario;
            });
            const Grid profile = RiskCalculator(own, progress).calculate(base.window, progress).risk;
            for (const double sign : {1.0, -1.0}) {
                Grid varied = base;
                for (std::size_t cell = 0; cell < varied.values.size(); ++cell)
                    varied.values[cell] += static_cast<float>(sign * mOptions.variation) * profile.values[cell];
                PerScenario &changes = sign > 0 ? response.raised : response.lowered;
                changes[scenario] = areaOfEnd(varied) - unchanged;
            }
        }
        return response;
    }

    /// Sums the ends that have traffic, and warns of traffic that the estimates cannot follow.
    ZoneAreas summary() {
        ZoneAreas result{{}, {}, mWarnings};
        EndAreas &total = result.total;
        total.name = "total";
        total.curve = mEnds.front().curve;
        for (Point &point : total.curve)
            point.y = 0;
        for (std::size_t index = 0; index < mEnds.size(); ++index) {
            const EndAreas &end = mEnds[index];
            if (mReferenceMass[index] == PerScenario{} && mActualMass[index] == PerScenario{})
                continue;
            for (std::size_t scenario = 0; scenario < mActualMass[index].size(); ++scenario) {
                if (mActualMass[index][scenario] > 0 && mReferenceMass[index][scenario] == 0) {
                    result.warnings.push_back(message("End %1 has a kind of traffic that the reference lacks there. "
                                                      "The estimates cannot follow that; the exact area does.",
                                                      end.name));
                    break;
                }
            }
            total.reference += end.reference;
            total.exact += end.exact;
            for (std::size_t method = 0; method < areaMethodCount; ++method)
                total.estimates[method] += end.estimates[method];
            for (std::size_t point = 0; point < total.curve.size(); ++point)
                total.curve[point].y += end.curve[point].y;
            result.ends.push_back(end);
        }
        return result;
    }

    const Scenario &mReference;
    const Scenario &mActual;
    const ZoneAreaOptions &mOptions;
    RiskModel mReferenceModel;
    RiskModel mActualModel;
    std::vector<PerScenario> mReferenceMass;
    std::vector<PerScenario> mActualMass;
    std::vector<EndAreas> mEnds;
    std::vector<Message> mWarnings;
};

} // namespace

ZoneAreas zoneAreas(const Scenario &reference, const Scenario &actual, const ZoneAreaOptions &options,
                    const Progress &progress) {
    return AreaEstimator(reference, actual, options).estimate(progress);
}

} // namespace airportrisk
