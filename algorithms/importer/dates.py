"""Dates as people write them. Qt knows the calendar, the clock and the names of the months."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, get_args

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, QLocale, Qt

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array
from ...core.data.time_axis import MILLISECONDS_A_DAY, TimeAxis
from ...core.io.text import QUOTED_LENGTH

DateOrder = Literal["day first", "month first"]
DATE_ORDERS: tuple[DateOrder, ...] = get_args(DateOrder)
EPOCH = QDate(1970, 1, 1)
# The years that digits without separators may stand for.
YEAR = r"(?:1[6-9]|20)\d\d"

# Qt's formats, for a date whose parts are set apart by spaces.
_FORMATS = ("yyyy M d", "yyyy M", "M yyyy", "yyyy MMM d", "yyyy MMM")
_FORMATS_WITH_NAMES = ("d MMM yyyy", "MMM d yyyy", "MMM yyyy")
_ORDERED_FORMATS = {"day first": "d M yyyy", "month first": "M d yyyy"}
_LANGUAGES = ("en", "fr", "de", "pt", "es", "it", "nl")
# From each form without separators to one with them: 20210304T2330, 20210304, 202103, 04032021.
_WITHOUT_SEPARATORS = (
    (r"^(\d{8})[t_ ]?(\d\d)$", r"\1 \2:00"),
    (r"^(\d{8})[t_ ]?(\d\d)(\d\d)(\d\d)", r"\1 \2:\3:\4"),
    (r"^(\d{8})[t_ ]?(\d\d)(\d\d)", r"\1 \2:\3"),
    (rf"^({YEAR})([01][0-2]|0\d)(\d\d)?(?!\d)", r"\1 \2 \3"),
    (rf"^(\d\d?)(\d\d)({YEAR})(?!\d)", r"\1 \2 \3"),
)
_CLOCK = re.compile(
    r"[t_ ](?P<hour>\d\d?)(?P<rest>:\d\d[\d:.,]*) ?(?:(?P<half>[ap])\.? ?m\.?)? ?"
    r"(?P<utc>z|utc|gmt)?(?P<offset>[-+]\d\d:?(?:\d\d)?)?$"
)
_BETWEEN_PARTS = re.compile(r"(?<=\d)(?:st|nd|rd|th|er)\b|\bde\b|[-/._,]")
# As in POSIX, a year of two digits is in the last century from this one on.
_FIRST_OLD_YEAR = 69
_MILLISECONDS_AN_HOUR = 3_600_000


class UnreadableTime(Exception):
    """The `text` is not a time, or is a date that does not exist."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.text = text[:QUOTED_LENGTH]


@dataclass(frozen=True)
class _Reading:
    """A text as days since 1970, under each order of day and month that makes it a date.

    `offset` is its time zone's, in seconds, and None if it names none.
    """

    days: dict[DateOrder, float]
    offset: int | None = None
    has_short_year: bool = False
    has_month_name: bool = False


def is_date(text: str) -> bool:
    """Whether the text is a date that exists, with either the day or the month first."""
    return bool(_read(text).days)


def read_dates(
    name: str, texts: Sequence[str], order: DateOrder | None, feedback: Feedback
) -> Array:
    """The days since 1970 (n,) of the `texts`, which errors call `name`. An empty one is NaN.

    Times with a zone are converted to UTC, and others are taken as they are. Without an `order`,
    the texts must show whether 03/04/2021 is in March or in April.
    """
    readings = {text: _read(text) for text in dict.fromkeys(texts) if text}
    for text, reading in readings.items():
        if not reading.days or (order and order not in reading.days):
            raise UnreadableTime(text)
    order = order or _order_shown(name, readings, feedback)
    if short := next((text for text, each in readings.items() if each.has_short_year), None):
        feedback.warning(
            'In "{name}", years of two digits are taken to run from 1969 to 2068, so "{text}" is '
            "{date}.",
            name=name,
            text=short,
            date=TimeAxis(True).name(readings[short].days[order]),
        )
    tell_of_zones(name, (reading.offset for reading in readings.values()), feedback)
    return np.array([readings[text].days[order] if text else np.nan for text in texts])


def tell_of_zones(name: str, offsets: Iterable[int | None], feedback: Feedback) -> None:
    """Says what was done with time zones, given each time's offset from UTC, or None."""
    distinct = set(offsets)
    if any(distinct):
        say = feedback.warn if None in distinct else feedback.info
        say(
            Message(
                'Times in "{name}" that have a time zone are converted to UTC. Any others are '
                "taken to be in UTC.",
                name=name,
            )
        )


