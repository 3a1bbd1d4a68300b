"""The columns that describe the mean: a constant, a polynomial trend and external drift."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from typing import Literal, cast, get_args

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.messages import VariokrigeError, require_choice
from ..data.drift_terms import class_columns
from ..data.samples import Link, Samples
from ..geometry.frame import project
from .curves import basis_for, curve_variables
from .shrinkage import Prior, prior_of

Trend = Literal["constant", "linear", "quadratic"]
TRENDS: tuple[Trend, ...] = get_args(Trend)
# A column that adds less than this share of its size is taken to add nothing.
INDEPENDENCE = 1e-6
_SPARE_SAMPLES = 5
_BOWL = "bowl within the outline"
_CREASES = "creases along the breaklines"

# A mean that passes the samples' highest by less than this share of it does so by rounding.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Coefficient:
    """A term of the mean, with its estimate and standard error.

    Both are in the values' unit per unit of the term. x, y and z are measured from the centre of
    the samples. The coefficient of a class or band `is_shrunk` towards 0.
    """

    term: str
    value: float
    standard_error: float
    is_shrunk: bool = False


class Design:
    """The columns f of the model of the mean, m(x) = Σ βₖ fₖ(x). See "Kriging" in docs/methods.md.

    The first column is the constant. The others span the monomials of the `trend` and the samples'
    external drift, recombined so that over the samples they have mean 0, variance 1 and no
    correlation, which keeps the kriging system well conditioned. `size` is the number of columns,
    and is 0 for a known `mean` (simple kriging). Where a domain's outline has a known value, its
    bowl counts as one more drift, and so do the creases of breaklines.

    Only the first `free_size` columns are of that kind. The rest are classes and bands, centred and
    scaled so that their coefficients are standard normal under the `prior`, which is estimated from
    the samples unless it is given. There may be more of those than samples. If the samples have
    `curves`, the columns of their `curve_basis` come last, and stand for all drifts but classes.
    """

    def __init__(
        self,
        samples: Samples,
        trend: str,
        feedback: Feedback,
        mean: float | None = None,
        prior: Prior | None = None,
    ) -> None:
        self.trend: Trend = require_choice("trend", trend, TRENDS)
        if mean is not None and (trend != "constant" or samples.drift_names or samples.creases):
            raise VariokrigeError(
                "A known mean cannot be combined with a trend or drift, which estimate the mean. "
                "Leave out one or the other."
            )
        if mean is not None and not np.isfinite(mean):
            raise VariokrigeError("The known mean must be a finite number.")
        self.mean = mean
        self.drift_names, self.drift_terms = samples.drift_names, samples.drift_terms
        layout, highest_degree = samples.layout, TRENDS.index(self.trend)
        self._frame, self._detours = layout.frame, layout.detours
        has_bowl = bool(layout.detours and len(layout.detours.edge))
        self._shapes = [_BOWL] * has_bowl + [_CREASES] * bool(samples.creases)
        # Each monomial is the axes that it multiplies: (0, 1) is x*y.
        self._monomials = [
            axes
            for degree in range(1, highest_degree + 1)
            for axes in combinations_with_replacement(range(layout.frame.dimension), degree)
        ]
        self._first_drift = len(self._monomials) + len(self._shapes)
        self._samples, self._link = samples, samples.link
        self.curve_basis = basis_for(samples, samples.curves) if samples.curves else None
        # The drift columns that the curves take over.
        self._is_curved = [bool(samples.curves) and t.kind != "class" for t in self.drift_terms]
        term_values = self._on_model_scale(self._term_values(layout.points, samples.drift))
        self._centre = term_values.mean(axis=0)
        centred = term_values - self._centre
        # Row k holds the weights that combine the centred terms into column k + 1.
        trend_basis = self._trend_basis(centred, layout.diagonal or 1.0, feedback)
        self._basis = self._with_drift(trend_basis, centred, samples)
        self.free_size = 0 if mean is not None else 1 + len(self._basis)
        kinds = zip(self.drift_terms, self._is_curved)
        shrunk = np.flatnonzero([term.is_shrunk and not is_curved for term, is_curved in kinds])
        self.size = (
            self.free_size + len(shrunk) + (self.curve_basis.size if self.curve_basis else 0)
        )
        self.prior = (prior or prior_of(samples)) if len(shrunk) else None
        if samples.curves and not self.prior:
            none = np.zeros(len(self.drift_terms))
            self.prior = Prior(none, none, samples.curves.residual)
        self._shrunk_terms = self._first_drift + shrunk
        self._deviations = self.prior.deviations[shrunk] if self.prior else np.zeros(0)
        # (size,): the prior precision of each coefficient, which is 0 for a free one.
        self.precision: Array = (np.arange(self.size) >= self.free_size).astype(float)

    def columns(self, points: Array, drift: Array) -> Array:
        """The columns (n, size) at `points` (n, axes) in the frame, with their `drift` (n, q)."""
        result = np.ones((len(points), self.size))
        if self.size > 1:
            terms = self._term_values(points, drift)
            result[:, 1:] = varying = self._varying_columns(points, terms)
            if self._link and points is not self._samples.layout.points:
                result[:, 1:] *= self._tempering.factors(varying, terms)[:, None]
        return result

    def _varying_columns(self, points: Array, terms: Array) -> Array:
        """All columns (n, size − 1) but the constant, from the `_term_values`."""
        terms = self._on_model_scale(terms)
        centred, curved = terms - self._centre, terms[:, :0]
        if self.curve_basis:
            variables = curve_variables(self._samples, points, terms[:, self._first_drift :])
            curved = self.curve_basis.columns(points, variables)
        free = project(centred, self._basis) if len(self._basis) else centred[:, :0]
        return np.hstack([free, centred[:, self._shrunk_terms] * self._deviations, curved])

    def _on_model_scale(self, terms: Array) -> Array:
        """The `_term_values`, with the drifts transformed where the link asks for that."""
        if not self._link:
            return terms
        others, drift = np.hsplit(terms, [self._first_drift])
        return np.hstack([others, self._link.drift_scores(drift)])

    @cached_property
    def _tempering(self) -> Tempering:
        samples, link = self._samples, cast(Link, self._link)
        terms = self._term_values(samples.layout.points, samples.drift)
        ridge = self.precision[1:] * (self.prior.residual_variance if self.prior else 0.0)
        columns = self._varying_columns(samples.layout.points, terms)
        values = link.backward(samples.values)
        return Tempering(columns, ridge, samples.values, terms, values, link.top_slope)

    def free_part(self, columns: Array) -> Array:
        """`columns` (..., size) with 0 for the shrunk terms, which have no Lagrange multiplier."""
        return columns * (1 - self.precision) if self.prior else columns

    def with_prior_rows(self, columns: Array, variance: float = 1.0) -> Array:
        """`columns` (n, size), and below them a row for each shrunk term.

        With values of 0 for those rows, least squares gives the coefficients' posterior mean for
        independent errors of this `variance`.
        """
        return np.vstack([columns, np.sqrt(variance) * np.eye(self.size)[self.free_size :]])

    def coefficients(self, estimates: Array, covariance: Array) -> tuple[Coefficient, ...]:
        """The mean's terms in the user's units, from the `estimates` (size,) for `columns`.

        `covariance` (size, size) is that of the estimates. A known mean has no terms.
        """
        if not self.size:
            return ()
        values, errors = self.in_user_terms(estimates, covariance)
        shrunk = [False] * (1 + self._first_drift) + [term.is_shrunk for term in self.drift_terms]
        return tuple(map(Coefficient, self.terms, values.tolist(), errors.tolist(), shrunk))

    @property
    def terms(self) -> list[str]:
        """The names of the mean's terms: "constant", monomials such as "x*y", the drifts last."""
        monomials = ["*".join("xyz"[axis] for axis in axes) for axes in self._monomials]
        return ["constant", *monomials, *self._shapes, *self.drift_names]

    def in_user_terms(self, estimates: Array, covariance: Array) -> tuple[Array, Array]:
        """The values and standard errors of `terms`, each of shape (terms, ...).

        `estimates` (size, ...) are the coefficients of `columns`, and `covariance`
        (size, size, ...) is theirs. Trailing axes, such as one for targets, are kept.
        """
        conversion = np.zeros((1 + len(self._centre), self.size))
        conversion[0, 0] = 1
        conversion[1:, 1 : self.free_size] = self._basis.T
        first_curved = self.free_size + len(self._shrunk_terms)
        conversion[1 + self._shrunk_terms, self.free_size : first_curved] = np.diag(
            self._deviations
        )
        if self.curve_basis:
            # A curve's coefficient is its average slope: that of the line nearest to it.
            samples, curved = self._samples, self._first_drift + np.flatnonzero(self._is_curved)
            at_samples = self.columns(samples.layout.points, samples.drift)[:, first_curved:]
            terms = self._on_model_scale(self._term_values(samples.layout.points, samples.drift))
            lines = np.column_stack([np.ones(len(terms)), (terms - self._centre)[:, curved]])
            conversion[np.r_[0, 1 + curved], first_curved:] = np.linalg.pinv(lines) @ at_samples
        for columns in class_columns(self.drift_terms).values():
            # Only differences between classes can be told, so each is given from their average.
            shares = self._first_drift + columns
            conversion[1 + shares] -= self._centre[shares] @ conversion[1 + shares]
        conversion[0] -= self._centre @ conversion[1:]
        variances = np.einsum("ij,jk...,ik->i...", conversion, covariance, conversion)
        return np.einsum("ij,j...->i...", conversion, estimates), np.sqrt(variances.clip(0))

    def _term_values(self, points: Array, drift: Array) -> Array:
        """The monomials, shapes and drifts (n, terms − 1), neither centred nor scaled."""
        terms = [points[:, list(axes)].prod(axis=1) for axes in self._monomials]
        if _BOWL in self._shapes and (detours := self._detours):
            terms.append(detours.bowl_at(self._frame.moved_to(detours.plan.frame, points)[:, :2]))
        if creases := self._samples.creases:
            terms.append(creases.at(self._frame, points))
        return np.column_stack([*terms, drift])

    def _trend_basis(self, centred: Array, diagonal: float, feedback: Feedback) -> Array:
        """The uncorrelated combinations of monomials that the samples' places can tell apart."""
        count, term_count = centred.shape
        monomial_count = len(self._monomials)
        if not monomial_count:
            return np.zeros((0, term_count))
        # With √2 on the cross terms, the choice of what to drop is the same under any rotation.
        weights = [np.sqrt(len(set(axes))) / diagonal ** len(axes) for axes in self._monomials]
        _, singular_values, directions = np.linalg.svd(
            centred[:, :monomial_count] * weights, full_matrices=False
        )
        kept = singular_values > INDEPENDENCE * np.sqrt(count) / 10
        basis = np.zeros((kept.sum(), term_count))
        basis[:, :monomial_count] = (
            directions[kept] * weights * np.sqrt(count) / singular_values[kept, None]
        )
        if len(basis) < monomial_count:
            feedback.warning(
                "The samples are too few or lie on a line, so {count} of the trend's {total} "
                "terms cannot be estimated and {count:is|are} left out.",
                count=monomial_count - len(basis),
                total=monomial_count,
            )
        return basis

    def _with_drift(self, basis: Array, centred: Array, samples: Samples) -> Array:
        """`basis` with a row for what each drift adds to the rows before it (Gram-Schmidt)."""
        for index, name in enumerate(self.drift_names):
            if self.drift_terms[index].is_shrunk or self._is_curved[index]:
                continue
            term = self._first_drift + index
            column = centred[:, term]
            if np.ptp(column) <= 1e-12 * np.abs(samples.drift[:, index]).max():
                raise VariokrigeError(
                    'The drift "{name}" is {value} at every sample, so it explains nothing. '
                    "Remove it, or choose a raster or field that varies.",
                    name=name,
                    value=samples.drift[0, index],
                )
            if (row := _added_by(term, basis, centred)) is None:
                raise VariokrigeError(
                    'At the {count} {count:sample|samples}, the drift "{name}" only repeats the '
                    "trend or the drift listed before it. Remove it, or add samples.",
                    name=name,
                    count=len(centred),
                )
            basis = np.vstack([basis, row])
        for term in range(len(self._monomials), self._first_drift):
            if (row := _added_by(term, basis, centred)) is not None:
                basis = np.vstack([basis, row])
        return basis


