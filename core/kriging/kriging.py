"""`Kriging`: the fitted object behind every map, test and realization.

It has weighted members, each a linear model with its own engine, and perhaps a calibration of
their variances. A given model makes one member, and the automatic run up to three.
"""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Protocol

import numpy as np

from ..base.arrays import Array, Rows, as_columns, chunks
from ..base.feedback import Feedback, Stage, advance
from ..base.messages import VariokrigeError
from ..base.threads import ordered_map, remote_map
from ..covariance.model import VariogramModel
from ..data.outliers import stray_samples, without_strays
from ..data.samples import Samples
from ..geometry.frame import Frame
from ..geometry.support import Places
from ..links.cycle import components, leading_axis
from ..links.transforms import Transform
from ..mean.design import Coefficient, Trend
from .averaging import Average
from .cut_off import cut_off
from .directions import Circle
from .doubt import Doubt
from .engine import KrigingEngine, KrigingOptions, prepare_kriging
from .ensemble import Ensemble
from .prediction import Prediction
from .search import Search
from .system import Solution

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    # The coordinates and drift of some targets, and for areas their weights as well.
    Tile = tuple[ArrayLike, ArrayLike | None] | tuple[ArrayLike, ArrayLike | None, ArrayLike | None]

# Makes the engine for samples in the data's units. Cokriging has its own.
PrepareEngine = Callable[[Samples, VariogramModel, KrigingOptions, Feedback], KrigingEngine]
# The point variance within a block is kriged at one node in 16, and at 4 or more.
_NODES_A_PROBE = 16
_FEWEST_PROBES = 4
_PROBES_AT_A_TIME = 16_384
_GOLDEN_SHARE = (math.sqrt(5) - 1) / 2


class VarianceFactor(Protocol):
    """What a `Kriging` needs of a `Calibration`, which says what each of these is."""

    @property
    def freedom(self) -> float: ...
    @property
    def rows(self) -> Rows: ...
    @property
    def without_own_error(self) -> Array: ...
    @property
    def tested_factors(self) -> Array: ...
    @property
    def is_local(self) -> bool: ...
    def factor(self, points: Array, estimate: Array, variance: Array) -> Array: ...


