"""The values of a filled-in form, by parameter id. Only the code that makes settings sees them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import PurePath
from typing import Any, TypeVar

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProperty,
)

from ...core import VariokrigeError
from ...core.io.number_lists import read_number_list
from .compat import none_if_null

Option = TypeVar("Option")


class Values:
    """A parameter that is unset, or that the algorithm does not have, reads as None or empty."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.context = algorithm, context
        self.parameters: dict[str, Any] = {
            name: _as_qgis_reads(value) for name, value in parameters.items()
        }

    @property
    def transform_context(self) -> QgsCoordinateTransformContext:
        """The project's datum transformations, as a copy that any thread may use."""
        return QgsCoordinateTransformContext(self.context.transformContext())

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter at all."""
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        """The parameter's label in the user's language, for messages."""
        return str(self.algorithm.parameterDefinition(name).description())

    def is_set(self, name: str) -> bool:
        """Whether the parameter has a value, be it only its default."""
        if not self.has(name):
            return False
        value = self._evaluated(self.parameters.get(name))
        if value is None or (isinstance(value, (str, list)) and not value):
            return none_if_null(self.algorithm.parameterDefinition(name).defaultValue()) is not None
        return True

    def lacks_crs(self, name: str) -> bool:
        """Whether an extent or a point is numbers without a CRS. QGIS then names the project's."""
        given = self.parameters.get(name)
        if isinstance(given, str):
            return bool(re.fullmatch(r"[-+.,()\deE\s]+", given))
        return type(given).__name__ in ("QgsRectangle", "QgsPointXY")

    def read(self, name: str, reader: Any) -> Any:
        """The value through one of the algorithm's `parameterAs…` methods."""
        return reader(self.parameters, name, self.context) if self.is_set(name) else None

    def number(self, name: str) -> float | None:
        """A number, or None. `require_declared_limits` has made sure that it is finite."""
        return self.read(name, self.algorithm.parameterAsDouble)

    def length(self, name: str) -> float | None:
        """A distance. As elsewhere in QGIS, 0 leaves it unset."""
        return self.number(name) or None

    def integer(self, name: str) -> int:
        """A whole number, or 0."""
        return int(self.read(name, self.algorithm.parameterAsInt) or 0)

    def flag(self, name: str) -> bool:
        """Whether the box is ticked."""
        return bool(self.read(name, self.algorithm.parameterAsBoolean))

    def text(self, name: str) -> str:
        """A text or a field's name, as it was typed."""
        return str(self.read(name, self.algorithm.parameterAsString) or "")

    def numbers(self, name: str) -> tuple[float, ...]:
        """A list typed as `30,120` or `30 120`. With semicolons, a comma is a decimal mark."""
        text = self.text(name)
        return read_number_list(text, self.label(name)) if text else ()

    def choice(self, name: str, options: Sequence[Option]) -> Option:
        """The one of `options` at the chosen position; the first if none is chosen."""
        return options[self.read(name, self.algorithm.parameterAsEnum) or 0]

    def optional_choice(self, name: str, options: Sequence[Option]) -> Option | None:
        """The one of `options` at the chosen position, or None."""
        return self.choice(name, options) if self.is_set(name) else None

    def fields(self, name: str) -> tuple[str, ...]:
        """The names of the chosen fields."""
        reader = (
            getattr(self.algorithm, "parameterAsStrings", None) or self.algorithm.parameterAsFields
        )
        return tuple(chosen for chosen in self.read(name, reader) or () if chosen)

    def path(self, name: str) -> str:
        """The path of an input file."""
        return str(self.read(name, self.algorithm.parameterAsFile) or "")

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        """A valid CRS, or None."""
        crs = self.read(name, self.algorithm.parameterAsCrs)
        return crs if crs is not None and crs.isValid() else None

    def unwrapped(self, value: object) -> object:
        """A parameter's value without its definition or expression; None for NULL."""
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self._evaluated(value)

    def unreadable(self, name: str) -> VariokrigeError:
        """The error for a layer that is missing."""
        return VariokrigeError(
            '"{label}" is not given, or cannot be opened. Choose a layer, or a file that exists.',
            label=self.label(name),
        )

    def _evaluated(self, value: object) -> object:
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return none_if_null(value)


def _as_qgis_reads(value: object) -> object:
    """QGIS reads a numpy number as 0, and a `Path` as nothing."""
    if isinstance(value, np.generic):
        return value.item()
    return str(value) if isinstance(value, PurePath) else value


def require_declared_limits(values: Values) -> None:
    """Refuses a number outside its parameter's range, and a choice that is not on its list."""
    for definition in values.algorithm.parameterDefinitions():
        if definition.type() not in ("number", "enum"):
            continue
        given = values.unwrapped(values.parameters.get(definition.name()))
        if given is None or given == "":
            continue
        if definition.type() == "number":
            _require_within_range(definition, given)
        else:
            _require_listed(definition, given)


def _require_within_range(definition: QgsProcessingParameterNumber, given: object) -> None:
    label, number = definition.description(), _as_number(given)
    if not math.isfinite(number):
        raise VariokrigeError('"{label}" must be a finite number.', label=label)
    if (limit := min(max(number, definition.minimum()), definition.maximum())) != number:
        raise VariokrigeError(
            '"{label}" is {value}. Give at least {limit}.'
            if number < limit
            else '"{label}" is {value}. Give at most {limit}.',
            label=label,
            value=number,
            limit=limit,
        )


def _require_listed(definition: QgsProcessingParameterEnum, given: object) -> None:
    options = definition.options()
    if _as_number(given) not in range(len(options)):
        raise VariokrigeError(
            '"{label}" is "{value}". Give the number of one of its choices: {known}.',
            label=definition.description(),
            value=str(given)[:40],
            known=", ".join(f"{number} ({option})" for number, option in enumerate(options)),
        )


def _as_number(given: object) -> float:
    """NaN if it is no number."""
    with suppress(ValueError, OverflowError):
        if isinstance(given, (int, float, str)):
            return float(given)
    return math.nan
