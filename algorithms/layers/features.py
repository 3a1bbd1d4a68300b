"""Reading features: their points or the vertices of their lines, and their fields as numbers."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPoint, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import silent
from ...core.data.samples import LARGEST_NUMBER
from ...core.io.number_columns import Notation, as_cells, read_number_column
from ...core.io.text import UnreadableNumber, is_number
from ..framework.compat import none_if_null
from ..importer.columns import flagged_sides, side_of, split_qualifiers
from .source import FeatureSource, read_point_file

# In well-known binary, a line's coordinates follow its byte order, its type and their count.
_HEADER_BYTES = 9
_NOWHERE = [np.nan] * 3
_POINT, _LINE = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry


@dataclass(frozen=True)
class Points:
    """A row for each point: its feature's id, `places` (n, 3), and `numbers` (n,) by field.

    What is missing is NaN. A feature without a geometry has one row, and a multipoint one for each
    part. The numbers of a field of categories are positions in `classes`, from 1. If any value
    is censored, `sides` (n,) is −1 where the true one is below it, 1 where above, and else 0.
    Points `on_contours` were taken along lines that each have one value. A layer that `is_mixed`
    has both points and lines, and only those of one kind were read.
    """

    ids: Rows
    places: Array
    numbers: Mapping[str, Array]
    classes: tuple[str, ...] = ()
    sides: Array | None = None
    on_contours: bool = False
    is_mixed: bool = False

    def columns(self, names: Sequence[str]) -> Array:
        """Those fields side by side, (n, fields)."""
        return np.column_stack([self.places[:, :0], *(self.numbers[name] for name in names)])

    def take(self, rows: Rows) -> Points:
        """The points at `rows`."""
        return replace(
            self,
            ids=self.ids[rows],
            places=self.places[rows],
            numbers={name: column[rows] for name, column in self.numbers.items()},
            sides=None if self.sides is None else self.sides[rows],
        )


@dataclass(frozen=True)
class ValueField:
    """The field of the samples' values. It holds categories, or numbers that may be censored.

    Those are written as in <0.1, or marked in the field `flags`.
    """

    name: str = ""
    as_classes: bool = False
    flags: str = ""


NO_VALUE = ValueField()


def read_points(
    source: FeatureSource,
    fields: Sequence[str],
    feedback: Feedback,
    value: ValueField = NO_VALUE,
    skips_lines: bool = False,
) -> Points:
    """The points with their `value`, and with those of the other `fields` that are not empty."""
    if not (skips_lines and source.kind == "line"):
        _require_points(source)
    names = _distinct(*fields, value.name, value.flags)
    if not (value.as_classes or value.flags) and (file := read_point_file(source, names, feedback)):
        ids, places, table = file
        return Points(ids, _known(places), dict(zip(names, map(_known, table.T))))
    rows = _read_by_feature(source, names, partial(_places_of, source, skips_lines), feedback)
    return _as_points(rows, value, feedback)


def read_stacked_points(
    source: FeatureSource,
    fields: Sequence[str],
    stacked: Sequence[str],
    value: ValueField,
    feedback: Feedback,
) -> Points:
    """Each point once for each of the `stacked` fields in turn, which give it its `value`."""
    _require_points(source)
    others, locate = _distinct(*fields, value.flags), partial(_places_of, source, False)
    ids, places, wide, _ = _read_by_feature(source, [*others, *stacked], locate, feedback)
    long = {name: [cell for cell in wide[name] for _ in stacked] for name in others}
    long[value.name] = [cell for row in zip(*(wide[name] for name in stacked)) for cell in row]
    rows = _Rows(ids.repeat(len(stacked)), places.repeat(len(stacked), axis=0), long, False)
    return _as_points(rows, value, feedback)


def read_attributes(
    source: FeatureSource, names: Sequence[str], feedback: Feedback
) -> tuple[Rows, Array]:
    """The features' ids (n,), and those fields as numbers (n, fields)."""
    rows = _read_by_feature(source, names, lambda _: [_NOWHERE], silent(feedback))
    return rows.ids, _as_points(rows, NO_VALUE, feedback).columns(names)


def _distinct(*names: str) -> list[str]:
    return [name for name in dict.fromkeys(names) if name]


class _Rows(NamedTuple):
    """As `Points`, but with each field's `cells` as QGIS gives them."""

    ids: Rows
    places: Array
    cells: dict[str, list[object]]
    is_mixed: bool


