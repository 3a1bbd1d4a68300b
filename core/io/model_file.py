"""The model file: readable JSON holding a model and what it was fitted for."""

from __future__ import annotations

import codecs
import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace

from ..base.messages import VariokrigeError, require_choice
from ..base.units import UNKNOWN, read_unit
from ..covariance.model import VariogramModel
from ..data.suspects import OUTLIER_POLICIES, Cleaning
from ..kriging.ensemble import Ensemble
from ..links.amounts import AmountLink
from ..links.bounds import Bounds
from ..links.cycle import Cycle
from ..links.transforms import read_transform
from ..mean.design import Trend
from .ensemble_entry import member_to_json, read_ensemble, read_trend
from .series_entry import SeriesEntry, read_series_entry
from .structure_entry import model_to_json, read_flag, read_number, read_structures, read_words
from .text import QUOTED_LENGTH

FORMAT = "variokrige-model"
# Version 2 adds "field", "bounds", "cycle", "barriers", "over_time", "automatic", and in
# "automatic_for" the structures that it was found with. Without them, a file is of version 1.
# Version 3 adds "floor_probability" and "cleaning", and to a member its flags, "curves" and the
# angular transform. Over time it adds slope(…) and "neighbours".
VERSIONS = (1, 2, 3)
# Far more than any model needs: a larger file was chosen by mistake.
MAX_BYTES = 200_000
_KEYS = (
    "format",
    "version",
    "structures",
    "unit",
    "transform",
    "trend",
    "drift",
    "field",
    "bounds",
    "cycle",
    "barriers",
    "cokriging",
    "over_time",
    "automatic",
    "automatic_for",
    "floor_probability",
    "cleaning",
)


@dataclass(frozen=True)
class ModelFile:
    """A model with its distance unit, and the transform, trend and drift it was fitted for.

    Ranges are in `unit`, and sills in the square of the transformed values' unit. `drift` has the
    names of the drift variables. None means that the file does not say, as for a model that was
    typed in.
    """

    model: VariogramModel
    unit: str = UNKNOWN
    transform: str | None = None
    trend: Trend | None = None
    drift: tuple[str, ...] | None = None
    # What follows is no part of the public class.
    # For cokriging: by label, the text of each other variable's model, and of each pair's.
    cokriging: Mapping[str, str] = field(default_factory=dict, hash=False)
    # What the automatic run found beside the model.
    ensemble: Ensemble | None = None
    # The model that the ensemble came with. It differs from `model` once that has been edited.
    model_of_ensemble: VariogramModel | None = None
    # The bounds that the model was fitted with. It describes a field that goes on beyond them.
    bounds: Bounds = field(default_factory=Bounds)
    # With a cycle, the model describes the vectors of directions.
    cycle: Cycle | None = None
    # Whether the model was fitted with distances round barriers.
    has_barriers: bool = False
    # The model over time. `model` is then that at any one time.
    series: SeriesEntry | None = None
    # The variable that the model was fitted to; empty if the file does not say.
    field_name: str = ""
    # What was done to the readings before the fit.
    cleaning: Cleaning = field(default_factory=Cleaning)

    @property
    def is_edited(self) -> bool:
        """Whether the model has been changed since the automatic run gave it an ensemble."""
        return self.model_of_ensemble not in (None, self.model)

    def with_ensemble(self, ensemble: Ensemble | None) -> ModelFile:
        """The file with an `ensemble` that was found beside its present model."""
        if self.series and ensemble:
            entry = replace(self.series, ensemble=ensemble, found_with=self.series.model)
            return replace(self, series=entry)
        return replace(self, ensemble=ensemble, model_of_ensemble=self.model if ensemble else None)

    def to_json(self) -> str:
        """The text of the file, from which `from_json` gets back exactly the same."""
        content: dict[str, object] = {
            "format": FORMAT,
            "version": self._version,
            "structures": model_to_json(self.model),
            "unit": self.unit,
            "transform": self.transform,
            "trend": self.trend,
            "drift": self.drift,
        }
        if self.field_name:
            content["field"] = self.field_name
        if self.bounds:
            ends = self.bounds.lower, self.bounds.upper
            content["bounds"] = [end if math.isfinite(end) else None for end in ends]
        if self.cycle:
            content["cycle"] = self.cycle.length
        if self.has_barriers:
            content["barriers"] = True
        if self.cleaning != Cleaning():
            content["cleaning"] = asdict(self.cleaning)
        if self.cokriging:
            content["cokriging"] = dict(self.cokriging)
        if self.series:
            content["over_time"] = self.series.to_json()
        if self.ensemble:
            content["automatic"] = [member_to_json(member) for member in self.ensemble.members]
            content["automatic_for"] = model_to_json(self.model_of_ensemble or self.model)
            if self.ensemble.floor:
                content["floor_probability"] = self.ensemble.floor
        return json.dumps(content, indent=2) + "\n"

    @property
    def _version(self) -> int:
        """The first version that holds it all, so that earlier releases open what they can."""
        series = self.series
        ensembles = [each for each in (self.ensemble, series and series.ensemble) if each]
        links = [member.link for each in ensembles for member in each.members if member.link]
        if (
            self.cleaning != Cleaning()
            or (series and series.model.slopes)
            or any(each.floor or each.has_curves or each.uses_neighbours for each in ensembles)
            or any(link != AmountLink(link.kind, link.shift) for link in links)
            or any(link.kind == "angular" for link in links)
        ):
            return 3
        additions = self.field_name, self.ensemble, self.bounds, self.cycle, self.series
        return 2 if any(additions) or self.has_barriers else 1

    @staticmethod
    def from_json(data: str | bytes) -> ModelFile:
        """Read a model file's text, or its bytes in any usual encoding.

        Files may be edited by hand, so letter case is ignored and numbers may be in quotes. An
        unknown key or an impossible number raises `VariokrigeError`.
        """
        content = _parse_json(data)
        _check_version_and_keys(content)
        model = read_structures(content.get("structures"))
        drift = _read_drift(content.get("drift"))
        cokriging = _read_cokriging(content.get("cokriging", {}))
        transform = str(content.get("transform") or "").strip()
        ensemble = model_of_ensemble = None
        if content.get("automatic") is not None:
            ensemble = read_ensemble(content["automatic"], content.get("floor_probability"))
            model_of_ensemble = read_structures(
                content.get("automatic_for") or content["structures"]
            )
        return ModelFile(
            model,
            read_unit(str(content.get("unit") or "")),
            read_transform(transform) if transform else None,
            read_trend(content.get("trend")),
            drift,
            cokriging,
            ensemble,
            model_of_ensemble,
            _read_bounds(content.get("bounds")),
            read_cycle(content.get("cycle")),
            read_flag("barriers", content.get("barriers")),
            read_series_entry(
                content.get("over_time"), read_trend(content.get("trend")) or "constant"
            ),
            _read_field(content.get("field")),
            _read_cleaning(content.get("cleaning") or {}),
        )


