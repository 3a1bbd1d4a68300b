"""Clean samples, and what Describe samples says of gross errors and offsets."""

import numpy as np
import pytest
from known import scattered
from logs import passes, rmse, spoilt, truth
from toolbox import lines, points, refusal, run, shapes

CORNER = np.array([500_000, 5_000_000])
TRUE = truth(600)


def survey(count):
    places = scattered(count, 1000)
    return places + CORNER, 25 + 3 * TRUE(places) + np.random.default_rng(1).normal(0, 0.3, count)


def test_each_kind_of_fault_has_its_reason():
    places, values = survey(1500)
    true = values.copy()
    values[:6], values[10], values[11], values[12] = 0, 140, -9999, np.nan
    places[13], places[10] = (0, 0), CORNER + 500
    layer = points(places, z=values, row=np.arange(1500))
    found = run("cleansamples", "OUTPUT_CLEAN", "OUTPUT_REPORT", INPUT=layer, FIELD="z")
    table = found.table()
    assert table["row"].tolist() == list(range(1500))
    reasons = {row: reason for row, reason in enumerate(table["reason"]) if reason}
    assert reasons == {
        **dict.fromkeys(range(6), "stuck or dead sensor"),
        **{10: "spike", 11: "missing-value mark", 12: "incomplete", 13: "stray place"},
    }
    assert np.flatnonzero(table["suspect"]).tolist() == list(reasons)
    assert table["weight"][list(reasons)].max() < 0.01
    assert (table["weight"][14:] == 1).all()
    np.testing.assert_allclose(table["expected"][:6], true[:6], atol=2)
    assert rmse(table["expected"][14:], true[14:]) < 0.7
    assert found["SUSPECTS"] == 10
    assert set(found.table("OUTPUT_CLEAN")["row"]) == set(range(1500)) - set(reasons)
    assert "10 of the 1,500 samples are suspect" in found.report
    assert "Before and after" in found.report


@pytest.mark.parametrize(("outliers", "is_suspect"), [(0, 0), (2, 1)])
def test_a_hot_spot_is_named_but_suspect_only_if_asked(outliers, is_suspect):
    places, values = survey(80)
    values[7] = 900
    layer = points(places, z=values)
    found = run("cleansamples", "OUTPUT_CLEAN", INPUT=layer, FIELD="z", OUTLIERS=outliers)
    table = found.table()
    assert (table["reason"][7], table["suspect"][7]) == ("spike or hot spot", is_suspect)
    assert table["weight"][7] == pytest.approx(1 - is_suspect, abs=0.01)
    assert found.layer("OUTPUT_CLEAN").featureCount() == 80 - is_suspect


def test_levelled_values_are_given_beside_the_readings():
    places, values = survey(150)
    lab = np.arange(150) % 2
    layer = points(places, z=values + 4 * lab - 2, lab=lab)
    found = run("cleansamples", "OUTPUT_CLEAN", INPUT=layer, FIELD="z", SOURCE_FIELD="lab")
    for name in ("OUTPUT", "OUTPUT_CLEAN"):
        np.testing.assert_allclose(found.table(name)["corrected"], values, atol=0.2)


def test_the_parts_of_multipoints_and_repeated_readings_are_checked_one_by_one():
    places, values = survey(60)
    wkts = [f"MultiPoint(({x} {y}),({x + 1} {y}))" for x, y in places] + [None]
    wkts[1] = wkts[0]
    layer = shapes("MultiPoint", wkts, z=np.r_[values, 25])
    found = run("cleansamples", "OUTPUT_CLEAN", INPUT=layer, FIELD="z")
    assert found.table()["suspect"].tolist() == [0] * 120 + [1]
    assert found.layer("OUTPUT_CLEAN").featureCount() == 120


@pytest.mark.parametrize("count", [1, 2, 5])
def test_a_few_samples_pass(count):
    places, values = survey(count)
    found = run("cleansamples", "OUTPUT_REPORT", INPUT=points(places, z=values), FIELD="z")
    assert not found.table()["suspect"].any()


def test_lines_are_refused():
    layer = lines([CORNER + np.array([[0, 0], [9, 9]])], z=[1])
    assert "point" in refusal("cleansamples", INPUT=layer, FIELD="z")


def test_describe_notices_each_case_and_says_what_to_set():
    places, number, _ = passes(24, 60)
    values = 25 + 3 * TRUE(places) + np.random.default_rng(1).normal(0, 0.3, len(places))
    others = {"day": (number + 1) // 8, "combine": number // 2 % 2}
    clean = run("describe", INPUT=points(places + CORNER, z=values, **others), FIELD="z").log
    assert not any(topic in clean for topic in ("Gross errors:", "Tracks:", "Offsets:"))
    wrong = spoilt(values + 4 * others["combine"])[0]
    log = run("describe", INPUT=points(places + CORNER, z=wrong, **others), FIELD="z").log
    assert "Gross errors: Kriging will give less weight" in log
    assert "Tracks: the 24 tracks" in log
    assert 'classes of "combine" meet' in log
    assert '"day"' not in log
