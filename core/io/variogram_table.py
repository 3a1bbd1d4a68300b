"""The variogram table: an experimental variogram, and what it was computed for."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback
from ..base.messages import VariokrigeError
from ..base.units import read_unit
from ..data.summary_rows import summary_rows
from ..links.cycle import Cycle
from ..links.transforms import read_transform
from ..mean.design import Trend
from ..variography.empirical import EmpiricalVariogram
from .ensemble_entry import read_trend
from .model_file import read_cycle
from .number_columns import Notation, as_cells, decimal_marks_in, read_number_column
from .text import UnreadableNumber

MAX_ROWS = 40_000
_REQUIRED = ("distance", "gamma", "pairs")
_OPTIONAL = ("azimuth", "tolerance", "covariance", "correlation", "dip", "time_lag")
# A shapefile cuts a column's name to this length.
_NAME_LENGTH = 10
# The largest distance, gamma and number of pairs that a fit can square without overflow.
_LARGEST = (1e60, 1e130, 1e18)
_MAX_DRIFT_CHARACTERS = 10_000
# 1,234 or 1.234, but not 12.000, which may be 12.
_GROUPED_COUNT = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[.,])(?!000)[0-9]{3}")


@dataclass(frozen=True)
class VariogramTable:
    """An experimental variogram, and the transform, trend and drift that it was computed for.

    Distances are in `unit`, and `drift` has the names of the drift variables. None means that the
    table does not say. With a `cycle`, it is the variogram of directions.
    """

    variogram: EmpiricalVariogram
    unit: str
    transform: str | None
    trend: Trend | None
    drift: tuple[str, ...] | None
    cycle: Cycle | None = None
    # Of each class, in days or the unit of a numeric time field. Only a series has any.
    time_lag: Array | None = None

    def columns(self) -> dict[str, Array | Rows | Sequence[str | None]]:
        """The columns by name, in the order in which they are written: one row for each lag class.

        Angles are in degrees, and NaN for all directions. Only a 3D variogram has a dip.
        """
        variogram, count = self.variogram, len(self.variogram.gamma)
        columns: dict[str, Array | Rows | Sequence[str | None]] = {
            "azimuth": variogram.azimuth,
            "distance": variogram.distance,
            "gamma": variogram.gamma,
            "pairs": variogram.pairs,
            "covariance": variogram.covariance,
            "correlation": variogram.correlation,
            "tolerance": np.where(np.isnan(variogram.azimuth), np.nan, variogram.angle_tolerance),
        }
        if np.isfinite(variogram.dip).any():
            columns["dip"] = variogram.dip
        if self.time_lag is not None:
            columns["time_lag"] = self.time_lag
        columns["unit"] = [self.unit] * count
        columns["transform"] = [self.transform] * count
        columns["trend"] = [self.trend] * count
        # As a list, a name such as =1+1 stays text in a spreadsheet.
        columns["drift"] = [json.dumps(self.drift, ensure_ascii=False)] * count
        if self.cycle:
            columns["cycle"] = np.full(count, self.cycle.length)
        return columns

    @staticmethod
    def from_columns(
        columns: Mapping[str, Sequence[object]], feedback: Feedback, separator: str | None = None
    ) -> VariogramTable:
        """Read columns of numbers, text or None, named as by `columns` in any letter case.

        Only distance, gamma and pairs are required. Rows that lack one are left out with a warning.
        Of a variogram over time, only the classes at time lag 0 are read.
        `separator` is that of the text file, if the columns come from one.
        """
        cells = {name.strip().lower()[:_NAME_LENGTH]: column for name, column in columns.items()}
        variogram = _read_variogram(cells, separator, feedback)
        unit, transform, trend, drift, cycle = (
            _common_text(name, cells.get(name, ()))
            for name in ("unit", "transform", "trend", "drift", "cycle")
        )
        return VariogramTable(
            variogram,
            read_unit(unit),
            read_transform(transform) if transform else None,
            read_trend(trend),
            _drift_names(drift) if drift else None,
            read_cycle(cycle),
        )


def _read_variogram(
    cells: Mapping[str, Sequence[object]], separator: str | None, feedback: Feedback
) -> EmpiricalVariogram:
    for name in _REQUIRED:
        if name not in cells:
            raise VariokrigeError(
                'The variogram table has no column "{name}". Choose a table made by the '
                "Variogram algorithm, or one with distance, gamma and pairs.",
                name=name,
            )
    count = len(cells["gamma"])
    if count > MAX_ROWS:
        raise VariokrigeError(
            "A variogram table has at most {limit} rows. Use fewer lags.", limit=MAX_ROWS
        )
    texts = {
        name: as_cells(cells.get(name[:_NAME_LENGTH], [None] * count))
        for name in _REQUIRED + _OPTIONAL
    }
    notation = Notation(elsewhere=decimal_marks_in(texts.values()), separator=separator)
    numbers = {name: _read_column(name, texts[name], notation, feedback) for name in texts}
    _require_possible(numbers)
    usable = _usable_rows(numbers, feedback)
    usable[_summaries(cells, numbers, usable, feedback)] = False
    # A direction without a tolerance is taken as exact.
    tolerance = np.nan_to_num(numbers["tolerance"]).clip(0, 90)
    angle_tolerance = np.where(np.isnan(numbers["azimuth"]), 90.0, tolerance)
    variogram = EmpiricalVariogram(
        distance=numbers["distance"],
        gamma=numbers["gamma"],
        pairs=numbers["pairs"],
        azimuth=numbers["azimuth"],
        angle_tolerance=angle_tolerance,
        covariance=numbers["covariance"],
        correlation=numbers["correlation"],
        dip=numbers["dip"],
    )
    return variogram.take(usable)


def _usable_rows(numbers: Mapping[str, Array], feedback: Feedback) -> Flags:
    is_later = numbers["time_lag"] > 0
    usable = (
        (numbers["distance"] > 0) & (numbers["gamma"] >= 0) & (numbers["pairs"] > 0) & ~is_later
    )
    if is_later.any():
        feedback.warning(
            "The variogram table has time lags. Only its {count} {count:class|classes} at "
            "time lag 0 {count:is|are} used, which describe the map of any one time. For a "
            "model over time, use Fit by likelihood with the time field.",
            count=int(usable.sum()),
        )
    if not usable.any():
        raise VariokrigeError(
            "The variogram table has no row with a distance, a gamma and pairs. Compute it again."
        )
    if lacking := int((~usable & ~is_later).sum()):
        feedback.warning(
            "{count} {count:row|rows} of the variogram table {count:lacks|lack} a distance, a "
            "gamma or pairs, and {count:is|are} left out.",
            count=lacking,
        )
    return usable


def _summaries(
    cells: Mapping[str, Sequence[object]],
    numbers: Mapping[str, Array],
    usable: Flags,
    feedback: Feedback,
) -> list[int]:
    """The rows of totals or means that a spreadsheet's user has added, which are no lag classes."""
    remarks = [as_cells(column) for name, column in cells.items() if name not in numbers]
    lags = np.column_stack([numbers["distance"], numbers["gamma"]])
    labels = summary_rows(remarks, lags, usable, feedback)
    if labels:
        feedback.warning(
            "{count} {count:row|rows} of the variogram table {count:holds|are} totals or "
            'statistics, such as "{label}", and {count:is|are} left out.',
            count=len(labels),
            label=next(iter(labels.values())),
        )
    return list(labels)


