"""Compare methods, and the Thiessen weights of one of them, through Processing."""

import numpy as np
import pytest
from known import DEM, STATIONS, field, lattice, scattered
from numpy.testing import assert_allclose
from toolbox import boxes, points, refusal, run

PLACES = scattered(50)
VALUES = field(PLACES, 50, nugget=0.05)
GRID = {"EXTENT": "0,100,0,100", "PIXEL_SIZE": 4}


def survey(places=PLACES, values=VALUES):
    return {"INPUT": points(places, z=values), "FIELD": "z"}


def test_colorado_needs_its_dem_and_the_best_model_makes_the_map(tmp_path):
    settings = {"INPUT": STATIONS, "FIELD": "tmax_jul", "DRIFT": [DEM]}
    result = run(
        "comparemethods", "OUTPUT_REPORT", **settings, OUTPUT_MODEL=str(tmp_path / "m.json")
    )
    table = result.table()
    assert list(table)[:7] == ["method", "rmse", "mae", "me", "crps", "coverage_95", "rank"]
    assert set(table["method"][:3]) == {
        "automatic",
        "automatic with straight drifts",
        "external drift kriging",
    }
    assert table["rank"].tolist() == list(range(1, 10)) and (np.diff(table["rmse"]) >= 0).all()
    assert table["within_chance"][0] and not table["within_chance"][3:].any()
    assert "As far from samples as the map is" in result.report
    assert "was fitted" not in run("kriging", **settings, MODEL=result["OUTPUT_MODEL"]).warned


@pytest.mark.parametrize("method", [1, 2, 3])
def test_scores_equal_those_of_cross_validation_with_refits(method):
    settings = {**survey(), "METHOD": method, "FOLDS": 3}
    if method == 3:
        settings = {
            **survey(PLACES[:40], VALUES[:40]),
            "METHOD": 3,
            "TEST": survey(PLACES[40:], VALUES[40:])["INPUT"],
        }
    table, single = (
        run("comparemethods", **settings).table(),
        run("crossvalidation", **settings, REFIT=True),
    )
    (row,) = np.flatnonzero(table["method"] == "automatic")
    assert_allclose(
        [table["rmse"][row], table["crps"][row]], [single["RMSE"], single["CRPS"]], rtol=1e-3
    )
    assert len(table["method"]) == 6


def test_tracks_are_tested_across_by_default():
    places = lattice(3, 30) * [30, 2.5]
    settings = survey(places, field(places, 50, nugget=0.001))
    as_the_map, alone = (
        run("comparemethods", **settings, METHOD=method).table() for method in (4, 0)
    )
    assert as_the_map["rmse"].min() > 1.5 * alone["rmse"].min()


def test_a_comparison_obeys_a_transform_and_a_known_mean():
    table = run(
        "comparemethods", **survey(values=np.exp(VALUES)), TRANSFORM=1, MEAN=0, METHOD=1, FOLDS=2
    ).table()
    assert "simple kriging" in table["method"] and np.isfinite(table["rmse"]).all()
    assert "at least 10" in refusal("comparemethods", **survey(PLACES[:9], VALUES[:9]))


def test_thiessen_weights_are_shares_of_the_mask():
    samples = survey([(10, 50), (50, 50), (900, 900)], [1, 5, 99])
    mask = boxes([(0, 0, 100, 100)])
    result = run(
        "deterministic", "OUTPUT_WEIGHTS", "OUTPUT_REPORT", **samples, MASK=mask, PIXEL_SIZE=1
    )
    table = result.table("OUTPUT_WEIGHTS")
    assert_allclose(
        [table["z"], table["area"], table["weight"]], [[1, 5], [3000, 7000], [0.3, 0.7]]
    )
    assert result["MEAN"] == pytest.approx(3.8) and "samples is 3.8" in result.report
    assert "1 sample is nearest to no part" in result.log


def test_thiessen_weights_in_degrees_and_of_one_sample():
    samples = points([(10, 60), (12, 60.5), (11, 61.7)], "EPSG:4326", z=[1, 5, 20])
    result = run("deterministic", "OUTPUT_WEIGHTS", "OUTPUT_REPORT", INPUT=samples, FIELD="z")
    table = result.table("OUTPUT_WEIGHTS")
    assert table["weight"] @ table["z"] == pytest.approx(result["MEAN"], rel=0.005)
    assert "Thiessen polygons" in result.report
    alone = run("deterministic", "OUTPUT_WEIGHTS", **survey([(5, 5)], [3]), **GRID)
    assert alone.table("OUTPUT_WEIGHTS")["area"].tolist() == [10_000]
