"""Times, non-detects and marks in a layer's fields, as databases and laboratories write them."""

import json
import time

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import Qgis, QgsExpression, QgsExpressionContext
from toolbox import boxes, estimates, points, refusal, run

PLACES = np.array([[0, 0], [100, 0], [0, 100], [100, 100], [50, 40]])
OVER_TIME = {"FIELD": "z", "MODEL_TEXT": "space(exponential(1, 90)) * time(exponential(1, 9))"}
MODEL = {"MODEL_TEXT": "nugget(0.1) + spherical(1, 300)"}
SCATTERED = np.random.default_rng(0).uniform(0, 1000, (100, 2))


def visits(times, name="t"):
    """Each of the places at each of the times."""
    z = np.random.default_rng(1).normal(size=len(times) * len(PLACES))
    column = [each for each in times for _ in PLACES]
    return points(np.tile(PLACES, (len(times), 1)), z=z, **{name: column})


def mapped(samples, name="t", **parameters):
    return run(
        "krigingseries", INPUT=samples, TIME_FIELD=name, PIXEL_SIZE=50, **OVER_TIME, **parameters
    )


@pytest.mark.parametrize(
    ("times", "bands"),
    [
        (["10.2020", "12.2020", "03.2021"], "2020-10-01 2020-12-01 2021-03-01"),
        ([10.202, 12.202, 3.2021], "2020-10-01 2020-12-01 2021-03-01"),
        ([2020.09, 2020.1, 2021.01], "2020-09-01 2020-10-01 2021-01-01"),
        ([2021030423, 2021030500], "2021-03-04T23:00:00 2021-03-05T00:00:00"),
        (["202103042330", "202103050000"], "2021-03-04T23:30:00 2021-03-05T00:00:00"),
        ([20210304233015, 20210305000000], "2021-03-04T23:30:15 2021-03-05T00:00:00"),
        ([2020366, 2021001], "2020-12-31 2021-01-01"),
        (["31122020", "01012021"], "2020-12-31 2021-01-01"),
        ([31122020, 1012021], "2020-12-31 2021-01-01"),
        ([12312020, 1022021], "2020-12-31 2021-01-02"),
        (["20210304T220000Z", "20210305T0100+02"], "2021-03-04T22:00:00 2021-03-04T23:00:00"),
        (["4 juil. 2021", "1st August 2021", "3 okt 2021"], "2021-07-04 2021-08-01 2021-10-03"),
        ([1.2, 2.2, 3.2], "1.2 2.2 3.2"),
        ([2020.1, 2021.1], "2020.1 2021.1"),
        ([2020.04, 2020.54], "2020.04 2020.54"),
    ],
)
def test_times_become_bands_in_their_order(times, bands):
    assert mapped(visits(times)).raster().names == bands.split()


@pytest.mark.parametrize(
    ("times", "bands", "doubt"),
    [
        (["2005/06", "2006/07"], "2005 2006", "taken as seasons"),
        (["1999-00", "2012-13"], "1999 2012", "taken as seasons"),
        (["2005/2006", "2006/2007"], "2005 2006", "taken as seasons"),
        ([44197, 44198], "44197 44198", "serial dates"),
        ([311220, 150121], "150121 311220", "used as plain numbers"),
        ([20210228, 20210230], "20210228 20210230", "used as plain numbers"),
    ],
)
def test_times_that_stay_numbers_name_the_doubt(times, bands, doubt):
    result = mapped(visits(times))
    assert result.raster().names == bands.split()
    assert doubt in result.warned


def test_digits_that_do_not_show_day_from_month():
    samples = visits(["03042021", "05042021"])
    assert "DATE_ORDER" in refusal("krigingseries", INPUT=samples, TIME_FIELD="t", **OVER_TIME)
    assert mapped(samples, DATE_ORDER=0).raster().names == ["2021-04-03", "2021-04-05"]


