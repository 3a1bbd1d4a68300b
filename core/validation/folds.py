"""Splitting samples into folds."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..messages import VariokrigeError
from ..partition import split_by_place
from ..samples import Samples

MAX_FOLDS = 1000
# Several blocks make a fold, so that no fold is one far corner of the map.
BLOCKS_PER_FOLD = 2


def assign_folds(samples: Samples, folds: int, in_blocks: bool, seed: int) -> Array:
    """Each sample's fold, from 0. Blocks are compact and hold equally many samples."""
    count = len(samples)
    if not 2 <= folds <= min(count, MAX_FOLDS):
        raise VariokrigeError(
            "{folds} folds cannot be made of {count} samples. Give from 2 to {most}.",
            folds=folds,
            count=count,
            most=max(2, min(count, MAX_FOLDS)),
        )
    generator, fold = np.random.default_rng(seed), np.empty(count, dtype=int)
    size = -(-count // (folds * BLOCKS_PER_FOLD))
    if not in_blocks or size == 1:
        fold[samples._order] = generator.permutation(count) % folds
        return fold
    blocks = split_by_place(samples._points, samples._order, size)
    for rows, turn in zip(blocks, generator.permutation(len(blocks))):
        fold[rows] = turn % folds
    return fold
