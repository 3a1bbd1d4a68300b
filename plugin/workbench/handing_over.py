"""From the workbench to Processing: Kriging's dialog, and its command line."""

from __future__ import annotations

import os
import shlex
from typing import Any

from ...core import VariokrigeError

KRIGING = "variokrige:kriging"


def open_dialog(parameters: dict[str, Any]) -> Any:
    """Keep what it returns, or the dialog closes."""
    from qgis import processing

    if not hasattr(processing, "createAlgorithmDialog"):
        raise VariokrigeError(
            "The Processing plugin is switched off. Enable it in the plugin manager."
        )
    by_id = {
        name: [_id(item) for item in own] if isinstance(own, list) else _id(own)
        for name, own in parameters.items()
    }
    dialog = processing.createAlgorithmDialog(KRIGING, by_id)
    dialog.show()
    return dialog


def command_line(parameters: dict[str, Any]) -> str:
    words = ["qgis_process", "run", KRIGING, "--"]
    for name, own in {
        **parameters,
        "OUTPUT": "estimate.tif",
        "OUTPUT_VARIANCE": "variance.tif",
    }.items():
        words += [f"{name}={_source(item)}" for item in (own if isinstance(own, list) else [own])]
    if os.name != "nt":
        return shlex.join(words)
    return " ".join('"' + word.replace('"', '""') + '"' if "=" in word else word for word in words)


def _id(value: Any) -> Any:
    return value.id() if hasattr(value, "providerType") else value


def _source(value: Any) -> str:
    if not hasattr(value, "providerType"):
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
