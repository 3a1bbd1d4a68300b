"""Cross-validation of a field of classes, by the krigings that Indicator kriging maps them with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.feedback import Stage
from ...core.base.messages import translatable
from ...core.tools.indicators import class_probabilities
from ...core.validation.classes import ClassTests, class_optimism_warning
from ...core.validation.withheld import predict_withheld
from ..framework.translate import tr
from ..layers.vector_output import Column
from ..parameters.settings import KrigingSettings
from ..parameters.validation import ValidationSettings
from ..pipeline.indicators import class_names, fit_indicators, load_indicators
from ..pipeline.validation import (
    Outcome,
    cross_validate_survey,
    load_test,
    near_and_far,
    suited_to_lines,
)
from ..plots.axes import COLOURS, Figure
from ..plots.maps import sample_map
from ..reports.page import Report
from ..reports.summary import percent


@dataclass(frozen=True)
class ClassOutcome:
    """The `tests` among the classes of these `names`, by the `settings` that suited the layer.

    `first` is the outcome of the first class's indicator. All have its samples and folds.
    """

    tests: ClassTests
    names: Sequence[str]
    first: Outcome
    settings: ValidationSettings

    def columns(self) -> dict[str, Column]:
        """The fields of the tested samples. `chance` is the probability of the observed class."""
        observed, predicted = self.tests.observed, self.tests.predicted
        return {
            "observed": [self.names[code] for code in observed],
            "estimate": [self.names[code] if code >= 0 else None for code in predicted],
            "correct": np.where(predicted >= 0, predicted == observed, np.nan),
            "chance": self.tests.probabilities[observed, np.arange(len(observed))],
        }


def cross_validate_classes(
    settings: KrigingSettings, validation: ValidationSettings, feedback: Feedback
) -> ClassOutcome:
    """Withholds the same samples from each class's indicator, and joins the estimates as a map."""
    indicators = load_indicators(settings.samples, (), Stage(feedback, 0, 0.1))
    layer, names = indicators.layer, list(indicators.names)
    if len(names) < 2:
        raise VariokrigeError("All samples have the same class. Check the value field.")
    validation, test = suited_to_lines(validation, layer, feedback), None
    if source := validation.used_test(feedback):
        test = load_test(source, layer, replace(settings.samples, as_classes=True), feedback)
    krigings = fit_indicators(indicators, settings, Stage(feedback, 0.1, 0.5))
    steps = np.linspace(0.5, 1, len(krigings) + 1)
    outcomes = [
        cross_validate_survey(kriging, layer, test, validation, Stage(feedback, start, end))
        for kriging, start, end in zip(krigings, steps, steps[1:])
    ]
    tests = _joined(
        [each.validation.observed for each in outcomes],
        [each.validation.prediction.estimate for each in outcomes],
    )
    if test:
        # The test layer has codes of its own, and may have classes that no sample has.
        labels = class_names(test, test.samples.values)
        names = list(dict.fromkeys([*names, *labels]))
        padded = np.pad(tests.probabilities, [(0, len(names) - len(krigings)), (0, 0)])
        tests = ClassTests(np.array([names.index(label) for label in labels]), padded)
    checks = [
        _joined(
            list(indicators.columns[round_.buffers.rows].T),
            [predict_withheld(kriging, round_, feedback).estimate for kriging in krigings],
        )
        for round_ in near_and_far(layer, validation, 1, feedback)
        if round_.buffers
    ]
    if checks and (warning := class_optimism_warning(*checks)):
        feedback.warn(warning)
    return ClassOutcome(tests, names, outcomes[0], validation)


def _joined(indicators: list[Array], estimates: list[Array]) -> ClassTests:
    """From each class's (m,). Samples that were averaged at one place count as their commonest."""
    return ClassTests(np.argmax(indicators, axis=0), class_probabilities(np.array(estimates)))


def add_classes(report: Report, outcome: ClassOutcome, procedure: Message) -> None:
    """Adds the accuracy, and a map of the samples that were missed."""
    report.conclude(outcome.tests.verdict(), procedure)
    report.main_figure("The tested samples, and whether their class was found.", _draw, outcome)
    add_confusion(report, outcome)


def add_confusion(report: Report, outcome: ClassOutcome) -> None:
    """Adds the confusion matrix, with the share of hits in each row and in each column."""
    counts = outcome.tests.confusion
    found, right = (
        [float(hits / total) if total else np.nan for hits, total in zip(counts.diagonal(), totals)]
        for totals in (counts.sum(axis=1), counts.sum(axis=0))
    )
    report.heading("Confusion matrix", is_open=True)
    report.paragraph(
        "Each row counts the samples of one observed class, by the class that Indicator "
        "kriging gave them while they were withheld."
    )
    names = [Message("{value}", value=name) for name in outcome.names]
    rows = [[name, *row, percent(share)] for name, row, share in zip(names, counts, found)]
    last = [tr("Right when estimated"), *map(percent, right), percent(outcome.tests.accuracy)]
    report.table([translatable("Observed"), *names, translatable("Found")], [*rows, last])


def _draw(figure: Figure, outcome: ClassOutcome) -> None:
    axes, samples, tests = figure.subplots(), outcome.first.tested.samples, outcome.tests
    places, is_right = sample_map(axes, samples), tests.predicted == tests.observed
    axes.plot(*places[is_right].T, "o", ms=4, color=COLOURS[0], label=tr("Right"))
    is_wrong = ~is_right & (tests.predicted >= 0)
    axes.plot(*places[is_wrong].T, "x", ms=6, mew=1.5, color=COLOURS[1], label=tr("Wrong"))
    axes.legend(frameon=False, ncol=2, loc="lower center", bbox_to_anchor=(0.5, 1))
