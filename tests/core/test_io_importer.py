"""Files as people save them: each number is read rightly, or refused by name."""

import tracemalloc

import numpy as np
import pytest
from known import Listener
from numpy.testing import assert_allclose

from variokrige.algorithms.importer.samples import ImportOptions, import_table
from variokrige.algorithms.importer.text_files import text_table
from variokrige.core import VariokrigeError
from variokrige.core.base.messages import Cancelled

NAN = float("nan")
PLACES = [[10, 20], [30, 50], [70, 40]]


def imported(text, suffix=".csv", listener=None, **options):
    """The samples, and all that was said of them."""
    listener = listener or Listener()
    samples = import_table(text_table(text, listener), suffix, ImportOptions(**options), listener)
    return samples, " ".join(listener.notes + listener.warnings)


def lines(header, row, separator=","):
    """A file of the three places, whose rows have {i}, {x} and {y} filled in."""
    rows = (row.format(i=i, x=x, y=y) for i, (x, y) in enumerate(PLACES, 1))
    return "\n".join([header, *rows, ""]).replace(",", separator)


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("x,y,z", "{x},{y},1.5,dry"),
        ("x,y,z", "{x},{y},1.5,7"),
        ("x,y,z", "{x},{y},1.5,"),
        ("id,x,y,z", "{i},{x},{y},1.5,7"),
        ("site,x,y,z", "A{i},{x},{y},1.5,dry"),
        ('"x","y","z"', '"{i}",{x},{y},1.5'),
        ('"x","y","z"', '"{i}00",{x},{y},1.5'),
        ('"id","x","y","z"', '"{i}",{x},{x},{y},1.5'),
        ("x,y,z", "{i},{x},{y},1.5"),
        ('"z","x","y"', '"A{i}",1.5,{x},{y}'),
        ("x,y,z", "A{i},{x},{y},1.5"),
        ("id,x,y,z", "{i},A{i},{x},{y},1.5"),
        ("Saved,2021-03-02,09:40\nx,y,z", "{x},{y},1.5"),
        ("Survey\nOrigin,500,900\nScale,1,2\n\nx,y,z", "{x},{y},1.5"),
        ("# origin 500 900\nx,y,z", "{x},{y},1.5"),
        ("# origin,500,900\n# x,y,z", "{x},{y},1.5"),
        ("Field,North,Farm\nx,y,z", "{x},{y},1.5"),
        ("x,y,z\nUTM33,UTM33,ppm", "{x},{y},1.5"),
        ("x,y,z\nEPSG:32633,m,mg/kg", "{x},{y},1.5"),
        ("id,x,y,z\n# 0,1,2,3", "#{i},{x},{y},1.5"),
        ("id,x,y,z", "#Well{i},{x},{y},1.5"),
        ("x (m),y (m),z", "{x},{y},1.5"),
        ("site,x,y,z,2019,2020", "A,{x},{y},1.5,3,4"),
    ],
)
def test_headings_stand_above_their_columns(header, row, separator):
    samples, _ = imported(lines(header, row, separator))
    assert_allclose(samples.places, PLACES)
    assert_allclose(samples.columns["z"], 1.5)


def test_remark_after_the_last_heading_in_some_rows():
    samples, told = imported("x\ty\tz\n1\t2\t3\n4\t5\t6\tflooded\n")
    assert list(samples.columns["column_4"]) == [None, "flooded"]
    assert "is named: column_4" in told


@pytest.mark.parametrize(
    "text",
    [
        '"x,y,z"\n"10,20,1.5"\n',
        'n,x,y,z;;\r\n"""a, b"",10,20,1.5";;\r\n',
        "Project,12,2021,7,8\nClient,A\nx,y,z\n10,20,1.5\n",
        "| x | y | z |\n|---|---|---|\n| 10 | 20 | 1.5 |\n",
    ],
)
def test_tables_that_other_programs_have_wrapped(text):
    samples, _ = imported(text)
    assert_allclose([*samples.places[0], *samples.columns["z"]], [10, 20, 1.5])


def test_rows_below_a_summary_are_pointed_out():
    samples, told = imported("id,x,y\na,1,2\nb,3,6\nMean,2,4\nSpread,1.4,2.8\n")
    assert len(samples.places) == 3
    assert "1 row below the totals or statistics is kept (first: line 5)" in told


def test_short_rows_are_counted():
    samples, told = imported("x,y,z\n1,2,3\n4,5\n")
    assert_allclose(samples.columns["z"], [3, NAN])
    assert "1 row has fewer cells than the header (first: line 3)" in told


