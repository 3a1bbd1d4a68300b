"""What every map passes through: bands, tallies and verdicts."""

from types import SimpleNamespace

import numpy as np
import pytest
import textbook
from known import Listener, field, scattered, spherical
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from tiles import grid_tile, point_tile, square_grid

from variokrige.core import Kriging, Message, Samples, VariokrigeError, parse_model
from variokrige.core.kriging.bands import KrigingPredictor, Risk
from variokrige.core.kriging.tally import Tally
from variokrige.core.kriging.tiles import Band, StoredBands
from variokrige.core.validation.cross import verdict

PLACES, DRIFT = scattered(20), np.linspace(0, 1, 20)
SAMPLES = Samples(PLACES, field(PLACES, 50) + 5, drift=DRIFT, drift_names=["height"])
KRIGING = Kriging(SAMPLES, parse_model("spherical(1, 50)"))
GAMMA = textbook.isotropic(lambda h: 1 - spherical(h / 50))
CELLS = Message("cells")


def test_bands_are_those_of_a_normal_error():
    targets, drift = scattered(3, seed=1), np.array([0.5, 2.0, np.nan])
    predictor = KrigingPredictor(KRIGING.engine, set(Band), Risk(5.5, (0.1, 0.7)))
    bands = predictor.predict_tile(point_tile(targets, drift), Listener())
    estimate, variance = textbook.krige(PLACES, SAMPLES.values, GAMMA, targets, DRIFT, drift)
    truth = stats.norm(estimate, np.sqrt(variance))
    assert_allclose(bands[Band.ESTIMATE], estimate)
    assert_allclose(bands[Band.VARIANCE], variance)
    assert_allclose(bands[Band.STANDARD_DEVIATION], truth.std())
    assert_allclose(bands[Band.EXCEEDANCE], truth.sf(5.5))
    assert_allclose(bands[Band.QUANTILES], [truth.ppf(0.1), truth.ppf(0.7)])
    assert_array_equal(bands[Band.EXTRAPOLATION], [0, 1, np.nan])


def test_quantiles_in_percent_are_refused():
    with pytest.raises(VariokrigeError, match="between 0 and 1"):
        Risk(quantiles=(5, 95))


def test_stored_bands_are_cut_to_the_tile():
    tile = grid_tile(square_grid(3, 1), (slice(1, 3), slice(0, 2)))
    stored = StoredBands({Band.ESTIMATE: np.arange(9.0).reshape(3, 3)})
    assert_array_equal(stored.predict_tile(tile, Listener())[Band.ESTIMATE], [3, 4, 6, 7])


def test_tally_counts_each_cell_by_its_cause():
    # Masked, without drift, without neighbours, negative, extrapolated, and ordinary.
    places = np.vstack([[np.nan, np.nan], scattered(5)])
    tile = point_tile(places, [0.5, np.nan, 0.5, 0.5, 3, 0.5])
    estimates = np.array([np.nan, np.nan, np.nan, -1, 2, 2])
    tally, listener = Tally(SAMPLES), Listener()
    tally.add_tile(tile, {Band.ESTIMATE: estimates, Band.BORROWED: np.r_[0, 0, 0, 1, 1, 0]})
    tally.tell(CELLS, listener)
    tally.tell_of_overshoot(listener)
    for expected in (
        "1 of the cells has no drift value",
        "1 of the cells has too few samples",
        "1 of the cells has a negative estimate",
        "1 cell is negative",
    ):
        assert expected in listener.warned
    assert "At 2 of the cells" in listener.notes[0]


@pytest.mark.parametrize(("lowest", "negative"), [(0, 1), (-1, 0)])
def test_a_negative_realization_counts_only_if_no_sample_is(lowest, negative):
    tally = Tally(Samples([0, 1], [lowest, 3]))
    tally.add_tile(point_tile(scattered(2)), {Band.REALIZATIONS: np.array([[1, 1], [1, -0.5]])})
    assert (tally.estimated, tally.negative) == (2, negative)


def test_a_run_without_any_estimate_fails():
    tally, targets, drift = Tally(SAMPLES), scattered(2), np.full((2, 1), np.nan)
    tally.add_prediction(targets, drift, KRIGING.predict(targets, drift))
    with pytest.raises(VariokrigeError, match="2 lack a drift value"):
        tally.tell(CELLS, Listener())


@pytest.mark.parametrize(
    ("scores", "sentences", "expected"),
    [
        ({}, 2, "explains 75% of the variance"),
        ({}, 2, "The stated errors are honest"),
        ({"rmse": 1.99}, 2, "hardly better than guessing"),
        ({"msse": 1.5}, 2, "too small"),
        ({"msse": 0.6}, 2, "too large"),
        ({"msse": np.nan}, 1, "RMSE"),
        ({"me": 0.4}, 3, "biased: observed minus estimated averages 0.4"),
    ],
)
def test_verdict_follows_the_scores(scores, sentences, expected):
    usual = {"rmse": 1.0, "me": 0.2, "msse": 1.2, "coverage_95": 0.95}
    validation = SimpleNamespace(
        scores=SimpleNamespace(**{**usual, **scores}),
        observed=np.tile([-2.0, 2.0], 50),
        prediction=SimpleNamespace(estimate=np.zeros(100)),
    )
    messages = verdict(validation)
    assert len(messages) == sentences
    assert expected in " ".join(map(str, messages))
