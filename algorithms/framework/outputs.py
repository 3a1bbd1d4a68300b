"""Where a run's outputs go. All are checked before the work starts, and appear after it ends."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

from ...core import VariokrigeError
from .compat import plain
from .staging import Staging, same_file, write_error

# memory:, ogr:, postgres: and the like, but not a Windows drive.
_PROVIDER = re.compile(r"[A-Za-z]\w+:|/vsi")


@dataclass(frozen=True)
class OutputFile:
    final: str
    staged: Path


class Outputs:
    """`results` is what the algorithm returns. Layers that are no files are made at `commit`."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._staging = Staging()
        self.files: dict[str, OutputFile] = {}
        self.results: dict[str, Any] = {}
        self.asked: dict[str, str] = {}
        self._at_commit: list[Callable[[], None]] = []
        self._loaded_before = set(context.layersToLoadOnCompletion())

    def prepare(self) -> None:
        inputs = list(self._input_files())
        for definition in self._algorithm.destinationParameterDefinitions():
            name = definition.name()
            given = self._text(self._parameters.get(name))
            if not given:
                continue
            self.asked[name] = given
            if definition.type() == "sink" and (
                given == "TEMPORARY_OUTPUT" or _PROVIDER.match(given)
            ):
                continue
            resolve = (
                self._algorithm.parameterAsFileOutput
                if definition.type() == "fileDestination"
                else self._algorithm.parameterAsOutputLayer
            )
            path = resolve(self._parameters, name, self._context)
            if _PROVIDER.match(path) or "|" in path:
                raise VariokrigeError(
                    'The output "{path}" is not a plain file. Give a file name.', path=path
                )
            if any(same_file(Path(path), used) for used in inputs):
                raise VariokrigeError(
                    'The output "{path}" is also an input, and would overwrite it. Choose another '
                    "name.",
                    path=path,
                )
            self.files[name] = OutputFile(path, self._staging.reserve(path))

    def wants(self, name: str) -> bool:
        return name in self.asked

    def write_text(self, name: str, text: str) -> None:
        file = self.files[name]
        try:
            file.staged.write_text(text, encoding="utf-8")
        except OSError as error:
            raise write_error(file.final, error.strerror) from None
        self.results[name] = file.final

    def at_commit(self, action: Callable[[], None]) -> None:
        self._at_commit.append(action)

    def commit(self) -> None:
        for action in self._at_commit:
            action()
        self._staging.commit()

    def clean_up(self) -> None:
        """Also keeps QGIS from loading what was not made."""
        self._staging.clean_up()
        loading = self._context.layersToLoadOnCompletion()
        made = self._loaded_before | {r for r in self.results.values() if isinstance(r, str)}
        if set(loading) - made:
            self._context.setLayersToLoadOnCompletion(
                {k: v for k, v in loading.items() if k in made}
            )

    def _text(self, value: Any) -> str:
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        return "" if plain(value) is None else str(value)

    def _input_files(self) -> Iterator[Path]:
        for definition in self._algorithm.parameterDefinitions():
            if definition.type() not in ("source", "raster", "multilayer", "file"):
                continue
            value = self._parameters.get(definition.name())
            for item in value if isinstance(value, (list, tuple)) else [value]:
                layer = item
                if not hasattr(item, "providerType"):
                    text = self._text(item)
                    yield Path(text.partition("|")[0])
                    layer = QgsProcessingUtils.mapLayerFromString(text, self._context, False)
                if layer is not None:
                    yield Path(source_path(layer))


def source_path(layer: Any) -> str:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("path") or "")
