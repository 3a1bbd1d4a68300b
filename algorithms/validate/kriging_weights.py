"""Kriging weights."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Message, Samples, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.messages import Distance, Quantity
from ...core.geometry.support import Places
from ...core.kriging.tally import Tally
from ...core.tools.linear_model import weights_at
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..layers.crs import Reprojection, require_plausible
from ..layers.raster_input import drift_at
from ..layers.styles import SIGNED, LayerStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import point_shapes, with_attributes, write_layer
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, declare_search, read_settings
from ..pipeline.barriers import NO_FEATURE
from ..pipeline.kriging import SurveyKriging, fit_plain_model
from ..pipeline.samples import SampleLayer
from ..pipeline.survey import load_survey
from ..plots.axes import Figure
from ..plots.maps import point_map
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import describe_samples

_SAMPLES_LISTED = 20


@dataclass(frozen=True)
class _Settings(Settings):
    """`place` is x, y and any level. `crs` is None for bare numbers, which are as the samples'."""

    place: tuple[float, ...]
    crs: QgsCoordinateReferenceSystem | None


class KrigingWeights(Algorithm):
    key, section = "krigingweights", "validate"
    title = translatable("Kriging weights")
    keywords = translatable("screen effect,influence,neighbours,point,explain")
    guide = translatable(
        "Shows how much each sample counts in the estimate at one point.\n\n"
        "Use it to understand an odd spot on a map, or to see how a model and a search behave. A "
        "sample behind a nearer one gets little weight, or a negative one: the screen effect."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        form.point("POINT", "Point", "Where to estimate. Click it on the map.")
        form.advanced.number("LEVEL", "Level", "In 3D: the point's vertical coordinate.")
        declare_mean(form)
        declare_barriers(form)
        declare_model(form)
        declare_search(form)
        form.layer_output("OUTPUT", "Weights", "The samples with their weights.", POINTS)
        declare_model_output(form)
        declare_report(form)
        form.number_result("ESTIMATE", "Estimate")
        form.number_result("VARIANCE", "Variance")

    def read(self, values: Values) -> _Settings:
        point, level = values.read("POINT", self.parameterAsPoint), values.number("LEVEL")
        place = (point.x(), point.y()) if level is None else (point.x(), point.y(), level)
        crs = None if values.lacks_crs("POINT") else values.read("POINT", self.parameterAsPointCrs)
        return _Settings(**vars(read_settings(values)), place=place, crs=crs)

    def execute(self, settings: _Settings, run: Run) -> None:
        require_storable_crs(run.outputs, "OUTPUT", settings.samples.source.crs)
        survey = load_survey(settings, run.stage(0, 0.1))
        layer = survey.layer
        place = _place_among(layer, settings)
        drift = drift_at(layer.rasters, place, layer.crs)
        fitted = fit_plain_model(survey, settings, run.stage(0.1, 0.8))
        give_model(run, fitted.model_file)
        engine, tally = fitted.engine, Tally(layer.samples)
        prediction = fitted.kriging.predict_places(Places(place, drift), run.stage(0.8, 0.9))
        tally.add_prediction(place, drift, prediction)
        tally.tell(Message("targets"), run)
        run.give(ESTIMATE=prediction.estimate[0], VARIANCE=prediction.variance[0])
        weights = weights_at(engine, place[0], drift[0], run)
        if engine.options.search.method != "all" and len(engine.coefficients) > 1:
            run.note("The weights apply to the values less their trend and drift.")
        points = point_shapes(layer.samples.coordinates, layer.crs)
        shapes = with_attributes(points, layer.source, layer.ids, run)
        title = tr("{name} weights", name=layer.name)
        columns = {"observed": layer.samples.values, "weight": weights}
        style = LayerStyle.graduated(title, "weight", weights, SIGNED)
        write_layer(run.outputs, "OUTPUT", shapes, columns, style, run)
        summary = Message(
            "The estimate is {estimate}, with a standard deviation of {deviation}. The weights sum "
            "to {total}, and {negative} of them {negative:is|are} negative.",
            estimate=Quantity(prediction.estimate[0]),
            deviation=Quantity(prediction.variance[0] ** 0.5),
            total=round(float(weights.sum()), 6),
            negative=int((weights < -1e-12).sum()),
        )
        run.info(summary)
        write_report(run, layer.name, _fill_report, fitted, summary, place, weights)


def _place_among(layer: SampleLayer, settings: _Settings) -> Array:
    """The point (1, d) in the samples' CRS."""
    if not layer.drift.has_raster.all():
        raise VariokrigeError(
            "The point needs its drift. Give a drift raster for each drift field."
        )
    if len(settings.place) != layer.samples.coordinates.shape[1]:
        raise VariokrigeError(
            "A level and a vertical coordinate go together. Give both or neither."
        )
    place, crs = np.array([settings.place]), layer.crs if settings.crs is None else settings.crs
    require_plausible(place, crs, tr("Point"))
    return Reprojection(crs, layer.crs, layer.source.transform_context)(place)


def _fill_report(
    report: Report, fitted: SurveyKriging, summary: Message, place: Array, weights: Array
) -> None:
    layer, rows = fitted.survey.layer, np.argsort(-np.abs(weights))[:_SAMPLES_LISTED]
    report.conclude(summary, describe_samples(layer))
    report.main_figure(
        "The samples with the largest weights. The cross is the point.",
        _draw,
        layer.samples.subset(rows),
        place,
        weights[rows],
    )
    report.heading("Weights", is_open=True)
    layout = layer.samples.layout
    distances = np.linalg.norm(layout.points[rows] - layout.frame.embed(place), axis=1)
    features = [None if each == NO_FEATURE else str(each) for each in layer.ids[rows]]
    report.table(
        ["Feature", "Distance", "Value", "Weight"],
        zip(
            features,
            map(Distance, distances),
            map(Quantity, layer.samples.values[rows]),
            weights[rows],
        ),
    )
    add_kriging(report, fitted)


def _draw(figure: Figure, samples: Samples, place: Array, weights: Array) -> None:
    axes, size = figure.subplots(), float(np.abs(weights).max()) or 1.0
    point_map(axes, samples, weights, tr("Weight"), SIGNED, vmin=-size, vmax=size)
    axes.plot(*place[0, :2], "+", color="black", ms=14)
