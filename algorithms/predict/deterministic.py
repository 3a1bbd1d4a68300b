"""Deterministic interpolation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import advance, silent
from ...core.base.lazy_scipy import spatial
from ...core.base.messages import Quantity
from ...core.data.samples import first_at_location
from ...core.data.suspects import Cleaning
from ...core.kriging.tally import Totals
from ...core.kriging.tiles import Band
from ...core.links.bounds import Bounds
from ...core.tools.censored import with_likeliest_values
from ...core.tools.deterministic import (
    DETERMINISTIC_METHODS,
    NEAREST,
    DeterministicMethod,
    Interpolator,
)
from ..framework import POLYGONS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import unit_label
from ..layers.crs import Reprojection, ellipsoid, ground_area, local_plane
from ..layers.polygons import polygon_areas
from ..layers.styles import LayerStyle, RasterStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import new_shapes, with_attributes, write_layer
from ..parameters.grid import declare_grid
from ..parameters.maps import MapOutput
from ..parameters.mean import Drift
from ..parameters.samples import Duplicates, declare_samples
from ..parameters.settings import Settings, read_settings
from ..pipeline.canvas import Canvas, empty_mask_error
from ..pipeline.corrections import corrected
from ..pipeline.maps import Maps, maps_over
from ..pipeline.samples import SampleLayer, load_samples
from ..plots.axes import COLOURS, Figure
from ..plots.maps import draw_samples, polygon_path, sample_map
from ..reports.findings import add_map_findings
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import describe_samples
from ..reports.validation import INTERPOLATOR_LABELS

# An edge bends in another CRS, so an outline is cut into short pieces before it is reprojected.
_PARTS_OF_AN_OUTLINE = 100
_MOST_POLYGONS_DRAWN = 2000
_MOST_POLYGONS_LABELLED = 60


@dataclass(frozen=True)
class _Settings(Settings):
    method: DeterministicMethod
    power: float


class Deterministic(Algorithm):
    key, section = "deterministic", "predict"
    title = translatable("Thiessen, inverse distance or spline")
    keywords = translatable(
        "IDW,Voronoi,nearest neighbour,thin-plate spline,interpolation,deterministic"
    )
    guide = translatable(
        "Maps a variable without a model, and without an error.\n\n"
        "Use it where a standard asks for one of these methods, or to compare with kriging. The "
        "mean of a Thiessen map within a mask is the area-weighted mean of the samples, as used "
        "for a catchment's rainfall."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False, vertical=False)
        form.choice(
            "METHOD",
            "Method",
            "Thiessen gives each cell its nearest sample. The spline is the smoothest surface "
            "through the samples, and can overshoot them.",
            [INTERPOLATOR_LABELS[method] for method in DETERMINISTIC_METHODS],
        )
        form.number("POWER", "Power", "For inverse distance: higher favours the nearest.", 2, 0)
        declare_grid(form)
        form.raster_output("OUTPUT", "Estimate", "The interpolated map.")
        form.layer_output(
            "OUTPUT_WEIGHTS",
            "Thiessen polygons",
            "Each sample's part of the map or the mask, with its area and its share of the whole "
            "as its weight.",
            POLYGONS,
            by_default=False,
        )
        declare_report(form)
        form.number_result("MEAN", "Area-weighted mean")

    def read(self, values: Values) -> _Settings:
        method, power = values.choice("METHOD", DETERMINISTIC_METHODS), values.number("POWER")
        return _Settings(**vars(read_settings(values)), method=method, power=power or 0.0)

    def execute(self, settings: _Settings, run: Run) -> None:
        require_storable_crs(run.outputs, "OUTPUT_WEIGHTS", settings.samples.source.crs)
        layer = load_samples(settings.samples, Drift(), run.stage(0, 0.1))
        layer = corrected(replace(layer, cleaning=Cleaning()), Bounds(), run.stage(0.1, 0.1))
        has_repeats = layer.merged and settings.samples.duplicates is Duplicates.KEEP
        if settings.method == "spline" and has_repeats:
            raise VariokrigeError(
                "A spline cannot pass through repeated measurements. Average them."
            )
        interpolator = Interpolator(
            with_likeliest_values(layer.samples), settings.method, settings.power
        )
        method = Message(INTERPOLATOR_LABELS[settings.method])
        run.note("Method: {name}.", name=method)
        if interpolator.is_local:
            run.note("Each cell uses its nearest {count} samples.", count=NEAREST)
        style = RasterStyle(tr("{name} ({how})", name=layer.name, how=method))
        offered = [MapOutput("OUTPUT", Band.ESTIMATE, style)]
        maps = maps_over(layer, offered, settings, run.outputs, run)
        canvas, totals = maps.canvas, Totals(maps.canvas.areas)
        tally = maps.fill(interpolator, layer.samples, run.stage(0.1, 0.85), [totals.add_tile])
        if not tally.estimated:
            raise empty_mask_error()
        tally.tell_of_overshoot(run)
        mean = float(totals.mean[0])
        run.note("The area-weighted mean of the map is {mean}.", mean=Quantity(mean))
        run.give(MEAN=mean)
        thiessen = None
        if run.outputs.wants("OUTPUT_WEIGHTS"):
            thiessen = _thiessen_polygons(layer, canvas, run.stage(0.85, 0.95))
            _write_polygons(run, layer, thiessen)
        write_report(run, layer.name, _fill_report, settings, layer, maps, thiessen)


def _write_polygons(run: Run, layer: SampleLayer, thiessen: ThiessenPolygons) -> None:
    if outside := len(layer.samples) - len(thiessen.rows):
        run.note(
            "{count} {count:sample is|samples are} nearest to no part of the map, and "
            "{count:gets|get} no polygon.",
            count=outside,
        )
    shapes = new_shapes(thiessen.polygons, QgsWkbTypes.Type.MultiPolygon, layer.crs)
    shapes = with_attributes(shapes, layer.source, layer.ids[thiessen.rows], run)
    title = tr("{name} Thiessen polygons", name=layer.name)
    columns = {"area": thiessen.areas, "weight": thiessen.weights}
    style = LayerStyle.graduated(title, "weight", thiessen.weights)
    write_layer(run.outputs, "OUTPUT_WEIGHTS", shapes, columns, style, run)


def _fill_report(
    report: Report,
    settings: _Settings,
    layer: SampleLayer,
    maps: Maps,
    thiessen: ThiessenPolygons | None,
) -> None:
    method = Message(
        "The method is {name}, which states no error. Compare methods tests it against kriging.",
        name=Message(INTERPOLATOR_LABELS[settings.method]),
    )
    add_map_findings(report, maps, [describe_samples(layer), method])
    if (
        thiessen is None
        and settings.method == "thiessen"
        and len(layer.samples) <= _MOST_POLYGONS_DRAWN
    ):
        thiessen = _thiessen_polygons(layer, maps.canvas, silent(report.run))
    if thiessen:
        _add_thiessen(report, layer, thiessen)


@dataclass(frozen=True)
class ThiessenPolygons:
    """The `polygons` of the samples at `rows` (k,), in the samples' CRS, and their `areas`.

    Areas are on the ground, in the unit of distances squared. Samples at one place share theirs.
    """

    rows: Rows
    polygons: list[QgsGeometry]
    areas: Array

    @property
    def weights(self) -> Array:
        """Each one's share (k,) of the whole area."""
        return self.areas / self.areas.sum()


