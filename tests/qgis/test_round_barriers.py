"""Kriging round shores, faults and walls: how good the maps are, and every algorithm."""

import json
import pickle
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import textbook
import waters
from known import SAMPLE_DATA, field, lattice, scattered
from numpy.testing import assert_allclose
from toolbox import boxes, estimates, lines, points, polygons, refusal, run, write_raster

from variokrige.core.geometry.barriers.detours import find_detours

LAKE = {"INPUT": str(SAMPLE_DATA / "lake_samples.geojson"), "PIXEL_SIZE": 25}
SHORE = str(SAMPLE_DATA / "lake.geojson")
EXPONENTIAL = "nugget(0.01) + exponential(1, 60)"


@pytest.fixture(scope="module", autouse=True)
def shared_detours():
    """Finding the detours is most of a run, and many runs here have the very same ground."""
    known = {}

    def find_once(plan, parts, feedback):
        key = pickle.dumps((plan.outline, plan.focus, plan.mesh.points, plan.mesh.nodes, parts))
        if key not in known:
            known[key] = find_detours(plan, parts, feedback)
        return replace(known[key], plan=plan)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("variokrige.core.data.barriers.find_detours", find_once)
        yield


def rmse(errors):
    return np.sqrt(np.mean(errors**2))


def horseshoe(seed, count=100):
    places = waters.in_horseshoe(count, seed)
    noise = np.random.default_rng(seed).normal(0, 0.3, count)
    return points(places, z=waters.horseshoe_truth(places) + noise)


def in_horseshoe():
    return {"DOMAIN": polygons([[waters.HORSESHOE]])}


def faulted(count=150, seed=0):
    places = scattered(count, 1, seed)
    return points(places, z=waters.faulted_head(places))


def two_rooms():
    """Samples either side of a wall from end to end, with values of their own in each room."""
    places = scattered(60)
    is_west = places[:, 0] < 50
    values = np.where(is_west, field(places, 60, 1), field(places, 60, 2))
    walls = {"BARRIERS": lines([[(50, -10), (50, 110)]]), "DOMAIN": boxes([(0, 0, 100, 100)])}
    return places, values, is_west, walls


def test_the_arms_of_a_horseshoe_do_not_leak():
    targets, errors, straight, held = waters.in_horseshoe(600, 99), [], [], []
    truth = waters.horseshoe_truth(targets)
    for seed in range(3):
        result = estimates(horseshoe(seed), targets, QUANTILES="0.025,0.975", **in_horseshoe())
        errors.append(rmse(result.estimate - truth))
        straight.append(rmse(estimates(horseshoe(seed), targets).estimate - truth))
        measured = truth + np.random.default_rng(seed).normal(0, 0.3, len(truth))
        table = result.table()
        held.append(np.mean((table["q2_5"] <= measured) & (measured <= table["q97_5"])))
    assert np.mean(errors) < 0.16
    assert np.mean(straight) > 1.5 * np.mean(errors)
    assert 0.9 < np.mean(held) < 0.985


def test_a_fault_is_sharp_and_closes_at_its_tip():
    targets, fault = scattered(2000, 1, 9), lines([waters.FAULT])
    truth = waters.faulted_head(targets)
    with_fault = estimates(faulted(), targets, BARRIERS=fault).estimate
    assert rmse(with_fault - truth) < rmse(estimates(faulted(), targets).estimate - truth) / 4

    north = np.array([0.1, 0.3, 0.5, 0.7, 0.8])
    sides = np.vstack([np.c_[np.full(5, x), north] for x in (0.499, 0.501)])
    west, east = estimates(faulted(), sides, BARRIERS=fault).estimate.reshape(2, -1)
    true_west, true_east = waters.faulted_head(sides).reshape(2, -1)
    assert_allclose(east - west, true_east - true_west, atol=0.5)
    assert abs(east - west)[-2:].max() < 0.15


@pytest.mark.parametrize(
    "aside",
    [
        lambda: {"BARRIERS": lines([[(130, -20), (130, 120)]])},
        lambda: {"BARRIERS": lines([[(-20, 104), (120, 104)]])},
        lambda: {"BARRIERS": boxes([(110, 20, 140, 60)])},
        lambda: {"DOMAIN": boxes([(-1, -1, 101, 101)])},
    ],
)
@pytest.mark.parametrize("model", ["", "nugget(0.05) + spherical(1, 40)"])
def test_a_barrier_in_nobodys_way_hardly_changes_the_map(aside, model):
    places, targets = scattered(120), scattered(500, seed=1)
    samples = points(places, z=field(places, 40, nugget=0.05))
    plain = estimates(samples, targets, MODEL_TEXT=model)
    beside = estimates(samples, targets, MODEL_TEXT=model, **aside())
    assert rmse(beside.estimate - plain.estimate) < 0.02 * plain.estimate.std()
    assert rmse(np.sqrt(beside.variance / plain.variance) - 1) < 0.02


