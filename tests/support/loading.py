"""Loading a run's outputs into the project, and reading the layer tree."""

from qgis.core import (
    QgsLayerTreeModel,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from toolbox import Log, algorithm, run


def loaded(name, *outputs, order=sorted, **parameters):
    """Runs, and loads the `outputs` as Processing does: each with its post-processor.

    Without any, they are the layers that the dialog makes by default.
    """
    project = QgsProject.instance()
    outputs = outputs or [
        own.name()
        for own in algorithm(name).destinationParameterDefinitions()
        if own.createByDefault() and own.type() != "fileDestination"
    ]
    wanted = {
        key: QgsProcessingOutputLayerDefinition(parameters.pop(key, "TEMPORARY_OUTPUT"), project)
        for key in outputs
    }
    context = run(name, **parameters, **wanted).context
    for source in order(context.layersToLoadOnCompletion()):
        details = context.layersToLoadOnCompletion()[source]
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        details.setOutputLayerName(layer)
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        details.postProcessor().postProcessLayer(layer, context, Log())
    return project.layerTreeRoot()


def names(group):
    return [node.name() for node in group.children()]


def legend(node):
    """The lines of text that the layer tree shows below a layer."""
    model = QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    return [text for line in model.layerLegendNodes(node) if (text := line.data(0))]
