"""The runs that users make, through Processing with fit and files, beside GPBoost's fit and map."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.base.arrays import Array, chunks
from .in_qgis import Toolbox, raster_values, write_points, write_raster
from .peers import SIDE, Answer

CELLS = 500
_WAVES, _PRACTICAL_RANGE, _NOISE = 1000, 300.0, 0.3
_REPEATS = 3


def true_field(places: Array, seed: int = 0, waves: int = _WAVES) -> Array:
    """A field (m,) with an exponential covariance of sill 1, as a sum of random waves."""
    random = np.random.default_rng(seed)
    # The spectrum of that covariance is Cauchy's distribution.
    frequencies = random.normal(size=(2, waves)) / np.abs(random.normal(size=waves))
    frequencies *= 3 / _PRACTICAL_RANGE
    phases = random.uniform(0, 2 * np.pi, waves)
    sums = [
        np.cos(places[span] @ frequencies + phases).sum(axis=1)
        for span in chunks(len(places), 2000)
    ]
    return np.asarray(np.concatenate(sums) * np.sqrt(2 / waves))


def cell_centres() -> Array:
    """x and y (CELLS², 2), row by row from the north."""
    steps = (np.arange(CELLS) + 0.5) * SIDE / CELLS
    return np.stack(np.meshgrid(steps, steps[::-1]), axis=-1).reshape(-1, 2)


def effect_of(drifts: Array) -> Array:
    """That (m,) of none or three `drifts` (m, q): the first one's is curved."""
    return np.asarray(np.tanh(2 * drifts[:, :1]).sum(axis=1) + 0.5 * drifts[:, 1:].sum(axis=1))


@dataclass(frozen=True)
class Work:
    """A survey of `count` samples, whose values are the `link` of a field, drifts and noise."""

    title: str
    count: int
    link: Callable[[Array], Array] = np.asarray
    drifts: int = 0
    realizations: int = 0
    threshold: float | None = None

    @property
    def has_peer(self) -> bool:
        """GPBoost fits no transform, so it is no peer for skewed values."""
        return self.link is np.asarray

    def survey(self) -> tuple[Array, Array]:
        """Rows of x, y, the value and the drifts: of random samples, and of the map's cells."""
        random, centres = np.random.default_rng(self.count), cell_centres()
        places = random.random((self.count, 2)) * SIDE
        drifts = np.empty((len(centres), self.drifts))
        for seed, drift in enumerate(drifts.T, 1):
            drift[:] = true_field(centres, seed, waves=100)
        column, row = (places / SIDE * CELLS).astype(int).T
        at_samples = drifts[(CELLS - 1 - row) * CELLS + column]
        scores = true_field(places) + effect_of(at_samples) + random.normal(0, _NOISE, self.count)
        truth = self.link(true_field(centres) + effect_of(drifts))
        return np.c_[places, self.link(scores), at_samples], np.c_[centres, truth, drifts]


PLAIN = Work("5,000 samples", 5000)
WORKS = (
    Work("200 samples", 200),
    Work("1,400 samples", 1400),
    PLAIN,
    Work("100,000 samples", 100_000),
    Work("5,000 with three drifts, one of them curved", 5000, drifts=3),
    Work("5,000 skewed", 5000, np.exp),
    Work("5,000 skewed, with the probability over a threshold", 5000, np.exp, threshold=3),
    Work("100 realizations from 5,000 skewed", 5000, np.exp, realizations=100),
)


def job(work: Work, samples: Array, cells: Array, folder: Path) -> tuple[str, dict[str, object]]:
    """Writes the inputs, and gives the algorithm with its parameters: none but for the grid."""
    rasters = [
        str(write_raster(folder / f"drift{index}.tif", drift.reshape(CELLS, CELLS), SIDE))
        for index, drift in enumerate(cells.T[3:])
    ]
    given: dict[str, object] = {
        "INPUT": write_points(folder / "samples.shp", samples[:, :3]),
        "FIELD": "z",
        "DRIFT": rasters or None,
        "EXTENT": f"0,{SIDE},0,{SIDE}",
        "PIXEL_SIZE": SIDE / CELLS,
        "THRESHOLD": work.threshold,
        "OUTPUT_MEAN" if work.realizations else "OUTPUT": folder / "estimate.tif",
        "OUTPUT_VARIANCE": folder / "variance.tif",
    }
    if work.realizations:
        return "simulation", {
            **given,
            "REALIZATIONS": work.realizations,
            "OUTPUT": folder / "r.tif",
        }
    return "kriging", given


def gpboost(python: Path, samples: Array, cells: Array, folder: Path) -> Answer:
    """GPBoost's estimates. Its time includes the variance, but no reading or writing."""
    paths = [folder / f"{name}.npy" for name in ("z", "cells", "gpboost")]
    np.save(paths[0], samples)
    np.save(paths[1], np.delete(cells, 2, axis=1))
    printed = subprocess.check_output([python, Path(__file__).with_name("gpboost_run.py"), *paths])
    return Answer(float(printed.split()[-1]), np.load(paths[2]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gpboost", type=Path, help="a Python that has GPBoost")
    python, toolbox, plain = parser.parse_args().gpboost, Toolbox(), None
    print("| Work | Variokrige | Times the plain run | GPBoost | RMSE | GPBoost's RMSE |")
    print("| --- " * 6 + "|")
    for work in WORKS:
        samples, cells = work.survey()
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            algorithm, given = job(work, samples, cells, folder)
            seconds = np.median([toolbox.run(algorithm, **given).seconds for _ in range(_REPEATS)])
            ours = Answer(float(seconds), raster_values(folder / "estimate.tif"))
            peer = gpboost(python, samples, cells, folder) if python and work.has_peer else None
        multiple = f"{ours.seconds / plain:.1f}" if plain and work.count == PLAIN.count else "–"
        plain = ours.seconds if work is PLAIN else plain
        times = f"{peer.seconds:.1f} s ({peer.seconds / ours.seconds:.1f}×)" if peer else "–"
        errors = [
            f"{np.sqrt(np.mean((each.values - cells[:, 2]) ** 2)):.4f}" if each else "–"
            for each in (ours, peer)
        ]
        row = work.title, f"{ours.seconds:.2f} s", multiple, times, *errors
        print("| " + " | ".join(row) + " |", flush=True)


if __name__ == "__main__":
    main()
