"""The section on gross errors and offsets."""

from __future__ import annotations

import numpy as np

from ...core import Message
from ..framework.translate import tr
from ..pipeline.corrections import REASONS, counted_reasons, describe_offsets
from ..pipeline.samples import SampleLayer
from .page import Report


def add_corrections(report: Report, layer: SampleLayer) -> None:
    """Lists the samples that have lost their weight, the worst first, and any offsets."""
    if not (found := layer.corrections):
        return
    if len(rows := np.flatnonzero(found.is_discounted)):
        report.heading("Samples given less weight")
        report.paragraph(counted_reasons(found, found.is_discounted))
        values, expected = found.recorded.values[rows], found.expected(rows)
        worst_first = np.argsort(-np.abs(values - expected), kind="stable")
        reasons = (Message(REASONS[reason]) for reason in found.reasons[rows[worst_first]].tolist())
        features = map(str, layer.ids[rows[worst_first]])
        report.table(
            ["Feature", "Reason", "Value", "Neighbours' value"],
            zip(features, reasons, values[worst_first], expected[worst_first]),
        )
    if offsets := found.offsets:
        report.heading("Offsets", is_open=bool(offsets.names))
        report.paragraph(
            describe_offsets(offsets), Message("An offset is how much too high the readings are.")
        )
        names = [name or tr("None") for name in offsets.names]
        names = names or [tr("From feature {id}", id=str(layer.ids[row])) for row in offsets.first]
        by_source = list(zip(names, offsets.count.tolist(), offsets.mean, offsets.error))
        if not offsets.names:
            by_source.sort(key=lambda row: -row[1] * row[2] ** 2)
        report.table(["Source", "Samples", "Offset", "Standard error"], by_source)
