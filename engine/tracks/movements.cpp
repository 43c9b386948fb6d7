#include "engine/tracks/movements.h"

#include "engine/tracks/following.h"
#include "engine/tracks/profile.h"

#include <map>

namespace airportrisk {

namespace {

// Heights, in metres.

/// A pass within this height of the ground touches the runway.
constexpr double highestTouch = 60;
/// A pass under this height is a low one. It counts as touching if it descends and is out of sight over the runway.
constexpr double highestLowPass = 200;
/// What stays within this height of the lowest point of a pass may be taxiing, with noise in its altitudes.
constexpr double highestTaxi = 120;
/// An approach that ends this far over its own glide path has levelled off or gone around.
constexpr double highestOverGlidePath = 2 * highestTouch;

// Speeds over the ground, in m/s.

/// Nothing slower, which is 35 knots, is taken to fly.
constexpr double slowestLiftOff = 18;
/// A slower pass is taxiing, and is not worth reporting as a movement that was seen in part.
constexpr double fastestTaxi = 25;
/// A faster pass, at over 290 knots, flies by and is no take-off or landing.
constexpr double fastestNearRunway = 150;

// Distances, in metres.

/// A touch-and-go stays this near to the runway's axis.
constexpr double widestTouch = 75;
/// A pass that begins this far before the runway comes from the air, and is not the flight's first take-off.
constexpr double earliestTakeoffRoll = 500;
/// A pass that ends this far past the runway goes on flying, and is not the flight's last landing.
constexpr double latestLandingRoll = 200;
/// A take-off that gets this far past the runway, or a landing from this far before it, is clear of the runway.
constexpr double clearAfterTakeoff = 300;
constexpr double clearBeforeLanding = 200;
/// A pass that is clear of the runway and this long is flown, even if it has no heights to show that.
constexpr double shortestPassWithoutHeights = 800;
/// A take-off that follows the axis to within this of the runway's end needs no heights to show that it flies.
constexpr double nearRunwayEnd = 500;
/// One that turns off earlier must climb, and follow the axis for this long.
constexpr double shortestPassBeforeTurn = 600;

/// A pass that is this many stations from the first or the last of a flight still begins or ends it.
constexpr std::size_t looseEndStations = 3;

/// A pass in which the aircraft is on the runway: a take-off, a landing, or both in a touch-and-go.
struct RunwayContact {
    const Pass *pass;
    double ground;             ///< the height that was taken for the runway; NaN without heights
    bool isGroundExact = true; ///< false if that follows from a height in the climb
};

/// Decides which passes of one flight are its take-off, its landing and its touch-and-goes, and why the others are not.
class MovementFinder {
public:
    /// Finds the take-off that the flight begins with and the landing that it ends with, if it has them.
    MovementFinder(const Flight &flight, const Scenario &scenario, const GroundLevel &ground, double farthestUnseen)
        : mFlight(flight), mScenario(scenario), mGround(ground), mPasses(passesOf(flight, scenario, farthestUnseen)) {
        for (auto pass = mPasses.begin(); pass != mPasses.end() && !mTakeoff; ++pass)
            if (beginsWith(*pass))
                mTakeoff = asTakeoffOrLanding(*pass, Phase::Takeoff);
        for (auto pass = mPasses.rbegin(); pass != mPasses.rend() && !mLanding && isAfterTakeoff(*pass); ++pass)
            if (endsWith(*pass))
                mLanding = asTakeoffOrLanding(*pass, Phase::Landing);
    }

    /// Returns the heights at which that take-off and that landing have the ground.
    std::vector<GroundReading> readings() const {
        std::vector<GroundReading> found;
        if (mTakeoff && !std::isnan(mTakeoff->ground))
            found.push_back({mFlight[mTakeoff->pass->first].time, mTakeoff->ground, mTakeoff->isGroundExact});
        if (mLanding && !std::isnan(mLanding->ground))
            found.push_back({mFlight[mLanding->pass->last].time, mLanding->ground, mLanding->pass->to > 0});
        return found;
    }

