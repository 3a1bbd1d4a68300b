"""The workbench's widgets, where they sit, and what they say of a model and its scores."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSplitter,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.framework.translate import say, tr
from ...algorithms.parameters.mean import TREND_LABELS
from ...algorithms.reports.model import transform_in_use
from ...core import Message, Scores, VariokrigeError
from ...core.mean.design import TRENDS
from . import computing
from .computing import Data, Neighbours
from .data_panel import DataPanel
from .draft import Draft, Version
from .history import KeptModels
from .jobs import KINDS, Jobs
from .preview_plot import CloudPlot, NeighbourTable, PreviewPlot, ValidationPlot
from .structure_table import ModelText, StructureTable
from .variogram_plot import MapPlot, VariogramPlot

# The window's size, in heights of a line of text.
_WIDTH = 88
_HEIGHT = 46
_LARGEST_SHARE_OF_SCREEN = (0.97, 0.88)
# How the data, the model and the maps share its width.
_COLUMNS = (25, 47, 28)
# A score that grows by less than this share has not got worse.
_NEGLIGIBLE = 0.002


class WorkbenchView(QDialog):
    """The window with all its widgets. `Workbench` adds what they do.

    It shows the `data`, their `views`, and what is `previewed` of the draft. Any may be None.
    """

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Variogram workbench"))
        self.data: computing.Data | None = None
        self.views: computing.Views | None = None
        self.previewed: computing.Preview | None = None
        self.draft, self.jobs, self.panel = Draft(), Jobs(self.show_state), DataPanel()
        self.table, self.text, self.kept = StructureTable(self.draft), ModelText(), KeptModels()
        self.variogram, self.directions = VariogramPlot(self.draft), VariogramPlot(self.draft)
        self.surface = MapPlot(self.draft)
        self.cloud, self.validation = CloudPlot(), ValidationPlot()
        self.dragged_plots = self.variogram, self.directions, self.surface
        self.preview, self.neighbours = PreviewPlot(), NeighbourTable()
        self.scores, self.explanation, self.place = (QLabel(wordWrap=True) for _ in range(3))
        self.tabs, self.log, self._progress = QTabWidget(), QTextBrowser(), QProgressBar()
        self.buttons: dict[str, QPushButton] = {}
        self._lay_out()

    def _lay_out(self) -> None:
        boxes = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        boxes.setWidget(self.panel)
        boxes.setMinimumWidth(self.panel.minimumSizeHint().width() + 20)
        columns = QSplitter(childrenCollapsible=False)
        for parts in (
            ((boxes, 2), (self.log, 1)),
            (
                (self._filled_tabs(), 1),
                (self.explanation, 0),
                (self.table, 0),
                (self.text, 0),
                (self._editing_row(), 0),
            ),
            ((self.scores, 0), (self.preview, 1), (self.place, 0), (self.neighbours, 0)),
        ):
            column = QWidget()
            layout = QVBoxLayout(column)
            layout.setContentsMargins(2, 0, 2, 0)
            for part, stretch in parts:
                (layout.addWidget if isinstance(part, QWidget) else layout.addLayout)(part, stretch)
            columns.addWidget(column)
        whole = QVBoxLayout(self)
        whole.addWidget(columns, 1)
        whole.addLayout(self._leaving_row())
        line, screen = self.fontMetrics().height(), QApplication.primaryScreen().availableSize()
        self.resize(
            min(_WIDTH * line, int(_LARGEST_SHARE_OF_SCREEN[0] * screen.width())),
            min(_HEIGHT * line, int(_LARGEST_SHARE_OF_SCREEN[1] * screen.height())),
        )
        columns.setSizes([share * self.width() for share in _COLUMNS])

    def _filled_tabs(self) -> QTabWidget:
        for page, title in (
            (self.variogram, tr("Variogram")),
            (self.directions, tr("Directions")),
            (self.surface, tr("Variogram map")),
            (self.cloud, tr("Cloud")),
            (self.validation, tr("Cross-validation")),
            (self.kept, tr("Kept")),
        ):
            self.tabs.addTab(page, title)
        return self.tabs

    def _editing_row(self) -> QHBoxLayout:
        return self._button_row(
            add=(tr("Add"), tr("Adds a structure.")),
            remove=(tr("Remove"), tr("Removes the structure marked ▸.")),
            fit=(
                tr("Fit"),
                tr(
                    "Fits the unlocked structures by least squares. On the directions or "
                    "the map, it fits anisotropy too."
                ),
            ),
            automatic=(
                tr("Automatic"),
                tr(
                    "Takes the model that Kriging would fit by itself, with any transform and "
                    "trend that you have left automatic."
                ),
            ),
            keep=(tr("Keep"), tr("Keeps this model with its scores, to compare it with others.")),
        )

    def _leaving_row(self) -> QHBoxLayout:
        row = self._button_row(
            undo=(tr("Undo"), ""),
            redo=(tr("Redo"), ""),
            load=(tr("Load model…"), ""),
            save=(tr("Save model…"), ""),
            copy=(tr("Copy command"), tr("Copies the qgis_process command for this map.")),
            krige=(tr("Open Kriging…"), tr("Opens Kriging with everything filled in.")),
            help=(tr("Help"), tr("Opens the manual at the workbench.")),
            close=(tr("Close"), tr("The workbench keeps its state until QGIS closes.")),
        )
        self.buttons["undo"].setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        self.buttons["redo"].setShortcut(QKeySequence(QKeySequence.StandardKey.Redo))
        self.buttons["help"].setShortcut(QKeySequence(QKeySequence.StandardKey.HelpContents))
        row.insertWidget(4, self._progress)
        row.insertStretch(5)
        self._progress.setRange(0, 0)
        return row

    def _button_row(self, **texts: tuple[str, str]) -> QHBoxLayout:
        """A row with a button for each label and tooltip, kept in `buttons` under its keyword."""
        row = QHBoxLayout()
        for key, (text, hint) in texts.items():
            self.buttons[key] = QPushButton(text, toolTip=hint, autoDefault=False)
            row.addWidget(self.buttons[key])
        return row

    def attempt(self, action: Callable[[], object], *_: object) -> None:
        """Calls `action`, and shows any `VariokrigeError`. A signal's arguments are ignored."""
        try:
            action()
        except VariokrigeError as error:
            self.tell(error.message)

    def tell(self, *messages: Message) -> None:
        """Shows messages at the top of the log, in place of those of the last action."""
        self.jobs.notes["action"] = [say(message) for message in messages]
        self.show_state()

    def draw_views(self, views: computing.Views | None) -> None:
        """Shows the variograms and the cloud, or with None empties them."""
        self.views, is_chosen = views, self.panel.choices().is_complete
        for plot in (*self.dragged_plots, self.cloud):
            plot.clear("" if is_chosen else tr("Choose a point layer and a value field."))
        if views and self.data:
            unit = self.data.survey.layer.unit
            self.table.length = float(views.lags.distance.max()) / 2
            self.variogram.show_lags(views.lags, unit)
            self.cloud.show_cloud(views, unit)
            if views.directions and views.surface:
                self.directions.show_lags(views.directions, unit)
                self.surface.show_surface(views.surface, unit)
        has_directions = not views or views.directions is not None
        for plot in (self.directions, self.surface):
            self.tabs.setTabEnabled(self.tabs.indexOf(plot), has_directions)
        self.show_state()

    def draw_preview(self, preview: computing.Preview | None, warning: str = "") -> None:
        """Shows the scores with any `warning`, the maps and the cross-validation."""
        self.previewed = preview
        self.scores.setEnabled(True)
        self.scores.setText(scores_text(preview.scores) if preview else "")
        if warning:
            self.scores.setText(
                f"<p>{escape(self.scores.text())}</p><p><b>{escape(warning)}</b></p>"
            )
        if preview and self.data:
            self.preview.show_maps(self.data, preview)
            self.validation.show_validation(preview)
        else:
            self.preview.clear()
            self.validation.clear()
        self.draw_neighbours(None)

    def draw_neighbours(self, neighbours: computing.Neighbours | None) -> None:
        """Shows those of a clicked place, or with None invites a click."""
        self.place.setText("" if self.preview.axes is None else neighbours_text(neighbours))
        self.neighbours.show_neighbours(neighbours, self.jobs.unit)
        self.preview.show_neighbours(neighbours)

    def show_state(self) -> None:
        """Brings the buttons, the progress bar and the texts up to date."""
        ready, version = self.views is not None, self.draft.version
        for key in ("add", "fit", "automatic", "load"):
            self.buttons[key].setEnabled(ready)
        for key in ("remove", "save", "copy", "krige"):
            self.buttons[key].setEnabled(ready and bool(version.parts))
        self.buttons["keep"].setEnabled(self.previewed is not None)
        self._progress.setVisible(self.jobs.busy)
        self.explanation.setText(why_it_misses(version))
        self.explanation.setVisible(version.ensemble is not None)
        if self.data and version.parts:
            self.panel.show_automatic(
                say(transform_in_use(self.data.survey, version.ensemble)),
                trend_text(self.data, version),
            )
        else:
            self.panel.show_automatic("", "")
        texts = dict.fromkeys(text for kind in KINDS for text in self.jobs.notes.get(kind, []))
        self.log.setHtml("".join(f"<p>{escape(text)}</p>" for text in texts))


