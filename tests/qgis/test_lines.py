"""Contours and tracks as samples."""

import re

import numpy as np
import pytest
from known import DEM, scattered
from numpy.testing import assert_allclose
from terrain import Terrain, random_heights
from toolbox import (
    UTM,
    Raster,
    boxes,
    estimates,
    lines,
    listed,
    points,
    refusal,
    run,
    shapes,
    write_raster,
)

LINEAR = {"MODEL_TEXT": "linear(1)"}
SMOOTH = Terrain(random_heights(3, seed=1))


def contours(terrain, crs=UTM):
    return lines(terrain.lines, crs, z=terrain.levels)


def rmse(errors):
    return np.sqrt(np.mean(errors**2))


def used(layer, **parameters):
    """The places of the samples that a layer gives, their table, and the run."""
    x, y = layer.extent().center()
    result = run(
        "krigingweights", INPUT=layer, POINT=f"{x},{y}", **{"FIELD": "z", **LINEAR, **parameters}
    )
    places = [list(each.geometry().asPoint()) for each in result.layer().getFeatures()]
    return np.array(places), result.table(), result


def against_triangles(terrain, crs=UTM):
    """The default run's RMSE over a triangulation's, its coverage, and its share on terraces."""
    vertices = np.vstack(terrain.lines)
    targets = vertices.min(axis=0) + scattered(1000, 1) * np.ptp(vertices, axis=0)
    targets = targets[np.isfinite(terrain.triangulated(targets))]
    table = estimates(contours(terrain, crs), targets, crs, QUANTILES="0.025,0.975").table()
    truth, triangles = terrain.heights_at(targets), terrain.triangulated(targets)
    return (
        rmse(table["estimate"] - truth) / rmse(triangles - truth),
        np.mean((table["q2_5"] <= truth) & (truth <= table["q97_5"])),
        terrain.share_on_terraces(table["estimate"]),
        terrain.share_on_terraces(triangles),
    )


@pytest.mark.parametrize("every", [1, 6])
def test_contours_of_smooth_ground_beat_triangles_without_terraces(every):
    ratio, coverage, terraces, _ = against_triangles(Terrain(random_heights(3, 2), every=every))
    assert ratio < 0.7
    assert coverage > 0.85
    assert terraces < 0.26


def test_contours_of_rough_ground_beat_triangles():
    ratio, coverage, terraces, flat_triangles = against_triangles(Terrain(random_heights(1.2, 3)))
    assert ratio < 0.92
    assert coverage > 0.85
    assert terraces < 0.85 * flat_triangles


def test_contours_of_real_mountains_in_longitude_and_latitude():
    dem = Raster(DEM)
    x, y = (np.unique(axis) for axis in dem.centres.T)
    terrain = Terrain(dem.values[::-1][70:110, 70:130], x[70:130], y[70:110])
    ratio, coverage, _, _ = against_triangles(terrain, dem.crs)
    assert ratio < 0.92
    assert coverage > 0.85


def test_validation_of_contours_finds_the_error_of_the_map():
    terrain, targets = Terrain(random_heights(2, seed=4)), scattered(1000, 600)
    given = {"MODEL_TEXT": "nugget(0.01) + matern(700, 500, smoothness=1.5)"}
    estimate = estimates(contours(terrain), targets, **given).estimate
    true_error = rmse(estimate - terrain.heights_at(targets))
    survey = {"INPUT": contours(terrain), "FIELD": "z", **given}
    default = run("crossvalidation", "OUTPUT", "OUTPUT_REPORT", **survey)
    assert 0.65 * true_error < default["RMSE"] < 1.7 * true_error
    assert "one point of a line" in default.log
    assert "Leave one out" not in default.report
    assert_allclose(default.table()["observed"], default.table()["z"])


def test_folds_withhold_whole_lines_or_else_blocks():
    layer = lines(SMOOTH.lines, z=SMOOTH.levels, number=np.arange(len(SMOOTH.lines)))
    table = run(
        "crossvalidation", "OUTPUT", INPUT=layer, FIELD="z", METHOD=1, FOLDS=4, **LINEAR
    ).table()
    assert set(table["fold"]) == {1, 2, 3, 4}
    assert len(set(zip(table["number"], table["fold"]))) == len(SMOOTH.lines)
    few = run("crossvalidation", INPUT=layer, FIELD="z", METHOD=1, FOLDS=50, **LINEAR)
    assert "Spatial blocks" in few.log


def bed(places):
    return -8 + 3 * np.sin(places[:, 0] / 70) * np.cos(places[:, 1] / 90)


def test_one_track_with_z_maps_the_bed_and_is_not_validated_by_its_next_fix():
    along = np.linspace(0, 1, 20_000)
    track = np.c_[500 * along, 250 + 250 * np.sin(along * 10 * np.pi)]
    noise = 0.02
    depths = bed(track) + np.random.default_rng(0).normal(0, noise, len(track))
    layer, targets = lines([np.c_[track, depths]]), 50 + scattered(500, 400)
    result = estimates(layer, targets, FIELD=None, USE_Z=True)
    error = rmse(result.estimate - bed(targets))
    assert error < noise / 2
    # The variance includes the nugget, so it is that of a new sounding.
    assert 0.7 < np.hypot(error, noise) / np.sqrt(result.variance.mean()) < 1.4
    assert "20000 vertices" in result.log.replace(",", "")
    assert "0 of these lie between" in result.log
    linear = estimates(layer, targets, FIELD=None, USE_Z=True, **LINEAR).estimate
    scores = run("crossvalidation", INPUT=layer, USE_Z=True, **LINEAR)
    assert scores["RMSE"] > 0.5 * rmse(linear - bed(targets))


