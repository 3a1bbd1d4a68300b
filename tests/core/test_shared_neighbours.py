"""On a fine grid the nearest search shares work between targets, and must still be exact."""

import numpy as np
import pytest
import textbook
from known import field, scattered, spherical
from numpy.testing import assert_allclose
from scipy.spatial import cKDTree

from variokrige.core import Kriging, Samples, Search, fit_transform, parse_model
from variokrige.core.base.stacked import inverse_cholesky_factors, product
from variokrige.core.kriging.solvers.shared_neighbours import can_share, group_targets

PLACES = scattered(300)
VALUES = field(PLACES, 40, nugget=0.1)
MODEL = parse_model("nugget(0.1) + spherical(1, 40)")


def grid(low, high, count):
    steps = np.linspace(low, high, count)
    return np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)


# It reaches past the samples' edge.
CELLS = grid(-5.3, 40, 67)


def a_few_at_a_time(kriging, targets, drift=None):
    """Too few targets to be grouped."""
    parts = [
        kriging.predict(targets[rows], **({} if drift is None else {"drift": drift[rows]}))
        for rows in np.array_split(np.arange(len(targets)), len(targets) // 500 + 1)
    ]
    return np.hstack([[part.estimate, part.variance] for part in parts])


@pytest.mark.parametrize("count", [1, 5, 32])
def test_grouped_targets_have_their_own_nearest_samples(count):
    tree, rows = cKDTree(PLACES), np.arange(300)[::-1]
    cells = grid(20, 35, 50)
    groups = group_targets(tree, rows, cells, count, np.inf)
    assert groups.targets.size > len(cells) / 2
    found = np.broadcast_to(groups.candidates[:, None], groups.is_neighbour.shape)
    expected = rows[tree.query(cells[groups.targets.ravel()], [*range(1, count + 1)])[1]]
    assert (np.sort(found[groups.is_neighbour].reshape(-1, count)) == np.sort(expected)).all()


@pytest.mark.parametrize("with_drift", [False, True])
def test_a_fine_grid_equals_the_textbook(with_drift):
    def drift(places):
        return np.sin(places[:, :1] / 4) + np.cos(places[:, 1:] / 3) if with_drift else None

    errors = np.random.default_rng(0).random(300) / 10
    samples = Samples(PLACES, VALUES, drift=drift(PLACES), error_variance=errors)
    kriging = Kriging(samples, MODEL, search=Search("nearest", 24))
    prediction = kriging.predict(CELLS, drift=drift(CELLS))
    gamma = textbook.isotropic(lambda h: 1 - spherical(h / 40), 0.1)
    some = CELLS[::13]
    expected = textbook.krige(PLACES, VALUES, gamma, some, drift(PLACES), drift(some), 24, errors)
    assert_allclose([prediction.estimate[::13], prediction.variance[::13]], expected, atol=1e-9)
    # The comparison means something only if most of these cells shared their work.
    groups = group_targets(cKDTree(PLACES), np.arange(300), CELLS, 24, np.inf)
    assert can_share(kriging.engine.system)
    assert groups.targets.size > len(CELLS) / 2


@pytest.mark.parametrize(
    ("text", "search", "options"),
    [
        ("nugget(0.1) + exponential(1, 60, azimuth=30, ratio=0.4)", Search("nearest"), {}),
        ("nugget(0.1) + spherical(1, 40)", Search("nearest", 12, radius=11), {"mean": 0.2}),
        ("nugget(0.1) + spherical(1, 40)", Search("nearest", 1), {"filter_nugget": True}),
        ("nugget(0.002) + gaussian(1, 40)", Search("nearest"), {"transform": "logarithm"}),
        ("nugget(0.1) + spherical(1, 40)", Search("nearest"), {"trend": "linear"}),
    ],
)
@pytest.mark.parametrize("on_lattice", [False, True])
def test_a_place_gets_one_value_whether_or_not_it_is_grouped(text, search, options, on_lattice):
    # On the lattice, distances tie and some cells lie on samples.
    places, cells = (grid(0, 96, 17), grid(0, 36, 55)) if on_lattice else (PLACES, CELLS)
    samples = Samples(places, np.exp(field(places, 40, nugget=0.1) / 2))
    if "transform" in options:
        options = {"transform": fit_transform(samples, options["transform"])}
    kriging = Kriging(samples, parse_model(text), search=search, **options)
    whole = kriging.predict(cells)
    expected = a_few_at_a_time(kriging, cells)
    assert_allclose([whole.estimate, whole.variance], expected, rtol=1e-10, atol=1e-11)


@pytest.mark.parametrize("size", [0, 5, 16, 37, 80])
def test_stacked_factors_whiten_their_matrices(size):
    roots = np.random.default_rng(size).normal(size=(3, size, 2 * size))
    matrices = roots @ roots.transpose(0, 2, 1)
    expected = np.linalg.inv(np.linalg.cholesky(matrices)).transpose(0, 2, 1)
    assert_allclose(inverse_cholesky_factors(matrices), expected, atol=1e-12)


def test_a_product_in_strips_is_the_product():
    random = np.random.default_rng(0)
    left, right = random.normal(size=(2, 211, 80)), random.normal(size=(2, 80, 70))
    assert_allclose(product(left, right), np.einsum("bmk,bkc->bmc", left, right), atol=1e-12)
