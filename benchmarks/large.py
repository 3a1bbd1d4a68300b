"""Large and awkward data with default settings: a million samples, satellite gaps, yield logs."""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from .datasets import columns
from .in_qgis import TimedRun, Toolbox, write_points, write_raster
from .peers import MODEL, SIDE
from .shores import afloat, rugged_lake, write_lake
from .speed import survey

# The number of samples, and of cells along a side of the map.
SIZES = ((250_000, 2000), (1_000_000, 4000))
FEATURES = 200_000
# The cells along a side of a coarse raster, and the fine cells along a side of each.
COARSE_CELLS, FINENESS = 200, 10
# Each file with its columns for longitude, latitude and yield.
YIELD_LOGS = {
    "area1_yield_ascii_wgs84.csv": ("Lon", "Lat", "Yield"),
    "area2_yield_ISO-8859-1.csv": ("Longitude", "Latitude", "Yld Mass(Dry)(tonne/ha)"),
}


def one_map(samples: Path, cells: int, domain: Path | None) -> None:
    """Prints the time and the peak memory of default kriging to `cells` × `cells`."""
    outputs = {name: samples.with_name(f"{name}.tif") for name in ("OUTPUT", "OUTPUT_VARIANCE")}
    grid = {"EXTENT": f"0,{SIDE},0,{SIDE}", "PIXEL_SIZE": SIDE / cells}
    print_run(Toolbox().run("kriging", INPUT=samples, FIELD="z", DOMAIN=domain, **grid, **outputs))


def write_climate(folder: Path) -> None:
    """A DEM, and the means over coarse cells of a temperature that follows it."""
    cells = COARSE_CELLS * FINENESS
    waves = np.hypot(np.fft.fftfreq(cells)[:, None], np.fft.rfftfreq(cells)) * cells
    noise = np.fft.rfft2(np.random.default_rng(0).normal(size=(2, cells, cells)))
    ground, weather = (each / each.std() for each in np.fft.irfft2(noise * (25 + waves**2) ** -0.8))
    dem = 1500 + 400 * ground
    temperature = (20 - 0.0065 * dem + weather).reshape(COARSE_CELLS, FINENESS, -1, FINENESS)
    for name, values in {"dem": dem, "coarse": temperature.mean(axis=(1, 3))}.items():
        write_raster(folder / f"{name}.tif", values, SIDE)


def one_downscaling(folder: Path) -> None:
    """Prints the time and the peak memory of downscaling what `write_climate` wrote."""
    outputs = {name: folder / f"{name}.tif" for name in ("OUTPUT", "OUTPUT_VARIANCE")}
    inputs = {"RASTER": folder / "coarse.tif", "DRIFT": [str(folder / "dem.tif")]}
    print_run(Toolbox().run("downscale", **inputs, **outputs))


def many_realizations(samples: Path) -> None:
    """Prints the time and the peak memory of 1,000 realizations."""
    outputs = {f"OUTPUT_{name}": samples.with_name(f"{name}.tif") for name in ("MEAN", "QUANTILES")}
    settings = {"MODEL_TEXT": MODEL, "REALIZATIONS": 1000, "PIXEL_SIZE": SIDE / 250}
    print_run(Toolbox().run("simulation", INPUT=samples, FIELD="z", **settings, **outputs))


def many_features(targets: Path, samples: Path | None) -> None:
    """Prints the same for kriging `samples` at the `targets`, or else for importing those."""
    toolbox, output = Toolbox(), targets.with_name("features.gpkg")
    output.unlink(missing_ok=True)
    if samples:
        print_run(
            toolbox.run("krigingfeatures", INPUT=samples, FIELD="z", TARGETS=targets, OUTPUT=output)
        )
    else:
        print_run(toolbox.run("importsamples", INPUT=targets, CRS="EPSG:32632", OUTPUT=output))


def print_run(run: TimedRun) -> None:
    """Ends a row of the table."""
    cells = f"{run.seconds:.1f} s", f"{peak_megabytes():.0f} MB", f"{run.deafest:.1f} s"
    print(" | ".join([*cells, f"{run.unevenness:.0%}"]) + " |", flush=True)


