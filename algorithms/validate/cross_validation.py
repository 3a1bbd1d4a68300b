"""Cross-validation."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

from ...core import Message, VariokrigeError
from ...core.base.feedback import silent
from ...core.base.messages import in_sequence
from ...core.data.barriers import is_on_edge, measured
from ...core.data.kinds import are_few_codes
from ...core.tools.deterministic import compared_residuals
from ...core.validation.blind import describe_blinding
from ...core.validation.cross import verdict
from ...core.validation.scores import Scores, z_scores
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import with_unit
from ..layers.features import holds_names
from ..layers.styles import SIGNED, LayerStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import Column, point_shapes, with_attributes, write_layer
from ..parameters.mean import MeanSettings, declare_mean
from ..parameters.model import declare_model, declare_model_output, declare_variance, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, declare_search, read_settings
from ..parameters.time import declare_time
from ..parameters.validation import (
    SPLITTER_LABELS,
    Splitter,
    ValidationSettings,
    declare_validation,
    read_validation,
)
from ..pipeline.directions import as_directions
from ..pipeline.kriging import SurveyKriging, fit_survey
from ..pipeline.samples import SampleLayer
from ..pipeline.survey import load_survey
from ..pipeline.validation import (
    Outcome,
    cross_validate_survey,
    load_test,
    question_answered,
    suited_to_lines,
    suited_to_series,
    warning_of_optimism,
)
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import describe_samples
from ..reports.validation import add_comparison, add_validation, draw_agreement
from .class_validation import ClassOutcome, add_classes, add_confusion, cross_validate_classes


@dataclass(frozen=True)
class _Settings(Settings):
    validation: ValidationSettings
    has_classes: bool


class CrossValidation(Algorithm):
    key, section = "crossvalidation", "validate"
    title = translatable("Cross-validation")
    keywords = translatable(
        "validation,leave one out,k-fold,accuracy,RMSE,residuals,compare,kriging,confusion matrix"
    )
    guide = translatable(
        "Tests kriging on samples that it has not seen.\n\n"
        "Use it to learn how large the errors are, whether the variance tells the truth, and "
        "whether a drift, a transform or another model does better. Leaving one out tests "
        "estimates near samples. For clusters, tracks and sections, test as far from samples as "
        "the map is: that withholds each sample's close neighbours too.\n\n"
        "A field of classes is tested as Indicator kriging maps it, and gives the accuracy and a "
        "confusion matrix."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_time(form)
        declare_mean(form)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        form.choice(
            "METHOD",
            "Method",
            "Which samples are withheld together. With a time field, whole stations are, unless "
            "you choose gaps in time.",
            list(SPLITTER_LABELS.values()),
        )
        declare_validation(form)
        form.advanced.flag(
            "REFIT",
            "Fit the automatic model in each fold",
            "Slower, but then no withheld sample has shaped the model that predicts it.",
        )
        form.advanced.flag(
            "CLASSES",
            "The values are codes of classes",
            "A field of names is taken as classes anyway. Unless you tick this, a few whole "
            "numbers are tested both as numbers and as classes.",
            optional=True,
        )
        declare_search(form)
        form.layer_output("OUTPUT", "Residuals", "The tested samples with their errors.", POINTS)
        declare_model_output(form)
        declare_report(form)
        form.number_result("ME", "Mean error (ME)")
        form.number_result("MAE", "Mean absolute error (MAE)")
        form.number_result("RMSE", "Root mean squared error (RMSE)")
        form.number_result("MSSE", "Mean squared z-score (MSSE)")
        form.number_result("COVERAGE_95", "Share inside the 95% interval")
        form.number_result("CRPS", "Continuous ranked probability score (CRPS)")
        form.number_result("ACCURACY", "Share of samples given their true class")

    def read(self, values: Values) -> _Settings:
        shared, validation = read_settings(values), read_validation(values)
        if validation.method == "gaps" and not shared.samples.time:
            raise VariokrigeError("Gaps in time need a time field. Choose one, or another method.")
        return _Settings(**vars(shared), validation=validation, has_classes=values.flag("CLASSES"))

    def execute(self, settings: _Settings, run: Run) -> None:
        samples = settings.samples
        require_storable_crs(run.outputs, "OUTPUT", samples.source.crs)
        run.give(**dict.fromkeys(each.name.upper() for each in fields(Scores)), ACCURACY=None)
        has_names = not samples.use_z and holds_names(samples.source, samples.field, run)
        (_test_classes if settings.has_classes or has_names else _test_numbers)(settings, run)


def _test_classes(settings: _Settings, run: Run) -> None:
    if not _suits_indicators(settings):
        raise VariokrigeError(
            'Field "{name}" holds classes, which are tested as Indicator kriging maps them: with '
            "no time, drift, trend, mean, transform, bounds, cycle or errors. Leave those unset, "
            "or choose a field of numbers.",
            name=settings.samples.field,
        )
    outcome = cross_validate_classes(settings, settings.validation, run.stage(0, 0.9))
    procedure = _procedure(replace(settings, validation=outcome.settings), outcome.first)
    run.info(in_sequence(procedure, outcome.tests.verdict()))
    run.give(ACCURACY=outcome.tests.accuracy, MODEL_TEXT="")
    if run.outputs.wants("OUTPUT_MODEL"):
        run.warning("Each class has its own model, so no model file is written.")
    name = outcome.first.tested.name
    title = tr("{name}: probability given to the true class", name=name)
    style = LayerStyle(title, "chance", (0, 0.25, 0.5, 0.75, 1))
    _write_tested(run, outcome.first, outcome.columns(), style)
    write_report(run, name, add_classes, outcome, procedure)


def _suits_indicators(settings: _Settings) -> bool:
    samples = settings.samples
    return settings.mean == MeanSettings() and not (samples.time or samples.error_field)


def _test_numbers(settings: _Settings, run: Run) -> None:
    survey = load_survey(settings, run.stage(0, 0.1), takes_cycle=True)
    layer = survey.layer
    suited = suited_to_series if layer.timing else suited_to_lines
    settings = replace(settings, validation=suited(settings.validation, layer, run))
    validation, method, test = settings.validation, settings.validation.method, None
    if source := validation.used_test(run):
        test = load_test(source, layer, settings.samples, run)
        if survey.cycle:
            test = as_directions(test, survey.cycle, run)
    fitted = fit_survey(survey, settings, run.stage(0.1, 0.4))
    give_model(run, fitted.model_file)
    outcome = cross_validate_survey(fitted.kriging, layer, test, validation, run.stage(0.4, 0.85))
    procedure = _procedure(settings, outcome)
    if layer.timing:
        procedure = in_sequence(question_answered(method), procedure)
    elif note := describe_blinding(survey.transformed, bool(test) or outcome.fold is not None):
        procedure = in_sequence(procedure, note)
    judged = verdict(outcome.validation, survey.cycle, outcome.tested.samples)
    for message in (procedure, *judged):
        run.info(message)
    if warning := warning_of_optimism(fitted.kriging, layer, validation, run):
        run.warn(warning)
    _give_residuals(run, outcome)
    classes = _as_classes_too(settings, layer, run)
    write_report(run, layer.name, _fill_report, fitted, outcome, judged, procedure, method, classes)


def _as_classes_too(settings: _Settings, layer: SampleLayer, run: Run) -> ClassOutcome | None:
    """The test of a few whole numbers as classes, since nothing tells which of the two they are."""
    samples = layer.samples
    is_plain = not (samples.is_censored.any() or is_on_edge(samples).any() or samples.on_contours)
    if not (is_plain and _suits_indicators(settings) and are_few_codes(samples.values)):
        return None
    try:
        outcome = cross_validate_classes(settings, settings.validation, silent(run))
    except VariokrigeError:
        return None
    run.give(ACCURACY=outcome.tests.accuracy)
    run.info(_doubt(outcome))
    return outcome


def _doubt(outcome: ClassOutcome) -> Message:
    return Message(
        "If the values are codes of classes, their RMSE means nothing, and this counts instead. "
        "{verdict}",
        verdict=outcome.tests.verdict(),
    )


def _procedure(settings: _Settings, outcome: Outcome) -> Message:
    """The method, and whether the model has seen the samples that it is tested on."""
    method = settings.validation.method
    if settings.model.given:
        source = Message("The model was given, and is the same throughout.")
    elif outcome.validation.is_refitted:
        source = Message("The model was fitted again in each fold, without its withheld samples.")
    elif method == "test":
        source = Message("The model was fitted on all samples, and never saw the test layer.")
    else:
        source = Message(
            "The model was fitted on all samples, so the scores are a little optimistic."
        )
    return Message(
        "The test: {method}. {source}", method=Message(SPLITTER_LABELS[method]), source=source
    )


def _give_residuals(run: Run, outcome: Outcome) -> None:
    run.give(**{name.upper(): score for name, score in vars(outcome.validation.scores).items()})
    tested, observed = outcome.tested, outcome.validation.observed
    prediction = outcome.validation.prediction
    residuals = observed - prediction.estimate
    columns: dict[str, Column] = {
        "observed": tested.samples.as_read().values,
        "estimate": prediction.estimate,
        "variance": prediction.variance,
        "residual": residuals,
        "zscore": z_scores(observed, prediction),
    }
    if (censored := tested.samples.is_censored).any():
        columns["censored"] = censored.astype(int)
        run.note(
            "{count} tested {count:sample is censored, and is|samples are censored, and are} "
            "scored against a value that was inferred for {count:it|them}. The field "
            '"censored" marks {count:it|them}.',
            count=int(censored.sum()),
        )
    title = with_unit(tr("{name} residuals", name=tested.name), run.value_unit)
    _write_tested(run, outcome, columns, LayerStyle.graduated(title, "residual", residuals, SIGNED))


def _write_tested(
    run: Run, outcome: Outcome, columns: dict[str, Column], style: LayerStyle
) -> None:
    tested = outcome.tested
    if outcome.fold is not None:
        columns["fold"] = outcome.fold + 1
    points = with_attributes(
        point_shapes(tested.samples.coordinates, tested.crs), tested.source, tested.ids, run
    )
    write_layer(run.outputs, "OUTPUT", points, columns, style, run)


def _fill_report(
    report: Report,
    fitted: SurveyKriging,
    outcome: Outcome,
    judged: list[Message],
    procedure: Message,
    method: Splitter,
    classes: ClassOutcome | None,
) -> None:
    tested, validation = outcome.tested, outcome.validation
    report.conclude(*judged)
    report.conclude(describe_samples(fitted.survey.layer), procedure)
    if classes:
        report.conclude(_doubt(classes))
        add_confusion(report, classes)
    report.main_figure(
        "Each sample against its estimate while it was withheld.",
        draw_agreement,
        validation,
        report.titled(tested.name),
    )
    add_validation(report, validation, tested.samples, tested.name)
    # The simpler methods have no way to withhold a buffer, and know no cycle or time.
    if method != "as_the_map" and not (fitted.survey.cycle or fitted.survey.layer.timing):
        test = tested.samples if method == "test" else None
        add_comparison(
            report,
            compared_residuals(
                measured(fitted.engine.samples), validation, outcome.fold, test, silent(report.run)
            ),
        )
    add_kriging(report, fitted)
