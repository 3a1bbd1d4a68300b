"""Telling the tracks of a log apart by their places alone: passes, flight lines or transects."""

from __future__ import annotations

import math

import numpy as np

from ..base.feedback import Feedback
from ..base.lazy_scipy import spatial
from ..data.samples import Samples
from ..data.suspects import Tracks, has_drawn_lines
from ..geometry.points import connected_components, thinned
from ..validation.buffers import lie_on_tracks
from ..validation.matched import matched_tests

_NEIGHBOURS = 8
# The weight of the neighbours' headings beside a sample's own, which steadies it.
_STEADYING = 1.5
# A track goes on within this angle of its heading, so it ends at a turn.
_WIDEST_TURN = math.radians(23)
# In a survey by tracks, the typical sample lies on one of at least this many steps.
_FEWEST_STEPS = 10
_FEWEST_TRACKS = 4
# A machine starts or stops within this many typical distances from one sample to the next.
_STEPS_OF_AN_END = 4
_APART = 1.5  # as a multiple of the typical distance to the farthest of the neighbours


def find_tracks(samples: Samples, feedback: Feedback) -> Tracks | None:
    """The tracks; None unless most of the `samples` lie on long ones. Boreholes are none.

    The samples are thinned to the map's typical gap, which hides the jitter of their positions. Two
    are linked if each is the nearest ahead of the other, or behind it.
    """
    layout, fewest = samples.layout, _FEWEST_TRACKS * _FEWEST_STEPS
    if (
        len(samples) < fewest
        or layout.height
        or has_drawn_lines(samples)
        or not samples.is_regional
    ):
        return None
    tests = matched_tests(samples, feedback)
    if not tests.gap or not lie_on_tracks(samples, tests.rows[tests.is_matched]):
        return None
    places = layout.points[:, :2]
    kept = layout.order[thinned(places[layout.order], tests.gap)]
    points = places[kept]
    if len(points) < fewest:
        return None
    tree, own = spatial.cKDTree(points, balanced_tree=False), np.arange(len(points))
    distances, near = (found[:, 1:] for found in tree.query(points, _NEIGHBOURS + 1))
    # Directions are complex numbers of length 1, whose squares are the same ahead and behind.
    position = points[:, 0] + 1j * points[:, 1]
    directions = (position[near] - position[:, None]) / distances
    # The nearest count most, so that a track shows even if the next is close.
    axis = (np.square(directions * (distances[:, :1] / distances) ** 2)).sum(axis=1)
    heading = np.exp(0.5j * np.angle(axis + _STEADYING * axis[near].mean(axis=1)))
    cosines = (directions * heading.conj()[:, None]).real
    sides = np.array([cosines, -cosines]) > math.cos(_WIDEST_TURN)
    links = np.where(sides.any(axis=2), near[own, sides.argmax(axis=2)], own)
    side, first = np.nonzero((links[:, links] == own).any(axis=0))
    track = connected_components(first, links[side, first], len(points))
    steps = np.bincount(track)
    if np.median(steps[track]) < _FEWEST_STEPS or (steps >= _FEWEST_STEPS).sum() < _FEWEST_TRACKS:
        return None
    # A short piece is a start and a stop if it lies apart. Among others it is a track gone astray.
    is_apart = distances[:, -1] > _APART * np.median(distances[:, -1])
    is_end = (links == own).any(axis=0) & ((steps[track] >= _FEWEST_STEPS) | is_apart)
    ends = spatial.cKDTree(points[is_end])
    reach = _STEPS_OF_AN_END * float(np.median(layout.spacing))
    at_end = ends.query(places, distance_upper_bound=reach)[0] < reach
    nearest = np.full(len(places), -1)
    nearest[kept] = own
    nearest[nearest < 0] = tree.query(places[nearest < 0])[1]
    return Tracks(track[nearest], at_end, 90 - math.degrees(np.angle(axis.sum())) / 2)
