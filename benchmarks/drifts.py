"""The default run on real surveys with drifts, in 3D and of counts."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np

from ..core import AutomaticKriging, Samples
from ..core.data.counts import as_rates
from .surveys import QUIET, SurveyScores, pooled, print_row, scored


def survey_scores(path: Path) -> SurveyScores:
    """Predicts each fold of a table of x, y, z, fold, and a depth or covariates c1, c2, …"""
    table = np.genfromtxt(path, delimiter=",", names=True)
    headings, fold = table.dtype.names or (), table["fold"]
    places = [table["x"], table["y"], *([-table["depth"]] if "depth" in headings else [])]
    drift = np.reshape([table[name] for name in headings if name[0] == "c"], (-1, len(table)))
    samples = Samples(np.transpose(places), table["z"], drift=drift.T)
    by_fold = []
    for index in range(int(fold.max()) + 1):
        kriging = AutomaticKriging(samples.subset(fold != index), feedback=QUIET)
        withheld = samples.subset(fold == index)
        prediction = kriging.predict(withheld.coordinates, withheld.drift, feedback=QUIET)
        by_fold.append(scored(prediction, withheld.values))
    return pooled(by_fold)


def print_drift_surveys(folder: Path) -> None:
    """Prints a table of the surveys that the `scores.csv` in `folder` lists.

    Its scores called "ours" are those of the release with straight drifts.
    """
    print("\n| Survey | RMSE / best peer | RMSE / straight | CRPS / straight | 95% coverage |")
    print("| --- " * 5 + "|")
    ratios, coverages = [], []
    for peers in csv.DictReader((folder / "scores.csv").read_text("utf-8").splitlines()):
        scores = survey_scores(folder / f"{peers['name']}.csv")
        rmses = {key: float(text) for key, text in peers.items() if key.endswith("_rmse") and text}
        straight_rmse, straight_crps = rmses.pop("ours_rmse"), float(peers["ours_crps"])
        best = min(rmses.values())
        ratios.append(
            [scores.rmse / best, scores.rmse / straight_rmse, scores.crps / straight_crps]
        )
        coverages.append(scores.coverage)
        print_row(peers["name"], [*ratios[-1], scores.coverage])
    print_row("All", [*np.exp(np.log(ratios).mean(axis=0)), float(np.mean(coverages))])


def print_count_surveys(folder: Path) -> None:
    """Prints the RMSE of the rates in tables of x, y, cases, size and fold."""
    print("\n| Survey | With the sizes | Raw rates | Ratio |\n" + "| --- " * 4 + "|")
    for path in sorted(set(folder.glob("*.csv")) - {folder / "scores.csv"}):
        x, y, cases, sizes, fold = np.loadtxt(path, delimiter=",", skiprows=1).T
        counted, errors = Samples(np.column_stack([x, y]), cases), np.empty((2, len(fold)))
        for rows in (fold == index for index in np.unique(fold)):
            rates = as_rates(counted.subset(~rows), sizes[~rows], np.flatnonzero(~rows), QUIET)
            for own, samples in zip(errors, [rates, Samples(rates.coordinates, rates.values)]):
                kriged = AutomaticKriging(samples, feedback=QUIET).predict(
                    counted.coordinates[rows]
                )
                own[rows] = kriged.estimate - (cases / sizes)[rows]
        weighed, raw = np.sqrt((errors**2).mean(axis=1))
        print(f"| {path.stem} | {weighed:.4g} | {raw:.4g} | {weighed / raw:.3f} |")
