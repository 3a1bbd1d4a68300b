"""Non-detects and bounds, against simulated truth and closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from known import Listener, field, scattered
from numpy.testing import assert_allclose
from scipy import stats

from variokrige.algorithms.importer.columns import flagged_sides, split_qualifiers
from variokrige.core import (
    AutomaticKriging,
    Kriging,
    ModelFile,
    Samples,
    Search,
    Transform,
    VariokrigeError,
    fit_transform,
    parse_model,
)
from variokrige.core.data.samples import average_duplicates, first_at_location
from variokrige.core.fitting.latent import fit_histogram
from variokrige.core.geometry.support import Places
from variokrige.core.io.text import UnreadableNumber
from variokrige.core.kriging.engine import KrigingOptions, prepare_kriging
from variokrige.core.links.bounds import Bounds
from variokrige.core.tools.censored import infer_beyond_bounds, infer_censored, within_bounds
from variokrige.core.tools.indicators import sample_indicators

PLACES = scattered(550)
SAMPLED, TARGETS = PLACES[:150], PLACES[150:]
MODEL, PERCENT = parse_model("nugget(0.1) + spherical(1, 40)"), Bounds(0, 100)


def gaussian(seed):
    return field(PLACES, 40, seed=seed, nugget=0.1)


def rmse(estimate, truth):
    return np.sqrt(np.mean((estimate - truth) ** 2))


def two_laboratories(values):
    """Limits that hide about half of the values, and the samples that are inferred from them."""
    limits = np.resize(np.quantile(values, [0.3, 0.7]), len(values))
    is_below = values < limits
    reported = Samples(SAMPLED, np.where(is_below, limits, values))
    return limits, is_below, infer_censored(reported, -1.0 * is_below, False, Listener())


def test_signs_are_split_from_their_limits():
    limits, sides = split_qualifiers(["<0.1", " ≤ 2,5", ">=500", "<-3", "7", 4.5, None, "<NA>"])
    assert limits == ["0.1", "2,5", "500", "-3", "7", 4.5, None, "<NA>"]
    assert sides.tolist() == [-1, -1, 1, -1, 0, 0, 0, 0]


def test_flags_are_read_or_refused():
    flags = ["U", "nd", "<", True, 1, ">", "J", "=", False, 0, None, ""]
    assert flagged_sides(flags).tolist() == [-1] * 5 + [1] + [0] * 6
    with pytest.raises(UnreadableNumber):
        flagged_sides(["R"])


def test_a_censored_histogram_gives_the_mean_and_deviation():
    scores = 3 + 2 * stats.norm.ppf((np.arange(2000) + 0.5) / 2000)
    lowest = np.where(scores < 3.5, -np.inf, scores.clip(None, 6))
    highest = np.where(scores > 6, np.inf, scores.clip(3.5))
    assert_allclose(fit_histogram(lowest, highest), [3, 2], atol=0.02)


def test_draws_keep_to_their_limits_and_have_the_spread_of_the_hidden_values():
    z_scores = []
    for seed in range(4):
        values = np.exp(gaussian(seed)[:150])
        limits, is_below, samples = two_laboratories(values)
        draws = samples.draws
        assert (samples.is_censored == is_below).all()
        assert (draws[~is_below] == values[~is_below, None]).all()
        assert ((draws >= 0) & (draws <= limits[:, None]))[is_below].all()
        hidden = draws[is_below]
        z_scores += [*(values[is_below] - hidden.mean(axis=1)) / hidden.std(axis=1)]
    assert abs(np.mean(z_scores)) < 0.25
    assert 0.8 < np.std(z_scores) < 1.3


@pytest.mark.parametrize("values_of", [np.exp, lambda scores: 10 + 2 * scores])
def test_inference_beats_half_the_limit(values_of):
    errors, covered = np.zeros(2), []
    for seed in range(4):
        values, truth = np.split(values_of(gaussian(seed)), [150])
        limits, is_below, samples = two_laboratories(values)
        halved = Samples(SAMPLED, np.where(is_below, limits / 2, values))
        ours, usual = (
            AutomaticKriging(each, feedback=Listener()).predict(TARGETS)
            for each in (samples, halved)
        )
        errors += [rmse(np.log(each.quantile(0.5)), np.log(truth)) for each in (ours, usual)]
        covered += [*((ours.quantile(0.05) < truth) & (truth < ours.quantile(0.95)))]
    assert errors[0] < 0.98 * errors[1]
    assert 0.85 < np.mean(covered) < 0.94


def test_values_above_a_limit_restore_the_peaks():
    errors = []
    for seed in range(5):
        values = 10 + 2 * gaussian(seed)[:150]
        limit = np.quantile(values, 0.7)
        is_above, reported = values > limit, Samples(SAMPLED, values.clip(None, limit))
        draws = infer_censored(reported, 1.0 * is_above, False, Listener()).draws
        errors.append([rmse(each, values) for each in (draws.mean(axis=1), reported.values)])
    ours, at_the_limit = np.mean(errors, axis=0)
    assert ours < 0.75 * at_the_limit


def test_the_order_of_the_rows_does_not_matter():
    values = np.exp(gaussian(0)[:150]).clip(0.7)
    sides, order = -1.0 * (values == 0.7), np.random.default_rng(0).permutation(150)
    first, second = (
        infer_censored(Samples(SAMPLED[rows], values[rows]), sides[rows], False, Listener()).draws
        for rows in (np.arange(150), order)
    )
    assert_allclose(first[order], second, rtol=1e-6)


@pytest.mark.parametrize("search", ["all", "nearest", "seamless", "patches"])
def test_kriging_from_draws_is_the_law_of_total_variance(search):
    values = gaussian(2)[:150]
    draws = values[:, None] + np.random.default_rng(0).normal(size=(150, 6)) * (values < 0)[:, None]
    targets = np.vstack([TARGETS[:40], SAMPLED[:10]])

    def kriged(samples):
        return Kriging(samples, MODEL, search=Search(search, 16)).predict(targets)

    actual = kriged(Samples(SAMPLED, draws[:, 0]).changed(draws=draws))
    each = [kriged(Samples(SAMPLED, draw)) for draw in draws.T]
    estimates = np.array([prediction.estimate for prediction in each])
    assert_allclose(actual.estimate, estimates.mean(axis=0), atol=1e-9)
    # Patches blend their variances, which is a little more than the variance of their blend.
    tolerance = 0.01 if search == "patches" else 1e-8
    assert_allclose(
        actual.variance, each[0].variance + estimates.var(axis=0, ddof=1), atol=tolerance
    )


def test_draws_follow_their_samples_into_subsets_and_averages():
    draws = np.array([[1.0, 3], [5, 5], [2, 2]])
    samples = Samples([[0, 0], [0, 0], [1, 1]], draws[:, 0]).changed(draws=draws)
    assert samples.subset(np.array([2, 0])).draws.tolist() == [[2, 2], [1, 3]]
    merged, _ = average_duplicates(samples, first_at_location(samples, Listener()))
    assert merged.draws.tolist() == [[3, 4], [2, 2]]
    assert merged.is_censored.tolist() == [True, False]


def test_with_too_few_measured_values_the_limit_is_halved_with_a_warning():
    log, sides = Listener(), np.r_[0, 0, -np.ones(148)]
    samples = infer_censored(Samples(SAMPLED, np.r_[3, 4, np.ones(148)]), sides, False, log)
    assert_allclose(samples.draws[2:].mean(axis=1), 0.5)
    assert "too few" in log.warned


def test_a_limit_decides_the_indicators_beyond_it():
    values = np.exp(gaussian(3)[:150])
    limits, is_below, samples = two_laboratories(values)
    log = Listener()
    low, high = sample_indicators(samples, [limits.min(), limits.max()], log).T
    assert (high == (values > limits.max())).all()
    is_open = is_below & (limits == limits.max())
    assert (low == (values > limits.min()))[~is_open].all()
    assert abs(low[is_open].mean() - (values > limits.min())[is_open].mean()) < 0.15
    assert len(log.warnings) == 1


def test_a_bounded_estimate_is_the_mean_of_a_clipped_normal():
    samples = Samples(SAMPLED, (50 + 20 * gaussian(0)[:150]).clip(31, 69))
    model, places = parse_model("nugget(40) + spherical(400, 40)"), Places(TARGETS, TARGETS[:, :0])
    free, bounded = (
        prepare_kriging(samples, model, KrigingOptions(mean=50, bounds=bounds), Listener()).predict(
            places, Listener()
        )
        for bounds in (Bounds(), Bounds(30, 70))
    )
    deviation = np.sqrt(free.variance)

    def mean_excess(limit):
        z = (free.estimate - limit) / deviation
        return deviation * (z * stats.norm.cdf(z) + stats.norm.pdf(z))

    assert_allclose(bounded.estimate, 30 + mean_excess(30) - mean_excess(70), atol=0.15)
    assert_allclose(bounded.quantile(0.9), free.quantile(0.9).clip(30, 70))
    assert_allclose(bounded.exceedance(30), free.exceedance(30))
    assert (bounded.exceedance(70) == 0).all()
    assert (bounded.exceedance(29) == 1).all()


def test_values_on_a_bound_keep_it_and_their_draws_lie_beyond():
    latent = 50 + 60 * gaussian(0)[:150]
    values = latent.clip(0, 100)
    samples = infer_beyond_bounds(Samples(SAMPLED, values), PERCENT, Transform(), Listener())
    draws, is_cut = samples.draws, values != latent
    assert (samples.values == values).all()
    assert not samples.is_censored.any()
    assert (draws.clip(0, 100) == values[:, None]).all()
    assert rmse(draws.mean(axis=1)[is_cut], latent[is_cut]) < 0.7 * rmse(
        values[is_cut], latent[is_cut]
    )


@pytest.mark.parametrize("transform", ["none", "square root", "normal score"])
@pytest.mark.parametrize("search", ["all", "nearest", "patches"])
@pytest.mark.parametrize("nodes", [1, 4])
def test_nothing_leaves_the_bounds_in_combination(transform, search, nodes):
    values, truth = np.split((50 + 60 * gaussian(1)).clip(0, 100), [150])
    samples = Samples(SAMPLED, values)
    fitted = fit_transform(samples, transform)
    samples = infer_beyond_bounds(samples, PERCENT, fitted, Listener())
    variance = fitted.apply(samples).values.var()
    model = parse_model(f"nugget({variance / 10}) + spherical({variance}, 40)")
    options = KrigingOptions("linear", None, fitted, Search(search), bounds=PERCENT)
    places = TARGETS if nodes == 1 else TARGETS[:, None] + [[0, 0], [0, 1], [1, 0], [1, 1]]
    prediction = prepare_kriging(samples, model, options, Listener()).predict(
        Places(places, places[..., :0]), Listener()
    )
    for result in (prediction.estimate, prediction.quantile(0.01), prediction.quantile(0.99)):
        assert 0 <= result.min() <= result.max() <= 100
    assert rmse(prediction.estimate, truth) < 0.7 * truth.std()


def test_bounds_take_in_what_rounding_has_left_outside():
    bounds, stored = Bounds(0, 0.1), np.float32([0.1, 0.05, 0.2]).astype(float)
    assert bounds.excess(Samples(SAMPLED[:3], stored)) == pytest.approx([0, 0, 0.1])
    assert within_bounds(Samples(SAMPLED[:2], stored[:2]), bounds).values[0] == 0.1
    with pytest.raises(VariokrigeError, match="not below"):
        Bounds(5, 5)


@pytest.mark.parametrize("bounds", [PERCENT, Bounds(lower=0), Bounds(upper=-1.5), Bounds()])
def test_a_model_file_keeps_its_bounds(bounds):
    text = replace(ModelFile(MODEL), bounds=bounds).to_json()
    assert ModelFile.from_json(text).bounds == bounds
    assert ('"version": 1' in text) == (not bounds)
