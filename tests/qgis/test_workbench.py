import shlex
from pathlib import Path

import numpy as np
import pytest
from bench import LEFT, choose, click, click_at, drag, settle, type_model
from known import DEM, MEUSE, MEUSE_DIST, ROOT, STATIONS, field, scattered
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog
from scipy.spatial.distance import pdist
from toolbox import Raster, points, run

from variokrige.core import parse_model
from variokrige.scripts.package import build
from variokrige.scripts.scratch_profile import ScratchProfile


@pytest.fixture
def window(plugin):
    plugin.open_workbench()
    plugin.workbench.resize(1340, 680)
    yield plugin.workbench
    if plugin.workbench is not None:
        plugin.workbench.close()
        plugin.workbench.deleteLater()
        plugin.workbench = None
    while QgsApplication.taskManager().countActiveTasks():
        QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def zinc(window):
    window.panel.transform.setCurrentIndex(1)
    choose(window, QgsVectorLayer(MEUSE, "meuse"), "zinc")
    type_model(window, "nugget(0.05) + spherical(0.5, 800)")
    settle(window)
    return window


def test_help_opens_the_workbench_s_page(window, monkeypatch):
    opened = []
    monkeypatch.setattr(
        "variokrige.plugin.workbench.window.QDesktopServices.openUrl", opened.append
    )
    click(window, "help")
    manual = Path(opened[0].toLocalFile()).read_text("utf-8")
    assert "variogram workbench" in manual.partition(f'id="{opened[0].fragment()}"')[2][:600]


def test_fit_and_scores_are_those_of_the_algorithms(window):
    layer = choose(window, QgsVectorLayer(MEUSE, "meuse"), "zinc")
    type_model(window, "nugget(1) + spherical(1, 100)")
    click(window, "fit")
    lags = run("variogram", INPUT=layer, FIELD="zinc")
    fit = run("fitvariogram", VARIOGRAM=lags.layer(), STRUCTURES="nugget + spherical")
    assert window.text.text() == fit["MODEL_TEXT"]
    scores = run("crossvalidation", INPUT=layer, FIELD="zinc", MODEL_TEXT=fit["MODEL_TEXT"])
    assert f"RMSE {scores['RMSE']:.4g}" in window.scores.text()
    window.panel.lags.setValue(8)
    settle(window)
    assert (len(window.views.lags.gamma), window.text.text()) == (8, fit["MODEL_TEXT"])


def test_dragging_moves_sill_range_and_nugget(zinc):
    scores = zinc.scores.text()
    drag(zinc, zinc.variogram, (800, 0.55), (1200, 0.7))
    assert (zinc.draft.model.range, zinc.draft.model.partial_sill) == pytest.approx(
        (1200, 0.65), rel=0.02
    )
    drag(zinc, zinc.variogram, (0, 0.05), (0, 0.2))
    assert (zinc.draft.model.nugget, zinc.draft.model.partial_sill) == pytest.approx(
        (0.2, 0.5), abs=0.01
    )
    assert float(zinc.table.item(1, 3).text()) == zinc.draft.model.range
    assert zinc.variogram.curves[0].get_ydata()[-1] == pytest.approx(0.7, abs=0.01)
    settle(zinc)
    assert zinc.scores.text() not in (scores, "")


def test_dragging_the_ellipse(zinc):
    drag(zinc, zinc.surface, (0, 800), (600, 1039))
    drag(zinc, zinc.surface, (693, -400), (260, -150))
    structure = zinc.draft.parts[1].structure
    assert (structure.azimuth, structure.range, structure.ratio) == pytest.approx(
        (30, 1200, 0.25), rel=0.06
    )


def test_locked_structure_survives_dragging_and_fitting(zinc):
    box = zinc.table.visualItemRect(zinc.table.item(1, 0))
    QTest.mouseClick(zinc.table.viewport(), LEFT, pos=QPoint(box.left() + 10, box.center().y()))
    drag(zinc, zinc.variogram, (800, 0.55), (1200, 0.7))
    click(zinc, "add")
    click(zinc, "fit")
    assert str(zinc.draft.parts[1].structure) == "spherical(0.5, 800)"
    assert [part.locked for part in zinc.draft.parts] == [False, True, False]
    assert zinc.draft.model.nugget != 0.05
    click(zinc, "remove")
    assert len(zinc.draft.parts) == 2


