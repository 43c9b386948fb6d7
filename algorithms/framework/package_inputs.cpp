#include "algorithms/framework/package_inputs.h"

#include "algorithms/framework/inputs.h"
#include "algorithms/scenario/schema/airport_tables.h"

#include <QFileInfo>
#include <qgsvectorlayer.h>

namespace airportrisk {

namespace {

bool takesTable(const QgsProcessingParameterDefinition &parameter) {
    return parameter.type() == QgsProcessingParameterFeatureSource::typeName();
}

/// The file that a parameter's layer is in; empty if it is in none.
QString fileOf(const QVariant &value, QgsProcessingContext &context) {
    const QgsProcessingParameterFeatureSource anyLayer(QStringLiteral("layer"));
    if (TableSource::isBarePath(value))
        return value.toString();
    const QgsVectorLayer *layer = QgsProcessingParameters::parameterAsVectorLayer(&anyLayer, value, context);
    return layer != nullptr ? DataLocation::of({}, *layer).path : QString();
}

bool isInPackage(const QString &file, const Package &package) {
    return DataLocation{{}, file, {}}.collidesWith({{}, package.path, {}});
}

/// The input that tells which airport is meant.
ParameterName leadingInput(const QgsProcessingAlgorithm &algorithm, const QVariantMap &values) {
    if (algorithm.parameterDefinition(asText(param::runways)) == nullptr)
        return param::traffic;
    return isGiven(values.value(asText(param::runways))) ? param::runways : param::helipads;
}

/// Whether the input is part of one airport, so that it cannot serve another.
bool describesAirport(const QString &name) {
    const std::array ofAirport{param::traffic,  param::runways, param::routes,      param::helipads,  param::sectors,
                               param::aircraft, param::meteo,   param::airportArea, param::runwayUse, param::routeUse};
    return std::any_of(ofAirport.begin(), ofAirport.end(), [&name](ParameterName one) { return name == asText(one); });
}

/// The package's layer for an input; empty if it has none. Its buildings also serve as receptors and as a population.
QString layerFor(const QString &name, const Package &package) {
    QString uri = package.uriOf(name);
    const bool takesBuildings =
        name == asText(param::receptors) || (name == asText(param::population) && package.buildingsHavePeople);
    return uri.isEmpty() && takesBuildings ? package.uriOf(asText(param::buildings)) : uri;
}

/// A dialog, and each row of a batch, opens with the project's airport. Whoever picks another package there and touches
/// no layer means that package. Layers of the surroundings, such as a register of buildings, are not of one airport, so
/// they stay unless they lie in the first airport's own file.
void dropPreselection(const Package &package, const QgsProcessingAlgorithm &algorithm, QVariantMap &values,
                      QgsProcessingContext &context, Findings &findings) {
    QStringList untouched;
    for (const QgsProcessingParameterDefinition *parameter : algorithm.parameterDefinitions()) {
        const QVariant preselected = parameter->guiDefaultValueOverride();
        if (takesTable(*parameter) && parameter->flags().testFlag(compat::optionalParameter) && isGiven(preselected) &&
            values.value(parameter->name()) == preselected)
            untouched << parameter->name();
    }
    const auto isUntouched = [&](ParameterName name) { return untouched.contains(asText(name)); };
    const ParameterName leading = leadingInput(algorithm, values);
    if (!isUntouched(leading))
        return;
    const QString file = fileOf(values.value(asText(leading)), context);
    const std::optional<Package> home = Package::open(file);
    const bool isWholeAirport =
        (home && !home->airports.empty()) || (leading != param::traffic && isUntouched(param::traffic));
    if (isInPackage(file, package) || !isWholeAirport)
        return;
    QStringList replaced;
    for (const QString &name : std::as_const(untouched)) {
        const bool isBesideAirport = !file.isEmpty() && fileOf(values.value(name), context) == file;
        if (!describesAirport(name) && !isBesideAirport)
            continue;
        values.remove(name);
        replaced << name;
        if (!describesAirport(name) && layerFor(name, package).isEmpty())
            findings.warn(
                tr("%1 shows a layer of '%2', which is another airport's file, so it is not used. The package "
                   "has nothing in its place.",
                   name, QFileInfo(file).fileName()),
                Gravity::RowsInDoubt);
    }
    findings.note(tr("The package takes the place of the project's layers that were preselected for %1.", replaced));
}

/// Why a layer of the package would undo what another parameter asks for; empty if it would not.
QString reasonToPassOver(const QString &name, const QgsProcessingAlgorithm &algorithm, const QVariantMap &values) {
    const auto given = [&values](ParameterName other) { return isGiven(values.value(asText(other))); };
    const bool hasMethod = algorithm.parameterDefinition(asText(param::meteoMethod)) != nullptr;
    if (name == asText(param::meteo) && hasMethod && values.value(asText(param::meteoMethod)).toDouble() != 0)
        return asText(param::meteoMethod);
    const QgsProcessingParameterDefinition *surcharge = algorithm.parameterDefinition(asText(param::meteoSurcharge));
    if (name == asText(param::meteo) && surcharge != nullptr && given(param::meteoSurcharge) &&
        values.value(surcharge->name()).toDouble() != surcharge->defaultValue().toDouble())
        return surcharge->name();
    if (name == asText(param::buildings) && given(param::moreBuildings))
        return asText(param::moreBuildings); // they would count twice
    if (name == asText(param::population) && values.value(asText(param::estimatePopulation)).toBool())
        return asText(param::estimatePopulation);
    return name == asText(param::population) && given(param::dayRaster) ? asText(param::dayRaster) : QString();
}

/// Declares what every algorithm that takes traffic has.
void declareChoiceOfTraffic(Declarations &add) {
    add.number(param::growth, tr("Growth factor"),
               tr("Multiplies all movements, but not a reference's: 1.1 is ten percent more."), 1, {0.001, 1000})
        .optional();
    add.integer(param::year, tr("Year"),
                tr("Picks one year of a traffic table that holds several, by its column year or date."), {},
                {1900, 2200})
        .optional();
    add.integer(
           param::yearStart, tr("First month of the operating year"),
           tr("As the decree names it, from 1 to 12. With 11, the year 2024 runs from November 2024 to October 2025."),
           1, {1, 12})
        .optional();
    add.result<QgsProcessingOutputNumber>(param::movementsCounted, tr("Movements that the result rests on"));
}

} // namespace

void declarePackage(Declarations &add) {
    auto &all = add.parameters;
    const auto find = [&all](ParameterName name) {
        return std::find_if(all.begin(), all.end(), [name](const auto &parameter) {
            return parameter->name() == asText(name) && takesTable(*parameter);
        });
    };
    const bool takesTraffic = find(param::traffic) != all.end();
    if (!takesTraffic && find(param::runways) == all.end() && find(param::buildings) == all.end())
        return;
    for (const ParameterName name : {param::traffic, param::runways, param::receptors, param::buildings})
        if (const auto found = find(name); found != all.end() && !(*found)->flags().testFlag(compat::optionalParameter))
            Declared(**found).orFromPackage();
    const auto own = static_cast<std::ptrdiff_t>(all.size());
    add.file(
           param::package, tr("Airport package"),
           tr("A GeoPackage as 'Create example airport' writes it. It supplies each layer that is left empty, and the "
              "airport's name and class."),
           QStringLiteral("GeoPackage (*.gpkg *.GPKG)"))
        .holding(airportTable())
        .optional();
    add.text(param::scenario, tr("Scenario"),
             tr("Picks the rows of every table with a field scenario, and names the results. Rows that leave the field "
                "empty serve all scenarios."))
        .optional();
    if (takesTraffic)
        declareChoiceOfTraffic(add);
    std::rotate(all.begin(), all.begin() + own, all.end());
}

Package openGivenPackage(const QgsProcessingAlgorithm &algorithm, const QVariantMap &values,
                         QgsProcessingContext &context) {
    const QString path = QgsProcessingParameters::parameterAsFile(algorithm.parameterDefinition(asText(param::package)),
                                                                  values, context);
    const std::optional<Package> package = Package::open(path);
    if (!package)
        fail(tr("%1: '%2' is not a GeoPackage that can be read.", param::package, path));
    if (!package->fault.isEmpty())
        fail(QStringLiteral("%1 (%2), %3").arg(asText(param::package), QFileInfo(path).fileName(), package->fault));
    return *package;
}

void supplyFromPackage(const Package &package, const QgsProcessingAlgorithm &algorithm, QVariantMap &values,
                       QgsProcessingContext &context, Findings &findings) {
    dropPreselection(package, algorithm, values, context, findings);
    QStringList supplied;
    for (const QgsProcessingParameterDefinition *parameter : algorithm.parameterDefinitions()) {
        const QString name = parameter->name();
        const QString uri = takesTable(*parameter) ? layerFor(name, package) : QString();
        if (uri.isEmpty())
            continue;
        const QString layer = uri.section('=', -1);
        if (isGiven(values.value(name))) {
            if (!isInPackage(fileOf(values.value(name), context), package))
                findings.add({name == asText(param::runways) ? Severity::Warning : Severity::Note,
                              tr("%1 is given, so the package's layer %2 is not used.", name, layer)});
        } else if (const QString other = reasonToPassOver(name, algorithm, values); !other.isEmpty()) {
            findings.note(tr("%1 is given, so the package's layer %2 is not used.", other, layer));
        } else {
            values[name] = uri;
            supplied << (name == asText(param::population) && layer != name.toLower()
                             ? tr("%1 as the population", layer)
                             : layer);
        }
    }
    supplied.removeDuplicates();
    if (!supplied.isEmpty())
        findings.note(tr("From the package '%1' come: %2.", QFileInfo(package.path).fileName(), supplied));
}

void supplyNeededShares(const QgsProcessingAlgorithm &algorithm, QVariantMap &values, QgsProcessingContext &context,
                        Findings &findings) {
    const auto given = [&values](ParameterName name) { return isGiven(values.value(asText(name))); };
    if (algorithm.parameterDefinition(asText(param::runwayUse)) == nullptr || given(param::runwayUse) ||
        !given(param::traffic) || !given(param::runways))
        return;
    const QVariant traffic = values.value(asText(param::traffic));
    const QString path = fileOf(traffic, context);
    const std::optional<Package> home = path.isEmpty() ? std::nullopt : Package::open(path);
    if (!home || home->uriOf(asText(param::runwayUse)).isEmpty() ||
        !home->hasTrafficWithoutRunway(values.value(asText(param::scenario)).toString()))
        return;
    for (const ParameterName shares : {param::runwayUse, param::routeUse}) {
        const QString uri = home->uriOf(asText(shares));
        if (given(shares) || uri.isEmpty())
            continue;
        values[asText(shares)] = uri;
        findings.note(tr("The traffic of '%1' has rows without a runway, so that file also supplies %2.",
                         QFileInfo(path).fileName(), shares));
    }
}

} // namespace airportrisk
