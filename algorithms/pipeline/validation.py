"""Cross-validating a kriging, be it by one model or by the automatic run's average."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Kriging, Message, Validation
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import silent
from ...core.base.messages import Distance, rounded
from ...core.data.barriers import measured
from ...core.data.gaps import cells_among, hull_cells, map_gaps
from ...core.data.outliers import without_strays
from ...core.data.series import Series
from ...core.fitting.likelihood import FEWEST_SAMPLES
from ...core.geometry.grid import DEFAULT_CELLS
from ...core.tools.series.windows import VISITS_IN_A_GAP
from ...core.validation.buffers import Buffers, buffers_for_cells, matched_buffers
from ...core.validation.cross import (
    leave_one_out_warning,
    require_enough_to_validate,
    validate,
    validate_folds,
    validate_rounds,
    validate_singly,
)
from ...core.validation.splitters import (
    RecordPart,
    Round,
    assign_folds,
    assign_lines,
    by_records,
    has_lines_for_folds,
    one_at_a_time,
)
from ...core.validation.withheld import predict_withheld
from ..layers.source import FeatureSource
from ..parameters.grid import GridSettings
from ..parameters.samples import SampleSettings
from ..parameters.validation import Splitter, ValidationSettings
from .canvas import Ground, empty_mask_error, lay_canvas
from .samples import SampleLayer, load_beside

# In cross-validation at the map's distances.
_MOST_TESTS = 5000
# In the check of whether another method is optimistic.
_TESTS_OF_A_CHECK = 1000


@dataclass(frozen=True)
class Outcome:
    """The `validation` of the `tested` samples, and their `fold` if any."""

    tested: SampleLayer
    validation: Validation
    fold: Rows | None = None


def cross_validate_survey(
    kriging: Kriging,
    layer: SampleLayer,
    test: SampleLayer | None,
    settings: ValidationSettings,
    feedback: Feedback,
) -> Outcome:
    """Validates on the `test` samples if there are any, and else by the settings' method."""
    if test:
        return Outcome(test.measured, validate(kriging, test.samples, feedback=feedback))
    require_enough_to_validate(kriging)
    if layer.timing and settings.method in ("gaps", "leave_one_out"):
        without: RecordPart = "gap" if settings.method == "gaps" else "station"
        rounds = by_records(layer.samples, without)
        return Outcome(layer, validate_rounds(kriging, layer.samples, rounds, feedback))
    if settings.method == "as_the_map":
        buffers = tests_as_the_map(layer, settings.area, _MOST_TESTS, feedback)
        return Outcome(
            layer.subset(buffers.rows).measured, validate_singly(kriging, buffers, feedback)
        )
    if (fold := folds_of(layer, settings)) is None:
        return Outcome(layer.measured, validate_singly(kriging, None, feedback))
    return Outcome(layer.measured, validate_folds(kriging, fold, settings.refits, feedback), fold)


def folds_of(layer: SampleLayer, settings: ValidationSettings) -> Rows | None:
    """The fold of each measured sample; None for a method that has no folds."""
    if settings.method == "k_fold" and layer.source.kind == "line" and not layer.timing:
        return assign_lines(layer.measured.ids, settings.folds, settings.seed)
    if settings.method in ("leave_one_out", "test", "as_the_map", "gaps"):
        return None
    return assign_folds(measured(layer.samples), settings.folds, settings.method, settings.seed)


def load_test(
    source: FeatureSource, layer: SampleLayer, samples: SampleSettings, feedback: Feedback
) -> SampleLayer:
    """Test samples need no field of errors or flags, nor drift fields beside rasters."""
    drift = layer.drift
    if drift.rasters and not all(map(source.has_field, drift.fields)):
        drift = replace(drift, fields=())
    errors, flags = (
        name if source.has_field(name) else ""
        for name in (samples.error_field, samples.censored_field)
    )
    settings = replace(samples, source=source, error_field=errors, censored_field=flags)
    return load_beside(layer, settings, drift, feedback)


def near_and_far(
    layer: SampleLayer, settings: ValidationSettings, free_terms: int, feedback: Feedback
) -> list[Round]:
    """Tests of some samples left out alone, and of the same ones at the map's distances.

    There are none unless the method may flatter the map. `free_terms` are those of the mean.
    """
    # Lines are never withheld point by point.
    is_by_points = layer.source.kind != "line" and not layer.timing
    has_enough = len(layer.samples) >= 2 * FEWEST_SAMPLES + free_terms
    if not (settings.method in ("leave_one_out", "k_fold") and is_by_points and has_enough):
        return []
    buffers = _matched_to_the_map(layer, settings.area, _TESTS_OF_A_CHECK, feedback)
    if not buffers.radius.any():
        return []
    alone = Buffers(buffers.rows, np.zeros(len(buffers)))
    return [next(one_at_a_time(layer.samples, tests)) for tests in (alone, buffers)]


