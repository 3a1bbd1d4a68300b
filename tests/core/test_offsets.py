"""Sources and tracks with errors of their own are brought to their common level."""

import numpy as np
import pytest
from known import scattered
from logs import passes, rmse, truth

from variokrige.core import AutomaticKriging, Samples, VariokrigeError
from variokrige.core.automatic.corrections import correct
from variokrige.core.automatic.tracks import find_tracks
from variokrige.core.base.feedback import Feedback, silent
from variokrige.core.data.suspects import AUTOMATIC_CLEANING, Cleaning
from variokrige.core.links.bounds import Bounds

QUIET = silent(Feedback())
TARGETS = scattered(600, 960, seed=9) + 20
RANDOM = np.random.default_rng


def coverage(kriging, places, true):
    prediction = kriging.predict(places)
    return np.mean((prediction.quantile(0.025) <= true) & (true <= prediction.quantile(0.975)))


def test_two_combines_in_alternate_strips_map_as_well_as_one():
    (places, number, _), true = passes(30, 60), truth()
    values, combine = 9 + true(places) + RANDOM(1).normal(0, 0.4, 1800), number // 3 % 2
    readings = Samples(places, values + 1.6 * (combine - 0.5))
    offsets = correct(readings, Cleaning(), QUIET, combine).offsets
    np.testing.assert_allclose(offsets.mean, [-0.8, 0.8], atol=0.05)
    assert offsets.error.max() < 0.05
    one, two = (
        AutomaticKriging(samples, calibrate=False, sources=sources, feedback=QUIET).predict(TARGETS)
        for samples, sources in ((Samples(places, values), None), (readings, combine))
    )
    assert rmse(two.estimate, 9 + true(TARGETS)) < 1.1 * rmse(one.estimate, 9 + true(TARGETS))
    assert two.variance.mean() == pytest.approx(one.variance.mean(), rel=0.2)


def test_the_intervals_allow_for_the_offsets_of_tracks_that_no_field_names():
    (places, number, _), true = passes(20, 80), truth(700)
    values = true(places) + RANDOM(1).normal(0, 0.03, 1600) + RANDOM(2).normal(0, 0.15, 20)[number]
    near = places[::3] + np.array([3, 0])
    levelled, raw = (
        AutomaticKriging(Samples(places, values), outliers=policy, feedback=QUIET)
        for policy in ("automatic", "keep")
    )
    assert min(coverage(levelled, each, true(each)) for each in (near, TARGETS)) >= 0.9
    errors = [rmse(each.predict(TARGETS).estimate, true(TARGETS)) for each in (levelled, raw)]
    assert errors[0] < 0.8 * errors[1]


def test_an_error_that_wanders_along_each_track_is_taken_out():
    (places, number, step), true = passes(30, 60), truth(700)
    phases = RANDOM(2).uniform(0, 2 * np.pi, 30)[number]
    wander = 0.7 * np.sin(step / 5 + phases)
    readings = Samples(places, true(places) + wander + RANDOM(1).normal(0, 0.1, 1800))
    samples = correct(readings, AUTOMATIC_CLEANING, QUIET).samples
    assert rmse(samples.values, true(places)) < 0.55 * wander.std()


def test_clean_tracks_are_left_as_they_are():
    places, _, _ = passes(20, 80)
    samples = Samples(places, truth()(places) + RANDOM(1).normal(0, 0.1, 1600))
    assert correct(samples, AUTOMATIC_CLEANING, QUIET).samples is samples


@pytest.mark.parametrize(("length", "jitter", "angle"), [(60, 0.3, 0), (1000, 1, 0.6)])
def test_tracks_are_told_apart_in_any_order(length, jitter, angle):
    places, number, _ = passes(20, length, jitter=jitter / (1 + length // 1000 * 4))
    places = places @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
    rows = RANDOM(0).permutation(len(places))
    track = find_tracks(Samples(places[rows], number[rows]), QUIET).track
    # None mixes two passes, and each pass is mostly one.
    assert all(len(set(number[rows][track == each])) == 1 for each in set(track))
    assert np.median(np.bincount(track)[track]) == length
    assert find_tracks(Samples(scattered(500), np.arange(500)), QUIET) is None


def test_laboratories_differ_by_a_factor_where_amounts_are_skewed():
    places = scattered(300, 1000)
    true, lab = np.exp(1.2 * truth(700)(places)), np.arange(300) % 2
    readings = Samples(places, true * np.where(lab, 1.5, 1 / 1.5))
    levelled = correct(readings, Cleaning(), QUIET, lab).samples
    assert np.quantile(np.abs(np.log(levelled.values / true)), 0.9) < 0.1
    assert levelled.draws.min() > 0


def test_levelled_values_stay_within_their_bounds():
    places = scattered(200, 1000)
    lab = np.arange(200) % 2
    values = np.clip(70 + 20 * truth(700)(places) + 10 * lab, 0, 100)
    samples = correct(Samples(places, values), Cleaning(), QUIET, lab, Bounds(0, 100)).samples
    assert samples.draws.max() == 100
    assert (samples.values[values == 100] == 100).all()


def test_sources_must_suit_the_samples():
    samples = Samples(scattered(30), np.arange(30))
    for sources in (["a"] * 30, range(30), [0, 1]):
        with pytest.raises(VariokrigeError, match="source"):
            AutomaticKriging(samples, sources=sources, feedback=QUIET)
