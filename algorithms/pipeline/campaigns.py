"""From two fields, two layers or two dates to the fitted change between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...core import Feedback, Message, ModelFile, Samples, Transform, VariokrigeError, fit_transform
from ...core.base.feedback import Stage, silent
from ...core.base.messages import Distance, rounded
from ...core.data.suspects import Cleaning
from ...core.links.bounds import Bounds
from ...core.links.transforms import is_identity, needs_positive
from ...core.tools.campaigns import Campaigns
from ...core.tools.change import Change, as_samples, likeliest_scale, scales_for
from ..framework.translate import tr
from ..importer.time_columns import read_time_list
from ..parameters.model import ModelSettings
from ..parameters.samples import Duplicates, SampleSettings
from ..parameters.settings import Settings
from .kriging import SurveyKriging, fit_survey
from .samples import SampleLayer, load_beside, load_samples, without_duplicates
from .series import load_series
from .survey import survey_of, transform_name
from .timing import Timing


@dataclass(frozen=True)
class ChangeSettings(Settings):
    """The later campaign is `after`. With a time field, the texts of two `times` pick both."""

    after: SampleSettings
    times: tuple[str, str]


@dataclass(frozen=True)
class Campaign:
    """One campaign's corrected samples and `bounds`, and the `label` by which the user knows it."""

    layer: SampleLayer
    bounds: Bounds
    label: str


@dataclass(frozen=True)
class FittedChange:
    """The `change`, the kriging of its `difference`, the file that repeats it, and what it used."""

    change: Change
    difference: SurveyKriging
    model_file: ModelFile
    samples_used: Message


def load_campaigns(settings: ChangeSettings, feedback: Feedback) -> list[Campaign]:
    """The earlier and the later one, in the CRS of the first."""
    samples, mean, given = settings.samples, settings.mean, settings.model.given
    is_positive, reading = needs_positive(mean.transform or "none"), Stage(feedback, 0, 1)
    if samples.time:
        series = load_series(samples, samples.time, mean, None, is_positive, reading)
        layers, labels = _at_times(series, settings.times, feedback)
    else:
        before = load_samples(samples, mean.drift, reading, is_positive)
        after = load_beside(before, settings.after, before.drift, feedback, is_positive)
        layers = [before, without_duplicates(after, samples.duplicates, feedback)]
        labels = [each.source.name if before.name == after.name else each.name for each in layers]
    if any(layer.samples.creases for layer in layers):
        raise VariokrigeError("A change takes no breaklines. Leave them out.")
    # The model and the mean are those of the change.
    of_values = given and replace(given, field_name="", transform=mean.transform)
    surveys = [survey_of(layer, mean, feedback, of_values) for layer in layers]
    # Repeated measurements have told any offsets, and a difference needs one value at each place.
    layers = [replace(each.layer, cleaning=None, corrections=None) for each in surveys]
    layers = [without_duplicates(layer, Duplicates.AVERAGE, feedback) for layer in layers]
    return [Campaign(layer, surveys[0].bounds, label) for layer, label in zip(layers, labels)]


def _at_times(
    series: SampleLayer, texts: tuple[str, str], feedback: Feedback
) -> tuple[list[SampleLayer], list[str]]:
    """The samples of each of two periods, or near each of two times, and the names of those."""
    timing, times = cast(Timing, series.timing), np.asarray(series.samples.times)
    if series.drift.dated_rasters:
        raise VariokrigeError(
            "A change has one drift for both dates. Give a raster of one band, such as the "
            "difference between the two dates' bands."
        )
    axis, order = timing.axis, timing.settings.order
    first, second = asked = [
        read_time_list(text, label, axis, (1, "day"), order, feedback) if text else np.array([end])
        for text, label, end in zip(texts, (tr("Before"), tr("After")), timing.sampled[[0, -1]])
    ]
    if first[-1] >= second[0]:
        raise VariokrigeError(
            '"Before" ({before}) must be earlier than "After" ({after}). Correct them.',
            before=axis.name(first[-1]),
            after=axis.name(second[0]),
        )
    layers, labels = [], []
    for own in asked:
        if len(own) > 1:
            # A period includes the whole of its last day.
            is_over = (np.floor(times) if axis.has_dates else times) > own[-1]
            is_taken = (times >= own[0]) & ~is_over
        else:
            # A round of visits takes a while, so a time stands for those nearer than the next one.
            is_taken = np.abs(times - own[0]) < min(timing.step, second[0] - first[-1]) / 2
        if not is_taken.any():
            raise VariokrigeError(
                "No sample was taken near {time}. The nearest time with samples is {nearest}.",
                time=axis.name(own[0]),
                nearest=axis.name(times[np.abs(times - own[0]).argmin()]),
            )
        layer = series.subset(is_taken)
        layer = replace(layer, samples=layer.samples.changed(times=None), timing=None, merged=0)
        layers.append(without_duplicates(layer, Duplicates.AVERAGE, feedback))
        ends = np.unique([times[is_taken].min(), times[is_taken].max()])
        labels.append(" – ".join(axis.names(ends)))
    return layers, labels


