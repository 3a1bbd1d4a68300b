import gc

import numpy as np
import pytest
from known import MEUSE, sample_data
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip
from toolbox import points

from variokrige import classFactory


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_iface):
    loaded = classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # QGIS keeps the frames around a failed run, and a layer that outlives QGIS crashes it.
    for kept in gc.get_objects():
        is_held = type(kept) in (QgsVectorLayer, QgsRasterLayer, QgsProcessingContext)
        if is_held and not sip.isdeleted(kept) and sip.ispyowned(kept):
            sip.delete(kept)


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


@pytest.fixture
def meuse():
    """The logarithms of zinc as z and of lead as lead, as in gstat's tables."""
    places, columns = sample_data(MEUSE)
    logs = {"z": np.log(columns["zinc"]), "lead": np.log(columns["lead"])}
    return points(places, "EPSG:28992", dist=columns["dist"], **logs)
