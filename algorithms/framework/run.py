"""One run of an algorithm: its log, its progress and its outputs. It knows no parameter's value."""

from __future__ import annotations

import math
import os

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsSettings,
)

from ...core import Feedback, Message
from ...core.base.cluster import Cluster
from ...core.base.feedback import Stage
from .outputs import Outputs, Request
from .translate import say

# The name of both the Processing setting and the variable that give a Dask scheduler's address.
SCHEDULER = "VARIOKRIGE_SCHEDULER"
_SETTINGS = "Processing/Configuration/"


class Log(Feedback):
    """Keeps each note and warning once, in the user's language.

    `unit` is that of the work's distances, once `measure_in` has named it. `value_unit` is
    that of the measured variable, as the user typed it.
    """

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.threads, self.unit, self.value_unit = allowed_threads(), "", ""

    def say(self, message: Message) -> str:
        """The message in the user's language, with its units."""
        return say(message, self.unit, self.value_unit)

    def info(self, message: Message) -> None:
        self._keep(self.say(message), self.notes)

    def warn(self, message: Message) -> None:
        self._keep(self.say(message), self.warnings)

    def show(self, text: str, is_warning: bool) -> None:
        """Receives each new text as it comes. A subclass puts it on the screen."""

    def _keep(self, text: str, kept: list[str]) -> None:
        if text not in kept:
            kept.append(text)
            self.show(text, kept is self.warnings)


def measure_in(unit: str, feedback: Feedback) -> None:
    """Has the log behind `feedback` show its distances with this unit."""
    while isinstance(feedback, Stage):
        feedback = feedback.whole
    if isinstance(feedback, Log):
        feedback.unit = unit


def allowed_threads(limit: int = 0) -> int:
    """How many threads the machine and a `limit` allow. Without one, QGIS's setting is used."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    if limit <= 0:
        limit = QgsApplication.maxThreads()
    # Past 8, threads mostly wait for Python's lock.
    return min(limit if limit > 0 else cores, cores, 8)


class Run(Log):
    """Passes progress and messages on to QGIS. The pipeline sees it as a mere `Feedback`."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        context: QgsProcessingContext,
        request: Request,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__()
        # Since QGIS 3.32, a run has a limit of its own.
        if hasattr(context, "maximumThreads"):
            self.threads = allowed_threads(context.maximumThreads())
        self._feedback, self.value_unit, self._shown = feedback, request.value_unit, 0.0
        address = os.environ.get(SCHEDULER) or QgsSettings().value(_SETTINGS + SCHEDULER) or ""
        self.cluster = Cluster(address.strip()) if address.strip() else None
        self.outputs = Outputs(algorithm, context, request, self.notes)

    def progress(self, fraction: float) -> None:
        self._shown = max(self._shown, fraction)
        self._feedback.setProgress(100 * self._shown)

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def show(self, text: str, is_warning: bool) -> None:
        (self._feedback.pushWarning if is_warning else self._feedback.pushInfo)(text)

    def stage(self, start: float, end: float) -> Feedback:
        """Feedback for a step that fills the progress bar from `start` to `end`."""
        return Stage(self, start, end)

    def give(self, **results: object) -> None:
        """Numbers and text to return. NaN becomes NULL."""
        for name, value in results.items():
            if isinstance(value, float):
                value = float(value) if math.isfinite(value) else None
            self.outputs.results[name] = value