@pytest.mark.parametrize("separator", [", ", "\t", " ; "])
def test_footer_with_numbers_does_not_make_spaces_the_separator(separator):
    samples, _ = imported(lines("x,y,z", "{x},{y},1.5", separator) + "Saved 2021-03-02 09:40\n")
    assert_allclose(samples.places, PLACES)


def test_other_names_below_a_time_stamp():
    samples, told = imported(
        lines("Saved,2021-03-02,09:40\na,b,c", "{x},{y},1.5"), x_column="a", y_column="b"
    )
    assert_allclose(samples.places, PLACES)
    assert "1 line above" in told


@pytest.mark.parametrize(
    "text",
    [
        "10 20 1.5\n30 50 1.5\n70 40 1.5\n",
        "10,0 20,0 1,5\n30,0 50,0 1,5\n70,0 40,0 1,5\n",
        "Lake survey\n10,20,1.5\n30,50,1.5\n70,40,1.5\n",
        "Lake survey\n10 20 1.5\n30 50 1.5\n70 40 1.5\n",
        "# origin 500 900\n10 20 1.5\n30 50 1.5\n70 40 1.5\n",
        "/ Y X z\nLine 10\n20 10 1.5\n50 30 1.5\nLine 20\n40 70 1.5\n",
    ],
)
def test_xyz_files(text):
    samples, _ = imported(text, ".XYZ")
    assert_allclose(samples.places, PLACES)
    assert_allclose(samples.columns["z"], 1.5)


@pytest.mark.parametrize(
    ("text", "place", "told"),
    [
        ("x;y\n512.730;4.870.115", [512730, 4870115], "read as thousands"),
        ('x,y\n"512,730","4,870,115"', [512730, 4870115], "read as thousands"),
        ("x;y\n512.730;487.115", [512.73, 487.115], "read as having decimals"),
        ("lon;lat;z\n5.123;52.125;1,5", [5.123, 52.125], ""),
        ("lon;lat\n5,123;52,125", [5.123, 52.125], ""),
        ("lon,lat\n3.75-,40", [-3.75, 40], '1 cell such as "3.75-" is read as negative'),
        ("x,y\n(640.5),40", [-640.5, 40], "read as negative"),
        ("Longitude (°W),Latitude (°S)\n70.5,33.5", [-70.5, -33.5], "made negative"),
        ("lon_w,lat_n\n70.5,33.5", [-70.5, 33.5], "made negative"),
        ("West longitude,South latitude\n70°30',33°30'", [-70.5, -33.5], "made negative"),
        ("Longitud (O),Latitud (Sur)\n70.5,33.5", [-70.5, -33.5], "made negative"),
        ("Länge (°O),Breite (°N)\n10.5,53.5", [10.5, 53.5], ""),
        ("x (°W),y (°N)\n70.5,33.5", [-70.5, 33.5], "made negative"),
        ("lon,lat\ndegrees_west,degrees_north\n70.5,33.5", [-70.5, 33.5], "made negative"),
        ("lat,,lon,\n33.5,S,70.5,W", [-70.5, -33.5], "made negative"),
        ("lat,lon,EW\n33.5,70.5,W", [-70.5, 33.5], "made negative"),
        ("lon,lat\ns/d,s/d\n70.5,33.5", [70.5, 33.5], ""),
        ("Well's lon,Well's lat\n70.5,33.5", [70.5, 33.5], ""),
        ("lon;lat;z\n5.123;52.125;1,5\n-9999;-9999;2", [5.123, 52.125], "such as -9999"),
        ("lon_deg,lon_min,lat_deg,lat_min\n-0,30,33,15.6", [-0.5, 33.26], 'added to "lon_deg"'),
        ("lat,min,sec,NS,lon,min,sec,EW\n33,30,36,S,70,15,0,W", [-70.25, -33.51], "are added"),
        ("lon,lon_min,lat,lat_min\n70.5,50,33.5,30", [70.5, 33.5], ""),
        ("lon,lat,aspect\n70.5,33.5,S", [70.5, 33.5], ""),
        ("Lon (°W),Lat (°S)\n-70.5,-33.5", [-70.5, -33.5], "negative already"),
        ("Lon (°W),Lat (°S)\n70.5E,33.5N", [70.5, 33.5], ""),
        ("Lon (E/W),Lat (south is negative)\n70.5,33.5", [70.5, 33.5], ""),
        ("Lon (d m s),Lat (d m s)\n70 30 00,33 30 00", [70.5, 33.5], "holds angles"),
        ("lon,lat\n6°60',50°59'60\"", [7, 51], "holds angles"),
    ],
)
def test_coordinates_in_every_notation(text, place, told):
    samples, said = imported(text)
    assert_allclose(samples.places, [place])
    assert told in said


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("z\tx\ty\nA\t1\t2\t3\nB\t4\t5\t6\n", "line 1 is one name short"),
        ("x,y,z,note\n1,2,3,\n4,5,6,5,\n7,8,9,dry\n", "Line 3 has 5 cells"),
        ("x,y,z\n1,2,3\n\nx,y,a,b\n1,2,3,4\n5,6,7,8\n", "Line 5 has 4 cells"),
        ("x,y,z\n10.5,20.5,3,5\n11.5,21.5,4,25\n", "Line 2 has 4 cells"),
        ("lon,lon_min,lat,lat_min\n70,61,33,5\n", 'Line 2 has "61" in column "lon_min"'),
        ("lon (W),lat\n3,50\n-1,51\n", "both signs .line 3"),
        ("x,y\n10,20\n12-15,30\n11,25\n", 'Line 3 has "12-15"'),
        ("x,y\n500100,20\n1°30',30\n500300,25\n", 'Line 3 has "1°30\'"'),
        ("x,y\n10,20\n2021-03-02,09:40\n", 'Line 3 has "2021-03-02"'),
        ("x;y;z\n1;2;1.022\n3;4;640\n", 'Line 2 has "1.022" in column "z"'),
        ("x;y;z\n1;2;1.022\n3;4;2640,5\n", 'Line 2 has "1.022"'),
        ("x;y;z\n1.5;2,5;1.022\n", 'Line 2 has "1.022"'),
        ("x,y,z\n1,2,3\ny,x,z\n4,5,6\n", "Line 3 is the header of a second table"),
        ("x,y,z\n1,20,3,5\n2,30,4,5\n", "Line 2 has 4 cells"),
        ("n;x;y\na;1;2\nb;c;3;4\nd;5;6\n", "Line 3 has 4 cells"),
        ('x y n\n1 2 "a\n3 4 b\n5 6 c\n', "Line 2 opens a quote"),
    ],
)
def test_what_could_be_misread_is_refused(text, problem):
    with pytest.raises(VariokrigeError, match=problem):
        imported(text)


