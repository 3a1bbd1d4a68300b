"""Correcting a layer's readings for gross errors and offsets, and telling the user of it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.automatic.corrections import MOST_GROUPS, Corrections, Offsets, correct
from ...core.base.arrays import Flags
from ...core.base.messages import Quantity, rounded, translatable
from ...core.data.suspects import Cleaning, Reason
from ...core.links.bounds import Bounds
from .samples import SampleLayer

# As the reports and the layer of Clean samples name them.
REASONS = {
    Reason.SPIKE: translatable("spike"),
    Reason.STUCK: translatable("stuck or dead sensor"),
    Reason.PASS_END: translatable("end of a pass"),
    Reason.LONE: translatable("spike or hot spot"),
}
_MOST_NAMED = 10


def corrected(layer: SampleLayer, bounds: Bounds, feedback: Feedback) -> SampleLayer:
    """The layer after its `cleaning`, of which it then holds only the parts that changed it."""
    cleaning, samples = layer.cleaning, layer.samples
    if cleaning is None or layer.timing or samples.counts:
        require_no_cleaning(cleaning)
        return replace(layer, cleaning=None)
    labels, sources = layer.sources(feedback)
    if cleaning.source_field and not 1 < len(labels) < min(len(layer.measured.ids), MOST_GROUPS):
        sources = None
        feedback.warning(
            'No offsets are taken out, as "{name}" gives {count} {count:source|sources}. It '
            "needs from 2 to {most} of them, and fewer than there are samples.",
            name=cleaning.source_field,
            count=len(labels),
            most=MOST_GROUPS - 1,
        )
    found = correct(samples, cleaning, feedback, sources, bounds)
    done = Cleaning(
        cleaning.outliers if found.is_discounted.any() else "keep",
        bool(found.offsets and found.offsets.has_tracks),
        "" if sources is None else cleaning.source_field,
    )
    if found.offsets and sources is not None:
        found = replace(found, offsets=replace(found.offsets, names=tuple(labels)))
    layer = replace(layer, samples=found.samples, cleaning=done, corrections=found)
    for warning in describe_suspects(layer, found):
        feedback.warn(warning)
    if found.offsets:
        feedback.info(describe_offsets(found.offsets))
    return layer


def require_no_cleaning(cleaning: Cleaning | None) -> None:
    """Refuses what was asked for by name, where the values cannot be corrected."""
    if cleaning and (cleaning.outliers == "less weight" or cleaning.source_field):
        raise VariokrigeError(
            "Gross errors and offsets are not sought in a series, in counts or in directions. "
            "Leave the outliers automatic, and the source field unset."
        )


def describe_suspects(layer: SampleLayer, found: Corrections) -> list[Message]:
    """Counts and names the suspects that lost their weight, and then those that kept it."""
    is_discounted, findings = found.is_discounted, []
    if is_discounted.any():
        findings.append(
            Message(
                "{count} {count:value is|values are} given next to no weight, as the neighbours "
                "contradict {count:it|them} ({reasons}). {worst} Clean samples shows them all. To "
                'use them as they are, set "Outliers" (OUTLIERS) to keep them.',
                count=int(is_discounted.sum()),
                reasons=counted_reasons(found, is_discounted),
                worst=_worst(layer, found, is_discounted),
            )
        )
    if (is_kept := (found.reasons != Reason.NONE) & ~is_discounted).any():
        findings.append(
            Message(
                "{count} {count:value stands|values stand} out, and {count:is|are} used as "
                "measured: {count:it|they} may be real, as a hot spot is. {worst} Correct any "
                'mistake, or set "Outliers" (OUTLIERS) to give less weight.',
                count=int(is_kept.sum()),
                worst=_worst(layer, found, is_kept),
            )
        )
    return findings


def counted_reasons(found: Corrections, among: Flags) -> Message:
    """As in "spike: 12; end of a pass: 40", for the suspects `among` (n,) the samples."""
    reasons, counts = np.unique(found.reasons[among], return_counts=True)
    listed, *others = (
        Message("{reason}: {count}", reason=Message(REASONS[reason]), count=count)
        for reason, count in zip(reasons.tolist(), counts.tolist())
    )
    for other in others:
        listed = Message("{first}; {second}", first=listed, second=other)
    return listed


def _worst(layer: SampleLayer, found: Corrections, among: Flags) -> Message:
    rows = np.flatnonzero(among)
    values, expected = found.recorded.values[rows], found.expected(rows)
    order = np.argsort(-np.abs(values - expected), kind="stable")
    named = [str(feature) for feature in layer.ids[rows[order[:_MOST_NAMED]]]]
    return Message(
        "Feature {feature} has the value {value}, where its neighbours suggest about {suggested}. "
        "Such features: {features}."
        if len(rows) > 1
        else "Feature {feature} has the value {value}, where its neighbours suggest about "
        "{suggested}.",
        feature=named[0],
        value=values[order[0]],
        suggested=rounded(float(expected[order[0]])),
        features=", ".join(named + ["…"] * (len(rows) > _MOST_NAMED)),
    )


def describe_offsets(offsets: Offsets) -> Message:
    """Says that the map is at a common level, and how large the offsets were."""
    return Message(
        "The {count} sources are brought to their common level. Their offsets are typically {size}."
        if offsets.names
        else "The samples lie on {count} tracks, whose own errors are taken out. Their offsets are "
        'typically {size}. To leave them in, set "Outliers" (OUTLIERS) to keep them.',
        count=len(offsets.count),
        size=Quantity(rounded(float(np.average(offsets.mean**2, weights=offsets.count)) ** 0.5, 2)),
    )
