#include "algorithms/layers/geo/geometry.h"
#include "algorithms/preparation/ourairports.h"
#include "algorithms/scenario/schema/airport_tables.h"
#include "algorithms/shared/shared_parameters.h"

#include <QRegularExpression>

namespace airportrisk {

namespace param {
constexpr ParameterName input{"INPUT"};
} // namespace param

namespace {

class ImportOurAirportsAlgorithm final : public AlgorithmOf<ImportOurAirportsAlgorithm> {
    Description describe() const override {
        return {"importourairports", Group::Preparation, tr("Import runways from OurAirports"),
                tr("Makes a runway layer from OurAirports' runways.csv.\n"
                   "Feet become metres. Closed runways and those without coordinates are left out and reported. "
                   "OurAirports is kept by volunteers, and its ends can be tens of metres off: check them against the "
                   "AIP before any official use.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::input, ourAirportsTable());
        add.text(param::airports, tr("Airport codes"),
                 tr("Codes such as EHRD, with commas or spaces between them. Empty means all."))
            .optional();
        add.layerOutput(
            param::output, tr("Runways"),
            tr("Lines in EPSG:4326 with airport, runway, displace1 and displace2, ready for a calculation."),
            compat::lineSource);
    }

    void execute(Run &run) const override {
        const QStringList codes =
            run.text(param::airports).split(QRegularExpression(QStringLiteral(R"([,;\s]+)")), Qt::SkipEmptyParts);
        const std::vector<ListedRunway> runways =
            readOurAirports(run.table(param::input, ourAirportsTable().schema()), codes, run.findings);
        run.finishReading();
        LayerWriter &layer =
            run.outputs.layer(param::output, LayerLayout{{},
                                                         compat::Wkb::LineString,
                                                         QgsCoordinateReferenceSystem(QStringLiteral("EPSG:4326")),
                                                         LayerRole::Runways}
                                                 .text("airport", tr("Airport"))
                                                 .text("runway", tr("Runway"))
                                                 .real("displace1", tr("Displacement of the first threshold (m)"))
                                                 .real("displace2", tr("Displacement of the second threshold (m)")));
        for (const ListedRunway &runway : runways)
            layer.add({runway.airport, runway.name, runway.firstDisplacement, runway.secondDisplacement},
                      toGeometry(Line{runway.firstEnd, runway.secondEnd}));
        run.info(tr("%1 runway(s) imported.", runways.size()));
    }
};

const Registration<ImportOurAirportsAlgorithm> importOurAirportsRegistration;

} // namespace
} // namespace airportrisk