@pytest.mark.parametrize("name", ["date", "SampleDate", "Datum"])
def test_serial_dates_under_a_name_that_says_so(name):
    bands = mapped(visits([44197, 44198.75], name), name).raster().names
    assert bands == ["2021-01-01T00:00:00", "2021-01-02T18:00:00"]


@pytest.fixture
def in_berlin(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "Europe/Berlin")
        time.tzset()
        yield
    time.tzset()


def date_time_file(folder, times):
    features = [
        {
            "type": "Feature",
            "properties": {"t": moment, "z": float(x + hour)},
            "geometry": {"type": "Point", "coordinates": [x / 1e5, y / 1e5]},
        }
        for hour, moment in enumerate(times)
        for x, y in PLACES.tolist()
    ]
    path = folder / "visits.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def mapped_file(path):
    return run("krigingseries", INPUT=path, TIME_FIELD="t", PIXEL_SIZE=0.0005, **OVER_TIME)


def test_the_hour_that_local_clocks_skip(tmp_path, in_berlin):
    times = [f"2021-03-28T0{hour}:00:00" for hour in (1, 2, 3)]
    result = mapped_file(date_time_file(tmp_path, [*times, None]))
    assert result.raster().names == times
    assert "5 of 20 features" in result.warned


def test_the_hour_that_local_clocks_repeat(tmp_path, in_berlin):
    times = ["2021-10-31T02:00:00+02:00", "2021-10-31T02:00:00+01:00", "2021-10-31T03:00:00+01:00"]
    result = mapped_file(date_time_file(tmp_path, times))
    is_converted = result.raster().names == [f"2021-10-31T0{hour}:00:00" for hour in (0, 1, 2)]
    assert is_converted != ("drops time zones" in result.warned)
    assert is_converted or Qgis.QGIS_VERSION_INT < 33000


def kriged(cells):
    return estimates(points(PLACES, z=cells), [[20, 20], [90, 70]], **MODEL)


@pytest.mark.parametrize(
    "cell", ["ND<5", "ND (5)", "nd(<5)", "n.d. 5", "5 U", "<5 U", "5UJ", "<LOD (5)", "BDL <5,0"]
)
def test_non_detects_in_any_notation(cell):
    found, plain = kriged(["7", cell, "3.3 J", "12", "9"]), kriged(["7", "<5", "3.3", "12", "9"])
    assert_allclose(found.estimate, plain.estimate)
    assert not np.allclose(found.estimate, kriged([7, 5, 3.3, 12, 9]).estimate)
    assert '1 value of "z" is marked J' in found.log


@pytest.mark.parametrize("cell", ["BDL", "<LOD", "n.d.", "Not detected", "< DL"])
def test_non_detect_without_a_limit_asks_for_one(cell):
    message = refusal("describe", INPUT=points(PLACES, z=["7", cell, "3", "2", "9"]), FIELD="z")
    assert f'"{cell}" at feature 2, a non-detect without its limit' in message


@pytest.mark.parametrize("cell", ["5 R", "5 mg", "<5>", "<2 <5", "ND-5"])
def test_other_qualifiers_are_refused(cell):
    samples = points(PLACES, z=["7", cell, "3", "2", "9"])
    assert "not a number" in refusal("describe", INPUT=samples, FIELD="z")


def test_negated_limits_are_named_with_a_formula_that_mends_them():
    assays = np.random.default_rng(2).lognormal(2.3, 1, 100).round(1)
    limits = np.tile([5, 10], 50)
    samples = points(SCATTERED, z=np.where(assays < limits, -limits, assays))
    warning = estimates(samples, [[1, 1]], **MODEL).warned
    assert "one of: -5, -10" in warning and "below a detection limit" in warning
    formula = QgsExpression(warning.split("calculator with ")[1].split(" and choose")[0])
    context, texts = QgsExpressionContext(), []
    for feature in samples.getFeatures():
        context.setFeature(feature)
        texts.append(formula.evaluate(context))
    assert texts == [f"<{b}" if a < b else f"{a:g}" for a, b in zip(assays, limits)]