def _added_by(term: int, basis: Array, centred: Array) -> Array | None:
    """The row for what a `term` adds to the rows of `basis`; None if it adds nothing."""
    column = centred[:, term]
    already_explained = column @ project(centred, basis) @ basis / len(column)
    direction = np.eye(centred.shape[1])[term] - already_explained
    deviation_left = project(centred, direction[None]).std()
    return direction / deviation_left if deviation_left > INDEPENDENCE * column.std() else None


def can_be_free(samples: Samples) -> bool:
    """Whether the samples tell each free drift's coefficient, with enough left for a model."""
    try:
        return Design(samples, "constant", Feedback()).free_size + _SPARE_SAMPLES <= len(samples)
    except VariokrigeError:
        return False


def least_squares_residuals(samples: Samples, design: Design) -> Array:
    """The values (n,) less their known mean, or less its ordinary least-squares fit."""
    if design.mean is not None:
        return samples.values - design.mean
    columns = design.columns(samples.layout.points, samples.drift)
    # Taking off the median first keeps digits where the values are large and vary little.
    centred = samples.values - samples.median
    rows = least_squares_rows(design, columns)
    padded = np.pad(centred, (0, len(rows) - len(centred)))
    return centred - columns @ np.linalg.lstsq(rows, padded, rcond=None)[0]


