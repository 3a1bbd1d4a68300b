"""Where a run's outputs go. All are checked before the work starts, and appear after it ends."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProcessingContext

from ...core import Feedback, VariokrigeError
from .datasets import Dataset, contents_of, input_datasets, neighbour
from .destinations import DBASE, Destination, read_destinations
from .staging import OutputFile, Staging
from .values import Values


def run_name(algorithm: QgsProcessingAlgorithm, subject: str) -> str:
    """What a run's report and layer group are called, such as "Kriging: zinc"."""
    return f"{algorithm.displayName()}: {subject}" if subject else str(algorithm.displayName())


@dataclass(frozen=True)
class Request:
    """What the form says of the outputs: their `destinations`, and the `inputs` to be spared.

    Their layers go into a group with the `run_name`, beside the layer whose id, name or source is
    `samples`. `value_unit` is that of the values, as the user typed it.
    """

    destinations: Mapping[str, Destination]
    inputs: tuple[Dataset, ...]
    run_name: str
    samples: str
    value_unit: str

    @staticmethod
    def read(values: Values) -> Request:
        """Call it in the main thread."""
        samples: Any = values.unwrapped(values.parameters.get("INPUT"))
        return Request(
            read_destinations(values),
            input_datasets(values),
            run_name(values.algorithm, values.text("FIELD")),
            samples.id() if isinstance(samples, QgsMapLayer) else str(samples),
            values.text("UNIT").strip(),
        )


class Outputs:
    """The outputs that the user asked for, by id. `results` is what the algorithm returns.

    `notes` is the run's log, for the metadata.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        context: QgsProcessingContext,
        request: Request,
        notes: Sequence[str],
    ) -> None:
        self.algorithm, self.context, self.request = algorithm, context, request
        self.destinations = dict(request.destinations)
        self.files: dict[str, OutputFile] = {}
        self.results: dict[str, object] = {}
        # The group in the layer tree, made when the first layer is presented.
        self.layer_group: Any = None
        self._notes = notes
        self._staging = Staging()
        self._at_commit: list[Callable[[], None]] = []

    def prepare(self, feedback: Feedback) -> None:
        """Reserves a place for each file. Refuses an output that would harm other data."""
        _require_apart(list(self.destinations.values()), self.request.inputs)
        for name, asked in self.destinations.items():
            if asked.path is not None:
                destination = _keeping_other_data(asked, asked.path, feedback)
                self.destinations[name] = destination
                self.files[name] = self._staging.reserve(destination.text, bool(destination.table))
            if asked.is_implied:
                label = self.algorithm.parameterDefinition(name).description()
                feedback.note(
                    '"{label}" is made as a temporary file. To keep it, give that output a name.',
                    label=label,
                )

    def wants(self, name: str) -> bool:
        """Whether the user asked for this output."""
        return name in self.destinations

    def provenance(self) -> dict[str, str]:
        """How the results were made: the algorithm, the model, and the log so far."""
        return {
            "ALGORITHM": self.algorithm.id(),
            "MODEL": str(self.results.get("MODEL_TEXT", "")),
            "SETTINGS": " ".join(self._notes),
        }

    def write_text(self, name: str, text: str) -> None:
        """Writes a text file in UTF-8."""
        file = self.files[name]
        with file.writing():
            file.staged.write_text(text, encoding="utf-8")
        self.results[name] = file.final

    def at_commit(self, action: Callable[[], None]) -> None:
        """Puts off a write that cannot be staged until all files are in place."""
        self._at_commit.append(action)

    def commit(self) -> None:
        """Makes all outputs appear, and has QGIS load those that the user wants loaded."""
        with self._staging.moved_into_place():
            for action in self._at_commit:
                action()
        for name, destination in self.destinations.items():
            if destination.loading is not None and name in self.results:
                self.context.addLayerToLoadOnCompletion(self.results[name], destination.loading)

    def clean_up(self) -> None:
        """Removes what was staged."""
        # The actions keep their input layers open.
        self._at_commit.clear()
        self._staging.clean_up()


def _require_apart(destinations: Sequence[Destination], inputs: Sequence[Dataset]) -> None:
    written = [(destination.text, destination.dataset()) for destination in destinations]
    for name, dataset in written:
        if any(dataset.overlaps(read) for read in inputs):
            raise VariokrigeError(
                'The output "{path}" is also an input, or shares a file with one, and would '
                "overwrite it. Choose another name.",
                path=name,
            )
    for (first_name, first), (second_name, second) in combinations(written, 2):
        if not first.identities.isdisjoint(second.identities):
            raise VariokrigeError(
                'Two outputs, "{first}" and "{second}", would write to the same file. Give each '
                "its own name.",
                first=first_name,
                second=second_name,
            )


def _keeping_other_data(destination: Destination, path: Path, feedback: Feedback) -> Destination:
    """The destination, narrowed to one table if its file holds several."""
    vector_format = destination.vector_format
    if vector_format == DBASE and (shapefile := neighbour(path, [".shp"])):
        raise VariokrigeError(
            '"{path}" is a part of "{other}". Choose another name.',
            path=destination.text,
            other=str(shapefile),
        )
    holds_tables = vector_format.several_tables if vector_format else path.suffix.lower() == ".gpkg"
    if not (holds_tables and os.path.isfile(path) and os.path.getsize(path)):
        return destination
    contents = contents_of(path)
    if contents is None and destination.table:
        raise VariokrigeError(
            'A table cannot be added to "{path}", which is damaged or is not a database. Choose '
            "another file.",
            path=destination.text,
        )
    if contents is None:
        return destination
    if not destination.table and len(contents.layers) + len(contents.rasters) <= 1:
        return destination
    if vector_format is None:
        raise VariokrigeError(
            '"{path}" holds several tables, which this output would erase. Choose another name.',
            path=destination.text,
        )
    table = destination.table or path.stem
    if table.casefold() in map(str.casefold, contents.rasters + contents.views):
        raise VariokrigeError(
            '"{table}" in "{path}" is a raster or a view. Choose another name for the table.',
            table=table,
            path=destination.text,
        )
    if not destination.table:
        feedback.note(
            '"{path}" holds several tables, so only the table "{table}" is written.',
            path=destination.text,
            table=table,
        )
    return replace(destination, table=table)
