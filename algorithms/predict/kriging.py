"""Kriging to a raster."""

from __future__ import annotations

from collections.abc import Callable

from ...core import Feedback, Message
from ...core.base.feedback import Stage
from ...core.kriging.bands import KrigingPredictor, Risk
from ..framework import Algorithm, Form, Run, Values, translatable
from ..parameters.maps import declare_kriged_maps, kriged_maps, on_a_cycle, require_no_threshold
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, declare_variance, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, declare_kriged_cells, read_settings
from ..pipeline.kriging import SurveyKriging, fit_share, fit_survey, reading_share
from ..pipeline.maps import Maps, maps_over
from ..pipeline.survey import Survey, load_survey
from ..reports.drift import add_drift_effects
from ..reports.findings import add_map_findings
from ..reports.maps import describe_totals
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import summarise


class KrigingToRaster(Algorithm):
    key, section = "kriging", "predict"
    title = translatable("Kriging")
    keywords = translatable(
        "ordinary kriging,simple kriging,universal kriging,external drift,regression kriging,"
        "block kriging,DEM,interpolation,raster,surface,variance,probability"
    )
    guide = translatable(
        "Maps a variable from samples, with the error of every cell.\n\n"
        "Choose the samples and a field, and run: the model and any transform are chosen "
        "automatically, and the error is calibrated on withheld samples. Add a drift raster if the "
        "variable follows one, as temperature follows a DEM.\n\n"
        "It is ordinary kriging by default, simple kriging with a known mean, universal kriging "
        "with a trend, and kriging with external drift with a drift raster."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_mean(form)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        declare_kriged_cells(form)
        declare_kriged_maps(form)
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> Settings:
        return read_settings(values)

    def execute(self, settings: Settings, run: Run) -> None:
        krige_to_rasters(settings, run, run)


def krige_to_rasters(
    settings: Settings,
    run: Run,
    progress: Feedback,
    check: Callable[[Survey, Maps], None] | None = None,
) -> tuple[SurveyKriging, Maps]:
    """Writes the wanted rasters and the report. A `check` can refuse the run before the fit."""
    read = reading_share(settings.samples)
    survey = load_survey(settings, Stage(progress, 0, read), takes_cycle=True)
    layer, cycle = survey.layer, survey.cycle
    require_no_threshold(settings.risk, cycle)
    offered = on_a_cycle(kriged_maps(layer.name, settings.risk), cycle)
    maps = maps_over(layer, offered, settings, run.outputs, run)
    if check:
        check(survey, maps)
    if not cycle:
        maps.sum_over_domain()
    share = fit_share(settings.model, len(layer.samples), maps.target_count)
    work = Stage(progress, read, 0.98)
    fitted = fit_survey(survey, settings, Stage(work, 0, share))
    give_model(run, fitted.model_file)
    predictor = KrigingPredictor(fitted.kriging, maps.bands, settings.risk)
    tally = maps.fill(predictor, survey.counted, Stage(work, share, 1))
    tally.tell(Message("cells"), run)
    for totals in describe_totals(maps, [layer.name]):
        run.info(totals)
    write_report(run, layer.name, _fill_report, fitted, maps, settings.risk)
    return fitted, maps


def _fill_report(report: Report, fitted: SurveyKriging, maps: Maps, risk: Risk) -> None:
    add_map_findings(report, maps, summarise(fitted, report.run, maps.canvas), risk.threshold)
    layer = fitted.survey.layer.measured
    report.conclude(*describe_totals(maps, [layer.name]))
    report.attempt(lambda: add_drift_effects(report, fitted.kriging, layer.name))
    add_kriging(report, fitted)