def test_decimal_mark_that_only_a_late_row_shows():
    samples, _ = imported("x;y;z\n" + "1;2;1.480\n" * 9000 + "1;2;3.210,5\n")
    assert_allclose(samples.columns["z"], [1480] * 9000 + [3210.5])


def test_chosen_mark_does_not_spoil_a_column_that_shows_the_other():
    samples, _ = imported("x;y;z\n5.123;2;1,234\n5.5;3;2\n", decimal_mark=",")
    assert_allclose([samples.places[0, 0], samples.columns["z"][0]], [5.123, 1.234])


@pytest.mark.parametrize("cell", ["15%", "<0.5", "$12", "3.2 mg/kg"])
def test_measurements_that_stay_text_are_pointed_out(cell):
    samples, told = imported(lines("x,y,z", "{x},{y}," + cell))
    assert list(samples.columns["z"]) == [cell] * 3
    assert f'line 2 holds "{cell}"' in told


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("Mean,,36.7,36.7,2\nSD,,30.6,15.3,0\n", 'Line 5 is headed "Mean", so it is no sample. 2 '),
        (",Total,110,110,6\n", '"Total"'),
        ("Std. Dev.,,1,1,0\n", '"Std. Dev."'),
        ("SD,,900,900,0\n", '"SD"'),
        ("SD,,30.55,15.28,0\n", '"SD"'),
        ("Min,,10,20,2\nMax,,70,50,2\nn,,3,3,3\n", "3 such rows"),
        ("Média (n = 3),,37,37,2\nCV,,83,41,0\n", "2 such rows"),
        ("Mean,,36.7,36.7,2\nQ1,,20,30,2\n", "2 such rows"),
        ("North Total,,110,110,6\n", '"North Total"'),
        ("D,,-9999,-9999,2\n", "1 row has a coordinate such as -9999"),
        ("D,,-999.25,30,2\nE,,9999,9999,2\n", "2 rows have a coordinate such as -999.25"),
        ("Source: lab 2021\n", "1 row has no coordinates"),
        ("id,state,x,y,z\n", "1 row has no coordinates"),
        ("# 4,NE,1,2,3\n", "1 line is a comment"),
    ],
)
def test_rows_that_are_no_samples_are_left_out_and_counted(rows, told):
    samples, said = imported(lines("id,state,x,y,z", "A{i},NE,{x},{y},2") + rows)
    assert_allclose(samples.places, PLACES)
    assert told in said


