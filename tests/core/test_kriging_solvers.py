"""What the solvers give beside estimates, and how they search."""

import numpy as np
import pytest
import textbook
from known import Listener, field, scattered, spherical
from numpy.testing import assert_allclose, assert_array_equal
from scipy.spatial.distance import cdist

from variokrige.core import Kriging, Samples, Search, VariokrigeError, parse_model
from variokrige.core.covariance.kernel import Kernel
from variokrige.core.kriging.engine import make_solver
from variokrige.core.kriging.likelihood import Likelihood
from variokrige.core.kriging.system import System, Targets
from variokrige.core.mean.design import Design

PLACES, TARGETS = scattered(90), 10 + scattered(7, 80, seed=1)
VALUES = field(PLACES, 40, nugget=0.1)
SAMPLES, MODEL = Samples(PLACES, VALUES), parse_model("nugget(0.1) + spherical(1, 40)")
GAMMA = textbook.isotropic(lambda h: 1 - spherical(h / 40), 0.1)
COVARIANCE = 1.1 - GAMMA(PLACES, PLACES)


def solver_and_targets(model, nearest, **options):
    search = Search("nearest", nearest) if nearest else Search("all")
    engine = Kriging(SAMPLES, model, search=search, **options).engine
    return engine.solver, engine.point_targets(TARGETS, TARGETS[:, :0])


def nearest_rows(target, count):
    return np.argsort(cdist([target], PLACES)[0])[:count]


@pytest.mark.parametrize("nearest", [None, 12])
def test_weights_equal_the_textbook(nearest):
    solver, targets = solver_and_targets(MODEL, nearest)
    expected = [
        textbook.ordinary_weights(PLACES, GAMMA, target[None], np.ones(1), nearest)[0]
        for target in TARGETS
    ]
    assert_allclose(solver.weights(targets, Listener()), expected, atol=1e-10)


@pytest.mark.parametrize(("nearest", "mean"), [(None, None), (None, 0.3), (12, 0.3)])
def test_components_equal_factorial_kriging(nearest, mean):
    model = parse_model("nugget(0.1) + spherical(1, 40) + spherical(0.5, 90)")
    solver, targets = solver_and_targets(model, nearest, mean=mean)
    components = solver.components(targets, solver.system.kernel.parts(), Listener())
    covariance = COVARIANCE + 0.5 * spherical(cdist(PLACES, PLACES) / 90)
    for target, actual in zip(TARGETS, components.T):
        rows = nearest_rows(target, nearest)
        distances, matrix = cdist([target], PLACES[rows])[0], covariance[np.ix_(rows, rows)]
        # A component has a mean of 0, so its weights sum to 0 unless the mean is known.
        columns = np.ones((len(rows), 0 if mean else 1))
        expected = [
            textbook.solve(matrix, right, columns, np.zeros(columns.shape[1]))[0]
            @ (VALUES[rows] - (mean or 0))
            for right in (spherical(distances / 40), 0.5 * spherical(distances / 90))
        ]
        assert_allclose(actual, expected, atol=1e-9)


@pytest.mark.parametrize("nearest", [None, 12])
def test_simple_kriging_equals_the_textbook(nearest):
    search = Search("nearest", nearest) if nearest else Search("all")
    prediction = Kriging(SAMPLES, MODEL, mean=2, search=search).predict(TARGETS)
    for target, *actual in zip(TARGETS, prediction.estimate, prediction.variance):
        rows = nearest_rows(target, nearest)
        right = spherical(cdist([target], PLACES[rows])[0] / 40)
        weights = np.linalg.solve(COVARIANCE[np.ix_(rows, rows)], right)
        assert_allclose(actual, [2 + weights @ (VALUES[rows] - 2), 1.1 - weights @ right])


@pytest.mark.parametrize("nearest", [None, 20])
@pytest.mark.parametrize("reach", [12, 40])
def test_estimator_kriges_each_set_of_values(nearest, reach):
    model = parse_model(f"nugget(0.1) + spherical(1, {reach})")
    gamma = textbook.isotropic(lambda h: 1 - spherical(h / reach), 0.1)
    solver, targets = solver_and_targets(model, nearest, trend="linear")
    sets = np.c_[VALUES, np.cos(np.arange(90))]
    expected = [
        textbook.krige(PLACES, values, gamma, TARGETS, PLACES, TARGETS, nearest)[0]
        for values in sets.T
    ]
    assert_allclose(solver.estimator(sets)(targets, Listener()), expected, atol=1e-8)


def test_local_coefficients_are_least_squares_of_the_neighbours():
    solver, targets = solver_and_targets(MODEL, 20, trend="linear")
    targets = Targets(targets.points, np.tile([1.0, 0, 0], (7, 1)), targets.collocated)
    estimates, covariance = solver.local_coefficients(targets, Listener())
    for index, target in enumerate(TARGETS):
        rows = nearest_rows(target, 20)
        expected = textbook.generalised_least_squares(
            COVARIANCE[np.ix_(rows, rows)], solver.system.columns[rows], VALUES[rows]
        )
        assert_allclose(estimates[:, index], expected[0], atol=1e-9)
        assert_allclose(covariance[..., index], expected[1], atol=1e-9)


