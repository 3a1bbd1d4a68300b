"""The workbench's behaviour: it passes each change on to the parts that it affects."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QShowEvent
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.framework.manual import manual_url
from ...algorithms.parameters.model import ModelSettings
from ...algorithms.pipeline.model import choose_model
from ...core import Message, Scores, parse_model
from . import computing
from .draft import Version, version_of
from .history import History, State
from .jobs import Notes
from .model_files import ModelFiles
from .view import WorkbenchView, kept_text, verdict_on_fit

# Milliseconds without a further change before work starts.
_PAUSE = 120


class Workbench(WorkbenchView):
    """The variogram workbench. Closing only hides it, so it keeps its state.

    Work runs in the background, and each step starts the next: read the samples, compute the views,
    find Kriging's own model, and preview it. Other samples start again at the reading, other lags
    renew the views, and another model the preview.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.history, self.files = History(), ModelFiles(self)
        self._shown_version = Version()
        # The scores that a least-squares fit started from, and the cell that was clicked.
        self._before_fit: Scores | None = None
        self.clicked_cell: int | None = None
        self._is_stale = False
        self._read_timer, self._preview_timer = map(self._timer, (self._read, self._start_preview))
        actions = {
            "undo": self._undo,
            "redo": self._redo,
            "add": self._add,
            "remove": self.draft.remove,
            "fit": self._fit,
            "automatic": self._automatic,
            "keep": self._keep,
            "load": self.files.load,
            "save": self.files.save,
            "copy": self.files.copy_command,
            "krige": self.files.open_kriging,
            "help": lambda: QDesktopServices.openUrl(QUrl(manual_url("workbench"))),
            "close": self.close,
        }
        for key, action in actions.items():
            self.buttons[key].clicked.connect(partial(self.attempt, action))
        self.cloud.on_selection = self.validation.on_selection = self._select
        self.preview.on_click = self._start_neighbours
        for plot in self.dragged_plots:
            plot.on_drop = self._record
        self.panel.samples_changed.connect(self._forget)
        self.panel.features_changed.connect(self._read_timer.start)
        self.panel.lags_changed.connect(self._start_views)
        self.draft.changed.connect(self._model_changed)
        self.table.refused.connect(self.tell)
        self.text.typed.connect(partial(self.attempt, self._typed))
        self.kept.chosen.connect(lambda state: self.attempt(partial(self._restore, state)))
        self._forget()

    @property
    def busy(self) -> bool:
        """Whether any work is running, or about to start."""
        return self.jobs.busy or self._read_timer.isActive() or self._preview_timer.isActive()

    @property
    def state(self) -> State:
        """The present choices and model."""
        return State(self.panel.choices(), self.draft.version)

    def stop(self) -> None:
        """Cancels all work, running or about to start."""
        self._read_timer.stop()
        self._preview_timer.stop()
        self.jobs.cancel()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._is_stale:
            self._is_stale = False
            self._read_timer.start()

    def show_state(self) -> None:
        super().show_state()
        self.buttons["undo"].setEnabled(self.history.before(self.state) is not None)
        self.buttons["redo"].setEnabled(self.history.after is not None)

    def _timer(self, action: Callable[[], None]) -> QTimer:
        """A timer that calls `action` once the changes have paused."""
        timer = QTimer(self, singleShot=True, interval=_PAUSE)
        timer.timeout.connect(partial(self.attempt, action))
        return timer

    def _forget(self) -> None:
        """Starts afresh, as nothing that is shown may belong to other samples than those chosen."""
        self.stop()
        self.data = self.views = self.clicked_cell = None
        self.draft.restore(Version())
        self._show_views(None)
        self._read_timer.start()

    def _read(self) -> None:
        # A closed window waits until it is opened.
        self._is_stale = not self.isVisible()
        if (choices := self.panel.choices()).is_complete and not self._is_stale:
            self.jobs.start("read", partial(computing.load, choices.settings()), self._got_data)

    def _got_data(self, data: computing.Data | None) -> None:
        self.data, self.previewed, self.clicked_cell = data, None, None
        if data:
            span = data.survey_without_strays.transformed.layout.diagonal
            self.panel.suit_lags_to(span, data.survey.layer.unit)
            self.table.show_unit(data.survey.layer.unit)
            self.jobs.unit = data.survey.layer.unit
            self.files.take_pending()
            self._start_views()
        else:
            self._show_views(None)
            self._show_preview(None)
        self._record()
        self._preview_timer.start()

    def _start_views(self) -> None:
        if self.data:
            trend, reach = self.data.trend_of(self.draft.version), self.panel.reach.value() or None
            work = partial(computing.views, self.data, trend, reach, self.panel.lags.value())
            self.jobs.start("views", work, self._show_views)

    def _show_views(self, views: computing.Views | None) -> None:
        self.draw_views(views)
        if views and not self.draft.parts:
            self._automatic()

    def _model_changed(self) -> None:
        version, before = self.draft.version, self._shown_version
        if not version.gives_the_map_of(before):
            self._shown_version, self._before_fit, self.previewed = version, None, None
            self.text.setPlainText(str(version.model or ""))
            self.jobs.cancel("preview", "neighbours", "fit", "action")
            self.scores.setEnabled(False)
            self._preview_timer.start()
            # The variogram is that of the residuals from the trend.
            if self.data and self.data.trend_of(version) != self.data.trend_of(before):
                self._start_views()
        if version.model is None:
            self._show_preview(None)
        self._record()

    def _record(self) -> None:
        """Notes the state for undo. A whole drag is one step."""
        if self.draft.parts and not any(plot.held for plot in self.dragged_plots):
            self.history.record(self.state)
        self.show_state()

    def _undo(self) -> None:
        if state := self.history.before(self.state):
            state.choices.require_layers()
            self.history.undo(self.state)
            self._restore(state)

    def _redo(self) -> None:
        if state := self.history.after:
            state.choices.require_layers()
            self.history.redo()
            self._restore(state)

    def _restore(self, state: State) -> None:
        state.choices.require_layers()
        self.panel.set_choices(state.choices)
        self.draft.restore(state.version)

    def _start_preview(self) -> None:
        if self.data and self.draft.parts:
            work = partial(computing.preview, self.data, self.draft.version)
            self.jobs.start("preview", work, self._show_preview)

    def _show_preview(self, preview: computing.Preview | None) -> None:
        before, self._before_fit = self._before_fit, None
        self.draw_preview(
            preview, verdict_on_fit(before, preview.scores) if before and preview else ""
        )
        if self.clicked_cell is not None:
            self._start_neighbours(self.clicked_cell)

    def _start_neighbours(self, cell: int) -> None:
        self.clicked_cell = cell
        if self.data and self.previewed:
            work = partial(computing.neighbours, self.data, self.previewed, cell)
            self.jobs.start("neighbours", work, self.draw_neighbours)

    def _add(self) -> None:
        if self.views:
            self.draft.add(
                float(self.views.lags.gamma.max()) / 4,
                self.table.length / (len(self.draft.parts) or 1),
            )

    def _typed(self) -> None:
        self.draft.set_model(parse_model(self.text.text()))

    def _fit(self) -> None:
        if views := self.views:
            shows_directions = self.tabs.currentWidget() in (self.directions, self.surface)
            work = partial(computing.refitted, views, self.draft.version, shows_directions)
            self._start_fit(work, self.previewed.scores if self.previewed else None)

    def _automatic(self) -> None:
        if data := self.data:
            self._start_fit(
                lambda notes: version_of(choose_model(data.survey, ModelSettings(), notes)), None
            )

    def _start_fit(self, work: Callable[[Notes], Version], before: Scores | None) -> None:
        def deliver(version: Version | None) -> None:
            if version:
                # A change of model clears the notes of the fit, but these belong to the new one.
                fit_notes = self.jobs.notes["fit"]
                is_new = not version.gives_the_map_of(self._shown_version)
                self.draft.restore(version)
                self.jobs.notes["fit"], self._before_fit = fit_notes, before if is_new else None

        self.jobs.start("fit", work, deliver)

    def _keep(self) -> None:
        if self.data and self.previewed:
            text = kept_text(self.data, self.draft.version)
            self.kept.keep(self.state, text, self.previewed.scores)
            self.tabs.setCurrentWidget(self.kept)

    def _select(self, ids: list[int]) -> None:
        if (layer := self.panel.layer.currentLayer()) is not None:
            layer.selectByIds(ids)
            self.tell(
                Message(
                    "{count} {count:sample is|samples are} selected on the map.", count=len(ids)
                )
            )