def _thiessen_polygons(layer: SampleLayer, canvas: Canvas, feedback: Feedback) -> ThiessenPolygons:
    """The part of the map, within any mask, that is nearest to each sample."""
    plane, context = layer.crs, canvas.transform_context
    if plane.isGeographic():
        plane = local_plane(layer.samples.coordinates, ellipsoid(plane))
    places = Reprojection(layer.crs, plane, context)(layer.samples.coordinates)
    grid = canvas.grid
    across, down = np.array([[0, 1, 1, 0, 0], [0, 0, 1, 1, 0]])
    ring = grid.places(across * grid.columns, down * grid.rows)
    area = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in ring.tolist()]])
    limits = [area, *(canvas.mask.polygons if canvas.mask else ())]
    if canvas.crs.isValid() and plane.isValid() and canvas.crs != plane:
        to_plane = QgsCoordinateTransform(canvas.crs, plane, context)
        limits = [_moved(each, to_plane) for each in limits]
    area, *mask = limits
    if mask:
        area = area.intersection(QgsGeometry.unaryUnion([each.makeValid() for each in mask]))
    first = first_at_location(layer.samples, feedback)
    distinct = np.unique(first)
    sites = QgsGeometry.fromMultiPointXY(
        [QgsPointXY(*place) for place in places[distinct].tolist()]
    )
    cells = sites.voronoiDiagram(area).asGeometryCollection() if len(distinct) > 1 else [area]
    if len(cells) != len(distinct):
        raise VariokrigeError(
            "The Thiessen polygons could not be built. Some samples may nearly coincide: merge "
            "those, or skip this output."
        )
    # The cells come in no order, but each is convex and so holds its own centroid.
    owners = spatial.cKDTree(places[distinct]).query(
        [list(cell.centroid().asPoint()) for cell in cells]
    )[1]
    engine = QgsGeometry.createGeometryEngine(area.constGet())
    engine.prepareGeometry()
    clipped, back = {}, QgsCoordinateTransform(plane, layer.crs, context)
    for done, (owner, cell) in enumerate(zip(owners.tolist(), cells)):
        advance(feedback, done / len(cells))
        part = cell if engine.contains(cell.constGet()) else cell.intersection(area)
        if part.area() > 0:
            part = QgsGeometry.collectGeometry(
                [each for each in part.asGeometryCollection() if each.area() > 0]
            )
            clipped[int(distinct[owner])] = part
    rows = np.flatnonzero(np.isin(first, list(clipped)))
    shapes = [clipped[row] for row in first[rows].tolist()]
    areas = polygon_areas(shapes, ground_area(plane)) / np.bincount(first)[first[rows]]
    if layer.crs.isGeographic():
        shapes = [_moved(shape, back) for shape in shapes]
    for shape in shapes:
        shape.convertToMultiType()
    return ThiessenPolygons(rows, shapes, areas)


