#include "engine/tracks/movements.h"

#include "engine/tracks/following.h"
#include "engine/tracks/profile.h"

#include <map>

namespace airportrisk {

namespace {

/// In metres and seconds.
constexpr double highestTouch = 60;
constexpr double widestTouch = 75;
constexpr double highestTaxi = 120;
constexpr double highestLowPass = 200;
constexpr double slowestLiftOff = 18;
constexpr double fastestTaxi = 25;
constexpr double fastestNearRunway = 150;

/// A pass that is a movement, or two.
struct RunwayContact {
    const Pass *pass;
    double ground;
    bool isGroundExact = true;
};

class MovementFinder {
public:
    MovementFinder(const Flight &flight, const Scenario &scenario, const GroundLevel &ground, double farthestUnseen)
        : mFlight(flight), mScenario(scenario), mGround(ground), mPasses(passesOf(flight, scenario, farthestUnseen)) {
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
        std::vector<RunwayContact> uses;
        if (mTakeoff)
            uses.push_back(*mTakeoff);
        for (const Pass &pass : mPasses)
            if (isAfterTakeoff(pass) && (!mLanding || pass.last < mLanding->pass->first))
                if (const std::optional<RunwayContact> touch = asTouch(pass))
                    uses.push_back(*touch);
        if (mLanding)
            uses.push_back(*mLanding);

        for (const RunwayContact &use : uses)
            mRefusals.erase(use.pass);
        FlightMovements found;
        for (const auto &[pass, refusal] : mRefusals)
            found.refusals.push_back(refusal);
        for (std::size_t index = 0; index < uses.size(); ++index) {
            const bool lands = !mTakeoff || index > 0;
            const bool takesOff = !mLanding || index + 1 < uses.size();
            const auto add = [&](Phase phase, const Pass *other) {
                Movement &movement = found.movements.emplace_back(
                    movementAlong(mFlight, mScenario, *uses[index].pass, phase, other, length));
                movement.isTouchAndGo = lands && takesOff;
                movement.ground = uses[index].ground;
                movement.rival = movement.isTouchAndGo ? -1 : rivalRunway(mFlight, *uses[index].pass, phase, mScenario);
            };
            if (lands)
                add(Phase::Landing, index > 0 ? uses[index - 1].pass : nullptr);
            if (takesOff)
                add(Phase::Takeoff, index + 1 < uses.size() ? uses[index + 1].pass : nullptr);
        }
        return found;
    }

    /// What this finder takes for a take-off or landing, and one with less reach does not.
    void addUnseen(const MovementFinder &nearer, std::vector<NoMovement> &refusals) const {
        if (mTakeoff && !nearer.mTakeoff && mTakeoff->pass->from > mTakeoff->pass->length)
            refusals.push_back({NoMovement::UnseenNearRunway, mTakeoff->pass->from - mTakeoff->pass->length,
                                mTakeoff->pass->place, mFlight[mTakeoff->pass->first].time});
        if (mLanding && !nearer.mLanding && mLanding->pass->to < 0)
            refusals.push_back({NoMovement::UnseenNearRunway, -mLanding->pass->to, mLanding->pass->place,
                                mFlight[mLanding->pass->last].time});
    }

private:
    template <typename Test>
    bool anySeen(std::size_t from, std::size_t to, Test test) const {
        return std::any_of(mFlight.begin() + static_cast<std::ptrdiff_t>(from),
                           mFlight.begin() + static_cast<std::ptrdiff_t>(to),
                           [&test](const Station &station) { return station.isSeen && test(station); });
    }

    bool isAfterTakeoff(const Pass &pass) const { return !mTakeoff || pass.first > mTakeoff->pass->last; }

    std::optional<RunwayContact> refuse(const Pass &pass, NoMovement::Reason reason, double metres = 0) {
        if (NoMovement &known = mRefusals[&pass]; reason > known.reason)
            known = {reason, metres, pass.place, mFlight[pass.first].time};
        return {};
    }

    /// Infinite without heights.
    double lowestIn(const Pass &pass) const {
        double lowest = infinity;
        for (std::size_t index = pass.first; index <= pass.last; ++index)
            lowest = mFlight[index].isSeen ? std::fmin(lowest, mFlight[index].height) : lowest;
        return lowest;
    }

    /// Whether these stations, on one side of the pass, could all be taxiing.
    bool staysOnAirfield(std::size_t from, std::size_t to, const Pass &pass) const {
        const double ceiling = lowestIn(pass) + highestTaxi;
        return !anySeen(from, to, [&](const Station &station) {
            return (station.height > ceiling && !station.isOnGround) ||
                   distanceToRunway(station.place, mScenario) > airfieldMargin;
        });
    }

    bool followsGap(const Pass &pass) const {
        return pass.first > 0 && (!mFlight[pass.first - 1].isMeasured || !mFlight[pass.first].isMeasured);
    }

    bool beginsWith(const Pass &pass) const {

        return pass.from > -500 && (pass.first <= 3 || ((pass.from < pass.length || followsGap(pass)) &&
                                                        staysOnAirfield(0, pass.first, pass)));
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
                                   : profile.isSloped &&
                                         (pass.from < mScenario.places[pass.place].displacement || followsGap(pass)));
    }

