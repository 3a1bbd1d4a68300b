"""Indicator kriging: the probability of exceeding each threshold, or of being in each class."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..automatic.choice import choose
from ..base.arrays import Array
from ..base.feedback import Feedback, Stage
from ..base.messages import Message, VariokrigeError
from ..covariance.model import VariogramModel
from ..data.samples import Samples
from ..fitting.likelihood import is_mostly_nugget
from ..kriging.ensemble import Ensemble
from ..kriging.kriging import Kriging
from ..kriging.search import Search
from ..kriging.tiles import Band, Bands, TargetTile
from ..links.transforms import Transform
from ..validation.checks import beats_the_mean

MAX_INDICATORS = 30


def indicator_columns(values: Array, thresholds: Sequence[float]) -> Array:
    """0 or 1 (n, k): whether each value is above each threshold.

    Without thresholds, whether it equals each of the distinct values, in rising order.
    """
    levels = np.array(thresholds) if thresholds else np.unique(values)
    if len(levels) > MAX_INDICATORS:
        raise VariokrigeError(
            "There are {count} thresholds or classes, and the limit is {limit}. For a measured "
            "variable, give a few thresholds.",
            count=len(levels),
            limit=MAX_INDICATORS,
        )
    return (values[:, None] > levels if thresholds else values[:, None] == levels).astype(float)


def sample_indicators(samples: Samples, thresholds: Sequence[float], feedback: Feedback) -> Array:
    """The `indicator_columns` (n, k) of the samples, some of which may be censored.

    A limit decides the indicator of each threshold that lies beyond it. For the others the
    indicator is the share of the sample's draws that are above.
    """
    draws = samples.draws
    if draws is None or not thresholds:
        return indicator_columns(samples.values, thresholds)
    shares = sum(indicator_columns(draw, thresholds) for draw in draws.T) / draws.shape[1]
    shares = np.asarray(shares)
    for threshold, count in zip(thresholds, ((shares > 0) & (shares < 1)).sum(axis=0).tolist()):
        if count:
            feedback.warning(
                "For {count} censored {count:sample|samples}, the limit does not tell whether "
                "{count:it is|they are} above {threshold}. {count:It counts by its|They count "
                "by their} probability of being so.",
                count=count,
                threshold=threshold,
            )
    return shares


def prepare_indicator(
    indicator: Samples, name: str, model: VariogramModel | None, search: Search, feedback: Feedback
) -> Kriging:
    """Ordinary kriging of one indicator, with its own automatic model if `model` is None."""
    is_given = model is not None
    if model is None:
        model = _automatic(indicator, Stage(feedback, 0, 1, quiet=True)).members[0].model
    preparing = Stage(feedback, 0, 0)
    kriging = Kriging(indicator, model, search=search, feedback=preparing)
    kriging.choose_again = None if is_given else _automatic
    if model.range == 0:
        feedback.warning(
            '"{name}" shows no spatial structure, so its probability is the same everywhere.',
            name=name,
        )
    # The average of plausible models is never a pure nugget, however little the samples show.
    elif (
        not is_given
        and is_mostly_nugget(indicator, model)
        and not beats_the_mean(kriging.engine, preparing)
    ):
        feedback.warning(
            '"{name}" shows no spatial structure to speak of, so its map says no more than '
            "its overall share. Sample more closely, or merge it with another class.",
            name=name,
        )
    feedback.note('Model for "{name}": {model}', name=name, model=kriging.model)
    return kriging


def _automatic(indicator: Samples, feedback: Feedback) -> Ensemble:
    model = choose(indicator, "constant", None, Transform(), feedback).plain.model
    return Ensemble.of(model, "constant")


class IndicatorKriging:
    """Kriges each indicator by itself, then makes the results agree as probabilities.

    With `are_thresholds`, the `indicators` are those of rising thresholds, and else of classes.
    See "Indicator kriging" in docs/methods.md.
    """

    def __init__(self, indicators: Sequence[Kriging], are_thresholds: bool) -> None:
        self._indicators, self._are_thresholds = indicators, are_thresholds
        self.uses_threads = indicators[0].uses_threads

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The probabilities (k, m), the likeliest class from 1, and each cell's largest correction.

        With thresholds, the classes are the k + 1 intervals below, between and above them.
        """
        kriged = np.array(
            [
                kriging.predict_at_once(tile.places, feedback, False).estimate
                for kriging in self._indicators
            ]
        )
        if self._are_thresholds:
            probabilities = ordered_exceedances(kriged)
            by_class = -np.diff(probabilities, axis=0, prepend=1, append=0)
        else:
            probabilities = by_class = class_probabilities(kriged)
        likeliest = np.where(np.isnan(probabilities[0]), np.nan, by_class.argmax(axis=0) + 1)
        return {
            Band.PROBABILITIES: probabilities,
            Band.CLASS: likeliest,
            Band.CORRECTION: np.nan_to_num(np.abs(probabilities - kriged)).max(axis=0),
        }


class Corrections:
    """How many cells' probabilities were corrected, and by how much at most."""

    def __init__(self) -> None:
        self._cells, self._largest = 0, 0.0

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """Counts a tile of `IndicatorKriging`."""
        self._cells += int((bands[Band.CORRECTION] > 1e-6).sum())
        self._largest = max(self._largest, float(bands[Band.CORRECTION].max()))

    def summary(self) -> Message:
        """The counts, in a sentence."""
        return Message(
            "In {count} {count:cell|cells} the kriged probabilities lay outside 0 to 1 or "
            "disagreed with each other. They were corrected, by at most {most}.",
            count=self._cells,
            most=round(self._largest, 3),
        )


def ordered_exceedances(kriged: Array) -> Array:
    """The order-relation correction: exceedances (k, m) that fall as the threshold rises.

    They are the mean of an upward and a downward pass (Deutsch and Journel, 1998).
    """
    clipped = kriged.clip(0, 1)
    return (np.minimum.accumulate(clipped) + np.maximum.accumulate(clipped[::-1])[::-1]) / 2


def class_probabilities(kriged: Array) -> Array:
    """Kriged class indicators (k, m), clipped to 0 to 1 and scaled to sum to 1."""
    clipped = kriged.clip(1e-12, 1)
    return clipped / clipped.sum(axis=0)
