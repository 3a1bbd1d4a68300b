"""The survey: samples together with their assumed mean, their transform and their variograms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...core import (
    EmpiricalVariogram,
    Feedback,
    Message,
    ModelFile,
    Samples,
    Search,
    Transform,
    VariogramModel,
    VariokrigeError,
    fit_transform,
)
from ...core.automatic.curves import DriftShape
from ...core.base.arrays import Array, Flags
from ...core.base.feedback import Stage
from ...core.covariance.space_time import SpaceTimeModel
from ...core.data.barriers import is_on_edge, measured
from ...core.data.drift_terms import free_drifts
from ...core.data.outliers import without_strays
from ...core.data.suspects import Cleaning
from ...core.io.series_entry import SeriesEntry
from ...core.kriging.engine import KrigingOptions
from ...core.links.bounds import Bounds
from ...core.links.cycle import Cycle, leading_component
from ...core.links.transforms import (
    TRANSFORMS,
    is_identity,
    needs_positive,
    out_of_domain,
    transform_kind,
)
from ...core.mean.design import Design, Trend, can_be_free, least_squares_residuals
from ...core.tools.censored import infer_beyond_bounds, within_bounds
from ...core.tools.directions import variogram_of_directions
from ...core.tools.series.engine import scores_of
from ...core.tools.series.model import SeriesMean
from ...core.variography.empirical import Estimator, variogram_by_dips
from ...core.variography.lags import lag_classes
from ...core.variography.space_time import SpaceTimeVariogram, TimeLags, space_time_variogram
from ..framework.translate import tr
from ..parameters.mean import TRANSFORM_LABELS, Drift, MeanSettings, require_no_cycle
from ..parameters.settings import KrigingSettings, LagSettings
from .bound_rasters import tell_of_samples_beyond, with_rasters
from .corrections import corrected, require_no_cleaning
from .directions import cycle_of_run, load_directions
from .samples import SampleLayer, load_samples
from .series import load_series

# From this many drifts on, free coefficients need this many samples each.
_MANY_DRIFTS = 5
_SAMPLES_A_DRIFT = 15


@dataclass(frozen=True)
class Survey:
    """`mean` is a known one, after the transform. `trend` is None where it is left open."""

    layer: SampleLayer
    mean: float | None
    trend: Trend | None
    transform: Transform
    # What the form asked for, before any model file filled in the rest.
    asked: MeanSettings
    bounds: Bounds

    @property
    def cycle(self) -> Cycle | None:
        """That of directions, from the form or a model file."""
        return self.asked.cycle

    @property
    def drift_shape(self) -> DriftShape:
        """That of the form. The two components of directions share one straight model."""
        return "straight" if self.cycle else self.asked.drift.shape

    @property
    def season(self) -> float | None:
        """The period of the mean's swing over time, from the form or a model file."""
        return self.layer.timing.settings.season if self.layer.timing else None

    @property
    def asked_transform(self) -> Transform | None:
        """The transform, or None if the automatic run may choose."""
        return self.transform if self.asked.transform or self.cycle else None

    @cached_property
    def modelled(self) -> Samples:
        """The variable that a model describes: the samples, or of directions a component."""
        samples = self.layer.samples
        return leading_component(samples, self.cycle) if self.cycle else samples

    @cached_property
    def transformed(self) -> Samples:
        """That variable after the transform."""
        return self.transform.apply(self.modelled)

    @property
    def counted(self) -> Samples:
        """The samples for a `Tally`, which warns of estimates far outside their range.

        No direction is that. So they are given as their component, stretched over the cycle.
        """
        if not self.cycle:
            return self.layer.samples
        values = self.transformed.values - self.transformed.values.min()
        return self.transformed.with_values(values * self.cycle.length / (values.max() or 1.0))

    @property
    def transformed_name(self) -> str:
        """The variable's name, with that of any transform."""
        if is_identity(self.transform):
            return self.layer.name
        return tr("{name} ({how})", name=self.layer.name, how=self.transform_label)

    @property
    def transform_label(self) -> Message:
        """The transform as the form names it, with the exponent of Box-Cox."""
        kind, _, exponent = str(self.transform).rstrip(")").partition("(")
        label = Message(dict(zip(map(str, TRANSFORMS), TRANSFORM_LABELS))[kind])
        return Message("{label} {exponent}", label=label, exponent=exponent) if exponent else label

    def residuals(self, feedback: Feedback) -> Array:
        """The transformed values, less their trend and drift if they have any."""
        design = Design(self.transformed, self.trend or "constant", feedback, self.mean)
        if design.size <= 1:
            return self.transformed.values
        return least_squares_residuals(self.transformed, design)

    def model_file(self, model: VariogramModel, trend: Trend) -> ModelFile:
        """The file for a model of this survey."""
        series = None
        if isinstance(model, SpaceTimeModel) and self.layer.timing:
            series = SeriesEntry(model, self.layer.timing.axis, self.season)
        return ModelFile(
            VariogramModel(model.terms),
            self.layer.unit,
            str(self.transform),
            trend,
            self.transformed.drift_names,
            bounds=self.bounds,
            cycle=self.cycle,
            has_barriers=self.layer.samples.layout.is_bent,
            series=series,
            field_name=self.layer.name,
            cleaning=self.layer.cleaning or Cleaning(),
        )

    def options(self, trend: Trend, search: Search, filter_nugget: bool) -> KrigingOptions:
        """For kriging this survey."""
        return KrigingOptions(
            trend,
            self.mean,
            self.transform,
            search,
            filter_nugget,
            self.bounds,
            self.cycle,
            self.season,
        )


