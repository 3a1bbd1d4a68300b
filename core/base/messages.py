"""Messages and errors: an English template and its values, so that a host can translate them."""

from __future__ import annotations

import math
from collections.abc import Callable
from numbers import Integral, Real
from typing import TypeVar, cast

Choice = TypeVar("Choice")


def format_number(value: float, digits: int = 4) -> str:
    """A number as people read it: 1,234,567 or 0.01235 or 1.2e-09."""
    if isinstance(value, Integral):
        return f"{int(value):,}"
    if math.isfinite(value) and 1000 <= abs(value) < 1e12 and digits <= 4:
        return f"{value:,.0f}"
    return f"{value:.{digits}g}"


def rounded(value: float, digits: int = 3) -> float:
    """The value to `digits` significant digits: 1234.5 becomes 1230.0."""
    return float(f"{value:.{digits}g}")


def translatable(text: str) -> str:
    """Mark text that is translated later, where it is shown."""
    return text


class Distance(float):
    """A length in the samples' unit, as a value of a message. A host can add that unit."""


class TypedDistance(Distance):
    """One that the user types, and that must so be shown in the very unit of the form."""


class Quantity(float):
    """A number in the unit of the measured variable, as a value of a message. A host can add it."""


class _Shown(str):
    """A value as text. With a format such as `sample|samples`, it is the form that agrees."""

    __slots__ = ()

    def __format__(self, forms: str) -> str:
        singular, is_plural, plural = forms.partition("|")
        if not is_plural:
            return super().__format__(forms)
        return singular if self == "1" else plural


class Message:
    """A sentence for the user. Values may be numbers, text or other messages.

    Words agree with a number as in "{count} {count:sample is|samples are} left out". A translation
    gives its own two forms, wherever its grammar needs them.
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def text(
        self,
        translate: Callable[[str], str] = str,
        show_number: Callable[[float], str] = format_number,
    ) -> str:
        """The sentence with its values filled in, after `translate` has mapped each template."""

        def show(value: object) -> str:
            if isinstance(value, Message):
                return value.text(translate, show_number)
            return show_number(cast(float, value)) if isinstance(value, Real) else str(value)

        shown = {name: _Shown(show(value)) for name, value in self.values.items()}
        return translate(self.template).format(**shown)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.text()!r})"


class VariokrigeError(ValueError):
    """Input that cannot be used. The message gives the cause and the remedy."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.message = Message(template, **values)

    def __str__(self) -> str:
        return self.message.text()


class Cancelled(Exception):
    """The user stopped the work."""


def require_choice(name: str, value: object, choices: tuple[Choice, ...]) -> Choice:
    """The one of `choices` that equals `value`, or an error that lists those for `name`."""
    if value not in choices:
        raise VariokrigeError(
            '"{value}" is not a choice for {name}. Use one of: {choices}.',
            value=str(value),
            name=name,
            choices=", ".join(map(str, choices)),
        )
    return choices[choices.index(value)]


def in_sequence(first: Message, *more: Message | None) -> Message:
    """Sentences as one message. None stands for one that is left unsaid."""
    for second in filter(None, more):
        first = Message("{first} {second}", first=first, second=second)
    return first
