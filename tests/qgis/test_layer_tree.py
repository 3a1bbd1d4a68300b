"""Which layer of a run lies on top, what its legend says, and which band it opens on."""

from unittest.mock import Mock

import numpy as np
import pytest
from every import GRID, MODEL
from known import MEUSE, scattered
from loading import legend, loaded, names
from qgis.core import QgsProject
from toolbox import points, run

from variokrige.algorithms.layers.styles import RasterStyle
from variokrige.algorithms.reports import maps

TYPED = {"FIELD": "z", "MODEL_TEXT": "nugget(0.1) + spherical(1, 70)", "PIXEL_SIZE": 20}


def boreholes():
    places = np.repeat(scattered(10), 3, axis=0)
    heights = np.tile([-22.0, -30.0, -41.0], 10)
    return points(np.column_stack([places, heights]), z=np.sin(np.arange(30)))


@pytest.mark.parametrize(
    ("name", "parameters", "top"),
    [
        ("kriging", {}, "zinc estimate"),
        ("kriging", {"THRESHOLD": 500}, "P(zinc > 500)"),
        ("simulation", {"REALIZATIONS": 2}, "zinc mean"),
        ("simulation", {"REALIZATIONS": 2, "THRESHOLD": 500}, "P(zinc > 500)"),
        ("indicatorkriging", {"THRESHOLDS": "500"}, "zinc probability"),
    ],
)
def test_what_was_asked_for_lies_on_top(name, parameters, top):
    (group,) = loaded(name, **MODEL, **GRID, **parameters).children()
    assert names(group)[0] == top
    assert [node.isExpanded() for node in group.children()][:2] == [True, False]


def test_a_field_of_classes_opens_on_the_likeliest():
    places = scattered(30)
    samples = points(places, z=["clay" if x < 50 else "sand" for x in places[:, 0]])
    likeliest, shares = loaded("indicatorkriging", INPUT=samples, **TYPED).findLayers()
    assert (likeliest.name(), legend(likeliest)) == ("z likeliest class", ["Value", "clay", "sand"])
    assert legend(shares) == ["clay"]


def test_a_legend_names_the_band_that_shows_also_in_a_saved_project(plugin, tmp_path, monkeypatch):
    def show(band):
        node = project.layerTreeRoot().findLayers()[1]
        RasterStyle("", band=band).apply(node.layer())
        return legend(node)

    project, path = QgsProject.instance(), str(tmp_path / "saved.qgz")
    loaded("kriging", "OUTPUT", **MODEL, **GRID, QUANTILES="0.1,0.5,0.9")
    assert show(1) == ["quantile 0.5"]
    monkeypatch.setattr(plugin, "_iface", Mock(mainWindow=lambda: None))
    plugin.initGui()
    assert project.write(path)
    assert project.read(path)
    assert show(2) == ["quantile 0.9"]
    assert legend(project.layerTreeRoot().findLayers()[0]) == ["Value"]
    plugin.unload()
    plugin.initProcessing()


def test_a_lone_vector_result_gets_the_run_s_group():
    (group,) = loaded("krigingfeatures", **MODEL, TARGETS=MEUSE).children()
    assert group.name().endswith(": zinc")
    assert len(group.findLayers()) == 1


def test_new_sites_are_numbered_above_their_map():
    root = loaded("sampledesign", "OUTPUT", "OUTPUT_VARIANCE", **MODEL, **GRID, COUNT=3)
    sites, variance = root.children()[0].children()
    assert sites.layer().labelsEnabled()
    assert sites.layer().labeling().settings().fieldName == "rank"
    assert sites.layer().renderer().symbol().size() > 4
    assert legend(variance) == ["Value"]


def test_in_3d_each_layer_opens_on_a_level_among_the_samples():
    root = loaded(
        "kriging", INPUT=boreholes(), LEVELS="0 to -60 by -10", QUANTILES="0.1,0.9", **TYPED
    )
    assert [legend(node)[0] for node in root.findLayers()] == [
        "level -30",
        "level -30",
        "level -30, quantile 0.1",
    ]


def test_in_3d_the_report_shows_several_levels(monkeypatch):
    titles = []
    monkeypatch.setattr(maps, "raster_map", lambda *given: titles.append(given[3].title))
    run("kriging", "OUTPUT_REPORT", INPUT=boreholes(), LEVELS="-20 to -60 by -10", **TYPED)
    assert titles == [f"z estimate\nlevel {level}" for level in (-30, -20, -30, -40, -60)]
