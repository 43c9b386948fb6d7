#include "algorithms/layers/styles/style_sheet.h"

#include "algorithms/layers/styles/field_setup.h"
#include "algorithms/layers/styles/level_legend.h"
#include "algorithms/layers/styles/xml.h"

#include <QFile>

namespace airportrisk {

namespace {

/// Puts a label of a template in the user's language. Such a label is either a key of this table or a number.
QString legendLabel(const QString &label) {
    const QMap<QString, QString> labels{
        {"takeoff", tr("Take-off")},
        {"landing", tr("Landing")},
        {"removed", tr("Removed")},
        {"added", tr("Added")},
        {"kept", tr("Kept for a building")},
        {"1e-5", tr("Inside 10⁻⁵")},
        {"1e-6", tr("Between 10⁻⁵ and 10⁻⁶")},
        {"outside", tr("Outside 10⁻⁶")},
        {"certain_1e5", tr("Inside %1 in all variants", levelLabel(1e-5))},
        {"possible_1e5", tr("Inside %1 in some variants", levelLabel(1e-5))},
        {"certain_1e6", tr("Inside %1 in all variants", levelLabel(1e-6))},
        {"possible_1e6", tr("Inside %1 in some variants", levelLabel(1e-6))},
        {"loses", tr("Dwelling or vulnerable building that loses its function (art. 10)")},
        {"protected", tr("Dwelling or vulnerable building in the restriction zone (art. 11)")},
        {"affected", tr("Other building in a zone")},
        {"planned", tr("Planned in a zone")},
        {"unaffected", tr("Building outside the zones")}};
    if (labels.contains(label))
        return labels[label];
    return withDecimalMark(label);
}

} // namespace

QDomDocument styleOf(const Appearance &appearance) {
    QDomDocument style;
    const LayerRole templateRole = appearance.role == LayerRole::RiskWithMeteo ? LayerRole::Risk : appearance.role;
    QFile templateFile(QStringLiteral(":/airportrisk/metadata/styles/%1.qml").arg(nameOf(templateRole)));
    if (!templateFile.open(QIODevice::ReadOnly) || !style.setContent(&templateFile))
        style.setContent(QStringLiteral(R"(<qgis version="3.22.0" labelsEnabled="0"/>)"));
    const QDomNodeList entries = style.documentElement().firstChildElement().elementsByTagName(
        asText(isRaster(appearance.role) ? "item" : "rule"));
    for (int index = 0; index < entries.size(); ++index) {
        QDomElement entry = entries.at(index).toElement();
        const QString label = legendLabel(entry.attribute(QStringLiteral("label")));
        const bool isPerYear = isRaster(appearance.role) && appearance.role != LayerRole::Ratio;
        entry.setAttribute(QStringLiteral("label"), isPerYear ? tr("%1 per year", label) : label);
    }
    if (hasLevelLegend(appearance.role))
        addLevelLegend(style.documentElement(), appearance);
    if (!isRaster(appearance.role))
        addFieldSetup(style.documentElement(), appearance);
    return style;
}

} // namespace airportrisk
