#include "engine/tracks/movements.h"

namespace airportrisk {
namespace {

/// In metres. Receivers often lose an aircraft this far before the runway, or find it this far after.
constexpr double farthestUnseen = 3000;
constexpr double airfieldMargin = 1500;
constexpr double highestTouch = 60;
constexpr double widestTouch = 75;

/// Stations [first, last] of a flight that follow one runway direction's axis.
struct Pass {
    int place;
    std::size_t first;
    std::size_t last;
    double from; ///< along the axis from the near end
    double to;
    double offset; ///< the mean distance from the axis
    double length; ///< of the runway

    /// Lower for the runway that a flight is really on, of two close together.
    double misfit() const { return offset + 0.05 * std::max({from - length, -to, 0.0}); }
};

class MovementFinder {
public:
    MovementFinder(const Flight &flight, const Scenario &scenario, double length)
        : mFlight(flight), mScenario(scenario), mLength(length) {}

    std::vector<Movement> find() {
        findPasses();
        const auto takeoff =
            std::find_if(mPasses.begin(), mPasses.end(), [this](const Pass &pass) { return isTakeoff(pass); });
        const auto landing =
            std::find_if(mPasses.rbegin(), mPasses.rend(), [this](const Pass &pass) { return isLanding(pass); });
        const Pass *first = takeoff != mPasses.end() ? &*takeoff : nullptr;
        const Pass *last =
            landing != mPasses.rend() && (first == nullptr || landing->first > first->last) ? &*landing : nullptr;

        std::vector<const Pass *> used;
        for (const Pass &pass : mPasses)
            if (&pass == first || &pass == last ||
                ((first == nullptr || pass.first > first->last) && (last == nullptr || pass.last < last->first) &&
                 isTouch(pass, first, last)))
                used.push_back(&pass);
        std::vector<Movement> movements;
        for (std::size_t index = 0; index < used.size(); ++index) {
            const Pass &pass = *used[index];
            const bool touches = &pass != first && &pass != last;
            if (&pass != first)
                movements.push_back(follow(pass, Phase::Landing, touches, index > 0 ? used[index - 1] : nullptr));
            if (&pass != last)
                movements.push_back(
                    follow(pass, Phase::Takeoff, touches, index + 1 < used.size() ? used[index + 1] : nullptr));
        }
        return movements;
    }

private:
    void findPassesOf(int placeIndex) {
        const Place &place = mScenario.places[placeIndex];
        const Point axis = place.heading();
        const double length = distance(place.nearEnd, place.farEnd);
        std::optional<Pass> pass;
        const auto finish = [&] {
            if (pass && pass->to - pass->from >= 300) {
                pass->offset /= static_cast<double>(pass->last - pass->first + 1);
                mPasses.push_back(*pass);
            }
            pass.reset();
        };
        for (std::size_t index = 0; index < mFlight.size(); ++index) {
            const double along = dot(mFlight[index].place - place.nearEnd, axis);
            const double across = std::abs(cross(axis, mFlight[index].place - place.nearEnd));
            const double beyond = std::max({-along, along - length, 0.0});
            if (beyond > farthestUnseen + 500 || across > 120 + 0.15 * beyond || !isHeading(index, axis))
                continue;
            if (pass && index > pass->last + 3)
                finish();
            if (!pass)
                pass = Pass{placeIndex, index, index, along, along, 0, length};
            pass->last = index;
            pass->to = along;
            pass->offset += across / (1 + beyond / 800);
        }
        finish();
    }

    bool isHeading(std::size_t index, Point axis) const {
        const Point course =
            mFlight[std::min(index + 2, mFlight.size() - 1)].place - mFlight[index < 2 ? 0 : index - 2].place;
        return dot(course, axis) > std::cos(25 * degree) * norm(course);
    }

    void findPasses() {
        for (int place = 0; place < static_cast<int>(mScenario.places.size()); ++place)
            if (!mScenario.places[place].isHelipad)
                findPassesOf(place);
        std::stable_sort(mPasses.begin(), mPasses.end(),
                         [](const Pass &a, const Pass &b) { return a.misfit() < b.misfit(); });
        std::vector<Pass> distinct;
        for (const Pass &pass : mPasses)
            if (std::none_of(distinct.begin(), distinct.end(), [&pass](const Pass &better) {
                    return pass.first <= better.last && better.first <= pass.last;
                }))
                distinct.push_back(pass);
        std::sort(distinct.begin(), distinct.end(), [](const Pass &a, const Pass &b) { return a.first < b.first; });
        mPasses = distinct;
    }

