"""What the analyst's client reads in a report."""

import re
from html import unescape

import numpy as np
import pytest
from known import MEUSE, field, scattered
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.lines import Line2D
from matplotlib.offsetbox import AnchoredOffsetbox
from matplotlib.text import Text
from toolbox import boxes, points, run

ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "MODEL_TEXT": "nugget(20000) + spherical(130000, 900)"}


@pytest.fixture
def figures(monkeypatch):
    """Those that reports have painted."""
    painted, paint = [], FigureCanvasAgg.print_png
    monkeypatch.setattr(
        FigureCanvasAgg, "print_png", lambda own, to: (painted.append(own.figure), paint(own, to))
    )
    return painted


def first_screen(found):
    header = re.search("<header>.*</header>", found.html, re.S)[0]
    return unescape(re.sub("<[^>]*>", " ", header))


def typical_error(found):
    stated = re.search(r"typical error \(RMSE\) is ([\d,.]*\d)", first_screen(found))
    return float(stated[1].replace(",", ""))


def test_the_unit_is_text_in_sentences_and_legends():
    unit = "<b>$\\mu{0}$"
    found = run("kriging", "OUTPUT_REPORT", **ZINC, PIXEL_SIZE=200, UNIT=unit)
    assert f"from 113 to 1,839 {unit}" in first_screen(found)
    assert "<b>" not in found.html
    assert "part of the report" not in found.warned
    assert found.raster().names == [f"zinc estimate ({unit})"]


def test_the_typical_error_is_that_of_the_map():
    places = scattered(120, seed=3)
    cells = scattered(600, seed=4)
    truth = np.exp(0.7 * field(np.vstack([places, cells]), 40, 5))
    found = run(
        "kriging",
        "OUTPUT_REPORT",
        INPUT=points(places, z=truth[:120]),
        FIELD="z",
        PIXEL_SIZE=2,
        EXTENT="0,100,0,100",
    )
    mapped = found.raster()
    errors = truth[120:] - [mapped.at(*cell) for cell in cells]
    assert typical_error(found) == pytest.approx(np.sqrt(np.mean(errors**2)), rel=0.3)


def test_the_model_shown_is_the_one_that_made_the_map():
    places = scattered(60)
    samples = {"INPUT": points(places, z=np.exp(1.5 * field(places, 50))), "FIELD": "z"}
    found = run("kriging", "OUTPUT_REPORT", **samples, PIXEL_SIZE=20)
    kriged = re.search(r"comes from kriging (.*?), and is never", found.log)[1]
    assert re.search(rf"Transform\s+{re.escape(kriged)}", found.report)
    heaviest = re.search(r"Model for kriging [^:]*: (nugget\([^)]*\))?.*?\)", found.log)[0]
    assert heaviest.partition(": ")[2] in found.report.partition("The plain model")[0]
    # The weights are those of the plain model, so its report has no other.
    plain = run("krigingweights", "OUTPUT_REPORT", **samples, POINT="50,50")
    detail = plain.report.partition(" Log ")[0]
    assert re.search(r"Transform\s+None", detail) and "logarithm" not in detail


def test_the_threshold_is_stated_with_the_share_of_the_ground_above_it():
    # Only the north is above it, where a cell of one degree covers less ground.
    places = scattered(60, 70)
    samples = points(places, "EPSG:4326", z=places[:, 1])
    settings = {"MODEL_TEXT": "linear(0.00001)", "EXTENT": "0,70,0,70", "PIXEL_SIZE": 1}
    found = run(
        "kriging", "OUTPUT_REPORT", INPUT=samples, FIELD="z", **settings, THRESHOLD=35, UNIT="m"
    )
    share = re.search(r"About (\d+)% of the map .* threshold of 35 m", first_screen(found))[1]
    south, north = np.sin(np.radians([35, 70]))
    assert int(share) == pytest.approx(100 * (1 - south / north), abs=2)


def test_polygons_have_their_names_and_intervals():
    parcels = boxes(
        [(179000, 330000, 179800, 330800), (180400, 332200, 181100, 333000)],
        "EPSG:28992",
        name=["Home <farm>", "North bank"],
    )
    found = run("krigingfeatures", "OUTPUT_REPORT", **ZINC, TARGETS=parcels, THRESHOLD=400)
    table = found.table()
    for name, estimate, variance in zip(table["name"], table["estimate"], table["variance"]):
        row = re.search(rf"{name}\s+(\d+)\s+(\d+)\s+(\d+)\s", found.report)
        expected = estimate + np.array([0, -1.645, 1.645]) * variance**0.5
        assert list(map(float, row.groups())) == pytest.approx(expected, abs=0.6)
    assert "The threshold is 400. Of the estimates, 1 is likelier" in first_screen(found)


@pytest.mark.parametrize(
    ("crs", "corner", "side", "metres_a_unit"),
    [
        ("EPSG:32632", (500_000, 5_000_000), 3000, 1),
        ("EPSG:4326", (10, 59.99), 0.02, 55_800),
        ("EPSG:3857", (1_000_000, 8_400_000), 3000, 0.5),
    ],
)
def test_maps_have_a_true_scale_bar_and_plain_numbers(figures, crs, corner, side, metres_a_unit):
    places = scattered(20, side)
    samples = points(places + corner, crs, z=1e7 + 1e6 * places[:, 0] / side)
    run("deterministic", "OUTPUT_REPORT", INPUT=samples, FIELD="z", METHOD=1, PIXEL_SIZE=side / 10)
    (bar,) = figures[0].findobj(AnchoredOffsetbox)
    stated = float(bar.findobj(Text)[0].get_text().removesuffix(" metres").replace(",", ""))
    drawn = np.ptp(bar.findobj(Line2D)[0].get_xdata())
    assert drawn * metres_a_unit == pytest.approx(stated, rel=0.01)
    assert not [text for text in figures[0].findobj(Text) if re.search(r"\de", text.get_text())]


def test_in_3d_several_levels_are_shown_on_one_scale(figures):
    places = scattered(40, dimension=3)
    settings = {"LEVELS": "10,30,50,70,90", "MODEL_TEXT": "linear(1)", "PIXEL_SIZE": 25}
    run("kriging", "OUTPUT_REPORT", INPUT=points(places, z=places[:, 2]), FIELD="z", **settings)
    maps = [axes for axes in figures[1].axes if axes.images]
    assert [axes.get_title().split()[-1] for axes in maps] == ["10", "50", "90"]
    assert len({axes.images[0].get_clim() for axes in maps}) == 1
