"""Fit by likelihood."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from ...core import Coefficient, Fit
from ...core.automatic.explanation import describe_transforms
from ..framework import Algorithm, Form, Run, Values, translatable
from ..parameters.mean import declare_mean
from ..parameters.model import FitSettings, ModelSettings, declare_fit, give_fit, read_fit
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, read_settings
from ..parameters.time import declare_time
from ..pipeline.model import ChosenModel, choose_model, fit_as_prescribed, tell_drift
from ..pipeline.survey import Survey, load_survey
from ..reports.model import add_model, survey_summary
from ..reports.page import Report, declare_report, write_report


@dataclass(frozen=True)
class _Settings(Settings):
    fit: FitSettings


class FitLikelihood(Algorithm):
    key, section = "fitlikelihood", "model"
    title = translatable("Fit by likelihood")
    keywords = translatable(
        "REML,maximum likelihood,automatic,semivariogram,variogram,model,DEM,drift"
    )
    guide = translatable(
        "Fits a model straight to the samples, by restricted maximum likelihood.\n\n"
        "It needs no lag classes, and fits the trend and drift along with the variogram. With the "
        "structures unset, it gives the automatic model that Kriging would use, as a file that "
        "you can keep. It takes any number of samples."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_time(form)
        declare_mean(form)
        declare_barriers(form)
        declare_fit(form)
        form.number_result("AIC", "Akaike information criterion")
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        return _Settings(**vars(read_settings(values)), fit=read_fit(values))

    def execute(self, settings: _Settings, run: Run) -> None:
        asked, fitting = settings.fit, run.stage(0.1, 0.9)
        survey = load_survey(settings, run.stage(0, 0.1), True, is_textbook=bool(asked.structures))
        if asked.structures or asked.anisotropy != "automatic":
            chosen = fit_as_prescribed(survey, asked.structures, asked.anisotropy, fitting)
        else:
            chosen = choose_model(survey, ModelSettings(), fitting)
        fit = cast(Fit, chosen.fit)
        give_fit(
            run, fit, survey.model_file(chosen.model, chosen.trend).with_ensemble(chosen.ensemble)
        )
        run.give(AIC=fit.aic)
        # Those of one component would say nothing of the directions.
        coefficients = () if survey.cycle else fit.coefficients
        tell_drift(survey, coefficients, run)
        write_report(run, survey.transformed_name, _fill_report, survey, chosen, coefficients)


def _fill_report(
    report: Report, survey: Survey, chosen: ChosenModel, coefficients: Sequence[Coefficient]
) -> None:
    report.conclude(survey_summary(survey, (chosen.ensemble or chosen.plain).members[0].model))
    if chosen.ensemble and chosen.ensemble.has_transforms:
        report.conclude(describe_transforms(chosen.ensemble))
    add_model(report, survey, chosen, coefficients, is_main=True)
