"""What each stage of the automatic model is worth: its scores with that stage taken out.

The product has no switches for this. Each ablation patches one of its constants or functions.
"""

from __future__ import annotations

import argparse
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal
from unittest.mock import patch

import numpy as np

from ..core import Samples
from ..core.automatic.amounts import Amounts
from ..core.automatic.choice import choose
from ..core.base.arrays import Array
from ..core.fitting import automatic
from ..core.kriging.engine import KrigingOptions
from ..core.kriging.search import ALL_IS_FAST, Search, resolve_search
from ..core.validation.calibrated import build_kriging
from ..core.validation.calibration import Calibration, Covariate, _narrowest_kernels
from .accuracy import FIRST_SEED
from .fields import small_survey, smooth_survey, survey
from .surveys import QUIET, SurveyScores, folds_of, outcomes, pooled

Folds = Sequence[tuple[Array, Array]]
_CORE = choose.__module__.rsplit(".", 2)[0]
# Enough for a ratio of two CRPS.
_QUANTILES = 20


@dataclass(frozen=True)
class Ablation:
    """`patches` replace names in `core`. The steps before the one that it `changes` are reused."""

    name: str
    changes: Literal["tests", "fits", "choice", "calibration"]
    patches: Mapping[str, object]


def _without_candidate(name: str, structures: str) -> Ablation:
    others = tuple(each for each in automatic.STRUCTURES if each != structures)
    return Ablation(name, "choice", {"automatic.candidates.STRUCTURES": others})


def _without_factor(name: str, covariate: Covariate) -> Ablation:
    def others(*arguments: Any) -> dict[Covariate, float]:
        widths = _narrowest_kernels(*arguments)
        return {each: width for each, width in widths.items() if each is not covariate}

    return Ablation(name, "calibration", {"validation.calibration._narrowest_kernels": others})


def _returning(result: object) -> Callable[..., object]:
    return lambda *_: result


def _best_alone(errors: Array, prior: Array, _: float) -> Array:
    return np.asarray(np.eye(len(prior))[np.nanmean(errors**2, axis=1).argmin()])


FULL = Ablation("Nothing", "choice", {})
ABLATIONS = (
    Ablation(
        "The priors on the parameters",
        "fits",
        {"fitting.maximise._Search._prior_penalty": lambda *_: 0.0},
    ),
    Ablation("The linear trend", "choice", {"fitting.automatic.FEWEST_TO_TEST": math.inf}),
    Ablation("Anisotropy", "choice", {"fitting.automatic.feasible_anisotropy": _returning("none")}),
    _without_candidate("The exponential candidate", automatic.EXPONENTIAL),
    _without_candidate("The Matérn candidate", automatic.MATERN),
    _without_candidate("The candidate with two scales", automatic.TWO_SCALES),
    _without_candidate("The Gaussian candidate", automatic.GAUSSIAN),
    Ablation(
        "The fit to thinned samples", "choice", {"automatic.candidates._FEWEST_THINNED": math.inf}
    ),
    Ablation("Prior weights from the AIC", "choice", {"automatic.candidates._LEAST_PRIOR": 1.0}),
    Ablation(
        "Stacking: the prior weights stay", "choice", {"validation.stacking._PRIOR_STRENGTH": 1e6}
    ),
    Ablation(
        "Averaging: the best model alone",
        "choice",
        {"automatic.candidates.stacking_weights": _best_alone},
    ),
    Ablation("A flat map for noise", "choice", {"automatic.candidates.FEWEST_TO_TEST": math.inf}),
    Ablation("Transforms", "choice", {"automatic.choice.judge_amounts": _returning(Amounts())}),
    Ablation(
        "Tests across tracks", "tests", {"validation.matched.lie_on_tracks": _returning(False)}
    ),
    Ablation(
        "All buffers: leaving one out",
        "tests",
        {
            "validation.matched.lie_on_tracks": _returning(False),
            "validation.buffers._WORTH_A_BUFFER": 1e9,
        },
    ),
    Ablation(
        "All calibration",
        "calibration",
        {"validation.calibrated.calibrate": _returning(Calibration())},
    ),
    _without_factor("The factor of the variance", Covariate.VARIANCE),
    _without_factor("The factor of the estimate", Covariate.ESTIMATE),
    _without_factor("The factor of the place", Covariate.PLACE),
    Ablation("Heavy tails", "calibration", {"validation.calibration._FREEDOMS": (1000.0,)}),
    Ablation("The allowance for fitting", "calibration", {"validation.calibrated.OPTIMISM": 0.0}),
)


