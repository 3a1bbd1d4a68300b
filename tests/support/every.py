"""A small run of every algorithm, for what must hold of all of them."""

from known import MEUSE, MEUSE_MODEL
from toolbox import algorithm, run

ZINC = {"INPUT": MEUSE, "FIELD": "zinc"}
MODEL = {**ZINC, "MODEL_TEXT": MEUSE_MODEL}
GRID = {"PIXEL_SIZE": 150}


def table_file(folder):
    (folder / "in.csv").write_text("x,y,z\n500,600,1\n700,800,2\n")
    return {"INPUT": str(folder / "in.csv")}


def variogram_table(folder):
    lags = run("variogram", **ZINC, OUTPUT=str(folder / "lags.csv"))["OUTPUT"]
    return {"VARIOGRAM": lags, "STRUCTURES": "spherical"}


EVERY = {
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
    "deterministic": lambda _: {**ZINC, **GRID},
    "crossvalidation": lambda _: MODEL,
}


def destinations(name, folder):
    """A file for each output."""
    return {
        own.name(): str(folder / f"{own.name()}.{own.defaultFileExtension()}")
        for own in algorithm(name).destinationParameterDefinitions()
    }
