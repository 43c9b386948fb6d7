#include "algorithms/preparation/wind_plots.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/wind_table.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/shared/shared_parameters.h"

#include <QFileInfo>

namespace airportrisk {

namespace param {
constexpr ParameterName wind{"WIND"};
constexpr ParameterName preference{"PREFERENCE"};
constexpr ParameterName tailwind{"TAILWIND"};
constexpr ParameterName crosswind{"CROSSWIND"};
constexpr ParameterName gusts{"GUSTS"};
constexpr ParameterName firstHour{"FIRST_HOUR"};
constexpr ParameterName lastHour{"LAST_HOUR"};
constexpr ParameterName station{"STATION"};
constexpr ParameterName meteoTable{"METEO_TABLE"};
} // namespace param

namespace {

class RunwayUseFromWindAlgorithm final : public AlgorithmOf<RunwayUseFromWindAlgorithm> {
    Description describe() const override {
        return {
            "runwayusefromwind", Group::Preparation, tr("Runway use from wind"),
            tr("Finds each year's runway use from hourly wind, and splits the meteo surcharge over the directions.\n"
               "In each hour, the first direction in the order of preference is used whose tailwind and crosswind are "
               "within the limits. If none is, the one with the most headwind is. One direction is in use at a time, "
               "so "
               "the runway combinations of a hub need a table of your own.")};
    }

    void declare(Declarations &add) const override {
        constexpr Range windLimit{0, 999};
        const InputTable table = windTable();
        add.file(param::wind, table.title, table.description + ' ' + table.columnsInWords(),
                 tr("Tables") + QStringLiteral(" (*.zip *.txt *.csv *.gz *.xlsx *.ods *.json);;") + tr("All files") +
                     QStringLiteral(" (*.*)"))
            .holding(table);
        declareRunways(add);
        add.text(param::preference, tr("Order of preference"),
                 tr("The runway directions, the most preferred first, such as 24, 06. A runway that is not named is "
                    "not used."));
        add.number(param::tailwind, tr("Most tailwind (kt)"), tr("With more tailwind, the next direction is tried."),
                   RunwayPreference().mostTailwind, windLimit);
        add.number(param::crosswind, tr("Most crosswind (kt)"),
                   tr("With more crosswind, the next direction is tried. For no limit, give 999."),
                   RunwayPreference().mostCrosswind, windLimit);
        add.flag(param::gusts, tr("Count gusts"),
                 tr("Holds the limits against the highest gust instead of the mean speed."), true);
        add.integer(param::firstHour, tr("From hour (UT)"), tr("The start of the part of the day that counts."),
                    HoursOfDay().first, {0, 24});
        add.integer(param::lastHour, tr("Up to hour (UT)"),
                    tr("The end of that part. For the night, give an end before the start, such as from 22 up to 6."),
                    HoursOfDay().last, {0, 24});
        add.text(param::station, tr("Weather station"), tr("Picks one station from a file that holds several."))
            .optional()
            .advanced();
        declareDateOrder(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Runway use per year"),
                        tr("The share of each direction in each year, in percent, ready to be given as RUNWAY_USE."));
        add.layerOutput(param::meteoTable, tr("Meteo surcharge from wind"),
                        tr("The 20 % split by how far each direction's highest share exceeds its mean, ready to be "
                           "given as METEO."))
            .optional();
        declarePlot(add, param::plot, tr("Plot"), tr("The wind rose with the runways, and the share per year."))
            .optional();
    }

    static WantedWind wantedWind(const Run &run, DateOrder dateOrder) {
        const HoursOfDay hours{static_cast<int>(run.number(param::firstHour)),
                               static_cast<int>(run.number(param::lastHour))};
        if (hours.count() == 0)
            fail(tr("There are no hours from FIRST_HOUR up to LAST_HOUR. For the whole day, give 0 and 24."));
        return {run.text(param::station), hours, run.flag(param::gusts), dateOrder};
    }

    /// Lists the years with each unbroken run as a range: 2011–2014, 2016.
    static QString yearsInWords(const UseByWind &use) {
        QStringList runs;
        for (const auto &[year, shares] : use.sharesByYear) {
            if (use.sharesByYear.count(year - 1) == 0)
                runs << asText(year);
            else if (use.sharesByYear.count(year + 1) == 0)
                runs.last() += QStringLiteral("–") + asText(year);
        }
        return runs.join(QStringLiteral(", "));
    }

