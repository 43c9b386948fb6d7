#include "algorithms/tables/headers.h"

#include "algorithms/tables/values/units.h"

#include <QRegularExpression>

namespace airportrisk {

std::optional<HeaderMatch> matchHeader(const QString &header, const Field &field) {
    static const QRegularExpression bracketed(QStringLiteral(R"(^(.*?)[(\[](.*)[)\]]\W*$)"),
                                              QRegularExpression::DotMatchesEverythingOption);
    if (header.isEmpty() || header.size() > 100)
        return {};
    const std::string key = headerKey(header).toStdString();
    HeaderMatch match;
    const std::string_view aliases = field.aliases;
    for (std::size_t start = 0; start <= aliases.size();) {
        const std::string_view alias = aliases.substr(start, aliases.find(' ', start) - start);
        start += alias.size() + 1;
        match.isGuess = match.isGuess || alias == "?";
        match.isDutch = alias == "|" || (match.isDutch && alias != "?");
        ++match.rank;
        if (key.compare(0, alias.size(), alias) != 0)
            continue;
        match.unit = factorOfUnit(QString::fromStdString(key.substr(alias.size())), field.quantity);
        if (key == alias || match.unit)
            return match;
        if (const QRegularExpressionMatch parts = bracketed.match(header);
            headerKey(parts.captured(1)).toStdString() == alias) {
            match.unknownUnit = field.quantity == Quantity::Text ? QString() : parts.captured(2);
            return match;
        }
    }
    return {};
}

} // namespace airportrisk
