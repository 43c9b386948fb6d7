#include "engine/risk/sampling/nearest_piece.h"

#include <algorithm>

namespace airportrisk {

PossiblyNearerPieces possiblyNearerThan(const Piece &piece, const Frame &frame) {
    PossiblyNearerPieces others;
    if (frame.countsNearestOnly)
        for (const Piece &other : frame.pieces)
            if (std::abs(&other - &piece) > 1)
                others.push_back(&other);
    return others;
}

bool keepPossiblyNearer(PossiblyNearerPieces &others, const Span &own, Point centre, double halfSize) {
    std::size_t kept = 0;
    for (const Piece *other : others) {
        const Span span = spanOf(*other, centre, halfSize);
        if (span.cover == Span::Full && span.tMost < own.tLeast - onBoundary)
            return false;
        if (span.cover != Span::None && span.tLeast <= own.tMost + onBoundary)
            others[kept++] = other;
    }
    others.resize(kept);
    return true;
}

double probabilityWhereNearest(const Term &term, const Piece &piece, const PossiblyNearerPieces &others, Point centre,
                               const std::vector<SamplePoint> &samples) {
    double probability = 0;
    for (const SamplePoint &sample : samples) {
        const Point point = centre + sample.offset;
        const Span own = spanOf(piece, point, 0);
        const auto isNearer = [&](const Piece *other) {
            const Span span = spanOf(*other, point, 0);
            return span.cover != Span::None && span.tLeast < own.tLeast + (other < &piece ? onBoundary : -onBoundary);
        };
        if (own.cover != Span::None && std::none_of(others.begin(), others.end(), isNearer))
            probability += sample.weight * std::exp(term.estimate(own).logMost); // at a point, the bound is the density
    }
    return probability;
}

} // namespace airportrisk
