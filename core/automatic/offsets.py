"""Errors that samples share: the offset of a source or a track, and its wander along a track.

    reading = mean + field + nugget + offset of the source + offset of the track + wander

Offsets are independent and normal. The wander has a covariance within a track, and
none between tracks. The variances of all parts are fitted together by restricted likelihood, and
the shared errors are then drawn from their posterior. Kriging the readings less those draws equals
kriging under the whole model (Henderson, 1975). See "Offsets" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..base.arrays import Array, Rows
from ..base.feedback import Feedback, advance, silent
from ..base.lazy_scipy import blas, distance, linalg, spatial
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..covariance.structure import Structure
from ..data.samples import Samples
from ..data.suspects import Tracks
from ..fitting.maximise import minimise
from ..geometry.points import split_by_place, thinned
from ..kriging.likelihood import Evaluation, Likelihood, pairs_in
from ..mean.design import Design
from ..validation.matched import matched_tests
from .candidates import likelihood_fits

_EXACT_SAMPLES = 250
_VECCHIA_GROUPS = 60
_GROUPS_FOR_A_HINT = 24
# Tracks lie about this many of the map's median gaps apart.
_GAPS_BETWEEN_TRACKS = 4.0
# The scales of the wander, in distances between tracks. A shorter one could as well be the field.
_WANDER_SCALES = (1.0, 5.0)
# Errors that correlate this well from track to track may be a landform, of one of these scales.
# Two machines in strips of four passes reach 0.5.
_SMOOTH_ACROSS = 0.6
_LANDFORM_SCALES = (1.3, 3.0)
# Variances are sought within these shares of the values' variance.
_LOG_BOUNDS = (np.log(1e-6), np.log(100.0))
_TOLERANCE = 0.03  # of the deviance
# Tracks' errors are looked into if one of these sizes lowers the deviance at once by `_HINT`. They
# are shares of the variogram from one track to the next.
_TRIAL_SHARES = (0.02, 0.2)
_HINT = 2.0
# They are also looked into if the model has stripes: an anisotropy within this angle of the tracks.
_ALONG = 20.0
# Stripes are the tracks' own if the tracks explain them better by this much.
_GAIN_OVER_STRIPES = 3.0
# They are taken out if they lower the deviance by this much, which chance seldom does.
_CLEAR_GAIN = 10.0
# The posterior is worked out for a block of samples at a time, from these many round it.
_BLOCK = 150
_AROUND_BLOCK = 400


@dataclass(frozen=True)
class _Part:
    """One independent part of the readings. With `groups` (n,), only samples of one group share it.

    Without a `structure`, it is an offset.
    """

    structure: Structure | None
    groups: Rows | None = None
    variance: float = 0.0


@dataclass(frozen=True)
class _Fit:
    parts: list[_Part]
    evaluation: Evaluation


@dataclass(frozen=True)
class SharedErrors:
    """Equally likely `draws` (n, draws) of each sample's, and the variance of the wander."""

    draws: Array
    wander_variance: float
    has_tracks: bool


def shared_errors(
    samples: Samples, sources: Rows | None, tracks: Tracks | None, draws: int, feedback: Feedback
) -> SharedErrors | None:
    """Those of any `sources` (n,) and of `tracks` that clearly have some; else None."""
    fit = likelihood_fits(samples, None, None, silent(feedback))[0]
    design = Design(samples, fit.trend or "constant", silent(feedback))
    gap = matched_tests(samples, feedback).gap
    apart = _GAPS_BETWEEN_TRACKS * gap
    across = float(fit.model.variogram([apart])[0])
    track, stripes = None, []
    if tracks:
        # A track is of one source.
        pairs = tracks.track if sources is None else tracks.track * (sources.max() + 1) + sources
        track = np.unique(pairs, return_inverse=True)[1]
        stripes = [each for each in fit.model.structures if _runs_along(each, tracks)]
    wander = [Structure("exponential", 1.0, scale * apart) for scale in _WANDER_SCALES]
    # What looks like stripes of the field may be the wander, and then has its shape.
    wander += [replace(each, sill=1.0, azimuth=0.0, ratio=1.0) for each in stripes]
    of_tracks = [_Part(each, track, across / 4) for each in (None, *wander)]
    if sources is None and not stripes:
        quick = _Fitter(samples, design, _GROUPS_FOR_A_HINT, feedback)
        if not quick.hints_at(of_tracks[:2], fit.model, across):
            return None

    # The field may take any shape that the wander may, so that only the tracks tell them apart.
    scales = np.geomspace(apart / 2, max(samples.layout.diagonal / 3, apart), 3).tolist()
    shapes = [Structure("nugget", 1.0), *wander, Structure("exponential", 1.0, scales[-1])]
    shapes += [Structure("matern", 1.0, scale, 2.5) for scale in scales]
    parts = [_Part(replace(each, sill=1.0), None, each.sill) for each in fit.model.structures]
    parts += [_Part(shape, None, across / len(shapes)) for shape in shapes]
    parts += [] if sources is None else [_Part(None, sources, float(samples.values.var()) / 2)]
    fitter = _Fitter(samples, design, _VECCHIA_GROUPS, feedback)

    def errors_beside(others: list[_Part]) -> SharedErrors | None:
        plain = fitter.fit(others)
        best = _with_tracks(fitter, plain, of_tracks, across, bool(stripes)) if tracks else plain
        if sources is None and best is plain:
            return None
        mean = design.columns(samples.layout.points, samples.drift) @ best.evaluation.estimates
        kept = [part for part in best.parts if not part.structure or part.variance > across / 1000]
        residuals = samples.with_values(samples.values - mean)
        errors = _posterior(residuals, kept, gap if tracks else 0.0, draws, feedback)
        of_wander = sum(p.variance for p in kept if p.structure and p.groups is not None)
        return SharedErrors(errors, of_wander, best is not plain)

    found = errors_beside(parts)
    if found and found.has_tracks and tracks and stripes:
        # A channel or a ridge may follow the tracks. Unlike offsets, it is smooth across them.
        errors = found.draws.mean(axis=1)
        if _correlation_across(samples, errors, tracks.azimuth, apart) > _SMOOTH_ACROSS:
            bank = Structure("gaussian", 1.0, azimuth=tracks.azimuth, ratio=0.0)
            banks = [_Part(replace(bank, scale=k * apart), None, across) for k in _LANDFORM_SCALES]
            return errors_beside(parts + banks)
    return found


