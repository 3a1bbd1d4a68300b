"""What the automatic run chose and why, in plain words."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

import numpy as np

from ..base.messages import Message, in_sequence, rounded, translatable
from ..kriging.ensemble import Ensemble, Member
from ..kriging.kriging import Kriging
from ..links.amounts import FLOOR, AmountKind
from ..validation.calibrated import widening
from ..validation.matched import MatchedTests
from .candidates import CandidateModel

_NEGLIGIBLE_WIDENING = 0.05
TRANSFORM_NAMES: dict[AmountKind, str] = {
    "floor at zero": translatable("the values themselves"),
    "square root": translatable("the square root"),
    "logarithm": translatable("the logarithm"),
    "angular": translatable("the arcsine of the square root"),
}


def explain(
    ensemble: Ensemble, candidates: Sequence[CandidateModel], tests: MatchedTests
) -> Message:
    """A few sentences on how the model was chosen, and on any transforms."""
    weighing = Message(
        "{count} models were fitted, and weighted by how well they explain the samples and predict "
        "withheld ones.",
        count=len(candidates),
    )
    gaps = Message(
        "The samples lie in lines or clusters, so their near neighbours were withheld too, to make "
        "the test as hard as the map."
    )
    return in_sequence(weighing, gaps if tests.has_gaps else None, *describe_members(ensemble))


def describe_members(ensemble: Ensemble) -> Iterator[Message]:
    """A sentence on each of these that the ensemble has: a trend, curves, transforms, a floor."""
    if any(member.trend == "linear" for member in ensemble.members):
        yield Message("The mean has a linear trend.")
    if shrunk := [member for member in ensemble.members if member.curves]:
        bent = [member for member in shrunk if member.curves and member.curves.bends]
        yield Message(
            "The samples suggest that the effect of a drift, or of the depth, bends or differs by "
            "district. {percent}% of the estimate comes from a model that follows that."
            if bent
            else "Weak drifts are held back: {percent}% of the estimate comes from a model that "
            "shrinks their slopes, and does not follow them far beyond the samples.",
            percent=round(100 * sum(member.weight for member in bent or shrunk)),
        )
    if ensemble.has_transforms:
        yield Message(
            "The values look like amounts, so no estimate is negative. The map is made by kriging "
            "{transforms}. To turn that off, choose None as the transform.",
            transforms=transforms_with_shares(ensemble),
        )
    if ensemble.floor:
        yield Message(
            "The samples leave open whether the variable can be negative, and the error allows for "
            "both. If it cannot, set the lower bound to 0. If it can, choose None as the transform."
        )


def describe_transforms(ensemble: Ensemble) -> Message:
    """A sentence on what is kriged, for an ensemble that has transforms."""
    return Message(
        "Because the values are skewed or crowded against 0, the map comes from kriging "
        "{transforms}, and is never negative.",
        transforms=transforms_with_shares(ensemble),
    )


def name_of_member(member: Member) -> Message:
    """What a member kriges."""
    link = member.link or FLOOR
    name = Message(TRANSFORM_NAMES[link.kind])
    if link.shift:
        name = Message("the logarithm, after adding {shift}", shift=link.shift)
    if link.transforms_drift:
        name = Message("{link}, with the drift transformed alike", link=name)
    if member.curves:
        return Message(
            "{link}, with curved drifts" if member.curves.bends else "{link}, with shrunk drifts",
            link=name,
        )
    return name


def transforms_with_shares(ensemble: Ensemble) -> Message:
    """What the members of an ensemble with transforms krige, each with its share."""
    weights: dict[AmountKind, float] = {}
    for member in ensemble.weighted:
        kind = (member.link or FLOOR).kind
        weights[kind] = weights.get(kind, 0.0) + member.weight
    if len(weights) == 1:
        return Message(TRANSFORM_NAMES[next(iter(weights))])
    shares = [
        Message(
            "{name} ({percent}%)", name=Message(TRANSFORM_NAMES[kind]), percent=round(100 * weight)
        )
        for kind, weight in weights.items()
    ]
    return functools.reduce(
        lambda first, second: Message("{first} and {second}", first=first, second=second), shares
    )


def describe_calibration(kriging: Kriging) -> Message:
    """How the calibration has changed the model's standard deviation."""
    if not kriging.calibrations:
        return Message("The variance is the model's, as the samples cannot calibrate it.")
    low, high = (
        rounded(float(ratio), 2) for ratio in np.quantile(widening(kriging)[1], [0.05, 0.95])
    )
    if not any(calibration.is_local for calibration in kriging.calibrations):
        if abs(high - 1) < _NEGLIGIBLE_WIDENING:
            return Message("Withheld samples bear out the model's variance, all over the map.")
        return Message(
            "To match the errors of withheld samples, the standard deviation is {ratio} times the "
            "model's everywhere.",
            ratio=high,
        )
    return Message(
        "Withheld samples show that some parts of the map are harder than others, so the error is "
        "calibrated locally. The standard deviation is mostly from {low} to {high} times the "
        "model's.",
        low=low,
        high=high,
    )
