"""Bounds that vary by place, against closed forms and simulated truth."""

import numpy as np
import pytest
from known import Listener, lattice, scattered
from scipy import stats
from scipy.spatial.distance import cdist

from variokrige.core import Kriging, Samples, cross_validate, fit_transform, parse_model
from variokrige.core.kriging.engine import KrigingOptions
from variokrige.core.kriging.ensemble import Ensemble
from variokrige.core.links.bounds import Bounds

MODEL = parse_model("exponential(1, 60)")
PLACES = scattered(12)
VALUES = np.random.default_rng(0).normal(size=12) / 2 - 1


def ceiling(coordinates):
    """It falls eastward, and is missing in the far north."""
    upper = np.where(coordinates[:, 1] > 150, np.nan, 1.5 - coordinates[:, 0] / 50)
    return np.array([np.full(len(upper), np.nan), upper])


def pair(samples, by_place=ceiling, **options):
    """The kriging with and without the bounds."""
    return [
        Kriging.of(
            samples,
            Ensemble.of(MODEL, "constant"),
            KrigingOptions(bounds=own, **options),
            Listener(),
        )
        for own in (Bounds(by_place=by_place), Bounds())
    ]


def test_points_have_the_moments_of_a_normal_variable_that_is_cut_off():
    targets = lattice(9, step=12.0)
    cut, free = (each.predict(targets) for each in pair(Samples(PLACES, VALUES)))
    upper, deviation = ceiling(targets)[1], np.sqrt(free.variance)
    room = (upper - free.estimate) / deviation
    above, density = stats.norm.sf(room), stats.norm.pdf(room)
    mean = room * above - density
    square = 1 - above - room * density + room**2 * above
    assert cut.estimate == pytest.approx(free.estimate + deviation * mean, abs=0.003)
    assert cut.variance == pytest.approx(free.variance * (square - mean**2), abs=0.005)
    assert cut.quantile(0.9) == pytest.approx(np.minimum(free.quantile(0.9), upper))
    assert cut.exceedance(0.2) == pytest.approx(np.where(upper > 0.2, free.exceedance(0.2), 0))
    assert above.max() > 0.3


def test_a_bound_that_is_far_off_or_missing_changes_nothing():
    samples = Samples(PLACES, np.exp(VALUES))
    krigings = pair(
        samples, lambda at: ceiling(at) + 1e4, transform=fit_transform(samples, "logarithm")
    )
    points = np.array([[10.0, 20], [70, 60], [50, 170]])
    for targets in (points, points[:, None] + lattice(4, step=5.0)):
        cut, free = (each.predict(targets) for each in krigings)
        assert cut.estimate == pytest.approx(free.estimate, rel=1e-6)
        assert cut.variance == pytest.approx(free.variance, rel=1e-5)
        assert cut.quantile(0.95) == pytest.approx(free.quantile(0.95), rel=0.01)
        assert cut.exceedance(0.5) == pytest.approx(free.exceedance(0.5), abs=0.005)


@pytest.mark.parametrize(("corner", "step"), [((110, 40), 0.5), ((90, 20), 5.0), ((20, 0), 18.0)])
def test_a_block_is_the_mean_of_nodes_that_are_each_cut_off(corner, step):
    nodes = corner + lattice(12, step=step)
    covariance = 1 - MODEL.variogram(cdist(*[np.vstack([PLACES, nodes])] * 2).ravel())
    covariance = covariance.reshape(156, 156)
    weights = np.linalg.solve(covariance[:12, :12], covariance[:12, 12:])
    left = covariance[12:, 12:] - covariance[12:, :12] @ weights
    fields = np.random.default_rng(0).multivariate_normal(VALUES @ weights, left, 20_000)
    truth = np.fmin(fields, ceiling(nodes)[1]).mean(axis=1)
    cut = pair(Samples(PLACES, VALUES), mean=0.0)[0].predict(nodes[None])
    assert cut.estimate[0] == pytest.approx(truth.mean(), abs=0.04 * truth.std())
    assert cut.variance[0] ** 0.5 == pytest.approx(truth.std(), rel=0.15)
    for level in (0.05, 0.5, 0.9):
        assert cut.quantile(level)[0] == pytest.approx(
            np.quantile(truth, level), abs=0.3 * truth.std()
        )
    assert cut.exceedance(np.quantile(truth, 0.3))[0] == pytest.approx(0.7, abs=0.05)
    assert cut.quantile(0.9999)[0] <= np.nan_to_num(ceiling(nodes)[1], nan=np.inf).mean() + 1e-12


def test_cross_validation_keeps_the_bounds_but_where_a_sample_breaks_them():
    values = np.minimum(VALUES, ceiling(PLACES)[1] - 0.01)
    values[PLACES[:, 0].argmax()] = 3.0
    cut, free = (cross_validate(each).prediction for each in pair(Samples(PLACES, values)))
    upper = np.where(values == 3, np.inf, ceiling(PLACES)[1])
    assert cut.quantile(0.99) == pytest.approx(np.minimum(free.quantile(0.99), upper))
    assert (cut.estimate < free.estimate - 0.01).any()


def test_of_bounds_that_contradict_the_constant_goes_first_and_then_the_upper():
    local = np.array([[-5.0, 3, np.nan, 12], [-1, 2, np.nan, 20]])
    ends = Bounds(0, 10, lambda _: local).at(np.zeros((4, 2)))
    assert ends.tolist() == [[0, 2, 0, 10], [0, 2, 10, 10]]
