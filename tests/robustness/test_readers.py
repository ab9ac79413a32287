"""Damaged input to each of our readers gives a value, or a refusal in both languages."""

import io
import json
import math
import random
import sys
import zipfile
from contextlib import contextmanager

import pytest
import xlsxwriter

from site_build.bridge import answer
from site_build.bridge.fields import form_values
from tcvn_core import InputError, combine
from tcvn_core.api import envelope_data, open_envelope
from tcvn_core.catalog import CALCULATORS
from tcvn_core.envelope.drifts import USUAL_WALLS
from tcvn_core.files.jobs import finish
from tcvn_core.files.reports import REPORT_FORMATS
from tcvn_core.files.results import read_results
from tcvn_core.files.sources import Limits
from tcvn_core.projects.reading import read_project
from tcvn_core.projects.writing import project_bytes
from tcvn_core.sheet.inputs import NumberInput, TableInput
from tcvn_core.sheet.spelling import unambiguous
from tcvn_core.training.lessons import EXERCISES
from tests.support.extremes import assert_clear
from tests.support.mutations import damaged_bytes, damaged_cells, damaged_json, damaged_text
from tests.support.projects import document, version_1
from tests.support.results import as_csv, beam_rows
from tests.support.sheets import refusal

NUMBERS = [f for c in CALCULATORS.values() for f in c.inputs if isinstance(f, NumberInput)]
EXAMPLES = [(c, dict(example)) for c in CALCULATORS.values() for example in c.examples.values()]
TABLES = [
    (field, example[field.name])
    for calculator, example in EXAMPLES
    for field in calculator.inputs
    if isinstance(field, TableInput) and field.name in example
]
LOADS = {
    "consequence": "C2",
    "ignore": ["Snow"],
    "loads": [
        {"name": "G", "cases": [{"name": "Dead", "type": "concrete", "favourable": 0.9}]},
        {"name": "Q", "kind": "short", "cases": [{"name": "Live", "gamma": 1.3, "eta": 0.35}]},
        {"name": "W", "type": "wind", "reversible": True, "cases": [{"name": "WX"}]},
    ],
}
MORE_LOADS = [
    {"name": "E", "kind": "seismic", "cases": [{"name": "EX", "direction": "x"}]},
    {
        "name": "C",
        "relation": "crane",
        "incompatible": ["W"],
        "cranes": 2,
        "crane_group": "A5",
        "cases": [{"name": "Dmax", "type": "crane"}, {"name": "T", "type": "crane-horizontal"}],
    },
]
RESULTS = [
    list(beam_rows(["Dead", "Live", "WX"], 1, steps={"WX": 2})),
    [
        ["Member", "Station", "Component", "Unit", "Dead", "Live", "WX"],
        ["B1", 0, "M", "kNm", 1.5, 2, -3],
        ["B1", 0, "V", "T", 4, 5.25, 6],
    ],
    [["Dầm", "Dead (kN)", "Live (kN)", "WX (kN)"], ["B1", 1.5, 2, 3], ["B2", 4, 5, 6]],
    [
        ["TABLE: Story Drifts"],
        ["Story", "Output Case", "Case Type", "Direction", "Drift", "Label", "Z"],
        *(["T1", case, "LinStatic", "X", 0.0012, 7, 3.3] for case in ("Dead", "Live", "WX")),
    ],
]


@contextmanager
def value_or_refusal():
    try:
        yield
    except InputError as error:
        assert_clear(error)


def ask(**request):
    return json.loads(answer(json.dumps({"lang": "vi", "reportLang": "en", **request})))


def typed_number(rng):
    field = rng.choice(NUMBERS)
    start = unambiguous(round(field.maximum * rng.random(), rng.randint(0, 4))).vi
    with value_or_refusal():
        value = field.read(damaged_text(f"{start} {rng.choice([field.unit, ''])}", rng)).value
        assert math.isfinite(value)
        assert (field.minimum or 0) <= value <= field.maximum
        again = field.read(unambiguous(value)[rng.choice(["vi", "en"])]).value
        assert again == pytest.approx(value, rel=1e-14)


def pasted_table(rng):
    table, rows = rng.choice(TABLES)
    header = [rng.choice([each.name, each.label.vi]) for each in table.columns]
    cells = [[row.get(c.name, "") for c in table.columns] for row in table.read(rows).value[:4]]
    text = as_csv(damaged_cells([header] * rng.randint(0, 1) + cells, rng), rng.choice("\t;,"))
    with value_or_refusal():
        value = table.read(rng.choice([text, damaged_text(text, rng)])).value
        assert table.read(json.dumps(value)).value == value


def loads_file(rng):
    loads = damaged_json(LOADS | {"loads": [*LOADS["loads"][::2], *MORE_LOADS]}, rng)
    with value_or_refusal():
        found = combine(rng.choice([loads, damaged_json(LOADS, rng)]))
        assert len(found["combinations"]) == sum(found["counts"].values())
        assert json.dumps(found, allow_nan=False, ensure_ascii=False).encode()


def envelope_or_refusal(content):
    with value_or_refusal():
        results = finish(read_results(content, "file", Limits()))
        found = envelope_data(open_envelope(results, LOADS, USUAL_WALLS, ["basic"]), "en")
        assert json.dumps(found, allow_nan=False, ensure_ascii=False).encode()


