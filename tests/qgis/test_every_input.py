"""Each algorithm runs with each of its inputs and outputs, and what it gives makes sense."""

from pathlib import Path

import numpy as np
import pytest
from every import EVERY
from every_input import REFUSED, THEMES, Inputs, parameters_of, runs_of, settings_of
from matplotlib.backends.backend_agg import FigureCanvasAgg
from toolbox import algorithm, refusal, run

from variokrige.core import ModelFile

# The survey's values lie from 7 to 13, with a variance near 1. Each output has a range by its kind.
VALUES, SPREAD, SHARE, ANY = (5, 15), (0, 10), (0, 1), (-100, 100)
RANGES = {
    "OUTPUT": VALUES,
    "OUTPUT_MEAN": VALUES,
    "OUTPUT_QUANTILES": VALUES,
    "OUTPUT_VARIANCE": SPREAD,
    "OUTPUT_STDDEV": SPREAD,
    "OUTPUT_ERRORS": (0, 100),
    "OUTPUT_EXCEEDANCE": SHARE,
    "OUTPUT_EXTRAPOLATION": SHARE,
    "OUTPUT_CLASS": (1, 3),
    "OUTPUT_RISE": SHARE,
    "OUTPUT_REALIZATIONS": VALUES,
    ("krigingchange", "OUTPUT"): (-5, 5),
    ("variogrammap", "OUTPUT"): (0, 20),
    ("factorialkriging", "OUTPUT"): (-5, 15),
    ("indicatorkriging", "OUTPUT"): SHARE,
    ("uniformconditioning", "OUTPUT"): SHARE,
}


@pytest.fixture(autouse=True)
def shortcuts(monkeypatch):
    """Figures are built but not painted, and detours are coarse. Other tests do both in full."""
    monkeypatch.setattr(FigureCanvasAgg, "print_png", lambda *_: None)
    monkeypatch.setattr("variokrige.core.geometry.barriers.unfolding._CLOSEST", 1 / 10)
    monkeypatch.setattr("variokrige.core.geometry.barriers.unfolding._WIDEST", 1 / 5)


def check_raster(name, output, settings, found):
    raster = found.raster(output)
    is_known = np.isfinite(raster.bands)
    assert not np.isinf(raster.bands).any()
    if name == "variogrammap":
        assert is_known.any()
    elif "CLIP" in settings or name == "makemap":
        # These follow an outline.
        assert is_known.mean() > 0.4
    elif "MASK" in settings:
        # The mask ends at three quarters of the height, below the centres of the top row.
        assert not is_known[:, 0].any()
        assert is_known[:, 1:].all()
    else:
        assert is_known[:, 1:-1, 1:-1].all()
    low, high = RANGES.get((name, output), RANGES.get(output, ANY))
    if "TOTAL" in settings and output == "OUTPUT":
        np.testing.assert_allclose(raster.bands.sum(axis=0), settings["TOTAL"], rtol=1e-6)
    else:
        assert low <= raster.bands[is_known].min() <= raster.bands[is_known].max() <= high
    if "LEVELS" in settings:
        assert len(raster.bands) % len(settings["LEVELS"].split(",")) == 0


def check_layer(output, found):
    columns = {name: each for name, each in found.table(output).items() if each.dtype != object}
    assert found.layer(output).featureCount() > 0
    for title, column in columns.items():
        if title in ("estimate", "variance", "coefficient", "gamma", "weight"):
            assert np.isfinite(column).all(), title
    if "estimate" in columns:
        assert VALUES[0] <= columns["estimate"].min() <= columns["estimate"].max() <= VALUES[1]
    assert np.all(columns.get("variance", 0) >= 0)


def check_outputs(name, settings, found):
    for definition in algorithm(name).destinationParameterDefinitions():
        output = definition.name()
        if output not in settings:
            continue
        if definition.type() == "rasterDestination":
            check_raster(name, output, settings, found)
        elif definition.type() == "sink":
            check_layer(output, found)
        elif output == "OUTPUT_MODEL":
            assert ModelFile.from_json(Path(found[output]).read_bytes())
        elif output == "OUTPUT_SHEET":
            assert Path(found[output]).read_bytes().startswith(b"%PDF")
        else:
            assert found.html.rstrip().endswith("</html>")
            assert not {"nan", "inf"} & set(found.report.replace(".", " ").split())


@pytest.mark.parametrize("name", EVERY)
def test_runs(tmp_path, name):
    inputs = Inputs(tmp_path)
    for title, settings in runs_of(name).items():
        # Shown if the test fails.
        print(title, settings)
        found = run(name, **{key: inputs.resolved(value) for key, value in settings.items()})
        check_outputs(name, settings, found)


@pytest.mark.parametrize(
    ("name", "key"), [(name, key) for name, keys in REFUSED.items() for key in keys]
)
def test_input_without_a_meaning_is_refused(tmp_path, name, key):
    theme = next(theme for theme in THEMES.values() if key in theme)
    partners = {"EDGE_VALUE": "DOMAIN", "BLOCK_HEIGHT": "BLOCK_SIZE", "LINES_FIELD": "LINES"}
    partner = partners.get(key, key)
    settings = settings_of(name, {key: theme[key], partner: theme[partner]})
    inputs = Inputs(tmp_path)
    message = refusal(name, **{own: inputs.resolved(value) for own, value in settings.items()})
    assert REFUSED[name][key] in message


@pytest.mark.parametrize("name", EVERY)
def test_no_parameter_lacks_a_run(name):
    """To give a parameter its default is not to try it."""
    parameters = parameters_of(name)
    tried = {
        key
        for settings in runs_of(name).values()
        for key, value in settings.items()
        if value != parameters[key].defaultValue()
    }
    assert set(parameters) - tried == set(REFUSED.get(name, {}))
