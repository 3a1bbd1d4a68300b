"""The tutorial's jobs give the numbers that its text states, and invented ones the truth."""

import re

import numpy as np
import pytest
from known import DEM, MEUSE, ROOT, STATIONS
from toolbox import Raster, run

from variokrige.scripts import sample_jobs

TEXT = " ".join((ROOT / "docs" / "tutorial.md").read_text("utf-8").split())


def sample(name):
    return str(ROOT / "sample_data" / name)


def numbers(phrase, text):
    """Those that stand where the `phrase` has a #."""
    pattern = re.escape(phrase).replace(r"\#", r"(-?\d[\d,]*(?:\.\d+)?)")
    found = re.search(pattern, " ".join(text.split()))
    assert found, phrase
    return [each.replace(",", "") for each in found.groups()]


def assert_stated(phrase, *found, rel=0.0):
    """To the last digit, or within `rel` where other random numbers would move it."""
    for stated, value in zip(numbers(phrase, TEXT), found):
        last_digit = 10.0 ** -len(stated.partition(".")[2])
        assert float(value) == pytest.approx(float(stated), rel, 0.7 * last_digit), phrase


def test_a_climate_map():
    plain = {"INPUT": STATIONS, "FIELD": "tmax_jul", "MASK": sample("colorado_state.geojson")}
    found = run("makemap", "OUTPUT_REPORT", **plain, DRIFT=[DEM], DRIFT_FIELDS=["elev_m"])
    assert_stated("from # stations", *numbers("from # samples", found.report))
    assert_stated("(RMSE) is # °C", *numbers("(RMSE) is #", found.report))
    without = run("makemap", "OUTPUT_REPORT", **plain, PIXEL_SIZE=0.1)
    assert_stated("it would be # °C", *numbers("(RMSE) is #", without.report))
    assert_stated("the # stations that lack", *numbers("# of 376 features", found.warned))
    assert "outside the sampled range" in found.warned
    (slope,) = numbers('"elev_m": # per unit', found.log)
    assert_stated("about # °C for each kilometre", -1000 * float(slope))
    deviation = found.raster("OUTPUT_STDDEV")
    typical = np.nanmedian(deviation.values)
    assert_stated("is typically # °C", typical)
    assert_stated("25 °C stands for # to # °C", 25 - 2 * typical, 25 + 2 * typical)
    assert deviation.at(-107.5, 39) > deviation.at(-103, 38)


def test_a_yield_map_with_zones():
    log = {"INPUT": sample("invented_yield.geojson"), "FIELD": "wheat"}
    checked = run("cleansamples", **log, SOURCE_FIELD="combine")
    assert_stated("marks # spikes", checked["SUSPECTS"])
    table = checked.table()
    moved = (table["wheat"] - table["corrected"])[table["suspect"] == 0]
    assert_stated("differ by # t/ha", np.ptp(moved))
    assert np.ptp(moved) == pytest.approx(sample_jobs.OFFSET, abs=0.07)

    found = run("makemap", **log)
    assert_stated("levels the # passes", *numbers("lie on # tracks", found.log))
    estimate = found.raster()
    errors = estimate.values.ravel() - sample_jobs.true_yield(estimate.centres - sample_jobs.FARM)
    assert np.nanmean(errors**2) ** 0.5 < sample_jobs.OFFSET / 5

    zones = run("zones", RASTERS=[found["OUTPUT"]], SMALLEST=2000)
    means = [numbers(f"Zone {zone}: mean #", zones.log)[0] for zone in (1, 2, 3)]
    assert_stated("mean yields of #, # and # t/ha", *means, rel=0.01)
    assert zones.table()["area"].min() >= 2000


def test_contaminated_land():
    zinc = {"INPUT": MEUSE, "FIELD": "zinc", "DRIFT": [sample("meuse_dist.tif")], "THRESHOLD": 500}
    totals = run("totals", "OUTPUT_REPORT", **zinc, THICKNESS=0.2, DENSITY=1.5, UNIT="mg/kg")
    for phrase in ("# ha (# to #) exceed 500 mg/kg", "# t (# to #)"):
        assert_stated(phrase, *numbers(phrase, totals.report), rel=0.025)
    assert "no drift value" in totals.warned
    chance = run("makemap", **zinc)["OUTPUT_EXCEEDANCE"]
    dug = run("zones", RASTERS=[chance], BREAKS="0.5").table()
    assert dug["area"][dug["zone"] == 2].sum() == pytest.approx(totals.table()["over"][0], rel=0.1)


def test_a_water_table_and_its_change():
    wells, ground = sample("invented_wells.geojson"), sample("invented_ground.tif")
    water = run("kriging", INPUT=wells, FIELD="head_2025", DRIFT=[ground], UPPER_RASTER=ground)
    heads, heights = water.raster(), Raster(ground)
    assert (heads.values.ravel() <= [heights.at(*place) for place in heads.centres]).all()

    later = {"INPUT_AFTER": wells, "FIELD_AFTER": "head_2025", "UNIT": "m"}
    found = run("krigingchange", "OUTPUT_REPORT", INPUT=wells, FIELD="head_2015", **later)
    for phrase in ("fell by # m on average, give or take # m", "clearly fell on #%"):
        assert_stated(phrase, *numbers(phrase, found.report), rel=0.08)
    change = found.raster()
    assert_stated("deepest fall is # m", -change.values.min())
    paired, *alone = map(
        int, numbers("# places were sampled both times, # only in head_2015, and #", found.log)
    )
    assert_stated("the # wells that were read both times, and the # others", paired, sum(alone))
    before, after = sample_jobs.true_heads(change.centres - sample_jobs.VALLEY)
    mean, margin = map(float, numbers("fell by # m on average, give or take #", found.report))
    assert np.mean(before - after) == pytest.approx(mean, abs=1.5 * margin)