def test_typing_numbers_and_mistakes(zinc):
    zinc.table.item(1, 2).setText("0,75")
    assert zinc.draft.model.partial_sill == 0.75
    for mistake, message in (("-1", "0 or more"), ("abc", "not a number")):
        zinc.table.item(1, 2).setText(mistake)
        assert (zinc.table.item(1, 2).text(), message in zinc.log.toPlainText()) == ("0.75", True)
    type_model(zinc, "sperical(1, 2)")
    assert "Did you mean" in zinc.log.toPlainText()


def test_every_family_can_be_chosen_and_fitted(zinc):
    families = zinc.table.cellWidget(1, 1)
    for index in range(1, families.count()):
        families.activated.emit(index)
        click(zinc, "fit")
        assert "failed" not in zinc.log.toPlainText()
        assert families.currentIndex() == index
        assert zinc.scores.text() or "not valid" in zinc.log.toPlainText()


def test_box_in_the_cloud_selects_the_samples(window):
    places = scattered(60)
    values = field(places, 50)
    values[17] += 30
    layer = choose(window, points(places, z=values), "z")
    drag(window, window.cloud, (0.5, 200), (20, 0.99 * window.cloud.axes.viewLim.y1))
    assert set(layer.selectedFeatureIds()) == set(
        np.flatnonzero(np.hypot(*(places - places[17]).T) < 20) + 1
    )


def test_filtering_the_layer_keeps_the_model_and_renews_the_scores(zinc):
    model, scores = zinc.draft.model, zinc.scores.text()
    zinc.panel.layer.currentLayer().setSubsetString("zinc < 1000")
    settle(zinc)
    assert (zinc.draft.model, zinc.data.survey.layer.samples.values.max()) == (model, 933)
    assert zinc.scores.text() not in (scores, "")


def test_saved_model_loads_with_its_transform(zinc, tmp_path, monkeypatch):
    for name in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(tmp_path / "model.json"), ""))
    text = "nugget(0.1) + exponential(0.5, 900) * gaussian(1, 3000)"
    type_model(zinc, text)
    click(zinc, "save")
    zinc.panel.transform.setCurrentIndex(0)
    settle(zinc)
    assert zinc.draft.model.partial_sill > 1e4
    click(zinc, "load")
    assert (zinc.draft.model, zinc.panel.transform.currentIndex()) == (parse_model(text), 1)


def test_an_automatic_file_loads_whole(zinc, monkeypatch):
    fitted = run("fitlikelihood", INPUT=MEUSE, FIELD="zinc")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (fitted["OUTPUT_MODEL"], ""))
    click(zinc, "load")
    assert zinc.draft.model == parse_model(fitted["MODEL_TEXT"])
    scores = run("crossvalidation", INPUT=MEUSE, FIELD="zinc")
    assert zinc.previewed.scores.rmse == pytest.approx(scores["RMSE"])
    assert zinc.jobs.notes["action"] == []


def test_a_stray_sample_sets_neither_the_lags_nor_the_preview(window):
    places = scattered(80, 400) + np.array([500_000, 5_500_000])
    choose(window, points(np.vstack([[0, 0], places]), z=np.r_[0, field(places, 200)]), "z")
    assert len(window.views.lags.distance) > 8
    assert window.views.ids.tolist() == list(range(2, 82))
    assert np.ptp(window.data.cells.coordinates, axis=0).max() < 500
    assert "Leaving one out" in window.scores.text()


@pytest.mark.parametrize("button", ["automatic", "fit"])
def test_copied_command_runs(window, tmp_path, button):
    window.panel.drift.setLayer(QgsProject.instance().addMapLayer(QgsRasterLayer(DEM, "dem")))
    choose(window, QgsVectorLayer(STATIONS, "stations"), "tmax_jul")
    click(window, button)
    click(window, "copy")
    profile = ScratchProfile(tmp_path)
    profile.install(build(tmp_path))
    assert profile.process(*shlex.split(QApplication.clipboard().text())[1:]).returncode == 0
    # A fit keeps the trend of the automatic model, on which the workbench opens.
    given = {"MODEL_TEXT": window.text.text(), "TREND": 1} if button == "fit" else {}
    expected = (
        run("kriging", INPUT=STATIONS, FIELD="tmax_jul", DRIFT=[DEM], **given).raster().values
    )
    np.testing.assert_allclose(Raster(tmp_path / "estimate.tif").values, expected, rtol=1e-6)


