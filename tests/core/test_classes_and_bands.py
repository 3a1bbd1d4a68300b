"""Classes and many bands as drift: the equations against a dense solver, the maps against truth."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
import textbook
from covariates import MODEL, band_world, class_world, covariance
from numpy.testing import assert_allclose
from scipy.ndimage import gaussian_filter
from scipy.optimize import minimize_scalar
from scipy.spatial.distance import cdist

from variokrige.core import (
    AutomaticKriging,
    Feedback,
    Kriging,
    Search,
    cross_validate,
    fit_transform,
    parse_model,
)
from variokrige.core.data.drift_terms import DriftTerm
from variokrige.core.data.kinds import look_like_codes
from variokrige.core.kriging.likelihood import Likelihood
from variokrige.core.mean.design import Design
from variokrige.core.mean.effects import bands_that_matter, class_effects
from variokrige.core.mean.shrinkage import prior_of
from variokrige.core.validation.buffered import BufferedKriging
from variokrige.core.validation.buffers import Buffers

TRUE_MODEL = parse_model(MODEL)


def rmse(errors):
    return np.sqrt(np.mean(np.square(errors)))


def mixed_world():
    """More columns than samples: a free drift, 40 bands, and classes of which one is unsampled."""
    bands, classes = band_world(1, 36, 41, targets=40), class_world(1, 36, targets=40)
    return replace(
        bands,
        values=bands.values + classes.values,
        drift=np.hstack([bands.drift, classes.drift]),
        names=(DriftTerm("height"), *bands.names[1:], *classes.names),
    )


def dense_kriging(world, values, deviations):
    """The estimate, variance and μᵀf, with the shrunk terms as a part of the covariance."""
    count = world.count
    effects = (world.drift - world.drift[:count].mean(axis=0)) * deviations
    joint = covariance(world.places, world.places) + effects @ effects.T
    free = np.column_stack([np.ones(len(joint)), world.drift[:, 0]])
    weights, multipliers = textbook.solve(
        joint[:count, :count], joint[:count, count:], free[:count], free[count:].T
    )
    lagrange = (multipliers * free[count:].T).sum(axis=0)
    variance = joint.diagonal()[count:] - (weights * joint[:count, count:]).sum(axis=0) - lagrange
    return values @ weights, variance, lagrange


@pytest.mark.parametrize("search", [Search("all"), Search("nearest", 36), Search("patches", 36)])
def test_every_solver_equals_kriging_with_random_effects_in_the_covariance(search):
    world = mixed_world()
    samples = world.samples()
    estimate, variance, _ = dense_kriging(world, samples.values, prior_of(samples).deviations)
    prediction = Kriging(samples, TRUE_MODEL, search=search).predict(*world.targets())
    assert_allclose(prediction.estimate, estimate, rtol=1e-7)
    assert_allclose(prediction.variance, variance, rtol=1e-6)


@pytest.mark.parametrize("search", [Search("all"), Search("nearest", 36), Search("patches", 36)])
def test_the_lognormal_mean_counts_the_doubt_about_the_effects(search):
    world = mixed_world()
    samples = replace(world.samples(), values=np.exp(world.samples().values))
    transform = fit_transform(samples, "logarithm")
    scores = transform.apply(samples)
    estimate, variance, lagrange = dense_kriging(world, scores.values, prior_of(scores).deviations)
    kriging = Kriging(samples, TRUE_MODEL, transform=transform, search=search)
    expected = np.exp(estimate + variance / 2 + lagrange)
    assert_allclose(kriging.predict(*world.targets()).estimate, expected, rtol=1e-6)


def test_the_likelihood_and_its_scale_are_those_of_the_dense_covariance():
    samples = mixed_world().samples()
    design = Design(samples, "constant", Feedback())
    likelihood = Likelihood(samples, design, 100, 1)
    columns = design.columns(samples.coordinates, samples.drift)
    free, effects = np.hsplit(columns, [design.free_size])
    field = covariance(samples.coordinates, samples.coordinates)

    def deviance(scale):
        joint = scale * field + effects @ effects.T
        return textbook.restricted_deviance(joint, free, samples.values)

    covariances = likelihood.covariances(TRUE_MODEL)
    assert likelihood.evaluate(covariances, False).deviance == pytest.approx(deviance(1))
    best = minimize_scalar(deviance, bounds=(0.01, 100), method="bounded")
    fitted = likelihood.evaluate(covariances, True)
    assert (fitted.scale, fitted.deviance) == pytest.approx((best.x, best.fun), rel=1e-4)
    change = 1e-6 * covariances**2
    rise = likelihood.evaluate(covariances + change, True).deviance - fitted.deviance
    assert change @ fitted.sensitivity() == pytest.approx(rise, rel=1e-3)


@pytest.mark.parametrize(
    "case", [{}, {"shared": 0.999}, {"bands": 100, "count": 50}], ids=["24", "collinear", "100"]
)
def test_many_bands_do_nearly_as_well_as_the_two_that_matter(case):
    ratios, held = [], []
    for seed in range(6):
        world = band_world(seed, **case)
        prediction = Kriging(world.samples(), TRUE_MODEL).predict(*world.targets())
        informed = Kriging(world.samples([0, 1]), TRUE_MODEL).predict(*world.targets([0, 1]))
        ratios.append(rmse(world.errors(prediction)) / rmse(world.errors(informed)))
        held.append(np.abs(world.errors(prediction)) < 1.96 * np.sqrt(prediction.variance))
    assert max(ratios) < 1.3
    assert 0.92 < np.mean(held) < 0.98


def test_the_difference_of_two_alike_bands_is_found():
    ratios = []
    for seed in range(6):
        world = band_world(seed, effects=(5.0, 0, 0, 0, -5.0), shared=0.95)
        prediction = Kriging(world.samples(), TRUE_MODEL).predict(*world.targets())
        informed = Kriging(world.samples([0, 4]), TRUE_MODEL).predict(*world.targets([0, 4]))
        ratios.append(rmse(world.errors(prediction)) / rmse(world.errors(informed)))
    assert max(ratios) < 1.3


def test_the_automatic_run_with_bands_holds_its_intervals():
    ratios, held = [], []
    for seed in range(3):
        world = band_world(seed)
        prediction = AutomaticKriging(world.samples()).predict(*world.targets())
        informed = AutomaticKriging(world.samples([0, 1])).predict(*world.targets([0, 1]))
        ratios.append(rmse(world.errors(prediction)) / rmse(world.errors(informed)))
        truth = world.values[world.count :]
        held.append((prediction.quantile(0.025) < truth) & (truth < prediction.quantile(0.975)))
    assert max(ratios) < 1.3
    assert 0.9 < np.mean(held) < 0.99


def test_the_bands_that_matter_are_found_with_their_copies():
    for seed in range(4):
        world = band_world(seed, shared=0.3)
        world.drift[:, 7], world.drift[:, 9] = 3 * world.drift[:, 0], 5.0
        assert set(bands_that_matter(world.samples())) == {0, 1, 7}
    found = [bands_that_matter(band_world(seed, effects=(0.0,)).samples()) for seed in range(8)]
    assert sum(map(len, found)) <= 2


def test_many_weak_bands_are_not_thrown_away():
    world = band_world(2, effects=(0.4,) * 12 + (-0.4,) * 12, shared=0.0)
    prediction = Kriging(world.samples(), TRUE_MODEL).predict(*world.targets())
    informed = Kriging(world.samples(range(24)), TRUE_MODEL).predict(*world.targets())
    assert rmse(world.errors(prediction)) < 1.1 * rmse(world.errors(informed))


def test_a_withheld_value_has_no_say_in_its_own_estimate():
    samples = band_world(3, count=30, bands=40).samples()
    changed = replace(samples, values=samples.values + 5 * (np.arange(30) == 4))
    buffered = BufferedKriging(samples, Buffers(np.arange(30), np.full(30, 8.0)), Feedback())
    results = []
    for each in (samples, changed):
        kriging = Kriging(each, TRUE_MODEL)
        tests = buffered.solve(each, TRUE_MODEL, kriging.engine.design, Feedback())
        by_folds = cross_validate(kriging, "k_fold", folds=3).prediction
        results.append(
            [cross_validate(kriging).prediction.estimate, tests.estimate, by_folds.estimate]
        )
    difference = np.abs(np.subtract(*results))
    assert difference[:, 4].max() < 1e-8 < 0.1 < difference.max(axis=1).min()


def test_the_prior_depends_on_neither_the_order_nor_the_units():
    samples = mixed_world().samples()
    other = samples.subset(np.arange(len(samples))[::-1])
    other = pickle.loads(pickle.dumps(replace(other, values=1e6 + 1e3 * other.values)))
    assert_allclose(prior_of(other).deviations, 1e3 * prior_of(samples).deviations, rtol=1e-6)


@pytest.mark.parametrize("spread", [0.1, 3, 300])
def test_classes_do_as_well_as_a_free_column_for_each(spread):
    ratios, free = [], [0, 1, 2, 3, 4]
    for seed in range(6):
        world = class_world(seed, spread=spread)
        prediction = Kriging(world.samples(), TRUE_MODEL).predict(*world.targets())
        by_columns = Kriging(world.samples(free), TRUE_MODEL).predict(*world.targets(free))
        ratios.append(rmse(world.errors(prediction)[:-30]) / rmse(world.errors(by_columns)[:-30]))
    assert np.mean(ratios) < 1.01


def test_intervals_hold_in_a_class_that_no_sample_has():
    held = []
    for seed in range(60):
        world = class_world(seed, count=50, targets=40)
        prediction = Kriging(world.samples(), TRUE_MODEL).predict(*world.targets())
        held.append((np.abs(world.errors(prediction)) < 1.96 * np.sqrt(prediction.variance))[-30:])
    assert np.mean(held) > 0.87


def test_a_rare_class_is_drawn_towards_the_others():
    world = class_world(0, spread=0.3)
    world.drift[0], world.values[0] = np.eye(7)[6], world.values[0] + 2
    samples = world.samples()
    free = Kriging(world.samples([6]), TRUE_MODEL).coefficients[-1].value
    effects = class_effects(samples, Kriging(samples, TRUE_MODEL).coefficients)["soil"]
    assert effects[-1].samples == 1
    assert 0 < effects[-1].effect < 0.7 * free
    assert sum(row.samples * row.effect for row in effects) == pytest.approx(0, abs=1e-9)


def test_codes_are_told_from_heights_in_whole_metres():
    random = np.random.default_rng(0)
    cells = np.indices((80, 80)).reshape(2, -1).T
    patch = cdist(cells, random.uniform(0, 80, (60, 2))).argmin(axis=1).reshape(80, 80)
    relief = gaussian_filter(random.standard_normal((80, 80)), 8)
    relief /= np.ptp(relief)

    def are_codes(window):
        return look_like_codes([window.astype(float)], np.zeros(0))

    assert all(are_codes(patch % count * 10) for count in (3, 7, 12, 40))
    assert are_codes(random.integers(1, 15, (80, 80)))
    assert not are_codes(patch % 2)
    assert not are_codes(patch % 5 + 0.5)
    for height in (12, 40, 900):
        assert not are_codes(np.round(height * relief))
        assert not are_codes(np.round(height * relief + random.normal(0, 0.6, relief.shape)))
    assert not are_codes(10 * np.round(20 * relief))
