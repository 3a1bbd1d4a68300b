"""Outlines as they come: in parts, invalid, in another CRS, with gaps, and with samples ashore."""

from functools import cache

import numpy as np
import pytest
import waters
from known import SAMPLE_DATA, field, scattered
from numpy.testing import assert_allclose
from osgeo import gdal
from toolbox import Log, boxes, estimates, lines, points, polygons, refusal, run, shapes

from variokrige.algorithms.layers import polygons as outline

SAMPLES, SHORE = (str(SAMPLE_DATA / f"{name}.geojson") for name in ("lake_samples", "lake"))
MODEL = {"MODEL_TEXT": "exponential(1, 100)", "MEAN": 0}
GRID = {"EXTENT": "0,100,0,100", "PIXEL_SIZE": 10}
SQUARE = (0, 0, 100, 100)


def western(more=(), values=()):
    places = scattered(30) * (0.45, 1)
    return points([*places, *more], z=[*(3 + field(places, 60)), *values])


def reprojected(path, folder, crs):
    target = str(folder / f"{len(list(folder.iterdir()))}.gpkg")
    gdal.VectorTranslate(target, path, dstSRS=crs)
    return target


@cache
def left_out(samples, shore):
    model = {"MODEL_TEXT": "nugget(0.1) + exponential(30, 5000)", "EDGE_VALUE": 0}
    result = run("crossvalidation", INPUT=samples, FIELD="depth_m", DOMAIN=shore, **model)
    return result.table()["estimate"]


@pytest.mark.parametrize(
    ("samples_crs", "shore_crs"),
    [("EPSG:32632", "EPSG:4326"), ("EPSG:4326", "EPSG:3857"), ("EPSG:4326", "EPSG:4326")],
)
def test_the_crs_of_either_layer_does_not_matter(samples_crs, shore_crs, tmp_path):
    moved = reprojected(SAMPLES, tmp_path, samples_crs), reprojected(SHORE, tmp_path, shore_crs)
    assert_allclose(left_out(*moved), left_out(SAMPLES, SHORE), atol=0.15)


def test_a_part_without_samples_is_nodata_and_counted():
    ponds = boxes([(0, 0, 50, 100), (60, 0, 100, 50)])
    result = run("kriging", INPUT=western(), FIELD="z", DOMAIN=ponds, **GRID, **MODEL)
    values = result.raster().values
    assert np.isfinite(values[:, :5]).all()
    assert np.isnan(values[:, 5:]).all()
    assert "20 of the cells lie in a part that no sample can reach" in result.warned


def test_targets_ashore_or_cut_off_are_counted_apart():
    ponds = boxes([(0, 0, 50, 100), (60, 0, 100, 50)])
    result = estimates(western(), [(10, 10), (55, 10), (55, 20), (70, 10)], DOMAIN=ponds, **MODEL)
    assert np.isnan(result.estimate).tolist() == [False, True, True, True]
    assert "2 of the targets lie outside the domain" in result.warned
    assert "1 of the targets lies in a part that no sample can reach" in result.warned


def test_a_mask_and_an_island_both_cut_the_map():
    grid = {"MASK": boxes([(0, 0, 100, 50)]), "BARRIERS": boxes([(60, 10, 80, 30)])}
    result = run("kriging", INPUT=western(), FIELD="z", PIXEL_SIZE=10, **grid, **MODEL)
    assert np.isfinite(result.raster().values).sum() == 50 - 4


def test_a_channel_narrower_than_a_cell_joins_two_basins():
    basins = boxes([(0, 0, 50, 100), (50, 42, 60, 42.05), (60, 0, 100, 100)])
    result = run("kriging", INPUT=western(), FIELD="z", DOMAIN=basins, **GRID, **MODEL)
    east = result.raster().values[:, 6:]
    assert np.isfinite(east).all()
    assert np.unravel_index(east.argmax(), east.shape) == (5, 0)


