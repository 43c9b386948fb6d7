#include "algorithms/tables/headers.h"

#include "algorithms/tables/values/units.h"

#include <QRegularExpression>

namespace airportrisk {

std::optional<HeaderMatch> matchHeader(const QString &header, const Field &field) {
    static const QRegularExpression bracketed(QStringLiteral(R"(^(.*?)[(\[](.*)[)\]]\W*$)"),
                                              QRegularExpression::DotMatchesEverythingOption);
    constexpr int longestHeader = 100; // letters; a longer cell is a title or data
    if (header.isEmpty() || header.size() > longestHeader)
        return {};
    const std::string key = headerKey(header).toStdString();
    HeaderMatch match;
    const std::string_view aliases = field.aliases;
    for (std::size_t start = 0; start <= aliases.size();) {
        const std::string_view alias = aliases.substr(start, aliases.find(' ', start) - start);
        start += alias.size() + 1;
        // These two marks hold for the aliases that follow them.
        if (alias == "|")
            match.isDutch = true;
        if (alias == "?") {
            match.isGuess = true;
            match.isDutch = false;
        }
        ++match.rank;
        if (key.compare(0, alias.size(), alias) != 0)
            continue;
        match.unit = factorOfUnit(QString::fromStdString(key.substr(alias.size())), field.quantity);
        if (key == alias || match.unit)
            return match;
        // The alias may still be followed by something in brackets, which for a number must be a unit.
        const QRegularExpressionMatch parts = bracketed.match(header);
        if (headerKey(parts.captured(1)).toStdString() == alias) {
            match.unknownUnit = field.quantity == Quantity::Text ? QString() : parts.captured(2);
            return match;
        }
    }
    return {};
}

} // namespace airportrisk
