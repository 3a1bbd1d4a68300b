"""From settings to a sampling design."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Kriging, ModelFile, VariokrigeError
from ...core.base.arrays import Flags, Rows, finite_rows
from ...core.base.feedback import Stage, advance, silent
from ...core.data.barriers import is_on_edge
from ...core.data.samples import first_at_location
from ...core.geometry.support import Places
from ...core.kriging.ensemble import Ensemble
from ...core.mean.design import Design
from ...core.simulation.summaries import places_as_samples
from ...core.tools.design.errors import Field, Spots
from ...core.tools.design.plan import Plan, Stakes, plan_additions, plan_removals
from ...core.tools.design.search import Goal
from ..layers.crs import distance_unit, ellipsoid_if_geographic
from ..layers.features import read_points
from ..layers.raster_input import drift_at
from ..layers.source import FeatureSource
from ..parameters.grid import GridSettings
from ..parameters.model import tell_model
from ..parameters.samples import NO_VERTICAL
from ..parameters.settings import KrigingSettings, WithoutSamples
from .canvas import Canvas, empty_mask_error
from .kriging import fit_survey
from .model import choose_model, in_unit
from .sample_drift import open_drift
from .samples import locate_points
from .simulation import canvas_without_samples
from .survey import Survey, transform_name

# A larger map is thinned to about this number of cells, among which the places are chosen.
_MOST_CELLS = 60_000


@dataclass(frozen=True)
class DesignSettings:
    """`count` places are added, or with `removes` that number of stations is dropped."""

    count: int
    removes: bool
    goal: Goal
    threshold: float | None
    candidates: FeatureSource | None


@dataclass(frozen=True)
class Situation:
    """The map's `canvas` and `cells`, the `field` and its `stored` model, and any `survey` so far.

    With a survey, there are the cells' `stakes` and the kriging by the field's `model`. Where the
    map's own kriging is `calibrated`, the variances are on its scale.
    """

    canvas: Canvas
    cells: Places
    field: Field
    stored: ModelFile
    survey: Survey | None = None
    stakes: Stakes | None = None
    model: Kriging | None = None
    calibrated: Kriging | None = None

    def spots(self, rows: Flags | None = None) -> Spots:
        """The samples so far, or those at `rows`."""
        samples = self.field.reference
        rows = np.full(len(samples), self.survey is not None) if rows is None else rows
        return self.field.spots(
            samples.coordinates[rows], samples.drift[rows], samples.error_variance[rows]
        )


@dataclass(frozen=True)
class SampleDesign:
    """The `plan`, with its k `places`. They are the features `ids` of any `source`."""

    plan: Plan
    places: Places
    source: FeatureSource | None
    ids: Rows
    removes: bool


def situation_of(
    survey: Survey,
    canvas: Canvas,
    settings: KrigingSettings,
    design: DesignSettings,
    feedback: Feedback,
) -> Situation:
    """Chooses the model, and kriges the map if the samples' values matter."""
    cells, fitted = _cells(canvas, feedback), None
    if settings.samples.needs_value:
        fitted = fit_survey(survey, settings, Stage(feedback, 0, 0.7))
    chosen = fitted.chosen if fitted else choose_model(survey, settings.model, feedback)
    ensemble, stored = chosen.plain, survey.model_file(chosen.model, chosen.trend)
    heaviest = (chosen.ensemble or ensemble).members[0]
    if heaviest.curves and not heaviest.link:
        # Doubt about a curve calls for samples at drift values that are still rare.
        ensemble = Ensemble((replace(heaviest, weight=1.0),))
    options = survey.options(chosen.trend, settings.search, False)
    plain = Kriging.of(survey.layer.samples, ensemble, options, Stage(feedback, 1, 1))
    stakes, calibrated = None, fitted.kriging if fitted and fitted.kriging.calibrations else None
    if fitted:
        prediction = fitted.kriging.predict_places(cells, Stage(feedback, 0.7, 1))
        variance = plain.engine.predict(cells, silent(feedback)).on_model_scale.solution.variance
        stakes = Stakes.of(prediction, variance, design.threshold, calibrated is not None)
    stored = fitted.model_file if fitted else replace(stored, model=plain.model)
    tell_model(stored, feedback)
    field = Field(plain.engine.model, plain.engine.design, plain.engine.system.samples)
    return Situation(canvas, cells, field, stored, survey, stakes, plain, calibrated)


def first_canvas(
    first: WithoutSamples, grid: GridSettings, candidates: FeatureSource | None, feedback: Feedback
) -> Canvas:
    """The map of a first survey. By default it covers the candidates, or else the drift."""
    rasters, places = open_drift(first.mean.drift, feedback).rasters, None
    if candidates and not (grid.extent or grid.mask or grid.template):
        places = read_points(candidates, [], silent(feedback)).places[:, :2]
        places = places[finite_rows(places)]
    elif rasters and not (grid.extent or grid.mask or grid.template or first.barriers):
        grid = replace(grid, template=first.mean.drift.rasters[0])
    crs = candidates.crs if candidates else None
    return canvas_without_samples(grid, first.barriers, feedback, rasters, crs, places)