def test_four_tracks_and_a_shore_give_the_volume_of_a_lake():
    places = waters.lake_soundings()
    depth = waters.lake_depth(places) + np.random.default_rng(0).normal(0, 0.1, len(places))
    lake = {"DOMAIN": polygons([[waters.LAKE]]), "EDGE_VALUE": 0, "PIXEL_SIZE": 10}
    result = run("kriging", "OUTPUT_REPORT", INPUT=points(places, z=depth), FIELD="z", **lake)
    depths = result.raster().values
    assert np.nansum(depths) * 100 == pytest.approx(waters.LAKE_VOLUME, rel=0.04)
    assert np.nanmin(depths) >= 0
    figures = re.search(
        r"area of (\S+) \(metres .*? is (\S+), and the integral is (\S+)\.", result.report
    )
    area, mean, volume = (float(each.replace(",", "")) for each in figures.groups())
    assert area == pytest.approx(waters.LAKE_AREA, rel=0.005)
    assert (mean, volume) == pytest.approx((np.nanmean(depths), np.nansum(depths) * 100), rel=1e-3)


@pytest.mark.parametrize("bed", [lambda depth: depth, lambda depth: 8 * np.tanh(depth / 2)])
def test_a_lake_does_not_sag_between_a_few_soundings(bed):
    places = (2 * scattered(3000, 1) - 1) * (1200, 600)
    places = places[waters.lake_depth(places) > 0.2]
    depths = bed(waters.lake_depth(places)) * (1 + 0.2 * np.sin(places[:, 0] / 200))
    lake = {"DOMAIN": polygons([[waters.LAKE]]), "EDGE_VALUE": 0}
    result = estimates(points(places[:30], z=depths[:30]), places[30:], **lake)
    assert result.estimate.mean() == pytest.approx(depths[30:].mean(), rel=0.04)


def test_a_bound_at_the_edge_value_does_not_deepen_the_shore():
    lake = {**LAKE, "FIELD": "depth_m", "DOMAIN": SHORE, "EDGE_VALUE": 0}
    bounded, plain = run("kriging", **lake, LOWER_BOUND=0), run("kriging", **lake)
    assert_allclose(bounded.raster().values, plain.raster().values, atol=0.2)


def test_equal_samples_within_another_edge_value_need_a_model():
    lake = {"INPUT": points(scattered(9), z=[3] * 9), "FIELD": "z", "EDGE_VALUE": 0}
    assert "give a model" in refusal("kriging", **lake, DOMAIN=boxes([(-9, -9, 109, 109)]))


@pytest.mark.parametrize("search", [1, 2, 3])
def test_rooms_with_a_known_mean_are_kriged_as_if_alone(search):
    places, values, is_west, walls = two_rooms()
    settings = {"MODEL_TEXT": EXPONENTIAL, "MEAN": 0, "SEARCH": search, "MAX_POINTS": 60}
    targets = scattered(40, seed=3) * (0.5, 1)
    alone = estimates(points(places[is_west], z=values[is_west]), targets, **settings)
    both = estimates(points(places, z=values), targets, **settings, **walls)
    assert_allclose([both.estimate, both.variance], [alone.estimate, alone.variance], atol=1e-6)
    assert "2 parts" in both.log


def test_rooms_share_their_mean_and_drift_as_in_the_textbook(tmp_path):
    places, values, _, walls = two_rooms()
    heights = scattered(100, 1, 5, 100)
    dem = write_raster(tmp_path / "dem.tif", heights, (0, 1, 0, 100, 0, -1))
    places, targets = np.floor(places) + 0.5, np.floor(scattered(30, seed=3)) + 0.5

    def height(at):
        return heights[(100 - at[:, 1]).astype(int), at[:, 0].astype(int)]

    def gamma(first, second):
        within = textbook.isotropic(lambda h: 1 - np.exp(-h / 20), 0.01)(first, second)
        return np.where((first[:, :1] < 50) == (second[:, 0] < 50), within, 1.01)

    values = values + 3 * height(places)
    result = estimates(
        points(places, z=values), targets, MODEL_TEXT=EXPONENTIAL, DRIFT=[dem], **walls
    )
    expected = textbook.krige(places, values, gamma, targets, height(places), height(targets))
    assert_allclose([result.estimate, result.variance], expected, atol=1e-6)


