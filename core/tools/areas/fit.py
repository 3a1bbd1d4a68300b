"""All that is fitted to averages: the model of points, the drifts' slopes and the calibration.

A cell's estimate is the kriged value, plus the slopes times the *detail* of the drifts: what they
differ by from their own kriged means. That is kriging with external drift, and the detail averages
to 0 over each area. See "Area-to-point kriging" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback, Stage, silent
from ...base.messages import Message, VariokrigeError
from ...covariance.model import VariogramModel
from ...covariance.notation import parse_model
from ...data.samples import Samples
from ...fitting.result import Fit
from ...kriging.averaging import Misses
from ...kriging.system import Solution, typical_variance
from ...validation.calibrated import FEWEST_TO_CALIBRATE
from ...validation.calibration import Calibration, calibrate
from ...validation.matched import matched_tests
from .deconvolution import deconvolve
from .kriging import weights_of
from .system import Areas

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

# An area that the others determine to this share of the variance, such as a county beside all its
# districts, tests only the rounding of the values.
_DETERMINED_VARIANCE = 1e-5
_LEAST_SHARE = 0.25  # of a smoothed rate, that its kriged rate keeps
_SPARE_AREAS = 2  # beside one for each free drift
# The prior precisions of the slopes that are tried, as multiples of what the areas tell of them.
_SHRINKAGES = np.geomspace(1e-9, 1e3, 49)
# The drifts' effect is scaled to suit this many areas round each. The nearest share its errors, so
# they have no say in the test of that.
_DISTRICT, _NEAREST = 49, 9
_FEWEST_FOR_DISTRICTS = 100
_DISTRICT_SHRINKAGES = np.geomspace(0.01, 100, 9)  # in what a typical district tells
# Both are gains in deviance.
_LEAST_GAIN_OF_SLOPES = 4.0
_LEAST_GAIN_OF_DISTRICTS = 10.0


@dataclass(frozen=True)
class Slopes:
    """The drifts' `values` (q,) and their `covariance` (q, q).

    By district their effect is larger by a share. `local` (n, 2) has that and its variance.
    """

    values: Array
    covariance: Array
    local: Array

    def effect(self, detail: Array, local: Array) -> tuple[Array, Array]:
        """What `detail` (m, q) adds to the estimate and the variance, with `local` (m, 2) there."""
        effect = np.einsum("mq,q->m", detail, self.values)
        variance = np.einsum("mq,qr,mr->m", detail, self.covariance, detail)
        return effect * (1 + local[:, 0]), variance + effect**2 * local[:, 1].clip(0)


@dataclass(frozen=True)
class AreaFit:
    """The `model` of points about the drifts, with its `fit` unless it was given.

    `means` (n,) are the areas' true values: their own, or of counts the kriged rates.
    """

    model: VariogramModel
    slopes: Slopes
    means: Array
    fit: Fit | None = None
    calibration: Calibration = field(default_factory=Calibration)

    def findings(self, samples: Samples) -> list[Message]:
        """What was fitted to the areas' `samples`, in a sentence each."""
        found = [self.fit.reason] if self.fit else []
        errors = np.sqrt(self.slopes.covariance.diagonal())
        found += [
            Message(
                'Coefficient of the drift "{name}": {value} per unit, with standard error {error}.',
                name=term.name,
                value=value,
                error=error,
            )
            for term, value, error in zip(samples.drift_terms, self.slopes.values, errors)
            if not term.is_shrunk
        ]
        if self.slopes.local.any():
            found.append(
                Message("The drifts' effect differs by district, and the map follows that.")
            )
        if count := len(self.calibration.rows):
            found.append(
                Message(
                    "The variance is calibrated by cross-validation of {count} areas or points.",
                    count=count,
                )
            )
        return found


def fit_areas(
    areas: Areas,
    given: VariogramModel | None,
    calibrates: bool,
    feedback: Feedback,
    is_typed: bool = False,
) -> AreaFit:
    """Under a model that `is_typed`, free drifts get the textbook's slopes. Else all shrink."""
    samples, fit, quiet = areas.samples, None, silent(feedback)
    if not (model := given):
        residuals = samples.values
        if samples.drift_names:
            rough = weights_of(areas, rough_model(samples)).precision(quiet)
            residuals = residuals - samples.drift @ _slopes(samples, rough, True)[0]
        plain = Areas(samples.without_drift(), areas.nodes, areas.shares, areas.point_flags)
        fit = deconvolve(plain.with_values(residuals), Stage(feedback, 0, 0.8))
        model = fit.model
    solvable = model if model.structures else rough_model(samples)
    precision = weights_of(areas, solvable).precision(quiet)
    slopes, covariance = _slopes(samples, precision, not is_typed)
    # Less their medians, so that large values lose no digits.
    effects = (samples.drift - np.median(samples.drift, axis=0)) @ slopes
    duals = precision @ (samples.values - samples.median - effects)
    means = samples.values - samples.error_variance * duals
    if counts := samples.counts:
        # A straight line can pass 0 or 1, where no count can put the true rate.
        highest = 1 - _LEAST_SHARE * (1 - counts.smoothed) if counts.are_trials else np.inf
        means = means.clip(_LEAST_SHARE * counts.smoothed, highest)

    diagonal = precision.diagonal()
    is_test = (diagonal > 0) & (
        diagonal * typical_variance(solvable, samples) < 1 / _DETERMINED_VARIANCE
    )
    scale = np.where(is_test, diagonal, np.inf) ** -0.5
    local: Array = np.zeros((len(samples), 2))
    scores = duals * scale
    if not is_typed and effects.any() and len(samples) >= _FEWEST_FOR_DISTRICTS:
        local, scores = _by_district(samples, precision @ effects * scale, scores)
    calibration = Calibration()
    if calibrates and model.structures and is_test.sum() >= FEWEST_TO_CALIBRATE:
        withheld = samples.values - duals * scale**2
        variance = float(np.mean(scale[is_test] ** 2))
        calibration = _calibrated(
            samples, withheld, np.where(is_test, scores, np.nan), variance, quiet
        )
    return AreaFit(model, Slopes(slopes, covariance, local), means, fit, calibration)


