#include "algorithms/tables/values/units.h"

#include "algorithms/tables/values/words.h"

#include <array>

namespace airportrisk {

namespace {

/// A unit with its spellings, as header keys between spaces, and its factor to the engine's unit.
struct Unit {
    Quantity quantity;
    const char *keys;
    double factor;
};

constexpr double knotsPerMetrePerSecond = 3600.0 / 1852;

constexpr std::array<Unit, 22> knownUnits{{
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
    {Quantity::Knots, "kt kts kn knot knots knoop knopen", 1},
    {Quantity::Knots, "ms mps msec ms1", knotsPerMetrePerSecond},
    {Quantity::Knots, "01ms dms", knotsPerMetrePerSecond / 10},
    {Quantity::Knots, "kmh kmu kph kmph kmhr kmh1", 1000.0 / 1852},
    {Quantity::Knots, "mph", 1609.344 / 1852},
}};

} // namespace

std::optional<double> factorOfUnit(const QString &key, Quantity quantity) {
    for (const Unit &unit : knownUnits)
        for (const QString &name : QString::fromLatin1(unit.keys).split(' '))
            if (unit.quantity == quantity && (key == name || key == QLatin1String("in") + name))
                return unit.factor;
    return {};
}

Measure measureIn(std::string_view cell, Quantity quantity) {
    // The unit is what follows the last digit, but the 2 of m2 belongs to it.
    const bool endsInSquare =
        quantity == Quantity::SquareMetres && cell.size() > 2 && cell.substr(cell.size() - 2) == "m2";
    const std::size_t lastDigit = cell.find_last_of("0123456789", cell.size() - (endsInSquare ? 2 : 1));
    if (lastDigit == std::string_view::npos || lastDigit + 1 == cell.size() || quantity == Quantity::Text)
        return {cell, {}};
    const std::string_view rest = cell.substr(lastDigit + 1);
    const std::optional<double> unit =
        factorOfUnit(headerKey(QString::fromUtf8(rest.data(), static_cast<int>(rest.size()))), quantity);
    return unit ? Measure{cell.substr(0, lastDigit + 1), unit} : Measure{cell, {}};
}

} // namespace airportrisk
