"""Variogram map."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.fitting.likelihood import Anisotropy, fit_anisotropy
from ...core.links.transforms import is_identity
from ...core.variography.empirical import variogram_map
from ..framework import Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import with_unit
from ..layers.raster_output import RasterOutput, needs_double
from ..layers.styles import RasterStyle
from ..parameters.mean import declare_mean
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, declare_lags, declare_seed, read_settings
from ..pipeline.survey import load_survey
from ..plots.axes import Figure, distance_axis, label
from ..plots.maps import draw_ellipse, raster_map
from ..reports.page import Report, declare_report, write_report


class VariogramSurface(Algorithm):
    key, section = "variogrammap", "explore"
    title = translatable("Variogram map")
    keywords = translatable("semivariogram,surface,anisotropy,direction,azimuth,ellipse")
    guide = translatable(
        "Shows the semivariance for every distance and direction, and measures the anisotropy.\n\n"
        "Use it to see whether values are alike for longer in one direction: the low cells then "
        "form an ellipse. The raster's coordinates are lags east and north, with lag 0 in the "
        "middle, so it has no CRS."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False)
        declare_mean(form)
        declare_lags(form)
        declare_seed(form)
        form.raster_output("OUTPUT", "Variogram map", "The semivariance by lag vector.")
        declare_report(form)
        form.number_result("AZIMUTH", "Azimuth")
        form.number_result("RATIO", "Anisotropy ratio")

    def read(self, values: Values) -> Settings:
        return read_settings(values)

    def execute(self, settings: Settings, run: Run) -> None:
        survey = load_survey(settings, run.stage(0, 0.1))
        samples, values = survey.transformed, survey.residuals(run)
        classes = settings.lags.classes(samples)
        surface = variogram_map(samples, values, classes, settings.seed, run.stage(0.1, 0.6))
        anisotropy = fit_anisotropy(
            samples, survey.trend or "constant", survey.mean, run.stage(0.6, 0.9)
        )
        run.info(anisotropy.summary)
        run.give(AZIMUTH=anisotropy.azimuth, RATIO=anisotropy.ratio)
        unit = run.value_unit if is_identity(survey.transform) else ""
        style = RasterStyle(
            with_unit(tr("{name} variogram map", name=survey.layer.name), unit, is_squared=True)
        )
        # The raster's coordinates are lags, which have no CRS.
        grid, no_crs = surface.grid, QgsCoordinateReferenceSystem()
        raster = RasterOutput(
            run.outputs, "OUTPUT", grid, no_crs, style, (), needs_double(values), run
        )
        with raster:
            raster.write(grid.whole, surface.gamma.ravel())
        write_report(
            run, survey.transformed_name, _fill_report, raster, anisotropy, survey.layer.unit
        )


def _fill_report(report: Report, raster: RasterOutput, anisotropy: Anisotropy, unit: str) -> None:
    report.conclude(anisotropy.summary)
    report.main_figure(
        "The semivariance by lag, with north up. The ellipse has the fitted azimuth and ratio.",
        _draw,
        raster,
        anisotropy,
        unit,
    )


def _draw(figure: Figure, raster: RasterOutput, anisotropy: Anisotropy, unit: str) -> None:
    axes = figure.subplots()
    # Cells with a pair or two would take up the whole colour scale.
    capped = np.minimum(raster.preview, np.nanquantile(raster.preview, 0.97))
    raster_map(axes, capped, raster.grid, raster.style, False)
    if np.isfinite(anisotropy.ratio):
        draw_ellipse(axes, 0.6 * raster.grid.bounds[2], anisotropy.azimuth, anisotropy.ratio)
    label(axes, distance_axis(axes.xaxis, unit), distance_axis(axes.yaxis, unit))
