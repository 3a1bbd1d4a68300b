"""Round levels, the dashes of a contour, and the merging of small patches."""

import numpy as np
import pytest
from scipy import ndimage

from variokrige.core import Feedback
from variokrige.core.tools.isolines import contour_levels, round_levels, stretches
from variokrige.core.tools.zones import compacted


@pytest.mark.parametrize(
    ("low", "high", "error", "levels"),
    [
        (13.6, 35.4, 0, range(14, 36, 2)),
        (0, 100, 0, range(10, 100, 10)),
        (0, 110, 30, range(20, 110, 20)),
        (-0.33, 0.21, 0, np.arange(-6, 5) / 20),
        (1000.01, 1000.06, 0, np.arange(200_003, 200_012) / 200),
        (7, 7, 0, []),
    ],
)
def test_levels_are_round(low, high, error, levels):
    values = np.linspace(low, high, 1001)
    assert round_levels(values, error).tolist() == list(levels)


def test_levels_of_a_skewed_amount_grow():
    values = np.exp(np.random.default_rng(0).normal(0, 1.6, 50_000))
    assert round_levels(values).tolist() == [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50]


def test_a_legend_takes_some_of_many_levels():
    levels, intervals, breaks = contour_levels(np.array([0.5, 44.5]), np.ones(2), 1.0)
    assert (levels.tolist(), set(intervals)) == (list(range(1, 45)), {1})
    assert breaks.tolist() == list(range(5, 45, 5))


def test_a_line_does_not_flicker():
    line = np.column_stack([np.arange(101.0), np.zeros(101)])
    flags = (line[:, 0] >= 60) ^ np.isin(line[:, 0], [0, 20, 21, 80, 100])
    pieces = [(piece[0, 0], piece[-1, 0], flag) for piece, flag in stretches(line, flags, 5)]
    assert pieces == [(0, 60, False), (60, 100, True)]


def test_a_small_patch_joins_the_nearest_zone():
    zones = np.array([[1] * 9 + [4] + [3] * 3])
    found = compacted(zones, np.ones(zones.shape), 2, 0, Feedback())
    assert found.tolist() == [[1] * 9 + [3] * 4]


@pytest.mark.parametrize("seed", range(3))
def test_no_patch_of_noise_stays_small(seed):
    random = np.random.default_rng(seed)
    zones, areas = random.integers(1, 6, (50, 50)), random.uniform(0.1, 3, (50, 50))
    found = compacted(zones, areas, 40, 0, Feedback())
    assert found.all()
    assert len(np.unique(found)) >= 3
    for zone in np.unique(found):
        assert np.bincount(ndimage.label(found == zone)[0].ravel(), areas.ravel())[1:].min() >= 40
