"""Writing tables and vector layers from columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Optional, Union

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Rows, chunks
from ...core.base.feedback import Stage, advance, silent
from ..framework.compat import GdalFailure, make_field
from ..framework.destinations import DBASE, GEOPACKAGE, SHAPEFILE, SQLITE, VectorFormat
from ..framework.outputs import Outputs
from .layer_tree import present
from .source import FeatureSource
from .styles import LayerStyle
from .vector_file import Shapes, VectorFile, fill_sink, in_groups

Column = Union[Array, Rows, Sequence[Optional[str]]]


def no_shapes() -> Shapes:
    """The rows of a table without geometry, as many as there are values."""
    kind = QgsWkbTypes.Type.NoGeometry
    return Shapes((QgsFeature() for _ in count()), kind, QgsCoordinateReferenceSystem())


def new_shapes(
    geometries: Iterable[QgsGeometry], kind: QgsWkbTypes.Type, crs: QgsCoordinateReferenceSystem
) -> Shapes:
    """A feature without attributes for each of the `geometries`."""

    def features() -> Iterator[QgsFeature]:
        for geometry in geometries:
            feature = QgsFeature()
            feature.setGeometry(geometry)
            yield feature

    return Shapes(features(), kind, crs)


def point_shapes(places: Array, crs: QgsCoordinateReferenceSystem) -> Shapes:
    """A point for each of `places`, which is (n, 2) or (n, 3)."""
    kind = QgsWkbTypes.Type.PointZ if places.shape[1] == 3 else QgsWkbTypes.Type.Point
    points = (
        QgsGeometry(QgsPoint(*place))
        for span in chunks(len(places), 8192)
        for place in places[span].tolist()
    )
    return new_shapes(points, kind, crs)


def source_shapes(source: FeatureSource, ids: Rows, feedback: Feedback) -> Shapes:
    """The features with these ids. A multipoint whose id repeats gives a feature for each part."""
    starts = np.flatnonzero(np.r_[True, ids[1:] != ids[:-1]][: len(ids)])
    features = _in_order(source, ids[starts], feedback)
    split = len(ids) - len(starts)
    if split:
        feedback.warning(
            "Multipoints are split into their points, which adds {count} {count:feature|features}.",
            count=split,
        )
        features = _split(features, np.diff(starts, append=len(ids)))
    is_key = _fid_is_key(source, feedback)
    return Shapes(features, source.wkb_type, source.crs, source.fields, bool(split), is_key)


def with_attributes(points: Shapes, source: FeatureSource, ids: Rows, feedback: Feedback) -> Shapes:
    """The points, each with the attributes of the feature that it came from, if any."""
    known = {feature.id(): feature.attributes() for feature in source.features(silent(feedback))}
    nothing = [None] * len(source.fields)

    def features() -> Iterator[QgsFeature]:
        for feature, feature_id in zip(points.features, ids.tolist()):
            feature.setAttributes(known.get(feature_id, nothing))
            yield feature

    repeats = len(np.unique(ids)) < len(ids)
    is_key = _fid_is_key(source, feedback)
    return Shapes(features(), points.kind, points.crs, source.fields, repeats, is_key)


def _in_order(source: FeatureSource, ids: Rows, feedback: Feedback) -> Iterator[QgsFeature]:
    """The features with these distinct `ids`. Only those that come too early are kept waiting.

    A file gives them in the order of the first reading, but a database need not.
    """
    wanted = iter(ids.tolist())
    next_id, waiting = next(wanted, None), {}
    for feature in source.features(silent(feedback)):
        waiting[feature.id()] = feature
        while next_id in waiting:
            yield waiting.pop(next_id)
            next_id = next(wanted, None)
    if next_id is not None:
        raise VariokrigeError(
            'Feature {feature} of "{layer}" is gone, so the layer changed during the run. Run '
            "again.",
            feature=str(next_id),
            layer=source.name,
        )


def _split(features: Iterable[QgsFeature], part_counts: Rows) -> Iterator[QgsFeature]:
    """Each part of each of the multipoints, as a multipoint of its own."""
    for feature, part_count in zip(features, part_counts.tolist()):
        whole = feature.geometry()
        for part in whole.asGeometryCollection() if part_count > 1 else [whole]:
            part.convertToMultiType()
            feature.setGeometry(part)
            yield QgsFeature(feature)


def _fid_is_key(source: FeatureSource, feedback: Feedback) -> bool:
    """Whether a GeoPackage could take the field "fid" for its key, as it does if there is one."""
    index = source.fields.lookupField("fid")
    if index < 0 or index == source.key_index:
        return True
    cells = [feature[index] for feature in source.features(silent(feedback), [index])]
    return all(type(cell) is int for cell in cells) and len(set(cells)) == len(cells)


def write_layer(
    outputs: Outputs,
    name: str,
    shapes: Shapes,
    columns: Mapping[str, Column],
    style: LayerStyle,
    feedback: Feedback,
    progress: tuple[float, float] = (0, 0),
) -> None:
    """Writes the output `name`, if it is wanted: the `shapes` with the `columns` added.

    Columns are arrays of numbers, with NaN for NULL, or lists of text. The writing fills
    the progress bar between the two fractions of `progress`.
    """
    if not outputs.wants(name):
        return
    feedback = Stage(feedback, *progress)
    destination = outputs.destinations[name]
    vector_format = destination.vector_format
    fields, new_names = _with_new_fields(shapes.fields, columns, vector_format, feedback)
    shapes = replace(shapes, fields=fields, features=_features(shapes, columns, feedback))
    if vector_format is not None:
        file = VectorFile(outputs, name, vector_format, feedback)
        outputs.results[name] = file.write(shapes)
    else:
        if not destination.is_in_memory:
            # A table on a server cannot be put back, so nothing may stop the writing once begun.
            shapes = replace(shapes, features=list(shapes.features))
        outputs.at_commit(partial(_write_through_provider, outputs, name, shapes))
    present(outputs, name, replace(style, field=new_names.get(style.field, "")))


def _with_new_fields(
    old_fields: QgsFields,
    columns: Mapping[str, Column],
    vector_format: VectorFormat | None,
    feedback: Feedback,
) -> tuple[QgsFields, dict[str, str]]:
    """All fields of the output, and the name that each of the `columns` has among them."""
    is_dbase = vector_format in (SHAPEFILE, DBASE)
    letters = 10 if is_dbase else 200
    # These formats have columns of their own for the key and the geometry.
    reserved = {GEOPACKAGE: {"fid", "geom"}, SQLITE: {"ogc_fid", "geometry"}}
    taken = reserved.get(vector_format, set()) if vector_format else set()
    fields, new_names = QgsFields(old_fields), {}
    for wanted, column in columns.items():
        new_names[wanted] = _free_name(feedback, wanted, fields, letters, taken)
        kind: type = str
        if isinstance(column, np.ndarray):
            kind = float if column.dtype.kind == "f" else int
            if is_dbase and 0 < np.abs(column[np.isfinite(column)]).max(initial=0) < 1e-8:
                feedback.warning(
                    'A shapefile keeps 15 decimals, too few for "{name}". Write a GeoPackage.',
                    name=wanted,
                )
        fields.append(make_field(new_names[wanted], kind))
    return fields, new_names


def _write_through_provider(outputs: Outputs, name: str, shapes: Shapes) -> None:
    """Writes a layer in memory, or a table on a server."""
    destination, context = outputs.destinations[name], outputs.context
    definition = QgsProcessingOutputLayerDefinition(destination.text)
    definition.createOptions = dict(destination.create_options)
    try:
        sink, source = outputs.algorithm.parameterAsSink(
            {name: definition},
            name,
            context,
            shapes.fields,
            shapes.kind,
            shapes.crs,
            shapes.flags,
        )
        fill_sink(sink, shapes.features)
        if not sink.flushBuffer():
            raise GdalFailure(sink.lastError())
    except (GdalFailure, QgsProcessingException) as error:
        raise VariokrigeError(
            '"{label}" could not be written ({reason}). Its table may be incomplete, but no file '
            "was changed.",
            label=outputs.algorithm.parameterDefinition(name).description(),
            reason=str(error),
        ) from None
    temporary = context.temporaryLayerStore().mapLayer(source)
    if temporary is not None:
        # QGIS gives a temporary layer without a CRS EPSG:4326.
        temporary.setCrs(shapes.crs)
    outputs.results[name] = source


def _features(
    shapes: Shapes, columns: Mapping[str, Column], feedback: Feedback
) -> Iterator[QgsFeature]:
    """The features, with the `columns` after their own attributes."""
    old_count, total = shapes.fields.count(), min(map(len, columns.values()))
    new_indices = range(old_count, old_count + len(columns))
    rows, done = zip(*map(_python_values, columns.values())), 0
    for group in in_groups(shapes.features):
        if done == total:
            return
        advance(feedback, done / total)
        del group[total - done :]
        for feature, values in zip(group, rows):
            if not old_count:
                feature.setAttributes(list(values))
                continue
            # The old attributes stay in QGIS, since turning them into Python's values is slow.
            feature.resizeAttributes(new_indices.stop)
            for index, value in zip(new_indices, values):
                if value is not None:
                    feature[index] = value
        done += len(group)
        yield from group


def _python_values(column: Column) -> Iterator[object]:
    """The cells as Python's own values: QGIS rejects a numpy number, and a subclass of `str`."""
    if not isinstance(column, np.ndarray):
        yield from (None if text is None else str(text) for text in column)
        return
    for span in chunks(len(column), 8192):
        cells = column[span].astype(object)
        cells[~np.isfinite(column[span])] = None
        yield from cells.tolist()


def _free_name(
    feedback: Feedback, wanted: str, fields: QgsFields, letters: int, reserved: set[str]
) -> str:
    """The wanted name cut to a number of `letters`, and numbered if another field has it."""
    taken = reserved | {known.lower()[:letters] for known in fields.names()}
    if wanted.lower()[:letters] not in taken:
        return wanted[:letters]
    options = (f"{wanted[: letters - 1 - len(str(n))]}_{n}" for n in count(2))
    name = next(option for option in options if option.lower() not in taken)
    feedback.warning(
        'There is already a field "{wanted}", so the new one is "{name}".', wanted=wanted, name=name
    )
    return name
