"""Breaklines and contours beside the points, against simulated ground."""

import numpy as np
from known import scattered
from numpy.testing import assert_allclose
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
)
from terrain import Terrain, random_heights
from toolbox import UTM, estimates, lines, listed, points, refusal, run

SPOTS, TARGETS = scattered(150, 1000), scattered(1500, 900, seed=1) + 50
ALONG = np.linspace(0, 1000, 26)
EDGES = (-16, -6, 6, 16)


def across(places):
    """The offset from the embankment's bent axis."""
    return places[:, 1] - np.interp(places[:, 0], ALONG, 450 + 60 * np.sin(ALONG / 170))


def at_offset(offset, x=ALONG):
    places = np.column_stack([x, np.zeros(len(x))])
    return np.column_stack([x, offset - across(places)])


def ground(places):
    """Rolling ground, with an embankment 4 m high whose sides are 10 m wide."""
    x, y = places.T
    rolling = 100 + 0.004 * x + 2 * np.sin(x / 190) * np.cos(y / 150)
    return rolling + 4 * ((16 - np.abs(across(places))) / 10).clip(0, 1)


def with_z(places, surface=ground):
    return np.column_stack([places, surface(places)])


def edges():
    return [with_z(at_offset(offset)) for offset in EDGES]


def spots():
    return points(SPOTS, z=ground(SPOTS))


def rmse(errors):
    return np.sqrt(np.mean(np.square(errors)))


def test_an_embankment_has_sharp_edges_and_an_honest_error():
    middles = (ALONG[1:] + ALONG[:-1]) / 2
    profile = np.vstack([at_offset(offset, middles) for offset in (-18, -16, -11, -6, 0, 6, 18)])
    targets = np.vstack([TARGETS, profile])
    found = estimates(spots(), targets, LINES=lines(edges()))
    errors, count = found.estimate - ground(targets), len(TARGETS)
    assert rmse(errors[:count]) < 0.1
    assert np.abs(errors[count:]).max() < 0.12
    is_inside = (errors**2 < 3.84 * found.variance)[:count]
    assert is_inside.mean() > 0.88
    assert is_inside[np.abs(across(TARGETS)) < 80].mean() > 0.85
    assert "4 breaklines" in found.log
    assert not found.warned
    merged = np.vstack([with_z(SPOTS), *edges()])
    plain = estimates(points(merged[:, :2], z=merged[:, 2]), TARGETS)
    assert rmse(plain.estimate - ground(TARGETS)) > 5 * rmse(errors[:count])


def test_one_layer_or_two_and_any_crs_give_one_surface(tmp_path):
    targets = np.vstack([at_offset(offset, ALONG[3::5]) for offset in (-30, -11, 0)])
    model = {"MODEL_TEXT": "matern(4, 1200, smoothness=1.5)"}
    expected = estimates(spots(), targets, LINES=lines(edges()), **model).estimate
    assert_allclose(expected, ground(targets), atol=0.15)

    texts = [f"PointZ({x} {y} {z})" for x, y, z in with_z(SPOTS).tolist()]
    texts += ["LineStringZ" + listed(edge) for edge in edges()]
    for name, ordered in (("points first", texts), ("lines first", texts[::-1])):
        path = tmp_path / f"{name}.gpkg"
        layer = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        table = layer.CreateLayer("survey", geom_type=ogr.wkbUnknown)
        for text in ordered:
            feature = ogr.Feature(table.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(text.replace("Z(", " Z (")))
            table.CreateFeature(feature)
        table = layer = None
        mixed = run("kriging", INPUT=str(path), USE_Z=True, PIXEL_SIZE=50, **model).raster()
        apart = run(
            "kriging", INPUT=spots(), FIELD="z", LINES=lines(edges()), PIXEL_SIZE=50, **model
        )
        assert_allclose(mixed.values, apart.raster().values, atol=0.02)

    move = QgsCoordinateTransform(
        *map(QgsCoordinateReferenceSystem, (UTM, "EPSG:4326")), QgsProject.instance()
    )

    def in_degrees(places):
        return np.array([[*move.transform(QgsPointXY(x, y)), *z] for x, y, *z in places.tolist()])

    moved = lines([in_degrees(edge) for edge in edges()], "EPSG:4326")
    assert_allclose(estimates(spots(), targets, LINES=moved, **model).estimate, expected, atol=0.02)
    samples = points(in_degrees(SPOTS), "EPSG:4326", z=ground(SPOTS))
    found = estimates(samples, targets, LINES=lines(edges()), **model)
    assert_allclose(found.estimate, expected, atol=0.03)


