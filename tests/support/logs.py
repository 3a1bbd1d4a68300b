"""Simulated logs of machines that drive up and down a field of 1 km², with known truth."""

import numpy as np
from known import raster_field
from scipy import ndimage

_CELLS = 250


def smooth(u):
    """The Matérn correlation of smoothness 5/2, which is 0.05 near u = 1."""
    return (1 + 6 * u + 12 * u**2) * np.exp(-6 * u)


def truth(reach=400, seed=0):
    """A function of places (m, 2): a smooth Gaussian field of variance 1 and that range."""
    raster = raster_field(_CELLS, reach * _CELLS / 1000, seed, smooth)
    raster = ndimage.spline_filter(raster / raster.std(), mode="nearest")
    return lambda places: ndimage.map_coordinates(
        raster, places.T * (_CELLS - 1) / 1000, mode="nearest", prefilter=False
    )


def passes(count, length, seed=0, jitter=0.3):
    """The places (n, 2) along `count` passes of `length` samples, and each one's pass and step."""
    number, step = np.divmod(np.arange(count * length), length)
    places = np.column_stack([(number + 0.5) / count, (step + 0.5) / length]) * 1000
    return places + np.random.default_rng(seed).normal(0, jitter, places.shape), number, step


def spoilt(values, seed=0):
    """The values with 3% of them multiplied by 0.05 to 6, and which those are."""
    random = np.random.default_rng(seed)
    is_wrong = random.random(len(values)) < 0.03
    return np.where(is_wrong, values * random.uniform(0.05, 6, len(values)), values), is_wrong


def rmse(estimate, true):
    return float(np.sqrt(np.mean((estimate - true) ** 2)))