def _correlation_across(samples: Samples, errors: Array, azimuth: float, apart: float) -> float:
    """That of the `errors` (n,) with those on the next track, which lies about `apart` aside."""
    beside = samples.layout.points.copy()
    beside[:, :2] += apart * np.array([np.cos(np.radians(azimuth)), -np.sin(np.radians(azimuth))])
    return float(np.corrcoef(errors, errors[samples.layout.tree.query(beside)[1]])[0, 1])


def _runs_along(structure: Structure, tracks: Tracks) -> bool:
    turn = (structure.azimuth - tracks.azimuth + 90) % 180 - 90
    return structure.ratio < 1 and abs(turn) < _ALONG


def _with_tracks(
    fitter: _Fitter, plain: _Fit, of_tracks: list[_Part], across: float, has_stripes: bool
) -> _Fit:
    """The fit with the parts `of_tracks` if they earn their place, and else the `plain` one.

    `across` is the variogram from one track to the next.
    """
    # From a variance near 0 the logarithm has no slope to climb back on.
    start = [replace(part, variance=max(part.variance, across / 100)) for part in plain.parts]
    if has_stripes:
        unstriped = [part for part in start if not part.structure or part.structure.ratio == 1]
        # Stripes that the tracks explain as well as the field does are the tracks'.
        fit = fitter.fit([*unstriped, *of_tracks])
        if fit.evaluation.deviance < plain.evaluation.deviance - _GAIN_OVER_STRIPES:
            return fit
    fit = fitter.fit([*start, *of_tracks])
    return fit if fit.evaluation.deviance < plain.evaluation.deviance - _CLEAR_GAIN else plain


class _Fitter:
    """The restricted likelihood of the `samples` as a sum of parts."""

    def __init__(self, samples: Samples, design: Design, groups: int, feedback: Feedback) -> None:
        self._likelihood = Likelihood(samples, design, _EXACT_SAMPLES, groups)
        self._pairs = pairs_in(self._likelihood.groups)
        self._unit, self._feedback = float(samples.values.var()), feedback
        self._errors = self._likelihood.covariances(VariogramModel(()))

    def hints_at(self, parts: Sequence[_Part], model: VariogramModel, size: float) -> bool:
        """Whether one of the `parts` makes the `model` likelier. It is far quicker than a fit."""
        field = self._likelihood.covariances(model.with_added_nugget(1e-6 * self._unit))
        plain = self._likelihood.evaluate(field, True).deviance
        return any(
            self._likelihood.evaluate(field + share * size * shape, True).deviance < plain - _HINT
            for shape in map(self._correlations, parts)
            for share in _TRIAL_SHARES
        )

    def fit(self, parts: Sequence[_Part]) -> _Fit:
        """The `parts` with their likeliest variances, sought from their own."""
        shapes = self._unit * np.array([self._correlations(part) for part in parts])

        def evaluate(logs: Array) -> Evaluation:
            advance(self._feedback)
            covariances = self._errors + np.einsum("i,ij", np.exp(logs), shapes)
            return self._likelihood.evaluate(covariances)

        def objective(logs: Array) -> tuple[float, Array]:
            found = evaluate(logs)
            return found.deviance, np.exp(logs) * np.einsum("ij,j", shapes, found.sensitivity())

        start = np.log([part.variance / self._unit for part in parts]).clip(*_LOG_BOUNDS)
        unit = self._likelihood.count / 8
        options = {"ftol": _TOLERANCE / unit, "gtol": _TOLERANCE / unit, "maxfun": 60}
        logs = minimise(objective, start, [_LOG_BOUNDS] * len(parts), unit, options)[0]
        variances = (self._unit * np.exp(logs)).tolist()
        return _Fit([replace(p, variance=v) for p, v in zip(parts, variances)], evaluate(logs))

    def _correlations(self, part: _Part) -> Array:
        result = np.ones(len(self._errors))
        if part.structure:
            model = VariogramModel(((part.structure,),))
            result = self._likelihood.covariances(model) - self._errors
        return result if part.groups is None else result * np.equal(*part.groups[self._pairs])