    /// Adds the touch-and-goes in between, and follows each movement for at most `length` metres.
    FlightMovements find(double length) {
        std::vector<RunwayContact> contacts;
        if (mTakeoff)
            contacts.push_back(*mTakeoff);
        for (const Pass &pass : mPasses)
            if (isAfterTakeoff(pass) && (!mLanding || pass.last < mLanding->pass->first))
                if (const std::optional<RunwayContact> touch = asTouchAndGo(pass))
                    contacts.push_back(*touch);
        if (mLanding)
            contacts.push_back(*mLanding);

        for (const RunwayContact &contact : contacts)
            mRefusals.erase(contact.pass);
        FlightMovements found;
        for (const auto &[pass, refusal] : mRefusals)
            found.refusals.push_back(refusal);
        for (std::size_t index = 0; index < contacts.size(); ++index) {
            const bool lands = !mTakeoff || index > 0;
            const bool takesOff = !mLanding || index + 1 < contacts.size();
            const auto add = [&](Phase phase, const Pass *other) {
                Movement &movement = found.movements.emplace_back(
                    movementAlong(mFlight, mScenario, *contacts[index].pass, phase, other, length));
                movement.isTouchAndGo = lands && takesOff;
                movement.ground = contacts[index].ground;
                if (!movement.isTouchAndGo)
                    movement.otherPossiblePlace = otherPossibleRunway(mFlight, *contacts[index].pass, phase, mScenario);
            };
            if (lands)
                add(Phase::Landing, index > 0 ? contacts[index - 1].pass : nullptr);
            if (takesOff)
                add(Phase::Takeoff, index + 1 < contacts.size() ? contacts[index + 1].pass : nullptr);
        }
        return found;
    }

    /// Reports as unseen each take-off or landing that this finder has and `nearer`, which has less reach, lacks.
    void addUnseen(const MovementFinder &nearer, std::vector<NoMovement> &refusals) const {
        if (mTakeoff && !nearer.mTakeoff && mTakeoff->pass->from > mTakeoff->pass->length)
            refusals.push_back({NoMovement::UnseenNearRunway, mTakeoff->pass->from - mTakeoff->pass->length,
                                mTakeoff->pass->place, mFlight[mTakeoff->pass->first].time});
        if (mLanding && !nearer.mLanding && mLanding->pass->to < 0)
            refusals.push_back({NoMovement::UnseenNearRunway, -mLanding->pass->to, mLanding->pass->place,
                                mFlight[mLanding->pass->last].time});
    }

private:
    /// Tells whether any station in [from, to) was seen and passes the test.
    template <typename Test>
    bool anySeen(std::size_t from, std::size_t to, Test test) const {
        return std::any_of(mFlight.begin() + static_cast<std::ptrdiff_t>(from),
                           mFlight.begin() + static_cast<std::ptrdiff_t>(to),
                           [&test](const Station &station) { return station.isSeen && test(station); });
    }

    bool isAfterTakeoff(const Pass &pass) const { return !mTakeoff || pass.first > mTakeoff->pass->last; }

    /// Notes why a pass is no movement, unless it has a more telling reason already. It always returns nothing.
    std::optional<RunwayContact> refuse(const Pass &pass, NoMovement::Reason reason, double metres = 0) {
        if (NoMovement &known = mRefusals[&pass]; reason > known.reason)
            known = {reason, metres, pass.place, mFlight[pass.first].time};
        return {};
    }

    /// Returns the lowest height that was seen in a pass, which is infinite without heights.
    double lowestIn(const Pass &pass) const {
        double lowest = infinity;
        for (std::size_t index = pass.first; index <= pass.last; ++index)
            if (mFlight[index].isSeen)
                lowest = std::fmin(lowest, mFlight[index].height);
        return lowest;
    }

    /// Tells whether the stations in [from, to), on one side of the pass, could all be taxiing.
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

    /// Tells whether the flight begins with this pass, or only taxis before it.
    bool beginsWith(const Pass &pass) const {
        if (pass.from <= -earliestTakeoffRoll)
            return false;
        if (pass.first <= looseEndStations)
            return true;
        const bool mayStartOnRunway = pass.from < pass.length || followsGap(pass);
        return mayStartOnRunway && staysOnAirfield(0, pass.first, pass);
    }