def results_text(rng):
    text = as_csv(damaged_cells(rng.choice(RESULTS), rng), rng.choice("\t;,"))
    text = rng.choice([text, damaged_text(text, rng)])
    envelope_or_refusal(text.encode(rng.choice(["utf-8", "utf-8", "utf-16"]), "surrogatepass"))


def results_workbook(rng):
    whole, changed = io.BytesIO(), io.BytesIO()
    with xlsxwriter.Workbook(whole, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rng.choice(RESULTS)):
            sheet.write_row(number, 0, row)
    with zipfile.ZipFile(whole) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            xml = old.read(name).decode()
            xml = damaged_text(xml, rng) if rng.random() < 0.25 else xml
            new.writestr(name, xml.encode(errors="surrogatepass"))
    envelope_or_refusal(changed.getvalue())
    for _ in range(5):
        envelope_or_refusal(damaged_bytes(whole.getvalue(), rng))


def project_file(rng):
    calculator, example = rng.choice(EXAMPLES)
    own = document({"calculator": calculator.id, "title": "T", "remark": "R", "inputs": example})
    old = version_1()
    old["calculations"] = [rng.choice(old["calculations"])]
    content = json.dumps(damaged_json(rng.choice([own, old]), rng)).encode()
    try:
        saved = project_bytes(read_project(content, "file"))
    except InputError as error:
        assert_clear(error)
        return
    assert project_bytes(read_project(saved, "file")) == saved
    opened = json.loads(answer('{"project": "open", "name": "file", "lang": "en"}', content))
    json.dumps(opened, allow_nan=False)
    requests = ["review", "form", "add"] if opened["document"]["calculations"] else ["review"]
    for request in requests + ["report"] * (rng.random() < 0.2):
        file_format = rng.choice(list(REPORT_FORMATS))
        reply = ask(project=request, document=opened["document"], report=file_format)
        assert reply["problems"] or len(reply) > 1


def link(rng):
    calculator, example = rng.choice(EXAMPLES)
    texts = form_values(calculator, example, "vi")
    name = rng.choice([*texts, *texts, "preset", rng.choice(calculator.inputs).name, "\ud800"])
    texts[name] = damaged_text(texts.get(name, ""), rng)
    reply = ask(calculator=calculator.id, inputs=texts)
    assert all(each["message"].encode() for each in reply["problems"])
    assert reply["problems"] or reply["html"].encode()


def wrong_json_types(rng):
    calculator, example = rng.choice(EXAMPLES)
    reply = ask(calculator=calculator.id, inputs=damaged_json(example, rng))
    assert reply["problems"] or reply["html"].encode()


def exercise_request(rng):
    exercise = rng.choice(list(EXERCISES))
    request = {"exercise": exercise, "seed": "Đỗ Văn An 20", "answer": "12,5 kN/m2"}
    name = rng.choice(["exercise", "seed", "seed", "answer", "answer", "answer"])
    request[name] = damaged_text(request[name], rng)
    if name == "answer" and rng.random() < 0.5:
        request[name] = rng.choice(["0", "-0", "1e-9", "-1e9", "1,000", "1e9", "5e-324", "3 kN.m"])
    reply = ask(wanted=rng.choice(["statement", "grade", "grade", "hints", "solution"]), **request)
    assert all(each["message"].encode() for each in reply["problems"])
    assert reply["problems"] or "".join(reply.get("hints") or reply["html"]).encode()


def class_list(rng):
    typed = {"title": "Lớp 1", "students": "An\t01\nBình\nAn\t01\nAn 01 (2)", "variants": ""}
    if rng.random() < 0.3:
        typed |= {"students": "", "variants": "12"}
    name = rng.choice(list(typed))
    typed[name] = damaged_text(typed[name], rng)
    exercises = [rng.choice(list(EXERCISES))]
    reply = ask(wanted="class", exercise=exercises, **typed)
    assert all(each["message"].encode() for each in reply["problems"])
    if students := reply.get("students"):
        assert len({each["seed"] for each in students}) == len(students)
        student = rng.choice(students)
        made = ask(wanted="paper", exercise=exercises, working=True, **typed, **student)
        assert (made["paper"] + made["key"]).encode()
    else:
        assert reply["problems"]


TRIALS = {
    typed_number: 3000,
    pasted_table: 600,
    loads_file: 200,
    results_text: 600,
    results_workbook: 60,
    project_file: 200,
    link: 400,
    wrong_json_types: 400,
    exercise_request: 400,
    class_list: 200,
}


@pytest.mark.parametrize("trial", TRIALS, ids=lambda trial: trial.__name__)
def test_damaged_input_gives_a_value_or_a_refusal(trial):
    for seed in range(TRIALS[trial]):
        trial(random.Random(seed))


def test_the_largest_float_as_a_result_last_seen_is_shown_as_a_change():
    calculator, example = EXAMPLES[0]
    results = calculator.run(example).results
    seen = {"results": {name: {"value": sys.float_info.max} for name in results}}
    project = document({"calculator": calculator.id, "inputs": example, "last_seen": seen})
    assert ask(project="review", document=project)["parts"][0]["isChanged"]


def test_a_row_that_gives_a_column_twice_is_refused():
    table, rows = TABLES[0]
    row = table.read(rows).value[0]
    twice = f'[{{"{next(iter(row))}": "other", {json.dumps(row)[1:]}]'
    assert "is not a table" in refusal(table.read, twice)
