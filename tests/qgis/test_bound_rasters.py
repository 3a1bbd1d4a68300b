"""LOWER_RASTER and UPPER_RASTER, for a water table under a DEM."""

from types import SimpleNamespace

import numpy as np
import pytest
from known import raster_field
from osgeo import gdal
from toolbox import Raster, boxes, estimates, points, refusal, run, write_raster

CELLS, SIZE = 40, 25
WEST, NORTH = 500_000, 5_001_000
GEOTRANSFORM = (WEST, SIZE, 0, NORTH, 0, -SIZE)
MODEL = "nugget(0.05) + spherical(4, 500)"
# Rasters hold 32 bits.
ROUNDING = 1e-4


def valley(folder, seed=0):
    """The water follows the ground loosely, and comes out in the hollows."""
    ground = 100 + 8 * raster_field(CELLS, 20, seed)
    water = np.minimum(96 + 0.6 * (ground - 100) + 2 * raster_field(CELLS, 20, seed + 50), ground)
    dem = write_raster(folder / "dem.tif", ground, GEOTRANSFORM)
    cells = np.random.default_rng(seed).choice(CELLS**2, 60, replace=False)
    places, heads = Raster(dem).centres[cells], water.ravel()[cells]
    wells = {"INPUT": points(places, z=heads), "FIELD": "z", "TEMPLATE": dem}
    return SimpleNamespace(**locals())


@pytest.fixture
def site(tmp_path):
    return valley(tmp_path)


def test_water_stays_below_the_ground_and_is_no_worse_than_clipped(tmp_path):
    errors, held = [], []
    for seed in range(3):
        site = valley(tmp_path, seed)
        free = run("kriging", **site.wells, DRIFT=[site.dem]).raster().values
        settings = {"QUANTILES": "0.05,0.95", "THRESHOLD": 92, "UPPER_RASTER": site.dem}
        found = run("kriging", **site.wells, DRIFT=[site.dem], **settings)
        estimate, (low, high) = found.raster().values, found.raster("OUTPUT_QUANTILES").bands
        assert (free - site.ground).max() > 1
        assert (np.array([estimate, high]) <= site.ground + ROUNDING).all()
        assert not found.raster("OUTPUT_EXCEEDANCE").values[site.ground < 92].any()
        clipped = np.minimum(free, site.ground)
        errors.append([np.mean((each - site.water) ** 2) for each in (estimate, clipped)])
        held.append(np.mean((low - ROUNDING <= site.water) & (site.water <= high + ROUNDING)))
    bounded, clipped = np.mean(errors, axis=0)
    assert bounded < clipped
    assert 0.84 < np.mean(held) < 0.97


def test_a_lower_raster_mirrors_an_upper_one(site, tmp_path):
    floor = write_raster(tmp_path / "floor.tif", -site.ground, GEOTRANSFORM)
    heads = site.heads - 0.1
    below, above = (
        estimates(points(site.places, z=sign * heads), site.places + 60, MODEL_TEXT=MODEL, **bound)
        for sign, bound in ((1, {"UPPER_RASTER": site.dem}), (-1, {"LOWER_RASTER": floor}))
    )
    assert above.estimate == pytest.approx(-below.estimate)
    assert above.variance == pytest.approx(below.variance)
    assert "does not bound the results there" in above.warned


@pytest.mark.parametrize("name", ["simulation", "krigingfields", "cokriging"])
def test_other_maps_stay_below_the_ground(site, name):
    own = {"FIELDS": ["z"], "REALIZATIONS": 5, "MODEL_TEXT": MODEL, "SECONDARY_FIELDS": ["z"]}
    if name == "cokriging":
        own["SECONDARY"] = points(site.places + 9, z=site.heads)
        own["MODEL_TEXT"] = f"{MODEL}; {MODEL}; spherical(3, 500)"
    free, cut = (
        run(name, "OUTPUT", **site.wells, **own, UPPER_RASTER=bound).raster().bands
        for bound in (None, site.dem)
    )
    assert (free - site.ground).max() > 1
    assert -0.5 < (cut - site.ground).max() <= ROUNDING


