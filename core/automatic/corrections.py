"""From readings to samples of the field: gross errors lose their weight, and offsets come off.

It is done once, before any model is fitted, and the same readings always give the same samples.
A gross error takes the value that its neighbours suggest, with its departure from that as a further
standard error. The doubt about offsets travels with the samples as their `draws`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback, silent
from ..data.barriers import is_on_edge
from ..data.outliers import stray_samples
from ..data.samples import Readings, Samples
from ..data.suspects import Cleaning, Neighbourhoods, Reason, Tracks, find_suspects, logarithm_shift
from ..fitting.latent import chains_for
from ..fitting.likelihood import fit_without_variance
from ..links.bounds import Bounds
from .offsets import shared_errors
from .tracks import find_tracks

# From this skew of their quantiles on, the offsets of amounts are those of their logarithms.
_SKEWED = 0.4
# The level of fewer sources than this is their own average. More are a draw from many.
_MANY_SOURCES = 8
# A test may know its source's offset if it is one of this many samples that tell it.
_FEWEST_TO_TELL = 10
# The offsets are solved for together, at the cube of their number.
MOST_GROUPS = 3000
_ONE_DEVIATION = 0.68  # the share of normal errors within it


@dataclass(frozen=True)
class Offsets:
    """For k sources, or else tracks: the `count` (k,) of their samples, and the row of the `first`.

    They read too high by `mean` (k,), with the standard error `error`, in the values' unit.
    """

    count: Rows
    first: Rows
    mean: Array
    error: Array
    has_tracks: bool
    # Those of the sources, where they are known.
    names: tuple[str | None, ...] = ()


@dataclass(frozen=True)
class Corrections:
    """What made the `recorded` samples into the corrected `samples`, with each one's `Reason`."""

    recorded: Samples
    samples: Samples
    reasons: Rows
    offsets: Offsets | None = None

    @property
    def is_discounted(self) -> Flags:
        """Which samples (n,) have lost their weight."""
        readings = self.samples.readings
        return readings.is_discounted if readings else np.zeros(len(self.samples), bool)

    def expected(self, rows: Rows) -> Array:
        """The values (m,) that their sound neighbours suggest for the samples at `rows` (m,)."""
        return self._around.expected(rows)

    def weights(self) -> Array:
        """Each sample's weight (n,) beside a sound one's: the ratio of their error variances."""
        weights, rows = np.ones(len(self.samples)), np.flatnonzero(self.is_discounted)
        if len(rows):
            usual = self._around.typical(_ONE_DEVIATION)[0] ** 2
            departures = self.recorded.values[rows] - self.expected(rows)
            weights[rows] = usual / (usual + departures**2).clip(1e-300)
        return weights

    @cached_property
    def _around(self) -> Neighbourhoods:
        return Neighbourhoods(self.recorded, self.reasons == Reason.NONE)


def correct(
    recorded: Samples,
    cleaning: Cleaning,
    feedback: Feedback,
    sources: Rows | None = None,
    bounds: Bounds | None = None,
) -> Corrections:
    """Finds the suspects, and does the `cleaning`. `sources` (n,) are counted from 0."""
    is_used = ~(stray_samples(recorded) | is_on_edge(recorded))
    tracks = None
    if cleaning.outliers != "keep" or cleaning.tracks:
        tracks = find_tracks(_some(recorded, is_used), feedback)
    of_all = tracks and replace(
        tracks, track=_spread(tracks.track, is_used), at_end=_spread(tracks.at_end, is_used)
    )
    found = Corrections(recorded, recorded, find_suspects(recorded, of_all, feedback))
    is_discounted = (found.reasons != Reason.NONE) & (cleaning.outliers != "keep")
    if cleaning.outliers == "automatic":
        is_discounted &= found.reasons != Reason.LONE
    if sources is not None:
        # What most samples of a source have in common is its offset.
        is_shared = np.bincount(sources, is_discounted) > np.maximum(np.bincount(sources) / 2, 1)
        is_offset = is_shared[sources] & (found.reasons != Reason.STUCK)
        found.reasons[is_offset], is_discounted[is_offset] = Reason.NONE, False
    if is_discounted.any():
        found = replace(found, samples=_discounted(found, is_discounted))
    if tracks and not (cleaning.tracks and tracks.track.max() < MOST_GROUPS):
        tracks = None
    if sources is None and not tracks:
        return found
    source = None if sources is None else sources[is_used]
    return _levelled(found, is_used, source, tracks, bounds or Bounds(), feedback)


