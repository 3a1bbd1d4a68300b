"""The cross-validation that models are stacked and calibrated by, at the map's distances."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback
from ..base.lazy_scipy import distance
from ..data.gaps import hull_cells, map_gaps
from ..data.samples import Samples
from .buffered import BufferedKriging
from .buffers import buffers_for_cells, lie_on_tracks, matched_buffers, with_tests_across_tracks

# More tests than this would change neither the choice nor the calibration.
_MOST_TESTS = 1800
# The calibration compares every test with every other, so it takes fewer.
_MOST_TO_CALIBRATE = 1400
# With a buffer round this share of the samples, the map has gaps that the samples' pairs hide.
_BUFFERED_SHARE_FOR_GAPS = 0.3
# A contour is easier to predict along itself than a cell beside it, so its buffers are widened.
_WIDENING_ON_CONTOURS = 2.0


class MatchedTests:
    """m tests of the samples at `rows`, at a map's `gaps`, or those of the samples' own hull.

    `is_matched` (m,) marks the tests at the map's distances. For samples on tracks there are also
    tests with wide buffers, and then only those are `is_decisive`: along a line, and most
    of all along a contour or a shore, values are far easier to predict than beside it. `gap` is the
    median distance from the map to a sample, and `has_gaps` says if that is far above the spacing.

    The c decisive tests at `calibrating` serve the calibration. Tests in each other's buffers have
    much the same error: `overlaps` (c, c) marks them, and by `weights` (c,) they count as one.
    """

    def __init__(self, samples: Samples, feedback: Feedback, gaps: Array | None = None) -> None:
        gaps = map_gaps(samples) if gaps is None else gaps
        matched = buffers = matched_buffers(samples, gaps, _MOST_TESTS)
        self.gap, on_tracks = float(np.median(gaps)), lie_on_tracks(samples, matched.rows)
        # Samples on a single line leave no gaps beside it.
        on_tracks = on_tracks and self.gap > float(np.median(samples.layout.spacing)) / 2
        self.on_contours = samples.on_contours
        if samples.readings:
            # The value that stands in for a gross error is no test.
            is_test = ~samples.readings.is_discounted[matched.rows]
            matched = buffers = matched.take(np.flatnonzero(is_test))
        if self.on_contours:
            cells, on_tracks = hull_cells(samples), False
            matched = buffers = buffers_for_cells(
                samples, cells, _MOST_TESTS, _WIDENING_ON_CONTOURS
            )
        self.has_gaps = on_tracks or bool((matched.radius > 0).mean() > _BUFFERED_SHARE_FOR_GAPS)
        if on_tracks:
            buffers = with_tests_across_tracks(samples, matched, self.gap)
        self.rows, self.points = buffers.rows, samples.layout.points[buffers.rows]
        self.is_matched = np.arange(len(buffers)) < len(matched)
        self.is_decisive = ~self.is_matched if on_tracks else self.is_matched
        self.kriging = BufferedKriging(samples, buffers, feedback)
        decisive = np.flatnonzero(self.is_decisive)
        # In even steps, as the buffers across tracks grow from the first test to the last.
        steps = np.linspace(0, len(decisive) - 1, min(len(decisive), _MOST_TO_CALIBRATE))
        self.calibrating: Rows = decisive[np.rint(steps).astype(np.intp)]
        points, radius = self.points[self.calibrating], buffers.radius[self.calibrating]
        self.overlaps: Flags = distance.cdist(points, points) <= radius[:, None]
        self.weights: Array = 1 / self.overlaps.sum(axis=1)

    @property
    def independent_tests(self) -> float:
        """How many tests would tell as much if none overlapped."""
        return float(self.weights.sum())


def matched_tests(samples: Samples, feedback: Feedback) -> MatchedTests:
    """The samples' cross-validation. It depends only on where they lie, and so is made once."""
    return samples.layout.once("matched tests", lambda: MatchedTests(samples, feedback))
