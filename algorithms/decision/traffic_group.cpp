#include "algorithms/decision/traffic_group.h"

#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/shares.h"

#include <qgsexpressioncontext.h>
#include <qgsfeaturerequest.h>

namespace airportrisk {
namespace {

/// The fields that every traffic has once it is read, in the order of `calculatedValuesOf`.
QStringList calculatedFields() {
    return QStringLiteral("runway phase route aircraft category mtow_kg period").split(' ');
}

QVariant nullIfEmpty(const QString &text) {
    return text.isEmpty() ? QVariant() : QVariant(text);
}

QgsAttributes calculatedValuesOf(const Scenario &scenario, const Traffic &traffic, const Row &row) {
    QgsAttributes values;
    values << asText(scenario.places[traffic.place].name) << asText(nameOf(traffic.phase))
           << (traffic.route >= 0 ? QVariant(asText(scenario.routes[traffic.route].name)) : QVariant())
           << nullIfEmpty(row.text(fields::aircraft)) << asText(scenario.categoryOf(traffic).name) << traffic.mtowKg
           << nullIfEmpty(periodKeyOf(row));
    return values;
}

/// Returns the place of each of these columns in the table's sheet. Fails if one is missing.
std::vector<std::size_t> indicesOfColumns(const Table &table, const QStringList &names) {
    const QStringList headers = table.sheet().cells(table.layout().header);
    std::vector<std::size_t> indices;
    indices.reserve(static_cast<std::size_t>(names.size()));
    for (const QString &name : names) {
        const auto found = std::find_if(headers.begin(), headers.end(), [&name](const QString &header) {
            return header.compare(name, Qt::CaseInsensitive) == 0;
        });
        if (found == headers.end()) {
            QStringList known = calculatedFields() + headers;
            known.removeDuplicates();
            fail(tr("GROUP: the traffic has no field '%1'. It has: %2. A text needs single quotes, as in period = "
                    "'night'.",
                    name, known));
        }
        indices.push_back(static_cast<std::size_t>(found - headers.begin()));
    }
    return indices;
}

/// Returns a cell of the user's own column. One with a decimal comma is a number, where QGIS would compare it as text.
QVariant ownValueOf(const Sheet &sheet, std::size_t record, std::size_t column) {
    const QString text = toQString(sheet.cell(record, column));
    bool isNumber = false;
    const double number = QString(text).replace(',', '.').toDouble(&isNumber);
    if (isNumber && text.contains(',') && sheet.separator == ';')
        return number;
    return nullIfEmpty(text);
}

} // namespace

TrafficGroup::TrafficGroup(const QString &text) : mExpression(text) {
    if (mExpression.hasParserError())
        fail(tr("GROUP: '%1' is no QGIS expression: %2", shortened(text), mExpression.parserErrorString().trimmed()));
    for (const QString &name : mExpression.referencedColumns()) {
        if (name == QgsFeatureRequest::ALL_ATTRIBUTES)
            fail(tr("GROUP must name each field that it uses."));
        if (!calculatedFields().contains(name, Qt::CaseInsensitive))
            mOwnColumns << name;
    }
    mOwnColumns.sort();
}

Table TrafficGroup::readTraffic(Run &run) {
    const InputTable declared = trafficTable();
    Schema schema = declared.schema();
    for (const QString &name : std::as_const(mOwnColumns)) {
        if (schema.score({name}) > 0)
            continue;
        const char *header = mTexts.emplace_back(name.toUtf8()).constData();
        const char *key = mTexts.emplace_back(headerKey(name).toUtf8()).constData();
        schema.optional.push_back(&mFields.emplace_back(Field{header, key}));
    }
    // A long log is reduced to days as it is read, which would lose the times that the expression may ask for.
    if (!mOwnColumns.isEmpty())
        schema.dayOfLog = nullptr;
    Table table = run.table(param::traffic, schema);
    declared.dropEmptyColumns(table);
    for (const Field &field : mFields)
        table.ignore(field);
    return table;
}

GrowingTraffic TrafficGroup::pickFrom(const LoadedScenario &loaded, Findings &findings) {
    const Table &table = loaded.tables.traffic.value(); // NOLINT(bugprone-unchecked-optional-access): it is needed
    const std::vector<std::size_t> ownIndices = indicesOfColumns(table, mOwnColumns);
    QgsFields known;
    for (const QString &name : calculatedFields() + mOwnColumns)
        known.append(QgsField(name, name == QLatin1String("mtow_kg") ? compat::realField : compat::textField));
    QgsExpressionContext context;
    context.setFields(known);
    mExpression.prepare(&context);

    GrowingTraffic traffic{loaded.scenario, std::vector<double>(loaded.scenario.traffic.size())};
    Findings saidBefore;
    QgsFeature feature(known);
    double picked = 0;
    for (const CountedRow &counted : loaded.countedRows) {
        const Row row(table, counted.record, saidBefore);
        QgsAttributes values = calculatedValuesOf(loaded.scenario, loaded.scenario.traffic[counted.traffic], row);
        for (const std::size_t column : ownIndices)
            values << ownValueOf(table.sheet(), counted.record, column);
        feature.setAttributes(values);
        context.setFeature(feature);
        const QVariant answer = mExpression.evaluate(&context);
        if (mExpression.hasEvalError())
            fail(tr("GROUP fails on row %1 of %2: %3", row.rowNumber(), table.label(), mExpression.evalErrorString()));
        if (answer.isNull())
            continue;
        if (!QStringLiteral("true false 1 0").split(' ').contains(answer.toString()))
            fail(tr("GROUP gives '%1' on row %2 of %3. It must be a condition, such as period = 'night'.",
                    shortened(answer.toString()), row.rowNumber(), table.label()));
        if (answer.toBool()) {
            traffic.groupMovements[counted.traffic] += counted.movements;
            picked += counted.movements;
        }
    }
    if (picked == 0)
        fail(tr("GROUP: '%1' picks no movements. Values are as they are calculated, such as 'takeoff', 'night' or "
                "'Pax Gen.3'.",
                shortened(mExpression.expression())));
    findings.note(
        tr("GROUP picks %1 of the %2 movements.", amountInWords(picked), amountInWords(loaded.movementsCounted())));
    return traffic;
}

} // namespace airportrisk