def fit_change(loaded: list[Campaign], settings: Settings, feedback: Feedback) -> FittedChange:
    """Pairs the samples, draws what the unpaired ones lack, and fits the krigings."""
    before, after = loaded
    campaigns = Campaigns.of(before.layer.samples, after.layer.samples)
    counts = [len(samples) for samples in campaigns.samples]
    if not campaigns.can_fit(min(counts)) and not campaigns.is_paired.all():
        few = Message("With only {count} samples in one campaign,", count=min(counts))
        if not campaigns.is_paired.any():
            raise VariokrigeError("{few} none of them a pair, no change can be mapped.", few=few)
        feedback.warning("{few} those without a partner are left out.", few=few)
    scale = _scale(campaigns, settings, feedback)
    campaigns, scores = campaigns.completed(scale, Stage(feedback, 0, 0))
    samples_used = _describe_pairs(campaigns, [each.label for each in loaded])
    feedback.info(samples_used)

    earlier, later = campaigns.rows
    ids = np.where(earlier >= 0, before.layer.ids[earlier], after.layer.ids[later])
    of_scores = replace(settings.mean, transform="none", bounds=Bounds(), bound_rasters=(None,) * 2)

    def fitted(samples: Samples, own: Settings, stage: Feedback) -> SurveyKriging:
        name, cleaning = f"Δ {after.layer.name}", own.samples.cleaning
        layer = replace(before.layer, samples=samples, ids=ids, name=name, cleaning=cleaning)
        return fit_survey(survey_of(layer, own.mean, stage, own.model.given), own, stage)

    differences, levels = as_samples(campaigns, scale, scores)
    given = settings.model.given
    model = replace(settings.model, given=given and replace(given, transform=None, bounds=Bounds()))
    # A gross error may show only in the difference. Offsets are already taken out.
    cleaning = settings.samples.cleaning or Cleaning()
    of_errors = replace(settings.samples, cleaning=Cleaning(cleaning.outliers))
    own = replace(settings, samples=of_errors, mean=of_scores, model=model)
    difference = fitted(differences, own, Stage(feedback, 0.2, 0.7))
    level, bounds = None, before.bounds
    if bounds or bounds.by_place or not is_identity(scale):
        own = replace(own, mean=replace(of_scores, known_mean=None), model=ModelSettings())
        level = fitted(levels, own, Stage(feedback, 0.7, 1, quiet=True)).kriging
    stored = replace(difference.model_file, transform=str(scale), bounds=bounds, cleaning=cleaning)
    change = Change(difference.kriging, level, scale, bounds)
    return FittedChange(change, difference, stored, samples_used)


def _scale(campaigns: Campaigns, settings: Settings, feedback: Feedback) -> Transform:
    """The transform of the values whose difference is kriged."""
    mean, given = settings.mean, settings.model.given
    name = transform_name(mean, given)
    if not (mean.transform or given or mean.known_mean is not None):
        name = str(likeliest_scale(campaigns, silent(feedback)))
    if name == "none":
        return Transform()
    feedback.note('The model is that of the change after the transform "{name}".', name=name)
    # Those of the automatic run take zeros, and grow no faster than a line beyond the samples.
    automatic = scales_for(campaigns) if not given or given.ensemble else []
    known: dict[str, Transform] = {str(scale): scale for scale in automatic}
    return known.get(name) or fit_transform(campaigns.pooled, name)


def _describe_pairs(campaigns: Campaigns, labels: list[str]) -> Message:
    is_paired, (before, after) = campaigns.is_paired, campaigns.samples
    earlier, later = campaigns.rows[:, is_paired]
    alone = (campaigns.rows[:, ~is_paired] >= 0).sum(axis=1).tolist()
    found = Message(
        "{pairs} places were sampled both times, {before} only in {first}, and {after} only in "
        "{second}.",
        pairs=len(earlier),
        before=alone[0],
        after=alone[1],
        first=labels[0],
        second=labels[1],
    )
    layout = before.layout
    moves = np.linalg.norm(
        layout.frame.embed(after.coordinates[later]) - layout.points[earlier], axis=1
    )
    if not (is_moved := moves > layout.tolerance).any():
        return found
    return Message(
        "{found} {count} of the pairs lie up to {distance} apart, and are taken as one place.",
        found=found,
        count=int(is_moved.sum()),
        distance=Distance(rounded(float(moves.max()), 2)),
    )
