#include "algorithms/layers/styles/appearance.h"

#include <array>

namespace airportrisk {

namespace {

QString vocabulary(const char *key) {
    return QStringLiteral("airportrisk:") + QLatin1String(key);
}

QString keyword(const QgsLayerMetadata &metadata, const char *key) {
    return metadata.keywords(vocabulary(key)).join(',');
}

} // namespace

QString nameOf(LayerRole role) {
    constexpr std::array names{"helipads",       "runways",         "routes",        "anchors",      "assessed_points",
                               "assessed_areas", "receptor_points", "band_points",   "band_areas",   "buildings",
                               "plain",          "receptor_areas",  "outside",       "area_changes", "zone_changes",
                               "airport_area",   "reference_zones", "contour_lines", "zones",        "contours",
                               "bands",          "sectors",         "table",         "origins",      "ratio",
                               "difference",     "risk_meteo",      "risk"};
    static_assert(names.size() == static_cast<std::size_t>(LayerRole::Risk) + 1);
    return QLatin1String(names[static_cast<std::size_t>(role)]);
}

QgsLayerMetadata metadataOf(const Appearance &appearance) {
    QgsLayerMetadata metadata;
    metadata.setTitle(appearance.airportScenario.heading(appearance.title));
    metadata.setAbstract(appearance.description);
    metadata.setType(QStringLiteral("dataset"));
    metadata.setLanguage(language());
    metadata.addHistoryItem(tr("Written by Airport Risk %1.", AIRPORTRISK_VERSION));
    QStringList legend;
    for (const auto &[level, variant] : appearance.legend)
        legend << (asText(level) + ' ' + variant).trimmed();
    // Released results hold these keys, so they never change.
    for (const auto &[key, value] :
         {std::pair("look", nameOf(appearance.role)), std::pair("output", appearance.output),
          std::pair("airport", appearance.airportScenario.airport),
          std::pair("scenario", appearance.airportScenario.scenario), std::pair("legend", legend.join(';'))})
        if (!value.isEmpty())
            metadata.addKeywords(vocabulary(key), {value});
    return metadata;
}

StoredOrigin::StoredOrigin(const QgsLayerMetadata &metadata)
    : role(keyword(metadata, "look")), output(keyword(metadata, "output")),
      legend(keyword(metadata, "legend")), airportScenario{keyword(metadata, "airport"),
                                                           keyword(metadata, "scenario")} {}

} // namespace airportrisk
