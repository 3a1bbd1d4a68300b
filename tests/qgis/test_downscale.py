"""From a coarse raster to a fine one, against simulated truth and a real DEM."""

import numpy as np
import pytest
from known import DEM, raster_field
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from toolbox import UTM, Raster, boxes, refusal, run, write_raster

from variokrige.algorithms.layers.crs import Reprojection

WEST, NORTH, CELL, LAPSE = 500_000, 5_000_000, 100, -0.0065


@pytest.fixture(scope="module")
def heights():
    """Colorado's mountains and plains (112, 200), on cells of 100 m."""
    return Raster(DEM).values[:112, :200]


@pytest.fixture
def raster(tmp_path):
    def written(name, values, size=1, west=WEST, north=NORTH):
        geotransform = (west, size * CELL, 0, north, 0, -size * CELL)
        return write_raster(tmp_path / f"{name}.tif", values, geotransform, nodata=np.nan)

    return written


def means(values, side):
    blocks = values.reshape(len(values) // side, side, -1, side)
    return np.nansum(blocks, axis=(1, 3)) / np.isfinite(blocks).sum(axis=(1, 3)).clip(1e-300)


def weather(reach, seed=0):
    return raster_field(200, reach, seed)[:112]


def downscaled(coarse, *outputs, **settings):
    result = run("downscale", "OUTPUT_VARIANCE", *outputs, RASTER=coarse, **settings)
    result.estimate = result.raster().values
    result.variance = result.raster("OUTPUT_VARIANCE").values
    return result


def rmse(errors):
    return np.sqrt(np.nanmean(np.square(errors)))


def held(found, truth):
    is_known = np.isfinite(found.estimate)
    return np.mean(((found.estimate - truth) ** 2 <= 3.84 * found.variance + 1e-9)[is_known])


def test_temperature_follows_the_dem_and_averages_back(heights, raster):
    truth = 30 + LAPSE * heights + weather(60)
    coarse, dem = raster("coarse", means(truth, 8), 8), raster("dem", heights)
    found = downscaled(coarse, "OUTPUT_REPORT", DRIFT=[dem])
    assert found.raster().geotransform == Raster(dem).geotransform
    assert_allclose(means(found.estimate, 8), means(truth, 8), atol=1e-4)
    assert rmse(found.estimate - truth) < 0.28
    assert 0.91 < held(found, truth) < 0.98
    assert "-0.006" in found.report.replace("−", "-")
    assert not found.warned


def test_a_lapse_rate_that_differs_by_district_is_followed(heights, raster):
    lapse = np.linspace(0.003, 0.012, 200)
    truth = 40 - lapse * (heights - 2000) + 0.5 * weather(80)
    given = {"coarse": raster("coarse", means(truth, 4), 4), "DRIFT": [raster("dem", heights)]}
    found = downscaled(**given, OUTPUT_MODEL="TEMPORARY_OUTPUT")
    again = downscaled(**given, MODEL=found["OUTPUT_MODEL"])
    assert_allclose(again.estimate, found.estimate, atol=1e-4)
    one_slope = downscaled(**given, MODEL_TEXT="linear(1e-4)")
    assert rmse(found.estimate - truth) < 0.7 * rmse(one_slope.estimate - truth)
    assert held(found, truth) > 0.9


def test_a_real_dem_from_its_own_means_has_an_error_that_follows_the_relief(heights, raster):
    coarse = means(heights, 4)
    found = downscaled(raster("coarse", coarse, 4), PIXEL_SIZE=CELL)
    assert_allclose(means(found.estimate, 4), coarse, atol=0.01)
    assert rmse(found.estimate - heights) < 0.85 * rmse(np.kron(coarse, np.ones((4, 4))) - heights)
    assert 0.9 < held(found, heights) < 0.98
    assert found.variance[:, 40:90].mean() > 50 * found.variance[:, 150:].mean()


def test_rain_stays_above_zero_beside_gaps_in_both_rasters(heights, raster):
    truth = 10 * (weather(50, 2) + (heights - 2000) / 1500).clip(0) ** 1.5
    dem = heights.copy()
    dem[20:45, 60:70] = truth[20:45, 60:70] = np.nan
    coarse = means(truth, 8)
    coarse[8:10, 5:9] = np.nan
    found = downscaled(raster("coarse", coarse, 8), DRIFT=[raster("dem", dem)], LOWER_BOUND=0)
    is_gap = np.isnan(dem + np.kron(coarse, np.ones((8, 8))))
    assert np.array_equal(np.isnan(found.estimate), is_gap)
    assert np.nanmin(found.estimate) == 0
    assert_allclose(means(found.estimate, 8), np.nan_to_num(coarse), atol=1e-4)
    assert held(found, truth) > 0.88


def test_classes_get_their_own_means(raster):
    cover = np.digitize(weather(12, 1), [-0.5, 0.5])
    truth = np.array([20.0, 26, 22])[cover] + 0.3 * weather(60)
    found = downscaled(raster("coarse", means(truth, 8), 8), DRIFT_CLASSES=[raster("cover", cover)])
    assert rmse(found.estimate - truth) < 0.12


def test_cells_in_degrees_under_a_projected_dem_that_cuts_them(heights, raster, tmp_path):
    dem = raster("dem", heights[10:100, 20:150], west=WEST + 20 * CELL, north=NORTH - 10 * CELL)
    truth = 30 + LAPSE * heights + 0.5 * weather(80)
    crs = [QgsCoordinateReferenceSystem(name) for name in (UTM, "EPSG:4326")]
    places = Reprojection(*crs, QgsCoordinateTransformContext())(
        Raster(raster("all", truth)).centres
    )
    # The longitudes of the coarse cells are counted from a whole circle farther west.
    column, row = ((places - [8.9, 45.2]) / [0.011, -0.008]).astype(int).T
    cell, count = row * 40 + column, 40 * 30
    sizes = np.bincount(cell, minlength=count)
    coarse = np.bincount(cell, truth.ravel(), count) / np.where(sizes, sizes, np.nan)
    path = write_raster(
        tmp_path / "coarse.tif",
        coarse.reshape(30, 40),
        (8.9 - 360, 0.011, 0, 45.2, 0, -0.008),
        "EPSG:4326",
    )
    found, part = downscaled(path, DRIFT=[dem]), np.s_[10:100, 20:150]
    cell = cell.reshape(truth.shape)[part].ravel()
    is_whole = (np.bincount(cell, minlength=count) == sizes) & (sizes > 0)
    totals = np.bincount(cell, found.estimate.ravel(), count)
    assert is_whole.sum() > 100
    assert_allclose(totals[is_whole] / sizes[is_whole], coarse[is_whole], atol=1e-4)
    assert rmse(found.estimate - truth[part]) < 0.15
    assert held(found, truth[part]) > 0.9


def test_a_mask_only_hides_cells_and_the_default_cells_divide_the_coarse_ones(raster):
    coarse = raster("coarse", 10 + means(weather(40), 8)[:8, :8], 8, west=WEST + 17)
    whole = downscaled(coarse)
    assert whole.estimate.shape == (80, 80)
    assert_allclose(means(whole.estimate, 10), Raster(coarse).values, atol=1e-4)
    mask = boxes([(WEST + 1030, NORTH - 3000, WEST + 5000, NORTH - 500)])
    part = downscaled(coarse, MASK=mask, TEMPLATE=whole["OUTPUT"]).estimate
    assert 0.2 < np.isfinite(part).mean() < 0.3
    assert_allclose(part[np.isfinite(part)], whole.estimate[np.isfinite(part)], atol=1e-5)


def test_a_flat_raster_stays_flat_and_what_cannot_be_done_is_refused(heights, raster):
    flat, dem = raster("flat", np.full((14, 25), 7.0), 8), raster("dem", heights)
    found = downscaled(flat, DRIFT=[dem])
    assert_allclose([found.estimate - 7, found.variance], 0, atol=1e-9)
    assert "hardly smaller" in refusal("downscale", RASTER=dem, DRIFT=[flat])
    assert "beyond the bounds" in refusal("downscale", RASTER=flat, UPPER_BOUND=5)
    elsewhere = raster("elsewhere", heights, west=WEST + 90_000)
    assert "share no ground" in refusal("downscale", RASTER=flat, DRIFT=[elsewhere])
    assert "at most" in refusal("downscale", RASTER=flat, PIXEL_SIZE=1)
