"""From a point layer to `Samples`: located, screened, and with the drift at each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core import Feedback, Message, Samples, VariokrigeError
from ...core.automatic.corrections import Corrections
from ...core.base.arrays import Array, Flags, Rows, finite_rows
from ...core.base.feedback import Stage, advance
from ...core.data.barriers import cut_off_warning, is_on_edge, no_path_error, onto_open_ground
from ...core.data.contours import thinned_contour_rows
from ...core.data.counts import as_rates, size_of
from ...core.data.outliers import warn_of_strays
from ...core.data.samples import average_duplicates, first_at_location
from ...core.data.screening import (
    Requirement,
    usable_rows,
    value_of,
    warn_if_apart,
    warn_of_marks,
    warn_of_negated_limits,
    without_marks,
)
from ...core.data.series import Series
from ...core.data.suspects import Cleaning
from ...core.geometry.barriers.detours import Detours
from ...core.geometry.support import Places
from ...core.tools.censored import infer_censored
from ..framework.run import measure_in
from ..layers.class_input import read_labels
from ..layers.crs import (
    Reprojection,
    distance_unit,
    ellipsoid,
    require_plausible,
    warn_of_distances,
    warn_of_lone_crs,
)
from ..layers.features import Points
from ..layers.raster_input import Raster
from ..layers.source import FeatureSource
from ..parameters.mean import Drift
from ..parameters.samples import Duplicates, SampleSettings, Vertical
from .barriers import load_barriers, with_edge_samples
from .sample_drift import SampleDrift, open_drift
from .sample_lines import with_line_samples
from .sample_points import has_value, read_sample_points
from .timing import Timing


@dataclass(frozen=True)
class SampleLayer:
    """The `samples` of `source`, in `crs`, with the name of their variable.

    `ids` (n,) has each sample's feature id, and `merged` counts those that shared a place with
    another. For categories, the values are positions in `classes`, from 1.
    """

    samples: Samples
    ids: Rows
    source: FeatureSource
    crs: QgsCoordinateReferenceSystem
    name: str
    drift: SampleDrift
    merged: int = 0
    classes: tuple[str, ...] = ()
    # Where the samples have times.
    timing: Timing | None = None
    # What is to be done to the readings; once that has made `corrections`, what was done.
    cleaning: Cleaning | None = None
    corrections: Corrections | None = None

    def sources(self, feedback: Feedback) -> tuple[list[str | None], Rows | None]:
        """The classes of any source field, and the position (n,) of each sample's among them."""
        field = self.cleaning.source_field if self.cleaning else ""
        if not field or not self.source.has_field(field):
            return [], None
        labels, positions = read_labels(self.source, field, self.measured.ids, feedback)
        return labels, np.pad(positions, (0, len(self.ids) - len(positions)))

    @property
    def rasters(self) -> Sequence[Raster]:
        """Those that give the drift away from the samples."""
        return self.drift.all_rasters

    def at_their_times(self, places: Places) -> Places:
        """The `places`, which have times, with the drift of those from any dated rasters."""
        drift = self.drift.dated(places.drift, places.coordinates, self.crs, places.times)
        return replace(places, drift=drift)

    @property
    def measured(self) -> SampleLayer:
        """The layer without any places on a domain's edge, which come last."""
        on_edge = is_on_edge(self.samples)
        return self.subset(~on_edge) if on_edge.any() else self

    def subset(self, rows: Rows | Flags) -> SampleLayer:
        """The samples at `rows`, with their ids."""
        return replace(self, samples=self.samples.subset(rows), ids=self.ids[rows])

    @property
    def unit(self) -> str:
        """The unit of its distances, as model files name it."""
        return distance_unit(self.crs)


def load_samples(
    settings: SampleSettings, drift: Drift, feedback: Feedback, is_logarithmic: bool = False
) -> SampleLayer:
    """The samples of a run, in their own CRS, with duplicates dealt with."""
    reading = Stage(feedback, 0, 0.98 if settings.barriers else 0.7)
    layer = load_with_duplicates(settings, drift, reading, is_logarithmic)
    layer = without_duplicates(layer, settings.duplicates, feedback)
    has_lines = layer.samples.creases or layer.samples.on_contours
    if settings.source.kind != "line" and not (settings.as_classes or has_lines):
        layer = _thinned_if_contours(layer, feedback)
    advance(feedback, 1)
    return layer


