#include "algorithms/scenario/buildings/building_uses.h"

#include "algorithms/tables/headers.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QRegularExpression>

#include <array>

namespace airportrisk {

namespace {

BuildingClass classNamed(const QString &word) {
    static const QRegularExpression ending(QStringLiteral("(gebruiks)?functie$"));
    const QString key = headerKey(word).remove(ending);
    if (isOneOf(key, "woon wonen woning ligplaats standplaats woonboot woonwagen dwelling residential house home "
                     "apartments houseboat caravan"))
        return BuildingClass::Dwelling;
    if (isOneOf(key, "onderwijs gezondheidszorg ziekenhuis kwetsbaar education school healthcare hospital vulnerable"))
        return BuildingClass::Vulnerable;
    if (isOneOf(key, "kantoor cel industrie sport logies beperktkwetsbaar office prison industry industrial sports "
                     "lodging hotel lessvulnerable"))
        return BuildingClass::LessVulnerable;
    if (isOneOf(key, "bijeenkomst winkel overig overige assembly shop retail other"))
        return BuildingClass::Other;
    return BuildingClass::Unknown;
}

} // namespace

Uses parseUses(const QString &cell) {
    static const QRegularExpression between(QStringLiteral(R"(^\(\d+:|[,;|/+])"));
    Uses uses;
    for (const QString &word : cell.split(between)) {
        if (headerKey(word).isEmpty())
            continue;
        const BuildingClass use = classNamed(word);
        uses.highest = std::max(uses.highest, use);
        uses.nonDwellings += use == BuildingClass::Dwelling ? 0 : 1;
        uses.hasVulnerable = uses.hasVulnerable || use == BuildingClass::Vulnerable;
        uses.hasUnknown = uses.hasUnknown || use == BuildingClass::Unknown;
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
