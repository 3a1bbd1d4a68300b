"""The groups of parameters that most algorithms share, read together."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ...core import ModelFile, Samples, Search, VariokrigeError
from ...core.kriging.bands import Risk
from ...core.kriging.search import SEARCH_METHODS
from ...core.variography.lags import DEFAULT_LAGS, MAX_LAGS, LagClasses, lag_classes
from ..framework import Form, Values
from .grid import (
    GridSettings,
    SupportSettings,
    declare_blocks,
    declare_grid,
    declare_levels,
    read_grid,
    read_support,
)
from .maps import read_risk
from .mean import MeanSettings, read_mean
from .model import ModelSettings, read_model
from .samples import BarrierSettings, SampleSettings, read_barriers, read_cleaning, read_samples
from .time import parse_over_time


@dataclass(frozen=True)
class LagSettings:
    """Distances are in the unit of the samples. A `width` is used instead of the `count`."""

    max_distance: float | None = None
    count: int = DEFAULT_LAGS
    width: float | None = None

    def classes(self, samples: Samples) -> LagClasses:
        """The lag classes for these samples."""
        return lag_classes(samples, self.max_distance, self.count, self.width)


def declare_lags(form: Form) -> None:
    """Adds the lags group: how pairs of samples are sorted by distance."""
    form.number(
        "MAX_DISTANCE",
        "Largest distance",
        "In the samples' unit, or metres for longitude and latitude. Unset, a third of the "
        "diagonal of the samples' extent.",
        least=0,
    )
    form.integer(
        "LAGS",
        "Number of lags",
        "How many classes the distance is cut into.",
        DEFAULT_LAGS,
        1,
        MAX_LAGS,
    )
    form.advanced.number("LAG_WIDTH", "Lag width", "Used instead of the number of lags.", least=0)


def read_lags(values: Values) -> LagSettings:
    """The lags group's settings."""
    return LagSettings(
        values.length("MAX_DISTANCE"), values.integer("LAGS"), values.length("LAG_WIDTH")
    )


@dataclass(frozen=True)
class KrigingSettings:
    """All that the pipeline needs to go from a layer to a kriging that is ready to predict."""

    samples: SampleSettings
    mean: MeanSettings
    model: ModelSettings
    search: Search


def read_kriging(
    values: Values,
    parse: Callable[[str], ModelFile] | None = None,
    fields_of_times: tuple[str, ...] = (),
) -> KrigingSettings:
    """The samples, mean, model and search groups. For `parse`, see `read_model`."""
    samples = read_samples(values, fields_of_times)
    model = read_model(values, parse or (parse_over_time if samples.time else None))
    samples = replace(samples, cleaning=read_cleaning(values, model.given))
    return KrigingSettings(samples, read_mean(values), model, read_search(values))


def declare_seed(form: Form, optional: bool = False) -> None:
    """Adds the parameter."""
    form.advanced.integer(
        "SEED", "Random seed", "The same seed gives the same result.", 0, 0, optional=optional
    )


@dataclass(frozen=True)
class Settings(KrigingSettings):
    """Every shared group. One that an algorithm does not declare reads as unset.

    An algorithm with parameters of its own adds them in a subclass.
    """

    grid: GridSettings
    support: SupportSettings
    risk: Risk
    lags: LagSettings
    seed: int


def read_settings(
    values: Values,
    parse: Callable[[str], ModelFile] | None = None,
    fields_of_times: tuple[str, ...] = (),
) -> Settings:
    """The shared groups of any algorithm that has samples. For `parse`, see `read_model`."""
    return Settings(
        **vars(read_kriging(values, parse, fields_of_times)),
        grid=read_grid(values),
        support=read_support(values),
        risk=read_risk(values),
        lags=read_lags(values),
        seed=values.integer("SEED"),
    )


@dataclass(frozen=True)
class WithoutSamples:
    """What a run has in place of samples: a `given` model, its mean and any barriers."""

    given: ModelFile
    mean: MeanSettings
    barriers: BarrierSettings | None
    filter_nugget: bool


def read_without_samples(values: Values) -> WithoutSamples:
    """For an unconditional simulation, and for the design of a first survey."""
    model = read_model(values)
    if model.given is None:
        raise VariokrigeError("Without samples there is nothing to fit. Give a model, or samples.")
    return WithoutSamples(
        model.given, read_mean(values), read_barriers(values), model.filter_nugget
    )


def declare_kriged_cells(form: Form) -> None:
    """Adds the groups of any kriged raster: its grid, the search, blocks and levels."""
    declare_grid(form)
    declare_search(form)
    declare_blocks(form)
    declare_levels(form)


def declare_search(form: Form) -> None:
    """Adds the search group: which samples enter each estimate."""
    form.advanced.choice(
        "SEARCH",
        "Search",
        "Automatic uses all samples up to 250, or 1,500 with a model of your own. Past that it "
        "uses shared patches, which are fast and leave no seams, or with a radius the nearest "
        "without seams. The plain nearest search leaves small steps where the neighbours change.",
        ["Automatic", "All samples", "Nearest", "Nearest without seams", "Shared patches"],
    )
    form.advanced.integer(
        "MAX_POINTS",
        "Most samples",
        "How many of the nearest samples each estimate uses. A shared patch has twice as many.",
        32,
        1,
    )
    form.advanced.integer(
        "MIN_POINTS",
        "Fewest samples",
        "With fewer than this within the radius, there is no estimate.",
        1,
        1,
    )
    form.advanced.number(
        "RADIUS",
        "Search radius",
        "In the samples' unit, or metres for longitude and latitude. With an anisotropic model it "
        "is the long half-axis of an ellipse. Unset, there is no limit.",
        least=0,
    )
    form.advanced.integer(
        "SECTORS",
        "Sectors",
        "1, 4 or 8. Each gives an equal share of the nearest samples, which balances clusters.",
        1,
        1,
        8,
    )


def read_search(values: Values) -> Search:
    """The search group's settings; the automatic search for an algorithm without that group."""
    if not values.has("SEARCH"):
        return Search()
    return Search(
        values.choice("SEARCH", SEARCH_METHODS),
        values.integer("MAX_POINTS"),
        values.integer("MIN_POINTS"),
        values.length("RADIUS"),
        values.integer("SECTORS"),
    )
