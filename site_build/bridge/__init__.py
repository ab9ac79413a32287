"""What the browser's worker calls. It runs in Pyodide, so it imports the core alone."""

import importlib
import json
from collections.abc import Iterable

from tcvn_core.sheet.errors import InputError, Problem
from tcvn_core.sheet.numbers import Lang

# The first of these keys that a request holds names the module that answers, imported only then.
TOOLS = {
    "project": "projects",
    "action": "envelope_session",
    "calculator": "calculators",
    "exercise": "exercises",
}

_outbox: list[bytes] = []


def answer(request: str, content: bytes | None = None) -> str:
    """JSON in and out; `types.d.ts` has the shapes. A reply's file waits for `take_file`."""
    asked = json.loads(request)
    try:
        tool = next(module for key, module in TOOLS.items() if key in asked)
        reply = importlib.import_module(f"{__name__}.{tool}").handle(asked, content)
    except InputError as error:
        return json.dumps({"problems": problems_data(error.problems, asked["lang"])})
    if isinstance(file := reply.get("file"), bytes):
        _outbox[:], reply["file"] = [file], True
    return json.dumps({"problems": [], **reply})


def take_file() -> bytes:
    return _outbox.pop()


def problems_data(problems: Iterable[Problem], lang: Lang) -> list[dict[str, object]]:
    return [
        {
            "field": problem.field,
            "cell": problem.cell,
            "message": problem.message(lang, with_name=False),
            "spellings": [spelling[lang] for spelling in problem.spellings],
            "choices": [(code, label[lang]) for code, label in problem.choices],
        }
        for problem in problems
    ]
