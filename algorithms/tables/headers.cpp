#include "algorithms/tables/headers.h"

#include <QRegularExpression>

#include <array>

namespace airportrisk {
namespace {

struct Unit {
    Quantity quantity;
    const char *keys;
    double factor;
};

constexpr std::array<Unit, 17> knownUnits{{
    {Quantity::Metres, "m meter meters metre metres", 1},
    {Quantity::Metres, "km", 1000},
    {Quantity::Metres, "ft feet voet", 0.3048},
    {Quantity::Metres, "nm nmi", 1852},
    {Quantity::SquareMetres, "m2 sqm", 1},
    {Quantity::SquareMetres, "ha", 1e4},
    {Quantity::SquareMetres, "km2", 1e6},
    {Quantity::Kilograms, "kg kilo kilogram kilograms", 1},
    {Quantity::Kilograms, "t ton tons tonne tonnes tonnen 1000kg x1000kg", 1000},
    {Quantity::Kilograms, "lb lbs pounds", 0.45359237},
    {Quantity::Tonnes, "t ton tonnes tyr tonjr tperyear tonperjaar", 1},
    {Quantity::Degrees, "deg degree degrees graden gr", 1},
    {Quantity::Percent, "pct perc percent procent percentage", 1},
    {Quantity::PerYear, "peryear year yr peryr annual perannum 1yr", 1},
    {Quantity::PerYear, "perjaar jaar jr perjr 1jr", 1},
    {Quantity::PerYear, "n count aantal", 1},
    {Quantity::Number, "n count aantal persons people personen", 1},
}};

std::optional<double> factorOf(const QString &key, Quantity quantity) {
    for (const Unit &unit : knownUnits)
        for (const QString &name : QString::fromLatin1(unit.keys).split(' '))
            if (unit.quantity == quantity && (key == name || key == QLatin1String("in") + name))
                return unit.factor;
    return {};
}

} // namespace

QString headerKey(const QString &header) {
    QString key;
    for (const QChar letter : header.normalized(QString::NormalizationForm_KD)) {
        if (letter == '%')
            key += QLatin1String("pct");
        else if (letter == QChar(0x00B0))
            key += QLatin1String("deg");
        else if (letter.isLetterOrNumber())
            key += letter.toLower();
    }
    return key;
}

std::optional<HeaderMatch> matchHeader(const QString &header, const Field &field) {
    static const QRegularExpression bracketed(QStringLiteral(R"(^(.*?)[(\[](.*)[)\]]\W*$)"),
                                              QRegularExpression::DotMatchesEverythingOption);
    if (header.size() > 100)
        return {};
    const QString key = headerKey(header);
    const QRegularExpressionMatch parts = bracketed.match(header);
    const QString keyWithoutBrackets = headerKey(parts.captured(1));
    HeaderMatch match;
    for (const QString &alias : QString::fromUtf8(field.aliases).split(' ')) {
        match.isDutch = match.isDutch || alias == QLatin1String("|");
        ++match.rank;
        if (!key.startsWith(alias))
            continue;
        match.unit = factorOf(key.mid(alias.size()), field.quantity);
        if (key == alias || match.unit)
            return match;
        if (keyWithoutBrackets == alias) {
            match.unknownUnit = field.quantity == Quantity::Text ? QString() : parts.captured(2);
            return match;
        }
    }
    return {};
}

} // namespace airportrisk
