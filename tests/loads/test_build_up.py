import pytest

from tcvn_core import build_up, calculate
from tcvn_core.render.html import sheet_html
from tests.support.sheets import assert_results, notes, refusal

SLAB = {"material": "BTCT", "thickness": 120, "factor": "1b", "structural": True}
WALL = {"element": "wall", "layers": [{"area_weight": 4, "factor": "1b"}], "wall_height": 3}
DOOR = {"width": 1, "height": 2, "count": 2, "weight": 0.5}


@pytest.mark.parametrize(
    ("row", "factor"),
    [("1a", 1.05), ("1b", 1.1), ("1c-factory", 1.2), ("1c-site", 1.3), ("2a", 1.1), ("2b", 1.15)],
)
def test_every_row_of_table_1(row, factor):
    sheet = build_up(layers=[{"unit_weight": 20, "thickness": 100, "factor": row}])
    assert_results(sheet, characteristic_load=2, design_load=2 * factor, mean_factor=factor)


@pytest.mark.parametrize(
    ("material", "row", "least"),
    [
        ("vữa XM", "1b", "1.2"),
        ("gạch men", "2b", "1.2"),
        ("BTCT", "1a", "1.1"),
        ("vữa XM", "1c-factory", None),
        ("BTCT", "1c-site", None),
        ("bê tông khí", "1b", None),  # as masonry
    ],
)
def test_a_factor_too_low_for_the_material_is_warned_of(material, row, least):
    sheet = build_up(layers=[{"material": material, "thickness": 50, "factor": row}])
    warnings = notes(sheet, "warning")
    assert f"at least {least}." in warnings if least else not warnings


def test_totals_with_and_without_the_slab():
    sheet = build_up(
        layers=[
            {"material": "M120", "thickness": 10, "factor": "1,2"},  # 0.12 kN/m2 for each 5 mm
            {"material": "M137", "unit_weight": 18, "thickness": "3 cm", "factor": "1.3"},
            SLAB,
            {"material": "M318", "thickness": 20, "factor": "1c-factory"},  # 0.25 kN/m2 in all
        ]
    )
    assert_results(
        sheet,
        characteristic_load=4.03,
        design_load=4.59,
        characteristic_finishes=1.03,
        design_finishes=1.29,
    )


def test_a_bare_slab_has_no_finishes():
    assert_results(build_up(layers=[SLAB]), design_load=3.3, design_finishes=0)


# Sums of thickness x unit weight from Tables A.1 and 12.
@pytest.mark.parametrize(
    ("preset", "load"),
    [
        ("tiled-floor", 0.198 + 0.6 + 3 + 0.3),
        ("stone-floor", 0.56 + 0.6 + 3.75 + 0.45),
        ("timber-floor", 0.2 + 0.6 + 3 + 0.3),
        ("bathroom-floor", 0.198 + 0.8 + 0.1 + 3 + 0.45),
        ("flat-roof", 0.4752 + 0.4 + 0.6 + 0.1 + 3 + 0.3),
        ("tiled-roof", 0.55 + 0.4 + 2.5 + 0.3),
        ("metal-roof", 0.05),
        ("brick-wall-220", 3.96 + 0.6),
        ("brick-wall-110", 1.98 + 0.6),
        ("aerated-wall-200", 1.5 + 0.4),
    ],
)
def test_presets(preset, load):
    sheet = calculate("build-up", {"preset": preset})
    assert_results(sheet, characteristic_load=load)
    assert "doubtful" not in notes(sheet, "warning")


def test_a_sloping_roof_on_plan():
    sheet = build_up(element="roof", slope="75 %", layers=[SLAB])
    assert_results(
        sheet, characteristic_load=3, characteristic_load_on_plan=3.75, design_load_on_plan=4.125
    )
    assert "does not fit" in refusal(build_up, element="roof", slope="30°", layers=[SLAB])


def test_wall_line_load():
    assert_results(build_up(**WALL), line_load=12, design_line_load=13.2)
    sheet = build_up(**WALL, wall_length=5, openings=[DOOR])
    assert_results(sheet, line_load=(4 * 11 + 2) / 5, design_line_load=(4.4 * 11 + 2.4) / 5)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"height": 3.1}, "row 1, Height"),
        ({"width": 5.1}, "row 1, Width"),
        ({"count": 8}, "whole wall"),
    ],
)
def test_openings_must_fit(change, message):
    assert message in refusal(build_up, **WALL, wall_length=5, openings=[DOOR | change])


@pytest.mark.parametrize(
    ("layer", "message"),
    [
        ({"thickness": 10}, "choose a material"),
        ({"material": "A4"}, "row 2, Thickness"),
        ({"unit_weight": 20, "area_weight": 1, "thickness": 10}, "not both"),
        ({"material": "M6", "thickness": 10}, "no value"),
        ({"material": "M287"}, "truss-weight"),
        ({"unit_weight": 1800, "thickness": 10}, "out of range"),
        ({"area_weight": 1, "factor": "1,1"}, "Natural soil"),
    ],
)
def test_bad_layer(layer, message):
    assert message in refusal(build_up, layers=[SLAB, {"factor": "1b"} | layer])


def test_warnings_name_their_layer():
    sheet = build_up(
        layers=[SLAB | {"thickness": 0.12}, {"material": "M44", "thickness": 1, "factor": "1a"}]
    )
    first, second = (note.text.en for note in sheet.notes if note.kind == "warning")
    assert (first[:6], "in metres" in first) == ("Row 1:", True)
    assert (second[:6], "doubtful" in second) == ("Row 2:", True)


def test_a_layers_name_stays_text():
    html = sheet_html(build_up(layers=[SLAB | {"name": "<b>{x}</b>"}]), "vi")
    assert "<b>" not in html
    assert html.count("&lt;b&gt;{x}&lt;/b&gt;") >= 3


@pytest.mark.parametrize(
    ("factor", "thickness", "warned"),
    [
        ("1b", 0.3, True),
        ("2b", 1.2, True),
        ("1c-site", 0.4, True),
        ("1c-site", 2, False),
        ("1a", 0.45, False),
    ],
)
def test_a_thick_layer_typed_in_metres_is_noticed(factor, thickness, warned):
    sheet = build_up(layers=[{"unit_weight": 20, "thickness": thickness, "factor": factor}])
    assert ("not in metres" in notes(sheet, "warning")) is warned
