"""The default run against gstat's automatic fit, on real and simulated surveys."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

from ..core import (
    AutomaticKriging,
    Feedback,
    Samples,
    Scores,
    cross_validate,
    empirical_variogram,
    validate,
)
from ..core.base.feedback import silent
from .datasets import columns
from .drifts import print_count_surveys, print_drift_surveys
from .fields import SAMPLING, VALUES, survey
from .surveys import print_surveys

HERE = Path(__file__).parent
QUIET = silent(Feedback())
# The automatic model's constants were chosen on seeds below 1,000.
FIRST_SEED = 1000


def save(folder: Path, name: str, given: np.ndarray, withheld: np.ndarray | None = None) -> None:
    for part, table in (("given", given), ("withheld", withheld)):
        if table is not None:
            header = ",".join(["x", "y", "z", "drift"][: table.shape[1]])
            np.savetxt(
                folder / f"{name}.{part}.csv", table, delimiter=",", header=header, comments=""
            )


def as_samples(table: np.ndarray, geographic: bool = False) -> Samples:
    return Samples(table[:, :2], table[:, 2], drift=table[:, 3:], geographic=geographic)


def ours(given: Samples, withheld: Samples | None) -> tuple[Scores, float]:
    """The default run's scores, leaving one out if none are withheld, and the seconds to fit."""
    start = time.perf_counter()
    kriging = AutomaticKriging(given, feedback=QUIET)
    seconds = time.perf_counter() - start
    # As gstat's does, the model sees all samples.
    kriging.choose_again = None
    if withheld is None:
        return cross_validate(kriging, feedback=QUIET).scores, seconds
    return validate(kriging, withheld, feedback=QUIET).scores, seconds


def compare(folder: Path, name: str, given: Samples | None = None) -> tuple[Scores, float, float]:
    """Our scores and time, and gstat's RMSE: NaN where it failed."""
    given = given or as_samples(columns(folder / f"{name}.given.csv"))
    test, theirs = folder / f"{name}.withheld.csv", folder / f"{name}.gstat.csv"
    withheld = as_samples(columns(test)) if test.exists() else None
    estimate = np.genfromtxt(theirs, delimiter=",")[1:, 0] if theirs.exists() else np.nan
    rmse = float(np.sqrt(np.mean((estimate - (withheld or given).values) ** 2)))
    return *ours(given, withheld), rmse


def real(data: Path, folder: Path) -> None:
    subprocess.run(["Rscript", str(HERE / "gstat_data.R"), str(folder)], check=True)
    shippable, scotland = data / "shippable", data / "external" / "scotland_stations_27700.csv"
    save(folder, "SIC97", *(columns(shippable / f"sic97_{part}.csv") for part in ("train", "test")))
    save(folder, "Scotland", columns(scotland, "x", "y", "jan_temp_c", "elev_m"))
    colorado = as_samples(
        columns(shippable / "colorado_stations.csv", "lon", "lat", "tmax_jul", "elev_m"), True
    )
    save(
        folder,
        "Colorado",
        np.column_stack([colorado.layout.points[:, :2], colorado.values, colorado.drift]),
    )
    subprocess.run(["Rscript", str(HERE / "gstat_automatic.R"), str(folder)], check=True)
    print(
        "\n| Data | RMSE | gstat | Ratio | 95% coverage | MSSE | Fit (s) |\n" + "| --- " * 7 + "|"
    )
    for name in sorted(path.name.split(".")[0] for path in folder.glob("*.given.csv")):
        scores, seconds, theirs = compare(folder, name, colorado if name == "Colorado" else None)
        print(
            f"| {name} | {scores.rmse:.4g} | {theirs:.4g} | {scores.rmse / theirs:.3f} | "
            f"{scores.coverage_95:.3f} | {scores.msse:.2f} | {seconds:.1f} |",
            flush=True,
        )


def brooms_barn(data: Path) -> None:
    """Genstat's classes are [k, k + 1) steps, and its angles run anticlockwise from east."""
    rows = columns(data / "external" / "broomsbarn.csv", "east", "north", "K")
    theirs = np.loadtxt(data / "external" / "genstat_variogram_log10K.txt", skiprows=1)
    theirs = theirs[theirs[:, 3] > 0]
    lags = empirical_variogram(
        Samples(rows[:, :2], np.log10(rows[:, 2])),
        azimuths=[(90 - angle) % 180 for angle in dict.fromkeys(theirs[:, 0])],
        lag_width=1 - 1e-6,
        max_distance=(int(theirs[:, 1].max()) + 1) * (1 - 1e-6),
        feedback=QUIET,
    )
    gaps = np.abs(np.column_stack([lags.distance, lags.gamma, lags.pairs]) - theirs[:, 1:])
    print(
        "\nBroom's Barn against Genstat, largest differences in {} classes: distance {:.1g}, "
        "gamma {:.1g}, pairs {:.0f}".format(len(gaps), *gaps.max(axis=0))
    )


def simulated(count: int, folder: Path) -> None:
    surveys = {str(seed): survey(seed) for seed in range(FIRST_SEED, FIRST_SEED + count)}
    for name, drawn in surveys.items():
        save(folder, name, drawn.given, drawn.withheld)
    subprocess.run(["Rscript", str(HERE / "gstat_automatic.R"), str(folder)], check=True)
    results = [compare(folder, name) for name in surveys]
    ratios = np.array([scores.rmse / theirs for scores, _, theirs in results])
    covered = np.array([scores.coverage_95 for scores, _, _ in results])
    print("\n| Surveys | Count | Median ratio | Over 3% better | Over 3% worse | 95% coverage |")
    print("| --- " * 6 + "|")
    for kind in ("all", *VALUES, *SAMPLING):
        rows = np.isfinite(ratios) & [
            kind in ("all", s.values, s.sampling) for s in surveys.values()
        ]
        print(
            f"| {kind} | {rows.sum()} | {np.median(ratios[rows]):.3f} | "
            f"{np.mean(ratios[rows] < 0.97):.0%} | {np.mean(ratios[rows] > 1.03):.0%} | "
            f"{covered[rows].mean():.3f} |"
        )
    print(f"\ngstat gave no answer for {np.isnan(ratios).sum()} more.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="the folder with shippable/ and external/")
    parser.add_argument("--surveys", type=int, default=240)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        if arguments.data:
            print_surveys(arguments.data / "external" / "surveys")
            print_drift_surveys(arguments.data / "external" / "drift")
            print_drift_surveys(arguments.data / "external" / "depth")
            print_count_surveys(arguments.data / "external" / "counts")
            real(arguments.data, Path(first))
            brooms_barn(arguments.data)
        if arguments.surveys:
            simulated(arguments.surveys, Path(second))


if __name__ == "__main__":
    main()
