"""Cokriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core import (
    Feedback,
    Kriging,
    Message,
    ModelFile,
    Samples,
    VariokrigeError,
    empirical_variogram,
    fit_transform,
    parse_model,
)
from ...core.automatic.explanation import describe_calibration
from ...core.base.feedback import Stage, silent
from ...core.covariance.coregionalization import (
    Coregionalization,
    pair_labels,
    read_coregionalization,
    split_texts,
)
from ...core.kriging.bands import KrigingPredictor, Risk
from ...core.kriging.ensemble import Ensemble
from ...core.kriging.search import resolve_search
from ...core.links.transforms import needs_positive, out_of_domain, transform_kind
from ...core.mean.design import Design, least_squares_residuals
from ...core.tools.cokriging.fit import fit_coregionalization
from ...core.tools.cokriging.system import (
    FEWEST_TO_VALIDATE,
    MAX_SECONDARIES,
    Secondaries,
    describe_cokriging,
    validate_cokriging,
    with_stable_nuggets,
)
from ...core.validation.calibrated import build_kriging
from ...core.variography.empirical import cross_covariance, cross_variogram
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..parameters.inputs import read_source
from ..parameters.maps import declare_kriged_maps, kriged_maps
from ..parameters.mean import declare_mean
from ..parameters.model import (
    declare_model,
    declare_model_output,
    declare_variance,
    give_model,
    tell_model,
)
from ..parameters.samples import Duplicates, SampleSettings, declare_samples
from ..parameters.settings import Settings, declare_kriged_cells, read_settings
from ..pipeline.maps import Maps, maps_over
from ..pipeline.model import tell_drift, unit_factor
from ..pipeline.sample_drift import SampleDrift
from ..pipeline.samples import load_beside, without_duplicates
from ..pipeline.survey import Survey, load_survey
from ..plots.axes import (
    COLOURS,
    FEWEST_TO_DRAW,
    Figure,
    distance_axis,
    label,
    panel_rows,
    panels_of,
)
from ..reports.findings import add_map_findings
from ..reports.model import add_calibration
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import describe_samples
from ..reports.validation import add_validation

_PANELS_PER_ROW = 3


@dataclass(frozen=True)
class _Settings(Settings):
    secondaries: tuple[SampleSettings, ...]


class CokrigingToRaster(Algorithm):
    key, section = "cokriging", "predict"
    title = translatable("Cokriging")
    keywords = translatable("secondary,covariate,cross-variogram,coregionalization,multivariate")
    guide = translatable(
        "Maps a variable with the help of related ones that were sampled more densely.\n\n"
        "Use it when a cheap measurement goes with a costly one. If the helper is a raster, use "
        "it as a drift in Kriging instead.\n\n"
        "The model is fitted automatically. To type one, give the variable's, each secondary "
        "one's, then each pair's, with semicolons between: spherical(0.6, 900); spherical(0.5, "
        "900); spherical(0.4, 900)."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        form.source(
            "SECONDARY",
            "Secondary samples",
            "Points at the same or other places. It may be the layer of the samples.",
            POINTS,
        )
        form.field(
            "SECONDARY_FIELDS",
            "Secondary fields",
            "Up to 5 related variables. They take the same transform and trend, but no drift.",
            parent="SECONDARY",
            many=True,
            optional=False,
        )
        declare_mean(form)
        declare_model(form)
        declare_variance(form)
        declare_kriged_cells(form)
        declare_kriged_maps(form)
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        names = values.fields("SECONDARY_FIELDS")
        if not 0 < len(names) <= MAX_SECONDARIES:
            raise VariokrigeError("Choose 1 to {limit} secondary fields.", limit=MAX_SECONDARIES)
        shared = read_settings(values, partial(_parse_models, 1 + len(names)))
        if shared.samples.duplicates is Duplicates.KEEP:
            raise VariokrigeError("Cokriging cannot keep repeated measurements. Average them.")
        source, vertical = read_source(values, "SECONDARY"), shared.samples.vertical
        secondaries = tuple(
            SampleSettings(source, name, duplicates=shared.samples.duplicates, vertical=vertical)
            for name in names
        )
        return _Settings(**vars(shared), secondaries=secondaries)

    def execute(self, settings: _Settings, run: Run) -> None:
        survey = load_survey(settings, run.stage(0, 0.1))
        layer = survey.layer
        named = [(layer.name, survey.transformed)]
        named += [
            (other.field, _load_secondary(survey, other, run)) for other in settings.secondaries
        ]
        maps = maps_over(layer, kriged_maps(layer.name, settings.risk), settings, run.outputs, run)
        cokriging, secondaries = _make_cokriging(survey, named, settings, run)
        predictor = KrigingPredictor(cokriging, maps.bands, settings.risk)
        maps.fill(predictor, layer.samples, run.stage(0.35, 0.95)).tell(Message("cells"), run)
        write_report(
            run,
            layer.name,
            _fill_report,
            survey,
            cokriging,
            secondaries,
            named,
            maps,
            settings.risk,
        )


def _parse_models(variables: int, text: str) -> ModelFile:
    texts = split_texts(text, variables)
    first = parse_model(texts.pop("1", ""))
    return ModelFile(first, cokriging=texts)


def _fill_report(
    report: Report,
    survey: Survey,
    cokriging: Kriging,
    secondaries: Secondaries,
    named: list[tuple[str, Samples]],
    maps: Maps,
    risk: Risk,
) -> None:
    method = Message(
        "The method is cokriging, a weighted average of the nearby samples of it and of {others}.",
        others=", ".join(name for name, _ in named[1:]),
    )
    add_map_findings(report, maps, [describe_samples(survey.layer), method], risk.threshold)
    report.attempt(lambda: _add_cokriging_test(report, cokriging, secondaries, named[0][0]))
    add_calibration(report, cokriging)
    _add_coregionalization(
        report, secondaries.model, named, cokriging.engine.options.trend, survey.layer.unit
    )


def _load_secondary(survey: Survey, settings: SampleSettings, feedback: Feedback) -> Samples:
    """A secondary variable, under the survey's kind of transform if its values allow that."""
    kind = transform_kind(str(survey.transform))
    layer = load_beside(survey.layer, settings, SampleDrift(), feedback, needs_positive(kind))
    samples = without_duplicates(layer, settings.duplicates, feedback).samples
    if out_of_domain(kind, samples.values).any():
        feedback.warning(
            '"{name}" has values that the transform cannot take, so it is used as it is.',
            name=settings.field,
        )
        return samples
    return fit_transform(samples, kind, trend=survey.trend or "constant").apply(samples)


