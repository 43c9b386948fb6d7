#include "algorithms/presentation/report_map.h"

#include "algorithms/layers/styles/level_legend.h"
#include "algorithms/presentation/plot_axis.h"
#include "algorithms/text.h"

#include <QBuffer>
#include <QPainter>

namespace airportrisk {
namespace {

// Sizes are in the SVG's pixels, unless their name says otherwise.
constexpr double mapWidth = 560;
constexpr double mapHeight = 470;
constexpr double legendWidth = 200; // to the right of the map
/// No letter of the labels is much wider than this.
constexpr double letterWidth = 8;
constexpr int lettersPerLegendLine = 23;
/// The map shows this much beyond the airfield and its contours, unless the background ends before that.
constexpr double mapMarginMetres = 300;
constexpr double mapZoomOut = 1.12;
/// It is always zoomed out by this factor, which leaves room for the labels.
constexpr double leastZoomOut = 1.06;
/// Grid lines are at least this far apart, on the page and on the ground.
constexpr double leastGridSpacing = 80;
constexpr double leastGridSpacingMetres = 500;
constexpr double shortestScaleBar = 60;
/// The spacing of the points by which a route is drawn.
constexpr double routeStepMetres = 150;

// A style is a list of SVG attributes.
const char *const runwayStyle = R"(fill="none" stroke="#000" stroke-width="3.5")";
const char *const routeStyle = R"(fill="none" stroke="#555" stroke-width="0.6" stroke-opacity="0.6")";
const char *const dotStyle = R"(fill="#000")";

QString contourStyle(double level) {
    if (takesMeteoSurcharge(level))
        return QStringLiteral(R"(fill="#f4a582" fill-opacity="0.85" stroke="#a50f15" stroke-width="1.1")");
    if (level >= restrictionLevel)
        return QStringLiteral(R"(fill="#9ec5e8" fill-opacity="0.6" stroke="#214ea0" stroke-width="1")");
    return QStringLiteral(R"(fill="#ccc" fill-opacity="0.25" stroke="#888" stroke-width="0.6")");
}

/// Returns the SVG path of the legend's sample for a style: a dot, a line or a filled box.
QString legendSampleFor(const QString &style) {
    if (style == QLatin1String(dotStyle))
        return QStringLiteral("m10.5-1.5h3v3h-3z");
    if (style.contains(QLatin1String("none")))
        return QStringLiteral("h24");
    return QStringLiteral("m0-6h24v12h-24z");
}

QString contourLegendLabel(const Contour &contour, bool isZone) {
    if (isZone)
        return zoneLabel(contour.level);
    if (contour.allowance == Allowance::Envelope)
        return tr("%1 per year, envelope of weather years", levelLabel(contour.level));
    if (contour.allowance == Allowance::Surcharge)
        return tr("%1 per year, with meteo surcharge", levelLabel(contour.level));
    return tr("%1 per year", levelLabel(contour.level));
}

/// Returns the area that the map must show: the legal contours and the airfield. Lower contours may run off the map.
Box areaToShow(const Scenario &scenario, const std::vector<Contour> &contours, const Box &studyArea) {
    Box box;
    for (const Contour &contour : contours)
        if (contour.level >= restrictionLevel || box.isEmpty())
            box.include(contour.box());
    for (const Place &place : scenario.places)
        box.include(place.nearEnd);
    return box.isEmpty() ? studyArea : box;
}

/// Returns the ground that the map covers. It has the map's proportions, and stays on the background if it can.
Box groundOfMap(const Box &needed, const MapBackground &background) {
    const auto toFit = [](const Box &box) { return std::max(box.width() / mapWidth, box.height() / mapHeight); };
    double metresPerPixel = mapZoomOut * toFit(needed.expandedBy(mapMarginMetres));
    if (!background.image.isNull()) {
        const double covered = std::min(background.box.width() / mapWidth, background.box.height() / mapHeight);
        metresPerPixel = std::min(metresPerPixel, std::max(covered, leastZoomOut * toFit(needed)));
    }
    const Point half = metresPerPixel / 2 * Point{mapWidth, mapHeight};
    const Point centre = needed.centre();
    return {centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y};
}

/// Breaks a label of the legend into lines at its spaces.
QStringList legendLinesOf(const QString &label) {
    QStringList lines;
    for (const QString &word : label.split(' ')) {
        if (lines.isEmpty() || lines.back().size() + 1 + word.size() > lettersPerLegendLine)
            lines << word;
        else
            lines.back() += ' ' + word;
    }
    return lines;
}

/// Collects the SVG elements of a map. `path` takes coordinates of the working CRS, and `text` those of the page.
class MapDrawing {
public:
    explicit MapDrawing(const Box &ground) : mCentre(ground.centre()), mMetresPerPixel(ground.width() / mapWidth) {}

    Point onPage(Point point) const {
        return {mapWidth / 2 + (point.x - mCentre.x) / mMetresPerPixel,
                mapHeight / 2 - (point.y - mCentre.y) / mMetresPerPixel};
    }

    /// Embeds the part of the background that lies under the map.
    void picture(const MapBackground &background) {
        constexpr double dotsPerPixel = 2.5; // which prints at about 280 dots per inch
        constexpr int jpegQuality = 85;
        QImage part((dotsPerPixel * QSizeF(mapWidth, mapHeight)).toSize(), QImage::Format_RGB32);
        part.fill(Qt::white);
        const Point from = dotsPerPixel * onPage({background.box.west, background.box.north});
        const Point to = dotsPerPixel * onPage({background.box.east, background.box.south});
        QPainter painter(&part);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(QRectF(QPointF(from.x, from.y), QPointF(to.x, to.y)), background.image);
        painter.end();
        QBuffer file;
        const bool isJpeg = part.save(&file, "JPEG", jpegQuality); // Qt needs a plugin for that
        if (!isJpeg)
            part.save(&file, "PNG");
        svg += QStringLiteral(R"(<image x="0" y="0" width="%1" height="%2" xlink:href="data:image/%3;base64,%4"/>)")
                   .arg(asText(mapWidth), asText(mapHeight), asText(isJpeg ? "jpeg" : "png"),
                        QString::fromLatin1(file.data().toBase64()));
    }

    void path(const std::vector<Line> &lines, const QString &style) {
        QString data;
        for (const Line &line : lines)
            for (const Point &point : line)
                data += (&point == line.data() ? 'M' : 'L') + QString::number(onPage(point).x, 'f', 1) + ' ' +
                        QString::number(onPage(point).y, 'f', 1);
        svg += QStringLiteral("<path fill-rule=\"evenodd\" %1 d=\"%2\"/>\n").arg(style, data);
    }

    void text(Point at, const QString &words, const char *anchor = "start", const char *colour = "#000") {
        // The white halo is a text of its own, for Qt draws a stroke over the fill whatever it is told.
        for (const QString &paint : {QStringLiteral(R"(fill="#fff" stroke="#fff" stroke-width="3" aria-hidden="true")"),
                                     QStringLiteral(R"(fill="%1")").arg(asText(colour))})
            svg += QStringLiteral(R"(<text x="%1" y="%2" text-anchor="%3" %4>%5</text>)")
                       .arg(asText(std::round(at.x)), asText(std::round(at.y)), asText(anchor), paint,
                            words.toHtmlEscaped());
    }

    /// Writes a name around a point, or as near to it as the frame allows.
    void name(Point at, const QString &words) {
        const double half = std::min(mapWidth / 2, 3 + letterWidth * static_cast<double>(words.size()) / 2);
        text({std::clamp(at.x, half, mapWidth - half), std::clamp(at.y, 14.0, mapHeight - 5)}, words, "middle");
    }

    void grid() {
        const double step = roundStep(std::max(leastGridSpacing * mMetresPerPixel, leastGridSpacingMetres));
        const Box view{mCentre.x - mMetresPerPixel * mapWidth / 2, mCentre.y - mMetresPerPixel * mapHeight / 2,
                       mCentre.x + mMetresPerPixel * mapWidth / 2, mCentre.y + mMetresPerPixel * mapHeight / 2};
        const QString style = QStringLiteral(R"(stroke="#ccc" stroke-width="0.5")");
        for (auto index = std::lround(std::ceil(view.west / step)); step * static_cast<double>(index) < view.east;
             ++index) {
            const double x = step * static_cast<double>(index);
            path({{{x, view.south}, {x, view.north}}}, style);
            const double left = onPage({x, 0}).x + 3;
            if (left + letterWidth * static_cast<double>(asText(x).size()) < mapWidth)
                text({left, 12}, asText(x), "start", "#555");
        }
        for (auto index = std::lround(std::ceil(view.south / step)); step * static_cast<double>(index) < view.north;
             ++index) {
            const double y = step * static_cast<double>(index);
            path({{{view.west, y}, {view.east, y}}}, style);
            if (onPage({0, y}).y > 30) // clear of the labels along the top
                text({3, onPage({0, y}).y - 3}, asText(y), "start", "#555");
        }
    }

    void scaleBar() {
        const double metres = roundStep(shortestScaleBar * mMetresPerPixel);
        const double left = mapWidth - 20 - metres / mMetresPerPixel;
        svg += QStringLiteral(R"(<path d="M%1 %2v6H%3v-6" fill="none" stroke="#000" stroke-width="1.5"/>)")
                   .arg(left)
                   .arg(mapHeight - 22)
                   .arg(mapWidth - 20);
        text({(left + mapWidth - 20) / 2, mapHeight - 22},
             metres >= 1000 ? asText(metres / 1000) + QStringLiteral(" km") : asText(metres) + QStringLiteral(" m"),
             "middle");
        text({mapWidth - 14, 36}, QStringLiteral("↑ N"), "end");
    }

    /// Draws a legend beside the map, from pairs of a style and a label. Returns the height of the whole drawing.
    double legend(const std::vector<std::pair<QString, QString>> &entries) {
        Point at{mapWidth + 10, 14};
        for (const auto &[style, label] : entries) {
            svg +=
                QStringLiteral(R"(<path d="M%1 %2%3" %4/>)").arg(at.x).arg(at.y - 4).arg(legendSampleFor(style), style);
            for (const QString &line : legendLinesOf(label)) {
                text(at + Point{30, 0}, line);
                at.y += 15;
            }
            at.y += 7;
        }
        return std::max(mapHeight + 1, at.y);
    }

    QString svg;

private:
    Point mCentre;
    double mMetresPerPixel;
};

} // namespace

QByteArray reportMap(const Scenario &scenario, const std::vector<Contour> &contours, const Box &studyArea,
                     const MapBackground &background, const std::optional<std::vector<Point>> &homesInZones) {
    MapDrawing map(groundOfMap(areaToShow(scenario, contours, studyArea), background));
    if (!background.image.isNull())
        map.picture(background);
    for (auto contour = contours.rbegin(); contour != contours.rend(); ++contour)
        for (const Polygon &polygon : contour->polygons)
            map.path(polygon, contourStyle(contour->level));
    map.grid();
    for (const Route &route : scenario.routes)
        map.path({pointsAlong(route.path, routeStepMetres)}, asText(routeStyle));
    for (const Place &place : scenario.places)
        map.path({{place.nearEnd, place.farEnd}}, asText(runwayStyle));
    for (const Place &place : scenario.places) {
        // A name stands above its helipad, or beside the start of its runway direction.
        const Point aside = place.isHelipad ? Point{0, 1} : leftOf(place.heading()) + 0.6 * place.heading();
        const Point at = map.onPage(place.nearEnd);
        if (place.isHelipad)
            map.svg += QStringLiteral(R"(<circle cx="%1" cy="%2" r="2.5"/>)").arg(at.x).arg(at.y);
        map.name(at + Point{13 * aside.x, 4 - 13 * aside.y}, asText(place.name));
    }
    for (const Point home : homesInZones.value_or(std::vector<Point>()))
        map.svg += QStringLiteral(R"(<circle cx="%1" cy="%2" r="1.4"/>)")
                       .arg(map.onPage(home).x, 0, 'f', 1)
                       .arg(map.onPage(home).y, 0, 'f', 1);
    map.scaleBar();
    // White boxes hide what runs off the map, and then comes the frame.
    map.svg +=
        QStringLiteral(
            R"(<rect x="-2" y="%2" width="999" height="999" fill="#fff"/><rect x="%1" y="-2" width="999" height="999" fill="#fff"/>)"
            R"(<rect width="%1" height="%2" fill="none" stroke="#555"/>)")
            .arg(mapWidth)
            .arg(mapHeight);

    std::vector<std::pair<QString, QString>> entries;
    entries.reserve(contours.size() + 2);
    for (const Contour &contour : contours)
        entries.emplace_back(contourStyle(contour.level), contourLegendLabel(contour, homesInZones.has_value()));
    if (!std::all_of(scenario.places.begin(), scenario.places.end(), std::mem_fn(&Place::isHelipad)))
        entries.emplace_back(asText(runwayStyle), tr("Runway"));
    if (!scenario.routes.empty())
        entries.emplace_back(asText(routeStyle), tr("Route"));
    if (homesInZones && !homesInZones->empty())
        entries.emplace_back(asText(dotStyle), tr("Dwelling in a zone"));
    const double height = map.legend(entries);
    return QStringLiteral(R"(<svg viewBox="0 0 %1 %2" font-size="12" role="img">%3</svg>)")
        .arg(mapWidth + legendWidth)
        .arg(height)
        .arg(map.svg)
        .toUtf8();
}

} // namespace airportrisk
