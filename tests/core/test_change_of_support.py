"""Lognormal values have closed forms: a block is lognormal too, with r σ for σ."""

from dataclasses import replace

import numpy as np
import pytest
from known import Listener, block_means, lattice, preferential_survey, raster_field, spherical
from numpy.testing import assert_allclose
from scipy import stats
from scipy.spatial.distance import cdist
from tiles import point_tile

from variokrige.core import Samples, VariokrigeError, parse_model
from variokrige.core.data.description import declustering_weights, preferential_weights
from variokrige.core.kriging.tiles import Band
from variokrige.core.tools.change_of_support import (
    Anamorphosis,
    BlockSupport,
    block_support,
    fit_support_model,
    grade_tonnage,
)
from variokrige.core.tools.uniform_conditioning import UniformConditioning, cell_coefficient

SIGMA, THRESHOLDS = 0.6, np.array([0.7, 1.2, 2.0])
MEAN = np.exp(SIGMA**2 / 2)
VARIANCE = MEAN**2 * np.expm1(SIGMA**2)
SCORES = stats.norm.ppf((np.random.default_rng(0).permutation(10_000) + 0.5) / 10_000)
SAMPLES = Samples(lattice(100, step=10), np.exp(SIGMA * SCORES))
ANAMORPHOSIS = Anamorphosis(SAMPLES)


def blocks_of(size, model=f"spherical({VARIANCE}, 100)", listener=None):
    return block_support(SAMPLES, ANAMORPHOSIS, parse_model(model), size, 0, listener or Listener())


def coefficient(size):
    nodes = lattice(30, step=size / 30)
    variance = VARIANCE * spherical(cdist(nodes, nodes) / 100).mean()
    return np.log1p(variance / MEAN**2) ** 0.5 / SIGMA


def score(values, r):
    return (np.log(values / MEAN) + (r * SIGMA) ** 2 / 2) / (r * SIGMA)


def test_grade_and_tonnage():
    blocks, r = blocks_of(50), coefficient(50)
    assert blocks.coefficient == pytest.approx(r, abs=0.005)
    assert "Blocks of 50" in str(blocks.summary())
    supports = {"block": ANAMORPHOSIS.blocks(r), "affine": ANAMORPHOSIS.affine(VARIANCE / 4)}
    table = grade_tonnage(supports, THRESHOLDS)
    assert_allclose(table["block_proportion"], stats.norm.sf(score(THRESHOLDS, r)), rtol=0.02)
    total = MEAN * stats.norm.sf(score(THRESHOLDS, r) - r * SIGMA)
    assert_allclose(table["block_total"], total, rtol=0.02)
    unshrunk = MEAN + 2 * (THRESHOLDS - MEAN)
    assert_allclose(table["affine_proportion"], stats.norm.sf(score(unshrunk, 1)), atol=0.005)


def test_covariance_of_values_from_that_of_scores():
    correlation = np.array([0, 0.3, 0.9])
    expected = MEAN**2 * np.expm1(SIGMA**2 * correlation)
    assert_allclose(ANAMORPHOSIS.covariance(correlation), expected, rtol=0.02)


def test_uniform_conditioning():
    blocks, cells, listener = blocks_of(20), np.array([0.6, 1.5, 500, np.nan]), Listener()
    conditioning = UniformConditioning(
        blocks, cell_coefficient(blocks, (100, 100), None), THRESHOLDS
    )
    with pytest.raises(VariokrigeError, match="No cell has a value"):
        conditioning.tell_of_cells_outside(listener)
    tile = replace(point_tile(lattice(4, 1)), drift=cells[:, None])
    shares = conditioning.predict_tile(tile, listener)[Band.PROBABILITIES]
    conditioning.add_tile(tile, {})
    r, s = coefficient(20), coefficient(100)
    margin = score(THRESHOLDS, r)[:, None] - s / r * score(cells, s)
    assert_allclose(shares, stats.norm.sf(margin / (1 - (s / r) ** 2) ** 0.5), atol=0.01)
    conditioning.tell_of_cells_outside(listener)
    assert "1 of 3 cells lies outside" in listener.warned
    assert conditioning.summary().values["rho"] == pytest.approx(s / r, abs=0.01)


