#include "tests/fuzz/targets.h"

#include "algorithms/preparation/legs.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/date_reader.h"
#include "algorithms/tables/formats/delimited_text.h"
#include "algorithms/tables/formats/json_text.h"
#include "algorithms/tables/values/units.h"
#include "engine/model/parameter_file.h"

#include <qgsexception.h>

#include <cmath>
#include <sstream>

namespace airportrisk::test {
namespace {

void require(bool holds, const char *promise) {
    if (!holds)
        throw std::logic_error(promise);
}

const Schema &fuzzedSchema() {
    static const Schema schema{{&fields::place, &fields::phase},
                               {&fields::mtow, &fields::movements, &fields::category, &fields::date}};
    return schema;
}

int scoreOf(const QStringList &headers) {
    return fuzzedSchema().score(headers);
}

std::optional<Sheet> unlessRefused(const std::function<Sheet()> &parse) {
    try {
        return parse();
    } catch (const QgsProcessingException &) {
        return {};
    }
}

void readAsTraffic(const Sheet &sheet) {
    Findings findings;
    const Table table(sheet, fuzzedSchema(), {}, findings);
    DateReader dates(table, fields::date, DateOrder::FromColumn);
    for (const Row &row : table.rows(findings)) {
        const int errors = findings.count(Severity::Error);
        const std::optional<double> weight = row.number(fields::mtow, {1, 1e6});
        require(weight ? *weight >= 1 && *weight <= 1e6 : errors > 0 || findings.count(Severity::Error) > 0,
                "a number is in range, or reported");
        dates.momentIn(row);
    }
}

void fuzzDelimitedText(std::string_view text) {
    const std::optional<Sheet> whole = unlessRefused([&] {
        return parseDelimitedText(text, {}, scoreOf, {'\0', 0, FeatureIds::ByLine});
    });
    if (!whole)
        return;
    DelimitedText blocks(scoreOf, {whole->separator, 0, FeatureIds::ByLine}, {}, 0);
    for (std::size_t at = 0, size = 1 + text.size() % 7; at < text.size(); at += size)
        blocks.add(text.substr(at, size));
    const Sheet pieced = blocks.finish({});
    require(pieced.checksum() == whole->checksum(), "blocks give the cells of the whole");
    for (std::size_t record = 0; record < pieced.size(); ++record)
        require(pieced.record(record).number == whole->record(record).number &&
                    pieced.record(record).feature == whole->record(record).feature,
                "blocks give the rows of the whole");
    readAsTraffic(pieced);
}

void fuzzNumbers(std::string_view text) {
    const NumberReadings readings = readNumber(measureIn(text, Quantity::Kilograms).number);
    require(std::isfinite(readings.withPoint.value_or(0)) && std::isfinite(readings.withComma.value_or(0)),
            "a number is finite");
    const std::string own(text);
    const std::optional<double> value = readNumber(text).withPoint;
    if (value && own.find_first_not_of("0123456789.eE+-") == std::string::npos) {
        std::istringstream stream(own);
        stream.imbue(std::locale::classic());
        double expected = 0;
        stream >> expected;
        require(stream.eof() && *value == expected, "a plain number is that of the C library");
    }
}

void fuzzDates(std::string_view text) {
    if (const std::optional<double> seconds = timeOfDayIn(text))
        require(*seconds > -86400 && *seconds < 2 * 86400, "a time lies within a day of its own");
    for (const qint32 day : possibleDaysIn(text).value_or(std::array<qint32, 2>{}))
        require(day == 0 || (QDate::fromJulianDay(day).year() >= 1900 && QDate::fromJulianDay(day).year() <= 2200),
                "a date lies from 1900 to 2200");
}

void fuzzHeaders(std::string_view text) {
    const QString header = toQString(text);
    const Schema ofLegs = legTable().schema();
    for (const Schema *schema : {&fuzzedSchema(), &ofLegs})
        for (const Field *field : schema->all())
            if (const std::optional<HeaderMatch> match = matchHeader(header, *field))
                require(match->unit.value_or(1) > 0 && !headerKey(header).isEmpty(),
                        "a header that matches has a name and a sound unit");
}

void fuzzLegs(std::string_view text) {
    const std::optional<Sheet> sheet = unlessRefused([&] {
        return parseDelimitedText(text, {},
                                  [](const QStringList &headers) { return legTable().schema().score(headers); });
    });
    if (!sheet)
        return;
    Findings findings;
    Draft draft;
    draft.hasGeometry = false;
    for (const RouteLegs &route : readLegs(Table(*sheet, legTable().schema(), {}, findings), draft, findings))
        require(std::isfinite(lengthOf(flyTo({0, 0}, {1, 0}, route.legs))), "a route has a length");
}

void fuzzJsonRecords(std::string_view text) {
    const auto inBlocksOf = [text](std::size_t size) {
        return unlessRefused([&] {
            JsonText json(QStringLiteral("T"));
            for (std::size_t at = 0; at < text.size(); at += size)
                json.add(text.substr(at, size));
            return json.finish();
        });
    };
    const std::optional<Sheet> whole = inBlocksOf(text.size());
    const std::optional<Sheet> pieced = inBlocksOf(1 + text.size() % 7);
    require(whole ? pieced && pieced->checksum() == whole->checksum() : !pieced, "blocks give the cells of the whole");
    if (whole)
        readAsTraffic(*whole);
}

void fuzzParameterFile(std::string_view text) {
    try {
        const ParameterSet set = loadParameters(builtInSets.at(text.size() % builtInSets.size()), std::string(text));
        for (const Category &category : set.categories)
            require(category.lethality >= 0 && category.lethality <= 1 && !category.risks.empty(),
                    "a category is complete");
        for (const Density &density : set.densities)
            require(std::isfinite(density.along.shareWithin(1000)), "a density can be worked out");
    } catch (const Error &refusal) {
        require(!refusal.reason().filledIn().empty(), "a refusal has a reason");
    }
}

} // namespace

const std::map<std::string, FuzzTarget> &fuzzTargets() {
    static const std::map<std::string, FuzzTarget> targets{
        {"text", fuzzDelimitedText},      {"numbers", fuzzNumbers}, {"dates", fuzzDates},
        {"headers", fuzzHeaders},         {"legs", fuzzLegs},       {"json", fuzzJsonRecords},
        {"parameters", fuzzParameterFile}};
    return targets;
}

} // namespace airportrisk::test
