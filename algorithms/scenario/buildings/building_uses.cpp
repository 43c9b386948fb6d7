#include "algorithms/scenario/buildings/building_uses.h"

#include "algorithms/tables/headers.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QRegularExpression>

#include <array>
#include <optional>

namespace airportrisk {

namespace {

/// The words that stand for one use function, or only for a class.
struct UseWords {
    BuildingClass use;
    std::optional<UseFunction> function;
    const char *words;
};

// Each list has a use function of the BAG, its English names, and the tags of OpenStreetMap and Overture that stand
// for it. By the Dutch building code, farm buildings have an industrial function.
constexpr std::array<UseWords, 14> useWords{{
    {BuildingClass::Dwelling, UseFunction::Dwelling,
     "woon wonen woning ligplaats standplaats woonboot woonwagen dwelling residential house home apartments apartment "
     "houseboat caravan staticcaravan detached semidetachedhouse semidetached semi terrace terraced terracedhouse "
     "bungalow farm farmhouse dwellinghouse stilthouse dormitory presbytery villa trullo ger"},
    {BuildingClass::Vulnerable, UseFunction::Education, "onderwijs education school kindergarten college university"},
    {BuildingClass::Vulnerable, UseFunction::HealthCare,
     "gezondheidszorg ziekenhuis healthcare hospital medical clinic doctors dentist"},
    {BuildingClass::Vulnerable, std::nullopt, "kwetsbaar vulnerable"},
    {BuildingClass::LessVulnerable, UseFunction::Office,
     "kantoor office government townhall courthouse police firestation"},
    {BuildingClass::LessVulnerable, UseFunction::Prison, "cel prison"},
    {BuildingClass::LessVulnerable, UseFunction::Industry,
     "industrie industry industrial factory manufacture warehouse hangar agricultural farmauxiliary barn cowshed "
     "stable sty livestock greenhouse glasshouse"},
    {BuildingClass::LessVulnerable, UseFunction::Sport, "sport sports sportshall sportscentre ridinghall stadium"},
    {BuildingClass::LessVulnerable, UseFunction::Lodging, "logies lodging hotel hostel motel guesthouse"},
    {BuildingClass::LessVulnerable, std::nullopt, "beperktkwetsbaar lessvulnerable"},
    {BuildingClass::Other, UseFunction::Assembly,
     "bijeenkomst assembly religious church chapel cathedral mosque synagogue temple shrine placeofworship "
     "entertainment library museum theatre cinema communitycentre restaurant cafe bar pub fastfood grandstand"},
    {BuildingClass::Other, UseFunction::Shop, "winkel shop retail supermarket kiosk pharmacy postoffice fuel"},
    {BuildingClass::Other, UseFunction::Other,
     "overig overige waysideshrine outbuilding garage garages carport parking shed roof shelter boathouse bunker "
     "guardhouse toilets service transformertower watertower storagetank silo slurrytank digester transportation "
     "trainstation bridgestructure"},
    {BuildingClass::Other, std::nullopt, "other"},
}};
/// Tags that fit more than one class. A cabin, for one, may be a home, a holiday home or a shed.
constexpr const char *vagueUseWords =
    "yes construction ruins commercial civic public military cabin hut chalet beachhut allotmenthouse pavilion "
    "monastery nursinghome socialfacility childcare";

UseWords useNamed(const QString &key) {
    for (const UseWords &entry : useWords)
        if (isOneOf(key, entry.words))
            return entry;
    return {BuildingClass::Unknown, std::nullopt, ""};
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
        const UseWords named = useNamed(key);
        const BuildingClass use = named.use;
        if (named.function)
            uses.functions.set(bitOf(*named.function));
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

QString nameOf(UseFunction function) {
    constexpr std::array names{"woonfunctie",   "kantoorfunctie",         "onderwijsfunctie",
                               "winkelfunctie", "industriefunctie",       "gezondheidszorgfunctie",
                               "logiesfunctie", "bijeenkomstfunctie",     "celfunctie",
                               "sportfunctie",  "overige gebruiksfunctie"};
    return QLatin1String(names[bitOf(function)]);
}

QString labelOf(BuildingClass use) {
    const std::array labels{tr("Use not known"), tr("Other"), tr("Less vulnerable"), tr("Vulnerable"), tr("Dwelling")};
    return labels[static_cast<std::size_t>(use)];
}

} // namespace airportrisk
