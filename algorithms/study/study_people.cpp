#include "algorithms/study/study_people.h"

#include "algorithms/decision/building_results.h"
#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/people/societal_run.h"
#include "algorithms/study/study_outputs.h"
#include "algorithms/study/used_inputs.h"

#include <QFileInfo>

namespace airportrisk {

void assessStock(Run &run, StudyResults &study, const BuildingStock &stock, const Progress &progress) {
    std::optional<DecreedZones> before;
    if (study.earlierZones)
        before.emplace(*study.earlierZones);
    const BuildingAssessment &assessment = study.buildings.emplace(
        assessBuildings(stock, DecreedZones(study.actual.zones()), before, run.findings, progress.part(0, 0.1)));
    writeAssessedBuildings(run, param::buildings, stock, assessment, study.actual.loaded.workingCrs.crs,
                           progress.part(0.1, 0.6));
    writeBuildingCounts(run.outputs, param::table, study.actual.loaded.airportScenario(), assessment);
    returnDwellingCounts(run.outputs, assessment);
    if (hasAddresses(stock))
        study.addresses = affectedAddresses(stock, assessment);
}

void addSocietalRisk(Run &run, StudyResults &study, const Progress &progress) {
    std::vector<std::pair<Footprint, People>> people;
    const auto keep = [&people](const Footprint &footprint, const People &counts) {
        people.emplace_back(footprint, counts);
    };
    const LoadedScenario *reference = study.reference ? &study.reference->loaded : nullptr;
    const FnCurves &curves =
        study.societal.emplace(fnCurvesOf(run, study.actual.loaded, reference, {}, progress, keep));
    writeFnTable(run.outputs, param::fnTable, curves);
    if (!people.empty())
        writeUsedPopulation(run.outputs, packageOf(run), people, curves.peopleAreEstimated,
                            study.actual.loaded.workingCrs.crs);
}

void addEstimatedSocietalRisk(Run &run, StudyResults &study, const KeyFigures &keyFigures, const Progress &progress) {
    if (!study.stock)
        fail(tr("%1 is needed.", param::buildings));
    if (study.stock->first.sheet().isOfArea)
        run.findings.warn(
            tr("BUILDINGS was only asked for the surroundings of the zones, so the estimate lacks the people "
               "farther out, and the societal risk is too low."));
    const PopulationEstimate estimate =
        estimatePopulation(*study.stock, keyFigures, run.findings, run.progress.silent());
    const LoadedScenario *reference = study.reference ? &study.reference->loaded : nullptr;
    writeFnTable(run.outputs, param::fnTable,
                 study.societal.emplace(fnCurvesOfEstimate(run, study.actual.loaded, reference, estimate, progress)));
    writePopulationEstimate(run.outputs, param::estimate, estimate, study.actual.loaded.workingCrs.crs,
                            run.progress.silent());
}

void writeAddressList(Run &run, const StudyResults &study) {
    const QString path = inFolder(run, "addresses.xlsx");
    if (study.addresses) {
        run.outputs.add({param::addresses, path, {}, tr("Affected addresses")});
        writeAffectedAddresses(run.outputs, param::addresses, *study.addresses);
    } else if (fileExists(path)) {
        run.findings.warn(tr("'%1' is in the folder, but is no part of this study.", QFileInfo(path).fileName()),
                          Gravity::Formality);
    }
}

} // namespace airportrisk