def _thinned_if_contours(layer: SampleLayer, feedback: Feedback) -> SampleLayer:
    rows = thinned_contour_rows(layer.samples)
    if rows is None:
        return layer
    feedback.note(
        "The {count} points lie on lines of one value, and are taken as contours. {kept} of "
        "them are used, spaced about as widely as the lines.",
        count=len(layer.ids),
        kept=len(rows),
    )
    return replace(layer, samples=replace(layer.samples, on_contours=True)).subset(rows)


def load_with_duplicates(
    settings: SampleSettings, drift: Drift, feedback: Feedback, is_logarithmic: bool = False
) -> SampleLayer:
    """The samples of a run in their own CRS, with a warning if that distorts distances.

    With `is_logarithmic`, censored values are inferred from the logarithms.
    """
    crs, reading = settings.source.crs, Stage(feedback, 0, 0.9)
    measure_in(distance_unit(crs), feedback)
    layer = _load(settings, crs, open_drift(drift, feedback), reading, is_logarithmic)
    advance(feedback, 0.9)
    warn_of_places(layer, feedback)
    advance(feedback, 1)
    return layer


def warn_of_places(layer: SampleLayer, feedback: Feedback) -> None:
    """Warns of a CRS that distorts the distances, and of samples far from all others."""
    warn_of_distances(layer.samples.coordinates, layer.crs, feedback)
    warn_of_strays(layer.samples, layer.ids, feedback)


def load_beside(
    layer: SampleLayer,
    settings: SampleSettings,
    drift: SampleDrift,
    feedback: Feedback,
    is_logarithmic: bool = False,
) -> SampleLayer:
    """Further samples, for a test or a secondary variable, in the CRS of those of `layer`."""
    other = _load(
        replace(settings, barriers=None, lines=None),
        layer.crs,
        drift,
        Stage(feedback, 0, 0),
        is_logarithmic,
        layer.timing,
    )
    if detours := layer.samples.layout.detours:
        other = _within_reach(other, detours, feedback)
    warn_if_apart(layer.samples, other.samples, settings.source.name, feedback)
    return other


def _within_reach(layer: SampleLayer, detours: Detours, feedback: Feedback) -> SampleLayer:
    """Test samples on open ground, without those that no path from the samples leads to."""
    samples = layer.samples
    coordinates, is_kept = onto_open_ground(detours.plan, samples.coordinates, layer.ids, feedback)
    is_reached = is_kept & detours.reaches(coordinates)
    if not is_reached.any():
        raise no_path_error(Message("targets"))
    if cut_off := int((is_kept & ~is_reached).sum()):
        feedback.warn(cut_off_warning(cut_off, Message("targets")))
    return replace(layer, samples=replace(samples, coordinates=coordinates)).subset(is_reached)


def locate_points(
    points: Points,
    source: FeatureSource,
    crs: QgsCoordinateReferenceSystem,
    vertical: Vertical,
    feedback: Feedback,
) -> Array:
    """The places (n, 2 or 3) in `crs`. The `points` must have been read with any vertical field."""
    is_located = np.isfinite(points.places[:, :2]).all(axis=1)
    require_plausible(points.places[is_located], source.crs, source.name)
    if vertical.from_z and is_located.any() and np.isnan(points.places[:, 2]).all():
        raise VariokrigeError(
            'The points of "{layer}" have no Z. Choose a vertical coordinate field.',
            layer=source.name,
        )
    warn_of_lone_crs(source.crs, crs, source.name, feedback)
    places = points.places if vertical.from_z else points.places[:, :2]
    if vertical.field:
        places = np.column_stack([places, points.numbers[vertical.field]])
    return Reprojection(source.crs, crs, source.transform_context)(places)


