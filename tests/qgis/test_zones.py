"""Zones from maps."""

import numpy as np
import pytest
from loading import legend, loaded
from qgis.core import QgsDistanceArea, QgsGeometry, QgsProject
from scipy.ndimage import gaussian_filter
from toolbox import UTM, refusal, run, write_raster

CELLS = (500_000, 5, 0, 5_000_000, 0, -5)
ROW, COLUMN = np.indices((60, 90))


@pytest.fixture
def raster(tmp_path):
    def write(values, geotransform=CELLS, crs=UTM):
        path = tmp_path / f"map{len(list(tmp_path.iterdir()))}.tif"
        return write_raster(path, np.asarray(values, float), geotransform, crs, np.nan)

    return write


def noise(seed=0):
    return np.random.default_rng(seed).normal(size=ROW.shape)


def test_three_noisy_strips_are_found(raster):
    values = np.array([9.0, 3.0, 6.0])[COLUMN // 30] + noise()
    table = run("zones", RASTERS=[raster(values)]).table()
    assert table["zone"].tolist() == [1, 2, 3]
    assert table["area"] == pytest.approx([45_000] * 3, rel=0.03)
    assert table["mean"] == pytest.approx([3, 6, 9], abs=0.1)
    assert table["mean"] @ table["area"] == pytest.approx(25 * values.sum())


def test_maps_count_alike_whatever_their_units_and_cells(raster):
    east = raster(1e6 * (COLUMN >= 45) + 1e4 * noise())
    south = raster(np.arange(2)[:, None] * 1e-3, (499_000, 3000, 0, 5_000_000, 0, -150))
    table = run("zones", RASTERS=[east, south], COUNT=4).table()
    assert table["area"] == pytest.approx([33_750] * 4, rel=0.03)
    found = sorted(zip(np.round(table["mean_1"] / 1e6), np.round(table["mean_2"] / 1e-3)))
    assert found == [(0, 0), (0, 1), (1, 0), (1, 1)]


def test_breaks_cut_a_slope_at_their_values(raster):
    (node,) = loaded("zones", RASTERS=[raster(COLUMN + 0.5)], BREAKS="60,-5,20").findLayers()
    found = [
        [each[name] for name in ("zone", "area", "mean")] for each in node.layer().getFeatures()
    ]
    np.testing.assert_allclose(found, [[2, 30_000, 10], [3, 60_000, 40], [4, 45_000, 75]])
    assert legend(node) == [
        "2: -5 to 20 (3 ha)",
        "3: 20 to 60 (6 ha)",
        "4: > 60 (4.5 ha)",
    ]


@pytest.mark.parametrize(
    ("crs", "geotransform"),
    [
        (UTM, (500_000, 4, 3, 5_000_000, 3, -4)),
        ("EPSG:3857", (1e6, 10, 0, 8.4e6, 0, -10)),
        ("EPSG:4326", (10, 9e-5, 0, 60, 0, -4.5e-5)),
        ("EPSG:2263", (1e6, 16.4, 0, 2e5, 0, -16.4)),
    ],
)
def test_the_smallest_area_holds_on_the_ground(raster, crs, geotransform):
    settings = {
        "RASTERS": [raster(gaussian_filter(noise(), 2), geotransform, crs)],
        "SMALLEST": 2000,
    }
    result, ruler = run("zones", **settings), QgsDistanceArea()
    ruler.setSourceCrs(result.layer().crs(), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    shapes = [each.geometry() for each in result.layer().getFeatures()]
    areas = result.table()["area"]
    assert areas == pytest.approx([ruler.measureArea(shape) for shape in shapes], rel=0.002)
    assert 2000 <= areas.min() < 3000
    assert all(shape.isGeosValid() for shape in shapes)
    assert ruler.measureArea(QgsGeometry.unaryUnion(shapes)) == pytest.approx(135_000, rel=0.01)
    assert areas.sum() == pytest.approx(135_000, rel=0.01)
    again = run("zones", **settings)
    assert [each.geometry().asWkt() for each in again.layer().getFeatures()] == [
        shape.asWkt() for shape in shapes
    ]


def test_without_a_smallest_area_every_cell_keeps_its_class(raster):
    result = run("zones", RASTERS=[raster(noise())], BREAKS="0.3", SMALLEST=0)
    table = result.table()
    assert table["area"][table["zone"] == 2].sum() == pytest.approx(25 * (noise() > 0.3).sum())
    assert all(each.geometry().isGeosValid() for each in result.layer().getFeatures())


def test_what_is_merged_or_left_out_is_told(raster):
    values = np.where((COLUMN < 80) | ((ROW < 3) & (COLUMN > 86)), 1.0, np.nan)
    values[30:33, 30:33] = 9
    result = run("zones", RASTERS=[raster(values)], BREAKS="5", SMALLEST=500)
    assert result.table()["area"] == pytest.approx([120_000])
    assert "225 m² in all, have no zone" in result.warned
    assert "Class 2 has 225 m²" in result.warned
    flat = run("zones", RASTERS=[raster(np.full(ROW.shape, 0.1))])
    assert "only 1 zone " in flat.warned


def test_a_large_map_is_averaged(raster, monkeypatch):
    monkeypatch.setattr("variokrige.algorithms.deliver.zones._MOST_CELLS", 600)
    result = run("zones", RASTERS=[raster(COLUMN**2)], BREAKS="890")
    assert "3 × 3 cells" in result.log
    assert result.table()["mean"] == pytest.approx(
        [np.mean(COLUMN[:, :30] ** 2), np.mean(COLUMN[:, 30:] ** 2)]
    )


def test_bad_input_is_refused(raster):
    here, elsewhere = raster(COLUMN), raster(COLUMN, (600_000, *CELLS[1:]))
    assert "overlap" in refusal("zones", RASTERS=[here, elsewhere])
    assert "smaller area" in refusal("zones", RASTERS=[here], SMALLEST=1e6)
    assert "at most 19" in refusal("zones", RASTERS=[here], BREAKS="1 to 40 by 1")


def test_a_cell_on_a_break_stays_in_the_lower_zone(raster):
    values = np.array([0.1, 0.3, 0.7])[np.random.default_rng(0).integers(3, size=ROW.shape)]
    table = run("zones", RASTERS=[raster(values)], BREAKS="0.3", SMALLEST=0).table()
    assert table["area"][table["zone"] == 2].sum() == pytest.approx(
        25 * (values > 0.3).sum(), rel=0.002
    )


def test_ground_over_a_break_that_joins_a_lower_zone_is_warned_of(raster):
    values = 1.0 * ((COLUMN < 5) | ((ROW % 6 == 3) & (COLUMN % 6 == 3)))
    found = run("zones", RASTERS=[raster(values)], BREAKS="0.5", SMALLEST=200)
    assert "over a break went to a lower zone" in found.warned
