#include "algorithms/shared/plot_output.h"

#include "algorithms/presentation/html.h"
#include "algorithms/text.h"

#include <qgsapplication.h>

namespace airportrisk {

namespace param {
constexpr ParameterName plotPage{"PLOT_PAGE"};
} // namespace param

Declared declarePlot(Declarations &add, ParameterName name, const QString &label, const QString &help) {
    add.result<QgsProcessingOutputHtml>(param::plotPage, label);
    return add.fileOutput(name, label, help + ' ' + tr("As PNG or SVG."), QStringLiteral("PNG (*.png);;SVG (*.svg)"));
}

void writePlots(Outputs &outputs, ParameterName name, const std::vector<Plot> &plots, int columns) {
    const QString path = outputs.pathOf(name);
    const bool isSvg = path.endsWith(QLatin1String(".svg"), Qt::CaseInsensitive);
    if (!isSvg && !path.endsWith(QLatin1String(".png"), Qt::CaseInsensitive))
        fail(tr("%1: '%2' must end in %3.", name, path, ".png, .svg"));
    const QString caption = outputs.airportScenario().title();
    outputs.file(name, drawPlots(plots, columns, isSvg ? PictureFormat::Svg : PictureFormat::Png, caption));
    if (QgsApplication::platform() != QLatin1String("desktop")) // elsewhere a temporary file is gone before it is read
        return;
    const QString title = plots.size() == 1 ? plots.front().title : outputs.labelOf(name);
    Html html;
    html.picture(drawPlots(plots, columns, PictureFormat::Svg), title);
    html.paragraph(tr("Saved as %1", path));
    const QString page = outputs.temporaryPath(QStringLiteral("plot.html"));
    outputs.files().write(page, html.page(outputs.airportScenario().heading(title)));
    outputs.value(param::plotPage, page);
}

} // namespace airportrisk