def _read_by_feature(
    source: FeatureSource,
    names: Sequence[str],
    locate: Callable[[QgsFeature], list[list[float]]],
    feedback: Feedback,
) -> _Rows:
    """A row for each x, y and z that `locate` gives a feature. It skips one by giving none."""
    indices, is_mixed = [source.field_index(name) for name in names], False
    # Lists would take four times the memory.
    ids, places = array("q"), array("d")
    cells: list[object] = []
    for feature in source.features(feedback, indices):
        own_places = locate(feature)
        is_mixed |= not own_places
        for place in own_places:
            ids.append(feature.id())
            places.fromlist(place)
            for index in indices:
                cells.append(feature[index])
    by_field = {name: cells[index :: len(names)] for index, name in enumerate(names)}
    return _Rows(np.array(ids, np.int64), np.array(places).reshape(-1, 3), by_field, is_mixed)


def _places_of(source: FeatureSource, skips_lines: bool, feature: QgsFeature) -> list[list[float]]:
    geometry = feature.geometry()
    if type(point := geometry.constGet()) is QgsPoint:
        return [[point.x(), point.y(), point.z()]]
    if skips_lines and geometry.type() == _LINE:
        return []
    if not geometry.isEmpty() and geometry.type() != _POINT:
        raise _not_points(source)
    return [[point.x(), point.y(), point.z()] for point in geometry.vertices()] or [_NOWHERE]


def _as_points(rows: _Rows, value: ValueField, feedback: Feedback) -> Points:
    ids, places, cells, is_mixed = rows
    numbers = {}
    sides: Array = np.zeros(len(ids))
    classes: tuple[str, ...] = ()
    for name, column in cells.items():
        if name == value.name and value.as_classes:
            numbers[name], classes = _class_codes(column)
        elif name == value.name:
            limits, sides = split_qualifiers(column)
            _tell_of_estimated_values(name, column, limits, sides, feedback)
            numbers[name] = _numbers(name, limits, ids, feedback)
        elif name != value.flags:
            numbers[name] = _numbers(name, column, ids, feedback)
    if value.flags:
        sides = np.where(sides, sides, _flagged_sides(value, cells[value.flags], ids))
    censored = sides if sides.any() else None
    return Points(ids, _known(places), numbers, classes, censored, is_mixed=is_mixed)


def _tell_of_estimated_values(
    name: str, cells: list[object], numbers: list[object], sides: Array, feedback: Feedback
) -> None:
    """Counts the `cells` that lost a qualifier but are not censored, such as 3.3 J."""
    if count := sum(
        cell is not number and not side for cell, number, side in zip(cells, numbers, sides)
    ):
        feedback.note(
            '{count} {count:value|values} of "{name}" {count:is|are} marked J, for estimated, and '
            "used as measured.",
            count=count,
            name=name,
        )


def _flagged_sides(value: ValueField, flags: list[object], ids: Rows) -> Array:
    if value.as_classes or value.flags == value.name:
        raise VariokrigeError(
            'The flags in "{name}" must mark the limits in another field, of measured values. '
            "Leave the field of flags unset, or choose another.",
            name=value.flags,
        )
    try:
        return flagged_sides([none_if_null(flag) for flag in flags])
    except UnreadableNumber as error:
        raise VariokrigeError(
            'Field "{name}" holds the unknown flag "{text}" at feature {feature}. Write <, U, ND '
            "or true below a limit, > above one, and leave measured values empty.",
            name=value.flags,
            text=error.text,
            feature=str(ids[error.row]),
        ) from None


def holds_names(source: FeatureSource, field: str, feedback: Feedback) -> bool:
    """Whether a field holds several texts, and none is a measurement such as 3.2, <1 or 5 ppm."""
    if not field or source.fields.at(index := source.field_index(field)).isNumeric():
        return False
    cells = (feature[index] for feature in source.features(silent(feedback), [index]))
    texts = list({cell.strip() for cell in cells if isinstance(cell, str)} - {""})
    first_words = (str(limit).split()[0] for limit in split_qualifiers(texts)[0])
    return len(texts) > 1 and not any(map(is_number, first_words))


