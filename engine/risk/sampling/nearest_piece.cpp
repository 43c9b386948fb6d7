#include "engine/risk/sampling/nearest_piece.h"

#include <algorithm>

namespace airportrisk {

Rivals rivalsOf(const Frame &frame, const Piece &piece) {
    Rivals rivals;
    if (frame.countsNearestOnly)
        for (const Piece &other : frame.pieces)
            if (std::abs(&other - &piece) > 1)
                rivals.push_back(&other);
    return rivals;
}

bool narrowRivals(Rivals &rivals, const Span &own, Point centre, double halfSize) {
    std::size_t kept = 0;
    for (const Piece *rival : rivals) {
        const Span span = spanOf(*rival, centre, halfSize);
        if (span.cover == Span::Full && span.tMost < own.tLeast - onBoundary)
            return false;
        if (span.cover != Span::None && span.tLeast <= own.tMost + onBoundary)
            rivals[kept++] = rival;
    }
    rivals.resize(kept);
    return true;
}

double contestedProbability(const Term &term, const Piece &piece, const Rivals &rivals, Point centre,
                            const std::vector<SamplePoint> &samples) {
    double probability = 0;
    for (const SamplePoint &sample : samples) {
        const Point point = centre + sample.offset;
        const Span own = spanOf(piece, point, 0);
        const auto isNearer = [&](const Piece *rival) {
            const Span span = spanOf(*rival, point, 0);
            return span.cover != Span::None && span.tLeast < own.tLeast + (rival < &piece ? onBoundary : -onBoundary);
        };
        if (own.cover != Span::None && std::none_of(rivals.begin(), rivals.end(), isNearer))
            probability += sample.weight * std::exp(term.estimate(own).logMost); // at a point, the bound is the density
    }
    return probability;
}

} // namespace airportrisk
