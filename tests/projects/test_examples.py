"""The example projects. Expected values are worked out here from the standard, not by the core."""

import math
import re
import unicodedata
from dataclasses import replace
from functools import cache

import pytest

from site_build.example_projects import sheets
from site_build.paths import PROJECT
from tcvn_core.catalog import CALCULATORS
from tcvn_core.projects.reading import read_project
from tcvn_core.projects.review import review
from tcvn_core.projects.shared import linkable
from tcvn_core.projects.writing import project_bytes
from tcvn_core.sheet.sheet import Check
from tests.support.sheets import assert_results, values
from tests.test_terms import RULES, uses

FLATS, WORKSHOP, HOSPITAL = NAMES = ("apartment-block", "steel-workshop", "hospital")
each_project = pytest.mark.parametrize("name", NAMES)
each_language = pytest.mark.parametrize("lang", ["vi", "en"])

# Every warning, each of which the walk-through explains.
WARNINGS = {
    FLATS: {"site": "several rows", "fire-truck": "Check its real axles"},
    WORKSHOP: {
        "site": "several rows",
        "frame-wind": "plane only",
        "end-frame-wind": "plane only",
        "combinations": "does not list them",
        "purlin-combinations": "every direction",
        "runway-elastic": "Cracking and creep",
        "sway": "does not name metal sheeting",
    },
    HOSPITAL: {"site": "several rows", "town-terrain": "the project uses A"},
}


def content(name, lang):
    return (PROJECT / "docs" / lang / "projects" / f"{name}.tcvn.json").read_bytes()


@cache
def project(name, lang="en"):
    return read_project(content(name, lang), name)


def given(name):
    return {each.id: each.inputs for each in project(name).calculations}


def found(name):
    return {key: values(sheet) for key, sheet in sheets(name, "en").items()}


def copied(value):
    """A number is carried to another sheet with two decimals."""
    return pytest.approx(value, abs=0.005)


@each_project
@each_language
def test_it_opens_with_the_results_last_seen(name, lang):
    for part in review(project(name, lang)):
        assert part.last_seen, part.id
        assert (part.problems, part.changes) == ((), []), part.id
        assert part.last_seen.results.keys() == part.sheet.results.keys()
    assert project_bytes(project(name, lang)) == content(name, lang)


@each_project
@each_language
def test_it_is_imaginary_and_names_nobody(name, lang):
    header = project(name, lang).header
    assert header.keys() == {"name", "place", "consequence", "description"}
    assert {"vi": "giả định", "en": "imaginary"}[lang] in header["name"]


@each_project
def test_everything_that_can_follow_the_project_does(name):
    for each in project(name).calculations:
        assert each.linked == tuple(field.name for field in linkable(CALCULATORS[each.calculator]))


@each_project
def test_every_check_passes_and_every_warning_is_known(name):
    warned = {}
    for key, sheet in sheets(name, "en").items():
        assert all(line.passed for line in sheet.lines if isinstance(line, Check)), key
        if warnings := [note.text.en for note in sheet.notes if note.kind == "warning"]:
            (warned[key],) = warnings
    assert warned.keys() == WARNINGS[name].keys()
    assert all(words in warned[key] for key, words in WARNINGS[name].items())


def without_words(calculation):
    inputs = {
        key: [{**row, "name": ""} for row in value] if isinstance(value, list) else value
        for key, value in calculation.inputs.items()
    }
    return replace(calculation, title="", remark="", inputs=inputs)


@each_project
def test_the_languages_differ_only_in_words(name):
    vi, en = project(name, "vi"), project(name, "en")
    assert (vi.site, vi.header["consequence"]) == (en.site, en.header["consequence"])
    for ours, theirs in zip(vi.calculations, en.calculations, strict=True):
        assert without_words(ours) == without_words(theirs)
        assert len({"", ours.title, theirs.title, ours.remark, theirs.remark}) == 5


@each_project
def test_the_vietnamese_file_keeps_to_our_terms(name):
    text = content(name, "vi").decode()
    assert unicodedata.is_normalized("NFC", text)
    # The rules pass over whatever is in quotation marks.
    assert not [write for write, avoid, _ in RULES if uses(avoid, text.replace('"', " "))]


