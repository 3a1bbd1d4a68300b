"""The parts of a report that show what each drift, class and band does."""

from __future__ import annotations

from collections.abc import Sequence

from ...core import Coefficient, Kriging, Samples
from ...core.base.arrays import Array
from ...core.base.feedback import silent
from ...core.base.messages import rounded
from ...core.mean.effects import band_effects, class_effects, describe_bands
from ...core.tools.drift_effects import DriftEffect, DriftEffects
from ..framework.translate import tr
from ..layers.styles import SIGNED
from ..plots.axes import COLOURS, Figure, label, panel_rows, panels_of
from ..plots.maps import point_map
from .page import Report
from .summary import percent, quantity

_PER_ROW = 2
# The report names only the first few bands that are nearly equal to another.
_MOST_ALIKE = 3


def add_drift_effects(report: Report, kriging: Kriging, name: str) -> None:
    """Adds the effects of an automatic kriging's drifts on the variable of that `name`."""
    samples, is_automatic = kriging.samples, kriging.ensemble.is_fitted
    if not is_automatic or kriging.options.cycle or kriging.engine.is_certain:
        return
    found = DriftEffects(kriging)
    if not (effects := found.ranked(silent(report.run))):
        return
    names = [
        tr("Vertical coordinate") if each.column is None else samples.drift_names[each.column]
        for each in effects
    ]
    report.heading("Effects of the drifts")
    report.table(
        ["Drift", "Lowest typical value", "Highest typical value", "Rise of the error without it"],
        (
            (
                drift,
                quantity(each.values.min()),
                quantity(each.values.max()),
                percent(each.cost),
            )
            for drift, each in zip(names, effects)
        ),
    )
    report.figure(
        "The typical value at each level of a drift, averaged over the places and the other "
        "drifts. The band holds the effect with a probability of 95%.",
        3.2 * panel_rows(len(effects), _PER_ROW),
        _draw_effects,
        list(zip(names, effects)),
        report.titled(name),
    )
    if found.has_district_slopes and (column := effects[0].column) is not None:
        report.figure(
            "The slope of the most valuable drift at the samples' places, over the middle four "
            "fifths of its values.",
            4.5,
            _draw_slopes,
            *found.local_slopes(column),
            tr("{name} per unit of {drift}", name=report.titled(name), drift=names[0]),
        )


def _draw_effects(figure: Figure, effects: list[tuple[str, DriftEffect]], name: str) -> None:
    for axes, (drift, effect) in zip(panels_of(figure, len(effects), _PER_ROW), effects):
        axes.fill_between(effect.levels, effect.low, effect.high, color=COLOURS[5], alpha=0.3, lw=0)
        axes.plot(effect.levels, effect.values, color=COLOURS[0], lw=2)
        label(axes, drift, name)


def _draw_slopes(figure: Figure, samples: Samples, slopes: Array, title: str) -> None:
    point_map(figure.subplots(), samples, slopes, title, SIGNED)


def add_effects(report: Report, samples: Samples, coefficients: Sequence[Coefficient]) -> None:
    """Adds a table for each class variable, and one for the bands, if the drift has them."""
    for variable, effects in class_effects(samples, coefficients).items():
        report.heading("Effects of classes")
        report.paragraph(
            'How far each class of "{name}" lies above the average of the samples, on the '
            "scale of the model. A class with few samples is drawn towards the others.",
            name=variable,
        )
        report.table(
            ["Class", "Samples", "Effect", "Standard error"],
            (
                (
                    row.label or tr("Any other"),
                    row.samples,
                    rounded(row.effect),
                    rounded(row.standard_error),
                )
                for row in effects
            ),
        )
    if bands := band_effects(samples, coefficients):
        report.heading("Drift bands")
        report.paragraph(describe_bands(samples))
        report.table(
            [
                "Band",
                "Chance that it matters",
                "Effect",
                "Coefficient",
                "Standard error",
                "Nearly equal to",
            ],
            (
                (
                    str(row.coefficient.term),
                    percent(row.chance),
                    rounded(row.effect),
                    rounded(row.coefficient.value),
                    rounded(row.coefficient.standard_error),
                    ", ".join(row.alike[:_MOST_ALIKE]) + "…" * (len(row.alike) > _MOST_ALIKE)
                    or None,
                )
                for row in bands
            ),
        )
        report.paragraph(
            "The effect is that of one standard deviation of the band, on the scale of the "
            "model. Bands that are nearly equal share one chance, and split their effect."
        )