def test_subtotals_between_groups_and_a_total_without_a_label():
    groups = "g,x,y\na,1,2\na,3,5\na Total,4,7\nb,2,2\nb,6,1\nb Total,8,3\nGrand Total,12,10\n"
    assert_allclose(imported(groups)[0].places, [[1, 2], [3, 5], [2, 2], [6, 1]])
    assert len(imported("x,y\n501,902\n503,904\n505,901\n1509,2707\n")[0].places) == 3


@pytest.mark.parametrize(
    "rows",
    [
        "D,SD,40,45,2\n",
        "D,N,140,45,2\n",
        "Max,NE,40,45,2\n",
        "Media,NE,12,45,2\nD,NE,40,30,2\n",
        "D,total,40,45,2\nE,total,20,25,2\n",
        "D,NE,-99,45,2\n",
    ],
)
def test_samples_that_only_resemble_summaries_stay(rows):
    samples, _ = imported(lines("id,state,x,y,z", "A{i},NE,{x},{y},2") + rows)
    assert len(samples.places) == 3 + rows.count("\n")


def test_mark_beyond_degrees_is_left_out():
    samples, _ = imported("lon,lat\n5,52\n6,53\n7,-99\n")
    assert (len(samples.places), samples.is_degrees) == (2, True)


@pytest.mark.parametrize(
    ("cells", "typed", "numbers"),
    [
        ("7 -77,7 1,5", "-77,7", [7, NAN, 1.5]),
        ("7 -77 1,5", "-77,7", [7, -77, 1.5]),
        ("7 -77.70 1.5", "-77,7", [7, NAN, 1.5]),
        ("7 -77 1.5", "-77,7", [NAN, NAN, 1.5]),
        ("7 -77,7 1,5", "-77.7", [7, NAN, 1.5]),
        ("7 -77,7 -88,8 8", "-77,7,-88,8", [7, NAN, NAN, 8]),
        ("7 -77,7 n.d.", "-77,7, n.d.", [7, NAN, NAN]),
        ("7 -77 1,5", "-77;7", [NAN, NAN, 1.5]),
        ("-99 999 1,5", "-99,999", [NAN, NAN, 1.5]),
        ("-99,999 999 1,5", "-99,999", [NAN, 999, 1.5]),
    ],
)
def test_typed_marks_for_no_value(cells, typed, numbers):
    text = "x;y;z\n" + "".join(f"1;2;{cell}\n" for cell in cells.split())
    assert_allclose(imported(text, missing_marks=typed)[0].columns["z"], numbers)


def test_typed_marks_that_could_be_split_in_several_ways():
    with pytest.raises(VariokrigeError, match="with semicolons"):
        imported("x;y;z\n1;2;1,5\n", missing_marks="-77,7,88,8")


def survey(count):
    numbers = np.random.default_rng(0).uniform(1000, 9000, (count, 3))
    rows = (f"S{i},{x:.2f},{y:.2f},{z:.3f}\n" for i, (x, y, z) in enumerate(numbers))
    return "id,x,y,z\n,m,m,ppm\n" + "".join(rows)


def test_memory_grows_by_less_than_five_times_the_file():
    sizes, peaks = [], []
    for count in (6000, 18_000):
        data = survey(count).encode()
        tracemalloc.start()
        imported(data.decode())
        sizes.append(len(data))
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert np.diff(peaks) < 5 * np.diff(sizes)


class Canceller(Listener):
    """Counts how often it is asked whether to cancel, and says yes at the `last` time."""

    def __init__(self, last=None):
        super().__init__()
        self.asked, self.last = 0, last

    def cancelled(self):
        self.asked += 1
        return self.asked == self.last


def test_cancel_is_heard_at_every_stage():
    text, counter = survey(100), Canceller()
    imported(text, listener=counter)
    for last in range(1, counter.asked + 1, 3):
        with pytest.raises(Cancelled):
            imported(text, listener=Canceller(last))
    larger = Canceller()
    imported(survey(10_000), listener=larger)
    assert larger.asked > 2 * counter.asked
