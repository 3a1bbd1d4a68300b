"""Where to sample next, through Processing."""

import numpy as np
import pytest
from known import field, lattice, scattered
from numpy.testing import assert_allclose
from toolbox import boxes, lines, points, refusal, run, write_raster

PLACES = scattered(50)
VALUES = field(PLACES, 50, nugget=0.05)
GRID = {"EXTENT": "0,100,0,100", "PIXEL_SIZE": 4}
MODEL = {"MODEL_TEXT": "nugget(0.1) + spherical(1, 50)", **GRID}


def survey(places=PLACES, values=VALUES):
    return {"INPUT": points(places, z=values), "FIELD": "z"}


def places_of(result):
    return np.array([list(each.geometry().asPoint()) for each in result.layer().getFeatures()])


@pytest.mark.parametrize("case", ["plain", "drift", "barrier", "first", "automatic"])
def test_stated_variance_is_what_kriging_then_gives(tmp_path, case):
    settings = {**MODEL, "MASK": boxes([(0, 0, 100, 60), (0, 60, 40, 100)])}
    if case in ("drift", "first"):
        settings["DRIFT"] = [
            write_raster(tmp_path / "d.tif", scattered(10, dimension=10), (0, 10, 0, 100, 0, -10))
        ]
    if case == "barrier":
        settings["BARRIERS"] = lines([[(51, -50), (51, 80)]])
    given = {"MODEL_TEXT": None} if case == "automatic" else {}
    old = PLACES[: 0 if case == "first" else 20]
    samples = survey(old, VALUES[:20]) if len(old) else {}
    design = run(
        "sampledesign",
        "OUTPUT_VARIANCE",
        "OUTPUT_REPORT",
        **samples,
        **{**settings, **given},
        COUNT=8,
    )
    table, new = design.table(), places_of(design)
    assert (
        table["rank"].tolist() == list(range(1, 9))
        and (np.diff(table["mean_variance"][1:]) < 0).all()
    )
    assert ((new[:, 1] < 60) | (new[:, 0] < 40)).all() and "Remaining error" in design.report
    every = np.vstack([old, new])
    settings["MODEL_TEXT"] = design["MODEL_TEXT"]
    kriged = run(
        "kriging", "OUTPUT_VARIANCE", **survey(every, np.arange(len(every))), **settings
    ).raster("OUTPUT_VARIANCE")
    if case == "automatic":
        # The model's variance afterwards, times what the calibration makes of today's.
        calibrated, plain = (
            run("kriging", "OUTPUT_VARIANCE", **samples, **{**settings, **own})
            for own in (given, {})
        )
        kriged.values *= calibrated.raster("OUTPUT_VARIANCE").values
        kriged.values /= plain.raster("OUTPUT_VARIANCE").values
    assert table["mean_variance"][-1] == pytest.approx(np.nanmean(kriged.values), rel=0.01)
    assert_allclose(
        design.raster("OUTPUT_VARIANCE").values,
        kriged.values,
        atol=0.03 if case == "barrier" else 1e-5,
    )


def test_candidates_keep_their_fields_and_need_no_extent():
    candidates = points([*PLACES[:10], PLACES[0], (0, 100)], name=list("abcdefghijkl"))
    first = run("sampledesign", MODEL_TEXT=MODEL["MODEL_TEXT"], CANDIDATES=candidates, COUNT=11)
    assert (
        sorted(first.table()["name"]) == list("abcdefghijl")
        and "1 candidate lies at" in first.warned
    )
    later = run("sampledesign", INPUT=points(PLACES), **MODEL, CANDIDATES=candidates, COUNT=1)
    assert list(later.table()["name"]) == ["l"]


def test_thinning_drops_a_twin_first():
    stations = np.vstack([lattice(4, step=25) + 12.5, [13, 12.5]])
    result = run(
        "sampledesign",
        "OUTPUT_VARIANCE",
        "OUTPUT_REPORT",
        **survey(stations, np.arange(17)),
        **MODEL,
        REMOVE=True,
        COUNT=3,
    )
    table = result.table()
    assert table["z"][0] in (0, 16) and (np.diff(table["mean_variance"]) > 0).all()
    assert table["mean_variance"][-1] == pytest.approx(
        result.raster("OUTPUT_VARIANCE").values.mean(), rel=1e-4
    )
    assert "rises from" in result.report


def test_doubt_puts_samples_along_the_threshold_in_degrees():
    degrees = np.add(PLACES / 100, [10, 50])
    samples = points(degrees, "EPSG:4326", z=PLACES[:, 0] / 5 + VALUES)
    result = run(
        "sampledesign",
        "OUTPUT_REPORT",
        INPUT=samples,
        FIELD="z",
        GOAL=2,
        THRESHOLD=14,
        COUNT=4,
        PIXEL_SIZE=0.02,
    )
    assert_allclose(places_of(result)[:, 0], 10.7, atol=0.12)
    assert "falls from" in result.report


@pytest.mark.parametrize(
    ("settings", "problem"),
    [
        ({"GOAL": 2}, "Give both"),
        ({"GOAL": 2, "THRESHOLD": 1e6}, "No cell is in doubt"),
        ({"INPUT": None, "MODEL_TEXT": None}, "nothing to fit"),
        ({"INPUT": None, "REMOVE": True}, "need samples"),
        ({"REMOVE": True, "COUNT": 50}, "at most 49"),
        ({"PIXEL_SIZE": 50}, "only 4 places"),
        ({"CYCLE": 360}, "no meaning on a cycle"),
    ],
)
def test_a_design_without_meaning_is_refused(settings, problem):
    assert problem in refusal("sampledesign", **{**survey(), **MODEL, **settings})