def scores_text(scores: Scores) -> str:
    """The leave-one-out scores in a sentence."""
    return tr(
        "Leaving one out: RMSE {rmse}, mean squared z-score {msse} (ideally 1), and "
        "{percent}% inside the 95% interval.",
        rmse=scores.rmse,
        msse=round(scores.msse, 2),
        percent=round(100 * scores.coverage_95),
    )


def verdict_on_fit(before: Scores, after: Scores) -> str:
    """A warning if a least-squares fit has made the scores worse; else empty."""
    if max(after.rmse / (before.rmse or 1), after.crps / (before.crps or 1)) < 1 + _NEGLIGIBLE:
        return ""
    return tr(
        "The fit follows the points, but made a score worse: the RMSE went from {old} to "
        "{new}, and the CRPS from {old_crps} to {new_crps}. Undo brings the former model back.",
        old=before.rmse,
        new=after.rmse,
        old_crps=before.crps,
        new_crps=after.crps,
    )


def why_it_misses(version: Version) -> str:
    """Why the curve of an automatic model may miss the points; empty for any other model."""
    if version.ensemble is None:
        return ""
    text = tr(
        "This is Kriging's own model. It was fitted to predict the samples, not to pass through "
        "these points. Short distances matter most for that, so it may miss the distant points."
    )
    if not version.ensemble.is_plain:
        text += " " + tr(
            "The curve is that of the plain model, while the maps and scores use the automatic "
            "transforms or curved drifts. An edit gives those up."
        )
    return text