def without_duplicates(layer: SampleLayer, policy: Duplicates, feedback: Feedback) -> SampleLayer:
    """Counts the samples that share a place and any time, and averages, keeps or refuses them."""
    in_time = layer.samples.times is not None
    if in_time:
        first = Series(layer.samples).first_of_visit()
    else:
        first = first_at_location(layer.samples, feedback)
        if (first != np.arange(len(first))).any():
            first = _within_sources(first, layer.sources(feedback)[1])
    repeats = np.flatnonzero(first != np.arange(len(first)))
    if not len(repeats):
        return layer
    counted = Message(
        "{count} {count:sample has|samples have} the place and time of another (first: features "
        "{first} and {second})."
        if in_time
        else "{count} {count:sample lies|samples lie} at the place of another (first: features "
        "{first} and {second}).",
        count=len(repeats),
        first=str(layer.ids[first[repeats[0]]]),
        second=str(layer.ids[repeats[0]]),
    )
    if policy is Duplicates.STOP:
        raise VariokrigeError(
            "{found} Remove them, or choose to average or keep them.", found=counted
        )
    if policy is Duplicates.KEEP:
        feedback.note("{found} They are kept as repeated measurements.", found=counted)
        return replace(layer, merged=len(repeats))
    feedback.warning(
        "{found} Each such visit takes their average."
        if in_time
        else "{found} Each place takes the average of its samples.",
        found=counted,
    )
    if QgsWkbTypes.hasZ(layer.source.wkb_type) and not layer.samples.layout.height:
        feedback.note("If they differ in Z, take that as the vertical coordinate.")
    averaged, kept = average_duplicates(layer.samples, first)
    return replace(layer, samples=averaged, ids=layer.ids[kept], merged=len(repeats))


def _within_sources(first: Rows, sources: Rows | None) -> Rows:
    """Readings of two sources at one place are no duplicates, and tell their offsets best."""
    if sources is None:
        return first
    _, rows, group = np.unique(first * len(first) + sources, True, True)
    return np.asarray(rows[group])


def fields_to_read(settings: SampleSettings, drift: SampleDrift) -> list[str]:
    """Those beside the value field. A name is empty where none is chosen."""
    return [*drift.fields, settings.error_field, settings.size_field, settings.vertical.field]


def _load(
    settings: SampleSettings,
    crs: QgsCoordinateReferenceSystem,
    drift: SampleDrift,
    feedback: Feedback,
    is_logarithmic: bool,
    timing: Timing | None = None,
) -> SampleLayer:
    read = 0.1 if settings.barriers else 1.0
    points = read_sample_points(settings, fields_to_read(settings, drift), Stage(feedback, 0, read))
    if settings.has_gaps:
        points = points.take(np.flatnonzero(has_value(points, settings, feedback)))
    times = None
    if timing:
        times = timing.of_features(settings.source, points.ids, feedback)
        points, times = points.take(np.flatnonzero(np.isfinite(times))), times[np.isfinite(times)]
    stage = Stage(feedback, read, 1)
    return layer_of_points(points, settings, crs, drift, stage, is_logarithmic, times)