@each_project
def test_a_case_named_in_a_remark_is_in_the_combinations(name):
    cases = {row["case"] for inputs in given(name).values() for row in inputs.get("cases", ())}
    remarks = " ".join(each.remark for each in project(name).calculations)
    named = set(re.findall(r"(?:[Cc]ases?|into) ([A-Z][A-Z-]+)\b", remarks))
    assert len(named) > 3
    assert named <= cases


@pytest.mark.parametrize(
    ("name", "terrain"), [(FLATS, "terrain"), (WORKSHOP, "terrain"), (HOSPITAL, "sea-terrain")]
)
def test_the_project_has_the_terrain_that_was_found(name, terrain):
    assert project(name).site["terrain"] == found(name)[terrain]["terrain"]


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        (FLATS, [["roof"], *2 * [["flat-floor", "partitions"]], ["shop-floor"]]),
        (HOSPITAL, [["deck"], *3 * [["floor", "partitions"]]]),
    ],
)
def test_the_column_and_the_beam_carry_the_floors(name, rows):
    inputs, results = given(name), found(name)

    def total(parts, result):
        return sum(results[part][result] for part in parts)

    for row, parts in zip(inputs["column"]["floors"], rows, strict=True):
        assert row["dead_load"] == copied(total(parts, "characteristic_load"))
        assert row["design_dead_load"] == copied(total(parts, "design_load"))
        assert row["area"] == inputs["partitions"]["floor_area"]
    beams = 120 / inputs["partitions"]["floor_area"]
    floor = total(rows[1], "characteristic_load")
    assert inputs["floor-beam"]["dead_load"] == copied(floor + beams)


@pytest.mark.parametrize(
    ("name", "basement", "foundation", "column"), [(FLATS, [3.6], 3.6, 1), (HOSPITAL, [], 1.2, 0.8)]
)
def test_every_sheet_has_the_same_storeys(name, basement, foundation, column):
    inputs = given(name)
    heights = [row["height"] for row in inputs["wind"]["storeys"]]
    weights = [
        row["frame_weight"] for row in inputs["column"]["floors"] for _ in range(row["count"])
    ]
    assert weights[::-1] == pytest.approx([120 + 25 * column**2 * h for h in basement + heights])
    assert inputs["sway"]["height"] == pytest.approx(sum(heights) + foundation)


@pytest.mark.parametrize(
    ("name", "case", "build_up"),
    [(FLATS, "WALL", "outer-wall"), (HOSPITAL, "WALL", "outer-wall"), (WORKSHOP, "SDL", "roof")],
)
def test_a_mean_load_factor_is_rounded_up(name, case, build_up):
    rows = [row for inputs in given(name).values() for row in inputs.get("cases", ())]
    factor = math.ceil(100 * found(name)[build_up]["mean_factor"]) / 100
    assert {row["gamma"] for row in rows if row["case"] == case} == {factor}


def test_numbers_carried_in_the_apartment_block():
    inputs, results = given(FLATS), found(FLATS)
    assert results["partitions"]["line_load"] == copied(results["partition-wall"]["line_load"])
    top = results["wind"]["height"] + inputs["wind"]["parapet"]
    assert inputs["terrain"]["height"] == inputs["stairs"]["building_height"] == copied(top)
    for key in ("height", "storey_height", "storey_drift"):
        assert inputs["racking"][key] == inputs["sway"][key]


