"""Parts of a whole, against sums by hand and a general solver."""

import numpy as np
import pytest
from known import Listener, field, scattered
from numpy.testing import assert_allclose
from scipy.optimize import minimize
from tiles import point_tile

from variokrige.core import Kriging, Samples, VariokrigeError, parse_model
from variokrige.core.data.composition import Part, closed_parts
from variokrige.core.kriging.bands import FieldsPredictor, adding_up
from variokrige.core.kriging.tiles import Band


def parts_of(rows):
    """Sand, silt and clay from a row for each sample, with NaN for what is missing."""
    places, parts = scattered(len(rows)), []
    for name, values in zip(("sand", "silt", "clay"), np.array(rows, float).T):
        ids = np.flatnonzero(np.isfinite(values))
        parts.append(Part(name, Samples(places[ids], values[ids]), ids))
    return parts


def test_small_misses_are_scaled_gaps_filled_and_large_misses_left_out():
    rows = [[50, 30, 20], [51, 25.5, 25.5], [60, np.nan, 0], [10, 10, 10], [70, np.nan, np.nan]]
    listener = Listener()
    sand, silt, clay = closed_parts(parts_of(rows), 100, listener)
    assert sand.ids.tolist() == [0, 1, 2, 4]
    assert_allclose(sand.samples.values, [50, 50, 60, 70])
    assert_allclose(silt.samples.values, [30, 25, 40])
    assert_allclose(clay.samples.values, [20, 25, 0])
    assert "feature 3, whose parts add up to 30" in listener.warned
    assert "scaled" in listener.notes[0]
    assert "lacks one part" in listener.notes[1]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([[0.5, 0.3, 0.2], [0.1, 0.1, 0.8]], "typically add up to 1,"),
        ([[50, 30, 20], [60, -9999, 40]], '"silt" has 1 value below 0'),
    ],
)
def test_what_is_no_composition_is_refused(rows, cause):
    with pytest.raises(VariokrigeError, match=cause):
        closed_parts(parts_of(rows), 100, Listener())


def test_adding_up_is_the_least_weighted_change():
    random = np.random.default_rng(0)
    estimates, variances = random.normal(0.25, 0.3, (4, 20)), random.uniform(0.1, 2, (4, 20))
    parts = adding_up(estimates, variances, 1)
    assert (parts == 0).any()
    for part, estimate, variance in zip(parts.T, estimates.T, variances.T):
        best = minimize(
            lambda x, estimate, variance: np.sum((x - estimate) ** 2 / variance),
            np.full(4, 0.25),
            (estimate, variance),
            bounds=[(0, None)] * 4,
            constraints={"type": "eq", "fun": lambda x: x.sum() - 1},
            tol=1e-13,
        )
        assert_allclose(part, best.x, atol=1e-5)


def test_two_parts_share_their_miss_by_their_variances():
    places, targets = scattered(40), scattered(30, seed=1)
    sand = 50 + 10 * field(places, 50)
    krigings = [
        Kriging(Samples(places, sand), parse_model("spherical(100, 50)")),
        Kriging(Samples(places, 100 - sand), parse_model("nugget(40) + spherical(60, 20)")),
    ]
    first, second = (kriging.predict(targets) for kriging in krigings)
    share = first.variance / (first.variance + second.variance)
    expected = first.estimate + share * (100 - first.estimate - second.estimate)
    predictor = FieldsPredictor([kriging.engine for kriging in krigings], False, 100)
    bands = predictor.predict_tile(point_tile(targets), Listener())
    assert_allclose(bands[Band.ESTIMATE], [expected, 100 - expected])
    assert_allclose(bands[Band.CORRECTION][0], expected - first.estimate, atol=1e-9)
