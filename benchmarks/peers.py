"""The same work in gstat, SAGA and PyKrige. Each gives its seconds and its answers as columns."""

from __future__ import annotations

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .datasets import columns
from .in_qgis import raster_values

SIDE = 1000.0
MODEL = "nugget(0.1) + spherical(0.9, 300)"
Answer = tuple[float, np.ndarray]


@dataclass(frozen=True)
class Work:
    """`neighbours` is 0 for all samples, and `cells` is the number a side."""

    title: str
    task: str
    samples: int
    cells: int = 0
    neighbours: int = 0
    peers: tuple[str, ...] = ("gstat",)


def gstat(work: Work, samples: Path) -> Answer:
    answer, script = samples.with_name("gstat.csv"), Path(__file__).with_name("gstat_speed.R")
    arguments = script, work.task, samples.with_suffix(".csv"), answer, work.cells, work.neighbours
    seconds = float(subprocess.check_output(["Rscript", *map(str, arguments)]))
    return seconds, np.loadtxt(answer, delimiter=",", skiprows=1, ndmin=2)


def saga(work: Work, samples: Path) -> Answer:
    """Its time includes reading and writing, like ours."""
    size, outputs = SIDE / work.cells, [samples.with_name(f"saga{i}.sdat") for i in (1, 2)]
    options = {
        "POINTS": samples,
        "FIELD": "z",
        "TARGET_USER_SIZE": size,
        **{f"TARGET_USER_{axis}MIN": size / 2 for axis in "XY"},
        **{f"TARGET_USER_{axis}MAX": SIDE - size / 2 for axis in "XY"},
        "PREDICTION": outputs[0],
        "VARIANCE": outputs[1],
        "TQUALITY": 1,
        "VAR_MODEL": "0.1 + 0.9 * ifelse(x > 300, 1, 1.5 * x / 300 - 0.5 * (x / 300)^3)",
        "VAR_MAXDIST": 2 * SIDE,
        # It computes a variogram even though the model is given.
        "VAR_NSKIP": max(1, work.samples // 500),
        "SEARCH_POINTS_ALL": int(not work.neighbours),
        **({"SEARCH_POINTS_MAX": work.neighbours} if work.neighbours else {}),
    }
    command = ["saga_cmd", "statistics_kriging", "0", *(f"-{k}={v}" for k, v in options.items())]
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start, np.column_stack([raster_values(own) for own in outputs])


def pykrige(work: Work, samples: Path) -> Answer:
    from pykrige.ok import OrdinaryKriging

    rows = columns(samples.with_suffix(".csv"))
    centres = (np.arange(work.cells) + 0.5) * SIDE / work.cells
    options = {"backend": "C", "n_closest_points": work.neighbours} if work.neighbours else {}
    start = time.perf_counter()
    kriging = OrdinaryKriging(*rows.T, "spherical", {"psill": 0.9, "range": 300, "nugget": 0.1})
    answer = kriging.execute("grid", centres, centres[::-1].copy(), **options)
    return time.perf_counter() - start, np.column_stack([np.ravel(own) for own in answer])


PEERS = {"gstat": gstat, "SAGA": saga, "PyKrige": pykrige}
