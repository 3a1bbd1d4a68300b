"""The experimental variogram and the curve of a model."""

from __future__ import annotations

import math
from itertools import cycle

import numpy as np

from ...core import EmpiricalVariogram, VariogramModel
from ...core.fitting.least_squares import model_curve
from ..framework.translate import tr, with_unit
from ..layers.styles import Ramp
from .axes import COLOURS, GREY, Axes, Figure, distance_axis, label, literal


def draw_variogram(
    figure: Figure,
    variogram: EmpiricalVariogram,
    model: VariogramModel | None,
    unit: str,
    value_unit: str,
) -> None:
    """Draws each direction's classes and any model, with the numbers of pairs in a panel below."""
    axes = draw_lags(figure, variogram, unit, COLOURS, "o" if model else "o-")
    axes.set_ylabel(literal(with_unit(tr("Semivariance"), value_unit, is_squared=True)))
    directions = variogram.by_direction()
    if model:
        for index, (colour, direction) in enumerate(zip(cycle(COLOURS), directions)):
            axes.plot(
                *model_curve(model, direction), color=colour, label="" if index else tr("Model")
            )
    axes.set(xlim=(0, None), ylim=(0, axes.get_ylim()[1] * 1.05))
    axes.legend(frameon=False, fontsize=9, loc="lower right", ncol=1 + len(directions) // 8)


def draw_lags(
    figure: Figure, variogram: EmpiricalVariogram, unit: str, colours: Ramp, marks: str
) -> Axes:
    """Draws the classes in matplotlib's `marks`, and their pairs below. Returns the upper axes."""
    axes, below = figure.subplots(2, sharex=True, gridspec_kw={"height_ratios": (4, 1)})
    for colour, direction in zip(cycle(colours), variogram.by_direction()):
        name = direction_name(direction.azimuth[0], direction.dip[0])
        axes.plot(direction.distance, direction.gamma, marks, color=colour, label=name, lw=0.8)
        below.plot(direction.distance, direction.pairs, ".-", color=colour, lw=0.8)
    below.set_ylim(0, 1.15 * variogram.pairs.max())
    label(axes, y=tr("Semivariance"))
    label(below, distance_axis(below.xaxis, unit), tr("Pairs"))
    return axes


def draw_covariance(figure: Figure, variogram: EmpiricalVariogram, unit: str) -> None:
    """Draws each direction's covariance, and beside it its correlogram."""
    left, right = figure.subplots(1, 2)
    for colour, direction in zip(cycle(COLOURS), variogram.by_direction()):
        name = direction_name(direction.azimuth[0], direction.dip[0])
        for axes, values in ((left, direction.covariance), (right, direction.correlation)):
            axes.plot(direction.distance, values, "o-", color=colour, ms=4, lw=0.8, label=name)
    for axes, name in ((left, tr("Covariance")), (right, tr("Correlation"))):
        axes.axhline(0, color=GREY, lw=0.6)
        axes.set_xlim(0, None)
        label(axes, distance_axis(axes.xaxis, unit), name)
    right.set_ylim(None, 1)
    right.legend(frameon=False, fontsize=8)


def direction_name(azimuth: float, dip: float) -> str:
    """The translated name of a direction in degrees. An angle is NaN where none was chosen."""
    if abs(dip) == 90:
        return tr("Vertical")
    if math.isnan(azimuth):
        name = tr("Horizontal") if dip == 0 else tr("All directions")
    else:
        name = tr("Azimuth {a}°", a=azimuth)
    return tr("{direction}, dip {dip}°", direction=name, dip=dip) if abs(dip) > 0 else name


def draw_model(figure: Figure, model: VariogramModel, unit: str) -> None:
    """Draws a model's variogram: along and across its first anisotropy, if it has one."""
    axes, structures = figure.subplots(), model.structures
    longest_range = max((structure.range or 1.0 for structure in structures), default=1.0)
    distance = np.linspace(1e-6, 1.5, 300) * longest_range
    anisotropic = [structure for structure in structures if structure.ratio != 1]
    if anisotropic:
        azimuths = anisotropic[0].azimuth, anisotropic[0].azimuth + 90
        names = {azimuth: tr("Azimuth {a}°", a=azimuth % 180) for azimuth in azimuths}
    else:
        names = {0.0: tr("All directions")}
    for colour, (azimuth, name) in zip(COLOURS, names.items()):
        axes.plot(distance, model.variogram(distance, azimuth), color=colour, label=name)
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.legend(frameon=False, fontsize=9, loc="lower right")
    label(axes, distance_axis(axes.xaxis, unit), tr("Semivariance"))