def rough_model(samples: Samples) -> VariogramModel:
    """One that serves before any is fitted, and for the weights where the fitted one is 0."""
    variance = float((samples.counts.smoothed if samples.counts else samples.values).var())
    return parse_model(f"exponential({variance or 1.0}, {samples.layout.diagonal or 1.0})")


def _slopes(samples: Samples, precision: csr_matrix, shrinks_all: bool) -> tuple[Array, Array]:
    """The generalised least-squares slopes (q,) and their covariance, under the likeliest prior."""
    is_shrunk = np.array([shrinks_all or term.is_shrunk for term in samples.drift_terms], float)
    if len(is_shrunk) and (1 - is_shrunk).sum() + _SPARE_AREAS > len(samples):
        raise VariokrigeError(
            "There are too few areas to tell the drifts' slopes. Give fewer drifts."
        )
    columns = np.column_stack([samples.drift, samples.values])
    columns = (columns - columns.mean(axis=0)) * (
        np.ptp(columns, axis=0) > 1e-12 * np.abs(columns).max(axis=0)
    )
    duals = precision @ columns
    if abs(precision - precision.T).max() > 1e-6 * precision.max():
        # The rows come from several systems, so the errors of withheld areas are regressed.
        columns = duals / precision.diagonal().clip(1e-300)[:, None]
    gram = np.einsum("ni,nj->ij", columns, duals)
    units = np.sqrt(np.where(gram.diagonal() > 0, gram.diagonal(), np.inf))
    gram = gram / units / units[:, None]
    if not len(is_shrunk) or np.isinf(units[-1]):
        return np.zeros(len(is_shrunk)), np.zeros((len(is_shrunk),) * 2)

    def posterior(shrinkage: float) -> tuple[float, Array, Array]:
        variances, axes = np.linalg.eigh(gram[:-1, :-1] + np.diag(shrinkage * is_shrunk))
        variances = variances.clip(_SHRINKAGES[0])
        inverse = axes / variances @ axes.T
        left = max(1 - gram[-1, :-1] @ inverse @ gram[:-1, -1], 1e-15)
        freedom = len(samples) - 1 - (1 - is_shrunk).sum()
        deviance = (
            freedom * np.log(left) + np.log(variances).sum() - is_shrunk.sum() * np.log(shrinkage)
        )
        scale = left / freedom if shrinks_all else units[-1] ** -2
        return deviance, inverse @ gram[:-1, -1], inverse * scale

    found = [posterior(shrinkage) for shrinkage in _SHRINKAGES]
    best = min(found, key=lambda each: each[0])
    # A slope that fits by chance would be multiplied by all the detail that averages hide.
    _, slopes, covariance = best if best[0] < found[-1][0] - _LEAST_GAIN_OF_SLOPES else found[-1]
    factors = units[-1] / units[:-1]
    return slopes * factors, covariance * factors * factors[:, None]


def _by_district(samples: Samples, effects: Array, scores: Array) -> tuple[Array, Array]:
    """`Slopes.local`, and the z-scores that are left, if districts clearly differ.

    `effects` and `scores` (n,) are the standardised errors of withheld areas: in the drifts'
    effect, and in what that leaves of the values. The second are regressed on the first.
    """
    near = samples.layout.tree.query(samples.layout.points, _DISTRICT)[1]
    kernel = 1 - np.arange(_DISTRICT) / _DISTRICT
    terms = np.array([effects * scores, effects**2])[:, near] * kernel
    (products, squares), (all_products, all_squares) = terms[..., _NEAREST:].sum(2), terms.sum(2)
    priors = _DISTRICT_SHRINKAGES * squares.mean()
    left = scores - effects * products / (squares + priors[:, None])
    best = int((left**2).sum(axis=1).argmin())
    if not (left[best] ** 2).sum() < (scores**2).sum() * np.exp(
        -_LEAST_GAIN_OF_DISTRICTS / len(scores)
    ):
        return np.zeros((len(scores), 2)), scores
    told = all_squares + priors[best]
    return np.column_stack([all_products / told, np.mean(left[best] ** 2) / told]), left[best]


def _calibrated(
    samples: Samples, withheld: Array, scores: Array, variance: float, feedback: Feedback
) -> Calibration:
    """From the `withheld` estimates (n,) of the areas, and their z-`scores`.

    The variances of polygons and of cells are not comparable, so all get one typical `variance`.
    """
    if not samples.layout.diagonal:
        return Calibration()
    tests = matched_tests(samples, feedback)
    solution = Solution.empty(len(tests.rows))
    solution.estimate[:], solution.variance[:] = withheld[tests.rows], variance
    # The model is a posterior mean and not the likeliest one, so only the slopes flatter it.
    inflation = 1 + len(samples.drift_names) / len(samples)
    return calibrate(tests, Misses(scores[tests.rows] * variance**0.5, solution), inflation)
