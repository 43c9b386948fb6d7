#include "algorithms/framework/plot_output.h"

#include "algorithms/text.h"

namespace airportrisk {

QString plotFileFilter() {
    return QStringLiteral("PNG (*.png);;SVG (*.svg)");
}

void writePlots(Outputs &outputs, ParameterName name, const std::vector<Plot> &plots, int columns) {
    const QString path = outputs.pathOf(name);
    const bool isSvg = path.endsWith(QLatin1String(".svg"), Qt::CaseInsensitive);
    if (!isSvg && !path.endsWith(QLatin1String(".png"), Qt::CaseInsensitive))
        fail(tr("%1: '%2' must end in %3.", name, path, ".png, .svg"));
    outputs.file(name, drawPlots(plots, columns, isSvg ? PictureFormat::Svg : PictureFormat::Png));
}

} // namespace airportrisk
