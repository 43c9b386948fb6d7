#include "engine/societal/societal_risk.h"

#include "engine/common/message.h"
#include "engine/risk/sampling/kernels.h"
#include "engine/societal/binomial.h"

#include <numeric>
#include <tuple>

namespace airportrisk {
namespace {

/// More people under one consequence area point to a wrong unit, and the tallies grow with their number.
constexpr int mostUnderOneDisc = 1000000;
/// The risk that a cell may lose to skipped work. Skipped accidents then stay under 1e-16 a year, for discs of 20 m² of
/// lethal area on 20,000 km².
constexpr double samplingBudget = 1e-25;

/// Accidents with the same outcome differ only in how many people they expose.
struct Outcome {
    std::size_t period; ///< 0 for the day, 1 for the night
    double lethality;

    bool operator<(const Outcome &other) const {
        return std::tie(period, lethality) < std::tie(other.period, other.lethality);
    }
};

/// Per outcome, the yearly frequency of each whole number of exposed people.
using Exposures = std::map<Outcome, std::vector<double>>;

/// All accidents with one outcome and one disc, whatever source they come from.
struct DiscClass {
    Outcome outcome;
    Stencil cover;
    std::map<std::size_t, double> frequencyBySource;
};

std::vector<DiscClass> discClassesOf(const RiskModel &model) {
    std::map<std::pair<Outcome, double>, DiscClass> classes;
    for (std::size_t source = 0; source < model.sources.size(); ++source) {
        for (const Disc &disc : model.sources[source].discs) {
            const Outcome outcome{disc.period == Period::Night ? 1U : 0U, disc.lethality};
            DiscClass &found = classes[{outcome, disc.area}];
            if (found.frequencyBySource.empty())
                found = {outcome, coverStencil(disc.area, model.cellSize), {}};
            found.frequencyBySource[source] += disc.frequency;
        }
    }
    std::vector<DiscClass> all;
    all.reserve(classes.size());
    for (auto &entry : classes)
        all.push_back(std::move(entry.second));
    return all;
}

/// Returns, per tile, the cells from which a disc reaches people.
std::vector<Window> accidentWindows(const Population &population, int reach) {
    std::map<TileKey, Window> byTile;
    for (const Window &inhabited : population.inhabited()) {
        for (const Window &part : tilesOf(inhabited.expandedBy(reach), tileSize)) {
            Window &window = byTile[tileKeyOf(part)];
            window = window.joinedWith(part);
        }
    }
    std::vector<Window> windows;
    windows.reserve(byTile.size());
    for (const auto &entry : byTile)
        windows.push_back(entry.second);
    return windows;
}

/// Tallies how often each number of people is exposed, one window at a time. It is safe to share between threads.
class SocietalCalculator {
public:
    SocietalCalculator(const RiskModel &model, const Population &population, std::optional<int> leastDeaths,
                       const Progress &progress)
        : mModel(model), mPopulation(population), mProgress(progress),
          mSampler(model, samplingBudget, progress.silent()), mClasses(discClassesOf(model)) {
        for (const DiscClass &discs : mClasses) {
            mReach = std::max(mReach, discs.cover.reach);
            if (leastDeaths && mChances.count(discs.outcome.lethality) == 0)
                mChances[discs.outcome.lethality] =
                    chancesOfAtLeast(*leastDeaths, discs.outcome.lethality, mostUnderOneDisc + 1);
        }
    }

    int reach() const { return mReach; }

    /// Tallies the accidents that fall in a window. If `origins` is given, it adds to that grid's cells in the window
    /// too.
    Exposures exposuresIn(const Window &window, Grid *origins) const {
        std::vector<std::optional<Patch>> probabilities(mModel.sources.size());
        Patch scratch(window);
        for (std::size_t source = 0; source < probabilities.size(); ++source) {
            mSampler.sample(source, scratch);
            if (!scratch.isEmpty())
                probabilities[source] = scratch;
        }
        const Window around = window.expandedBy(mReach);
        const std::array<Patch, 2> people{Patch(around, mPopulation.cut(around, 0)),
                                          Patch(around, mPopulation.cut(around, 1))};
        Patch &accidents = scratch;
        Patch exposed(window);
        Exposures exposures;
        for (const DiscClass &discs : mClasses) {
            mProgress.throwIfCancelled();
            accidents.clear();
            for (const auto &[source, frequency] : discs.frequencyBySource)
                if (const std::optional<Patch> &patch = probabilities[source])
                    addScaled(*patch, static_cast<float>(frequency * scale), accidents);
            if (accidents.isEmpty())
                continue;
            exposed.clear();
            addConvolved(people[discs.outcome.period], discs.cover, exposed);
            tally(accidents, exposed, exposures[discs.outcome]);
            if (origins != nullptr)
                addOrigins(accidents, exposed, mChances.at(discs.outcome.lethality), *origins);
        }
        return exposures;
    }

private:
    /// Frequencies are held times this, which keeps rare accidents in remote cells clear of the denormal floats.
    static constexpr double scale = 1e12;

