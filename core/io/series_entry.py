"""The entry "over_time" of a model file. See "Files" in docs/conventions.md."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass

from ..base.messages import VariokrigeError, require_choice
from ..covariance.model import VariogramModel
from ..covariance.space_time import SpaceTimeModel, parse_space_time
from ..data.samples import LARGEST_NUMBER
from ..data.time_axis import TimeAxis
from ..kriging.ensemble import Ensemble, Member
from ..mean.design import Trend
from .ensemble_entry import LINK_KEYS, link_to_json, read_curves, read_link
from .structure_entry import read_flag, read_number, read_words
from .text import QUOTED_LENGTH

_AXES = {"dates": TimeAxis(True), "numbers": TimeAxis(False)}


@dataclass(frozen=True)
class SeriesEntry:
    """The plain `model`, fitted for times on that `axis` and with that `season`, if it was fitted.

    An automatic one has its `ensemble`, which was `found_with` a plain model.
    """

    model: SpaceTimeModel
    axis: TimeAxis | None = None
    season: float | None = None
    ensemble: Ensemble | None = None
    found_with: VariogramModel | None = None

    def to_json(self) -> Mapping[str, object]:
        """The entry, from which `read_series_entry` gets back exactly the same."""
        times = next((name for name, axis in _AXES.items() if axis == self.axis), None)
        entry: dict[str, object] = {"model": str(self.model), "times": times, "season": self.season}
        if self.ensemble:
            (member,) = self.ensemble.members
            entry["automatic"] = {
                "model": str(member.model),
                **link_to_json(member.link),
                "found_with": str(self.found_with),
                **({"curves": asdict(member.curves)} if member.curves else {}),
                **({"neighbours": True} if self.ensemble.uses_neighbours else {}),
            }
        return entry


def read_series_entry(value: object, trend: Trend) -> SeriesEntry | None:
    """The model over time in a file of that `trend`; None if the file has no such entry."""
    if value is None:
        return None
    entry = _with_keys(value, ("model", "times", "season", "automatic"))
    times, season = (
        read_words(entry.get("times")),
        read_number("season", entry.get("season") or 0.0),
    )
    if not 0 <= season < LARGEST_NUMBER:
        raise _damaged()
    axis = _AXES[require_choice("times", times, tuple(_AXES))] if times else None
    automatic = () if entry.get("automatic") is None else _read_automatic(entry["automatic"], trend)
    return SeriesEntry(_read_model(entry.get("model")), axis, season or None, *automatic)


def _read_automatic(value: object, trend: Trend) -> tuple[Ensemble, SpaceTimeModel]:
    entry = _with_keys(value, ("model", *LINK_KEYS, "found_with", "curves", "neighbours"))
    link, curves = read_link(entry), read_curves(entry.get("curves"))
    member = Member(_read_model(entry.get("model")), trend, link=link, curves=curves)
    found_with = _read_model(entry.get("found_with"))
    # A model of square roots that has lost its transform would be taken for one of the values.
    if not (link or curves) and member.model != found_with:
        raise _damaged()
    uses_neighbours = read_flag("neighbours", entry.get("neighbours"))
    return Ensemble((member,), uses_neighbours=uses_neighbours), found_with


def _with_keys(value: object, keys: tuple[str, ...]) -> Mapping[str, object]:
    if not isinstance(value, dict):
        raise _damaged()
    for key in value:
        require_choice('the keys under "over_time"', key[:QUOTED_LENGTH], keys)
    return value


def _read_model(text: object) -> SpaceTimeModel:
    if not isinstance(text, str):
        raise _damaged()
    return parse_space_time(text)


def _damaged() -> VariokrigeError:
    return VariokrigeError(
        'In the model file, "over_time" is incomplete or damaged. Remove its "automatic" part and '
        'check its "model", or save the model again.'
    )
