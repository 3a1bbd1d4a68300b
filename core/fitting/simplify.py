"""One model that a user can read, for a weighted set of them: a nugget and up to two structures.

The models here are sums of single structures, without products, and begin with their nugget.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..covariance.families import FAMILIES
from ..covariance.model import VariogramModel
from ..covariance.structure import Structure, make_structure, rounded_structure
from .unknowns import Lengths

# The families that the result may be written in, beside those of the heaviest model.
_FAMILIES: dict[str, dict[str, float]] = {
    "spherical": {},
    "exponential": {},
    "matern": {"smoothness": 1.5},
}
_LAGS = 40
_RANGES_PER_OCTAVE = 5
_MOST_RANGES = 50
_DIGITS = 3
# One structure is enough if it follows the curve to within this share, as a root mean square.
_CLOSE_ENOUGH = 0.025


def simplified(
    models: list[VariogramModel], weights: list[float], lengths: Lengths
) -> VariogramModel:
    """The nugget and one or two structures that follow Σ wᵢ γᵢ most closely, in relative terms.

    The weights sum to 1. The anisotropy is the weighted mean of the models'.
    """
    nugget = sum(weight * model.nugget for model, weight in zip(models, weights))
    parts = [part for part in zip(models, weights) if part[0].structures and part[1]]
    if not parts:
        return readable(_nested([Structure("nugget", nugget)]))
    anisotropy = sum(weight * anisotropy_vector(model) for model, weight in parts)
    anisotropy /= sum(weight for _, weight in parts)
    structures = [
        replace(structure, sill=structure.sill * weight)
        for model, weight in parts
        for structure in with_anisotropy(model, 0j).structures
    ]
    # From half the samples' spacing to most of their diagonal.
    lags = np.geomspace(lengths.shortest / 2, 1.4 * lengths.longest, _LAGS)
    rises = np.array([structure.sill - structure.covariance(lags) for structure in structures])
    gamma = nugget + rises.sum(axis=0)
    log_vertical_ratio = np.average(
        [math.log(each.vertical_ratio) for each in structures], weights=rises[:, -1]
    )

    shapes = _shapes(max(parts, key=lambda part: part[1])[0], lengths)
    curves = np.array([np.ones(_LAGS), *(1 - shape.covariance(lags) for shape in shapes)]) / gamma
    # Half of the nugget is held, as the kriging equations may need it and no lag here is near 0.
    target = 1 - nugget / 2 / gamma
    sills, misfit = _best_sills(curves, target, 1)
    if misfit > _CLOSE_ENOUGH:
        sills = min((sills, misfit), _best_sills(curves, target, 2), key=lambda fit: fit[1])[0]

    kept = [
        replace(shape, sill=sill, vertical_ratio=math.exp(log_vertical_ratio))
        for shape, sill in zip(shapes, sills[1:].tolist())
        if sill
    ]
    kept.sort(key=lambda structure: structure.range or 0.0)
    model = _nested([Structure("nugget", float(sills[0]) + nugget / 2), *kept])
    return readable(with_anisotropy(model, anisotropy))


def readable(model: VariogramModel, sill_factor: float = 1.0) -> VariogramModel:
    """A nested model with its sills times `sill_factor`, in three digits and written by ranges."""
    structures = []
    for (structure,) in model.terms:
        short = rounded_structure(replace(structure, sill=structure.sill * sill_factor), _DIGITS)
        # The notation shows the scale instead where that is the rounder number.
        for _ in range(50):
            if "scale" not in short.arguments():
                break
            structure = replace(structure, scale=structure.scale * 1.001)
            short = rounded_structure(replace(structure, sill=short.sill), _DIGITS)
        structures.append(short)
    return _nested(structures)


def anisotropy_vector(model: VariogramModel) -> complex:
    """The anisotropy of the model's last structure, as log(1 / ratio) · exp(2i · azimuth).

    In this form anisotropies can be averaged: isotropy is 0, azimuths of 1° and 179° lie close
    together, and equal anisotropies at right angles cancel.
    """
    structure = model.terms[-1][0]
    return complex(-math.log(structure.ratio) * np.exp(2j * math.radians(structure.azimuth)))


def with_anisotropy(model: VariogramModel, vector: complex) -> VariogramModel:
    """The model with this `anisotropy_vector` in every structure.

    Each keeps the geometric mean of its major and minor ranges, and its vertical range.
    """
    ratio, azimuth = math.exp(-abs(vector)), math.degrees(np.angle(vector)) / 2 % 180
    nugget, *structures = (term[0] for term in model.terms)
    reshaped = []
    for structure in structures:
        lengthening = math.sqrt(structure.ratio / ratio)
        vertical_ratio = structure.vertical_ratio
        if vertical_ratio != 1:  # Exactly 1 means that no vertical range was fitted.
            vertical_ratio /= lengthening
        reshaped.append(
            replace(
                structure,
                scale=structure.scale * lengthening,
                azimuth=azimuth,
                ratio=ratio,
                vertical_ratio=vertical_ratio,
            )
        )
    return _nested([nugget, *reshaped])


def _nested(structures: Sequence[Structure]) -> VariogramModel:
    return VariogramModel(tuple((structure,) for structure in structures))


def _shapes(heaviest: VariogramModel, lengths: Lengths) -> list[Structure]:
    """Isotropic structures of sill 1: those of the `heaviest` model, and a ladder of ranges.

    The ladder has no Gaussian structure, which is risky unless it has won the most weight.
    """
    longest = lengths.automatic_range_factor * lengths.longest
    steps = math.ceil(_RANGES_PER_OCTAVE * math.log2(longest / lengths.shortest))
    shapes = [
        replace(structure, sill=1.0, vertical_ratio=1.0)
        for structure in with_anisotropy(heaviest, 0j).structures
    ]
    shapes += [
        make_structure(FAMILIES[family], {"sill": 1.0, "range": length, **shape})
        for family, shape in _FAMILIES.items()
        for length in np.geomspace(lengths.shortest, longest, min(steps, _MOST_RANGES)).tolist()
    ]
    return [shape for shape in shapes if shape.kind.in_any_dimension or not lengths.are_bent]


def _best_sills(curves: Array, target: Array, count: int) -> tuple[Array, float]:
    """Sills (k,) with which the nugget's and `count` other `curves` (k, lags) best give `target`.

    Every choice of curves is tried. The second result is the root mean squared misfit.
    """
    structures = np.array(list(itertools.combinations(range(1, len(curves)), count)))
    products, right = np.einsum("ik,jk->ij", curves, curves), curves @ target
    best, least = np.zeros(len(curves)), math.inf
    # With the nugget's curve, and without it in case its sill would be negative.
    for choices in (np.pad(structures, [(0, 0), (1, 0)]), structures):
        ridge = 1 + 1e-9 * np.eye(choices.shape[1])
        systems = products[choices[:, :, None], choices[:, None]] * ridge
        sills = _solved(systems, right[choices])
        squares = target @ target - (sills * right[choices]).sum(axis=1)
        squares[(sills <= 0).any(axis=1)] = np.inf
        winner = int(squares.argmin())
        if squares[winner] < least:
            best, least = np.zeros(len(curves)), float(squares[winner])
            best[choices[winner]] = sills[winner]
    return best, math.sqrt(max(least, 0.0) / len(target))


def _solved(systems: Array, sides: Array) -> Array:
    """x (s, k) for positive definite `systems` (s, k, k) and `sides` (s, k), by Gauss-Jordan."""
    augmented = np.concatenate([systems, sides[..., None]], axis=2).transpose(1, 2, 0).copy()
    for step in range(len(augmented)):
        pivot_row = augmented[step] / augmented[step, step]
        augmented -= augmented[:, step, None] * pivot_row
        augmented[step] = pivot_row
    return augmented[:, -1].T
