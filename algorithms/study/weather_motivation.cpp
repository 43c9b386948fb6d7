#include "algorithms/study/weather_motivation.h"

#include "algorithms/presentation/allowance.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/schema/traffic_tables.h"

#include <numeric>

namespace airportrisk {
namespace {

/// A row of METEO as 'Runway use from wind' writes it. The shares and the surcharge are in percent.
struct WindRow {
    QString direction;
    double surcharge;
    double mean;
    double highest;
    QString year;
};

/// Returns the rows of METEO, or none unless all have their shares.
std::vector<WindRow> windRowsOf(const Table &table) {
    Findings unheard; // no result rests on these columns, and without them the author is asked for a reason
    std::vector<WindRow> rows;
    rows.reserve(table.size());
    for (const Row &row : table.rows(unheard)) {
        if (!row.has(fields::windMeanShare) || !row.has(fields::windHighestShare))
            return {};
        const std::optional<double> surcharge = row.number(fields::surcharge);
        const std::optional<double> mean = row.number(fields::windMeanShare);
        const std::optional<double> highest = row.number(fields::windHighestShare);
        if (!surcharge || !mean || !highest)
            return {};
        rows.push_back({row.text(fields::place), *surcharge, *mean, *highest, row.text(fields::windHighestYear)});
    }
    return rows;
}

/// Tells whether the surcharges are in proportion to how far each highest share exceeds its mean. They are not if
/// someone has changed them.
bool splitFollowsWind(const std::vector<WindRow> &rows) {
    constexpr double rounding = 0.2; // in percent; the shares may have been rounded
    double surcharge = 0;
    double excess = 0;
    for (const WindRow &row : rows) {
        surcharge += row.surcharge;
        excess += row.highest - row.mean;
    }
    return excess > 0 && std::all_of(rows.begin(), rows.end(), [&](const WindRow &row) {
               return std::abs(row.surcharge - surcharge * (row.highest - row.mean) / excess) <= rounding;
           });
}

/// Adds what a table says of its wind data, each sentence once.
void addWindSources(Html &html, const Table &table) {
    Findings unheard;
    QStringList sentences;
    for (const Row &row : table.rows(unheard))
        if (row.has(fields::shareSource) && !sentences.contains(row.text(fields::shareSource)))
            sentences << row.text(fields::shareSource);
    for (const QString &sentence : std::as_const(sentences))
        html.paragraph(sentence);
}

/// Adds the shares that the surcharge was split by.
void addWindRows(Html &html, const std::vector<WindRow> &wind) {
    std::vector<Html::Row> rows;
    rows.reserve(wind.size());
    for (const WindRow &row : wind)
        rows.push_back({{row.direction, fixed(row.mean, 1), fixed(row.highest, 1), row.year}});
    html.table({tr("Runway direction or helipad"), tr("Mean share (%)"), tr("Highest share (%)"), tr("Year")}, rows, 1);
}

/// Returns each amount in percent of their sum.
std::vector<double> percentagesOf(std::vector<double> amounts) {
    const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    for (double &amount : amounts)
        amount = total > 0 ? 100 * amount / total : 0;
    return amounts;
}

/// Adds each direction's share of all movements: its mean, and its lowest and highest with their years.
void addYearlyShares(Html &html, const Scenario &scenario) {
    const std::vector<int> &years = scenario.weather.years;
    std::vector<std::vector<double>> byPlace(scenario.places.size());
    for (std::size_t year = 0; year < years.size(); ++year) {
        const std::vector<double> shares = percentagesOf(scenario.movementsByPlace(year));
        for (std::size_t place = 0; place < shares.size(); ++place)
            byPlace[place].push_back(shares[place]);
    }
    const std::vector<double> means = percentagesOf(scenario.movementsByPlace());
    std::vector<Html::Row> rows;
    for (std::size_t place = 0; place < means.size(); ++place) {
        if (means[place] <= 0)
            continue;
        const std::vector<double> &own = byPlace[place];
        const auto lowest = std::min_element(own.begin(), own.end());
        const auto highest = std::max_element(own.begin(), own.end());
        rows.push_back({{asText(scenario.places[place].name), fixed(means[place], 1), fixed(*lowest, 1),
                         QString::number(years[lowest - own.begin()]), fixed(*highest, 1),
                         QString::number(years[highest - own.begin()])}});
    }
    html.paragraph(tr("The use of the runways is known for these weather years: %1. The table has the shares of all "
                      "movements. The 10⁻⁶ contour and the TRG take the mean.",
                      weatherYearsOf(scenario)));
    html.table({tr("Runway direction or helipad"), tr("Mean share (%)"), tr("Lowest share (%)"), tr("Year"),
                tr("Highest share (%)"), tr("Year")},
               rows, 1);
}

/// Adds the extra movements of each place.
void addSplit(Html &html, const Scenario &scenario) {
    const std::vector<double> movements = scenario.movementsByPlace();
    const std::vector<double> factors = scenario.meteoFactors();
    const double total = std::accumulate(movements.begin(), movements.end(), 0.0);
    std::vector<Html::Row> rows;
    double extra = 0;
    for (std::size_t place = 0; place < movements.size(); ++place) {
        const double own = movements[place] * (factors[place] - 1);
        extra += own;
        if (movements[place] > 0)
            rows.push_back({{asText(scenario.places[place].name), fixed(movements[place], 0), fixed(own, 0),
                             fixed(100 * own / total, 1)}});
    }
    rows.push_back({{tr("Total"), fixed(total, 0), fixed(extra, 0), fixed(total > 0 ? 100 * extra / total : 0, 1)}});
    html.table({tr("Runway direction or helipad"), tr("Movements per year"), tr("Extra movements"),
                tr("Surcharge (% of all movements)")},
               rows, 1);
}

/// Adds the surcharge, and returns whether its split follows from the wind.
bool addSurcharge(Html &html, const LoadedScenario &loaded) {
    const std::optional<Table> &table = loaded.tables.meteo;
    const std::vector<WindRow> wind = table ? windRowsOf(*table) : std::vector<WindRow>();
    const bool followsWind = splitFollowsWind(wind);
    if (followsWind)
        html.paragraph(tr("The surcharge is split over the directions in proportion to how far each one's highest "
                          "yearly share exceeds its mean."));
    else if (table)
        html.paragraph(tr("The surcharge is split as its table gives it."));
    else
        html.paragraph(tr("The surcharge is split in proportion to the traffic."));
    addSplit(html, loaded.scenario);
    if (table && !wind.empty()) {
        addWindSources(html, *table);
        addWindRows(html, wind);
    }
    return followsWind;
}

} // namespace

bool addWeatherMotivation(Html &html, const LoadedScenario &loaded) {
    const Scenario &scenario = loaded.scenario;
    html.heading(tr("Motivation: the meteo surcharge (2.7)"));
    bool followsWind = false;
    if (scenario.usesEnvelope())
        html.paragraph(
            tr("No surcharge is added. The risk is calculated for each weather year, and the 10⁻⁵ contour is "
               "the envelope of theirs, as the end of 6.1 allows."));
    else
        followsWind = addSurcharge(html, loaded);
    if (scenario.weather.years.size() < 2)
        return followsWind;
    if (loaded.tables.runwayUse)
        addWindSources(html, *loaded.tables.runwayUse);
    addYearlyShares(html, scenario);
    return true;
}

} // namespace airportrisk
