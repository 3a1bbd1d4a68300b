"""The automatic run and its parts, against simulated truth and the textbook's solver."""

import numpy as np
import pytest
import textbook
from known import Listener, field, lattice, scattered, spherical
from numpy.testing import assert_allclose
from scipy import stats
from scipy.spatial.distance import cdist

from variokrige.core import (
    AutomaticKriging,
    Kriging,
    ModelFile,
    Samples,
    Search,
    Transform,
    VariokrigeError,
    fit_likelihood,
    parse_model,
)
from variokrige.core.data.gaps import map_gaps
from variokrige.core.data.outliers import stray_samples
from variokrige.core.fitting.simplify import simplified
from variokrige.core.fitting.unknowns import Lengths
from variokrige.core.kriging.averaging import AveragedQuantiles, Part
from variokrige.core.kriging.ensemble import Ensemble, Member
from variokrige.core.links.amounts import AMOUNT_KINDS, AmountLink, AmountTransform
from variokrige.core.mean.design import Design
from variokrige.core.validation.buffered import BufferedKriging
from variokrige.core.validation.buffers import Buffers, lie_on_tracks, matched_buffers
from variokrige.core.validation.calibration import fit_local_scale
from variokrige.core.validation.checks import warn_if_contradicted
from variokrige.core.validation.cross import cross_validate, validate_singly
from variokrige.core.validation.matched import MatchedTests
from variokrige.core.validation.stacking import stacking_weights

QUIET = Listener()
MODEL = parse_model("nugget(0.1) + spherical(1, 40)")
GAMMA = textbook.isotropic(lambda h: 1 - spherical(h / 40), 0.1)
TRACKS = np.array([(x, y) for x in range(0, 101, 20) for y in np.arange(0, 100, 1.0)])


def holds(prediction, truth):
    return (prediction.quantile(0.025) <= truth) & (truth <= prediction.quantile(0.975))


def buffered(samples, buffers, trend="constant"):
    design = Design(samples, trend, QUIET)
    return BufferedKriging(samples, buffers, QUIET).solve(samples, MODEL, design, QUIET)


def from_outside(samples, buffers, drift=False):
    results = []
    for row, radius in zip(buffers.rows, buffers.radius):
        places, target = samples.coordinates, samples.coordinates[row : row + 1]
        kept = cdist(target, places)[0] >= max(radius, 1e-9)
        trend = (places[kept], target) if drift else ()
        results.append(
            textbook.krige(places[kept], samples.values[kept], GAMMA, target, *trend)[:, 0]
        )
    return np.transpose(results)


@pytest.mark.parametrize("trend", ["constant", "linear"])
def test_few_samples_are_kriged_exactly_from_outside_their_buffers(trend):
    places = scattered(90)
    samples, buffers = (
        Samples(places, field(places, 40, nugget=0.1)),
        Buffers(np.arange(12), np.arange(12) * 3.0),
    )
    solution = buffered(samples, buffers, trend)
    assert_allclose(
        [solution.estimate, solution.variance], from_outside(samples, buffers, trend == "linear")
    )


@pytest.mark.parametrize("trend", ["constant", "linear"])
def test_many_samples_are_kriged_nearly_as_from_all_outside_their_buffers(trend):
    samples = Samples(TRACKS, field(TRACKS, 40, nugget=0.1))
    buffers = Buffers(np.arange(5, 600, 30), np.linspace(0, 25, 20))
    solution, (estimate, variance) = (
        buffered(samples, buffers, trend),
        from_outside(samples, buffers, trend == "linear"),
    )
    assert np.sqrt(np.mean((solution.estimate - estimate) ** 2 / variance)) < 0.35
    assert_allclose(solution.variance, variance, rtol=0.15)


def test_buffers_on_tracks_are_the_gaps_of_the_map():
    samples = Samples(TRACKS, TRACKS[:, 0])
    buffers = matched_buffers(samples, map_gaps(samples), 600)
    # Between tracks 20 apart, the distance to the nearest is uniform from 0 to 10.
    assert_allclose(np.quantile(buffers.radius, [0.3, 0.5, 0.9]), [3, 5, 9], atol=0.5)
    assert lie_on_tracks(samples, buffers.rows)


@pytest.mark.parametrize("places", [scattered(300), lattice(17), np.arange(300.0)])
def test_even_samples_are_just_left_out(places):
    tests = MatchedTests(Samples(places, np.arange(len(places))), QUIET)
    assert not tests.has_gaps
    assert (tests.kriging.buffers.radius > 0).mean() < 0.1