@contextmanager
def _applied(ablation: Ablation, fits: dict[object, object]) -> Iterator[None]:
    """Patches the product, and keeps its likelihood fits in `fits` for other ablations."""
    fit = automatic.PenalisedFitter.fit

    def remembered(
        fitter: Any, structures: str, anisotropic: bool = False, start: Any = None
    ) -> Any:
        key = (
            fitter.samples.values.tobytes(),
            fitter.design.trend,
            structures,
            anisotropic,
            id(start),
        )
        if key not in fits:
            fits[key] = fit(fitter, structures, anisotropic, start)
        return fits[key]

    with ExitStack() as stack:
        if ablation.changes != "fits":
            stack.enter_context(patch.object(automatic.PenalisedFitter, "fit", remembered))
        for name, replacement in ablation.patches.items():
            stack.enter_context(patch(f"{_CORE}.{name}", replacement))
        yield


def fold_outcomes(given: Array, withheld: Array, ablations: Sequence[Ablation]) -> list[Array]:
    """The `outcomes` of the full model, and then of each ablation."""
    found: list[Array] = []
    options = KrigingOptions(search=resolve_search(Search(), len(given), QUIET, ALL_IS_FAST))
    fits: dict[object, object] = {}
    full = None
    for ablation in (FULL, *ablations):
        # Samples remember their tests and fits, so each run needs its own.
        samples = Samples(given[:, :2], given[:, 2])
        with _applied(ablation, fits):
            if full and ablation.changes == "calibration":
                ensemble = full
            else:
                ensemble = choose(samples, None, None, None, QUIET).ensemble
            if ablation.changes == "choice" and ensemble == full:
                found.append(found[0])
                continue
            kriging = build_kriging(samples, ensemble, options, True, QUIET)
        found.append(outcomes(kriging, withheld, _QUANTILES))
        full = full or ensemble
    return found


def print_ablation(title: str, surveys: Mapping[str, Folds], ablations: Sequence[Ablation]) -> None:
    """Prints the geometric means of the ratios to the full model's scores, and the worst ratio."""
    by_survey: list[list[SurveyScores]] = []
    for folds in surveys.values():
        by_fold = [fold_outcomes(given, withheld, ablations) for given, withheld in folds]
        by_survey.append([pooled(of_ablation) for of_ablation in zip(*by_fold)])
    # (surveys, ablations, 3)
    scores = np.array([[(s.rmse, s.crps, s.coverage) for s in row] for row in by_survey])
    ratios = scores[..., :2] / scores[:, :1, :2]
    print(f"\n{title}: {len(surveys)} surveys\n")
    print("| Taken out | RMSE | CRPS | 95% coverage | Worst RMSE | On |\n" + "| --- " * 6 + "|")
    for index, ablation in enumerate((FULL, *ablations)):
        rmse, crps = np.exp(np.log(ratios[:, index]).mean(axis=0))
        worst = int(ratios[:, index, 0].argmax())
        print(
            f"| {ablation.name} | {rmse:.3f} | {crps:.3f} | {scores[:, index, 2].mean():.3f} | "
            f"{ratios[worst, index, 0]:.2f} | {list(surveys)[worst]} |",
            flush=True,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="the folder with external/surveys/")
    parser.add_argument("--surveys", type=int, default=48, help="simulated ones of each size")
    arguments = parser.parse_args()
    if arguments.data:
        paths = sorted((arguments.data / "external" / "surveys").glob("*.csv"))
        real = {path.stem: folds_of(path) for path in paths if path.stem != "scores"}
        print_ablation("Real", real, ABLATIONS)
    for title, draw, count in (
        ("Simulated", survey, arguments.surveys),
        ("Small", small_survey, arguments.surveys),
        ("Smooth", smooth_survey, arguments.surveys // 5),
    ):
        drawn = {str(seed): draw(seed) for seed in range(FIRST_SEED, FIRST_SEED + count)}
        if drawn:
            folds = {name: [(each.given, each.withheld)] for name, each in drawn.items()}
            print_ablation(title, folds, ABLATIONS)


if __name__ == "__main__":
    main()
