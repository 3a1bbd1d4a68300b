"""Factorial kriging: an estimate split into the mean and a component for each structure.

The few samples of a moving neighbourhood cannot tell a long structure from the mean. So there the
global mean is taken off first. Then each structure, from the longest range down, is kriged from
what is left, by simple kriging under itself and the shorter ones, and is taken off too. With all
samples at every step, that equals factorial kriging. See "Factorial kriging" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, Flags, Rows, chunks
from ..base.feedback import Feedback, advance, silent
from ..base.messages import Message
from ..base.threads import ordered_map
from ..covariance.kernel import Kernel
from ..covariance.model import Term, VariogramModel, is_nugget, term_sill
from ..data.samples import Samples
from ..geometry.frame import wrapped_from
from ..geometry.support import Places
from ..kriging.engine import KrigingEngine, KrigingOptions, prepare_kriging, require_sill
from ..kriging.search import Search
from ..kriging.solvers.all_samples import AllSamples
from ..kriging.solvers.nearest import Nearest
from ..kriging.tiles import Band, Bands, TargetTile

# Up to this number of data a long structure is kriged from all, and past that from the nearest.
ALL_DATA = 3000
NEAREST_DATA = 64
# The side of the cells in which samples are pooled is the lesser of two shares.
_CELL_PER_DISTANCE = 0.3  # of the distance over which two structures are told apart
_CELL_PER_RANGE = 0.7  # of the shorter one's range
_SAMPLES_AT_A_TIME = 16_384


class FactorialKriging:
    """Kriges each term of the model with only its covariance on the right-hand side.

    The components are on the scale of the model, where they add up to the kriging estimate. That
    of the nugget is 0 except at the samples. A moving neighbourhood cannot tell a long structure
    from the mean, so `ScaleByScale` then kriges the components. See "Factorial kriging" in
    docs/methods.md.
    """

    def __init__(self, kriging: KrigingEngine, feedback: Feedback) -> None:
        require_sill(kriging, Message("a component"))
        self._kriging = kriging
        self.uses_threads = kriging.solver.uses_threads
        solver = kriging.solver
        self._splitter = (
            solver if isinstance(solver, AllSamples) else ScaleByScale(kriging, feedback)
        )

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.COMPONENTS` (1 + terms, m): the mean, then each term of the model."""
        kriging, terms = self._kriging, self._kriging.model.terms
        solver, system = kriging.solver, kriging.system
        usable, targets, _ = kriging.usable_targets(tile.places)
        beside_samples = replace(targets, collocated=np.full(len(targets), -1))
        continuous: Array
        if isinstance(self._splitter, AllSamples):
            continuous = self._splitter.components(beside_samples, system.kernel.parts(), feedback)
            without_nugget = self._splitter.mean(beside_samples) + continuous.sum(axis=0)
        else:
            without_nugget = solver.solve(beside_samples, False, feedback).estimate + system.level
            continuous = self._splitter.components(tile.places, usable, without_nugget, feedback)
        components = np.zeros((len(terms), len(targets)))
        components[[not is_nugget(term) and term_sill(term) > 0 for term in terms]] = continuous
        components[:, np.isnan(without_nugget)] = np.nan
        mean = without_nugget - components.sum(axis=0)
        at_samples = np.flatnonzero(targets.collocated >= 0)
        if len(at_samples) and kriging.model.nugget:
            whole = solver.solve(targets.take(at_samples), False, feedback).estimate + system.level
            shares = [is_nugget(term) * term_sill(term) / kriging.model.nugget for term in terms]
            components[:, at_samples] += np.outer(shares, whole - without_nugget[at_samples])
        result = np.full((1 + len(terms), len(usable)), np.nan)
        result[:, usable] = np.vstack([mean, components])
        return {Band.COMPONENTS: result}


class ScaleByScale:
    """Kriges the continuous terms of the model of `kriging`, each from as far as it needs."""

    def __init__(self, kriging: KrigingEngine, feedback: Feedback) -> None:
        terms, self._known_mean = kriging.model.continuous_terms, kriging.options.mean
        self._longest_first = sorted(range(len(terms)), key=lambda index: -_range(terms[index]))
        terms = [terms[index] for index in self._longest_first]
        # The simple kriging of each structure, under a model that begins with it.
        self._scales: list[KrigingEngine] = []
        residuals = _less_global_mean(kriging)
        for position in range(len(terms)):
            advance(feedback, position / len(terms))
            model = VariogramModel(tuple(terms[position:]))
            if position == len(terms) - 1:
                # The estimate's own search already decides which cells get a value.
                search = replace(kriging.options.search, radius=None, min_points=1)
                self._scales.append(_simple_kriging(residuals, model, search, feedback))
            else:
                self._scales.append(_long_scale(residuals, model, feedback))
                component = _at_samples(self._scales[-1], residuals, feedback)
                residuals = replace(residuals, values=residuals.values - component)

    def components(
        self, places: Places, usable: Flags, estimate: Array, feedback: Feedback
    ) -> Array:
        """The components (terms, k) at the k `usable` of `places`, in the model's order.

        They and the global mean miss the moving neighbourhood's `estimate` (k,) a little. That is
        left to the mean, unless the mean is known; then the longest structure takes it.
        """
        without_drift = replace(places, drift=places.drift[..., :0])
        components = np.empty((len(self._scales), len(estimate)))
        for index, scale in zip(self._longest_first, self._scales):
            components[index] = _component(scale, without_drift, feedback)[usable]
        if self._known_mean is not None and self._scales:
            missed = estimate - self._known_mean - components.sum(axis=0)
            components[self._longest_first[0]] += missed
        return components


