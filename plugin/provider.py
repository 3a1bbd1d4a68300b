"""The Processing provider."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.deliver.make_map import MakeMap
from ..algorithms.deliver.totals import Totals
from ..algorithms.deliver.zones import MakeZones
from ..algorithms.explore.clean_samples import CleanSamples
from ..algorithms.explore.describe import Describe
from ..algorithms.explore.import_samples import ImportSamples
from ..algorithms.explore.variogram import Variogram
from ..algorithms.explore.variogram_cloud import VariogramCloud
from ..algorithms.explore.variogram_map import VariogramSurface
from ..algorithms.framework.algorithm import ICONS
from ..algorithms.framework.destinations import raster_drivers, vector_extensions
from ..algorithms.framework.run import SCHEDULER
from ..algorithms.framework.translate import tr
from ..algorithms.model.define_model import DefineModel
from ..algorithms.model.fit_likelihood import FitLikelihood
from ..algorithms.model.fit_variogram import FitVariogram
from ..algorithms.predict.area_kriging import AreaKriging, Downscale
from ..algorithms.predict.cokriging import CokrigingToRaster
from ..algorithms.predict.deterministic import Deterministic
from ..algorithms.predict.factorial_kriging import KrigingOfComponents
from ..algorithms.predict.indicator_kriging import KrigingOfIndicators
from ..algorithms.predict.kriging import KrigingToRaster
from ..algorithms.predict.kriging_change import KrigingOfChange
from ..algorithms.predict.kriging_features import KrigingToFeatures
from ..algorithms.predict.kriging_fields import KrigingOfFields
from ..algorithms.predict.kriging_mean import KrigingOfTheMean
from ..algorithms.predict.kriging_series import KrigingOverTime
from ..algorithms.simulate.change_of_support import ChangeOfSupport
from ..algorithms.simulate.simulation import Simulation
from ..algorithms.simulate.uniform_conditioning import ProportionsInCells
from ..algorithms.validate.compare_methods import CompareMethods
from ..algorithms.validate.cross_validation import CrossValidation
from ..algorithms.validate.kriging_weights import KrigingWeights
from ..algorithms.validate.sample_design import WhereToSample

ALGORITHMS = (
    MakeMap,
    Totals,
    MakeZones,
    ImportSamples,
    Describe,
    CleanSamples,
    Variogram,
    VariogramCloud,
    VariogramSurface,
    FitVariogram,
    FitLikelihood,
    DefineModel,
    KrigingToRaster,
    KrigingToFeatures,
    KrigingOfFields,
    KrigingOverTime,
    KrigingOfChange,
    KrigingOfTheMean,
    KrigingOfComponents,
    CokrigingToRaster,
    KrigingOfIndicators,
    AreaKriging,
    Downscale,
    Deterministic,
    CrossValidation,
    CompareMethods,
    WhereToSample,
    KrigingWeights,
    Simulation,
    ChangeOfSupport,
    ProportionsInCells,
)


class Provider(QgsProcessingProvider):
    """Lists the algorithms, and the formats that their dialogs offer."""

    def load(self) -> bool:
        """Adds the setting for a cluster. Without the Processing plugin there is no such dialog."""
        with suppress(ImportError):
            from processing.core.ProcessingConfig import ProcessingConfig, Setting

            label = tr("Dask scheduler, such as tcp://host:8786")
            ProcessingConfig.settingIcons[self.name()] = self.icon()
            ProcessingConfig.addSetting(Setting(self.name(), SCHEDULER, label, ""))
            ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def id(self) -> str:
        return "variokrige"

    def name(self) -> str:
        return "Variokrige"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "variokrige.svg")

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return vector_extensions(has_geometry=True)

    def supportedOutputTableExtensions(self) -> list[str]:
        return vector_extensions(has_geometry=False)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(raster_drivers())

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 calls instead of the method above."""
        return [(driver, extension) for extension, driver in raster_drivers().items()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
