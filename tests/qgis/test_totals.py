"""Totals, and the one answer that Kriging, simulation and the other methods' reports give."""

import math
import re

import numpy as np
import pytest
from known import MEUSE, field, lattice, scattered
from numpy.testing import assert_allclose
from qgis.core import QgsDistanceArea, QgsProject
from toolbox import (
    box,
    boxes,
    estimates,
    lines,
    points,
    polygons,
    refusal,
    run,
    shapes,
    write_raster,
)

RD = "EPSG:28992"
ZINC = {"INPUT": MEUSE, "FIELD": "zinc"}
PARCELS = [(179_000, 330_000, 179_900, 331_200), (180_300, 331_900, 181_100, 333_000)]
WEST, SOUTH = 500_000, 5_000_000
CORNER = np.array([WEST, SOUTH])
QUICK = {"REALIZATIONS": 39, "FIELD": "z"}


def squares(*bounds, **columns):
    return boxes(np.add(bounds, [*CORNER, *CORNER]).tolist(), **columns)


def slope():
    """Samples of z = x / 10 over 100 by 100 m, with a model that is all but sure of it."""
    places = lattice(6, step=20.0)
    return {
        "INPUT": points(places + CORNER, z=places[:, 0] / 10),
        "MODEL_TEXT": "spherical(0.0001, 50)",
        "TREND": 2,
        **QUICK,
    }


@pytest.fixture(scope="module")
def meuse():
    zones = boxes(PARCELS, RD, owner=["South <b>", "North"])
    given = {"THRESHOLD": 500, "THICKNESS": 0.5, "DENSITY": 1.6, "UNIT": "mg/kg"}
    return zones, run("totals", "OUTPUT_REPORT", **ZINC, ZONES=zones, PIXEL_SIZE=25, **given)


def test_totals_are_kriging_s_own_answer(meuse):
    zones, result = meuse
    totals = result.table()
    kriged = run("krigingfeatures", **ZINC, TARGETS=zones, QUANTILES="0.05,0.95").table()
    assert_allclose(totals["mean"], kriged["estimate"], rtol=0.02)
    assert_allclose(totals["mean_sd"], np.sqrt(kriged["variance"]), rtol=0.2)
    assert_allclose([totals["mean_q05"], totals["mean_q95"]], [kriged["q5"], kriged["q95"]], 0.04)
    mapped = run("kriging", "OUTPUT_EXCEEDANCE", **ZINC, MASK=zones, THRESHOLD=500, PIXEL_SIZE=25)
    expected = np.nansum(mapped.raster("OUTPUT_EXCEEDANCE").values) * 25**2
    assert totals["over"].sum() == pytest.approx(expected, rel=0.03)
    assert_allclose(totals["over_mass_q95"], totals["over_q95"] * 0.5 * 1.6)
    assert_allclose(totals["integral"], totals["mean"] * [900 * 1200, 800 * 1100])


def test_the_report_opens_with_the_answer_and_names_the_zones(meuse):
    totals, report = meuse[1].table(), meuse[1].report
    found = re.search(r"([\d.]+) ha \(([\d.]+) to ([\d.]+)\) exceed 500 mg/kg", report)
    value, low, high = map(float, found.groups())
    assert value == pytest.approx(totals["over"].sum() / 1e4, abs=0.6)
    # The zones' errors are nearly independent, so their intervals do not add up.
    assert totals["over_q05"].sum() / 1e4 < low < value < high < totals["over_q95"].sum() / 1e4
    assert "South <b>" in report and "South <b>" not in meuse[1].html


def test_the_other_methods_show_the_same_answer_beside_their_own(meuse):
    zones, totals = meuse[0], meuse[1].table()
    share = 100 * totals["over"].sum() / totals["area"].sum()
    given = {**ZINC, "MASK": zones, "THRESHOLDS": "500"}
    indicators = run("indicatorkriging", "OUTPUT_REPORT", **given, PIXEL_SIZE=50).report
    assert float(re.search(r"themselves, it is (\d+)%", indicators)[1]) == pytest.approx(
        share, abs=1.5
    )
    support = run("changeofsupport", "OUTPUT_REPORT", **given, BLOCK_SIZE=100)
    assert float(re.search(r"lie, it is ([\d.]+)%", support.report)[1]) == pytest.approx(
        share, abs=1.5
    )
    assert 100 * support.table()["point_proportion"][0] == pytest.approx(share, abs=6)


