#include "algorithms/risk/sensitivity_results.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/shared/area_units.h"

namespace airportrisk {
namespace {

/// Returns the indices of the variants with the least and the most area.
std::pair<std::size_t, std::size_t> extremesOf(const Sensitivity &sensitivity, std::size_t level) {
    std::size_t least = 0;
    std::size_t most = 0;
    for (std::size_t variant = 1; variant < sensitivity.variants.size(); ++variant) {
        const double area = sensitivity.area(variant, level);
        if (area < sensitivity.area(least, level))
            least = variant;
        if (area > sensitivity.area(most, level))
            most = variant;
    }
    return {least, most};
}

/// Variants that share a bar, such as less and more traffic, follow each other. Changes are in percent, or in hectares
/// if the base has no area.
Plot tornadoPlot(const Sensitivity &sensitivity, std::size_t level) {
    struct Bar {
        QString label;
        double down = 0;
        double up = 0;
    };
    const double base = sensitivity.area(0, level);
    std::vector<Bar> bars;
    for (std::size_t variant = 1; variant < sensitivity.variants.size(); ++variant) {
        if (bars.empty() || bars.back().label != sensitivity.variants[variant].bar)
            bars.push_back({sensitivity.variants[variant].bar});
        const double change =
            base > 0 ? sensitivity.changePercent(variant, level) : inHectares(sensitivity.area(variant, level));
        bars.back().down = std::min(bars.back().down, change);
        bars.back().up = std::max(bars.back().up, change);
    }
    std::stable_sort(bars.begin(), bars.end(),
                     [](const Bar &a, const Bar &b) { return a.up - a.down < b.up - b.down; });
    Plot plot{tr("%1 contour: %2 ha as given", levelLabel(sensitivity.bands[level].certain.level),
                 fixed(inHectares(base), 2)),
              base > 0 ? tr("Change in area (%)") : tr("Change in area (ha)"),
              {}};
    plot.series = {{{}, {}, Series::Bars, 2}, {{}, {}, Series::Bars, 3}};
    for (const Bar &bar : bars) {
        const auto row = static_cast<double>(plot.yTicks.size());
        plot.yTicks.emplace_back(row, bar.label);
        if (bar.down < 0)
            plot.series[0].points.push_back({bar.down, row});
        if (bar.up > 0 || bar.down == 0)
            plot.series[1].points.push_back({bar.up, row});
    }
    return plot;
}

} // namespace

Sensitivity runVariants(Run &run, std::vector<Variant> variants, const VariantTask &task, const Progress &progress) {
    Sensitivity sensitivity{std::move(variants), {}, {}};
    std::set<std::string> kindsOfWarning;
    const double step = 0.9 / static_cast<double>(sensitivity.variants.size());
    for (const Variant &variant : sensitivity.variants) {
        const auto done = static_cast<double>(sensitivity.results.size());
        const bool isBase = done == 0;
        const Checks checks = isBase || variant.group == QLatin1String("reading") ? Checks::All : Checks::StudyArea;
        sensitivity.results.push_back(
            runVariant(variant.scenario, variant.offset, task, checks, progress.part(done * step, (done + 1) * step)));
        for (const Message &warning : sensitivity.results.back().warnings) {
            const bool isNewKind = kindsOfWarning.insert(warning.text).second;
            if (isBase)
                run.findings.warn(asText(warning));
            else if (isNewKind)
                run.findings.warn(tr("Variant %1: %2", variant.name, warning));
        }
    }
    sensitivity.bands = bandsOf(sensitivity.results, progress.part(0.9, 1));
    return sensitivity;
}

void writeVariants(Outputs &outputs, ParameterName name, const Sensitivity &sensitivity) {
    LayerWriter &layer = outputs.layer(name, LayerLayout()
                                                 .text("variant", tr("Variant"))
                                                 .real("level", tr("Risk level (per year)"))
                                                 .real("area_km2", tr("Area (km²)"))
                                                 .real("change_pct", tr("Change in area (%)"))
                                                 .word("group", tr("Group"))
                                                 .text("label", tr("Label"))
                                                 .text("setting", tr("Setting of a single run"))
                                                 .text("airport", tr("Airport"))
                                                 .text("scenario", tr("Scenario")));
    for (std::size_t level = 0; level < sensitivity.bands.size(); ++level) {
        for (std::size_t index = 0; index < sensitivity.variants.size(); ++index) {
            const Variant &variant = sensitivity.variants[index];
            layer.add({variant.name, sensitivity.bands[level].certain.level,
                       inSquareKilometres(sensitivity.area(index, level)),
                       finiteOrNull(sensitivity.changePercent(index, level)), variant.group, variant.label,
                       variant.setting, outputs.airportScenario().airport, outputs.airportScenario().scenario});
        }
    }
}

void writeBands(Outputs &outputs, ParameterName name, const Sensitivity &sensitivity,
                const QgsCoordinateReferenceSystem &crs) {
    LayerWriter &layer = outputs.layer(name, LayerLayout{{}, compat::Wkb::MultiPolygon, crs, LayerRole::Bands}
                                                 .real("level", tr("Risk level (per year)"))
                                                 .word("band", tr("Band"))
                                                 .real("area_km2", tr("Area (km²)"))
                                                 .text("airport", tr("Airport"))
                                                 .text("scenario", tr("Scenario")));
    for (const LevelBands &bands : sensitivity.bands)
        for (const auto &[band, contour] :
             {std::pair("possible", &bands.possible), std::pair("certain", &bands.certain)})
            layer.add({contour->level, asText(band), inSquareKilometres(contour->area()),
                       outputs.airportScenario().airport, outputs.airportScenario().scenario},
                      toGeometry(contour->polygons));
}

std::vector<Plot> tornadoPlots(const Sensitivity &sensitivity) {
    std::vector<Plot> plots;
    for (std::size_t level = 0; level < sensitivity.bands.size(); ++level)
        if (!sensitivity.bands[level].possible.polygons.empty())
            plots.push_back(tornadoPlot(sensitivity, level));
    return plots;
}

QString rangeInWords(const Sensitivity &sensitivity, std::size_t level) {
    const LevelBands &bands = sensitivity.bands[level];
    if (bands.possible.polygons.empty())
        return tr("No variant reaches %1.", levelLabel(bands.possible.level));
    const auto [least, most] = extremesOf(sensitivity, level);
    const auto hectaresOf = [](double area) { return fixed(inHectares(area), 2); };
    return tr("The %1 contour covers %2 ha, and in the variants from %3 ha (%4) to %5 ha (%6). %7 ha is inside in all "
              "of them, and %8 ha in at least one.",
              levelLabel(bands.certain.level), hectaresOf(sensitivity.area(0, level)),
              hectaresOf(sensitivity.area(least, level)), sensitivity.variants[least].label,
              hectaresOf(sensitivity.area(most, level)), sensitivity.variants[most].label,
              hectaresOf(bands.certain.area()), hectaresOf(bands.possible.area()));
}

QString whatARangeIs() {
    return tr("This is a range over named variants, not a confidence interval. Groups are varied one at a time, and "
              "the contours are not stylised.");
}

} // namespace airportrisk
