"""Kriging that keeps the ground between the heights of the contours round it.

Heights y are counted from the nearest contour, in steps to the next. On a slope, kriging's normal
distribution is cut to 0 < y < 1. On a flat, the ground follows it until it levels off at an
unknown height, which is uniform from 0 to 1. See "Contours" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, chunks
from ..base.feedback import Feedback
from ..base.lazy_scipy import special
from ..data.contours import Contours, HeightBands, contours_of
from ..geometry.support import Places
from ..kriging.averaging import AveragedQuantiles, Part
from ..kriging.cut_off import Clipped
from ..kriging.kriging import Kriging
from ..kriging.prediction import Prediction
from ..links.transforms import Transform

_NODES_AT_A_TIME = 65_536
# From this flatness on, the ground surely levels off.
_SURELY_FLAT = 1 / 3
# In steps. A wider normal distribution is as good as uniform within one.
_WIDEST_DEVIATION = 1000.0


def keep_between_contours(kriging: Kriging) -> bool:
    """Makes that the kriging's constraint, if its samples lie on contours. Says whether they do."""
    samples = kriging.samples
    contours = contours_of(samples) if samples.on_contours else None
    if contours:
        kriging.constraint = _BetweenContours(kriging.unconstrained(), contours).kept
    return contours is not None


@dataclass(frozen=True)
class _BetweenContours:
    """Keeps the results of a `kriging` without a constraint between the `contours`."""

    kriging: Kriging
    contours: Contours

    def kept(self, places: Places, free: Prediction, feedback: Feedback) -> Prediction:
        """From the `free` prediction at the `places`."""
        if places.coordinates.ndim == 2:
            moments = self._at_points(places.coordinates, free)
        else:
            moments = np.empty((4, len(places)))
            for span in chunks(len(places), _NODES_AT_A_TIME // places.nodes_each + 1):
                moments[:, span] = self._over_areas(
                    places.take(span), free.variance[span], feedback
                )
        mean, deviation, ends = moments[0], moments[1], moments[2:]
        normal = AveragedQuantiles([Part(1.0, Transform(), mean, deviation, np.inf)])
        return Prediction(mean, deviation**2, free.borrowed, Clipped(normal, ends))

    def _at_points(self, coordinates: Array, free: Prediction) -> Array:
        """The mean, the standard deviation, and the least and the greatest value: (4, m)."""
        result = np.array([free.estimate, np.sqrt(free.variance.clip(0))])[[0, 1, 0, 0]]
        rows = np.flatnonzero(free.variance > 0)
        bands = self.contours.bands(
            self.kriging.samples.layout.frame.embed(coordinates[rows])[:, :2]
        )
        height, size = (free.estimate[rows] - bands.level) / bands.step, np.abs(bands.step)
        mean, deviation = _within_band(height, result[1, rows] / size, bands)
        ends = bands.level + bands.step * np.array([-bands.near_slack, 1 + bands.far_slack])
        result[:2, rows] = bands.level + bands.step * mean, size * deviation
        result[2:, rows] = np.sort(ends, axis=0)
        result[[0, 2, 3]] = result[[0, 2, 3]].clip(*self.kriging.options.bounds.at(coordinates))
        return result

    def _over_areas(self, areas: Places, variance: Array, feedback: Feedback) -> Array:
        """As `_at_points`, from the nodes. The kriging `variance` (m,) changes as theirs does."""
        nodes = areas.nodes()
        free = self.kriging.predict_at_once(nodes, feedback)
        at_nodes = np.vstack([self._at_points(nodes.coordinates, free), free.variance**0.5])
        mean, kept, low, high, kriged = np.where(np.isnan(variance), np.nan, areas.means(at_nodes))
        # What the contours add to the error is one unknown level, which does not average out.
        error = variance * (kept / kriged.clip(1e-300)).clip(max=1) ** 2 + (
            kept**2 - kriged**2
        ).clip(0)
        return np.array([mean, np.sqrt(error), low, high])


def _within_band(height: Array, deviation: Array, bands: HeightBands) -> tuple[Array, Array]:
    """The mean and the standard deviation (m,) of y, from those that kriging gives."""
    low, high = -bands.near_slack, 1 + bands.far_slack
    # An estimate outside the band is wrong by at least that much, whatever its variance says.
    deviation = np.hypot(deviation, height - height.clip(low, high))
    centre = height.clip(low - _WIDEST_DEVIATION, high + _WIDEST_DEVIATION)
    deviation = deviation.clip(1e-12, _WIDEST_DEVIATION)
    ends = (np.array([low, high]) - centre) / deviation
    density = np.exp(-(ends**2) / 2) / np.sqrt(2 * np.pi) / np.diff(special.ndtr(ends), axis=0)
    shift = density[0] - density[1]
    slope_mean = centre + deviation * shift
    slope_variance = deviation**2 * (1 + ends[0] * density[0] - ends[1] * density[1] - shift**2)

    # The moments of the lesser of `reached` and a uniform height.
    reached = np.hypot(height, deviation).clip(bands.flatness, 1)
    flat_mean = reached - reached**2 / 2
    flat_variance = reached**3 / 3 - reached**4 / 4 + (deviation * (1 - reached)) ** 2

    weight = (bands.flatness / _SURELY_FLAT).clip(max=1)
    variance = (1 - weight) * (slope_variance + weight * (flat_mean - slope_mean) ** 2)
    variance += weight * flat_variance
    return slope_mean + weight * (flat_mean - slope_mean), np.sqrt(variance.clip(0))
