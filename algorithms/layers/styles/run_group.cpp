#include "algorithms/layers/styles/run_group.h"

#include <qgslayertree.h>
#include <qgsmaplayerlegend.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsrasterrenderer.h>

namespace airportrisk {

namespace {

const QString titleProperty = QStringLiteral("airportrisk/title");
const QString airportProperty = QStringLiteral("airportrisk/airport");
const QString inputsProperty = QStringLiteral("airportrisk/inputs");
const QString keyProperty = QStringLiteral("airportrisk/key");
const QString rankProperty = QStringLiteral("airportrisk/rank");
/// The loader, which can reach the map canvas, acts on this one.
const QString viewProperty = QStringLiteral("airportrisk/view");

bool isRunGroup(QgsLayerTreeNode *node) {
    return QgsLayerTree::isGroup(node) && node->customProperty(titleProperty).isValid();
}

bool isOfInputs(const QgsLayerTreeNode *node) {
    return node->customProperty(inputsProperty).toBool();
}

/// Asks the Python loader to bring the layer into view. The loader reacts to the change of the property, so it is
/// removed again at once.
void askForView(QgsLayerTreeLayer &node, const Appearance &appearance) {
    if (appearance.isInput && appearance.role == LayerRole::Runways)
        node.setCustomProperty(viewProperty, QStringLiteral("surroundings"));
    else if (appearance.role == LayerRole::Contours || appearance.role == LayerRole::Zones ||
             appearance.role == LayerRole::AreaChanges)
        node.setCustomProperty(viewProperty, QStringLiteral("visible"));
    node.removeCustomProperty(viewProperty);
}

} // namespace

void trimRasterLegend(QgsLayerTreeLayer &node, const QgsRasterLayer &raster) {
    const auto classes = raster.renderer()->legendSymbologyItems();
    QList<int> order;
    for (int index = 0; index < classes.size(); ++index)
        if (classes[index].second.alpha() > 0)
            order.prepend(index + 1); // node 0 is the band's name
    if (!order.isEmpty())
        QgsMapLayerLegendUtils::setLegendNodeOrder(&node, order);
}

QgsLayerTreeGroup *runGroupOf(const QgsMapLayer &layer, const QgsProject &project) {
    QgsLayerTreeLayer *node = project.layerTreeRoot()->findLayer(layer.id());
    return node != nullptr && isRunGroup(node->parent()) ? QgsLayerTree::toGroup(node->parent()) : nullptr;
}

void RunGroup::expect(const QString &key, LayerRole role, const DataLocation &file) {
    mKeys << key;
    mFiles.push_back(file);
    mCalculatesRisk = mCalculatesRisk || role == LayerRole::Contours || role == LayerRole::Risk;
}

bool RunGroup::belongsToOtherRun(QgsLayerTreeNode *node) const {
    const QgsMapLayer *layer = QgsLayerTree::isLayer(node) ? QgsLayerTree::toLayer(node)->layer() : nullptr;
    if (layer == nullptr)
        return false;
    const DataLocation shown = DataLocation::of({}, *layer);
    if (std::any_of(mFiles.begin(), mFiles.end(),
                    [&shown](const DataLocation &file) { return file.collidesWith(shown); }))
        return false;
    const StoredOrigin origin(layer->metadata());
    return mKeys.contains(node->customProperty(keyProperty).toString()) ||
           (mCalculatesRisk &&
            (origin.has(LayerRole::Contours) || origin.has(LayerRole::Zones) || origin.has(LayerRole::Risk)));
}

QgsLayerTreeGroup &RunGroup::groupIn(QgsLayerTreeGroup &home, const AirportScenario &airportScenario,
                                     bool holdsInputs) {
    QString title = holdsInputs ? airportScenario.heading(tr("Inputs")) : airportScenario.title();
    if (title.isEmpty())
        title = mUntitled;
    const auto hasSameOutput = [this](QgsLayerTreeNode *node) { return belongsToOtherRun(node); };
    const QList<QgsLayerTreeNode *> nodes = home.children();
    const auto latest = std::find_if(nodes.begin(), nodes.end(), [&](QgsLayerTreeNode *node) {
        return isRunGroup(node) && node->customProperty(titleProperty) == title;
    });
    if (latest != nodes.end())
        if (const QList<QgsLayerTreeNode *> members = (*latest)->children();
            std::none_of(members.begin(), members.end(), hasSameOutput))
            return *QgsLayerTree::toGroup(*latest);
    QString name = title;
    for (int number = 2; home.findGroup(name) != nullptr; ++number)
        name = QStringLiteral("%1 (%2)").arg(title, QString::number(number));
    // Runways and routes stay on top.
    const auto lastInputs = std::find_if(nodes.rbegin(), nodes.rend(), isOfInputs);
    QgsLayerTreeGroup *group = home.insertGroup(holdsInputs ? 0 : static_cast<int>(nodes.rend() - lastInputs), name);
    group->setCustomProperty(titleProperty, title);
    group->setCustomProperty(airportProperty, airportScenario.airport);
    if (holdsInputs)
        group->setCustomProperty(inputsProperty, true);
    return *group;
}

void RunGroup::place(QgsMapLayer &layer, QgsProject &project, const AirportScenario &airportScenario,
                     const Appearance &appearance, const Member &member) {
    QgsLayerTreeLayer *oldNode = project.layerTreeRoot()->findLayer(layer.id());
    if (oldNode == nullptr)
        return;
    QgsLayerTreeGroup *parent = QgsLayerTree::toGroup(oldNode->parent());
    QgsLayerTreeGroup *home = isRunGroup(parent) ? QgsLayerTree::toGroup(parent->parent()) : parent;
    if (!mGroup)
        mGroup = &groupIn(*home, airportScenario, appearance.isInput);

    if (parent == mGroup && oldNode->customProperty(keyProperty).isValid())
        return;

    // A layer that has no node for a moment would be taken out of the project, so the new node comes first.
    QgsLayerTreeLayer *node = oldNode->clone();
    node->setCustomProperty(keyProperty, member.key);
    node->setCustomProperty(rankProperty, member.rank);
    node->setItemVisibilityChecked(!appearance.startsHidden);
    node->setExpanded(!appearance.startsHidden);
    if (const auto *raster = qobject_cast<const QgsRasterLayer *>(&layer);
        raster != nullptr && raster->renderer() != nullptr)
        trimRasterLegend(*node, *raster);
    const QList<QgsLayerTreeNode *> members = mGroup->children();
    const auto below = std::find_if(members.begin(), members.end(), [&member](const QgsLayerTreeNode *other) {
        return other->customProperty(rankProperty, -1).toInt() > member.rank;
    });
    mGroup->insertChildNode(static_cast<int>(below - members.begin()), node);
    parent->removeChildNode(oldNode);
    if (isRunGroup(parent) && parent->children().isEmpty())
        home->removeChildNode(parent);

    if (appearance.isInput)
        mGroup->setExpanded(true);
    if (appearance.role != LayerRole::Table && !appearance.isInput) {
        mGroup->setItemVisibilityChecked(true);
        mGroup->setExpanded(true);
        for (QgsLayerTreeNode *other : home->children()) {
            if (mHidesEarlierRuns && other != mGroup && isRunGroup(other) && !isOfInputs(other) &&
                other->customProperty(airportProperty).toString() == airportScenario.airport) {
                other->setItemVisibilityChecked(false);
                other->setExpanded(false);
            }
        }
    }
    askForView(*node, appearance);
}

} // namespace airportrisk
