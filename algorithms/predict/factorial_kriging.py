"""Factorial kriging."""

from __future__ import annotations

from dataclasses import replace

from ...core import Message
from ...core.kriging.tiles import Band
from ...core.links.transforms import is_identity
from ...core.tools.factorial import FactorialKriging
from ..framework import Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import with_unit
from ..layers.raster_output import require_storable_bands
from ..layers.styles import RasterStyle
from ..parameters.maps import MapOutput
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, give_model
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, declare_kriged_cells, read_settings
from ..pipeline.canvas import canvas_over
from ..pipeline.kriging import SurveyKriging, fit_plain_model
from ..pipeline.maps import Maps
from ..pipeline.support import make_support
from ..pipeline.survey import load_survey
from ..reports.maps import add_maps
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import summarise

# The automatic model's structures overlap, so their components would mean little.
_SHORT_AND_LONG = "nugget + spherical + spherical"


class KrigingOfComponents(Algorithm):
    key, section = "factorialkriging", "predict"
    title = translatable("Factorial kriging")
    keywords = translatable("components,filter,scales,nested,regional,local,anomaly,background")
    guide = translatable(
        "Splits a kriged map into the mean and a component for each structure of the model.\n\n"
        "Use it to tell local anomalies from the regional background. The bands add up to the "
        "kriging estimate. Without a model, a nugget, a short range and a long range are fitted. "
        "The nugget's component is 0 except at the samples."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_mean(form)
        declare_model(form)
        declare_kriged_cells(form)
        form.raster_output("OUTPUT", "Components", "The mean, then a band for each structure.")
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> Settings:
        settings = read_settings(values)
        return replace(settings, model=replace(settings.model, structures=_SHORT_AND_LONG))

    def execute(self, settings: Settings, run: Run) -> None:
        survey = load_survey(settings, run.stage(0, 0.1))
        layer = survey.layer
        canvas = canvas_over(layer, settings.grid, run)
        support = make_support(layer, settings.support, settings.search, run)
        given = settings.model.given
        components = len(given.model.terms if given else _SHORT_AND_LONG.split("+"))
        bands = (1 + components) * (len(support.levels) or 1)
        require_storable_bands(run.outputs, "OUTPUT", bands, canvas.grid)
        fitted = fit_plain_model(survey, settings, run.stage(0.1, 0.3))
        give_model(run, fitted.model_file)
        predictor = FactorialKriging(fitted.engine, run.stage(0.3, 0.4))
        if not is_identity(survey.transform):
            run.warning("The components are of the transformed values, and add up to those.")
        terms = [" * ".join(map(str, term)) for term in fitted.chosen.model.terms]
        title = tr("{name} components", name=survey.transformed_name)
        unit = run.value_unit if is_identity(survey.transform) else ""
        style = RasterStyle(with_unit(title, unit), band=len(terms))
        output = MapOutput("OUTPUT", Band.COMPONENTS, style, [tr("Mean"), *terms])
        maps = Maps(run.outputs, [output], canvas, run, survey.transformed.values, support)
        maps.fill(predictor, layer.samples, run.stage(0.4, 0.95)).tell(Message("cells"), run)
        write_report(run, survey.transformed_name, _fill_report, fitted, maps)


def _fill_report(report: Report, fitted: SurveyKriging, maps: Maps) -> None:
    count = len(fitted.chosen.model.terms)
    report.conclude(
        Message(
            "The estimate is split into the mean and {count} {count:component|components}, each "
            "of one scale.",
            count=count,
        ),
        *summarise(fitted, report.run, maps.canvas),
    )
    add_maps(report, maps, every_band=True)
    add_kriging(report, fitted)