    std::optional<RunwayContact> refuseAsPartial(const Pass &pass) {
        const bool isTaxiing =
            speedOf(pass, Phase::Takeoff) < fastestTaxi && speedOf(pass, Phase::Landing) < fastestTaxi;
        return isTaxiing ? std::nullopt : refuse(pass, NoMovement::SeenInPart);
    }

    /// For a pass that the flight begins or ends with.
    std::optional<RunwayContact> checked(const Pass &pass, Phase phase) {
        const bool takesOff = phase == Phase::Takeoff;
        const Profile profile = profileOf(mFlight, pass, mScenario, phase);
        if (!flies(pass, phase, profile))
            return refuseAsPartial(pass);
        if (profile.isLevel || speedOf(pass, phase) > fastestNearRunway)
            return refuse(pass, NoMovement::FliesLevel);
        const double time = mFlight[takesOff ? pass.first : pass.last].time;
        const bool wasOnGround =
            anySeen(takesOff ? 0 : pass.first, takesOff ? pass.last : mFlight.size(), [this](const Station &station) {
                return station.isOnGround && distanceToRunway(station.place, mScenario) < airfieldMargin;
            });
        if (!wasOnGround && !mGround.allows(profile.ground - profile.doubt, time))
            return refuse(pass, NoMovement::TooHigh, profile.ground - mGround.usual());
        if (!wasOnGround && profile.overGround > 2 * highestTouch)
            return refuse(pass, NoMovement::PassesLow, profile.overGround);
        return RunwayContact{&pass, profile.ground, profile.doubt == 0};
    }

    /// The flight's own take-off or landing tells best, then the flights around it, then its glide path.
    double groundUnder(const Pass &pass, const Profile &approach) const {
        for (const std::optional<RunwayContact> &own : {mTakeoff, mLanding})
            if (own && own->isGroundExact && !std::isnan(own->ground))
                return own->ground;
        const double time = mFlight[pass.first].time;
        const double byOthers = mGround.around(time, 1);
        if (!std::isnan(byOthers))
            return byOthers;
        return approach.isSloped && mGround.allows(approach.ground, time) ? approach.ground : mGround.usual();
    }

    /// Without heights, only a flight that also takes off or lands here is believed to touch the runway.
    std::optional<RunwayContact> asTouch(const Pass &pass) {
        if (pass.from > mScenario.places[pass.place].displacement || pass.to < pass.length / 2 ||
            pass.offset > widestTouch)
            return {};
        if (staysOnAirfield(0, pass.first + 1, pass) || staysOnAirfield(pass.last, mFlight.size(), pass))
            return refuseAsPartial(pass);
        const double lowest = lowestIn(pass);
        if (lowest == infinity)
            return mTakeoff || mLanding ? RunwayContact{&pass, std::nan("")} : refuse(pass, NoMovement::NoHeights);
        const Profile approach = profileOf(mFlight, pass, mScenario, Phase::Landing);
        const double ground = groundUnder(pass, approach);
        const bool saysSo = approach.isSloped &&
                            anySeen(pass.first, pass.last, [](const Station &station) { return station.isOnGround; });
        // As with a landing, what goes out of sight low on the approach is taken to come down.
        const bool isUnseen = std::any_of(&mFlight[pass.first], &mFlight[pass.last], [this](const Station &station) {
            return !station.isMeasured && distanceToRunway(station.place, mScenario) < widestTouch;
        });
        if (saysSo ||
            (lowest < ground + (isUnseen && approach.isSloped ? highestLowPass : highestTouch) && !approach.isLevel))
            return RunwayContact{&pass, ground};
        return refuse(pass, lowest < ground + highestLowPass ? NoMovement::PassesLow : NoMovement::PassesOver,
                      lowest - ground);
    }

    const Flight &mFlight;
    const Scenario &mScenario;
    const GroundLevel &mGround;
    std::vector<Pass> mPasses;
    std::optional<RunwayContact> mTakeoff;
    std::optional<RunwayContact> mLanding;
    std::map<const Pass *, NoMovement> mRefusals;
};

} // namespace

std::vector<GroundReading> groundReadingsOf(const Flight &flight, const Scenario &scenario,
                                            const MovementSearch &search) {
    const GroundLevel unknown;
    return MovementFinder(flight, scenario, unknown, search.farthestUnseen).readings();
}

FlightMovements movementsOf(const Flight &flight, const Scenario &scenario, const GroundLevel &ground,
                            const MovementSearch &search) {
    constexpr double farthestSuspected = 15000;
    MovementFinder finder(flight, scenario, ground, search.farthestUnseen);
    FlightMovements found = finder.find(search.length);
    // With no movement to go by, the height of the ground is not known, and any climb or descent is suspect.
    const GroundLevel unknown;
    MovementFinder(flight, scenario, ground.readings().empty() && !search.isElevationGiven ? unknown : ground,
                   farthestSuspected)
        .addUnseen(finder, found.refusals);
    return found;
}

} // namespace airportrisk