    /// Returns one sentence on all that the result rests on. It is kept short, since a shapefile holds 254 bytes.
    static QString sourceInWords(const Run &run, const WindRecord &record, const UseByWind &use,
                                 const std::vector<PreferredDirection> &directions) {
        QStringList order;
        for (const PreferredDirection &direction : directions)
            order << direction.name;
        QString origin = QFileInfo(run.text(param::wind)).fileName();
        if (!record.station.isEmpty())
            origin = tr("station %1 (%2)", record.station, origin);
        return tr("Wind of %1 in %2, from %3 to %4 UT, with the order of preference %5 and at most %6 kt of tailwind "
                  "and %7 kt of crosswind, %8.",
                  origin, yearsInWords(use), run.number(param::firstHour), run.number(param::lastHour), order,
                  significant(run.number(param::tailwind)), significant(run.number(param::crosswind)),
                  record.isOfGusts ? tr("gusts included") : tr("on the mean speed"));
    }

    static void writeUse(Run &run, const UseByWind &use, const std::vector<PreferredDirection> &directions,
                         const QString &source) {
        LayerWriter &layer = run.outputs.layer(param::output, LayerLayout{}
                                                                  .integer("year", tr("Year"))
                                                                  .text("runway", tr("Runway direction"))
                                                                  .real("share", tr("Share (%)"))
                                                                  .text("source", tr("Source")));
        for (const auto &[year, shares] : use.sharesByYear)
            for (std::size_t index = 0; index < directions.size(); ++index)
                layer.add({year, directions[index].name, shares[index], source});
    }

    static void writeSurcharges(Run &run, const SurchargeSplit &split,
                                const std::vector<PreferredDirection> &directions, const QString &source) {
        if (!split.yearsDiffer)
            run.findings.warn(
                tr("No year's runway use exceeds the mean, so METEO_TABLE splits the surcharge as the use itself is "
                   "split. Give more years of wind to see how the use varies."),
                Gravity::Formality);
        LayerWriter &layer =
            run.outputs.layer(param::meteoTable, LayerLayout{}
                                                     .text("runway", tr("Runway direction"))
                                                     .real("surcharge", tr("Surcharge (% of all movements)"))
                                                     .real("mean_share", tr("Mean share (%)"))
                                                     .real("max_share", tr("Highest share (%)"))
                                                     .integer("max_year", tr("Year of the highest share"))
                                                     .text("source", tr("Source")));
        for (std::size_t index = 0; index < directions.size(); ++index) {
            const DirectionSurcharge &one = split.directions[index];
            if (one.meanShare > 0) // METEO may not name a direction without traffic
                layer.add({directions[index].name, one.surcharge, one.meanShare, one.highestShare, one.yearOfHighest,
                           source});
        }
    }

    void execute(Run &run) const override {
        const ScenarioSettings settings = readSettings(run);
        const WantedWind wanted = wantedWind(run, settings.dateOrder);
        Table table = run.table(TableSource(asText(param::wind), run.text(param::wind)), windTable().schema());
        const RunwaysAlone runways =
            readRunwaysAlone(run.table(param::runways, runwayTable().schema()), &table, settings, run.findings);
        const WindRecord record = readWind(table, wanted, run.findings);
        run.finishReading();
        const std::vector<PreferredDirection> directions =
            readPreference(run.text(param::preference), runways, run.findings);
        run.logNotes();

        RunwayPreference preference{{}, run.number(param::tailwind), run.number(param::crosswind)};
        preference.bearings.reserve(directions.size());
        for (const PreferredDirection &direction : directions)
            preference.bearings.push_back(direction.bearing);
        const UseByWind use = useByWind(record.winds, preference);
        const SurchargeSplit split = splitSurcharge(use);

        const QString source = sourceInWords(run, record, use, directions);
        run.info(source);
        for (std::size_t index = 0; index < directions.size(); ++index) {
            const DirectionSurcharge &one = split.directions[index];
            run.info(
                tr("Direction %1, at a true bearing of %2°, is in use for %3 % of a mean year, and for %4 % in %5.",
                   directions[index].name, fixed(directions[index].bearing, 1), fixed(one.meanShare, 2),
                   fixed(one.highestShare, 2), one.yearOfHighest));
        }
        if (use.beyondLimits > 0)
            run.info(
                tr("In %1 % of the hours no direction is within the limits, so the one with the most headwind counts.",
                   fixed(use.beyondLimits, 2)));

        run.outputs.setAirportScenario({runways.airport, run.text(param::scenario)});
        writeUse(run, use, directions, source);
        if (run.outputs.wants(param::meteoTable))
            writeSurcharges(run, split, directions, source);
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot,
                       {windRosePlot(record, directions), yearlyUsePlot(use, split, directions)}, 2);
    }
};

const Registration<RunwayUseFromWindAlgorithm> runwayUseFromWindRegistration;

} // namespace
} // namespace airportrisk
