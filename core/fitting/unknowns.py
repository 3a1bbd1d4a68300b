"""The numbers that a fit may move, as a vector that an optimiser can handle."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Literal, get_args

import numpy as np

from ..base.arrays import Array
from ..covariance.families import shortest_period_per_scale
from ..covariance.model import VariogramModel
from ..covariance.notation import Template, WrittenStructure
from ..covariance.structure import Structure, rounded_structure

# What the user asks for: anisotropy where it clearly fits better, never, or always.
AnisotropyChoice = Literal["automatic", "none", "fit"]
ANISOTROPY_CHOICES: tuple[AnisotropyChoice, ...] = get_args(AnisotropyChoice)

# The major range is at most e³, or about 20, times the minor one.
_MAX_LOG_RATIO = 3.0
# In radians. A little over a full turn each way, so that the search never meets the bound.
_MAX_AZIMUTH = 7.0
# The vertical ratio may fall to e⁻⁵ of its start, and rise to e³.
_VERTICAL_LOG_FALL, _MAX_VERTICAL_LOG_RATIO = 5.0, 3.0
# Trial azimuths are 30° apart.
_TRIAL_AZIMUTHS = 6
# Significant digits of a fitted number.
_DIGITS = 6


class AnisotropySharing(Enum):
    """Which structures get a fitted azimuth and ratio. Numbers that are given are always kept."""

    ISOTROPIC = auto()  # None of them.
    SHARED = auto()  # All of them, and the same for all.
    PER_STRUCTURE = auto()  # All of them, and each a different one.


class Role(Enum):
    """What an entry of the vector of unknowns stands for.

    Where both the azimuth θ and the ratio are free, they are held as the two components of
    log(1 / ratio) · (cos 2θ, sin 2θ). Unlike θ itself, these are smooth at isotropy.
    """

    RANGE = auto()  # log(range / longest length)
    SHAPE = auto()  # log of the smoothness, the exponent, or the period over the scale
    VERTICAL_RATIO = auto()  # log(vertical range / major range)
    AZIMUTH = auto()  # θ in radians, where the ratio is given
    RATIO = auto()  # log(1 / ratio), where the azimuth is given
    COSINE = auto()  # log(1 / ratio) · cos 2θ
    SINE = auto()  # log(1 / ratio) · sin 2θ


@dataclass(frozen=True)
class Lengths:
    """The span of distances that the data cover, in map units. It bounds the fitted ranges."""

    shortest: float
    longest: float
    # A fitted range is at most this many times `longest`.
    max_range_factor: float = 10.0
    # The longest vertical distance. Above 0, the vertical range is fitted as well.
    vertical: float = 0.0
    # Whether barriers bend the distances, so that a model must be valid in any dimension.
    are_bent: bool = False

    @property
    def automatic_range_factor(self) -> float:
        """The automatic model's longest range, over `longest`. Longer ones give the same maps.

        Among barriers it has no Gaussian structure, and no trend that follows them round. A
        steady rise along a channel then takes a Matérn structure of a very long range.
        """
        return 32.0 if self.are_bent else 4.0


class Unknowns:
    """The free numbers of a template, and the way from their values to a model.

    The sills are kept apart, because each kind of fit has a shortcut for them. All other free
    numbers form one vector, whose entries are described by `roles` and limited by `bounds`.
    `free_sills` says of each term whether its sill is fitted.

    With an `axis` in degrees, a fitted azimuth is that one or the one across it. `dimension` is
    that of the space in which the model must be valid, which limits a hole effect.
    """

    def __init__(
        self,
        template: Template,
        lengths: Lengths,
        sharing: AnisotropySharing = AnisotropySharing.ISOTROPIC,
        axis: float | None = None,
        dimension: int = 2,
    ) -> None:
        self.template, self.lengths = template, lengths
        self._sharing, self._axis, self._dimension = sharing, axis, dimension
        self.roles: list[Role] = []
        self.bounds: list[tuple[float, float]] = []
        self._start_values: list[float] = []
        self._latest_anisotropy: dict[Role, int] = {}
        # For each structure of each term, the positions of its free numbers in the vector.
        self.slots = [[self._add_structure(written) for written in term] for term in template]
        self.free_sills = [
            any("sill" not in written.numbers for written in term) for term in template
        ]

    @property
    def count(self) -> int:
        """How many numbers are fitted, sills included."""
        return len(self.roles) + sum(self.free_sills)

    def positions(self, *roles: Role) -> list[int]:
        """Where the vector has entries of these roles."""
        return [index for index, role in enumerate(self.roles) if role in roles]

    def start(self, ranges: Array) -> Array:
        """A starting vector within the bounds, with these free ranges in map units."""
        vector = np.array(self._start_values)
        vector[self.positions(Role.RANGE)] = np.log(ranges / self.lengths.longest)
        return clipped(vector, self.bounds)

    def _trial_ranges(self, steps: int) -> list[Array]:
        """Sets of values for the free ranges, from `steps` lengths across those of the data."""
        count = len(self.positions(Role.RANGE))
        if count == 0:
            return [np.empty(0)]
        ladder = np.geomspace(self.lengths.shortest * 1.5, self.lengths.longest * 1.5, steps)
        if count == 1:
            return list(ladder[:, None])
        # There are too many combinations to try them all.
        picks = np.random.default_rng(0).integers(steps, size=(5 * steps, count))
        # Ascending ranges are listed first, so they win a tie between structures of one family.
        distinct = dict.fromkeys(map(tuple, np.vstack([np.sort(picks, axis=1), picks])))
        # Two structures that started at the very same range could never part.
        nudges = 1.01 ** np.arange(count)
        return [ladder[list(pick)] * nudges for pick in distinct]

    def trial_starts(self, steps: int) -> list[Array]:
        """Vectors at `steps` lengths, and in several directions if a given ratio has no azimuth."""
        is_azimuth = np.array([role is Role.AZIMUTH for role in self.roles], bool)
        turns = np.arange(_TRIAL_AZIMUTHS if is_azimuth.any() else 1) * math.pi / _TRIAL_AZIMUTHS
        starts = map(self.start, self._trial_ranges(steps))
        return [start + turn * is_azimuth for start in starts for turn in turns]

    def model(self, vector: Array, sills: Array, rounded: bool = False) -> VariogramModel:
        """The template completed by the vector, and by one of `sills` for each free sill.

        For a family without a sill, that entry is γ at the longest length. With `rounded`, the
        fitted numbers are shortened for reading.
        """
        remaining_sills = iter(sills)
        terms = []
        for term, term_slots, has_free_sill in zip(self.template, self.slots, self.free_sills):
            structures = [
                self._structure(written, {role: float(vector[at]) for role, at in slots.items()})
                for written, slots in zip(term, term_slots)
            ]
            if has_free_sill:
                # Only the product of a term's sills matters, so one factor carries it.
                first = next(i for i, written in enumerate(term) if "sill" not in written.numbers)
                structures[first] = self._with_sill(structures[first], float(next(remaining_sills)))
            if rounded:
                structures = [
                    rounded_structure(structure, _DIGITS, written.numbers)
                    for structure, written in zip(structures, term)
                ]
            terms.append(tuple(structures))
        return VariogramModel(tuple(terms))

    def _add(self, role: Role, start: float, low: float, high: float) -> int:
        """Append an entry to the vector, and return its position."""
        self.roles.append(role)
        self._start_values.append(start)
        self.bounds.append((low, high))
        return len(self.roles) - 1

    def _add_structure(self, written: WrittenStructure) -> dict[Role, int]:
        """Append an entry for each number that the structure leaves out."""
        family, given = written.family, written.numbers
        slots, lengths = {}, self._lengths_of(written)
        if family.has_range and "range" not in given and "scale" not in given:
            slots[Role.RANGE] = self._add_range(lengths, given.get("period"))
        if family.shape and family.shape.name not in given:
            low, high = family.shape.fitted
            if family.shape.is_length:
                low = max(low, shortest_period_per_scale(self._dimension))
            slots[Role.SHAPE] = self._add(Role.SHAPE, *np.log([family.shape.start, low, high]))
        if family.name == "nugget" or written.axis in ("time", "slope"):
            return slots
        if self.lengths.vertical and "vertical_ratio" not in given:
            start = math.log(min(self.lengths.vertical / self.lengths.longest, 1.0))
            slots[Role.VERTICAL_RATIO] = self._add(
                Role.VERTICAL_RATIO, start, start - _VERTICAL_LOG_FALL, _MAX_VERTICAL_LOG_RATIO
            )
        return {**slots, **self._add_anisotropy(given)}

    def _lengths_of(self, written: WrittenStructure) -> Lengths:
        return self.lengths

    def _add_range(self, lengths: Lengths, period: float | None) -> int:
        low = math.log(lengths.shortest / lengths.longest / 2)
        high = math.log(lengths.max_range_factor)
        if period is not None and self._dimension > 1:
            # A hole effect is valid only if it is damped soon enough. Its range is 3 scales.
            longest_valid = 3 * period / shortest_period_per_scale(self._dimension)
            high = math.log(longest_valid / lengths.longest)
        return self._add(Role.RANGE, 0, min(low, high - 1), high)

    def _add_anisotropy(self, given: dict[str, float]) -> dict[Role, int]:
        if "ratio" in given:
            if "azimuth" in given or given["ratio"] == 1:
                return {}
            return {Role.AZIMUTH: self._add(Role.AZIMUTH, 0, -_MAX_AZIMUTH, _MAX_AZIMUTH)}
        if self._sharing is AnisotropySharing.ISOTROPIC:
            return {}
        if "azimuth" in given:
            return {Role.RATIO: self._add(Role.RATIO, 0.1, 0, _MAX_LOG_RATIO)}
        if not self._latest_anisotropy or self._sharing is AnisotropySharing.PER_STRUCTURE:
            components = (Role.COSINE, Role.SINE) if self._axis is None else (Role.COSINE,)
            self._latest_anisotropy = {
                role: self._add(role, 0, -_MAX_LOG_RATIO, _MAX_LOG_RATIO) for role in components
            }
        return self._latest_anisotropy

    def _structure(self, written: WrittenStructure, fitted: dict[Role, float]) -> Structure:
        """One structure from its given and its fitted numbers. A free sill is 1 for now."""
        family, given = written.family, written.numbers
        azimuth, ratio = self._azimuth_and_ratio(given, fitted)
        shape = 0.0
        if Role.SHAPE in fitted:
            shape = math.exp(fitted[Role.SHAPE])
        elif family.shape:
            shape = given[family.shape.name]
        scale = given.get("scale", 1.0)
        if family.range_per_scale and "scale" not in given:
            longest = self._lengths_of(written).longest
            major_range = given.get("range") or longest * math.exp(fitted[Role.RANGE])
            if Role.RANGE in fitted and Role.COSINE in fitted:
                # The vector holds the geometric mean of the two ranges, which the data fix
                # almost whatever the anisotropy.
                major_range /= math.sqrt(ratio)
            scale = major_range / family.range_per_scale(shape)
        if family.shape and family.shape.is_length and Role.SHAPE in fitted:
            shape *= scale
        vertical_ratio = given.get("vertical_ratio", 1.0)
        if Role.VERTICAL_RATIO in fitted:
            vertical_ratio = math.exp(fitted[Role.VERTICAL_RATIO])
        return Structure(
            family.name,
            sill=given.get("sill", 1.0),
            scale=scale,
            shape=shape,
            azimuth=azimuth,
            ratio=ratio,
            dip=given.get("dip", 0.0),
            plunge=given.get("plunge", 0.0),
            vertical_ratio=vertical_ratio,
        )

    def _azimuth_and_ratio(
        self, given: dict[str, float], fitted: dict[Role, float]
    ) -> tuple[float, float]:
        azimuth, ratio = given.get("azimuth", 0.0), given.get("ratio", 1.0)
        if Role.COSINE in fitted:
            cosine, sine = fitted[Role.COSINE], fitted.get(Role.SINE, 0.0)
            azimuth = (math.degrees(math.atan2(sine, cosine)) / 2 + (self._axis or 0.0)) % 180
            ratio = math.exp(-math.hypot(cosine, sine))
        elif Role.RATIO in fitted:
            ratio = math.exp(-fitted[Role.RATIO])
        elif Role.AZIMUTH in fitted:
            azimuth = math.degrees(fitted[Role.AZIMUTH]) % 180
        return azimuth, ratio

    def _with_sill(self, structure: Structure, sill: float) -> Structure:
        if not structure.kind.bounded:
            # The slope at which γ reaches `sill` at the longest length. Here covariance is -γ.
            length = self.lengths.longest / math.sqrt(structure.ratio or 1.0)
            sill /= -float(structure.covariance(np.array([length]))[0])
        return replace(structure, sill=sill)


def clipped(vector: Array, bounds: list[tuple[float, float]]) -> Array:
    """The vector with each entry moved within its (low, high)."""
    lows, highs = np.reshape(bounds, (-1, 2)).T
    return vector.clip(lows, highs)


def distinct_variants(variants: Iterable[Unknowns]) -> list[Unknowns]:
    """One template's variants without repeats: those with equally many unknowns are the same.

    With a single structure, for example, shared anisotropy is anisotropy per structure.
    """
    by_count = {unknowns.count: unknowns for unknowns in variants}
    return list(by_count.values())
