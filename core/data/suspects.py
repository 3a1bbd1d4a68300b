"""Values that their neighbours contradict: spikes, stuck sensors, and the ends of passes.

A sample's contrast is its value less the median of its neighbours', once any drift is taken off.
Skewed amounts have natural peaks, so they must stand out on a logarithmic scale too. No variogram
is needed, which the errors would spoil. See "Gross errors" in docs/methods.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, get_args

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import spatial
from ..geometry.points import nearest_rows
from .barriers import is_on_edge
from .samples import Samples

_FEWEST_SAMPLES = 20
_NEIGHBOURS = 8
_PROBES = 3000  # for the typical contrast
# A spike's contrast exceeds a multiple of that which nine in ten samples stay within, and a
# multiple of its neighbours' spread. So the top of a slope, or of a rough district, is none.
_GLARING = (5.0, 2.5)
# From this many glaring spikes on, the survey is known to have them, and less evidence will do.
_FEWEST_FOR_A_HABIT = 5
_LIKELY = (2.5, 1.25)
# Only dense samples tell a spike from a hot spot: half the neighbours lie within this share of the
# survey's diagonal, as they do among 1,000 even samples.
_CLOSE = 1 / 40
_FAIRLY_CLOSE = 1 / 15  # where spikes are a habit
_FEWEST_DENSE = 200
# This many alike spikes lie in a line if they spread this much less across it than along it.
_IN_A_LINE = 5
_WIDTH_OF_A_LINE = 0.12
_ALIKE = 2.0  # as a ratio of their contrasts

_FEWEST_STUCK = 3
_FLICKER = 0.05  # of the values' interquartile range
# As shares of the samples. More equal values than the first may be real, as empty plots are.
_MOST_STUCK = 0.15
_LARGEST_HEAP = 0.45
# The median contrast of a stuck value is this multiple of the other samples'. An ordinary value
# needs less if no others tie, as rounding and detection limits then do not explain its ties.
_STUCK_CONTRAST = 6.0
_STUCK_CONTRAST_OF_ORDINARY = 2.0
# Equal values that are real, as in a dry district, lie side by side. Those of sensors have at
# most this share more of their own kind among their neighbours than chance gives.
_MOST_CLUSTERING = 0.25

# The ends of passes fail if their larger contrasts are this multiple of the other samples', if a
# fifth of the passes have one of two interquartile ranges of the values, and if they differ from
# the next pass's end by this multiple of their size. Independent errors would differ by √2.
_END_CONTRAST = 1.75
_WILD_END = 2.0
_SHARE_OF_PASSES = 0.2
_END_DISCORD = 1.15
# They must also err both ways. An edge that is only low may be real, as a headland is.
_LEAST_EACH_WAY = 0.25


class Reason(IntEnum):
    """Why a value is suspect. A lone one stands out, but may be real, and so keeps its weight."""

    NONE = 0
    SPIKE = 1
    STUCK = 2
    PASS_END = 3
    LONE = 4


OutlierPolicy = Literal["automatic", "keep", "less weight"]
OUTLIER_POLICIES: tuple[OutlierPolicy, ...] = get_args(OutlierPolicy)


@dataclass(frozen=True)
class Cleaning:
    """What is done to the readings before a model sees them. The default leaves them as they are.

    Automatically, lone `outliers` keep their weight. With `tracks`, any errors that the samples of
    a track share are taken out. The classes of a `source_field` each have an offset.
    """

    outliers: OutlierPolicy = "keep"
    tracks: bool = False
    source_field: str = ""


AUTOMATIC_CLEANING = Cleaning("automatic", tracks=True)


@dataclass(frozen=True)
class Tracks:
    """Each sample's `track` (n,), counted from 0, and whether it lies `at_end` of one (n,).

    Most run along the `azimuth`, in degrees clockwise from north.
    """

    track: Rows
    at_end: Flags
    azimuth: float


def has_drawn_lines(samples: Samples) -> bool:
    """Whether they hold contours or breaklines, along which steps and equal values are meant."""
    return bool(samples.on_contours or samples.creases)


def logarithm_shift(values: Array, least_skew: float = 0.0) -> float:
    """The c with which log(value + c) is symmetric, going by quantiles that no gross error moves.

    It is infinite unless the `values` (n,) are amounts, and more skewed than `least_skew` on a
    scale from 0 to 1.
    """
    low, middle, high = np.quantile(values, [0.05, 0.5, 0.95]).tolist()
    if values.min() < 0 or low + high - 2 * middle <= max(least_skew, 1e-6) * (high - low):
        return math.inf
    # Zeros have no logarithm, and must not lie far below all else.
    least = float(np.quantile(values[values > 0], 0.25)) if values.min() == 0 else 0.0
    return float(max((middle**2 - low * high) / (low + high - 2 * middle), least))


class Neighbourhoods:
    """Compares any of the `samples` with the nearest of those that `is_sound` (n,) marks.

    `residuals` (scales, n) are the values and any logarithms, less the drift of the sound samples.
    """

    def __init__(self, samples: Samples, is_sound: Flags) -> None:
        self.samples, self.is_sound = samples, is_sound
        values, drift, layout = samples.values, samples.drift, samples.layout
        self._rows, self._tree = np.flatnonzero(is_sound), layout.tree
        if not is_sound.all():
            self._tree = spatial.cKDTree(layout.points[is_sound], balanced_tree=False)
        shift = logarithm_shift(values)
        self.residuals = np.array(
            [values, np.log(values + shift)] if shift < math.inf else [values]
        )
        if drift.shape[1]:
            drift = drift - drift[is_sound].mean(axis=0)
            drift /= np.abs(drift).max(axis=0).clip(1e-300)
            slopes = np.linalg.lstsq(drift[is_sound], self.residuals.T[is_sound], rcond=1e-8)[0]
            self.residuals -= (drift @ slopes).T

    def of(self, rows: Rows) -> Rows:
        """The neighbours (m, `_NEIGHBOURS`) of the samples at `rows` (m,), nearest first."""
        points = self.samples.layout.points[rows]
        count = max(min(_NEIGHBOURS, len(self._rows) - 1), 1)
        return nearest_rows(self._tree, self._rows, points, count, np.inf, rows)[1]

    def contrasts(self, rows: Rows, near: Rows | None = None) -> Array:
        """Those (scales, m) of the samples at `rows` (m,), with the rows `near` (m, k) if given."""
        near = self.of(rows) if near is None else near
        return np.asarray(self.residuals[:, rows] - np.median(self.residuals[:, near], axis=2))

    def expected(self, rows: Rows) -> Array:
        """The values (m,) that their neighbours suggest for the samples at `rows` (m,)."""
        values, sound = self.samples.values[rows], self.samples.values[self.is_sound]
        return np.asarray((values - self.contrasts(rows)[0]).clip(sound.min(), sound.max()))

    def typical(self, share: float, among: Flags | None = None) -> Array:
        """What this `share` of the contrasts (scales, 1) stay within: of the sound, or `among`."""
        order = self.samples.layout.order
        rows = order[(self.is_sound if among is None else among)[order]]
        sizes = np.abs(self.contrasts(rows[:: math.ceil(len(rows) / _PROBES)]))
        return np.asarray(np.quantile(sizes, share, axis=1, keepdims=True))


def find_suspects(samples: Samples, tracks: Tracks | None, feedback: Feedback) -> Rows:
    """Each sample's `Reason` (n,). Censored values and those on an outline have none."""
    reasons = np.zeros(len(samples), np.intp)
    if len(samples) < _FEWEST_SAMPLES + 2 * samples.drift.shape[1] or not np.ptp(samples.values):
        return reasons
    around = Neighbourhoods(samples, reasons == 0)
    is_reading = ~(samples.is_censored | is_on_edge(samples))

    def note(is_suspect: Flags, reason: Reason) -> None:
        nonlocal around
        advance(feedback)
        if (is_new := is_suspect & is_reading & (reasons == 0)).any():
            reasons[is_new] = reason
            around = Neighbourhoods(samples, reasons == 0)

    is_heap = _stuck(around, is_reading & (not has_drawn_lines(samples)))
    if is_heap.mean() <= _MOST_STUCK:
        note(is_heap, Reason.STUCK)
    if tracks:
        note(_failing_ends(around, tracks), Reason.PASS_END)
    is_glaring = _spikes(around, *_GLARING) & is_reading
    is_feature = _are_features(around, is_glaring)
    is_spike = _are_close(around, is_glaring & ~is_feature, _FAIRLY_CLOSE)
    if np.count_nonzero(is_spike) < _FEWEST_FOR_A_HABIT:
        is_spike = _are_close(around, is_spike, _CLOSE)
    note(is_spike, Reason.SPIKE)
    # Twice, as spikes that lie side by side hide each other.
    for _ in range(2 if np.count_nonzero(reasons == Reason.SPIKE) >= _FEWEST_FOR_A_HABIT else 0):
        is_likely = _spikes(around, *_LIKELY) & ~is_feature
        is_likely &= ~_are_features(around, is_likely)
        note(_are_close(around, is_likely, _FAIRLY_CLOSE), Reason.SPIKE)
    reasons[(is_glaring | is_heap) & (reasons == 0)] = Reason.LONE
    return reasons


