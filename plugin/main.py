"""The plugin: its provider and translations, and on the desktop its menu and sample data."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QTimer, QUrl, QXmlStreamReader
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.framework.algorithm import ICONS, detach_copies
from ..algorithms.framework.dialog import close_dialogs
from ..algorithms.framework.manual import manual_url
from ..algorithms.framework.translate import catalogue, tr
from ..algorithms.layers.layer_tree import follow_band
from .provider import Provider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .workbench.window import Workbench

MENU = "&Variokrige"
_SAMPLE_FOLDER = Path(__file__).parents[1] / "sample_data"
# A map goes under its samples, so those come before the rasters that would hide it.
_SAMPLE_FILES = (
    "colorado_stations.geojson",
    "invented_days.geojson",
    "colorado_state.geojson",
    "colorado_dem.tif",
    "meuse.geojson",
    "meuse_dist.tif",
    "invented_yield.geojson",
    "invented_wells.geojson",
    "invented_ground.tif",
    "lake_samples.geojson",
    "lake.geojson",
)
_TRANSLATIONS = Path(__file__).parents[1] / "i18n"


class VariokrigePlugin:
    """What QGIS loads. It calls `initProcessing`, `initGui` and `unload` by those names."""

    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self.actions: list[QAction] = []
        self.workbench: Workbench | None = None
        catalogue.update(load_catalogue(QgsApplication.locale()))

    def initProcessing(self) -> None:
        """Adds the algorithms. qgis_process calls this alone, without an interface."""
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Adds the algorithms, the menu and the toolbar button."""
        self.initProcessing()
        for icon, text, slot in (
            ("variokrige", tr("Variogram workbench"), self.open_workbench),
            ("explore", tr("Load sample data"), self.show_sample_data),
            ("validate", tr("Manual"), self.open_manual),
        ):
            action = QAction(QIcon(str(ICONS / f"{icon}.svg")), text, self._iface.mainWindow())
            action.triggered.connect(slot)
            self._iface.addPluginToMenu(MENU, action)
            self.actions.append(action)
        self._iface.addToolBarIcon(self.actions[0])
        QgsProject.instance().layerWasAdded.connect(follow_band)

    def unload(self) -> None:
        """Closes the workbench, and takes away all that the plugin added."""
        if self.workbench is not None:
            self.workbench.close()
            self.workbench.stop()
            self.workbench.deleteLater()
        close_dialogs()
        if self.actions:
            QgsProject.instance().layerWasAdded.disconnect(follow_band)
        for action in self.actions:
            self._iface.removePluginMenu(MENU, action)
            self._iface.removeToolBarIcon(action)
            action.deleteLater()
        if self._provider is not None:
            detach_copies()
            QgsApplication.processingRegistry().removeProvider("variokrige")
        self._provider, self.workbench, self.actions = None, None, []
        catalogue.clear()

    def open_workbench(self) -> None:
        """Brings the workbench to the front. A new one starts on the active point layer."""
        if self.workbench is None:
            try:
                from .workbench.window import Workbench
            except ImportError:
                text = tr(
                    "The workbench needs the Python package matplotlib. Install python3-matplotlib "
                    "with the OSGeo4W setup or the package manager."
                )
                self._iface.messageBar().pushWarning("Variokrige", text)
                return
            self.workbench = Workbench(self._iface.mainWindow())
            active, layer_box = self._iface.activeLayer(), self.workbench.panel.layer
            is_offered = layer_box.findText("" if active is None else active.name()) >= 0
            if is_offered:
                layer_box.setLayer(active)
        self.workbench.show()
        self.workbench.raise_()
        self.workbench.activateWindow()

    def show_sample_data(self) -> None:
        """Loads the sample data, and zooms to its first layer."""
        self._iface.setActiveLayer(load_sample_data()[0])
        # After QGIS's own zoom to the first layers of a project.
        QTimer.singleShot(100, self._iface.zoomToActiveLayer)

    def open_manual(self) -> None:
        """Opens the manual that ships with the plugin, in the user's browser."""
        QDesktopServices.openUrl(QUrl(manual_url()))


def load_sample_data() -> list[QgsMapLayer]:
    """The sample layers, in their order. Those that the project has are not added again."""
    project, layers, title = QgsProject.instance(), [], tr("Variokrige sample data")
    in_project = {layer.source(): layer for layer in project.mapLayers().values()}
    root = project.layerTreeRoot()
    for path in (_SAMPLE_FOLDER / name for name in _SAMPLE_FILES):
        layer = in_project.get(str(path)) or in_project.get(path.as_posix())
        if layer is None:
            if path.suffix == ".tif":
                layer = QgsRasterLayer(str(path), path.stem)
            else:
                layer = QgsVectorLayer(str(path), path.stem)
                # An update of the plugin would undo any edit.
                layer.setReadOnly(True)
                if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
                    # An outline hides no map.
                    outline = QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.5"})
                    layer.renderer().setSymbol(outline)
            project.addMapLayer(layer, False)
            group = root.findGroup(title)
            if group is None:
                group = root.insertGroup(0, title)
            group.addLayer(layer).setExpanded(False)
        layers.append(layer)
    return layers


def read_catalogue(path: Path) -> dict[str, str]:
    """The translations in a .ts file, by their English text. So the plugin ships no binary .qm."""
    reader, catalogue, source = QXmlStreamReader(path.read_bytes()), {}, ""
    while not reader.atEnd():
        reader.readNext()
        if reader.isStartElement() and reader.name() == "source":
            source = reader.readElementText()
        elif reader.isStartElement() and reader.name() == "translation":
            catalogue[source] = reader.readElementText()
    return {source: text for source, text in catalogue.items() if text}


def load_catalogue(locale: str) -> dict[str, str]:
    """The translations for a locale, or else for another with its language, or else none."""
    language = locale.replace("-", "_").partition("_")[0]
    files = [
        *_TRANSLATIONS.glob(f"variokrige_{locale}.ts"),
        *sorted(_TRANSLATIONS.glob(f"variokrige_{language}*.ts")),
    ]
    return read_catalogue(files[0]) if files and language else {}
