"""The cross-validation report."""

from __future__ import annotations

import numpy as np

from ...core import Samples, Validation
from ...core.base.arrays import Array
from ...core.base.messages import Quantity, translatable
from ...core.data.description import normal_quantiles
from ...core.validation.scores import coverage, error_scores, z_scores
from ..framework.translate import tr
from ..layers.styles import SIGNED
from ..plots.axes import COLOURS, Figure, dots, identity_line, label
from ..plots.maps import point_map
from .page import Report
from .summary import percent

INTERPOLATOR_LABELS = {
    "kriging": translatable("Kriging"),
    "thiessen": translatable("Thiessen"),
    "inverse distance": translatable("Inverse distance"),
    "spline": translatable("Thin-plate spline"),
}


def add_validation(
    report: Report, validation: Validation, targets: Samples, name: str, is_open: bool = True
) -> None:
    """Adds the scores and their plots. `targets` are the tested samples of the variable `name`."""
    scores = validation.scores
    report.heading("Scores", is_open)
    report.facts(
        {
            "Mean error (ME)": Quantity(scores.me),
            "Mean absolute error (MAE)": Quantity(scores.mae),
            "Root mean squared error (RMSE)": Quantity(scores.rmse),
            "Mean squared z-score (MSSE)": scores.msse,
            "Share inside the 95% interval": percent(scores.coverage_95),
            "Continuous ranked probability score (CRPS)": Quantity(scores.crps),
        }
    )
    report.figure(
        "If the model is right, the points in the first two plots follow their line. Patches of "
        "one colour on the map suggest a missing trend or drift.",
        8,
        _draw,
        validation,
        targets,
        report.titled(tr("{name} residuals", name=name)),
    )


def draw_agreement(figure: Figure, validation: Validation, title: str) -> None:
    """Draws each observed value against its estimate."""
    axes, observed = figure.subplots(), validation.observed
    dots(axes, validation.prediction.estimate, observed)
    identity_line(axes, observed.min(), observed.max())
    label(axes, tr("Estimated"), tr("Observed"), title)


def add_comparison(report: Report, residuals: dict[str, Array]) -> None:
    """Adds kriging's errors beside those of the simpler methods.

    `residuals` has those (n,) of each method by its key in `INTERPOLATOR_LABELS`, kriging's first.
    """
    # Each has the ME, the MAE and the RMSE.
    scores = {tr(INTERPOLATOR_LABELS[key]): error_scores(each) for key, each in residuals.items()}
    (rmse, _), *simpler = ((errors[-1], name) for name, errors in scores.items())
    rival_rmse, rival = min(simpler)
    if rival_rmse > 0:
        report.conclude(
            "The typical error is {percent}% below that of the best simpler method ({name})."
            if rmse <= rival_rmse
            else "The typical error is {percent}% above that of a simpler method ({name}).",
            percent=round(100 * abs(1 - rmse / rival_rmse), 1),
            name=rival,
        )
    report.heading("Other methods")
    report.table(
        ["Method", "ME", "MAE", "RMSE"],
        ([name, *map(Quantity, row)] for name, row in scores.items()),
    )
    report.paragraph(
        "On the same {count} {count:sample|samples} and the same test. The other methods use "
        "no drift or transform, and state no error. Inverse distance has power 2.",
        count=len(residuals["kriging"]),
    )


def _draw(figure: Figure, validation: Validation, targets: Samples, title: str) -> None:
    places = figure.add_gridspec(2, 2, height_ratios=(2, 3))
    quantiles, intervals, residuals = map(figure.add_subplot, (places[0], places[1], places[1, :]))
    observed, prediction = validation.observed, validation.prediction
    z = z_scores(observed, prediction)
    z = np.sort(z[np.isfinite(z)])
    dots(quantiles, normal_quantiles(len(z)), z)
    identity_line(quantiles, -3, 3)
    label(quantiles, tr("Normal quantile"), tr("z-score"), tr("Q-Q plot"))
    levels = np.arange(5, 100, 5)
    shares = [100 * coverage(observed, prediction, level / 100) for level in levels]
    identity_line(intervals, 0, 100)
    intervals.plot(levels, shares, "o-", color=COLOURS[0], ms=4)
    label(intervals, tr("Interval (%)"), tr("Values inside (%)"), tr("Coverage"))
    errors = observed - prediction.estimate
    limit = float(np.nanquantile(np.abs(errors), 0.98)) or 1.0
    point_map(residuals, targets, errors, title, SIGNED, vmin=-limit, vmax=limit)
