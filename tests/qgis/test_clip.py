"""CLIP: maps masked to the samples' outline."""

import numpy as np
import pytest
from known import lattice
from qgis.core import QgsGeometry, QgsPointXY
from scipy.spatial import Delaunay, cKDTree
from toolbox import boxes, points, run, write_raster

from variokrige.algorithms.layers.polygons import outline_round

CORNER = np.array([500_000, 5_000_000])
MODEL = "nugget(0.1) + spherical(1, 300)"


def holds(outline, *places):
    return [outline.contains(QgsGeometry.fromPointXY(QgsPointXY(*place))) for place in places]


def l_shaped_field():
    """Samples at the centres of squares of 20 m, in three quarters of 400 by 400 m."""
    places = 20 * lattice(20) + 10
    return places[(places < 200).any(axis=1)]


def clipped(places, crs="EPSG:32632", **parameters):
    samples = points(places, crs, z=np.sin(np.arange(len(places))))
    return run("kriging", INPUT=samples, FIELD="z", MODEL_TEXT=MODEL, CLIP=1, **parameters)


def test_a_field_keeps_its_shape_and_its_area():
    result = clipped(l_shaped_field() + CORNER, PIXEL_SIZE=4)
    raster = result.raster()
    assert np.isfinite(raster.values).sum() * 16 == pytest.approx(120_000, rel=0.02)
    assert np.isnan(raster.at(*CORNER + 260.0))
    assert "clipped to the samples' outline" in result.log


def test_a_mask_or_a_domain_goes_first():
    square = boxes([(*CORNER, *CORNER + 400)])
    for given in ("MASK", "DOMAIN"):
        raster = clipped(l_shaped_field() + CORNER, PIXEL_SIZE=20, **{given: square}).raster()
        assert np.isfinite(raster.values).sum() == 400


def test_a_corridor_is_followed_round_its_bend():
    random = np.random.default_rng(0)
    angle, radius = random.uniform(0, np.pi, 300), random.uniform(4900, 5100, 300)
    places = CORNER + radius[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    raster = clipped(places, PIXEL_SIZE=40).raster()
    mapped = raster.centres[np.isfinite(raster.values).ravel()]
    assert np.abs(np.hypot(*(mapped - CORNER).T) - 5000).max() < 250
    assert np.isfinite([raster.at(*place) for place in places]).all()


def test_a_dem_keeps_the_mountain_between_two_valleys(tmp_path):
    along = np.arange(0, 1000, 40.0)
    valleys = [np.column_stack([x + 20 * np.sin(along), along]) for x in (100, 600)]
    places = CORNER + np.vstack([*valleys, np.column_stack([np.arange(140, 600, 40), [0] * 12])])
    heights = np.add.outer(np.arange(60.0), np.sin(np.arange(50) / 5))
    dem = write_raster(tmp_path / "dem.tif", heights, (499_900, 20, 0, 5_001_100, 0, -20))
    raster = clipped(places, DRIFT=[dem]).raster()
    is_among = Delaunay(places).find_simplex(raster.centres) >= 0
    assert np.isfinite(raster.values.ravel()[is_among]).all()
    assert np.isnan(clipped(places, PIXEL_SIZE=20).raster().at(500_350, 5_000_700))


@pytest.mark.parametrize("west", [10, 179.995])
def test_in_degrees_the_margin_is_the_same_on_every_side(west):
    degrees = (west, 60) + l_shaped_field() / (55_800, 111_412)
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    raster = clipped(degrees, "EPSG:4326", PIXEL_SIZE=4e-5).raster()
    area = np.isfinite(raster.values).sum() * 16e-10 * 55_800 * 111_412
    assert area == pytest.approx(120_000, rel=0.02)


def test_a_harvester_that_goes_to_and_fro_covers_its_field():
    along = np.arange(0, 121, 2.0)
    passes = [np.column_stack([np.full(61, 12 * k), along]) for k in range(11)]
    turns = [[12 * k + step, 120 * (k % 2)] for k in range(10) for step in range(2, 12, 2)]
    outline = outline_round(np.vstack([*passes, turns]), False, False)
    assert outline.area() == pytest.approx(132**2, rel=0.02)


def test_two_fields_stay_apart_and_a_ring_stays_open():
    field = 10 * lattice(10)
    two = outline_round(np.vstack([field, field + 300, [[300, 0]]]), False, False)
    assert holds(two, (45, 45), (345, 345), (300, 0), (200, 200)) == [True, True, True, False]
    angle = np.linspace(0, 2 * np.pi, 200, endpoint=False)
    ring = outline_round(1000 * np.column_stack([np.cos(angle), np.sin(angle)]), False, False)
    assert holds(ring, (0, 0), (1000, 10)) == [False, True]


@pytest.mark.parametrize("count", [2, 3, 30])
def test_samples_on_a_line_get_a_strip(count):
    outline = outline_round(np.outer(np.arange(count), [6.0, 8.0]), False, False)
    assert outline.area() == pytest.approx(100 * (count - 1) + 25 * np.pi, rel=0.02)


def test_a_hundred_thousand_samples_all_lie_inside():
    places = np.random.default_rng(0).uniform(0, 400, (133_000, 2))
    places = places[(places < 200).any(axis=1)]
    outline = outline_round(places, False, False)
    assert outline.area() == pytest.approx(120_000, rel=0.05)
    border = [list(QgsPointXY(vertex)) for vertex in outline.vertices()]
    assert all(holds(outline, *places[cKDTree(places).query(border)[1]]))


def test_samples_all_round_the_globe_are_not_clipped():
    result = clipped((lattice(6) - 2.5) * (60, 20), "EPSG:4326", PIXEL_SIZE=20)
    assert "not clipped" in result.warned
    assert np.isfinite(result.raster().values).all()


def test_thiessen_polygons_share_out_the_outline():
    places = l_shaped_field() + CORNER
    samples = points(places, z=places[:, 0])
    result = run("deterministic", "OUTPUT_WEIGHTS", INPUT=samples, FIELD="z", CLIP=1, PIXEL_SIZE=10)
    assert result.table("OUTPUT_WEIGHTS")["area"].sum() == pytest.approx(120_000, rel=0.02)
