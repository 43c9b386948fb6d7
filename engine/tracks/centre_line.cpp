#include "engine/tracks/centre_line.h"

namespace airportrisk {
namespace {

/// How a line moves from one known station to the next known one.
struct Stride {
    std::size_t from;
    std::size_t to;
    Point shift;

    double stations() const { return static_cast<double>(to - from); }
};

/// Lists the strides of a line, from its first station to its last known one.
std::vector<Stride> stridesOf(const Line &line) {
    std::vector<Stride> strides;
    strides.reserve(line.size());
    for (std::size_t from = 0, to = 1; to < line.size(); ++to) {
        if (isKnown(line[to])) {
            strides.push_back({from, to, line[to] - line[from]});
            from = to;
        }
    }
    return strides;
}

/// What the lines show of the step that leads to one station.
struct StepTally {
    Point sum;        ///< of the steps that are known at both ends
    double known = 0; ///< the number of those
    double lines = 0; ///< the lines that go this far, with or without a gap here
};

} // namespace

// The mean is built from the lines' steps and not from their places. So it does not hop from one line to another where
// they are seen in turn.
Line centreLineOf(const std::vector<const Line *> &lines) {
    std::vector<StepTally> steps(1);
    std::vector<Stride> gaps;
    Point firstSum;
    for (const Line *line : lines) {
        firstSum = firstSum + line->front();
        for (const Stride &stride : stridesOf(*line)) {
            steps.resize(std::max(steps.size(), stride.to + 1));
            for (std::size_t station = stride.from + 1; station <= stride.to; ++station)
                ++steps[station].lines;
            if (stride.to > stride.from + 1) {
                gaps.push_back(stride);
            } else {
                steps[stride.to].sum = steps[stride.to].sum + stride.shift;
                ++steps[stride.to].known;
            }
        }
    }

    // The first round takes each gap for a straight, which cuts the turns. Each further round bends the gaps along the
    // mean so far. With as many rounds as lines, the mean would follow the noise of single points.
    constexpr std::size_t mostRounds = 8;
    const std::size_t rounds = std::min(1 + lines.size() / 3, mostRounds);
    Line centre(steps.size(), (1 / static_cast<double>(lines.size())) * firstSum);
    for (std::size_t round = 0; round < rounds; ++round) {
        Line misses(steps.size());
        for (std::size_t station = 1; station < steps.size(); ++station)
            misses[station] = steps[station].sum - steps[station].known * (centre[station] - centre[station - 1]);
        for (const Stride &gap : gaps) {
            const Point miss = (1 / gap.stations()) * (gap.shift - (centre[gap.to] - centre[gap.from]));
            for (std::size_t station = gap.from + 1; station <= gap.to; ++station)
                misses[station] = misses[station] + miss;
        }
        Point correction;
        for (std::size_t station = 1; station < steps.size(); ++station) {
            correction = correction + (1 / steps[station].lines) * misses[station];
            centre[station] = centre[station] + correction;
        }
    }
    return centre;
}

Line bridged(Line line) {
    for (const Stride &stride : stridesOf(line))
        for (std::size_t station = stride.from + 1; station < stride.to; ++station)
            line[station] = line[station - 1] + (1 / stride.stations()) * stride.shift;
    return line;
}

} // namespace airportrisk
