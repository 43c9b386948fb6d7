#include "algorithms/study/study_steps.h"

#include "algorithms/people/societal_run.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/scenario_pair.h"
#include "algorithms/study/study_parameters.h"

namespace airportrisk {

StudySteps::StudySteps(const Run &run) {
    const bool hasBuildings = run.has(param::buildings);
    const bool readsLate = asksBuildingsByArea(run);
    const bool hasPeople = run.flag(param::estimatePopulation) || hasPopulation(run);
    struct Step {
        Progress *progress;
        bool isTaken;
        double weight; ///< its share of the time, about halfway between that of a small study and a large one
    };
    const std::vector<Step> steps{{&buildings, hasBuildings && !readsLate, 12},
                                  {&risk, true, 4},
                                  {&referenceRisk, hasReference(run), 4},
                                  {&variants, run.flag(param::sensitivity), 60},
                                  {&buildings, readsLate, 30},
                                  {&zones, true, 10},
                                  {&referenceZones, hasReference(run), 10},
                                  {&rasters, true, 2},
                                  {&assessing, hasBuildings, 8},
                                  {&societalRisk, hasPeople, 4},
                                  {&remembering, true, 7},
                                  {&project, true, 45}};
    constexpr double weightOfCommit = 6;
    double total = weightOfCommit;
    for (const Step &step : steps)
        total += step.isTaken ? step.weight : 0;
    double done = 0;
    for (const Step &step : steps) {
        if (!step.isTaken)
            continue;
        *step.progress = run.progress.part(done / total, (done + step.weight) / total);
        done += step.weight;
    }
}

} // namespace airportrisk
