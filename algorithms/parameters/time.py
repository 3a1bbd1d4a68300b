"""The time group: when each sample was taken, and any season."""

from __future__ import annotations

from dataclasses import dataclass

from ...core import ModelFile, VariogramModel, VariokrigeError, parse_model
from ...core.covariance.space_time import is_over_time, parse_space_time
from ...core.io.series_entry import SeriesEntry
from ..framework import Form, Values
from ..importer.dates import DATE_ORDERS, DateOrder


@dataclass(frozen=True)
class TimeSettings:
    """A long table has the time in `field`, and a wide one the values of each time in `fields`.

    `season` is a period, in days or the unit of a numeric time. `to_map` is the text of a list.
    """

    field: str = ""
    fields: tuple[str, ...] = ()
    order: DateOrder | None = None
    season: float | None = None
    to_map: str = ""


def declare_time(form: Form, is_basic: bool = False, season: bool = True) -> None:
    """Adds the group. Unless it `is_basic`, the time field is an advanced parameter too."""
    (form if is_basic else form.advanced).field(
        "TIME_FIELD",
        "Time field",
        "For stations that were visited more than once: a date, a date and time, text such as "
        "2021-03-04, or a number such as the year. Samples at one place are one station.",
    )
    form.advanced.choice(
        "DATE_ORDER",
        "Order of day and month",
        "For dates that are text such as 03/04/2021. Unset, the dates must show it themselves.",
        ["Day first", "Month first"],
        default=None,
    )
    if season:
        form.advanced.number(
            "SEASON",
            "Season",
            "A period such as 365.25, in days or the unit of a numeric time. The mean then swings "
            "with it, as a sine wave.",
            least=0,
        )


def declare_times_to_map(form: Form) -> None:
    """Adds the parameter."""
    form.text(
        "TIMES",
        "Times to map",
        "Such as 2021-03-04, 2021-03-05T12:00, or 2021-01-01 to 2021-12-31 by 7 days, or by 1 "
        "month. They may lie between the visits. Unset, every time in the table.",
    )


def read_time(values: Values, fields: tuple[str, ...] = ()) -> TimeSettings | None:
    """The group's settings; None if there is neither a time field nor `fields` for the times."""
    settings = TimeSettings(
        values.text("TIME_FIELD"),
        fields,
        values.optional_choice("DATE_ORDER", DATE_ORDERS),
        values.length("SEASON"),
        values.text("TIMES").strip(),
    )
    if settings.field or fields:
        return settings
    if settings.season:
        raise VariokrigeError("A season needs a time field. Choose one, or leave the season unset.")
    if settings.to_map:
        raise VariokrigeError("Times to map need a time field. Choose one, or leave them unset.")
    return None


def parse_over_time(text: str) -> ModelFile:
    """Reads a model text, where the samples have times."""
    if not is_over_time(text):
        return ModelFile(parse_model(text))
    model = parse_space_time(text)
    return ModelFile(VariogramModel(model.terms), series=SeriesEntry(model))
