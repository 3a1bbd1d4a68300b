import numpy as np
import pytest
from known import Listener, lattice, scattered
from numpy.testing import assert_allclose
from scipy import stats

from variokrige.core import Samples, VariokrigeError, fit_transform
from variokrige.core.data.description import describe
from variokrige.core.links.advice import advise
from variokrige.core.links.back_transform import (
    back_transformed_moments,
    score_with_mean,
    threshold_score,
)
from variokrige.core.links.transforms import fixed_transform, is_identity
from variokrige.core.mean.design import Design, least_squares_residuals, varies

# Centred on 0, from where the trend's x and y are measured.
PLACES = lattice(11, step=10) - 50
X, Y = PLACES.T
NOISE, DRIFT = np.random.default_rng(0).normal(size=(2, len(PLACES)))


def test_coefficients_and_errors_are_those_of_ordinary_least_squares():
    values = 5 + 0.1 * X + 0.01 * X * Y + 2 * DRIFT + NOISE
    samples = Samples(PLACES, values, drift=DRIFT, drift_names=["height"])
    design = Design(samples, "quadratic", Listener())
    columns = design.columns(PLACES, samples.drift)
    assert_allclose(columns.T @ columns / len(X), np.eye(7), atol=1e-12)
    coefficients = design.coefficients(columns.T @ values / len(X), np.eye(7) / len(X))

    terms = {"constant": X**0, "x": X, "y": Y, "x*x": X * X, "x*y": X * Y, "y*y": Y * Y}
    textbook = np.column_stack([*terms.values(), DRIFT])
    inverse = np.linalg.inv(textbook.T @ textbook)
    estimates = inverse @ textbook.T @ values
    assert [coefficient.term for coefficient in coefficients] == [*terms, "height"]
    assert_allclose([coefficient.value for coefficient in coefficients], estimates)
    errors = [coefficient.standard_error for coefficient in coefficients]
    assert_allclose(errors, np.sqrt(np.diag(inverse)))
    residuals = least_squares_residuals(samples, design)
    assert_allclose(residuals, values - textbook @ estimates, atol=1e-10)


def test_known_mean_has_no_columns():
    samples = Samples(PLACES, NOISE)
    design = Design(samples, "constant", Listener(), mean=3)
    assert design.coefficients(np.empty(0), np.empty((0, 0))) == ()
    assert_allclose(least_squares_residuals(samples, design), NOISE - 3)


def test_trend_across_a_line_is_left_out_and_counted():
    listener = Listener()
    assert Design(Samples(np.c_[X, 2 * X], NOISE), "quadratic", listener).size == 3
    assert "3 of the trend's 5 terms" in listener.warned


@pytest.mark.parametrize(
    ("trend", "drift", "mean", "message"),
    [
        ("linear", None, 0.0, "cannot be combined"),
        ("constant", None, np.nan, "finite number"),
        ("constant", np.full(len(X), 7), None, "is 7 at every sample"),
        ("linear", X - 3 * Y, None, "only repeats the trend"),
    ],
)
def test_mean_that_cannot_be_estimated_is_refused(trend, drift, mean, message):
    with pytest.raises(VariokrigeError, match=message):
        Design(Samples(PLACES, NOISE, drift=drift), trend, Listener(), mean)


def test_a_plane_does_not_vary_about_a_linear_trend():
    samples = Samples(PLACES, 1e6 + 0.3 * X)
    assert varies(samples, Design(samples, "constant", Listener()))
    assert not varies(samples, Design(samples, "linear", Listener()))


def advice_for(values, places=PLACES, **options):
    samples = Samples(places, values, **options)
    return " ".join(map(str, advise(samples, describe(samples), None)))


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (NOISE, "Transform: none is needed"),
        (np.exp(1.5 * NOISE), "try the logarithm"),
        (stats.gamma(1.5).ppf(np.linspace(0, 0.995, len(X))), "try the square root"),
        (np.exp(1.5 * NOISE) - 1, "try the normal score"),
        (NOISE, "Trend: keep it constant"),
        (X, "try a linear one, which explains 100%"),
        (np.r_[50, NOISE[1:]], "Check the 1 outlier."),
        (NOISE, "A typical sample is 10 from the next"),
    ],
)
def test_advice_follows_from_how_the_values_were_made(values, expected):
    assert expected in advice_for(values)


def test_advice_gives_the_share_of_the_drift():
    percent = round(100 * np.corrcoef(DRIFT, DRIFT + NOISE)[0, 1] ** 2)
    assert f"The drift explains {percent}%" in advice_for(DRIFT + NOISE, drift=DRIFT)


def test_advice_on_few_samples_is_cautious():
    advice = advice_for(NOISE[:5], scattered(5))
    assert "cannot show more" in advice
    assert "With only 5 samples" in advice


SCORE, VARIANCE = np.array([8.0, 10.0]), np.array([0.25, 1.0])


def test_lognormal_moments_equal_scipys():
    moments = back_transformed_moments(fixed_transform("logarithm"), SCORE, VARIANCE, VARIANCE)
    assert_allclose(moments, stats.lognorm(np.sqrt(VARIANCE), scale=np.exp(SCORE)).stats())


@pytest.mark.parametrize("smoothing", [VARIANCE, -VARIANCE / 2])
def test_squared_normal_has_its_closed_form_moments(smoothing):
    moments = back_transformed_moments(fixed_transform("square root"), SCORE, VARIANCE, smoothing)
    lagrange = (smoothing - VARIANCE) / 2
    assert_allclose(moments[0], SCORE**2 + smoothing)
    squared_error = 4 * SCORE**2 * VARIANCE + 2 * smoothing**2 - 4 * lagrange**2
    assert_allclose(moments[1], squared_error, rtol=0.002)


@pytest.mark.parametrize(
    ("name", "mean"),
    [("logarithm", np.exp(SCORE + VARIANCE / 2)), ("square root", SCORE**2 + VARIANCE)],
)
def test_score_is_recovered_from_its_mean(name, mean):
    assert_allclose(score_with_mean(fixed_transform(name), mean, VARIANCE), SCORE, atol=1e-4)


def test_thresholds_outside_the_values_have_infinite_scores():
    root = fixed_transform("square root")
    assert [threshold_score(root, value) for value in (-1, 9)] == pytest.approx([-np.inf, 3])
    ranks = fit_transform(Samples(PLACES, NOISE), "normal score")
    assert [threshold_score(ranks, value) for value in (-99, 99)] == [-np.inf, np.inf]


def test_error_variance_is_transformed_by_the_delta_method():
    samples = Samples([0, 1], [10, 100], error_variance=[0.01, 0.04])
    logs = fit_transform(samples, "logarithm").apply(samples)
    assert_allclose(logs.error_variance, [0.01 / 10**2, 0.04 / 100**2], rtol=1e-3)


def test_no_transform_changes_nothing():
    samples = Samples(PLACES, NOISE)
    transform = fit_transform(samples, " None ")
    assert is_identity(transform)
    assert_allclose([transform.forward(NOISE), transform.backward(NOISE)], [NOISE, NOISE])
    assert transform.apply(samples) is samples


@pytest.mark.parametrize(("name", "count"), [("logarithm", 2), ("box-cox", 2), ("square root", 1)])
def test_values_outside_a_transforms_domain_are_counted(name, count):
    with pytest.raises(VariokrigeError, match=f"take {count} of the values, the first being -1"):
        fit_transform(Samples([0, 1, 2], [-1, 0, 1]), name)


def test_transform_that_needs_samples_is_refused_without():
    with pytest.raises(VariokrigeError, match="needs samples"):
        fixed_transform("normal score")