class Kriging:
    """Simple kriging with a `mean`; else ordinary, universal or external-drift kriging.

    `trend` is "constant", "linear" or "quadratic", and the drift is the samples' own. With
    `filter_nugget` the nugget is measurement error, so the map no longer passes through the
    samples. With a `transform`, the model and `mean` are on its scale, while samples and results
    are in the data's units. `model` may gain a small nugget if the equations need one.
    See "Kriging" in docs/methods.md.
    """

    def __init__(
        self,
        samples: Samples,
        model: VariogramModel,
        *,
        trend: Trend = "constant",
        mean: float | None = None,
        transform: Transform | None = None,
        search: Search | None = None,
        filter_nugget: bool = False,
        feedback: Feedback | None = None,
    ) -> None:
        options = KrigingOptions(
            trend, mean, transform or Transform(), search or Search(), filter_nugget
        )
        self._prepare(samples, Ensemble.of(model, trend), options, feedback or Feedback())

    @staticmethod
    def of(
        samples: Samples,
        ensemble: Ensemble,
        options: KrigingOptions,
        feedback: Feedback,
        prepare_engine: PrepareEngine = prepare_kriging,
    ) -> Kriging:
        """The uncalibrated kriging by an `ensemble`, whose trends override the `options`."""
        kriging = Kriging.__new__(Kriging)
        kriging._prepare(samples, ensemble, options, feedback, prepare_engine)  # noqa: SLF001
        return kriging

    def _prepare(
        self,
        samples: Samples,
        ensemble: Ensemble,
        options: KrigingOptions,
        feedback: Feedback,
        prepare_engine: PrepareEngine = prepare_kriging,
    ) -> None:
        if not ensemble.is_defined_at(samples.values).all():
            feedback.warning(
                "Stray samples have values too low for the automatic transform, so they are "
                "kriged as if they had the lowest of the other values. Filter them out."
            )
        self.link: Average | Circle = Average([m.weight for m in ensemble.members], ensemble.floor)
        variables = [samples]
        if options.cycle:
            # The variance is the first engine's, so that is where a drift has most to explain.
            self.link = Circle(
                options.cycle, leading_axis(without_strays(samples), options.cycle)[0]
            )
            variables = components(samples, options.cycle, self.link.axis)
        self.engines: list[KrigingEngine] = []
        members, count = [], len(ensemble.members) * len(variables)
        for member in ensemble.members:
            own, model = member.options_for(samples, options), member.model
            for index, variable in enumerate(variables):
                done = len(self.engines)
                stage = Stage(feedback, done / count, (done + 1) / count, quiet=index > 0)
                self.engines.append(prepare_engine(variable, model, own, stage))
                # With any nugget that the equations needed.
                model = self.engines[-1].model
            members.append(replace(member, model=model))
        self.samples, self.ensemble = samples, replace(ensemble, members=tuple(members))
        self.model, self.search = self.engine.model, self.engine.options.search
        self.options, self.prepare_engine = replace(options, search=self.search), prepare_engine
        # One for each of the link's weights, or none.
        self.calibrations: Sequence[VarianceFactor] = ()
        # The part of the calibrated error that nearby places share.
        self.doubt: Doubt | None = None
        # Each engine's estimates in the calibration's tests, once those have been made.
        self.withheld: Sequence[Solution] = ()
        # Brings predictions into line with further knowledge. It needs their variance.
        self.constraint: Callable[[Places, Prediction, Feedback], Prediction] | None = None
        if options.bounds.by_place:
            self.constraint = self._cut_off
        # The automatic run's choice for other samples, if that is how the ensemble was found.
        self.choose_again: Callable[[Samples, Feedback], Ensemble] | None = None

    def unconstrained(self) -> Kriging:
        """The same kriging without its `constraint`."""
        free = copy.copy(self)
        free.constraint = None
        return free

    def _cut_off(self, places: Places, free: Prediction, feedback: Feedback) -> Prediction:
        at_nodes = partial(self.unconstrained().predict_at_once, feedback=feedback)
        return cut_off(free, places, self.options.bounds, at_nodes)

    @property
    def engine(self) -> KrigingEngine:
        """The heaviest member's, for what is defined only under one linear model."""
        return self.engines[0]

    @property
    def uses_threads(self) -> bool:
        """Whether tiles gain from threads."""
        return self.engine.uses_threads

    @property
    def coefficients(self) -> tuple[Coefficient, ...]:
        """The generalised least-squares mean, trend and drift coefficients over all samples.

        That of a curved drift is its average slope. Members with transforms of their own cannot be
        averaged, so then they are the heaviest one's.
        """
        if self.ensemble.has_transforms or not self.ensemble.has_curves:
            return self.engine.coefficients
        return tuple(
            replace(
                terms[0],
                value=float(np.dot(self.link.weights, [term.value for term in terms])),
                standard_error=float(np.dot(self.link.weights, [t.standard_error for t in terms])),
            )
            for terms in zip(*(engine.coefficients for engine in self.engines))
        )

    def predict(
        self,
        coordinates: ArrayLike,
        drift: ArrayLike | None = None,
        *,
        weights: ArrayLike | None = None,
        variance: bool = True,
        feedback: Feedback | None = None,
    ) -> Prediction:
        """Estimates at `coordinates` (m, d), where the drift variables are `drift` (m, q).

        With `coordinates` (m, p, d) and `drift` (m, p, q), each target is a block: the mean over
        its p nodes. With `weights` (m, p) it is an area, which uses the neighbours of every node.
        Turning `variance` off makes kriging from all samples much faster.
        """
        places = checked_places(self.samples, coordinates, drift, weights)
        return self.predict_places(places, feedback or Feedback(), variance)

    def predict_tiles(
        self,
        tiles: Iterable[Tile],
        *,
        variance: bool = True,
        executor: Executor | None = None,
        tiles_ahead: int = 16,
        feedback: Feedback | None = None,
    ) -> Iterator[Prediction]:
        """A prediction for each (coordinates, drift) in turn, with only a few tiles in memory.

        They run on threads, or on `executor` with `tiles_ahead` of them submitted at a time.
        """
        feedback = feedback or Feedback()
        if executor is not None:
            work = partial(self._predict_tile, variance, Feedback())
            return remote_map(work, _until_cancelled(tiles, feedback), executor, tiles_ahead)
        threads = feedback.threads if self.uses_threads else 1
        return ordered_map(partial(self._predict_tile, variance, feedback), tiles, threads)

    def _predict_tile(self, variance: bool, feedback: Feedback, tile: Tile) -> Prediction:
        return self.predict_at_once(checked_places(self.samples, *tile), feedback, variance)

    def predict_places(
        self, places: Places, feedback: Feedback, with_variance: bool = True
    ) -> Prediction:
        """As `predict`, for any number of targets: on threads, and with progress."""
        count, with_variance = len(self.engines), with_variance or bool(self.constraint)
        predictions = [
            engine.predict(places, Stage(feedback, k / count, (k + 1) / count), with_variance)
            for k, engine in enumerate(self.engines)
        ]
        return self.combined(places, predictions, feedback, with_variance)

    def predict_at_once(
        self, places: Places, feedback: Feedback, with_variance: bool = True
    ) -> Prediction:
        """As `predict`, for one tile of targets, in the calling thread."""
        with_variance = with_variance or bool(self.constraint)
        predictions = [
            each.predict_at_once(places, feedback, with_variance) for each in self.engines
        ]
        return self.combined(places, predictions, feedback, with_variance)

    def combined_at_samples(
        self, tested: Samples, predictions: Sequence[Prediction], rows: Rows | None = None
    ) -> Prediction:
        """The engines' `predictions` of measurements at `tested` samples, as one.

        If those are its own samples at `rows` (m,), none has a say in its own calibration.
        """
        if not self.calibrations:
            return self.link.combine(predictions, None, ())
        factors = self._factors(Places(tested.coordinates, tested.drift), predictions, None)
        calibrated_rows = np.flatnonzero(~stray_samples(self.samples))
        for factor, calibration in zip(factors, self.calibrations if rows is not None else ()):
            correction = np.ones(len(self.samples))
            correction[calibrated_rows[calibration.rows]] = calibration.without_own_error
            factor *= correction[rows]
        return self.link.combine(predictions, factors, [each.freedom for each in self.calibrations])

    def combined(
        self,
        places: Places,
        predictions: Sequence[Prediction],
        feedback: Feedback,
        with_variance: bool = True,
    ) -> Prediction:
        """The engines' `predictions` at `places` as one, calibrated and constrained."""
        is_calibrated = self.calibrations and with_variance
        factors = self._factors(places, predictions, feedback) if is_calibrated else None
        free = self.link.combine(predictions, factors, [each.freedom for each in self.calibrations])
        return self.constraint(places, free, Stage(feedback, 1, 1)) if self.constraint else free

    def _factors(
        self, places: Places, predictions: Sequence[Prediction], feedback: Feedback | None
    ) -> Array:
        """The calibrations' factors (k, m). That of a block is the mean over its nodes.

        Without `feedback`, the `predictions` are of measurements, so no nugget was filtered.
        """
        nodes = places.nodes_each
        coordinates = places.coordinates.reshape(len(places) * nodes, places.coordinates.shape[-1])
        points = self.calibrated_frame.embed(np.nan_to_num(coordinates))
        shares = np.ones((len(places), nodes)) if places.weights is None else places.weights
        shares = shares / shares.sum(axis=1, keepdims=True).clip(1e-300)
        solutions = self.link.calibrated_by([p.on_model_scale.solution for p in predictions])
        factors = []
        for calibration, engine, scores in zip(self.calibrations, self.engines, solutions):
            # The tests' variances were those of measurements at points, which have the nugget.
            variance = scores.variance.repeat(nodes)
            widening: Array | float = 1.0
            if feedback and nodes > 1 and self.doubt:
                variance = _variance_at_nodes(engine, places, feedback).ravel()
                widening = self.doubt.widening(points, shares, variance, scores.variance)
            if feedback and engine.options.filter_nugget:
                variance = variance + engine.nugget
            at_nodes = calibration.factor(points, scores.estimate.repeat(nodes), variance)
            factors.append((at_nodes.reshape(shares.shape) * shares).sum(axis=1) * widening)
        return np.array(factors)

    @cached_property
    def calibrated_frame(self) -> Frame:
        """The frame of the calibrations' places: that of the samples without any strays."""
        return without_strays(self.samples).layout.frame


