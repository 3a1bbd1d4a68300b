"""The mean group: drift, trend, known mean, transform, bounds and cycle."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import get_args

from ...core.automatic.curves import DriftShape
from ...core.base.messages import Message, VariokrigeError
from ...core.io.model_file import ModelFile
from ...core.links.bounds import Bounds
from ...core.links.cycle import Cycle
from ...core.links.transforms import TRANSFORMS, TransformKind
from ...core.mean.design import TRENDS, Trend
from ..framework import Form, Values, translatable
from ..layers.raster_input import RasterSource
from .inputs import read_raster, read_rasters

TREND_LABELS = (translatable("Constant"), translatable("Linear"), translatable("Quadratic"))
TRANSFORM_LABELS = (
    translatable("None"),
    translatable("Logarithm"),
    translatable("Square root"),
    translatable("Box-Cox"),
    translatable("Normal score"),
)


@dataclass(frozen=True)
class Drift:
    """The drift variables. With both, `fields` serve at the samples and `rasters` elsewhere.

    So it is with `class_fields` and `class_rasters`. With `all_bands`, every band is a variable.
    """

    rasters: tuple[RasterSource, ...] = ()
    fields: tuple[str, ...] = ()
    class_rasters: tuple[RasterSource, ...] = ()
    class_fields: tuple[str, ...] = ()
    all_bands: bool = False
    shape: DriftShape = "automatic"


def declare_drift(form: Form) -> None:
    """Adds the drift's parameters."""
    declare_drift_rasters(form, default_reading=0)
    form.if_room.field(
        "DRIFT_FIELDS",
        "Drift values at the samples",
        "One field for each drift raster, in the same order, used instead of reading the raster "
        "at the samples. A station's own height is often better than that of a coarse DEM. "
        "Without rasters, these fields are the drift.",
        many=True,
    )
    form.advanced.field(
        "CLASS_FIELDS",
        "Class fields",
        "One field of codes for each class raster, in the same order, used instead of reading the "
        "raster at points. Without rasters they may hold text, and any targets need them too.",
        many=True,
    )
    form.advanced.choice(
        "DRIFT_SHAPE",
        "Shape of the drifts",
        "Automatic lets the drifts, and in 3D the depth, bend and differ by district as far as the "
        "samples bear that out. With a time field, it also lets their slopes change by date. A "
        "model that you type always has straight drifts.",
        ["Automatic", "Straight", "Curved"],
        default=None,
    )


def declare_drift_rasters(form: Form, default_reading: int | None = None) -> None:
    """Adds those that averages over areas take too. Without a default, the reading is optional."""
    form.rasters(
        "DRIFT",
        "Drift rasters",
        "Rasters that the variable follows, such as a DEM for temperature. They may have any CRS "
        "and cell size. Class codes and stacks of bands have their own advanced parameters.",
    )
    form.advanced.choice(
        "DRIFT_INTERPOLATION",
        "Reading of drift rasters",
        "Bilinear reading hides the cells of a drift raster that is coarser than the map.",
        ["The cell that holds the point", "Bilinear"],
        default_reading,
    )
    form.advanced.choice(
        "DRIFT_BANDS",
        "Drift bands",
        "Unset, the first. With all, up to 100 bands, rasters or fields may be nearly equal, and "
        "outnumber the samples. Those that explain little are shrunk away, and the report says "
        "which matter.",
        ["The first of each raster", "All, weighed by the samples"],
        default=None,
    )
    form.advanced.rasters(
        "DRIFT_CLASSES",
        "Class rasters",
        "Rasters of class codes, such as land cover or soil type. Each class gets its own mean, "
        "which is drawn towards the others' if it has few samples.",
    )


def read_drift(values: Values) -> Drift:
    """The drift's settings."""
    bilinear = values.choice("DRIFT_INTERPOLATION", (False, True))
    all_bands = values.choice("DRIFT_BANDS", (False, True))
    return Drift(
        read_rasters(values, "DRIFT", bilinear, all_bands),
        values.fields("DRIFT_FIELDS"),
        read_rasters(values, "DRIFT_CLASSES", bilinear=False),
        values.fields("CLASS_FIELDS"),
        all_bands,
        values.choice("DRIFT_SHAPE", get_args(DriftShape)),
    )


