"""Clean samples."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import compress
from typing import cast

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ...core import AutomaticKriging, Message, VariokrigeError
from ...core.automatic.corrections import Corrections
from ...core.base.arrays import Array, Flags
from ...core.base.feedback import silent
from ...core.data.outliers import stray_samples
from ...core.data.screening import likely_missing_marks
from ...core.data.suspects import Reason
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..layers.features import Points, ValueField, read_points
from ..layers.styles import LayerStyle, RasterStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import Column, source_shapes, write_layer
from ..parameters.mean import declare_mean
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, read_settings
from ..pipeline.canvas import ground_of, lay_canvas
from ..pipeline.corrections import REASONS, describe_offsets
from ..pipeline.samples import SampleLayer, load_with_duplicates
from ..pipeline.survey import survey_of
from ..plots.axes import Figure
from ..plots.maps import raster_map
from ..reports.corrections import add_corrections
from ..reports.page import Report, declare_report, write_report

_MARK = translatable("missing-value mark")
_STRAY = translatable("stray place")
_INCOMPLETE = translatable("incomplete")
_COLOURS = ("#e31a1c", "#6a3d9a", "#ff7f00", "#ffd92f", "#1f78b4", "#33a02c", "#000000")
_PREVIEW_CELLS = 40_000


class CleanSamples(Algorithm):
    key, section = "cleansamples", "explore"
    title = translatable("Clean samples")
    keywords = translatable("outliers,spikes,errors,filter,yield monitor,sensors,levelling,stripes")
    guide = translatable(
        "Marks the samples that are probably wrong, says why, and gives a layer without them.\n\n"
        "Use it to see what Kriging corrects by itself, or to prepare a raw log for other tools. "
        "A lone value among sparse samples may be a real hot spot, so it is named but not suspect, "
        "unless you give outliers less weight."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_mean(form)
        form.layer_output(
            "OUTPUT", "Checked samples", "Every sample, with what was found of it.", POINTS
        )
        form.layer_output(
            "OUTPUT_CLEAN", "Clean samples", "Those that are not suspect.", POINTS, by_default=False
        )
        declare_report(form)
        form.number_result("SUSPECTS", "Suspect samples")

    def read(self, values: Values) -> Settings:
        return read_settings(values)

    def execute(self, settings: Settings, run: Run) -> None:
        asked, source = settings.samples, settings.samples.source
        for name in ("OUTPUT", "OUTPUT_CLEAN"):
            require_storable_crs(run.outputs, name, source.crs)
        field = "" if asked.use_z else asked.field
        value = ValueField(field, flags=asked.censored_field)
        points = read_points(source, [], silent(run.stage(0, 0.1)), value)
        layer = load_with_duplicates(asked, settings.mean.drift, run.stage(0.1, 0.2))
        layer = survey_of(layer, settings.mean, run.stage(0.2, 0.4)).layer
        if not (found := layer.corrections):
            raise VariokrigeError("Counts are not checked. Leave the size field unset.")
        is_used = _among(points, layer.measured)
        values = points.numbers[field] if field else points.places[:, 2]
        reasons, is_suspect = _reasons(values, is_used, found)

        def of_points(column: Array) -> Array:
            result = np.full(len(is_used), np.nan)
            # The places on an outline or a breakline come last, and are no features.
            result[is_used] = column[: is_used.sum()]
            return result

        weights = np.nan_to_num(of_points(found.weights())) * ~np.isin(reasons, [_MARK, _STRAY])
        corrected = of_points(found.samples.values)
        columns: dict[str, Column] = {
            "suspect": is_suspect.astype(int),
            "reason": [reason or None for reason in reasons.tolist()],
            "expected": of_points(found.expected(np.arange(len(layer.ids)))),
            "weight": weights,
            "corrected": corrected,
        }
        run.give(SUSPECTS=int(is_suspect.sum()))
        style = _ReasonStyle(
            tr("{name} checked", name=layer.name), "reason", reasons=frozenset(reasons)
        )
        shapes = source_shapes(source, points.ids, run)
        write_layer(run.outputs, "OUTPUT", shapes, columns, style, run, (0.4, 0.5))
        shapes = source_shapes(source, points.ids, silent(run))
        shapes = replace(shapes, features=compress(shapes.features, (~is_suspect).tolist()))
        clean = {"corrected": corrected[~is_suspect]}
        plain = LayerStyle(tr("{name} clean", name=layer.name))
        write_layer(run.outputs, "OUTPUT_CLEAN", shapes, clean, plain, run, (0.5, 0.6))
        write_report(run, layer.name, _fill_report, layer, settings, reasons, is_suspect)


def _among(points: Points, layer: SampleLayer) -> Flags:
    """Which of the m points have become samples. The parts of a multipoint share their id."""
    own, kept = (each[:, :2] @ [1, 1j] for each in (points.places, layer.samples.coordinates))
    return np.isin(points.ids, layer.ids) & np.isin(own, kept)


def _reasons(values: Array, is_used: Flags, found: Corrections) -> tuple[np.ndarray, Flags]:
    """For all m points with these `values`: the reason or "", and whether they are suspect."""
    reasons, is_spared = np.full(len(values), _INCOMPLETE, object), np.zeros(len(values), bool)
    used = np.flatnonzero(is_used)
    reasons[used] = [REASONS.get(reason, "") for reason in found.reasons[: len(used)].tolist()]
    reasons[used[stray_samples(found.recorded)[: len(used)]]] = _STRAY
    reasons[np.isin(values, likely_missing_marks(values))] = _MARK
    is_spared[used] = ~found.is_discounted[: len(used)]
    return reasons, (reasons != "") & ~(is_spared & (reasons == REASONS[Reason.LONE]))


@dataclass(frozen=True)
class _ReasonStyle(LayerStyle):
    """Sound samples as small grey dots, and the others large, in a colour for each reason."""

    reasons: frozenset[str] = frozenset()

    def apply(self, layer: QgsVectorLayer) -> None:
        def category(reason: str, label: str, **looks: str) -> QgsRendererCategory:
            return QgsRendererCategory(reason, QgsMarkerSymbol.createSimple(looks), label)

        colours = zip([*REASONS.values(), _MARK, _STRAY, _INCOMPLETE], _COLOURS)
        categories = [
            category(reason, tr(reason), color=colour, size="2.6")
            for reason, colour in colours
            if reason in self.reasons
        ]
        categories.append(category("", tr("sound"), color="#b0b0b0", size="1", outline_style="no"))
        layer.setRenderer(QgsCategorizedSymbolRenderer(self.field, categories))


def _fill_report(
    report: Report, layer: SampleLayer, settings: Settings, reasons: np.ndarray, is_suspect: Flags
) -> None:
    found = cast(Corrections, layer.corrections)
    report.conclude(
        "{count} of the {total} samples {count:is|are} suspect.",
        count=int(is_suspect.sum()),
        total=len(reasons),
    )
    if found.offsets:
        report.conclude(describe_offsets(found.offsets))
    names, counts = np.unique(reasons[reasons != ""], return_counts=True)
    if len(names):
        report.table(["Reason", "Samples"], zip(map(Message, names), counts.tolist()))
    report.heading("Before and after", is_open=True)
    quiet, is_changed = silent(report.run), found.samples is not found.recorded
    coarse = replace(settings.grid, most_default_cells=_PREVIEW_CELLS, clip=True)
    canvas = lay_canvas(replace(ground_of(layer), rasters=()), coarse, quiet)
    centres, maps = canvas.targets(canvas.grid.whole).centres, []
    # In 3D, the maps are of the middle level.
    level = np.median(found.recorded.coordinates[:, 2:], axis=0)
    centres = np.hstack([centres, np.tile(level, (len(centres), 1))])
    for samples in (found.recorded, found.samples)[: 1 + is_changed]:
        kriging = AutomaticKriging(
            samples.without_drift(), calibrate=False, outliers="keep", feedback=quiet
        )
        estimate = kriging.predict(centres, variance=False, feedback=quiet).estimate
        maps.append(estimate.reshape(canvas.grid.rows, -1))

    def draw(figure: Figure) -> None:
        span = RasterStyle("").spanning(np.array(maps)).span
        titles = tr("As recorded"), tr("Corrected")
        for axes, title, values in zip(figure.subplots(1, 2), titles, (maps[0], maps[-1])):
            style = RasterStyle(report.titled(title), span=span)
            raster_map(axes, values, canvas.grid, style, canvas.crs.isGeographic())

    report.figure("The automatic map without any drift, on one colour scale.", 4, draw)
    add_corrections(report, layer)
