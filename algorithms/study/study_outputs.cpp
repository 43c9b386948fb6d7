#include "algorithms/study/study_outputs.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/risk/sensitivity_results.h"
#include "algorithms/shared/scenario_pair.h"

#include <QDir>

namespace airportrisk {
namespace {

/// Points whoever runs Study on an earlier study's folder to the update, if that is what they seem to be after.
void checkEarlierStudy(Run &run) {
    const DataLocation results{{}, packageOf(run), {}};
    const auto isResults = [&results](const DataLocation &input) { return input.collidesWith(results); };
    if (std::any_of(run.filesRead().begin(), run.filesRead().end(), isResults))
        fail(tr(
            "The inputs come from the results.gpkg that this study would replace. To run a study again with what you "
            "edited in it, use 'Update study'. Or choose another OUTPUT_FOLDER."));
    if (!run.has(param::ownZone) && hasBeenEdited(results.path, asText(zonesLayer)))
        run.findings.warn(
            tr("The zones in this folder were edited by hand, and this run stylises them anew. To keep such "
               "zones, use 'Update study', or give them as OWN_ZONE."));
}

} // namespace

QString inFolder(const Run &run, const char *name) {
    return QDir(run.outputs.pathOf(param::outputFolder)).filePath(asText(name));
}
QString packageOf(const Run &run) {
    return inFolder(run, resultsFile);
}

void claimStudyOutputs(Run &run, bool isUpdate, bool isExample) {
    if (!isUpdate)
        checkEarlierStudy(run);
    const bool load = run.flag(param::load);
    const QString package = packageOf(run);
    const QString contourHelp = tr("The computed contours, before stylising.");
    const QString riskHelp = tr("The risk per year at each cell centre, without the meteo surcharge.");
    std::vector<Outputs::Extra> all{
        {param::zone, package, zonesLayer, tr("Zones"), tr("The stylised contours of 1e-5 and 1e-6."), load},
        {param::contours, package, "contours", tr("Risk contours"), contourHelp, load},
        {param::cuts, package, "zone_changes", tr("Pieces removed and added"),
         tr("Every piece with its rule and area, and those that were kept for a building.")},
        {param::breaches, package, "zone_breaches", tr("Pieces that break a rule"),
         tr("Of zones that were drawn by hand. Stylised zones have none.")},
        {param::estimate, package, "estimated_people", tr("Estimated people"),
         tr("By key figures, from the buildings.")},
        {param::trgTable, package, "trg", tr("Total risk weight"),
         tr("Movements, expected accidents and TRG in total and per runway direction, phase and category.")},
        {param::buildings, package, "assessed_buildings", tr("Assessed buildings"),
         tr("The objects with their class, zone, article and dwellings."), load},
        {param::table, package, "building_counts", tr("Buildings per zone"),
         tr("Buildings and dwellings per zone and class; each is in its highest zone only."), load},
        {param::fnTable, package, "fn", tr("FN table"), tr("Frequency of n or more deaths (per year)")},
        {param::referenceZone, package, "reference_zones", tr("Reference zones"),
         tr("The stylised contours of 1e-5 and 1e-6."), load},
        {param::referenceContours, package, "reference_contours", tr("Reference contours"), contourHelp},
        {param::changes, package, "area_changes", tr("Areas gained and lost"),
         tr("Per level, what the contour gains on that of the reference and what it loses.")},
        {param::variants, package, "variants", tr("Area per variant"), whatARangeIs()},
        {param::bands, package, "bands", tr("Sensitivity bands"), whatARangeIs()},
        {param::risk, inFolder(run, "risk.tif"), {}, tr("Individual risk"), riskHelp, load},
        {param::riskMeteo,
         inFolder(run, "risk_meteo.tif"),
         {},
         tr("Individual risk with meteo surcharge"),
         tr("The risk that contours of 1e-5 and above are traced on.")},
        {param::project, inFolder(run, projectFileName)},
        {param::map, inFolder(run, "map.pdf")},
        {param::report, inFolder(run, "report.html")},
        {param::reportPdf, inFolder(run, "report.pdf")}};
    const auto addIf = [&](bool isWritten, const Outputs::Extra &output) {
        if (isWritten)
            all.push_back(output);
        else if (fileExists(output.path))
            run.findings.warn(
                tr("'%1' is in the folder, but is no part of this study.", QFileInfo(output.path).fileName()),
                Gravity::Formality);
    };
    addIf(hasReference(run),
          {param::reference, inFolder(run, "reference_risk.tif"), {}, tr("Reference risk"), riskHelp});
    if (run.has(param::background) || !isUpdate) // an update keeps the picture that is there
        addIf(run.has(param::background) || isExample, {param::background, inFolder(run, backgroundFile)});
    addIf(run.has(param::modelFile), {param::modelFile, inFolder(run, parametersFile)});
    for (const Outputs::Extra &output : all)
        run.outputs.add(output);
}

} // namespace airportrisk
