#include "algorithms/scenario/names.h"

#include "algorithms/tables/headers.h"
#include "algorithms/text.h"

#include <QRegularExpression>

namespace airportrisk {

std::optional<Designator> Designator::parse(const QString &text) {
    static const QRegularExpression form(
        QStringLiteral(R"(^'?(?:rwy|rw|runway|baan)?[ .]*0?(\d{1,2})(?:[.,]0+)? ?([a-z]?)$)"));
    const QRegularExpressionMatch match = form.match(nameKey(text));
    const int number = match.captured(1).toInt();
    if (number < 1 || number > 36)
        return {};
    return Designator{number, match.captured(2).toUpper()};
}

std::optional<std::pair<Designator, Designator>> Designator::parsePair(const QString &text) {
    static const QRegularExpression form(QStringLiteral(R"(^(\D*\d+ ?[a-z]?) ?[/\\_; \p{Pd}] ?(\D*\d+ ?[a-z]?)$)"));
    const QRegularExpressionMatch match = form.match(nameKey(text));
    const std::optional<Designator> first = parse(match.captured(1));
    const std::optional<Designator> second = parse(match.captured(2));
    if (!first || !second)
        return {};
    return std::pair(*first, *second);
}

QString Designator::text() const {
    return QString::number(number).rightJustified(2, '0') + letter;
}

Designator Designator::opposite() const {
    Designator other{(number + 17) % 36 + 1, letter};
    if (letter == QLatin1String("L"))
        other.letter = QStringLiteral("R");
    if (letter == QLatin1String("R"))
        other.letter = QStringLiteral("L");
    return other;
}

QString runwayNameOf(const Designator &first, const Designator &second) {
    return std::min(first.text(), second.text()) + '/' + std::max(first.text(), second.text());
}

QString placeName(const QString &text) {
    if (const auto pair = Designator::parsePair(text))
        return runwayNameOf(pair->first, pair->second);
    const std::optional<Designator> designator = Designator::parse(text);
    return designator ? designator->text() : text.simplified();
}

std::optional<Phase> parsePhase(const QString &text) {
    const QString key = headerKey(text);
    if (isOneOf(key, "takeoff takeoffs departure departures dep start starts vertrek d t s to tko out outbound"))
        return Phase::Takeoff;
    if (isOneOf(key, "landing landings landingen arrival arrivals arr nadering naderingen aankomst a l ldg in inbound"))
        return Phase::Landing;
    return {};
}

bool isEvening(const QString &text) {
    return isOneOf(headerKey(text), "evening avond e a");
}

std::optional<Period> parsePeriod(const QString &text) {
    const QString key = headerKey(text);
    if (isOneOf(key, "day dag d"))
        return Period::Day;
    if (isOneOf(key, "night nacht n") || isEvening(text))
        return Period::Night;
    return text.isEmpty() ? std::optional(Period::Unknown) : std::nullopt;
}

QString nameOfClass(bool atFiveAirports) {
    return atFiveAirports ? tr("Maastricht, Eelde, Lelystad, Rotterdam or Twente") : tr("Any other airport");
}

QString labelOf(Phase phase) {
    return phase == Phase::Takeoff ? tr("take-off") : tr("landing");
}

QString labelOf(const Category &category) {
    return category.kind == AircraftKind::Helicopter ? tr("%1 (helicopter)", category.name) : asText(category.name);
}

std::optional<int> parseCategory(const QString &text, const std::vector<Category> &categories) {
    static const QHash<QString, QString> otherNames{
        {"light1500", "licht1500"},           {"light5700", "licht5700"},
        {"zakenjet", "businessjet"},          {"septrainingeninstructie", "septraining"},
        {"sepoverigedoeleinden", "sepother"}, {"sepoverig", "sepother"},
        {"singleengineturbine", "set"},       {"multiengineturbine", "met"}};
    // Most cells are spelt as the manual has them, and then the slower keys are not needed.
    const std::string spelling = text.toStdString();
    for (std::size_t index = 0; index < categories.size(); ++index)
        if (categories[index].name == spelling)
            return static_cast<int>(index);
    const QString key = headerKey(text);
    for (const QString &wanted : {key, otherNames.value(key, key)})
        for (std::size_t index = 0; index < categories.size(); ++index)
            if (headerKey(asText(categories[index].name)) == wanted)
                return static_cast<int>(index);
    return isOneOf(key, "excluded uitgesloten") ? std::optional(excludedCategory) : std::nullopt;
}

} // namespace airportrisk
