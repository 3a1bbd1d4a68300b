"""Kriging of the mean."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core import Message, VariokrigeError
from ...core.base.feedback import silent
from ...core.base.messages import Quantity, rounded
from ...core.kriging.engine import require_sill
from ...core.kriging.tiles import Band
from ...core.links.transforms import is_identity
from ...core.mean.design import Design
from ...core.tools.linear_model import LocalMean
from ..framework import TABLE, Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import ERRORS, LayerStyle, RasterStyle
from ..layers.vector_output import Column, no_shapes, write_layer
from ..parameters.grid import declare_grid, declare_levels
from ..parameters.maps import MapOutput
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, give_model
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, declare_search, read_settings
from ..pipeline.canvas import ground_of, lay_canvas
from ..pipeline.kriging import SurveyKriging, fit_plain_model
from ..pipeline.maps import Maps
from ..pipeline.support import make_support
from ..pipeline.survey import Survey, load_survey
from ..reports.maps import add_maps
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import describe_samples


class KrigingOfTheMean(Algorithm):
    key, section = "krigingmean", "predict"
    title = translatable("Kriging of the mean")
    keywords = translatable("coefficients,lapse rate,drift,trend,regression,DEM,least squares")
    guide = translatable(
        "Estimates the mean, and the coefficients of the trend and drift, with their variances.\n\n"
        "Use it for a regional mean that clusters do not bias, or for a lapse rate with an honest "
        "error. The coefficient raster fits them again to each cell's nearest samples, and shows "
        "how they change from place to place."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_mean(form)
        declare_model(form, filtering=False)
        declare_grid(form)
        declare_search(form)
        declare_levels(form)
        form.layer_output("OUTPUT", "Coefficients", "One row for each term of the mean.", TABLE)
        form.raster_output(
            "OUTPUT_COEFFICIENTS",
            "Local coefficients",
            "One band for each term, from each cell's nearest samples.",
            by_default=False,
        )
        form.raster_output(
            "OUTPUT_ERRORS",
            "Standard errors of the local coefficients",
            "One band for each term.",
            by_default=False,
        )
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> Settings:
        if values.is_set("MEAN"):
            raise VariokrigeError("With a known mean there is nothing to estimate. Leave it unset.")
        return read_settings(values)

    def execute(self, settings: Settings, run: Run) -> None:
        survey = load_survey(settings, run.stage(0, 0.1))
        survey = replace(survey, trend=survey.trend or "constant")
        wants_maps = run.outputs.wants("OUTPUT_COEFFICIENTS") or run.outputs.wants("OUTPUT_ERRORS")
        terms = Design(survey.transformed, survey.trend or "constant", silent(run)).terms
        if wants_maps and any(term.is_shrunk for term in survey.transformed.drift_terms):
            raise VariokrigeError(
                "The effects of classes and of many bands come from all samples together, so they "
                "have no map. Leave the rasters of coefficients and errors unset."
            )
        search = settings.search
        # From all samples, every cell would have the same coefficients.
        if wants_maps and search.method == "automatic" and search.sectors == 1:
            search = replace(search, method="seamless")
        if wants_maps and search.method == "patches":
            run.note("Patches share their coefficients, so the nearest without seams are used.")
            search = replace(search, method="seamless")
        settings = replace(settings, search=search)
        maps = _maps(survey, terms, settings, run) if wants_maps else None
        fitted = fit_plain_model(survey, settings, run.stage(0.1, 0.4))
        give_model(run, fitted.model_file)
        require_sill(fitted.engine, Message("the mean"))
        coefficients = fitted.engine.coefficients
        columns: dict[str, Column] = {
            "term": [coefficient.term for coefficient in coefficients],
            "coefficient": np.array([coefficient.value for coefficient in coefficients]),
            "variance": np.array([coefficient.standard_error**2 for coefficient in coefficients]),
        }
        title = tr("{name} coefficients", name=survey.layer.name)
        write_layer(run.outputs, "OUTPUT", no_shapes(), columns, LayerStyle(title), run)
        if maps:
            tally = maps.fill(LocalMean(fitted.engine), None, run.stage(0.4, 0.95))
            tally.tell(Message("cells"), run)
        write_report(run, survey.transformed_name, _fill_report, fitted, maps)


def _maps(survey: Survey, terms: Sequence[str], settings: Settings, run: Run) -> Maps:
    layer = survey.layer
    if settings.search.method == "all":
        run.warning("From all samples the coefficients are the same in every cell.")
    values = RasterStyle(tr("{name} coefficients", name=layer.name), band=len(terms) - 1)
    errors = replace(values, title=tr("{name} standard errors", name=layer.name), ramp=ERRORS)
    offered = [
        MapOutput("OUTPUT_COEFFICIENTS", Band.COEFFICIENTS, values, terms),
        MapOutput("OUTPUT_ERRORS", Band.STANDARD_ERRORS, errors, terms),
    ]
    canvas = lay_canvas(ground_of(layer), settings.grid, run)
    # The drift rasters give the grid, but the coefficients need no drift in the cells.
    canvas = replace(canvas, ground=replace(canvas.ground, rasters=()))
    support = make_support(layer, settings.support, settings.search, run)
    return Maps(run.outputs, offered, canvas, run, survey.transformed.values, support)


def _fill_report(report: Report, fitted: SurveyKriging, maps: Maps | None) -> None:
    survey = fitted.survey
    terms = [each for each in fitted.engine.coefficients if not each.is_shrunk]
    # Only a lone, untransformed mean is in the values' unit.
    number = Quantity if len(terms) == 1 and is_identity(survey.transform) else float
    for term in terms:
        report.conclude(
            'The mean of "{name}" is {value}, with a standard error of {error}.'
            if len(terms) == 1
            else 'The term "{term}" is {value}, with a standard error of {error}.',
            name=survey.transformed_name,
            term=term.term,
            value=number(term.value),
            error=number(rounded(term.standard_error, 2)),
        )
    report.conclude(
        describe_samples(survey.layer),
        Message("The method is kriging of the mean, in which samples that lie close count less."),
    )
    if maps:
        add_maps(report, maps)
    add_kriging(report, fitted, is_main=not maps)
