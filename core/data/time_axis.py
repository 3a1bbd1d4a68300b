"""What the numbers of a time field stand for: dates, or the field's own unit."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta, timezone

import numpy as np

from ..base.arrays import Array, Rows
from ..base.messages import Message, rounded

EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
MILLISECONDS_A_DAY = 86_400_000
# The shortest and longest day, month and year, in days, by numpy's name for each.
_CALENDAR_UNITS = {"D": (0.99, 1.01), "M": (28, 31), "Y": (365, 366)}


def moment_of(days: float) -> datetime:
    """The moment in UTC that is `days` after the start of 1970."""
    return EPOCH + timedelta(milliseconds=round(days * MILLISECONDS_A_DAY))


@dataclass(frozen=True)
class TimeAxis:
    """With `has_dates`, a time is the days since 1970. Else it is a number, such as a year."""

    has_dates: bool

    def names(self, times: Array) -> list[str]:
        """Each of the `times` (u,) as text. Dates are ISO 8601, and only as exact as need be."""
        if not self.has_dates:
            return [f"{time:.15g}" for time in times]
        milliseconds = np.rint(times * MILLISECONDS_A_DAY).astype(np.int64)
        moments = [moment_of(time).replace(tzinfo=None) for time in times]
        if not (milliseconds % MILLISECONDS_A_DAY).any():
            return [moment.date().isoformat() for moment in moments]
        detail = "milliseconds" if (milliseconds % 1000).any() else "seconds"
        return [moment.isoformat(timespec=detail) for moment in moments]

    def name(self, time: float) -> str:
        """One time as text."""
        return self.names(np.array([time]))[0]

    def covering(self, starts: Array, times: Array) -> Rows:
        """Which of the periods with these `starts` (u,) holds each of `times` (m,); -1 for none.

        A period lasts for the median step, or until the next. Daily, monthly and yearly ones follow
        the calendar, so that a day may be stamped at noon, and a month on its 15th.
        """
        order, is_known = np.argsort(starts), np.isfinite(times)
        both, step = np.r_[starts[order], times[is_known]], float(np.median(np.diff(starts[order])))
        for unit, (shortest, longest) in _CALENDAR_UNITS.items():
            if self.has_dates and shortest <= step <= longest:
                moments = np.rint(both * MILLISECONDS_A_DAY).astype(np.int64).astype("M8[ms]")
                both, step = moments.astype(f"M8[{unit}]").astype(np.int64), 1
                break
        # A time that is stored with few digits may lie just before its own period.
        begins, wanted = both[: len(order)], both[len(order) :] + 1e-6 * step
        latest, result = begins.searchsorted(wanted, "right") - 1, np.full(len(times), -1)
        is_inside = (latest >= 0) & (wanted - begins[latest] < step)
        result[is_known] = np.where(is_inside, order[latest], -1)
        return result

    def duration(self, lag: float) -> Message:
        """A length of time in three digits, with its unit."""
        if not self.has_dates:
            return Message("{count} in the time field's unit", count=rounded(lag))
        if 0 < lag < 1:
            return Message("{count} {count:hour|hours}", count=rounded(24 * lag))
        return (
            Message("1 day")
            if lag == 1
            else Message("{count} {count:day|days}", count=rounded(lag))
        )


def periods_of(times: Array, step: float) -> Array:
    """The start and end (u, 2) of what each of the sorted `times` (u,) shows: up to the next one.

    The last goes on for as long as the one before it, or if it is alone for a `step`.
    """
    last = times[-1] + (times[-1] - times[-2] if len(times) > 1 else step)
    return np.column_stack([times, np.r_[times[1:], last]])
