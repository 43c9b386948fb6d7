#include "algorithms/study/example_airport.h"

#include "algorithms/qgis_compat.h"
#include "algorithms/tables/formats/delimited_text.h"
#include "algorithms/text.h"

#include <qgscategorizedsymbolrenderer.h>
#include <qgsfillsymbol.h>
#include <qgsvectorlayer.h>

#include <QFile>

namespace airportrisk {

namespace {

/// Returns the cells of each row of a file in examples/lelystad, without the header.
std::vector<QStringList> rowsOfExample(const QString &name) {
    QFile file(QStringLiteral(":/airportrisk/examples/lelystad/%1.csv").arg(name));
    std::vector<QStringList> rows;
    if (!file.open(QIODevice::ReadOnly))
        return rows;
    const Sheet sheet = parseDelimitedText(file.readAll().toStdString(), name, [](const QStringList &) { return 0; });
    rows.reserve(sheet.size());
    for (std::size_t record = 1; record < sheet.size(); ++record)
        rows.push_back(sheet.cells(record));
    return rows;
}

} // namespace

bool isExampleAirport(const Scenario &scenario) {
    constexpr double samePlace = 0.01; // metres; no real helipad lies this near by chance
    for (const QStringList &cells : rowsOfExample(QStringLiteral("helipads"))) {
        const QgsPointXY invented = QgsGeometry::fromWkt(cells.back()).asPoint();
        for (const Place &place : scenario.places)
            if (place.isHelipad && invented.distance(place.nearEnd.x, place.nearEnd.y) < samePlace)
                return true;
    }
    return false;
}

QString exampleIsInvented() {
    return tr("This study is made from the example of Airport Risk, which is invented. It says nothing about the real "
              "airport.");
}

std::unique_ptr<QgsMapLayer> exampleBackground() {
    auto layer = std::make_unique<QgsVectorLayer>(QStringLiteral("MultiPolygon?crs=EPSG:28992&field=kind:string"),
                                                  tr("Background"), QStringLiteral("memory"));
    constexpr int segmentsPerQuarter = 6;
    for (const QStringList &cells : rowsOfExample(QStringLiteral("background"))) { // kind, margin_m, WKT
        QgsGeometry outline = QgsGeometry::fromWkt(cells[2]).buffer(cells[1].toDouble(), segmentsPerQuarter);
        outline.convertToMultiType();
        QgsFeature feature(layer->fields());
        feature.setAttribute(0, cells[0]);
        feature.setGeometry(outline);
        layer->dataProvider()->addFeature(feature);
    }
    layer->updateExtents();
    QgsCategoryList kinds;
    for (const auto &[kind, colour] :
         {std::pair("field", "#f6f7ec"), std::pair("wood", "#dcebd2"), std::pair("village", "#ebe2da"),
          std::pair("water", "#cfe6ea"), std::pair("road", "#c9c2b6")})
        kinds << QgsRendererCategory(
            asText(kind), compat::released(QgsFillSymbol::createSimple({{"color", colour}, {"outline_style", "no"}})),
            asText(kind));
    layer->setRenderer(new QgsCategorizedSymbolRenderer(QStringLiteral("kind"), kinds));
    return layer;
}

} // namespace airportrisk
