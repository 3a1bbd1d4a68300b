"""Loading the sample data that the plugin ships."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from ..algorithms.framework.translate import tr

FOLDER = Path(__file__).parents[1] / "sample_data"
FILES = ("colorado_stations.geojson", "colorado_dem.tif", "meuse.geojson", "meuse_dist.tif")


def load_sample_data() -> list[Any]:
    """The layers, in the order of `FILES`. Those that the project has are not added again."""
    project, layers, title = QgsProject.instance(), [], tr("Variokrige sample data")
    known = {layer.source(): layer for layer in project.mapLayers().values()}
    root = project.layerTreeRoot()
    for path in (FOLDER / name for name in FILES):
        layer = known.get(str(path)) or known.get(path.as_posix())
        if layer is None:
            is_raster = path.suffix == ".tif"
            layer = (QgsRasterLayer if is_raster else QgsVectorLayer)(str(path), path.stem)
            if not is_raster:
                # An update of the plugin would undo any edit.
                layer.setReadOnly(True)
            project.addMapLayer(layer, False)
            group = root.findGroup(title)
            (root.insertGroup(0, title) if group is None else group).addLayer(layer)
        layers.append(layer)
    return layers
