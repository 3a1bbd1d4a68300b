"""The model file and the variogram table, as the first release wrote them and as people edit."""

import json
from dataclasses import replace

import numpy as np
import pytest
from known import DATA, Listener, table
from numpy.testing import assert_allclose

from variokrige.algorithms.importer.text_files import text_table
from variokrige.core import ModelFile, VariokrigeError, parse_model
from variokrige.core.io.model_file import MAX_BYTES
from variokrige.core.io.variogram_table import MAX_ROWS, VariogramTable
from variokrige.core.kriging.ensemble import Ensemble, Member
from variokrige.core.links.amounts import AmountLink

RELEASED = DATA / "version1"
NUGGET = {"family": "nugget", "sill": 1}
LAGS = {"distance": [10, 20], "gamma": [0.5, 0.75], "pairs": [30, 40]}


def test_released_model_file_is_read():
    stored = ModelFile.from_json((RELEASED / "model.json").read_bytes())
    model = parse_model(
        "nugget(0.05) + spherical(0.3, 1200, azimuth=30, ratio=0.4)"
        " + exponential(0.25, 600) * matern(1, scale=900, smoothness=1.5)"
    )
    assert stored == ModelFile(model, "metre", "logarithm", "linear", ("meuse_dist",))


@pytest.mark.parametrize("name", ["model.json", "cokriging.json"])
def test_released_model_files_are_written_back_unchanged(name):
    text = (RELEASED / name).read_text()
    assert ModelFile.from_json(text).to_json() == text


def test_cokriging_texts_travel_with_the_file():
    stored = ModelFile.from_json((RELEASED / "cokriging.json").read_text())
    assert stored.cokriging["1,2"] == "nugget(0.04) + spherical(0.53, 900)"
    assert "cokriging" not in replace(stored, cokriging={}).to_json()


def test_model_file_may_be_edited_by_hand():
    text = """{"Format": "Variokrige-Model", "VERSION": "1", "trend": " Linear",
        "structures": [{"Family": "Spherical", "sill": "0,5", "range": 900}]}"""
    stored = ModelFile.from_json(text.encode("utf-16"))
    assert stored == ModelFile(parse_model("spherical(0.5, 900)"), trend="linear")


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"format": "other"}, "not a Variokrige model file"),
        ({"version": 99}, "Update the plugin"),
        ({"version": None}, '"version" must be a number'),
        ({"units": "metre"}, '"units" is not a choice'),
        ({"Format": "again"}, 'gives "Format" twice'),
        ({"trend": "cubic"}, '"cubic" is not a choice for trend'),
        ({"drift": "dist"}, "must be a list of names"),
        ({"cokriging": {"2": 1}}, "model texts by label"),
        ({"structures": []}, 'lists no "structures"'),
        ({"structures": [NUGGET, {"sill": 1}]}, 'structure 2 .* needs a "family"'),
        ({"structures": [{"product": []}]}, "must list its structures"),
        ({"structures": [{**NUGGET, "sill": "high"}]}, '"sill" must be a number'),
        ({"unit": " " * MAX_BYTES}, "at most 200,000 bytes"),
    ],
)
def test_faulty_model_file_names_the_fault(change, problem):
    content = {"format": "variokrige-model", "version": 1, "structures": [NUGGET], **change}
    with pytest.raises(VariokrigeError, match=problem):
        ModelFile.from_json(json.dumps(content))


def test_model_file_that_is_not_unicode_is_refused():
    with pytest.raises(VariokrigeError, match="Save it as UTF-8"):
        ModelFile.from_json('{"field": "Höhe"}'.encode("cp1252"))


def test_broken_json_is_located():
    with pytest.raises(VariokrigeError, match="not valid JSON at line 2, column 11"):
        ModelFile.from_json('{\n"format": }')


def test_released_variogram_table_is_read_and_written():
    text = text_table((RELEASED / "variogram.csv").read_text(), Listener())
    stored = VariogramTable.from_columns(dict(zip(text.names, text.columns())), Listener())
    assert (stored.unit, stored.transform) == ("metre", "logarithm")
    assert (stored.trend, stored.drift) == ("constant", ("dist",))
    expected, written = table("version1/variogram"), stored.columns()
    assert list(written) == list(expected)
    for name, column in expected.items():
        if column.dtype == float:
            assert_allclose(written[name], column)
        else:
            assert written[name] == column.tolist()


def test_three_columns_make_an_omnidirectional_variogram():
    columns = {"Distance ": ["10,5", "1,250", "30"], "GAMMA": [1, 2, None], "pairs": [5, 6, 7]}
    listener = Listener()
    stored = VariogramTable.from_columns(columns, listener)
    assert_allclose(stored.variogram.distance, [10.5, 1.25])
    assert_allclose(stored.variogram.angle_tolerance, 90)
    assert np.isnan(stored.variogram.azimuth).all()
    assert (stored.transform, stored.trend, stored.drift) == (None, None, None)
    assert "1 row " in listener.warned


def test_shapefile_names_dips_and_a_typed_drift():
    columns = {**LAGS, "correlatio": [0.5, 0.25], "dip": [0, 90], "drift": ["Depth", ""]}
    stored = VariogramTable.from_columns(columns, Listener())
    assert_allclose(stored.variogram.correlation, [0.5, 0.25])
    assert_allclose(stored.columns()["dip"], [0, 90])
    assert stored.drift == ("Depth",)


@pytest.mark.parametrize(
    ("columns", "problem"),
    [
        ({"distance": [1], "gamma": [1]}, 'no column "pairs"'),
        ({**LAGS, "gamma": [1] * (MAX_ROWS + 1)}, "at most 40,000 rows"),
        ({**LAGS, "gamma": [1, "high"]}, 'Row 2 .* "high" as its gamma'),
        ({**LAGS, "gamma": [1, -1]}, "Row 2 .* negative"),
        ({**LAGS, "azimuth": [400, 0]}, "Row 1 .* impossibly large"),
        ({**LAGS, "pairs": [0, 0]}, "no row with a distance"),
        ({**LAGS, "unit": ["metre", "foot"]}, 'different values of "unit"'),
    ],
)
def test_faulty_variogram_table_names_the_fault(columns, problem):
    with pytest.raises(VariokrigeError, match=problem):
        VariogramTable.from_columns(columns, Listener())


@pytest.mark.parametrize(
    ("link", "version"),
    [
        (AmountLink("square root"), 2),
        (AmountLink("square root", cuts_at_zero=True), 3),
        (AmountLink("logarithm", transforms_drift=True), 3),
        (AmountLink("angular"), 3),
    ],
)
def test_a_file_states_the_first_version_that_knows_its_transform(link, version):
    model = parse_model("nugget(0.1) + spherical(1, 300)")
    stored = ModelFile(model).with_ensemble(Ensemble((Member(model, "constant", link=link),)))
    assert json.loads(stored.to_json())["version"] == version
