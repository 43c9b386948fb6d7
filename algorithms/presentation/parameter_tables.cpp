#include "algorithms/presentation/parameter_tables.h"

#include "algorithms/presentation/sources.h"
#include "algorithms/text.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

namespace airportrisk {
namespace {

/// A table with a row for each category or density, and a column for each of its values.
struct ValueTable {
    QString title;
    QString rowHeader;
    const char *keys; ///< a pattern for the keys that it takes; the first group names the row, and the last the column
    std::vector<std::pair<const char *, QString>> columns; ///< the last part of the key, and the header
};

std::vector<ValueTable> valueTables() {
    return {{tr("Categories of aircraft (Tables 1 and 2)"),
             tr("Category"),
             "^categories/(.+)/(\\w+)$",
             {{"kind", tr("Kind")},
              {"mtow_from_kg", tr("MTOW from (kg)")},
              {"mtow_below_kg", tr("MTOW below (kg)")},
              {"use", tr("Its traffic is")}}},
            {tr("Limits on the categories (2.6.1 and 2.6.3)"),
             tr("Category"),
             "^categories/(.+)/(\\w+)$",
             {{"five_airports_only", tr("Five airports only")}, {"leave_out_above_kg", tr("Left out above (kg)")}}},
            {tr("Accident rates per movement: heavy aeroplanes (Table 3)"),
             tr("Category"),
             "^categories/(.+)/rates/(\\w+)$",
             {{"takeoff_overrun", tr("Take-off overrun")},
              {"takeoff_overshoot", tr("Take-off overshoot")},
              {"landing_overrun", tr("Landing overrun")},
              {"landing_undershoot", tr("Landing undershoot")}}},
            {tr("Accident rates per movement: light aeroplanes and helicopters (Tables 3 and 7)"),
             tr("Category"),
             "^categories/(.+)/rates/(\\w+)$",
             {{"takeoff", tr("Take-off")}, {"landing", tr("Landing")}}},
            {tr("Accident locations of helicopters (eq. 42)"),
             tr("Phase"),
             "^location/(helicopter_\\w+)/(\\w+)$",
             {{"a", asText("a")}, {"b", asText("b")}}},
            {tr("Accident locations along the route or runway (eq. 10 to 18)"),
             tr("Density"),
             "^location/(\\w+)/(\\w+)$",
             {{"beta", asText("β")}, {"eta", asText("η")}, {"mu", asText("μ")}, {"sigma", asText("σ")}}},
            {tr("Accident locations across the route or runway (eq. 10 to 18)"),
             tr("Density"),
             "^location/(\\w+)/(\\w+)$",
             {{"sigma0", asText("σ₀")},
              {"sigma1", asText("σ₁")},
              {"sigma1_five_airports", tr("σ₁, five airports")},
              {"a0", asText("a₀")},
              {"a1", asText("a₁")},
              {"b", asText("b")},
              {"p", asText("p")}}},
            {tr("Consequence areas (Table 5 and eq. 45)"),
             tr("Category"),
             "^categories/(.+)/(?:area|area_by_accident/(\\w+))/(\\w+)$",
             {{"fixed_m2", tr("Fixed (m²)")},
              {"per_tonne_m2", tr("Times MTOW in tonnes (m²)")},
              {"per_log_tonne_m2", tr("Times ln of MTOW in tonnes (m²)")}}},
            {tr("Lethality (Table 6 and section 4.3)"),
             tr("Category"),
             "^categories/(.+)/(\\w+)$",
             {{"lethality", tr("Lethality")}}}};
}

/// Returns the name for a key, a part of one or a choice in a parameter file. What has none stays as it is.
QString nameInReport(const QString &key) {
    const QMap<QString, QString> names{
        {"light_landing_route", tr("Light landing, route (eq. 10)")},
        {"light_landing_runway", tr("Light landing, runway (eq. 11)")},
        {"light_takeoff_route", tr("Light take-off, route (eq. 12)")},
        {"undershoot_route", tr("Undershoot, route (eq. 13)")},
        {"undershoot_runway", tr("Undershoot, runway (eq. 14)")},
        {"landing_overrun", tr("Landing overrun (eq. 15)")},
        {"overshoot_route", tr("Overshoot, route (eq. 16)")},
        {"overshoot_runway", tr("Overshoot, runway (eq. 17)")},
        {"takeoff_overrun", tr("Take-off overrun (eq. 18)")},
        {"takeoff_overshoot", tr("Take-off overshoot")},
        {"landing_undershoot", tr("Landing undershoot")},
        {"takeoff", tr("Take-off")},
        {"landing", tr("Landing")},
        {"helicopter_takeoff", tr("Take-off")},
        {"helicopter_landing", tr("Landing")},
        {"refinement/subcells", tr("Subcells along each side of a cell")},
        {"refinement/along_m", tr("Refinement along the route (m)")},
        {"refinement/across_m", tr("Refinement across the route (m)")},
        {"location/dirac_width_m", tr("Width of the Dirac block (m)")},
        {"location/takeoff_origin", tr("Take-offs are measured from")},
        {"location/helicopter_origin", tr("Helicopters on a runway land at")},
        {"location/landing_sectors", tr("Sectors of landings are given as")},
        {"location/projections", tr("Of several projections on a route counts")},
        {"location/route_shares/light_landing", tr("Share of the route, light landing (γ)")},
        {"location/route_shares/overshoot", tr("Share of the route, overshoot (αs)")},
        {"location/route_shares/undershoot", tr("Share of the route, undershoot (αl)")},
        {"far_end", tr("the far end")},
        {"threshold", tr("the threshold")},
        {"runway_end", tr("the runway end")},
        {"bearing", tr("bearings")},
        {"course", tr("courses")},
        {"sum", tr("the sum")},
        {"nearest", tr("the nearest")},
        {"light", tr("light")},
        {"heavy", tr("heavy")},
        {"helicopter", tr("helicopter")},
        {"calculate", tr("counted")},
        {"leave_out", tr("left out")},
        {"needs_generation", tr("refused")},
        {"true", tr("yes")},
        {"false", tr("no")}};
    return names.value(key, key);
}

/// Writes a value with all its digits, in the notation of the user's language.
QString valueInReport(const ParameterRecord &record) {
    const QString text = asText(record.value);
    bool isNumber = false;
    text.toDouble(&isNumber);
    if (!isNumber)
        return nameInReport(text);
    QString digits = withDecimalMark(text.section('e', 0, 0));
    if (!text.contains('e'))
        return digits;
    return digits + QStringLiteral("×") + levelLabel(std::pow(10.0, text.section('e', 1).toInt()));
}

QString sourceInReport(const ParameterRecord &record) {
    if (record.overridden)
        return tr("OVERRIDDEN by the parameter file.") + ' ' + asText(record.source);
    return inUsersLanguage(asText(record.source));
}

/// The records of one row of a table, by the index of their column.
using RecordsInRow = std::map<std::size_t, const ParameterRecord *>;

/// Gives first the source of most values in the row, and then each other source with the columns that have it.
QString sourcesOfRow(const ValueTable &table, const RecordsInRow &records) {
    std::map<QString, QStringList> headersBySource;
    for (const auto &[column, record] : records)
        headersBySource[sourceInReport(*record)] << table.columns[column].second;
    QStringList lines;
    for (const auto &[source, headers] : headersBySource) {
        if (2 * static_cast<std::size_t>(headers.size()) > records.size())
            lines.prepend(source);
        else
            lines << headers.join(QStringLiteral(", ")) + QStringLiteral(": ") + source;
    }
    return lines.join('\n');
}

/// Removes the records that belong in the table from `left`, and returns them by row, with the name of each row.
std::vector<std::pair<QString, RecordsInRow>> takeRows(const ValueTable &table,
                                                       std::vector<const ParameterRecord *> &left) {
    const QRegularExpression keys(asText(table.keys));
    std::vector<std::pair<QString, RecordsInRow>> rows;
    std::vector<const ParameterRecord *> others;
    for (const ParameterRecord *record : left) {
        const QStringList parts = keys.match(asText(record->key)).capturedTexts();
        const auto column = std::find_if(table.columns.begin(), table.columns.end(),
                                         [record](const auto &one) { return record->path.back() == one.first; });
        if (parts.isEmpty() || column == table.columns.end()) {
            others.push_back(record);
            continue;
        }
        QString name = record->path.front() == "categories" ? parts[1] : nameInReport(parts[1]);
        if (parts.size() > 3 && !parts[2].isEmpty())
            name += QStringLiteral(": ") + nameInReport(parts[2]);
        auto row = std::find_if(rows.begin(), rows.end(), [&name](const auto &one) { return one.first == name; });
        if (row == rows.end())
            row = rows.emplace(rows.end(), name, RecordsInRow());
        row->second[static_cast<std::size_t>(column - table.columns.begin())] = record;
    }
    left = others;
    return rows;
}

void addValueTable(Html &html, const ValueTable &table, std::vector<const ParameterRecord *> &left) {
    std::vector<Html::Row> rows;
    for (const auto &[name, records] : takeRows(table, left)) {
        Html::Row &row = rows.emplace_back(Html::Row{{name}});
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const auto found = records.find(column);
            if (found == records.end()) {
                row.cells << QStringLiteral("–");
                continue;
            }
            row.cells << valueInReport(*found->second) + asText(found->second->overridden ? "*" : "");
            row.isMarked = row.isMarked || found->second->overridden;
        }
        row.cells << sourcesOfRow(table, records);
    }
    QStringList headers{table.rowHeader};
    for (const auto &column : table.columns)
        headers << column.second;
    html.heading(table.title);
    html.table(headers << tr("Source"), rows);
}

} // namespace

void addParameterTables(Html &html, const ParameterSet &parameters) {
    html.heading(tr("Parameters"));
    html.paragraph(sourceOfParameters(parameters));
    std::vector<const ParameterRecord *> left;
    left.reserve(parameters.records.size());
    for (const ParameterRecord &record : parameters.records)
        left.push_back(&record);
    if (std::any_of(left.begin(), left.end(), std::mem_fn(&ParameterRecord::overridden)))
        html.paragraph(tr("A row that the parameter file changes is highlighted. If it has several values, the changed "
                          "ones have an asterisk."));
    for (const ValueTable &table : valueTables())
        addValueTable(html, table, left);

    // Whatever no table has taken is listed here, so that no value can drop out.
    std::vector<Html::Row> rows;
    rows.reserve(left.size());
    for (const ParameterRecord *record : left)
        rows.push_back(
            {{nameInReport(asText(record->key)), valueInReport(*record), sourceInReport(*record)}, record->overridden});
    html.heading(tr("Other parameters"));
    html.table({tr("Name"), tr("Value"), tr("Source")}, rows);
}

} // namespace airportrisk