def _posterior(
    residuals: Samples, parts: Sequence[_Part], step: float, draws: int, feedback: Feedback
) -> Array:
    """Draws (n, draws) of the offsets plus the wander, from samples thinned to about a `step`.

    With Z the samples' groups and K the covariance of all but the offsets, the offsets u have the
    precision ZᵀK⁻¹Z + 1 / variance, and the mean that solves it for ZᵀK⁻¹z. Blocks add their shares
    to both. Given u, a block's wander is kriged from z − Z u.
    """
    layout, generator = residuals.layout, np.random.default_rng(0)
    constant = [part for part in parts if part.structure is None]
    kinds = [cast(Rows, part.groups) for part in constant]
    sizes = [int(groups.max()) + 1 for groups in kinds]
    # (n, kinds of offset): each sample's columns of Z.
    columns = np.column_stack(kinds) + np.cumsum([0, *sizes[:-1]])
    precision = np.diag(np.repeat([1 / part.variance for part in constant], sizes))
    products, kriged = np.zeros(len(precision)), []
    # The last kind is the finest. Its groups are set apart along one more axis.
    apart = np.column_stack([layout.points, 2 * layout.diagonal * columns[:, -1]])
    used = np.sort(thinned(apart[layout.order], step)) if step else slice(None)
    used = layout.order[used]
    for rows, own in _blocks(layout.points, used):
        advance(feedback)
        total, wander = _covariances(residuals, parts, rows)
        groups = np.unique(columns[rows])
        data = np.column_stack([residuals.values[rows], (columns[rows, :, None] == groups).any(1)])
        factor = linalg.cholesky(total, lower=True)
        data, cross = (blas.dtrsm(1.0, factor, each, lower=1) for each in (data, wander[:, :own]))
        gram = blas.dgemm(own / len(rows), data, data, trans_a=1)
        products[groups] += gram[0, 1:]
        precision[np.ix_(groups, groups)] += gram[1:, 1:]
        if wander.any():
            left = wander[:own, :own] - blas.dgemm(1.0, cross, cross, trans_a=1)
            root = linalg.cholesky(left + 1e-6 * wander[0, 0] * np.eye(own), lower=True)
            noise = blas.dgemm(1.0, root, _centred_normal(generator, own, draws))
            kriged.append((rows[:own], groups, blas.dgemm(1.0, cross, data, trans_a=1), noise))
    factor = linalg.cholesky(precision)
    offsets = linalg.solve_triangular(factor, _centred_normal(generator, len(factor), draws))
    offsets += linalg.cho_solve((factor, False), products)[:, None]
    wander = np.zeros((len(residuals), draws))
    for rows, groups, weights, noise in kriged:
        wander[rows] = weights[:, :1] - weights[:, 1:] @ offsets[groups] + noise
    if kriged:
        # The other samples take the wander between the two nearest that were used.
        distances, near = spatial.cKDTree(apart[used]).query(apart, 2)
        shares = distances[:, ::-1] / distances.sum(axis=1, keepdims=True).clip(1e-300)
        wander = np.einsum("ij,ijk->ik", shares, wander[used[near]])
    return np.asarray(offsets[columns].sum(axis=1) + wander)


def _blocks(points: Array, rows: Rows) -> Iterator[tuple[Rows, int]]:
    """Compact blocks of the `rows`, each followed by those round it, with the block's own size."""
    tree = spatial.cKDTree(points[rows])
    for block in split_by_place(points, rows, _BLOCK if len(rows) > _AROUND_BLOCK else len(rows)):
        near = rows[tree.query(points[block].mean(axis=0), min(_AROUND_BLOCK, len(rows)))[1]]
        yield np.r_[block, near[~np.isin(near, block)]], len(block)


def _covariances(samples: Samples, parts: Sequence[_Part], rows: Rows) -> tuple[Array, Array]:
    """Between the samples at `rows` (k,): those (k, k) of all but offsets, and of the wander."""
    points, wander = samples.layout.points[rows], np.zeros((len(rows), len(rows)))
    field, lags = [], distance.cdist(points, points)
    for part in parts:
        if part.structure and part.groups is None:
            field.append((replace(part.structure, sill=part.variance),))
        elif part.structure and part.groups is not None:
            is_shared = part.groups[rows, None] == part.groups[rows]
            wander[is_shared] += part.variance * part.structure.covariance(lags[is_shared])
    kernel = Kernel(VariogramModel(tuple(field)), samples)
    noise = kernel.nugget + samples.error_variance[rows] + 1e-6 * samples.values.var()
    return kernel.matrix(points) + wander + np.diag(noise), wander


def _centred_normal(generator: np.random.Generator, count: int, draws: int) -> Array:
    """Standard normal numbers (count, draws), each row of which has a mean of exactly 0."""
    normal = generator.standard_normal((count, draws))
    return normal - normal.mean(axis=1, keepdims=True)
