"""Reading a column of text as numbers, for files, text fields and variogram tables alike.

1.234 and 1,234 can each be a little over one, or over a thousand. The column's other cells decide,
then the user, then the table's other columns. Where none of them does, the cell is refused.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback, advance
from .text import (
    EXPONENT,
    DecimalMark,
    UnreadableNumber,
    is_number,
    number_text,
    read_cell,
    with_ascii_symbols,
)

_OTHER_MARK: dict[DecimalMark, DecimalMark] = {".": ",", ",": "."}
_PROBE_CELLS = 200
_CELLS_BETWEEN_CANCEL_CHECKS = 8192


def _cell_pattern(digits: str) -> re.Pattern[str]:
    """Finds a cell of these digits, with any sign, in cells that are joined by line ends."""
    return re.compile(rf"^[^\w.,\n]{{0,3}}(?:{digits})[^\w.,\n]{{0,2}}$", re.MULTILINE)


_LEADING = "[1-9][0-9]{0,2}"
# 1.234
_AMBIGUOUS = {mark: _cell_pattern(rf"{_LEADING}[{mark}][0-9]{{3}}") for mark in _OTHER_MARK}
# 1.5 or 0.123 or 1 234.567, but not 1.234
_WITH_DECIMALS = {
    mark: _cell_pattern(
        rf"(?!{_LEADING}[{mark}][0-9]{{3}}(?![0-9eE]))(?:[0-9][0-9 ']*)?[{mark}][0-9]+{EXPONENT}"
    )
    for mark in _OTHER_MARK
}
# 1,234.5 or 1,234,567, which both show that the decimal mark is the point.
_WITH_THOUSANDS = {
    mark: _cell_pattern(
        rf"{_LEADING}(?:[{other}][0-9]{{2,3}})*[{other}][0-9]{{3}}"
        rf"(?:[{mark}][0-9]+|[{other}][0-9]{{3}})"
    )
    for mark, other in _OTHER_MARK.items()
}
# 640 or 640,5
_HUNDREDS = _cell_pattern("[1-9][0-9]{2}(?:[.,][0-9]{1,2})?")
# 1234 or 1234,5, but not a mark for no value such as -9999
_UNGROUPED_THOUSANDS = _cell_pattern("(?!999)[1-9][0-9]{3,}(?:[.,][0-9]+)?")
# 3.75- or (3.75)
_ACCOUNTANTS_NEGATIVE = re.compile(r"^(?:[0-9.,].*-|\(.*[0-9].*\))$", re.MULTILINE)
_NOT_SIMPLE = re.compile(r"[^-+0-9.,eE\n]")


@dataclass(frozen=True)
class Notation:
    """What is known of a column's decimal mark from outside the column.

    `given` is the user's choice, `elsewhere` has the marks that the whole table shows, and
    `separator` is that of delimited text.
    """

    given: DecimalMark | None = None
    elsewhere: frozenset[DecimalMark] = frozenset()
    separator: str | None = None


def as_cells(values: Iterable[object]) -> list[str]:
    """Numbers, text and None as text, with None blank."""
    return [
        number_text(value)
        if isinstance(value, (int, float))
        else ("" if value is None else str(value).strip())
        for value in values
    ]


def decimal_marks_in(columns: Iterable[Sequence[str]]) -> frozenset[DecimalMark]:
    """The decimal marks that the columns of mostly numbers show beyond doubt."""

    def marks_of(cells: Sequence[str]) -> set[DecimalMark]:
        filled = list(islice(filter(None, cells), _PROBE_CELLS))
        is_numeric = 2 * sum(map(is_number, filled)) > len(filled)
        return _marks_shown(with_ascii_symbols("\n".join(cells))) if is_numeric else set()

    return frozenset().union(*map(marks_of, columns))


def read_number_column(
    name: str, cells: Sequence[str], notation: Notation, feedback: Feedback
) -> Array:
    """The cells as floats (n,), with NaN for what is missing. Doubtful readings are told.

    Raises `UnreadableNumber` for the first cell that is text or, if none is, for the first that
    could have decimals or thousands.
    """
    text = with_ascii_symbols("\n".join(cells))
    shown = _marks_shown(text)
    ambiguous = {
        mark: first
        for mark, pattern in _AMBIGUOUS.items()
        if mark in text and (first := pattern.search(text))
    }
    readings = {_decimal_mark(mark, text, shown, notation) for mark in ambiguous}
    decimal = next(iter(readings), None) or ("," if "," in shown else ".")
    numbers = _floats(cells, text, decimal, feedback)
    if None in readings or len(readings) > 1:
        row = text.count("\n", 0, min(first.start() for first in ambiguous.values()))
        raise UnreadableNumber(row, cells[row], ambiguous=True)
    for mark, first in ambiguous.items():
        if notation.given:
            break
        if mark != decimal:
            feedback.warning(
                'In column "{name}", "{text}" is read as thousands ({count} such '
                "{count:cell|cells}), because other cells show that the decimal mark is "
                '"{mark}". If that is wrong, correct them.',
                name=name,
                text=first[0],
                count=len(first.re.findall(text)),
                mark=decimal,
            )
        elif not (shown or notation.elsewhere) and notation.separator in (";", "\t"):
            feedback.warning(
                'In column "{name}", "{text}" is read as having decimals. If its point '
                "marks thousands, choose the comma as the decimal mark.",
                name=name,
                text=first[0],
            )
    if (numbers < 0).any() and (negatives := _ACCOUNTANTS_NEGATIVE.findall(text)):
        feedback.warning(
            'In column "{name}", {count} {count:cell|cells} such as "{text}" {count:is|are} '
            "read as negative. If that is wrong, correct them.",
            name=name,
            count=len(negatives),
            text=negatives[0],
        )
    return numbers


def has_thousands(text: str, decimal: DecimalMark) -> bool:
    """Whether a line of the text has thousands separators that prove this `decimal` mark."""
    return _OTHER_MARK[decimal] in text and _WITH_THOUSANDS[decimal].search(text) is not None


def _marks_shown(text: str) -> set[DecimalMark]:
    return {
        mark
        for mark, pattern in _WITH_DECIMALS.items()
        if (mark in text and pattern.search(text)) or has_thousands(text, mark)
    }


def _decimal_mark(
    mark: DecimalMark, text: str, shown: set[DecimalMark], notation: Notation
) -> DecimalMark | None:
    """The column's decimal mark, as far as cells like 1.234 with this `mark` go; None in doubt."""
    other, evidence = _OTHER_MARK[mark], shown or notation.elsewhere
    if notation.given and shown != {mark}:
        return notation.given
    if evidence == {mark}:
        return mark
    if evidence == {other}:
        # A slip of the finger is as likely, unless the column could well reach the thousands.
        could_reach = notation.elsewhere == {other} or _HUNDREDS.search(text)
        is_plausible = could_reach and not _UNGROUPED_THOUSANDS.search(text)
        return other if is_plausible or has_thousands(text, other) else None
    if mark == "," or shown:
        return None
    # 1.022 among numbers such as 640 is how much of Europe writes 1022.
    is_doubtful = notation.separator not in (",", " ") and (evidence or _HUNDREDS.search(text))
    return None if is_doubtful else "."


def _floats(cells: Sequence[str], text: str, decimal: DecimalMark, feedback: Feedback) -> Array:
    """`text` is the joined cells. Python's `float` is far faster, where it is enough."""
    if _OTHER_MARK[decimal] not in text and not _NOT_SIMPLE.search(text):
        with suppress(ValueError):
            return np.fromiter((float(cell.replace(",", ".") or "nan") for cell in cells), float)
    numbers = np.empty(len(cells))
    for row, cell in enumerate(cells):
        if not row % _CELLS_BETWEEN_CANCEL_CHECKS:
            advance(feedback)
        if (number := read_cell(cell, decimal)) is None:
            raise UnreadableNumber(row, cell, ambiguous=False)
        numbers[row] = number
    return numbers