def _some(samples: Samples, is_used: Flags) -> Samples:
    """The very same object if all are used, so that what its layout remembers serves again."""
    return samples if is_used.all() else samples.subset(is_used)


def _spread(column: np.ndarray, is_used: Flags) -> np.ndarray:
    """A `column` (used, …) with a row of zeros for each sample that is not used."""
    result = np.zeros((len(is_used), *column.shape[1:]), column.dtype)
    result[is_used] = column
    return result


def _discounted(found: Corrections, is_discounted: Flags) -> Samples:
    samples, rows = found.recorded, np.flatnonzero(is_discounted)
    values, draws = samples.values.copy(), samples.draws
    values[rows] = found.expected(rows)
    # With a layout of their own, as the tests that it remembers must pass over these samples.
    return replace(
        samples,
        values=values,
        error_variance=samples.error_variance + (samples.values - values) ** 2,
        draws=None if draws is None else np.where(is_discounted[:, None], values[:, None], draws),
        readings=Readings(samples.values, samples.error_variance, is_discounted, False),
    )


def _levelled(
    found: Corrections,
    is_used: Flags,
    source: Rows | None,
    tracks: Tracks | None,
    bounds: Bounds,
    feedback: Feedback,
) -> Corrections:
    """With the samples at the common level of the used ones' `source` (used,) and `tracks`."""
    samples = found.samples
    scores = used = _some(samples, is_used)
    shift = logarithm_shift(used.values, _SKEWED)
    # The change in each value for a unit of its score.
    slopes = samples.values + shift if shift < math.inf else np.ones(len(samples))
    if shift < math.inf:
        errors = used.error_variance / slopes[is_used] ** 2
        scores = used.with_values(np.log(slopes[is_used]), errors)
    draws = samples.draws
    if draws is None:
        draws = samples.values[:, None].repeat(chains_for(len(samples)), axis=1)
    if fit_without_variance(scores, None, None, silent(feedback)):
        return found
    if not (shared := shared_errors(scores, source, tracks, draws.shape[1], feedback)):
        return found
    groups = cast(Tracks, tracks).track if source is None else source
    count, total = np.bincount(groups), shared.draws
    total = total - (total.mean(axis=0) if len(count) < _MANY_SOURCES else total.mean())

    def by_group(columns: Array) -> Array:
        return np.column_stack([np.bincount(groups, each) / count.clip(1) for each in columns.T])

    def less(values: Array, errors: Array) -> Array:
        return _less(values, _spread(errors, is_used), shift, bounds)

    levelled = less(draws, total)
    # A censored value is its first draw, and a mean of equal draws may be rounded off them.
    is_first = samples.is_censored | (np.ptp(levelled, axis=1) == 0)
    values = np.where(is_first, levelled[:, 0], levelled.mean(axis=1))
    read, of_groups, is_told = samples.as_read(), by_group(total), count >= _FEWEST_TO_TELL
    known = (is_told * of_groups.mean(axis=1))[groups, None]
    unknown = shared.wander_variance + ~is_told[groups] * np.mean(of_groups**2)
    readings = Readings(
        less(read.values[:, None], known)[:, 0],
        read.error_variance + _spread(unknown, is_used) * slopes**2,
        found.is_discounted,
        True,
    )
    moves, first = by_group((draws - levelled)[is_used]), np.zeros(len(count), np.intp)
    first[groups[::-1]] = np.flatnonzero(is_used)[::-1]
    offsets = Offsets(count, first, moves.mean(axis=1), moves.std(axis=1), shared.has_tracks)
    samples = samples.changed(values=values, draws=levelled, readings=readings)
    return replace(found, samples=samples, offsets=offsets)


def _less(values: Array, errors: Array, shift: float, bounds: Bounds) -> Array:
    """The `values` (n, k) less their `errors`, which are of logarithms if the `shift` is finite.

    Amounts stay above 0. A zero among them, or a value on a bound, shows no offset and stays.
    """
    moved = (values + shift) * np.exp(-errors) - shift if shift < math.inf else values - errors
    stays = (values == bounds.lower) | (values == bounds.upper) | (errors == 0)
    if values.min() >= 0:
        moved, stays = moved.clip(values[values > 0].min() / 2), stays | (values == 0)
    return np.where(stays, values, bounds.clip(moved))