    /// Tells whether the flight ends with this pass, or only taxis after it.
    bool endsWith(const Pass &pass) const {
        if (pass.to >= pass.length + latestLandingRoll)
            return false;
        if (pass.last + 1 + looseEndStations >= mFlight.size())
            return true;
        const bool mayEndOnRunway = pass.to > 0 || !mFlight[pass.last + 1].isMeasured;
        return mayEndOnRunway && staysOnAirfield(pass.last + 1, mFlight.size(), pass);
    }

    /// Returns the speed in m/s over the kilometre of the pass that is farthest from the ground roll. It is NaN without
    /// times.
    double speedOf(const Pass &pass, Phase phase) const {
        constexpr std::size_t stepsInKilometre = 10;
        const std::size_t steps = std::min(pass.last - pass.first, stepsInKilometre);
        const std::size_t from = phase == Phase::Takeoff ? pass.last - steps : pass.first;
        return stationSpacing * static_cast<double>(steps) / (mFlight[from + steps].time - mFlight[from].time);
    }

    /// Tells whether the pass is seen to fly, unlike a vehicle, a rejected take-off or the noise around a parked
    /// aircraft.
    bool flies(const Pass &pass, Phase phase, const Profile &profile) const {
        if (speedOf(pass, phase) < slowestLiftOff)
            return false;
        const bool takesOff = phase == Phase::Takeoff;
        const bool leavesAirfield =
            takesOff ? !staysOnAirfield(pass.last, mFlight.size(), pass) : !staysOnAirfield(0, pass.first + 1, pass);
        const double beyondRunway = takesOff ? pass.to - pass.length : -pass.from;
        const double passLength = pass.to - pass.from;
        if (beyondRunway > (takesOff ? clearAfterTakeoff : clearBeforeLanding))
            return leavesAirfield || profile.isSloped || (!profile.isLevel && passLength >= shortestPassWithoutHeights);
        if (!leavesAirfield)
            return false;
        if (takesOff) // light aircraft turn before the end of a long runway
            return beyondRunway > -nearRunwayEnd || (profile.isSloped && passLength >= shortestPassBeforeTurn);
        const bool crossesThreshold = pass.from < mScenario.places[pass.place].displacement;
        return profile.isSloped && (crossesThreshold || followsGap(pass));
    }

    /// Refuses a pass that is not seen to fly. It only gets a reason if it is too fast for taxiing.
    std::optional<RunwayContact> refuseAsPartial(const Pass &pass) {
        const bool isTaxiing =
            speedOf(pass, Phase::Takeoff) < fastestTaxi && speedOf(pass, Phase::Landing) < fastestTaxi;
        if (isTaxiing)
            return {};
        return refuse(pass, NoMovement::SeenInPart);
    }

    /// Accepts a pass that the flight begins or ends with as its take-off or landing, or else refuses it.
    std::optional<RunwayContact> asTakeoffOrLanding(const Pass &pass, Phase phase) {
        const bool takesOff = phase == Phase::Takeoff;
        const Profile profile = profileOf(mFlight, pass, mScenario, phase);
        if (!flies(pass, phase, profile))
            return refuseAsPartial(pass);
        if (profile.isLevel || speedOf(pass, phase) > fastestNearRunway)
            return refuse(pass, NoMovement::FliesLevel);
        const double time = mFlight[takesOff ? pass.first : pass.last].time;
        const std::size_t from = takesOff ? 0 : pass.first;
        const std::size_t to = takesOff ? pass.last : mFlight.size();
        const bool wasOnGround = anySeen(from, to, [this](const Station &station) {
            return station.isOnGround && distanceToRunway(station.place, mScenario) < airfieldMargin;
        });
        if (!wasOnGround && !mGround.allows(profile.ground - profile.doubt, time))
            return refuse(pass, NoMovement::TooHigh, profile.ground - mGround.usual());
        if (!wasOnGround && profile.overGround > highestOverGlidePath)
            return refuse(pass, NoMovement::PassesLow, profile.overGround);
        return RunwayContact{&pass, profile.ground, profile.doubt == 0};
    }

    /// Returns the height of the ground for a touch-and-go. The flight's own take-off or landing tells best, then the
    /// flights around it, then its glide path.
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