def layer_of_points(
    points: Points,
    settings: SampleSettings,
    crs: QgsCoordinateReferenceSystem,
    drift: SampleDrift,
    feedback: Feedback,
    is_logarithmic: bool,
    times: Array | None = None,
) -> SampleLayer:
    """The n `points` as samples in `crs`, with any `times` (n,). Unusable ones are counted."""
    source, value_field = settings.source, "" if settings.use_z else settings.field
    places = locate_points(points, source, crs, settings.vertical, feedback)
    if value_field:
        name, values = value_field, points.numbers[value_field]
    elif settings.use_z:
        name, values = "Z", points.places[:, 2]
    elif settings.needs_value:
        raise VariokrigeError("No value is chosen. Choose a value field, or take the geometry's Z.")
    else:
        name, values = source.name, np.ones(len(places))
    values = without_marks(
        name, values, feedback, None if points.sides is None else points.sides != 0
    )
    advance(feedback)
    drift_columns = drift.columns(points, places, crs, source, times)
    for index, field in enumerate(drift.fields):
        drift_columns[:, index] = without_marks(field, drift_columns[:, index], feedback)
    errors = points.numbers.get(settings.error_field, np.zeros(len(values)))
    sizes = points.numbers.get(settings.size_field, np.ones(len(values)))

    needs = [
        Requirement(places.sum(axis=1), Message("{count:has|have} no location")),
        value_of(name, values),
        *drift.requirements(drift_columns),
        value_of(settings.error_field, errors),
        size_of(settings.size_field, sizes),
    ]
    usable = usable_rows(needs, points.ids, source.name, feedback)
    detours = None
    if settings.barriers:
        located = places[finite_rows(places)]
        barriers = load_barriers(settings.barriers, located, crs, Stage(feedback, 0, 0.5))
        places = places.copy()
        places[usable], is_kept = onto_open_ground(
            barriers.plan, places[usable], points.ids[usable], feedback
        )
        usable[usable] = is_kept
        detours = barriers.detours(places[usable], Stage(feedback, 0.5, 1))
    ids = points.ids[usable]
    _require_variances(settings.error_field, errors[usable], ids)

    samples = Samples(
        places[usable],
        values[usable],
        drift=drift_columns[usable],
        drift_terms=drift.terms,
        times=None if times is None else times[usable],
        error_variance=errors[usable],
        geographic=crs.isGeographic(),
        ellipsoid=ellipsoid(crs),
        detours=detours,
        on_contours=points.on_contours,
    )
    warn_of_marks(name, samples.values, ids, feedback)
    warn_of_negated_limits(name, samples.values, feedback)
    drift.check(samples, ids, crs, feedback)
    if settings.size_field:
        _require_plain_counts(points, settings)
        samples = as_rates(samples, sizes[usable], ids, feedback)
        name = f"{name} / {settings.size_field}"
    if settings.barriers and (value := settings.barriers.edge_value) is not None:
        if settings.as_classes:
            raise VariokrigeError(
                "The value on the outline is a quantity, and no class. Give thresholds, or leave "
                "it unset."
            )
        samples, ids = with_edge_samples(samples, ids, value, drift, crs, feedback)
    if points.sides is not None:
        _warn_of_flags_without_limits(points.sides, values, points.ids, feedback)
        if points.sides[usable].any():
            inferring = Stage(feedback, 0, 0)
            sides = np.pad(points.sides[usable], (0, len(samples) - usable.sum()))
            samples = infer_censored(samples, sides, is_logarithmic, inferring)
    if with_lines := [source] * points.is_mixed + ([settings.lines] if settings.lines else []):
        stage = Stage(feedback, 1, 1)
        samples, ids = with_line_samples(samples, ids, with_lines, settings, drift, crs, stage)
    return SampleLayer(
        samples, ids, source, crs, name, drift, classes=points.classes, cleaning=settings.cleaning
    )


def _require_plain_counts(points: Points, settings: SampleSettings) -> None:
    has_edge = settings.barriers and settings.barriers.edge_value is not None
    if points.sides is not None or settings.as_classes or has_edge:
        raise VariokrigeError(
            "With a size field, every value must be a count: no class, no limit such as <5, and no "
            "value on the outline. Leave those out, or leave the size field unset."
        )


def _warn_of_flags_without_limits(
    sides: Array, values: Array, ids: Rows, feedback: Feedback
) -> None:
    if (lost := (sides != 0) & np.isnan(values)).any():
        feedback.warning(
            "{count} {count:sample is|samples are} flagged as censored but {count:has|have} "
            "no value (first: feature {feature}). Leaving {count:it|them} out biases the map. "
            "Enter {count:its limit as its|their limit as their} value.",
            count=int(lost.sum()),
            feature=str(ids[lost][0]),
        )


def _require_variances(name: str, errors: Array, ids: Rows) -> None:
    if (errors < 0).any():
        raise VariokrigeError(
            'Field "{name}" is negative at feature {feature}. An error variance is 0 or more.',
            name=name,
            feature=str(ids[errors < 0][0]),
        )
