"""Layer parameters, read into snapshots so that the work never touches a layer of the project."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core import VariokrigeError
from ..framework import Values
from ..layers.raster_input import RasterSource, raster_source
from ..layers.source import FeatureSource, snapshot_of


def read_source(values: Values, name: str) -> FeatureSource:
    """The features of a vector layer, with any selection, filter and limit that the form sets."""
    given = values.parameters.get(name)
    layer = None
    if values.is_set(name):
        whole = {name: values.unwrapped(given)}
        layer = values.algorithm.parameterAsVectorLayer(whole, name, values.context)
    if layer is None:
        raise values.unreadable(name)
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        return _restricted(layer, given, values)
    return snapshot_of(layer, values.transform_context)


def read_optional_source(values: Values, name: str) -> FeatureSource | None:
    """As `read_source`, or None if the parameter is unset."""
    return read_source(values, name) if values.is_set(name) else None


def read_raster(values: Values, name: str) -> RasterSource | None:
    """A raster layer, or None if the parameter is unset."""
    if not values.is_set(name):
        return None
    layer = values.read(name, values.algorithm.parameterAsRasterLayer)
    if layer is None:
        raise values.unreadable(name)
    return raster_source(layer, values.transform_context)


def read_rasters(
    values: Values, name: str, bilinear: bool, all_bands: bool = False
) -> tuple[RasterSource, ...]:
    """A list of raster layers, all of which must open."""
    layers = values.read(name, values.algorithm.parameterAsLayerList) or []
    # Given the path of a NetCDF file, QGIS opens it as a vector layer.
    layers = [
        layer if isinstance(layer, QgsRasterLayer) else QgsRasterLayer(layer.source(), layer.name())
        for layer in layers
    ]
    given = values.parameters.get(name)
    # QGIS drops what it cannot open from the list, without a word.
    expected = len(given) if isinstance(given, list) else int(values.is_set(name))
    if len(layers) < expected or not all(layer.isValid() for layer in layers):
        raise values.unreadable(name)
    return tuple(
        raster_source(layer, values.transform_context, bilinear, all_bands) for layer in layers
    )


def _restricted(
    layer: QgsVectorLayer, definition: QgsProcessingFeatureSourceDefinition, values: Values
) -> FeatureSource:
    # Since QGIS 3.32.
    expression = getattr(definition, "filterExpression", "")
    request = _filter(layer, expression, values) if expression else None
    source = snapshot_of(layer, values.transform_context, request)
    if definition.selectedFeaturesOnly:
        selection = frozenset(layer.selectedFeatureIds())
        source = replace(source, selection=selection, count=min(len(selection), source.count))
    if definition.featureLimit >= 0:
        limit = definition.featureLimit
        source = replace(source, limit=limit, count=min(limit, source.count))
    return source


def _filter(layer: QgsVectorLayer, text: str, values: Values) -> QgsFeatureRequest:
    """The request for the features that pass an expression, which may use any variable."""
    context = QgsExpressionContext(values.context.expressionContext())
    context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    expression = QgsExpression(text)
    if not expression.prepare(context):
        raise VariokrigeError(
            'The filter of "{layer}" is not valid ({reason}). Correct it, or remove it.',
            layer=str(layer.name()),
            reason=(expression.parserErrorString() or expression.evalErrorString()).strip(),
        )
    return QgsFeatureRequest(expression, context)
