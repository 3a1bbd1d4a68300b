"""Turning a table's columns into numbers, where they are numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import Union

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Flags, Rows
from ...core.data.screening import is_customary_mark, likely_missing_marks
from ...core.io.number_columns import Notation, decimal_marks_in, has_thousands, read_number_column
from ...core.io.text import (
    MISSING_MARKS,
    QUOTED_LENGTH,
    DecimalMark,
    UnreadableNumber,
    is_number,
    read_cell,
    with_ascii_symbols,
)
from .table import Cells, Table, TextColumn

# Floats with NaN for what is missing, whole numbers, or text with None.
Column = Union[Array, Rows, TextColumn]

# These two are matched against a whole column, with one cell a line.
_NOT_WHOLE = re.compile(r"[^-+0-9\n]")
# A cell that a number would spoil: 007 has leading zeros, and 16 digits may not fit a float.
_IDENTIFIER = re.compile(r"^(0[0-9]+|[-+]?[0-9]{16,})$", re.MULTILINE)
# A measurement with something added: $12, 15% or 3.2 mg/kg.
_WITH_UNIT = re.compile(r"(?:[~$€£] ?)?-?[0-9][0-9.,]*(?: ?[%‰°*€\ufffd].?| [^\s0-9]{1,6})?")
# How GDAL writes a number of a sheet, whatever the sheet shows.
_STORED_DECIMALS = re.compile(r"-?[0-9]+\.[0-9]+")
# A comma that is not between two digits, or a space before a number.
_BETWEEN_MARKS = re.compile(r"(?<![0-9]),|,(?![0-9])|\s+(?=-?[0-9])")
_PROBE_CELLS = 2000
_BELOW = "< ≤ ⩽ \uff1c u uj nd bdl bld bql lt dl lod loq mdl rl nondetect notdetected"
_ABOVE = "> ≥ ⩾ \uff1e gt"
# J marks a value that was detected, but is only estimated.
_QUALIFIERS = {**dict.fromkeys(_BELOW.split(), -1), **dict.fromkeys(_ABOVE.split(), 1), "j": 0}
# What only a field of flags holds. Some databases write true as -1.
_FLAGS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "1.0", "-1", "-1.0"), -1),
    **dict.fromkeys(("=", "d", "detected", "false", "f", "no", "n", "0", "0.0"), 0),
    **dict.fromkeys(MISSING_MARKS, 0),
}
# A hyphen or a point straight after a letter, as in ND-5 and n.d.5, is no part of the number.
_AROUND_NUMBER = re.compile(
    r"(?P<before>\D*?)(?P<number>(?:(?<![a-z])[-+−]?[.,]?)?\d(?:[\d.,' ]*\d)?(?:e[-+]?\d+)?)"
    r"(?P<after>\D*)",
    re.IGNORECASE,
)
_WITHIN_WORD = re.compile(r"(?<=[a-z])[-./ ](?=[a-z]\b|detect)")
_WORD_OR_SIGN = re.compile(r"[a-z]+|[^\s=()\[\].:@]")


class ColumnReader:
    """Reads a table's columns as numbers or text, and tells `feedback` of anything doubtful.

    `decimal` is the user's choice of the decimal mark, if any. `missing` is the list that the user
    typed of texts and numbers that mean no value, besides the usual `MISSING_MARKS`.
    """

    def __init__(
        self, table: Table, decimal: DecimalMark | None, missing: str, feedback: Feedback
    ) -> None:
        self.table, self._feedback = table, feedback
        shown = decimal_marks_in(map(self._typed_cells, table.columns()))
        self._notation = Notation(decimal, shown, table.separator)
        suggests_commas = "," in shown or (not shown and table.separator == ";")
        marks = _split_marks(missing, table, decimal == "," if decimal else suggests_commas)
        if marks:
            feedback.note("These marks mean no value: {marks}.", marks="; ".join(marks))
        self._missing_texts = {mark.casefold() for mark in marks}
        self.missing_numbers = [_typed_number(mark) for mark in marks if is_number(mark)]

    def cells(self, index: int, wanted: Flags | None = None) -> Cells:
        """The column's cells, blank for the user's marks for no value and in rows not `wanted`."""
        cells, marks = self.table.cells(index), self._missing_texts
        if wanted is not None:
            cells = [cell if is_wanted else "" for cell, is_wanted in zip(cells, wanted)]
        return ["" if cell.casefold() in marks else cell for cell in cells] if marks else cells

    def column(self, index: int) -> Column:
        """Whole numbers with gaps become floats, and identifiers such as 007 stay text."""
        cells, name = self.cells(index), self.table.names[index]
        is_whole = not _NOT_WHOLE.search("\n".join(cells))
        if is_whole and _IDENTIFIER.search("\n".join(cells)):
            return TextColumn(cells)
        try:
            numbers = self.numbers(index, cells)
        except UnreadableNumber:
            self._tell_of_text(name, cells)
            return TextColumn(cells)
        if gaps := int(np.isnan(numbers).sum()):
            self._feedback.note(
                'Column "{name}" has {count} missing {count:value, which becomes|values, which '
                "become} NULL.",
                name=name,
                count=gaps,
            )
        warn_of_kept_marks(name, numbers, self._feedback)
        return numbers.astype(np.int64) if is_whole and not gaps else numbers

    def numbers(self, index: int, cells: Cells, are_degrees: bool = False) -> Array:
        """These cells of a column as floats. Raises `UnreadableNumber` if one of them is text.

        Degrees never reach a thousand, so in them 5.123 and 5,123 both have decimals.
        """
        name, notation, typed = self.table.names[index], self._notation, self._typed_cells(cells)
        if are_degrees:
            notation = replace(notation, given="," if "," in "".join(typed) else ".")
        try:
            numbers = read_number_column(name, typed, notation, self._feedback)
        except UnreadableNumber as error:
            if not error.ambiguous:
                raise
            raise VariokrigeError(
                'Line {line} has "{text}" in column "{name}", which could have decimals or '
                "thousands. Choose the decimal mark.",
                line=self.table.line(error.row),
                text=error.text,
                name=name,
            ) from None
        if typed is not cells:
            stored = [row for row, cell in enumerate(cells) if cell != typed[row]]
            numbers[stored] = [float(cells[row]) for row in stored]
        numbers[np.isin(numbers, self.missing_numbers) | np.isinf(numbers)] = np.nan
        return numbers

    def _typed_cells(self, cells: Cells) -> Cells:
        """The cells, with blanks for a sheet's stored numbers, whose point says nothing of text.

        In a column with text such as 3.210,5 a cell such as 1.480 is taken for text too.
        """
        if self.table.separator is not None or has_thousands("\n".join(cells), ","):
            return cells
        return ["" if _STORED_DECIMALS.fullmatch(cell) else cell for cell in cells]

    def _tell_of_text(self, name: str, cells: Cells) -> None:
        """Says why a column of mostly measurements is not one of numbers."""
        filled = list(islice(filter(None, cells), _PROBE_CELLS))
        measured = sum(
            bool(is_number(cell) or _WITH_UNIT.fullmatch(cell) or side_of(cell) == -1)
            for cell in map(str, split_qualifiers(filled)[0])
        )
        if 2 * measured <= len(filled) or not re.search("[0-9]", "".join(filled)):
            return
        limits = list(map(str, split_qualifiers(cells)[0]))
        row = next((row for row, cell in enumerate(limits) if read_cell(cell) is None), None)
        say = self._feedback.warn
        if row is None:
            row = next(row for row, cell in enumerate(cells) if cell != limits[row])
            say, advice = self._feedback.info, Message("Kriging reads its non-detects as such.")
        elif side_of(cells[row]):
            advice = Message("To krige it, write each non-detect with its limit, as in <0.1.")
        else:
            advice = Message("If that means no value, give it as a missing-value mark.")
        say(
            Message(
                'Column "{name}" is kept as text, because line {line} holds "{text}". {advice}',
                name=name,
                line=self.table.line(row),
                text=cells[row][:QUOTED_LENGTH],
                advice=advice,
            )
        )


def warn_of_kept_marks(name: str, numbers: Array, feedback: Feedback) -> None:
    """Warns of `numbers` such as -9999, which may be meant as no value."""
    for mark in likely_missing_marks(numbers):
        feedback.warning(
            'Column "{name}" holds {mark} in {count} {count:row|rows}, which is kept as a number. '
            "If it means no value, give it as a missing-value mark.",
            name=name,
            mark=f"{mark:.7g}",
            count=int((numbers == mark).sum()),
        )


def _split_marks(text: str, table: Table, has_decimal_commas: bool) -> list[str]:
    """The marks for no value in a list such as `-9999,n.d.` or `-77,7; -88,8`.

    Without semicolons, `-77,7` is one mark if that number occurs in the table, or if the table
    `has_decimal_commas` and the parts are not both customary marks, as those of `-99,999` are.
    """
    text = with_ascii_symbols(text)
    if ";" in text:
        return [mark.strip() for mark in text.split(";") if mark.strip()]
    marks = []
    for piece in filter(None, map(str.strip, _BETWEEN_MARKS.split(text))):
        parts = piece.split(",")
        as_cell = re.compile(re.escape(piece).replace(",", "[.,]") + "0*")
        cells = (with_ascii_symbols(cell) for column in table.columns() for cell in column)
        may_be_one = has_decimal_commas and all(map(is_number, parts))
        if len(parts) == 1 or (is_number(piece) and any(map(as_cell.fullmatch, cells))):
            marks.append(piece)
        elif not may_be_one or all(is_customary_mark(_typed_number(part)) for part in parts):
            marks += parts
        elif is_number(piece):
            marks.append(piece)
        else:
            raise VariokrigeError(
                'The missing-value marks "{text}" can be read in several ways, because the file '
                "has decimal commas. Separate them with semicolons.",
                text=piece[:60],
            )
    return marks


def _typed_number(mark: str) -> float:
    """A typed mark's one point or comma is a decimal mark. Cells are also compared as text."""
    return read_cell(mark, "," if "," in mark else ".") or 0.0


