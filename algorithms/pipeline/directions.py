"""Reading values that lie on a cycle, such as wind directions."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Feedback, ModelFile, VariokrigeError
from ...core.base.feedback import Stage, silent
from ...core.links.cycle import Cycle, components
from ..parameters.mean import MeanSettings, require_none_beside_cycle
from ..parameters.samples import Duplicates, SampleSettings
from ..parameters.settings import KrigingSettings
from .samples import SampleLayer, load_with_duplicates, without_duplicates


def load_directions(settings: KrigingSettings, cycle: Cycle, feedback: Feedback) -> SampleLayer:
    """The samples, with their values within the `cycle` and their duplicates settled."""
    mean, given = settings.mean, settings.model.given
    require_none_beside_cycle(mean)
    if given and (given.bounds or given.transform not in (None, "none")):
        raise VariokrigeError(
            "The model file has a transform or bounds, and directions can have neither. Fit the "
            "model again, with the cycle."
        )
    layer = load_with_duplicates(settings.samples, mean.drift, Stage(feedback, 0, 0.7))
    layer = as_directions(layer, cycle, feedback)
    return _without_duplicates(layer, cycle, settings.samples, feedback)


def as_directions(layer: SampleLayer, cycle: Cycle, feedback: Feedback) -> SampleLayer:
    """The layer with its values within the cycle. Censored ones are refused."""
    if layer.samples.draws is not None:
        raise VariokrigeError(
            'Field "{name}" has censored values, but on a cycle no value is below or above '
            "another. Empty those values, or leave the cycle unset.",
            name=layer.name,
        )
    values = layer.samples.values
    # From −180° to 180° is as usual as from 0° to 360°.
    is_outside = (values < -cycle.length / 2) | (values > cycle.length)
    if is_outside.any():
        feedback.warning(
            "{count} {count:value lies|values lie} outside the cycle of {length}, and "
            "{count:is|are} brought into it (first: {value} at feature {feature}). Empty any "
            "that mark a calm or a missing value.",
            count=int(is_outside.sum()),
            length=cycle.length,
            value=values[is_outside][0],
            feature=str(layer.ids[is_outside][0]),
        )
    return replace(layer, samples=layer.samples.with_values(cycle.wrap(values)))


def cycle_of_run(mean: MeanSettings, given: ModelFile | None, feedback: Feedback) -> Cycle | None:
    """That of the form, which must be that of any fitted model, or else the model's."""
    fitted = given.cycle if given else None
    if fitted and not mean.cycle:
        feedback.note("The cycle is that of the model file: {length}.", length=fitted.length)
    # A model that was typed in or defined does not say what it is for.
    is_fitted = fitted or (given and given.drift is not None)
    if mean.cycle and is_fitted and fitted != mean.cycle:
        raise VariokrigeError(
            "The model was not fitted with the cycle of {length}. Fit it again with that cycle, or "
            "leave the cycle unset.",
            length=mean.cycle.length,
        )
    return mean.cycle or fitted


def _without_duplicates(
    layer: SampleLayer, cycle: Cycle, settings: SampleSettings, feedback: Feedback
) -> SampleLayer:
    """As `without_duplicates`, where the average is the direction of the mean vector."""
    cosines, sines = components(layer.samples, cycle)
    first = without_duplicates(replace(layer, samples=cosines), settings.duplicates, feedback)
    if not first.merged or settings.duplicates is Duplicates.KEEP:
        return replace(layer, merged=first.merged)
    second = without_duplicates(
        replace(layer, samples=sines), settings.duplicates, silent(feedback)
    )
    vectors = np.array([first.samples.values, second.samples.values])
    if (is_opposed := np.hypot(*vectors) < 1e-9 * cycle.radius).any():
        raise VariokrigeError(
            "The directions at the place of feature {feature} cancel out, and have no average. "
            "Keep them as repeated measurements, or for axes give half the cycle.",
            feature=str(first.ids[is_opposed][0]),
        )
    return replace(first, samples=first.samples.with_values(cycle.direction(vectors)))
