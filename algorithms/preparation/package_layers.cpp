#include "algorithms/preparation/package_layers.h"

#include "algorithms/framework/parameter_names.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/names.h"
#include "engine/model/parameter_file.h"

namespace airportrisk {

namespace {

/// A field with its place in a form.
class FormField {
public:
    FormField(const char *name, const QString &label) : mField(QLatin1String(name), compat::textField) {
        mField.setAlias(label);
    }

    FormField &required() {
        QgsFieldConstraints rules = mField.constraints();
        rules.setConstraint(QgsFieldConstraints::ConstraintNotNull);
        mField.setConstraints(rules);
        return *this;
    }

    FormField &number(double least, double most) {
        mField.setType(compat::realField);
        QgsFieldConstraints rules = mField.constraints();
        rules.setConstraintExpression(QStringLiteral("\"%1\" is null or (\"%1\" >= %2 and \"%1\" <= %3)")
                                          .arg(mField.name(), asText(least), asText(most)),
                                      tr("From %1 to %2", least, most));
        mField.setConstraints(rules);
        return *this;
    }

    /// Labels with their stored values.
    FormField &oneOf(const std::vector<std::pair<QString, QString>> &choices) {
        QVariantList entries;
        if (!isRequired())
            entries << QVariantMap{
                {QStringLiteral("–"), QStringLiteral("{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}")}}; // QGIS's NULL
        for (const auto &[label, value] : choices)
            entries << QVariantMap{{label, value}};
        mField.setEditorWidgetSetup({QStringLiteral("ValueMap"), {{QStringLiteral("map"), entries}}});
        return *this;
    }

    /// From the source QGIS takes only the layer's name, to load it from the same file if the project lacks it.
    FormField &listedIn(const QString &layer, const QString &column, const QString &filter = {}) {
        mField.setEditorWidgetSetup({QStringLiteral("ValueRelation"),
                                     {{"Layer", layer},
                                      {"LayerName", layer},
                                      {"LayerSource", QString("./airport.gpkg|layername=" + layer)},
                                      {"LayerProviderName", "ogr"},
                                      {"Key", column},
                                      {"Value", column},
                                      {"FilterExpression", filter},
                                      {"AllowNull", true},
                                      {"OrderByValue", true}}});
        return *this;
    }

    const QgsField &field() const { return mField; }

private:
    bool isRequired() const {
        return mField.constraints().constraints().testFlag(QgsFieldConstraints::ConstraintNotNull);
    }