def _moved(polygon: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry:
    polygon = polygon.densifyByDistance(polygon.length() / _PARTS_OF_AN_OUTLINE)
    try:
        polygon.transform(transform)
    except QgsCsException:
        raise VariokrigeError(
            "The map is too large for Thiessen polygons in one projection. Give a smaller extent, "
            "or skip this output."
        ) from None
    return polygon


def _add_thiessen(report: Report, layer: SampleLayer, thiessen: ThiessenPolygons) -> None:
    """Adds the polygons as a map, and their weights as a table from the largest."""
    values, weights = layer.samples.values[thiessen.rows], thiessen.weights
    report.heading("Thiessen polygons")
    report.paragraph(
        "Each sample stands for the ground that is nearest to it. Weighted by those areas, the "
        "mean of the {count} {count:sample|samples} is {mean}.",
        count=len(values),
        mean=Quantity(weights @ values),
    )
    if len(values) <= _MOST_POLYGONS_DRAWN:
        report.figure(
            "The polygons, each with its share of the area if they are few.",
            5.5,
            _draw,
            layer,
            thiessen,
        )
    report.paragraph("Areas are in {unit} squared.", unit=unit_label(layer.unit))
    order = np.argsort(-weights)
    report.table(
        ["Feature", "Value", "Area", "Weight"],
        zip(
            layer.ids[thiessen.rows][order].astype(str),
            map(Quantity, values[order]),
            thiessen.areas[order],
            weights[order],
        ),
    )


def _draw(figure: Figure, layer: SampleLayer, thiessen: ThiessenPolygons) -> None:
    from matplotlib.patches import PathPatch

    axes = figure.subplots()
    places = sample_map(axes, layer.samples)[thiessen.rows]
    for polygon in thiessen.polygons:
        axes.add_patch(PathPatch(polygon_path(polygon), fill=False, color=COLOURS[0], lw=0.7))
    draw_samples(axes, places)
    for place, weight in (
        zip(places, thiessen.weights) if len(places) <= _MOST_POLYGONS_LABELLED else ()
    ):
        axes.annotate(
            f"{weight:.1%}", place, (0, 3), textcoords="offset points", ha="center", fontsize=7
        )