def load_survey(
    settings: KrigingSettings,
    feedback: Feedback,
    takes_cycle: bool = False,
    is_textbook: bool = False,
) -> Survey:
    """Reads the samples and fits their transform. A model file fills in what is left unset.

    Directions are refused unless the algorithm `takes_cycle`. If it `is_textbook`, the readings are
    corrected only as the user has asked by name.
    """
    if is_textbook and (cleaning := settings.samples.cleaning):
        named = replace(cleaning, tracks=False)
        named = replace(named, outliers="keep") if named.outliers == "automatic" else named
        samples = replace(settings.samples, cleaning=None if named == Cleaning() else named)
        settings = replace(settings, samples=samples)
    mean, given = settings.mean, settings.model.given
    is_positive = needs_positive(transform_name(mean, given))
    if time := settings.samples.time:
        layer = load_series(settings.samples, time, mean, given, is_positive, feedback)
        return survey_of(layer, mean, feedback, given)
    if not (takes_cycle and (cycle := cycle_of_run(mean, given, feedback))):
        layer = load_samples(settings.samples, mean.drift, feedback, is_positive)
        return survey_of(layer, mean, feedback, given)
    require_no_cleaning(settings.samples.cleaning)
    layer = load_directions(settings, cycle, feedback)
    warn_of_other_field(given, layer.name, feedback)
    trend = mean.trend or (given.trend if given else None)
    asked = replace(mean, drift=Drift(), cycle=cycle)
    return Survey(replace(layer, cleaning=None), None, trend, Transform(), asked, Bounds())


def survey_of(
    layer: SampleLayer,
    mean: MeanSettings,
    feedback: Feedback,
    given: ModelFile | None = None,
) -> Survey:
    """As `load_survey`, for samples that are already read."""
    require_no_cycle(mean, given)
    warn_of_other_field(given, layer.name, feedback)
    is_automatic = given is None or given.ensemble is not None
    layer = with_usable_drifts(layer, is_automatic and mean.drift.shape != "straight", feedback)
    transform, bounds = transform_name(mean, given), bounds_of_run(mean, given, feedback)
    if counts := layer.samples.counts:
        bounds = bounds.of_rates(counts)
    elif bounds:
        require_within(layer, bounds)
        layer = replace(layer, samples=within_bounds(layer.samples, bounds))
    layer = corrected(layer, bounds, Stage(feedback, 1, 1))
    bounds = with_rasters(bounds, mean, layer.crs, feedback)
    if bounds.by_place:
        tell_of_samples_beyond(layer, bounds, mean, feedback)
    _require_in_domain(layer, transform)
    trend = mean.trend
    if trend is None and given and mean.known_mean is None:
        trend = given.trend
    # A known mean leaves no room for a trend.
    assumed_trend = trend if mean.known_mean is None else "constant"
    fitted = fit_transform(layer.samples, transform, trend=assumed_trend)
    if (bounds or bounds.by_place) and not (layer.timing or counts):
        inferred = infer_beyond_bounds(layer.samples, bounds, fitted, Stage(feedback, 0, 0))
        layer = replace(layer, samples=inferred)
    asked = replace(mean, drift=Drift(shape=mean.drift.shape))
    return Survey(layer, mean.known_mean, trend, fitted, asked, bounds)


def with_usable_drifts(layer: SampleLayer, may_shrink: bool, feedback: Feedback) -> SampleLayer:
    """The layer with its drifts as bands, if it `may_shrink` them and they cannot all be free."""
    samples, count = layer.samples, free_drifts(layer.samples.drift_terms)
    if may_shrink and count > 1 and not can_be_free(samples):
        feedback.note(
            "The samples cannot tell all {count} drifts apart, so each is weighed by how much "
            "it explains.",
            count=count,
        )
        terms = [t if t.is_shrunk else replace(t, kind="band") for t in samples.drift_terms]
        return replace(layer, samples=samples.changed(drift_terms=terms))
    if not may_shrink and count >= _MANY_DRIFTS and len(samples) < _SAMPLES_A_DRIFT * count:
        feedback.warning(
            "{count} drifts are many for {samples} samples, and some will fit by chance. "
            'Set "Drift bands" (DRIFT_BANDS) to all, which finds those that matter.',
            count=count,
            samples=len(samples),
        )
    return layer