def test_areas_are_exact_for_any_shape_and_overlaps_count_once(tmp_path):
    wkts = [
        box(WEST + 10.3, SOUTH + 10.3, WEST + 71.7, SOUTH + 50.3),
        box(WEST + 40, SOUTH + 10.3, WEST + 90, SOUTH + 50.3),
        box(WEST + 80.6, SOUTH + 80.6, WEST + 80.61, SOUTH + 80.62),
        "",
    ]
    thickness = write_raster(
        tmp_path / "t.tif", np.array([[1.0, 3.0]]), (WEST, 60, 0, SOUTH + 100, 0, -100)
    )
    given = {"THRESHOLD": 5, "THICKNESS_RASTER": thickness, "DENSITY": 2, "PIXEL_SIZE": 2}
    result = run("totals", "OUTPUT_REPORT", **slope(), ZONES=shapes("Polygon", wkts), **given)
    table = result.table()
    assert_allclose(table["area"], [61.4 * 40, 2000, 0.0002, 0], rtol=1e-4)
    assert_allclose(table["mean"], [4.1, 6.5, 8, np.nan], atol=0.11)
    assert_allclose(table["over"][:2], [21.7 * 40, 1600], rtol=0.02)
    assert_allclose(table["over_mass"][:2], [2 * 40 * (10 + 3 * 11.7), 2 * 40 * (10 + 90)], 0.02)
    assert "3,190 m²" in result.report
    assert "overlap" in result.log and "1 zone holds no" in result.warned
    assert "1 zone is hardly larger" in result.warned


def test_a_mask_and_an_extent_cut_the_zones():
    zone, half = squares((0, 0, 100, 100)), squares((0, 0, 50, 100))
    masked = run("totals", **slope(), ZONES=zone, MASK=half).table()
    cut = run("totals", **slope(), ZONES=zone, EXTENT=f"{WEST},{WEST + 50},{SOUTH},{SOUTH + 100}")
    for table in (masked, cut.table()):
        assert_allclose([table["area"][0], table["mean"][0]], [5000, 2.5], rtol=0.005)
    assert "1 zone reaches past" in cut.warned


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:4326", "EPSG:2263"])
def test_a_lake_has_its_true_volume_in_any_crs(crs):
    centre, scale = {
        "EPSG:3857": ((1e6, 8_399_738), (2.0, 2.0)),
        "EPSG:4326": ((179.999, 60), (1 / 55_800, 1 / 111_412)),
        "EPSG:2263": ((1e6, 2e5), (1 / 0.3048, 1 / 0.3048)),
    }[crs]
    places = lattice(11, step=100.0) - 500
    places = places[np.hypot(*places.T) < 480]
    turns = np.linspace(0, 2 * math.pi, 120, endpoint=False)
    shore = 500 * np.column_stack([np.cos(turns), np.sin(turns)])
    depth = 10 * (1 - (places**2).sum(axis=1) / 500**2)
    lake = polygons([[(shore * scale + centre).tolist()]], crs)
    given = {"DOMAIN": lake, "EDGE_VALUE": 0, "THRESHOLD": 5, "PIXEL_SIZE": 20 * scale[1]}
    result = run("totals", INPUT=points(places * scale + centre, crs, z=depth), **given, **QUICK)
    measure = QgsDistanceArea()
    measure.setSourceCrs(lake.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("WGS84")
    table, area = result.table(), measure.measureArea(next(lake.getFeatures()).geometry())
    assert_allclose(table["area"], area, rtol=0.003)
    assert_allclose([table["integral"], table["over"]], [[5 * area], [area / 2]], rtol=0.03)
    assert "reaches past" not in result.warned


def test_without_zones_the_samples_outline_is_counted():
    result = run("totals", "OUTPUT_REPORT", **slope())
    assert 100**2 <= result.table()["area"][0] < 130**2
    assert result.table()["mean"][0] == pytest.approx(5, abs=0.05)
    assert "over" not in result.table() and 'the mean of "z" is' in result.report


def test_the_nugget_counts_in_the_area_but_not_in_the_mean():
    places = scattered(400)
    samples = points(places + CORNER, z=np.random.default_rng(0).normal(size=400))
    given = {"MODEL_TEXT": "nugget(1)", "MEAN": 0, "THRESHOLD": 1, "PIXEL_SIZE": 2}
    table = run("totals", INPUT=samples, ZONES=squares((0, 0, 20, 20)), **given, **QUICK).table()
    assert table["over_share"][0] == pytest.approx(0.1587, abs=0.01)
    # A hundred independent cells would leave 0.1.
    assert table["mean_sd"][0] < 0.04


def test_blocks_exceed_a_high_threshold_less_than_points():
    places = scattered(60)
    samples = points(places + CORNER, z=field(places, 20, nugget=0.5))
    given = {"INPUT": samples, "MODEL_TEXT": "nugget(0.5) + spherical(1, 20)", "THRESHOLD": 1.5}
    at_points, in_blocks = (
        run(
            "totals",
            **given,
            **QUICK,
            MASK=squares((0, 0, 100, 100)),
            PIXEL_SIZE=2,
            BLOCK_SIZE=size,
        ).table()
        for size in (None, 20)
    )
    assert in_blocks["over"][0] < at_points["over"][0] / 2
    assert in_blocks["mean"][0] == pytest.approx(at_points["mean"][0], abs=0.05)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"THRESHOLD": 1, "DENSITY": 2}, "needs a thickness"),
        ({"THICKNESS": 2}, "over a threshold"),
        ({"CYCLE": 360}, "cycle"),
    ],
)
def test_what_has_no_meaning_is_refused(given, said):
    assert said in refusal("totals", **slope(), **given)


