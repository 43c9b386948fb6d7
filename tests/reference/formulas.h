#pragma once

#include <array>
#include <cmath>
#include <map>
#include <string>

namespace reference {

const double halfTurn = std::acos(-1.0);

inline double weibull(double x, double beta, double eta) {
    return beta / eta * std::pow(x / eta, beta - 1) * std::exp(-std::pow(x / eta, beta));
}
inline double laplace(double x, double a, double b, double gammaOfB) {
    return std::exp(-std::pow(std::abs(x) / a, 1 / b)) / (2 * a * b * gammaOfB);
}
inline double gauss(double x, double sigma) {
    return std::exp(-0.5 * x * x / (sigma * sigma)) / (sigma * std::sqrt(2 * halfTurn));
}
inline double logNormal(double x, double mu, double sigma) {
    return gauss(std::log(x) - mu, sigma) / x;
}
inline double dirac(double x, double width) {
    return std::abs(x) <= width / 2 ? 1 / width : 0;
}

/// Eq. 10 to 18, by number.
inline double aeroplaneDensity(int equation, double s, double t, bool atFiveAirports, double diracWidth = 100) {
    static const std::array<double, 7> gammas{std::tgamma(1.2782), std::tgamma(1.2977), std::tgamma(1.7324),
                                              std::tgamma(2.2921), std::tgamma(1.447),  std::tgamma(1.3822),
                                              std::tgamma(0.6322)};
    if (s <= 0)
        return 0;
    switch (equation) {
    case 10:
        return weibull(s, 0.498, 1823.924) *
               (0.4207 * dirac(t, diracWidth) + 0.5793 * laplace(t, 120.6505 + 0.3885 * s, 1.2782, gammas[0]));
    case 11:
        return logNormal(s, 4.6838, 1.6464) *
               (0.8081 * dirac(t, diracWidth) + 0.1919 * laplace(t, 60.0226 + 0.2801 * s, 1.2977, gammas[1]));
    case 12:
        return weibull(s, 0.6484, 502.094) *
               (0.5905 * dirac(t, diracWidth) + 0.4095 * laplace(t, 43.7030 + 0.1774 * s, 1.7324, gammas[2]));
    case 13:
        return weibull(s, 0.5469, 2212) * gauss(t, 3.5 + (atFiveAirports ? 0.031 : 0.005) * s);
    case 14:
        return weibull(s, 0.7916, 1494) * laplace(t, 5.7682 + 0.0245 * s, 2.2921, gammas[3]);
    case 15:
        return weibull(s, 0.8770, 135.9) *
               (0.7961 * gauss(t, 12) + 0.2039 * laplace(t, 12.5 + 0.127 * s, 1.447, gammas[4]));
    case 16:
        return weibull(s, 0.9611, 1446) * gauss(t, 3.5 + 0.06 * s);
    case 17:
        return weibull(s, 1.1873, 1269) * laplace(t, 106.2 + 0.1386 * s, 1.3822, gammas[5]);
    default:
        return weibull(s, 1.137, 259) *
               (0.6990 * gauss(t, 12) + 0.3010 * laplace(t, 151.27 + 0.0001 * s, 0.6322, gammas[6]));
    }
}

/// Table 3, per million: take-off overrun, overshoot, landing overrun, undershoot.
inline const std::map<std::string, std::array<double, 4>> heavyRates{
    {"Business Jet", {1.83, 0.029, 4.58, 4.58}}, {"Cargo", {2.11, 2.81, 3.51, 3.51}},
    {"Cargo Gen.1", {2.89, 3.85, 4.81, 4.81}},   {"Cargo Gen.2", {0.87, 1.16, 1.45, 1.45}},
    {"Cargo Gen.3", {0.25, 0.33, 0.41, 0.41}},   {"Pax Gen.1", {1.05, 0.029, 3.66, 5.24}},
    {"Pax Gen.2", {0.066, 0.029, 0.90, 1.95}},   {"Pax Gen.3", {0.066, 0.029, 0.73, 0.17}}};

/// Table 7, per million: take-off, landing.
inline const std::map<std::string, std::array<double, 2>> helicopterRates{
    {"SEP training", {4.746, 4.524}}, {"SEP other", {1.482, 1.164}}, {"SET", {1.482, 1.164}}, {"MET", {1.051, 1.608}}};

/// The signed area that a disc about the origin shares with the triangle from the origin to an edge.
inline double discInTriangle(double radius, double ax, double ay, double bx, double by) {
    const double dx = bx - ax;
    const double dy = by - ay;
    const double p = (ax * dx + ay * dy) / (dx * dx + dy * dy);
    const double root = std::sqrt(std::fmax(0, p * p - (ax * ax + ay * ay - radius * radius) / (dx * dx + dy * dy)));
    const double enter = std::fmin(std::fmax(-p - root, 0), 1);
    const double leave = std::fmin(std::fmax(-p + root, 0), 1);
    const auto crossAt = [&](double u, double v) {
        return (ax + u * dx) * (ay + v * dy) - (ay + u * dy) * (ax + v * dx);
    };
    const auto sector = [&](double u, double v) {
        return radius * radius *
               std::atan2(crossAt(u, v), (ax + u * dx) * (ax + v * dx) + (ay + u * dy) * (ay + v * dy));
    };
    return (sector(0, enter) + crossAt(enter, leave) + sector(leave, 1)) / 2;
}

inline double discInCell(double area, int column, int row, double size) {
    const double radius = std::sqrt(area / halfTurn);
    const double x = (column - 0.5) * size;
    const double y = (row - 0.5) * size;
    const double sum =
        discInTriangle(radius, x, y, x + size, y) + discInTriangle(radius, x + size, y, x + size, y + size) +
        discInTriangle(radius, x + size, y + size, x, y + size) + discInTriangle(radius, x, y + size, x, y);
    return sum > 1e-9 ? sum : 0;
}

} // namespace reference
