"""Area-to-point kriging, from polygons or from a coarse raster."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

import numpy as np

from ...core import Feedback, Message, ModelFile, VariokrigeError
from ...core.base.feedback import on_cluster
from ...core.kriging.tiles import Band, StoredBands
from ...core.links.bounds import Bounds
from ...core.tools.areas.fit import AreaFit, fit_areas
from ...core.tools.areas.whole_map import map_areas
from ..framework import POINTS, POLYGONS, Algorithm, Form, Run, Values, translatable
from ..layers.crs import distance_unit
from ..layers.raster_input import RasterSource
from ..parameters.grid import GridSettings, declare_grid, read_grid
from ..parameters.inputs import read_optional_source, read_raster, read_source
from ..parameters.maps import declare_variance_maps, variance_maps
from ..parameters.mean import MeanSettings, declare_bounds, declare_drift_rasters, read_mean
from ..parameters.model import (
    ModelSettings,
    declare_model,
    declare_model_output,
    declare_variance,
    give_model,
    read_model,
    tell_model,
)
from ..parameters.samples import SampleSettings, declare_size
from ..pipeline.areas import AreaLayer, load_areas
from ..pipeline.coarse_raster import load_coarse_raster
from ..pipeline.maps import Maps
from ..pipeline.model import in_unit, warn_of_other_mean
from ..pipeline.sample_drift import SampleDrift, open_drift
from ..pipeline.survey import bounds_of_run
from ..reports.findings import add_map_findings
from ..reports.model import add_candidates, add_model_figure
from ..reports.page import Report, declare_report, write_report

Loader = Callable[[SampleDrift, Bounds, GridSettings, Feedback], AreaLayer]


@dataclass(frozen=True)
class _Settings:
    load: Loader
    mean: MeanSettings
    model: ModelSettings
    grid: GridSettings


class _FromAverages(Algorithm):
    """What the two algorithms share: all but the averages themselves."""

    section = "predict"

    def declare(self, form: Form) -> None:
        declare_drift_rasters(form)
        declare_bounds(form)
        declare_model(form, filtering=False)
        declare_variance(form)
        declare_grid(form)
        declare_variance_maps(form)
        declare_model_output(form)
        declare_report(form)

    def settings(self, values: Values, load: Loader) -> _Settings:
        """Those of the shared parameters, with the way to `load` the averages."""
        model = read_model(values)
        given = model.given
        if given and given.transform not in (None, "none"):
            raise VariokrigeError(
                "Averages need a model of the values themselves, without a transform."
            )
        if given and not given.model.structures:
            raise VariokrigeError("A nugget averages out of a polygon. Give a model with a range.")
        return _Settings(load, read_mean(values), model, read_grid(values))

    def execute(self, settings: _Settings, run: Run) -> None:
        given, drift = settings.model.given, open_drift(settings.mean.drift, run)
        bounds = bounds_of_run(settings.mean, given, run)
        layer = settings.load(drift, bounds, settings.grid, run.stage(0, 0.15))
        samples, ground = layer.areas.samples, layer.canvas.ground
        # The drift has been read.
        canvas, unit = (
            replace(layer.canvas, ground=replace(ground, rasters=())),
            distance_unit(ground.crs),
        )
        maps = Maps(run.outputs, variance_maps(layer.name), canvas, run, samples.values)
        if given:
            warn_of_other_mean(given, "constant", samples.drift_terms, run)
        model = in_unit(given, unit, run) if given else None
        calibrates = settings.model.calibrates(is_automatic=not given)
        # Only a fitted model names its drifts.
        is_typed = given is not None and given.drift is None
        fitted = fit_areas(layer.coarse, model, calibrates, run.stage(0.15, 0.35), is_typed)
        stored = ModelFile(
            fitted.model, unit, "none", "constant", samples.drift_names, bounds=layer.bounds
        )
        tell_model(stored, run)
        give_model(run, stored)
        for finding in fitted.findings(samples):
            run.info(finding)
        estimate, variance, summary = map_areas(
            layer.areas, fitted, layer.bounds, layer.cells, run.stage(0.35, 0.85)
        )
        run.info(summary)
        bands = {Band.ESTIMATE: estimate, Band.VARIANCE: variance}
        is_shown = (
            canvas.mask.covers(canvas.grid, canvas.crs.isGeographic()) if canvas.mask else True
        )
        stored_bands = {
            band: np.where(is_shown, each, np.nan).reshape(canvas.grid.rows, -1)
            for band, each in bands.items()
        }
        writing = on_cluster(run.stage(0.85, 0.95), None)
        tally = maps.fill(StoredBands(stored_bands), samples.without_drift(), writing)
        tally.tell_of_overshoot(run)
        write_report(run, layer.name, _fill_report, maps, summary, fitted, unit)


class AreaKriging(_FromAverages):
    key = "areakriging"
    title = translatable("Area-to-point kriging")
    keywords = translatable("polygons,downscaling,disaggregation,deconvolution,averages,areal")
    guide = translatable(
        "Turns values that are averages over polygons into a smooth raster, with its variance.\n\n"
        "Use it for rates by district, or for means by field or by coarse cell. The raster "
        "averages back to each polygon's value. Divide totals by their areas first, or for cases "
        "among people give the size field. Without a model, that of point values is derived from "
        "the averages, and the variance is calibrated on withheld polygons."
    )

    def declare(self, form: Form) -> None:
        form.source("INPUT", "Polygons", "Each holds the average over its area.", POLYGONS)
        form.field(
            "FIELD",
            "Value field",
            "The average, as numbers or as text that holds numbers.",
            optional=False,
        )
        declare_size(form)
        form.advanced.source(
            "POINTS",
            "Point samples",
            "Measurements of the same variable at points. The map honours these too.",
            POINTS,
            optional=True,
        )
        form.advanced.field(
            "POINTS_FIELD",
            "Value field of the point samples",
            "Unset, the field that is named like the polygons' value field.",
            parent="POINTS",
        )
        super().declare(form)

    def read(self, values: Values) -> _Settings:
        field, size, points = values.text("FIELD"), values.text("SIZE_FIELD"), None
        if source := read_optional_source(values, "POINTS"):
            own_size = size if source.has_field(size) else ""
            points = SampleSettings(
                source, values.text("POINTS_FIELD") or field, size_field=own_size
            )
        polygons = SampleSettings(read_source(values, "INPUT"), field, size_field=size)
        return self.settings(values, partial(load_areas, polygons, points))


class Downscale(_FromAverages):
    key = "downscale"
    title = translatable("Downscale a raster")
    keywords = translatable("disaggregation,area-to-point,resample,climate,coarse,sharpen,DEM")
    guide = translatable(
        "Turns a coarse raster into a fine one that follows a DEM or other drifts, with its "
        "variance.\n\n"
        "Use it for a climate model's or a satellite's cells. Each is taken as the mean over its "
        "ground, and the fine cells average back to it. The map has the cells of the first drift, "
        "unless you give others. Without a drift it is a smooth surface."
    )

    def declare(self, form: Form) -> None:
        form.raster(
            "RASTER", "Coarse raster", "Each cell of its first band holds a mean.", optional=False
        )
        super().declare(form)

    def read(self, values: Values) -> _Settings:
        raster = cast(RasterSource, read_raster(values, "RASTER"))
        return self.settings(values, partial(load_coarse_raster, raster))


def _fill_report(report: Report, maps: Maps, summary: Message, fitted: AreaFit, unit: str) -> None:
    method = Message("The method is area-to-point kriging, which spreads each area's mean over it.")
    sentences = [method, summary]
    add_map_findings(report, maps, sentences, samples=False)
    report.heading("Model")
    report.code(fitted.model)
    add_model_figure(report, fitted.model, unit)
    if fitted.fit:
        add_candidates(report, fitted.fit)