def _make_cokriging(
    survey: Survey, named: Sequence[tuple[str, Samples]], settings: Settings, run: Run
) -> tuple[Kriging, Secondaries]:
    """`named` has every variable after its transform, with the survey's first."""
    variables, feedback = [samples for _, samples in named], run.stage(0.1, 0.35)
    trend, given = survey.trend or "constant", settings.model.given
    search = resolve_search(settings.search, sum(map(len, variables)), feedback)
    if given:
        model = read_coregionalization({"1": str(given.model), **given.cokriging}, len(variables))
        model = model.rescaled(unit_factor(given, survey.layer.unit, feedback))
    else:
        model = fit_coregionalization(named, trend, Stage(feedback, 0, 0.8))
        feedback.note("The model was fitted to all variables together, by likelihood.")
    if survey.mean is not None:
        feedback.note("The secondary variables' averages are taken as their known means.")
    model = with_stable_nuggets(model, variables, trend, feedback)
    secondaries = Secondaries(survey.layer.samples, variables[1:], model)
    # A file that a fit wrote has an ensemble, and so is calibrated as that fit was.
    is_fitted = given is None or (given.ensemble is not None and not given.is_edited)
    ensemble = replace(Ensemble.of(model.model(0, 0), trend), is_fitted=is_fitted)
    options = survey.options(trend, search, settings.model.filter_nugget)
    is_calibrated, stage = settings.model.calibrates(is_fitted), Stage(feedback, 0.8, 1)
    kriging = build_kriging(
        survey.layer.samples, ensemble, options, is_calibrated, stage, secondaries.engine
    )
    feedback.info(describe_cokriging(kriging.engine))
    others = {label: text for label, text in model.texts().items() if label != "1"}
    stored = replace(survey.model_file(kriging.model, trend), cokriging=others)
    stored = stored.with_ensemble(kriging.ensemble if is_fitted else None)
    tell_model(stored, feedback)
    give_model(run, stored)
    if survey.transformed.drift_names:
        tell_drift(survey, kriging.coefficients, feedback)
    if is_calibrated:
        feedback.info(describe_calibration(kriging))
    return kriging, secondaries


