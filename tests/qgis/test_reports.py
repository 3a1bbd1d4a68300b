"""What the analyst's client reads in a report."""

import re
from html import unescape

import numpy as np
import pytest
from known import MEUSE, field, scattered
from toolbox import points, run

ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "MODEL_TEXT": "nugget(20000) + spherical(130000, 900)"}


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