def test_the_variance_of_cells_can_come_from_their_values():
    tiles = [np.array([1.0, np.nan]), np.array([1.6])]
    expected = np.log1p(0.09 / MEAN**2) ** 0.5 / SIGMA
    assert cell_coefficient(blocks_of(20), (99, 99), tiles) == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Anamorphosis(Samples([0, 1], [2, 2])), "do not vary"),
        (lambda: blocks_of(5, "nugget(9)"), "no less than"),
        (lambda: cell_coefficient(blocks_of(20), (10, 30), None), "do not fit"),
        (lambda: cell_coefficient(blocks_of(20), (30, 30), [np.r_[0, 9.0]]), "must lie between"),
    ],
)
def test_refusals(attempt, message):
    with pytest.raises(VariokrigeError, match=message):
        attempt()


@pytest.mark.parametrize(("factor", "warning"), [(0.1, "untransformed"), (1.4, "is doubtful")])
def test_a_model_whose_sill_is_not_the_samples_is_warned_of(factor, warning):
    listener = Listener()
    blocks_of(50, f"spherical({factor * VARIANCE}, 100)", listener)
    assert warning in listener.warned


def share_kept_by_blocks(places, values, listener=None):
    """The variance of blocks of 20 over that of points, under the fitted model."""
    samples, listener = Samples(places, values), listener or Listener()
    anamorphosis = Anamorphosis(samples)
    model = fit_support_model(samples, anamorphosis, listener)
    blocks = block_support(samples, anamorphosis, model, 20, 0, listener)
    return blocks.variance / anamorphosis.variance


@pytest.mark.parametrize("seed", [0, 1])
def test_samples_that_favour_high_values_give_the_true_block_variance(seed):
    places, values, ore = preferential_survey(seed)
    assert values.mean() > 1.5 * ore.mean()
    expected = block_means(ore, 20).var() / ore.var()
    assert share_kept_by_blocks(places, values) == pytest.approx(expected, rel=0.15)


def test_many_zeros_do_not_weaken_the_structure_twice():
    ore, places = np.maximum(raster_field(200, 50) - 0.3, 0), lattice(20, step=10).astype(int)
    expected = block_means(ore, 20).var() / ore.var()
    assert share_kept_by_blocks(places, ore[tuple(places.T)]) == pytest.approx(expected, rel=0.12)


def test_few_samples_without_proven_structure_still_give_blocks():
    places, listener = lattice(4, step=20).astype(int), Listener()
    share = share_kept_by_blocks(places, raster_field(100, 60)[tuple(places.T)], listener)
    assert 0.2 < share < 1
    assert "very uncertain" in listener.warned


@pytest.mark.parametrize("count", [1500, 1501])
def test_either_fit_gives_the_true_block_variance(count):
    ore = np.exp(0.7 * raster_field(300, 40))
    places = lattice(300).astype(int)[np.random.default_rng(0).permutation(90_000)[:count]]
    expected = block_means(ore, 20).var() / ore.var()
    assert share_kept_by_blocks(places, ore[tuple(places.T)]) == pytest.approx(expected, rel=0.15)


def test_declustering_recovers_the_histogram_of_preferential_surveys():
    ratios = []
    for seed in range(12):
        places, values, ore = preferential_survey(seed)
        points = Anamorphosis(Samples(places, values))
        ratios.append([points.mean / ore.mean(), points.variance / ore.var()])
    assert_allclose(np.mean(ratios, axis=0), 1, atol=0.07)


@pytest.mark.parametrize("direction", [[1], [1, 1], [1, 0, 2]])
def test_polygons_on_a_line_reach_halfway_to_the_next_sample(direction):
    samples = Samples(np.outer([0, 2, 2, 10], direction), np.arange(4))
    by_polygon = 2 * preferential_weights(samples) - declustering_weights(samples)
    assert_allclose(by_polygon, [0.1, 0.25, 0.25, 0.4], atol=1e-3)


def test_variogram_of_blocks_is_the_mean_over_their_points():
    model, sides = parse_model("nugget(0.3) + spherical(1, 40)"), (20.0, 20.0)
    blocks = BlockSupport(None, model, 20, 0, 0, sides)
    first, second = np.random.default_rng(0).uniform(0, 20, (2, 200_000, 2))
    for distance in (5, 25, 90):
        apart, within = (
            np.linalg.norm(second + shift - first, axis=1)
            for shift in (distance * np.array([0.92, 0.39]), 0)
        )
        expected = np.mean(spherical(within / 40) - spherical(apart / 40))
        assert blocks.variogram(np.array([distance]))[0] == pytest.approx(expected, abs=0.004)
