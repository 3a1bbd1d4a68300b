"""Features as the targets of kriging: points, blocks round them, lines or polygons."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Rows, finite_rows
from ...core.base.feedback import advance
from ...core.geometry.barriers.detours import Detours
from ...core.geometry.support import Nodes, Places, nodes_along
from ..layers.crs import ellipsoid_if_geographic, ground_area
from ..layers.features import read_attributes, read_points, vertices_of
from ..layers.polygons import discretised, geometries_in, read_polygons
from ..layers.raster_input import drift_at
from ..layers.source import FeatureSource
from ..parameters.settings import Settings
from .samples import SampleLayer, locate_points
from .support import make_support

# The nodes along a polygon's side, for each along a block's.
_POLYGON_DETAIL = 4
_MAX_NODES_A_SIDE = 32


@dataclass(frozen=True)
class TargetFeatures:
    """m features: their `ids`, `centres` (m, d), mean `drift` (m, q), and the `places` to krige."""

    ids: Rows
    centres: Array
    drift: Array
    places: Places


def load_targets(
    source: FeatureSource, layer: SampleLayer, settings: Settings, feedback: Feedback
) -> TargetFeatures:
    """The features of `source`, in the CRS of the samples and with their drift."""
    load = _load_means if source.kind in ("polygon", "line") else _load_points
    targets = load(source, layer, settings, feedback)
    if not len(targets.ids):
        raise VariokrigeError(
            '"{layer}" has no features. Check its filter and selection.', layer=source.name
        )
    if lost := int(np.isnan(targets.centres).any(axis=1).sum()):
        feedback.warning(
            "{count} {count:target has|targets have} no location, and so no estimate.", count=lost
        )
    if not layer.timing:
        return targets
    times = layer.timing.of_features(source, targets.ids, feedback)
    places = layer.at_their_times(replace(targets.places, times=times))
    # Targets without a time are already counted.
    centres = np.where(np.isnan(times)[:, None], np.nan, targets.centres)
    drift = layer.drift.dated(targets.drift, targets.centres, layer.crs, times)
    return TargetFeatures(targets.ids, centres, drift, places)


def _load_points(
    source: FeatureSource, layer: SampleLayer, settings: Settings, feedback: Feedback
) -> TargetFeatures:
    drift_fields, vertical = _drift_fields(source, layer), settings.samples.vertical
    points = read_points(source, [*drift_fields, vertical.field], feedback)
    centres = locate_points(points, source, layer.crs, vertical, feedback)
    rasters, variables = layer.drift.rasters, layer.drift.class_variables
    drift = np.hstack(
        [
            drift_at(rasters, centres, layer.crs) if rasters else points.columns(drift_fields),
            *(variable.at(source, points.ids, centres, layer.crs) for variable in variables),
        ]
    )
    blocks = make_support(layer, settings.support, settings.search, feedback, is_map=False).blocks
    places, drift = blocks.around(centres, drift) if blocks else (Places(centres, drift), drift)
    return TargetFeatures(points.ids, centres, drift, places)


def _load_means(
    source: FeatureSource, layer: SampleLayer, settings: Settings, feedback: Feedback
) -> TargetFeatures:
    """Polygons or lines, each as the mean of its nodes."""
    if settings.support.block_size:
        feedback.warning("The targets are not points, so the block size is not used.")
    drift_fields, vertical_field = _drift_fields(source, layer), settings.samples.vertical.field
    if layer.samples.coordinates.shape[1] == 3 and not vertical_field:
        raise VariokrigeError(
            "In 3D, lines and polygons need the vertical coordinate field as their level."
        )
    fields = [*drift_fields, vertical_field] if vertical_field else drift_fields
    ids, numbers = read_attributes(source, fields, feedback)
    field_drift, levels = np.hsplit(numbers, [len(drift_fields)])
    classes = [
        each.of_features(source, ids) for each in layer.drift.class_variables if not each.raster
    ]
    field_drift, has_raster = np.hstack([field_drift, *classes]), layer.drift.has_raster

    side = min(_POLYGON_DETAIL * settings.support.points_a_side, _MAX_NODES_A_SIDE)
    read_drift, ground = partial(drift_at, layer.rasters, crs=layer.crs), ground_area(layer.crs)
    centres, nodes_by_row = np.full((len(ids), 2), np.nan), {}
    read = geometries_in if source.kind == "line" else read_polygons
    for row, shape in enumerate(read(source, layer.crs, feedback)):
        advance(feedback, row / len(ids))
        if shape.isEmpty() or not np.isfinite(levels[row]).all():
            continue
        centres[row] = list(shape.boundingBox().center())
        if source.kind == "polygon":
            nodes_by_row[row] = discretised(shape, side, ground, read_drift)
        elif parts := [part[:, :2] for part in vertices_of(shape) if len(part) > 1]:
            places = nodes_along(parts, side**2, ellipsoid_if_geographic(layer.crs))
            drift = read_drift(places)
            known = finite_rows(drift)
            nodes_by_row[row] = Nodes(places[known], known[known] / side**2, drift[known])

    # Polygons with fewer nodes than the most are padded with nodes that have no share.
    most = max([1, *(len(nodes.shares) for nodes in nodes_by_row.values())])
    shares = np.zeros((len(ids), most))
    coordinates = np.zeros((len(ids), most, layer.samples.coordinates.shape[1]))
    drift = np.zeros((len(ids), most, layer.samples.drift.shape[1]))
    coordinates[..., 2:], drift[..., ~has_raster] = levels[:, None], field_drift[:, None]
    cell_sides = np.zeros((len(ids), coordinates.shape[2]))
    for row, nodes in nodes_by_row.items():
        cell_sides[row, :2] = nodes.spacing
        count = len(nodes.shares)
        shares[row, :count], coordinates[row, :count, :2] = nodes.shares, nodes.places
        drift[row, :count][:, has_raster] = nodes.drift
    covered = shares.sum(axis=1)
    if partly := int(((covered > 0) & (covered < 0.999)).sum()):
        feedback.warning(
            "{count} {count:polygon lies|polygons lie} partly outside a drift raster or on "
            "its NoData. {count:Its estimate is for the rest of its|Their estimates are for "
            "the rest of their} area.",
            count=partly,
        )
    if detours := layer.samples.layout.detours:
        _keep_within_reach(detours, centres, coordinates, shares, feedback)
        covered = shares.sum(axis=1)
    mean_drift = (
        np.einsum("ij,ijk->ik", shares, drift) / np.where(covered > 0, covered, np.nan)[:, None]
    )
    return TargetFeatures(ids, centres, mean_drift, Places(coordinates, drift, shares, cell_sides))


def _keep_within_reach(
    detours: Detours, centres: Array, nodes: Array, shares: Array, feedback: Feedback
) -> None:
    """Takes the `shares` (m, p) from those `nodes` (m, p, d) to which no path leads."""
    is_lost = shares > 0
    is_lost[is_lost] = ~detours.reaches(nodes[is_lost])
    is_partly = np.asarray(is_lost.any(axis=1) & (shares * ~is_lost).any(axis=1))
    is_wholly = is_lost.any(axis=1) & ~is_partly
    shares[is_lost & is_partly[:, None]] = 0
    # The reason for a missing estimate is looked up at the centre.
    centres[is_wholly] = nodes[is_wholly, 0, :2]
    if is_partly.any():
        feedback.warning(
            "{count} {count:polygon lies|polygons lie} partly where no path leads. {count:Its "
            "estimate is for the rest of its|Their estimates are for the rest of their} area.",
            count=int(is_partly.sum()),
        )


def _drift_fields(source: FeatureSource, layer: SampleLayer) -> list[str]:
    """The fields that must give the drift at the targets, but for those of classes."""
    names = [] if layer.drift.rasters else list(layer.drift.fields)
    for variable in layer.drift.class_variables:
        if not variable.raster and not source.has_field(variable.field):
            raise VariokrigeError(
                '"{layer}" has no field "{name}" to give the classes. Add that field, or give a '
                "class raster.",
                layer=source.name,
                name=variable.field,
            )
    for name in names:
        if not source.has_field(name):
            raise VariokrigeError(
                '"{layer}" has no field "{name}" to give the drift. Add that field, or give a '
                "drift raster.",
                layer=source.name,
                name=name,
            )
    return names
