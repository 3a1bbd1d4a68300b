"""Make a map: its rasters, its contours and its print sheet."""

import os
import re

import numpy as np
import pytest
from known import MEUSE, field, lattice, scattered
from loading import legend, loaded, names
from qgis.core import (
    QgsDistanceArea,
    QgsLayoutExporter,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt.QtGui import QImage
from toolbox import algorithm, boxes, estimates, points, refusal, run

from variokrige.algorithms.deliver import printing

CORNER = np.array([500_000.0, 5_000_000.0])
ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "PIXEL_SIZE": 40}
LAYERS = "OUTPUT", "OUTPUT_STDDEV", "OUTPUT_CONTOURS"


@pytest.fixture(autouse=True)
def coarse_pictures(monkeypatch):
    monkeypatch.setattr(printing, "_PNG_DOTS_PER_INCH", 60)


def model_file(**parameters):
    return run("definemodel", **parameters)["OUTPUT_MODEL"]


def bowl(places=None, unit=1.0, **parameters):
    """The settings for a map of r² / 1000 round the middle of a square of 400 m."""
    places = 20 * lattice(21) if places is None else places
    z = unit * ((places - 200) ** 2).sum(axis=1) / 1000
    model = model_file(FAMILY=5, SMOOTHNESS=2.5, SILL=400 * unit**2, RANGE=600)
    layer = points(places + CORNER, z=z)
    return {"INPUT": layer, "FIELD": "z", "MODEL": model, "PIXEL_SIZE": 4, **parameters}


def contours(result):
    """Each one's level, whether it is uncertain, and its vertices from the survey's corner."""
    return [
        (
            each["level"],
            each["uncertain"],
            np.array([list(v) for v in each.geometry().asPolyline()]) - CORNER,
        )
        for each in result.layer("OUTPUT_CONTOURS").getFeatures()
    ]


def sheet_of(tmp_path, *outputs, **parameters):
    loaded("makemap", *(outputs or LAYERS), OUTPUT_SHEET=str(tmp_path / "sheet.png"), **parameters)
    return QgsProject.instance().layoutManager().printLayouts()[-1]


def test_it_comes_first_and_has_few_parameters():
    everything = algorithm("makemap").provider().algorithms()
    assert min(everything, key=lambda own: (own.group(), own.displayName())).name() == "makemap"
    assert len(algorithm("makemap").parameterDefinitions()) <= 18


def test_its_rasters_are_those_of_kriging():
    made = run("makemap", **ZINC, THRESHOLD=500)
    kriged = run("kriging", "OUTPUT_STDDEV", **ZINC, THRESHOLD=500, CLIP=1)
    assert 0.3 < np.isfinite(made.raster().values).mean() < 0.5
    for name in ("OUTPUT", "OUTPUT_STDDEV", "OUTPUT_EXCEEDANCE"):
        np.testing.assert_allclose(made.raster(name).values, kriged.raster(name).values)


@pytest.mark.parametrize("unit", [1.0, 1e-9])
def test_contours_of_a_bowl_are_its_circles(unit):
    found = contours(run("makemap", "OUTPUT_CONTOURS", **bowl(unit=unit, INTERVAL=10 * unit)))
    assert sorted({level / unit for level, *_ in found}) == pytest.approx(range(10, 90, 10))
    for level, is_uncertain, vertices in found:
        assert not is_uncertain
        # Only a ring stays clear of the map's edge, where a line turns to meet it squarely.
        radius = (1000 * level / unit) ** 0.5
        assert np.hypot(*(vertices - 200).T) == pytest.approx(
            radius, abs=0.3 if radius < 190 else 3
        )
        steps = np.diff(vertices, axis=0) @ [1, 1j]
        turns = np.abs(np.angle(steps[1:] / steps[:-1], deg=True))
        assert turns.max() < (25 if radius < 190 else 46)
        to_ends = np.linalg.norm(vertices[1:-1, None] - vertices[[0, -1]], axis=2).min(axis=1)
        # Only the turn in the last half cell, which is 2 m, may be sharper.
        assert turns[to_ends > 2.5].max(initial=0) < 35


def test_contours_are_dashed_where_the_error_exceeds_the_interval():
    places = 20 * lattice(21)
    square = boxes([(*CORNER, *CORNER + 400)])
    settings = bowl(places[places[:, 0] <= 200], MASK=square, INTERVAL=2)
    result = run("makemap", "OUTPUT_CONTOURS", **settings)
    deviation, agreements = result.raster("OUTPUT_STDDEV"), {0: [], 1: []}
    for _, is_uncertain, vertices in contours(result):
        errors = [deviation.at(*place) for place in CORNER + vertices.clip(1, 399)]
        agreements[is_uncertain] += list(np.greater(errors, 2) == is_uncertain)
    assert min(np.mean(agreements[0]), np.mean(agreements[1])) > 0.9