def side_of(qualifiers: str) -> int | None:
    """The side that text such as "ND <", "n.d." or "<LOD" names; None if it names none."""
    words = _WORD_OR_SIGN.findall(_WITHIN_WORD.sub("", qualifiers.lower()))
    if not words or not set(words) <= _QUALIFIERS.keys():
        return None
    sides = {_QUALIFIERS[word] for word in words}
    return None if {-1, 1} <= sides else sum(sides)


def split_qualifiers(cells: Sequence[object]) -> tuple[list[object], Array]:
    """The `cells` without any qualifiers round their number, and the side (n,) that each had."""
    limits, sides = list(cells), np.zeros(len(cells))
    for row, cell in enumerate(cells):
        parts = _AROUND_NUMBER.fullmatch(cell) if isinstance(cell, str) else None
        if parts and (side := side_of(f"{parts['before']}:{parts['after']}")) is not None:
            limits[row], sides[row] = parts["number"], side
    return limits, sides


def flagged_sides(cells: Sequence[object]) -> Array:
    """The side (n,) that each flag names. Raises `UnreadableNumber` for one that is not known."""
    sides = np.zeros(len(cells))
    for row, cell in enumerate(cells):
        if (side := _side_of_flag(cell)) is None:
            raise UnreadableNumber(row, str(cell), ambiguous=False)
        sides[row] = side
    return sides


def looks_like_flags(cells: Sequence[object]) -> bool:
    """Whether all `cells` are flags, and some are marks that only a laboratory would use."""
    flags = set(map(str, cells))
    return None not in map(_side_of_flag, flags) and -1 in map(side_of, flags)


def _side_of_flag(cell: object) -> int | None:
    flag = " ".join(str(cell).lower().split())
    return _FLAGS.get(flag, side_of(flag))
