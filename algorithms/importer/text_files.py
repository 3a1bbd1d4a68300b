"""Text as a table: delimited, or in the Geo-EAS format of GSLIB (Deutsch and Journel, 1998)."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ...core import Feedback, VariokrigeError
from ...core.io.text import is_number
from .coordinates import coordinate_pairs
from .rows import PROBE_ROWS, filled_width, has_numbers, is_comment, table_of_rows
from .table import Row, Table, packed_table

# In order of preference: a file with semicolons has commas too, as decimal marks.
_SEPARATORS = ("\t", ";", "|", ",", " ")
# Excel's first line `sep=;`, which may be in quotes.
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\r\n"])"?\1*(?=[\r\n])', re.IGNORECASE)
# A spreadsheet that expects semicolons saves x,y,z as x,y,z;; if any cell to its right was used.
_SPARE_SEMICOLONS = re.compile(r"[^;\r\n]*;+[\r\n]")
_SEMICOLONS_AT_END = re.compile(r"(?<!;);+(?=[\r\n]|$)")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_PROBE_CHARACTERS = 200_000
_MAX_LINES_ABOVE_HEADER = 30
# The second line of Geo-EAS: "3", or "3 100 100 1" where a grid's size follows.
_VARIABLE_COUNT = re.compile(r"\s*([1-9][0-9]{0,3})(\s[^,;]*)?")
# "Zn 0-20 cm" names a variable, but "A1 10 20" is a row of a table.
_VARIABLE_NAME = re.compile(r"\s*[^\W\d](?!(.*?\s[-0-9]){2})")
_FORTRAN_EXPONENT = re.compile(r"(?<=[0-9.])[dD](?=[-+]?[0-9])")


def text_table(text: str, feedback: Feedback) -> Table:
    """The table in the text. Its separator is the one that splits it most evenly."""
    if "\x00" in text:
        raise VariokrigeError(
            "The file is not text, or is UTF-16 without a byte-order mark. Choose a delimited text "
            "file or a spreadsheet, or save the file as UTF-8."
        )
    # Joined files have byte-order marks inside, and DOS marks the end of a file.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if table := _geoeas_table(text, feedback):
        return table
    top = text[:_PROBE_CHARACTERS]
    declared = _DECLARED_SEPARATOR.match(top)
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda each: _score(top, each))
    quotes_first_cell = any(
        line.startswith('"') and any(map(is_number, line.split(separator)))
        for line in islice(_lines(top), PROBE_ROWS)
    )
    rows = islice(_split_rows(text, separator), bool(declared), None)
    return table_of_rows(rows, separator, feedback, quotes_first_cell)


def _lines(text: str) -> Iterator[str]:
    return (line[0] for line in _LINE.finditer(text))


def _split_rows(text: str, separator: str) -> Iterator[Row]:
    lines = _lines(text)
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    elif separator == "," and _SPARE_SEMICOLONS.match(text):
        lines = (_SEMICOLONS_AT_END.sub("", line) for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line:
                # A stray quote swallows the rows below it.
                later = (part for cell in cells for part in cell.splitlines()[1:])
                if separator == " " or any(has_numbers(part.split(separator)) for part in later):
                    raise csv.Error
            elif len(cells) == 1 and separator != " " and separator in cells[0]:
                # A spreadsheet that took the line for one cell has saved it in quotes.
                cells = next(csv.reader(cells, delimiter=separator))
            yield line, list(map(str.strip, cells))
            line = reader.line_num + 1
    except csv.Error:
        raise VariokrigeError(
            "Line {line} opens a quote that does not close, or is far too long. Correct it.",
            line=str(line),
        ) from None


def _score(text: str, separator: str) -> tuple[float, ...]:
    """How well a separator splits the text. The scores are compared in order; more is better."""
    try:
        rows = [cells for _, cells in _split_rows(text, separator) if any(cells)]
    except VariokrigeError:
        # The broken quote is named later, if this separator wins.
        rows = [line.strip().split(separator) for line in _lines(text)]
    uncommented = [cells for cells in rows if not is_comment(cells)][:PROBE_ROWS]
    data = list(filter(has_numbers, uncommented))
    if not data:
        return (any(map(has_numbers, rows[:PROBE_ROWS])),)
    usual_width, count = Counter(map(len, data)).most_common(1)[0]
    # A header may lack the blank cells that end the rows, and between tabs one name as well.
    narrowest = max(min(map(filled_width, data)) - (separator == "\t"), 2)
    headers = [
        cells
        for cells in rows[:_MAX_LINES_ABOVE_HEADER]
        if narrowest <= len(cells) <= usual_width and not has_numbers(cells)
    ]
    is_even = bool(headers) and 2 * count >= len(uncommented) - _MAX_LINES_ABOVE_HEADER
    if is_even and any(map(coordinate_pairs, headers)):
        return (math.inf,)
    # It is rounded so that a near tie goes by preference.
    share_of_data = round(len(data) / len(uncommented), 1)
    # This tells `1,5 2,5` from `1.5,2.5` where there is no header.
    gives_only_numbers = all(map(is_number, filter(None, data[len(data) // 2])))
    return 1 + is_even, share_of_data, gives_only_numbers


def _geoeas_table(text: str, feedback: Feedback) -> Table | None:
    """The format has a title, the number of variables, a line with each one's name, and rows."""
    lines = enumerate(_lines(text), 1)
    top = [line for _, line in islice(lines, 2)]
    count = int(found[1]) if top[1:] and (found := _VARIABLE_COUNT.fullmatch(top[1])) else 0
    names = [line for _, line in islice(lines, count)]
    if not (0 < count == len(names) and all(map(_VARIABLE_NAME.match, names))):
        return None
    rows = (_geoeas_row(number, line, count) for number, line in lines if line.strip())
    table = packed_table(names, rows, " ", feedback)
    return table if len(table.lines) else None


def _geoeas_row(number: int, line: str, width: int) -> Row:
    cells = _FORTRAN_EXPONENT.sub("e", line).split()
    if len(cells) != width or line.count(", ") == width - 1:
        cells = line.replace(",", " ").split()
    if len(cells) != width:
        raise VariokrigeError(
            "Line {line} has {count} {count:value|values}, but the file's header declares "
            "{width}. Correct one or the other.",
            line=str(number),
            count=len(cells),
            width=width,
        )
    return number, cells
