"""The rasters of a kriged or simulated map, and the threshold and quantiles that some need."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...core import VariokrigeError
from ...core.kriging.bands import DEFAULT_QUANTILES, Risk
from ...core.kriging.directions import no_threshold_error
from ...core.kriging.tiles import Band
from ...core.links.cycle import Cycle
from ..framework import Form, Values, tr
from ..layers.styles import CYCLIC, ERRORS, SHARES, RasterStyle


@dataclass(frozen=True)
class MapOutput:
    """The output of id `name` holds a predictor's `band`, whose rows are named `row_names`."""

    name: str
    band: Band
    style: RasterStyle
    row_names: Sequence[str] = ()


def declare_variance_maps(form: Form) -> None:
    """Adds the outputs of `variance_maps`."""
    form.raster_output("OUTPUT", "Estimate", "The kriged map, in the data's units.")
    form.raster_output(
        "OUTPUT_VARIANCE", "Variance", "The expected squared error of each cell's estimate."
    )


def declare_risk(form: Form) -> None:
    """Adds the threshold and the quantiles."""
    form.if_room.number(
        "THRESHOLD", "Threshold", "In the data's units. You get the probability of exceeding it."
    )
    form.advanced.text(
        "QUANTILES",
        "Quantiles",
        "Probabilities such as 0.1,0.9, whose quantiles you get. Unset, a quantile output has "
        "0.05,0.5,0.95.",
    )


def declare_exceedance(form: Form) -> None:
    """Adds the output that a threshold asks for."""
    form.raster_output(
        "OUTPUT_EXCEEDANCE",
        "Probability of exceeding the threshold",
        "From 0 to 1. If you give a threshold and skip this, it is a temporary file.",
        by_default=False,
        implied_by="THRESHOLD",
    )


def declare_risk_maps(form: Form) -> None:
    """Adds the outputs of `risk_maps`."""
    form.raster_output(
        "OUTPUT_STDDEV",
        "Standard deviation",
        "The typical error of each cell, in the data's units.",
        by_default=False,
    )
    declare_exceedance(form)
    form.raster_output(
        "OUTPUT_QUANTILES",
        "Quantile bands",
        "One band for each quantile.",
        by_default=False,
        implied_by="QUANTILES",
    )


def declare_kriged_maps(form: Form) -> None:
    """Adds the outputs of `kriged_maps`, with the threshold and the quantiles."""
    declare_risk(form)
    declare_variance_maps(form)
    declare_risk_maps(form)
    form.raster_output(
        "OUTPUT_EXTRAPOLATION",
        "Drift outside the sampled range",
        "1 where a drift lies outside its range at the samples, or no sample has the class, "
        "and 0 elsewhere.",
        by_default=False,
    )


def read_risk(values: Values) -> Risk:
    """The threshold and the quantiles."""
    risk = Risk(values.number("THRESHOLD"), values.numbers("QUANTILES") or DEFAULT_QUANTILES)
    if values.is_set("OUTPUT_EXCEEDANCE") and risk.threshold is None:
        raise VariokrigeError("The probability raster needs a threshold. Give one, or skip it.")
    return risk


def variance_maps(name: str) -> list[MapOutput]:
    """The estimate and the variance of the variable of that name."""
    estimate = RasterStyle(tr("{name} estimate", name=name))
    variance = RasterStyle(tr("{name} variance", name=name), ERRORS)
    return [
        MapOutput("OUTPUT", Band.ESTIMATE, estimate),
        MapOutput("OUTPUT_VARIANCE", Band.VARIANCE, variance),
    ]


def risk_maps(name: str, risk: Risk) -> list[MapOutput]:
    """The standard deviation, the probability of exceeding the threshold, and the quantiles."""
    deviation = tr("{name} standard deviation", name=name)
    title = tr("P({name} > {threshold})", name=name, threshold=risk.threshold)
    exceedance = RasterStyle(title, SHARES, (0, 1), prominence=2)
    first_quantile = tr("{name} quantile {level}", name=name, level=risk.quantiles[0])
    quantiles = [tr("quantile {level}", level=level) for level in risk.quantiles]
    return [
        MapOutput("OUTPUT_STDDEV", Band.STANDARD_DEVIATION, RasterStyle(deviation, ERRORS)),
        MapOutput("OUTPUT_EXCEEDANCE", Band.EXCEEDANCE, exceedance),
        MapOutput("OUTPUT_QUANTILES", Band.QUANTILES, RasterStyle(first_quantile), quantiles),
    ]


def on_a_cycle(offered: Sequence[MapOutput], cycle: Cycle | None) -> list[MapOutput]:
    """The same maps. With a `cycle`, those of values get a ramp whose ends meet."""
    return [
        replace(output, style=replace(output.style, ramp=CYCLIC, span=(0, cycle.length)))
        if cycle and output.band in (Band.ESTIMATE, Band.QUANTILES, Band.REALIZATIONS)
        else output
        for output in offered
    ]


def require_no_threshold(risk: Risk, cycle: Cycle | None) -> None:
    """Refuses a threshold on a `cycle`."""
    if cycle and risk.threshold is not None:
        raise no_threshold_error()


def kriged_maps(name: str, risk: Risk) -> list[MapOutput]:
    """Every raster that kriging and cokriging offer."""
    style = RasterStyle(tr("{name} drift extrapolated", name=name), SHARES, (0, 1), is_flag=True)
    extrapolation = MapOutput("OUTPUT_EXTRAPOLATION", Band.EXTRAPOLATION, style)
    return [*variance_maps(name), *risk_maps(name, risk), extrapolation]
