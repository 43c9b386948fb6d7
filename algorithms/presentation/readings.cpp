#include "algorithms/presentation/readings.h"

#include "algorithms/text.h"

namespace airportrisk {

std::vector<std::pair<QString, QString>> readings() {
    return {
        {"2.7", tr("The surcharge multiplies all movements by 1.2. With a table, a place with surcharge p gains p % of "
                   "the whole airport's counted movements, in its own mix of traffic.")},
        {"2.7", tr("For each hour of wind, the directions are tried from the most preferred down. The first that keeps "
                   "to the limits on tailwind and crosswind is in use. If none does, the one with the most headwind "
                   "is. Calm and variable hours go to the first. An hour without a measurement does not count. Nor "
                   "does a year in which over a tenth of the hours is missing.")},
        {"2.7", tr("Each direction has a gap between its mean share and that of its busiest year. A table made from "
                   "wind divides the 20 % in proportion to those gaps.")},
        {"3.1", tr("Accidents outside the study area add to the cells inside, so no value depends on the extent.")},
        {"3.4.1", tr("Only places with a positive s or u have a density. Eq. 6 uses the absolute value and eq. 8 the "
                     "natural logarithm. The Dirac block includes its edges at 50 m.")},
        {"3.4.2", tr("The text measures s both from the runway end and from the threshold. A landing is measured from "
                     "its threshold and a take-off from the far end, because the accident data give no distance for "
                     "overshoots between the thresholds (NLR-CR-2024-299, 2.2). That point is the anchor. A parameter "
                     "file can move the take-off anchor to the threshold.")},
        {"3.4.2", tr("A route is cut at its point nearest the anchor, and the part that leads away from the runway is "
                     "kept. Of passes within 1 m of equally near, the best aligned wins. A miss over 2 m is a warning, "
                     "and over 1 km an error; so is a route that only leads back along the runway.")},
        {"3.4.2", tr("A straight segment closes the gap if a route ends before the anchor and within 50 m of the axis. "
                     "A circuit is joined too when its downwind leg passes nearer than its end.")},
        {"3.4.2", tr("A corner within 1 m of s = 0 is straightened out, and a route that begins less than 1 m ahead of "
                     "the anchor but well beside it is not joined. Such a corner would fill its wedge with a density "
                     "that has no bound, so that a millimetre of rounding could double a contour's area.")},
        {"3.4.2", tr("Traffic without a route follows the extended centre line without end. Nothing counts past a "
                     "route's last point; a run warns if a legal contour lacks area for that reason, or gets there.")},
        {"3.4.2", tr("Eq. 33 and 35 are misprinted: s grows by the radius times the angle, about the centre, from the "
                     "arc's start to the point.")},
        {"3.4.2", tr("A point that projects onto several segments or corners gets the sum of their densities, so every "
                     "leg of a circuit counts. Segments include their start and not their end. There is no Jacobian, "
                     "as eq. 38 to 40 have none.")},
        {"3.4.3", tr("The centre of an arc may lie within 1 mm of the centre of a cell. For that route, the cell then "
                     "gets the mean of its eight neighbours.")},
        {"3.4.4",
         tr("The cell's centre decides on refinement, per density. It includes the strip behind s = 0 within 1 km of "
            "the tangent, and for helicopters all within 10 km. The subcell centres define the result, since several "
            "densities are unbounded at s = 0. A run warns if a density's probabilities sum to over 1.25.")},
        {"3.5", tr("Cargo Gen.1 to 3, which Table 6 omits, have the lethality of the other heavy categories.")},
        {"4.2", tr("r is at least half a subcell. Otherwise a helipad next to a sample point would get probabilities "
                   "that sum to far more than 1.")},
        {"4.2", tr("θ is the bearing from the helipad to the place, for landings too. Sectors run clockwise, include "
                   "their start and not their end, and may overlap or cross north. Helicopters on a runway direction "
                   "land at its end, whatever the threshold, and take off from the take-off anchor, with bearings from "
                   "the axis that points away from the runway.")},
        {"5", tr("Lines are traced with the higher risk on their left: those from the edge first, then row by row from "
                 "the south-west. The first passage decides a square with four crossings. Polygons that reach the edge "
                 "close along the outer cell centres.")},
        {tr("Set 1"), tr("The \"y = 0\" rows of NLR-CR-2024-299 give the route density, and its weight factor αs or "
                         "αl. σ₁ is as its tables print it, though its text calls it unchanged. The five airports keep "
                         "0.031, and heavy still starts at 5,700 kg.")},
    };
}

} // namespace airportrisk
