"""Reading times: from one column, from the names of many, or from a typed list of times to map."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array
from ...core.data.samples import LARGEST_NUMBER
from ...core.data.time_axis import MILLISECONDS_A_DAY, TimeAxis, moment_of
from ...core.io.number_columns import Notation, as_cells, read_number_column
from ...core.io.number_lists import RANGE, read_number_list
from ...core.io.text import MISSING_MARKS, QUOTED_LENGTH, UnreadableNumber, is_number
from .dates import EPOCH, YEAR, DateOrder, UnreadableTime, is_date, read_dates

# A spreadsheet's serial dates count the days from 30 December 1899.
_SERIAL_OF_1950 = 18_264
_SERIAL_OF_1970 = 25_569
_SERIAL_OF_2100 = 73_051
_NAMES_DATES = re.compile(r"date|datum|fecha|(?<![a-z])data(?![a-z])|дата|日付|日期|날짜", re.I)
# Years and counts of visits stay below this, and dates without separators do not.
_LARGEST_PLAIN_TIME = 10_000
_SEASON = re.compile(rf"(?P<year>{YEAR}) ?[-/–_] ?(?P<next>\d\d|\d{{4}})")
# 10.2020 and 2020.10, with the decimals that each has before it loses its last zeros as a number.
_MONTHS_AS_DECIMALS = ((rf"\d\d?\.{YEAR}", 4), (rf"{YEAR}\.\d\d", 2))

MAX_TIMES = 5000
_STEP = re.compile(r"(?P<count>\d+(?:\.\d+)?)? ?(?:(?P<unit>minute|hour|day|week|month|year)s?)?")
_DAYS = {"minute": 1 / 1440, "hour": 1 / 24, "day": 1.0, "week": 7.0}
_MONTHS = {"month": 1, "month end": 1, "year": 12}
_DAYS_A_MONTH = 365.25 / 12
# A count, and its unit in `_DAYS` or `_MONTHS`. A time that is a number counts as days.
Step = tuple[float, str]


@dataclass(frozen=True)
class Times:
    """Some times (n,), with NaN where there is none, and what they stand for."""

    values: Array
    axis: TimeAxis


def read_time_column(
    name: str, cells: Sequence[object], order: DateOrder | None, feedback: Feedback
) -> Times:
    """The times of a column whose `cells` are None, numbers or text. Raises `UnreadableTime`."""
    texts = ["" if text.lower() in MISSING_MARKS else text for text in as_cells(cells)]
    distinct = [text for text in dict.fromkeys(texts) if text]
    if _are_seasons(distinct):
        feedback.warning(
            'The times in "{name}", such as "{text}", are taken as seasons, and each counts as its '
            "first year. If they are months, add a day, as in 2005-06-01.",
            name=name,
            text=distinct[0],
        )
        return Times(np.array([float(text[:4] or "nan") for text in texts]), TimeAxis(False))
    if any(not is_number(text) and is_date(text) for text in distinct):
        return Times(read_dates(name, texts, order, feedback), TimeAxis(True))
    try:
        numbers = read_number_column(name, texts, Notation(), feedback)
    except UnreadableNumber as error:
        raise UnreadableTime(texts[error.row]) from None
    return _times_of_numbers(name, numbers, order, feedback)


def _are_seasons(texts: list[str]) -> bool:
    """Whether all are like 2005/06, with the next year. A lone 2005-06 is rather a month."""
    seasons = map(_SEASON.fullmatch, texts)
    run_on = all(each and str(int(each["year"]) + 1).endswith(each["next"]) for each in seasons)
    return run_on and (len(texts) > 1 or "/" in "".join(texts))


def _times_of_numbers(
    name: str, numbers: Array, order: DateOrder | None, feedback: Feedback
) -> Times:
    """Numbers are dates if all of them are, in one notation."""
    is_known = np.abs(numbers) < LARGEST_NUMBER
    distinct, position = np.unique(numbers[is_known], return_inverse=True)
    times = np.where(is_known, numbers, np.nan)
    if not len(distinct):
        return Times(times, TimeAxis(False))
    example = f"{distinct[0]:.15g}"
    days = _serial_dates(name, distinct)
    if days is None and (texts := _as_dates(distinct.tolist())):
        days = read_dates(name, texts, order, feedback)
    if days is not None:
        times[is_known] = days[position]
        # With decimals, or as a year and its day, a number may mean something else.
        is_doubtful = distinct[0] < _LARGEST_PLAIN_TIME or len(example) == len("2020366")
        (feedback.warn if is_doubtful else feedback.info)(
            Message(
                'The numbers in "{name}" are read as dates: {text} is {date}.',
                name=name,
                text=example,
                date=TimeAxis(True).name(days[0]),
            )
        )
    elif distinct[0] >= _LARGEST_PLAIN_TIME:
        feedback.warning(
            'The times in "{name}", such as {text}, are used as plain numbers. If they are a '
            "spreadsheet's serial dates, put \"date\" in the field's name. Write any other dates "
            "as in 2021-03-04.",
            name=name,
            text=example,
        )
    return Times(times, TimeAxis(days is not None))


def _serial_dates(name: str, numbers: Array) -> Array | None:
    """The days since 1970 of sorted `numbers` (u,) such as 44197, if their `name` says dates."""
    is_in_range = numbers[0] >= _SERIAL_OF_1950 and numbers[-1] < _SERIAL_OF_2100
    if not (is_in_range and _NAMES_DATES.search(name)):
        return None
    seconds_a_day = MILLISECONDS_A_DAY / 1000
    return np.rint((numbers - _SERIAL_OF_1970) * seconds_a_day) / seconds_a_day


def _as_dates(numbers: list[float]) -> list[str]:
    """The numbers as the texts of dates; empty unless all are dates."""
    if all(number.is_integer() for number in numbers):
        texts = [f"{number:.0f}" for number in numbers]
        spellings = [list(map(_date_of_year_and_day, texts)), texts]
    else:
        # 1.2 and 2.2 are not months of the year 2000, and 2020.1 and 2021.1 no Octobers.
        spellings = [
            [f"{number:.{decimals}f}" for number in numbers]
            for pattern, decimals in _MONTHS_AS_DECIMALS
            if all(re.fullmatch(pattern, f"{number:.{decimals}f}") for number in numbers)
            and all(number == round(number, decimals) for number in numbers)
            and any(number != round(number, decimals // 2) for number in numbers)
        ]
    return next((texts for texts in spellings if all(map(is_date, texts))), [])


def _date_of_year_and_day(text: str) -> str:
    """2020366 as 2020-12-31, and any other text as nothing."""
    if not re.fullmatch(rf"{YEAR}\d{{3}}", text):
        return ""
    date = QDate(int(text[:4]), 1, 1).addDays(int(text[4:]) - 1)
    return TimeAxis(True).name(EPOCH.daysTo(date)) if date.year() == int(text[:4]) else ""


def times_in_names(names: Sequence[str], order: DateOrder | None, feedback: Feedback) -> Times:
    """The time of each field of a wide table: the date or number in its name, or its position."""
    parts = differing_parts(names)
    times = None
    with suppress(UnreadableTime):
        times = read_time_column(", ".join(names[:2]), parts, order, feedback)
    if times and np.isfinite(times.values).all() and len(set(times.values)) == len(names):
        feedback.note(
            'The times are read from the names of the fields: "{name}" is {time}.',
            name=names[0],
            time=times.axis.name(times.values[0]),
        )
        return times
    feedback.warning(
        "The names of the fields hold no dates or numbers, so they are taken as the equal steps 1 "
        'to {count}, from "{first}" to "{last}". Check their order.',
        count=len(names),
        first=names[0],
        last=names[-1],
    )
    return Times(np.arange(1.0, len(names) + 1), TimeAxis(False))


def differing_parts(names: Sequence[str]) -> list[str]:
    """The names without the label that all share, such as "pm10_" or "_mm"."""
    if all(map(is_date, names)):
        return list(names)
    # A label ends in a letter and what is joined to it, for digits after that may be a year.
    shared = os.path.commonprefix(list(names))
    label = re.match(r".*[^\W\d_](?:\d{1,3}[-_ ]|[-_ ]*)|[_ ]*", shared)
    ending = re.match(r".*[^\W\d_][-_ ]*|", os.path.commonprefix([name[::-1] for name in names]))
    start, cut = (found.end() if found else 0 for found in (label, ending))
    return [name[start : len(name) - cut] for name in names]


def qt_moment(days: float) -> QDateTime:
    """The moment in UTC, given its days since the start of 1970."""
    return QDateTime.fromMSecsSinceEpoch(round(days * MILLISECONDS_A_DAY)).toUTC()


def usual_step(times: Array, typical: float, axis: TimeAxis) -> Step:
    """The `typical` time between visits, in months if the `times` (u,) keep to the calendar."""
    months = round(typical / _DAYS_A_MONTH)
    if axis.has_dates and months:
        for shift, unit in enumerate(("month", "month end")):
            if len({moment_of(time + shift).day for time in times.tolist()}) == 1:
                return float(months), unit
    return typical, "day"


def read_time_list(
    text: str, label: str, axis: TimeAxis, step: Step, order: DateOrder | None, feedback: Feedback
) -> Array:
    """The distinct times, in order, of a list such as `2021-03-04, 2021-06-01 to 2021-06-30 by 7`.

    A range without "by" has that `step`. Errors name the `label`.
    """
    if not axis.has_dates:
        return np.unique(read_number_list(text, label, step[0]))
    text = " ".join(text.split())
    times: list[float] = []
    try:
        for item in filter(None, map(str.strip, text.split(";" if ";" in text else ","))):
            found = RANGE.fullmatch(item)
            texts = [found["start"], found["end"]] if found else [item]
            dates = read_dates(label, texts if is_date(texts[0]) else item.split(), order, feedback)
            times.extend(_range(found, label, dates[0], dates[1], step) if found else dates)
        if not times:
            raise UnreadableTime(text)
    except UnreadableTime:
        raise VariokrigeError(
            '"{label}" is "{text}". The samples have dates, so give dates between commas, such as '
            "2021-03-04, 2021-03-05T12:00, or a range such as 2021-01-01 to 2021-12-31 by 7 days.",
            label=label,
            text=text[: 2 * QUOTED_LENGTH],
        ) from None
    return np.unique(times)


def _range(typed: re.Match[str], label: str, start: float, end: float, step: Step) -> Array:
    """The times from `start` to `end`, or enough of them to show that they are too many."""
    by = _STEP.fullmatch((typed["step"] or "").lower())
    if not by:
        raise UnreadableTime(typed[0])
    count, unit = (float(by["count"] or 1), by["unit"] or "day") if by[0] else step
    if end < start or count == 0:
        raise VariokrigeError(
            '"{label}" has the range "{text}", which never reaches its end. Put the earlier time '
            "first, and give a step above 0.",
            label=label,
            text=typed[0][: 2 * QUOTED_LENGTH],
        )
    # Months are uneven, so this is only their least length.
    length = count * _DAYS.get(unit, 28 * _MONTHS.get(unit, 0))
    steps = np.arange(int(min((end - start) / length + 1e-6, MAX_TIMES)) + 1)
    if unit in _DAYS:
        return np.rint((start + length * steps) * MILLISECONDS_A_DAY) / MILLISECONDS_A_DAY
    if not count.is_integer():
        raise UnreadableTime(typed[0])
    # The end of a month is the day before the start of another.
    shift = int(unit == "month end")
    first, months = qt_moment(start + shift), int(count) * _MONTHS[unit]
    moments = (first.addMonths(months * each).addDays(-shift) for each in steps.tolist())
    times = np.array([moment.toMSecsSinceEpoch() for moment in moments]) / MILLISECONDS_A_DAY
    return times[times <= end]
