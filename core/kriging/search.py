"""Which samples enter each estimate. See "Search" in docs/methods.md."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Literal, get_args

from ..base.feedback import Feedback
from ..base.messages import Distance, Message, VariokrigeError, require_choice
from ..data.samples import Samples

SearchMethod = Literal["automatic", "all", "nearest", "seamless", "patches"]
SEARCH_METHODS: tuple[SearchMethod, ...] = get_args(SearchMethod)
SECTORS = (1, 4, 8)
# The automatic search uses all samples up to this many, where patches would gain little time.
ALL_IS_FAST = 250
# With a given model it does so up to this many, so that the result is the textbook's.
ALL_IS_CHEAP = 1500
# Up to this many, all samples are faster than the nearest without seams.
_ALL_BEATS_SEAMLESS = 1000
PATCH_SIZE = 2  # as a multiple of the search's number of samples
PATCH_GROWTH = 4  # the factor by which a patch may grow for wide blocks
# Kriging from all samples holds n² numbers, which at this many is 800 MB.
ALL_LIMIT = 10_000
# A moving neighbourhood solves a system for each target, at the cube of its size.
NEIGHBOUR_LIMIT = 512


@dataclass(frozen=True)
class Search:
    """The neighbourhood: which samples each target is kriged from.

    `method` is "all", "nearest" (the nearest `max_points`), "seamless" (the same, fading out so
    that the map has no jumps), "patches" (near targets share twice as many, and the patches are
    blended) or "automatic" (all while that is cheap, else patches).

    A target with fewer than `min_points` within `radius` gets no estimate. With 4 or 8 `sectors`,
    each gives an equal share of `max_points`. Nearness follows the model's anisotropy, and
    `radius` is measured along its azimuth.
    """

    method: SearchMethod = "automatic"
    max_points: int = 32
    min_points: int = 1
    radius: float | None = None
    sectors: int = 1

    def __post_init__(self) -> None:
        require_choice("search", self.method, SEARCH_METHODS)
        require_choice("sectors", self.sectors, SECTORS)
        if not 1 <= self.min_points <= self.max_points:
            raise VariokrigeError(
                "The search asks for at least {least} and at most {most} samples. Give a minimum "
                "of 1 or more that is no larger than the maximum.",
                least=self.min_points,
                most=self.max_points,
            )
        if self.radius is not None and not 0 < self.radius < math.inf:
            raise VariokrigeError(
                "The search radius is {radius}. Give more than 0, or leave it unset.",
                radius=self.radius,
            )


def resolve_search(
    search: Search, count: int, feedback: Feedback, all_up_to: int = ALL_IS_CHEAP
) -> Search:
    """The search to run on `count` samples: never "automatic", and without unused settings.

    It warns of each setting that it drops. The result does not depend on where the targets are.
    """
    method = search.method
    if method == "automatic":
        method = _automatic_method(search, count <= all_up_to)
    if method == "all" and count > ALL_LIMIT:
        raise VariokrigeError(
            "Kriging with all samples takes at most {limit}, and there are {count}. Choose the "
            "automatic search or nearest without seams, which have no limit.",
            limit=ALL_LIMIT,
            count=count,
        )
    if method != "all" and min(search.max_points, count) > NEIGHBOUR_LIMIT:
        raise VariokrigeError(
            "A moving neighbourhood takes at most {limit} samples, not {count}. Give fewer, or "
            "search all samples.",
            limit=NEIGHBOUR_LIMIT,
            count=search.max_points,
        )
    if search.min_points > count:
        raise VariokrigeError(
            "The search asks for at least {least} samples, and there {count:is|are} {count}. "
            "Lower the minimum.",
            least=search.min_points,
            count=count,
        )
    if method == "all" and (search.radius or search.sectors > 1):
        feedback.warning(
            "All samples are used, so the radius and sectors are not. Search the nearest."
        )
        return Search(method)
    if method == "patches" and (search.radius or search.sectors > 1):
        feedback.warning(
            "Patches have no radius or sectors, so those are not used. Search the nearest."
        )
        return replace(search, method=method, radius=None, sectors=1)
    if method == "seamless" and search.sectors > 1:
        feedback.warning(
            "Sectors are not used without seams, as their edges would leave some. This search "
            "looks across gaps by itself."
        )
        return replace(search, method=method, sectors=1)
    return replace(search, method=method)


def round_barriers(search: Search, samples: Samples) -> Search:
    """The resolved `search`, but no patches where barriers part the samples: patches are flat."""
    layout = samples.layout
    is_parted = layout.is_bent or (layout.detours and layout.detours.has_parts)
    if search.method != "patches" or not is_parted:
        return search
    return replace(search, method="all" if len(samples) <= _ALL_BEATS_SEAMLESS else "seamless")


def _automatic_method(search: Search, are_few: bool) -> SearchMethod:
    if search.sectors > 1:
        return "nearest"
    if search.radius:
        return "seamless"
    return "all" if are_few else "patches"


def most_in_a_block(search: Search) -> int:
    """The most samples round its centre that a resolved local search gives to a block."""
    return search.max_points * (PATCH_SIZE * PATCH_GROWTH if search.method == "patches" else 1)


def describe_search(search: Search, count: int) -> Message:
    """A phrase for a resolved search among `count` samples, such as "all 155 samples"."""
    if search.method == "all":
        return Message("{count:the|all} {count} {count:sample|samples}", count=count)
    if search.method == "patches":
        size = min(PATCH_SIZE * search.max_points, count)
        return Message("patches of {size} of the {count} samples, blended", size=size, count=count)
    most = min(search.max_points, count)
    if search.method == "seamless":
        text = Message(
            "the nearest {most} of {count} samples, without seams", most=most, count=count
        )
    else:
        text = Message("the nearest {most} of {count} samples", most=most, count=count)
    if search.sectors > 1:
        text = Message("{search}, in {sectors} sectors", search=text, sectors=search.sectors)
    if search.radius:
        text = Message("{search}, within {radius}", search=text, radius=Distance(search.radius))
    return text
