#include "engine/geometry/arc_restoration.h"

namespace airportrisk {
namespace {

/// A circle is seldom cut into fewer than 16 chords; a sharper bend is a corner.
constexpr double widestChordAngle = 23 * degree;
/// Up to this angle per chord, nobody would draw corners.
constexpr double fineChordAngle = 6 * degree;
/// In metres; covers coordinates rounded to centimetres.
constexpr double roundingNoise = 0.02;
/// So many equal chords on one circle are no coincidence, even without a tangent beside them.
constexpr std::size_t manyChords = 6;
/// The longest chord of an arc may be this many times the median one. A few chords must be nearly equal to count.
constexpr double unevennessOfFewChords = 1.1;
constexpr double unevennessOfManyChords = 2.5;
/// An arc is placed by its ends and its middle, which fails as it closes to a circle.
constexpr double widestRestoredArc = 300 * degree;
/// A vertex may lie this share of a chord off the circle, up to the metres below. Longer chords thus leave room for
/// coordinates that were rounded more coarsely, up to whole metres.
constexpr double roundingPerChord = 0.008;
constexpr double coarsestRounding = 1.5;
/// A straight is a tangent if it misses the arc's heading by less than this share of the angle per chord. One more leg
/// with an equal corner would miss it by a half.
constexpr double tangentShare = 0.125;
/// In metres. An arc that stays this near to its chords leaves the line where it was drawn, for all that the risk
/// shows.
constexpr double harmlessBulge = 2;
/// In metres. A wide turn, of 5 km radius, has shorter chords even at 10 degrees each. A longer one is a straight leg.
constexpr double longestChord = 900;
/// In metres. Even an arc of 50 km radius leaves its chord by more than the rounding noise over this length.
constexpr double surelyStraight = 100;

/// Walks along a path of straight chords, and replaces each run of them by one straight segment or one arc.
class Restorer {
public:
    explicit Restorer(const Path &chords) : mChords(chords) {}

    /// Returns the chords with each long straight in one piece, so that no arc can take in a part of it.
    Path withWholeStraights() const {
        Path path;
        for (std::size_t first = 0; first < mChords.size();) {
            std::size_t end = first + longestRun(first, 1, &Restorer::isStraight);
            while (overshootsCorner(first, end))
                --end;
            if (distance(vertex(first), vertex(end)) >= surelyStraight && !joinsTwoTurns(first, end))
                path.push_back(Segment::straight(vertex(first), vertex(end)));
            else
                path.insert(path.end(), mChords.begin() + static_cast<std::ptrdiff_t>(first),
                            mChords.begin() + static_cast<std::ptrdiff_t>(end));
            first = end;
        }
        return path;
    }

    RestoredLine restore() {
        double bulge = 0;
        for (std::size_t first = 0; first < mChords.size();) {
            const std::size_t straight = longestRun(first, 1, &Restorer::isStraight);
            const std::size_t curved = std::max(longestRun(first, 3, &Restorer::isOnCircle), std::size_t{2});
            const bool isArc = curved > straight && first + curved <= mChords.size() && isOnCircle(first, curved) &&
                               wasCutFromArc(first, curved);
            if (isArc) {
                mPath.push_back(arcOver(first, curved));
                bulge = std::max(bulge, bulgeOver(first, curved));
                first += curved;
            } else {
                mPath.push_back(Segment::straight(vertex(first), vertex(first + straight)));
                first += straight;
            }
        }
        return {std::move(mPath), bulge};
    }

private:
    Point vertex(std::size_t index) const { return index < mChords.size() ? mChords[index].start : mChords.back().end; }
    Segment arcOver(std::size_t first, std::size_t count) const {
        return Segment::through(vertex(first), vertex(first + count / 2), vertex(first + count));
    }

    /// Tells whether the last chord of a straight run is a short one past the corner, which runs with the next leg.
    bool overshootsCorner(std::size_t first, std::size_t end) const {
        if (end < first + 2 || end == mChords.size())
            return false;
        const Point last = mChords[end - 1].startHeading();
        return std::abs(angleBetween(last, mChords[end].startHeading())) <
               std::abs(angleBetween(last, vertex(end - 1) - vertex(first)));
    }

    /// Tells whether the chords in line from `first` to `end` are the last of one turn and the first of the opposite
    /// turn.
    bool joinsTwoTurns(std::size_t first, std::size_t end) const {
        const auto areAlike = [this](std::size_t index) {
            const double own = mChords[index].length();
            const double next = mChords[index + 1].length();
            return std::max(own, next) <= unevennessOfFewChords * std::min(own, next);
        };
        return end == first + 2 && first > 0 && end < mChords.size() && areAlike(first - 1) && areAlike(first + 1);
    }

    double longestOf(std::size_t first, std::size_t count) const {
        double longest = 0;
        for (std::size_t index = first; index < first + count; ++index)
            longest = std::max(longest, mChords[index].length());
        return longest;
    }

    /// Returns how far the arc over these chords lies from the middle of the longest.
    double bulgeOver(std::size_t first, std::size_t count) const {
        const Segment arc = arcOver(first, count);
        const double chord = longestOf(first, count);
        return arc.isArc() ? chord * chord / (8 * arc.radius()) : 0;
    }

