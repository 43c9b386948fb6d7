#include "algorithms/risk/schiphol_notes.h"

#include "engine/scenario/schiphol.h"

namespace airportrisk {
namespace {

QString ratesInWords(const SchipholClass &one, const Category &category) {
    constexpr double million = 1e6;
    return tr("Class %1 has the rates of %2: %3 per million take-offs and %4 per million landings, so %5 per million "
              "movements.",
              one.name, category.name, million * category.rateIn(Phase::Takeoff),
              million * category.rateIn(Phase::Landing), million * schipholProbability(category));
}

} // namespace

void noteSchipholClasses(Run &run, const ParameterSet &set) {
    if (run.has(param::modelFile))
        run.findings.note(tr("This is Schiphol's TRG by annex 8C1, with MODEL_FILE over the classes and rates of 2014, "
                             "whatever MODEL says."));
    else
        run.findings.note(tr("This is Schiphol's TRG by annex 8C1, with the classes and rates of 2014 whatever MODEL "
                             "says. Since 1 November 2026 the annex has five classes of aeroplanes and counts "
                             "helicopters; a parameter file can supply its rates."));
    std::map<std::string, QStringList> groups;
    for (const SchipholClass &one : schipholClassesOf(set)) {
        const Category &category = set.categories[one.category];
        groups[one.group] << asText(one.name);
        run.findings.note(ratesInWords(one, category));
        if (category.name == lightestRateSource)
            run.findings.note(tr("With five classes, the MTOW tells whether a type of annex 8C2 is light, unless "
                                 "schiphol_trg/types has that type."));
        if (one.groupIsAssumed)
            run.findings.note(tr("It is assumed that class %1 belongs to the group '%2'. To settle that, give "
                                 "schiphol_trg/groups/%3 in the parameter file.",
                                 one.name, one.group, category.name));
    }
    for (const auto &[group, names] : groups)
        run.findings.note(tr("The group '%1' has one mean accident probability, over: %2.", group, names));
}

} // namespace airportrisk
