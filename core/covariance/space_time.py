"""A covariance model over space and time: a sum of products of the two.

    space(nugget(2) + exponential(9, 300))              the lasting effect of place
    + time(exponential(40, 8))                          the effect of time that all places share
    + space(exponential(20, 300)) * time(exponential(1, 4))            their interaction
    + nugget(1)                                         what belongs to one observation alone
    + slope(exponential(0.5, 3))                        the change of each drift's slope

This includes the separable and the product-sum model. See "Time" in docs/methods.md.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array
from ..base.messages import VariokrigeError
from .model import NUGGET, Term, VariogramModel, correlation_of, is_nugget, term_sill
from .notation import Template, WrittenStructure, located, parse_template, written_in_full
from .structure import ANISOTROPY_DEFAULTS, Structure

_NAMES_AN_AXIS = re.compile(r"\b(space|time|slope)\s*\(", re.IGNORECASE)


@dataclass(frozen=True)
class SpaceTimeTerm:
    """The covariance of `space` at a distance, times that of `time` at a time lag.

    An empty part is 1 everywhere: a term without `time` lasts, and one without `space` is shared.
    A term that `is_slope` is multiplied by x·x′, where x are the standardised drifts.
    """

    space: Term = ()
    time: Term = ()
    is_slope: bool = False

    @property
    def sill(self) -> float:
        """Its variance, in the values' unit squared."""
        return term_sill(self.space) * term_sill(self.time)

    @property
    def is_noise(self) -> bool:
        """Whether no two observations share any of it."""
        return is_nugget(self.space) and is_nugget(self.time)


@dataclass(frozen=True, repr=False)
class SpaceTimeModel(VariogramModel):
    """The sum of `products`. `str(model)` is its notation, and reads back exactly.

    As a `VariogramModel` it is the variogram between places at any one time, in which what all
    places share cancels. Ranges in time are in days, or in the unit of a numeric time.
    """

    products: tuple[SpaceTimeTerm, ...]

    @staticmethod
    def of(products: Iterable[SpaceTimeTerm]) -> SpaceTimeModel:
        """The sum of these `products`."""
        products = tuple(products)
        sills: dict[Term, float] = {}
        for product in products:
            if product.space:
                shape = correlation_of(product.space)
                sills[shape] = sills.get(shape, 0.0) + product.sill
        terms = tuple(
            (replace(first, sill=float(f"{sill:.15g}")), *others)
            for (first, *others), sill in sills.items()
        )
        return SpaceTimeModel(VariogramModel(terms).with_added_nugget(0.0).terms, products)

    @property
    def variance(self) -> float:
        """The variance of one observation, where a drift is one standard deviation off its mean."""
        return sum(product.sill for product in self.products)

    @property
    def noise(self) -> float:
        """The variance that an observation shares with no other."""
        return sum(product.sill for product in self.products if product.is_noise)

    @property
    def slopes(self) -> list[SpaceTimeTerm]:
        """The terms by which the drifts' slopes change over time."""
        return [product for product in self.products if product.is_slope]

    def of_slopes(self, lags: Array) -> Array:
        """The covariance of a standardised drift's slope at time `lags`, in their shape."""
        covariances = (each.sill * time_correlation(each.time, lags) for each in self.slopes)
        return sum(covariances, np.zeros(lags.shape))

    def variogram_over_time(self, distances: ArrayLike, lags: ArrayLike) -> Array:
        """γ at `distances` and time `lags`, which broadcast, averaged over all directions.

        The drifts of different places are taken to be unrelated.
        """
        distances, lags = np.broadcast_arrays(np.asarray(distances, float), np.asarray(lags, float))
        gamma = np.full(lags.shape, self.variance)
        for product in self.products:
            shape = NUGGET if product.is_slope else correlation_of(product.space)
            in_space = 1 - VariogramModel((shape,)).variogram(distances) if shape else 1.0
            gamma -= product.sill * in_space * time_correlation(product.time, lags)
        return gamma

    def with_distances_scaled(self, factor: float) -> SpaceTimeModel:
        """The same model in a unit in which every distance is a number `factor` times as large."""
        return SpaceTimeModel.of(
            replace(product, space=tuple(each.rescaled(factor) for each in product.space))
            for product in self.products
        )

    def __str__(self) -> str:
        texts = []
        for (time, is_slope), neighbours in groupby(self.products, attrgetter("time", "is_slope")):
            if is_slope:
                texts += [f"slope({_product(time)})" for _ in neighbours]
            else:
                texts += _texts(list(neighbours), time)
        return " + ".join(texts)