def trend_text(data: Data, version: Version) -> str:
    """The trend that is in use."""
    return tr(TREND_LABELS[TRENDS.index(data.trend_of(version))])


def kept_text(data: Data, version: Version) -> str:
    """What a model is for, and on a second line the model."""
    layer = data.survey.layer
    parts = [
        layer.name,
        f"{tr('Transform')}: {say(transform_in_use(data.survey, version.ensemble))}",
        f"{tr('Trend')}: {trend_text(data, version)}",
    ]
    if layer.samples.drift_names:
        parts.append(f"{tr('Drift')}: {', '.join(layer.samples.drift_names)}")
    if layer.samples.layout.detours:
        parts.append(tr("Barriers"))
    model = f"{tr('Automatic')}: {version.model}" if version.ensemble else str(version.model)
    return " · ".join(parts) + "\n" + model


def neighbours_text(neighbours: Neighbours | None) -> str:
    """A line on the clicked place, or an invitation to click."""
    if neighbours is None:
        return tr("Click a map to see the neighbours and their weights.")
    return tr(
        "At the cross: {estimate}, with a standard deviation of {deviation}. The {count} "
        "{count:sample that weighs|samples that weigh} most:",
        estimate=neighbours.estimate,
        deviation=neighbours.variance**0.5,
        count=len(neighbours.ids),
    )
