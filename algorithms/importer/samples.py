"""From a table to samples: which columns are the coordinates, and which rows are samples."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Flags
from ...core.base.feedback import advance
from ...core.data.samples import LARGEST_NUMBER, looks_like_degrees
from ...core.data.screening import likely_missing_marks
from ...core.data.summary_rows import summary_rows
from ...core.io.text import DecimalMark, UnreadableNumber
from .columns import Column, ColumnReader, warn_of_kept_marks
from .coordinates import (
    BEYOND_DEGREES,
    Hemispheres,
    Pair,
    add_minutes_and_seconds,
    apply_hemisphere,
    coordinate_pairs,
    names_degrees,
    read_angles,
)
from .table import Table, distinct_names

_DIGIT = re.compile(r"\D*\d")
# A word before any digit, as in "UTM33" or "EPSG:4326".
_WORD_FIRST = re.compile(r"\D*[^\W\d]{2}")
_ROWS_SEARCHED_FOR_A_HEADER = 50
_LISTED_NAMES = 30


@dataclass(frozen=True)
class ImportOptions:
    """The user's choices. What is empty or None is found from the file.

    `geographic` is whether the given CRS is in degrees, and `missing_marks` is a list as typed.
    """

    x_column: str = ""
    y_column: str = ""
    geographic: bool | None = None
    missing_marks: str = ""
    decimal_mark: DecimalMark | None = None


@dataclass(frozen=True)
class ImportedSamples:
    """The `places` (n, 2) of a table's samples, and all its `columns` for them, by name.

    `says_degrees` is whether the file claims longitude and latitude, and `is_degrees` whether the
    numbers also bear that out.
    """

    places: Array
    columns: dict[str, Column]
    says_degrees: bool
    is_degrees: bool


def import_table(
    table: Table, suffix: str, options: ImportOptions, feedback: Feedback
) -> ImportedSamples:
    """The samples in the table of a file with this `suffix`. Every change to it is told."""
    if suffix.lower() == ".xyz" and not (table.has_header or options.x_column or options.y_column):
        table = replace(table, names=[*"xyz"[: len(table.names)], *table.names[3:]])
        feedback.note("The file has no header, so its columns are taken as x, y and z.")
    reader = ColumnReader(table, options.decimal_mark, options.missing_marks, feedback)
    advance(feedback, 0.1)
    pair = choose_pair(table, options.x_column, options.y_column, options.geographic, feedback)
    places, is_sample, says_degrees = _locate(reader, pair, feedback)
    places = places[is_sample]
    # Without the rows of units and totals, which would turn columns into text.
    table = reader.table = table.take(is_sample)
    axes = {pair.x: places[:, 0], pair.y: places[:, 1]}
    columns: dict[str, Column] = {}
    for index, name in enumerate(table.names):
        advance(feedback, 0.4 + 0.6 * index / len(table.names))
        columns[name] = axes[index] if index in axes else reader.column(index)
    feedback.note("{count} {count:row is|rows are} imported.", count=len(places))
    is_degrees = says_degrees and looks_like_degrees(places)
    return ImportedSamples(places, columns, says_degrees, is_degrees)


def choose_pair(table: Table, x: str, y: str, geographic: bool | None, feedback: Feedback) -> Pair:
    """The columns named `x` and `y` or, if both are "", those with the usual names.

    `geographic` is whether the CRS that the user gave is in degrees, and None without one.
    """
    known = ", ".join(table.names[:_LISTED_NAMES])
    pairs = coordinate_pairs(table.names)
    if x or y:
        x_column, y_column = table.find(x), table.find(y)
        if x_column is None or y_column is None or x_column == y_column:
            raise VariokrigeError(
                'The X and Y columns are given as "{x}" and "{y}". Give two of these: {known}.',
                x=x,
                y=y,
                known=known,
            )
        return Pair(x_column, y_column, names_degrees(x) and names_degrees(y))
    if not pairs:
        raise VariokrigeError(
            "No two columns are named like coordinates. Give the X and Y columns; the file has: "
            "{known}.",
            known=known,
        )
    listed_pairs = "; ".join(f"{table.names[pair.x]}, {table.names[pair.y]}" for pair in pairs)
    # Without a CRS, only longitude and latitude can be placed on a map.
    wants_degrees = geographic is None or geographic
    suitable = [pair for pair in pairs if pair.is_geographic == wants_degrees]
    if len(pairs) > 1 and len(suitable) != 1:
        raise VariokrigeError(
            "The file has several pairs of coordinates ({pairs}). Give the X and Y columns.",
            pairs=listed_pairs,
        )
    pair = (suitable or pairs)[0]
    x, y = table.names[pair.x], table.names[pair.y]
    feedback.note('The coordinates are "{x}" and "{y}".', x=x, y=y)
    if len(pairs) > 1:
        feedback.warning(
            'The file has several pairs of coordinates ({pairs}), and "{x}" and "{y}" are used. '
            "For another pair, give the X and Y columns.",
            pairs=listed_pairs,
            x=x,
            y=y,
        )
    return pair


def _locate(reader: ColumnReader, pair: Pair, feedback: Feedback) -> tuple[Array, Flags, bool]:
    """The places (rows, 2), which rows (rows,) are samples, and whether the file claims degrees.

    It does so by the columns' names, or by angles in their cells. Other rows are counted.
    """
    table = reader.table
    places, has_angles = _read_places(reader, pair, feedback)
    says_degrees = pair.is_geographic or has_angles
    is_sample = np.asarray((np.abs(places) < LARGEST_NUMBER).all(axis=1))
    if not is_sample.any():
        raise VariokrigeError("No row has both coordinates. Check the X and Y columns.")
    if not is_sample.all():
        _require_one_header(table, pair, is_sample)
        feedback.warning(
            "{count} {count:row has|rows have} no coordinates, and {count:is|are} left out (first: "
            "line {line}).",
            count=int((~is_sample).sum()),
            line=table.line(int(is_sample.argmin())),
        )
    is_sample &= ~_marked_rows(table, places, is_sample, says_degrees, feedback)
    for axis, index in enumerate((pair.x, pair.y)):
        warn_of_kept_marks(table.names[index], places[is_sample, axis], feedback)
    is_sample[_summaries(table, places, is_sample, feedback)] = False
    return places, is_sample, says_degrees


def _read_places(reader: ColumnReader, pair: Pair, feedback: Feedback) -> tuple[Array, bool]:
    """The places (rows, 2), and whether their cells were angles and are now decimal degrees.

    A row of words, such as units or a footnote, and a row that lacks a coordinate, get NaN. Any
    other cell that cannot be read is an error.
    """
    table = reader.table
    axes: dict[int, Hemispheres] = {pair.x: "EW", pair.y: "NS"}

    def have(pattern: re.Pattern[str]) -> Flags:
        """Whether each of the two coordinates of each row matches, (2, rows)."""
        advance(feedback)
        return np.array([list(map(bool, map(pattern.match, reader.cells(i)))) for i in axes])

    has_place = np.asarray(have(_DIGIT).all(axis=0) & ~have(_WORD_FIRST).all(axis=0))
    has_place &= [cell != table.names[pair.x] for cell in table.cells(pair.x)]
    are_degrees = pair.is_geographic and not have(BEYOND_DEGREES)[:, has_place].any()
    places, has_angles = np.empty((len(has_place), 2)), False
    for degrees, (index, hemispheres) in zip(places.T, axes.items()):
        cells = reader.cells(index, has_place)
        try:
            degrees[:] = reader.numbers(index, cells, are_degrees)
        except UnreadableNumber:
            degrees[:], has_angles = read_angles(table, index, cells, hemispheres), True
            degrees[np.isin(degrees, reader.missing_numbers)] = np.nan
            feedback.note(
                'Column "{name}" holds angles, which become decimal degrees.',
                name=table.names[index],
            )
        del cells
        if pair.is_geographic:
            add_minutes_and_seconds(reader, index, degrees, feedback)
        apply_hemisphere(table, pair, hemispheres, degrees, feedback)
    return places, has_angles


def _require_one_header(table: Table, pair: Pair, is_sample: Flags) -> None:
    """Refuse a second header with other columns, whose rows would be read under the first."""
    first, last = np.flatnonzero(is_sample)[[0, -1]]
    rows = (first + np.flatnonzero(~is_sample[first:last])).tolist()
    rows = list(filter(table.cells(pair.x).__getitem__, rows))[:_ROWS_SEARCHED_FOR_A_HEADER]
    columns = (list(map(table.cells(i).__getitem__, rows)) for i in range(len(table.names)))
    for row, *cells in zip(rows, *columns):
        names = [name.casefold() for name in distinct_names(cells)]
        if coordinate_pairs(cells) and names != [name.casefold() for name in table.names]:
            raise VariokrigeError(
                "Line {line} is the header of a second table, with other columns. Put each table "
                "in a file or a sheet of its own.",
                line=table.line(row),
            )


def _marked_rows(
    table: Table, places: Array, is_sample: Flags, says_degrees: bool, feedback: Feedback
) -> Flags:
    """The rows with a mark for no value, such as -9999, well apart from the other places.

    A lone 999 or -99 could be a true coordinate, so it is no mark unless it is beyond degrees.
    """
    is_mark = np.column_stack([np.isin(axis, likely_missing_marks(axis)) for axis in places.T])
    is_marked = is_mark.any(axis=1) & is_sample
    if not is_marked.any() or (is_marked == is_sample).all():
        return np.zeros_like(is_sample)
    is_certain = is_mark.all(axis=1) | (places[:, 0] == places[:, 1])
    is_certain |= (is_mark & ((places <= -999) | (places >= 1e9))).any(axis=1)
    if says_degrees and looks_like_degrees(places[is_sample & ~is_marked]):
        is_certain |= (np.abs(places) > (360, 90)).any(axis=1)
    is_marked &= is_certain
    if is_marked.any():
        first = int(is_marked.argmax())
        feedback.warning(
            "{count} {count:row has|rows have} a coordinate such as {mark}, which means no value, "
            "and {count:is|are} left out (first: line {line}).",
            count=int(is_marked.sum()),
            mark=f"{places[first][is_mark[first]][0]:.7g}",
            line=table.line(first),
        )
    return np.asarray(is_marked)


def _summaries(table: Table, places: Array, is_sample: Flags, feedback: Feedback) -> list[int]:
    """The rows of totals or means, which would pass for samples."""
    # A label past the last heading, with more cells after it, is of a block beside the table.
    headed = [index for index, name in enumerate(table.names) if not name.startswith("column_")]
    has_side_block = headed and len(table.names) - headed[-1] > 2
    width = headed[-1] + 1 if has_side_block else len(table.names)
    labels = summary_rows(map(table.cells, range(width)), places, is_sample, feedback)
    if not labels:
        return []
    rows = list(labels)
    feedback.warning(
        'Line {line} is headed "{label}", so it is no sample. {count} such {count:row|rows} of '
        "totals or statistics {count:is|are} left out.",
        line=table.line(rows[0]),
        label=labels[rows[0]],
        count=len(rows),
    )
    following = rows[-1] + 1 + np.flatnonzero(is_sample[rows[-1] + 1 :])
    if len(following):
        feedback.warning(
            "{count} {count:row|rows} below the totals or statistics {count:is|are} kept (first: "
            "line {line}). Remove {count:it if it is no sample|them if they are no samples}.",
            count=len(following),
            line=table.line(following[0]),
        )
    return rows