    /// Returns the most chords from `first` that fit, or 0 if even `least` do not. It searches by doubling and halving
    /// the step.
    std::size_t longestRun(std::size_t first, std::size_t least,
                           bool (Restorer::*fits)(std::size_t, std::size_t) const) const {
        const auto holds = [&](std::size_t count) {
            return first + count <= mChords.size() && (this->*fits)(first, count);
        };
        if (!holds(least))
            return 0;
        std::size_t count = least;
        std::size_t step = 1;
        for (; holds(count + step); step *= 2)
            count += step;
        for (step /= 2; step > 0; step /= 2)
            if (holds(count + step))
                count += step;
        return count;
    }

    /// Tells whether the vertices lie on the segment, in order.
    bool follows(const Segment &segment, std::size_t first, std::size_t count, double tolerance) const {
        double passed = 0;
        for (std::size_t index = first + 1; index < first + count; ++index) {
            const double along = segment.nearestTo(vertex(index));
            if (along < passed || distance(segment.pointAt(along), vertex(index)) > tolerance)
                return false;
            passed = along;
        }
        return true;
    }

    bool isStraight(std::size_t first, std::size_t count) const {
        const Segment line = Segment::straight(vertex(first), vertex(first + count));
        return line.length() > shortestSegment && follows(line, first, count, roundingNoise);
    }

    /// Tells whether the chords are about equally long and have their vertices on one circle.
    bool isOnCircle(std::size_t first, std::size_t count) const {
        std::vector<double> lengths;
        for (std::size_t index = first; index < first + count; ++index)
            lengths.push_back(mChords[index].length());
        std::sort(lengths.begin(), lengths.end());
        const double usual = lengths[(count - 1) / 2];
        // A chord much longer than the rest is the straight before or after the turn.
        const double unevenness = count < manyChords ? unevennessOfFewChords : unevennessOfManyChords;
        if (lengths.back() > unevenness * usual + 2 * roundingNoise)
            return false;
        const Segment arc = arcOver(first, count);
        return arc.length() > shortestSegment && std::abs(arc.sweep) <= widestRestoredArc &&
               follows(arc, first, count, std::clamp(roundingPerChord * usual, roundingNoise, coarsestRounding));
    }

    /// Tells chords from true corners, since equal legs with equal corners lie on a circle too. Chords are many, or
    /// have a straight beside them that is a tangent of the circle, or are so fine that the arc hardly leaves them. A
    /// long leg is never bent noticeably.
    bool wasCutFromArc(std::size_t first, std::size_t count) const {
        const Segment arc = arcOver(first, count);
        const double chordAngle = std::abs(arc.sweep) / static_cast<double>(count);
        const auto tangent = [chordAngle](Point a, Point b) {
            return std::abs(angleBetween(a, b)) < tangentShare * chordAngle;
        };
        const bool entersOnTangent = !mPath.empty() && tangent(mPath.back().endHeading(), arc.startHeading());
        const bool leavesOnTangent =
            first + count < mChords.size() && tangent(arc.endHeading(), mChords[first + count].startHeading());
        const bool staysInPlace = bulgeOver(first, count) <= harmlessBulge;
        if (chordAngle > widestChordAngle || (!staysInPlace && longestOf(first, count) > longestChord))
            return false;
        if (count == 2)
            return entersOnTangent && leavesOnTangent;
        return entersOnTangent || leavesOnTangent || count >= manyChords ||
               (staysInPlace && chordAngle <= fineChordAngle);
    }

    const Path &mChords;
    Path mPath;
};

} // namespace

RestoredLine restoreArcs(const std::vector<Point> &points) {
    const Path chords = Restorer(pathThrough(points)).withWholeStraights();
    const RestoredLine once = Restorer(chords).restore();
    // The second round finds short chords that had vertices added along them.
    RestoredLine twice{{}, once.bulge};
    for (auto from = once.path.begin(); from != once.path.end();) {
        const auto arc = std::find_if(from, once.path.end(), [](const Segment &segment) { return segment.isArc(); });
        const RestoredLine straights = Restorer(Path(from, arc)).restore();
        twice.path.insert(twice.path.end(), straights.path.begin(), straights.path.end());
        twice.bulge = std::max(twice.bulge, straights.bulge);
        if (arc == once.path.end())
            break;
        twice.path.push_back(*arc);
        from = arc + 1;
    }
    return twice;
}

bool hasChordedTurn(const Path &path) {
    // A curve is at least this many slight corners in a row that turn one way, and by this much in all.
    constexpr int fewestCorners = 5;
    constexpr double leastTurn = 20 * degree;
    double turned = 0;
    int corners = 0;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const double angle = angleBetween(path[index - 1].endHeading(), path[index].startHeading());
        if (std::abs(angle) > widestChordAngle || angle * turned < 0 || path[index - 1].length() > longestChord) {
            turned = 0;
            corners = 0;
        }
        turned += angle;
        ++corners;
        if (corners >= fewestCorners && std::abs(turned) > leastTurn)
            return true;
    }
    return false;
}

} // namespace airportrisk
