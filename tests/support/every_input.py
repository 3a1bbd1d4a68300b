"""Small runs that together give every algorithm each of its inputs.

A theme is a set of inputs that go together. An algorithm runs each theme that offers it an input
which no earlier theme did, with those of the theme's inputs that it has. A new input goes into a
theme if several algorithms share it, and else into `OWN`.
"""

import numpy as np
from known import field, lattice, scattered
from toolbox import UTM, algorithm, boxes, lines, points, run, write_raster

WEST, SOUTH = 500_000, 5_000_000
CORNER = np.array([WEST, SOUTH])
LOWEST, HIGHEST = 0, 30
MODEL = "nugget(0.1) + spherical(1, 70)"
MODEL_OVER_TIME = "nugget(0.1) + space(spherical(1, 70)) * time(exponential(1, 40))"


class Made(str):
    """The name of a layer or file that `Inputs` makes."""


def squares(*bounds, **columns):
    return boxes(np.add(bounds, [*CORNER, *CORNER]).tolist(), **columns)


class Inputs:
    """Makes the layers and files, of a survey of 100 by 100 m whose values lie near 10."""

    def __init__(self, folder):
        self.folder = folder

    def samples(self, count=30, seed=0, visits=1):
        places = np.repeat(scattered(count, seed=seed), visits, axis=0)
        random = np.random.default_rng(seed)
        height, soil = self._height(places), self._soil(places)
        z = 9 + np.repeat(field(places[::visits], 70, seed), visits) + height + soil / 2
        z += random.normal(0, 0.3, len(z))
        return points(
            np.column_stack([places + CORNER, z + random.normal(0, 0.3, len(z))]),
            z=z,
            other=z + random.normal(0, 0.5, len(z)),
            rest=HIGHEST - z,
            below=z - 1 - height / 2,
            height=height,
            soil=soil,
            machine=np.arange(len(z)) % 2,
            depth=random.uniform(0, 10, len(z)),
            error=random.uniform(0.01, 0.05, len(z)),
            hours=(hours := 10 + np.arange(len(z)) % 7),
            catch=(z * hours).round(),
            flag=["<" if row % 11 == 5 else "" for row in range(len(z))],
            date=[f"0{1 + row % visits}/0{1 + row % visits}/2021" for row in range(len(z))],
        )

    def visits(self):
        return self.samples(12, visits=6)

    def others(self):
        return self.samples(12, seed=1)

    def areas(self):
        corners = 34 * lattice(3)
        z = 10 + np.sin(corners.sum(axis=1) / 40)
        return squares(
            *np.hstack([corners, corners + 34]),
            z=z,
            catch=(20 * z).round(),
            hours=[20] * 9,
        )

    def whole(self):
        return squares((-1, -1, 101, 101))

    def part(self):
        return squares((-1, -1, 101, 75), name=["south"])

    def wall(self):
        return lines([CORNER + np.array([[51, -5], [51, 40]])])

    def ridge(self):
        return lines([CORNER + np.array([[10, 20], [50, 60], [90, 70]])], level=[11], z=[11])

    def heights(self):
        return self._raster("heights", self._height)

    def soils(self):
        return self._raster("soils", self._soil)

    def ceiling(self):
        return self._raster("ceiling", lambda places: 12 + self._height(places))

    def panels(self):
        return self._raster("panels", lambda places: 10 + self._height(places) / 2)

    def coarse(self):
        values = 10 + self._height(40 * lattice(3) + 20).reshape(3, 3)
        return write_raster(self.folder / "coarse.tif", values, (WEST, 40, 0, SOUTH + 120, 0, -40))

    def model(self):
        return run("definemodel", SILL=1, RANGE=70, NUGGET=0.1)["OUTPUT_MODEL"]

    def fitted_over_time(self):
        settings = {"FIELD": "z", "TIME_FIELD": "date", "DATE_ORDER": 0, "PIXEL_SIZE": 50}
        found = run("krigingseries", "OUTPUT_MODEL", INPUT=self.visits(), **settings)
        return found["OUTPUT_MODEL"]

    def fitted_together(self):
        settings = {"FIELD": "z", "SECONDARY_FIELDS": ["other"], "PIXEL_SIZE": 50}
        layers = {"INPUT": self.samples(), "SECONDARY": self.others()}
        return run("cokriging", "OUTPUT_MODEL", **layers, **settings)["OUTPUT_MODEL"]

    def lags(self):
        settings = {"FIELD": "z", "AZIMUTHS": "0,60,120", "LAGS": 5, "MAX_DISTANCE": 70}
        path = str(self.folder / "lags.csv")
        return run("variogram", INPUT=self.samples(60), **settings, OUTPUT=path)["OUTPUT"]

    def text_table(self):
        path = self.folder / "table.csv"
        path.write_text("a;b;zł\n500;600;1,5\n700;800;-1\n900;700;2\n", "cp1250")
        return str(path)

    def workbook(self):
        settings = {"INPUT": self.text_table(), "X_FIELD": "a", "Y_FIELD": "b"}
        path = str(self.folder / "book.xlsx")
        return run("importsamples", **settings, ENCODING="cp1250", OUTPUT=path)["OUTPUT"]

    def resolved(self, value):
        """The value, with each name that is `Made` replaced by its layer or file."""
        if isinstance(value, list):
            return [self.resolved(item) for item in value]
        return getattr(self, value)() if isinstance(value, Made) else value

    @staticmethod
    def _height(places):
        return np.sin(places[:, 0] / 20) * np.cos(places[:, 1] / 30)

    @staticmethod
    def _soil(places):
        return 1 + (places[:, 0] // 20 + places[:, 1] // 40) % 2

    def _raster(self, name, function):
        values = function(20 * lattice(5) + 10).reshape(5, 5)[::-1]
        return write_raster(self.folder / f"{name}.tif", values, (WEST, 20, 0, SOUTH + 100, 0, -20))


# What every run has, as far as the algorithm takes it. None unsets an input.
COMMON = {
    "INPUT": Made("samples"),
    "FIELD": "z",
    "PIXEL_SIZE": 20,
    "THRESHOLD": 10,
    "THRESHOLDS": "9.5,10.5",
    "TARGETS": Made("others"),
    "POINT": f"{WEST + 40},{SOUTH + 60} [{UTM}]",
    "SECONDARY": Made("others"),
    "SECONDARY_FIELDS": ["other"],
    "CELLS": Made("panels"),
    "RASTER": Made("coarse"),
    "ZONES": Made("part"),
    "REALIZATIONS": 3,
    "COUNT": 2,
    "LAGS": 5,
    "SEED": 1,
    "UNIT": "mg/kg",
}
OVER_TIME = {"INPUT": Made("visits"), "TIME_FIELD": "date", "DATE_ORDER": 0}
# What an algorithm has in every run, in place of or besides that.
BASE = {
    "importsamples": {"INPUT": Made("text_table"), "X_FIELD": "a", "Y_FIELD": "b"},
    "fitvariogram": {"VARIOGRAM": Made("lags")},
    "definemodel": {"SILL": 2, "RANGE": 50},
    "variogram": {"MAX_DISTANCE": 70},
    "krigingfields": {
        "FIELDS": ["z", "other"],
        "OUTPUT_QUANTILES": None,
        "OUTPUT_REALIZATIONS": None,
    },
    "krigingchange": {"INPUT_AFTER": Made("others"), "FIELD_AFTER": "other"},
    "krigingseries": OVER_TIME,
    "areakriging": {"INPUT": Made("areas")},
    "changeofsupport": {"BLOCK_SIZE": 10},
    "uniformconditioning": {"BLOCK_SIZE": 5},
    "sampledesign": {"THRESHOLD": None},
    "totals": {"REALIZATIONS": 19},
    "zones": {"RASTERS": [Made("panels"), Made("heights")]},
}
THEMES = {
    "drifts": {
        "DRIFT": [Made("heights")],
        "DRIFT_FIELDS": ["height"],
        "DRIFT_INTERPOLATION": 1,
        "DRIFT_BANDS": 1,
        "DRIFT_SHAPE": 2,
        "DRIFT_CLASSES": [Made("soils")],
        "CLASS_FIELDS": ["soil"],
        "TREND": 1,
        "ERROR_FIELD": "error",
        "DUPLICATES": 2,
        "OUTLIERS": 2,
        "SOURCE_FIELD": "machine",
        "TEMPLATE": Made("heights"),
        "MASK": Made("part"),
        "VARIANCE": 2,
        "QUANTILES": "0.1,0.9",
    },
    "blocks": {
        "VERTICAL_FIELD": "depth",
        "LEVELS": "2,8",
        "LEVEL": 5,
        "DIPS": "0,10",
        "BLOCK_SIZE": 10,
        "BLOCK_HEIGHT": 2,
        "BLOCK_POINTS": 2,
        "MODEL": Made("model"),
        "EXTENT": f"{WEST},{WEST + 100},{SOUTH},{SOUTH + 100} [{UTM}]",
        "TARGET_CRS": "EPSG:25832",
        "SEARCH": 2,
        "MAX_POINTS": 16,
        "MIN_POINTS": 2,
        "RADIUS": 90,
        "SECTORS": 4,
    },
    "non-detects": {
        "CENSORED_FIELD": "flag",
        "CLIP": 1,
        "VERTICAL_Z": True,
        "LEVELS": "10",
        "LEVEL": 10,
        "TRANSFORM": 2,
        "MEAN": 3.2,
        "MODEL_TEXT": "nugget(0.003) + spherical(0.03, 70)",
        "FILTER_NUGGET": True,
    },
    "barriers": {
        "FIELD": None,
        "USE_Z": True,
        "BARRIERS": Made("wall"),
        "DOMAIN": Made("whole"),
        "EDGE_VALUE": 10,
        "LOWER_BOUND": LOWEST,
        "UPPER_BOUND": HIGHEST,
        "LOWER_RASTER": Made("heights"),
        "UPPER_RASTER": Made("ceiling"),
        "MODEL_TEXT": MODEL,
    },
    "counts": {"FIELD": "catch", "SIZE_FIELD": "hours"},
    "breaklines": {"LINES": Made("ridge"), "LINES_FIELD": "level"},
    "cycle": {"CYCLE": 24, "THRESHOLD": None, "ZONES": None},
    "time": {**OVER_TIME, "SEASON": 90, "TIME_LAGS": 3, "TIME_LAG_WIDTH": 32},
}
# Where an algorithm needs a theme otherwise.
CHANGES = {
    ("krigingseries", "blocks"): {"MODEL": Made("fitted_over_time")},
    ("krigingseries", "non-detects"): {"MODEL_TEXT": None},
    ("krigingseries", "barriers"): {"MODEL_TEXT": MODEL_OVER_TIME},
    ("cokriging", "blocks"): {"MODEL": Made("fitted_together")},
    ("cokriging", "non-detects"): {"MODEL_TEXT": None},
    ("cokriging", "barriers"): {"MODEL_TEXT": f"{MODEL}; {MODEL}; spherical(0.8, 70)"},
    ("krigingchange", "counts"): {"FIELD_AFTER": "catch"},
    ("krigingchange", "time"): {
        **dict.fromkeys(["INPUT_AFTER", "FIELD_AFTER"]),
        "BEFORE": "2021-02-02",
        "AFTER": "2021-05-01 to 2021-05-31",
    },
    ("krigingfields", "drifts"): {"QUANTILES": None},
    ("krigingfields", "counts"): {"FIELDS": ["catch"]},
    ("areakriging", "barriers"): {"FIELD": "z"},
    ("changeofsupport", "non-detects"): {"MODEL_TEXT": MODEL},
    ("uniformconditioning", "non-detects"): {"MODEL_TEXT": MODEL},
    ("krigingmean", "drifts"): {"OUTPUT_COEFFICIENTS": None, "OUTPUT_ERRORS": None},
    **{
        (name, "cycle"): {"OUTPUT_EXCEEDANCE": None, "OUTPUT_QUANTILES": None, "OUTPUT_ZONES": None}
        for name in ("kriging", "krigingseries", "simulation")
    },
}
# Further runs, for the inputs that only one algorithm has or that need another setting.
OWN = {
    "importsamples": [
        {"CRS": UTM, "MISSING": "-1", "DECIMAL": 2, "ENCODING": "cp1250"},
        {"INPUT": Made("workbook"), "SHEET": "book"},
    ],
    "variogram": [
        {
            "AZIMUTHS": "30,120",
            "ANGLE_TOLERANCE": 40,
            "BANDWIDTH": 30,
            "LAG_WIDTH": 15,
            "LAG_TOLERANCE": 10,
            "ESTIMATOR": 1,
            "MAX_PAIRS": 1000,
        }
    ],
    "variogramcloud": [{"MAX_DISTANCE": 60, "LAG_WIDTH": 15, "MAX_PAIRS": 1000}],
    "variogrammap": [{"MAX_DISTANCE": 60, "LAG_WIDTH": 15}],
    "fitvariogram": [{"STRUCTURES": "nugget + exponential", "ANISOTROPY": 2, "WEIGHTS": 1}],
    "fitlikelihood": [{"STRUCTURES": "nugget + exponential", "ANISOTROPY": 2}],
    "definemodel": [
        {"FAMILY": 5, "SMOOTHNESS": 1.5, "NUGGET": 1, "AZIMUTH": 30, "RATIO": 0.5},
        {"FAMILY": 10, "EXPONENT": 1.5, "DIP": 10, "PLUNGE": 5, "VERTICAL_RATIO": 0.1},
        {"FAMILY": 12, "PERIOD": 400, "MODEL": Made("model")},
    ],
    "krigingfields": [
        {"FIELDS": ["z", "rest"], "TOTAL": HIGHEST},
        {
            "FIELDS": ["z", "below"],
            "ORDERED": True,
            "QUANTILES": "0.1,0.9",
            **dict.fromkeys(["OUTPUT_QUANTILES", "OUTPUT_REALIZATIONS"], "TEMPORARY_OUTPUT"),
        },
    ],
    "krigingseries": [
        {
            **dict.fromkeys(["FIELD", "TIME_FIELD", "DATE_ORDER"]),
            "INPUT": Made("samples"),
            "FIELDS": ["z", "other"],
            "TIMES": "1,1.5",
            "MODEL_TEXT": MODEL_OVER_TIME,
        }
    ],
    "simulation": [{**OVER_TIME, "TIMES": "2021-03-01", "ZONE_FIELD": "name"}],
    "totals": [
        {**OVER_TIME, "TIMES": "2021-03-01", "THICKNESS": 2, "DENSITY": 1.6, "ZONE_FIELD": "name"},
        {"THICKNESS_RASTER": Made("ceiling"), "ZONES": None},
    ],
    "makemap": [{"TITLE": "A <map>", "INTERVAL": 0.5}],
    "zones": [{"SMALLEST": 900}, {"BREAKS": "9.9,10.1", "COUNT": None}],
    "areakriging": [{"POINTS": Made("others"), "POINTS_FIELD": "other"}],
    "changeofsupport": [{"METHOD": 1}],
    "uniformconditioning": [{"CELL_VARIANCE": 1}],
    "deterministic": [{"METHOD": 1, "POWER": 3}],
    "crossvalidation": [
        {"METHOD": 1, "FOLDS": 2, "REFIT": True},
        {"METHOD": 3, "TEST": Made("others")},
        {"FIELD": "soil", "CLASSES": True, "MODEL_TEXT": MODEL, "OUTPUT_MODEL": None},
        {"METHOD": 4, "MASK": Made("part"), "EXTENT": THEMES["blocks"]["EXTENT"]},
    ],
    "comparemethods": [{"METHOD": 2, "FOLDS": 2}, {"METHOD": 3, "TEST": Made("others")}],
    "sampledesign": [
        {"GOAL": 2, "THRESHOLD": 10, "CANDIDATES": Made("others")},
        {"REMOVE": True},
    ],
}
# Inputs that come with a shared group, but have no meaning in an algorithm: what it says of each.
_CYCLE = {"CYCLE": "no meaning on a cycle"}
_BOUNDS = dict.fromkeys(
    ["LOWER_BOUND", "UPPER_BOUND", "LOWER_RASTER", "UPPER_RASTER"], "Leave the bounds unset"
)
REFUSED = {
    "variogramcloud": _CYCLE,
    "variogrammap": _CYCLE,
    "krigingseries": {
        "CYCLE": "cycle",
        "DRIFT_SHAPE": "a drift bends only if",
        "EDGE_VALUE": "cannot be combined with time",
        "BLOCK_HEIGHT": "vertical coordinate",
        **dict.fromkeys(["LINES", "LINES_FIELD"], "one measured surface"),
    },
    "krigingmean": {**_CYCLE, **_BOUNDS, "MEAN": "nothing to estimate"},
    "krigingweights": {**_CYCLE, **_BOUNDS},
    "factorialkriging": {**_CYCLE, **_BOUNDS},
    "cokriging": {**_CYCLE, **dict.fromkeys(["LINES", "LINES_FIELD"], "no breaklines")},
    "comparemethods": _CYCLE,
    "sampledesign": _CYCLE,
    "totals": _CYCLE,
    "krigingchange": {
        **_CYCLE,
        **dict.fromkeys(["LINES", "LINES_FIELD"], "no breaklines"),
        "EDGE_VALUE": "no value on the outline",
    },
    "cleansamples": {**_CYCLE, "SIZE_FIELD": "Counts are not checked"},
}


def parameters_of(name):
    """The definitions by id, of inputs and outputs."""
    return {own.name(): own for own in algorithm(name).parameterDefinitions()}


def settings_of(name, changes):
    """The algorithm's base with the `changes`, and a temporary file for each output."""
    has = parameters_of(name)
    outputs = {key: "TEMPORARY_OUTPUT" for key, own in has.items() if own.isDestination()}
    merged = {**outputs, **COMMON, **BASE.get(name, {}), **changes}
    return {key: value for key, value in merged.items() if key in has and value is not None}


def runs_of(name):
    """The settings of each of the algorithm's runs, by a title."""
    refused = REFUSED.get(name, {})
    runs = {f"own {number}": own for number, own in enumerate(OWN.get(name, []), 1)}
    left = set(parameters_of(name)).difference(COMMON, refused)
    for title, theme in THEMES.items():
        if left & set(theme):
            left -= set(theme)
            allowed = {key: value for key, value in theme.items() if key not in refused}
            runs[title] = {**allowed, **CHANGES.get((name, title), {})}
    return {title: settings_of(name, changes) for title, changes in runs.items()}
