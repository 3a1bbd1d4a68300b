"""From the barrier group to samples whose distances go round the barriers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, Samples, VariogramModel, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import Stage
from ...core.base.messages import Distance, rounded
from ...core.data.barriers import Barriers, no_open_ground_error
from ...core.data.outliers import without_strays
from ...core.geometry.barriers.detours import Detours, with_bowl_fitted
from ...core.geometry.barriers.mesh import lay_plan
from ...core.geometry.barriers.triangulation import WIDEST_GAP
from ...core.geometry.frame import wrapped_from
from ..layers.crs import ellipsoid, ellipsoid_if_geographic
from ..layers.polygons import read_outline
from ..layers.raster_input import drift_at
from ..parameters.samples import BarrierSettings
from .sample_drift import SampleDrift

# The id of a place on the edge, which is no feature.
NO_FEATURE = int(np.iinfo(np.int64).min)
# Samples up to this share of the domain's size beyond its box still count for the survey's size.
_MARGIN = 0.05


def load_barriers(
    settings: BarrierSettings, places: Array, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> Barriers:
    """The barriers round the finite `places` (n, d) of a layer or a map, in `crs`."""
    if settings.loaded:
        return settings.loaded
    outline = read_outline(settings.barriers, settings.domain, crs, Stage(feedback, 0, 0.2))
    places = places[:, :2]
    if outline.domain:
        places = _near(np.vstack(outline.domain), places, crs.isGeographic())
    survey = Samples(
        places, np.zeros(len(places)), geographic=crs.isGeographic(), ellipsoid=ellipsoid(crs)
    )
    sampled, figure = without_strays(survey).coordinates, ellipsoid_if_geographic(crs)
    plan = lay_plan(outline, sampled, figure, Stage(feedback, 0.2, 1))
    if plan.mesh.bridged:
        feedback.note(
            "{count} {count:barrier ends|barriers end} within {distance} of another, and "
            "{count:is|are} joined to it.",
            count=plan.mesh.bridged,
            distance=Distance(rounded(WIDEST_GAP * plan.focus.diagonal)),
        )
    settings.loaded = Barriers(plan, settings.edge_value is not None)
    return settings.loaded


def _near(vertices: Array, places: Array, geographic: bool) -> Array:
    """The `places` in or just beyond the box of the `vertices`."""
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    margin = _MARGIN * float(np.linalg.norm(high - low))
    beside = wrapped_from(places, low[0] - margin) if geographic else places
    is_near = ((low - margin <= beside) & (beside <= high + margin)).all(axis=1)
    if not is_near.any():
        raise no_open_ground_error()
    return np.asarray(places[is_near])


def with_edge_samples(
    samples: Samples,
    ids: Rows,
    value: float,
    drift: SampleDrift,
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> tuple[Samples, Rows]:
    """The samples and their `ids`, and after them the `value` along the edge of their domain."""
    layout = samples.layout
    if samples.coordinates.shape[1] == 3:
        raise VariokrigeError(
            "The domain's outline has no height, so its value has no place in 3D. Leave it unset."
        )
    if not drift.has_raster.all():
        raise VariokrigeError(
            "The value on the outline needs the drift there. Give a raster for each drift or class "
            "field, or leave that value unset."
        )
    if not layout.detours or not len(places := layout.detours.edge):
        raise VariokrigeError(
            "No path leads from a sample to the domain's outline, so its value has no effect. "
            "Leave it unset."
        )
    # A sample that was moved onto the shore keeps its own value.
    apart = layout.tree.query(layout.frame.embed(places))[0] > 1e-3 * layout.diagonal
    columns = drift_at(drift.all_rasters, places, crs)
    has_drift = np.isfinite(columns).all(axis=1)
    if not has_drift.all():
        feedback.warning(
            "{count} of {total} places on the outline {count:has|have} no drift value, so the "
            "map need not take the outline's value there. Give rasters that reach past the "
            "domain.",
            count=int((~has_drift).sum()),
            total=len(places),
        )
    places, columns = places[has_drift & apart], columns[has_drift & apart]
    feedback.note(
        "The value {value} is given at {count} places on the domain's outline. They shape the "
        "map, but not the variogram or the scores. The mean follows a bowl within them.",
        value=value,
        count=len(places),
    )
    detours = with_bowl_fitted(layout.detours, samples.coordinates, samples.values - value)
    extended = replace(samples, detours=detours).with_rows(
        coordinates=np.vstack([samples.coordinates, places]),
        values=np.r_[samples.values, np.full(len(places), value)],
        drift=np.vstack([samples.drift, columns]),
        error_variance=np.r_[samples.error_variance, np.zeros(len(places))],
    )
    return extended, np.r_[ids, np.full(len(places), NO_FEATURE)]


def tell_of_families(model: VariogramModel, detours: Detours | None, feedback: Feedback) -> None:
    """Warns of those families of a given `model` that cannot take distances round barriers."""
    families = {each.family for each in model.structures if not each.kind.in_any_dimension}
    if families and detours and detours.axes:
        feedback.warning(
            "The {family} family is not valid with distances round barriers. So it takes the "
            "straight distance, and is multiplied by a stable structure of about its range in "
            "the detour. To have one distance, use the exponential or the Matérn family.",
            family=", ".join(sorted(families)),
        )
