"""How often withheld samples are given their true class."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Rows
from ..base.messages import Message

# An accuracy must exceed another by this much to be called better.
_NOTABLE_GAIN = 0.05


@dataclass(frozen=True)
class ClassTests:
    """The `observed` class (m,) of each test, and the `probabilities` (k, m) that it was given.

    Classes count from 0. The probabilities are NaN where a test has no estimate.
    """

    observed: Rows
    probabilities: Array

    @property
    def predicted(self) -> Rows:
        """The likeliest class (m,), or -1 where there is no estimate."""
        return np.where(np.isnan(self.probabilities[0]), -1, self.probabilities.argmax(axis=0))

    @property
    def confusion(self) -> Rows:
        """The number of tests (k, k) by their observed class and then their predicted one."""
        counts = np.zeros((len(self.probabilities),) * 2, np.intp)
        is_scored = self.predicted >= 0
        np.add.at(counts, (self.observed[is_scored], self.predicted[is_scored]), 1)
        return counts

    @property
    def accuracy(self) -> float:
        """The share of the estimated tests whose likeliest class is the observed one."""
        return float(self.confusion.trace() / self.confusion.sum())

    def verdict(self) -> Message:
        """The accuracy, beside that of always naming the commonest class."""
        counts = self.confusion.sum(axis=1)
        guess = counts.max() / counts.sum()
        return Message(
            "The likeliest class is right for {percent}% of {count} withheld "
            "{count:sample|samples}, against {guess}% for always naming the commonest class."
            if self.accuracy > guess + _NOTABLE_GAIN
            else "The likeliest class is right for {percent}% of {count} withheld "
            "{count:sample|samples}, which is hardly better than always naming the commonest "
            "class ({guess}%).",
            percent=round(100 * self.accuracy),
            count=int(counts.sum()),
            guess=round(100 * guess),
        )


def class_optimism_warning(alone: ClassTests, as_the_map: ClassTests) -> Message | None:
    """A warning if samples left out `alone` are right far more often than those with buffers."""
    if alone.accuracy <= as_the_map.accuracy + _NOTABLE_GAIN:
        return None
    return Message(
        "This accuracy flatters the map, because each withheld sample has close neighbours and "
        "most of the map has none. As far from samples as the map is, it is about {far}%. Choose "
        "that method to judge the map.",
        far=round(100 * as_the_map.accuracy),
    )
