"""Printing a sheet to its file, and leaving it in the project. Both need the main thread."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import count
from urllib.parse import quote

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)

from ...core import VariokrigeError
from ...core.base.arrays import Array
from ..framework.compat import GdalFailure, gdal_option
from ..framework.outputs import Outputs
from ..framework.staging import OutputFile
from ..framework.translate import tr
from ..layers.contours import Contour, ContourStyle
from ..layers.crs import Reprojection, ground_area, local_plane
from ..layers.styles import RasterStyle
from ..pipeline.canvas import Canvas
from .sheet import Sheet, lay_out

_PNG_DOTS_PER_INCH = 200
# In degrees of longitude.
_WIDEST_LOCAL_MAP = 120


def require_sheet_format(outputs: Outputs) -> None:
    """Refuses a sheet in a format that cannot be written."""
    file = outputs.files.get("OUTPUT_SHEET")
    if file and file.staged.suffix.lower() not in (".pdf", ".png"):
        raise VariokrigeError(
            'The print sheet "{path}" is neither PDF nor PNG. End its name in .pdf or .png.',
            path=file.final,
        )


def true_to_scale(places: Array, canvas: Canvas) -> tuple[Array, QgsCoordinateReferenceSystem]:
    """The map's `places` (m, 2) in the CRS to draw it in, and that CRS.

    Degrees, and a projection that stretches the ground, give way to a local projection.
    """
    crs, context = canvas.crs, canvas.transform_context
    if ground_area(crs).factors(places[:1])[0] == 1:
        return places, crs
    to_degrees = Reprojection(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
    degrees = to_degrees.outline(canvas.grid.bounds)
    if np.ptp(degrees[:, 0]) > _WIDEST_LOCAL_MAP:
        return places, crs
    local = local_plane(degrees)
    return Reprojection(crs, local, context)(places), local


@dataclass(frozen=True)
class Drawing:
    """A `shape` that only the sheet shows, with its `name` in the key and its `symbol`."""

    name: str
    shape: QgsGeometry
    symbol: QgsSymbol

    @staticmethod
    def of_samples(places: Array, spacing: float) -> Drawing:
        """Dots at `places` (n, 2), which lie a `spacing` apart as a share of the map's diagonal."""
        size = min(max(60 * spacing, 0.25), 1.2)
        rim = (
            {"outline_color": "white", "outline_width": "0.2"}
            if size > 1
            else {"outline_style": "no"}
        )
        dots = QgsGeometry.fromMultiPointXY([QgsPointXY(*place) for place in places.tolist()])
        symbol = QgsMarkerSymbol.createSimple({"color": "black", "size": str(size), **rim})
        return Drawing(tr("Sample"), dots, symbol)

    @staticmethod
    def of_threshold(name: str, contours: list[Contour]) -> Drawing:
        """A bold line."""
        lines = QgsGeometry.collectGeometry([contour.line for contour in contours])
        return Drawing(name, lines, QgsLineSymbol.createSimple({"color": "black", "width": "0.6"}))

    def layer(self) -> QgsVectorLayer:
        """A layer that holds the shape in its source, so that a saved project keeps it."""
        query = quote(f"select GeomFromText('{self.shape.asWkt(7)}') as geometry")
        layer = QgsVectorLayer(f"?query={query}&geometry=geometry", self.name, "virtual")
        layer.setRenderer(QgsSingleSymbolRenderer(self.symbol.clone()))
        return layer


@dataclass(frozen=True)
class Printing:
    """A `sheet`, and what it shows. `styles` and `files` are by output, with the estimate first."""

    sheet: Sheet
    styles: Mapping[str, RasterStyle]
    contours: list[Contour]
    drawings: list[Drawing]
    files: Mapping[str, OutputFile]

    def export(self) -> None:
        """Writes the sheet's file, from the rasters as they are staged."""
        project, file = QgsProject(), self.files["OUTPUT_SHEET"]
        project.setCrs(self.sheet.crs)
        try:
            # Else QGIS leaves its statistics in a file beside each raster.
            with gdal_option("GDAL_PAM_ENABLED", "NO"):
                layout = self._layout(project, lambda raster: str(raster.staged), {})
            exporter, path = QgsLayoutExporter(layout), str(file.staged)
            if file.staged.suffix.lower() == ".png":
                is_written = exporter.renderPageToImage(0, dpi=_PNG_DOTS_PER_INCH).save(path)
            else:
                options = QgsLayoutExporter.PdfExportSettings()
                options.appendGeoreference = options.exportMetadata = False
                options.textRenderFormat = QgsRenderContext.TextRenderFormat.AlwaysText
                result = exporter.exportToPdf(path, options)
                is_written = result == QgsLayoutExporter.ExportResult.Success
        finally:
            # On Windows, a file that a layer holds open could not be moved into place.
            project.clear()
        with file.writing():
            file.require_room()
            if not is_written:
                raise GdalFailure("the export failed")

    def add_to_project(self, project: QgsProject, loaded: dict[str, QgsMapLayer]) -> None:
        """Leaves the layout in the `project`, with the `loaded` layers by output in its maps."""
        layout = self._layout(project, lambda raster: raster.final, loaded)
        title, manager = self.sheet.title, project.layoutManager()
        titles = (title if number == 1 else f"{title} ({number})" for number in count(1))
        layout.setName(next(each for each in titles if manager.layoutByName(each) is None))
        manager.addLayout(layout)

    def _layout(
        self,
        project: QgsProject,
        path_of: Callable[[OutputFile], str],
        loaded: dict[str, QgsMapLayer],
    ) -> QgsPrintLayout:
        """Layers that are not yet `loaded` join the project, but not its layer tree."""
        rasters = []
        for name, style in self.styles.items():
            if (layer := loaded.get(name)) is None:
                layer = QgsRasterLayer(path_of(self.files[name]), style.title)
                style.apply(layer)
            rasters.append(layer)
        marks = [drawing.layer() for drawing in self.drawings]
        contours = loaded.get("OUTPUT_CONTOURS")
        marks.append(self._contour_layer() if contours is None else contours)
        for layer in rasters + marks:
            if layer not in loaded.values():
                layer.setCrs(self.sheet.frame_crs)
                project.addMapLayer(layer, False)
        return lay_out(self.sheet, project, rasters, marks)

    def _contour_layer(self) -> QgsVectorLayer:
        layer = QgsVectorLayer(
            "LineString?field=level:double&field=uncertain:int", tr("Contours"), "memory"
        )
        for contour in self.contours:
            feature = QgsFeature()
            feature.setGeometry(contour.line)
            feature.setAttributes([contour.level, int(contour.is_uncertain)])
            layer.dataProvider().addFeature(feature)
        ContourStyle("", "level").apply(layer)
        return layer
