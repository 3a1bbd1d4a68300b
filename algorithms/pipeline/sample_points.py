"""The points of a layer of samples: its own, or points along its lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Flags
from ...core.base.feedback import Stage
from ...core.base.messages import Distance, rounded
from ...core.data.line_samples import MOST_SAMPLES, LineSampling, sample_lines
from ...core.data.samples import LARGEST_NUMBER
from ...core.data.screening import Requirement, usable_rows, value_of
from ...core.geometry.frame import Frame
from ...core.geometry.lines import Lines
from ..layers.crs import ellipsoid, require_plausible
from ..layers.features import LineFeatures, Points, ValueField, read_lines, read_points
from ..parameters.samples import SampleSettings


def read_sample_points(
    settings: SampleSettings, fields: Sequence[str], feedback: Feedback
) -> Points:
    """The points with their value, and with those of the other `fields` that are not empty."""
    source, name = settings.source, "" if settings.use_z else settings.field
    value = ValueField(name, settings.as_classes and bool(name), settings.censored_field)
    if source.kind == "polygon":
        raise VariokrigeError(
            '"{layer}" holds polygons, and samples are points or lines. For averages over '
            "polygons use Area-to-point kriging, or else make points with Centroids.",
            layer=source.name,
        )
    if source.kind != "line":
        points = read_points(source, fields, feedback, value, skips_lines=True)
        if len(points.ids) or not points.is_mixed:
            return points
    if not name and not settings.use_z:
        raise VariokrigeError("No value is chosen. Choose a value field, or take the geometry's Z.")
    lines = read_lines(source, fields, Stage(feedback, 0, 0.7), value)
    # A layer of several kinds of geometry may claim to have that of its first feature.
    if lines.features.is_mixed:
        return read_points(source, fields, Stage(feedback, 0.7, 1), value, skips_lines=True)
    return _points_along(lines, settings, Stage(feedback, 0.7, 1))


def has_value(points: Points, settings: SampleSettings, feedback: Feedback) -> Flags:
    """Which points (n,) to keep. For tables in which a missing value is a gap, and no fault."""
    values = points.places[:, 2] if settings.use_z else points.numbers.get(settings.field)
    if values is None or np.isnan(values).all():
        # The error comes where the samples are made.
        return np.ones(len(points.ids), bool)
    is_gap = np.isnan(values) & (True if points.sides is None else points.sides == 0)
    if is_gap.any():
        feedback.note(
            "{count} {count:value is missing, and counts as a gap|values are missing, and "
            "count as gaps}.",
            count=int(is_gap.sum()),
        )
    return np.asarray(~is_gap)


def _points_along(read: LineFeatures, settings: SampleSettings, feedback: Feedback) -> Points:
    """Each point has the id and the fields of its line."""
    crs, features = settings.source.crs, read.features
    values = read.vertices[:, 2] if settings.use_z else features.numbers[settings.field][read.row]
    places = read.vertices[:, : 3 if settings.vertical.from_z else 2]
    usable = _usable_vertices(read, places, values, settings, feedback)
    places, row = places[usable], read.row[usable]
    require_plausible(places, crs, settings.source.name)
    frame = Frame.around(places, ellipsoid(crs) if crs.isGeographic() else None)
    lines = Lines(frame.embed(places), np.unique(read.part[usable], return_inverse=True)[1])
    attributes = features.columns(list(features.numbers))
    if features.sides is not None:
        attributes = np.column_stack([attributes, features.sides])

    sampling = sample_lines(lines, values[usable], attributes[row[lines.firsts]], feedback)
    _tell_of_sampling(lines, sampling, settings.source.name, feedback)
    rows = row[sampling.stations.rows]
    return replace(
        features.take(rows),
        places=sampling.stations.interpolate(read.vertices[usable], crs.isGeographic()),
        on_contours=sampling.is_mostly_level and not settings.vertical.from_z,
    )


def _usable_vertices(
    read: LineFeatures, places: Array, values: Array, settings: SampleSettings, feedback: Feedback
) -> Flags:
    """Which vertices (v,) have a place and a value. The others are counted, by feature if whole."""
    ids, layer = read.features.ids, settings.source.name
    is_located = np.asarray((np.abs(places) < LARGEST_NUMBER).all(axis=1))
    usable = is_located & (np.abs(values) < LARGEST_NUMBER)
    if settings.vertical.from_z and len(places) and np.isnan(places[:, 2]).all():
        raise VariokrigeError(
            'The points of "{layer}" have no Z. Choose a vertical coordinate field.', layer=layer
        )

    def by_feature(has: Flags) -> Array:
        return np.where(np.bincount(read.row[has], minlength=len(ids)), 0.0, np.nan)

    needs = [
        Requirement(by_feature(is_located), Message("{count:has|have} no location")),
        value_of("Z" if settings.use_z else settings.field, by_feature(usable)),
    ]
    lost = usable_rows(needs, ids, layer, feedback)[read.row] & ~usable
    if lost.any():
        feedback.warning(
            '{count} {count:vertex|vertices} in "{layer}" {count:lacks|lack} a coordinate, '
            "and {count:is|are} left out (first: feature {feature}).",
            count=int(lost.sum()),
            layer=layer,
            feature=str(ids[read.row[lost][0]]),
        )
    return np.asarray(usable)


def _tell_of_sampling(lines: Lines, sampling: LineSampling, layer: str, feedback: Feedback) -> None:
    feedback.note(
        'The {lines} {lines:line|lines} of "{layer}" {lines:has|have} {vertices} vertices. '
        "They are used as {count} {count:sample|samples}, at a spacing of about {spacing} "
        "that is closer where the lines are. {between} of these {between:lies|lie} between "
        "vertices, on lines of one value.",
        lines=len(lines.firsts),
        layer=layer,
        vertices=len(lines.line),
        count=len(sampling.stations.rows),
        spacing=Distance(rounded(sampling.spacing)),
        between=int(np.count_nonzero(sampling.stations.share)),
    )
    if sampling.is_capped:
        feedback.warning(
            "The spacing was widened to keep to about {limit} samples, so the finest detail "
            "is lost. To keep it, map a part at a time, or use Extract vertices.",
            limit=MOST_SAMPLES,
        )