    /// Accepts a pass in mid-flight as a touch-and-go if it runs low from the threshold to at least half the runway.
    /// Without heights, only a flight that also takes off or lands here is believed to touch the runway.
    std::optional<RunwayContact> asTouchAndGo(const Pass &pass) {
        if (pass.from > mScenario.places[pass.place].displacement || pass.to < pass.length / 2 ||
            pass.offset > widestTouch)
            return {};
        if (staysOnAirfield(0, pass.first + 1, pass) || staysOnAirfield(pass.last, mFlight.size(), pass))
            return refuseAsPartial(pass);
        const double lowest = lowestIn(pass);
        if (lowest == infinity) {
            if (mTakeoff || mLanding)
                return RunwayContact{&pass, std::nan("")};
            return refuse(pass, NoMovement::NoHeights);
        }
        const Profile approach = profileOf(mFlight, pass, mScenario, Phase::Landing);
        const double ground = groundUnder(pass, approach);
        const bool isReportedOnGround = approach.isSloped && anySeen(pass.first, pass.last, [](const Station &station) {
                                            return station.isOnGround;
                                        });
        // As with a landing, what goes out of sight low on the approach is taken to come down.
        const bool isUnseen = std::any_of(&mFlight[pass.first], &mFlight[pass.last], [this](const Station &station) {
            return !station.isMeasured && distanceToRunway(station.place, mScenario) < widestTouch;
        });
        const double highest = isUnseen && approach.isSloped ? highestLowPass : highestTouch;
        if (isReportedOnGround || (lowest < ground + highest && !approach.isLevel))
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

/// Reports a flight that has more take-offs or more landings when it is moved sideways onto a runway's axis. Those are
/// not counted, since a fault in the positions cannot be told from a runway that the scenario lacks.
void addBesideAxis(const Flight &flight, const Scenario &scenario, const GroundLevel &ground, double farthestUnseen,
                   FlightMovements &found) {
    const auto countOf = [](const std::vector<Movement> &movements, Phase phase) {
        return std::count_if(movements.begin(), movements.end(),
                             [phase](const Movement &movement) { return movement.phase == phase; });
    };
    std::optional<NoMovement> nearest;
    for (int index = 0; index < static_cast<int>(scenario.places.size()); ++index) {
        const Place &place = scenario.places[index];
        const double offset = place.isHelipad ? 0 : offsetAlongside(flight, place, farthestUnseen);
        if (!(std::abs(offset) > widestTouch) || (nearest && nearest->metres < std::abs(offset)))
            continue;
        Flight moved = flight;
        for (Station &station : moved)
            station.place = station.place - offset * leftOf(place.heading());
        const std::vector<Movement> movements =
            MovementFinder(moved, scenario, ground, farthestUnseen).find(0).movements;
        for (const Movement &movement : movements)
            if (movement.place == index &&
                countOf(movements, movement.phase) > countOf(found.movements, movement.phase))
                nearest = NoMovement{NoMovement::BesideAxis, std::abs(offset), index, movement.time};
    }
    if (nearest)
        found.refusals.push_back(*nearest);
}

} // namespace

std::vector<GroundReading> groundReadingsOf(const Flight &flight, const Scenario &scenario,
                                            const MovementSearch &search) {
    const GroundLevel unknown;
    return MovementFinder(flight, scenario, unknown, search.farthestUnseen).readings();
}

FlightMovements movementsOf(const Flight &flight, const Scenario &scenario, const GroundLevel &ground,
                            const MovementSearch &search) {
    // In metres. A climb or an approach that is lost this far out is no movement, but is still reported.
    constexpr double farthestSuspected = 15000;
    MovementFinder finder(flight, scenario, ground, search.farthestUnseen);
    FlightMovements found = finder.find(search.length);
    // With no movement to go by, the height of the ground is not known, and any climb or descent is suspect.
    const GroundLevel unknown;
    const bool isGroundKnown = !ground.readings().empty() || search.isElevationGiven;
    const GroundLevel &likelyGround = isGroundKnown ? ground : unknown;
    MovementFinder(flight, scenario, likelyGround, farthestSuspected).addUnseen(finder, found.refusals);
    addBesideAxis(flight, scenario, likelyGround, search.farthestUnseen, found);
    return found;
}

} // namespace airportrisk
