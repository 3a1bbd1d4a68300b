"""Reading classes, from a raster of codes or from a field, as a column of shares for each class."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import silent
from ...core.data.drift_terms import DriftTerm
from ..framework.compat import none_if_null
from .raster_input import Raster, RasterSource
from .source import FeatureSource

MAX_CLASSES = 100
_MOST_UNSAMPLED_NAMED = 10
_SHARE_DECIMALS = 6


class Classes:
    """The classes that the samples have of one `variable`. The first `shares` settles them."""

    def __init__(self, variable: str, feedback: Feedback) -> None:
        self.variable, self._feedback = variable, feedback
        self.labels: list[str] | None = None
        self._unsampled: set[str] = set()

    @property
    def terms(self) -> list[DriftTerm]:
        """The names of the columns: one for each class, and a last for any other."""
        return [DriftTerm.of_class(self.variable, label) for label in [*(self.labels or ()), None]]

    def shares(self, distinct: Sequence[str | None], positions: Rows) -> Array:
        """The 0 or 1 (m, terms) of m places with the labels `distinct[positions]`; NaN for None."""
        if self.labels is None:
            self.labels = self._settled(distinct)
        columns = {label: column for column, label in enumerate(self.labels)}
        table = np.zeros((len(distinct), len(columns) + 1))
        for row, label in zip(table, distinct):
            if label is None:
                row[:] = np.nan
                continue
            row[columns.get(label, -1)] = 1
            if label not in columns:
                self._tell_of_unsampled(label)
        return table[positions]

    def _settled(self, distinct: Sequence[str | None]) -> list[str]:
        labels = list(dict.fromkeys(label for label in distinct if label is not None))
        if len(labels) > MAX_CLASSES:
            raise VariokrigeError(
                'The samples have {count} classes of "{name}", and the limit is {limit}. Merge '
                "classes, or if it is a quantity, give it as a drift instead.",
                count=len(labels),
                name=self.variable,
                limit=MAX_CLASSES,
            )
        return labels

    def _tell_of_unsampled(self, label: str) -> None:
        if label not in self._unsampled and len(self._unsampled) < _MOST_UNSAMPLED_NAMED:
            self._unsampled.add(label)
            self._feedback.warning(
                'No sample has the class {label} of "{name}".', label=label, name=self.variable
            )


class ClassRaster(Raster):
    """A raster of codes. A point takes its cell's class, among the samples' `classes`."""

    def __init__(self, source: RasterSource, classes: Classes, feedback: Feedback) -> None:
        super().__init__(source, feedback)
        self.classes = classes

    def columns(self, places: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """The shares (m, terms) at `places` (m, d) in `crs`; NaN where there is no class."""
        return self.shares(self.values(places, crs))

    def means(self, places: Array, crs: QgsCoordinateReferenceSystem, sides: Array) -> Array:
        """The shares (m, terms) of boxes, rounded so that a class that is absent has none."""
        return super().means(places, crs, sides).round(_SHARE_DECIMALS)

    def _layers(self, rows: slice, columns: slice) -> Array:
        codes = self.window(rows, columns)
        return self.shares(codes.ravel()).reshape(*codes.shape, -1)

    def shares(self, codes: Array) -> Array:
        """The columns (m, terms) for `codes` (m,), which are NaN where there is no class."""
        distinct, positions = np.unique(np.nan_to_num(codes, nan=np.inf), return_inverse=True)
        if len(fractions := distinct[distinct != distinct.round()]):
            raise VariokrigeError(
                '"{name}" has the value {value}, but class codes are whole numbers. Resample a '
                "class raster only by the nearest neighbour, and give a quantity as a drift.",
                name=self.classes.variable,
                value=fractions[0],
            )
        labels = [_label(code) for code in distinct.tolist()]
        return self.classes.shares(labels, positions)

    def _note_of_unused_bands(self) -> Message:
        return Message(
            'The raster "{name}" has {count} bands, and only the first is used.',
            name=self.name,
            count=self.bands,
        )

    def shares_of_field(self, source: FeatureSource, field: str, ids: Rows) -> Array:
        """The columns (m, terms) for the features `ids` (m,), whose `field` holds the codes."""
        distinct, positions = read_labels(source, field, ids, self._feedback)
        try:
            codes = np.array([np.nan if label is None else float(label) for label in distinct])
        except ValueError:
            raise VariokrigeError(
                'Field "{field}" holds text, but the raster "{name}" holds codes. Use a field of '
                "those codes, or leave the class fields unset.",
                field=field,
                name=self.name,
            ) from None
        return self.shares(codes[positions])


def read_labels(
    source: FeatureSource, field: str, ids: Rows, feedback: Feedback
) -> tuple[list[str | None], Rows]:
    """The distinct classes in `field`, in order, and the position (m,) of each of `ids` in them.

    Numbers come before text, and an empty cell is None.
    """
    index = source.field_index(field)
    features = source.features(silent(feedback), [index])
    by_id = {feature.id(): _label(none_if_null(feature[index])) for feature in features}
    labels = [by_id[feature] for feature in ids.tolist()]
    distinct = sorted(set(labels), key=_sort_key)
    position = {label: index for index, label in enumerate(distinct)}
    return distinct, np.array([position[label] for label in labels], np.intp)


def feature_names(
    source: FeatureSource, ids: Rows, feedback: Feedback, field: str = ""
) -> list[str]:
    """A name for each of the features: its `field`, or else its first text, or else its id."""
    texts = [each.name() for each in source.fields if each.typeName() and not each.isNumeric()]
    field = field or next(iter(texts), "")
    labels, rows = read_labels(source, field, ids, feedback) if field else ([None], 0 * ids)
    return [labels[row] or str(feature) for row, feature in zip(rows.tolist(), ids.tolist())]


def _label(cell: object) -> str | None:
    """The same text for 10, 10.0 and "10"."""
    if isinstance(cell, float):
        return f"{cell + 0.0:.15g}" if np.isfinite(cell) else None
    return None if cell is None else " ".join(str(cell).split()) or None


def _sort_key(label: str | None) -> tuple[int, str]:
    return (len(label), label) if label and label.isdigit() else (1000, label or "")
