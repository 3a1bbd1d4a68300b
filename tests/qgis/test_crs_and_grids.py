import numpy as np
import pytest
from known import field, lattice, scattered
from numpy.testing import assert_allclose, assert_array_equal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
)
from toolbox import boxes, estimates, points, refusal, run, shapes, write_raster

DEGREES = "EPSG:4326"
LINEAR = {"FIELD": "z", "MODEL_TEXT": "linear(1)"}


def projected(places, source, target):
    systems = map(QgsCoordinateReferenceSystem, (source, target))
    move = QgsCoordinateTransform(*systems, QgsProject.instance())
    return np.array(
        [list(move.transform(QgsPointXY(*place))) for place in np.asarray(places).tolist()]
    )


@pytest.mark.parametrize(
    ("sample", "target", "kilometres"),
    [
        ((0, 60), (1, 60), 55.8),
        ((0, 60), (0, 60.5), 55.7),
        ((179.5, 60), (-179.5, 60), 55.8),
        ((0, 89.75), (180, 89.75), 55.8),
    ],
)
def test_distances_are_true(sample, target, kilometres):
    # From one sample, the variance is twice the variogram.
    found = estimates(points([sample], DEGREES, z=[1]), [target], DEGREES, **LINEAR)
    assert found.variance[0] / 2000 == pytest.approx(kilometres, rel=0.005)


def test_grid_across_the_date_line_is_small():
    places = scattered(30, 2) + np.array([179, -17])
    values = places[:, 0].copy()
    places[:, 0] = (places[:, 0] + 180) % 360 - 180
    found = run(
        "kriging", "OUTPUT_REPORT", INPUT=points(places, DEGREES, z=values), TREND=1, **LINEAR
    )
    raster = found.raster()
    assert np.ptp(raster.centres[:, 0]) < 2
    assert_allclose(raster.values.ravel(), raster.centres[:, 0], atol=0.01)
    assert "Dots are the samples" in found.report


def test_grid_round_a_pole_is_its_cap():
    places = np.c_[np.arange(-170, 180, 20), 86 + np.arange(18) % 3]
    raster = run("kriging", INPUT=points(places, DEGREES, z=places[:, 1]), **LINEAR).raster()
    assert raster.centres[:, 1].min() > 85.5
    assert 87.5 < raster.at(0, 89.9) < 89


def test_three_systems_equal_one(tmp_path):
    utm, places = "EPSG:32613", scattered(40, 20_000) + np.array([490_000, 4_400_000])
    heights = 2000 + 300 * np.sin(lattice(60) / 9).sum(axis=1).reshape(60, 60)
    dem = write_raster(tmp_path / "dem.tif", heights, (485_000, 500, 0, 4_425_000, 0, -500), utm)
    settings = {"FIELD": "z", "DRIFT": [dem], "MODEL_TEXT": "nugget(0.1) + spherical(1, 9000)"}
    values = field(places, 9000)
    (west, south), (east, north) = projected([[495e3, 4405e3], [505e3, 4415e3]], utm, "EPSG:3857")
    mixed = run(
        "kriging",
        INPUT=points(projected(places, utm, DEGREES), DEGREES, z=values),
        EXTENT=f"{west},{east},{south},{north} [EPSG:3857]",
        **settings,
    ).raster()
    assert mixed.crs == utm
    assert_allclose(mixed.centres.mean(axis=0), [500e3, 4410e3], atol=500)
    plain = estimates(points(places, utm, z=values), mixed.centres, utm, **settings)
    assert_allclose(mixed.values.ravel(), plain.estimate, atol=2e-3)


def test_metres_labelled_as_degrees():
    assert DEGREES in refusal(
        "kriging", INPUT=points(scattered(9) + 5e6, DEGREES, z=range(9)), **LINEAR
    )


def test_web_mercator_in_the_north_is_warned_of():
    found = estimates(
        points(scattered(9) + 8.4e6, "EPSG:3857", z=range(9)), [[0, 0]], "EPSG:3857", **LINEAR
    )
    assert "scale of EPSG:3857 makes distances 2" in found.warned


def test_feet_are_labelled():
    places = scattered(400, 1500) + np.array([6.5e6, 1.8e6])
    samples = points(places, "EPSG:2229", z=field(places, 300))
    found = run(
        "fitlikelihood",
        "OUTPUT_REPORT",
        INPUT=samples,
        FIELD="z",
        STRUCTURES="spherical",
        ANISOTROPY=1,
    )
    assert found["RANGE"] == pytest.approx(300, rel=0.2)
    assert "US survey feet" in found.report


