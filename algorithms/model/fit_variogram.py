"""Fit variogram."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsVectorLayer

from ...core import Feedback, Fit, ModelFile, fit_variogram
from ...core.fitting.least_squares import LAG_WEIGHTS, LagWeights
from ...core.io.variogram_table import MAX_ROWS, VariogramTable
from ..framework import TABLE, Algorithm, Form, Run, Values, translatable
from ..framework.datasets import source_path
from ..framework.run import measure_in
from ..framework.staging import decoded, read_bytes
from ..importer.text_files import text_table
from ..layers.source import FeatureSource
from ..parameters.inputs import read_source
from ..parameters.model import FitSettings, declare_fit, give_fit, read_fit
from ..reports.model import add_candidates, add_lag_table, add_variogram_figure, model_summary
from ..reports.page import Report, declare_report, write_report

TEXT_FILES = (".csv", ".tsv", ".txt")
_MAX_BYTES = 20_000_000


@dataclass(frozen=True)
class _Settings:
    """`table` is a layer, or the path of a text file."""

    table: FeatureSource | str
    fit: FitSettings
    weights: LagWeights


class FitVariogram(Algorithm):
    key, section = "fitvariogram", "model"
    title = translatable("Fit variogram")
    keywords = translatable("semivariogram,model,least squares,nugget,sill,range,anisotropy")
    guide = translatable(
        "Fits a model to a variogram table by weighted least squares.\n\n"
        "Use it when you want the model to follow the points that you have seen. Leave the "
        "structures unset to rank the common families. A table with several azimuths also gives "
        "the anisotropy. For the best predictions, try Fit by likelihood."
    )

    def declare(self, form: Form) -> None:
        form.source(
            "VARIOGRAM",
            "Variogram table",
            "A table made by Variogram, or any with the columns distance, gamma and pairs.",
            TABLE,
        )
        declare_fit(form)
        form.advanced.choice(
            "WEIGHTS",
            "Weights",
            "The default favours short distances, which matter most in kriging. Cressie's weights "
            "are pairs over the squared model.",
            ["Pairs / distance²", "Cressie", "Pairs", "Equal"],
        )
        form.number_result("WEIGHTED_SSE", "Weighted squared error")
        declare_report(form)

    def checkParameterValues(self, parameters: Any, context: Any) -> Any:
        # QGIS refuses some text files that a spreadsheet has saved, though they can be read.
        table = parameters.get("VARIOGRAM")
        if isinstance(table, str) and Path(table).suffix.lower() in TEXT_FILES:
            parameters = {**parameters, "VARIOGRAM": QgsVectorLayer("None", "", "memory")}
        return super().checkParameterValues(parameters, context)

    def read(self, values: Values) -> _Settings:
        table = whole_text_file(values, "VARIOGRAM") or read_source(values, "VARIOGRAM")
        return _Settings(table, read_fit(values), values.choice("WEIGHTS", LAG_WEIGHTS))

    def execute(self, settings: _Settings, run: Run) -> None:
        table = read_variogram_table(settings.table, run)
        measure_in(table.unit, run)
        fit = fit_variogram(
            table.variogram,
            settings.fit.structures,
            weights=settings.weights,
            anisotropy=settings.fit.anisotropy,
            feedback=run.stage(0, 0.9),
        )
        stored = ModelFile(fit.model, table.unit, table.transform, table.trend, table.drift)
        give_fit(run, fit, replace(stored, cycle=table.cycle))
        run.give(WEIGHTED_SSE=fit.weighted_sse)
        write_report(run, "", _fill_report, table, fit)


def _fill_report(report: Report, table: VariogramTable, fit: Fit) -> None:
    report.conclude(model_summary(fit.model, table.unit))
    report.heading("Model", is_open=True)
    report.code(fit.model)
    is_transformed = table.transform not in (None, "none")
    add_variogram_figure(report, table.variogram, fit.model, table.unit, is_transformed, True)
    add_candidates(report, fit)
    add_lag_table(report, table.variogram)


def read_variogram_table(source: FeatureSource | str, feedback: Feedback) -> VariogramTable:
    """The table in a layer, or in the text file at a path."""
    if isinstance(source, str):
        table = text_table(decoded(read_bytes(source, _MAX_BYTES)), feedback)
        cells = dict(zip(table.names, table.columns()))
        return VariogramTable.from_columns(cells, feedback, table.separator)
    return VariogramTable.from_columns(source.first_cells(MAX_ROWS + 1, feedback), feedback)


def whole_text_file(values: Values, name: str) -> str | None:
    """The path of a table that is a text file, unless its layer is filtered or edited.

    QGIS misreads UTF-16 and title rows, so such a file is better read without it.
    """
    given = values.parameters.get(name)
    layer = given
    if isinstance(given, str):
        layer = QgsProcessingUtils.mapLayerFromString(given, values.context, False)
    path = given if isinstance(given, str) else ""
    if isinstance(layer, QgsVectorLayer):
        path = "" if layer.subsetString() or layer.isModified() else source_path(layer)
    return path if Path(path).suffix.lower() in TEXT_FILES else None