def _add_coregionalization(
    report: Report,
    model: Coregionalization,
    named: list[tuple[str, Samples]],
    trend: str,
    unit: str,
) -> None:
    """Adds the joint model, against the variograms of each variable's residuals from `trend`.

    `named` has the name and the samples of each variable, the primary one first.
    """
    names, feedback = [name for name, _ in named], silent(report.run)
    report.heading("Model")
    for index, name in enumerate(names[1:], 1):
        report.paragraph(
            'Under the model, "{first}" and "{second}" have a correlation of {correlation}.',
            first=names[0],
            second=name,
            correlation=round(model.correlation(0, index), 2),
        )
    pairs = list(pair_labels(len(names)).values())
    titles = [" × ".join(names[i] for i in sorted({*pair})) for pair in pairs]
    report.table(["Variables", "Model"], zip(titles, model.texts().values()))
    if min(len(samples) for _, samples in named) < FEWEST_TO_DRAW:
        return
    residuals = [
        samples.without_drift().with_values(
            least_squares_residuals(samples, Design(samples, trend, feedback))
        )
        for _, samples in named
    ]
    report.figure(
        "Variograms and cross-variograms, with the model. Variables that share few places show "
        "their cross-covariance instead.",
        3 * panel_rows(len(pairs), _PANELS_PER_ROW),
        _draw_variograms,
        model,
        residuals,
        dict(zip(pairs, titles)),
        unit,
        feedback,
    )


def _draw_variograms(
    figure: Figure,
    model: Coregionalization,
    variables: list[Samples],
    titles: dict[tuple[int, int], str],
    unit: str,
    feedback: Feedback,
) -> None:
    reach = variables[0].layout.diagonal / 3
    distances = np.linspace(1e-6, 1, 150) * reach
    panels = panels_of(figure, len(titles), _PANELS_PER_ROW)
    for axes, ((first, second), title) in zip(panels, titles.items()):
        curve, quantity = model.model(first, second).variogram(distances), tr("Semivariance")
        if first == second:
            lags = empirical_variogram(
                variables[first], max_distance=reach, max_pairs=5e6, feedback=feedback
            )
            experimental = lags.distance, lags.gamma
        elif from_shared_places := cross_variogram(
            variables[first], variables[second], reach, feedback
        ):
            experimental = from_shared_places
        else:
            experimental = cross_covariance(variables[first], variables[second], reach)
            curve, quantity = model.cross_covariance(first, second, distances), tr("Covariance")
        colour = COLOURS[0] if first == second else COLOURS[1]
        axes.plot(*experimental, "o", distances, curve, "-", color=colour, ms=4)
        axes.axhline(0, color="black", lw=0.5)
        label(axes, distance_axis(axes.xaxis, unit), quantity, title)


def _add_cokriging_test(
    report: Report, cokriging: Kriging, secondaries: Secondaries, name: str
) -> None:
    """Adds whether the secondary variables help the one of that `name`."""
    if len(cokriging.samples) < FEWEST_TO_VALIDATE:
        return
    test = validate_cokriging(cokriging, secondaries, silent(report.run))
    report.conclude(test.verdict())
    report.heading("Did the secondary variables help?")
    tests = {tr("Kriging alone"): test.alone, tr("Cokriging"): test.together}
    if test.beside:
        tests[tr("Cokriging where the secondary variables were measured")] = test.beside
    report.table(
        ["Method", "ME", "MAE", "RMSE", "MSSE", "Share inside the 95% interval", "CRPS"],
        ([method, *vars(each.scores).values()] for method, each in tests.items()),
    )
    report.paragraph(
        "{count} samples were withheld, a tenth of all at a time. Secondary samples at their "
        "places were withheld too, since a cell of the map has none. The model has seen all "
        "samples, so the scores of cokriging are slightly optimistic. These tests use the "
        "model's own variance, without any calibration.",
        count=len(test.tested),
    )
    add_validation(report, test.together, test.tested, name, is_open=False)
