#include "engine/tracks/spread_fit.h"

namespace airportrisk {

namespace {

/// The line is checked per half kilometre, since single stations are noisy.
constexpr std::size_t stationsPerBin = 5;
/// In metres. The line only holds if the tracks reach 3 km, give or take a station.
constexpr double shortestTracks = 2900;
/// The share by which measured and fitted sigma may differ, on top of the standard error of sigma.
constexpr double mostMisfit = 0.2;
/// In metres. It keeps the likelihood finite where tracks coincide.
constexpr double leastMeasuredSigma = 0.1;
/// With more tracks outside the bundle, one Gaussian does not describe them.
constexpr double mostLeftOut = 0.05;
constexpr double strayTracks = 1.5; ///< on top of that share
/// In metres. A misfit is a share of at least this, since the noise of positions makes a few metres.
constexpr double smallestScale = 25;

/// Fits the line to the stations up to and including `last`, and checks whether it holds there.
std::optional<SpreadFit> fitUpTo(const std::vector<Scatter> &stations, std::size_t last) {
    Sample x;
    Sample y;
    Sample counts;
    Sample leftOut;
    for (std::size_t station = 0; station <= last; ++station) {
        if (stations[station].freedom > 0) {
            x.push_back(static_cast<double>(station) * stationSpacing);
            y.push_back(std::max(stations[station].sigma(), leastMeasuredSigma));
            counts.push_back(stations[station].freedom);
            leftOut.push_back(stations[station].leftOut);
        }
    }
    constexpr std::size_t fewestStations = 3; // a line goes through any two
    if (x.size() < fewestStations)
        return {};
    const LinearScale scale = fitLinearScale(x, y, counts, 2); // exp(-(t / a)²) has a = sigma times root 2
    SpreadFit fit{{scale.at0 / std::sqrt(2.0), scale.slope / std::sqrt(2.0)}, x.back(), 0, 0, true};
    for (std::size_t end = x.size(); end > 0; end -= std::min(end, stationsPerBin)) {
        double measured = 0;
        double fitted = 0;
        double total = 0;
        double outside = 0;
        const std::size_t first = end - std::min(end, stationsPerBin);
        for (std::size_t index = first; index < end; ++index) {
            measured += counts[index] * y[index];
            fitted += counts[index] * fit.at(x[index]);
            total += counts[index];
            outside += leftOut[index];
        }
        const double misfit = std::abs(measured - fitted) / std::max(std::min(measured, fitted), smallestScale * total);
        const double tracks = total / static_cast<double>(end - first);
        fit.misfit = std::max(fit.misfit, misfit);
        fit.leftOut = std::max(fit.leftOut, outside / (outside + total));
        fit.holds = fit.holds && outside / (outside + total) <= mostLeftOut + strayTracks / tracks;
        const double standardError = 1 / std::sqrt(2 * tracks);
        fit.holds = fit.holds && misfit <= mostMisfit + standardError;
    }

    return fit;
}

} // namespace

std::optional<SpreadFit> fitSpread(const std::vector<Scatter> &stations) {
    constexpr auto shortest = static_cast<std::size_t>(shortestFit / stationSpacing);
    if (stations.empty())
        return {};
    std::size_t last = std::min(stations.size() - 1, static_cast<std::size_t>(longestFit / stationSpacing));
    std::optional<SpreadFit> fit = fitUpTo(stations, last);
    while (fit && !fit->holds && last > shortest) {
        last = std::max(last - stationsPerBin, shortest);
        if (const std::optional<SpreadFit> shorter = fitUpTo(stations, last))
            fit = shorter;
    }
    if (fit && fit->upTo < shortestTracks)
        fit->holds = false;
    return fit;
}

} // namespace airportrisk
