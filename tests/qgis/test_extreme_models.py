import numpy as np
import pytest
from known import field, lattice, scattered
from numpy.testing import assert_allclose
from toolbox import estimates, points, refusal, run

from variokrige.core.covariance.families import FAMILIES


def test_white_noise_gives_the_mean():
    values = np.random.default_rng(1).normal(10, 1, 60)
    found = run("kriging", INPUT=points(scattered(60), z=values), FIELD="z")
    assert_allclose(found.raster().values, values.mean(), rtol=1e-6)
    assert "No spatial structure was found" in found.warned


def test_short_range_among_clusters():
    places = np.repeat(scattered(20, 1000), 12, axis=0) + scattered(240, 40, seed=1)
    found = run("fitlikelihood", INPUT=points(places, z=field(places, 30)), FIELD="z")
    assert 20 < found["RANGE"] < 60


@pytest.mark.parametrize("search", [1, 2, 3])
def test_smooth_model_gains_a_nugget(search):
    places = lattice(10)
    values = np.sin(places[:, 0] / 4) + np.random.default_rng(0).normal(0, 0.01, 100)
    targets = scattered(200, 9)
    found = estimates(
        points(places, z=values), targets, MODEL_TEXT="gaussian(1, scale=10)", SEARCH=search
    )
    assert_allclose(found.estimate, np.sin(targets[:, 0] / 4), atol=0.03)
    assert "was added" in found.warned
    assert found["MODEL_TEXT"].startswith("nugget(0.000")


@pytest.mark.parametrize("search", [0, 2, 3])
def test_search_is_not_tied_to_the_range(search):
    samples = points(lattice(6, 4, 10), z=np.arange(24))
    found = run(
        "crossvalidation", INPUT=samples, FIELD="z", MODEL_TEXT="spherical(1, 3)", SEARCH=search
    )
    assert_allclose(found.table()["estimate"], (276 - np.arange(24)) / 23, atol=1e-6)


def test_lognormal_moments():
    found = run(
        "kriging",
        "OUTPUT_VARIANCE",
        "OUTPUT_QUANTILES",
        INPUT=points([[0, 0]], z=[5]),
        FIELD="z",
        MODEL_TEXT="spherical(0.25, 1)",
        MEAN=3,
        TRANSFORM=1,
        QUANTILES="0.5",
        EXTENT="2,4,2,4",
        PIXEL_SIZE=1,
    )
    moments = [
        found.raster(name).at(3, 3) for name in ("OUTPUT", "OUTPUT_QUANTILES", "OUTPUT_VARIANCE")
    ]
    assert_allclose(moments, [22.76, 20.09, 147.1], rtol=5e-4)


def test_negative_cells_are_counted():
    samples = points(lattice(4, 1), z=[10, 0, 0, 0])
    job = {
        "INPUT": samples,
        "FIELD": "z",
        "MODEL_TEXT": "gaussian(1, scale=1.5)",
        "PIXEL_SIZE": 0.1,
    }
    found = run("kriging", **job)
    assert (
        f"{(found.raster().values < 0).sum():,} of the cells have a negative estimate"
        in found.warned
    )
    assert "set the lower bound to 0" in found.warned and "logarithm" not in found.warned
    bounded = run("kriging", **job, LOWER_BOUND=0)
    assert bounded.raster().values.min() >= 0 and "negative estimate" not in bounded.warned


def test_bad_model_gets_place_and_remedy(tmp_path):
    samples = {"INPUT": points(lattice(2), z=range(4)), "FIELD": "z"}
    assert 'Did you mean "spherical"' in refusal("kriging", **samples, MODEL_TEXT="sperical(1, 10)")
    (tmp_path / "new.json").write_text('{"format": "variokrige-model", "version": 99}')
    assert "Update the plugin" in refusal("kriging", **samples, MODEL=str(tmp_path / "new.json"))
    assert "1 values at or below 0 (first: feature 1)" in refusal("kriging", **samples, TRANSFORM=1)


@pytest.mark.parametrize(("choice", "family"), list(enumerate(FAMILIES.values())), ids=FAMILIES)
def test_define_model_has_a_parameter_for_every_number_of_a_family(choice, family):
    numbers = {"SILL": 2, "RANGE": 5} if family.has_range else {"SILL": 2}
    if family.shape:
        numbers[family.shape.name.upper()] = family.shape.start
    text = run("definemodel", FAMILY=choice, **numbers)["MODEL_TEXT"]
    assert text.startswith(f"{family.name}(2")
    if family.shape:
        assert f"{family.shape.name}={family.shape.start:g}" in text