def _numbers(name: str, cells: list[object], ids: Rows, feedback: Feedback) -> Array:
    """A field's `cells` as numbers, with NaN for NULL. Text is read if it holds a number."""
    if set(map(type, cells)) <= {float, int}:
        return _known(np.array(cells, dtype=float))
    cells = [none_if_null(cell) for cell in cells]
    if set(map(type, cells)) <= {float, int, bool, type(None)}:
        return _known(np.array(cells, dtype=float))
    if any(isinstance(cell, (QDate, QDateTime, QTime)) for cell in cells):
        raise VariokrigeError(
            'Field "{name}" holds dates or times. Choose a field of numbers.', name=name
        )
    try:
        return _known(read_number_column(name, as_cells(cells), Notation(), feedback))
    except UnreadableNumber as error:
        values = {"name": name, "feature": str(ids[error.row]), "text": error.text}
        if error.ambiguous:
            raise VariokrigeError(
                'Field "{name}" holds "{text}" at feature {feature}, which could have decimals or '
                "thousands. Convert the field to numbers, or write it without thousands "
                "separators.",
                **values,
            ) from None
        if side_of(error.text):
            raise VariokrigeError(
                'Field "{name}" holds "{text}" at feature {feature}, a non-detect without its '
                "limit. Replace it with the limit from the laboratory's report, as in <0.1. Or "
                "enter the limit as a number, and choose a non-detect flag field.",
                **values,
            ) from None
        raise VariokrigeError(
            'Field "{name}" holds "{text}" at feature {feature}, which is not a number. '
            "Replace it with a number or with NULL. A value below a detection limit needs that "
            "limit, as in <0.1.",
            **values,
        ) from None


def _class_codes(cells: list[object]) -> tuple[Array, tuple[str, ...]]:
    names = [
        " ".join(cell.split()) or None if isinstance(cell, str) else none_if_null(cell)
        for cell in cells
    ]
    distinct = sorted({name for name in names if name is not None and name == name})
    codes = {name: code for code, name in enumerate(distinct, 1)}
    texts = (f"{name:.12g}" if isinstance(name, float) else str(name) for name in distinct)
    return np.array([codes.get(name, np.nan) for name in names], float), tuple(texts)


def _known(numbers: Array) -> Array:
    return np.where(np.abs(numbers) < LARGEST_NUMBER, numbers, np.nan)


def _require_points(source: FeatureSource) -> None:
    if source.kind == "none":
        raise VariokrigeError(
            '"{layer}" is a table without geometry. Turn it into points with Import samples '
            "(variokrige:importsamples).",
            layer=source.name,
        )
    if source.kind != "point" and source.wkb_type != QgsWkbTypes.Type.Unknown:
        raise _not_points(source)


def _not_points(source: FeatureSource) -> VariokrigeError:
    return VariokrigeError(
        '"{layer}" holds lines or polygons, not points. Make points first, with Centroids or '
        "Extract vertices.",
        layer=source.name,
    )


@dataclass(frozen=True)
class LineFeatures:
    """The `vertices` (v, 3) of all lines in turn, with NaN for a missing Z.

    Each belongs to a `part` (v,), and to the feature at a `row` (v,) of `features`, which holds
    the fields and no places.
    """

    features: Points
    vertices: Array
    part: Rows
    row: Rows


def read_lines(
    source: FeatureSource, fields: Sequence[str], feedback: Feedback, value: ValueField
) -> LineFeatures:
    """The lines with their `value`, and with those of the other `fields` that are not empty."""
    by_feature: list[list[Array]] = []

    def collect(feature: QgsFeature) -> list[list[float]]:
        if feature.geometry().type() == _POINT:
            return []
        by_feature.append(list(_parts(feature, source)))
        return [_NOWHERE]

    rows = _read_by_feature(source, _distinct(*fields, value.name, value.flags), collect, feedback)
    parts = [vertices for own in by_feature for vertices in own]
    part = np.repeat(np.arange(len(parts)), [len(vertices) for vertices in parts])
    row = np.repeat(np.arange(len(by_feature)), [len(own) for own in by_feature])[part]
    vertices = np.vstack([np.empty((0, 3)), *parts])
    return LineFeatures(_as_points(rows, value, feedback), vertices, part, row)


def _parts(feature: QgsFeature, source: FeatureSource) -> Iterator[Array]:
    """The vertices (v, 3) of each part that has any. A curve becomes short straight segments."""
    geometry = feature.geometry()
    if geometry.isEmpty():
        return
    if geometry.type() != _LINE:
        raise VariokrigeError(
            '"{layer}" mixes lines with other shapes (first: feature {feature}). Keep one kind, '
            "with Filter by geometry type.",
            layer=source.name,
            feature=str(feature.id()),
        )
    geometry.convertToStraightSegment()
    yield from vertices_of(geometry)


def vertices_of(geometry: QgsGeometry) -> Iterator[Array]:
    """The vertices (v, 3) of each part of straight lines, with NaN for a missing Z."""
    for line in geometry.constParts():
        if count := line.numPoints():
            numbers = np.frombuffer(bytes(line.asWkb()), float, offset=_HEADER_BYTES)
            vertices, axes = np.full((count, 3), np.nan), 3 if line.is3D() else 2
            vertices[:, :axes] = numbers.reshape(count, -1)[:, :axes]
            yield vertices
