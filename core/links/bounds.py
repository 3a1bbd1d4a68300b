"""Bounds on a variable, such as 0 and 100%. See "Bounds" in docs/methods.md."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array, Flags
from ..base.messages import VariokrigeError
from ..data.samples import Counts, Samples
from .transforms import Transform

# A number that was stored in 32 bits differs from the typed one by less than this share.
_ROUNDING = 1e-6
# These two are distances from a bound, in units of the softness of `SoftBounds`.
_RESOLUTION = 1e-12  # a nearer value cannot be told from the bound
_MARGIN = 1e-3  # values on a bound, whose scores would be infinite, are moved this far at most


@dataclass(frozen=True)
class Bounds:
    """The least and the greatest value that the variable can have. It is false if both are open.

    `by_place` gives further bounds (2, m) at coordinates (m, d), with NaN where there is none.
    They are no part of the back-transform: core/kriging/cut_off.py applies them to predictions.
    """

    lower: float = -math.inf
    upper: float = math.inf
    by_place: Callable[[Array], Array] | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        if not self.lower < self.upper:
            raise VariokrigeError(
                "The lower bound, {lower}, is not below the upper bound, {upper}. Correct them.",
                lower=self.lower,
                upper=self.upper,
            )

    @staticmethod
    def of(lower: float | None, upper: float | None) -> Bounds:
        """With None for a bound that is open."""
        return Bounds(-math.inf if lower is None else lower, math.inf if upper is None else upper)

    def __bool__(self) -> bool:
        return math.isfinite(self.lower) or math.isfinite(self.upper)

    def of_rates(self, counts: Counts) -> Bounds:
        """Narrowed to what rates can be. A small count may still lie beyond them by chance."""
        return Bounds(max(self.lower, 0.0), min(self.upper, 1.0 if counts.are_trials else math.inf))

    def clip(self, values: Array) -> Array:
        """The `values`, with those beyond a bound put on it."""
        return values.clip(self.lower, self.upper)

    def at(self, coordinates: Array) -> Array:
        """The lower and the upper bound (2, m) at `coordinates` (m, d).

        Where bounds contradict each other, a constant one goes first, and then the upper one.
        """
        ends = np.repeat([[self.lower], [self.upper]], len(coordinates), axis=1)
        if self.by_place:
            local = self.clip(self.by_place(coordinates))
            ends = np.where(np.isnan(local), ends, local)
        return np.array([ends.min(axis=0), ends[1]])

    def excess(self, samples: Samples) -> Array:
        """How far (n,) each sample lies above its bounds, or if negative below, beyond rounding."""
        excess = samples.values - samples.values.clip(*self.at(samples.coordinates))
        return np.where(np.abs(excess) > _ROUNDING * np.abs(samples.values), excess, 0.0)

    def touch(self, samples: Samples) -> Flags:
        """Which samples (2, n) sit on their lower, and which on their upper bound."""
        return np.isclose(self.at(samples.coordinates), samples.values, rtol=_ROUNDING, atol=0)

    def around(self, transform: Transform) -> Transform:
        """The `transform`, with a back-transform that ends at the bounds."""
        return Bounded(transform, self) if self else transform


class Bounded(Transform):
    """A transform under which every score beyond that of a bound stands for the bound."""

    def __init__(self, transform: Transform, bounds: Bounds) -> None:
        self.transform, self.bounds, self._name = transform, bounds, f"bounded {transform}"

    def apply(self, samples: Samples) -> Samples:
        return self.transform.apply(samples)

    def forward(self, values: ArrayLike) -> Array:
        return self.transform.forward(values)

    def backward(self, scores: ArrayLike) -> Array:
        return self.bounds.clip(self.transform.backward(scores))


@dataclass(frozen=True)
class SoftBounds:
    """g(y) = L + s log(1 + exp((y − L) / s)) − s log(1 + exp((y − U) / s)), for bounds L and U.

    A score y that lies several times the `softness` s inside the bounds is its own value. Nearer
    to a bound g becomes exponential, and never reaches it. With open bounds, g(y) = y.
    """

    bounds: Bounds
    softness: Array | float = 1.0

    def values(self, scores: Array) -> Array:
        """g of the `scores`."""
        lower, upper = (
            np.log1p(np.exp(-np.abs(scores - bound) / self.softness))
            for bound in (self.bounds.lower, self.bounds.upper)
        )
        return self.bounds.clip(self.bounds.clip(scores) + self.softness * (lower - upper))

    def scores(self, values: Array, margin: float = _RESOLUTION) -> Array:
        """The inverse of g. No value counts as nearer to a bound than `margin` times s."""
        lower, upper = -np.expm1(-self._room(values).clip(margin))
        return np.asarray(values + self.softness * (np.log(lower) - np.log(upper)))

    def off_the_bounds(self, values: Array) -> Array:
        """The `values` (n,), with those on a bound just inside it, and still the outermost."""
        room = self._room(values).min(axis=0)
        margin = self.softness * min(_MARGIN, room[room > _RESOLUTION].min(initial=np.inf) / 2)
        return values.clip(self.bounds.lower + margin, self.bounds.upper - margin)

    def slope(self, values: Array) -> Array:
        """g′ at the scores of these `values`: from 0 on a bound to 1 far inside."""
        lower, upper = -np.expm1(-self._room(values))
        width = (self.bounds.upper - self.bounds.lower) / self.softness
        return np.asarray(lower * upper / -np.expm1(-width))

    def _room(self, values: Array) -> Array:
        """The distances (2, m) to the lower and to the upper bound, in units of the softness."""
        room = np.array([values - self.bounds.lower, self.bounds.upper - values])
        return np.asarray(room.clip(0) / self.softness)


UNBOUNDED = SoftBounds(Bounds())
