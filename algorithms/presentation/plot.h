#pragma once

#include "engine/geometry/polygon.h"

#include <QByteArray>
#include <QString>
#include <cstdint>

namespace airportrisk {

struct Series {
    /// `Bars` run from x = 0 to each point, with its x written beside them.
    enum LayerRole : std::uint8_t { Solid, Dashed, Dots, Faint, Bars };

    QString name; ///< empty to leave it out of the legend
    Line points;
    LayerRole role = Solid;
    int colour = -1; ///< an index in the palette; by default the next
};

struct Plot {
    enum Scale : std::uint8_t { Linear, LogX, LogLog, Map };

    QString title;
    QString xLabel;
    QString yLabel;
    Scale scale = Linear;
    std::vector<Series> series = {};
    std::vector<std::pair<double, QString>> xTicks = {}; ///< instead of numbers
    std::vector<std::pair<double, QString>> yTicks = {}; ///< names for the rows 0, 1, ... of bars
};

enum class PictureFormat : std::uint8_t { Png, Svg };

/// The plots side by side, `columns` to a row, under the caption. Points that have no place on a logarithmic axis are
/// passed over.
QByteArray drawPlots(const std::vector<Plot> &plots, int columns, PictureFormat format, const QString &caption = {});

} // namespace airportrisk