@pytest.mark.parametrize(
    ("second", "is_closed"),
    [
        ([(50, 40), (55, 110)], True),
        ([(50, 40.002), (55, 110)], True),
        ([(45, 35), (60, 35), (55, 110)], True),
        ([(50, 41), (55, 110)], False),
    ],
)
def test_walls_that_meet_are_tight(second, is_closed):
    walls = {"BARRIERS": lines([[(50, -10), (50, 40)], second]), "DOMAIN": boxes([SQUARE])}
    result = estimates(western(), [(10, 10), (80, 20)], **walls, **MODEL)
    assert np.isnan(result.estimate).tolist() == [False, is_closed]
    assert (" joined to it" in result.log) == (second[0][1] == 40.002)


def test_a_border_between_two_polygons_of_the_domain_is_no_barrier():
    halves, targets = boxes([(0, 0, 50, 100), (50, 0, 100, 100)]), scattered(20, seed=2)
    within = estimates(western(), targets, DOMAIN=halves, **MODEL).estimate
    assert_allclose(within, estimates(western(), targets, **MODEL).estimate, atol=1e-9)


def test_a_ring_that_crosses_itself_is_mended():
    looped = polygons([[[(0, 0), (100, 0), (100, 110), (110, 100), (0, 100)]]])
    result = estimates(western(), [(90, 50), (105, 50)], DOMAIN=looped, **MODEL)
    assert np.isnan(result.estimate).tolist() == [False, True]
    assert "1 polygons" in result.warned
    assert "are mended" in result.warned


def test_samples_just_ashore_are_moved_and_those_far_inland_left_out():
    samples = western([(51, 50), (50, 20), (90, 50)], [9, -9, 99])
    result = estimates(
        samples, [(49.99, 50), (49.99, 20)], DOMAIN=boxes([(0, 0, 50, 100)]), **MODEL
    )
    assert_allclose(result.estimate, [9, -9], atol=0.1)
    assert "2 samples lie on a barrier or just ashore" in result.warned
    assert "1 sample lies more than" in result.warned


def test_a_sample_on_a_wall_counts_for_one_side():
    walls = {"BARRIERS": lines([[(50, -10), (50, 110)]]), "DOMAIN": boxes([SQUARE])}
    samples = western([(50, 50), (90, 90)], [50, 3])
    result = estimates(samples, [(49.99, 50), (50.01, 50)], **walls, **MODEL)
    assert sorted(result.estimate > 45) == [False, True]
    assert result.estimate.min() < 5
    assert "1 sample lies on a barrier" in result.warned


def test_an_outline_with_too_many_vertices_is_simplified(monkeypatch):
    monkeypatch.setattr(outline, "MOST_VERTICES", 500)
    shore = polygons([[waters.arc((20, 50), 70, count=3000)]])
    result = estimates(western(), [(85, 50), (95, 50)], DOMAIN=shore, **MODEL)
    assert np.isnan(result.estimate).tolist() == [False, True]
    assert "3,001 vertices, and is simplified" in result.warned


@pytest.mark.parametrize(
    ("barriers", "words"),
    [
        (lambda: {"DOMAIN": boxes([(500, 0, 600, 100)])}, "No sample lies in the domain"),
        (lambda: {"BARRIERS": boxes([(-50, -50, 200, 200)])}, "Give water as the domain"),
        (lambda: {"BARRIERS": shapes("LineString", [""])}, "has no lines or polygons"),
        (lambda: {"BARRIERS": points([(1, 1)])}, "neither lines nor polygons"),
        (lambda: {"DOMAIN": lines([[(0, 0), (1, 1)]])}, "not a polygon layer"),
    ],
)
def test_barriers_that_leave_nothing_to_map_are_refused(barriers, words):
    assert words in refusal("kriging", INPUT=western(), FIELD="z", **barriers(), **MODEL)


def test_a_cancel_while_the_paths_are_found_leaves_no_map(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: log.cancel() if percent > 1 else None)
    output = str(tmp_path / "map.tif")
    refusal("kriging", INPUT=SAMPLES, FIELD="nitrate", DOMAIN=SHORE, OUTPUT=output, log=log)
    assert "measured round" not in " ".join(log.notes)
    assert not list(tmp_path.iterdir())
