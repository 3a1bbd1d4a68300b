"""From the rows of a text file or a sheet to the one table within them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, combinations, takewhile
from statistics import median_low, mode
from typing import Literal

from ...core import Feedback, VariokrigeError
from ...core.io.text import MISSING_MARKS, is_number
from .coordinates import coordinate_pairs
from .table import Cells, Row, Table, distinct_names, packed_table

# Loosely, a cell that is a number, an angle, a date or a time: -1,5e3 or 55°30'N or 2020-01-31.
_NUMBER_LIKE = re.compile(
    r"""(?:[NSEW('"=]{1,2}\s*)?(?:[-+−–]\s?)?[.,]?\d[-+−\d.,:e°º˚\ufffd'"′″’”dms\s]*[NSEWO)]?""",
    re.I,
)
# A line that starts with # or //, or with the lone / of Geosoft.
_COMMENT = re.compile(r"#|//|/(\s|$)")
# #12 and #B7 are names of samples.
_NUMBERED_NAME = re.compile(r"#[A-Za-z]{0,2}-?[0-9]")
# The heading of a column that names the samples.
IDENTIFIER_HEADING = re.compile(
    r"(.*[\W_])?(f?id|n|no|nr|num|number|name|code|label|site|station|sample|point|well|plot|"
    r"location|date|nom|nombre|nome|muestra|amostra|punto|ponto|probe|punkt)(id)?\.?",
    re.I,
)
# In a table this long, numbers of rows are still known as such if some rows have been removed.
_ROWS_TO_SHOW_GAPS = 10
_ROWS_THAT_TEST_A_HEADER = 8
# The layout is judged from the top of the file, until this number of rows with numbers.
PROBE_ROWS = 300


def looks_numeric(cell: str) -> bool:
    """Whether the cell looks like a number, an angle, a date or a time."""
    return _NUMBER_LIKE.fullmatch(cell) is not None


def has_numbers(cells: Cells) -> bool:
    """Whether two or more cells look like numbers, as a sample's coordinates would."""
    return sum(map(looks_numeric, cells)) >= 2


def filled_width(cells: Cells) -> int:
    """The number of cells up to the last that is not blank."""
    return max((number for number, cell in enumerate(cells, 1) if cell), default=0)


def is_comment(cells: Cells) -> bool:
    """Whether the row starts with a comment mark, and is not a sample with a name such as #12."""
    if not cells or not _COMMENT.match(cells[0]):
        return False
    is_value = _NUMBERED_NAME.match(cells[0]) or cells[0].lower() in MISSING_MARKS
    return not (is_value and has_numbers(cells))


def numeric_columns(data: Sequence[Cells]) -> list[int]:
    """The columns that look numeric in over half of the rows."""
    counts = Counter(i for cells in data for i, cell in enumerate(cells) if looks_numeric(cell))
    return sorted(index for index, count in counts.items() if 2 * count > len(data))


def find_header(rows: Sequence[Cells], data: list[int], separator: str | None) -> int | None:
    """The position of the header among the first `rows`, of which those at `data` have numbers.

    It is the first row that names coordinates and spans the table, or else the first of the
    fullest rows above the data. Rows with numbers may lie above it, such as a date and a time.
    """
    # In a tie the later rows win, because the first may be a preamble.
    width = mode(filled_width(rows[index]) for index in reversed(data))
    names = {index: heading_cells(rows[index], separator) for index in range(data[-1])}
    if separator == " ":
        # Spaces split a title into many cells. A header has a name for each column, or lacks one.
        names = {index: each for index, each in names.items() if 0 <= width - len(each) <= 1}

    def below(index: int) -> list[Cells]:
        return [rows[later] for later in data if later > index][:_ROWS_THAT_TEST_A_HEADER]

    def rank(index: int) -> tuple[int, bool]:
        return min(sum(map(bool, names[index])), width), not is_comment(rows[index])

    naming = (index for index in names if _heads_coordinates(names[index], below(index)))
    if (first := next(naming, None)) is not None:
        # A comment may name the coordinates too, above the true header.
        first_data = next(index for index in data if index > first)
        return max([first, *takewhile(lambda index: index <= first_data, naming)], key=rank)
    samples = [rows[index] for index in data]
    numeric = numeric_columns(samples[1:] or samples)
    first_sample = next((i for i in data if _is_sample(rows[i], numeric, width)), data[0])
    fewest_names = 2 if separator != " " or _counts_rows([row[0] for row in samples]) else width
    above = [
        index
        for index in names
        if index < first_sample and rank(index)[0] >= fewest_names and not has_numbers(names[index])
    ]
    # A header such as "a, b, 2019, 2020" has numbers itself, but has words above others.
    words = [index for index, cell in enumerate(samples[0]) if is_word(cell)]
    if data[0] in names and len(set(words) & set(numeric)) >= 2:
        above.append(data[0])
    return max(sorted(above), key=rank) if above else None


def is_word(cell: str) -> bool:
    """Whether the cell is neither like a number nor a mark for no value."""
    return not looks_numeric(cell) and cell.lower() not in MISSING_MARKS


def _heads_coordinates(names: Cells, data_below: Sequence[Cells]) -> bool:
    """Whether the names span the rows, and name coordinates that stand above numbers."""
    pairs = coordinate_pairs(names) if sum(map(is_word, names)) >= 2 else []
    if not pairs or len(names) < mode(map(filled_width, data_below)) - 1:
        return False
    numeric = set(numeric_columns(data_below))
    # They may stand one column too far left, because R gives its row names no heading.
    shifts = (0,) if has_numbers(names) else (0, 1)
    return any({pair.x + shift, pair.y + shift} <= numeric for pair in pairs for shift in shifts)


def _is_sample(cells: Cells, numeric: list[int], width: int) -> bool:
    """Whether the row is as wide as the table, with true numbers where most rows have them."""
    return len(cells) >= width and all(is_number(cells[i]) for i in numeric if i < len(cells))


def heading_cells(cells: Cells, separator: str | None) -> Cells:
    """A row's cells as names: without a comment mark, and with "East (m)" as one name."""
    names = [cells[0].lstrip("#/ "), *cells[1:]]
    if separator != " ":
        return names
    joined: Cells = []
    for name in filter(None, names):
        if joined and name.startswith(("(", "[")):
            joined[-1] += f" {name}"
        else:
            joined.append(name)
    return joined


def unnamed_column(
    names: Cells, data: Sequence[Cells], is_first_cell_quoted: bool
) -> Literal["first", "last"] | None:
    """Which column has no name, where each row has a cell more than the header; None in doubt.

    R's `write.table` starts each row with a distinct name, by default its number in quotes. Other
    programs, and people, leave the last column unnamed.
    """
    first, second = [cells[0] for cells in data], [cells[1] for cells in data]
    if len(set(first)) < len(first) or not all(first) or not any(cells[-1] for cells in data):
        return "last"
    numeric = set(numeric_columns(data))
    pairs = coordinate_pairs(names)
    for pair in pairs:
        fits_unmoved = {pair.x, pair.y} <= numeric
        if fits_unmoved != ({pair.x + 1, pair.y + 1} <= numeric):
            return "last" if fits_unmoved else "first"
    if is_first_cell_quoted and all(map(str.isdecimal, first)):
        return "first"
    if IDENTIFIER_HEADING.fullmatch(names[0]):
        # The heading claims the first column, unless the second also names the samples.
        names_twice = _counts_rows(first) and (_counts_rows(second) or 1 not in numeric)
        return "first" if names_twice else "last"
    if is_first_cell_quoted and 0 not in numeric:
        return "first"
    ends_with_words = any(is_word(cells[-1]) for cells in data)
    if _counts_rows(first):
        starts_with_axis = any(0 in (pair.x, pair.y) for pair in pairs)
        return "first" if not ends_with_words or (starts_with_axis and len(data) > 3) else None
    if 0 in numeric:
        return "last"
    return "first" if 1 not in numeric else None


def _counts_rows(cells: Cells) -> bool:
    """Whether the cells are the numbers of the rows, in any order."""
    if not all(cell.isdecimal() and len(cell) < 10 for cell in cells):
        return False
    largest = len(cells) * (2 if len(cells) >= _ROWS_TO_SHOW_GAPS else 1)
    return all(1 <= int(cell) <= largest for cell in cells)


def table_of_rows(
    rows: Iterable[Row], separator: str | None, feedback: Feedback, quotes_first_cell: bool = False
) -> Table:
    """The table without titles, blank rows, comments, and columns with neither name nor cells."""
    remaining = (row for row in rows if any(row[1]))
    probe = list(_first_rows(remaining))
    top = [cells for _, cells in probe]
    with_numbers = [index for index, cells in enumerate(top) if has_numbers(cells)]
    # If no other row has numbers, the comment mark is part of the samples' names.
    data = [index for index in with_numbers if not is_comment(top[index])] or with_numbers
    if not data:
        raise VariokrigeError(
            "No row of the file holds two or more numbers. Check that it is a table whose "
            "columns are separated by commas, semicolons, tabs, bars or spaces."
        )
    header = find_header(top, data, separator)
    start = data[0] if header is None else header + 1
    samples = [top[index] for index in data if index >= start]
    if above := start - (header is not None):
        feedback.note(
            "{count} {count:line|lines} above the table {count:is|are} left out.", count=above
        )
    if header is None:
        headings = [""] * max(map(filled_width, samples))
    else:
        headings = heading_cells(top[header], separator)
    if separator is None:
        # The cells of a sheet cannot slip, so what stands beside the table does no harm.
        headings += [""] * (max(map(len, top)) - len(headings))
    elif header is not None and _lacks_a_name(headings, samples, separator, quotes_first_cell):
        headings = _completed(headings, samples, quotes_first_cell, probe[header][0], feedback)
    body = _checked(chain(probe[start:], remaining), headings, samples, separator, feedback)
    # A spare column takes any remarks past the last heading.
    table = packed_table([*headings, ""], body, separator, feedback)
    return _without_empty_columns(
        replace(table, has_header=header is not None), [*headings, ""], feedback
    )


def _first_rows(rows: Iterator[Row]) -> Iterator[Row]:
    """Enough rows to show the layout, however long the comments above the table."""
    count = 0
    while count < PROBE_ROWS and (row := next(rows, None)):
        count += has_numbers(row[1]) and not is_comment(row[1])
        yield row


def _lacks_a_name(names: Cells, samples: Sequence[Cells], separator: str, is_quoted: bool) -> bool:
    """Whether each row of delimited text has one true cell more than the header."""
    if any(len(cells) != len(names) + 1 for cells in samples):
        return False
    if separator != "," or is_quoted:
        return True
    # Between commas, a cell too many may come of a decimal comma, as in 3,5. That is unlikely only
    # if numbers have points, and the last two numeric columns are not both whole numbers.
    has_points = any("." in cell and looks_numeric(cell) for cells in samples for cell in cells)
    last_two = numeric_columns(samples)[-2:]
    ends_with_whole_numbers = all("." not in cells[i] for cells in samples for i in last_two)
    return has_points and not ends_with_whole_numbers


def _completed(
    names: Cells, samples: Sequence[Cells], is_quoted: bool, line: int, feedback: Feedback
) -> Cells:
    """The names with a blank one at the start or the end."""
    side = unnamed_column(names, samples, is_quoted)
    if side is None:
        raise VariokrigeError(
            "The header in line {line} is one name short, and either the first column or the "
            "last could lack it. Add the name.",
            line=str(line),
        )
    if side == "last":
        return [*names, ""]
    feedback.warning(
        "The header is one name short, so the first column is taken as the names of the rows, as R "
        "writes them. If that is wrong, name every column."
    )
    return ["", *names]


def _checked(
    rows: Iterable[Row],
    headings: Cells,
    samples: Sequence[Cells],
    separator: str | None,
    feedback: Feedback,
) -> Iterator[Row]:
    """The rows without comments. A row whose cells may have slipped sideways is an error."""
    width, named_width = len(headings), filled_width(headings)
    numeric = [index for index in numeric_columns(samples) if index < width]
    usual_length = median_low(map(len, samples))

    def has_slipped(cells: Cells) -> bool:
        if len(cells) < width:
            # Between spaces a blank cell leaves no trace.
            return separator == " " and has_numbers(cells)
        if not any(cells[width:]):
            # Spare separators do no harm, unless a number has been pushed into a column of text.
            is_pushed = width - 1 not in numeric and is_number(cells[width - 1])
            return is_pushed and separator == "," and len(cells) != usual_length
        # One remark may follow the last heading, if all numbers are in their places.
        is_remark = separator not in (",", " ") and not looks_numeric(cells[width])
        is_in_place = not any(cells[width + 1 :]) and not any(is_word(cells[i]) for i in numeric)
        return has_numbers(cells) and not (is_remark and is_in_place)

    comments, short_rows = [], []
    for line, cells in rows:
        if is_comment(cells) and not (is_comment(samples[0]) and has_numbers(cells)):
            comments.append(line)
            continue
        if len(cells) != width and has_slipped(cells):
            raise VariokrigeError(
                "Line {line} has {count} {count:cell|cells}, but the table has {width} "
                "{width:column|columns}. A decimal comma, a separator inside text or an empty "
                "cell may be the cause: put such text in quotes, or save the file with semicolons.",
                line=str(line),
                count=len(cells),
                width=width,
            )
        if len(cells) < named_width and has_numbers(cells):
            short_rows.append(line)
        yield line, cells
    if comments:
        feedback.note(
            "{count} {count:line is a comment, and is|lines are comments, and are} left out "
            "(first: line {line}).",
            count=len(comments),
            line=str(comments[0]),
        )
    if short_rows:
        feedback.warning(
            "{count} {count:row has|rows have} fewer cells than the header (first: line {line}). "
            "{count:Its|Their} last columns are taken as empty. Check that no earlier cell is "
            "missing.",
            count=len(short_rows),
            line=str(short_rows[0]),
        )


def _without_empty_columns(table: Table, headings: Cells, feedback: Feedback) -> Table:
    kept = [index for index, heading in enumerate(headings) if heading or any(table.cells(index))]
    _require_one_order(table, headings, kept)
    names = distinct_names([headings[index] for index in kept])
    changed = [name for i, name in zip(kept, names) if " ".join(headings[i].split()) != name]
    # A first column of row numbers commonly has no heading.
    if table.has_header and changed not in ([], ["column_1"]):
        feedback.warning(
            "{count} {count:column has|columns have} no heading or a repeated one, and "
            "{count:is|are} named: {names}. Check that the other headings stand above their "
            "columns.",
            count=len(changed),
            names=", ".join(changed[:10]),
        )
    return replace(table, names=names, packed=[table.packed[index] for index in kept])


def _require_one_order(table: Table, headings: Cells, kept: list[int]) -> None:
    """Refuses tables side by side, such as results by well and the wells' places.

    They have two columns of the same names in different orders, either under one heading or on
    both sides of an empty column.
    """
    keys = [heading.casefold() for heading in headings]
    has_names = [
        IDENTIFIER_HEADING.fullmatch(keys[index])
        or any(map(is_word, table.cells(index)[:PROBE_ROWS]))
        for index in kept
    ]
    for (i, left), (j, right) in combinations(enumerate(kept), 2):
        are_apart = right - left > j - i
        is_repeated = keys[left] == keys[right] != ""
        may_match = is_repeated or (are_apart and has_names[i] and has_names[j])
        if may_match and _differ_in_order(table.cells(left), table.cells(right)):
            raise VariokrigeError(
                'The file has two tables side by side: "{left}" (column {first}) and "{right}" '
                "(column {second}) list the same names in different rows. Put each table in a "
                'file or a sheet of its own, and combine them with "Join attributes by field '
                'value".',
                left=headings[left],
                right=headings[right],
                first=left + 1,
                second=right + 1,
            )


def _differ_in_order(left: Cells, right: Cells) -> bool:
    """Whether one column has each name once, and the other has most of them, but in other rows."""
    names = [[cell.casefold() for cell in cells if cell] for cells in (left, right)]
    shared = set(names[0]) & set(names[1])
    lists_them = any(len(each) == len(set(each)) for each in names)
    is_shared = len(shared) > 1 and 2 * len(shared) > min(len(set(each)) for each in names)
    differs = any(a and b and a.casefold() != b.casefold() for a, b in zip(left, right))
    return lists_them and is_shared and differs
