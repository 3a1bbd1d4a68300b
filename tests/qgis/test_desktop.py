"""What a user sees in the desktop program: dialogs, the layer tree, legends and units."""

import json
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from every import EVERY
from files import QUICK
from known import DEM, MEUSE, ROOT, STATIONS, field, scattered
from loading import loaded, names
from matplotlib.figure import Figure
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QUrl
from qgis.PyQt.QtWidgets import QApplication, QDialog, QLabel, QWidget
from toolbox import Log, algorithm, points, refusal, run

from variokrige.algorithms.framework.form import TOPICS, topic_of
from variokrige.algorithms.layers.styles import RasterStyle
from variokrige.algorithms.plots.axes import distance_axis
from variokrige.plugin.workbench.model_files import open_dialog

TYPED = {"FIELD": "tmax_jul", "DRIFT": [DEM], "MODEL_TEXT": "nugget(0.4) + spherical(1, 300000)"}


@pytest.fixture
def stations():
    QgsProject.instance().addMapLayer(QgsRasterLayer(DEM, "dem"))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(STATIONS, "stations"), False)
    QgsProject.instance().layerTreeRoot().insertLayer(0, layer)
    return layer


@pytest.mark.parametrize("order", [sorted, lambda keys: sorted(keys, reverse=True)])
def test_a_run_is_one_group_under_the_samples(stations, order):
    outputs = "OUTPUT", "OUTPUT_VARIANCE", "OUTPUT_EXTRAPOLATION"
    root = loaded("kriging", *outputs, order=order, INPUT=stations.id(), THRESHOLD=30, **TYPED)
    assert names(root) == ["stations", "Kriging: tmax_jul", "dem"]
    group = root.children()[1]
    assert [(node.name(), node.isExpanded()) for node in group.children()] == [
        ("tmax_jul drift extrapolated", True),
        ("P(tmax_jul > 30)", True),
        ("tmax_jul estimate", False),
        ("tmax_jul variance", False),
    ]
    flags, estimate = (node.layer().renderer() for node in group.children()[::2])
    assert [(each.value, each.color.alpha() > 0) for each in flags.classes()] == [
        (0, False),
        (1, True),
    ]
    assert estimate.classificationMin() % 1 == estimate.classificationMax() % 1 == 0
    loaded("kriging", "OUTPUT", INPUT=stations, **TYPED)
    assert names(root) == ["stations", "Kriging: tmax_jul (2)", "Kriging: tmax_jul", "dem"]


@pytest.mark.skipif(
    not hasattr(QgsProcessingModelAlgorithm, "setOutputGroup"), reason="It needs QGIS 3.32."
)
@pytest.mark.parametrize("order", [("map", "error"), ("error", "map")])
@pytest.mark.parametrize("group", ["Results", ""])
def test_a_model_keeps_its_own_group_and_order(qgis_processing, monkeypatch, order, group):
    from processing.gui import Postprocessing

    monkeypatch.setattr(Postprocessing, "iface", None)
    child = QgsProcessingModelChildAlgorithm("variokrige:kriging")
    child.setChildId("krige")
    for name, value in QUICK.items():
        source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        child.addParameterSources(name, [source])
    outputs = {name: QgsProcessingModelOutput(name, name) for name in order}
    outputs["map"].setChildOutputName("OUTPUT")
    outputs["error"].setChildOutputName("OUTPUT_VARIANCE")
    child.setModelOutputs(outputs)
    model, project = QgsProcessingModelAlgorithm("model"), QgsProject.instance()
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.setOutputGroup(group)
    # QGIS lists them from the bottom up.
    model.setOutputOrder([f"krige:{outputs[name].childOutputName()}" for name in order[::-1]])
    wanted = {
        own.name(): QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for own in model.destinationParameterDefinitions()
    }
    assert Postprocessing.handleAlgorithmResults(model, run(model, **wanted).context)
    root = project.layerTreeRoot()
    assert names(root) == ([group] if group else list(order))
    assert [node.name() for node in root.findLayers()] == list(order)
    assert project.mapLayersByName("map")[0].renderer().type() == "singlebandpseudocolor"


