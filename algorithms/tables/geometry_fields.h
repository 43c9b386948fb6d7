#pragma once

#include "algorithms/tables/headers.h"

/// The columns that give a plain table its geometry.
namespace airportrisk::fields {

/// Wide enough for every projected CRS, in metres or feet.
inline constexpr Range anyCoordinate{-1e8, 1e8};

inline constexpr Field wkt{"WKT", "wkt wktgeom geometry geom | geometrie"};
inline constexpr Field x{"x", "x easting xcoord lon lng long longitude longitudedeg | xcoordinaat lengtegraad",
                         Quantity::Metres, anyCoordinate};
inline constexpr Field y{"y", "y northing ycoord lat latitude latitudedeg | ycoordinaat breedtegraad", Quantity::Metres,
                         anyCoordinate};

} // namespace airportrisk::fields