def _read_field(name: object) -> str:
    if name is not None and not isinstance(name, str):
        raise VariokrigeError('In the model file, "field" must be a name in quotes.')
    return name or ""


def _read_cleaning(entry: object) -> Cleaning:
    if not isinstance(entry, dict) or not set(entry) <= set(asdict(Cleaning())):
        raise VariokrigeError(
            'In the model file, "cleaning" may hold "outliers", "tracks" and "source_field".'
        )
    return Cleaning(
        require_choice("outliers", read_words(entry.get("outliers")) or "keep", OUTLIER_POLICIES),
        read_flag("tracks", entry.get("tracks")),
        _read_field(entry.get("source_field")),
    )


def read_cycle(value: object) -> Cycle | None:
    """The cycle that a file names; None if it names none."""
    return None if value is None or value == "" else Cycle(read_number("cycle", value))


def _parse_json(data: str | bytes) -> dict[str, object]:
    """The content of a file that says it is a model file, with keys in lower case."""
    if len(data) > MAX_BYTES:
        raise VariokrigeError(
            "A model file has at most {limit} bytes, and this one has more. Choose a file saved "
            "by a fit or by Define model.",
            limit=MAX_BYTES,
        )
    if not data.strip() or data.strip() == codecs.BOM_UTF8:
        raise VariokrigeError(
            "The model file is empty. Save the model again, or choose another file."
        )
    try:
        # Text that was read from a file may still start with its byte-order mark.
        source = data.lstrip("\ufeff") if isinstance(data, str) else data
        content = json.loads(source, object_pairs_hook=_lower_keys, parse_int=float)
    except UnicodeDecodeError:
        raise VariokrigeError(
            "The model file is not Unicode text. Save it as UTF-8, or choose a file saved by a fit "
            "or by Define model."
        ) from None
    except json.JSONDecodeError as error:
        raise VariokrigeError(
            "The model file is not valid JSON at line {line}, column {column} ({reason}). Correct "
            "it there, or choose a file saved by a fit or by Define model.",
            line=error.lineno,
            column=error.colno,
            reason=error.msg,
        ) from None
    except RecursionError:
        content = None
    if not isinstance(content, dict) or str(content.get("format")).strip().lower() != FORMAT:
        raise VariokrigeError(
            "This is not a Variokrige model file. Choose a file saved by a fit or by Define model."
        )
    return content


def _check_version_and_keys(content: Mapping[str, object]) -> None:
    version = read_number("version", content.get("version"))
    if version > VERSIONS[-1]:
        raise VariokrigeError(
            "The model file has format version {version}, and this Variokrige reads up to "
            "{known}. Update the plugin.",
            version=version,
            known=VERSIONS[-1],
        )
    require_choice("version", version, VERSIONS)
    for key in content:
        require_choice("a model file's keys", key[:QUOTED_LENGTH], _KEYS)


def _lower_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    content: dict[str, object] = {}
    for key, value in pairs:
        if key.strip().lower() in content:
            raise VariokrigeError(
                'The model file gives "{key}" twice. Remove one.', key=key[:QUOTED_LENGTH]
            )
        content[key.strip().lower()] = value
    return content


def _read_drift(names: object) -> tuple[str, ...] | None:
    if names is None:
        return None
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise VariokrigeError('In the model file, "drift" must be a list of names.')
    return tuple(names)


def _read_bounds(ends: object) -> Bounds:
    if ends is None:
        return Bounds()
    if not isinstance(ends, list) or len(ends) != 2:
        raise VariokrigeError(
            'In the model file, "bounds" must list two numbers, or null for a bound that is open.'
        )
    lower, upper = (None if end is None else read_number("bounds", end) for end in ends)
    return Bounds.of(lower, upper)


def _read_cokriging(texts: object) -> dict[str, str]:
    if not isinstance(texts, dict) or not all(isinstance(text, str) for text in texts.values()):
        raise VariokrigeError('In the model file, "cokriging" must hold model texts by label.')
    return texts
