"""Unconditional Gaussian fields as sums of waves, which can be evaluated anywhere, tile by tile.

A field is Σⱼ aⱼ cos(2π fⱼ·x) + bⱼ sin(2π fⱼ·x), with normal amplitudes a and b (Shinozuka and Jan,
1972). Frequencies f and phases f·x are kept in cycles, so that whole cycles can be dropped exactly
before the sines are taken in single precision. See "Simulation" in docs/methods.md.

The spectrum is fitted to the variogram itself, so a family needs no spectral formula, and models
without a sill need no special care. Its frequencies are in radians per unit of distance.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, chunks, non_negative_least_squares
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import blas, special
from ..covariance.kernel import Kernel
from ..covariance.model import Term, term_sill
from ..covariance.structure import Structure
from ..geometry.frame import project

_BANDS_PER_OCTAVE = 8
_LAGS_PER_OCTAVE = 24
_SLOWEST_PHASE = 0.02  # radians of the lowest frequency over the longest lag
_FASTEST_PHASE = 20  # radians of the highest frequency over the shortest lag
# A band gets waves in proportion to its power raised to this. Fine detail is weak, but is what
# shows between the samples.
_FLATTENING = 0.25
_SILL_WEIGHT = 10  # of the sill's relative misfit, where that at one lag has 1
# A slight ridge spreads the power over neighbouring bands, and keeps the solver well posed.
_RIDGE = 1e-4
# Irrational steps, in whole turns, that spread directions evenly over a circle and over a sphere.
EVEN_STEPS = {2: [0.6180339887498949], 3: [0.7548776662466927, 0.5698402909980532]}
# The number of waves for each anisotropy in the model.
WAVES = 2048
# Where each point needs its own sines, this many realizations share frequencies, and so the sines.
SHARING = 32
_POINTS_AT_A_TIME = 64
# Few enough for BLAS to keep to the tile's own thread.
_WAVES_A_PRODUCT = 64
_RADIANS_A_CYCLE = np.float32(2 * np.pi)


@dataclass(frozen=True)
class Spectrum:
    """The variance (bands,) that each band of frequencies carries, as its `powers`.

    Band i is the shell between the radii `edges` i and i + 1, in a space of `dimension` axes. The
    first band is the frequency 0 alone. `error` is the largest misfit of the spectrum's variogram,
    as a share of the model's.
    """

    edges: Array
    powers: Array
    dimension: int
    error: float

    def draw(self, count: int, generator: np.random.Generator) -> tuple[Array, Array]:
        """The frequency vectors (count, dimension) of random waves, and their variances (count,).

        The bands are drawn by stratified importance sampling: a wave's variance is its band's
        power over the number of waves that the band can expect.
        """
        importance = self.powers**_FLATTENING
        cumulative = np.cumsum(importance / importance.sum())
        one_in_each_stratum = (np.arange(count) + generator.random(count)) / count * cumulative[-1]
        band = np.searchsorted(cumulative, one_in_each_stratum)
        # Evenly over the shell's volume, which grows as the radius to the power of the dimension.
        inner, outer = self.edges[band] ** self.dimension, self.edges[band + 1] ** self.dimension
        radius = (inner + generator.random(count) * (outer - inner)) ** (1 / self.dimension)
        variance = self.powers[band] / importance[band] * importance.sum() / count
        return radius[:, None] * _directions(count, self.dimension, generator), variance


def fit_spectrum(
    gamma: Callable[[Array], Array],
    sill: float | None,
    dimension: int,
    shortest: float,
    longest: float,
) -> Spectrum:
    """The spectrum whose variogram follows `gamma` at lags from `shortest` to `longest`.

    The powers minimise the relative misfit, by non-negative least squares. They also sum to the
    `sill`, unless that is None.
    """
    lowest, highest = _SLOWEST_PHASE / longest, _FASTEST_PHASE / shortest
    band_count = int(_BANDS_PER_OCTAVE * np.log2(highest / lowest))
    edges = np.r_[0, 0, np.geomspace(lowest, highest, band_count)]
    lags = np.geomspace(shortest, longest, 2 * int(_LAGS_PER_OCTAVE * np.log2(longest / shortest)))
    model_gamma = gamma(lags)
    # Misfits are shares of γ, with a floor where γ is nearly 0.
    scale = np.maximum(model_gamma, 1e-6 * model_gamma.max() + 1e-12 * (sill or 0))
    by_band = _band_variograms(edges, lags, dimension) / scale[:, None]
    wanted = model_gamma / scale
    # Every other lag is fitted, and all of them are checked.
    equations, right_side = by_band[::2], wanted[::2]
    if sill is not None:
        equations = np.vstack([equations, np.full(len(edges) - 1, _SILL_WEIGHT / sill)])
        right_side = np.r_[right_side, _SILL_WEIGHT]
    powers = _non_negative_solution(equations, right_side)
    return Spectrum(edges, powers, dimension, float(np.abs(by_band @ powers - wanted).max()))


def _non_negative_solution(equations: Array, right_side: Array) -> Array:
    """The x ≥ 0 that best solves `equations` x = `right_side`, with a ridge on scaled columns."""
    norms = np.linalg.norm(equations, axis=0).clip(1e-300)
    unknowns = len(norms)
    with_ridge = np.vstack([equations / norms, _RIDGE * np.eye(unknowns)])
    padded_side = np.r_[right_side, np.zeros(unknowns)]
    return non_negative_least_squares(with_ridge, padded_side) / norms


def _band_variograms(edges: Array, lags: Array, dimension: int) -> Array:
    """γ (lags, bands) of a power of 1 that is spread evenly over each band's shell.

    A whole ball of frequencies with radius ω has γ(h) = 1 − Γ(ν + 1) Jᵥ(x) / (x / 2)ᵛ, where
    x = ωh, ν = dimension / 2 and J is the Bessel function. A shell is one ball less another.
    """
    radii = edges[2:]
    x, order = lags[:, None] * radii, dimension / 2
    closed_form = 1 - special.gamma(order + 1) * special.jv(order, x) / (x / 2) ** order
    # Where γ is tiny, the closed form loses its digits.
    series = x**2 / (2 * dimension + 4) * (1 - x**2 / (4 * dimension + 16))
    balls, volumes = np.where(x < 1e-2, series, closed_form), radii**dimension
    shells = np.diff(balls * volumes, prepend=0) / np.diff(volumes, prepend=0)
    # The frequency 0 is a constant, which adds to the sill alone.
    return np.column_stack([np.zeros(len(lags)), shells])


def _directions(count: int, dimension: int, generator: np.random.Generator) -> Array:
    """Unit vectors (count, dimension), evenly spread from a random start; past 3, at random."""
    if dimension == 1:
        return generator.choice([-1.0, 1.0], (count, 1))
    if dimension > 3:
        normal = generator.standard_normal((count, dimension))
        return normal / np.linalg.norm(normal, axis=1, keepdims=True)
    start = generator.random(dimension - 1)
    fractions = (np.arange(count)[:, None] * EVEN_STEPS[dimension] + start) % 1
    angle = 2 * np.pi * fractions[:, 0]
    circle = np.column_stack([np.cos(angle), np.sin(angle)])
    if dimension == 2:
        return circle
    # Equal steps in height cut a sphere into equal areas.
    height = 2 * fractions[:, 1:] - 1
    return np.hstack([circle * np.sqrt(1 - height**2), height])


@dataclass(frozen=True)
class Lattice:
    """Points at `origin` plus whole steps `down` and `across`, each (axes,), listed row by row."""

    origin: Array
    down: Array
    across: Array
    rows: int
    columns: int


@dataclass(frozen=True)
class _Factor:
    """A covariance with this `spectrum` in the coordinates that `stretch` makes isotropic."""

    spectrum: Spectrum
    stretch: Array


@dataclass(frozen=True)
class _WaveSet:
    """The waves of those `realizations` that share their `frequencies` (waves, axes).

    `amplitudes` (realizations, 2 × waves) are those of the cosines, then those of the sines.
    """

    realizations: slice
    frequencies: Array
    amplitudes: Array


class Waves:
    """Fields with the covariance of `kernel`, less its nugget, from lag `shortest` to `longest`.

    Each run of `sharing` realizations has the same frequencies. A model without a sill gives fields
    that are 0 at the origin of the frame. `error` is the largest relative misfit of the variogram.
    """

    def __init__(
        self,
        kernel: Kernel,
        shortest: float,
        longest: float,
        seed: int,
        sharing: int,
        waves: int = WAVES,
    ) -> None:
        self._kernel, self._seed, self._sharing, self._count = kernel, seed, sharing, waves
        self._shortest, self._longest = shortest, longest
        # The covariance is a sum of products of factors. Terms with the same single anisotropy
        # add up to one factor, and so share their waves.
        self._products: list[list[_Factor]] = []
        terms_by_anisotropy: dict[int, list[Term]] = {}
        for term in kernel.terms:
            parts = _split_by_anisotropy(term)
            if len(parts) == 1:
                for anisotropy, part in parts.items():
                    terms_by_anisotropy.setdefault(anisotropy, []).append(part)
            else:
                factors = [self._factor([part], anisotropy) for anisotropy, part in parts.items()]
                self._products.append(factors)
        for anisotropy, terms in terms_by_anisotropy.items():
            self._products.append([self._factor(terms, anisotropy)])
        misfits = [factor.spectrum.error for product in self._products for factor in product]
        self.error = max(misfits, default=0.0)

    def at(self, points: Array, count: int, feedback: Feedback) -> Array:
        """The first `count` fields (count, m) at `points` (m, axes) in the kernel's frame."""
        fields = np.zeros((count, len(points)), np.float32)
        for waves in self._wave_sets(count):
            for rows in chunks(len(points), _POINTS_AT_A_TIME):
                advance(feedback)
                phases = blas.dgemm(1.0, waves.frequencies, points[rows].T).T
                phases -= np.rint(phases)
                basis = _cosines_and_sines(phases.astype(np.float32))
                sums = blas.sgemm(1.0, waves.amplitudes.T, basis.T, trans_a=1)
                fields[waves.realizations, rows] = sums
            self._pin_to_origin(fields, waves)
        return fields

    def on(self, lattice: Lattice, count: int, feedback: Feedback) -> Array:
        """The same fields as `at` gives on a lattice, but far faster.

        Counted from the lattice's centre, a wave's phase is its row's r plus its column's c. With
        its amplitudes a and b turned to that centre, a cos(r + c) + b sin(r + c) is

            a cos r cos c + b sin r cos c + b cos r sin c − a sin r sin c

        The sum of each term over the waves is a matrix product. As it is even or odd in r and in c,
        a quarter of the lattice gives all of it.
        """
        fields = np.zeros((count, lattice.rows * lattice.columns), np.float32)
        middle = (np.array([lattice.rows, lattice.columns]) - 1) / 2
        sides = np.array([lattice.down, lattice.across])
        steps = np.vstack([lattice.origin + middle @ sides, sides])
        down, across = (np.arange(each % 1, each + 0.5, dtype=np.float32) for each in middle)
        for waves in self._wave_sets(count):
            phases = project(waves.frequencies, steps)
            # Two cycles and not one, as half steps are taken.
            phases -= 2 * np.rint(phases / 2)
            at_centre, per_row, per_column = phases.T.astype(np.float32, order="C")
            turn_cos, turn_sin = _cosines_and_sines(at_centre[None]).reshape(2, -1)
            by_row = _in_groups(down, per_row).copy()
            by_column = _in_groups(across, per_column).swapaxes(2, 3).copy()
            for index, amplitudes in enumerate(waves.amplitudes, waves.realizations.start):
                advance(feedback, index / count)
                a, b = amplitudes.reshape(2, -1)
                a, b = a * turn_cos + b * turn_sin, b * turn_cos - a * turn_sin
                turned = np.reshape([[a, b], [b, -a]], (2, 2, -1, 1, _WAVES_A_PRODUCT))
                # Term by term, so that the products stay in the processor's cache.
                halves = (
                    _mirrored(
                        *(((rows * each) @ columns).sum(0) for rows, each in zip(by_row, own)),
                        count=lattice.rows,
                    ).T
                    for columns, own in zip(by_column, turned)
                )
                fields[index] = _mirrored(*halves, count=lattice.columns).T.ravel()
            self._pin_to_origin(fields, waves)
        return fields

    def _pin_to_origin(self, fields: Array, waves: _WaveSet) -> None:
        """Without a sill only differences have a meaning, so the value at the origin comes off."""
        if not self._kernel.bounded:
            of_cosines = waves.amplitudes[:, : len(waves.frequencies)]
            fields[waves.realizations] -= of_cosines.sum(axis=1, keepdims=True)

    def _wave_sets(self, count: int) -> Iterator[_WaveSet]:
        """The waves of `count` realizations, drawn afresh but alike on every call."""
        if not self._products:
            return
        for realizations in chunks(count, self._sharing):
            generator = np.random.default_rng([self._seed, 0, realizations.start])
            frequencies, variances = zip(
                *(self._draw(product, generator) for product in self._products)
            )
            deviations = np.tile(np.sqrt(np.concatenate(variances)), 2).astype(np.float32)
            shape = realizations.stop - realizations.start, len(deviations)
            amplitudes = generator.standard_normal(shape, np.float32) * deviations
            yield _WaveSet(realizations, np.concatenate(frequencies), amplitudes)

    def _draw(self, product: list[_Factor], generator: np.random.Generator) -> tuple[Array, Array]:
        """The frequencies (waves, axes) and variances (waves,) of a product of covariances.

        Each of its waves adds the frequencies of one wave from each factor, paired at random.
        """
        count = self._count
        frequencies, variances = np.zeros((count, self._kernel.axes)), np.full(count, 1 / count)
        for factor in product:
            pairing = generator.permutation(count)
            in_radians, factor_variances = factor.spectrum.draw(count, generator)
            frequencies += project(in_radians[pairing], factor.stretch.T) / (2 * np.pi)
            variances *= factor_variances[pairing] * count
        return frequencies, variances

    def _factor(self, terms: list[Term], anisotropy: int) -> _Factor:
        """The sum of `terms`, which all have the kernel's stretch of that index."""
        stretch = self._kernel.stretches[anisotropy]
        sill = sum(term_sill(term) for term in terms if term[0].kind.bounded)

        def gamma(lags: Array) -> Array:
            covariances = (
                np.prod([structure.covariance(lags) for structure in term], axis=0)
                for term in terms
            )
            return sill - sum(covariances)

        is_bounded = all(term[0].kind.bounded for term in terms)
        longest = self._longest * float(np.linalg.norm(stretch, 2))
        spectrum = fit_spectrum(
            gamma, sill if is_bounded else None, len(stretch), self._shortest, longest
        )
        return _Factor(spectrum, stretch)


