"""Samples among barriers: bringing them onto open ground, and the known values on an edge."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback
from ..base.messages import Distance, Message, VariokrigeError, rounded
from ..geometry.barriers.detours import Detours, find_detours, with_edge
from ..geometry.barriers.mesh import Plan
from .samples import Samples

# A sample is just ashore up to this share of the survey's diagonal from open ground.
_JUST_ASHORE = 1 / 25


@dataclass(frozen=True)
class Barriers:
    """The `plan` of a run, and its detours by the parts that samples lie in."""

    plan: Plan
    has_edge: bool
    _known: dict[tuple[int, ...], Detours] = field(default_factory=dict)

    def detours(self, sampled: Array | None, feedback: Feedback) -> Detours:
        """For samples at `sampled` (n, d) on open ground; with None, for all open ground."""
        parts = self.plan.parts_at(sampled)
        if not len(parts):
            raise no_open_ground_error()
        if (key := tuple(parts.tolist())) not in self._known:
            found = find_detours(self.plan, parts, feedback)
            self._known[key] = with_edge(found) if self.has_edge else found
            feedback.info(found.description())
        return self._known[key]


def onto_open_ground(
    plan: Plan, coordinates: Array, ids: Rows, feedback: Feedback
) -> tuple[Array, Flags]:
    """The `coordinates` (n, d), moved off the barriers, and which are kept. Both are told."""
    settled, limit = plan.settled(coordinates), _JUST_ASHORE * plan.focus.diagonal
    is_kept = settled.ashore <= limit
    if not is_kept.any():
        raise no_open_ground_error()
    if (is_moved := settled.is_moved & is_kept).any():
        feedback.warning(
            "{count} {count:sample lies|samples lie} on a barrier or just ashore, and "
            "{count:is|are} moved to the nearest side, by at most {distance} (first: feature "
            "{feature}). Check that it is the right side.",
            count=int(is_moved.sum()),
            distance=Distance(rounded(float(settled.ashore[is_moved].max()))),
            feature=str(ids[is_moved][0]),
        )
    if not is_kept.all():
        feedback.warning(
            "{count} {count:sample lies|samples lie} more than {distance} outside the domain "
            "or inside a barrier, and {count:is|are} left out (first: feature {feature}).",
            count=int((~is_kept).sum()),
            distance=Distance(rounded(limit)),
            feature=str(ids[~is_kept][0]),
        )
    return settled.coordinates, is_kept


def no_open_ground_error() -> VariokrigeError:
    """For samples that all lie where no path may go."""
    return VariokrigeError(
        "No sample lies in the domain and outside the barriers. Check each layer's CRS. Give "
        "water as the domain, or land as barriers."
    )


def no_path_error(targets: Message) -> VariokrigeError:
    """For `targets`, a plural noun, of which none can be estimated because of barriers."""
    return VariokrigeError(
        "No path leads from a sample to any of the {targets}. Check the barriers, the domain and "
        "each CRS.",
        targets=targets,
    )


def cut_off_warning(count: int, targets: Message) -> Message:
    """For `count` `targets`, a plural noun, in parts without a sample."""
    return Message(
        "{count} of the {targets} {count:lies|lie} in a part that no sample can reach, and "
        "{count:has|have} no estimate.",
        count=count,
        targets=targets,
    )


def is_on_edge(samples: Samples) -> Flags:
    """Which samples (n,) were not measured, but lie on the domain's outline or on a breakline."""
    edges = [samples.detours.edge] if samples.detours else []
    edges += [samples.creases.unmeasured] if samples.creases else []
    if not any(map(len, edges)):
        return np.zeros(len(samples), bool)
    places, known = (
        each[:, 0] + 1j * each[:, 1] for each in (samples.coordinates, np.vstack(edges))
    )
    return np.asarray(np.isin(places, known))


def measured(samples: Samples) -> Samples:
    """The samples but for those on the edge; the very same object if there are none."""
    on_edge = is_on_edge(samples)
    return samples.subset(~on_edge) if on_edge.any() else samples


def unreached_counts(samples: Samples, coordinates: Array) -> tuple[int, int]:
    """How many of the finite `coordinates` (m, d) are on closed ground, and how many cut off."""
    detours = samples.layout.detours
    if not detours or not len(coordinates):
        return 0, 0
    closed = int((~detours.plan.is_open(coordinates)).sum())
    return closed, int((~detours.reaches(coordinates)).sum()) - closed