def _read_column(name: str, cells: list[str], notation: Notation, feedback: Feedback) -> Array:
    if name == "pairs":
        # Pairs are counted, so 1.234 of them are over a thousand.
        grouped = next(filter(None, map(_GROUPED_COUNT.fullmatch, cells)), None)
        if grouped:
            notation = Notation(given="." if grouped["mark"] == "," else ",")
    try:
        return read_number_column(name, cells, notation, feedback)
    except UnreadableNumber as error:
        if error.ambiguous:
            raise VariokrigeError(
                'Row {row} of the variogram table has "{text}" as its {name}, which could have '
                "decimals or thousands. Save the table without thousands separators, and with "
                "four decimals or more.",
                row=error.row + 1,
                text=error.text,
                name=name,
            ) from None
        raise VariokrigeError(
            'Row {row} of the variogram table has "{text}" as its {name}. Write a plain number.',
            row=error.row + 1,
            text=error.text,
            name=name,
        ) from None


def _require_possible(numbers: Mapping[str, Array]) -> None:
    required = np.column_stack([numbers[name] for name in _REQUIRED])
    largest_angle = np.fmax(np.abs(numbers["azimuth"]), np.abs(numbers["dip"]))
    impossible = ((required < 0) | (required > _LARGEST)).any(axis=1) | (largest_angle > 360)
    if impossible.any():
        raise VariokrigeError(
            "Row {row} of the variogram table has a negative or impossibly large number. Correct "
            "or remove it.",
            row=int(impossible.argmax()) + 1,
        )


def _common_text(name: str, cells: Sequence[object]) -> str:
    """The text that all filled cells share, whatever its case; "" if none is filled."""
    texts = {str(cell).strip().lower(): str(cell).strip() for cell in cells if cell is not None}
    texts.pop("", None)
    if len(texts) > 1:
        raise VariokrigeError(
            'The variogram table mixes rows with different values of "{name}". Fit one variogram '
            "at a time.",
            name=name,
        )
    return next(iter(texts.values()), "")


def _drift_names(text: str) -> tuple[str, ...]:
    """The names in a JSON list. Any other text was typed by hand, and is one name."""
    try:
        names = json.loads(text[:_MAX_DRIFT_CHARACTERS])
    except (ValueError, RecursionError):
        names = None
    return tuple(map(str, names)) if isinstance(names, list) else (text,)
