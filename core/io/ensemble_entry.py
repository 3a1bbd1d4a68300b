"""The entry "automatic" of a model file: the members of the ensemble."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, fields

from ..base.messages import VariokrigeError, require_choice
from ..data.drift_terms import DriftCurves
from ..data.samples import LARGEST_NUMBER
from ..kriging.ensemble import Ensemble, Member
from ..links.amounts import AMOUNT_KINDS, AmountLink
from ..mean.design import TRENDS, Trend
from .structure_entry import model_to_json, read_flag, read_number, read_structures, read_words
from .text import QUOTED_LENGTH

_LINK_FLAGS = ("tempered", "transforms_drift", "cuts_at_zero")
LINK_KEYS = ("transform", "shift", *_LINK_FLAGS)
_MEMBER_KEYS = ("weight", *LINK_KEYS, "trend", "structures", "curves")
_MOST_MEMBERS = 10


def member_to_json(member: Member) -> Mapping[str, object]:
    """The entry of one member."""
    return {
        "weight": member.weight,
        **link_to_json(member.link),
        "trend": member.trend,
        "structures": model_to_json(member.model),
        **({"curves": asdict(member.curves)} if member.curves else {}),
    }


def link_to_json(link: AmountLink | None) -> Mapping[str, object]:
    """The `LINK_KEYS` of an entry. Those of version 3 are left out unless they are true."""
    if link is None:
        return {"transform": None, "shift": 0.0}
    flags = zip(_LINK_FLAGS, (link.is_tempered, link.transforms_drift, link.cuts_at_zero))
    return {"transform": link.kind, "shift": link.shift, **{k: v for k, v in flags if v}}


def read_link(entry: Mapping[str, object]) -> AmountLink | None:
    """The link that the `LINK_KEYS` of an entry describe; None if it has no transform."""
    name, shift = read_words(entry.get("transform")), read_number("shift", entry.get("shift", 0.0))
    if not 0 <= shift < LARGEST_NUMBER:
        raise VariokrigeError(
            'In the model file, a "shift" under "automatic" is below 0. Save the model again.'
        )
    flags = (read_flag(key, entry.get(key)) for key in _LINK_FLAGS)
    return (
        AmountLink(require_choice("transform", name, AMOUNT_KINDS), shift, *flags) if name else None
    )


def read_trend(value: object) -> Trend | None:
    """The trend that a file names, in any letter case; None if it names none."""
    text = "" if value is None else str(value).strip().lower()[:QUOTED_LENGTH]
    return require_choice("trend", text, TRENDS) if text else None


def read_ensemble(entries: object, floor: object) -> Ensemble:
    """The ensemble whose members the `entries` list, with any probability of a `floor`."""
    if not isinstance(entries, list) or not 0 < len(entries) <= _MOST_MEMBERS:
        raise _unreadable_ensemble()
    members = [_read_member(entry) for entry in entries]
    if not math.isclose(sum(member.weight for member in members), 1, rel_tol=1e-6):
        raise _unreadable_ensemble()
    probability = None if floor is None else read_number("floor_probability", floor)
    ensemble = Ensemble(tuple(members), probability)
    if probability is not None and (members[-1].link or not 0 < probability < 1):
        raise _unreadable_ensemble()
    # A model of square roots that has lost its transform would be taken for one of the values.
    is_missing = sum(not m.link and not m.curves for m in ensemble.weighted) > ensemble.has_curves
    if len(members) > 1 and (is_missing or len({not m.link for m in ensemble.weighted}) > 1):
        raise VariokrigeError(
            'In the model file, a model under "automatic" has no "transform". Remove "automatic" '
            'to use only the model under "structures", or save the model again.'
        )
    return ensemble


def _read_member(entry: object) -> Member:
    if not isinstance(entry, dict):
        raise _unreadable_ensemble()
    for key in entry:
        require_choice('the keys under "automatic"', key[:QUOTED_LENGTH], _MEMBER_KEYS)
    weight = read_number("weight", entry.get("weight"))
    if not 0 <= weight <= 1:
        raise _unreadable_ensemble()
    trend = read_trend(entry.get("trend")) or "constant"
    model, curves = read_structures(entry.get("structures")), read_curves(entry.get("curves"))
    return Member(model, trend, weight, read_link(entry), curves)


def _unreadable_ensemble() -> VariokrigeError:
    return VariokrigeError(
        'In the model file, "automatic" must list models with weights that sum to 1. Remove it to '
        'use only the model under "structures", or save the model again.'
    )


def read_curves(entry: object) -> DriftCurves | None:
    """The curves whose fields the `entry` has; None for null."""
    if entry is None:
        return None
    names = [field.name for field in fields(DriftCurves)]
    if not isinstance(entry, dict) or set(entry) != set(names):
        raise _damaged()
    lists = {
        name: tuple(read_number(name, each) for each in entry[name])
        for name in ("lines", "relevance", "reach")
        if isinstance(entry[name], list)
    }
    if len(lists) < 3 or len(set(map(len, lists.values()))) > 1:
        raise _damaged()
    numbers = {name: read_number(name, entry[name]) for name in names if name not in lists}
    curves = DriftCurves(**lists, **numbers)  # type: ignore[arg-type]
    positive = [*curves.lines, *curves.relevance, *curves.reach]
    positive += [curves.district_scale, curves.residual]
    is_valid = all(0 < each < LARGEST_NUMBER for each in positive)
    is_valid &= all(0 <= each < LARGEST_NUMBER for each in (curves.curve, curves.district))
    if not is_valid or not curves.lines:
        raise _damaged()
    return curves


def _damaged() -> VariokrigeError:
    return VariokrigeError(
        'In the model file, "curves" is incomplete or damaged. Remove "automatic" to use only the '
        'model under "structures", or save the model again.'
    )
