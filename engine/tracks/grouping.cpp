#include "engine/tracks/grouping.h"

#include "engine/tracks/centre_line.h"

namespace airportrisk {
namespace {

/// Lines are compared once in five stations, which is every 500 m.
constexpr std::size_t comparedEvery = 5;
/// In metres. Lines may always be this far apart; the separation adds to it with the distance flown.
constexpr double allowedAtRunway = 150;
/// No more groups than this are started, since merging compares every pair of them.
constexpr std::size_t mostGroups = 300;
/// A track joins a group from this many times as far as two groups merge from.
constexpr double joiningSlack = 1.5;

/// The distances between two lines' stations, in units of what is allowed there.
struct Gap {
    double largest = 0;
    double meanSquare = 0;
};

/// Measures how far two lines lie apart. It gives nothing if they are somewhere more than `limit` apart, or share less
/// than a kilometre.
std::optional<Gap> gapBetween(const Line &a, const Line &b, double separation, double limit) {
    Gap gap;
    int shared = 0;
    std::size_t due = comparedEvery;
    for (std::size_t station = due; station < std::min(a.size(), b.size()); station = std::max(station + 1, due)) {
        if (!isKnown(a[station]) || !isKnown(b[station]))
            continue;
        due = station + comparedEvery;
        const double allowed = allowedAtRunway + separation * stationSpacing * static_cast<double>(station);
        const double apart = distance(a[station], b[station]) / allowed;
        if (apart > limit)
            return {};
        gap = {std::max(gap.largest, apart), gap.meanSquare + apart * apart};
        ++shared;
    }
    constexpr int fewestShared = 2; // compared stations, which make a kilometre
    if (shared < fewestShared)
        return {};
    return Gap{gap.largest, gap.meanSquare / shared};
}

/// Returns the centre line of a group, for at most `length` metres and as far as half its members go.
Line centreOf(const std::vector<Movement *> &members, double length) {
    if (members.empty())
        return {};
    std::vector<const Line *> lines;
    std::vector<std::size_t> sizes;
    for (const Movement *member : members) {
        lines.push_back(&member->sightings);
        sizes.push_back(member->sightings.size());
    }
    // Where most members have ended, the centre would follow the few that go on.
    std::sort(sizes.begin(), sizes.end());
    Line centre = centreLineOf(lines);
    centre.resize(std::min(sizes[sizes.size() / 2], static_cast<std::size_t>(length / stationSpacing) + 1));
    return centre;
}

/// Gives each movement to the nearest group, and renews the centres. With `mayStartGroup`, one that fits none starts
/// its own, if it is long enough to be compared.
void assign(const std::vector<Movement *> &movements, std::vector<TrackGroup> &groups, const TrackOptions &options,
            bool mayStartGroup, const Progress &progress) {
    for (TrackGroup &group : groups)
        group.members.clear();
    for (Movement *movement : movements) {
        progress.throwIfCancelled();
        TrackGroup *nearest = nullptr;
        double least = infinity;
        for (TrackGroup &group : groups) {
            const double limit = mayStartGroup ? 1 : joiningSlack;
            const std::optional<Gap> gap = gapBetween(movement->sightings, group.centre, options.separation, limit);
            if (gap && gap->meanSquare < least) {
                least = gap->meanSquare;
                nearest = &group;
            }
        }
        if (nearest != nullptr)
            nearest->members.push_back(movement);
        else if (mayStartGroup && groups.size() < mostGroups &&
                 gapBetween(movement->sightings, movement->sightings, options.separation, 1))
            groups.push_back({centreOf({movement}, options.length), {movement}});
    }
    for (TrackGroup &group : groups)
        group.centre = centreOf(group.members, options.length);
}

/// Merges groups whose centres stay within the allowed distance. The closest pair goes first, so that two routes are
/// not joined through a stray group between them.
void mergeNeighbours(std::vector<TrackGroup> &groups, const TrackOptions &options) {
    while (true) {
        std::size_t kept = 0;
        std::size_t absorbed = 0;
        double least = infinity;
        for (std::size_t first = 0; first < groups.size(); ++first) {
            for (std::size_t second = first + 1; second < groups.size(); ++second) {
                const std::optional<Gap> gap =
                    gapBetween(groups[first].centre, groups[second].centre, options.separation, 1);
                if (gap && gap->largest < least) {
                    least = gap->largest;
                    kept = first;
                    absorbed = second;
                }
            }
        }
        if (least == infinity)
            return;
        groups[kept].members.insert(groups[kept].members.end(), groups[absorbed].members.begin(),
                                    groups[absorbed].members.end());
        groups[kept].centre = centreOf(groups[kept].members, options.length);
        groups.erase(groups.begin() + static_cast<std::ptrdiff_t>(absorbed));
    }
}

/// Sorts the groups by size, and drops those with fewer than `fewest` members.
void keepLargest(std::vector<TrackGroup> &groups, std::size_t fewest) {
    std::stable_sort(groups.begin(), groups.end(),
                     [](const TrackGroup &a, const TrackGroup &b) { return a.members.size() > b.members.size(); });
    while (!groups.empty() && groups.back().members.size() < fewest)
        groups.pop_back();
}

} // namespace

std::vector<TrackGroup> groupMovements(std::vector<Movement *> movements, const TrackOptions &options,
                                       const Progress &progress) {
    // The most complete tracks come first, so that it is they that start the groups.
    std::vector<std::pair<std::ptrdiff_t, Movement *>> byCompleteness;
    byCompleteness.reserve(movements.size());
    for (Movement *movement : movements)
        byCompleteness.emplace_back(std::count_if(movement->sightings.begin(), movement->sightings.end(), isKnown),
                                    movement);
    std::stable_sort(byCompleteness.begin(), byCompleteness.end(),
                     [](const auto &a, const auto &b) { return a.first > b.first; });
    std::transform(byCompleteness.begin(), byCompleteness.end(), movements.begin(),
                   [](const auto &entry) { return entry.second; });

    std::vector<TrackGroup> groups;
    // As in k-means, each round assigns all movements to the centres of the round before.
    constexpr int rounds = 6;
    constexpr int roundsThatStartGroups = 2;
    constexpr std::size_t fewestAtFirst = 2; // a small group gets a second round to gather members
    for (int round = 0; round < rounds; ++round) {
        assign(movements, groups, options, round < roundsThatStartGroups, progress);
        keepLargest(groups, 1);
        mergeNeighbours(groups, options);
        keepLargest(groups, round == 0 ? std::min(options.fewestPerRoute, fewestAtFirst) : options.fewestPerRoute);
    }
    return groups;
}

} // namespace airportrisk
