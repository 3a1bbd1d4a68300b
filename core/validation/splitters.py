"""Splitters: the ways to withhold samples. Each yields rounds for `validate_rounds`."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..base.arrays import Rows
from ..base.messages import VariokrigeError
from ..data.barriers import measured
from ..data.samples import Samples
from ..data.series import Series
from ..geometry.points import split_by_place
from .buffers import Buffers

MAX_FOLDS = 1000
# Several blocks make a fold, so that no fold is one far corner of the map.
BLOCKS_PER_FOLD = 2
# Lines with fewer samples are pieces of longer ones, whose other pieces would give them away.
_SAMPLES_A_LINE = 8
_QUICK_FOLDS = 10
_ENOUGH_TESTS = 1000

# A whole station's record, or a gap of a few visits in it.
RecordPart = Literal["station", "gap"]


def _at_random(samples: Samples, folds: int, generator: np.random.Generator) -> Rows:
    fold = np.empty(len(samples), dtype=int)
    fold[samples.layout.order] = generator.permutation(len(samples)) % folds
    return fold


def _in_blocks(samples: Samples, folds: int, generator: np.random.Generator) -> Rows:
    """Deals compact blocks that hold about equally many samples."""
    layout, block_size = samples.layout, math.ceil(len(samples) / (folds * BLOCKS_PER_FOLD))
    if block_size == 1:
        return _at_random(samples, folds, generator)
    blocks = split_by_place(layout.points, layout.order, block_size)
    fold = np.empty(len(samples), dtype=int)
    for rows, position in zip(blocks, generator.permutation(len(blocks))):
        fold[rows] = position % folds
    return fold


_DEALERS = {"k_fold": _at_random, "spatial_blocks": _in_blocks}


def assign_folds(samples: Samples, folds: int, method: str, seed: int) -> Rows:
    """Each sample's fold (n,) by the dealer of that `method`. With times, stations are dealt.

    Folds count from 0, none is empty, and they do not depend on the order of the rows.
    """
    if samples.times is not None:
        series = Series(samples)
        return assign_folds(series.station_means(), folds, method, seed)[series.station]
    count = len(samples)
    if not 2 <= folds <= min(count, MAX_FOLDS):
        raise VariokrigeError(
            "{folds} folds cannot be made of {count} {count:sample|samples}. Give from 2 to "
            "{most}.",
            folds=folds,
            count=count,
            most=max(2, min(count, MAX_FOLDS)),
        )
    return _DEALERS[method](samples, folds, np.random.default_rng(seed))


def has_lines_for_folds(line: Rows, folds: int) -> bool:
    """Whether the samples' `line` (n,) names enough lines, and long enough, to withhold whole."""
    _, positions, counts = np.unique(line, return_inverse=True, return_counts=True)
    return bool(len(counts) >= folds and np.median(counts[positions]) >= _SAMPLES_A_LINE)


def assign_lines(line: Rows, folds: int, seed: int) -> Rows:
    """Each sample's fold (n,), where all the samples of a `line` (n,) share one."""
    lines, positions = np.unique(line, return_inverse=True)
    return np.asarray(np.random.default_rng(seed).permutation(len(lines))[positions] % folds)


@dataclass(frozen=True)
class Round:
    """The `tested` samples, at `rows` among those of all rounds, and what predicts them.

    A model that is fitted anew sees only the `seen` samples. The estimates come from the `given`
    ones. Without `buffers` those hold none of the tested. With them they hold all, and each test
    withholds its own buffer; if it `uses_search`, only itself, under the kriging's own search.
    """

    seen: Samples
    given: Samples
    tested: Samples
    rows: Rows
    buffers: Buffers | None = None
    uses_search: bool = False
    # Counted from 1, for messages. 0 if the round is no fold.
    fold: int = 0
    # Over time, the part of its own record that each test withholds from the `given` samples.
    without: RecordPart | None = None


def by_folds(samples: Samples, fold: Rows) -> Iterator[Round]:
    """Withholds each `fold` (n,) in turn, counted from 0. Samples of fold -1 are never tested."""
    for index in range(int(fold.max()) + 1):
        rows, rest = np.flatnonzero(fold == index), samples.subset(fold != index)
        yield Round(rest, rest, samples.subset(rows), rows, fold=index + 1)


def enough_folds(samples: Samples) -> Iterator[Round]:
    """Withholds a tenth of the samples at a time, until about 1,000 have been tested."""
    folds = min(_QUICK_FOLDS, len(samples))
    fold = assign_folds(samples, folds, "k_fold", 0)
    return by_folds(
        samples, np.where(fold < max(folds * _ENOUGH_TESTS // len(samples), 1), fold, -1)
    )


def one_at_a_time(
    samples: Samples, buffers: Buffers | None = None, fits: int = 0, seed: int = 0
) -> Iterator[Round]:
    """Withholds each sample of the `buffers` on its own, or else each measured one.

    With a number of `fits`, the tests are dealt to that many rounds, which do not see their own.
    """
    uses_search, count = buffers is None, len(measured(samples))
    if buffers is None:
        buffers = Buffers(np.arange(count), np.zeros(count))
    tested = samples.subset(buffers.rows)
    if min(fits, len(tested)) < 2:
        yield Round(samples, samples, tested, np.arange(len(tested)), buffers, uses_search)
        return
    group = assign_folds(tested, min(fits, len(tested)), "k_fold", seed)
    for rows in (np.flatnonzero(group == index) for index in np.unique(group)):
        seen = samples.subset(~np.isin(np.arange(len(samples)), buffers.rows[rows]))
        yield Round(seen, samples, tested.subset(rows), rows, buffers.take(rows), uses_search)


def by_records(samples: Samples, without: RecordPart) -> Iterator[Round]:
    """Withholds each of the `samples`, which have times, together with its station or its gap."""
    yield Round(samples, samples, samples, np.arange(len(samples)), without=without)


def on_tests(samples: Samples, tests: Samples) -> Iterator[Round]:
    """Withholds nothing, and predicts separate `tests`."""
    yield Round(samples, samples, tests, np.arange(len(tests)))