def warn_of_other_field(given: ModelFile | None, name: str, feedback: Feedback) -> None:
    """Warns if the `given` model was fitted to a field of another `name`."""
    if given and given.field_name.casefold() not in ("", name.casefold()):
        feedback.warning(
            'The model was fitted to the field "{fitted}", but this run has "{asked}". Unless '
            "they are the same variable in the same unit, the results are wrong: clear the "
            "model file, or fit again.",
            fitted=given.field_name,
            asked=name,
        )


def bounds_of_run(mean: MeanSettings, given: ModelFile | None, feedback: Feedback) -> Bounds:
    """Those of the form, or else those that a `given` model was fitted with."""
    fitted = given.bounds if given else Bounds()
    if fitted and not mean.bounds:
        feedback.note(
            "The bounds are those of the model file: {lower} and {upper}.",
            lower=fitted.lower,
            upper=fitted.upper,
        )
    return mean.bounds or fitted


def transform_name(mean: MeanSettings, given: ModelFile | None) -> str:
    """The transform of a run: that of the form, which must be that of any `given` model."""
    fitted = given.transform if given else None
    if mean.transform and fitted and mean.transform != transform_kind(fitted):
        raise VariokrigeError(
            'The model was fitted for the transform "{fitted}", but this run has "{asked}". Leave '
            "the transform unset, or fit the model again.",
            fitted=fitted,
            asked=mean.transform,
        )
    return fitted or mean.transform or "none"


def require_within(layer: SampleLayer, bounds: Bounds) -> None:
    """Refuses measured values that lie beyond the `bounds`."""
    values = layer.samples.values
    outside = (bounds.excess(layer.samples) != 0) & ~layer.samples.is_censored
    _require_none_on_edge(layer, outside)
    if outside.any():
        raise VariokrigeError(
            'Field "{field}" has {count} values beyond the bounds (first: {value} at feature '
            "{feature}). Correct those values, or widen the bounds.",
            field=layer.name,
            count=int(outside.sum()),
            value=values[outside][0],
            feature=str(layer.ids[outside][0]),
        )


def _require_in_domain(layer: SampleLayer, transform: str) -> None:
    outside = out_of_domain(transform, layer.samples.values)
    _require_none_on_edge(layer, outside)
    if outside.any():
        raise VariokrigeError(
            'Field "{field}" has {count} values below 0 (first: feature {feature}), which have no '
            "square root. Choose the normal-score transform, or remove those features."
            if transform == "square root"
            else 'Field "{field}" has {count} values at or below 0 (first: feature {feature}), and '
            "this transform needs positive values. Choose the normal-score transform, or remove "
            "those features.",
            field=layer.name,
            count=int(outside.sum()),
            feature=str(layer.ids[outside][0]),
        )


def _require_none_on_edge(layer: SampleLayer, outside: Flags) -> None:
    if (outside & is_on_edge(layer.samples)).any():
        raise VariokrigeError(
            "The value on the outline lies beyond the bounds, or the transform cannot take it, as "
            "a logarithm cannot take 0. Change that value, or leave the bounds or the transform "
            "unset."
        )


def variogram_of(
    survey: Survey, dips: Sequence[float], strays: bool, **options: Any
) -> EmpiricalVariogram:
    """The experimental variogram of the transformed values, with or without any `strays`."""
    cycle = survey.cycle
    samples = measured(survey.layer.samples if cycle else survey.transformed)
    samples = samples if strays else without_strays(samples)
    if cycle:
        return variogram_of_directions(samples, cycle, dips, **options)
    return variogram_by_dips(samples, dips, **options)


def variogram_over_time(
    survey: Survey,
    lags: LagSettings,
    time_lags: TimeLags,
    feedback: Feedback,
    max_pairs: float,
    lag_tolerance: float | None = None,
    estimator: Estimator = "matheron",
    seed: int = 0,
) -> SpaceTimeVariogram:
    """That of the residuals from the trend, drift and season, on the scale of the model."""
    scores, distances = scores_of(survey.layer.samples, survey.transform), None
    options = survey.options(survey.trend or "constant", Search(), False)
    residuals = SeriesMean(scores, options, feedback).least_squares_residuals()
    if scores.station_count > 1:
        distances = lag_classes(
            scores.samples, lags.max_distance, lags.count, lags.width, lag_tolerance
        )
    return space_time_variogram(
        scores, residuals, distances, time_lags, estimator, max_pairs, seed, feedback
    )