def checked_places(
    samples: Samples,
    coordinates: ArrayLike,
    drift: ArrayLike | None,
    weights: ArrayLike | None = None,
) -> Places:
    """What a caller passed in, as targets with the axes and drift variables of `samples`."""
    points = as_columns(coordinates, "target coordinates", stacked=True)
    # (m,) for points, and (m, p) for blocks.
    shape = points.shape[:-1]
    if drift is None:
        drift_values = np.empty((*shape, 0))
    else:
        drift_values = as_columns(drift, "drift values", stacked=True)
    axes, drifts = samples.coordinates.shape[1], samples.drift.shape[1]
    if points.shape[-1] != axes or drift_values.shape != (*shape, drifts):
        raise VariokrigeError(
            "Like the samples, each target needs {axes} {axes:coordinate|coordinates} and "
            "{drifts} drift {drifts:value|values}. Give one row of each for every target.",
            axes=axes,
            drifts=drifts,
        )
    if weights is None:
        return Places(points, drift_values)
    shares = as_columns(weights, "weights")
    if shares.shape != shape or not (shares >= 0).all():
        raise VariokrigeError("Give a weight of 0 or more for each node of each block.")
    return Places(points, drift_values, shares)


def _variance_at_nodes(engine: KrigingEngine, places: Places, feedback: Feedback) -> Array:
    """Roughly, the point kriging variance (m, p) of the scores at the nodes of m blocks.

    A block's nodes are cut into a few runs of equal weight, and one node is kriged for each run.
    """
    count = max(_FEWEST_PROBES, places.nodes_each // _NODES_A_PROBE)
    is_known = np.isfinite(np.concatenate([places.coordinates, places.drift], axis=2)).all(axis=2)
    reached = np.cumsum(is_known * (1.0 if places.weights is None else places.weights), axis=1)
    reached *= count / reached[:, -1:].clip(1e-300)
    # At another place in each run, or the probes of a square would all lie in one column.
    marks = np.arange(count) + (0.5 + _GOLDEN_SHARE * np.arange(count)) % 1
    nodes = np.column_stack([(reached > mark).argmax(axis=1) for mark in marks])
    picked = np.arange(len(places)).repeat(count), nodes.ravel()
    probes = Places(places.coordinates[picked], places.drift[picked])
    variance = np.empty(len(probes))
    for span in chunks(len(probes), _PROBES_AT_A_TIME):
        prediction = engine.predict_at_once(probes.take(span), feedback)
        variance[span] = prediction.on_model_scale.solution.variance
    runs = (np.ceil(reached) - 1).clip(0, count - 1).astype(np.intp)
    return np.take_along_axis(variance.reshape(len(places), count), runs, axis=1)


def _until_cancelled(tiles: Iterable[Tile], feedback: Feedback) -> Iterator[Tile]:
    for tile in tiles:
        advance(feedback)
        yield tile
