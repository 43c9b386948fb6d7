#include "algorithms/study/study_parameters.h"

#include "algorithms/decision/airport_area.h"
#include "algorithms/decision/building_results.h"
#include "algorithms/decision/stylizing.h"
#include "algorithms/people/key_figure_table.h"
#include "algorithms/people/societal_run.h"
#include "algorithms/shared/scenario_pair.h"
#include "algorithms/study/study_folder.h"
#include "algorithms/study/study_zones.h"
#include "algorithms/tables/formats/text_file.h"

#include <QFileInfo>

namespace airportrisk {

namespace param {
constexpr ParameterName client{"CLIENT"};
constexpr ParameterName author{"AUTHOR"};
constexpr ParameterName surchargeReason{"SURCHARGE_REASON"};
constexpr ParameterName listVersion{"LIST_VERSION"};
constexpr ParameterName typesReason{"TYPES_REASON"};
} // namespace param

void declareStudy(Declarations &add) {
    add.essentials = {param::package, param::scenario,     param::traffic,  param::runways,
                      param::routes,  param::airportClass, param::buildings};
    declareAirportLayers(add);
    declareReference(add, false);
    declareAirportClass(add);
    declareModel(add);
    declareMeteo(add);
    declareBuildings(add).optional();
    declareGivenZones(add);
    declareAirportArea(add);
    declarePopulation(add);
    add.flag(param::estimatePopulation, tr("Estimate the population"),
             tr("Estimates the people from the buildings, for the societal risk. POPULATION must then be empty."),
             false)
        .optional();
    declareKeyFigures(add);
    add.mapLayer(param::background, tr("Background"),
                 tr("Any layer, such as a topographic map. The folder gets a picture of it."))
        .optional();
    add.text(param::client, tr("Client"), tr("For the title block and the report.")).optional();
    add.text(param::author, tr("Author"), tr("For the title block and the report.")).optional();
    add.longText(param::surchargeReason, tr("Reason for the split of the meteo surcharge"), tr("For the report (2.7)."))
        .optional();
    add.text(param::listVersion, tr("Version of the standard aircraft list"), tr("For the report (2.6.3).")).optional();
    add.longText(param::typesReason, tr("Reasons for types that you classified"), tr("For the report (2.6.3)."))
        .optional();
    add.flag(param::sensitivity, tr("Include the sensitivity"),
             tr("Adds a chapter on how sure the contours are, as 'Sensitivity' finds it."), false);
    add.file(param::layoutTemplate, tr("Layout template"),
             tr("Takes the place of the standard A3 layout. Its main map gets the layers and a round scale."),
             QStringLiteral("QPT (*.qpt *.QPT)"))
        .optional();
    declareLevels(add);
    declareStylizeRules(add);
    declareGuideLine(add);
    declareVariantGroups(add);
    declareAirportChoice(add);
    declareCrs(add);
    declareExtent(add);
    declareCellSize(add);
    add.flag(param::load, tr("Add the results to the project"), tr("Has no effect inside a model."), true);
    add.folderOutput(param::outputFolder, tr("Folder of the study"), tr("Other files in it are left alone."));
    declareStudyResults(add);
}

void declareStudyResults(Declarations &add) {
    add.result<QgsProcessingOutputHtml>(param::report, tr("Report"));
    add.result<QgsProcessingOutputFile>(param::reportPdf, tr("Report as PDF"));
    add.result<QgsProcessingOutputFile>(param::map, tr("Decree map"));
    add.result<QgsProcessingOutputFile>(param::project, tr("QGIS project"));
    add.result<QgsProcessingOutputNumber>(param::trg, tr("TRG (tonnes per year)"));
    declareDwellingCounts(add);
    add.result<QgsProcessingOutputNumber>(param::roomForGrowth,
                                          tr("Largest factor on the traffic that fits the decree"));
}

StudyTexts readStudyTexts(const Run &run) {
    return {run.text(param::client), run.text(param::author), run.text(param::surchargeReason),
            run.text(param::listVersion), run.text(param::typesReason)};
}

QDomDocument templateOf(const Run &run) {
    QDomDocument pattern;
    if (!run.has(param::layoutTemplate))
        return pattern;
    constexpr std::size_t largestTemplate = 50000000; // bytes; a template may have pictures embedded
    const QString path = run.text(param::layoutTemplate);
    if (!pattern.setContent(asText(readTextFile(path, asText(param::layoutTemplate), largestTemplate))) ||
        pattern.documentElement().tagName() != QLatin1String("Layout"))
        fail(tr("TEMPLATE is not a layout template with a map."));
    pattern.documentElement().setAttribute(QStringLiteral("airportrisk_path"), QFileInfo(path).absoluteFilePath());
    return pattern;
}

} // namespace airportrisk
