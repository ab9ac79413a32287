import pytest

from tcvn_core.serviceability.building_sway import building_sway
from tcvn_core.serviceability.sway_limits import TABLE_G5_ROWS, sway_denominator
from tests.support.sheets import assert_results, notes, refusal, values

FRAME = {
    "building": "multi-storey",
    "wind_zone": "II",
    "height": 30,
    "storey_height": 4.2,
    "walls": "masonry",
    "joints": "flexible",
}
SHED = FRAME | {"building": "single-storey", "height": 10, "storey_height": 9}
BARE = {"walls": "none", "joints": None}
SHEETED = SHED | {"walls": "sheeting", "joints": None}


def test_the_rows_of_table_g5():
    found = {row: sway_denominator(row) for row in TABLE_G5_ROWS}
    assert found == {"1": 500, "2a": 500, "2b": 700, "2c": 300, "3": 300}


@pytest.mark.parametrize(
    ("walls", "rigid", "thermal"),
    [("masonry", 8.4, 28), ("clay-brick", 8.4, 21), ("ceramic", 6, 21), ("stone-faced", 6, 21)],
)
def test_walls_and_joints(walls, rigid, thermal):
    for joints, limit in (("rigid", rigid), ("flexible", 14)):
        sheet = building_sway(**FRAME | {"walls": walls, "joints": joints})
        assert_results(sheet, top_limit=60, storey_limit=limit, thermal_limit=thermal)
        assert bool(notes(sheet, "reading")) is (joints == "rigid" and walls != "masonry")


@pytest.mark.parametrize(
    ("inputs", "top", "storey"),
    [
        (SHED, None, 30),
        (SHED | {"hung_walls": True}, None, 39),
        (SHED | {"walls": "glass"}, None, 30),
        (SHEETED, None, 30),
        (SHEETED | {"hung_walls": True}, None, 39),
        (FRAME | {"building": "top-storey"}, 60, 14),
        (FRAME | {"building": "top-storey", "hung_walls": True}, 60, 18.2),
        (FRAME | {"building": "equipment-frame"} | BARE, 60, 18.2),
        (FRAME | {"building": "equipment-frame", "joints": "rigid"}, 60, 10.92),
    ],
)
def test_row_3_and_the_notes(inputs, top, storey):
    found = values(building_sway(**inputs))
    assert (found.get("top_limit"), found["storey_limit"]) == (top, pytest.approx(storey))


def test_a_crane_shortens_the_column_for_temperature_alone():
    assert_results(building_sway(**SHED, crane_girder_height=6), thermal_limit=40, storey_limit=30)


def test_each_limit_has_its_own_verdict():
    sheet = building_sway(**FRAME, top_displacement=60, storey_drift=14.1, thermal_deflection=7)
    assert_results(sheet, top_satisfied=True, storey_satisfied=False, thermal_utilisation=0.25)


@pytest.mark.parametrize("zone", ["I", "II", "III", "IV", "V"])
def test_foundation_tilt(zone):
    low = "required" if zone == "V" else "optional"
    for height, tilt in ((40, low), (40.1, "required")):
        sheet = building_sway(**FRAME | {"wind_zone": zone, "height": height})
        assert values(sheet)["wind_tilt"] == tilt
        assert ("racking" in notes(sheet, "info")) is (height > 40)
    assert values(building_sway(building="conveyor-support", wind_zone=zone)) == {"wind_tilt": low}


def test_a_frameless_building_has_no_limit():
    assert values(building_sway(building="frameless")) == {"wind_sway": "unlimited"}


@pytest.mark.parametrize(
    ("inputs", "field", "result", "words"),
    [
        (SHED | {"joints": "rigid"}, "storey_drift", "storey_limit", "Row 3"),
        (FRAME | {"walls": "glass"}, "storey_drift", "storey_limit", "G.2.4.3"),
        (FRAME | BARE, "thermal_deflection", "thermal_limit", "G.2.4.2"),
        (SHEETED, "thermal_deflection", "thermal_limit", "metal sheeting"),
    ],
)
def test_no_limit_is_made_up(inputs, field, result, words):
    sheet = building_sway(**inputs)
    assert result not in sheet.results
    assert words in notes(sheet, "warning")
    assert words in refusal(building_sway, **inputs, **{field: 5})


def test_glazing_has_a_thermal_limit():
    assert_results(building_sway(**FRAME | {"walls": "glass"}), thermal_limit=21)


def test_refusals():
    assert "cannot exceed" in refusal(building_sway, **SHED | {"height": 8})
    assert "cannot exceed" in refusal(building_sway, **SHED, crane_girder_height=9.1)
    assert "does not apply" in refusal(building_sway, **FRAME, hung_walls=True)
    assert "does not apply" in refusal(building_sway, **SHED, top_displacement=5)


@pytest.mark.parametrize(
    ("drift", "warned"), [(0.004, True), (0.02, True), (0.5, False), (0, False)]
)
def test_a_drift_ratio_or_metres_do_not_pass_in_silence(drift, warned):
    sheet = building_sway(**FRAME, storey_drift=drift)
    assert ("not in m or a ratio" in notes(sheet, "warning")) is warned


def test_limits_beyond_the_sheet_are_named():
    assert "trolley braking" in notes(building_sway(**SHED, crane_girder_height=6), "info")
    assert "trolley braking" not in notes(building_sway(**SHED), "info")
    assert "shear walls" in notes(building_sway(building="frameless"), "reading")
