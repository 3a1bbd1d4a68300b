import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from toolbox import estimates, points, refusal, run
from workbooks import Styled, xlsx

PLAIN = "x,y,temp °C\n500100.5,4000200,1.25\n500300,4000400.5,\n500500,4000600,-3.5\n"
PLACES = [[500100.5, 4000200], [500300, 4000400.5], [500500, 4000600]]
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")
FILES = {
    "plain": PLAIN.encode(),
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-32": PLAIN.encode("utf-32"),
    "utf-16 tabs": PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "old mac": PLAIN.replace("\n", "\r").encode(),
    "decimal commas": EUROPEAN.encode(),
    "separator line": ("sep=;\n" + EUROPEAN).encode(),
    "title and gaps": ("Survey of 2020,,\n,,\n" + PLAIN.replace("\n5003", "\n\n,,\n5003")).encode(),
    "other names": PLAIN.replace("x,y", "EASTING (m), Northing").encode(),
    "marks": PLAIN.replace(",\n", ",MISS\n").encode(),
    "spaces": PLAIN.replace(",\n", ",NA\n")
    .replace("temp °C", '"temp °C"')
    .replace(",", "   ")
    .encode(),
    "gslib": (
        "Survey\n3\n" + PLAIN.replace(",", "\n", 2).replace(",\n", ",NA\n").replace(",", " ")
    ).encode(),
}


@pytest.fixture
def file(tmp_path):
    def write(content, name="table.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(tmp_path / name)

    return write


def places(result):
    return [list(feature.geometry().asPoint()) for feature in result.layer().getFeatures()]


def assert_is_the_plain_table(found):
    assert places(found) == PLACES
    assert_array_equal(found.table()["temp °C"], [1.25, float("nan"), -3.5])


@pytest.mark.parametrize("kind", FILES)
def test_text_as_it_comes(file, kind):
    assert_is_the_plain_table(run("importsamples", INPUT=file(FILES[kind])))


def test_western_european_text_loses_only_letters_and_its_encoding_keeps_them(file):
    path = file(EUROPEAN.encode("cp1252"))
    found = run("importsamples", INPUT=path)
    assert places(found) == PLACES
    assert_array_equal(found.table()["temp \ufffdC"], [1.25, float("nan"), -3.5])
    assert "1 letter is lost" in found.warned and "cp1252" in found.warned
    assert_is_the_plain_table(run("importsamples", INPUT=path, ENCODING="cp1252"))


@pytest.mark.parametrize("text", ["Länge;Breite\n70°15'W;33°30'S\n", "x (°W);y (°S)\n70,25;33,5\n"])
def test_western_european_degrees_need_no_setting(file, text):
    assert places(run("importsamples", INPUT=file(text.encode("cp1252")))) == [[-70.25, -33.5]]


def test_wells_with_serial_dates_and_non_detects_become_a_series(file):
    rows = ["0,0,44197,78", "90,0,44197,ND<10", "0,90,44197,250", "0,0,44287,60", "90,0,44287,12"]
    wells = run("importsamples", INPUT=file("\n".join(["x,y,date,z", *rows])), CRS="EPSG:32632")
    assert wells.warned == ""
    model = "space(exponential(9000, 90)) * time(exponential(1, 200))"
    series = {"FIELD": "z", "TIME_FIELD": "date", "MODEL_TEXT": model, "PIXEL_SIZE": 30}
    maps = run("krigingseries", INPUT=wells.layer(), **series)
    assert maps.raster().names == ["2021-01-01", "2021-04-01"]
    assert "1 value is below a limit" in maps.log


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_spreadsheets(file, tmp_path, driver):
    path = str(tmp_path / f"book.{driver.lower()}")
    source = gdal.OpenEx(file(PLAIN), open_options=["AUTODETECT_TYPE=YES"])
    gdal.VectorTranslate(path, source, format=driver)
    assert_is_the_plain_table(run("importsamples", INPUT=path))


def test_given_mark_is_missing_and_an_ungiven_one_is_named(file):
    path = file(PLAIN.replace(",\n", ",-9999\n"))
    assert_is_the_plain_table(run("importsamples", INPUT=path, MISSING="-9999"))
    assert "-9999" in run("importsamples", INPUT=path).warned


def test_degrees_minutes_seconds(file):
    found = run(
        "importsamples", INPUT=file("Lat;Long;z\n33°30'36\"S;70°15'W;1\nN 10 06 00;E 20 30 00;2\n")
    )
    assert_allclose(places(found), [[-70.25, -33.51], [20.5, 10.1]])
    assert found.layer().crs().authid() == "EPSG:4326"


def test_kilometres_are_not_taken_for_degrees(file):
    found = run(
        "importsamples", INPUT=file("Longitude,Latitude,T\n372.1,658.9,1.7\n303.5,665.9,MISS\n")
    )
    assert not found.layer().crs().isValid()
    assert "too large for degrees" in found.warned


def test_rows_without_coordinates_are_counted(file):
    found = run("importsamples", INPUT=file(PLAIN + ",,7\n"), CRS="EPSG:32632")
    assert_is_the_plain_table(found)
    assert "1 " in found.warned


def test_codes_keep_their_zeros(file):
    assert list(run("importsamples", INPUT=file("id,x,y\n007,1,2\n010,3,4\n")).table()["id"]) == [
        "007",
        "010",
    ]


@pytest.mark.parametrize(
    ("text", "asks", "answer", "first"),
    [
        ("a,b,c\n1,2,3\n", "X and Y columns", {"X_FIELD": "B", "Y_FIELD": "c"}, [2, 3]),
        ("x;y;z\n1,234;5,678;1\n", "decimal mark", {"DECIMAL": 2}, [1.234, 5.678]),
    ],
)
def test_ambiguous_file_asks_for_the_parameter(file, text, asks, answer, first):
    assert asks.lower() in refusal("importsamples", INPUT=file(text)).lower()
    assert places(run("importsamples", INPUT=file(text), **answer)) == [first]


@pytest.mark.parametrize("content", [b"", b"x,y\n", b"PK\x03\x04broken", bytes(range(256))])
def test_file_without_a_table(file, content):
    assert len(refusal("importsamples", INPUT=file(content, "table.xlsx"))) > 30


def test_row_of_totals_is_no_sample(file):
    found = run("importsamples", INPUT=file("site,x,y\na,1,2\nb,3,4\nTotal,4,6\n"))
    assert places(found) == [[1, 2], [3, 4]]
    assert 'Line 4 is headed "Total"' in found.warned


@pytest.mark.parametrize(
    ("text", "first", "told"),
    [
        ("x\ty\tz\n10\t20\t3\tdry\n11\t21\t4\twet\n", [10, 20], "column_4"),
        ("x;y;z\n512.730;4.870.115;1\n", [512730, 4870115], "read as thousands"),
        ("lon,lat,z\n3.75-,40.5,1\n", [-3.75, 40.5], "read as negative"),
        ("Longitude (°W),Latitude (°S)\n70.5,33.5\n", [-70.5, -33.5], "made negative"),
        ("x,y\n(640.5),20\n", [-640.5, 20], "read as negative"),
        ('"x" "y" "z"\n"1" 10 20 3\n"2" 11 21 4\n', [10, 20], "as R writes them"),
        ("lon,lat\n6°60',50°30'\n", [7, 50.5], "holds angles"),
        ("x,y,z\nUTM33,UTM33,ppm\n10,20,3\n", [10, 20], "1 row has no coordinates"),
        ("Saved,2021-03-02,09:40\nx,y,z\n10,20,3\n", [10, 20], "1 line above"),
        ("# origin 500 900\nx y z\n10 20 3\n", [10, 20], "1 line above"),
    ],
)
def test_what_is_assumed_of_a_file_is_told(file, text, first, told):
    result = run("importsamples", INPUT=file(text))
    assert places(result)[0] == first
    assert told in result.log


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("Mean,,2,3\nSD,,1.4,1.4\n", "2 such rows"),
        (",Total,4,6\n", "1 such row "),
        ("c,,-9999,-9999\n", "1 row has a coordinate such as -9999"),
    ],
)
def test_rows_that_are_no_samples_are_counted(file, rows, told):
    result = run("importsamples", INPUT=file("id,soil,x,y\na,clay,1,2\nb,sand,3,4\n" + rows))
    assert places(result) == [[1, 2], [3, 4]]
    assert told in result.warned


