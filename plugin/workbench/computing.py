"""What the workbench computes in the background. Nothing there touches a layer or a widget.

The samples, the automatic model and the kriging all come from the pipeline that the algorithms use.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...algorithms.parameters.model import ModelSettings
from ...algorithms.parameters.samples import SampleSettings
from ...algorithms.parameters.settings import KrigingSettings, Settings
from ...algorithms.pipeline.canvas import ground_of, lay_canvas
from ...algorithms.pipeline.kriging import SurveyKriging, fit_survey
from ...algorithms.pipeline.model import ChosenModel, choose_model
from ...algorithms.pipeline.sample_drift import SampleDrift
from ...algorithms.pipeline.survey import Survey, load_survey, warn_of_other_field
from ...core import (
    EmpiricalVariogram,
    Feedback,
    ModelFile,
    Prediction,
    Scores,
    Search,
    Validation,
    VariogramModel,
    VariokrigeError,
    cross_validate,
    empirical_variogram,
)
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import silent
from ...core.data.outliers import stray_samples
from ...core.fitting.least_squares import quick_fit
from ...core.fitting.unknowns import AnisotropyChoice
from ...core.geometry.grid import Grid
from ...core.geometry.support import Places
from ...core.mean.design import Trend
from ...core.tools.linear_model import weights_at
from ...core.variography.cloud import Cloud, variogram_cloud
from ...core.variography.empirical import VariogramMap, variogram_map
from ...core.variography.lags import has_directions, lag_classes
from .draft import Version

AZIMUTHS = (0, 45, 90, 135)
# These limits keep the window quick.
_VARIOGRAM_PAIRS = 20_000_000
_CLOUD_PAIRS = 6000
_VIEWED_SAMPLES = 3000
_PREVIEW_CELLS = 6000
_NEIGHBOURS = 12


@dataclass(frozen=True)
class Data:
    """The samples, and the `cells` of the preview's `grid`: None if a drift has no raster."""

    survey: Survey
    grid: Grid
    cells: Places | None

    def trend_of(self, version: Version) -> Trend:
        """The trend that the panel names, or else that of an automatic model."""
        return self.survey.trend or version.trend or "constant"

    def model_file(self, version: Version) -> ModelFile:
        """The file with which Kriging makes the map of this version."""
        model = version.model or VariogramModel(())
        return self.survey.model_file(model, self.trend_of(version)).with_ensemble(version.ensemble)

    @cached_property
    def survey_without_strays(self) -> Survey:
        """What the variograms show: one stray sample would put all other pairs in one lag class."""
        layer, is_stray = self.survey.layer, stray_samples(self.survey.layer.samples)
        return (
            replace(self.survey, layer=layer.subset(~is_stray)) if is_stray.any() else self.survey
        )


def load(settings: Settings, notes: Feedback) -> Data:
    """Reads the survey, and the drift on a coarse grid over it or over the mask."""
    survey = load_survey(settings, notes)
    layer, cells = survey.layer, None
    ground, coarse = ground_of(layer), replace(settings.grid, most_default_cells=_PREVIEW_CELLS)
    # Without the rasters, the grid is in the samples' CRS.
    canvas = lay_canvas(replace(ground, rasters=()), coarse, silent(notes))
    grid = canvas.grid
    if layer.rasters or not layer.samples.drift_names:
        targets = replace(canvas, ground=ground).targets(grid.whole)
        cells = Places(targets.centres, targets.drift)
    # Holding on to the source or the rasters would keep their files open.
    closed = replace(layer, source=layer.source.closed(), drift=SampleDrift())
    return Data(replace(survey, layer=closed), grid, cells)


@dataclass(frozen=True)
class Views:
    """What the first tabs show. Samples without directions have no `directions` or `surface`.

    `lags` is the variogram over all directions, `directions` has one for each of `AZIMUTHS`, and
    `surface` is the variogram map. `ids` are the features of the samples to which the cloud refers.
    """

    lags: EmpiricalVariogram
    directions: EmpiricalVariogram | None
    surface: VariogramMap | None
    cloud: Cloud
    ids: Rows