def test_stacking_finds_the_best_average_and_else_keeps_the_prior():
    errors = np.random.default_rng(0).normal(size=(2, 20_000)) * [[1], [2]]
    assert_allclose(stacking_weights(errors, np.ones(2), 20_000), [0.8, 0.2], atol=0.01)
    assert_allclose(stacking_weights(errors, np.array([1.0, 3]), 0.01), [0.25, 0.75], atol=0.01)


@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_local_scale_follows_the_variance_and_is_flat_without_evidence(dimension):
    places, squares = (
        scattered(900, dimension=dimension),
        np.random.default_rng(1).chisquare(1, 900),
    )
    arguments = np.ones(900), np.eye(900, dtype=bool), 2.0
    assert fit_local_scale(places, squares, *arguments) is None
    truth = np.where(places[:, 0] < 50, 0.2, 1.8)
    scale, _ = fit_local_scale(places, squares * truth, *arguments)
    probes = np.full((2, dimension), 50.0)
    probes[:, 0] = 15, 85
    # The shrinkage towards 1 keeps the low side a little high.
    assert_allclose(np.sqrt(scale.at(probes)), np.sqrt([0.2, 1.8]), atol=0.2)
    line = np.linspace(probes[0], probes[1], 2000)
    assert np.abs(np.diff(np.log(scale.at(line)))).max() < 0.02


def test_averaged_quantiles_of_one_part_are_students():
    centre, deviation = np.array([3.0, np.nan]), np.array([2.0, 1.0])
    distribution = AveragedQuantiles([Part(1.0, Transform(), centre, deviation, 5.0)])
    student = stats.t(5, 3, 2 * (3 / 5) ** 0.5)
    assert_allclose(distribution.quantile(0.99), [student.ppf(0.99), np.nan], rtol=1e-4)
    assert_allclose(distribution.exceedance(6), [student.sf(6), np.nan], rtol=1e-4)
    assert_allclose(distribution.squared_error(centre + 1), [4 + 1, np.nan])


@pytest.mark.parametrize("kind", AMOUNT_KINDS)
def test_amounts_come_back_never_negative_and_straight_past_the_largest(kind):
    largest = 0.8 if kind == "angular" else 100.0
    transform = AmountTransform(kind, 0.5, largest)
    values = largest * np.array([0, 0.001, 0.07, 1, 4])
    assert_allclose(transform.backward(transform.forward(values)), values, atol=1e-12)
    assert transform.backward(-50.0) == 0
    beyond = transform.backward(transform.forward(largest) + np.array([-1e-6, 0, 1, 2]))
    assert_allclose(np.diff(beyond) / [1e-6, 1, 1], beyond[2] - beyond[1], rtol=1e-4)


def test_a_blend_is_simplified_to_two_structures_with_its_curve():
    texts = [
        "nugget(0.2) + spherical(1, 10)",
        "nugget(0) + exponential(2, 60)",
        "nugget(0.1) + matern(1, 90, smoothness=1.5)",
    ]
    models, weights = list(map(parse_model, texts)), [0.5, 0.3, 0.2]
    model, lags = simplified(models, weights, Lengths(2, 70)), np.geomspace(1, 90, 30)
    assert len(model.structures) == 2
    assert_allclose(
        model.variogram(lags), np.dot(weights, [each.variogram(lags) for each in models]), rtol=0.06
    )


def test_a_few_wells_give_maps_that_follow_them_with_honest_intervals():
    inside, gains = [], []
    for seed in range(40):
        places = scattered(110, 1000, seed)
        values, count = (
            field(places, 700, seed, correlation=lambda u: (1 + 3 * u) * np.exp(-3 * u)),
            6 + seed % 5,
        )
        prediction = AutomaticKriging(
            Samples(places[:count], values[:count]), feedback=QUIET
        ).predict(places[10:])
        assert prediction.estimate.std() > 0.1 * values[:count].std()
        inside.append(holds(prediction, values[10:]).mean())
        gains.append(np.std(prediction.estimate - values[10:]) / values[10:].std())
    assert 0.91 <= np.mean(inside) <= 0.99
    assert np.mean(gains) < 0.75