def warning_of_optimism(
    kriging: Kriging, layer: SampleLayer, settings: ValidationSettings, feedback: Feedback
) -> Message | None:
    """A warning if leaving one out gives much smaller errors than the map will have."""
    errors, cycle = [], kriging.options.cycle
    for tests in near_and_far(layer, settings, kriging.engine.design.free_size, feedback):
        estimate = predict_withheld(kriging, tests, feedback).estimate
        observed = tests.tested.values
        errors.append(cycle.turn(estimate, observed) if cycle else observed - estimate)
    return leave_one_out_warning(*errors) if errors else None


def tests_as_the_map(
    layer: SampleLayer, area: GridSettings, most: int, feedback: Feedback
) -> Buffers:
    """Up to `most` tests at the map's distances, in the samples' order. The log tells of them."""
    buffers = _matched_to_the_map(layer, area, most, feedback)
    feedback.info(_describe_buffers(buffers, len(measured(layer.samples))))
    return buffers.take(np.argsort(buffers.rows))


def _matched_to_the_map(
    layer: SampleLayer, area: GridSettings, most: int, feedback: Feedback
) -> Buffers:
    """Without an extent or a mask, the map is the hull of the samples that are no strays."""
    samples = nearby = layer.samples
    if area.extent or area.mask:
        cells = _cells_of_the_map(layer, area, feedback)
    else:
        nearby = without_strays(samples)
        cells = hull_cells(nearby)
    if samples.on_contours:
        return buffers_for_cells(samples, cells, most)
    return matched_buffers(samples, map_gaps(nearby, cells), most)


def _cells_of_the_map(layer: SampleLayer, area: GridSettings, feedback: Feedback) -> Array:
    """Random cells (m, d) of the map that has an extent or a mask."""
    ground = Ground(layer.samples.coordinates, layer.crs, (), layer.samples.layout.detours)
    canvas = lay_canvas(ground, replace(area, most_default_cells=DEFAULT_CELLS), silent(feedback))
    if not len(centres := canvas.mapped_centres()):
        raise empty_mask_error()
    return cells_among(layer.samples, centres)


def _describe_buffers(buffers: Buffers, samples: int) -> Message:
    return Message(
        "{tested} of the {count} samples are tested. For {buffered} of them, the neighbours within "
        "up to {radius} are withheld too. Each is kriged from the samples all round it, whatever "
        "the search."
        if buffers.radius.any()
        else "{tested} of the {count} samples are tested. They are as far from each other as the "
        "map is from them, so each is withheld alone. It is kriged from the samples all round it, "
        "whatever the search.",
        tested=len(buffers),
        count=samples,
        buffered=int(np.count_nonzero(buffers.radius)),
        radius=Distance(rounded(float(buffers.radius.max()))),
    )


def suited_to_lines(
    settings: ValidationSettings, layer: SampleLayer, feedback: Feedback
) -> ValidationSettings:
    """The settings, with another method if theirs would withhold single points of a line."""
    if layer.source.kind != "line":
        return settings
    if settings.method == "leave_one_out":
        feedback.note(
            "Leaving out one point of a line would understate the map's errors, so the samples "
            "are tested as far from the others as the map is."
        )
        return replace(settings, method="as_the_map")
    if settings.method != "k_fold":
        return settings
    if has_lines_for_folds(layer.ids, settings.folds):
        feedback.note(
            "Each fold withholds whole lines. That doubles the gaps, so the map is better "
            "than these scores."
        )
        return settings
    feedback.note("The lines are too few or too short to be withheld whole, so blocks of them are.")
    return replace(settings, method="spatial_blocks")


def suited_to_series(
    settings: ValidationSettings, layer: SampleLayer, feedback: Feedback
) -> ValidationSettings:
    """The settings with a method that the series allows."""
    if Series(layer.samples).station_count == 1 and settings.method not in ("gaps", "test"):
        feedback.warning("One station cannot be withheld, so gaps in time are tested.")
        return replace(settings, method="gaps")
    if settings.method == "as_the_map":
        feedback.warning(
            "With a time field, each station is withheld without its neighbours being so. For "
            "clustered stations, choose spatial blocks."
        )
        return replace(settings, method="leave_one_out")
    return settings


def question_answered(method: Splitter) -> Message:
    """Says what was withheld, and so which use of the estimates the scores speak of."""
    if method == "gaps":
        return Message(
            "Runs of {count} visits were withheld from one station at a time. That tells how well "
            "gaps in a record are filled. It flatters the map, whose cells have no record.",
            count=VISITS_IN_A_GAP,
        )
    if method == "test":
        return Message(
            "Test samples at a station tell how well gaps are filled, and those elsewhere how good "
            "the map is."
        )
    return Message(
        "Whole stations were withheld, with all their times. That tells how good the map is at a "
        "place without a station. For how well gaps in a record are filled, choose gaps in time."
    )