def views(data: Data, trend: Trend, reach: float | None, count: int, notes: Feedback) -> Views:
    """The views of the residuals from the `trend`, with `count` lags up to `reach`."""
    survey, without_notes = replace(data.survey_without_strays, trend=trend), silent(notes)
    samples, values = survey.transformed, survey.residuals(notes)
    classes = lag_classes(samples, reach, count)
    variogram = partial(
        empirical_variogram, samples, trend=trend, max_distance=classes.reach, lags=count
    )
    lags = variogram(max_pairs=_VARIOGRAM_PAIRS, feedback=notes)
    rows = np.arange(len(samples))
    if len(rows) > _VIEWED_SAMPLES:
        rows = np.random.default_rng(0).choice(samples.layout.order, _VIEWED_SAMPLES, replace=False)
        notes.note(
            "The map and the cloud show {count} of the samples, drawn at random.", count=len(rows)
        )
    viewed, directions, surface = samples.subset(rows), None, None
    if has_directions(samples):
        directions = variogram(
            azimuths=AZIMUTHS, max_pairs=_VARIOGRAM_PAIRS / 4, feedback=without_notes
        )
        coarse = lag_classes(viewed, classes.reach, min(count, 12))
        surface = variogram_map(viewed, values[rows], coarse, 0, without_notes)
    cloud = variogram_cloud(viewed, values[rows], classes, _CLOUD_PAIRS, 0, without_notes)
    return Views(lags, directions, surface, cloud, survey.layer.ids[rows])


def refitted(views: Views, version: Version, by_direction: bool, notes: Feedback) -> Version:
    """The version after a least-squares fit. Unless `by_direction`, its anisotropy stays."""
    lags = views.directions if by_direction and views.directions else views.lags
    anisotropy: AnisotropyChoice = "none" if lags is views.lags else "fit"
    return version.refitted(
        quick_fit(lags, version.template(anisotropy == "none"), anisotropy, notes)
    )


def loaded(data: Data, stored: ModelFile, notes: Feedback) -> ChosenModel:
    """A file's model as Kriging would take it, with warnings where it does not suit."""
    survey = replace(data.survey, trend=data.survey.trend or stored.trend)
    warn_of_other_field(stored, survey.layer.name, notes)
    if stored.transform not in (None, str(survey.transform)):
        notes.warning(
            'The model was fitted for "{fitted}", but these samples give "{own}". Fit it again.',
            fitted=stored.transform,
            own=survey.transform,
        )
    if stored.bounds:
        notes.warning("The workbench takes no bounds, so those of the file are left out.")
    return choose_model(survey, ModelSettings(stored), notes)


@dataclass(frozen=True)
class Preview:
    """A `fitted` survey, its leave-one-out `validation`, and any prediction of the `cells`."""

    fitted: SurveyKriging
    validation: Validation
    cells: Prediction | None

    @property
    def scores(self) -> Scores:
        """Those of leaving one out."""
        return self.validation.scores


def preview(data: Data, version: Version, notes: Feedback) -> Preview:
    """What Kriging and Cross-validation give with the version's model file."""
    survey = replace(data.survey, trend=data.trend_of(version))
    source, model = survey.layer.source, ModelSettings(data.model_file(version))
    settings = KrigingSettings(SampleSettings(source), survey.asked, model, Search())
    fitted = fit_survey(survey, settings, notes)
    validation = cross_validate(fitted.kriging, feedback=notes)
    if data.cells is None:
        notes.note("A map needs a drift raster as well as the field.")
        return Preview(fitted, validation, None)
    cells = fitted.kriging.predict_places(data.cells, notes)
    if np.isnan(cells.estimate).all():
        notes.warning(
            "No cell has an estimate. Check that the mask and the drift rasters cover the samples."
        )
        return Preview(fitted, validation, None)
    return Preview(fitted, validation, cells)


@dataclass(frozen=True)
class Neighbours:
    """The `estimate` and `variance` at a `place` (2,), and the k samples that weigh most there.

    Each has a feature id, `coordinates` (k, 2), a distance, a value and a weight.
    """

    place: Array
    estimate: float
    variance: float
    ids: Rows
    coordinates: Array
    distances: Array
    values: Array
    weights: Array


def neighbours(data: Data, shown: Preview, cell: int, notes: Feedback) -> Neighbours:
    """Those of the `cell` of that number in the preview."""
    if data.cells is None or shown.cells is None or np.isnan(shown.cells.estimate[cell]):
        raise VariokrigeError("That place has no estimate. Click a coloured cell.")
    layer, place = data.survey.layer, data.cells.coordinates[cell]
    if len(shown.fitted.kriging.ensemble.weighted) > 1:
        notes.note("The weights are those of the heaviest of the averaged krigings.")
    weights = weights_at(shown.fitted.engine, place, data.cells.drift[cell], notes)
    rows, layout = np.argsort(-np.abs(weights))[:_NEIGHBOURS], layer.samples.layout
    return Neighbours(
        place,
        float(shown.cells.estimate[cell]),
        float(shown.cells.variance[cell]),
        layer.ids[rows],
        layer.samples.coordinates[rows],
        np.linalg.norm(layout.points[rows] - layout.frame.embed(place[None]), axis=1),
        layer.samples.values[rows],
        weights[rows],
    )