def _read(text: str) -> _Reading:
    plain = _without_accents(" ".join(text.lower().split()))
    for pattern, spaced in _WITHOUT_SEPARATORS:
        plain = re.sub(pattern, spaced, plain)
    milliseconds, offset = 0, None
    if clock := _CLOCK.search(plain):
        hour, plain = int(clock["hour"]), plain[: clock.start()]
        moment = QDateTime.fromString(
            f"1970-01-01T{hour:02}{clock['rest']}{clock['offset'] or 'Z'}", Qt.DateFormat.ISODate
        )
        if not moment.isValid() or (clock["half"] and hour > 12):
            return _Reading({})
        shift = hour % 12 + 12 * (clock["half"] == "p") - hour if clock["half"] else 0
        milliseconds = moment.toMSecsSinceEpoch() + shift * _MILLISECONDS_AN_HOUR
        offset = moment.offsetFromUtc() if clock["utc"] or clock["offset"] else None
    parts = re.findall(r"\d+|[^\d\s]+", _BETWEEN_PARTS.sub(" ", plain))
    is_short = len(parts) == 3 and len(parts[0]) < 4 and bool(re.fullmatch(r"\d\d", parts[2]))
    if is_short:
        parts[2] = ("19" if int(parts[2]) >= _FIRST_OLD_YEAR else "20") + parts[2]
    date = " ".join(_english_months().get(part, part) for part in parts)
    days = {
        order: (day * MILLISECONDS_A_DAY + milliseconds) / MILLISECONDS_A_DAY
        for order in DATE_ORDERS
        if (day := _day(date, order)) is not None
    }
    return _Reading(days, offset, is_short, any(map(str.isalpha, parts)))


@lru_cache(maxsize=4096)
def _day(date: str, order: DateOrder) -> int | None:
    """The days since 1970 of a date such as "4 Mar 2021"; None if there is no such day."""
    for form in (*_FORMATS, _ORDERED_FORMATS[order], *_FORMATS_WITH_NAMES):
        if form.count(" ") == date.count(" ") and (day := QLocale.c().toDate(date, form)).isValid():
            return int(EPOCH.daysTo(day))
    return None


@cache
def _english_months() -> dict[str, str]:
    """From each start of a month's name, of three letters or more, to Jan, Feb and so on."""
    short, long = QLocale.FormatType.ShortFormat, QLocale.FormatType.LongFormat
    # Excel in German writes Mrz.
    months = {"mrz": "Mar"}
    for locale in map(QLocale, _LANGUAGES):
        for month in range(1, 13):
            for length in (short, long):
                name = _without_accents(locale.monthName(month, length).lower())
                starts = (name[:end] for end in range(3, len(name) + 1))
                months.update(dict.fromkeys(starts, QLocale.c().monthName(month, short)))
    # Both juin and juillet start so.
    del months["jui"]
    return months


def _without_accents(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _order_shown(name: str, readings: dict[str, _Reading], feedback: Feedback) -> DateOrder:
    """The order of day and month that a number above 12 proves; either, if no date needs one."""
    for text, reading in readings.items():
        if reading.has_short_year and not reading.has_month_name:
            raise VariokrigeError(
                'In "{name}", the date "{text}" does not show which number is the year. Write it '
                'in four digits, as in 2021-03-04. If it comes last, set "Order of day and month" '
                "(DATE_ORDER).",
                name=name,
                text=text,
            )
    day_first, month_first = (
        next((text for text, reading in readings.items() if list(reading.days) == [order]), None)
        for order in DATE_ORDERS
    )
    if day_first and month_first:
        raise VariokrigeError(
            'In "{name}", "{first}" has the day first, and "{second}" the month. Write all dates '
            "as in 2021-03-04.",
            name=name,
            first=day_first,
            second=month_first,
        )
    if proof := day_first or month_first:
        feedback.note(
            'The dates in "{name}" are read with the day first, as "{text}" shows.'
            if day_first
            else 'The dates in "{name}" are read with the month first, as "{text}" shows.',
            name=name,
            text=proof,
        )
        return "day first" if day_first else "month first"
    for text, reading in readings.items():
        if len(set(reading.days.values())) > 1:
            raise VariokrigeError(
                'In "{name}", the date "{text}" is ambiguous: either the day or the month could '
                'come first. Set "Order of day and month" (DATE_ORDER), or write dates as in '
                "2021-03-04.",
                name=name,
                text=text,
            )
    return "day first"
