"""The plugin: it adds the provider, and in the desktop program its menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..algorithms.framework.translate import catalogue
from .provider import Provider
from .translator import load_catalogue


class VariokrigePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        catalogue.update(load_catalogue(QgsApplication.locale()))

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("variokrige")
            self._provider = None
        catalogue.clear()
