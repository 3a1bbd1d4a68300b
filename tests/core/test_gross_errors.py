"""Spikes, dead sensors and the ends of passes lose their weight, and hot spots keep theirs."""

import numpy as np
import pytest
from known import field, scattered
from logs import passes, rmse, spoilt, truth

from variokrige.core import (
    AutomaticKriging,
    ModelFile,
    Samples,
    VariokrigeError,
    cross_validate,
    parse_model,
)
from variokrige.core.automatic.corrections import correct
from variokrige.core.base.feedback import Feedback, silent
from variokrige.core.data.suspects import Cleaning, Reason

QUIET = silent(Feedback())
TARGETS = scattered(600, 1000, seed=9)


def found_in(places, values, policy="automatic", **more):
    return correct(Samples(places, values, **more), Cleaning(policy), QUIET)


def error_of(places, values, true, **options):
    kriging = AutomaticKriging(Samples(places, values), calibrate=False, feedback=QUIET, **options)
    return rmse(kriging.predict(TARGETS).estimate, true)


def dense_log():
    places, true = scattered(2000, 1000), truth()
    return places, 8 + true(places) + np.random.default_rng(1).normal(0, 0.3, 2000), true


def sensors():
    places, true = scattered(100, 1000), truth(600)
    values = 25 + 3 * true(places) + np.random.default_rng(1).normal(0, 0.5, 100)
    return places, values, 25 + 3 * true(TARGETS)


def test_a_log_with_spikes_is_mapped_about_as_well_as_the_clean_one():
    places, values, true = dense_log()
    wrong, is_wrong = spoilt(values)
    clean = error_of(places, values, 8 + true(TARGETS))
    assert error_of(places, wrong, 8 + true(TARGETS)) < 1.25 * clean
    assert error_of(places, wrong, 8 + true(TARGETS), outliers="keep") > 3 * clean
    found = found_in(places, wrong)
    assert found.is_discounted[np.abs(wrong - values) > 4].mean() > 0.95
    assert found.is_discounted[~is_wrong].sum() <= 2
    assert found.weights()[found.is_discounted].max() < 0.1


@pytest.mark.parametrize("radius", [28, 50])
def test_a_hot_spot_that_several_samples_see_stays_among_spikes(radius):
    places, values, _ = dense_log()
    bump = 15 * np.exp(-((np.linalg.norm(places - 500, axis=1) / radius) ** 2))
    wrong, is_wrong = spoilt(values + bump)
    is_hot = (bump > 3) & ~is_wrong
    assert is_hot.sum() >= 3
    assert not found_in(places, wrong).is_discounted[is_hot].any()


@pytest.mark.parametrize("reading", [0.0, 85.0])
def test_dead_sensors_do_no_more_harm_than_their_absence(reading):
    places, values, true = sensors()
    values[:10] = reading
    assert found_in(places, values).reasons.tolist() == [Reason.STUCK] * 10 + [Reason.NONE] * 90
    assert error_of(places, values, true) < 1.05 * error_of(places[10:], values[10:], true)


def test_sensors_stuck_at_an_ordinary_value_are_found_by_their_ties():
    places, values, _ = sensors()
    values[:12] = np.quantile(values, 0.2).round()
    assert np.flatnonzero(found_in(places, values).is_discounted).tolist() == list(range(12))


@pytest.mark.parametrize("wells", [1, 2])
def test_a_plume_at_few_wells_keeps_its_weight_unless_the_user_says_otherwise(wells):
    places = scattered(80, 1000)
    values = 5 + 0.5 * field(places, 500)
    struck = np.argsort(np.linalg.norm(places - 500, axis=1))[:wells]
    values[struck] = [400, 250][:wells]
    found = found_in(places, values)
    assert found.samples is found.recorded
    assert set(np.flatnonzero(found.reasons == Reason.LONE)) == set(struck)
    assert found_in(places, values, "less weight").is_discounted[struck].all()


@pytest.mark.parametrize("seed", range(4))
def test_clean_surveys_have_no_suspects(seed):
    places = scattered([100, 1500][seed // 2], 1000, seed) ** (1 + seed % 2 / 2)
    values = field(places, 300, seed, nugget=0.1 * seed)
    skewed = np.exp(1.5 * values)
    below_limit = np.maximum(skewed, np.quantile(skewed, 0.2))
    for shaped in (values, skewed, below_limit, np.maximum(values + 1, 0) ** 2, values.round()):
        assert not found_in(places, shaped).reasons.any()


def test_a_slipped_decimal_point_is_found_behind_a_drift():
    places, random = scattered(200), np.random.default_rng(0)
    height = random.uniform(0, 3000, 200)
    values = 25 - 0.0065 * height + 0.3 * field(places, 40)
    true_value, values[7] = values[7], values[7] / 10
    found = found_in(places, values, drift=height)
    assert np.flatnonzero(found.reasons).tolist() == [7]
    assert found.expected(np.array([7])) == pytest.approx(true_value, abs=0.6)


def test_a_value_within_its_stated_error_is_no_spike():
    places, values, _ = dense_log()
    values[5] += 10
    assert found_in(places, values).reasons[5] == Reason.SPIKE
    errors = np.where(np.arange(2000) == 5, 50.0, 0.0)
    assert not found_in(places, values, error_variance=errors).reasons.any()


def test_the_wild_ends_of_passes_are_discounted_but_a_shore_is_not():
    places, number, step = passes(30, 100)
    values = 50 + 5 * truth()(places) + np.random.default_rng(1).normal(0, 3, len(places))
    from_start = np.where(number % 2, step, 99 - step)
    is_wrong = (from_start < 3) | (from_start > 96)
    wild = np.where(from_start < 3, 0.1, np.where(from_start > 96, 3.0, 1.0)) * values
    found = found_in(places, wild)
    assert (found.reasons[is_wrong] == Reason.PASS_END).all()
    assert found.is_discounted[~is_wrong].mean() < 0.01
    shores = values + 60 * (np.exp(-step / 2) - 0.6 * np.exp((step - 99) / 2))
    assert not found_in(places, shores).reasons.any()


@pytest.mark.parametrize("method", ["leave_one_out", "k_fold"])
def test_cross_validation_is_scored_against_the_readings_themselves(method):
    places, values, _ = sensors()
    values[:10] = 0
    kriging = AutomaticKriging(Samples(places, values), feedback=QUIET)
    validation = cross_validate(kriging, method, folds=5, feedback=QUIET)
    np.testing.assert_array_equal(validation.observed, values)
    assert validation.scores.rmse == pytest.approx(25 * 0.1**0.5, rel=0.15)
    assert validation.scores.coverage_95 <= 0.9


def test_the_model_file_keeps_the_cleaning():
    stored = ModelFile(parse_model("nugget(1)"), cleaning=Cleaning("less weight", True, "lab"))
    text = stored.to_json()
    assert ModelFile.from_json(text) == stored
    assert '"version": 3' in text
    for old, new in (("less weight", "more"), ("tracks", "trucks"), ("true", "7")):
        with pytest.raises(VariokrigeError):
            ModelFile.from_json(text.replace(old, new))
