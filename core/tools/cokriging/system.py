"""Cokriging: the variables are stacked as one set of samples, with one system and one likelihood.

A test on withheld samples tells whether the secondary variables help. See "Cokriging" in
docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array, Flags, Rows
from ...base.feedback import Feedback, silent
from ...base.lazy_scipy import linalg
from ...base.messages import Message, Quantity, VariokrigeError, rounded
from ...covariance.coregionalization import CoKernel, Coregionalization
from ...covariance.kernel import Kernel
from ...covariance.model import Term, VariogramModel
from ...data.drift_terms import DriftTerm
from ...data.samples import Samples
from ...kriging.engine import (
    KrigingEngine,
    KrigingOptions,
    kind_of_kriging,
    make_solver,
    prepare_kriging,
)
from ...kriging.kriging import Kriging, PrepareEngine
from ...kriging.likelihood import Evaluation, Likelihood, pairs_in
from ...kriging.prediction import Prediction, selected
from ...kriging.search import describe_search, resolve_search
from ...kriging.stability import stabilised
from ...kriging.system import System, Targets
from ...mean.design import Design, Trend
from ...mean.shrinkage import prior_of
from ...validation.cross import Validation, predict_rounds, scored
from ...validation.scores import margin_of_chance
from ...validation.splitters import Round, enough_folds
from ...validation.withheld import predict_withheld

MAX_SECONDARIES = 5

FEWEST_TO_VALIDATE = 10


@dataclass(frozen=True)
class Stack:
    """The samples of the primary variable, followed by those of each secondary one.

    `variable` (n,) says whose each sample is, with 0 for the primary. The primary keeps its drift.
    Further drift columns, which are 0 at the other variables' samples, give each secondary its own
    mean and trend. Being 0 at every target too, they make a secondary's weights sum to 0.
    """

    samples: Samples
    variable: Rows
    design: Design


def stacked(
    variables: Sequence[Samples], factors: Array, trend: Trend, mean: float | None = None
) -> Stack:
    """The `variables`, primary first, as one set of samples on the primary's scale.

    Each secondary is centred, multiplied by its entry in `factors` (the primary's is 1), and
    shifted to the primary's average or known `mean`. With that `mean`, no mean is estimated.
    """
    primary, secondaries = variables[0], variables[1:]
    if primary.creases:
        raise VariokrigeError("Cokriging takes no breaklines. Leave them out, or use Kriging.")
    no_messages = silent(Feedback())
    variable = np.repeat(np.arange(len(variables)), [len(samples) for samples in variables])
    level = primary.values.mean() if mean is None else mean
    values, drifts = [primary.values], [primary.drift]
    for secondary, factor in zip(secondaries, factors[1:]):
        values.append((secondary.values - secondary.values.mean()) * factor + level)
        if mean is None:
            design = Design(secondary, trend, no_messages)
            drifts.append(design.columns(secondary.layout.points, secondary.drift))
    if mean is not None:
        drifts += [secondary.drift[:, :0] for secondary in secondaries]
    drift = linalg.block_diag(*drifts)
    added_columns = drift.shape[1] - len(primary.drift_names)
    stack = replace(
        primary,
        coordinates=np.vstack([samples.coordinates for samples in variables]),
        values=np.concatenate(values),
        drift=drift,
        drift_terms=primary.drift_terms + (DriftTerm("secondary"),) * added_columns,
        drift_names=(),
        draws=None,
        counts=None,
        error_variance=np.concatenate(
            [samples.error_variance * factor**2 for samples, factor in zip(variables, factors)]
        ),
    )
    prior = prior_of(primary) if any(term.is_shrunk for term in primary.drift_terms) else None
    return Stack(stack, variable, Design(stack, trend, no_messages, mean, prior))


class JointLikelihood:
    """The likelihood of the v variables in `stack`, as a function of the sills of `terms`.

    The covariance of variables a and b at the lag h is Σₛ Bₛ[a, b] ρₛ(h). Each term ρₛ has a sill
    of 1, the first being the nugget, and Bₛ (v, v) is its matrix of sills.
    """

    def __init__(self, stack: Stack, terms: Sequence[Term]) -> None:
        layout = stack.samples.layout
        self._likelihood = Likelihood(stack.samples, stack.design, exact=700, groups=150)
        self._variable_count = int(stack.variable.max()) + 1
        first, second = pairs_in(self._likelihood.groups)
        # For each pair of samples, the position of their variables' sill in a flattened Bₛ.
        self._sill_index = stack.variable[first] * self._variable_count + stack.variable[second]
        self._errors = np.where(first == second, stack.samples.error_variance[first], 0.0)
        separation = np.abs(layout.points[first] - layout.points[second]).max(axis=1)
        # ρₛ for each pair. Samples at one place share the nugget, whatever their variables.
        self._correlations: list[Array] = [(separation <= layout.tolerance).astype(float)]
        for term in terms[1:]:
            with_errors = self._likelihood.covariances(VariogramModel((term,)))
            self._correlations.append(with_errors - self._errors)

    def evaluate(self, sills: Array) -> Evaluation:
        """The deviance and the mean's coefficients under `sills` (terms, v, v)."""
        covariances = self._errors
        for correlations, matrix in zip(self._correlations, sills):
            covariances = covariances + correlations * matrix.take(self._sill_index)
        return self._likelihood.evaluate(covariances)

    def sill_gradient(self, sensitivity: Array) -> Array:
        """The deviance's derivative (terms, v, v) by each sill, from its `sensitivity`."""
        count = self._variable_count
        sums = [
            np.bincount(self._sill_index, sensitivity * correlations, count**2)
            for correlations in self._correlations
        ]
        return np.array(sums, dtype=float).reshape(-1, count, count)


class CokrigingSystem(System):
    """The kriging system of a `stack` of variables. Every target is of the primary variable."""

    kernel: CoKernel

    def __init__(self, stack: Stack, model: Coregionalization, filter_nugget: bool) -> None:
        super().__init__(stack.samples, model.model(0, 0), stack.design, filter_nugget)
        layout = stack.samples.layout
        self._stack, self._joint_model = stack, model
        self.kernel = CoKernel(model, stack.samples)
        # This kernel reads each point's variable from a last array, which it fills as for targets.
        self.isotropic_points = self.kernel.stretched(layout.points)
        self.isotropic_points[-1][:, 0] = stack.variable
        self.variable = stack.variable
        nuggets = model.sills[0].diagonal()
        self.noise = nuggets[stack.variable] + stack.samples.error_variance
        self.rows_by_variable = [
            layout.order[stack.variable[layout.order] == index]
            for index in np.unique(stack.variable)
        ]

    def covariances_to(self, targets: Targets, kernel: Kernel, rows: Rows | None = None) -> Array:
        """As in `System`, but a point shares the cross nugget of a collocated secondary sample."""
        if self.filter_nugget or targets.nodes is not None:
            kernel = self.kernel.without_nugget()
        return super().covariances_to(targets, kernel, rows)

    def covariances_at_lags(self, kernel: Kernel, variable: int, lags: Array) -> Array:
        """As in `System`, with the cross covariance for a secondary `variable`."""
        origin = kernel.stretched(np.zeros((1, kernel.axes)))
        origin[-1][:] = variable
        return kernel.between(origin, kernel.stretched(lags))[0]

    def global_mean(self) -> tuple[Array, Array]:
        """The coefficients (t,) of all the variables' means, and their covariance (t, t)."""
        model = self._joint_model
        evaluation = JointLikelihood(self._stack, model.terms).evaluate(model.sills)
        return evaluation.estimates, evaluation.covariance


@dataclass(frozen=True)
class Secondaries:
    """The secondary `variables`, on the scale of the joint `model`, beside the `primary` one.

    Each variable gets its own mean and trend. With a known mean, those of the secondaries are taken
    as known too: the averages of their values. A moving search takes samples from each variable.
    """

    primary: Samples
    variables: Sequence[Samples]
    model: Coregionalization

    def engine(
        self, samples: Samples, _: VariogramModel, options: KrigingOptions, feedback: Feedback
    ) -> KrigingEngine:
        """A `PrepareEngine`, for all or some of the primary `samples`.

        Secondary samples at the place of a withheld one go too, since a cell of the map has none.
        """
        variables = self.variables
        if len(samples) < len(self.primary):
            withheld = self.primary.subset(~at_places_of(self.primary, samples))
            kept = [~at_places_of(each, withheld) for each in variables]
            variables = [v.subset(rows) if rows.any() else v for v, rows in zip(variables, kept)]
        return prepare_cokriging(samples, variables, self.model, options, feedback)


def at_places_of(samples: Samples, others: Samples) -> Flags:
    """Which `samples` (n,) lie at the place of one of the `others`."""
    layout = others.layout
    distances = layout.tree.query(layout.frame.embed(samples.coordinates))[0]
    return np.asarray(distances <= layout.tolerance)


def describe_cokriging(engine: KrigingEngine) -> Message:
    """A sentence that names the kind of kriging and its search."""
    return Message(
        "{kind}, as cokriging, from {search}.",
        kind=kind_of_kriging(engine),
        search=describe_search(engine.options.search, len(engine.system.values)),
    )


def prepare_cokriging(
    samples: Samples,
    secondaries: Sequence[Samples],
    model: Coregionalization,
    options: KrigingOptions,
    feedback: Feedback,
) -> KrigingEngine:
    """Builds the joint system of `samples` in the data's units, and factorises or indexes it."""
    variables = [options.transform.apply(samples), *secondaries]
    search = resolve_search(options.search, sum(map(len, variables)), feedback)
    design = Design(variables[0], options.trend, feedback, options.mean)
    # On one scale, the variables can share a search's rules for fading and for local means.
    variances = model.sills.sum(axis=0).diagonal()
    factors = np.sqrt(variances[0] / variances)
    system = CokrigingSystem(
        stacked(variables, factors, options.trend, options.mean),
        replace(model, sills=model.sills * factors * factors[:, None]),
        options.filter_nugget,
    )
    system.use_transform(options.transform, samples, feedback, bool(options.bounds))
    solver = make_solver(system, search, feedback)
    options = replace(options, search=search)
    return KrigingEngine(samples, model.model(0, 0), options, design, system, solver)


def with_stable_nuggets(
    model: Coregionalization, variables: Sequence[Samples], trend: Trend, feedback: Feedback
) -> Coregionalization:
    """The model with any nugget that kriging each variable alone would need."""
    sills = model.sills.copy()
    for index, samples in enumerate(variables):
        design = Design(samples, trend, feedback)
        direct_model = stabilised(samples, model.model(index, index), design, feedback)
        sills[0, index, index] = direct_model.nugget
    return replace(model, sills=sills)


@dataclass(frozen=True)
class CokrigingTest:
    """The `tested` samples, as predicted `alone` and `together` with the secondary variables.

    Secondary samples at a tested place are withheld with it, since a cell of the map has none.
    If there are such, `beside` is the test that keeps them.
    """

    tested: Samples
    alone: Validation
    together: Validation
    beside: Validation | None

    def verdict(self) -> Message:
        """Says whether the secondary variables lower the error by more than chance."""
        alone, together = (
            (each.observed - each.prediction.estimate) ** 2 for each in (self.alone, self.together)
        )
        gain = alone - together
        numbers = {
            "alone": Quantity(rounded(self.alone.scores.rmse)),
            "together": Quantity(rounded(self.together.scores.rmse)),
        }
        if abs(np.nanmean(gain)) <= margin_of_chance(gain, self.tested):
            return Message(
                "The secondary variables make no clear difference: the typical error (RMSE) is "
                "{together} with them and {alone} without, which is within chance.",
                **numbers,
            )
        return Message(
            "The secondary variables help: the typical error (RMSE) is {together} with them, and "
            "{alone} without."
            if np.nanmean(gain) > 0
            else "The secondary variables do harm: the typical error (RMSE) is {together} with "
            "them, and {alone} without. Use Kriging.",
            **numbers,
        )


def validate_cokriging(
    cokriging: Kriging, secondaries: Secondaries, feedback: Feedback
) -> CokrigingTest:
    """By folds, under the model that was fitted to all samples, and with that model's variance."""
    samples, rounds = cokriging.samples, list(enough_folds(cokriging.samples))
    rows = np.sort(np.concatenate([each.rows for each in rounds]))
    tested = samples.subset(rows)

    def test(prepare_engine: PrepareEngine, filter_nugget: bool = True) -> Validation:
        options = replace(cokriging.options, filter_nugget=filter_nugget)

        def predict(round_: Round, stage: Feedback) -> Prediction:
            kriging = Kriging.of(round_.given, cokriging.ensemble, options, stage, prepare_engine)
            return predict_withheld(kriging, round_, stage)

        prediction = predict_rounds(len(samples), rounds, predict, feedback)
        return scored(tested, selected(prediction, rows), feedback)

    def with_all(
        given: Samples, _: VariogramModel, options: KrigingOptions, stage: Feedback
    ) -> KrigingEngine:
        return prepare_cokriging(given, secondaries.variables, secondaries.model, options, stage)

    is_collocated = any(at_places_of(each, samples).any() for each in secondaries.variables)
    # A measurement shares the cross nugget of a secondary sample at its place.
    beside = test(with_all, filter_nugget=False) if is_collocated else None
    return CokrigingTest(tested, test(prepare_kriging), test(secondaries.engine), beside)