def least_squares_rows(design: Design, columns: Array) -> Array:
    """The design's `columns` (n, size), with the rows that shrink any classes and bands."""
    if design.prior is None:
        return columns
    return design.with_prior_rows(columns, design.prior.residual_variance)


def varies(samples: Samples, design: Design) -> bool:
    """Whether anything but rounding is left once the mean is taken off."""
    residuals = abs(least_squares_residuals(samples, design))
    spread = samples.values.max() - samples.values.min()
    return bool(residuals.max() > max(1e-9 * spread, 1e-14 * abs(samples.values).max()))


def explained_by_mean(samples: Samples, design: Design) -> float:
    """The share of the values' variance that the trend and drift explain by least squares."""
    if design.size <= 1 or not np.ptp(samples.values):
        return 0.0
    return float(1 - least_squares_residuals(samples, design).var() / samples.values.var())


class Tempering:
    """Keeps a back-transform from magnifying a trend or drift beyond the samples.

    It is for n samples with these `scores` and `values` (n,), and the transform's `slope` g′.
    `columns` (n, t) are the centred terms of the scores' mean, of which the last have a prior with
    the `ridge` (t,) of least squares. `terms` (n, k) are the trend and drift as they were given.

    A mean that is linear in the logarithms is exponential in the values. Among the samples,
    cross-validation judges whether that is right. Beyond them nothing does, so there the mean of
    the scores may pass its highest at the samples only as far as a straight line in the data's
    units does:

        η′ = min(η, max ηᵢ + g′ · max(m − max mᵢ, 0))

    η is the least-squares mean of the scores, m that of the values, and i runs over the samples. g′
    is the transform's slope at the largest sample, beyond which the back-transform is straight.
    """

    def __init__(
        self, columns: Array, ridge: Array, scores: Array, terms: Array, values: Array, slope: float
    ) -> None:
        self._of_scores = _slopes(columns, scores, ridge)
        self._highest_score = float(project(columns, self._of_scores).max())
        self._centre = terms.mean(axis=0)
        units = np.where(np.ptp(terms, axis=0) > 0, terms.std(axis=0), np.inf)
        # One more sample's worth of shrinkage, as there may be more bands than samples.
        standardised = (terms - self._centre) / units
        self._of_values = slope * _slopes(standardised, values, np.ones(len(units))) / units
        self._highest_line = float(project(terms - self._centre, self._of_values).max())

    def factors(self, columns: Array, terms: Array) -> Array:
        """η′ / η (m,), from 0 to 1, for targets with these `columns` (m, t) and `terms` (m, k)."""
        mean = project(columns, self._of_scores)[:, 0]
        line = project(terms - self._centre, self._of_values)[:, 0]
        allowed = self._highest_score + (line - self._highest_line).clip(0)
        is_magnified = mean > allowed * (1 + _ROUNDING)
        return np.divide(allowed, mean, out=np.ones(len(mean)), where=is_magnified)


def _slopes(columns: Array, values: Array, ridge: Array) -> Array:
    """The ridge regression (1, t) of `values` (n,) on centred `columns` (n, t)."""
    gram = np.einsum("ni,nj->ij", columns, columns) + np.diag(ridge)
    products = np.einsum("n,ni->i", values - values.mean(), columns)
    return np.asarray(np.linalg.pinv(gram, hermitian=True) @ products)[None]