def test_the_variogram_has_no_pair_across_a_closed_wall():
    places, values, is_west, walls = two_rooms()
    lags = {"FIELD": "z", "MAX_DISTANCE": 50, "LAGS": 5}
    west, east = (
        run("variogram", INPUT=points(places[own], z=values[own]), **lags).table()
        for own in (is_west, ~is_west)
    )
    both = run("variogram", INPUT=points(places, z=values), **lags, **walls).table()
    assert_allclose(both["pairs"], west["pairs"] + east["pairs"])
    summed = west["gamma"] * west["pairs"] + east["gamma"] * east["pairs"]
    assert_allclose(both["gamma"] * both["pairs"], summed)


def test_a_fitted_model_carries_its_distances_to_kriging():
    fit = run("fitlikelihood", INPUT=horseshoe(0), FIELD="z", **in_horseshoe())
    assert json.loads(Path(fit["OUTPUT_MODEL"]).read_text())["barriers"] is True
    targets, stored = waters.in_horseshoe(50, 9), {"MODEL": fit["OUTPUT_MODEL"]}
    again = estimates(horseshoe(0), targets, **stored, **in_horseshoe())
    assert again.warned == ""
    direct = estimates(horseshoe(0), targets, **in_horseshoe())
    assert_allclose(
        [again.estimate, again.variance], [direct.estimate, direct.variance], 1e-4, 1e-4
    )
    assert "this run has none" in estimates(horseshoe(0), targets, **stored).warned


@pytest.mark.parametrize("method", [0, 1, 2, 4])
@pytest.mark.parametrize("model", ["", "nugget(0.01) + exponential(30, 3000)"])
def test_validation_scores_the_samples_and_not_the_shore(method, model):
    settings = {"FIELD": "depth_m", "METHOD": method, "MODEL_TEXT": model, "DOMAIN": SHORE}
    result = run("crossvalidation", "OUTPUT_REPORT", **LAKE, **settings, EDGE_VALUE=0)
    table = result.table()
    assert table["observed"].min() > 0
    assert result["RMSE"] == pytest.approx(rmse(table["estimate"] - table["depth_m"]))
    assert result["RMSE"] < 0.9 * run("crossvalidation", **LAKE, **settings)["RMSE"]
    assert "Barriers" in result.report


def test_the_report_says_whether_barriers_help():
    def verdict(samples, **barriers):
        return run("kriging", "OUTPUT_REPORT", INPUT=samples, FIELD="z", **barriers).report

    assert "The barriers help." in verdict(horseshoe(0), PIXEL_SIZE=0.1, **in_horseshoe())
    places = scattered(150, 1)
    smooth = points(places, z=np.sin(9 * places[:, 0]) + np.cos(7 * places[:, 1]))
    comb = lines([[(x, -0.1), (x, 0.9)] for x in (0.2, 0.4, 0.6, 0.8)])
    assert "The barriers do harm." in verdict(smooth, PIXEL_SIZE=0.05, BARRIERS=comb)


def test_a_sample_behind_a_wall_has_little_weight():
    samples = points([(45, 50), (55, 50), (10, 0), (90, 100)], z=[1, 2, 3, 4])
    settings = {"INPUT": samples, "FIELD": "z", "POINT": "49.9,50", "MODEL_TEXT": EXPONENTIAL}
    wall = lines([[(50, 0), (50, 100)]])
    assert run("krigingweights", **settings, MEAN=0).table()["weight"][1] > 0.4
    behind = run("krigingweights", "OUTPUT_REPORT", **settings, MEAN=0, BARRIERS=wall)
    assert behind.table()["weight"][0] > 0.7
    assert abs(behind.table()["weight"][1]) < 0.05
    assert "Barriers" in behind.report


def test_probabilities_stop_at_a_fault():
    settings = {"INPUT": faulted(), "FIELD": "z", "THRESHOLDS": "2.5", "PIXEL_SIZE": 0.02}
    result = run("indicatorkriging", "OUTPUT_REPORT", **settings, BARRIERS=lines([waters.FAULT]))
    assert abs(result.raster().at(0.515, 0.2) - result.raster().at(0.485, 0.2)) > 0.9
    assert "Barriers" in result.report


def test_each_of_many_fields_is_kriged_as_on_its_own():
    many = run(
        "krigingfields", "OUTPUT_REPORT", **LAKE, FIELDS=["depth_m", "nitrate"], DOMAIN=SHORE
    )
    alone = run("kriging", **LAKE, FIELD="nitrate", DOMAIN=SHORE)
    assert_allclose(many.raster().bands[1], alone.raster().values, rtol=1e-5)
    assert many.report.count("integral") == 2