def test_xyz_file_needs_no_header(file):
    result = run("importsamples", INPUT=file("10 20 3.5\n11 21 4.5\n", "lake.xyz"))
    assert places(result) == [[10, 20], [11, 21]]
    assert_allclose(result.table()["z"], [3.5, 4.5])


def test_mark_with_a_decimal_comma_is_one_mark(file):
    result = run("importsamples", INPUT=file("x;y;z\n1;2;7\n3;4;-77,7\n"), MISSING="-77,7")
    assert_allclose(result.table()["z"], [7, float("nan")])


def test_workbook_with_1904_dates(file):
    book = xlsx([["x", "y", "day"], [1, 2, Styled(42795, 1)]], counts_from_1904=True)
    result = run("importsamples", INPUT=file(book, "book.xlsx"))
    assert list(result.table()["day"]) == ["2021/03/02"]


def test_gdal_without_options_for_one_thread(file, monkeypatch):
    monkeypatch.delattr(gdal, "GetThreadLocalConfigOption")
    monkeypatch.delattr(gdal, "SetThreadLocalConfigOption")
    book = file(xlsx([["x", "y"], [1, 2]]), "book.xlsx")
    assert places(run("importsamples", INPUT=book)) == [[1, 2]]

    # GDAL cannot write XLS, so it is given a sheet in another format in its place.
    options, open_file = [], gdal.OpenEx

    def open_sheet(*_):
        options.append(gdal.GetConfigOption("OGR_XLS_HEADERS"))
        return open_file(file("x,y\n1.125,2\n"), open_options=["HEADERS=NO"])

    monkeypatch.setattr(gdal, "OpenEx", open_sheet)
    result = run("importsamples", INPUT=file(b"\xd0\xcf\x11\xe0", "book.xls"), DECIMAL=2)
    assert places(result) == [[1.125, 2]]
    assert (options, gdal.GetConfigOption("OGR_XLS_HEADERS")) == (["DISABLE"], None)


def test_text_field_with_thousands_separators():
    corners = [[0, 0], [100, 0], [0, 100]]
    samples = points(corners, z=["3.210,5", "1.480", "(640,5)"])
    result = estimates(samples, corners, MODEL_TEXT="spherical(1, 50)")
    assert_allclose(result.estimate, [3210.5, 1480, -640.5])
    assert '"1.480" is read as thousands' in result.warned
    assert "read as negative" in result.warned


def test_typed_list_in_doubt_is_refused():
    samples = points([[0, 0], [100, 0], [0, 100]], z=[1, 2, 3])
    assert "use semicolons" in refusal("variogram", INPUT=samples, FIELD="z", AZIMUTHS="22,5 67,5")


def test_number_that_is_no_angle_among_angles(file):
    assert "Line 3" in refusal("importsamples", INPUT=file("lat;lon\n33°30'S;70°15'W\n10;,5\n"))
