"""Doubt about the model: the part of a calibrated error that errs alike over a district.

A model that is somewhat wrong misses in the same way at nearby places. At a point that is no more
than the calibration has already found. But it does not average out of a polygon as the model's own
error does. See "Totals" in docs/methods.md, and `make calibration` for the constants.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..covariance.model import VariogramModel
from ..covariance.structure import Structure
from ..data.gaps import typical_gap
from ..data.samples import Samples

_SHARE = 0.06
# Over the number of samples: the shape of their distribution errs alike over the whole map.
_SHARE_EVERYWHERE = 0.5
# Zeros do not say how far the field lies below its cut, which is as open for a whole dry district.
_SHARE_FROM_ZEROS = 0.25
# In median distances from the map to its nearest sample.
_REACH = 3.5


@dataclass(frozen=True)
class Doubt:
    """This `share` of each point's error variance has the correlation exp(−(h / `reach`)²).

    The share `everywhere` is the same error all over the map.
    """

    share: float
    reach: float
    everywhere: float = 0.0

    @staticmethod
    def of(samples: Samples, dry_share: float) -> Doubt:
        """For a map of these `samples`, which lie at several places, with this share of zeros."""
        gap = typical_gap(samples) or samples.layout.diagonal
        return Doubt(
            _SHARE + _SHARE_FROM_ZEROS * dry_share, _REACH * gap, _SHARE_EVERYWHERE / len(samples)
        )

    @property
    def model(self) -> VariogramModel:
        """That of the first of those two parts."""
        return VariogramModel(((Structure("gaussian", self.share, self.reach),),))

    def widening(self, nodes: Array, shares: Array, at_nodes: Array, of_blocks: Array) -> Array:
        """The factor (m,) on the model's variances `of_blocks` (m,).

        Their `nodes` (m·p, axes) have `shares` (m, p), and the point variances `at_nodes` (m·p,).
        """
        nodes, at_nodes = nodes.reshape(*shares.shape, -1), at_nodes.reshape(shares.shape)
        lags = nodes - np.einsum("ij,ijk->ik", shares, nodes)[:, None]
        spreads = np.linalg.eigvalsh(np.einsum("ij,ijk,ijl->ikl", shares, lags, lags))
        # The mean correlation in a normal cloud of points with those spreads.
        correlation = (1 + 4 * spreads / self.reach**2).prod(axis=1) ** -0.5
        at_points = (shares * np.sqrt(np.nan_to_num(at_nodes))).sum(axis=1) ** 2
        shared = (self.share * correlation + self.everywhere) * at_points / of_blocks.clip(1e-300)
        return np.asarray((1 - self.share - self.everywhere + shared).clip(1, 1e6))
