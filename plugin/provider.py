"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.area_kriging import AreaKriging
from ..algorithms.change_of_support import ChangeOfSupport
from ..algorithms.cokriging import CokrigingToRaster
from ..algorithms.cross_validation import CrossValidation
from ..algorithms.define_model import DefineModel
from ..algorithms.describe import Describe
from ..algorithms.deterministic import Deterministic
from ..algorithms.factorial_kriging import FactorialKriging
from ..algorithms.fit_likelihood import FitLikelihood
from ..algorithms.fit_variogram import FitVariogram
from ..algorithms.framework.algorithm import ICONS
from ..algorithms.import_samples import ImportSamples
from ..algorithms.indicator_kriging import IndicatorKriging
from ..algorithms.kriging import KrigingToRaster
from ..algorithms.kriging_features import KrigingToFeatures
from ..algorithms.kriging_mean import KrigingOfTheMean
from ..algorithms.kriging_weights import KrigingWeights
from ..algorithms.layers.raster_output import DRIVERS
from ..algorithms.simulation import Simulation
from ..algorithms.uniform_conditioning import ProportionsInCells
from ..algorithms.variogram import Variogram
from ..algorithms.variogram_cloud import VariogramCloud
from ..algorithms.variogram_map import VariogramSurface

ALGORITHMS = (
    ImportSamples,
    Describe,
    Variogram,
    VariogramCloud,
    VariogramSurface,
    FitVariogram,
    FitLikelihood,
    DefineModel,
    KrigingToRaster,
    KrigingToFeatures,
    KrigingOfTheMean,
    FactorialKriging,
    CokrigingToRaster,
    IndicatorKriging,
    AreaKriging,
    Deterministic,
    CrossValidation,
    KrigingWeights,
    Simulation,
    ChangeOfSupport,
    ProportionsInCells,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "variokrige"

    def name(self) -> str:
        return "Variokrige"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "variokrige.svg")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(DRIVERS)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
