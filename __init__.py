"""Variokrige: geostatistics for QGIS. `variokrige.core` also runs without QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.main import VariokrigePlugin

    return VariokrigePlugin(iface)
