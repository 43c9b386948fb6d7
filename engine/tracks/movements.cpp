#include "engine/tracks/movements.h"

#include "engine/tracks/following.h"
#include "engine/tracks/profile.h"

namespace airportrisk {

namespace {

/// In metres and seconds.
constexpr double highestTouch = 60;
constexpr double widestTouch = 75;
constexpr double highestTaxi = 120;
constexpr double slowestLiftOff = 18;
constexpr double fastestNearRunway = 150;

/// A pass that is a movement, or two.
struct Use {
    const Pass *pass;
    double ground;
    bool isGroundExact = true;
};

class MovementFinder {
public:
    MovementFinder(const Flight &flight, const Scenario &scenario, const GroundLevel &ground)
        : mFlight(flight), mScenario(scenario), mGround(ground), mPasses(passesOf(flight, scenario)) {
        for (auto pass = mPasses.begin(); pass != mPasses.end() && !mTakeoff; ++pass)
            if (beginsWith(*pass))
                mTakeoff = checked(*pass, Phase::Takeoff);
        for (auto pass = mPasses.rbegin(); pass != mPasses.rend() && !mLanding && isAfterTakeoff(*pass); ++pass)
            if (endsWith(*pass))
                mLanding = checked(*pass, Phase::Landing);
    }

    std::vector<GroundReading> readings() const {
        std::vector<GroundReading> found;
        if (mTakeoff && !std::isnan(mTakeoff->ground))
            found.push_back({mFlight[mTakeoff->pass->first].time, mTakeoff->ground, mTakeoff->isGroundExact});
        if (mLanding && !std::isnan(mLanding->ground))
            found.push_back({mFlight[mLanding->pass->last].time, mLanding->ground, mLanding->pass->to > 0});
        return found;
    }

    FlightMovements find(double length) {
        std::vector<Use> uses;
        if (mTakeoff)
            uses.push_back(*mTakeoff);
        for (const Pass &pass : mPasses)
            if (isAfterTakeoff(pass) && (!mLanding || pass.last < mLanding->pass->first))
                if (const std::optional<Use> touch = asTouch(pass))
                    uses.push_back(*touch);
        if (mLanding)
            uses.push_back(*mLanding);

        FlightMovements found{{}, mWhyNone};
        for (std::size_t index = 0; index < uses.size(); ++index) {
            const bool lands = !mTakeoff || index > 0;
            const bool takesOff = !mLanding || index + 1 < uses.size();
            const auto add = [&](Phase phase, const Pass *other) {
                Movement &movement = found.movements.emplace_back(
                    movementAlong(mFlight, mScenario, *uses[index].pass, phase, other, length));
                movement.isTouchAndGo = lands && takesOff;
                movement.ground = uses[index].ground;
            };
            if (lands)
                add(Phase::Landing, index > 0 ? uses[index - 1].pass : nullptr);
            if (takesOff)
                add(Phase::Takeoff, index + 1 < uses.size() ? uses[index + 1].pass : nullptr);
        }
        return found;
    }

private:
    template <typename Test>
    bool anyMeasured(std::size_t from, std::size_t to, Test test) const {
        return std::any_of(mFlight.begin() + static_cast<std::ptrdiff_t>(from),
                           mFlight.begin() + static_cast<std::ptrdiff_t>(to),
                           [&test](const Station &station) { return station.isMeasured && test(station); });
    }

    bool isAfterTakeoff(const Pass &pass) const { return !mTakeoff || pass.first > mTakeoff->pass->last; }

    std::optional<Use> refuse(NoMovement::Reason reason, double metres = 0) {
        if (reason > mWhyNone.reason)
            mWhyNone = {reason, metres};
        return {};
    }

    /// Infinite without heights.
    double lowestIn(const Pass &pass) const {
        double lowest = infinity;
        for (std::size_t index = pass.first; index <= pass.last; ++index)
            lowest = mFlight[index].isMeasured ? std::fmin(lowest, mFlight[index].height) : lowest;
        return lowest;
    }

    /// Whether these stations, on one side of the pass, could all be taxiing.
    bool staysOnAirfield(std::size_t from, std::size_t to, const Pass &pass) const {
        const double ceiling = lowestIn(pass) + highestTaxi;
        return !anyMeasured(from, to, [&](const Station &station) {
            return (station.height > ceiling && !station.isOnGround) ||
                   distanceToRunway(station.place, mScenario) > airfieldMargin;
        });
    }

    bool beginsWith(const Pass &pass) const {
        const bool followsGap = pass.first > 0 && !mFlight[pass.first - 1].isMeasured;
        return pass.from > -500 &&
               (pass.first <= 3 || ((pass.from < pass.length || followsGap) && staysOnAirfield(0, pass.first, pass)));
    }

    bool endsWith(const Pass &pass) const {
        const bool meetsGap = pass.last + 1 < mFlight.size() && !mFlight[pass.last + 1].isMeasured;
        return pass.to < pass.length + 200 &&
               (pass.last + 4 >= mFlight.size() ||
                ((pass.to > 0 || meetsGap) && staysOnAirfield(pass.last + 1, mFlight.size(), pass)));
    }

