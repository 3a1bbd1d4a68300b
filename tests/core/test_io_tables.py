"""Delimited text and Geo-EAS files, from text to typed columns and points."""

import numpy as np
import pytest
from known import Listener
from numpy.testing import assert_allclose

from variokrige.algorithms.importer.columns import ColumnReader
from variokrige.algorithms.importer.samples import ImportOptions, import_table
from variokrige.algorithms.importer.table import distinct_names
from variokrige.algorithms.importer.text_files import text_table
from variokrige.core import VariokrigeError


def read(text, listener=None):
    return text_table(text, listener or Listener())


def by_name(table):
    return {name: list(cells) for name, cells in zip(table.names, table.columns())}


@pytest.mark.parametrize(
    "text",
    [
        "x,y,z\n1,2,3\n4,5,6\n",
        "\ufeffx;y;z\r\n1;2;3\r\n4;5;6\r\n\x1a",
        "x\ty\tz\r1\t2\t3\r4\t5\t6",
        "x | y | z\n1 | 2 | 3\n4 | 5 | 6",
        "A survey of the north field\n# x  y  z\n 1  2  3\n 4\t5  6\n",
        "sep=~\nx~y~z\n1~2~3\n4~5~6\n",
        '"x","y","z",,\n1,2,3,,\n\n# checked\n4,5,6,,\n',
    ],
)
def test_every_dialect_gives_the_same_table(text):
    table = read(text, Listener())
    assert by_name(table) == {"x": ["1", "4"], "y": ["2", "5"], "z": ["3", "6"]}


def test_titles_are_counted_and_lines_are_those_of_the_file():
    listener = Listener()
    table = read('Survey;;\n\nx;y;note\n1,5;2,5;"two\nlines"\n3,5;4,5\n', listener)
    assert by_name(table) == {"x": ["1,5", "3,5"], "y": ["2,5", "4,5"], "note": ["two\nlines", ""]}
    assert (table.lines.tolist(), table.separator) == ([4, 6], ";")
    assert listener.notes == ["1 line above the table is left out."]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("1,2\n3,4\n", ["column_1", "column_2"]),
        ("x,y,2019,2020\n1,2,3,4\n5,6,7,8\n", ["x", "y", "2019", "2020"]),
        ('"x"\t"y"\n"a"\t1\t2\n"b"\t3\t4\n', ["column_1", "x", "y"]),
        ("a,b,2019,2020\n1,2,3,4\n", ["a", "b", "2019", "2020"]),
        ("a,b,c,d\n1,2,<5,<5\n1,2,6,7\n1,2,8,9\n", ["a", "b", "c", "d"]),
        ("1,2\n", ["column_1", "column_2"]),
    ],
)
def test_header_is_told_from_data(text, names):
    assert read(text).names == names


def test_names_are_made_distinct():
    assert distinct_names(["Zn", "zn", " ", "a \n b"]) == ["Zn", "zn_2", "column_3", "a b"]


def test_rows_are_taken_and_columns_found():
    table = read("X,y\n1,2\n3,4\n")
    second = table.take(np.array([False, True]))
    assert (by_name(second), second.lines.tolist()) == ({"X": ["3"], "y": ["4"]}, [3])
    assert table.take(np.array([True, True])) is table
    assert [table.find(name) for name in ("y", " x", "z")] == [1, 0, None]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("x,y\x00\n1,2", "not text"),
        ("a,b\nc,d\n", "No row of the file holds two or more numbers"),
        ("x,y,z\n1,2,3\n4,5,6,5\n", "Line 3 has 4 cells, but the table has 3"),
        ("x y z\n1 2 3\n4 5\n", "Line 3 has 2 cells"),
        ('x,y,n\n1,2,a\n3,4,"b\n5,6,c\n7,8,d\n', "Line 3 opens a quote"),
    ],
)
def test_broken_text_is_refused(text, problem):
    with pytest.raises(VariokrigeError, match=problem):
        read(text)


def test_geoeas_file():
    table = read("Title\n3 10 10 1\nx\ny\nZn 0-20 cm\n1 2 1.5D+02\n\n3,4,5\n")
    assert by_name(table) == {"x": ["1", "3"], "y": ["2", "4"], "Zn 0-20 cm": ["1.5e+02", "5"]}
    assert table.lines.tolist() == [6, 8]
    with pytest.raises(VariokrigeError, match="Line 5 has 3 values.*declares 2"):
        read("Title\n2\nx\ny\n1 2 3\n")