def test_numbers_carried_in_the_workshop():
    inputs, results = given(WORKSHOP), found(WORKSHOP)
    crane, buffer, wheels = inputs["crane"], inputs["buffer"], inputs["two-cranes"]["wheels"]
    assert inputs["one-crane"] == {**inputs["two-cranes"], "cranes": "one"}
    for key in ("group", "hook", "capacity", "trolley_mass"):
        assert crane[key] == buffer[key] == inputs["two-cranes"][key]
    assert inputs["crane-count"]["group"] == inputs["combinations"]["crane_group"] == crane["group"]
    assert inputs["runway"]["duty_group"] == inputs["crane-sway"]["duty_group"] == crane["group"]
    assert int(inputs["combinations"]["cranes"]) == results["crane-count"]["vertical_cranes"]
    assert crane["wheel_load"] == inputs["runway-elastic"]["point_load"]
    assert {wheel["greatest_load"] for wheel in wheels} == {crane["wheel_load"]}
    deflection = results["runway-elastic"]["elastic_deflection"]
    assert inputs["runway"]["crane_deflection"] == copied(deflection)
    assert inputs["end-frame-wind"] == {**inputs["frame-wind"], "position": 6}
    for key in ("span", "length", "eaves_height", "pitch", "openings", "period"):
        assert inputs["envelope-wind"][key] == inputs["frame-wind"][key]
    slope = 100 * math.tan(math.radians(inputs["frame-wind"]["pitch"]))
    assert inputs["roof"]["slope"] == inputs["rafter"]["roof_slope"] == copied(slope)
    assert inputs["terrain"]["height"] == copied(results["frame-wind"]["height"])


def test_the_assumed_crane_is_in_equilibrium():
    crane, wheels = given(WORKSHOP)["buffer"], given(WORKSHOP)["two-cranes"]["wheels"]
    bridge, moving = 10 * crane["bridge_mass"], 10 * (crane["trolley_mass"] + crane["capacity"])
    far = bridge / 2 + moving * crane["approach"] / crane["span"]
    assert sum(wheel["least_load"] for wheel in wheels) == pytest.approx(far, abs=0.1)
    assert sum(each["least_load"] + each["greatest_load"] for each in wheels) == bridge + moving


def test_numbers_carried_in_the_hospital():
    inputs, results = given(HOSPITAL), found(HOSPITAL)
    assert inputs["wind"]["terrain_y"] == results["town-terrain"]["terrain"]
    assert inputs["column"]["floors"][0]["brief_load"] == inputs["roof-use"]["brief_load"]
    assert inputs["floor-beam"]["imposed_load"] == inputs["treatment"]["brief_load"]
    for key in ("importance", "sea-terrain", "town-terrain", "corner-wind"):
        assert inputs[key]["height"] == copied(results["wind"]["height"])
    for key in ("width", "period"):
        assert inputs["corner-wind"][key] == inputs["wind"][key]


def pressure(basic, terrain, height):
    """Formulas (10) and (12), in kN/m2, before c and the gust factor."""
    gradient, alpha = {"A": (213.36, 11.5), "B": (274.32, 9.5)}[terrain]
    return 0.852 * basic / 100 * 2.01 * (height / gradient) ** (2 / alpha)


def gust_factor(height, width, depth, period, speed):
    """Formulas (13) to (24), for concrete in terrain B."""
    level, frequency = 0.6 * height / 10, 1 / period
    intensity, length = 0.2 * level ** (-1 / 6), 152.4 * level ** (1 / 5)
    rate = frequency / (0.65 * level ** (1 / 6.5) * speed)
    r_h, r_b, r_d = (
        1 / eta - (1 - math.exp(-2 * eta)) / (2 * eta**2)
        for eta in (4.6 * rate * height, 4.6 * rate * width, 15.4 * rate * depth)
    )
    r_n = 7.47 * rate * length / (1 + 10.3 * rate * length) ** (5 / 3)
    resonant = math.sqrt(r_n * r_h * r_b * (0.53 + 0.47 * r_d) / 0.02)
    background = (1 + 0.63 * ((width + height) / length) ** 0.63) ** -0.5
    root = math.sqrt(2 * math.log(3600 * frequency))
    peak = math.hypot(3.4 * background, (root + 0.577 / root) * resonant)
    return 0.925 * (1 + 1.7 * intensity * peak) / (1 + 1.7 * 3.4 * intensity)


