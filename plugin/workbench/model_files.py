"""The workbench's model on its way in and out: files, the command line, and Kriging's dialog."""

from __future__ import annotations

import os
import re
import shlex
from dataclasses import replace

from qgis.core import QgsMapLayer, QgsProcessingUtils
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QWidget

from ...algorithms.framework.staging import write_whole
from ...algorithms.framework.translate import tr
from ...algorithms.parameters.model import model_files, read_model_file
from ...core import Message, ModelFile, VariokrigeError
from ...core.links.transforms import transform_kind
from . import computing
from .draft import version_of
from .jobs import Notes
from .view import WorkbenchView

KRIGING = "variokrige:kriging"


class ModelFiles:
    """What the buttons at the foot of the `window` do. `dialog` is Kriging's, once it is opened."""

    def __init__(self, window: WorkbenchView) -> None:
        self._window = window
        self._pending: ModelFile | None = None
        self.dialog: QWidget | None = None

    def load(self) -> None:
        """Asks for a model file, and sets the transform and trend that it was fitted for."""
        path = QFileDialog.getOpenFileName(self._window, tr("Load model…"), "", model_files())[0]
        if not path:
            return
        stored, choices = read_model_file(path), self._window.panel.choices()
        if stored.transform:
            choices = replace(choices, transform=transform_kind(stored.transform))
        choices = replace(choices, trend=stored.trend or choices.trend)
        if stored.ensemble:
            transform = None if choices.transform == "none" else choices.transform
            choices = replace(choices, transform=transform, trend=None)
        self._pending = stored
        self._window.panel.set_choices(choices)
        self.take_pending()

    def take_pending(self) -> None:
        """Shows a loaded model, once the samples are read for its transform and trend."""
        window = self._window
        if window.data and self._pending:
            stored, self._pending, notes = self._pending, None, Notes()
            window.draft.restore(version_of(computing.loaded(window.data, stored, notes)))
            window.jobs.notes["action"] = notes.warnings + notes.notes
            window.show_state()

    def save(self) -> None:
        """Asks where to save the model, and does."""
        window = self._window
        path, _ = QFileDialog.getSaveFileName(
            window, tr("Save model…"), self._name(), model_files()
        )
        if path:
            self._write(path)
            window.tell(Message('The model is saved as "{path}".', path=path))

    def copy_command(self) -> None:
        """Puts the qgis_process command for this map on the clipboard."""
        window = self._window
        choices, version = window.panel.choices(), window.draft.version
        # Kriging finds the automatic model again by itself.
        if version.ensemble or not window.data:
            parameters = choices.parameters()
        else:
            choices = replace(choices, trend=window.data.trend_of(version))
            parameters = {**choices.parameters(), "MODEL_TEXT": str(version.model)}
        QApplication.clipboard().setText(command_line(parameters))
        window.tell(Message("The command is on the clipboard."))

    def open_kriging(self) -> None:
        """Opens Kriging's dialog. The model goes as a file, which knows what it was fitted for."""
        path = QgsProcessingUtils.generateTempFilename(self._name())
        self._write(path)
        self.dialog = open_dialog({**self._window.panel.choices().parameters(), "MODEL": path})

    def _name(self) -> str:
        return re.sub(r"\W+", "_", self._window.panel.choices().field) + "_model.json"

    def _write(self, path: str) -> None:
        if data := self._window.data:
            write_whole(path, data.model_file(self._window.draft.version).to_json())


def open_dialog(parameters: dict[str, object]) -> QWidget:
    """Shows Kriging's dialog with `parameters` filled in."""
    from qgis import processing

    if not hasattr(processing, "createAlgorithmDialog"):
        raise VariokrigeError(
            "The Processing plugin is switched off. Enable it in the plugin manager."
        )
    by_id = {
        name: [_id(item) for item in value] if isinstance(value, list) else _id(value)
        for name, value in parameters.items()
    }
    dialog = processing.createAlgorithmDialog(KRIGING, by_id)
    # Since QGIS 4.2 it is a widget, and `show` leaves the dialog or dock that holds it hidden.
    getattr(dialog, "showWidget", dialog.show)()
    return dialog


def command_line(parameters: dict[str, object]) -> str:
    """The qgis_process command for Kriging with `parameters`, quoted for this system's shell."""
    words = ["qgis_process", "run", KRIGING, "--"]
    outputs = {"OUTPUT": "estimate.tif", "OUTPUT_VARIANCE": "variance.tif"}
    for name, value in {**parameters, **outputs}.items():
        # A list is given by repeating its parameter.
        items = value if isinstance(value, list) else [value]
        words += [f"{name}={_source(item)}" for item in items]
    if os.name != "nt":
        return shlex.join(words)
    return " ".join('"' + word.replace('"', '""') + '"' if "=" in word else word for word in words)


def _id(value: object) -> object:
    """A layer's id in the project. Any other value stays as it is."""
    return value.id() if isinstance(value, QgsMapLayer) else value


def _source(value: object) -> str:
    """A value as text, and a layer as the source from which a command can open it."""
    if not isinstance(value, QgsMapLayer):
        return str(value)
    provider = value.providerType()
    if provider == "memory":
        raise VariokrigeError(
            '"{layer}" is a temporary layer, which a command cannot reach. Save it first.',
            layer=value.name(),
        )
    # The public source leaves out passwords.
    return (
        str(value.source())
        if provider in ("ogr", "gdal")
        else f"{provider}://{value.publicSource()}"
    )
