#include "engine/receptors/attribution.h"

#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace airportrisk {
namespace {

/// The stencils of the causes that feed one source. Each holds an eighth of its cells, from the centre outward, so that
/// one of less reach is just shorter.
struct CauseStencils {
    int reach = 0;
    std::vector<std::pair<int, std::vector<double>>> byCause;

    void add(int cause, const Stencil &stencil) {
        reach = std::max(reach, stencil.reach);
        std::vector<double> &weights = byCause.emplace_back(cause, std::vector<double>()).second;
        for (int outer = 0; outer <= stencil.reach; ++outer)
            for (int inner = 0; inner <= outer; ++inner)
                weights.push_back(stencil.at(outer, inner));
    }
};

/// Returns the index in such an eighth of the cell at this offset from the centre.
std::size_t placeInEighth(std::size_t right, std::size_t up) {
    const auto [inner, outer] = std::minmax(right, up);
    return outer * (outer + 1) / 2 + inner;
}

/// Makes the stencils of each source by cause, and appends the causes that it meets to `causes`.
std::vector<CauseStencils> splitByCause(const RiskModel &model, std::vector<Cause> &causes) {
    std::map<std::tuple<int, int, int, Accident>, int> indices;
    std::vector<CauseStencils> stencils;
    for (const Source &source : model.sources) {
        std::map<int, std::vector<Disc>> discs;
        for (const Disc &disc : source.discs) {
            const auto [entry, isNew] = indices.try_emplace({source.place, disc.route, disc.category, source.accident},
                                                            static_cast<int>(causes.size()));
            if (isNew)
                causes.push_back({source.place, disc.route, disc.category, source.accident});
            discs[entry->second].push_back(disc);
        }
        stencils.emplace_back();
        for (const auto &[cause, own] : discs)
            stencils.back().add(cause, riskStencil(own, model.cellSize));
    }
    return stencils;
}

/// Sums the probabilities around a cell that a stencil weighs alike, into an eighth. Returns false, and leaves `folded`
/// as it was, if none are in reach.
bool foldAround(const Patch &probabilities, int column, int row, int reach, std::vector<double> &folded) {
    bool any = false;
    for (int up = -reach; up <= reach; ++up) {
        const Patch::Stretch &used = probabilities.used(row + up);
        if (used.first > column + reach || used.end <= column - reach)
            continue;
        if (!any)
            folded.assign(placeInEighth(reach, reach) + 1, 0.0);
        any = true;
        const float *centre = probabilities.at(column, row + up);
        folded[placeInEighth(0, std::abs(up))] += *centre;
        for (int right = 1; right <= reach; ++right)
            folded[placeInEighth(right, std::abs(up))] += centre[right] + centre[-right];
    }
    return any;
}

/// Lists the causes of each receptor, the largest first and the small ones together. `risks` has, for each cause that
/// reaches them, the risk at each of the receptors; `totals` has the grid's.
std::vector<std::vector<Attribution::Part>> largestParts(const std::map<int, std::vector<double>> &risks,
                                                         const std::vector<double> &totals, double leastShare) {
    std::vector<double> sums(totals.size());
    for (const auto &[cause, own] : risks)
        std::transform(own.begin(), own.end(), sums.begin(), sums.begin(), std::plus<>());
    std::vector<std::vector<Attribution::Part>> parts(totals.size());
    std::vector<double> rests(totals.size());
    for (const auto &[cause, own] : risks) {
        for (std::size_t index = 0; index < own.size(); ++index) {
            if (own[index] >= leastShare * sums[index] && own[index] > 0)
                parts[index].push_back({cause, own[index]});
            else
                rests[index] += own[index];
        }
    }
    for (std::size_t index = 0; index < parts.size(); ++index) {
        std::stable_sort(parts[index].begin(), parts[index].end(),
                         [](const auto &a, const auto &b) { return a.risk > b.risk; });
        if (rests[index] * totals[index] > 0)
            parts[index].push_back({Attribution::others, rests[index]});
        // The grid sums in single precision; scaling by shares makes the parts add up to its value exactly.
        for (Attribution::Part &part : parts[index])
            part.risk = part.risk / sums[index] * totals[index];
    }
    return parts;
}

} // namespace

Attribution attribute(const RiskCalculator &calculator, const std::vector<ReceptorRisk> &receptors, double leastShare,
                      const Progress &progress) {
    Attribution result{{}, std::vector<std::vector<Attribution::Part>>(receptors.size())};
    const std::vector<CauseStencils> stencils = splitByCause(calculator.model(), result.causes);

    const int reach = calculator.reach();
    std::vector<Window> cells;
    cells.reserve(receptors.size());
    for (const ReceptorRisk &receptor : receptors)
        cells.push_back({receptor.column, receptor.row, 1, 1});
    const std::vector<std::vector<std::size_t>> groups = groupByTile(cells);

    parallelFor(groups.size(), progress, [&](std::size_t group) {
        const std::vector<std::size_t> &members = groups[group];
        Window window;
        for (const std::size_t index : members)
            window = window.joinedWith(cells[index]);
        Patch probabilities(window.expandedBy(reach));
        std::map<int, std::vector<double>> risks;
        std::vector<double> folded;
        for (std::size_t source = 0; source < stencils.size(); ++source) {
            calculator.sampler().sample(source, probabilities);
            if (probabilities.isEmpty())
                continue;
            const CauseStencils &own = stencils[source];
            std::vector<double *> ofCauses;
            ofCauses.reserve(own.byCause.size());
            for (const auto &[cause, weights] : own.byCause)
                ofCauses.push_back(risks.try_emplace(cause, members.size()).first->second.data());
            for (std::size_t member = 0; member < members.size(); ++member) {
                if (!foldAround(probabilities, cells[members[member]].column, cells[members[member]].row, own.reach,
                                folded))
                    continue;
                for (std::size_t cause = 0; cause < ofCauses.size(); ++cause) {
                    const std::vector<double> &weights = own.byCause[cause].second;
                    ofCauses[cause][member] += std::inner_product(weights.begin(), weights.end(), folded.begin(), 0.0);
                }
            }
        }
        std::vector<double> totals;
        totals.reserve(members.size());
        for (const std::size_t index : members)
            totals.push_back(receptors[index].risk);
        std::vector<std::vector<Attribution::Part>> parts = largestParts(risks, totals, leastShare);
        for (std::size_t member = 0; member < members.size(); ++member)
            result.parts[members[member]] = std::move(parts[member]);
    });
    return result;
}

} // namespace airportrisk
