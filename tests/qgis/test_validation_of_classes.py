"""Cross-validation of a field of classes."""

import re

import numpy as np
import pytest
from known import field, scattered, spherical
from scipy.spatial.distance import cdist
from toolbox import points, refusal, run

NAMES = np.array(["clay", "loam <b>", "sand"])
MODEL = {"MODEL_TEXT": "nugget(0.1) + spherical(1, 40)"}


def soils(places, seed=0):
    return np.digitize(field(places, 60, seed), [-0.4, 0.4])


def left_out_by_textbook(places, codes):
    """Ordinary kriging of each indicator, with one system for each withheld sample."""
    count = len(places)
    covariance = spherical(cdist(places, places) / 40) + 0.1 * np.eye(count)
    system = np.block([[covariance, np.ones((count, 1))], [np.ones(count), 0]])
    likeliest = []
    for row in range(count):
        kept = np.arange(count + 1) != row
        weights = np.linalg.solve(system[np.ix_(kept, kept)], system[kept, row])[:-1]
        likeliest.append(np.bincount(np.delete(codes, row), weights).argmax())
    return np.array(likeliest)


def test_accuracy_and_confusion_matrix_are_the_textbook_ones():
    places = scattered(70)
    codes = soils(places)
    expected = left_out_by_textbook(places, codes)
    layer = points(places, soil=NAMES[codes])
    found = run("crossvalidation", "OUTPUT_REPORT", INPUT=layer, FIELD="soil", **MODEL)
    assert found["ACCURACY"] == pytest.approx(np.mean(expected == codes))
    assert found["RMSE"] is None
    assert list(found.table()["estimate"]) == list(NAMES[expected])
    assert "<b>" not in found.html
    for code, name in enumerate(NAMES):
        row = r"\s+".join(map(str, np.bincount(expected[codes == code], minlength=3)))
        assert re.search(rf"{name}\s+{row}\s", found.report)


def test_a_test_layer_gets_the_classes_of_the_automatic_map():
    cells = 10 * np.array([(x, y) for x in range(10) for y in range(10)]) + 5.0
    places = np.vstack([scattered(80), cells])
    names = NAMES[soils(places, 2)].astype(object)
    # A class that no sample has, and that comes first among the test layer's codes.
    names[-3:] = "bog"
    samples = {"INPUT": points(places[:80], soil=names[:80]), "FIELD": "soil"}
    grid = {"PIXEL_SIZE": 10, "EXTENT": "0,100,0,100"}
    mapped = run("indicatorkriging", "OUTPUT_CLASS", **samples, **grid).raster("OUTPUT_CLASS")
    expected = NAMES[[int(mapped.at(*cell)) - 1 for cell in cells]]
    found = run("crossvalidation", **samples, METHOD=3, TEST=points(cells, soil=names[80:]))
    assert list(found.table()["estimate"]) == list(expected)
    assert found["ACCURACY"] == pytest.approx(np.mean(expected == names[80:]))


@pytest.mark.parametrize("method", [0, 1, 2, 4])
def test_codes_are_scored_as_their_names_are(method):
    places = scattered(50)
    codes = soils(places)
    layer = points(places, name=NAMES[codes], code=10 * codes)
    settings = {"INPUT": layer, "METHOD": method, **MODEL}
    named = run("crossvalidation", **settings, FIELD="name")
    ticked = run("crossvalidation", **settings, FIELD="code", CLASSES=True)
    unsure = run("crossvalidation", **settings, FIELD="code")
    assert named["ACCURACY"] == ticked["ACCURACY"] == unsure["ACCURACY"] > 0.4
    assert ticked["RMSE"] is None
    assert unsure["RMSE"] > 0


def test_clusters_flatter_the_accuracy_and_that_is_said():
    centres = scattered(25, 1000)
    places = centres.repeat(5, axis=0) + scattered(125, 3, seed=1)
    names = NAMES[np.random.default_rng(0).integers(3, size=25).repeat(5)]
    found = run("crossvalidation", INPUT=points(places, soil=names), FIELD="soil", **MODEL)
    assert found["ACCURACY"] > 0.95
    assert int(re.search(r"it is about (\d+)%", found.warned)[1]) < 70


def test_what_is_no_field_of_classes_is_refused():
    places = scattered(12)
    typos = [*map(str, range(11)), "l1"]
    layer = points(
        places,
        typo=typos,
        unit=[f"{k} ppm" for k in range(12)],
        soil=["a", "b"] * 6,
        h=places[:, 0],
    )
    assert "not a number" in refusal("crossvalidation", INPUT=layer, FIELD="typo")
    assert "not a number" in refusal("crossvalidation", INPUT=layer, FIELD="unit")
    assert "holds classes" in refusal(
        "crossvalidation", INPUT=layer, FIELD="soil", DRIFT_FIELDS=["h"]
    )
