"""Counts with a size, against simulated true rates."""

import numpy as np
import pytest
from known import MEUSE, field, scattered
from numpy.testing import assert_allclose
from scipy.special import expit
from toolbox import estimates, points, refusal, run

COUNTS = {"FIELD": "cases", "SIZE_FIELD": "people"}
SAMPLES = 100


def survey(kind, seed):
    """The places, counts and sizes of the samples; and some targets with their true rates."""
    random, places = np.random.default_rng(seed), scattered(300, 1000, seed)
    score = field(places, 500, seed)
    if kind == "catch":
        rate, sizes = 3 * np.exp(score), random.lognormal(0, 1, SAMPLES)
        counts = random.poisson(rate[:SAMPLES] * sizes)
    else:
        rate = expit(score + 2.5) if kind == "common" else 0.002 * np.exp(0.5 * score)
        sizes = np.ceil(random.lognormal(*((3, 1) if kind == "common" else (7, 1.5)), SAMPLES))
        counts = random.binomial(sizes.astype(int), rate[:SAMPLES])
    return places[:SAMPLES], counts, sizes, places[SAMPLES:], rate[SAMPLES:]


def rmse(errors):
    return np.sqrt(np.mean(np.square(errors)))


@pytest.mark.parametrize("kind", ["rare", "common", "catch"])
def test_the_map_is_the_true_rate_and_its_intervals_hold(kind):
    scores = []
    for seed in range(4):
        places, counts, sizes, targets, truth = survey(kind, seed)
        layer = points(places, cases=counts, people=sizes, z=counts / sizes)
        found = estimates(layer, targets, **COUNTS, QUANTILES="0.025,0.975")
        low, high = found.table()["q2_5"], found.table()["q97_5"]
        assert low.min() >= 0
        assert (high.max() > 1) == (kind == "catch")
        assert not found.warned
        error = rmse(found.estimate - truth)
        scores.append(
            [
                error / rmse(estimates(layer, targets).estimate - truth),
                error / rmse(counts.sum() / sizes.sum() - truth),
                found.estimate.mean() / truth.mean(),
                np.mean((low <= truth) & (truth <= high)),
            ]
        )
    over_raw, over_flat, bias, held = np.mean(scores, axis=0)
    assert over_raw < 0.98
    assert over_flat < 0.85
    assert bias == pytest.approx(1, abs=0.08)
    assert 0.89 < held < 0.99


def test_people_listed_one_by_one_give_the_map_of_their_totals():
    random, places = np.random.default_rng(0), scattered(30, 1000)
    sizes = random.integers(1, 25, 30)
    village = np.arange(30).repeat(sizes)
    is_positive = random.random(len(village)) < expit(field(places, 600))[village]
    singly = points(places[village], cases=is_positive * 1.0, people=np.ones(len(village)))
    totals = points(places, cases=np.bincount(village, is_positive), people=sizes)
    one, other = (estimates(each, scattered(20, 1000, 1), **COUNTS) for each in (singly, totals))
    assert_allclose([one.estimate, one.variance], [other.estimate, other.variance], rtol=1e-3)


def test_without_variation_between_places_the_rate_is_the_pooled_one():
    counts, sizes = np.array([0, 3, 190, 1, 22]), np.array([20, 100, 10_000, 10, 1000])
    layer = points(scattered(5), cases=counts, people=sizes)
    found = estimates(layer, [[50, 50]], **COUNTS, MODEL_TEXT="nugget(1e-12)")
    pooled = counts.sum() / sizes.sum()
    assert found.estimate[0] == pytest.approx(pooled, rel=0.05)
    assert found.variance[0] == pytest.approx(pooled * (1 - pooled) / sizes.sum(), rel=0.2)


def test_the_model_file_repeats_the_map_and_realizations_stay_shares():
    places, counts, sizes, *_ = survey("common", 0)
    given = {"INPUT": points(places, cases=counts, people=sizes), **COUNTS, "PIXEL_SIZE": 50}
    first = run("kriging", "OUTPUT_MODEL", **given)
    again = run("kriging", **given, MODEL=first["OUTPUT_MODEL"])
    assert_allclose(again.raster().values, first.raster().values, rtol=1e-6)
    drawn = run("simulation", "OUTPUT", **given, MODEL=first["OUTPUT_MODEL"], REALIZATIONS=20)
    bands = drawn.raster().bands
    assert 0 <= bands.min() < bands.max() <= 1
    assert bands.mean() == pytest.approx(first.raster().values.mean(), abs=0.015)


def test_rates_over_time():
    random, places = np.random.default_rng(0), scattered(25, 1000)
    year, sizes = np.tile(np.arange(6), 25), np.ceil(random.lognormal(6, 1.3, 150))
    rate = 0.005 * np.exp(0.5 * field(places, 700).repeat(6) + 0.1 * year)
    layer = points(places.repeat(6, 0), cases=random.poisson(rate * sizes), people=sizes, t=year)
    found = run("krigingseries", INPUT=layer, **COUNTS, TIME_FIELD="t", PIXEL_SIZE=50).raster()
    column, row = ((places - found.centres[0]) / [50, -50]).round().astype(int).T
    estimate = found.bands[:, row, column].T.ravel()
    assert rmse(estimate - rate) < 0.7 * rate.std()
    assert estimate.mean() == pytest.approx(rate.mean(), rel=0.1)


def test_counts_that_are_odd_are_told():
    places, counts, sizes, *_ = survey("common", 0)

    def mapped(counts, sizes):
        return run(
            "kriging", INPUT=points(places, cases=counts, people=sizes), **COUNTS, PIXEL_SIZE=200
        )

    assert "1 of 100 features" in mapped(counts, np.r_[0, sizes[1:]]).warned
    assert "Only 1 counts exceed" in mapped(np.r_[sizes[0] + 1, counts[1:]], sizes).warned
    assert "rates already" in mapped(counts / sizes, sizes).warned
    assert_allclose(mapped(0 * counts, sizes).raster().values, 0, atol=1e-3)
    for cells, cause in (([-1, *counts[1:]], "negative"), (["<5", *map(str, counts[1:])], "<5")):
        assert cause in refusal(
            "kriging", INPUT=points(places, cases=cells, people=sizes), **COUNTS
        )


def test_describe_names_the_size_field_only_for_counts():
    places, counts, sizes, *_ = survey("rare", 0)
    for name in ("people", "b"):
        layer = points(places, cases=counts, **{name: sizes})
        assert f'and "{name}" like the people' in run("describe", INPUT=layer, FIELD="cases").log
    assert "Counts:" not in run("describe", INPUT=layer, FIELD="cases", SIZE_FIELD="b").log
    assert "Counts:" not in run("describe", INPUT=MEUSE, FIELD="lead").log
