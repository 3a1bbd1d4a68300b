"""Files that a release wrote open whole, and give its results. Never edit tests/data/version2."""

import json
from functools import cache

import numpy as np
import pytest
from known import DATA
from toolbox import run

from variokrige.core import ModelFile

FOLDER = DATA / "version2"
RUNS = json.loads((FOLDER / "runs.json").read_text())
FITS = json.loads((FOLDER / "variogram_fits.json").read_text())
LAYERS = ("INPUT", "TARGETS", "BARRIERS", "SECONDARY")
# The targets whose variance was too small, as the changelog says: deep in a gap beside calm ground,
# and at the lower bound of a transform.
WIDENED = {"barriers": 2, "over_time_drift_and_transform": 3}


def model_path(name):
    return FOLDER / "models" / f"{name}.json"


@cache
def kriged(name):
    """The estimates and variances of the stored run with that model file."""
    algorithm, stored = RUNS[name]["algorithm"], RUNS[name]["parameters"]
    parameters = {key: str(FOLDER / own) if key in LAYERS else own for key, own in stored.items()}
    result = run(algorithm, "OUTPUT_VARIANCE", **parameters, MODEL=str(model_path(name)))
    if algorithm == "krigingfeatures":
        columns = result.table()
        return columns["estimate"], columns["variance"]
    return result.raster().values.ravel(), result.raster("OUTPUT_VARIANCE").values.ravel()


def entries(content, path=()):
    """Each number and text in nested JSON, with the keys that lead to it."""
    if isinstance(content, (dict, list)) and content:
        for key, inner in content.items() if isinstance(content, dict) else enumerate(content):
            yield from entries(inner, (*path, key))
    else:
        yield path, content


def assert_as_released(found, released):
    """To a millionth of each value. One that should be 0 may hold rounding errors."""
    np.testing.assert_allclose(found, released, 1e-6, 1e-8 * np.median(np.abs(released)))


@pytest.mark.parametrize("name", RUNS)
def test_model_file_opens_whole(name):
    text = model_path(name).read_bytes()
    released = dict(entries(json.loads(text)))
    del released[("version",)]
    saved_again = dict(entries(json.loads(ModelFile.from_json(text).to_json())))
    assert {path: saved_again.get(path, "lost") for path in released} == released


@pytest.mark.parametrize("name", RUNS)
def test_model_file_gives_its_estimates(name):
    assert_as_released(kriged(name)[0], RUNS[name]["estimates"])


@pytest.mark.parametrize("name", RUNS)
def test_model_file_gives_its_variances(name):
    found, released = kriged(name)[1], np.array(RUNS[name]["variances"])
    is_wider = found > released * (1 + 1e-6) + 1e-8 * np.median(released)
    assert is_wider.sum() <= WIDENED.get(name, 0)
    assert_as_released(found[~is_wider], released[~is_wider])


@pytest.mark.parametrize("name", FITS)
def test_variogram_table_gives_its_fit_and_says_what_it_is_for(name):
    fit = run("fitvariogram", VARIOGRAM=str(FOLDER / name), STRUCTURES="nugget + spherical")
    assert fit["WEIGHTED_SSE"] == pytest.approx(FITS[name]["WEIGHTED_SSE"], rel=1e-4)
    with open(fit["OUTPUT_MODEL"]) as file:
        saved = json.load(file)
    assert {key: saved[key] for key in FITS[name]["context"]} == FITS[name]["context"]