def test_a_level_platform_takes_its_heights_from_a_field():
    def platform(places):
        return 50 + 3 * ((110 - np.abs(places - 500).max(axis=1)) / 10).clip(0, 1)

    square = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]])
    rings = lines([500 + 110 * square, 500 + 100 * square], level=[50, 53])
    noisy = platform(SPOTS) + np.random.default_rng(0).normal(0, 0.02, len(SPOTS))
    found = estimates(points(SPOTS, z=noisy), TARGETS, LINES=rings, LINES_FIELD="level")
    assert rmse(found.estimate - platform(TARGETS)) < 0.04
    assert "lack a height" in refusal("kriging", INPUT=spots(), FIELD="z", LINES=rings)


def test_contours_and_spot_heights_beat_either_alone():
    terrain, places = Terrain(random_heights(1.5, 2)), scattered(120, 600)
    targets, contours = scattered(800, 600, seed=1), lines(terrain.lines, z=terrain.levels)
    heights, truth = points(places, z=terrain.heights_at(places)), terrain.heights_at(targets)
    both = estimates(heights, targets, LINES=contours)
    assert "0 breaklines" in both.log
    alone = [rmse(estimates(each, targets).estimate - truth) for each in (heights, contours)]
    assert rmse(both.estimate - truth) < min(alone)
    assert np.mean((both.estimate - truth) ** 2 < 3.84 * both.variance) > 0.85


def test_the_model_file_repeats_the_map_and_validation_tests_the_points(tmp_path):
    given = {"INPUT": spots(), "FIELD": "z", "LINES": lines(edges())}
    first = run("kriging", "OUTPUT_MODEL", **given, PIXEL_SIZE=25)
    again = run("kriging", **given, PIXEL_SIZE=25, MODEL=first["OUTPUT_MODEL"])
    assert_allclose(again.raster().values, first.raster().values, atol=1e-4)
    assert len(run("crossvalidation", "OUTPUT", **given).table()["observed"]) == len(SPOTS)


def test_lines_that_cross_or_end_at_a_point_and_a_few_points_still_give_a_surface():
    def valleys(places):
        return 20 + 0.05 * np.abs(places - 500).sum(axis=1)

    each = [[[0, 500], [500, 500], [1000, 500]], [[500, 0], [500, 500], [500, 1000]]]
    places = np.vstack([scattered(20, 1000), [[0, 500]]])
    streams = lines([with_z(np.array(line, float), valleys) for line in each])
    found = estimates(points(places, z=valleys(places)), TARGETS, LINES=streams)
    assert rmse(found.estimate - valleys(TARGETS)) < 0.5
    assert not found.warned


def test_lines_that_cannot_belong_to_the_points_are_told():
    given = {"INPUT": spots(), "FIELD": "z", "PIXEL_SIZE": 100}
    in_feet = lines([edge * [1, 1, 3.28] for edge in edges()])
    assert "same unit" in run("kriging", **given, LINES=in_feet).warned
    assert "vertical" in refusal("kriging", **given, LINES=in_feet, VERTICAL_FIELD="z", LEVELS="1")


def test_one_vertex_without_a_height_is_warned_of():
    spoilt = edges()
    spoilt[1][9, 2] = 0
    spots = points(SPOTS, z=ground(SPOTS))
    assert "every vertex's height" in estimates(spots, TARGETS[:5], LINES=lines(spoilt)).warned
    assert "every vertex's height" not in estimates(spots, TARGETS[:5], LINES=lines(edges())).warned
