#pragma once

#include <QString>

namespace airportrisk {

/// The id of a parameter or an output. Nothing takes a loose string for one, so a typing error does not compile.
class ParameterName {
public:
    constexpr explicit ParameterName(const char *id) : mId(id) {}

    friend QString asText(ParameterName name) { return QLatin1String(name.mId); }
    friend bool operator!=(ParameterName one, ParameterName other) { return asText(one) != asText(other); }

private:
    const char *mId;
};

/// Names two parameters, for a message that asks for one of them.
inline QString either(ParameterName first, ParameterName second) {
    return asText(first) + QStringLiteral(" / ") + asText(second);
}

/// The names that several files use. Any other is at the top of its one file.
namespace param {
inline constexpr ParameterName accidents{"ACCIDENTS"};
inline constexpr ParameterName aircraft{"AIRCRAFT"};
inline constexpr ParameterName aircraftList{"AIRCRAFT_LIST"};
inline constexpr ParameterName airport{"AIRPORT"};
inline constexpr ParameterName airports{"AIRPORTS"};
inline constexpr ParameterName airportArea{"AIRPORT_AREA"};
inline constexpr ParameterName airportClass{"AIRPORT_CLASS"};
inline constexpr ParameterName areaPerTonne{"AREA_PER_TONNE"};
inline constexpr ParameterName bands{"BANDS"};
inline constexpr ParameterName buildings{"BUILDINGS"};
inline constexpr ParameterName cellSize{"CELL_SIZE"};
inline constexpr ParameterName changes{"CHANGES"};
inline constexpr ParameterName columns{"COLUMNS"};
inline constexpr ParameterName contours{"CONTOURS"};
inline constexpr ParameterName contourLines{"CONTOUR_LINES"};
inline constexpr ParameterName crs{"CRS"};
inline constexpr ParameterName cuts{"CUTS"};
inline constexpr ParameterName date{"DATE"};
inline constexpr ParameterName dateOrder{"DATE_ORDER"};
inline constexpr ParameterName dayField{"DAY_FIELD"};
inline constexpr ParameterName dayRaster{"DAY_RASTER"};
inline constexpr ParameterName estimatePopulation{"ESTIMATE_POPULATION"};
inline constexpr ParameterName extent{"EXTENT"};
inline constexpr ParameterName failed{"FAILED"};
inline constexpr ParameterName fnTable{"FN_TABLE"};
inline constexpr ParameterName growth{"GROWTH"};
inline constexpr ParameterName helipads{"HELIPADS"};
inline constexpr ParameterName legs{"LEGS"};
inline constexpr ParameterName levels{"LEVELS"};
inline constexpr ParameterName limit{"LIMIT"};
inline constexpr ParameterName limits{"LIMITS"};
inline constexpr ParameterName load{"LOAD"};
inline constexpr ParameterName meteo{"METEO"};
inline constexpr ParameterName meteoMethod{"METEO_METHOD"};
inline constexpr ParameterName meteoSurcharge{"METEO_SURCHARGE"};
inline constexpr ParameterName model{"MODEL"};
inline constexpr ParameterName modelFile{"MODEL_FILE"};
inline constexpr ParameterName moreBuildings{"MORE_BUILDINGS"};
inline constexpr ParameterName movements{"MOVEMENTS"};
inline constexpr ParameterName movementsCounted{"MOVEMENTS_COUNTED"};
inline constexpr ParameterName nightField{"NIGHT_FIELD"};
inline constexpr ParameterName output{"OUTPUT"};
inline constexpr ParameterName outputFolder{"OUTPUT_FOLDER"};
inline constexpr ParameterName package{"PACKAGE"};
inline constexpr ParameterName plot{"PLOT"};
inline constexpr ParameterName population{"POPULATION"};
inline constexpr ParameterName receptors{"RECEPTORS"};
inline constexpr ParameterName reference{"REFERENCE"};
inline constexpr ParameterName referenceMeteo{"REFERENCE_METEO"};
inline constexpr ParameterName referenceScenario{"REFERENCE_SCENARIO"};
inline constexpr ParameterName referenceTraffic{"REFERENCE_TRAFFIC"};
inline constexpr ParameterName referenceZone{"REFERENCE_ZONE"};
inline constexpr ParameterName report{"REPORT"};
inline constexpr ParameterName risk{"RISK"};
inline constexpr ParameterName riskMeteo{"RISK_METEO"};
inline constexpr ParameterName routes{"ROUTES"};
inline constexpr ParameterName routeUse{"ROUTE_USE"};
inline constexpr ParameterName runwayUse{"RUNWAY_USE"};
inline constexpr ParameterName runways{"RUNWAYS"};
inline constexpr ParameterName scenario{"SCENARIO"};
inline constexpr ParameterName sectors{"SECTORS"};
inline constexpr ParameterName table{"TABLE"};
inline constexpr ParameterName tracks{"TRACKS"};
inline constexpr ParameterName traffic{"TRAFFIC"};
inline constexpr ParameterName trg{"TRG"};
inline constexpr ParameterName trgTable{"TRG_TABLE"};
inline constexpr ParameterName valid{"VALID"};
inline constexpr ParameterName variants{"VARIANTS"};
inline constexpr ParameterName warnings{"WARNINGS"};
inline constexpr ParameterName withinLimit{"WITHIN_LIMIT"};
inline constexpr ParameterName year{"YEAR"};
inline constexpr ParameterName yearStart{"YEAR_START"};
inline constexpr ParameterName zone{"ZONE"};
} // namespace param

} // namespace airportrisk