def _texts(terms: list[SpaceTimeTerm], time: Term) -> list[str]:
    """The notation of terms that have the same `time`, which is written once where it can be."""
    in_time = [f"time({_product(time)})"] if time else []
    if not all(term.space for term in terms):
        in_space = ([f"space({_product(term.space)})"] if term.space else [] for term in terms)
        return [" * ".join(factors + in_time) for factors in in_space]
    in_sum = " + ".join(_product(term.space) for term in terms)
    if time == NUGGET and len(terms) == len(terms[0].space) == 1 and terms[0].is_noise:
        return [in_sum]
    return [" * ".join([f"space({in_sum})", *in_time])]


def _product(term: Term) -> str:
    return " * ".join(map(str, term))


def time_correlation(term: Term, lags: Array) -> Array:
    """The correlation at time `lags`, of either sign and in their shape."""
    correlation = np.ones(lags.shape)
    for structure in correlation_of(term):
        correlation *= structure.covariance(np.abs(lags))
    return correlation


def is_over_time(text: str) -> bool:
    """Whether the text of a model has space(…), time(…) or slope(…)."""
    return bool(_NAMES_AN_AXIS.search(text))


def parse_space_time(text: str) -> SpaceTimeModel:
    """The model written in `text`, such as "space(spherical(3, 900)) * time(exponential(1, 5))"."""
    template = parse_space_time_template(text)
    return model_of(template, [[written_in_full(text, each) for each in term] for term in template])


def parse_space_time_template(text: str) -> Template:
    """The structures in `text`, whose numbers may be left out. Only a lone nugget has no axis."""
    template = parse_template(text, over_time=True)
    for term in template:
        for written in term:
            with located(text, written.position):
                _check(written, is_alone=len(term) == 1)
    return template


def model_of(template: Template, structures: Sequence[Sequence[Structure]]) -> SpaceTimeModel:
    """The model of a `template`, given the `structures` of each of its terms."""
    terms = []
    for term, own in zip(template, structures):
        factors = [(written.axis, structure) for written, structure in zip(term, own)]
        space = tuple(structure for axis, structure in factors if axis in ("space", None))
        time = tuple(structure for axis, structure in factors if axis in ("time", "slope"))
        axis = term[0].axis
        terms.append(SpaceTimeTerm(space, time if axis else NUGGET, axis == "slope"))
    return SpaceTimeModel.of(terms)


def _check(written: WrittenStructure, is_alone: bool) -> None:
    family = written.family
    if written.axis is None and not (is_alone and family.name == "nugget"):
        raise VariokrigeError(
            "With a time field, say what {family} varies with: put it in space(…) or time(…), as "
            "in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).",
            family=family.name,
        )
    if not family.bounded:
        raise VariokrigeError(
            "{family} has no sill, and a model over time needs one. Use a family such as "
            "exponential, with a long range.",
            family=family.name,
        )
    if written.axis == "slope" and not is_alone:
        raise VariokrigeError("slope(…) cannot be multiplied. Add it with + instead.")
    if written.axis != "space" and not ANISOTROPY_DEFAULTS.keys().isdisjoint(written.numbers):
        raise VariokrigeError("Time has no directions. Give the anisotropy under space(…).")