def test_six_rounded_values_on_a_plane_still_have_a_variance():
    places = np.array([(x, y) for x in (0, 50) for y in (0, 40, 100)], float)
    automatic = AutomaticKriging(Samples(places, places[:, 0] / 50 - 3), feedback=QUIET)
    assert automatic.predict([[25, 70]]).variance[0] > 0.01


@pytest.mark.parametrize("degrees", [20, 75, 130])
def test_sections_across_a_river_are_joined_along_it_at_any_azimuth(degrees):
    def bed(places):
        return -6 * np.exp(-(((places[:, 1] - 8 * np.sin(places[:, 0] / 150)) / 15) ** 2))

    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turn = np.array([[cosine, sine], [-sine, cosine]])
    sections = np.array([(x, y) for x in range(0, 1001, 100) for y in range(-40, 41, 2)], float)
    river = scattered(200, 1) * [1000, 80] - [0, 40]
    automatic = AutomaticKriging(Samples(sections @ turn, bed(sections)), feedback=QUIET)
    errors = automatic.predict(river @ turn).estimate - bed(river)
    assert np.sqrt(np.mean(errors**2)) < 0.05 * bed(river).std()


def test_a_smooth_surface_is_followed_almost_exactly():
    places = scattered(400)
    values = np.sin(places[:, 0] / 15) + np.cos(places[:, 1] / 9)
    automatic = AutomaticKriging(Samples(places[:200], values[:200]), feedback=QUIET)
    assert np.std(automatic.predict(places[200:]).estimate - values[200:]) < 0.002


def test_a_stationary_field_keeps_the_variance_of_its_model():
    places = scattered(700)
    samples = Samples(places[:400], field(places, 40, nugget=0.1)[:400])
    automatic = AutomaticKriging(samples, feedback=QUIET)
    prediction, best = (
        automatic.predict(places[400:]),
        Kriging(samples, MODEL).predict(places[400:]),
    )
    fit = automatic.fit
    plain = Kriging(samples, fit.model, trend=fit.trend, search=Search("patches")).predict(
        places[400:]
    )
    assert_allclose(prediction.estimate, plain.estimate)
    assert_allclose(prediction.variance, plain.variance, rtol=0.15)
    assert np.std(prediction.estimate - best.estimate) < 0.2 * np.sqrt(best.variance.mean())


@pytest.fixture(scope="module")
def rain():
    places = scattered(900)
    values = 10 * np.maximum(field(places, 50, seed=3, nugget=0.03), 0) ** 2
    return places, values, AutomaticKriging(Samples(places[:250], values[:250]), feedback=QUIET)


def test_rain_is_never_negative_and_its_intervals_hold_when_dry_and_wet():
    places, coverages, totals, overstatements = scattered(900), [], [], []
    # One field has only a few showers, so its own figures vary much.
    for seed in range(6):
        values = 10 * np.maximum(field(places, 50, seed, nugget=0.03), 0) ** 2
        automatic = AutomaticKriging(Samples(places[:250], values[:250]), feedback=QUIET)
        prediction, truth = automatic.predict(places[250:]), values[250:]
        assert prediction.estimate.min() >= 0
        totals.append(prediction.estimate.mean() / truth.mean())
        overstatements.append(
            prediction.variance.mean() / np.mean((prediction.estimate - truth) ** 2)
        )
        thirds = np.array_split(np.argsort(prediction.estimate), 3)
        coverages.append([holds(prediction, truth)[third].mean() for third in thirds])
    assert np.mean(totals) == pytest.approx(1, abs=0.08)
    assert_allclose(np.mean(coverages, axis=0), 0.95, atol=0.025)
    assert np.min(coverages) > 0.86
    # The standard deviation is within a factor of 1.5 of the true error.
    assert 1 / 1.5 < stats.gmean(overstatements) ** 0.5 < 1.5


def test_the_average_returns_the_samples_and_blocks_are_the_means_of_their_points(rain):
    places, values, automatic = rain
    at_samples = automatic.predict(places[:250])
    assert_allclose([at_samples.estimate, at_samples.variance], [values[:250], np.zeros(250)])
    nodes = places[300:320, None] + lattice(3, step=2.0)
    blocks, each = automatic.predict(nodes), automatic.predict(nodes.reshape(-1, 2))
    assert_allclose(blocks.estimate, each.estimate.reshape(20, 9).mean(axis=1), rtol=1e-6)
    assert (blocks.variance < each.variance.reshape(20, 9).mean(axis=1)).all()
    assert_allclose(automatic.predict(nodes, variance=False).estimate, blocks.estimate)