    QgsField mField;
};

Appearance inputLayer(const QString &output, LayerRole role, const QString &title, const QString &description,
                      const std::vector<FormField> &fields) {
    Appearance layer{role, output, title, description};
    layer.isInput = true;
    for (const FormField &field : fields)
        layer.fields.append(field.field());
    return layer;
}

FormField placeField(const char *name, const QString &label) {
    return FormField(name, label).required().listedIn(asText(directionsView), QStringLiteral("runway"));
}

FormField phaseField(FormField field) {
    return field.oneOf({{labelOf(Phase::Takeoff), asText(nameOf(Phase::Takeoff))},
                        {labelOf(Phase::Landing), asText(nameOf(Phase::Landing))}});
}

FormField categoryField() {
    std::vector<std::pair<QString, QString>> choices;
    for (const Category &category : loadParameters(BuiltInSet::Regulation2015).categories)
        choices.emplace_back(asText(category.name), asText(category.name));
    choices.emplace_back(tr("Not counted"), QStringLiteral("Excluded"));
    return FormField("category", tr("Category")).oneOf(choices);
}

} // namespace

std::vector<Appearance> packageLayers() {
    const FormField place = placeField("runway", tr("Runway direction or helipad"));
    const FormField phase = phaseField(FormField("phase", tr("Phase")).required());
    const FormField mtow = FormField("mtow_kg", tr("MTOW (kg)")).number(1, 1e6);
    const QString routesOfRow =
        QStringLiteral(R"("runway" = current_value('runway') and "phase" = current_value('phase'))");
    std::vector<std::pair<QString, QString>> uses;
    for (const BuildingClass use : allBuildingClasses)
        if (use != BuildingClass::Unknown)
            uses.emplace_back(labelOf(use), nameOf(use));
    return {
        inputLayer(asText(param::airport), LayerRole::Table, tr("Airport"), tr("One row with the name and the class."),
                   {FormField("airport", tr("Name")).required(),
                    FormField("class", tr("Airport class"))
                        .required()
                        .oneOf({{nameOfClass(false), "0"}, {nameOfClass(true), "1"}})}),
        inputLayer(
            asText(param::traffic), LayerRole::Table, tr("Traffic"),
            tr("The movements of a year. A row without a scenario serves all."),
            {FormField("scenario", tr("Scenario")), place, phase,
             FormField("route", tr("Route")).listedIn(QStringLiteral("routes"), QStringLiteral("route"), routesOfRow),
             FormField("aircraft", tr("Aircraft type"))
                 .listedIn(QStringLiteral("aircraft"), QStringLiteral("aircraft")),
             categoryField(), mtow,
             FormField("period", tr("Period")).oneOf({{tr("Day"), "day"}, {tr("Night"), "night"}}),
             FormField("movements", tr("Movements per year")).required().number(0, 1e7)}),
        inputLayer(asText(param::aircraft), LayerRole::Table, tr("Aircraft types"),
                   tr("Fills in what a traffic row leaves empty."),
                   {FormField("aircraft", tr("ICAO type")).required(), categoryField(), mtow}),
        inputLayer(asText(param::meteo), LayerRole::Table, tr("Meteo surcharge per runway"),
                   tr("Without rows, one percentage serves the whole airport."),
                   {place, FormField("surcharge", tr("Surcharge (% of all movements)")).required().number(0, 1000)}),
        inputLayer(asText(param::sectors), LayerRole::Table, tr("Helicopter sectors"),
                   tr("Bearings from the helipad, clockwise from grid north."),
                   {placeField("helipad", tr("Helipad")), phaseField(FormField("phase", tr("Phase"))),
                    FormField("from_deg", tr("From (°)")).required().number(0, 360),
                    FormField("to_deg", tr("To (°)")).required().number(0, 360),
                    FormField("share", tr("Share (%)")).required().number(0, 100)}),
        inputLayer(asText(param::buildings), LayerRole::Buildings, tr("Buildings"), tr("The places where people are."),
                   {FormField("name", tr("Name")), FormField("use", tr("Use")).oneOf(uses),
                    FormField("dwellings", tr("Dwellings")).number(0, 1e5),
                    FormField("day", tr("People by day")).number(0, 1e6),
                    FormField("night", tr("People by night")).number(0, 1e6)}),
        inputLayer(asText(param::routes), LayerRole::Routes, tr("Routes"),
                   tr("A line per route, runway direction and phase, drawn either way."),
                   {FormField("route", tr("Route")).required(), placeField("runway", tr("Runway direction")), phase}),
        inputLayer(asText(param::runways), LayerRole::Runways, tr("Runways"), tr("A line per runway, from end to end."),
                   {FormField("runway", tr("Runway (as 06/24)")).required(),
                    FormField("displace1", tr("Displacement of the first threshold (m)")).number(0, 10000),
                    FormField("displace2", tr("Displacement of the second threshold (m)")).number(0, 10000)}),
        inputLayer(asText(param::helipads), LayerRole::Helipads, tr("Helipads"), tr("A point per helipad."),
                   {FormField("helipad", tr("Helipad")).required()}),
        inputLayer(asText(param::airportArea), LayerRole::AirportArea, tr("Airport's own area"),
                   tr("The land that a decree assigns to the airport."), {FormField("name", tr("Name"))}),
        inputLayer(asText(directionsView).toUpper(), LayerRole::Table, tr("Runway directions and helipads"),
                   tr("Fills the drop-downs of the forms. It follows the saved runways and helipads."),
                   {FormField("runway", tr("Runway direction or helipad"))})};
}

} // namespace airportrisk
