"""Kriging over time, against a textbook solver and simulated truth."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from stations import MODEL, NUGGET, between, covariance, krige, records

from variokrige.core import (
    Feedback,
    ModelFile,
    Samples,
    VariokrigeError,
    cross_validate,
    fit_transform,
    validate,
)
from variokrige.core.covariance.model import VariogramModel
from variokrige.core.covariance.notation import parse_model
from variokrige.core.covariance.space_time import parse_space_time
from variokrige.core.data.series import Series
from variokrige.core.data.time_axis import TimeAxis
from variokrige.core.geometry.grid import Grid
from variokrige.core.geometry.support import Places
from variokrige.core.io.series_entry import SeriesEntry
from variokrige.core.kriging.bands import Risk
from variokrige.core.kriging.engine import KrigingOptions
from variokrige.core.kriging.ensemble import Ensemble, Member
from variokrige.core.kriging.tiles import Band, TargetTile
from variokrige.core.links.amounts import AmountLink
from variokrige.core.simulation.realizations import Draw, Footprint
from variokrige.core.tools.series.choice import fit_series
from variokrige.core.tools.series.engine import kriging_over_time
from variokrige.core.tools.series.explanation import describe_calibration, tell_over_time
from variokrige.core.tools.series.filling import example_record, fill_records
from variokrige.core.tools.series.likelihood import BlockLikelihood, Blocks
from variokrige.core.tools.series.maps import SeriesPredictor
from variokrige.core.tools.series.model import SeriesMean
from variokrige.core.tools.series.simulation import RealizationsOverTime
from variokrige.core.validation.cross import validate_rounds
from variokrige.core.validation.scores import score
from variokrige.core.validation.splitters import by_records
from variokrige.core.variography.lags import lag_classes
from variokrige.core.variography.space_time import TimeLags, space_time_variogram

QUIET, TRUE = Feedback(), parse_space_time(MODEL)


def samples_of(rows, values, **more):
    return Samples(rows[:, :2], values, times=rows[:, 2], **more)


def kriging_of(rows, values, model=TRUE, is_calibrated=False, drift=None, **options):
    options = KrigingOptions(**options)
    samples, ensemble = samples_of(rows, values, drift=drift), Ensemble.of(model, options.trend)
    return kriging_over_time(samples, ensemble, options, is_calibrated, QUIET)


def automatic(rows, values, drift=None):
    samples = samples_of(rows, values, drift=drift)
    ensemble = fit_series(samples, KrigingOptions(), QUIET)[1]
    return kriging_over_time(samples, ensemble, KrigingOptions(), True, QUIET)


def predict(kriging, targets):
    """The `targets` have x, y, the time and any drift."""
    return kriging.predict_places(
        Places(targets[:, :2], targets[:, 3:], times=targets[:, 2]), QUIET
    )


def withhold(kriging, without):
    return validate_rounds(kriging, kriging.samples, by_records(kriging.samples, without), QUIET)


def doubts(kriging):
    found, feedback = [], Feedback()
    feedback.warn = found.append
    tell_over_time(kriging, feedback)
    return " ".join(map(str, found))


def tile_of(centres, drift=None, level=0):
    grid = Grid.filling((0, 0, len(centres), 1), 1)
    return TargetTile(
        grid, grid.whole, centres, centres[:, :0] if drift is None else drift, level=level
    )


def anywhere(count, days, seed=1):
    return np.random.default_rng(seed).uniform(0, [1000, 1000, days], (count, 3))


def rmse(errors):
    return np.sqrt(np.mean(errors**2))


def test_notation_reads_back_and_has_the_closed_form():
    assert parse_space_time(str(TRUE)) == TRUE
    h, u = np.array([0, 0, 50, 400.0]), np.array([1, 7, 0, 2.5])
    assert_allclose(TRUE.variogram_over_time(h, u), 7.2 - covariance(h, u))
    assert VariogramModel(TRUE.terms) == parse_model(
        "nugget(0.7) + exponential(2,600) + exponential(1.5,300)"
    )
    assert_allclose(
        TRUE.with_distances_scaled(2).variogram_over_time(2 * h, u), TRUE.variogram_over_time(h, u)
    )


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("spherical(1, 5) + time(exponential(1, 2))", "put it in space"),
        ("space(linear(1))", "no sill"),
        ("time(exponential(1, 2, ratio=0.5))", "no directions"),
        ("space(time(exponential(1, 2)))", "cannot lie in each other"),
        ("slope(exponential(1, 2)) * space(nugget(1))", "cannot be multiplied"),
        ("space exponential", "opening bracket"),
    ],
)
def test_notation_refuses_what_has_no_meaning(text, problem):
    with pytest.raises(VariokrigeError, match=problem):
        parse_space_time(text)
    with pytest.raises(VariokrigeError, match="needs samples with a time field"):
        parse_model(MODEL)


def test_model_file_keeps_all_and_notices_damage():
    roots = parse_space_time("nugget(1) + time(stable(2, 3, exponent=1.5))")
    members = (Member(roots, "constant", link=AmountLink("logarithm", 0.5)),)
    stored = SeriesEntry(
        TRUE, TimeAxis(True), 365.25, Ensemble(members, uses_neighbours=True), TRUE
    )
    text = ModelFile(VariogramModel(TRUE.terms), series=stored).to_json()
    assert '"version": 3' in text
    assert ModelFile.from_json(text).series == stored
    for old, new in (
        ('"logarithm"', "null"),
        ("365.25", "-1"),
        ('"times"', '"time"'),
        ('"dates"', '"hours"'),
    ):
        with pytest.raises(VariokrigeError):
            ModelFile.from_json(text.replace(old, new))


@pytest.mark.parametrize(("trend", "season"), [("constant", None), ("linear", 9.0)])
def test_a_short_series_equals_the_textbook(trend, season):
    def columns(rows):
        phase = 2 * np.pi * rows[:, 2] / 9
        every = np.column_stack([np.ones(len(rows)), rows[:, :2], np.sin(phase), np.cos(phase)])
        return every if season else every[:, :1]

    rows, values = records(15, 20, kept=0.8)
    # Half of the targets are at stations, between the visits.
    targets = np.vstack([anywhere(20, 25), rows[::12] + [0, 0, 0.4]])
    prediction = predict(kriging_of(rows, values, trend=trend, season=season), targets)
    estimate, variance, _ = krige(rows, values, targets, columns)
    assert_allclose([prediction.estimate, prediction.variance], [estimate, variance], atol=1e-7)


def test_observations_are_honoured_unless_the_nugget_is_filtered():
    rows, values = records(8, 10)
    exact = predict(kriging_of(rows, values), rows)
    assert_allclose(exact.estimate, values, atol=1e-9)
    assert not exact.variance.any()
    filtered = predict(kriging_of(rows, values, filter_nugget=True), rows)
    estimate, variance, _ = krige(rows, values, rows)
    assert_allclose(
        [filtered.estimate, filtered.variance], [estimate, variance - NUGGET], atol=1e-7
    )


def test_logarithm_has_the_unbiased_back_transform():
    rows, scores = records(10, 12)
    logarithm, targets = fit_transform(Samples([0], [1]), "logarithm"), anywhere(10, 12)
    prediction = predict(kriging_of(rows, np.exp(scores), transform=logarithm), targets)
    estimate, variance, lagrange = krige(rows, scores, targets)
    assert_allclose(prediction.estimate, np.exp(estimate + variance / 2 + lagrange), rtol=1e-7)


def test_an_area_is_the_mean_of_its_nodes_without_any_nugget():
    rows, values = records(10, 8)
    nodes, shares = anywhere(6, 0) / 3 + [0, 0, 3], np.arange(1, 7) / 21
    area = Places(nodes[None, :, :2], np.zeros((1, 6, 0)), shares[None], times=np.array([3.0]))
    prediction = kriging_of(rows, values).predict_places(area, QUIET)
    matrix = np.pad(between(rows, rows) + NUGGET * np.eye(80), (0, 1), constant_values=1)
    matrix[-1, -1], right = 0, np.r_[between(rows, nodes) @ shares, 1]
    weights = np.linalg.solve(matrix, right)
    within = shares @ (between(nodes, nodes) - 0.5 * np.eye(6)) @ shares
    expected = weights[:-1] @ values, within - weights @ right
    assert_allclose([prediction.estimate[0], prediction.variance[0]], expected, atol=1e-8)


@pytest.mark.parametrize(("stations", "days"), [(25, 90), (260, 8)])
def test_windows_and_patches_come_close_to_all_observations(stations, days):
    rows, values = records(stations, days, kept=0.9)
    targets = np.vstack([anywhere(60, days), rows[::50] + [0, 0, 0.5]])
    kriging = kriging_of(rows, values)
    assert not kriging.engine.solver.is_exact
    prediction, (estimate, variance, _) = predict(kriging, targets), krige(rows, values, targets)
    assert rmse((prediction.estimate - estimate) / variance**0.5) < 0.08
    assert_allclose(prediction.variance, variance, rtol=0.03)
    # A target's value does not depend on which others are asked for.
    assert_allclose(predict(kriging, targets[7:9]).estimate, prediction.estimate[7:9], atol=1e-10)


@pytest.mark.parametrize(("stations", "days"), [(12, 10), (25, 60), (230, 4)])
@pytest.mark.parametrize("filter_nugget", [False, True])
def test_maps_equal_the_estimates_at_their_cells(stations, days, filter_nugget):
    rows, values = records(stations, days, kept=0.9)
    options = {
        "filter_nugget": filter_nugget,
        "trend": "linear",
        "season": 5.0 if days > 4 else None,
    }
    kriging = kriging_of(rows, values, is_calibrated=True, **options)
    centres, times = (
        np.vstack([anywhere(30, 1)[:, :2], rows[::40, :2], [np.nan, 0]]),
        np.array([0, 2.5, 3]),
    )
    tile = tile_of(centres)
    bands = SeriesPredictor(kriging, times, {Band.VARIANCE}, Risk()).predict_tile(tile, QUIET)
    for index, time in enumerate(times):
        expected = predict(kriging, np.column_stack([centres, np.full(len(centres), time)]))
        assert_allclose(bands[Band.ESTIMATE][index], expected.estimate, atol=1e-8)
        assert_allclose(bands[Band.VARIANCE][index], expected.variance, atol=1e-8)


@pytest.mark.parametrize("by_station", [True, False])
def test_withholding_equals_kriging_from_the_rest(by_station):
    rows, scores = records(7, 12, kept=0.9)
    logarithm = fit_transform(Samples([0], [1]), "logarithm")
    kriging = kriging_of(rows, np.exp(scores), transform=logarithm)
    estimates = withhold(kriging, "station" if by_station else "gap").prediction.estimate
    groups = Series(kriging.samples).station if by_station else kriging.engine.solver.gaps
    assert np.bincount(groups).max() == (11 if by_station else 3)
    for group in np.unique(groups):
        out = groups == group
        estimate, variance, lagrange = krige(rows[~out], scores[~out], rows[out])
        assert_allclose(estimates[out], np.exp(estimate + variance / 2 + lagrange), rtol=1e-6)


def test_folds_of_one_station_equal_leaving_one_out():
    kriging = kriging_of(*records(6, 10))
    folded, single = cross_validate(kriging, "k_fold", folds=6), withhold(kriging, "station")
    assert_allclose(
        list(vars(folded.scores).values()), list(vars(single.scores).values()), atol=1e-7
    )


def test_likelihood_and_its_slope_have_the_closed_form():
    rows, values = records(9, 11, kept=0.8)
    series = Series(samples_of(rows, values))
    likelihood = BlockLikelihood(Blocks(series), SeriesMean(series, KrigingOptions(), QUIET))

    def restricted(factor):
        matrix = between(rows, rows) + factor * NUGGET * np.eye(len(rows))
        inverse = np.linalg.inv(matrix)
        residuals = values - inverse.sum(axis=0) @ values / inverse.sum()
        return (
            np.linalg.slogdet(matrix)[1] + np.log(inverse.sum()) + residuals @ inverse @ residuals
        )

    deviance = likelihood.at(TRUE)
    assert deviance.deviance == pytest.approx(
        restricted(1) + (len(rows) - 1) * np.log(2 * np.pi), abs=1e-6
    )
    near = parse_space_time(MODEL.replace("nugget(0.2)", "nugget(0.20002)"))
    rise = likelihood.response(TRUE, deviance)(near)
    assert rise == pytest.approx(restricted(1.0001) - restricted(1), rel=0.01)


def test_automatic_model_is_within_five_percent_of_the_true_one():
    rows, values = records(60, 40, seed=3)
    is_new_place = np.arange(len(rows)) >= 40 * 40
    is_gap = ~is_new_place & (np.random.default_rng(0).uniform(size=len(rows)) < 0.15)
    seen = ~is_new_place & ~is_gap
    ours, true = automatic(rows[seen], values[seen]), kriging_of(rows[seen], values[seen])
    for tested in (is_gap, is_new_place):
        tests = samples_of(rows[tested], values[tested])
        scores, best = (validate(each, tests).scores for each in (ours, true))
        assert scores.rmse < 1.05 * best.rmse
        assert 0.9 < scores.coverage_95 < 0.99
    assert all(0.9 < score(*each).coverage_95 < 0.99 for each in ours.engine.tested())
    assert not doubts(ours) and not ours.engine.calibration.neighbours.is_used


def test_rain_is_never_negative_and_dry_days_stay_dry():
    rows, field = records(25, 36, seed=5)
    rain = np.maximum(field - np.quantile(field, 0.6), 0) ** 2
    rain[rows[:, 2] % 9 < 2] = 0
    kriging, targets = automatic(rows, rain), anywhere(720, 36)
    targets[:, 2] = targets[:, 2].astype(int)
    prediction, is_dry = predict(kriging, targets), targets[:, 2] % 9 < 2
    assert prediction.quantile(0.01).min() >= 0
    assert prediction.estimate[is_dry].mean() < 0.05 * rain.mean()
    assert prediction.estimate.mean() == pytest.approx(rain.mean(), rel=0.25)
    assert kriging.ensemble.has_transforms
    assert "wider at times" in str(describe_calibration(kriging.engine.calibration))


def test_a_noisy_station_gets_wider_intervals():
    rows, values = records(12, 80)
    values[:80] += np.random.default_rng(0).normal(0, 3, 80)
    kriging = kriging_of(rows, values, is_calibrated=True)
    variance = predict(kriging, rows[[40, 120]] + [0, 0, 0.5]).variance
    assert variance[0] > 3 * variance[1]


def test_one_station_is_a_time_series():
    times = np.delete(np.arange(120.0), [30, 31, 32, 70])
    wave = lambda days: 5 * np.sin(days / 6)  # noqa: E731
    rows = np.column_stack([np.zeros((116, 2)), times])
    kriging = automatic(rows, wave(times) + np.random.default_rng(0).normal(0, 0.1, 116))
    filled = fill_records(kriging, lambda places: places, np.arange(120.0), QUIET)
    assert filled.times[filled.is_estimated].tolist() == [30, 31, 32, 70]
    assert_allclose(filled.values, wave(filled.times), atol=0.4)
    assert "only one station" in doubts(kriging)
    shown, at, _ = example_record(kriging, lambda places: places, QUIET)
    assert 31 in at and 31 not in times[shown]
    with pytest.raises(VariokrigeError, match="too few to withhold"):
        withhold(kriging, "station")


def test_prescribed_structures_keep_their_numbers():
    rows, values = records(12, 30)
    template = "nugget(0.2) + space(nugget + exponential(range=600)) + time(exponential)"
    fit, ensemble = fit_series(
        samples_of(rows, values), KrigingOptions(), QUIET, structures=template
    )
    assert ensemble is None and np.isfinite(fit.aic)
    assert fit.model.noise == 0.2 and fit.model.range == pytest.approx(600)


@pytest.mark.parametrize(
    ("days", "values", "season", "problem"),
    [
        ([1] * 9, range(9), None, "same time"),
        ([1, 2, 3], range(3), None, "at least 8"),
        (range(9), [4] * 9, None, "do not vary"),
        (range(9), range(9), 3650, "too little of a season"),
    ],
)
def test_a_fit_refuses_what_shows_nothing(days, values, season, problem):
    rows = np.column_stack([anywhere(len(days), 1)[:, :2], days])
    with pytest.raises(VariokrigeError, match=problem):
        fit_series(samples_of(rows, list(values)), KrigingOptions(season=season), QUIET)


def test_a_model_in_other_units_is_contradicted():
    rows, values = records(8, 10)
    assert "contradict" in doubts(kriging_of(rows, 100 * values))
    assert not doubts(kriging_of(rows, values))


def test_variogram_equals_a_count_of_all_pairs():
    rows, values = records(9, 15, kept=0.8)
    series = Series(samples_of(rows, values))
    classes = lag_classes(series.samples, 600, 3)
    found = space_time_variogram(
        series, values, classes, TimeLags(2, 2.2), "matheron", 1e9, 0, QUIET
    )
    first, second = np.triu_indices(len(rows), 1)
    h, u = (
        np.linalg.norm((rows[first] - rows[second])[:, :2], axis=1),
        abs(rows[first, 2] - rows[second, 2]),
    )
    halves = (values[first] - values[second]) ** 2 / 2
    assert found.classes.pairs.sum() == ((h <= 600) & (u < 5.5)).sum()
    for index, lag, gamma in zip(found.distance_class, found.time_lag, found.classes.gamma):
        assert gamma == pytest.approx(
            halves[(np.ceil(h / 200) == index) & (abs(u - lag) < 1.1)].mean()
        )
    some = space_time_variogram(
        series, values, classes, TimeLags(2, 2.2), "cressie", 1000, 0, QUIET
    )
    assert 300 < some.classes.pairs.sum() < 1200


SLOPED = parse_space_time(MODEL + " + slope(exponential(2, 9))")


def with_changing_slope(rows, others, sampled):
    """The covariances under `SLOPED` of rows of x, y, time and drift, given the `sampled` drift."""
    first, second = ((each[:, 3] - sampled.mean()) / sampled.std() for each in (rows, others))
    in_time = 2 * np.exp(-np.abs(rows[:, 2:3] - others[:, 2]) / 3)
    return between(rows[:, :3], others[:, :3]) + np.outer(first, second) * in_time


def with_drift(rows, seed=0):
    """The rows with a drift that differs by place and by time."""
    noise = np.random.default_rng(seed).normal(size=len(rows))
    return np.column_stack([rows, np.sin(rows[:, 0] / 90) + 0.5 * noise])


@pytest.mark.parametrize(("stations", "days", "tolerance"), [(12, 15, 1e-7), (20, 60, 0.08)])
def test_a_changing_slope_equals_the_textbook(stations, days, tolerance):
    rows, values = records(stations, days, kept=0.9)
    rows, targets = with_drift(rows), with_drift(np.add(anywhere(25, 0), [0, 0, 6.5]), 1)
    kriging = kriging_of(rows, values, SLOPED, drift=rows[:, 3])
    f, f0 = (np.column_stack([np.ones(len(each)), each[:, 3]]) for each in (rows, targets))
    matrix = with_changing_slope(rows, rows, rows[:, 3]) + NUGGET * np.eye(len(rows))
    right = np.vstack([with_changing_slope(rows, targets, rows[:, 3]), f0.T])
    weights = np.linalg.solve(np.block([[matrix, f], [f.T, np.zeros((2, 2))]]), right)
    variance = with_changing_slope(targets, targets, rows[:, 3]).diagonal() + NUGGET
    expected = values @ weights[:-2], variance - (weights * right).sum(axis=0)
    prediction = predict(kriging, targets)
    assert rmse(prediction.estimate - expected[0]) < tolerance * expected[1].mean() ** 0.5
    assert_allclose(prediction.variance, expected[1], rtol=tolerance)
    predictor = SeriesPredictor(kriging, np.array([6.5]), {Band.VARIANCE}, Risk())
    bands = predictor.predict_tile(tile_of(targets[:, :2], targets[:, 3:]), QUIET)
    assert_allclose(bands[Band.ESTIMATE][0], prediction.estimate, atol=1e-8)
    assert_allclose(bands[Band.VARIANCE][0], prediction.variance, atol=1e-8)


def test_the_likelihood_of_a_changing_slope_has_the_closed_form():
    rows, values = records(9, 11, kept=0.8)
    rows = with_drift(rows)
    series, f = Series(samples_of(rows, values, drift=rows[:, 3])), rows[:, 3:] ** [0, 1]
    likelihood = BlockLikelihood(Blocks(series), SeriesMean(series, KrigingOptions(), QUIET))

    def restricted(factor):
        plain = between(rows[:, :3], rows[:, :3])
        matrix = plain + factor * (with_changing_slope(rows, rows, rows[:, 3]) - plain)
        inverse = np.linalg.inv(matrix + NUGGET * np.eye(len(rows)))
        residuals = values - f @ np.linalg.solve(f.T @ inverse @ f, f.T @ inverse @ values)
        determinants = np.linalg.slogdet(f.T @ inverse @ f)[1] - np.linalg.slogdet(inverse)[1]
        return determinants + residuals @ inverse @ residuals

    near = parse_space_time(MODEL + " + slope(exponential(2.0002, 9))")
    deviance, other = likelihood.at(SLOPED), likelihood.at(near)
    rises = other.deviance - deviance.deviance, likelihood.response(SLOPED, deviance)(near)
    assert rises == pytest.approx([restricted(1.0001) - restricted(1)] * 2, rel=0.01)


def test_a_steady_slope_is_not_made_to_change():
    rows, values = records(25, 16)
    drift = np.sin(rows[:, 0] / 40)
    assert not automatic(rows, values + 3 * drift, drift).model.slopes


def test_a_lognormal_area_has_the_mean_and_the_spread_of_its_nodes():
    rows, scores = records(10, 8)
    model = parse_space_time(
        "nugget(0.02) + space(nugget(0.05) + exponential(0.2, 600)) + time(exponential(0.3, 12))"
        " + space(exponential(0.15, 300)) * time(exponential(1, 5))"
    )
    logarithm = fit_transform(Samples([0], [1]), "logarithm")
    kriging = kriging_of(rows, np.exp(scores / 10**0.5), model, transform=logarithm, mean=0.0)
    nodes = np.column_stack([np.mgrid[:8, :8].reshape(2, -1).T * 50.0 + 300, np.full(64, 3)])
    area = Places(nodes[None, :, :2], np.zeros((1, 64, 0)), times=np.array([3.0]))
    prediction = kriging.predict_places(area, QUIET)
    right = between(rows, nodes) / 10
    weights = np.linalg.solve((between(rows, rows) + NUGGET * np.eye(80)) / 10, right)
    errors = (between(nodes, nodes) - 0.5 * np.eye(64)) / 10 - weights.T @ right
    means = np.exp(scores / 10**0.5 @ weights + (errors.diagonal() + 0.07) / 2)
    assert prediction.estimate[0] == pytest.approx(means.mean(), rel=1e-6)
    assert prediction.variance[0] == pytest.approx(
        means @ np.expm1(errors) @ means / 64**2, rel=0.15
    )


def test_realizations_have_the_conditional_covariances_in_space_and_time():
    rows, values = records(8, 10, kept=0.8)
    rows = with_drift(rows)
    kriging = kriging_of(rows, values, SLOPED, drift=rows[:, 3])
    # Two near places, a far one, and a station, which is observed at the first of the times.
    centres = np.array([[500, 500], [540, 500], [990, 20], rows[3, :2]])
    drift, times = np.array([[1.5], [1.5], [-1], [rows[3, 3]]]), rows[3, 2] + np.array([0, 0.5])
    footprint = Footprint(Samples(centres, np.zeros(4)), 40.0, True)
    fields = RealizationsOverTime(kriging.engine, times, footprint, Draw(1500, 0), QUIET)
    tiles = (tile_of(centres, drift, level) for level in (0, 1))
    drawn = np.hstack([fields.predict_tile(tile, QUIET)[Band.REALIZATIONS] for tile in tiles])
    assert_allclose(drawn[:, 3], values[3], atol=1e-8)
    targets = np.column_stack([np.tile(centres, (2, 1)), times.repeat(4), np.tile(drift, (2, 1))])
    drawn, targets = np.delete(drawn, 3, axis=1), np.delete(targets, 3, axis=0)
    f, f0 = rows[:, 3:] ** [0, 1], targets[:, 3:] ** [0, 1]
    matrix = with_changing_slope(rows, rows, rows[:, 3]) + NUGGET * np.eye(len(rows))
    right = np.vstack([with_changing_slope(rows, targets, rows[:, 3]), f0.T])
    weights = np.linalg.solve(np.block([[matrix, f], [f.T, np.zeros((2, 2))]]), right)
    expected = with_changing_slope(targets, targets, rows[:, 3]) + NUGGET * np.eye(7)
    expected -= weights.T @ right
    deviations = expected.diagonal() ** 0.5
    assert_allclose((drawn.mean(axis=0) - values @ weights[:-2]) / deviations, 0, atol=0.1)
    assert_allclose((np.cov(drawn.T) - expected) / np.outer(deviations, deviations), 0, atol=0.12)


@pytest.mark.parametrize(
    ("starts", "times", "expected"),
    [
        # Days stamped at noon, of which one is missing.
        ([0.5, 1.5, 2.5, 4.5], [0, 1.9, 3, 4, 5, np.nan], [0, 1, -1, 3, -1, -1]),
        # The 15th of January, February and March.
        ([14, 45, 73], [0, 30, 31, 89, 90], [0, 0, 1, 2, -1]),
        ([16, 0, 32], [-1, 0, 15, 16, 47, 48], [-1, 1, 1, 0, 2, -1]),
    ],
)
def test_each_time_finds_its_period(starts, times, expected):
    found = TimeAxis(True).covering(np.array(starts, float), np.array(times, float))
    assert found.tolist() == expected


def test_gaps_draw_on_the_neighbours_that_a_station_follows():
    rows, values = records(16, 100)
    # Every other gauge is read in the evening, and shares that hour's weather with the like.
    station, day = np.divmod(np.arange(1600), 100)
    random = np.random.default_rng(0)
    values += random.normal(0, 1.5, (2, 100))[station % 2, day]
    is_gap = random.uniform(size=1600) < 0.1
    kriging, tests = (
        automatic(rows[~is_gap], values[~is_gap]),
        samples_of(rows[is_gap], values[is_gap]),
    )
    by_distance = kriging_of(rows[~is_gap], values[~is_gap], kriging.model)
    scores = validate(kriging, tests).scores
    assert scores.rmse < 0.8 * validate(by_distance, tests).scores.rmse
    assert 0.9 < scores.coverage_95 < 0.99
    assert withhold(kriging, "gap").scores.rmse == pytest.approx(scores.rmse, rel=0.15)
    filled = fill_records(kriging, lambda places: places, np.arange(100.0), QUIET)
    assert_allclose(
        np.sort(filled.values[filled.is_estimated]),
        np.sort(validate(kriging, tests).prediction.estimate),
    )
    # Observations and other places are left as they were.
    targets = np.vstack([rows[~is_gap][:20], anywhere(20, 100)])
    assert_allclose(predict(kriging, targets).estimate, predict(by_distance, targets).estimate)


def test_a_filtered_nugget_keeps_the_mean_where_a_trend_is_extrapolated():
    rows, scores = records(10, 12)
    options = {"transform": fit_transform(Samples([0], [1]), "square root"), "trend": "linear"}
    targets = np.array([[500, 500, 3.0], [510, 500, 4.0], [6000, 500, 3.0], [500, -5000, 4.0]])
    filtered, plain = (
        predict(kriging_of(rows, (scores + 60) ** 2, filter_nugget=flag, **options), targets)
        for flag in (True, False)
    )
    assert_allclose(filtered.estimate, plain.estimate, rtol=1e-4)
