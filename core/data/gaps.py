"""How far the map lies from its samples."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..geometry.frame import unwrapped
from ..geometry.points import places_in_hull
from .samples import Samples

MAP_PROBES = 2000


def typical_gap(samples: Samples) -> float:
    """The median of the `map_gaps`. It is computed once."""
    return samples.layout.once("typical gap", lambda: float(np.median(map_gaps(samples))))


def map_gaps(samples: Samples, cells: Array | None = None) -> Array:
    """The distances (m,) from the map's `cells` (m, d) to their nearest samples.

    Without cells, the map is the samples' convex hull, so that nothing depends on any grid.
    """
    layout = samples.layout
    cells = hull_cells(samples) if cells is None else cells
    return layout.tree.query(layout.frame.embed(cells))[0]


def cells_among(samples: Samples, centres: Array) -> Array:
    """Random places (m, d) among a map's `centres` (c, 2). In 3D, at the samples' levels."""
    random = np.random.default_rng(0)
    cells = centres[random.integers(len(centres), size=MAP_PROBES)]
    levels = samples.coordinates[random.integers(len(samples), size=MAP_PROBES), 2:]
    return np.hstack([cells, levels])


def hull_cells(samples: Samples) -> Array:
    """Random places (m, d) in the samples' convex hull, where paths can lead."""
    places, detours = samples.coordinates[samples.layout.order], samples.layout.detours
    places = unwrapped(places) if samples.geographic else places
    if not detours:
        return places_in_hull(places, MAP_PROBES)
    # A winding river fills little of its hull.
    cells = places_in_hull(places, 20 * MAP_PROBES)
    cells = cells[detours.reaches(cells)][:MAP_PROBES]
    return cells if len(cells) else places[:MAP_PROBES]