    /// Whether these stations could all be taxiing.
    bool staysOnAirfield(std::size_t from, std::size_t to) const {
        return std::all_of(
            mFlight.begin() + static_cast<std::ptrdiff_t>(from), mFlight.begin() + static_cast<std::ptrdiff_t>(to),
            [this](const Station &station) {
                return !(station.height > 150) &&
                       std::any_of(mScenario.places.begin(), mScenario.places.end(), [&station](const Place &place) {
                           const Segment runway = Segment::straight(place.nearEnd, place.farEnd);
                           return !place.isHelipad && runway.distanceTo(station.place) < airfieldMargin;
                       });
            });
    }

    /// The flight begins on this runway or just after it, no higher than a steep climb allows.
    bool isTakeoff(const Pass &pass) const {
        const bool begins = pass.first <= 3 || (pass.from < pass.length && staysOnAirfield(0, pass.first));
        return begins && pass.from > -500 && pass.to > pass.length - 500 &&
               pass.last + 5 < mFlight.size() + (pass.to > pass.length + 300 ? 5 : 0) &&
               !(mFlight[pass.first].height > 150 + 0.2 * std::max(pass.from - pass.length / 3, 0.0));
    }

    bool isLanding(const Pass &pass) const {
        const bool ends =
            pass.last + 4 >= mFlight.size() || (pass.to > 0 && staysOnAirfield(pass.last + 1, mFlight.size()));
        return ends && pass.from < -200 && pass.to < pass.length + 200 &&
               !(mFlight[pass.last].height > 150 + 0.1 * std::max(-pass.to, 0.0));
    }

    /// Without heights, only a flight that also takes off or lands here is believed to touch the runway.
    bool isTouch(const Pass &pass, const Pass *takeoff, const Pass *landing) const {
        if (pass.from > 0 || pass.to < pass.length / 2 || pass.offset > widestTouch)
            return false;
        double lowest = infinity;
        for (std::size_t index = pass.first; index <= pass.last; ++index)
            lowest = std::fmin(lowest, mFlight[index].height);
        // A pressure altitude may be far off; where the flight was on the runway, it shows by how much.
        double ground = 0;
        if (takeoff != nullptr && takeoff->from < takeoff->length / 3)
            ground = mFlight[takeoff->first].height;
        else if (landing != nullptr && landing->to > 0)
            ground = mFlight[landing->last].height;
        return lowest == infinity ? takeoff != nullptr || landing != nullptr
                                  : lowest < (std::isnan(ground) ? 0 : ground) + highestTouch;
    }

    /// `other` is the pass at the far end of this stretch of flight, if there is one.
    Movement follow(const Pass &pass, Phase phase, bool touches, const Pass *other) const {
        const Anchor anchor = mScenario.anchorOf(pass.place, phase);
        const bool forward = phase == Phase::Takeoff;
        const std::ptrdiff_t step = forward ? 1 : -1;
        const auto size = static_cast<std::ptrdiff_t>(mFlight.size());
        const auto outwardOf = [&](std::ptrdiff_t index) {
            return dot(mFlight[index].place - anchor.point, anchor.outward);
        };
        // The last station before the anchor, or else the first that there is.
        auto start = static_cast<std::ptrdiff_t>(forward ? pass.first : pass.last);
        const auto passEnd = static_cast<std::ptrdiff_t>(forward ? pass.last : pass.first);
        while (start != passEnd && outwardOf(start + step) <= 0)
            start += step;
        std::ptrdiff_t end = forward ? size - 1 : 0;
        if (other != nullptr) { // a circuit ends at the runway
            const Anchor next = mScenario.anchorOf(other->place, forward ? Phase::Landing : Phase::Takeoff);
            end = static_cast<std::ptrdiff_t>(forward ? other->first : other->last);
            while (end != static_cast<std::ptrdiff_t>(forward ? other->last : other->first) &&
                   dot(mFlight[end].place - next.point, next.outward) > 0)
                end += step;
        }

        Movement movement{0, pass.place, phase, touches, {}};
        const Point unknown{std::nan(""), std::nan("")};
        const double firstAt = outwardOf(start) / stationSpacing;
        for (int station = 0; station * stationSpacing <= mLength; ++station) {
            const double position = station - firstAt;
            const std::ptrdiff_t before = start + step * static_cast<std::ptrdiff_t>(std::floor(position));
            if (position >= 0 && (end - before) * step < 1)
                break;
            const bool isMeasured = position >= 0 && mFlight[before].isMeasured && mFlight[before + step].isMeasured;
            movement.stations.push_back(isMeasured ? mFlight[before].place +
                                                         (position - std::floor(position)) *
                                                             (mFlight[before + step].place - mFlight[before].place)
                                                   : unknown);
        }
        return movement;
    }

    const Flight &mFlight;
    const Scenario &mScenario;
    double mLength;
    std::vector<Pass> mPasses;
};

} // namespace

std::vector<Movement> movementsOf(const Flight &flight, const Scenario &scenario, double length) {
    return MovementFinder(flight, scenario, length).find();
}

} // namespace airportrisk
