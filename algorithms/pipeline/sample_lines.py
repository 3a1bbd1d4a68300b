"""Breaklines and contours beside the points: read, and added to the samples."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, Message, Samples, VariokrigeError
from ...core.base.arrays import Array, Rows, finite_rows, rows_by_label
from ...core.base.feedback import Stage
from ...core.data.barriers import is_on_edge
from ...core.data.breaklines import samples_on_lines
from ...core.data.screening import Requirement, usable_rows, without_marks
from ...core.geometry.lines import Lines
from ..layers.crs import Reprojection, require_plausible, warn_of_lone_crs
from ..layers.features import LineFeatures, ValueField, read_lines
from ..layers.raster_input import drift_at
from ..layers.source import FeatureSource
from ..parameters.samples import SampleSettings
from .sample_drift import SampleDrift


def with_line_samples(
    samples: Samples,
    ids: Rows,
    sources: list[FeatureSource],
    settings: SampleSettings,
    drift: SampleDrift,
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> tuple[Samples, Rows]:
    """The samples and their `ids` (n,), with those along the lines in the `sources`."""
    is_plain = samples.times is None and samples.draws is None and not samples.counts
    is_plain &= not (settings.cleaning and settings.cleaning.source_field)
    if settings.as_classes or not is_plain or samples.coordinates.shape[1] == 3:
        raise VariokrigeError(
            "Lines beside the points describe one measured surface. They cannot be combined with "
            "classes, counts, non-detects, times, sources or a vertical coordinate. Leave either "
            "out."
        )
    if not drift.has_raster.all():
        raise VariokrigeError(
            "The lines need the drift along them. Give a raster for each drift or class field, or "
            "leave the lines out."
        )
    reading = Stage(feedback, 0, 0)
    each, features = zip(*(line for own in sources for line in _read(own, settings, crs, reading)))
    lines = Lines(np.vstack(each), np.repeat(np.arange(len(each)), list(map(len, each))))
    added, line = samples_on_lines(samples, lines, feedback)
    columns = drift_at(drift.all_rasters, added.coordinates, crs)
    is_usable = finite_rows(columns)
    if detours := samples.detours:
        is_usable &= detours.reaches(added.coordinates)
    if not is_usable.all():
        feedback.warning(
            "{count} places on the lines have no drift value or lie outside the domain, and "
            "are left out.",
            count=int((~is_usable).sum()),
        )
    both = added.with_rows(
        np.vstack([samples.coordinates, added.coordinates[is_usable]]),
        np.r_[samples.values, added.values[is_usable]],
        np.vstack([samples.drift, columns[is_usable]]),
        np.r_[samples.error_variance, added.error_variance[is_usable]],
    )
    # What was not measured comes last.
    order = np.argsort(is_on_edge(both), kind="stable")
    return both.subset(order), np.r_[ids, np.array(features)[line[is_usable]]][order]


def _read(
    source: FeatureSource,
    settings: SampleSettings,
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> list[tuple[Array, int]]:
    """Each line's vertices (v, 3) in `crs`, with the height last, and its feature's id."""
    named = settings.field if source.has_field(settings.field) and not settings.use_z else ""
    field = settings.lines_field or named
    read = read_lines(source, [], feedback, ValueField(field))
    require_plausible(read.vertices[finite_rows(read.vertices[:, :2]), :2], source.crs, source.name)
    warn_of_lone_crs(source.crs, crs, source.name, feedback)
    places = Reprojection(source.crs, crs, source.transform_context)(read.vertices[:, :2])
    heights = _heights(read, field, bool(settings.lines_field))
    vertices = np.column_stack([places, without_marks(field or "Z", heights, feedback)])
    parts = rows_by_label(read.part) if len(vertices) else []
    ids = read.features.ids[read.row[[rows[0] for rows in parts]]]
    each = [vertices[rows] for rows in parts]
    needs = [
        Requirement(
            np.array([np.ptp(own[:, :2], axis=0).max() or np.nan for own in each]),
            Message("have no length"),
        ),
        Requirement(
            np.array([own[:, 2].sum() for own in each]),
            Message("lack a height, in Z or in a field"),
        ),
    ]
    usable = usable_rows(needs, ids, source.name, feedback)
    return [(each[row], ids[row]) for row in np.flatnonzero(usable)]


def _heights(read: LineFeatures, field: str, is_chosen: bool) -> Array:
    """(v,), from the `field` or else Z. A Z that varies goes before a field not chosen."""
    z = read.vertices[:, 2]
    if not field:
        return z
    in_field = read.features.numbers[field][read.row]
    slopes = np.bincount(read.part, np.abs(z - z[read.part.searchsorted(read.part)])) > 0
    return np.where(np.isnan(in_field) | (slopes[read.part] & (not is_chosen)), z, in_field)
