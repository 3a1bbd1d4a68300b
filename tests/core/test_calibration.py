"""The quick form of benchmarks/calibration.py, and the faults that only simulation shows."""

from functools import lru_cache

import numpy as np
import pytest
from known import field, lattice, scattered
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from variokrige.benchmarks.calibration import (
    Case,
    misses,
    size_changes,
    summarised,
    supports,
    survey_sums,
)
from variokrige.core import Kriging, Samples, fit_transform, parse_model

# Each kind of values meets each search, each trend and each kind of measurement error.
CASES = [
    Case("none", "all", "linear", "error field"),
    Case("none", "seamless", "constant", "filtered nugget"),
    Case("logarithm", "all", "constant", "filtered nugget"),
    Case("logarithm", "nearest", "constant", "none"),
    Case("logarithm", "seamless", "linear", "error field"),
    Case("square root", "all", "constant", "error field"),
    Case("square root", "seamless", "linear", "none"),
    Case("Box-Cox", "nearest", "constant", "error field"),
    Case("Box-Cox", "seamless", "linear", "filtered nugget"),
    Case("normal score", "all", "linear", "none"),
    Case("normal score", "nearest", "constant", "filtered nugget"),
    Case("70% zeros", "seamless", "constant", "none"),
    Case("logarithm", "patches", "linear", "error field"),
    Case("70% zeros", "patches", "constant", "none"),
    Case("square root", "nearest", "linear", "none"),
]
# The widest polygon costs as much as all the rest.
SUPPORTS = ["left out", *supports()][:-1]
SURVEYS = 10


@lru_cache
def sums_of(case):
    first = CASES.index(case) * SURVEYS
    return survey_sums(case, range(first, first + SURVEYS), SUPPORTS)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_each_case_is_calibrated(case):
    sums = sums_of(case)
    areas = sum(sums[name] for name in SUPPORTS[2:])
    for part in (sums["left out"], sums["point"], areas):
        assert not misses(summarised(part))


@pytest.mark.parametrize("support", SUPPORTS)
def test_each_support_is_calibrated_over_all_cases(support):
    by_case = [sums_of(case)[support] for case in CASES]
    # Each case counts alike, whatever the unit of its values.
    scaled = [sums / np.repeat(sums[:, 1::2].mean(axis=0), 2) for sums in by_case]
    assert not misses(summarised(np.vstack(scaled)), allowed=(0.005, 0.05, 0.1, 0.01))


@pytest.mark.parametrize("case", size_changes()[:4], ids=str)
def test_either_side_of_a_change_of_method_is_calibrated(case):
    sums = survey_sums(case, range(3), ["left out", "point"])
    assert not misses(summarised(sums["left out"] + sums["point"]), allowed=(0.02, 0.25, 0.2, 0.02))


def zero_inflated(share, surveys):
    places = np.vstack([scattered(240, 1000), lattice(20, step=50) + 25])
    values = 10 * (field(places, 150, size=surveys).T - stats.norm.ppf(share)).clip(0)
    return [(Samples(places[:240], row[:240]), places[240:], row[240:]) for row in values]


def normal_score_map(samples, targets):
    transform = fit_transform(samples, "normal score")
    return Kriging(samples, parse_model("spherical(1, 150)"), transform=transform).predict(targets)


@pytest.mark.parametrize("share", [0.7, 0.85])
def test_many_zeros_do_not_bias_a_normal_score_map(share):
    sums = [
        (normal_score_map(samples, targets).estimate.sum(), truth.sum())
        for samples, targets, truth in zero_inflated(share, 12)
    ]
    estimated, true = np.sum(sums, axis=0)
    assert estimated / true == pytest.approx(1, abs=0.15)


def test_tied_samples_keep_their_values_in_any_order():
    ((samples, targets, _),) = zero_inflated(0.7, 1)
    at_samples = normal_score_map(samples, samples.coordinates)
    assert_array_equal(at_samples.estimate, samples.values)
    assert_allclose(
        [at_samples.quantile(0.05), at_samples.quantile(0.95)], [samples.values] * 2, atol=1e-9
    )
    reversed_samples = Samples(samples.coordinates[::-1], samples.values[::-1])
    maps = [normal_score_map(each, targets).estimate for each in (samples, reversed_samples)]
    assert_allclose(*maps, atol=1e-7)


def test_unbiased_errors_of_half_the_value_do_not_bias_a_lognormal_map():
    places = np.vstack([scattered(150), lattice(12, step=8) + 6])
    random, model, sums = np.random.default_rng(0), parse_model("spherical(0.5, 40)"), []
    for truth in np.exp(0.5**0.5 * field(places, 40, size=60).T):
        measured = truth[:150] * random.lognormal(-np.log(1.25) / 2, np.log(1.25) ** 0.5, 150)
        samples = Samples(places[:150], measured, error_variance=(measured / 2) ** 2)
        kriging = Kriging(samples, model, transform=fit_transform(samples, "logarithm"))
        sums.append((kriging.predict(places[150:]).estimate.sum(), truth[150:].sum()))
    estimated, true = np.sum(sums, axis=0)
    assert estimated / true == pytest.approx(1, abs=0.025)
