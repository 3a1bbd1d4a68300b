"""The samples group (points, value and duplicates), and the barriers between the samples."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...core import ModelFile, VariokrigeError
from ...core.data.barriers import Barriers
from ...core.data.suspects import AUTOMATIC_CLEANING, OUTLIER_POLICIES, Cleaning
from ..framework import LINES, POINTS, POLYGONS, Form, Values, translatable
from ..layers.source import FeatureSource
from .inputs import read_optional_source, read_source
from .time import TimeSettings, read_time


@dataclass
class BarrierSettings:
    """It has `barriers`, a `domain` or both. An `edge_value` needs the domain."""

    barriers: FeatureSource | None
    domain: FeatureSource | None
    edge_value: float | None
    # Kept by `load_barriers`, since all the fields of a run share their barriers.
    loaded: Barriers | None = None


def declare_barriers(form: Form) -> None:
    """Adds the group. `read_samples` reads it."""
    form.advanced.source(
        "BARRIERS",
        "Barriers",
        "Lines or polygons that no path crosses, such as faults, walls or land. Distances are "
        "then measured round them.",
        LINES,
        POLYGONS,
        optional=True,
    )
    form.advanced.source(
        "DOMAIN",
        "Domain",
        "Polygons that every path stays in, such as a lake or an estuary. Nothing outside them is "
        "estimated.",
        POLYGONS,
        optional=True,
    )
    form.advanced.number(
        "EDGE_VALUE",
        "Value on the domain's outline",
        "Give it if it is known, as a lake's depth is 0 at the shore and round its islands.",
    )


def read_barriers(values: Values) -> BarrierSettings | None:
    """The group's settings; None if it is unset, or the algorithm lacks it."""
    barriers, domain = (read_optional_source(values, name) for name in ("BARRIERS", "DOMAIN"))
    edge_value = values.number("EDGE_VALUE")
    if edge_value is not None and domain is None:
        raise VariokrigeError(
            "A value on the outline needs a domain. Give its polygons, or leave that value unset."
        )
    return BarrierSettings(barriers, domain, edge_value) if barriers or domain else None


class Duplicates(Enum):
    """What happens to samples at one place. The values are the labels, in the form's order."""

    AVERAGE = translatable("Average them")
    KEEP = translatable("Keep them as repeated measurements")
    STOP = translatable("Stop")


@dataclass(frozen=True)
class Vertical:
    """Where points get a vertical coordinate: from a `field`, from their Z, or not at all."""

    field: str = ""
    from_z: bool = False


NO_VERTICAL = Vertical()


@dataclass(frozen=True)
class SampleSettings:
    """The value is `field`, or with `use_z` the geometry's Z. `as_classes` reads categories."""

    source: FeatureSource
    field: str = ""
    use_z: bool = False
    duplicates: Duplicates = Duplicates.AVERAGE
    error_field: str = ""
    vertical: Vertical = NO_VERTICAL
    as_classes: bool = False
    # Marks the values that are only limits.
    censored_field: str = ""
    barriers: BarrierSettings | None = None
    # If not, samples without a value field all get 1.
    needs_value: bool = True
    time: TimeSettings | None = None
    # With it, the values are counts, and the samples their rates.
    size_field: str = ""
    # Whether a feature without a value is to be expected, as it has one in another field.
    has_gaps: bool = False
    # None does not even look for gross errors.
    cleaning: Cleaning | None = AUTOMATIC_CLEANING
    # Breaklines or contours beside the points, with their height in `lines_field` or else in Z.
    lines: FeatureSource | None = None
    lines_field: str = ""


