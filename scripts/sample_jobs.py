"""Writes the invented yield log, wells and ground of the tutorial. Its tests know the truth."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal

from .package import ROOT
from .sample_lake import write_features

Array = NDArray[np.float64]
_CRS = "urn:ogc:def:crs:EPSG::32632"
FARM, VALLEY = np.array([610_000.0, 5_320_000.0]), np.array([680_000.0, 5_340_000.0])
_PASSES, _STEPS_A_PASS, _SWATH, _STEP = 40, 70, 9.0, 6.0
# How much too high the second combine reads, in t/ha.
OFFSET = 1.6
_SIDES, _CELL, _WELLS = np.array([6000.0, 4000.0]), 40.0, 80


def _waves(places: Array, length: float, seed: int) -> Array:
    """A smooth random field (m,) of variance 1, whose features are about this `length` across."""
    generator = np.random.default_rng(seed)
    phases = places @ generator.normal(0, 2 / length, (2, 60)) + generator.uniform(0, 7, 60)
    return np.asarray(np.cos(phases).sum(axis=1) / np.sqrt(30))


def true_yield(places: Array) -> Array:
    """In t/ha, at `places` (m, 2) from the farm's corner."""
    return 8 + 1.1 * _waves(places, 150, 3) + 0.3 * _waves(places, 40, 4)


def ground(places: Array) -> Array:
    """The height in m of a winding valley, at `places` (m, 2) from its corner."""
    x, y = places.T
    from_river = np.hypot(y - 1900 - 500 * np.sin(x / 900), 150)
    return np.asarray(100 + x / 800 + from_river / 110 * (1 + 0.15 * _waves(places, 900, 5)))


def true_heads(places: Array) -> tuple[Array, Array]:
    """The water table in 2015, and in 2025 after pumping in the north-east."""
    base = 100.6 + places[:, 0] / 800
    before = np.minimum(
        base + 0.45 * (ground(places) - base) + 0.6 * _waves(places, 1200, 6), ground(places)
    )
    cone = 2.5 * np.exp(-((places - [4300, 2900]) ** 2).sum(axis=1) / 1100**2)
    return before, np.minimum(before - cone + 0.15 * _waves(places, 1500, 7), ground(places))


def _write(name: str, places: Array, **columns: list[object]) -> None:
    features = [
        {
            "properties": dict(zip(columns, cells)),
            "geometry": {"type": "Point", "coordinates": place},
        }
        for place, *cells in zip(places.round(1).tolist(), *columns.values())
    ]
    write_features(name, features, _CRS)


def write_yield() -> None:
    """Two combines in alternate strips of four passes, round a farmyard, with 2% of spikes."""
    generator = np.random.default_rng(1)
    passes, steps = np.indices((_PASSES, _STEPS_A_PASS)).reshape(2, -1)
    along = (steps + generator.random(_PASSES)[passes]) * _STEP
    places = np.column_stack([along, passes * _SWATH])
    is_cropped = (places[:, 0] < 400 - places[:, 1] / 6) & (places < [260, 250]).any(axis=1)
    places, is_second = places[is_cropped], passes[is_cropped] // 4 % 2 == 1
    places = places + generator.normal(0, 0.3, places.shape)
    values = (
        true_yield(places) + OFFSET * (is_second - 0.5) + generator.normal(0, 0.35, len(places))
    )
    is_spike = generator.random(len(places)) < 0.02
    values[is_spike] *= generator.choice([0.1, 0.3, 2.0, 3.5], is_spike.sum())
    combines = ["B" if second else "A" for second in is_second]
    _write("invented_yield", places + FARM, wheat=values.round(2).tolist(), combine=[*combines])


def write_wells() -> None:
    """Of the wells, a few were lost after the first campaign, and a few are new in the second."""
    generator = np.random.default_rng(4)
    places = generator.uniform(0.02, 0.98, (_WELLS, 2)) * _SIDES
    before, after = (
        (head + generator.normal(0, 0.04, _WELLS)).clip(max=ground(places) - 0.1).round(2).tolist()
        for head in true_heads(places)
    )
    before[:8], after[-10:] = [None] * 8, [None] * 10
    _write("invented_wells", places + VALLEY, head_2015=before, head_2025=after)
    columns, rows = (_SIDES / _CELL).astype(int).tolist()
    cells = np.meshgrid(np.arange(columns) + 0.5, np.arange(rows)[::-1] + 0.5)
    heights = ground(_CELL * np.reshape(cells, (2, -1)).T).round(2)
    path, options = ROOT / "sample_data" / "invented_ground.tif", ["COMPRESS=DEFLATE"]
    raster = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, 1, gdal.GDT_Float32, options
    )
    raster.SetGeoTransform((VALLEY[0], _CELL, 0, VALLEY[1] + _SIDES[1], 0, -_CELL))
    raster.SetProjection("EPSG:32632")
    raster.WriteRaster(0, 0, columns, rows, heights.astype(np.float32).tobytes())


if __name__ == "__main__":
    write_yield()
    write_wells()