@pytest.mark.parametrize("text", ["x,y\n1,2\n3,4\n5,6\n", "x y\n1 2\n3 4\n5 6\n"])
def test_other_text_is_not_geoeas(text):
    assert by_name(read(text)) == {"x": ["1", "3", "5"], "y": ["2", "4", "6"]}


@pytest.mark.parametrize("text", ["", "Title\n2\nx\ny\n", "T\n9\nx\n1\n"])
def test_geoeas_without_rows_is_no_table(text):
    with pytest.raises(VariokrigeError, match="No row of the file"):
        read(text)


def typed(cells, decimal=None, missing=""):
    """The column that these cells make, and the listener that was told about it."""
    table = read("x;y;v\n" + "".join(f"1;2;{cell}\n" for cell in cells))
    listener = Listener()
    return ColumnReader(table, decimal, missing, listener).column(2), listener


def test_whole_numbers_stay_whole_unless_one_is_missing():
    whole, _ = typed(["1", "-2"])
    assert (whole.dtype, whole.tolist()) == (np.int64, [1, -2])
    with_gap, listener = typed(["1", ""])
    assert_allclose(with_gap, [1, np.nan])
    assert "1 missing value," in listener.notes[0]


@pytest.mark.parametrize("cells", [["007", "12"], ["1234567890123456", "1"], ["clay", "NA", "1"]])
def test_identifiers_and_words_stay_text_without_a_warning(cells):
    column, listener = typed([*cells, ""])
    assert (list(column), listener.warnings) == ([*cells, None], [])


def test_one_word_among_numbers_is_pointed_out_and_can_be_declared_missing():
    cells = ["1.5", "bdl", "2.5", "-1.0"]
    column, listener = typed(cells)
    assert list(column) == cells
    assert 'line 3 holds "bdl"' in listener.warned
    assert_allclose(typed(cells, missing="BDL,-1")[0], [1.5, np.nan, 2.5, np.nan])


def test_likely_missing_mark_is_kept_with_a_warning():
    column, listener = typed(["1", "2", "-9999"])
    assert column.tolist() == [1, 2, -9999]
    assert "holds -9999 in 1 row," in listener.warned


def test_ambiguous_comma_is_settled_by_the_user_or_by_other_cells():
    with pytest.raises(VariokrigeError, match="Line 2.*Choose the decimal mark"):
        typed(["1,234"])
    assert_allclose(typed(["1,234"], ",")[0], [1.234])
    column, listener = typed(["1,234", "2.5"])
    assert_allclose(column, [1234, 2.5])
    assert '"1,234" is read as thousands' in listener.warned


def located(text, x="", y="", geographic=None):
    listener = Listener()
    return import_table(read(text), ".csv", ImportOptions(x, y, geographic), listener), listener


@pytest.mark.parametrize(("geographic", "place"), [(None, [5, 52]), (False, [1000, 2000])])
def test_crs_chooses_between_pairs(geographic, place):
    points, listener = located("x,y,lon,lat\n1000,2000,5,52\n", geographic=geographic)
    assert_allclose(points.places, [place])
    assert points.is_degrees == (geographic is None)
    assert "several pairs" in listener.warned


def test_angles_mean_degrees_but_names_alone_do_not():
    angles, _ = located("a,b\n5°30'W,52°15'N\n", "A", "B")
    assert_allclose(angles.places, [[-5.5, 52.25]])
    assert angles.is_degrees
    metres, _ = located("lon,lat\n181000,333000\n")
    assert (metres.says_degrees, metres.is_degrees) == (True, False)


def test_rows_without_coordinates_and_closing_totals_are_left_out():
    points, listener = located("id,x,y\na,1,2\nb,lost,4\nc,5,6\nd,7,8\nTotals:,13,20\n")
    assert list(points.columns["id"]) == ["a", "c", "d"]
    assert "1 row has no coordinates, and is left out (first: line 3)" in listener.warned
    assert 'Line 6 is headed "Totals:"' in listener.warned


@pytest.mark.parametrize(
    ("text", "names", "problem"),
    [
        ("a,b\n1,2\n", (), "No two columns are named like coordinates.*a, b"),
        ("x,y,east,north\n1,2,3,4\n", (), "several pairs"),
        ("x,y\n1,2\n", ("x", "z"), "Give two of these: x, y"),
        ("x,y\n1,2\n", ("x", "X"), "Give two of these"),
        ("x,y,a,b\n,,1,2\n", (), "No row has both coordinates"),
        ("x,y\n1,2\n3,4 or 5\n", (), 'Line 3 has "4 or 5" in the coordinate column "y"'),
    ],
)
def test_unusable_coordinates_are_refused(text, names, problem):
    with pytest.raises(VariokrigeError, match=problem):
        located(text, *names)
