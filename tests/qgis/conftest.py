import gc

import numpy as np
import pytest
from known import MEUSE, sample_data
from qgis.core import QgsProject
from toolbox import points

from variokrige import classFactory


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_iface):
    loaded = classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A layer that outlives QGIS crashes it.
    gc.collect()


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
