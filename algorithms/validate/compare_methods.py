"""Compare methods."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Message, ModelFile, Search, VariokrigeError
from ...core.base.feedback import Stage, silent
from ...core.base.messages import Quantity
from ...core.kriging.search import ALL_IS_FAST, resolve_search
from ...core.tools.censored import with_likeliest_values
from ...core.tools.comparison import (
    Assumptions,
    Standing,
    automatic_choice,
    compare_methods,
    is_automatic_run,
    textbook_member,
    tuned_power,
    uses_drift,
)
from ...core.tools.comparison import Method as Contender
from ...core.validation.buffers import without_buffers
from ...core.validation.splitters import by_folds, on_tests, one_at_a_time
from ..framework import TABLE, Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import LayerStyle
from ..layers.vector_output import Column, no_shapes, write_layer
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model_output, give_model, model_text, tell_model
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, read_settings
from ..parameters.validation import (
    SPLITTER_LABELS,
    SPLITTERS,
    Splitter,
    ValidationSettings,
    declare_validation,
    read_validation,
)
from ..pipeline.samples import SampleLayer
from ..pipeline.survey import Survey, load_survey
from ..pipeline.validation import folds_of, load_test, suited_to_lines, tests_as_the_map
from ..plots.axes import COLOURS, GREY, Figure, label
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import percent, quantity
from ..reports.validation import INTERPOLATOR_LABELS

_SPLITTERS = tuple(method for method in SPLITTERS if method != "gaps")
_LABELS = {
    **INTERPOLATOR_LABELS,
    "regression": translatable("Regression on the drift"),
    "simple kriging": translatable("Simple kriging"),
    "ordinary kriging": translatable("Ordinary kriging"),
    "universal kriging": translatable("Universal kriging"),
    "external drift kriging": translatable("Kriging with external drift"),
    "automatic": translatable("Automatic kriging"),
    "automatic with straight drifts": translatable("Automatic kriging with straight drifts"),
}

_MOST_TESTS = 2000
# Samples that are withheld one at a time share a fit with a fifth of the others.
_FITS_FOR_SINGLE_TESTS = 5
_FEWEST_SAMPLES = 10


@dataclass(frozen=True)
class _Settings(Settings):
    validation: ValidationSettings


class CompareMethods(Algorithm):
    key, section = "comparemethods", "validate"
    title = translatable("Compare methods")
    keywords = translatable(
        "best method,ranking,exploratory interpolation,IDW,spline,regression,kriging,RMSE"
    )
    guide = translatable(
        "Ranks the methods of interpolation by how well they predict your samples.\n\n"
        "Use it to choose a method, or to defend your choice. Thiessen, inverse distance, the "
        "spline, regression on any drift, the textbook kinds of kriging and the automatic run all "
        "take the same tests. None sees a tested sample while it is tuned or fitted. The report "
        "says which differences are within chance."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_mean(form)
        form.choice(
            "METHOD",
            "Method of testing",
            "Which samples are withheld together. The default is as hard as the map, also for "
            "clusters and tracks.",
            [SPLITTER_LABELS[method] for method in _SPLITTERS],
            default=_SPLITTERS.index("as_the_map"),
        )
        declare_validation(form)
        form.layer_output(
            "OUTPUT", "Ranking", "A row for each method, from the lowest RMSE.", TABLE
        )
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        return _Settings(
            **vars(read_settings(values)), validation=read_validation(values, _SPLITTERS)
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        survey = load_survey(settings, run.stage(0, 0.03))
        layer = survey.layer
        validation = suited_to_lines(settings.validation, layer, run)
        source = validation.used_test(run)
        test = load_test(source, layer, settings.samples, run) if source else None
        comparison = compare_on(survey, test, validation, run.stage(0.03, 0.97))
        for message in _findings(comparison):
            run.info(message)
        tell_model(comparison.model, run)
        give_model(run, comparison.model)
        style = LayerStyle(tr("{name} methods", name=layer.name))
        write_layer(run.outputs, "OUTPUT", no_shapes(), _columns(comparison.standings), style, run)
        write_report(run, layer.name, _add_ranking, comparison, validation.method)


def _columns(standings: list[Standing]) -> dict[str, Column]:
    columns: dict[str, Column] = {"method": [each.method for each in standings]}
    for name in ("rmse", "mae", "me", "crps", "coverage_95"):
        columns[name] = np.array([getattr(each.scores, name) for each in standings])
    columns["rank"] = np.arange(1, len(standings) + 1)
    columns["within_chance"] = np.array([int(each.is_within_chance) for each in standings])
    return columns


def _findings(comparison: Comparison) -> list[Message]:
    """Names the best method, and those that could be as good."""
    best, *others = comparison.standings
    level = [tr(_LABELS[each.method]) for each in others if each.is_within_chance]
    return [
        Message(
            "The most accurate method is: {method}, with a typical error (RMSE) of {rmse}.",
            method=Message(_LABELS[best.method]),
            rmse=quantity(best.scores.rmse),
        ),
        Message("These differ from it by no more than chance: {methods}.", methods=", ".join(level))
        if level
        else Message("Every other method is worse by more than chance."),
    ]


def _add_ranking(report: Report, comparison: Comparison, method: Splitter) -> None:
    """Adds the standings under that `method` of testing, and the model of the best kriging."""
    standings = comparison.standings
    report.conclude(*_findings(comparison))
    report.main_figure(
        "Each method's error. A bar is the 95% interval of its difference from the best. Where it "
        "reaches the line, that difference is within chance.",
        _draw,
        standings,
        report.titled(tr("Typical error")),
    )
    report.heading("Ranking", is_open=True)
    report.table(
        [
            "Method",
            "RMSE",
            "MAE",
            "ME",
            "CRPS",
            "Share inside the 95% interval",
            "Against the best",
        ],
        map(_row, standings),
    )
    report.paragraph(
        "{method}, on {count} {count:sample|samples}. Models were fitted, and the power of "
        "inverse distance tuned, without the tested samples. On all samples the best power is "
        "{power}. Thiessen, inverse distance and the spline state no error, and so have no "
        "CRPS and no interval.",
        method=Message(SPLITTER_LABELS[method]),
        count=comparison.tests,
        power=comparison.power,
    )
    report.heading("Model")
    report.paragraph(
        "The best kriging is: {method}. To make its map, give Kriging the model file and the "
        "same settings."
        if uses_drift(comparison.best_kriging)
        else "The best kriging is: {method}. To make its map, give Kriging the model file, and "
        "no drift.",
        method=Message(_LABELS[comparison.best_kriging]),
    )
    report.code(model_text(comparison.model))


def _row(standing: Standing) -> list[object]:
    scores = standing.scores
    verdict = tr("Within chance") if standing.is_within_chance else tr("Worse")
    numbers = (
        *map(Quantity, (scores.rmse, scores.mae, scores.me, scores.crps)),
        percent(scores.coverage_95),
    )
    return [tr(_LABELS[standing.method]), *numbers, verdict if standing.excess else tr("Best")]


def _draw(figure: Figure, standings: list[Standing], title: str) -> None:
    axes, rows = figure.subplots(), -np.arange(len(standings))
    axes.axvline(standings[0].scores.rmse, color=GREY, lw=1)
    for row, standing in zip(rows, standings):
        colour = COLOURS[0] if standing.is_within_chance else COLOURS[1]
        axes.plot(standing.rmse_interval, [row, row], color=colour)
        axes.plot(standing.scores.rmse, row, "o", color=colour)
    axes.set_yticks(rows)
    axes.set_yticklabels([tr(_LABELS[each.method]) for each in standings])
    axes.set_xlim(0, None)
    label(axes, title)


@dataclass(frozen=True)
class Comparison:
    """The `standings` from the best, and the number of `tests` behind them.

    `model` is that of the `best_kriging` and `power` that of inverse distance, for all samples.
    """

    standings: list[Standing]
    tests: int
    best_kriging: Contender
    model: ModelFile
    power: float


def compare_on(
    survey: Survey, test: SampleLayer | None, settings: ValidationSettings, feedback: Feedback
) -> Comparison:
    """Tests every method on the `test` samples if there are any, and else by the settings."""
    layer, samples, quiet = survey.layer, survey.layer.samples, silent(feedback)
    if len(samples) < _FEWEST_SAMPLES:
        raise VariokrigeError(
            "A comparison needs at least {needed} samples, and there {count:is|are} {count}. Add "
            "samples.",
            needed=_FEWEST_SAMPLES,
            count=len(samples),
        )
    if not np.ptp(samples.values):
        raise VariokrigeError(
            "All samples have the same value, so no method is better than another. Check the "
            "value field."
        )
    if test:
        tested, rounds = test.samples, on_tests(samples, test.samples)
    elif (fold := folds_of(layer, settings)) is not None:
        tested, rounds = samples, by_folds(samples, fold)
    else:
        buffers = without_buffers(samples, _MOST_TESTS)
        if settings.method == "as_the_map":
            buffers = tests_as_the_map(layer, settings.area, _MOST_TESTS, feedback)
        tested = samples.subset(buffers.rows)
        rounds = one_at_a_time(samples, buffers, _FITS_FOR_SINGLE_TESTS, settings.seed)
    search = resolve_search(Search(), len(samples), quiet, ALL_IS_FAST)
    assumed = Assumptions(
        survey.options("constant", search, True),
        survey.trend,
        survey.asked_transform,
        survey.drift_shape,
    )
    standings = compare_methods(samples, tested, list(rounds), assumed, Stage(feedback, 0, 0.88))

    krigings = [
        each.method
        for each in standings
        if each.method.endswith("kriging") or is_automatic_run(each.method)
    ]
    if not krigings:
        raise VariokrigeError("No kind of kriging could be fitted. The warnings say why.")
    model = _model_file(krigings[0], survey, assumed, Stage(feedback, 0.88, 1, quiet=True))
    power = tuned_power(with_likeliest_values(samples), quiet)
    return Comparison(standings, len(tested), krigings[0], model, power)


def _model_file(
    method: Contender, survey: Survey, assumed: Assumptions, feedback: Feedback
) -> ModelFile:
    if is_automatic_run(method):
        choice = automatic_choice(method, survey.layer.samples, assumed, feedback)
        plain = survey.model_file(choice.plain.model, choice.plain.trend or "constant")
        return plain.with_ensemble(choice.ensemble)
    member = textbook_member(method, survey.layer.samples, assumed, feedback)
    stored = survey.model_file(member.model, member.trend)
    return stored if uses_drift(method) else replace(stored, drift=())