@dataclass(frozen=True)
class MeanSettings:
    """None leaves a choice to the model file, or to the automatic model."""

    drift: Drift = field(default_factory=Drift)
    trend: Trend | None = None
    known_mean: float | None = None
    transform: TransformKind | None = None
    bounds: Bounds = field(default_factory=Bounds)
    cycle: Cycle | None = None
    # The lower and the upper one.
    bound_rasters: tuple[RasterSource | None, RasterSource | None] = (None, None)


def declare_mean(form: Form, basic_transform: bool = True) -> None:
    """Adds the group. Without `basic_transform`, that is an advanced parameter too."""
    declare_drift(form)
    form.advanced.choice(
        "TREND",
        "Trend",
        "A polynomial in x and y. Unset, it comes from the model file; failing that it is "
        "constant, unless the automatic model finds that a linear one predicts better.",
        TREND_LABELS,
        default=None,
    )
    form.advanced.number(
        "MEAN",
        "Known mean",
        "Gives simple kriging. With a transform, give the mean of the transformed values.",
    )
    (form.if_room if basic_transform else form.advanced).choice(
        "TRANSFORM",
        "Transform",
        "For skewed values. The model is that of the transformed values, and results are in "
        "the data's units. Unset, it comes from the model file, and without a model it is chosen "
        "automatically.",
        TRANSFORM_LABELS,
        default=None,
    )
    declare_bounds(form)
    form.advanced.raster(
        "LOWER_RASTER",
        "Lower bound raster",
        "A surface that no result lies below, such as the base of an aquifer. It may have any CRS "
        "and cell size.",
    )
    form.advanced.raster(
        "UPPER_RASTER",
        "Upper bound raster",
        "A surface that no result lies above, such as a DEM for a water table. It may be a drift "
        "raster too. Samples that lie above it are counted, and used as measured.",
    )
    form.advanced.number(
        "CYCLE",
        "Cycle",
        "For values that wrap round: 360 for directions, 180 for axes such as a strike, and 24 for "
        "hours. Midway between 350° and 10° is then 0°.",
        least=0,
    )


def declare_bounds(form: Form) -> None:
    """Adds the two bounds."""
    form.advanced.number(
        "LOWER_BOUND",
        "Lower bound",
        "The least value that the variable can have, such as 0. No result lies below it.",
    )
    form.advanced.number(
        "UPPER_BOUND",
        "Upper bound",
        "The greatest value that the variable can have, such as 100%. No result lies above it.",
    )


def read_bounds(values: Values) -> Bounds:
    """One that is unset is open."""
    return Bounds.of(values.number("LOWER_BOUND"), values.number("UPPER_BOUND"))


def read_mean(values: Values) -> MeanSettings:
    """The group's settings."""
    cycle = values.length("CYCLE")
    return MeanSettings(
        read_drift(values),
        values.optional_choice("TREND", TRENDS),
        values.number("MEAN"),
        values.optional_choice("TRANSFORM", TRANSFORMS),
        read_bounds(values),
        Cycle(cycle) if cycle else None,
        (read_raster(values, "LOWER_RASTER"), read_raster(values, "UPPER_RASTER")),
    )


def require_none_beside_cycle(mean: MeanSettings) -> None:
    """Refuses the settings that take values to lie on a line."""
    for is_set, setting in (
        (mean.transform not in (None, "none"), Message("Transform")),
        (mean.known_mean is not None, Message("Known mean")),
        (math.isfinite(mean.bounds.lower), Message("Lower bound")),
        (math.isfinite(mean.bounds.upper), Message("Upper bound")),
        (mean.bound_rasters[0] is not None, Message("Lower bound raster")),
        (mean.bound_rasters[1] is not None, Message("Upper bound raster")),
    ):
        if is_set:
            raise VariokrigeError(
                'Values on a cycle have no size and no order, so "{setting}" has no meaning. Leave '
                "it or the cycle unset.",
                setting=setting,
            )


def require_no_cycle(mean: MeanSettings, given: ModelFile | None) -> None:
    """Refuses a cycle, be it that of the form or of the `given` model."""
    if mean.cycle or (given and given.cycle):
        raise no_cycle_error()


def no_cycle_error() -> VariokrigeError:
    """For a tool that takes values to lie on a line."""
    return VariokrigeError(
        "This tool adds and subtracts the values, which has no meaning on a cycle. It takes no "
        "cycle, and no model that was fitted with one. Map directions with Kriging."
    )