@pytest.mark.parametrize("end", ["layer", "project", "plugin"])
def test_work_in_progress_survives_the_end_of(end, window, plugin):
    places = scattered(20_000)
    layer = QgsProject.instance().addMapLayer(points(places, z=places[:, 0]))
    window.panel.field.setField("z")
    while not window.jobs.busy:
        QApplication.processEvents()
    if end == "plugin":
        plugin.unload()
        plugin.initProcessing()
        assert plugin.workbench is None
        return
    QgsProject.instance().removeMapLayer(layer) if end == "layer" else QgsProject.instance().clear()
    settle(window)
    assert window.data is None
    assert not window.buttons["krige"].isEnabled()
    choose(window, QgsVectorLayer(MEUSE, "meuse"), "zinc")
    assert "RMSE" in window.scores.text()


def test_menu_loads_the_sample_data_once(plugin, qgis_iface, monkeypatch):
    removed = []
    monkeypatch.setattr(
        qgis_iface, "removePluginMenu", lambda _, action: removed.append(action), raising=False
    )
    plugin.initGui()
    for _ in range(2):
        plugin.actions[1].trigger()
    assert [layer.isValid() for layer in QgsProject.instance().mapLayers().values()] == [True] * 11
    plugin.unload()
    plugin.initProcessing()
    assert len(removed) == 3


def added(path):
    kind = QgsRasterLayer if str(path).endswith(".tif") else QgsVectorLayer
    return QgsProject.instance().addMapLayer(kind(str(path), Path(path).stem))


def handed_over(window, monkeypatch):
    monkeypatch.setattr("variokrige.plugin.workbench.model_files.open_dialog", dict)
    click(window, "krige")
    return window.files.dialog


@pytest.mark.parametrize(
    ("samples", "name", "drift", "shown"),
    [(STATIONS, "tmax_jul", DEM, "Linear"), (MEUSE, "zinc", None, "the logarithm")],
)
def test_it_opens_on_kriging_s_own_run(window, monkeypatch, samples, name, drift, shown):
    inputs = {"INPUT": samples, "FIELD": name}
    if drift:
        inputs.update(DRIFT=[drift], DRIFT_FIELDS=["elev_m"])
    choose(window, QgsVectorLayer(samples, "samples"), name)
    if drift:
        window.panel.drift.setLayer(added(drift))
        window.panel.drift_field.setField("elev_m")
        settle(window)
    own, scores = run("kriging", "OUTPUT_VARIANCE", **inputs), run("crossvalidation", **inputs)
    assert window.text.text() == own["MODEL_TEXT"]
    assert shown in window.panel.trend.currentText() + window.panel.transform.currentText()
    assert "may miss" in window.explanation.text()
    assert (window.previewed.scores.rmse, window.previewed.scores.msse) == pytest.approx(
        (scores["RMSE"], scores["MSSE"])
    )
    ours = run("kriging", "OUTPUT_VARIANCE", **handed_over(window, monkeypatch))
    for output in ("OUTPUT", "OUTPUT_VARIANCE"):
        np.testing.assert_allclose(ours.raster(output).values, own.raster(output).values, rtol=1e-5)
    # An edit makes it the user's own model, under the same trend.
    trend = window.panel.trend.currentText()
    window.table.item(0, 2).setText("0.5")
    settle(window)
    assert (window.explanation.text(), window.panel.trend.currentText()) == ("", trend)


def test_the_model_that_is_handed_over_knows_what_it_was_fitted_for(zinc, monkeypatch):
    parameters = handed_over(zinc, monkeypatch)
    assert "MODEL_TEXT" not in parameters
    other = run("kriging", **{**parameters, "FIELD": "cadmium"}, PIXEL_SIZE=200)
    assert 'fitted to the field "zinc"' in other.warned
    with pytest.raises(QgsProcessingException, match="fitted for the transform"):
        run("kriging", **{**parameters, "TRANSFORM": 0})


def test_undo_takes_back_a_whole_drag_and_a_change_of_transform(zinc):
    typed = zinc.draft.model
    drag(zinc, zinc.variogram, (800, 0.55), (1200, 0.7))
    dragged = zinc.draft.model
    zinc.panel.transform.setCurrentIndex(0)
    settle(zinc)
    untransformed = zinc.draft.model
    for button, model, transform in (
        ("undo", dragged, 1),
        ("undo", typed, 1),
        ("redo", dragged, 1),
        ("redo", untransformed, 0),
        ("undo", dragged, 1),
    ):
        click(zinc, button)
        assert (zinc.draft.model, zinc.panel.transform.currentIndex()) == (model, transform)
        assert zinc.previewed.fitted.chosen.model == model
    click(zinc, "add")
    assert not zinc.buttons["redo"].isEnabled()