    /// Over the kilometre of the pass that is farthest from the ground roll. NaN without times.
    double speedOf(const Pass &pass, Phase phase) const {
        const std::size_t steps = std::min<std::size_t>(pass.last - pass.first, 10);
        const std::size_t from = phase == Phase::Takeoff ? pass.last - steps : pass.first;
        return stationSpacing * static_cast<double>(steps) / (mFlight[from + steps].time - mFlight[from].time);
    }

    /// Whether it is seen to fly, unlike a vehicle, a rejected take-off or the noise around a parked aircraft.
    bool flies(const Pass &pass, Phase phase, const Profile &profile) const {
        const bool takesOff = phase == Phase::Takeoff;
        const bool leaves =
            takesOff ? !staysOnAirfield(pass.last, mFlight.size(), pass) : !staysOnAirfield(0, pass.first + 1, pass);
        const double beyond = takesOff ? pass.to - pass.length : -pass.from;
        if (speedOf(pass, phase) < slowestLiftOff)
            return false;
        if (beyond > (takesOff ? 300 : 200))
            return leaves || profile.isSloped || (!profile.isLevel && pass.to - pass.from >= 800);
        // Light aircraft turn before the end of a long runway.
        return leaves && (takesOff ? beyond > -500 || (profile.isSloped && pass.to - pass.from >= 600)
                                   : profile.isSloped && pass.from < mScenario.places[pass.place].displacement);
    }

    /// For a pass that the flight begins or ends with.
    std::optional<Use> checked(const Pass &pass, Phase phase) {
        const bool takesOff = phase == Phase::Takeoff;
        const Profile profile = profileOf(mFlight, pass, mScenario, phase);
        if (!flies(pass, phase, profile))
            return refuse(NoMovement::SeenInPart);
        if (profile.isLevel || speedOf(pass, phase) > fastestNearRunway)
            return refuse(NoMovement::FliesLevel);
        const double time = mFlight[takesOff ? pass.first : pass.last].time;
        const bool wasOnGround = anyMeasured(
            takesOff ? 0 : pass.first, takesOff ? pass.last : mFlight.size(), [this](const Station &station) {
                return station.isOnGround && distanceToRunway(station.place, mScenario) < airfieldMargin;
            });
        if (!wasOnGround && !mGround.allows(profile.ground - profile.doubt, time))
            return refuse(NoMovement::TooHigh, profile.ground - mGround.usual());
        if (!wasOnGround && profile.overGround > 2 * highestTouch)
            return refuse(NoMovement::PassesOver, profile.overGround);
        return Use{&pass, profile.ground, profile.doubt == 0};
    }

    /// The flight's own take-off or landing tells best, then the flights around it, then its glide path.
    double groundUnder(const Pass &pass, const Profile &approach) const {
        for (const std::optional<Use> &own : {mTakeoff, mLanding})
            if (own && own->isGroundExact && !std::isnan(own->ground))
                return own->ground;
        const double time = mFlight[pass.first].time;
        const double byOthers = mGround.around(time, 1);
        if (!std::isnan(byOthers))
            return byOthers;
        return approach.isSloped && mGround.allows(approach.ground, time) ? approach.ground : mGround.usual();
    }

    /// Without heights, only a flight that also takes off or lands here is believed to touch the runway.
    std::optional<Use> asTouch(const Pass &pass) {
        if (pass.from > mScenario.places[pass.place].displacement || pass.to < pass.length / 2 ||
            pass.offset > widestTouch)
            return {};
        if (staysOnAirfield(0, pass.first + 1, pass) || staysOnAirfield(pass.last, mFlight.size(), pass))
            return refuse(NoMovement::SeenInPart);
        const double lowest = lowestIn(pass);
        if (lowest == infinity)
            return mTakeoff || mLanding ? Use{&pass, std::nan("")} : refuse(NoMovement::NoHeights);
        const Profile approach = profileOf(mFlight, pass, mScenario, Phase::Landing);
        const double ground = groundUnder(pass, approach);
        const bool saysSo = approach.isSloped && anyMeasured(pass.first, pass.last,
                                                             [](const Station &station) { return station.isOnGround; });
        if (saysSo || (lowest < ground + highestTouch && !approach.isLevel))
            return Use{&pass, ground};
        return refuse(NoMovement::PassesOver, lowest - ground);
    }

    const Flight &mFlight;
    const Scenario &mScenario;
    const GroundLevel &mGround;
    std::vector<Pass> mPasses;
    std::optional<Use> mTakeoff;
    std::optional<Use> mLanding;
    NoMovement mWhyNone;
};

} // namespace

std::vector<GroundReading> groundReadingsOf(const Flight &flight, const Scenario &scenario) {
    const GroundLevel unknown;
    return MovementFinder(flight, scenario, unknown).readings();
}

FlightMovements movementsOf(const Flight &flight, const Scenario &scenario, const GroundLevel &ground, double length) {
    return MovementFinder(flight, scenario, ground).find(length);
}

} // namespace airportrisk