def test_no_crs_is_planar_with_a_warning():
    found = estimates(points([[0, 0]], "", z=[1]), [[3, 4]], "", **LINEAR)
    assert found.variance == pytest.approx(10)
    assert "no CRS" in found.warned


@pytest.mark.parametrize("height", [100, 95])
def test_values_agree_with_the_geotransform(height):
    places = scattered(20)
    samples = points(places, z=places @ [1, 2])
    found = run(
        "kriging", INPUT=samples, FIELD="z", TREND=1, EXTENT=f"0,100,0,{height}", PIXEL_SIZE=10
    ).raster()
    assert found.geotransform == (0, 10, 0, 100, 0, -10)
    assert found.values[0, 0] == pytest.approx(195)
    assert_allclose(found.values.ravel(), found.centres @ [1, 2], rtol=1e-6)


@pytest.mark.parametrize("search", [1, 2, 3])
def test_one_mask_for_all_outputs(search):
    places = np.array([[2.5, 2.5], [5.5, 0.5], [9.5, 3.5], [4.5, 6.5]])
    outputs = [
        f"OUTPUT_{name}"
        for name in ("VARIANCE", "STDDEV", "EXCEEDANCE", "QUANTILES", "EXTRAPOLATION")
    ]
    found = run(
        "kriging",
        *outputs,
        INPUT=points(places, z=[1, 5, 2, 7]),
        FIELD="z",
        MODEL_TEXT="nugget(0.1) + gaussian(1, 9)",
        EXTENT="0,11,0,7",
        PIXEL_SIZE=1,
        MASK=shapes("Polygon", ["Polygon((0 0, 11 0, 11 7, 3 7, 3 5, 0 5, 0 0))"]),
        THRESHOLD=3,
        SEARCH=search,
    )
    masked = np.zeros((7, 11), bool)
    masked[:2, :3] = True
    for name in ("OUTPUT", *outputs):
        assert_array_equal(np.isnan(found.raster(name).bands).any(axis=0), masked)
    variance = found.raster("OUTPUT_VARIANCE")
    assert [variance.at(*place) for place in places] == [0] * 4
    assert np.nanmin(variance.values) == 0


def test_too_many_cells_are_refused_with_a_size_that_would_do():
    message = refusal(
        "kriging",
        INPUT=points(scattered(9), z=range(9)),
        FIELD="z",
        EXTENT="0,1e5,0,1e5",
        PIXEL_SIZE=0.05,
    )
    assert "4,000,000,000,000" in message
    assert "cell size of 20 " in message


def test_mask_across_the_date_line():
    mask = boxes([(178, 0, 180, 2), (-180, 0, -178, 2)], DEGREES)
    raster = run(
        "kriging",
        INPUT=points([[179, 1], [-179, 1]], DEGREES, z=[1, 3]),
        MASK=mask,
        PIXEL_SIZE=0.5,
        **LINEAR,
    ).raster()
    assert raster.values.shape[1] < 10
    assert (np.isfinite(raster.values).sum(), np.nanmean(raster.values)) == (32, pytest.approx(2))


def test_numpy_numbers_from_a_script():
    settings = {"MEAN": np.float64(9), "MODEL_TEXT": "nugget(1)"}
    assert estimates(points([[0, 0]], z=[1]), [[5, 5]], **settings).estimate == 9


def test_second_layer_in_the_wrong_place():
    test = points(scattered(9) + 1e5, "", z=range(9))
    found = run(
        "crossvalidation", INPUT=points(scattered(9), z=range(9)), METHOD=3, TEST=test, **LINEAR
    )
    assert "lies far from every sample" in found.warned
    assert "assign the CRS" in found.warned


@pytest.mark.parametrize(
    ("crs", "corner"),
    [
        ("EPSG:28992", (180e3, 331e3)),
        ("EPSG:27572", (600e3, 2200e3)),
        ("EPSG:31467", (3500e3, 5500e3)),
    ],
    ids=["Dutch", "in grads", "northing first"],
)
@pytest.mark.parametrize("failure", ["", "QGIS", "GDAL"])
def test_true_scale_draws_no_warning_even_if_a_transform_fails(monkeypatch, crs, corner, failure):
    samples = points(scattered(9) + corner, crs, z=range(9))
    if failure == "QGIS":
        system = type(samples.crs())
        monkeypatch.setattr(system, "fromWkt", lambda _: system())
    if failure == "GDAL":
        monkeypatch.setattr("osgeo.osr.CreateCoordinateTransformation", lambda *_: None)
    assert "scale of" not in estimates(samples, [corner], crs, **LINEAR).warned