def declare_samples(
    form: Form,
    optional: bool = False,
    errors: bool = True,
    vertical: bool = True,
    many_fields: bool = False,
    cleaning: bool = True,
) -> None:
    """Adds the group, with or without the measurement errors and the vertical coordinate.

    The `cleaning` comes with the errors.
    """
    form.source(
        "INPUT",
        "Samples",
        "Points, or lines such as contours and tracks. Longitude and latitude are fine: "
        "distances are then in metres.",
        POINTS,
        LINES,
        optional=optional,
    )
    if many_fields:
        form.field(
            "FIELDS",
            "Value fields",
            "The measured variables, as numbers or as text such as <0.1. A sample that lacks one "
            "still counts for the others.",
            many=True,
            optional=False,
        )
    else:
        form.field(
            "FIELD",
            "Value field",
            "The measured variable, as numbers or as text that holds numbers. Text such as <0.1 or "
            ">500 is a value beyond a limit. Samples without a value are left out and counted. It "
            "is needed unless the value is the geometry's Z.",
        )
        form.advanced.flag(
            "USE_Z",
            "Take the value from the geometry's Z",
            "Use each point's Z instead of a field.",
        )
        _declare_lines(form)
    form.advanced.choice(
        "DUPLICATES",
        "Samples at the same place",
        "Kept as repeated measurements, they tell the size of the nugget, and the model needs one.",
        [policy.value for policy in Duplicates],
    )
    form.advanced.field(
        "CENSORED_FIELD",
        "Non-detect flag field",
        "Marks the samples whose value is only a limit: <, U, ND or true where the true value is "
        "below it, and > where it is above.",
    )
    declare_size(form)
    if errors:
        form.advanced.field(
            "ERROR_FIELD",
            "Measurement-error variance field",
            "Each sample's error variance, in the value's unit squared. A sample with a larger "
            "one counts for less, and the map need not pass through it.",
        )
    if errors and cleaning:
        declare_cleaning(form)

    if vertical:
        form.advanced.field(
            "VERTICAL_FIELD",
            "Vertical coordinate field",
            "For boreholes and water columns: the height or depth, in the unit of the distances.",
        )
        form.advanced.flag(
            "VERTICAL_Z",
            "Take the vertical coordinate from the geometry's Z",
            "Use each point's Z instead of a vertical coordinate field.",
            optional=optional,
        )


def _declare_lines(form: Form) -> None:
    form.advanced.source(
        "LINES",
        "Breaklines or contours",
        "Lines of known height beside the points, such as the edges of a bank. The surface passes "
        "through them, and its slope may break there. They may also be in the samples' own layer.",
        LINES,
        optional=True,
    )
    form.advanced.field(
        "LINES_FIELD",
        "Height field of the lines",
        "Unset, their Z, or a field that is named like the value field.",
        parent="LINES",
    )


def declare_cleaning(form: Form) -> None:
    """Adds the choices on gross errors and offsets."""
    declare_outliers(form)
    form.advanced.field(
        "SOURCE_FIELD",
        "Source field",
        "The machine, campaign, laboratory or track of each sample. Each gets its own offset, and "
        "the map is at their common level.",
    )


def declare_outliers(form: Form) -> None:
    """Adds the choice on gross errors and the offsets of tracks."""
    form.advanced.choice(
        "OUTLIERS",
        "Outliers",
        "Values that their neighbours contradict. Automatic gives less weight to those that can be "
        "no hot spot, and levels tracks that have errors of their own, unless you give a model.",
        ["Automatic", "Keep at full weight", "Give less weight"],
        default=None,
    )


def read_cleaning(values: Values, given: ModelFile | None) -> Cleaning | None:
    """That of the form, if it has the choice. What is left open is as for any `given` model."""
    if not values.has("OUTLIERS"):
        return None
    policy = values.choice("OUTLIERS", OUTLIER_POLICIES)
    default = given.cleaning if given else AUTOMATIC_CLEANING
    return Cleaning(
        default.outliers if policy == "automatic" else policy,
        default.tracks and policy != "keep",
        values.text("SOURCE_FIELD") or default.source_field,
    )


def declare_size(form: Form) -> None:
    """Adds the field that makes the values counts."""
    form.advanced.field(
        "SIZE_FIELD",
        "Size field",
        "For counts: the people, trials or effort behind each. The result is then the rate, and a "
        "small sample counts for less.",
    )


def read_samples(values: Values, fields_of_times: tuple[str, ...] = ()) -> SampleSettings:
    """The group's settings. Asking for levels takes the geometry's Z, unless a field is given."""
    vertical_field = values.text("VERTICAL_FIELD")
    from_z = not vertical_field and (values.flag("VERTICAL_Z") or values.is_set("LEVELS"))
    return SampleSettings(
        read_source(values, "INPUT"),
        values.text("FIELD"),
        values.flag("USE_Z"),
        values.choice("DUPLICATES", list(Duplicates)),
        values.text("ERROR_FIELD"),
        Vertical(vertical_field, from_z),
        censored_field=values.text("CENSORED_FIELD"),
        barriers=read_barriers(values),
        time=read_time(values, fields_of_times),
        size_field=values.text("SIZE_FIELD"),
        lines=read_optional_source(values, "LINES"),
        lines_field=values.text("LINES_FIELD"),
    )