def test_drift_that_is_constant_nearby_borrows_the_global_slope():
    drift = (PLACES[:, 0] > 80).astype(float)
    kriging = Kriging(Samples(PLACES, VALUES, drift=drift), MODEL, search=Search("nearest", 8))
    prediction = kriging.predict([[10, 50], [10, 50]], [0, 1])
    (_, slope), covariance = textbook.generalised_least_squares(
        COVARIANCE, np.c_[np.ones(90), drift], VALUES
    )
    assert_array_equal(prediction.borrowed, [False, True])
    assert_allclose(np.diff(prediction.estimate), slope, atol=1e-6)
    # The slope's error is a little correlated with that of the local constant.
    assert_allclose(np.diff(prediction.variance), covariance[1, 1], rtol=0.03)


@pytest.mark.parametrize("sectors", [4, 8])
def test_sectors_take_the_nearest_in_each_direction(sectors):
    targets = np.vstack([TARGETS, [[-5, 50]]])
    prediction = Kriging(SAMPLES, MODEL, search=Search(max_points=16, sectors=sectors)).predict(
        targets
    )
    for target, *actual in zip(targets, prediction.estimate, prediction.variance):
        order = nearest_rows(target, None)
        east, north = (PLACES[order] - target).T
        sector = np.degrees(np.arctan2(north, east)) % 360 // (360 / sectors)
        rows = np.concatenate([order[sector == index][: 16 // sectors] for index in range(sectors)])
        expected = textbook.krige(PLACES[rows], VALUES[rows], GAMMA, target[None])
        assert_allclose(actual, expected[:, 0], atol=1e-9)


def test_a_factor_grown_by_borders_equals_the_closed_form():
    # In one dimension the exponential model is Markov: only the two flanking samples count.
    places = np.arange(2600.0)
    kriging = Kriging(
        Samples(places, np.sin(places)),
        parse_model("exponential(1, scale=2)"),
        mean=0,
        search=Search("all"),
    )
    left = np.array([3, 2499, 2570])
    prediction = kriging.predict(left + 0.5)
    weight = np.exp(-0.25) / (1 + np.exp(-0.5))
    assert_allclose(prediction.estimate, weight * (np.sin(left) + np.sin(left + 1)))
    assert_allclose(prediction.variance, 1 - 2 * weight * np.exp(-0.25))


@pytest.mark.parametrize("method", ["all", "nearest"])
def test_a_singular_system_is_refused(method):
    samples = Samples(scattered(200), np.arange(200.0))
    design = Design(samples, "linear", Listener())
    system = System(samples, parse_model("gaussian(1, 900)"), design, filter_nugget=False)
    with pytest.raises(VariokrigeError, match="Add a small nugget"):
        make_solver(system, Search(method), Listener())


@pytest.mark.parametrize("text", ["nugget(0.1) + spherical(1, 40)", "nugget(0.1) + linear(0.05)"])
def test_exact_likelihood_equals_its_definition(text):
    design = Design(SAMPLES, "linear", Listener())
    likelihood = Likelihood(SAMPLES, design, exact=90, groups=1)
    covariances = likelihood.covariances(parse_model(text))
    # Any constant turns minus a variogram into a covariance with the same restricted likelihood.
    unbounded = 50 - 0.05 * cdist(PLACES, PLACES) + 0.1 * np.eye(90)
    columns = System(SAMPLES, MODEL, design, False).columns
    expected = textbook.restricted_deviance(
        COVARIANCE if "spherical" in text else unbounded, columns, VALUES
    )
    assert_allclose(likelihood.evaluate(covariances).deviance, expected)


def test_approximate_likelihood_is_near_the_exact_one_and_has_the_right_slope():
    places = scattered(400)
    samples = Samples(places, field(places, 40, nugget=0.1))
    likelihood = Likelihood(samples, Design(samples, "constant", Listener()), 100, 100)
    covariances = likelihood.covariances(MODEL)
    evaluation = likelihood.evaluate(covariances)
    exact = textbook.restricted_deviance(
        1.1 - GAMMA(places, places), np.ones((400, 1)), samples.values
    )
    assert evaluation.deviance == pytest.approx(exact, rel=0.02)
    assert "400 of the 400 samples" in str(likelihood.approximation_note())
    step = 1e-5 * likelihood.covariances(parse_model("exponential(1, 20)"))
    up, down = (likelihood.evaluate(covariances + s).deviance for s in (step, -step))
    assert_allclose(evaluation.sensitivity() @ step, (up - down) / 2, rtol=1e-4)


@pytest.mark.parametrize(
    "text",
    [
        "nugget({0}) + exponential({1}, 40)",
        "nugget(0.1) + spherical(1, {2}, azimuth={3}, ratio={4})",
        "nugget({0}) + spherical({1}, 20) + matern(0.5, {2}, smoothness=1.5, ratio={4})",
        "nugget(0.1) + matern(1, 40, smoothness={1})",
        "nugget({0}) + power(0.1, exponent={4})",
    ],
)
def test_the_deviance_responds_to_each_number_as_the_textbook_says(text):
    numbers = np.array([0.1, 1.2, 50, 30, 0.6])
    likelihood = Likelihood(SAMPLES, Design(SAMPLES, "constant", Listener()), 1000, 1)
    down, model, up = (parse_model(text.format(*numbers * by)) for by in (0.99999, 1, 1.00001))

    def deviance(model):
        # A constant added to every covariance leaves the restricted likelihood as it is.
        covariance = Kernel(model, SAMPLES).matrix(PLACES) + model.nugget * np.eye(90)
        return textbook.restricted_deviance(covariance, np.ones((90, 1)), VALUES)

    rise = likelihood.response(model, likelihood.at(model))
    assert_allclose(rise(up) - rise(down), deviance(up) - deviance(down), rtol=1e-3)
