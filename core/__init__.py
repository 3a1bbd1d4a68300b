"""Geostatistics on numpy and scipy, without QGIS.

The names in `__all__` are the public API and stay compatible. Everything else is private.
"""

from .design import Coefficient
from .feedback import Feedback
from .fitting.least_squares import fit_variogram
from .fitting.likelihood import fit_likelihood
from .fitting.result import Candidate, Fit
from .kriging.prediction import Prediction
from .kriging.predictor import Kriging
from .kriging.search import Search
from .messages import Cancelled, Message, VariokrigeError
from .models.model import VariogramModel
from .models.model_file import ModelFile
from .models.notation import parse_model
from .samples import Samples
from .transforms import Transform, fit_transform
from .validation.cross import Validation, cross_validate, validate
from .validation.scores import Scores
from .variography.empirical import EmpiricalVariogram, empirical_variogram

__all__ = [
    "Cancelled",
    "Candidate",
    "Coefficient",
    "EmpiricalVariogram",
    "Feedback",
    "Fit",
    "Kriging",
    "Message",
    "ModelFile",
    "Prediction",
    "Samples",
    "Scores",
    "Search",
    "Transform",
    "Validation",
    "VariogramModel",
    "VariokrigeError",
    "cross_validate",
    "empirical_variogram",
    "fit_likelihood",
    "fit_transform",
    "fit_variogram",
    "parse_model",
    "validate",
]