def test_one_odd_sample_gets_no_speck():
    places = np.vstack([20 * lattice(21), [[310, 310], [310, 314], [314, 310], [306, 306]]])
    z = places[:, 0] / 100 + 3 * (np.arange(len(places)) == 441)
    settings = {**bowl(INTERVAL=1), "INPUT": points(places + CORNER, z=z)}
    settings["MODEL"] = model_file(NUGGET=0.5, SILL=4, RANGE=600)
    result = run("makemap", "OUTPUT_CONTOURS", **settings)
    assert result.raster().at(*CORNER + 310) == pytest.approx(6.1, abs=1e-3)
    assert [level for level, _, line in contours(result) if np.ptp(line, axis=0).max() < 30] == []


def test_the_sheet_has_its_parts_and_shows_the_project_s_layers(tmp_path):
    title = "Zinc [% 1 + 1 %] <b>"
    layout = sheet_of(tmp_path, **ZINC, THRESHOLD=500, UNIT="mg/kg", TITLE=title)
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert names(group) == [
        "zinc contours",
        "P(zinc > 500)",
        "zinc estimate (mg/kg)",
        "zinc standard deviation (mg/kg)",
    ]
    lines, probability, estimate, deviation = group.children()
    assert legend(estimate)[:3] == ["Value", "≤ 200", "200 – 400"]
    assert lines.layer().labelsEnabled()
    item = layout.itemById
    assert (layout.name(), item("title").currentText()) == (title, title)
    assert item("heading").text() == "zinc (mg/kg)"
    assert "155 samples" in item("notes").text()
    assert "typical error (RMSE) is 2" in item("notes").text()
    dots, limit, *others = item("map").layers()
    assert others == [lines.layer(), estimate.layer()]
    assert next(dots.getFeatures()).geometry().constGet().numGeometries() == 155
    assert limit.name() == "500 mg/kg"
    assert item("inset 1").layers() == [deviation.layer()]
    assert item("inset 2").layers() == [probability.layer()]
    assert item("north arrow").linkedMap() == item("scale bar").linkedMap() == item("map")
    assert sheet_of(tmp_path, **bowl(TITLE=title)).name() == f"{title} (2)"


def test_a_saved_project_draws_the_same_sheet(tmp_path):
    def picture():
        layout = project.layoutManager().printLayouts()[0]
        return QgsLayoutExporter(layout).renderPageToImage(0, dpi=60)

    def grey(image):
        image = image.convertToFormat(QImage.Format.Format_Grayscale8)
        return np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).astype(int)

    project = QgsProject.instance()
    files = {name: str(tmp_path / f"{name}.gpkg") for name in LAYERS}
    sheet_of(tmp_path, **bowl(), **files)
    assert project.write(str(tmp_path / "saved.qgz"))
    assert project.read(str(tmp_path / "saved.qgz"))
    printed = grey(QImage(str(tmp_path / "sheet.png")))
    assert (printed < 240).mean() > 0.2
    assert (np.abs(grey(picture()) - printed) > 40).mean() < 0.002


def test_the_sheet_is_whole_though_only_the_estimate_is_loaded(tmp_path):
    layout = sheet_of(tmp_path, "OUTPUT", **bowl())
    _, lines, _ = layout.itemById("map").layers()
    assert lines.featureCount() > 3
    assert layout.itemById("inset 1").layers()[0].isValid()