def test_whole_degrees_of_frost_are_no_non_detects():
    degrees = np.random.default_rng(3).normal(2, 2, 100).round()
    assert "detection" not in estimates(points(SCATTERED, z=degrees), [[1, 1]], **MODEL).warned


@pytest.mark.parametrize(
    ("mark", "lowest", "highest"),
    [(-999, 10, 30), (-999, -5, 3000), (-999.25, -600, -100), (999, 0, 100), (-3.4e38, 1, 2)],
)
def test_marks_for_no_value_are_left_out_and_counted(mark, lowest, highest):
    z, targets = np.linspace(lowest, highest, 100), [[500, 500], [100, 900]]
    found = estimates(points(SCATTERED, z=np.r_[[mark] * 15, z[15:]]), targets, **MODEL)
    clean = estimates(points(SCATTERED[15:], z=z[15:]), targets, **MODEL)
    assert_allclose(found.estimate, clean.estimate)
    assert "15 of 100 features" in found.warned


@pytest.mark.parametrize("cells", [[5, 300, 20, 600, 999], ["5", "3", "2", "6", ">9999"]])
def test_a_high_value_that_may_be_true_stays(cells):
    assert "left out" not in kriged(cells).warned


def test_marks_in_a_drift_field_a_series_and_polygons():
    z, height = np.sin(SCATTERED[:, 0]), np.r_[[-9999] * 4, SCATTERED[4:, 1]]
    samples = points(SCATTERED, z=z, height=height)
    found = run("variogram", INPUT=samples, FIELD="z", DRIFT_FIELDS=["height"])
    assert "4 of 100 features" in found.warned
    series = points(np.tile(PLACES, (2, 1)), z=[-999, *range(9)], t=[1] * 5 + [2] * 5)
    assert mapped(series).raster().bands.min() > -1
    squares = boxes([(x, 0, x + 100, 100) for x in range(0, 400, 100)], z=[3, -999, 5, 4])
    found = run("areakriging", INPUT=squares, FIELD="z", PIXEL_SIZE=50, **MODEL)
    assert np.nanmin(found.raster().values) > 0


def levels(text):
    samples = points(np.column_stack([PLACES, [200, 230, 250, 280, 300]]), z=[1, 2, 3, 4, 5])
    return {"INPUT": samples, "FIELD": "z", "PIXEL_SIZE": 50, "LEVELS": text, **MODEL}


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("300 to 210 by -5", range(300, 209, -5)),
        ("300 TO 210 BY 45", [300, 255, 210]),
        ("200, 250 to 270 by 10", [200, 250, 260, 270]),
        ("0,3 to 0 by -0,1;", [0.3, 0.2, 0.1, 0]),
    ],
)
def test_levels_as_a_range(text, numbers):
    found = run("kriging", **levels(text)).raster()
    listed = run("kriging", **levels(" ".join(map(str, numbers)))).raster()
    assert len(found.names) == len(numbers) and found.names == listed.names
    assert_allclose(found.bands, listed.bands)


@pytest.mark.parametrize(
    "text", ["0 to 9", "0 to 9 by -1", "0 to 9 by 0", "0 to 1e12 by 1", "0,5 to 3 by 1", "a to b"]
)
def test_range_that_leads_nowhere_is_refused(text):
    assert '"Levels"' in refusal("kriging", **levels(text))


def test_a_class_is_the_same_with_any_kind_of_space():
    def kriged_by(soil):
        samples = points(SCATTERED[:12], z=np.arange(12) % 3 + np.arange(12) / 9, soil=soil * 2)
        targets = points([[500, 500]], soil=["clay loam"])
        return estimates(samples, targets, CLASS_FIELDS=["soil"], **MODEL).estimate

    plain = ["clay loam", "sand", "peat"] * 2
    assert_allclose(kriged_by(["clay\u00a0loam", *plain[1:]]), kriged_by(plain))