def _split_by_anisotropy(term: list[tuple[Structure, int]]) -> dict[int, Term]:
    """A kernel's term as a product of shorter terms, by the index of their anisotropy."""
    parts: dict[int, Term] = {}
    for structure, anisotropy in term:
        parts[anisotropy] = (*parts.get(anisotropy, ()), structure)
    return parts


def _in_groups(steps: Array, phases: Array) -> Array:
    """The cosines and the sines (2, groups, steps, waves) after `steps` of each wave's phase."""
    table = _cosines_and_sines(steps[:, None] * phases)
    return table.reshape(len(steps), 2, -1, _WAVES_A_PRODUCT).transpose(1, 2, 0, 3)


def _mirrored(even: Array, odd: Array, *, count: int) -> Array:
    """The `count` rows of the sum of an `even` and an `odd` part, from those past the middle."""
    return np.concatenate([(even - odd)[::-1][: count // 2], even + odd])


def _cosines_and_sines(phases: Array) -> Array:
    """The cosines, then the sines (m, 2 × waves), of `phases` (m, waves), which are overwritten.

    In single precision they are several times as fast.
    """
    phases *= _RADIANS_A_CYCLE
    result = np.empty((len(phases), 2, phases.shape[1]), np.float32)
    np.cos(phases, out=result[:, 0])
    np.sin(phases, out=result[:, 1])
    return result.reshape(len(phases), -1)
