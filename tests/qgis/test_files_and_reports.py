import os
import sys
from pathlib import Path

import numpy as np
import pytest
from every import EVERY, destinations
from files import snapshot
from known import MEUSE, MEUSE_MODEL, scattered
from numpy.testing import assert_array_equal
from qgis.core import QgsVectorLayer
from toolbox import Log, algorithm, points, refusal, run, write_raster

ZINC = {"INPUT": MEUSE, "FIELD": "zinc"}
QUICK = {**ZINC, "MODEL_TEXT": MEUSE_MODEL, "PIXEL_SIZE": 100}
RESAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "upper case": lambda text: text.upper().encode(),
}
EXCEL = {
    "semicolons": lambda text: text.replace(",", ";").replace(".", ",").encode("cp1252"),
    "tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
}


@pytest.mark.parametrize("how", [*RESAVED, *EXCEL])
def test_resaved_table_gives_the_same_fit(tmp_path, how):
    path = tmp_path / "lags.csv"
    run("variogram", **ZINC, TRANSFORM=1, DRIFT_FIELDS=["dist"], OUTPUT=str(path))
    settings = {"VARIOGRAM": str(path), "STRUCTURES": "nugget + spherical"}
    before = Path(run("fitvariogram", **settings)["OUTPUT_MODEL"]).read_text()
    path.write_bytes({**RESAVED, **EXCEL}[how](path.read_text()))
    assert Path(run("fitvariogram", **settings)["OUTPUT_MODEL"]).read_text().lower() == before


@pytest.mark.parametrize("how", RESAVED)
def test_resaved_model_gives_the_same_map(how):
    first = run("kriging", "OUTPUT_MODEL", **QUICK, TRANSFORM=1, TREND=1)
    path = Path(first["OUTPUT_MODEL"]).with_name("MODEL.JSON")
    path.write_bytes(RESAVED[how](Path(first["OUTPUT_MODEL"]).read_text()))
    assert_array_equal(
        run("kriging", **ZINC, PIXEL_SIZE=100, MODEL=str(path)).raster().values,
        first.raster().values,
    )


@pytest.mark.parametrize("name", ["<script>", "=1+1", "$\\frac{$ {0}"])
def test_names_stay_text(tmp_path, name):
    folder = tmp_path / "a b é"
    places = scattered(30)
    samples = {
        "INPUT": points(places, **{name: places[:, 0], name + "h": np.sin(places[:, 1])}),
        "FIELD": name,
    }
    drift = {"DRIFT_FIELDS": [name + "h"]}
    for key in ("describe", "crossvalidation"):
        found = run(key, **samples, **drift, OUTPUT_REPORT=str(folder / "ré port.html"))
        assert name in found.report
        assert "<script" not in found.html
    run("variogram", **samples, **drift, OUTPUT=str(folder / "lags é.csv"))
    cells = (folder / "lags é.csv").read_text().replace('"', "").replace("\n", ",").split(",")
    assert not any(cell.startswith("=") for cell in cells)


@pytest.mark.parametrize("name", EVERY)
def test_each_optional_output_can_be_on_or_off(name, tmp_path, monkeypatch):
    # As on Windows.
    monkeypatch.setattr(sys, "stderr", None)
    monkeypatch.setattr(sys, "stdout", None)
    settings = EVERY[name](tmp_path)
    names = [d.name() for d in algorithm(name).destinationParameterDefinitions()]
    everything = run(name, *names, **settings)
    assert all(everything[output] for output in names)
    assert "OUTPUT_REPORT" not in names or len(everything.report) > 100
    least = run(name, **settings)
    implied = {"OUTPUT_EXCEEDANCE"} if "THRESHOLD" in settings else set()
    implied |= {"OUTPUT_STDDEV"} if name == "makemap" else set()
    assert set(least) & set(names) <= {"OUTPUT", "OUTPUT_MODEL", *implied}
    assert {o.name() for o in algorithm(name).outputDefinitions()} - set(names) <= set(least)


def test_faulty_figure_loses_no_map(monkeypatch):
    monkeypatch.setattr("variokrige.algorithms.reports.maps.raster_map", lambda *_: 1 / 0)
    found = run("kriging", "OUTPUT_REPORT", **QUICK)
    assert np.isfinite(found.raster().values).all()
    assert "part of the report is missing" in found.html


def test_without_matplotlib_the_tables_stay(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    found = run("crossvalidation", "OUTPUT_REPORT", **ZINC, MODEL_TEXT=MEUSE_MODEL)
    assert "<img" not in found.html
    assert "matplotlib is missing" in found.report
    assert "Root mean squared error" in found.report


@pytest.mark.parametrize("name", EVERY)
def test_cancelling_leaves_old_files(name, tmp_path):
    class Impatient(Log):
        def __init__(self, percent):
            super().__init__()
            self.progressChanged.connect(lambda done: percent <= done < 100 and self.cancel())

    settings, folder = EVERY[name](tmp_path), tmp_path / "out"
    outputs = destinations(name, folder)
    steps, log = [], Log()
    log.progressChanged.connect(steps.append)
    run(name, **settings, **outputs, log=log)
    before = snapshot(folder)
    for percent in (0, 60):
        log = Impatient(percent)
        if not any(percent <= step < 100 for step in steps):
            log.cancel()
        assert "Cancelled" in refusal(name, **settings, **outputs, log=log), percent
        assert snapshot(folder) == before, percent


def test_file_in_use_undoes_the_other_outputs(tmp_path, monkeypatch):
    outputs = {"OUTPUT": str(tmp_path / "a.tif"), "OUTPUT_VARIANCE": str(tmp_path / "b.tif")}
    run("kriging", **QUICK, **outputs)
    before, replace = snapshot(tmp_path), os.replace

    def as_on_windows(source, target):
        if Path(source) == tmp_path / "b.tif":
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    assert "in use" in refusal("kriging", **{**QUICK, "PIXEL_SIZE": 200}, **outputs)
    assert snapshot(tmp_path) == before


def test_output_that_is_an_input(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", np.eye(9), (0, 1, 0, 9, 0, -1))
    (tmp_path / "link.tif").symlink_to(dem)
    saved = run("crossvalidation", **ZINC, MODEL_TEXT=MEUSE_MODEL, OUTPUT=str(tmp_path / "p.gpkg"))[
        "OUTPUT"
    ]
    before = snapshot(tmp_path)
    assert "also an input" in refusal(
        "kriging", **QUICK, DRIFT=[dem], OUTPUT=str(tmp_path / "link.tif")
    )
    assert "Two outputs" in refusal("kriging", **QUICK, OUTPUT=dem, OUTPUT_VARIANCE=dem)
    assert snapshot(tmp_path) == before
    assert "also an input" in refusal(
        "variogram", INPUT=QgsVectorLayer(saved), FIELD="zinc", OUTPUT=saved
    )


@pytest.mark.parametrize("suffix", ["nc", "img"])
def test_several_bands_open_as_one_layer(tmp_path, suffix):
    found = run("simulation", **QUICK, REALIZATIONS=3, OUTPUT=str(tmp_path / f"map.{suffix}"))
    assert_array_equal(
        found.raster().bands, run("simulation", "OUTPUT", **QUICK, REALIZATIONS=3).raster().bands
    )
