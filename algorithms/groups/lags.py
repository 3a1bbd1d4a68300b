"""The lags group: how pairs of samples are sorted by distance."""

from __future__ import annotations

from ...core import Samples
from ...core.variography.lags import DEFAULT_LAGS, MAX_LAGS, LagClasses, lag_classes
from ..framework.form import Form
from ..framework.run import Run


def declare_lags(form: Form) -> None:
    form.number(
        "MAX_DISTANCE",
        "Largest distance",
        "In the samples' unit, or metres for longitude and latitude. Unset, a third of the "
        "diagonal of the samples' extent.",
        least=0,
    )
    form.integer(
        "LAGS",
        "Number of lags",
        "How many classes the distance is cut into.",
        DEFAULT_LAGS,
        1,
        MAX_LAGS,
    )
    form.advanced.number("LAG_WIDTH", "Lag width", "Used instead of the number of lags.", least=0)


def declare_seed(form: Form) -> None:
    form.advanced.integer("SEED", "Random seed", "The same seed gives the same result.", 0, 0)


def read_lags(run: Run, samples: Samples) -> LagClasses:
    return lag_classes(
        samples, run.length("MAX_DISTANCE"), run.integer("LAGS"), run.length("LAG_WIDTH")
    )
