#include "algorithms/framework/algorithm.h"
#include "algorithms/scenario/aircraft/known_types.h"

#include <QFile>

namespace airportrisk {

namespace {

class ExportAircraftAlgorithm final : public AlgorithmOf<ExportAircraftAlgorithm> {
    Description describe() const override {
        return {"exportaircraft", Group::Preparation, tr("Export aircraft list"),
                tr("Writes the built-in list of ICAO types as a table, each value with its source.\n"
                   "Edit it and give it as the aircraft types of a calculation. It is not RIVM's standard list, which "
                   "official studies must use.")};
    }

    void declare(Declarations &add) const override {
        add.fileOutput(param::output, tr("Aircraft types"), tr("Category, MTOW and generation per ICAO type."),
                       QStringLiteral("CSV (*.csv)"));
    }

    void execute(Run &run) const override { run.outputs.file(param::output, aircraftListFile()); }
};

const Registration<ExportAircraftAlgorithm> exportAircraftRegistration;

} // namespace

} // namespace airportrisk
