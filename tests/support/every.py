"""A small run of every algorithm, for what must hold of all of them."""

from known import MEUSE, MEUSE_MODEL, lattice
from toolbox import algorithm, boxes, run

ZINC = {"INPUT": MEUSE, "FIELD": "zinc"}
MODEL = {**ZINC, "MODEL_TEXT": MEUSE_MODEL}
LEAD = {
    "SECONDARY": MEUSE,
    "SECONDARY_FIELDS": ["lead"],
    "MODEL_TEXT": "spherical(2, 900); spherical(1, 900); spherical(1, 900)",
}
RAW = {**ZINC, "MODEL_TEXT": "spherical(130000, 900)", "BLOCK_SIZE": 50}
GRID = {"PIXEL_SIZE": 150}


def parcels():
    return boxes([(x, y, x + 1, y + 1) for x, y in lattice(3)], z=range(9))


def panels(folder):
    return run("kriging", **RAW, **GRID, OUTPUT=str(folder / "panels.tif"))["OUTPUT"]


def model_file(folder):
    path = str(folder / "spherical.json")
    return run("definemodel", SILL=130000, RANGE=900, OUTPUT_MODEL=path)["OUTPUT_MODEL"]


def table_file(folder):
    (folder / "in.csv").write_text("x,y,z\n500,600,1\n700,800,2\n")
    return {"INPUT": str(folder / "in.csv")}


def variogram_table(folder):
    lags = run("variogram", **ZINC, OUTPUT=str(folder / "lags.csv"))["OUTPUT"]
    return {"VARIOGRAM": lags, "STRUCTURES": "spherical"}


EVERY = {
    "makemap": lambda folder: {**ZINC, **GRID, "MODEL": model_file(folder), "THRESHOLD": 500},
    "totals": lambda _: {**MODEL, **GRID, "THRESHOLD": 500, "REALIZATIONS": 19},
    "zones": lambda folder: {"RASTERS": [panels(folder)]},
    "cleansamples": lambda _: ZINC,
    "krigingchange": lambda _: {**MODEL, **GRID, "FIELD_AFTER": "lead"},
    "importsamples": table_file,
    "describe": lambda _: ZINC,
    "variogram": lambda _: ZINC,
    "variogramcloud": lambda _: {**ZINC, "MAX_DISTANCE": 300},
    "variogrammap": lambda _: ZINC,
    "fitvariogram": variogram_table,
    "fitlikelihood": lambda _: {**ZINC, "STRUCTURES": "spherical", "ANISOTROPY": 1},
    "definemodel": lambda _: {"SILL": 1, "RANGE": 5},
    "kriging": lambda _: {**MODEL, **GRID, "THRESHOLD": 500},
    "krigingfeatures": lambda _: {**MODEL, "TARGETS": MEUSE},
    "krigingfields": lambda _: {
        "INPUT": MEUSE,
        "FIELDS": ["zinc", "lead"],
        "MODEL_TEXT": MEUSE_MODEL,
        **GRID,
    },
    "krigingseries": lambda _: {
        "INPUT": MEUSE,
        "FIELDS": ["zinc", "lead"],
        "MODEL_TEXT": "nugget(9000) + space(spherical(90000, 900)) * time(exponential(1, 3))",
        "THRESHOLD": 500,
        **GRID,
    },
    "krigingmean": lambda _: {**MODEL, **GRID},
    "krigingweights": lambda _: {**MODEL, "POINT": "180000,331500"},
    "factorialkriging": lambda _: {**MODEL, **GRID},
    "cokriging": lambda _: {**ZINC, **GRID, **LEAD, "THRESHOLD": 500},
    "indicatorkriging": lambda _: {**MODEL, **GRID, "THRESHOLDS": "300,600"},
    "areakriging": lambda _: {"INPUT": parcels(), "FIELD": "z", "PIXEL_SIZE": 0.25},
    "downscale": lambda folder: {"RASTER": panels(folder), "PIXEL_SIZE": GRID["PIXEL_SIZE"] / 2},
    "simulation": lambda _: {
        **MODEL,
        **GRID,
        "THRESHOLD": 500,
        "ZONES": parcels(),
        "REALIZATIONS": 2,
    },
    "changeofsupport": lambda _: RAW,
    "uniformconditioning": lambda folder: {**RAW, "CELLS": panels(folder), "THRESHOLDS": "500"},
    "deterministic": lambda _: {**ZINC, **GRID},
    "crossvalidation": lambda _: MODEL,
    "comparemethods": lambda _: {**ZINC, "METHOD": 3, "TEST": MEUSE, "TRANSFORM": 1},
    "sampledesign": lambda _: {**MODEL, **GRID, "COUNT": 3},
}


def destinations(name, folder):
    """A file for each output."""
    return {
        own.name(): str(folder / f"{own.name()}.{own.defaultFileExtension()}")
        for own in algorithm(name).destinationParameterDefinitions()
    }
