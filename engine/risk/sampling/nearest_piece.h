#pragma once

#include "engine/risk/frame.h"
#include "engine/risk/sampling/cell_rules.h"
#include "engine/risk/sampling/term.h"

// Where a route bends back, a point lies in several of its pieces. A frame may count it for the nearest of those only,
// and these functions find out where a piece is that nearest one.
namespace airportrisk {

/// The other pieces of a frame that may lie nearer to some point than the piece that is being sampled.
using PossiblyNearerPieces = std::vector<const Piece *>;

/// Returns all other pieces of the frame but the two neighbours of `piece`, which share no point with it. It returns
/// none if the frame counts every projection. `piece` is an element of `frame.pieces`.
PossiblyNearerPieces possiblyNearerThan(const Piece &piece, const Frame &frame);

/// Keeps only the pieces that may be nearer somewhere in a square, of which `own` is the span in the sampled piece.
/// Returns false if one is nearer in all of the square; the list is then of no further use.
bool keepPossiblyNearer(PossiblyNearerPieces &others, const Span &own, Point centre, double halfSize);

/// Returns a cell's location probability from those sample points to which none of the others is nearer than `piece`.
/// Of equally near pieces, the first in the frame counts.
double probabilityWhereNearest(const Term &term, const Piece &piece, const PossiblyNearerPieces &others, Point centre,
                               const std::vector<SamplePoint> &samples);

} // namespace airportrisk
