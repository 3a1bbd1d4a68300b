"""A finished map in one run: Kriging, with contours and a print sheet."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import Message
from ...core.base.arrays import Array, finite_rows
from ...core.base.messages import Quantity
from ...core.geometry.frame import wrapped_from
from ...core.kriging.tiles import Band
from ...core.tools.isolines import contour_levels, levels_every, round_levels
from ..framework import LINES, POINTS, POLYGONS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.main_thread import MainThread
from ..framework.outputs import Outputs
from ..framework.translate import with_unit
from ..layers.contours import ContourStyle, Surface
from ..layers.crs import crs_name
from ..layers.layer_tree import present, when_loaded
from ..layers.styles import UNDER_LINES, RasterStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import new_shapes, write_layer
from ..parameters.maps import declare_exceedance
from ..parameters.model import model_files
from ..parameters.samples import declare_outliers
from ..parameters.settings import Settings, read_settings
from ..pipeline.canvas import Canvas
from ..pipeline.kriging import SurveyKriging
from ..pipeline.maps import Maps
from ..pipeline.survey import Survey
from ..predict.kriging import krige_to_rasters
from ..reports.page import declare_report
from ..reports.summary import summarise
from .printing import Drawing, Printing, require_sheet_format, true_to_scale
from .sheet import Sheet

_ERROR_CLASSES = 6
_PROBABILITY_BREAKS = (0.1, 0.3, 0.5, 0.7, 0.9)
_MOST_SAMPLES_DRAWN = 20_000


@dataclass(frozen=True)
class _Settings(Settings):
    title: str
    interval: float | None
    main_thread: MainThread


class MakeMap(Algorithm):
    key, section = "makemap", "deliver"
    title = translatable("Make a map")
    keywords = translatable("kriging,contours,isolines,print,layout,PDF,interpolation,quick start")
    guide = translatable(
        "Makes a finished map: the estimate, its error, contours and a print sheet.\n\n"
        "Choose the samples and a field, and run. The map is that of Kriging, with its automatic "
        "model, and ends at the samples' outline or at your mask. The sheet stays in the project, "
        "under Project > Layouts, where you can edit it."
    )

    def declare(self, form: Form) -> None:
        form.raster_output("OUTPUT", "Estimate", "The kriged map, in the data's units.")
        form.raster_output(
            "OUTPUT_STDDEV",
            "Standard deviation",
            "The typical error of each cell. If you skip this, it is a temporary file.",
            implied_by="INPUT",
        )
        declare_exceedance(form)
        form.layer_output(
            "OUTPUT_CONTOURS",
            "Contours",
            "Lines with their level. The field uncertain is 1, and the line dashed, where the "
            "standard deviation exceeds the interval.",
            LINES,
        )
        kinds = "PDF (*.pdf);;PNG (*.png)"
        form.file_output("OUTPUT_SHEET", "Print sheet", "One A4 page, as PDF or PNG.", kinds, True)
        form.source("INPUT", "Samples", "Points, or lines such as tracks.", POINTS, LINES)
        form.field("FIELD", "Value field", "The measured variable.", optional=False)
        declare_report(form)
        form.text("TITLE", "Title", "Of the print sheet. Unset, the name of the field.")
        form.rasters(
            "DRIFT",
            "Drift rasters",
            "Rasters that the variable follows, such as a DEM for temperature.",
        )
        form.source(
            "MASK",
            "Mask",
            "The area to map. Unset, the samples' outline.",
            POLYGONS,
            optional=True,
        )
        form.number(
            "THRESHOLD",
            "Threshold",
            "In the data's units. You get the probability of exceeding it.",
        )
        form.number(
            "INTERVAL",
            "Contour interval",
            "In the data's units. Unset, a round one that suits the map and its error.",
            least=0,
        )
        form.number(
            "PIXEL_SIZE",
            "Cell size",
            "In the unit of the map's CRS. Unset, that of the first drift raster, or a round size.",
            least=0,
        )
        form.advanced.field(
            "DRIFT_FIELDS",
            "Drift values at the samples",
            "One field for each drift raster, such as a station's own height.",
            many=True,
        )
        declare_outliers(form)
        form.advanced.file(
            "MODEL",
            "Model file",
            "From Kriging or the workbench. Unset, the model is automatic.",
            model_files(),
        )
        form.text_result("MODEL_TEXT", "Model text")

    def read(self, values: Values) -> _Settings:
        shared = read_settings(values)
        return _Settings(
            **vars(replace(shared, grid=replace(shared.grid, clip=True))),
            title=values.text("TITLE").strip(),
            interval=values.length("INTERVAL"),
            main_thread=MainThread(),
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        outputs, interval = run.outputs, settings.interval
        require_sheet_format(outputs)

        def check(survey: Survey, maps: Maps) -> None:
            require_storable_crs(outputs, "OUTPUT_CONTOURS", maps.canvas.crs)
            if interval:
                levels_every(interval, np.quantile(survey.layer.samples.values, [0.05, 0.95]))

        fitted, maps = krige_to_rasters(settings, run, run.stage(0, 0.85), check)
        surface = Surface.read(outputs.files["OUTPUT"], outputs.files["OUTPUT_STDDEV"])
        values, errors = surface.values[surface.is_mapped], surface.errors[surface.is_mapped]
        levels, intervals, breaks = contour_levels(values, errors, interval)
        styles = _present_in_classes(outputs, maps, breaks, errors)
        contours = surface.contours(levels, intervals, run.stage(0.85, 0.9))
        columns = {
            "level": np.array([contour.level for contour in contours], float),
            "uncertain": np.array([contour.is_uncertain for contour in contours], int),
        }
        lines = (contour.line for contour in contours)
        shapes = new_shapes(lines, QgsWkbTypes.Type.LineString, maps.canvas.crs)
        style = ContourStyle(tr("{name} contours", name=fitted.survey.layer.name), "level")
        write_layer(outputs, "OUTPUT_CONTOURS", shapes, columns, style, run)
        if outputs.wants("OUTPUT_SHEET"):
            sheet = _sheet(settings, fitted, maps.canvas, surface, run)
            marks = _drawings(settings, fitted, maps.canvas, surface, run)
            printing = Printing(sheet, styles, contours, marks, outputs.files)
            settings.main_thread.call(printing.export, run)
            outputs.results["OUTPUT_SHEET"] = outputs.files["OUTPUT_SHEET"].final
            when_loaded(outputs, printing.add_to_project)


def _present_in_classes(
    outputs: Outputs, maps: Maps, breaks: Array, errors: Array
) -> dict[str, RasterStyle]:
    """Has the rasters shown in classes, and gives their styles by output."""
    changes: dict[Band, dict[str, Any]] = {
        Band.ESTIMATE: {"breaks": breaks.tolist(), "ramp": UNDER_LINES},
        Band.STANDARD_DEVIATION: {"breaks": round_levels(errors, most=_ERROR_CLASSES).tolist()},
        Band.EXCEEDANCE: {"breaks": _PROBABILITY_BREAKS},
    }
    styles = {}
    for band, raster in maps.rasters.items():
        styles[raster.name] = replace(raster.spanning_style, **changes[band])
        present(outputs, raster.name, styles[raster.name], raster.bands)
    return styles


def _sheet(
    settings: _Settings, fitted: SurveyKriging, canvas: Canvas, surface: Surface, run: Run
) -> Sheet:
    name, threshold = fitted.survey.layer.name, settings.risk.threshold
    headings = [with_unit(text, run.value_unit) for text in (name, tr("Error: standard deviation"))]
    if threshold is not None:
        over = Message("Chance of exceeding {limit}", limit=Quantity(threshold))
        headings.append(run.say(over))
    crs = crs_name(canvas.crs) or tr("no CRS")
    return Sheet(
        settings.title or name,
        headings,
        " ".join(map(run.say, summarise(fitted, run, canvas))),
        tr("Coordinates: {crs}. Made with Variokrige for QGIS.", crs=crs),
        *true_to_scale(surface.corners(), canvas),
        canvas.crs,
    )


def _drawings(
    settings: _Settings, fitted: SurveyKriging, canvas: Canvas, surface: Surface, run: Run
) -> list[Drawing]:
    """The samples unless they would hide the map, and the contour of any threshold."""
    drawings, grid, threshold = [], surface.grid, settings.risk.threshold
    places = canvas.to_map(fitted.survey.layer.measured.samples.coordinates[:, :2])
    places = wrapped_from(places, grid.bounds[0]) if canvas.crs.isGeographic() else places
    if len(places) <= _MOST_SAMPLES_DRAWN:
        # The samples' spacing, as a share of the map's diagonal.
        spacing = math.sqrt(
            surface.is_mapped.sum() / len(places) / (grid.rows**2 + grid.columns**2)
        )
        drawings.append(Drawing.of_samples(places[finite_rows(places)], spacing))
    if threshold is not None:
        lines = surface.contours(np.array([threshold]), np.array([np.inf]), run)
        label = run.say(Message("{value}", value=Quantity(threshold)))
        drawings += [Drawing.of_threshold(label, lines)] if lines else []
    return drawings
