"""`AutomaticKriging`, the public face of the automatic run."""

from __future__ import annotations

from functools import partial
from typing import get_args

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Rows
from ..base.feedback import Feedback, Stage
from ..base.messages import VariokrigeError, require_choice
from ..data.samples import Samples
from ..data.suspects import OUTLIER_POLICIES, Cleaning, OutlierPolicy
from ..kriging.engine import KrigingOptions
from ..kriging.ensemble import Ensemble
from ..kriging.kriging import Kriging
from ..kriging.search import ALL_IS_FAST, Search, resolve_search
from ..links.bounds import Bounds
from ..links.transforms import Transform
from ..mean.design import Trend
from ..validation.calibrated import build_kriging
from .choice import choose, trend_for_search
from .corrections import MOST_GROUPS, correct
from .curves import DriftShape


class AutomaticKriging(Kriging):
    """Kriging with no settings: what the Kriging algorithm does when it is given no model.

    It chooses the model by validation at the distances of the map, averages over transforms if the
    values are amounts, and with `calibrate` makes the variance locally honest. A `trend`, `mean` or
    `transform` that is given is obeyed; `Transform()` is none. The drifts may bend, unless
    `drift_shape` is "straight"; "curved" makes them. The other arguments are those of
    `Kriging`. See "The automatic run" in docs/methods.md.

    Gross errors lose their weight and tracks are levelled, unless `outliers` is "keep"; "less
    weight" spares no hot spot. `sources` (n,) names the machine or campaign of each sample, and the
    map is then at their common level. Its `samples` are the corrected ones.

    `fit` has one stationary model of the values under the given transform, with the reason for the
    choices. `Kriging` with that model and its trend gives the textbook's map, not this one.
    """

    def __init__(
        self,
        samples: Samples,
        *,
        trend: Trend | None = None,
        mean: float | None = None,
        transform: Transform | None = None,
        search: Search | None = None,
        filter_nugget: bool = False,
        calibrate: bool = True,
        drift_shape: DriftShape = "automatic",
        outliers: OutlierPolicy = "automatic",
        sources: ArrayLike | None = None,
        feedback: Feedback | None = None,
    ) -> None:
        feedback = feedback or Feedback()
        require_choice("drift_shape", drift_shape, get_args(DriftShape))
        require_choice("outliers", outliers, OUTLIER_POLICIES)
        cleaning = Cleaning(outliers, tracks=outliers != "keep")
        samples = correct(samples, cleaning, feedback, _numbered(sources, len(samples))).samples
        search = resolve_search(search or Search(), len(samples), feedback, ALL_IS_FAST)
        trend = trend_for_search(trend, search)
        choice = choose(samples, trend, mean, transform, Stage(feedback, 0, 0.8), None, drift_shape)
        options = KrigingOptions("constant", mean, transform or Transform(), search, filter_nugget)
        built = build_kriging(samples, choice.ensemble, options, calibrate, Stage(feedback, 0.8, 1))
        vars(self).update(vars(built))
        self.fit = choice.plain
        self.choose_again = partial(automatic_ensemble, trend, mean, transform, None, drift_shape)


def _numbered(sources: ArrayLike | None, count: int) -> Rows | None:
    if sources is None:
        return None
    names, numbers = np.unique(sources, return_inverse=True)
    if numbers.shape != (count,) or not 1 < len(names) < min(count, MOST_GROUPS):
        raise VariokrigeError("Give each sample's source, of several that samples share.")
    return numbers


def automatic_ensemble(
    trend: Trend | None,
    mean: float | None,
    transform: Transform | None,
    bounds: Bounds | None,
    shape: DriftShape,
    samples: Samples,
    feedback: Feedback,
) -> Ensemble:
    """The ensemble of `choose`, with its settings first for `Kriging.choose_again`."""
    return choose(samples, trend, mean, transform, feedback, bounds, shape).ensemble
