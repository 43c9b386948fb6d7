#include "algorithms/layers/styles/stored_words.h"

#include "algorithms/text.h"

namespace airportrisk {

namespace {

/// The stored words of a field, each with its label.
using StoredWords = std::vector<std::pair<const char *, QString>>;

std::map<QString, StoredWords> storedWordsByField() {
    const StoredWords zones{{"1e-5", levelLabel(1e-5)}, {"1e-6", levelLabel(1e-6)}, {"outside", tr("Outside")}};
    const StoredWords bands{{"certain", tr("Certain")}, {"possible", tr("Possible")}, {"outside", tr("Outside")}};
    return {
        {"zone", zones},
        {"ref_zone", zones},
        {"band", bands},
        {"band_1e5", bands},
        {"phase", {{"takeoff", tr("Take-off")}, {"landing", tr("Landing")}, {"other", tr("Other")}}},
        {"class",
         {{"dwelling", tr("Dwelling")},
          {"vulnerable", tr("Vulnerable")},
          {"less_vulnerable", tr("Less vulnerable")},
          {"other", tr("Other")},
          {"unknown", tr("Use not known")}}},
        {"change",
         {{"removed", tr("Removed")},
          {"added", tr("Added")},
          {"kept", tr("Kept for a building")},
          {"gained", tr("Gained")},
          {"lost", tr("Lost")},
          {"new", tr("New")},
          {"stricter", tr("Stricter")},
          {"eased", tr("Eased")},
          {"released", tr("Released")}}},
        {"rule",
         {{"tail", tr("Tail")},
          {"island", tr("Island")},
          {"circuit", tr("Circuit")},
          {"saw_teeth", tr("Saw teeth")},
          {"boundary", tr("Boundary")},
          {"vulnerable", tr("Vulnerable building")},
          {"nesting", tr("Around the inner zone")},
          {"wing", tr("Sideways wing")}}},
        {"accident",
         {{"takeoff", tr("Take-off")},
          {"landing", tr("Landing")},
          {"takeoff_overrun", tr("Take-off overrun")},
          {"takeoff_overshoot", tr("Take-off overshoot")},
          {"landing_overrun", tr("Landing overrun")},
          {"landing_undershoot", tr("Landing undershoot")},
          {"other", tr("Other")}}},
        {"scope",
         {{"total", tr("Total")},
          {"runway", tr("Runway")},
          {"direction", tr("Runway direction")},
          {"phase", tr("Phase")},
          {"category", tr("Category")}}},
        {"group",
         {{"base", tr("As given")},
          {"reading", tr("Readings")},
          {"grid", tr("Place on the grid")},
          {"lethality", tr("Lethality")},
          {"traffic", tr("Traffic")}}},
        {"binding",
         {{"zone", tr("The zones")}, {"trg", tr("Total risk weight")}, {"dwellings", tr("The number of dwellings")}}},
        {"verdict", {{"within", tr("Within")}, {"exceeded", tr("Exceeded")}, {"not tested", tr("Not tested")}}},
        {"severity", {{"error", tr("Error")}, {"warning", tr("Warning")}, {"note", tr("Note")}}}};
}

} // namespace

QString labelOfWord(const QString &fieldName, const char *word) {
    const StoredWords words = storedWordsByField().at(fieldName);
    for (const auto &[stored, label] : words)
        if (asText(stored) == asText(word))
            return label;
    return asText(word);
}

QgsEditorWidgetSetup valueMapOfWords(const QString &fieldName) {
    if (language() == QLatin1String("en"))
        return {};
    const std::map<QString, StoredWords> byField = storedWordsByField();
    QVariantList entries;
    for (const auto &[word, label] : byField.at(fieldName))
        entries << QVariantMap{{label, asText(word)}};
    return {QStringLiteral("ValueMap"), {{QStringLiteral("map"), entries}}};
}

} // namespace airportrisk