@pytest.mark.parametrize(
    ("name", "block"), [("krigingseries", None), ("krigingseries", 20), ("simulation", None)]
)
def test_water_stays_below_the_ground_over_time(site, name, block):
    places, heads = np.tile(site.places[:15], (2, 1)), np.r_[site.heads[:15], site.heads[:15] - 1]
    settings = {
        **site.wells,
        "INPUT": points(places, z=heads, year=np.repeat([1, 2], 15)),
        "TIME_FIELD": "year",
        "MODEL_TEXT": "nugget(0.1) + space(spherical(9, 500)) * time(exponential(1, 9))",
        "BLOCK_SIZE": block,
        "BLOCK_POINTS": 2,
        "REALIZATIONS": 2,
    }
    found = run(name, "OUTPUT", **settings, UPPER_RASTER=site.dem)
    assert -0.1 < (found.raster().bands - site.ground).max() <= ROUNDING


@pytest.mark.parametrize(("transform", "mean", "sill"), [(0, 100, 50), (1, 4.6, 0.005)])
def test_unconditional_fields_are_cut_off(site, transform, mean, sill):
    settings = {"MODEL_TEXT": f"spherical({sill}, 300)", "MEAN": mean, "TRANSFORM": transform}
    free, cut = (
        run("simulation", "OUTPUT", **settings, TEMPLATE=site.dem, UPPER_RASTER=bound)
        .raster()
        .bands
        for bound in (None, site.dem)
    )
    assert np.mean(free > site.ground) > 0.2
    assert cut == pytest.approx(np.minimum(free, site.ground), abs=ROUNDING)


def test_a_polygon_has_the_mean_of_its_cells(site):
    settings = {"MODEL_TEXT": MODEL, "UPPER_RASTER": site.dem}
    cells = run("kriging", **site.wells, **settings).raster().values
    row, column = np.clip(np.unravel_index(site.ground.argmin(), cells.shape), 4, CELLS - 4) - 4
    west, north = WEST + SIZE * column, NORTH - SIZE * row
    hollow = boxes([(west, north - 8 * SIZE, west + 8 * SIZE, north)])
    found = estimates(site.wells["INPUT"], hollow, **settings, QUANTILES="0.99")
    window = np.s_[row : row + 8, column : column + 8]
    assert found.estimate[0] == pytest.approx(cells[window].mean(), abs=0.1)
    assert found.table()["q99"][0] <= site.ground[window].mean() + ROUNDING


def test_a_raster_in_another_crs_bounds_each_point_by_its_own_cell(site, tmp_path):
    degrees = str(tmp_path / "degrees.tif")
    gdal.Warp(degrees, site.dem, dstSRS="EPSG:4326", dstNodata=-1)
    found = run("kriging", **{**site.wells, "TEMPLATE": degrees}, UPPER_RASTER=degrees)
    assert -0.1 < np.nanmax(found.raster().values - Raster(degrees).values) <= ROUNDING


def test_an_artesian_well_is_counted_and_raises_the_water_round_it(site):
    well, maps = (site.ground.ravel()[site.cells] - site.heads).argmax(), []
    for above in (0.5, 3):
        site.heads[well] = site.ground.ravel()[site.cells[well]] + above
        settings = {**site.wells, "INPUT": points(site.places, z=site.heads)}
        found = run("kriging", **settings, MODEL_TEXT=MODEL, UPPER_RASTER=site.dem)
        maps.append(found.raster().values)
    assert '1 of 60 samples lies above the upper bound "dem", by up to 3' in found.warned
    assert (maps[1] <= site.ground + ROUNDING).all()
    assert (maps[1] - maps[0]).max() > 1


def test_a_raster_that_most_samples_break_is_refused(site, tmp_path):
    lifted = write_raster(tmp_path / "feet.tif", site.ground / 0.3048, GEOTRANSFORM)
    assert "unit and datum" in refusal("kriging", **site.wells, LOWER_RASTER=lifted)


def test_directions_and_parts_take_no_bound_raster(site):
    settings = {**site.wells, "UPPER_RASTER": site.dem}
    assert "Upper bound raster" in refusal("kriging", **settings, CYCLE=360)
    settings["INPUT"] = points(site.places, z=site.heads, rest=200 - site.heads)
    assert "no other bounds" in refusal(
        "krigingfields", **settings, FIELDS=["z", "rest"], TOTAL=200
    )
