"""A first look at the samples, and the advice that follows from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .declustering import declustering_weights
from .design import Design, least_squares_residuals
from .feedback import Feedback, silent
from .grid import round_size
from .messages import Message
from .samples import Samples

# Tukey's "far out": this many interquartile ranges beyond the quartiles.
OUTLIER_FENCE = 3.0
_NEIGHBOURS = 8
_SKEWED = 1.0
_CLEAR_TREND = 0.25


@dataclass(frozen=True, eq=False)
class Description:
    """`kurtosis` is the excess. `outliers` are rows far from the rest, or from their neighbours."""

    mean: float
    declustered_mean: float
    deviation: float
    skewness: float
    kurtosis: float
    quantiles: Array
    outliers: Array
    spacing: float
    lag_width: float
    advice: tuple[Message, ...]


def describe(samples: Samples, feedback: Feedback) -> Description:
    values, count = samples.values, len(samples)
    gaps = samples._spacing[np.isfinite(samples._spacing) & (samples._spacing > 0)]
    spacing = float(np.median(gaps)) if len(gaps) else 0.0
    # As narrow as the spacing allows, yet with pairs enough in each of at most 30 lags.
    reach = samples._diagonal / 3
    width = max(spacing, reach / np.clip(count / 10, 6, 30))
    width = round_size(min(width, reach / 4)) if reach else 0.0
    outliers = np.flatnonzero(far_out(values) | _unlike_neighbours(samples))
    advice = [_transform_advice(values), _trend_advice(samples, feedback)]
    if reach:
        advice.append(
            Message(
                "Lags: start with a width of {width} up to {reach}. A typical sample is {spacing} "
                "from the next.",
                width=width,
                reach=reach,
                spacing=spacing,
            )
        )
    if len(outliers):
        advice.append(
            Message(
                "Check the {count} outliers. A wrong value raises the nugget and leaves a spot on "
                "the map; if they are real, use the Cressie-Hawkins estimator or a transform.",
                count=len(outliers),
            )
        )
    if count < 50:
        advice.append(
            Message("With only {count} samples, any variogram is uncertain.", count=count)
        )
    return Description(
        float(values.mean()),
        float(values @ declustering_weights(samples)),
        float(values.std(ddof=min(1, count - 1))),
        _moment(values, 3),
        _moment(values, 4) - 3 * bool(np.ptp(values)),
        np.quantile(values, [0, 0.25, 0.5, 0.75, 1]),
        outliers,
        spacing,
        width,
        tuple(advice),
    )


def far_out(values: Array) -> Array:
    low, high = np.quantile(values, [0.25, 0.75])
    margin = OUTLIER_FENCE * (high - low)
    return ((values < low - margin) | (values > high + margin)) & (margin > 0)


def regression(predictor: Array, values: Array) -> tuple[float, float, float]:
    """The least-squares slope and intercept, and the share of the variance that they explain."""
    x, y = predictor - predictor.mean(), values - values.mean()
    slope = float(x @ y / (x @ x)) if x.any() else 0.0
    explained = slope * float(x @ y / (y @ y)) if y.any() else 0.0
    return slope, float(values.mean() - slope * predictor.mean()), explained


def _moment(values: Array, power: int) -> float:
    return (
        float((((values - values.mean()) / values.std()) ** power).mean())
        if np.ptp(values)
        else 0.0
    )


def _unlike_neighbours(samples: Samples) -> Array:
    if len(samples) < 3 * _NEIGHBOURS:
        return np.zeros(len(samples), bool)
    near = samples._tree.query(samples._points, _NEIGHBOURS + 1)[1][:, 1:]
    contrast = samples.values - np.median(samples.values[near], axis=1)
    return far_out(contrast) & (np.abs(contrast) > 2.5 * samples.values.std())


def _transform_advice(values: Array) -> Message:
    skewness = _moment(values, 3)
    if abs(skewness) < _SKEWED:
        return Message("Transform: none is needed, as the skewness is {value}.", value=skewness)
    options = [(Message("the square root"), np.sqrt(values))] if values.min() >= 0 else []
    if values.min() > 0:
        options.append((Message("the logarithm"), np.log(values)))
    left = [(abs(_moment(scores, 3)), name) for name, scores in options]
    least, name = min(left, key=lambda option: option[0], default=(np.inf, None))
    return Message(
        "Transform: try {name}. The skewness is {value}, so a few values would dominate the "
        "variogram, and the variance would not grow with the estimate as the errors do.",
        name=name if least < 0.75 * _SKEWED else Message("the normal score"),
        value=skewness,
    )


def _trend_advice(samples: Samples, feedback: Feedback) -> Message:
    total = float(samples.values.var())
    if len(samples) < 10 + len(samples.drift_names) or not np.ptp(samples.values):
        return Message("Trend: keep it constant. The samples cannot show more.")
    plain, sloped = (
        least_squares_residuals(samples, Design(samples, trend, silent(feedback))).var() / total
        for trend in ("constant", "linear")
    )
    gain = 1 - sloped / plain if plain > 1e-12 else 0.0
    advice = Message(
        "Trend: try a linear one, which explains {percent}% of the variance left."
        if gain >= _CLEAR_TREND
        else "Trend: keep it constant. A linear one explains only {percent}% of the variance left.",
        percent=round(100 * gain),
    )
    if not samples.drift_names:
        return advice
    return Message(
        "The drift explains {percent}% of the variance. {advice}",
        percent=round(100 * (1 - plain)),
        advice=advice,
    )