    /// Calls visit(column, row, frequency, floor of N, fraction of N) for the cells with both accidents and people.
    template <typename Visit>
    void forEachExposure(const Patch &accidents, const Patch &exposed, Visit visit) const {
        for (int row = accidents.window().row; row < accidents.window().endRow(); ++row) {
            const int end = std::min(accidents.used(row).end, exposed.used(row).end);
            for (int column = std::max(accidents.used(row).first, exposed.used(row).first); column < end; ++column) {
                const float people = *exposed.at(column, row);
                if (people == 0)
                    continue;
                if (people > mostUnderOneDisc)
                    throw Error(message("%1 people lie under one consequence area at (%2, %3), more than the limit of "
                                        "%4. Check the population's values and units.",
                                        std::round(people), std::round((column + 0.5) * mModel.cellSize),
                                        std::round((row + 0.5) * mModel.cellSize), mostUnderOneDisc));
                const int whole = static_cast<int>(people);
                visit(column, row, *accidents.at(column, row) * (1 / scale), static_cast<std::size_t>(whole),
                      people - static_cast<float>(whole));
            }
        }
    }

    /// Adds each cell's accidents to the frequency of its number of exposed people. A fractional number mixes the whole
    /// ones on either side.
    void tally(const Patch &accidents, const Patch &exposed, std::vector<double> &frequencies) const {
        forEachExposure(accidents, exposed,
                        [&frequencies](int, int, double frequency, std::size_t whole, double fraction) {
                            if (whole + 2 > frequencies.size())
                                frequencies.resize(whole + 2);
                            frequencies[whole] += frequency * (1 - fraction);
                            frequencies[whole + 1] += frequency * fraction;
                        });
    }

    /// Adds to each cell the frequency of its accidents that kill at least the given number, by the `chances` of that.
    void addOrigins(const Patch &accidents, const Patch &exposed, const std::vector<double> &chances,
                    Grid &origins) const {
        const auto chance = [&chances](std::size_t people) { return chances[std::min(people, chances.size() - 1)]; };
        forEachExposure(
            accidents, exposed, [&](int column, int row, double frequency, std::size_t whole, double fraction) {
                origins.at(column, row) +=
                    static_cast<float>(frequency * ((1 - fraction) * chance(whole) + fraction * chance(whole + 1)));
            });
    }

    const RiskModel &mModel;
    const Population &mPopulation;
    const Progress &mProgress;
    LocationSampler mSampler;
    std::vector<DiscClass> mClasses;
    std::map<double, std::vector<double>> mChances; ///< by lethality
    int mReach = 0;
};

/// Turns the frequencies of exposed people into the FN curves and the expected deaths.
void makeCurves(const Exposures &exposures, SocietalRisk &result, const Progress &progress) {
    std::array<std::vector<double>, 2> deaths;
    for (const auto &[outcome, frequencies] : exposures) {
        addDeaths(frequencies, outcome.lethality, deaths[outcome.period], progress);
        for (std::size_t people = 0; people < frequencies.size(); ++people)
            result.expectedDeaths += frequencies[people] * static_cast<double>(people) * outcome.lethality;
    }
    const std::size_t longest = std::max({deaths[0].size(), deaths[1].size(), std::size_t{2}});
    for (const std::size_t period : {0, 1}) {
        deaths[period].resize(longest);
        std::partial_sum(deaths[period].rbegin(), deaths[period].rend(), deaths[period].rbegin());
        result.frequencies[period].assign(deaths[period].begin() + 1, deaths[period].end());
    }
    std::size_t length = longest - 1;
    while (length > 1 && result.frequency(length) < lowestFrequency)
        --length;
    for (std::vector<double> &curve : result.frequencies)
        curve.resize(length);
}

} // namespace

SocietalRisk societalRisk(const RiskModel &model, const Population &population, std::optional<int> leastDeaths,
                          const Progress &progress) {
    const SocietalCalculator calculator(model, population, leastDeaths, progress);
    const std::vector<Window> windows = accidentWindows(population, calculator.reach());
    SocietalRisk result;
    if (leastDeaths) {
        Box box;
        for (const Window &window : windows)
            box.include(window.box(model.cellSize));
        result.origins = Grid(wholeKilometres(box.isEmpty() ? Box{0, 0, 1, 1} : box, model.cellSize), model.cellSize);
    }

    // In rounds, merged in a fixed order: the sums do not depend on the threads, and few tiles' tallies are held at
    // once.
    constexpr std::size_t roundSize = 128;
    Exposures total;
    for (std::size_t first = 0; first < windows.size(); first += roundSize) {
        std::vector<Exposures> round(std::min(roundSize, windows.size() - first));
        const auto share = [&](std::size_t done) {
            return 0.95 * static_cast<double>(done) / static_cast<double>(windows.size());
        };
        parallelFor(round.size(), progress.part(share(first), share(first + round.size())), [&](std::size_t index) {
            round[index] = calculator.exposuresIn(windows[first + index], leastDeaths ? &result.origins : nullptr);
        });
        for (const Exposures &exposures : round) {
            for (const auto &[outcome, frequencies] : exposures) {
                std::vector<double> &sums = total[outcome];
                sums.resize(std::max(sums.size(), frequencies.size()));
                std::transform(frequencies.begin(), frequencies.end(), sums.begin(), sums.begin(), std::plus<>());
            }
        }
    }
    makeCurves(total, result, progress);
    return result;
}

} // namespace airportrisk