def test_undo_to_a_layer_that_is_gone_is_refused(zinc):
    gone = zinc.panel.layer.currentLayer().id()
    choose(zinc, QgsVectorLayer(STATIONS, "stations"), "tmax_jul")
    model = zinc.draft.model
    QgsProject.instance().removeMapLayer(gone)
    click(zinc, "undo")
    assert (zinc.draft.model, "left the project" in zinc.log.toPlainText()) == (model, True)


def test_other_layers_come_and_go_without_a_loss(zinc):
    state = zinc.state
    other = QgsProject.instance().addMapLayer(QgsVectorLayer(STATIONS, "a first name"))
    settle(zinc)
    assert zinc.state == state
    QgsProject.instance().removeMapLayer(other)
    settle(zinc)
    assert zinc.state == state


def test_a_layer_that_leaves_is_not_replaced_by_another(zinc):
    added(DEM)
    added(STATIONS)
    zinc.panel.drift.setLayer(raster := added(MEUSE_DIST))
    settle(zinc)
    QgsProject.instance().removeMapLayer(raster)
    settle(zinc)
    assert zinc.panel.drift.currentLayer() is None
    assert zinc.data.survey.layer.samples.drift_names == ()
    QgsProject.instance().removeMapLayer(zinc.panel.layer.currentLayer())
    settle(zinc)
    assert (zinc.data, zinc.draft.model, zinc.buttons["copy"].isEnabled()) == (None, None, False)
    zinc.panel.field.setField("tmax_jul")
    settle(zinc)
    assert zinc.data.survey.layer.name == "tmax_jul"


def test_fit_over_all_directions_keeps_the_anisotropy(zinc):
    type_model(zinc, "nugget(0.05) + spherical(0.1, 300, azimuth=40, ratio=0.5)")
    click(zinc, "fit")
    structure = zinc.draft.parts[1].structure
    assert (structure.azimuth, structure.ratio) == (40, 0.5)
    assert structure.sill == pytest.approx(0.6, abs=0.1)


def test_a_mask_beside_the_drift_is_told_of(zinc):
    zinc.panel.drift.setLayer(added(MEUSE_DIST))
    zinc.panel.map_mask.setLayer(added(ROOT / "sample_data" / "lake.geojson"))
    settle(zinc)
    assert (zinc.preview.axes, "No cell has an estimate" in zinc.log.toPlainText()) == (None, True)


def test_escape_loses_nothing_and_a_closed_window_rests(zinc, plugin):
    model, scores = zinc.draft.model, zinc.scores.text()
    QTest.keyClick(zinc, Qt.Key.Key_Escape)
    assert not zinc.isVisible()
    zinc.panel.layer.currentLayer().setSubsetString("zinc < 1000")
    settle(zinc)
    assert zinc.scores.text() == scores
    plugin.open_workbench()
    settle(zinc)
    assert (plugin.workbench, zinc.draft.model) == (zinc, model)
    assert zinc.scores.text() not in (scores, "")


def test_fit_says_when_it_made_the_scores_worse(window):
    choose(window, QgsVectorLayer(MEUSE, "meuse"), "zinc")
    click(window, "automatic")
    before = window.previewed.scores.rmse
    click(window, "fit")
    assert window.previewed.scores.rmse > 1.01 * before
    assert "worse" in window.scores.text()
    type_model(window, "nugget(150000) + spherical(1000, 100)")
    settle(window)
    assert "worse" not in window.scores.text()
    click(window, "fit")
    assert "worse" not in window.scores.text()


def test_handles_keep_apart_and_the_window_fits_a_small_screen(zinc):
    type_model(
        zinc,
        "nugget(0) + spherical(0.3, 5000) + gaussian(0.01, 6000) + cubic(90, 7000) + circular(90, "
        "8000)",
    )
    settle(zinc)
    zinc.resize(1340, 680)
    QApplication.processEvents()
    assert (zinc.width(), zinc.height()) == (1340, 680)
    plot = zinc.variogram
    plot.draw()
    pixels = plot.axes.transData.transform([(each.x, each.y) for each in plot.handles])
    assert len(pixels) == 5
    assert pdist(pixels).min() > 12 * plot.figure.dpi / 72
    assert all(plot.axes.bbox.padded(1).contains(*each) for each in pixels)
    # A handle that had to give way moves its structure by as much as the mouse moves.
    handle = plot.handles[2]
    drag(zinc, plot, (handle.x, handle.y), (handle.x, handle.y + 0.1))
    assert zinc.draft.parts[2].structure.sill == pytest.approx(0.11, abs=0.01)


