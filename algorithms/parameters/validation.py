"""The validation group: which samples are withheld together, and where the map is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...core import Feedback
from ...core.validation.cross import ValidationMethod
from ...core.validation.splitters import MAX_FOLDS
from ..framework import POINTS, POLYGONS, Form, Values, translatable
from ..layers.source import FeatureSource
from .grid import GridSettings, read_grid
from .inputs import read_optional_source, read_source
from .settings import declare_seed

Splitter = Literal[ValidationMethod, "test", "as_the_map", "gaps"]
SPLITTER_LABELS: dict[Splitter, str] = {
    "leave_one_out": translatable("Leave one out"),
    "k_fold": translatable("k-fold"),
    "spatial_blocks": translatable("Spatial blocks"),
    "test": translatable("Test layer"),
    "as_the_map": translatable("As far from samples as the map is"),
    "gaps": translatable("Gaps in time"),
}
SPLITTERS: Sequence[Splitter] = tuple(SPLITTER_LABELS)


@dataclass(frozen=True)
class ValidationSettings:
    """With `refits`, the automatic model is chosen again in each fold. `area` is the map's."""

    method: Splitter
    folds: int
    seed: int
    refits: bool
    area: GridSettings
    test: FeatureSource | None = None

    def used_test(self, feedback: Feedback) -> FeatureSource | None:
        """The test layer if the method takes it. One that is given in vain draws a warning."""
        if self.test and self.method != "test":
            feedback.warning("The test layer is not used. To use it, choose it as the method.")
            return None
        return self.test


def declare_validation(form: Form) -> None:
    """Adds the group but for `METHOD`, whose choices and default are each algorithm's own."""
    form.advanced.integer("FOLDS", "Folds", "For k-fold and spatial blocks.", 10, 2, MAX_FOLDS)
    form.source(
        "TEST",
        "Test layer",
        "For the test-layer method: points with the same value field as the samples.",
        POINTS,
        optional=True,
    )
    form.advanced.extent(
        "EXTENT",
        "Extent",
        "Where the map is, for testing at its distances. Unset, the samples' convex hull.",
    )
    form.advanced.source(
        "MASK",
        "Mask",
        "The same as polygons, instead of an extent or within it.",
        POLYGONS,
        optional=True,
    )
    declare_seed(form)


def read_validation(values: Values, offered: Sequence[Splitter] = SPLITTERS) -> ValidationSettings:
    """The group's settings, where `METHOD` has the `offered` choices."""
    method = values.choice("METHOD", offered)
    read_test = read_source if method == "test" else read_optional_source
    return ValidationSettings(
        method,
        values.integer("FOLDS"),
        values.integer("SEED"),
        values.flag("REFIT"),
        read_grid(values),
        read_test(values, "TEST"),
    )
