"""Fitted anisotropy, unusual templates, and samples that leave little to fit."""

import math

import numpy as np
import pytest
from known import Listener, field, isotropic_coordinates, scattered
from numpy.testing import assert_allclose

from variokrige.core import (
    EmpiricalVariogram,
    Samples,
    VariokrigeError,
    fit_likelihood,
    fit_variogram,
    parse_model,
)
from variokrige.core.fitting.least_squares import gamma_by_term, lag_rays
from variokrige.core.fitting.likelihood import fit_anisotropy
from variokrige.core.fitting.simplify import anisotropy_vector, readable, with_anisotropy

DISTANCES = np.arange(1.0, 13) * 8
FOUR_DIRECTIONS = (0, 45, 90, 135)


def variogram_of(distance, gamma, azimuth=np.nan, tolerance=0.0, dip=np.nan):
    def column(value):
        return np.broadcast_to(value, len(gamma)).astype(float)

    pairs, unknown = np.full(len(gamma), 100), column(np.nan)
    return EmpiricalVariogram(
        distance, gamma, pairs, column(azimuth), column(tolerance), unknown, unknown, column(dip)
    )


def exact_variogram(text, azimuths):
    gamma = np.concatenate([parse_model(text).variogram(DISTANCES, a) for a in azimuths])
    distance = np.tile(DISTANCES, len(azimuths))
    return variogram_of(distance, gamma, np.repeat(azimuths, len(DISTANCES)))


def anisotropic_samples(count, azimuth, ratio):
    places = scattered(count)
    return Samples(places, field(isotropic_coordinates(places, azimuth, ratio), 60))


def test_anisotropy_of_a_simulated_field_is_estimated():
    estimate = fit_anisotropy(anisotropic_samples(150, 120, 0.3), "constant", None, Listener())
    assert estimate.azimuth == pytest.approx(120, abs=8)
    assert estimate.ratio == pytest.approx(0.3, abs=0.1)
    assert "stay alike the longest" in str(estimate.summary)


def test_isotropic_field_shows_no_clear_anisotropy():
    estimate = fit_anisotropy(anisotropic_samples(100, 0, 1), "constant", None, Listener())
    assert "no clear anisotropy" in str(estimate.summary)


def test_transect_cannot_show_anisotropy():
    along = np.arange(30.0)
    samples = Samples(np.c_[along, 2 * along], np.sin(along))
    estimate = fit_anisotropy(samples, "constant", None, Listener())
    assert np.isnan([estimate.azimuth, estimate.ratio]).all()
    assert fit_likelihood(samples, "exponential").model.structures[0].ratio == 1


@pytest.mark.parametrize(
    ("structures", "anisotropy"), [("spherical(ratio=0.3)", "automatic"), ("spherical", "fit")]
)
def test_likelihood_finds_the_azimuth_of_given_structures(structures, anisotropy):
    fit = fit_likelihood(anisotropic_samples(100, 120, 0.3), structures, anisotropy=anisotropy)
    assert fit.model.structures[0].azimuth == pytest.approx(120, abs=10)


@pytest.mark.parametrize(
    ("truth", "structures", "azimuths"),
    [
        ("spherical(1, 80, azimuth=70, ratio=0.4)", "spherical(ratio=0.4)", FOUR_DIRECTIONS),
        ("spherical(1, 80, azimuth=70, ratio=0.4)", "spherical(azimuth=70)", FOUR_DIRECTIONS),
        ("spherical(1, 80, azimuth=110, ratio=0.4)", "spherical", (20, 110)),
        ("damped_cosine(1, 30, period=90)", "damped_cosine", (0,)),
        ("damped_cosine(1, 30, period=90)", "damped_cosine(period=90)", (0,)),
        ("power(0.2, exponent=1.3)", "power", (0,)),
    ],
)
def test_least_squares_recovers_what_is_left_out(truth, structures, azimuths):
    model = fit_variogram(exact_variogram(truth, azimuths), structures).model
    for azimuth in FOUR_DIRECTIONS:
        expected = parse_model(truth).variogram(DISTANCES, azimuth)
        assert_allclose(model.variogram(DISTANCES, azimuth), expected, rtol=1e-3)


def test_vertical_direction_gives_the_vertical_range():
    gamma = 1 - np.exp(-3 * DISTANCES / 60)
    variogram = variogram_of(
        np.r_[DISTANCES, DISTANCES / 10], np.r_[gamma, gamma], dip=np.repeat([0, 90], len(gamma))
    )
    (structure,) = fit_variogram(variogram, "exponential").model.structures
    assert (structure.range, structure.vertical_ratio) == pytest.approx((60, 0.1), rel=1e-3)