def test_the_order_of_the_samples_changes_nothing(rain):
    places, values, automatic = rain
    reversed_order = AutomaticKriging(
        Samples(places[:250][::-1], values[:250][::-1]), feedback=QUIET
    )
    first, second = (each.predict(places[250:300]) for each in (automatic, reversed_order))
    assert_allclose(
        [first.estimate, first.variance], [second.estimate, second.variance], rtol=1e-6, atol=1e-12
    )


def test_tracks_with_errors_of_their_own_do_not_give_a_false_anisotropy():
    between, new_tracks = scattered(300), TRACKS[:500] + np.array([10, 0])
    truth = field(np.vstack([TRACKS, between, new_tracks]), 80, seed=2)
    # Each track is off by an amount that drifts smoothly along it.
    phases = np.random.default_rng(0).uniform(0, 6, 6).repeat(100)
    samples = Samples(TRACKS, truth[:600] + 0.8 * np.sin(TRACKS[:, 1] / 12 + phases))
    fit = fit_likelihood(samples, feedback=QUIET)
    by_likelihood = Kriging(samples, fit.model, trend=fit.trend).predict(between)
    automatic = AutomaticKriging(samples, feedback=QUIET)
    assert np.std(automatic.predict(between).estimate - truth[600:900]) < 1.02 * np.std(
        by_likelihood.estimate - truth[600:900]
    )
    # Beside a track, nothing tells its error from the signal. Midway, the other tracks do.
    assert holds(automatic.predict(new_tracks), truth[900:]).mean() > 0.85


@pytest.mark.parametrize("method", ["alone", "buffers", "folds", "refits"])
def test_cross_validation_of_the_average_is_honest(method):
    places = scattered(25 if method == "refits" else 120)
    samples = Samples(places, np.exp(field(places, 60, nugget=0.05)))

    kriging, everyone = AutomaticKriging(samples, feedback=QUIET), np.arange(len(samples))
    if method == "buffers":
        validation = validate_singly(kriging, Buffers(everyone, everyone * 0 + 8.0), QUIET)
    else:
        splitter = "k_fold" if method == "folds" else "leave_one_out"
        validation = cross_validate(kriging, splitter, folds=5, feedback=QUIET)
    prediction = validation.prediction
    assert validation.is_refitted == (method == "refits")
    assert holds(prediction, samples.values).mean() >= 0.84
    assert 0.3 < np.std(prediction.estimate - samples.values) / samples.values.std() < 1
    assert_allclose(prediction.exceedance(prediction.quantile(0.7)[0])[0], 0.3, rtol=1e-4)


def test_the_model_file_keeps_the_ensemble():
    ensemble = Ensemble(
        (
            Member(MODEL, "linear", 0.6, AmountLink("logarithm", 0.5)),
            Member(MODEL, "constant", 0.4, AmountLink("square root")),
        )
    )
    text = ModelFile(MODEL).with_ensemble(ensemble).to_json()
    assert ModelFile.from_json(text).ensemble == ensemble
    assert '"version": 1' in ModelFile(MODEL).to_json()
    for old, new in (("0.6", "0.7"), ('"shift": 0.5', '"shift": -1'), ('"weight"', '"wait"')):
        with pytest.raises(VariokrigeError, match="automatic"):
            ModelFile.from_json(text.replace(old, new))


@pytest.mark.parametrize("seed", range(6))
def test_clean_surveys_have_no_strays(seed):
    places = scattered(400, seed=seed) ** (1 + seed % 2)
    assert not stray_samples(Samples(places, np.ones(400))).any()


@pytest.mark.parametrize(("sill", "is_wrong"), [(1, False), (0.4, False), (0.02, True), (50, True)])
def test_a_model_is_contradicted_only_if_it_is_far_off(sill, is_wrong):
    places, listener = scattered(150), Listener()
    kriging = Kriging(Samples(places, field(places, 40)), parse_model(f"spherical({sill}, 40)"))
    warn_if_contradicted(kriging.engine, listener)
    assert ("contradict" in listener.warned) == is_wrong


def test_one_structure_is_simplified_to_itself():
    model = parse_model("nugget(0.01) + matern(4, 11.2, smoothness=1.5)")
    assert simplified([model], [1.0], Lengths(0.01, 300, 0.0)) == model