def _component(kriging: KrigingEngine, places: Places, feedback: Feedback) -> Array:
    """That (m,) of the model's first structure, at `places` without drift; NaN where masked."""
    usable, targets, _ = kriging.usable_targets(places)
    solver, result = kriging.solver, np.full(len(places), np.nan)
    if isinstance(solver, (AllSamples, Nearest)):
        kernels = kriging.system.kernel.parts()[:1]
        result[usable] = solver.components(targets, kernels, feedback)[0]
    else:
        # Patches serve only the last structure, which is then all that the model has.
        result[usable] = solver.solve(targets, False, feedback).estimate
    return result


def _at_samples(kriging: KrigingEngine, samples: Samples, feedback: Feedback) -> Array:
    """The `_component` (n,) at the samples' places."""
    # By place, so that neighbouring targets share their data.
    order, result = samples.layout.order, np.empty(len(samples))
    parts = [order[span] for span in chunks(len(samples), _SAMPLES_AT_A_TIME)]

    def at_rows(rows: Rows) -> Array:
        return _component(kriging, Places(samples.coordinates[rows], samples.drift[rows]), feedback)

    threads = feedback.threads if kriging.solver.uses_threads else 1
    for rows, values in zip(parts, ordered_map(at_rows, parts, threads)):
        result[rows] = values
    return result


def _less_global_mean(kriging: KrigingEngine) -> Samples:
    """The residuals on the model's scale, without drift, and with the nugget as their error."""
    system, samples = kriging.system, kriging.system.samples
    if kriging.options.mean is None:
        mean = np.einsum("ij,j->i", system.columns, kriging.solver.coefficients()[0])
    else:
        mean = kriging.options.mean
    return replace(
        samples,
        values=samples.values - mean,
        drift=samples.drift[:, :0],
        drift_names=(),
        error_variance=system.noise,
    )


def _long_scale(residuals: Samples, model: VariogramModel, feedback: Feedback) -> KrigingEngine:
    """The first of two or more structures, which must be kriged from far beyond the second."""
    data = residuals
    if len(residuals) > ALL_DATA:
        data = _pooled(residuals, model)
    search = Search("all") if len(data) <= ALL_DATA else Search("seamless", NEAREST_DATA)
    if len(data) < len(residuals):
        feedback.note(
            "For the component {structure}, near samples are averaged in {count} groups.",
            structure=" * ".join(map(str, model.continuous_terms[0])),
            count=len(data),
        )
    return _simple_kriging(data, model, search, feedback)


def _simple_kriging(
    data: Samples, model: VariogramModel, search: Search, feedback: Feedback
) -> KrigingEngine:
    options = KrigingOptions(mean=0.0, search=search, filter_nugget=True)
    return prepare_kriging(data, model, options, silent(feedback))


def _pooled(samples: Samples, model: VariogramModel) -> Samples:
    """The samples' weighted means in cells too small to matter to the model's first structure.

    With sills c and ranges a, the spectra of a long and a short structure cross near the distance
    (a_long · a_short² · c_short / c_long)^⅓. The kriging weights that part them reach that far.
    """
    long, short, *_ = model.continuous_terms
    distance = (_range(long) * _range(short) ** 2 * term_sill(short) / term_sill(long)) ** (1 / 3)
    side = min(_CELL_PER_DISTANCE * distance, _CELL_PER_RANGE * _range(short), _range(long) / 4)
    # A group lies within one cell under every anisotropy of the model.
    stretched = np.hstack(Kernel(model, samples).stretched(samples.layout.points))
    cells = np.floor(stretched / side)
    _, first, group = np.unique(cells, axis=0, return_index=True, return_inverse=True)
    group = group.ravel()
    # Even exact samples differ within a cell, so none may take all the weight.
    weights = 1 / (samples.error_variance + term_sill(short) / 4)
    weights /= np.bincount(group, weights)[group]
    offsets = samples.coordinates - samples.coordinates[first][group]
    if samples.geographic:
        offsets[:, 0] = (offsets[:, 0] + 180) % 360 - 180
    centres = samples.coordinates[first]
    centres += np.column_stack([np.bincount(group, weights * offset) for offset in offsets.T])
    if samples.geographic:
        centres = wrapped_from(centres, -180)
    return replace(
        samples,
        coordinates=centres,
        values=np.bincount(group, weights * samples.values).astype(float),
        drift=samples.drift[first],
        error_variance=np.bincount(group, weights**2 * samples.error_variance).astype(float),
    )


def _range(term: Term) -> float:
    return VariogramModel((term,)).range or 0.0