def test_zones_outside_the_mask_are_refused():
    apart = {"ZONES": squares((0, 0, 10, 10)), "MASK": squares((50, 50, 60, 60))}
    assert "No zone lies within" in refusal("totals", **slope(), **apart)


def test_new_samples_go_where_the_ground_is_rough_and_the_doubt_is_told():
    places = scattered(150, 1000)
    samples = points(places + CORNER, z=field(places, 250) * (0.15 + places[:, 0] / 500))
    given = {"INPUT": samples, "FIELD": "z", "PIXEL_SIZE": 25}
    design = run("sampledesign", "OUTPUT_VARIANCE", **given, COUNT=8)
    east = [each.geometry().asPoint().x() - WEST for each in design.layer().getFeatures()]
    assert sum(each > 500 for each in east) >= 6
    before = run("kriging", "OUTPUT_VARIANCE", **given).raster("OUTPUT_VARIANCE").values.mean()
    told = float(re.search(r"falls from ([\d.]+)", design.log)[1])
    assert told == pytest.approx(before, rel=0.02)
    after = design.raster("OUTPUT_VARIANCE").values.mean()
    assert after == pytest.approx(design.table()["mean_variance"][-1], rel=0.02)
    doubted = run("sampledesign", **given, COUNT=8, GOAL=2, THRESHOLD=0.5)
    assert (np.diff(doubted.table()["doubt"]) < 0).all() and "of that doubt" in doubted.log


def test_a_line_gets_the_mean_along_it():
    places = scattered(40)
    given = {"MODEL_TEXT": "spherical(1, 60)", "samples": points(places, z=field(places, 60))}
    along = np.linspace(0.05, 89.95, 900)
    track = np.column_stack([5 + along.clip(max=60), 20 + (along - 60).clip(0)])
    at_points = estimates(targets=track, **given)
    line = estimates(targets=lines([[(5, 20), (65, 20), (65, 50)]]), **given)
    assert line.estimate[0] == pytest.approx(at_points.estimate.mean(), abs=1e-3)
    assert 0 < line.variance[0] < at_points.variance.mean() / 2


def test_uneven_levels_count_by_the_depth_that_they_stand_for():
    places = np.array([(*place, depth) for place in lattice(4, step=30.0) for depth in range(11)])
    layer = points(places[:, :2] + CORNER, z=places[:, 2], depth=places[:, 2])
    settings = {**slope(), "INPUT": layer, "VERTICAL_FIELD": "depth", "PIXEL_SIZE": 30}
    table = run("totals", **settings, LEVELS="1,3,9", ZONES=squares((0, 0, 90, 90))).table()
    # The slabs are 2, 4 and 6 thick.
    assert table["mean"][0] == pytest.approx((2 * 1 + 4 * 3 + 6 * 9) / 12, abs=0.02)


def test_zones_far_from_every_sample_are_warned_of():
    found = run("totals", **slope(), ZONES=squares((9000, 0, 9100, 100)), PIXEL_SIZE=20)
    assert "far from every sample" in found.warned


def test_the_wet_area_of_showers_is_unbiased():
    places, excess = scattered(600, 1000), []
    for seed in range(8):
        rain = 10 * (field(places, 500, seed) - 0.3).clip(0) ** 1.5
        layer = points(places[:100] + CORNER, z=rain[:100])
        chances = estimates(layer, places[100:] + CORNER, THRESHOLD=0).table()["exceedance"]
        excess.append(chances.mean() - (rain[100:] > 0).mean())
    assert abs(np.mean(excess)) < 0.03
