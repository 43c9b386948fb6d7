#include "algorithms/layers/styles/level_legend.h"

#include "algorithms/layers/styles/xml.h"
#include "engine/contours/contour.h"
#include "engine/zones/stylize.h"

#include <array>
#include <map>

namespace airportrisk {

namespace {

using Options = QMap<QString, QString>;

/// One value for each class of levels: 1e-5 and above, from 1e-6, from 1e-7, and below that.
using Shades = std::array<const char *, 4>;
constexpr std::array<double, 4> shadeLevels{1e-5, 1e-6, 1e-7, 1e-8};
constexpr Shades levelShades{"165,15,21", "33,78,160", "80,80,80", "150,150,150"};
constexpr Shades gainedShades{"127,0,0", "227,74,51", "253,187,132", "254,232,200"};
constexpr Shades lostShades{"8,48,107", "49,130,189", "158,202,225", "222,235,247"};
constexpr Shades outsideShades{"122,1,119", "221,52,151", "250,159,181", "253,224,221"};
constexpr Shades lineWidths{"0.6", "0.5", "0.3", "0.2"};

/// Returns the index in `Shades` for a level.
std::size_t shadeOf(double level) {
    return std::count_if(shadeLevels.begin(), shadeLevels.end() - 1, [level](double least) { return level < least; });
}

QString labelFor(LayerRole role, const LegendEntry &entry) {
    const auto &[level, variant] = entry;
    if (role == LayerRole::Zones) {
        if (takesMeteoSurcharge(level) && variant == QLatin1String("false"))
            return zoneLabel(level) + QStringLiteral(", ") + tr("without meteo surcharge");
        return zoneLabel(level);
    }
    if (role == LayerRole::ReferenceZones)
        return tr("Reference: %1", zoneLabel(level));
    if (role == LayerRole::Bands) {
        if (variant == QLatin1String("certain"))
            return tr("Inside %1 in all variants", levelLabel(level));
        return tr("Inside %1 in some variants", levelLabel(level));
    }
    if (role == LayerRole::Outside) {
        if (variant == QLatin1String("zone"))
            return tr("Where the %1 zone limits growth", levelLabel(level));
        if (variant == QLatin1String("dwellings"))
            return tr("Dwellings that limit growth");
        return tr("Outside the %1 zone", levelLabel(level));
    }
    if (role == LayerRole::AreaChanges) {
        if (variant == QLatin1String("gained"))
            return tr("Gained by the %1 contour", levelLabel(level));
        return tr("Lost by the %1 contour", levelLabel(level));
    }
    if (variant == envelopeVariant)
        return tr("%1 per year, envelope of weather years", levelLabel(level));
    if (variant == QLatin1String("true"))
        return tr("%1 per year, with meteo surcharge", levelLabel(level));
    if (takesMeteoSurcharge(level))
        return tr("%1 per year, without meteo surcharge", levelLabel(level));
    return tr("%1 per year", levelLabel(level));
}

/// Returns the expression that selects the features of a legend entry. Levels are compared with a margin, since a
/// format may round them.
QString filterFor(const Appearance &appearance, const LegendEntry &entry) {
    const auto &[level, variant] = entry;
    QString filter = QStringLiteral("abs(\"level\" / %1 - 1) < 1e-6").arg(level, 0, 'e', 9);
    if (appearance.role == LayerRole::AreaChanges || appearance.role == LayerRole::Bands)
        return filter + QStringLiteral(" and \"%1\" = '%2'").arg(variantFieldOf(appearance.role), variant);
    if (std::count_if(appearance.legend.begin(), appearance.legend.end(),
                      [&entry](const LegendEntry &other) { return other.first == entry.first; }) < 2)
        return filter;
    if (variant == envelopeVariant)
        return filter + QStringLiteral(" and \"envelope\"");
    return filter + QStringLiteral(" and if(\"meteo\", 'true', 'false') = '%1'").arg(variant);
}

const Shades &shadesFor(LayerRole role, const QString &variant) {
    if (role == LayerRole::Outside)
        return outsideShades;
    if (role == LayerRole::AreaChanges)
        return variant == QLatin1String("gained") ? gainedShades : lostShades;
    return levelShades;
}

/// Returns the options of the entry's symbol layer. The number after a colour is its opacity, and widths are in mm.
Options symbolFor(LayerRole role, const LegendEntry &entry, const QString &dashes) {
    const std::size_t shade = shadeOf(entry.first);
    const Shades &shades = shadesFor(role, entry.second);
    const QString colour = asText(shades[shade]);
    const QString width = asText(lineWidths[shade]);
    if (role == LayerRole::ContourLines)
        return {{"line_color", colour + ",255"}, {"line_width", width}, {"line_style", dashes}};
    if (role == LayerRole::Bands) {
        const bool isCertain = entry.second == QLatin1String("certain");
        return {{"color", colour + (isCertain ? ",150" : ",55")},
                {"style", isLegalLevel(entry.first) ? "solid" : "no"},
                {"outline_color", colour + ",255"},
                {"outline_style", isCertain ? "solid" : "dash"},
                {"outline_width", "0.25"},
                {"joinstyle", "round"}};
    }
    Options options{{"color", colour + (shade == 0 ? ",130" : ",70")},
                    {"style", "no"},
                    {"outline_color", colour + ",255"},
                    {"outline_style", dashes},
                    {"outline_width", width},
                    {"joinstyle", "round"}};
    if (role == LayerRole::Outside || role == LayerRole::AreaChanges) {
        options["color"] = colour + ",220";
        options["style"] = "solid";
        // A piece outside a zone may be as small as a house, and must still show on a map of the whole airport.
        options["outline_width"] = role == LayerRole::Outside ? "0.8" : "0.15";
    } else if (role == LayerRole::Zones) {
        options["style"] = isLegalLevel(entry.first) ? "solid" : "no";
        options["outline_width"] = "0.3";
    } else if (role == LayerRole::ReferenceZones) {
        options["outline_style"] = "dash";
        options["outline_width"] = "0.3";
    }
    return options;
}

/// Labels each contour along its line with its field `label`.
void addLevelLabels(QDomElement style) {
    style.setAttribute(QStringLiteral("labelsEnabled"), 1);
    const QDomElement settings = addElement(addElement(style, "labeling", {{"type", "simple"}}), "settings");
    addElement(
        addElement(settings, "text-style",
                   {{"fieldName", "label"},
                    {"fontSize", "10"},
                    {"fontWeight", "-1"}, // Qt 5 and 6 have different scales
                    {"namedStyle", "Bold"},
                    {"textColor", "30,30,30,255"},
                    {"textOpacity", "1"}}),
        "text-buffer",
        {{"bufferDraw", "1"}, {"bufferSize", "0.8"}, {"bufferColor", "255,255,255,255"}, {"bufferOpacity", "1"}});
    addElement(settings, "placement", {{"placement", "2"}, {"placementFlags", "1"}, {"priority", "6"}});
    addElement(settings, "rendering", {{"drawLabels", "1"}, {"obstacle", "0"}, {"minFeatureSize", "25"}});
}

} // namespace

bool hasLevelLegend(LayerRole role) {
    return role == LayerRole::Contours || role == LayerRole::ContourLines || role == LayerRole::Zones ||
           role == LayerRole::ReferenceZones || role == LayerRole::Outside || role == LayerRole::AreaChanges ||
           role == LayerRole::Bands;
}

QString variantFieldOf(LayerRole role) {
    if (role == LayerRole::Bands)
        return QStringLiteral("band");
    if (role == LayerRole::AreaChanges)
        return QStringLiteral("change");
    if (role == LayerRole::Outside)
        return QStringLiteral("binding");
    return QStringLiteral("meteo");
}

QString zoneLabel(double level) {
    if (!isLegalLevel(level))
        return tr("%1, stylised (no legal zone)", levelLabel(level));
    if (takesMeteoSurcharge(level))
        return tr("Demolition zone (%1)", levelLabel(level));
    return tr("Restriction zone (%1)", levelLabel(level));
}

void addLevelLegend(const QDomElement &style, const Appearance &appearance) {
    constexpr std::array dashes{"dash", "dot", "dash dot", "dash dot dot"};
    const bool isLine = appearance.role == LayerRole::ContourLines;
    const QDomElement renderer = addElement(style, "renderer-v2", {{"type", "RuleRenderer"}, {"enableorderby", "1"}});
    const QDomElement rules = addElement(renderer, "rules", {{"key", levelRuleKey}});
    const QDomElement symbols = addElement(renderer, "symbols");
    std::map<std::size_t, std::size_t> dashedInShade;
    for (const LegendEntry &entry : appearance.legend) {
        const QString number = QString::number(rules.childNodes().size());
        addElement(rules, "rule",
                   {{"key", levelRuleKey + number},
                    {"symbol", number},
                    {"label", labelFor(appearance.role, entry)},
                    {"filter", filterFor(appearance, entry)}});
        const std::size_t shade = shadeOf(entry.first);
        const bool isFirstOfLevel =
            appearance.role == LayerRole::AreaChanges ||
            entry == *std::find_if(appearance.legend.begin(), appearance.legend.end(),
                                   [&entry](const LegendEntry &other) { return other.first == entry.first; });
        // One entry of a shade is drawn solid, and the others that share its colour each get their own dashes.
        QString lineStyle = QStringLiteral("solid");
        if (entry.first != shadeLevels[shade] || !isFirstOfLevel) {
            lineStyle = asText(dashes[dashedInShade[shade] % dashes.size()]);
            ++dashedInShade[shade];
        }
        const Options options = symbolFor(appearance.role, entry, lineStyle);
        const QDomElement symbol =
            addElement(symbols, "symbol", {{"name", number}, {"type", isLine ? "line" : "fill"}, {"alpha", "1"}});
        const QDomElement map =
            addElement(addElement(symbol, "layer", {{"class", isLine ? "SimpleLine" : "SimpleFill"}}), "Option",
                       {{"type", "Map"}});
        for (auto option = options.begin(); option != options.end(); ++option)
            addElement(map, "Option", {{"name", option.key()}, {"type", "QString"}, {"value", option.value()}});
    }
    // The lowest level covers the most ground, so it is drawn first.
    addElement(addElement(renderer, "orderby"), "orderByClause", {{"asc", "1"}})
        .appendChild(style.ownerDocument().createTextNode(QStringLiteral("level")));
    if (isLine || appearance.role == LayerRole::Contours)
        addLevelLabels(style);
}

} // namespace airportrisk
