#include "algorithms/scenario/schema/input_table.h"

#include <cmath>

namespace airportrisk {

InputColumn::InputColumn(const Field &ownField, QString ownLabel, const char *ownMeaning)
    : field(&ownField), label(std::move(ownLabel)), meaning(ownMeaning),
      storage(ownField.quantity == Quantity::Text ? Text : Real) {}

InputColumn &InputColumn::required() {
    isRequired = true;
    return requiredInForm();
}

InputColumn &InputColumn::usual() {
    isUsual = true;
    return *this;
}

InputColumn &InputColumn::requiredInForm() {
    needsValue = true;
    return *this;
}

InputColumn &InputColumn::notRead() {
    isRead = false;
    return *this;
}

InputColumn &InputColumn::absentIfEmpty() {
    isAbsentIfEmpty = true;
    return *this;
}

InputColumn &InputColumn::orAnother() {
    isOneOfNeeded = true;
    return *this;
}

InputColumn &InputColumn::storedAs(Storage type) {
    storage = type;
    return *this;
}

InputColumn &InputColumn::oneOf(std::vector<Choice> entries) {
    choices = std::move(entries);
    return *this;
}

InputColumn &InputColumn::withSuggestions() {
    hasSuggestions = true;
    return *this;
}

InputColumn &InputColumn::listedIn(Lookup source) {
    lookup = std::move(source);
    return *this;
}

QString LayerTraits::nameOf(const Field &field) const {
    for (const QString &name : fieldNames) {
        const std::optional<HeaderMatch> match = matchHeader(name, field);
        if (match && !match->isGuess)
            return name;
    }
    return {};
}

Schema InputTable::schema() const {
    Schema found{{}, {}, geometry.shape, {}, dayOfLog};
    found.alternatives = alternatives;
    for (const InputColumn &column : columns) {
        if (column.isRequired || column.isUsual)
            found.required.push_back(column.field);
        else if (column.isRead)
            found.optional.push_back(column.field);
        if (column.isOneOfNeeded)
            found.needsOneOf.push_back(column.field);
    }
    return found;
}

void InputTable::dropEmptyColumns(Table &table) const {
    const std::vector<std::size_t> &records = table.layout().records;
    for (const InputColumn &column : columns) {
        const Column *found = table.column(*column.field);
        if (!column.isAbsentIfEmpty || found == nullptr)
            continue;
        const auto isEmpty = [&](std::size_t record) { return table.sheet().cell(record, found->index).empty(); };
        if (std::all_of(records.begin(), records.end(), isEmpty))
            table.ignore(*column.field);
    }
}

std::vector<InputColumn> InputTable::ownColumns() const {
    std::vector<InputColumn> own;
    std::remove_copy_if(columns.begin(), columns.end(), std::back_inserter(own),
                        std::mem_fn(&InputColumn::isOfOtherProgram));
    return own;
}

QString InputTable::columnsInWords() const {
    QStringList required;
    QStringList optional;
    for (const InputColumn &column : ownColumns()) {
        if (column.isRequired)
            required << column.name();
        else if (column.isRead)
            optional << column.name();
    }
    QStringList sentences;
    if (!required.isEmpty())
        sentences << tr("Columns that it needs: %1.", required);
    if (!optional.isEmpty())
        sentences << tr("Columns that it may have: %1.", optional);
    return sentences.join(' ');
}

QVariantMap InputTable::forManual() const {
    QVariantList described;
    for (const InputColumn &column : columns) {
        QStringList values;
        for (const Choice &choice : column.choices)
            values << choice.value;
        QVariantMap entry{{"name", column.name()},
                          {"meaning", asText(column.meaning)},
                          {"required", column.isRequired},
                          {"own", !column.isOfOtherProgram()},
                          {"aliases", asText(column.field->aliases)},
                          {"values", values}};
        if (const Range range = column.field->range; std::isfinite(range.most))
            entry.insert(QStringLiteral("range"), QVariantList{range.least, range.most});
        described << entry;
    }
    return {{"name", asText(name)}, {"title", title}, {"description", description}, {"columns", described}};
}

} // namespace airportrisk
