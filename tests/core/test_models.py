import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from known import scattered
from numpy.testing import assert_allclose
from scipy import special

from variokrige.core import ModelFile, Samples, VariokrigeError, parse_model
from variokrige.core.models.families import FAMILIES
from variokrige.core.models.kernel import Kernel

H = np.array([0.0, 1e-9, 0.3, 1.0, 1.9, 2.0, 7.0])
U, CUT = H / 2, np.minimum(H / 2, 1)
BESSEL = np.r_[1, 2**-0.3 * U[1:] ** 1.3 * special.kv(1.3, U[1:]) / special.gamma(1.3)]
FORMULAS = {
    "nugget(3)": 3 * (H > 0),
    "spherical(3, 2)": 3 * (1.5 * CUT - 0.5 * CUT**3),
    "circular(3, 2)": 6 / np.pi * (CUT * np.sqrt(1 - CUT**2) + np.arcsin(CUT)),
    "cubic(3, 2)": 3 * (7 * CUT**2 - 35 / 4 * CUT**3 + 7 / 2 * CUT**5 - 3 / 4 * CUT**7),
    "pentaspherical(3, 2)": 3 * (15 / 8 * CUT - 5 / 4 * CUT**3 + 3 / 8 * CUT**5),
    "triangular(3, 2)": 3 * CUT,
    "exponential(3, 6)": 3 - 3 * np.exp(-U),
    "EXPONENTIAL(3, scale=2)": 3 - 3 * np.exp(-U),
    "gaussian(3, 2)": 3 - 3 * np.exp(-3 * U**2),
    "stable(3, 2, exponent=1.5)": 3 - 3 * np.exp(-3 * U**1.5),
    "matern(3, scale=2, smoothness=1.3)": 3 - 3 * BESSEL,
    "cardinal_sine(3, scale=2)": 3 - 3 * np.sinc(U / np.pi),
    "damped_cosine(3, 6, period=20)": 3 - 3 * np.exp(-U) * np.cos(np.pi * H / 10),
    "linear(3)": 3 * H,
    "power(3, exponent=0.5)": 3 * H**0.5,
    "exponential(2, scale=2) * gaussian(3, scale=2)": 6 - 6 * np.exp(-U - U**2),
    "(nugget(1) + triangular(1, 2)) * triangular(2, 2)": 2 * (H > 0) + 2 - 2 * (1 - CUT) ** 2,
}


@st.composite
def structures(draw, names=tuple(FAMILIES)):
    family = FAMILIES[draw(st.sampled_from(names))]
    parts = [repr(draw(st.floats(1e-3, 1e3)))]
    if family.has_range:
        parts.append(f"{draw(st.sampled_from(['range', 'scale']))}={draw(st.floats(0.5, 300))!r}")
    if family.shape:
        parts.append(f"{family.shape.name}={draw(st.floats(*family.shape.fitted))!r}")
    if family.name != "nugget" and draw(st.booleans()):
        ratio = draw(st.just(0.0) | st.floats(0.01, 1))
        parts.append(f"azimuth={draw(st.floats(0, 180))!r}, ratio={ratio!r}")
    return f"{family.name}({', '.join(parts)})"


BOUNDED = structures(tuple(name for name, family in FAMILIES.items() if family.bounded))
MODELS = st.lists(structures() | st.tuples(BOUNDED, BOUNDED).map("*".join), min_size=1, max_size=4)


@pytest.mark.parametrize("text", FORMULAS)
def test_family_follows_its_formula(text):
    assert_allclose(parse_model(text).variogram(H), FORMULAS[text], atol=1e-10)


def test_matern_range_is_where_the_correlation_is_exp_minus_3():
    model = parse_model("matern(1, 50, smoothness=2.2)")
    assert model.variogram([50])[0] == pytest.approx(1 - np.exp(-3))


def test_azimuth_is_clockwise_from_north():
    model = parse_model("triangular(1, 100, azimuth=30, ratio=0.25)")
    assert_allclose([model.variogram([10], a)[0] for a in (30, 210, 120)], [0.1, 0.1, 0.4])
    zonal = parse_model("triangular(1, 100, azimuth=30, ratio=0)")
    assert_allclose([zonal.variogram([10], a)[0] for a in (30, 120)], [0, 0.1], atol=1e-12)


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.parametrize("dimension", [1, 2, 3])
@given(data=st.data())
def test_family_is_valid_wherever_it_is_accepted(name, dimension, data):
    model = parse_model(data.draw(structures((name,))))
    places = scattered(90, data.draw(st.sampled_from([10, 100, 500])), dimension=dimension)
    try:
        matrix = Kernel(model, Samples(places, np.zeros(90))).matrix(places)
    except VariokrigeError:
        assert name == "damped_cosine" or dimension > FAMILIES[name].dimensions
    else:
        assert np.linalg.eigvalsh(matrix).min() >= -1e-9 * np.abs(matrix).max()


@pytest.mark.parametrize("text", ["triangular(1, 5)", "damped_cosine(1, 30, period=10)"])
def test_one_dimensional_model_is_refused_on_a_map(text):
    with pytest.raises(VariokrigeError, match="2 dimensions"):
        Kernel(parse_model(text), Samples(scattered(5), np.zeros(5)))


@given(MODELS)
def test_text_and_file_round_trip(terms):
    model = parse_model(" + ".join(terms))
    assert parse_model(str(model)) == model
    stored = ModelFile(model, "foot", "box-cox(0.25)", "linear", ("höhe",))
    assert ModelFile.from_json(stored.to_json().encode("utf-16")) == stored


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("nugget(1) + sperical(1, 10)", 'character 13.*Did you mean "spherical"'),
        ("spherical(-1, 10)", "character 1.*Give 0 or more"),
        ("power(1, exponent=2.5)", "between 0 and 2"),
        ("spherical(0,5, 10)", "point, not a comma"),
        ("spherical(1)", "needs its range"),
        ("spherical(1, 10, ratio=2)", "shortest range over the longest"),
        ("spherical(1, 1e999)", "between"),
        ("linear(1) * spherical(1, 2)", "cannot be multiplied"),
        ("__import__('os')", "not a model family"),
        ("", "Expected a structure"),
        ("(" * 500, "nest more than 10"),
        ("nugget(1)+" * 900, "more than 50 structures"),
        ("(nugget(1)+nugget(1))*" * 40, "more than 50 structures"),
        (" " * 20_000, "limit is 10,000"),
    ],
    ids=lambda text: text[:24],
)
def test_bad_text_gets_place_and_remedy(text, message):
    with pytest.raises(VariokrigeError, match=message):
        parse_model(text)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 99}, "Update the plugin"),
        ({"format": "other"}, "not a Variokrige model"),
        ({"structures": []}, "lists no"),
        ({"structures": [{"family": "spherical", "sill": True, "range": 1}]}, "structure 1"),
        ({"structures": [{"family": "nugget", "sill": float("nan")}]}, "structure 1"),
        ({"unit": "cubit"}, "not a distance unit"),
        ({"tranform": "logarithm"}, "tranform"),
        ({"drift": "x" * 300_000}, "at most 200,000 bytes"),
    ],
)
def test_bad_file_is_refused(change, message):
    content = json.loads(ModelFile(parse_model("nugget(1)")).to_json())
    with pytest.raises(VariokrigeError, match=message):
        ModelFile.from_json(json.dumps({**content, **change}))


def test_deeply_nested_file_is_refused():
    with pytest.raises(VariokrigeError, match="not a Variokrige model"):
        ModelFile.from_json("[" * 100_000)
