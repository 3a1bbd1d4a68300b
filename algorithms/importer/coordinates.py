"""Coordinates as people write them: the names of their columns, hemispheres, and angles."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array
from ...core.data.screening import is_customary_mark
from ...core.io.text import (
    QUOTED_LENGTH,
    UnreadableNumber,
    is_number,
    read_cell,
    split_sign,
    with_ascii_symbols,
)
from .columns import ColumnReader
from .table import Cells, Table

# The letters that a longitude, or a latitude, may carry. The positive one is first.
Hemispheres = Literal["EW", "NS"]

# Each name of x with its name of y, without accents.
_GEOGRAPHIC_NAMES = (
    ("lon", "lat"),
    ("long", "lat"),
    ("lng", "lat"),
    ("longitude", "latitude"),
    ("longitud", "latitud"),
    ("lange", "breite"),
    ("lnge", "breite"),  # Länge, where the ä was lost with the encoding
)
_PROJECTED_NAMES = (
    ("x", "y"),
    ("east", "north"),
    ("easting", "northing"),
    ("e", "n"),
    ("rechtswert", "hochwert"),
    ("este", "norte"),
    ("leste", "norte"),
    ("est", "nord"),
)
# Words that leave a coordinate a coordinate: "x_utm" is one, while "x_error" may not be.
_FILLERS = "coord|coords|coordinate|loc|location|pos|point|utm|decimal|dd|deg|dms|m|km|ft|gps"
# The words by which a heading says which way its degrees are counted.
HEMISPHERE_WORDS = {
    "E": {"e", "east", "este", "est", "leste", "ost"},
    "W": {"w", "west", "oeste", "ouest"},
    "N": {"n", "north", "norte", "nord"},
    "S": {"s", "south", "sur", "sul", "sud"},
}
# O is west (oeste, ouest) beside these names, but east (Ost) in German.
_ROMANCE_NAMES = {"longitud", "longitude"}
# "west is negative" and "-W" explain the sign, and in "d m s" the s is seconds.
_NO_HEMISPHERE = re.compile(r"neg|minus|(?<![a-z])-\s*[ws]|(?<![a-z])(m|min)[\W_]+s\b", re.I)
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
# Without its symbol, a part of an angle ends at a space, at a hyphen or where its digits do.
_NO_SYMBOL = r"\s+ | -(?=[0-9]) | (?![0-9.,])"
# 55°30'15"N, N 55 30.25, -55:30:15, 55-30-15N, 55.5S. A degree sign may be a lost letter.
_ANGLE = re.compile(
    rf"""
    (?P<prefix>[NSEW])? \s*
    (?P<degrees>{_NUMBER}) (?: \s*[°º˚\ufffdd:]\s* | {_NO_SYMBOL})
    (?:
        (?P<minutes>{_NUMBER}) (?: \s*['′’´m:]\s* | {_NO_SYMBOL})
        (?: (?P<seconds>{_NUMBER}) \s* (?: '' | ’’ | ["″”])? )?
    )?
    \s* (?P<suffix>[NSEW])?
    """,
    re.IGNORECASE | re.VERBOSE,
)
# The end of 55d30m15s, in which the s is seconds and not south.
_LETTER_FOR_SECONDS = re.compile(r"(m\s*[0-9.,]+\s*)s")
# Longer text is no angle, and would be slow to match.
_MAX_ANGLE_LENGTH = 60
# Without one of these, 12-15 or 09:40 need not be an angle.
_ANGLE_SYMBOL = re.compile(r"[°º˚\ufffd'′’A-Za-z]")
# Degrees have at most three digits before their one mark, unless they are a mark such as -9999.
BEYOND_DEGREES = re.compile(r"[^0-9]*(?!999)(?:[0-9]{4}|[4-9][0-9]{2}|.*[.,].*[.,])")
# An angle's own hemisphere. The s of 55d30m15s is seconds.
_HEMISPHERE_LETTER = re.compile(r"^[NSEW]|[NEW]$|(?<![0-9])S$|^[^m]*S$", re.I)
# The heading of a column of the letters N and S, or E and W.
_HEMISPHERE_HEADING = re.compile(r"hem|ref|dir|^(n.?s|e.?w|column_[0-9]+)$|lat|lon", re.I)
# A unit such as °W, degrees_west or (S), but not a remark such as "s/d".
_UNIT_OF_ANGLE = re.compile(r".*([°º˚\ufffd]|deg|grad).*|[(\[]?\w+[)\]]?", re.I)
_PART_HEADING = r"((lat|lon)[a-z]*[\W_]*)?({})(_[0-9]+)?\W*"
_MINUTES_HEADING = _PART_HEADING.format("mins?|minut[eo]s?|minuten")
_SECONDS_HEADING = _PART_HEADING.format("secs?|seconde?s?|seg|segundos|sek")
_PROBE_CELLS = 2000


@dataclass(frozen=True)
class Pair:
    """The column numbers of x and y, and whether their names mean longitude and latitude."""

    x: int
    y: int
    is_geographic: bool


def coordinate_pairs(names: list[str]) -> list[Pair]:
    """The pairs of columns whose names differ only as x does from y, geographic ones first.

    Pairs with a further word, such as "x_error" and "y_error", count only if there are no others.
    """
    words_by_column = [_without_hemisphere(_words(name)) for name in names]
    bare: dict[tuple[int, int], Pair] = {}
    qualified: dict[tuple[int, int], Pair] = {}
    for east, north in _GEOGRAPHIC_NAMES + _PROJECTED_NAMES:
        for x, x_words in enumerate(words_by_column):
            y_words = [north if word == east else word for word in x_words]
            if east not in x_words or y_words not in words_by_column:
                continue
            y = words_by_column.index(y_words)
            telling_words = [word for word in x_words if not re.fullmatch(_FILLERS, word)]
            pairs = bare if len(telling_words) == 1 else qualified
            pairs.setdefault((x, y), Pair(x, y, (east, north) in _GEOGRAPHIC_NAMES))
    return list((bare or qualified).values())


def names_degrees(name: str) -> bool:
    """Whether a column's name has a word for longitude or latitude."""
    return any(word in pair for word in _words(name) for pair in _GEOGRAPHIC_NAMES)


def heading_hemisphere(heading: str, hemispheres: Hemispheres) -> str:
    """The one of `hemispheres` that a heading such as "Longitude (°W)" names, or else ""."""
    if _NO_HEMISPHERE.search(heading):
        return ""
    words = set(_words(re.sub(r"[(\[°º˚\ufffd]|['’]s\b", " ", heading)))
    if "o" in words and words & _ROMANCE_NAMES:
        words.add("w")
    named = [letter for letter in hemispheres if words & HEMISPHERE_WORDS[letter]]
    return named[0] if len(named) == 1 else ""


def _without_hemisphere(words: list[str]) -> list[str]:
    """The words of "lon_W" or "South latitude" without the hemisphere, so that the two pair up."""
    if not any(word in pair for word in words for pair in _GEOGRAPHIC_NAMES):
        return words
    hemisphere_words = {"o"}.union(*HEMISPHERE_WORDS.values())
    return [word for word in words if word not in hemisphere_words]


def _words(name: str) -> list[str]:
    """A column's name as lower-case words without accents."""
    text = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    text = re.sub(r"[(\[].*", "", text)  # "East (m)" loses its unit.
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)  # "PointX" is two words,
    text = text.lower().replace("_", " ")
    text = re.sub(rf"\b([xy])({_FILLERS})\b", r"\1 \2", text)  # and so are "xcoord"
    text = re.sub(r"\b(utm|coord)([xyen])\b", r"\1 \2", text)  # and "utme".
    return re.findall(r"[a-z0-9]+", text)


def read_angle(text: str, hemispheres: Hemispheres) -> float | None:
    """Decimal degrees from text such as `55°30'15"N`, negative to the west and south.

    None if the text is no angle, names a hemisphere of the other axis, or has both a sign and a
    hemisphere. 6°60', which comes of rounding, is 7°.
    """
    if len(text) > _MAX_ANGLE_LENGTH:
        return None
    sign, unsigned = split_sign(with_ascii_symbols(text).strip())
    match = _ANGLE.fullmatch(_LETTER_FOR_SECONDS.sub(r'\1"', unsigned))
    if not match:
        return None
    written_parts = match.group("degrees", "minutes", "seconds")
    parts = [float(part.replace(",", ".")) for part in written_parts if part]
    degrees = sum(part / 60**power for power, part in enumerate(parts))
    is_sexagesimal = all(part <= 60 for part in parts[1:]) and degrees <= parts[0] + 1 + 1e-12
    only_last_has_decimals = all(part % 1 == 0 for part in parts[:-1])
    if not (is_sexagesimal and only_last_has_decimals):
        return None
    # 500100E is a distance along a grid, but 2021-03-02 and 512.730E are in doubt.
    if degrees > 360 and not unsigned.upper().strip("NSEW ").isdigit():
        return None
    hemisphere = ((match["prefix"] or "") + (match["suffix"] or "")).upper()
    if hemisphere and (hemisphere not in tuple(hemispheres) or sign):
        return None
    return -degrees if hemisphere in ("W", "S") or sign == "-" else degrees


def read_angles(table: Table, index: int, cells: Cells, hemispheres: Hemispheres) -> Array:
    """A column that is not all numbers as decimal degrees, or an error that names a cell."""
    texts = [row for row, cell in enumerate(cells) if cell and not is_number(cell)]
    expects_angles = names_degrees(table.names[index]) or 2 * len(texts) > sum(map(bool, cells))
    degrees = np.full(len(cells), math.nan)
    for row, cell in enumerate(cells):
        angle, number = read_angle(cell, hemispheres), read_cell(cell)
        if angle is None and number is not None and (not cell or is_customary_mark(number)):
            continue
        # A few angles may stand among decimal degrees, but not among metres.
        is_plain = _ANGLE_SYMBOL.search(cell) if number is None else not BEYOND_DEGREES.match(cell)
        if angle is None or not (expects_angles or is_plain):
            odd_one = row if expects_angles or number is None else texts[0]
            raise VariokrigeError(
                'Line {line} has "{text}" in the coordinate column "{name}". Write a number, or an '
                "angle such as 55°30'15\"{side}.",
                line=table.line(odd_one),
                text=cells[odd_one][:QUOTED_LENGTH],
                name=table.names[index],
                side=hemispheres[0],
            )
        degrees[row] = angle
    return degrees


def add_minutes_and_seconds(
    reader: ColumnReader, index: int, degrees: Array, feedback: Feedback
) -> None:
    """Add to whole `degrees` any columns of minutes and seconds that follow theirs, at `index`."""
    table, has_place = reader.table, np.isfinite(degrees)
    if (degrees[has_place] % 1).any():
        return
    following = zip(table.names[index + 1 :], (_MINUTES_HEADING, _SECONDS_HEADING))
    for power, (name, heading) in enumerate(following, 1):
        if not re.fullmatch(heading, name, re.IGNORECASE):
            return
        cells = reader.cells(index + power, has_place)
        try:
            parts = reader.numbers(index + power, cells, are_degrees=True)
            unusable_rows = np.flatnonzero((parts < 0) | (parts > 60)).tolist()
        except UnreadableNumber as error:
            unusable_rows = [error.row]
        if unusable_rows:
            raise VariokrigeError(
                'Line {line} has "{text}" in column "{name}". Write minutes or seconds from 0 to '
                "60, or rename the column if it holds something else.",
                line=table.line(unusable_rows[0]),
                text=cells[unusable_rows[0]][:QUOTED_LENGTH],
                name=name,
            )
        # The sign of -0 degrees counts too. A blank part leaves the row without a place.
        degrees += np.copysign(parts / 60**power, degrees)
        feedback.note(
            'Column "{part}" holds minutes or seconds, which are added to "{name}".',
            part=name,
            name=table.names[index],
        )


def apply_hemisphere(
    table: Table, pair: Pair, hemispheres: Hemispheres, degrees: Array, feedback: Feedback
) -> None:
    """Negate the `degrees` that a heading, a unit or a column of letters puts west or south.

    A cell with a letter of its own is left as it is, and so is a column that is negative already.
    """
    index = pair.x if hemispheres == "EW" else pair.y
    name, cells = table.names[index], table.cells(index)
    has_unit = np.isnan(degrees[0]) and _UNIT_OF_ANGLE.fullmatch(cells[0])
    source = f"{name} {cells[0]}" if has_unit else name
    is_in_degrees = names_degrees(name) or re.search("[°º˚\ufffd]|deg", source, re.IGNORECASE)
    is_meant = np.abs(degrees) <= 360
    if pair.is_geographic and (column := _letter_column(table, pair, hemispheres)) is not None:
        source = table.names[column]
        is_meant &= [
            cell.lower() in HEMISPHERE_WORDS[hemispheres[1]] for cell in table.cells(column)
        ]
    elif not is_in_degrees or heading_hemisphere(source, hemispheres) != hemispheres[1]:
        return
    is_meant &= [not _HEMISPHERE_LETTER.search(cell) for cell in cells]
    positive, negative = is_meant & (degrees > 0), is_meant & (degrees < 0)
    if positive.any() and negative.any():
        raise VariokrigeError(
            '"{source}" says west or south, but column "{name}" has both signs (line {line}). '
            "Write west and south as negative numbers, and take the letter away.",
            source=source,
            name=name,
            line=table.line(max(int(positive.argmax()), int(negative.argmax()))),
        )
    if positive.any():
        degrees[positive] *= -1
        feedback.warning(
            '"{source}" says west or south, so {count} {count:value|values} of column "{name}" '
            "{count:is|are} made negative.",
            source=source,
            count=int(positive.sum()),
            name=name,
        )
    elif negative.any():
        feedback.note(
            '"{source}" says west or south, and column "{name}" is negative already, so it is kept '
            "as it is.",
            source=source,
            name=name,
        )


def _letter_column(table: Table, pair: Pair, hemispheres: Hemispheres) -> int | None:
    """The column that gives this coordinate's hemisphere as letters, if there is one.

    Its heading must say so, or both coordinates must be followed by such a column: a lone column
    of N and S may be the aspect of a slope.
    """

    def has_letters(column: int, letters: Hemispheres) -> bool:
        cells = table.cells(column)[:_PROBE_CELLS] if column < len(table.names) else []
        words = HEMISPHERE_WORDS[letters[0]] | HEMISPHERE_WORDS[letters[1]]
        return 2 * sum(cell.lower() in words for cell in cells) > sum(map(bool, cells))

    if has_letters(pair.x + 1, "EW") and has_letters(pair.y + 1, "NS"):
        return (pair.x if hemispheres == "EW" else pair.y) + 1
    headed = (index for index, name in enumerate(table.names) if _HEMISPHERE_HEADING.search(name))
    return next((index for index in headed if has_letters(index, hemispheres)), None)
