"""Columns of text and typed lists, in which a point or a comma can mean two things."""

import pytest
from known import Listener
from numpy.testing import assert_allclose

from variokrige.core import VariokrigeError
from variokrige.core.io.number_columns import Notation, as_cells, read_number_column
from variokrige.core.io.number_lists import read_number_list
from variokrige.core.io.text import UnreadableNumber
from variokrige.core.io.variogram_table import VariogramTable


@pytest.mark.parametrize(
    ("cells", "numbers", "warning"),
    [
        (["3.210,5", "1.480"], [3210.5, 1480], '"1.480" is read as thousands (1 such'),
        (["3,210.5", "1,480"], [3210.5, 1480], '"1,480" is read as thousands'),
        (["4.870.115", "-1.480"], [4870115, -1480], "read as thousands"),
        (["950,5", "1.480"], [950.5, 1480], "read as thousands"),
        (["1,5", "1,480"], [1.5, 1.48], ""),
        (["1.480", "2.125", "3"], [1.48, 2.125, 3], ""),
        (["1,5", "2.5"], [1.5, 2.5], ""),
        ([1.125, None, "2,5"], [1.125, float("nan"), 2.5], ""),
        (["3.75-", "(640.5)", "1"], [-3.75, -640.5, 1], '2 cells such as "3.75-"'),
    ],
)
def test_column_settles_its_own_doubts(cells, numbers, warning):
    listener = Listener()
    assert_allclose(read_number_column("z", as_cells(cells), Notation(), listener), numbers)
    assert warning in listener.warned
    assert bool(warning) == bool(listener.warned)


@pytest.mark.parametrize(
    "cells",
    [
        ["2", "1,480"],
        ["640", "1.480"],
        ["0.5", "1,480"],
        ["0,5", "1.480"],
        ["3210,5", "1.480", "950,5"],
        ["0,5", "1.480", "0.5"],
    ],
)
def test_cell_that_stays_in_doubt_is_refused(cells):
    with pytest.raises(UnreadableNumber) as caught:
        read_number_column("z", cells, Notation(), Listener())
    assert (caught.value.row, caught.value.text, caught.value.ambiguous) == (1, cells[1], True)


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("30,120", [30, 120]),
        ("[0.5, 2, −3e2]", [0.5, 2, -300]),
        ("0.05,0.5 0.95", [0.05, 0.5, 0.95]),
        ("0,0.5", [0, 0.5]),
        ("000,045,090", [0, 45, 90]),
        ("0,5; 1,250;", [0.5, 1.25]),
        ("1 000; 2 500", [1000, 2500]),
        ("1 2; 3", [1, 2, 3]),
        ("1.000,5; 2.000", [1000.5, 2000]),
        ("  ", []),
    ],
)
def test_typed_lists(text, numbers):
    assert read_number_list(text, "Thresholds") == pytest.approx(numbers)


@pytest.mark.parametrize(
    "text",
    [
        "1,000",
        "1 000",
        "0,05",
        "0,5 1,5",
        "0,5, 1,5",
        "1,500 2,500",
        "1.234,5",
        "0.5;1,500",
        "10- 20",
        "1 (2) 3",
        "1,NA",
        "high",
    ],
)
def test_typed_list_in_doubt_is_refused(text):
    with pytest.raises(VariokrigeError, match='"Thresholds" is'):
        read_number_list(text, "Thresholds")


@pytest.mark.parametrize(
    ("distance", "gamma", "pairs"),
    [
        (["950", "1.250"], ["0,5", "1,125"], ["800", "1.204"]),
        (["950", "1,250"], ["0.5", "1.125"], ["800", "1,204"]),
        ([950, 1250], [0.5, 1.125], ["800", "1.204"]),
        (["950.000", "1250.000"], ["0.500", "1.125"], ["800.000", "1204.000"]),
    ],
)
def test_variogram_table_with_thousands_separators(distance, gamma, pairs):
    columns = {"distance": distance, "gamma": gamma, "pairs": pairs}
    variogram = VariogramTable.from_columns(columns, Listener()).variogram
    assert_allclose(
        [variogram.distance, variogram.gamma, variogram.pairs],
        [[950, 1250], [0.5, 1.125], [800, 1204]],
    )


def test_mean_below_a_variogram_table_is_no_lag_class():
    columns = {"lag": ["1", "2", "Mean"], "distance": [10, 30, 20], "gamma": [1, 2, 1.5]}
    listener = Listener()
    variogram = VariogramTable.from_columns({**columns, "pairs": [4, 6, 5]}, listener).variogram
    assert_allclose(variogram.distance, [10, 30])
    assert (
        '1 row of the variogram table holds totals or statistics, such as "Mean"' in listener.warned
    )


def test_variogram_table_in_doubt_is_refused():
    columns = {"distance": ["950", "1.250"], "gamma": ["5", "9"], "pairs": ["8", "12"]}
    with pytest.raises(VariokrigeError, match='Row 2 .* "1.250" as its distance, which could'):
        VariogramTable.from_columns(columns, Listener())