def test_z_multiple_parts_and_loose_segments_give_the_same_samples():
    expected = np.unique(used(contours(SMOOTH))[0], axis=0)
    pairs = list(zip(SMOOTH.lines, SMOOTH.levels))
    raised = lines([np.c_[line, np.full(len(line), level)] for line, level in pairs])
    assert_allclose(np.unique(used(raised, FIELD=None, USE_Z=True)[0], axis=0), expected)
    levels = sorted(set(SMOOTH.levels))
    parts = [", ".join(listed(line) for line, own in pairs if own == level) for level in levels]
    joined = shapes("MultiLineString", [f"MultiLineString({each})" for each in parts], z=levels)
    assert_allclose(np.unique(used(joined)[0], axis=0), expected)
    loose = [(line[i : i + 2], level) for line, level in pairs for i in range(len(line) - 1)]
    places, _, result = used(lines([line for line, _ in loose], z=[level for _, level in loose]))
    assert len(places) == pytest.approx(len(expected), rel=0.1)
    assert "place of another" not in result.log


def test_curves_are_followed_and_lines_without_a_place_or_a_value_are_counted():
    circles = [f"CircularString({r} 0, 0 {r}, {-r} 0, 0 {-r}, {r} 0)" for r in (100, 200, 300, 400)]
    wkts = [*circles, None, "CircularString EMPTY"]
    places, table, result = used(shapes("CompoundCurve", wkts, z=[100, 200, 300, None, 1, 2]))
    assert_allclose(np.hypot(*places.T), table["z"], rtol=1e-3)
    assert np.histogram(np.arctan2(*places[table["z"] == 100].T), 4)[0].min() > 0
    assert re.search("2 of 6 features .* have no location", result.warned)
    assert re.search("1 of 6 features .* has no value", result.warned)
    assert "place of another" not in result.log


def test_straight_lines_across_the_date_line_are_filled_in():
    parallels = [[(179, y), (-179, y)] for y in (10, 10.2, 10.4, 10.6)]
    layer = lines(parallels, "EPSG:4326", z=[0, 2, 4, 6])
    result = estimates(layer, [(179.9, 10.1), (-179.6, 10.5)], "EPSG:4326", **LINEAR)
    assert_allclose(result.estimate, [1, 5], atol=0.05)


def test_borehole_intervals_keep_their_own_values_at_their_own_depths():
    holes, tops = scattered(6, 100), range(0, -20, -2)
    intervals = [[(*hole, top), (*hole, top - 2)] for hole in holes for top in tops]
    layer = lines(intervals, z=[top - 1.0 for _ in holes for top in tops])
    targets = points([(*holes[0], -7), (*holes[3], -13)])
    result = estimates(layer, targets, VERTICAL_Z=True, **LINEAR)
    assert_allclose(result.estimate, [-7, -13], atol=1e-6)
    assert "place of another" not in result.log


def test_lines_take_a_drift_limits_and_bounds(tmp_path):
    east = np.tile(np.arange(5.0, 600, 10), (60, 1))
    drift = write_raster(tmp_path / "east.tif", east, (0, 10, 0, 600, 0, -10))
    meridians = [[(x, 20), (x, 580)] for x in range(55, 600, 100)]
    layer = lines(meridians, z=["<10", "15.5", "25.5", "35.5", "45.5", "55.5"])
    result = estimates(layer, [(305, 300), (595, 300)], DRIFT=[drift], UPPER_BOUND=58, **LINEAR)
    assert_allclose(result.estimate, [30.5, 58], atol=1.5)
    assert result.estimate.max() <= 58
    assert "limit" in result.log


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("describe", {}),
        ("variogram", {}),
        ("variogrammap", {}),
        ("fitlikelihood", {}),
        ("deterministic", {"PIXEL_SIZE": 30}),
        ("indicatorkriging", {"PIXEL_SIZE": 30, "THRESHOLDS": "205"}),
        ("simulation", {"PIXEL_SIZE": 30, "REALIZATIONS": 2, "SEED": 1}),
    ],
)
def test_every_tool_tells_how_it_used_the_lines(name, parameters):
    result = run(name, INPUT=contours(SMOOTH), FIELD="z", **parameters)
    vertices = sum(map(len, SMOOTH.lines))
    told = re.search(
        rf"The {len(SMOOTH.lines)} lines .* {vertices} vertices. They are used as (\d+) samples",
        result.log.replace(",", ""),
    )
    assert vertices / 10 < int(told[1]) < vertices / 2
    assert not result.warned


def test_what_lines_cannot_give_is_refused():
    flat = contours(SMOOTH)
    assert "No value is chosen" in refusal("describe", INPUT=flat)
    assert 'no value of "Z"' in refusal("describe", INPUT=flat, USE_Z=True)
    assert "have no Z" in refusal("describe", INPUT=flat, FIELD="z", VERTICAL_Z=True)
    assert "no features" in refusal("describe", INPUT=shapes("LineString", [], z=[]), FIELD="z")
    assert "Area-to-point" in refusal("describe", INPUT=boxes([(0, 0, 1, 1)], z=[1]), FIELD="z")
