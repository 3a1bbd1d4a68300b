"""From the surveys of surfaces that never cross to the survey of each gap between them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import silent
from ...core.base.messages import rounded
from ...core.geometry.support import Places
from ...core.kriging.tiles import Band
from ...core.links.bounds import Bounds
from ...core.tools.censored import infer_censored
from ...core.tools.ordered import OrderedSurfaces, Relation
from ..parameters.mean import MeanSettings
from ..parameters.settings import KrigingSettings
from .sample_points import read_sample_points
from .samples import SampleLayer
from .survey import Survey, survey_of

# If a surface lies above the one before it in a larger share of the holes, the order is wrong.
_MOST_CROSSING = 0.4
# Surfaces touch if they differ by less than this share of the values' range.
_ROUNDING = 1e-6


def direction_of(top: OrderedSurfaces, bottom: Survey, feedback: Feedback) -> float:
    """1 if the fields are heights, so that the last lies below the `top` one, and −1 for depths."""
    samples = bottom.layer.samples
    if np.nanmedian(_lowest_at(top, bottom.layer, feedback) - samples.values) >= 0:
        return 1.0
    feedback.note("The fields grow from the first to the last, as depths do.")
    return -1.0


def gap_survey(
    upper: OrderedSurfaces, layer: SampleLayer, settings: KrigingSettings, feedback: Feedback
) -> tuple[Survey, Relation]:
    """That between the lowest of the `upper` surfaces and the one whose samples `layer` has.

    A hole that lacks the upper surface has its estimate.
    """
    above, sign = _lowest_at(upper, layer, feedback), upper.sign
    values, sides = _limits_and_sides(layer, settings, feedback)
    thickness, sides = sign * (above - values), -sign * sides
    thickness[np.abs(thickness) < _ROUNDING * np.ptp(values)] = 0
    _tell_of_crossings(thickness[sides == 0], layer.ids[sides == 0], feedback)
    is_plain = (sides == 0) & (thickness > 0)
    relation = Relation()
    if is_plain.any() and not settings.model.given:
        relation = Relation.of(layer.samples.subset(is_plain), above[is_plain], silent(feedback))
    feedback.info(_describe_relation(relation))
    # A hole that ends before the upper surface says nothing of the gap.
    is_used = np.isfinite(above) & ((sides <= 0) | (thickness > 0))
    mean = MeanSettings(settings.mean.drift, settings.mean.trend, bounds=Bounds(0.0))
    gaps = thickness.clip(0)
    if relation != Relation():
        # Where the surfaces touch, the lower one was cut off.
        sides[thickness <= 0] = -1
        gaps = sign * relation.below(above, above - sign * gaps)
        mean = replace(mean, transform="none", bounds=Bounds())
    samples = layer.samples.with_values(np.nan_to_num(gaps)).changed(readings=None)
    layer = replace(layer, samples=samples, cleaning=None, corrections=None).subset(is_used)
    if sides[is_used].any():
        inferred = infer_censored(layer.samples, sides[is_used], False, silent(feedback))
        layer = replace(layer, samples=inferred)
    return survey_of(layer, mean, feedback), relation


def _describe_relation(relation: Relation) -> Message:
    """What is kriged for a surface that has this `relation` to the one above."""
    if relation == Relation():
        return Message("It is the surface before it and a thickness, which the model describes.")
    return Message(
        "It follows the surface before it by a factor of {slope}, and is cut off there. The model "
        "describes the rest.",
        slope=rounded(relation.slope, 2),
    )


def _lowest_at(surfaces: OrderedSurfaces, layer: SampleLayer, feedback: Feedback) -> Array:
    """The estimates (n,) of the last of the `surfaces` at the samples."""
    holes = Places(layer.samples.coordinates, layer.samples.drift)
    return surfaces.predict(holes, silent(feedback))[Band.ESTIMATE][-1]


def _limits_and_sides(
    layer: SampleLayer, settings: KrigingSettings, feedback: Feedback
) -> tuple[Array, Array]:
    """The values (n,), with the limits of censored ones, and the sides of `infer_censored`."""
    values, is_censored = layer.samples.values.copy(), layer.samples.is_censored
    sides = np.zeros(len(values))
    if is_censored.any():
        points = read_sample_points(
            replace(settings.samples, field=layer.name), [], silent(feedback)
        )
        order = np.argsort(points.ids)
        rows = order[np.searchsorted(points.ids[order], layer.ids[is_censored])]
        values[is_censored] = points.numbers[layer.name][rows]
        sides[is_censored] = np.asarray(points.sides)[rows]
    return values, sides


def _tell_of_crossings(thickness: Array, ids: Rows, feedback: Feedback) -> None:
    if not (crosses := thickness < 0).any():
        return
    found = Message(
        "In {count} of {total} holes it crosses the surface before it, by up to {most} (feature "
        "{feature}).",
        count=int(crosses.sum()),
        total=len(ids),
        most=-np.nanmin(thickness),
        feature=str(ids[np.nanargmin(thickness)]),
    )
    if crosses.mean() > _MOST_CROSSING:
        raise VariokrigeError(
            "{found} List the fields from the top down, all as heights or all as depths.",
            found=found,
        )
    feedback.warning("{found} There the two are taken to touch.", found=found)
