"""What Gaussian simulation and Totals share: the realizations, their blocks, and the zones."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.simulation.realizations import MAX_REALIZATIONS
from ..framework import POLYGONS, Form, Values
from ..layers.source import FeatureSource
from .inputs import read_optional_source


@dataclass(frozen=True)
class ZoneSettings:
    """The polygons, and any field with their names."""

    source: FeatureSource | None
    name_field: str = ""


def declare_simulation(form: Form, picks_count: bool = False) -> None:
    """Adds the number of realizations, which may be unset if the run `picks_count`, and blocks."""
    if picks_count:
        form.integer(
            "REALIZATIONS", "Realizations", "Unset, 200 to 400.", None, 1, MAX_REALIZATIONS, True
        )
    else:
        form.integer(
            "REALIZATIONS",
            "Realizations",
            "Probabilities need 100 or more.",
            10,
            1,
            MAX_REALIZATIONS,
        )
    form.advanced.number(
        "BLOCK_SIZE",
        "Block size",
        "Averages each realization over blocks of this side, which become its cells. In the unit "
        "of the map, or metres for longitude and latitude.",
        least=0,
    )


def declare_zones(form: Form) -> None:
    """Adds the zones and their names."""
    form.source(
        "ZONES",
        "Zones",
        "Polygons for which to learn the mean, and the area over the threshold, with their "
        "uncertainty. Unset, Totals takes the mask, the domain or the samples' outline.",
        POLYGONS,
        optional=True,
    )
    form.field(
        "ZONE_FIELD",
        "Names of the zones",
        "For the report. Unset, their first text field.",
        "ZONES",
    )


def read_zones(values: Values) -> ZoneSettings:
    """The group's settings."""
    source = read_optional_source(values, "ZONES")
    return ZoneSettings(source, values.text("ZONE_FIELD") if source else "")
