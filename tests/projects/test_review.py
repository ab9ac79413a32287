"""The site and class that calculations share, and results that have changed."""

from dataclasses import asdict

import pytest

from tcvn_core.catalog import CALCULATORS
from tcvn_core.projects.changes import record
from tcvn_core.projects.shared import linkable
from tests.support.projects import calculation_in, document, parts_of, version_1
from tests.support.sheets import assert_results, notes, values


def inputs_of(part):
    return {entry.field.name: entry.value for entry in part.sheet.inputs}


def changes_in(content, name):
    return [each.text.en.replace("\u00a0", " ") for each in parts_of(content)[name].changes]


def test_another_site_and_class_reach_every_linked_calculation():
    content = version_1()
    content["site"] |= {"place": None, "zone": "III", "terrain": "C"}
    content["header"]["consequence"] = "C3"
    parts = parts_of(content)
    wind = inputs_of(parts["wind"])
    assert (wind["basic_pressure"], wind["speed"], wind["terrain"]) == (125, 50, "C")
    assert "Taken from the project: Basic wind pressure" in notes(parts["wind"].sheet, "info")
    assert [name for name, part in parts.items() if part.changes] == ["", "wind", "combinations"]


def test_own_values_apply_until_the_project_has_one():
    content = version_1() | {"site": {}}
    calculation_in(content, "wind")["inputs"]["speed"] = 36
    wind = parts_of(content)["wind"]
    assert (inputs_of(wind)["basic_pressure"], inputs_of(wind)["terrain"]) == (65, "A")
    assert "project" not in notes(wind.sheet, "info") + notes(wind.sheet, "warning")


def test_departing_from_the_project_is_a_warning():
    content = version_1()
    calculation_in(content, "wind")["linked"].remove("basic_pressure")
    warnings = notes(parts_of(content)["wind"].sheet, "warning").replace("\u00a0", " ")
    assert "this sheet uses 65 daN/m², and the project 95 daN/m²" in warnings


def test_a_refused_site_never_falls_back_on_own_values():
    content = version_1()
    content["site"]["zone"] = "V"
    parts = parts_of(content)
    assert "exactly one" in parts[""].problems[0].message("en")
    assert "site is not valid" in parts["wind"].problems[0].message("en")
    assert_results(parts["helipad"].sheet, takeoff_load=100.8)


def test_a_cranes_speed_is_not_the_winds():
    buffer = CALCULATORS["crane-buffer"]
    own = {"calculator": buffer.id, "inputs": next(iter(buffer.examples.values()))}
    parts = parts_of(document(own, own | {"linked": ["speed"]}, site={"zone": "II"}))
    assert "project" not in notes(parts["c1"].sheet, "warning")
    assert "cannot be taken from the project" in parts["c2"].problems[0].message("en")


@pytest.mark.parametrize(
    "calculator", [*filter(linkable, CALCULATORS.values())], ids=lambda c: c.id
)
def test_following_the_project_equals_typing_its_values(calculator):
    given = {"basic_pressure": 155, "speed": 56, "wind_zone": "IV", "terrain": "A"}
    given["consequence"] = "C3"
    names = [each.name for each in linkable(calculator)]
    for example in calculator.examples.values():
        own = {"id": "a", "calculator": calculator.id, "inputs": example, "linked": names}
        content = document(own, site={"zone": "IV", "terrain": "A"}, header={"consequence": "C3"})
        typed = {name: given[name] for name in names if name in example}
        assert values(parts_of(content)["a"].sheet) == values(calculator.run(example | typed))


def test_a_changed_result_shows_both_values_in_enough_digits():
    content = version_1()
    seen = calculation_in(content, "helipad")["last_seen"]["results"]
    seen["impact_load"]["value"] = 196.7
    seen["takeoff_load"]["value"] = 100.801
    seen["weight"]["value"] *= 1 + 1e-12
    seen["helicopter_class"]["value"] = "HC1"
    seen["dropped"] = {"value": True, "unit": ""}
    assert [line.rpartition(": ")[2] for line in changes_in(content, "helipad")] == [
        "HC1 → HC2",
        "100.801 kN → 100.8 kN",
        "196.7 kN → 317.5 kN",
        "Satisfied → no longer given",
    ]


def test_a_failed_check_that_was_not_there_before_is_a_change():
    inputs = {**next(iter(CALCULATORS["building-sway"].examples.values())), "top_displacement": 900}
    content = document({"id": "a", "calculator": "building-sway", "inputs": inputs})
    seen = asdict(record(parts_of(content)["a"].sheet))
    seen["results"] = {n: each for n, each in seen["results"].items() if each["value"] is not False}
    calculation_in(content, "a")["last_seen"] = seen
    assert {line.rpartition(": ")[2] for line in changes_in(content, "a")} == {"– → Not satisfied"}


@pytest.mark.parametrize(("zone", "is_warned"), [("II", False), ("IV", True)])
def test_a_second_site_says_that_it_feeds_nothing(zone, is_warned):
    second = {"calculator": "wind-site", "inputs": {"zone": zone}}
    sheet = parts_of(document(second, site={"place": "ha-noi-1"}))["c1"].sheet
    assert ("differs from that of the project's site" in notes(sheet, "warning")) == is_warned


@pytest.mark.parametrize(
    ("site", "is_warned"), [({}, False), ({"terrain": "A"}, False), ({"terrain": "B"}, True)]
)
def test_a_terrain_sheet_warns_when_the_project_uses_another(site, is_warned):
    shore = {"calculator": "wind-terrain", "inputs": {"height": 20, "obstacle_height": 1}}
    sheet = parts_of(document(shore, site=site))["c1"].sheet
    assert ("finds terrain A, and the project uses B" in notes(sheet, "warning")) == is_warned


def test_a_changed_factor_in_a_table_is_found_though_no_count_changed():
    content = version_1()
    table = calculation_in(content, "combinations")["last_seen"]["tables"][1]
    row = next(row for row in table["rows"] if row[:2] == [1.1, 2.1])
    row[1] = 1.2
    (change,) = changes_in(content, "combinations")
    assert change.endswith("WX: 1.2 → 2.1")
    table["rows"].remove(row)
    assert changes_in(content, "combinations") == ["Basic, rows × columns: 5 × 4 → 6 × 4"]
