#include "algorithms/scenario/buildings/building_uses.h"

#include "algorithms/tables/headers.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QRegularExpression>

#include <array>

namespace airportrisk {

namespace {

// Each list has the use functions of the BAG, their English names, and the tags of OpenStreetMap and Overture that
// stand for them. By the Dutch building code, farm buildings have an industrial function.
constexpr const char *dwellingWords =
    "woon wonen woning ligplaats standplaats woonboot woonwagen dwelling residential house home apartments apartment "
    "houseboat caravan staticcaravan detached semidetachedhouse semidetached semi terrace terraced terracedhouse "
    "bungalow farm farmhouse dwellinghouse stilthouse dormitory presbytery villa trullo ger";
constexpr const char *vulnerableWords =
    "onderwijs gezondheidszorg ziekenhuis kwetsbaar education school healthcare hospital vulnerable kindergarten "
    "college university medical clinic doctors dentist";
constexpr const char *lessVulnerableWords =
    "kantoor cel industrie sport logies beperktkwetsbaar office prison industry industrial sports lodging hotel "
    "lessvulnerable government townhall courthouse police firestation factory manufacture warehouse hangar "
    "agricultural farmauxiliary barn cowshed stable sty livestock greenhouse glasshouse sportshall sportscentre "
    "ridinghall stadium hostel motel guesthouse";
constexpr const char *otherUseWords =
    "bijeenkomst winkel overig overige assembly shop retail other supermarket kiosk pharmacy postoffice fuel religious "
    "church chapel cathedral mosque synagogue temple shrine waysideshrine placeofworship entertainment library museum "
    "theatre cinema communitycentre restaurant cafe bar pub fastfood grandstand outbuilding garage garages carport "
    "parking shed roof shelter boathouse bunker guardhouse toilets service transformertower watertower storagetank "
    "silo slurrytank digester transportation trainstation bridgestructure";
/// Tags that fit more than one class. A cabin, for one, may be a home, a holiday home or a shed.
constexpr const char *vagueUseWords =
    "yes construction ruins commercial civic public military cabin hut chalet beachhut allotmenthouse pavilion "
    "monastery nursinghome socialfacility childcare";

BuildingClass classNamed(const QString &key) {
    if (isOneOf(key, dwellingWords))
        return BuildingClass::Dwelling;
    if (isOneOf(key, vulnerableWords))
        return BuildingClass::Vulnerable;
    if (isOneOf(key, lessVulnerableWords))
        return BuildingClass::LessVulnerable;
    if (isOneOf(key, otherUseWords))
        return BuildingClass::Other;
    return BuildingClass::Unknown;
}

} // namespace

Uses parseUses(const QString &cell) {
    static const QRegularExpression between(QStringLiteral(R"(^\(\d+:|[,;|/+])"));
    static const QRegularExpression ending(QStringLiteral("(gebruiks)?functie$"));
    Uses uses;
    for (const QString &word : cell.split(between)) {
        if (headerKey(word).isEmpty())
            continue;
        const QString key = headerKey(word).remove(ending);
        const BuildingClass use = classNamed(key);
        uses.highest = std::max(uses.highest, use);
        uses.nonDwellings += use == BuildingClass::Dwelling ? 0 : 1;
        uses.hasVulnerable = uses.hasVulnerable || use == BuildingClass::Vulnerable;
        if (isOneOf(key, vagueUseWords))
            uses.hasVague = true;
        else if (use == BuildingClass::Unknown)
            uses.hasUnknown = true;
    }
    return uses;
}

QString nameOf(BuildingClass use) {
    constexpr std::array names{"unknown", "other", "less_vulnerable", "vulnerable", "dwelling"};
    return QLatin1String(names[static_cast<std::size_t>(use)]);
}

QString labelOf(BuildingClass use) {
    const std::array labels{tr("Use not known"), tr("Other"), tr("Less vulnerable"), tr("Vulnerable"), tr("Dwelling")};
    return labels[static_cast<std::size_t>(use)];
}

} // namespace airportrisk
