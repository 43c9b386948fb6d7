#pragma once

namespace airportrisk {

/// Areas are calculated in square metres, and shown in one of these units.
constexpr double inSquareKilometres(double squareMetres) {
    return squareMetres / 1e6;
}
constexpr double inHectares(double squareMetres) {
    return squareMetres / 1e4;
}

} // namespace airportrisk
