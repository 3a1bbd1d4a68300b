"""Lists of numbers as typed, in which a comma may part two numbers or be a decimal mark."""

from __future__ import annotations

import re

import numpy as np

from ..base.feedback import Feedback, silent
from ..base.messages import VariokrigeError
from .number_columns import Notation, read_number_column
from .text import UnreadableNumber, is_number, with_ascii_symbols

RANGE = re.compile(r"(?P<start>.+?) to (?P<end>.+?)(?: by (?P<step>.+))?", re.IGNORECASE)
_MAX_RANGE_STEPS = 100_000
# In "0,5 to 3" the comma could be a decimal mark, or end an earlier item.
_COMMA_IN_RANGE = re.compile(r"[0-9],[0-9]{1,2} (?:to|by) |by -?0,[0-9]", re.IGNORECASE)
_COMMA_BETWEEN_DIGITS = re.compile(r"[0-9],[0-9]")
# 1,000 and 1 000 and 0,05 are no lists of two, though the azimuths 000,045 are.
_LEADING_ZERO = re.compile(r"(?<![0-9.])(?:[1-9][0-9]*|0)(?:,0[0-9]| 0[0-9]{2})")
# 1.234,5 or 1,234.5 could each be one number or two.
_THOUSANDS_AND_DECIMALS = re.compile(r"-?[1-9][0-9]{0,2}(?:\.[0-9]{3})+,[0-9]{1,2}")
# The ends of ranges such as "10- 20", and remarks in brackets.
_NO_NUMBER = re.compile(r"[0-9.]-|[()]")


def read_number_list(text: str, label: str, step: float | None = None) -> tuple[float, ...]:
    """The numbers in `30,120` or `30 120` or `300 to 210 by -5` or, with decimal commas, `0,5; 1`.

    A range without "by" has that `step`. What could be meant in two ways, such as `0,5 1,5`, is an
    error that names the `label`.
    """
    text = " ".join(with_ascii_symbols(text).strip("[]() ").split())
    if not RANGE.fullmatch(text):
        return _numbers(_list_cells(text), text, label)
    if ";" not in text and _COMMA_IN_RANGE.search(text):
        raise _unreadable(text, label)
    numbers: list[float] = []
    for item in map(str.strip, text.split(";" if ";" in text else ",")):
        if found := RANGE.fullmatch(item):
            start, end, *by = _numbers(list(filter(None, found.groups())), text, label)
            numbers += _range(start, end, by[0] if by else step, item, label)
        else:
            numbers += _numbers(_list_cells(f"{item};"), text, label)
    return tuple(numbers)


def _range(start: float, end: float, step: float | None, text: str, label: str) -> list[float]:
    """From `start` towards `end`. A step downwards needs no sign."""
    if not step or (step < 0 and start < end) or abs((end - start) / step) > _MAX_RANGE_STEPS:
        raise VariokrigeError(
            '"{label}" has the range "{text}". After "by", give a step that leads to its end '
            "within {limit} steps, as in 300 to 210 by -5.",
            label=label,
            text=text[:60],
            limit=_MAX_RANGE_STEPS,
        )
    count = int(abs((end - start) / step) + 1e-6) + 1
    numbers = start + np.copysign(step, end - start) * np.arange(count)
    # Without this, 0.3 to 0 by -0.1 would end at -5.6e-17.
    decimals = 13 - int(np.log10(max(abs(start), abs(end), abs(step))))
    return [round(number, decimals) + 0.0 for number in numbers.tolist()]


def _numbers(cells: list[str] | None, text: str, label: str) -> tuple[float, ...]:
    notation = Notation(given=None if "." in text else ",")
    try:
        numbers = read_number_column(label, cells or [], notation, silent(Feedback()))
    except UnreadableNumber:
        raise _unreadable(text, label) from None
    if cells is None or not np.isfinite(numbers).all():
        raise _unreadable(text, label)
    return tuple(numbers.tolist())


def _unreadable(text: str, label: str) -> VariokrigeError:
    return VariokrigeError(
        '"{label}" is "{text}". Give numbers between commas, such as 0.5,2, or a range such as '
        "0 to 20 by 5, without thousands separators. With decimal commas, use semicolons: 0,5;2.",
        label=label,
        text=text[:60],
    )


def _list_cells(text: str) -> list[str] | None:
    """The text of each number; None if the list is in doubt."""
    if _NO_NUMBER.search(text):
        return None
    if ";" in text:
        parts = [part.strip() for part in text.split(";")]
        return [cell for part in parts for cell in ([part] if is_number(part) else part.split())]
    # In "0,5 1,5" the spaces part the numbers, so the commas may not.
    has_two_separators = " " in text and any(
        _COMMA_BETWEEN_DIGITS.search(part) and is_number(part.strip(",")) for part in text.split()
    )
    if has_two_separators or _LEADING_ZERO.search(text) or _THOUSANDS_AND_DECIMALS.fullmatch(text):
        return None
    return text.replace(",", " ").split()
