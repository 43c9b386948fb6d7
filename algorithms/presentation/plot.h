#pragma once

#include "engine/geometry/polygon.h"

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace airportrisk {

/// One line, cloud of dots or set of bars in a plot.
struct Series {
    /// `Bars` run from x = 0 to each point, with its x written beside them.
    enum Style : std::uint8_t { Solid, Dashed, Dots, Faint, Bars };

    QString name; ///< empty to leave it out of the legend, which bars are never in
    Line points;
    Style style = Solid;
    int colour = -1; ///< an index in the palette; by default that of the series in its plot
};

/// One panel, with a title, two axes and a legend.
struct Plot {
    /// `Map` is linear, with the same scale on both axes.
    enum Scale : std::uint8_t { Linear, LogX, LogLog, Map };

    QString title;
    QString xLabel;
    QString yLabel;
    Scale scale = Linear;
    std::vector<Series> series = {};
    std::vector<std::pair<double, QString>> xTicks = {}; ///< places and labels to use instead of numbers
    std::vector<std::pair<double, QString>> yTicks = {}; ///< names for the rows 0, 1, ... of bars
};

enum class PictureFormat : std::uint8_t { Png, Svg };

/// Draws the plots side by side under the caption, `columns` (at least 1) to a row, and returns the file. Points that
/// are not finite, or have no place on a logarithmic axis, are left out.
QByteArray drawPlots(const std::vector<Plot> &plots, int columns, PictureFormat format, const QString &caption = {});

} // namespace airportrisk