@pytest.mark.parametrize(
    ("crs", "corner", "step"),
    [
        ("EPSG:4326", (179.9, 60), 0.002),
        ("EPSG:3857", (1e6, 8.4e6), 200),
        ("EPSG:2263", (1e6, 2e5), 9),
    ],
)
def test_the_scale_bar_is_true_on_the_ground(tmp_path, crs, corner, step):
    places = corner + step * scattered(30)
    layer = points(places, crs, z=places[:, 0] / step)
    layout = sheet_of(tmp_path, INPUT=layer, FIELD="z", PIXEL_SIZE=4 * step)
    frame, bar = layout.itemById("map"), layout.itemById("scale bar")
    ruler, extent = QgsDistanceArea(), frame.extent()
    ruler.setSourceCrs(frame.crs(), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    ends = (QgsPointXY(x, extent.center().y()) for x in (extent.xMinimum(), extent.xMaximum()))
    metres_per_millimetre = ruler.measureLine(*ends) / frame.rect().width()
    before = bar.minimumSize().width()
    bar.setNumberOfSegments(12)
    segment = (bar.minimumSize().width() - before) / 10
    assert bar.unitsPerSegment() / segment == pytest.approx(metres_per_millimetre, rel=0.02)


def test_a_map_of_the_world_stays_in_degrees(tmp_path):
    places = (lattice(6) - 2.5) * (60, 20)
    layer = points(places, "EPSG:4326", z=places[:, 1] ** 2)
    layout = sheet_of(tmp_path, INPUT=layer, FIELD="z", PIXEL_SIZE=10)
    assert layout.itemById("map").extent().width() > 300
    assert layout.itemById("scale bar") is None


def test_a_corridor_is_turned_to_fill_the_page(tmp_path):
    along = np.linspace(0, 4000, 60)
    places = np.column_stack([0.8 * along, 0.6 * along + 30 * np.sin(along)])
    layout = sheet_of(tmp_path, **bowl(places, PIXEL_SIZE=20))
    frame = layout.itemById("map")
    assert frame.mapRotation() == pytest.approx(37, abs=1)
    assert layout.itemById("north arrow").pictureRotation() == pytest.approx(37, abs=1.5)
    corners = [frame.mapToItemCoords(QgsPointXY(*place).toQPointF()) for place in CORNER + places]
    assert all(map(frame.rect().contains, corners))
    assert np.ptp([corner.x() for corner in corners]) > 230


@pytest.mark.parametrize("crs", ["EPSG:32632", ""])
def test_a_flat_map_gets_a_sheet_and_no_contours(tmp_path, crs):
    settings = {**bowl(), "INPUT": points(20 * lattice(4), crs, z=[7.0] * 16)}
    result = run("makemap", "OUTPUT_CONTOURS", **settings, OUTPUT_SHEET=str(tmp_path / "a.pdf"))
    assert result.layer("OUTPUT_CONTOURS").featureCount() == 0
    assert (tmp_path / "a.pdf").read_bytes().rstrip().endswith(b"%%EOF")
    assert os.listdir(tmp_path) == ["a.pdf"]


def test_bad_settings_are_refused_before_the_fit(tmp_path, monkeypatch):
    monkeypatch.setattr("variokrige.algorithms.predict.kriging.fit_survey", None)
    assert ".pdf or .png" in refusal("makemap", **ZINC, OUTPUT_SHEET=str(tmp_path / "a.docx"))
    assert "larger interval" in refusal("makemap", **ZINC, INTERVAL=0.5)


def test_a_failed_sheet_leaves_the_old_files(tmp_path, monkeypatch):
    outputs = {"OUTPUT": tmp_path / "a.tif", "OUTPUT_SHEET": tmp_path / "a.png"}
    for path in outputs.values():
        path.write_text("old")
    monkeypatch.setattr(QgsLayoutExporter, "renderPageToImage", lambda *_, **__: QImage())
    assert "could not be written" in refusal(
        "makemap", **bowl(), **{k: str(v) for k, v in outputs.items()}
    )
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old", "old"]


@pytest.mark.parametrize("suffix", ["asc", "nc"])
def test_contours_do_not_depend_on_the_raster_s_format(tmp_path, suffix):
    settings = bowl(scattered(60, 300), INTERVAL=10)
    plain = contours(run("makemap", "OUTPUT_CONTOURS", **settings))
    other = contours(
        run("makemap", "OUTPUT_CONTOURS", **settings, OUTPUT=str(tmp_path / f"a.{suffix}"))
    )
    assert len(plain) > 2
    np.testing.assert_allclose(
        *([line.mean(axis=0) for *_, line in each] for each in (plain, other)), atol=1
    )


def test_the_stated_error_and_the_outline_are_those_of_two_sites_far_apart():
    places = scattered(1000, 500)
    values = 50 + 5 * field(places, 400, nugget=0.02)
    shift = np.outer(np.arange(1000) % 2, [40_000, 0]) + CORNER
    layer = points((places + shift)[:200], z=values[:200])
    found = run("makemap", "OUTPUT_REPORT", INPUT=layer, FIELD="z", PIXEL_SIZE=25)
    mapped = found.raster()
    assert np.isfinite(mapped.values).sum() * 25**2 == pytest.approx(2 * 500**2, rel=0.25)
    errors = estimates(layer, (places + shift)[200:]).estimate - values[200:]
    stated = float(re.search(r"\(RMSE\) is ([\d.]*\d)", found.report)[1])
    assert stated == pytest.approx(np.mean(errors**2) ** 0.5, rel=0.3)


@pytest.mark.parametrize("measured", [0, 20])
def test_the_report_counts_non_detects(measured):
    values = [f"<{1 + row % 3}" if row >= measured else str(4 + row) for row in range(40)]
    layer = points(scattered(40, 400) + CORNER, z=values)
    found = run("makemap", "OUTPUT_REPORT", INPUT=layer, FIELD="z", PIXEL_SIZE=20)
    assert f"40 samples ({40 - measured} only known to lie beyond a limit)" in found.report
    assert ("values from 4 to 23" in found.report) == bool(measured)