def peak_megabytes() -> float:
    """The most memory that this process has held, on Linux."""
    # Unlike getrusage, this starts afresh in a new program.
    return float(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def time_large_runs(folder: Path) -> None:
    """Prints the table of times and memory for made-up surveys, with its files in `folder`."""
    print(
        "| Work | Time | Peak memory | Longest wait for a cancel | Progress off by |\n"
        + "| --- " * 5
        + "|"
    )
    for count, cells in SIZES:
        samples = write_points(folder / f"{count}.shp", survey(count))
        print(f"| {count:,} samples → {cells:,}² | ", end="", flush=True)
        in_new_process("--map", samples, cells)
    lake = rugged_lake()
    samples = write_points(folder / "afloat.shp", afloat(lake, survey(10_000), 2000))
    vertices = sum(ring.GetPointCount() for polygon in lake for ring in polygon)
    print(f"| 2,000 samples → 500², in a lake of {vertices:,} vertices | ", end="", flush=True)
    in_new_process("--map", samples, 500, "--domain", write_lake(folder / "lake.gpkg", lake))
    write_climate(folder)
    print(f"| Downscaling {COARSE_CELLS}² → {COARSE_CELLS * FINENESS:,}² | ", end="", flush=True)
    in_new_process("--downscale", folder)
    print("| 1,000 realizations, 1,000 samples → 250² | ", end="", flush=True)
    few = write_points(folder / "few.shp", survey(1000))
    in_new_process("--simulate", few)
    many = write_points(folder / "many.shp", survey(FEATURES))
    print(f"| 1,000 samples → {FEATURES:,} points in a GeoPackage | ", end="", flush=True)
    in_new_process("--features", many, "--samples", few)
    print(f"| Import of {FEATURES:,} rows to a GeoPackage | ", end="", flush=True)
    in_new_process("--features", many.with_suffix(".csv"))


def in_new_process(*arguments: object) -> None:
    """Runs this module with `arguments`, so that the peak memory is that of one run."""
    subprocess.run([sys.executable, "-m", str(__spec__.name), *map(str, arguments)], check=True)


def score_real_data(data: Path, folder: Path) -> None:
    """Prints the table of validation scores for the satellite image and the yield logs."""
    toolbox = Toolbox()
    train, test = (
        write_points(
            folder / f"{part}.shp", columns(data / "external" / f"heaton_{part}.csv"), None
        )
        for part in ("train", "test")
    )
    cases = {"Heaton": {"INPUT": train, "METHOD": 3, "TEST": test}}
    for index, (name, fields) in enumerate(YIELD_LOGS.items(), 1):
        rows = columns(data / "external" / name, *fields)
        log = write_points(folder / f"log{index}.shp", rows, "EPSG:4326")
        cases[f"Yield log {index}, spatial blocks"] = {"INPUT": log, "METHOD": 2}
    print("\n| Data | Search | RMSE | 95% coverage | Time, fit included |\n" + "| --- " * 5 + "|")
    for title, settings in cases.items():
        for name, search in {"default": 0, "32 nearest": 2}.items():
            run = toolbox.run(
                "crossvalidation", FIELD="z", OUTPUT="memory:", SEARCH=search, **settings
            )
            print(
                f"| {title} | {name} | {run.results['RMSE']:.4g} | "
                f"{run.results['COVERAGE_95']:.3f} | {run.seconds:.0f} s |",
                flush=True,
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="the folder with external/")
    parser.add_argument("--map", nargs=2, help="samples and cells a side, for one timed map")
    parser.add_argument("--domain", type=Path, help="polygons that the paths of --map stay in")
    parser.add_argument("--simulate", type=Path, help="samples, for one timed simulation")
    parser.add_argument("--features", type=Path, help="targets, or a table to import, for one run")
    parser.add_argument("--samples", type=Path, help="the samples to krige at --features")
    parser.add_argument("--downscale", type=Path, help="the folder of rasters, for one timed run")
    arguments = parser.parse_args()
    if arguments.downscale:
        one_downscaling(arguments.downscale)
        return
    if arguments.features:
        many_features(arguments.features, arguments.samples)
        return
    if arguments.simulate:
        many_realizations(arguments.simulate)
        return
    if arguments.map:
        one_map(Path(arguments.map[0]), int(arguments.map[1]), arguments.domain)
        return
    with tempfile.TemporaryDirectory() as folder:
        time_large_runs(Path(folder))
        if arguments.data:
            score_real_data(arguments.data, Path(folder))


if __name__ == "__main__":
    main()
