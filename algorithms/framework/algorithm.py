"""The base of every algorithm: its entry in the toolbox, and the three steps of a run."""

from __future__ import annotations

from pathlib import Path
from typing import Any
from weakref import WeakSet

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...core import Cancelled, VariokrigeError
from ...core.base.feedback import advance
from ...core.base.messages import translatable
from .dialog import make_dialog
from .form import Form
from .manual import manual_url
from .outputs import Request
from .run import Run
from .translate import say, tr
from .values import Values, require_declared_limits

ICONS = Path(__file__).parents[2] / "icons"
# The toolbox sorts groups by name. The numbers put what a newcomer needs first, and the rest in the
# order of the work.
GROUPS = {
    "deliver": translatable("0 Deliver"),
    "explore": translatable("1 Explore"),
    "model": translatable("2 Model"),
    "predict": translatable("3 Predict"),
    "validate": translatable("4 Validate"),
    "simulate": translatable("5 Simulate"),
}
# QGIS makes a copy of an algorithm for each dialog, batch, model and run.
_copies: WeakSet[Algorithm] = WeakSet()


def detach_copies() -> None:
    """Call it before the provider is deleted. A copy that still points to it would crash QGIS."""
    for copy in list(_copies):
        if not sip.isdeleted(copy):
            copy.setProvider(None)


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the five texts, and writes `declare`, `read` and `execute`.

    `key` is the id, `section` one of `GROUPS`, and `keywords` a list between commas. The first
    paragraph of `guide` is the tooltip. It may word its own `memory_advice`, which follows "The
    computer ran out of memory."
    """

    key: str
    section: str
    title: str
    keywords: str
    guide: str
    memory_advice = translatable("Use fewer samples in the search, or larger cells.")

    # What the main thread hands to the worker: the settings and the request, or else an error.
    _prepared: tuple[Any, Request] | str | None = None

    def declare(self, form: Form) -> None:
        """Adds the parameters and outputs."""
        raise NotImplementedError

    def read(self, values: Values) -> Any:
        """The filled-in form as a frozen dataclass. It runs in the main thread."""
        raise NotImplementedError

    def execute(self, settings: Any, run: Run) -> None:
        """Does the work, from what `read` returned. It runs in a worker thread."""
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return tr(self.title)

    def groupId(self) -> str:
        return self.section

    def group(self) -> str:
        return tr(GROUPS[self.section])

    def tags(self) -> list[str]:
        return list(dict.fromkeys(f"{tr(self.keywords)},{self.keywords},geostatistics".split(",")))

    def shortHelpString(self) -> str:
        return tr(self.guide)

    def shortDescription(self) -> str:
        return tr(self.guide).partition("\n")[0]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.section}.svg")

    def createInstance(self) -> Algorithm:
        copy = type(self)()
        _copies.add(copy)
        return copy

    def initAlgorithm(self, configuration: dict[str, object] | None = None) -> None:
        form = Form(self)
        self.declare(form)
        form.finish()

    def helpUrl(self) -> str:
        return manual_url(f"reference-{self.key}")

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        return make_dialog(self, parent)

    def prepareAlgorithm(
        self,
        parameters: dict[str, object],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        values = Values(self, parameters, context)
        try:
            require_declared_limits(values)
            request = Request.read(values)
            self._prepared = self.read(values), request
        except (VariokrigeError, MemoryError) as error:
            # Raised from here, QGIS would only log it, and a script would get no exception.
            self._prepared = self._explanation(error)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, object],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, object]:
        # Only a script that calls this method itself has skipped the first step.
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        outcome = self._attempt(context, feedback or QgsProcessingFeedback())
        if isinstance(outcome, dict):
            return outcome
        # QGIS never frees the frame that raises, and these would keep their layers open.
        del parameters, context, feedback
        raise QgsProcessingException(outcome)

    def _attempt(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, object] | str:
        """The results, or what went wrong. It sees no parameter, and so no layer of the project."""
        # The settings keep their input files open, so they must not outlive the run.
        prepared, self._prepared = self._prepared, None
        if not isinstance(prepared, tuple):
            return str(prepared)
        settings, request = prepared
        run = Run(self, context, request, feedback)
        try:
            run.outputs.prepare(run)
            self.execute(settings, run)
            advance(run)
            run.outputs.commit()
        except (VariokrigeError, Cancelled, MemoryError) as error:
            return self._explanation(error, run.unit)
        finally:
            run.outputs.clean_up()
            if run.cluster:
                run.cluster.close()
        run.progress(1)
        return run.outputs.results

    def _explanation(self, error: Exception, unit: str = "") -> str:
        if isinstance(error, VariokrigeError):
            return say(error.message, unit)
        if isinstance(error, Cancelled):
            return tr("Cancelled. No file was written or changed.")
        return tr("The computer ran out of memory.") + " " + tr(self.memory_advice)
