#pragma once

#include "algorithms/tables/values/words.h"
#include "engine/scenario/scenario.h"

#include <QString>

namespace airportrisk {

/// A runway direction, however it was written: 6, 06, RWY 06, 18 r.
struct Designator {
    int number = 0;
    QString letter;

    static std::optional<Designator> parse(const QString &text);
    /// Reads both designators of a runway, as in 06/24, 06-24 or RWY 6 24.
    static std::optional<std::pair<Designator, Designator>> parsePair(const QString &text);

    QString text() const;
    Designator opposite() const;
};

/// The name of a whole runway, with the lower designator first: 06/24.
QString runwayNameOf(const Designator &first, const Designator &second);
/// The standard form of a direction or a runway; any other name as it is.
QString placeName(const QString &text);

std::optional<Phase> parsePhase(const QString &text);
bool isEvening(const QString &text);
/// Reads a period of the day. The evening counts as night, when people are at home.
std::optional<Period> parsePeriod(const QString &text);

/// The label of a value of AIRPORT_CLASS.
QString nameOfClass(bool atFiveAirports);
/// The phase in the user's language; `nameOf` gives the stored value.
QString labelOf(Phase phase);

/// The category's name. It says so if these are helicopters, which a name such as MET does not tell.
QString labelOf(const Category &category);

constexpr int excludedCategory = -2;
/// Reads a category's name as its index in `categories`, or as `excludedCategory`.
std::optional<int> parseCategory(const QString &text, const std::vector<Category> &categories);

} // namespace airportrisk