@pytest.mark.parametrize(
    ("span", "ends"),
    [
        ((13.63, 36.39), (12, 38)),
        ((0.2124, 0.9597), (0.2, 1)),
        ((-3.3e-9, 3.3e-9), (-3.5e-9, 3.5e-9)),
        ((0, 1), (0, 1)),
    ],
)
def test_legends_end_on_round_numbers(span, ends):
    layer = QgsRasterLayer(DEM)
    RasterStyle("", span=span).apply(layer)
    found = layer.renderer().classificationMin(), layer.renderer().classificationMax()
    assert found == pytest.approx(ends, rel=1e-12, abs=0)


@pytest.mark.parametrize("name", ["kriging", "simulation"])
def test_a_threshold_is_enough_to_get_its_map(name):
    inputs = {
        "INPUT": MEUSE,
        "FIELD": "zinc",
        "PIXEL_SIZE": 300,
        "MODEL_TEXT": "spherical(1e5, 900)",
    }
    assert "OUTPUT_EXCEEDANCE" not in run(name, **inputs)
    implied = run(name, **inputs, THRESHOLD=400, QUANTILES="0.25,0.75")
    asked = run(name, "OUTPUT_EXCEEDANCE", **inputs, THRESHOLD=400)
    np.testing.assert_allclose(
        *(each.raster("OUTPUT_EXCEEDANCE").values for each in (implied, asked))
    )
    assert len(implied.raster("OUTPUT_QUANTILES").bands) == 2
    assert ("temporary file" in implied.log, "temporary file" in asked.log) == (True, False)


@pytest.mark.parametrize("name", EVERY)
def test_help_leads_into_the_manual_and_advanced_parameters_go_by_topic(name):
    own = algorithm(name)
    url = QUrl(own.helpUrl())
    with open(url.toLocalFile(), encoding="utf-8") as manual:
        assert f'id="{url.fragment()}"' in manual.read()
    advanced = [p.name() for p in own.parameterDefinitions() if p.flags() & p.Flag.FlagAdvanced]
    topics = [TOPICS.index(topic_of(each)) for each in advanced]
    assert topics == sorted(topics)
    names = [p.name() for p in own.parameterDefinitions()]
    if "MODEL" in names and name != "crossvalidation":
        assert not {"MASK", "THRESHOLD"} & set(names[names.index("MODEL") :])
    if report := own.outputDefinition("OUTPUT_REPORT"):
        assert own.displayName() in report.description()


@pytest.fixture
def dialog(stations, qgis_processing, monkeypatch):
    # The stand-in for QGIS's interface has too little for a dialog, which does without one.
    for module in ("AlgorithmDialog", "ParametersPanel"):
        monkeypatch.setattr(f"processing.gui.{module}.iface", None)
    monkeypatch.setattr("processing.tools.dataobjects.iface", None)
    made = algorithm("kriging").create().createCustomParametersWidget(None)
    made.setParameters(
        {"INPUT": stations.id(), "FIELD": "tmax_jul", "DRIFT": [DEM], "DRIFT_FIELDS": ["elev_m"]}
    )
    yield made
    made.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_the_dialog_hides_nothing_that_is_at_work(dialog):
    wrappers = dialog.mainWidget().wrappers
    for name in ("MODEL", "MASK", "THRESHOLD", "DRIFT_FIELDS"):
        definition = wrappers[name].parameterDefinition()
        assert not definition.flags() & definition.Flag.FlagAdvanced
    assert wrappers["DRIFT_FIELDS"].parameterValue() == ["elev_m"]
    dialog.setParameters({"DRIFT": []})
    assert not wrappers["DRIFT_FIELDS"].parameterValue()
    assert wrappers["FIELD"].wrappedLabel().text() == "Value field"
    dialog.setParameters({"USE_Z": True})
    assert "optional" in wrappers["FIELD"].wrappedLabel().text()
    assert "<h3>Search</h3>" in [label.text() for label in dialog.findChildren(QLabel)]


class AlgorithmWidget(QWidget):
    """As in QGIS 4.2: a widget in a dialog, which only its own two methods show and hide."""

    def __init__(self, algorithm, parent):
        super().__init__()
        self.algorithm, self.holder = algorithm, QDialog(parent)
        self.setParent(self.holder)
        self.showWidget, self.reject = self.holder.show, self.holder.reject

    def mainWidget(self):
        return None