@pytest.mark.parametrize(
    "model", ["exponential(1, 0.8)", "spherical(1, 0.8, azimuth=90, ratio=0.6)"]
)
def test_realizations_have_the_kriged_mean_and_variance(model):
    settings = {"INPUT": faulted(12), "FIELD": "z", "MODEL_TEXT": model, "PIXEL_SIZE": 0.05}
    settings["BARRIERS"] = lines([waters.FAULT])
    kriged = run("kriging", "OUTPUT_VARIANCE", **settings)
    drawn = run("simulation", "OUTPUT", "OUTPUT_REPORT", REALIZATIONS=400, **settings)
    fields, deviation = drawn.raster().bands, np.sqrt(kriged.raster("OUTPUT_VARIANCE").values)
    assert rmse((fields.mean(axis=0) - kriged.raster().values) / deviation) < 0.1
    assert rmse(fields.std(axis=0) / deviation - 1) < 0.07
    assert ("not valid with distances round barriers" in drawn.warned) == ("spher" in model)
    assert "Barriers" in drawn.report


def test_an_unconditional_field_jumps_at_a_wall_and_nowhere_else():
    grid = {"EXTENT": "0,1,0,1 [EPSG:32632]", "PIXEL_SIZE": 0.05, "REALIZATIONS": 300}
    wall = lines([waters.FAULT])
    result = run("simulation", "OUTPUT", MODEL_TEXT="exponential(1, 0.8)", BARRIERS=wall, **grid)
    fields = result.raster().bands
    gamma = np.mean(np.diff(fields, axis=2) ** 2, axis=0) / 2
    in_the_open = 1 - np.exp(-3 * 0.05 / 0.8)
    assert gamma[14:, 9].min() > 0.7
    assert gamma[:4, 9].mean() == pytest.approx(in_the_open, rel=0.3)
    assert gamma[:, :6].mean() == pytest.approx(in_the_open, rel=0.15)


def test_realizations_keep_to_the_domain_and_its_edge_value():
    settings = {**LAKE, "FIELD": "depth_m", "DOMAIN": SHORE, "EDGE_VALUE": 0}
    fields = run("simulation", "OUTPUT", REALIZATIONS=10, **settings).raster().bands
    kriged = run("kriging", **settings).raster().values
    assert np.array_equal(np.isnan(fields[0]), np.isnan(kriged))
    assert np.nanmean(fields) == pytest.approx(np.nanmean(kriged), rel=0.05)
    assert fields[:, kriged < 0.5].mean() < 0.7


@pytest.mark.parametrize(
    "settings",
    [
        {"TRANSFORM": 1},
        {"LOWER_BOUND": 0, "UPPER_BOUND": 30},
        {"TREND": 2},
        {"BLOCK_SIZE": 25},
        {"SEARCH": 2},
        {"SEARCH": 4},
        {"MODEL_TEXT": "nugget(0.1) + matern(50, 5000, smoothness=1.5, azimuth=90, ratio=0.5)"},
    ],
)
def test_other_settings_keep_the_arms_of_the_sample_lake_apart(settings):
    nitrate = run("kriging", **LAKE, FIELD="nitrate", DOMAIN=SHORE, **settings).raster()
    # The generating formula gives about 14 and 3 there.
    assert nitrate.at(501_400, 5_500_180) == pytest.approx(14, abs=2)
    assert nitrate.at(501_400, 5_499_820) == pytest.approx(3, abs=1.5)


def test_a_polygons_estimate_is_the_mean_of_its_points():
    settings = {"MODEL_TEXT": "exponential(10, 2)", "BARRIERS": lines([waters.FAULT])}
    inside = (lattice(20, step=0.01) + 0.005) + (0.45, 0.1)
    block = estimates(faulted(), boxes([(0.45, 0.1, 0.65, 0.3)]), **settings)
    each = estimates(faulted(), inside, **settings)
    assert block.estimate[0] == pytest.approx(each.estimate.mean(), abs=0.4)
    assert 0 < block.variance[0] < each.variance.mean() / 2


def test_a_wall_stands_at_every_depth():
    places = scattered(80, dimension=3) * (1, 1, 0.1)
    samples = points(places, z=10.0 * (places[:, 0] > 50) + places[:, 2] / 10)
    wall = lines([[(50, -100), (50, 200)]])
    result = estimates(samples, [(49, 50, 2), (51, 50, 8)], VERTICAL_Z=True, BARRIERS=wall)
    assert_allclose(result.estimate, [0.2, 10.8], atol=0.4)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"EDGE_VALUE": 0}, "needs a domain"),
        ({"DOMAIN": SHORE, "EDGE_VALUE": 0, "TRANSFORM": 1}, "a logarithm cannot take 0"),
        ({"DOMAIN": SHORE, "EDGE_VALUE": -1, "LOWER_BOUND": 0}, "beyond the bounds"),
    ],
)
def test_an_edge_value_that_cannot_hold_is_refused(settings, words):
    assert words in refusal("kriging", **LAKE, FIELD="nitrate", **settings)
