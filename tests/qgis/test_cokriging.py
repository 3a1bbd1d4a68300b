import numpy as np
import pytest
from known import MEUSE, field, sample_data, scattered, spherical
from numpy.testing import assert_allclose, assert_array_equal
from scipy.spatial.distance import cdist
from toolbox import points, refusal, run

GRID = {"EXTENT": "0,100,0,100", "PIXEL_SIZE": 4}
OPPOSED = "nugget(0.1) + spherical(1, 40); nugget(20) + spherical(100, 40);"
OPPOSED += "nugget(-1) + spherical(-9, 40)"


@pytest.fixture
def pair():
    places = scattered(260)
    shared, own = field(places, 40, size=2).T
    helper = 50 - 10 * shared + 2 * own
    layers = {
        "INPUT": points(places[:30], z=shared[:30]),
        "SECONDARY": points(places[25:], w=helper[25:]),
    }
    return (
        {**layers, "FIELD": "z", "SECONDARY_FIELDS": ["w"], **GRID},
        places,
        np.r_[shared[:30], helper[25:]],
    )


@pytest.mark.parametrize("search", [0, 2, 3])
def test_lead_clearly_helps_a_third_of_the_zinc(meuse, search):
    places, columns = sample_data(MEUSE)
    zinc, withheld = np.log(columns["zinc"]), np.arange(155) % 3 > 0
    settings = {
        "INPUT": points(places[::3], "EPSG:28992", z=zinc[::3]),
        "FIELD": "z",
        "PIXEL_SIZE": 20,
        "SEARCH": search,
        "EXTENT": "178500,181500,329600,333700",
    }

    def error(raster):
        return np.sqrt(
            np.mean(([raster.at(*place) for place in places[withheld]] - zinc[withheld]) ** 2)
        )

    together = run("cokriging", **settings, SECONDARY=meuse, SECONDARY_FIELDS=["lead"])
    assert error(together.raster()) < 0.65 * error(run("kriging", **settings).raster())


@pytest.mark.parametrize("search", [{}, {"SEARCH": 2, "MAX_POINTS": 240}])
def test_opposed_variables_with_trends_equal_the_textbook(pair, search):
    settings, places, values = pair
    found = run("cokriging", "OUTPUT_VARIANCE", **settings, MODEL_TEXT=OPPOSED, TREND=1, **search)
    stack, which = np.vstack([places[:30], places[25:]]), np.repeat([0, 1], [30, 235])
    distances, sills = cdist(stack, stack), np.array([[1, -9], [-9, 100]])
    among = sills[which][:, which] * spherical(distances / 40) + np.array([[0.1, -1], [-1, 20]])[
        which
    ][:, which] * (distances == 0)
    columns = np.hstack([np.c_[np.ones(265), stack] * (which == own)[:, None] for own in (0, 1)])
    right = np.r_[sills[0, which] * spherical(cdist([[50, 30]], stack)[0] / 40), 1, 50, 30, 0, 0, 0]
    weights = np.linalg.solve(np.block([[among, columns], [columns.T, np.zeros((6, 6))]]), right)
    assert found.raster().at(50, 30) == pytest.approx(weights[:265] @ values, abs=1e-6)
    assert found.raster("OUTPUT_VARIANCE").at(50, 30) == pytest.approx(
        1.1 - weights @ right, abs=1e-6
    )


def test_fitted_model_is_near_the_truth_and_can_be_reused(pair):
    fitted = run("cokriging", "OUTPUT_MODEL", "OUTPUT_REPORT", **pair[0])
    assert "correlation of -0.9" in fitted.report
    for given in ({"MODEL": fitted["OUTPUT_MODEL"]}, {"MODEL_TEXT": fitted["MODEL_TEXT"]}):
        assert_array_equal(
            run("cokriging", **pair[0], **given).raster().values, fitted.raster().values
        )


def test_unrelated_secondary_changes_nothing(pair):
    settings = {**pair[0], "BLOCK_SIZE": 8, "MEAN": 0.2}
    together = run(
        "cokriging", **settings, MODEL_TEXT="1,2: nugget(0); 1: spherical(1, 40); 2: gaussian(5, 9)"
    )
    assert_allclose(
        together.raster().values,
        run("kriging", **settings, MODEL_TEXT="spherical(1, 40)").raster().values,
        atol=1e-6,
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("spherical(1, 40)", "1: …; 2: …; 1,2: …"),
        ("spherical(1, 40); spherical(1, 40); spherical(1.1, 40)", "geometric mean"),
        ("spherical(1, 40); spherical(1, 40); spherical(0.5, 30)", "geometric mean"),
        ("linear(1); linear(1); linear(0.5)", "with a sill"),
    ],
)
def test_invalid_model_is_refused(pair, text, message):
    assert message in refusal("cokriging", **pair[0], MODEL_TEXT=text)
