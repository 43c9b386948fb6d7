#include "engine/tracks/centre_line.h"

namespace airportrisk {

Line centreLineOf(const std::vector<const Line *> &lines, std::size_t stations) {
    Line centre;
    Line lastOffsets(lines.size());
    for (std::size_t station = 0; station < stations; ++station) {
        const auto isThere = [&](std::size_t index) {
            return station < lines[index]->size() && isKnown((*lines[index])[station]);
        };
        // n c = (the known points) + (c + offset, for each of the others), solved for c.
        Point sum;
        double known = 0;
        for (std::size_t index = 0; index < lines.size(); ++index) {
            sum = sum + (isThere(index) ? (*lines[index])[station] : lastOffsets[index]);
            known += isThere(index) ? 1 : 0;
        }
        centre.push_back(known > 0 ? (1 / known) * sum : Point{std::nan(""), std::nan("")});
        for (std::size_t index = 0; index < lines.size(); ++index)
            if (isThere(index))
                lastOffsets[index] = (*lines[index])[station] - centre.back();
    }
    return centre;
}

} // namespace airportrisk
