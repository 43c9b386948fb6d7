#include "engine/receptors/attribution.h"

#include <map>
#include <numeric>
#include <tuple>

namespace airportrisk {
namespace {

/// Per source, the stencil of each cause that feeds it.
using CauseStencils = std::vector<std::vector<std::pair<int, Stencil>>>;

CauseStencils splitByCause(const RiskModel &model, std::vector<Cause> &causes) {
    std::map<std::tuple<int, int, int, Accident>, int> indices;
    CauseStencils stencils;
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
            stencils.back().emplace_back(cause, riskStencil(own, model.cellSize));
    }
    return stencils;
}

/// Sums the probabilities around a cell that a stencil weighs alike; false if all are 0.
bool foldAround(const Patch &probabilities, int column, int row, int reach, std::vector<double> &folded) {
    std::fill(folded.begin(), folded.end(), 0.0);
    bool any = false;
    for (int up = -reach; up <= reach; ++up) {
        const Patch::Stretch &used = probabilities.used(row + up);
        if (used.first > column + reach || used.end <= column - reach)
            continue;
        any = true;
        const float *centre = probabilities.at(column, row + up);
        double *sums = &folded[static_cast<std::size_t>(std::abs(up)) * (reach + 1)];
        sums[0] += *centre;
        for (int right = 1; right <= reach; ++right)
            sums[right] += centre[right] + centre[-right];
    }
    return any;
}

std::vector<Attribution::Part> largestParts(const double *risks, std::size_t count, double total, double leastShare) {
    const double sum = std::accumulate(risks, risks + count, 0.0);
    std::vector<Attribution::Part> parts;
    double rest = 0;
    for (std::size_t cause = 0; cause < count; ++cause) {
        if (risks[cause] <= 0)
            continue;
        // The grid sums in single precision; scaling by shares makes the parts add up to its value exactly.
        if (const double share = risks[cause] / sum; share >= leastShare)
            parts.push_back({static_cast<int>(cause), share * total});
        else
            rest += share * total;
    }
    std::stable_sort(parts.begin(), parts.end(), [](const auto &a, const auto &b) { return a.risk > b.risk; });
    if (rest > 0)
        parts.push_back({Attribution::others, rest});
    return parts;
}

} // namespace

Attribution attribute(const RiskCalculator &calculator, const std::vector<ReceptorRisk> &receptors, double leastShare,
                      const Progress &progress) {
    Attribution result{{}, std::vector<std::vector<Attribution::Part>>(receptors.size())};
    const CauseStencils stencils = splitByCause(calculator.model(), result.causes);
    const std::size_t causeCount = result.causes.size();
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
        Patch probabilities(window.grown(reach));
        std::vector<double> risks(members.size() * causeCount);
        std::vector<double> folded(static_cast<std::size_t>(reach + 1) * (reach + 1));
        for (std::size_t source = 0; source < stencils.size(); ++source) {
            calculator.sampler().sample(source, probabilities);
            for (std::size_t member = 0; member < members.size() && !probabilities.isEmpty(); ++member) {
                if (!foldAround(probabilities, cells[members[member]].column, cells[members[member]].row, reach,
                                folded))
                    continue;
                for (const auto &[cause, stencil] : stencils[source]) {
                    double risk = 0;
                    for (int up = 0; up <= stencil.reach; ++up)
                        for (int right = 0; right <= stencil.reach; ++right)
                            risk += stencil.at(right, up) * folded[up * (reach + 1) + right];
                    risks[member * causeCount + cause] += risk;
                }
            }
        }
        for (std::size_t member = 0; member < members.size(); ++member)
            result.parts[members[member]] = largestParts(risks.data() + member * causeCount, causeCount,
                                                         receptors[members[member]].risk, leastShare);
    });
    return result;
}

} // namespace airportrisk
