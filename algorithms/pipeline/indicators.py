"""The indicators of classes or thresholds and their krigings, for a map or a cross-validation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Kriging
from ...core.base.arrays import Array
from ...core.base.feedback import Stage
from ...core.kriging.engine import describe_kriging
from ...core.kriging.search import ALL_IS_CHEAP, ALL_IS_FAST, resolve_search
from ...core.tools.censored import with_likeliest_values
from ...core.tools.indicators import prepare_indicator, sample_indicators
from ..framework.translate import tr
from ..parameters.mean import Drift
from ..parameters.samples import SampleSettings
from ..parameters.settings import KrigingSettings
from .barriers import tell_of_families
from .model import in_unit
from .samples import SampleLayer, load_with_duplicates, without_duplicates


@dataclass(frozen=True)
class Indicators:
    """The `columns` (n, k) of a `layer`'s samples, with their `names`.

    `classes` are what a sample can be: with thresholds, the k + 1 intervals round them.
    """

    layer: SampleLayer
    columns: Array
    names: Sequence[str]
    classes: Sequence[str]


def load_indicators(
    settings: SampleSettings, thresholds: Sequence[float], feedback: Feedback
) -> Indicators:
    """Those of the `thresholds`, or without any those of the field's distinct values."""
    layer = load_with_duplicates(replace(settings, as_classes=not thresholds), Drift(), feedback)
    if layer.samples.counts:
        layer = replace(layer, samples=with_likeliest_values(layer.samples))
    columns = sample_indicators(layer.samples, thresholds, feedback)
    if thresholds:
        texts = [f"{threshold:.12g}" for threshold in thresholds]
        names = [tr("P({name} > {threshold})", name=layer.name, threshold=text) for text in texts]
        between = [f"{low} – {high}" for low, high in zip(texts, texts[1:])]
        classes = [f"≤ {texts[0]}", *between, f"> {texts[-1]}"]
    else:
        names = classes = class_names(layer, np.unique(layer.samples.values))
    # Duplicates average their indicators and not their class codes, so those travel as drifts.
    carrying = replace(layer, samples=replace(layer.samples, drift=columns))
    merged = without_duplicates(carrying, settings.duplicates, feedback)
    layer = replace(merged, samples=merged.samples.without_drift())
    return Indicators(layer, merged.samples.drift, names, classes)


def class_names(layer: SampleLayer, codes: Array) -> list[str]:
    """The class that each of the `codes` (m,) stands for among the layer's values."""
    return [layer.classes[int(code) - 1] if layer.classes else f"{code:g}" for code in codes]


def fit_indicators(
    indicators: Indicators, settings: KrigingSettings, feedback: Feedback
) -> list[Kriging]:
    """A kriging for each indicator: by the given model, or else by its own automatic one."""
    layer, given, count = indicators.layer, settings.model.given, len(indicators.names)
    all_up_to = ALL_IS_CHEAP if given else ALL_IS_FAST
    search = resolve_search(settings.search, len(layer.samples), feedback, all_up_to)
    model = in_unit(given, layer.unit, feedback) if given else None
    if model:
        tell_of_families(model, layer.samples.layout.detours, feedback)
    krigings = []
    for index, (name, column) in enumerate(zip(indicators.names, indicators.columns.T)):
        samples = layer.samples.with_values(column)
        stage = Stage(feedback, index / count, (index + 1) / count)
        krigings.append(prepare_indicator(samples, name, model, search, stage))
    feedback.info(describe_kriging(krigings[0].engine))
    return krigings