def test_points_of_the_cross_validation_select_their_features(zinc):
    layer = zinc.panel.layer.currentLayer()
    rows = run(
        "crossvalidation", INPUT=layer, FIELD="zinc", TRANSFORM=1, MODEL_TEXT=zinc.text.text()
    )
    highest = max(rows.layer().getFeatures(), key=lambda feature: feature["zinc"])
    zinc.tabs.setCurrentWidget(zinc.validation)
    QApplication.processEvents()
    click_at(zinc, zinc.validation, (highest["estimate"], highest["zinc"]))
    assert [feature["zinc"] for feature in layer.selectedFeatures()] == [1839]
    box = zinc.validation.axes.viewLim
    drag(zinc, zinc.validation, (box.x0 + 10, 1300), (box.x1 - 10, box.y1 - 10))
    assert set(layer.selectedFeatureIds()) == {f.id() for f in layer.getFeatures("zinc > 1300")}


def test_a_click_on_the_preview_gives_the_weights_of_kriging_weights(zinc):
    click_at(zinc, zinc.preview, (180000, 331500))
    cells = zinc.data.cells.coordinates
    x, y = cells[zinc.clicked_cell]
    assert np.hypot(x - 180000, y - 331500) < 70
    found = run(
        "krigingweights",
        INPUT=MEUSE,
        FIELD="zinc",
        TRANSFORM=1,
        MODEL_TEXT=zinc.text.text(),
        POINT=f"{x},{y}",
    )
    heaviest = max(found.layer().getFeatures(), key=lambda feature: feature["weight"])
    value, weight = (zinc.neighbours.item(0, column).text() for column in (2, 3))
    assert (float(value), float(weight)) == pytest.approx(
        (heaviest["zinc"], heaviest["weight"]), abs=1e-3
    )
    assert zinc.previewed.cells.variance[zinc.clicked_cell] == pytest.approx(found["VARIANCE"])


def test_kept_models_stand_side_by_side_and_come_back(zinc):
    first, scores = zinc.state, zinc.previewed.scores
    click(zinc, "keep")
    zinc.panel.transform.setCurrentIndex(0)
    settle(zinc)
    for _ in range(2):
        click(zinc, "keep")
    errors = [zinc.kept.item(row, 1) for row in range(zinc.kept.rowCount())]
    expected = [scores.rmse, zinc.previewed.scores.rmse]
    assert [float(item.text()) for item in errors] == pytest.approx(expected, rel=1e-3)
    assert [item.font().bold() for item in errors] == [each == min(expected) for each in expected]
    zinc.kept.cellActivated.emit(0, 0)
    settle(zinc)
    assert (zinc.state, zinc.previewed.scores.crps) == (first, pytest.approx(scores.crps))
    zinc.kept.setCurrentCell(0, 0)
    QTest.keyClick(zinc.kept, Qt.Key.Key_Delete)
    assert zinc.kept.rowCount() == 1


def test_domain_and_mask_give_the_scores_and_cells_of_the_algorithms(window, monkeypatch):
    lake = added(ROOT / "sample_data" / "lake.geojson")
    window.panel.domain.setLayer(lake)
    choose(window, QgsVectorLayer(str(ROOT / "sample_data" / "lake_samples.geojson")), "nitrate")
    parameters = handed_over(window, monkeypatch)
    assert parameters["DOMAIN"] is lake
    assert window.previewed.scores.rmse == pytest.approx(
        run("crossvalidation", **parameters)["RMSE"]
    )
    window.panel.domain.setLayer(None)
    settle(window)
    model = window.draft.model
    assert np.isfinite(window.previewed.cells.estimate).all()
    window.panel.map_mask.setLayer(lake)
    settle(window)
    area = np.isfinite(window.previewed.cells.estimate).sum() * np.prod(window.data.grid.cell_size)
    assert area == pytest.approx(next(lake.getFeatures()).geometry().area(), rel=0.03)
    assert window.draft.model == model


def test_several_drifts_go_in_pairs(zinc, monkeypatch):
    panel = zinc.panel
    panel.drift_field.setField("dist")
    panel.drifts[1][1].setField("elev")
    settle(zinc)
    parameters = handed_over(zinc, monkeypatch)
    assert parameters["DRIFT_FIELDS"] == ["dist", "elev"]
    assert zinc.previewed.scores.rmse == pytest.approx(run("crossvalidation", **parameters)["RMSE"])
    panel.drift.setLayer(added(MEUSE_DIST))
    settle(zinc)
    assert "in the same way" in zinc.log.toPlainText()
    panel.drift.setLayer(None)
    settle(zinc)
    assert zinc.data.survey.layer.samples.drift_names == ("elev",)
