"""Kriging to features."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import Message, Prediction, VariokrigeError
from ...core.base.arrays import Array
from ...core.kriging.bands import Risk
from ...core.kriging.tally import Tally
from ..framework import (
    ANY_GEOMETRY,
    LINES,
    POINTS,
    POLYGONS,
    Algorithm,
    Form,
    Run,
    Values,
    tr,
    translatable,
)
from ..framework.translate import with_unit
from ..layers.source import FeatureSource
from ..layers.styles import LayerStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import source_shapes, write_layer
from ..parameters.grid import declare_blocks
from ..parameters.inputs import read_source
from ..parameters.maps import require_no_threshold
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, declare_variance, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, declare_search, read_settings
from ..parameters.time import declare_time
from ..pipeline.kriging import SurveyKriging, fit_survey
from ..pipeline.survey import Survey, load_survey
from ..pipeline.targets import TargetFeatures, load_targets
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import summarise
from ..reports.targets import add_targets

MAX_QUANTILES = 100
# On the progress bar.
_WRITING_STARTS = 0.6


@dataclass(frozen=True)
class _Settings(Settings):
    targets: FeatureSource


class KrigingToFeatures(Algorithm):
    key, section = "krigingfeatures", "predict"
    title = translatable("Kriging to features")
    keywords = translatable(
        "ordinary kriging,points,polygons,block kriging,areal mean,catchment,DEM"
    )
    guide = translatable(
        "Estimates a variable at points, or its mean over lines or polygons, with the variance.\n\n"
        "Use it for sites without a measurement, or for the mean of a parcel or catchment. The "
        "targets keep their fields, and gain estimate and variance."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        form.source(
            "TARGETS",
            "Targets",
            "Points, lines or polygons. Without drift rasters, they need fields named as the "
            "samples' drift fields. With a time field, they need that too.",
            POINTS,
            LINES,
            POLYGONS,
        )
        declare_time(form)
        declare_mean(form)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        declare_search(form)
        declare_blocks(form)
        form.number(
            "THRESHOLD",
            "Threshold",
            "Adds the field exceedance: the probability of being above it.",
        )
        form.advanced.text(
            "QUANTILES",
            "Quantiles",
            "Up to 100 probabilities. 0.05,0.5,0.975 adds the fields q5, q50 and q97_5.",
        )
        form.layer_output("OUTPUT", "Estimates", "The targets with their estimates.", ANY_GEOMETRY)
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        risk = Risk(values.number("THRESHOLD"), tuple(dict.fromkeys(values.numbers("QUANTILES"))))
        if len(risk.quantiles) > MAX_QUANTILES:
            raise VariokrigeError("Give at most {limit} quantiles.", limit=MAX_QUANTILES)
        shared = replace(read_settings(values), risk=risk)
        return _Settings(**vars(shared), targets=read_source(values, "TARGETS"))

    def execute(self, settings: _Settings, run: Run) -> None:
        require_storable_crs(run.outputs, "OUTPUT", settings.targets.crs)
        survey = load_survey(settings, run.stage(0, 0.05), takes_cycle=True)
        layer, cycle = survey.layer, survey.cycle
        require_no_threshold(settings.risk, cycle)
        targets = load_targets(settings.targets, layer, settings, run.stage(0.05, 0.1))
        fitted = fit_survey(survey, settings, run.stage(0.1, 0.35))
        give_model(run, fitted.model_file)
        prediction = fitted.kriging.predict_places(targets.places, run.stage(0.35, _WRITING_STARTS))
        _write(run, settings, survey, targets, prediction)
        write_report(run, layer.name, _fill_report, fitted, settings, targets, prediction)


def _write(
    run: Run, settings: _Settings, survey: Survey, targets: TargetFeatures, prediction: Prediction
) -> None:
    """Counts the targets that the user should hear about, and writes all of them."""
    tally = Tally(survey.counted)
    tally.add_prediction(targets.centres, targets.drift, prediction)
    tally.tell(Message("targets"), run)
    title = with_unit(tr("{name} estimate", name=survey.layer.name), run.value_unit)
    style = LayerStyle.graduated(title, "estimate", prediction.estimate)
    if survey.cycle:
        style = LayerStyle.cyclic(title, "estimate", survey.cycle.length)
    shapes = source_shapes(settings.targets, targets.ids, run)
    columns = _columns(prediction, settings.risk)
    write_layer(run.outputs, "OUTPUT", shapes, columns, style, run, (_WRITING_STARTS, 1))


def _columns(prediction: Prediction, risk: Risk) -> dict[str, Array]:
    columns = {"estimate": prediction.estimate, "variance": prediction.variance}
    for probability in risk.quantiles:
        percent = np.format_float_positional(round(100 * probability, 10), trim="-")
        columns[f"q{percent}".replace(".", "_")] = prediction.quantile(probability)
    if risk.threshold is not None:
        columns["exceedance"] = prediction.exceedance(risk.threshold)
    return columns


def _fill_report(
    report: Report,
    fitted: SurveyKriging,
    settings: _Settings,
    targets: TargetFeatures,
    prediction: Prediction,
) -> None:
    add_targets(
        report, fitted.survey, settings.targets, targets, prediction, settings.risk.threshold
    )
    report.conclude(*summarise(fitted, report.run))
    if settings.targets.kind != "point":
        report.conclude("That is the error at a single place. A mean's is smaller.")
    add_kriging(report, fitted)
