"""What a kriging estimate is made of: its weights, its components and its local mean."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..messages import Message, VariokrigeError
from ..models.model import is_nugget, term_sill
from .nearest import Nearest
from .predictor import Kriging
from .system import Targets


def weights_at(kriging: Kriging, place: Array, drift: Array, feedback: Feedback) -> Array:
    """One for each sample, on the scale of the model."""
    found = kriging._solver.weights(kriging._targets(place[None], drift[None]), feedback)
    return np.ravel(found.toarray() if hasattr(found, "toarray") else found)


def require_sill(kriging: Kriging, purpose: Message) -> None:
    if not kriging._system.kernel.bounded:
        raise VariokrigeError(
            "Under a model without a sill, values wander without limit, so {what} has no meaning. "
            "Use a family such as spherical or exponential.",
            what=purpose,
        )


def components(kriging: Kriging, tile: tuple[Array, Array], feedback: Feedback) -> Array:
    """Rows for the mean and for each term of the model, which add up to the estimate.

    They are on the scale of the model. The nugget's is 0 but at the samples.
    """
    usable, targets, _ = kriging._usable_targets(tile)
    solver, system, terms = kriging._solver, kriging._system, kriging.model._terms
    plain = replace(targets, twin=np.full(len(targets), -1))
    smooth = solver.solve(plain, False, feedback).estimate + system.level
    rows = np.tile(0 * smooth, (len(terms), 1))
    continuous = [not is_nugget(term) and term_sill(term) > 0 for term in terms]
    rows[continuous] = solver.components(plain, system.kernel.parts(), feedback)
    mean = smooth - rows.sum(axis=0)
    at_samples = np.flatnonzero(targets.twin >= 0)
    if len(at_samples) and kriging.model.nugget:
        whole = solver.solve(targets.take(at_samples), False, feedback).estimate + system.level
        shares = [is_nugget(term) * term_sill(term) / kriging.model.nugget for term in terms]
        rows[:, at_samples] += np.outer(shares, whole - smooth[at_samples])
    result = np.full((1 + len(terms), len(usable)), np.nan)
    result[:, usable] = np.vstack([mean, rows])
    return result


def local_coefficients(kriging: Kriging, places: Array, feedback: Feedback) -> Array:
    """The terms of the mean from each place's neighbours: (values and errors, terms, places)."""
    solver, system = kriging._solver, kriging._system
    usable = np.isfinite(places).all(axis=1)
    count, design = int(usable.sum()), system.design
    if isinstance(solver, Nearest):
        columns = np.tile(np.eye(1, design.size), (count, 1))
        targets = Targets(system.samples._frame.embed(places[usable]), columns, np.full(count, -1))
        estimates, covariance = solver.local_coefficients(targets, feedback)
    else:
        estimates, covariance = (own[..., None] for own in solver.coefficients())
    result = np.full((2, len(design.terms), len(places)), np.nan)
    result[..., usable] = design.converted(estimates, covariance * (not kriging._certain))
    return result