def test_apartment_block_gravity_loads_and_limits():
    sheet = sheets(FLATS, "en")
    floor = 0.010 * 19.8 + 0.030 * 20 + 0.120 * 25 + 0.15 + 0.2
    assert_results(sheet["flat-floor"], characteristic_load=floor)
    assert_results(sheet["partitions"], characteristic_load=(0.4 + 0.75) * 3.18 * 26 / 64)
    assert_results(
        sheet["fire-truck"],
        design_pressure=1.2 * 1.4 * 15,
        axle_load=1.2 * 1.4 * 100,
        outrigger_load=1.75 * 280 / 4,
    )
    # Nineteen floors of apartments reach the least reduction of formula (5).
    imposed = 64 * (0.3 + 19 * 1.5 * 0.5 + 4 * (0.5 + 0.5 / math.sqrt(64 / 36)))
    dead = 64 * (6.52 + 19 * 6.67 + 6.76) + 1.1 * (21 * 120 + 25 * 70.8)
    assert_results(sheet["column"], design_force=dead + 1.3 * imposed)
    assert_results(sheet["sway"], top_limit=70_800 / 500, storey_limit=3300 / 500)
    # Adverse or favourable weight, with or without partitions; then Q and four winds, ranked.
    assert_results(sheet["combinations"], basic_count=2 * 2 * (1 + 1 + 4 + 2 * 4))


def test_apartment_block_wind_on_the_long_face():
    gust, coefficient = gust_factor(67.2, 40, 24, 2.2, 44), 0.8 + 0.5 + 0.2 * (67.2 / 24 - 1) / 4
    # Floors T2 to T12 lie below z = b, and take half a storey above the highest of them.
    lower = 4.5 + 10.5 * 3.3
    upper = 67.2 + 1.2 - lower
    per_metre = lower * pressure(95, "B", 40) + upper * pressure(95, "B", 67.2)
    shear = per_metre * 40 * coefficient * gust
    assert_results(sheets(FLATS, "en")["wind"], 1e-6, gust_factor_y=gust, base_shear_y=shear)


def test_workshop_results():
    sheet = sheets(WORKSHOP, "en")
    # One wheel over the column, its fellow 4.4 m away, and the other crane's at 1.2 and 5.6 m.
    ordinates = sum(1 - x / 6 for x in (0, 4.4, 1.2, 5.6))
    assert_results(
        sheet["two-cranes"],
        greatest_reaction=1.2 * 0.85 * 96.5 * ordinates,
        transverse_force=1.2 * 0.85 * 0.05 * 130 / 2 * ordinates,
    )
    assert_results(sheet["forklift"], impact_load=5 * (44 + 25))
    assert_results(sheet["runway-elastic"], elastic_deflection=96.5 * 6**3 / (48 * 92_700) * 1000)
    assert_results(sheet["sway"], storey_limit=1.3 * 10_000 / 300)
    peak = 0.85 * pressure(155, "B", 10 + 12 * math.tan(math.radians(5.71)))
    assert_results(sheet["envelope-wind"], design_wall_pressure_min=2.1 * peak * (-1.2 - 0.2))


def test_hospital_results():
    sheet = sheets(HOSPITAL, "en")
    assert_results(sheet["importance"], gamma_n=1.15)
    assert_results(
        sheet["helicopter"], takeoff_load=1.2 * 1.4 * 60, impact_load=3 * math.sqrt(11_200)
    )
    reduction = 0.5 + 0.5 / math.sqrt(60.84 / 36) / math.sqrt(8)
    assert_results(sheet["column"], reduced_imposed_load=60.84 * (2 + 8 * 4 * reduction))
    # The building is wider than it is high, so one pressure acts on the whole face.
    peak = 0.85 * pressure(125, "A", 36.6)
    coefficient = 0.8 + 0.5 + 0.2 * (36.6 / 23.4 - 1) / 4
    assert_results(
        sheet["wind"],
        1e-6,
        base_shear=peak * coefficient * 62.4 * 36.6,
        gust_factor_y=gust_factor(36.6, 23.4, 62.4, 1.2, 50),
    )
    assert_results(sheet["corner-wind"], design_pressure=2.1 * peak * (-1.2 - 0.2))