def test_given_numbers_keep_all_their_digits():
    variogram = exact_variogram("exponential(1, 60)", (0,))
    fit = fit_variogram(variogram, "exponential(scale=20.123456789)")
    assert fit.model.structures[0].scale == pytest.approx(20.123456789, rel=1e-14)


def test_model_is_averaged_over_the_angle_tolerance():
    # γ is |lag east|, whose mean over azimuths within ±t of east is h · sin(t) / t.
    model = parse_model("linear(1, azimuth=0, ratio=0)")
    rays = lag_rays(variogram_of(DISTANCES, DISTANCES, azimuth=90, tolerance=45))
    expected = DISTANCES * math.sin(math.pi / 4) / (math.pi / 4)
    assert_allclose(gamma_by_term(model, rays)[:, 0], expected, rtol=1e-3)


@pytest.mark.parametrize(
    ("gamma", "anisotropy", "problem"),
    [
        ([0, 0, 0], "none", "0 at every lag"),
        ([1, 2], "none", "Fitting 3 numbers needs at least 3 lag classes"),
        ([1, 2, 3], "fit", "2 or more directions"),
    ],
)
def test_variogram_that_cannot_be_fitted_is_refused(gamma, anisotropy, problem):
    variogram = variogram_of(DISTANCES[: len(gamma)], np.array(gamma, dtype=float))
    with pytest.raises(VariokrigeError, match=problem):
        fit_variogram(variogram, anisotropy=anisotropy)


def test_mean_anisotropy_wraps_round_north_and_keeps_the_mean_and_vertical_ranges():
    vectors = [
        anisotropy_vector(parse_model(f"spherical(1, 9, azimuth={azimuth}, ratio=0.25)"))
        for azimuth in (40, 160)
    ]
    model = parse_model("nugget(0) + spherical(1, 100, vertical_ratio=0.1)")
    (structure,) = with_anisotropy(model, sum(vectors) / 2).structures
    # The axes lie 60° apart, which halves log(ratio): cos 60° = 1/2.
    assert (structure.azimuth, structure.ratio) == pytest.approx((10, 0.5))
    assert structure.range * math.sqrt(structure.ratio) == pytest.approx(100)
    assert structure.range * structure.vertical_ratio == pytest.approx(10)


def test_scaled_model_has_three_digits():
    model = parse_model("nugget(0.111111) + exponential(1.23456, scale=100.111)")
    assert str(readable(model, 2)) == "nugget(0.222) + exponential(2.47, 300)"


def test_noise_gets_a_nugget_of_its_sample_variance():
    values, listener = np.random.default_rng(3).normal(size=60), Listener()
    fit = fit_likelihood(Samples(scattered(60), values), feedback=listener)
    assert_allclose(fit.model.variogram([5, 50]), values.var(ddof=1), rtol=0.05)
    assert "No spatial structure" in listener.warned


def test_known_error_variance_is_no_part_of_the_nugget():
    values = np.random.default_rng(3).normal(size=60)
    fit = fit_likelihood(Samples(scattered(60), values, error_variance=np.full(60, 0.3)), "nugget")
    assert fit.model.nugget == pytest.approx(values.var(ddof=1) - 0.3, rel=1e-3)


@pytest.mark.parametrize(("slope", "trend"), [(0, "constant"), (2, "linear")])
def test_values_that_the_mean_explains_have_no_variance(slope, trend):
    places, listener = scattered(20), Listener()
    fit = fit_likelihood(Samples(places, 5 + slope * places[:, 0]), feedback=listener)
    assert (str(fit.model), fit.trend) == ("nugget(0)", trend)
    assert "do not vary" in listener.warned


def test_linear_trend_is_not_tried_where_the_drift_is_a_coordinate():
    places = scattered(40)
    samples = Samples(places, field(places, 50) + places[:, 0], drift=places[:, 0])
    fit = fit_likelihood(samples, anisotropy="none")
    assert fit.trend == "constant"
    assert fit.coefficients[-1].value == pytest.approx(1, abs=0.05)


def test_singular_structures_are_refused():
    places = scattered(60)
    with pytest.raises(VariokrigeError, match="exact copies"):
        fit_likelihood(Samples(places, field(places, 50)), "gaussian(range=1e5)", anisotropy="none")
