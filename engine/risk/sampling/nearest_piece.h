#pragma once

#include "engine/risk/frame.h"
#include "engine/risk/sampling/cell_rules.h"
#include "engine/risk/sampling/term.h"

// For a frame in which a point counts for its nearest projection only.
namespace airportrisk {

/// Pieces of the frame that may be nearer than the one in hand.
using Rivals = std::vector<const Piece *>;

/// All but its neighbours, which share no point with it. None if every projection counts.
Rivals rivalsOf(const Frame &frame, const Piece &piece);

/// Keeps those that may be nearer somewhere in the square. False if one is nearer in all of it.
bool narrowRivals(Rivals &rivals, const Span &own, Point centre, double halfSize);

/// A cell's location probability from the sample points that no rival is nearer to. Of equally near pieces the first
/// counts.
double contestedProbability(const Term &term, const Piece &piece, const Rivals &rivals, Point centre,
                            const std::vector<SamplePoint> &samples);

} // namespace airportrisk
