"""Kriging as the textbooks write it: one bordered system of variograms for each target."""

import numpy as np
from scipy.spatial.distance import cdist


def solve(gamma, right, columns, wanted):
    """Weights and Lagrange multipliers."""
    terms = columns.shape[1]
    system = np.block([[gamma, columns], [columns.T, np.zeros((terms, terms))]])
    return np.split(np.linalg.solve(system, np.r_[right, wanted]), [len(gamma)])


def krige(places, values, gamma, targets, drift=None, target_drift=None, nearest=None, error=0):
    """`gamma` maps two sets of points to their variograms. A constant is always estimated."""
    columns = np.column_stack([np.ones(len(places)), *([] if drift is None else [drift])])
    wanted = np.column_stack([np.ones(len(targets)), *([] if drift is None else [target_drift])])
    among = gamma(places, places) - np.diag(np.broadcast_to(error, len(places)))
    found = []
    for target, own in zip(targets, wanted):
        rows = np.argsort(cdist([target], places)[0])[:nearest]
        right = gamma(places[rows], target[None])[:, 0]
        weights, multipliers = solve(among[np.ix_(rows, rows)], right, columns[rows], own)
        found.append((weights @ values[rows], weights @ right + multipliers @ own))
    return np.transpose(found)


def isotropic(function, nugget=0.0):
    def gamma(first, second):
        distances = cdist(first, second)
        return function(distances) + nugget * (distances > 0)

    return gamma


def generalised_least_squares(covariance, columns, values):
    inverse = np.linalg.inv(covariance)
    variance = np.linalg.inv(columns.T @ inverse @ columns)
    return variance @ columns.T @ inverse @ values, variance