def _stuck(around: Neighbourhoods, is_reading: Flags) -> Flags:
    """Which samples (n,) share one value here and there, whatever their neighbours read."""
    samples, is_stuck = around.samples, np.zeros(len(is_reading), bool)
    levels, ties = np.unique(samples.values[is_reading], return_counts=True)
    commonest = np.argsort(-ties, kind="stable")[:3]
    flicker = _FLICKER * float(np.ptp(np.quantile(samples.values, [0.25, 0.75])))
    for level in np.unique(np.r_[commonest, 0, len(levels) - 1]) if len(levels) > 3 else ():
        # A dead sensor may flicker about 0.
        is_dead = level == 0 and abs(levels[0]) < flicker and ties[0] < _FEWEST_STUCK
        holds = is_reading & (np.abs(samples.values - levels[level]) <= flicker * is_dead)
        if not _FEWEST_STUCK <= holds.sum() <= _LARGEST_HEAP * len(samples):
            continue
        is_ordinary = 0.1 < np.mean(samples.values[~holds] < levels[level]) < 0.9
        is_only_tie = ties[level] > _FEWEST_STUCK * np.delete(ties, level).max()
        # The ties of rounded values are in the middle of them.
        if is_ordinary and not is_only_tie:
            continue
        nearest = around.of(np.flatnonzero(holds))[:, : _NEIGHBOURS // 2]
        is_sound = ~(holds | is_stuck)
        if holds[nearest].mean() > holds.mean() + _MOST_CLUSTERING or is_sound.mean() < 0.5:
            continue
        others = Neighbourhoods(samples, is_sound)
        least = others.typical(0.5) * (
            _STUCK_CONTRAST_OF_ORDINARY if is_ordinary else _STUCK_CONTRAST
        )
        if ((others.typical(0.5, holds) > least) & (least > 0)).all():
            is_stuck |= holds
    return is_stuck


def _failing_ends(around: Neighbourhoods, tracks: Tracks) -> Flags:
    """Which samples (n,) are off where passes start and stop, if those places are unreliable.

    A machine that fills up or slows down errs for several readings, which bear each other out. But
    unlike at a real edge, such as a shore, one pass's end then says nothing of the next one's.
    """
    samples, at_end = around.samples, tracks.at_end & around.is_sound
    is_failing, rows = np.zeros(len(samples), bool), np.flatnonzero(at_end)
    if not _FEWEST_SAMPLES <= len(rows) <= around.is_sound.sum() / 2:
        return is_failing
    inner, track = Neighbourhoods(samples, around.is_sound & ~at_end), tracks.track[rows]
    contrasts, points = inner.contrasts(rows), samples.layout.points[rows]
    lower, upper = np.quantile(inner.residuals, [0.25, 0.75], axis=1, keepdims=True)
    is_wild = ((np.abs(contrasts) > _WILD_END * (upper - lower)) & (upper > lower)).all(axis=0)
    near = spatial.cKDTree(points).query(points, _FEWEST_SAMPLES)[1]
    across = near[np.arange(len(rows)), (track[near] != track[:, None]).argmax(axis=1)]
    discord = np.abs(contrasts[-1] - contrasts[-1, across]).sum()
    is_off = (np.abs(contrasts) > inner.typical(0.9)).all(axis=0)
    too_high = np.count_nonzero(contrasts[0, is_off] > 0) / max(is_off.sum(), 1)
    if (
        min(too_high, 1 - too_high) > _LEAST_EACH_WAY
        and len(np.unique(track[is_wild])) > _SHARE_OF_PASSES * len(np.unique(track))
        and discord > _END_DISCORD * np.abs(contrasts[-1]).sum()
        and (inner.typical(0.95, at_end) > _END_CONTRAST * inner.typical(0.95)).all()
    ):
        is_failing[rows] = is_off
    return is_failing


def _spikes(around: Neighbourhoods, times_typical: float, times_spread: float) -> Flags:
    """Which samples (n,) stand out by both multiples, on every scale, and beyond their error."""
    samples, least = around.samples, times_typical * around.typical(0.9)
    # Samples that follow each other in the tree are near, which rules out most without a search.
    in_tree = samples.layout.tree.indices
    steps = np.abs(np.diff(around.residuals[0, in_tree]))
    rows = in_tree[np.maximum(np.r_[0, steps], np.r_[steps, 0]) > least[0] / 2]
    near = around.of(rows)
    sizes = np.abs(around.contrasts(rows, near))
    # Without the highest and the lowest, which may be spikes themselves.
    spread = np.ptp(np.sort(around.residuals[:, near])[..., 1:-1], axis=2)
    is_spike = np.zeros(len(samples), bool)
    is_spike[rows] = ((sizes > least) & (sizes > times_spread * spread) & (least > 0)).all(axis=0)
    is_spike[rows] &= sizes[0] > times_typical * np.sqrt(samples.error_variance[rows])
    return is_spike & around.is_sound


def _are_close(around: Neighbourhoods, is_spike: Flags, closeness: float) -> Flags:
    """Which spikes (n,) have close neighbours. In a borehole one may be a seam."""
    samples, rows, is_told = around.samples, np.flatnonzero(is_spike), np.zeros(len(is_spike), bool)
    layout = samples.layout
    if (
        len(rows)
        and np.count_nonzero(~is_on_edge(samples)) >= _FEWEST_DENSE
        and not (layout.height or has_drawn_lines(samples))
    ):
        reach = layout.tree.query(layout.points[rows], [1 + _NEIGHBOURS // 2])[0][:, 0]
        # Not the diagonal itself, which one stray sample would stretch.
        corners = np.quantile(layout.points[layout.order[::5]], [0.01, 0.99], axis=0)
        is_told[rows] = reach < closeness * np.linalg.norm(corners[1] - corners[0])
    return is_told


def _are_features(around: Neighbourhoods, is_spike: Flags) -> Flags:
    """Which spikes (n,) are real: on a peak with flanks, or in a line, as over a buried pipe."""
    rows, is_real = np.flatnonzero(is_spike), np.zeros(len(is_spike), bool)
    if not len(rows):
        return is_real
    near, contrasts = around.of(rows)[:, :2], np.zeros(len(is_spike))
    is_real[rows], contrasts[rows] = _have_flanks(around, rows), around.contrasts(rows)[0]
    # The flanks of a narrow peak stand out too.
    is_real[rows] |= (is_real[near] & (contrasts[near] * contrasts[rows, None] > 0)).any(axis=1)
    for alike in (rows[contrasts[rows] > 0], rows[contrasts[rows] < 0]):
        points = around.samples.layout.points[alike, :2]
        if len(alike) >= _IN_A_LINE and points.shape[1] > 1:
            groups = spatial.cKDTree(points).query(points, _IN_A_LINE)[1]
            lags = points[groups] - points[groups].mean(axis=1, keepdims=True)
            across, along = np.linalg.eigvalsh(np.einsum("ijk,ijl->ikl", lags, lags)).T
            sizes = np.abs(contrasts[alike[groups]])
            is_line = (across < _WIDTH_OF_A_LINE**2 * along) & (
                sizes.max(1) < _ALIKE * sizes.min(1)
            )
            is_real[alike[groups[is_line]]] = True
    return is_real


def _have_flanks(around: Neighbourhoods, rows: Rows) -> Flags:
    """Which of the samples at `rows` (m,) help to estimate their nearest neighbours, if withheld.

    Each of three is estimated by what the sample's other neighbours suggest, with and without the
    third of its contrast that kriging would add. Two of them must gain, by more than chance.
    """
    nearest, others = np.hsplit(around.of(rows), [3])
    contrast, *flanks = (around.contrasts(each, others)[0] for each in (rows, *nearest.T))
    flank = np.median(flanks, axis=0) * np.sign(contrast)
    return np.asarray(flank > np.maximum(np.abs(contrast) / 6, around.typical(0.9)[0]))