def first_situation(first: WithoutSamples, canvas: Canvas, feedback: Feedback) -> Situation:
    """The situation before any sample is taken. The cells stand in as its frame."""
    cells, ground = _cells(canvas, feedback), canvas.ground
    names = [name for raster in ground.rasters for name in raster.band_names]
    reference = places_as_samples(cells.coordinates, ellipsoid_if_geographic(ground.crs))
    reference = replace(
        reference, drift=cells.drift, drift_names=tuple(names), detours=ground.detours
    )
    unit, mean = distance_unit(ground.crs), first.mean.known_mean
    trend = first.mean.trend or (first.given.trend if mean is None else None) or "constant"
    model = in_unit(first.given, unit, feedback)
    stored = ModelFile(model, unit, transform_name(first.mean, first.given), trend, tuple(names))
    tell_model(stored, feedback)
    return Situation(
        canvas, cells, Field(model, Design(reference, trend, feedback, mean), reference), stored
    )


def design_for(situation: Situation, settings: DesignSettings, feedback: Feedback) -> SampleDesign:
    """Adds or drops places as the `settings` ask."""
    field, survey = situation.field, situation.survey
    if not field.variance:
        raise VariokrigeError("The model is 0 at every distance, so no sample can add anything.")
    cells = field.spots(situation.cells.coordinates, situation.cells.drift)
    aim = cells, settings.count, settings.goal, situation.stakes, feedback
    source, ids = settings.candidates, np.zeros(len(cells), int)
    if settings.removes and survey:
        # The known value on a domain's outline is no station.
        on_edge, layer = is_on_edge(survey.transformed), survey.layer.measured
        plan = plan_removals(field, situation.spots(on_edge), situation.spots(~on_edge), *aim)
        places = Places(layer.samples.coordinates, layer.samples.drift)
        source, ids = layer.source, layer.ids
    else:
        places = situation.cells
        if source:
            places, ids = _candidates(source, situation.canvas, feedback)
        is_new = _is_new(places, situation, source is not None, feedback)
        places, ids = Places(places.coordinates[is_new], places.drift[is_new]), ids[is_new]
        plan = plan_additions(
            field, situation.spots(), field.spots(places.coordinates, places.drift), *aim
        )
    chosen = Places(places.coordinates[plan.rows], places.drift[plan.rows])
    return SampleDesign(plan, chosen, source, ids[plan.rows], settings.removes)


def kriging_after(situation: Situation, design: SampleDesign, feedback: Feedback) -> Kriging:
    """The kriging from the samples that there will be. Only its variance has a meaning."""
    field, places = situation.field, design.places
    samples = field.reference
    if design.removes:
        samples = samples.subset(~np.isin(np.arange(len(samples)), design.plan.rows))
    else:
        # The new ones come first, as places on a domain's outline must stay last.
        count, old = len(places), slice(None if situation.survey else 0)
        samples = samples.with_rows(
            np.vstack([places.coordinates, samples.coordinates[old]]),
            np.r_[np.full(count, np.median(samples.values)), samples.values[old]],
            np.vstack([places.drift, samples.drift[old]]),
            np.r_[np.zeros(count), samples.error_variance[old]],
        )
    trend, mean = field.design.trend, field.design.mean
    return Kriging(samples, field.model, trend=trend, mean=mean, feedback=feedback)


def _cells(canvas: Canvas, feedback: Feedback) -> Places:
    """The centres and drift of the cells that get an estimate; of a large map, of every few."""
    step, parts, count = 1, [], 0
    for window in canvas.grid.tiles():
        advance(feedback)
        tile = canvas.targets(window)
        row, column = np.mgrid[window].reshape(2, -1)
        table = np.column_stack([row, column, tile.centres, tile.drift])
        table = table[finite_rows(table) & (row % step == 0) & (column % step == 0)]
        if detours := canvas.ground.detours:
            table = table[detours.reaches(table[:, 2:4])]
        parts.append(table)
        count += len(table)
        while count > 2 * _MOST_CELLS:
            step *= 2
            parts = [part[(part[:, :2] % step == 0).all(axis=1)] for part in parts]
            count = sum(map(len, parts))
    if not count:
        raise empty_mask_error()
    table = np.vstack(parts)
    return Places(table[:, 2:4], table[:, 4:])


def _candidates(source: FeatureSource, canvas: Canvas, feedback: Feedback) -> tuple[Places, Rows]:
    """The candidates that have a place and a drift, and can be reached, with their ids."""
    ground, points = canvas.ground, read_points(source, [], silent(feedback))
    places = locate_points(points, source, ground.crs, NO_VERTICAL, feedback)
    drift = drift_at(ground.rasters, places, ground.crs)
    usable = finite_rows(np.hstack([places, drift]))
    if ground.detours:
        usable[usable] = ground.detours.reaches(places[usable])
    if not usable.all():
        feedback.warning(
            "{count} {count:candidate lacks|candidates lack} a location or a drift value, or "
            "no path leads to {count:it. It is|them. They are} left out (first: feature "
            "{feature}).",
            count=int((~usable).sum()),
            feature=str(points.ids[~usable][0]),
        )
    return Places(places[usable], drift[usable]), points.ids[usable]


def _is_new(places: Places, situation: Situation, tells: bool, feedback: Feedback) -> Flags:
    """Which `places` are neither that of a sample nor that of an earlier one."""
    reference = situation.field.reference
    sampled = reference.coordinates[: len(reference) if situation.survey else 0]
    if not len(places):
        return np.zeros(0, bool)
    every = np.vstack([sampled, places.coordinates])
    first = first_at_location(
        places_as_samples(every, ellipsoid_if_geographic(situation.canvas.ground.crs)), feedback
    )
    is_new = np.asarray((first == np.arange(len(every)))[len(sampled) :])
    if tells and not is_new.all():
        feedback.warning(
            "{count} {count:candidate lies|candidates lie} at a sample or at another "
            "candidate, and {count:is|are} left out.",
            count=int((~is_new).sum()),
        )
    return is_new
