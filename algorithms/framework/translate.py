"""Text for the user, translated and with units. The plugin fills the `catalogue`."""

from __future__ import annotations

from ...core import Message
from ...core.base.messages import (
    Distance,
    Quantity,
    TypedDistance,
    format_number,
    rounded,
    translatable,
)

catalogue: dict[str, str] = {}

_METRES_FOR_KILOMETRES = 10_000
_UNITS = {
    "metre": translatable("metres"),
    "kilometre": translatable("kilometres"),
    "foot": translatable("feet"),
    "US survey foot": translatable("US survey feet"),
    "degree": translatable("degrees"),
    "unknown": translatable("layer units"),
}


def tr(text: str, /, **values: object) -> str:
    """The text in the user's language if there is a translation, with any `values` filled in."""
    return say(Message(text, **values)) if values else catalogue.get(text, text)


def say(message: Message, unit: str = "", value_unit: str = "") -> str:
    """The message in the user's language, with its values filled in.

    A `Distance` gets any `unit`, and a `Quantity` any `value_unit`.
    """

    def show(number: float) -> str:
        if unit and isinstance(number, TypedDistance):
            return f"{format_number(number)} {unit_label(unit)}"
        if unit and isinstance(number, Distance):
            return length_text(number, unit)
        if value_unit and isinstance(number, Quantity):
            return f"{format_number(number)} {value_unit}"
        return format_number(number)

    return message.text(tr, show)


def with_unit(title: str, value_unit: str, is_squared: bool = False) -> str:
    """The title of a legend or an axis, with any unit of the values: "zinc (mg/kg)"."""
    if not value_unit:
        return title
    if is_squared:
        value_unit = f"{value_unit}²" if value_unit.lstrip("°").isalpha() else f"[{value_unit}]²"
    return f"{title} ({value_unit})"


def area_unit(area: float) -> tuple[str, float]:
    """The unit in which an `area` in m² reads well, and its size in m²."""
    return ("km²", 1e6) if area >= 1e8 else ("ha", 1e4) if area >= 2e4 else ("m²", 1.0)


def unit_label(unit: str) -> str:
    """A distance unit's name, in the plural and translated. One that is not listed stays as is."""
    return tr(_UNITS[unit]) if unit in _UNITS else unit


def reads_better_in_kilometres(length: float, unit: str) -> bool:
    """Whether a length is in metres, and too long to read easily in them."""
    return unit == "metre" and length >= _METRES_FOR_KILOMETRES


def length_text(length: float, unit: str) -> str:
    """A length in three digits with its unit, in kilometres where those read better."""
    if reads_better_in_kilometres(length, unit):
        length, unit = length / 1000, "kilometre"
    return f"{format_number(rounded(length))} {unit_label(unit)}"
