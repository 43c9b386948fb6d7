#include "algorithms/layers/styles/styling.h"

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/styles/level_legend.h"
#include "algorithms/layers/styles/style_sheet.h"

#include <qgsproject.h>
#include <qgsrulebasedrenderer.h>
#include <qgsvectorlayer.h>

#include <QDateTime>

namespace airportrisk {

namespace {

const QString writtenProperty = QStringLiteral("airportrisk/written");

void noteWritten(QgsMapLayer &layer) {
    layer.setCustomProperty(writtenProperty, QString::number(QDateTime::currentMSecsSinceEpoch()));
}

void applyStyle(QgsMapLayer &layer, const Appearance &appearance, QgsMapLayer::StyleCategories categories) {
    QDomDocument style = styleOf(appearance);
    QString problem;
    layer.importNamedStyle(style, problem, categories);
    layer.triggerRepaint();
}

/// Whether the layer still has the renderer that `addLevelLegend` made.
bool hasOwnLevelLegend(QgsMapLayer &layer) {
    auto *vector = qobject_cast<QgsVectorLayer *>(&layer);
    auto *rules = vector != nullptr ? dynamic_cast<QgsRuleBasedRenderer *>(vector->renderer()) : nullptr;
    return rules != nullptr && rules->rootRule()->ruleKey() == levelRuleKey;
}

/// Points the drop-downs in the forms of a package's layers at the layers of that same package. A stored form knows
/// those layers only by name, which two packages in one project share.
void linkDropDowns(const QgsMapLayer &added, const QgsProject &project) {
    QMap<QString, QgsVectorLayer *> ofPackage;
    for (QgsVectorLayer *layer : project.layers<QgsVectorLayer *>())
        if (const DataLocation file = DataLocation::of({}, *layer);
            file.collidesWith({{}, DataLocation::of({}, added).path, {}}))
            ofPackage[file.layerName] = layer;
    for (QgsVectorLayer *layer : std::as_const(ofPackage)) {
        for (int field = 0; field < layer->fields().count(); ++field) {
            const QgsEditorWidgetSetup editor = layer->editorWidgetSetup(field);
            QVariantMap settings = editor.config();
            if (const QgsVectorLayer *list = ofPackage.value(settings.value(QStringLiteral("LayerName")).toString())) {
                settings[QStringLiteral("Layer")] = list->id();
                layer->setEditorWidgetSetup(field, {editor.type(), settings});
            }
        }
    }
}

/// Replaces the airport and scenario in a layer's name, unless the user has renamed it.
void retitle(QgsMapLayer &layer, const AirportScenario &before, const AirportScenario &now) {
    const QString name = layer.name();
    const QString ending = before.layerName({});
    const QString start = before.heading({}); // as releases up to 1.1.0 named their layers
    if (before.title().isEmpty())
        return;
    if (name.endsWith(ending))
        layer.setName(now.layerName(name.chopped(ending.size())));
    else if (name.startsWith(start))
        layer.setName(now.layerName(name.mid(start.size())));
}

} // namespace

qint64 recencyOf(const QgsMapLayer &layer) {
    return layer.customProperty(writtenProperty).toLongLong();
}

Styling Styling::forSibling(const QString &title) const {
    return {{LayerRole::Plain, {}, title, {}, mAppearance.airportScenario}, mOfRun, mGroup, {title, 0}};
}

void applyAppearance(QgsMapLayer &layer, const Appearance &appearance) {
    QgsMapLayer::StyleCategories categories = QgsMapLayer::Fields | QgsMapLayer::AttributeTable | QgsMapLayer::Forms;
    if (appearance.role != LayerRole::Table && appearance.role != LayerRole::Plain)
        categories |= QgsMapLayer::Symbology | QgsMapLayer::Labeling | QgsMapLayer::Rendering;
    applyStyle(layer, appearance, categories);
    layer.setMetadata(metadataOf(appearance));
}

void Styling::postProcessLayer(QgsMapLayer *layer, QgsProcessingContext & /*context*/,
                               QgsProcessingFeedback * /*feedback*/) {
    bool hasUsersStyle = false;
    if (keepsUsersStyle)
        layer->loadDefaultStyle(hasUsersStyle);
    if (hasUsersStyle)
        layer->setMetadata(metadataOf(mAppearance));
    else
        applyAppearance(*layer, mAppearance);
    noteWritten(*layer);
    if (QgsProject *project = layer->project()) {
        if (mAppearance.isInput)
            linkDropDowns(*layer, *project);
        mGroup->place(*layer, *project, mOfRun, mAppearance, mMember);
    }
}

void Styling::refresh(QgsMapLayer &layer) const {
    const StoredOrigin before(layer.metadata());
    QgsLayerMetadata metadata = layer.metadata();
    const QgsLayerMetadata current = metadataOf(mAppearance);
    metadata.combine(&current);
    layer.setMetadata(metadata);
    noteWritten(layer);
    const StoredOrigin now(current);
    if (!before.role.isEmpty() && before.role != now.role)
        applyStyle(layer, mAppearance,
                   QgsMapLayer::Symbology | QgsMapLayer::Labeling | QgsMapLayer::Fields | QgsMapLayer::AttributeTable);
    else if (before.legend != now.legend && hasOwnLevelLegend(layer))
        applyStyle(layer, mAppearance, QgsMapLayer::Symbology);

    retitle(layer, before.airportScenario, now.airportScenario);
    if (QgsProject *project = layer.project(); project != nullptr && runGroupOf(layer, *project) != nullptr)
        mGroup->place(layer, *project, mOfRun, mAppearance, mMember);
}

} // namespace airportrisk
