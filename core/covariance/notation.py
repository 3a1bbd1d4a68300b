"""The model notation: `nugget(0.05) + spherical(0.3, 1200, azimuth=30, ratio=0.4)`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Literal

from ..base.messages import Message, VariokrigeError
from .families import Family
from .model import VariogramModel
from .structure import Structure, check_arguments, find_family, make_structure

MAX_CHARACTERS = 10_000
MAX_STRUCTURES = 50
MAX_NESTING = 10
# In a model over time, each structure varies along one of these: see space_time.py.
Axis = Literal["space", "time", "slope"]
_AXES: dict[str, Axis] = {"space": "space", "time": "time", "slope": "slope"}

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<name>[^\W\d]\w*)|(?P<mark>\S)|(?P<end>\Z)"
)
_EQUALS = re.compile(r"\s*=")


@dataclass(frozen=True)
class WrittenStructure:
    """A structure as written. In a model that is to be fitted, `numbers` may be missing.

    `position` is where it starts in the text. A negative sill is kept as its size and `sign`.
    """

    family: Family
    numbers: dict[str, float]
    position: int = 0
    sign: float = 1.0
    axis: Axis | None = None


# A model as written: a sum of terms, each a product of structures.
Template = list[list[WrittenStructure]]


def parse_model(text: str) -> VariogramModel:
    """The model written in `text`, such as "nugget(0.05) + spherical(0.3, 1200)".

    The text is parsed, never evaluated. An error gives the place of the mistake.
    """
    return _model(text, parse_template(text))


def parse_signed_model(text: str) -> VariogramModel:
    """The model of a pair of variables, whose sills may be negative."""
    return _model(text, parse_template(text, signed=True))


def _model(text: str, template: Template) -> VariogramModel:
    return VariogramModel(
        tuple(tuple(written_in_full(text, written) for written in term) for term in template)
    )


def written_in_full(text: str, written: WrittenStructure) -> Structure:
    """The structure as it is `written` in `text`, which must give all its numbers."""
    with located(text, written.position):
        structure = make_structure(written.family, written.numbers)
    return replace(structure, sill=structure.sill * written.sign)


def parse_template(text: str, signed: bool = False, over_time: bool = False) -> Template:
    """The structures in `text`, whose numbers may be left out: "nugget + spherical(range=900)".

    Products of sums are multiplied out. With `signed`, sills may be negative. Only a model
    `over_time` may have space(…) and time(…).
    """
    if len(text) > MAX_CHARACTERS:
        raise VariokrigeError(
            "The model text has {count} characters, and the limit is {limit}. Shorten it.",
            count=len(text),
            limit=MAX_CHARACTERS,
        )
    parser = _Parser(text, signed, over_time)
    terms = parser.sum(0)
    if parser.token.lastgroup != "end":
        raise parser.error(Message("Expected + or * between structures."))
    return terms


def check_product(families: list[Family]) -> None:
    """Refuse a product of `families` in which one has no sill, and so no covariance."""
    for family in families:
        if len(families) > 1 and not family.bounded:
            raise VariokrigeError(
                "{family} has no sill, so it cannot be multiplied. Add it with + instead.",
                family=family.name,
            )


def check_structure_count(count: int) -> None:
    """Refuse a model of more than `MAX_STRUCTURES` structures."""
    if count > MAX_STRUCTURES:
        raise VariokrigeError(
            "The model has more than {limit} structures. Use fewer.", limit=MAX_STRUCTURES
        )


@contextmanager
def located(text: str, position: int) -> Iterator[None]:
    """Add the place in the text to any error raised within."""
    try:
        yield
    except VariokrigeError as error:
        raise _error_at(text, position, error.message) from None


def _error_at(text: str, position: int, problem: Message) -> VariokrigeError:
    if position >= len(text):
        return VariokrigeError("At the end of the model text: {problem}", problem=problem)
    return VariokrigeError(
        'At character {position} of the model text ("{excerpt}"): {problem}',
        position=position + 1,
        excerpt=text[position : position + 24],
        problem=problem,
    )


class _Parser:
    """Recursive descent, with a method for each rule.

    sum     = product {"+" product}
    product = factor {"*" factor}
    factor  = ["space" | "time" | "slope"] "(" sum ")" | name ["(" arguments ")"]
    """

    def __init__(self, text: str, signed: bool, over_time: bool) -> None:
        self.text, self.signed, self.over_time = text, signed, over_time
        # Typeset minus signs and byte-order marks come along when text is pasted.
        self._tokens = _TOKEN.finditer(text.replace("−", "-").replace("\ufeff", " "))
        # The next token. Its `lastgroup` is "number", "name", "mark" or "end".
        self.token = next(self._tokens)

    def take(self) -> str:
        """Move past the next token, and give its text."""
        taken, self.token = self.token, next(self._tokens, self.token)
        return taken[0]

    def accept(self, mark: str) -> bool:
        """Move past the next token if it is `mark`, and tell whether it was."""
        return self.token[0] == mark and bool(self.take())

    def error(self, problem: Message) -> VariokrigeError:
        return _error_at(self.text, self.token.start(), problem)

    def sum(self, depth: int) -> Template:
        terms = self.product(depth)
        while self.accept("+"):
            terms = terms + self.product(depth)
            check_structure_count(sum(map(len, terms)))
        return terms

    def product(self, depth: int) -> Template:
        terms = self.factor(depth)
        while self.accept("*"):
            position, factors = self.token.start(), self.factor(depth)
            terms = [left + right for left in terms for right in factors]
            check_structure_count(sum(map(len, terms)))
            with located(self.text, position):
                for term in terms:
                    check_product([written.family for written in term])
        return terms

    def along(self, axis: Axis, depth: int) -> Template:
        """The sum in the brackets after "space" or "time"."""
        if not self.over_time:
            raise self.error(
                Message("A model with space(…) or time(…) needs samples with a time field.")
            )
        self.take()
        if self.token[0] != "(":
            raise self.error(Message("Expected an opening bracket."))
        terms = self.factor(depth)
        for inner in (written for term in terms for written in term if written.axis):
            problem = Message("space(…) and time(…) cannot lie in each other. Multiply them.")
            raise _error_at(self.text, inner.position, problem)
        return [[replace(written, axis=axis) for written in term] for term in terms]

    def factor(self, depth: int) -> Template:
        if axis := _AXES.get(self.token[0].lower()):
            return self.along(axis, depth)
        if self.accept("("):
            if depth >= MAX_NESTING:
                raise self.error(
                    Message("Brackets nest more than {limit} deep. Use fewer.", limit=MAX_NESTING)
                )
            terms = self.sum(depth + 1)
            if not self.accept(")"):
                raise self.error(Message("Expected a closing bracket."))
            return terms
        if self.token.lastgroup != "name":
            raise self.error(Message("Expected a structure, such as spherical(1, 500)."))
        position = self.token.start()
        with located(self.text, position):
            family = find_family(self.take())
        numbers = self.arguments(family) if self.accept("(") else {}
        sign = -1.0 if self.signed and numbers.get("sill", 0) < 0 else 1.0
        if sign < 0:
            numbers["sill"] *= sign
        with located(self.text, position):
            check_arguments(family, numbers)
        return [[WrittenStructure(family, numbers, position, sign)]]

    def arguments(self, family: Family) -> dict[str, float]:
        numbers: dict[str, float] = {}
        by_position = ["sill", "range"] if family.has_range else ["sill"]
        while not self.accept(")"):
            if numbers and not self.accept(","):
                raise self.error(Message("Expected a comma or a closing bracket."))
            if self.token.lastgroup == "name" and _EQUALS.match(
                self.token.string, self.token.end()
            ):
                name = self.take().lower()
                self.accept("=")
                by_position = []
            elif by_position:
                name = by_position.pop(0)
            else:
                raise self.error(
                    Message(
                        "This number needs a name, as in azimuth=30 or exponent=1.5. Write "
                        "decimals with a point, not a comma."
                    )
                )
            if name in numbers:
                raise self.error(Message("The {name} is given twice. Give it once.", name=name))
            numbers[name] = self.number()
        return numbers

    def number(self) -> float:
        negative = not self.accept("+") and self.accept("-")
        if self.token.lastgroup != "number":
            raise self.error(Message("Expected a number, such as 0.5."))
        value = float(self.take())
        return -value if negative else value