def test_dialog_of_qgis_4_2_opens_and_closes_with_the_plugin(plugin, monkeypatch):
    def create(name, parameters):
        return algorithm("kriging").create().createCustomParametersWidget(None)

    renamed = SimpleNamespace(AlgorithmWidget=AlgorithmWidget)
    monkeypatch.setitem(sys.modules, "processing.gui.AlgorithmDialog", None)
    monkeypatch.setitem(sys.modules, "processing.gui.algorithm_widget", renamed)
    monkeypatch.setattr("qgis.processing.createAlgorithmDialog", create, raising=False)
    widget = open_dialog({})
    assert widget.holder.isVisible()
    plugin.unload()
    plugin.initProcessing()
    assert not widget.holder.isVisible()


def test_algorithm_outlives_the_plugin(plugin):
    """Whatever holds it, such as a batch dialog or a running task, must not reach freed memory."""
    held, running = algorithm("kriging").create(), algorithm("kriging").create()
    settings = {**QUICK, "OUTPUT": "TEMPORARY_OUTPUT"}
    context, log = QgsProcessingContext(), Log()
    assert running.prepare(settings, context, log)
    plugin.unload()
    try:
        assert held.provider() is None
        log.pushVersionInfo(held.provider())
        assert np.isfinite(run(held, **settings).raster().values).all()
        assert QgsRasterLayer(running.runPrepared(settings, context, log)["OUTPUT"]).isValid()
    finally:
        plugin.initProcessing()


def test_the_shipped_model_offers_only_numeric_fields():
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / "variogram_fit_kriging.model3"))
    definition = model.parameterDefinition("FIELD")
    assert definition.dataType() == definition.DataType.Numeric


def test_a_model_file_names_its_field(tmp_path):
    inputs = {"INPUT": MEUSE, "PIXEL_SIZE": 400}
    path = run("kriging", "OUTPUT_MODEL", **inputs, FIELD="zinc")["OUTPUT_MODEL"]
    assert "fitted to the field" not in run("kriging", **inputs, FIELD="zinc", MODEL=path).warned
    assert (
        'field "zinc", but this run has "lead"'
        in run("kriging", **inputs, FIELD="lead", MODEL=path).warned
    )
    with open(path, encoding="utf-8") as file:
        (tmp_path / "bad.json").write_text(json.dumps({**json.load(file), "field": 3}))
    assert '"field" must be a name' in refusal(
        "kriging", **inputs, FIELD="zinc", MODEL=str(tmp_path / "bad.json")
    )


def test_distances_have_their_unit():
    denver = "-105.5,-104.5,39.5,40 [EPSG:4326]"
    found = run("kriging", INPUT=STATIONS, **TYPED, RADIUS=150_000, BLOCK_SIZE=5000, EXTENT=denver)
    for text in ("within 150 kilometres", "block 5,000 metres wide", "0.04167 degrees"):
        assert text in found.log
    places = scattered(40, 50_000) + np.array([6e6, 2e6])
    in_feet = points(places, "EPSG:2229", z=field(places, 20_000))
    assert (
        "within 20,000 US survey feet"
        in run("kriging", INPUT=in_feet, FIELD="z", RADIUS=20_000, PIXEL_SIZE=5000).log
    )
    # A remedy keeps the unit in which it is typed.
    assert "Lags of 20 metres up to 300,000 metres" in refusal(
        "variogram", INPUT=STATIONS, FIELD="tmax_jul", LAG_WIDTH=20, MAX_DISTANCE=300_000
    )


@pytest.mark.parametrize(
    ("reach", "unit", "label", "tick"),
    [
        (3e5, "metre", "kilometres", "2.5"),
        (3e3, "metre", "metres", None),
        (3e5, "foot", "feet", None),
    ],
)
def test_long_axes_are_in_kilometres(reach, unit, label, tick):
    axes = Figure().subplots()
    axes.plot([0, reach], [0, 1])
    plain = axes.xaxis.get_major_formatter()
    assert distance_axis(axes.xaxis, unit) == f"Distance ({label})"
    formatter = axes.xaxis.get_major_formatter()
    assert formatter(2500, 0) == tick if tick else formatter is plain
