"""The section on gross errors and offsets."""

from __future__ import annotations

import numpy as np

from ...core import Message
from ..framework.translate import tr
from ..pipeline.corrections import REASONS, counted_reasons, describe_offsets
from ..pipeline.samples import SampleLayer
from .page import MAX_ROWS, Report


def add_corrections(report: Report, layer: SampleLayer) -> None:
    """Lists the samples that have lost their weight, the worst first, and any offsets."""
    if not (found := layer.corrections):
        return
    if len(rows := np.flatnonzero(found.is_discounted)):
        report.heading("Samples given less weight")
        report.paragraph(counted_reasons(found, found.is_discounted))
        values, expected = found.recorded.values[rows], found.expected(rows)
        reasons = (Message(REASONS[reason]) for reason in found.reasons[rows].tolist())
        table = list(zip(map(str, layer.ids[rows]), reasons, values, expected))
        report.table(
            ["Feature", "Reason", "Value", "Neighbours' value"],
            sorted(table, key=lambda row: -abs(row[2] - row[3])),
        )
    if offsets := found.offsets:
        report.heading("Offsets", is_open=bool(offsets.names))
        report.paragraph(
            describe_offsets(offsets), Message("An offset is how much too high the readings are.")
        )
        names = [name or tr("None") for name in offsets.names]
        names = names or [tr("From feature {id}", id=str(layer.ids[row])) for row in offsets.first]
        table = list(zip(names, offsets.count.tolist(), offsets.mean, offsets.error))
        if not offsets.names or len(table) > MAX_ROWS:
            table.sort(key=lambda row: -row[1] * row[2] ** 2)
        report.table(["Source", "Samples", "Offset", "Standard error"], table)
