"""Measures the built site in Chromium, and prints the tables of docs/manual/speed.md."""

import argparse
import csv
import json
import platform
import shutil
import tempfile
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

import xlsxwriter
from playwright.sync_api import Browser, Page, sync_playwright

from site_build import node
from site_build.build import build_site
from site_build.runtime import PACKAGES
from tcvn_core.catalog import CALCULATORS
from tools.bench_envelope import write_forces
from tools.browser import launch
from tools.host import Host

_FIRST, _NEXT = "en/loads/forklift.html", "en/wind/storeys.html"
_KEYS = 15
_TARGET_MS = 50
_SLOW_MS = 600_000
_STOCK_PAGE = """<!doctype html><script>
window.firstResult = (async () => {
  const sources = fetch("sources.zip").then((response) => response.arrayBuffer());
  const python = await (await import("./pyodide.mjs")).loadPyodide();
  python.unpackArchive(await sources, "zip");
  const answer = JSON.parse(python.pyimport("site_build.bridge").answer(JSON.stringify(QUESTION)));
  if (!answer.html) throw new Error("No sheet");
  const first = performance.now();
  python.pyimport("tcvn_core.contents");
  return [first, performance.now()];
})();
</script>"""


@contextmanager
def _cold_page(browser: Browser) -> Iterator[Page]:
    """A new profile. The service worker would start only after what is timed here."""
    with browser.new_context(service_workers="block") as context:
        context.set_default_timeout(_SLOW_MS)
        context.add_init_script(path=Path(__file__).with_suffix(".js"))
        page = context.new_page()
        page.wait_for_timeout(1500)  # a new window keeps the browser itself busy at first
        yield page


def _first_result(page: Page, address: str) -> float:
    page.goto(address, wait_until="commit")
    return float(page.evaluate("firstResult"))


def _write_stock(folder: Path) -> None:
    """Pyodide as it is published, with our sources, on a page that holds nothing else."""
    shutil.copytree(node.packages() / "node_modules" / "pyodide", folder)
    with zipfile.ZipFile(folder / "sources.zip", "w", zipfile.ZIP_DEFLATED) as sources:
        for path in ("tcvn_core", "site_build/bridge"):
            for file in PACKAGES[path].rglob("*.py"):
                sources.write(file, f"{path}/{file.relative_to(PACKAGES[path]).as_posix()}")
    inputs = next(iter(CALCULATORS["forklift"].examples.values()))
    question = json.dumps({"calculator": "forklift", "inputs": inputs, "lang": "en"})
    (folder / "index.html").write_text(_STOCK_PAGE.replace("QUESTION", question))


def _starts(browser: Browser, host: Host, scratch: Path, runs: int) -> None:
    _write_stock(scratch / "stock")
    rounds = []
    with Host(scratch / "stock") as stock:
        for _ in range(runs):
            with _cold_page(browser) as page:
                page.goto(stock.root, wait_until="commit")
                times = page.evaluate("firstResult")
            with _cold_page(browser) as page:
                times += [_first_result(page, host.root + path) for path in (_FIRST, _NEXT, _FIRST)]
            with _cold_page(browser) as page:
                times.append(_first_result(page, (host.folder / _FIRST).as_uri()))
            rounds.append(times)
    labels = (
        "Stock Pyodide, importing what the calculator needs",
        "Stock Pyodide, importing the whole core",
        "The site, cold",
        "Then the storey wind page",
        "Then back again",
        "The site opened as a file, cold",
    )
    medians = [median(column) for column in zip(*rounds, strict=True)]
    print("| First live result | Seconds | Of the first row | Of the second |\n|---|--:|--:|--:|")
    for label, took in zip(labels, medians, strict=True):
        print(
            f"| {label} | {took / 1000:.2f} | {took / medians[0]:.2f} | {took / medians[1]:.2f} |"
        )


def _calculator_pages(site: Path) -> list[str]:
    pages = sorted((site / "en").rglob("*.html"))
    return [p.relative_to(site).as_posix() for p in pages if b"data-calculator=" in p.read_bytes()]


def _bytes(browser: Browser, host: Host) -> None:
    found = []
    for path in _calculator_pages(host.folder):
        host.sent.clear()
        with _cold_page(browser) as page:
            _first_result(page, host.root + path)
            page.evaluate("document.fonts.ready.then(() => {})")
        found.append((host.bytes_sent(but="runtime/"), host.bytes_sent(), path))
    print("| Transferred, cold | Median page | Largest | Which |\n|---|--:|--:|---|")
    for column, label in enumerate(("To read a page, kB", "To calculate, kB")):
        sizes = {row[2]: row[:2][column] / 1000 for row in found}
        largest = max(sizes, key=sizes.__getitem__)
        print(f"| {label} | {median(sizes.values()):,.0f} | {sizes[largest]:,.0f} | `{largest}` |")


def _time_keys(page: Page, boxes: str = "input:not([type=hidden])") -> dict[str, list[float]]:
    """By calculator; one with no number to type is left out."""
    found = {
        str(root.get_attribute("data-calculator")): root.evaluate(
            "(root, how) => timeKeys(root, how)", [_KEYS, boxes]
        )
        for root in page.locator("[data-calculator]").all()
    }
    return {calculator: times for calculator, times in found.items() if times}


def _time_tall_table(page: Page, host: Host) -> dict[str, list[float]]:
    example = next(iter(CALCULATORS["wind-storeys"].examples.values()))
    tall = {**example, "storeys": json.dumps([{"height": "3.2"}] * 60)}
    query = urlencode({f"wind-storeys.{name}": value for name, value in tall.items()})
    page.goto("about:blank")  # a new fragment alone would not load the page again
    _first_result(page, f"{host.root}{_NEXT}#?{query}")
    return {
        "60 storeys, typing the pressure": _time_keys(page)["wind-storeys"],
        "60 storeys, typing in the table": _time_keys(page, "[data-column]")["wind-storeys"],
    }


def _time_editor(page: Page, host: Host) -> dict[str, list[float]]:
    page.goto(f"{host.root}en/projects/apartment-block.html")
    page.locator("[data-example-project] button").click()
    page.locator("[data-calculation=wind] .part-results").first.wait_for()
    page.locator("[data-calculation=wind] [data-part=edit]").click()
    page.locator(".calculator-sheet .sheet").wait_for()
    return {"20 storeys, within a project": _time_keys(page, "[name=period]")["wind-storeys"]}


def _keys(browser: Browser, host: Host) -> None:
    keys: dict[str, list[float]] = {}
    with _cold_page(browser) as page:
        for path in _calculator_pages(host.folder):
            _first_result(page, host.root + path)
            keys |= _time_keys(page)
        tables = _time_tall_table(page, host) | _time_editor(page, host)
    times = {calculator: median(each) for calculator, each in keys.items()}
    ranked = sorted(times, key=times.__getitem__, reverse=True)
    rows = {
        f"Median of {len(times)} calculators": median(times.values()),
        "The same, for the first key alone": median(each[0] for each in keys.values()),
        **{f"Among the five slowest: `{each}`": times[each] for each in ranked[:5]},
        **{label: median(each) for label, each in tables.items()},
    }
    print("| Keystroke to redrawn sheet | ms |\n|---|--:|")
    for label, took in rows.items():
        print(f"| {label} | {took:.0f} |")
    print(f"\n{sum(took < _TARGET_MS for took in times.values())} are under {_TARGET_MS} ms.")


def _as_workbook(source: Path) -> Path:
    target = source.with_suffix(".xlsx")
    with (
        source.open(encoding="utf-8", newline="") as lines,
        xlsxwriter.Workbook(target, {"strings_to_numbers": True}) as book,
    ):
        sheet = book.add_worksheet()
        for index, row in enumerate(csv.reader(lines)):
            sheet.write_row(index, 0, row)
    return target


def _envelopes(browser: Browser, host: Host, scratch: Path, rows: int) -> None:
    write_forces(scratch / "forces.csv", rows)
    loads = CALCULATORS["load-combinations"].examples["combinations-guide"]
    query = urlencode(
        {
            f"load-combinations.{name}": value if isinstance(value, str) else json.dumps(value)
            for name, value in loads.items()
        }
    )
    print(f"| {rows:,} rows in the browser | Reading, s | Envelope, s |\n|---|--:|--:|")
    for file in (scratch / "forces.csv", _as_workbook(scratch / "forces.csv")):
        with _cold_page(browser) as page:
            page.goto(f"{host.root}en/combinations/envelope.html#?{query}")
            page.locator("[data-engine=ready]").wait_for()
            start = time.perf_counter()
            page.locator("[data-envelope] [type=file]").set_input_files(file)
            page.locator("[data-action=run]").wait_for()
            read = time.perf_counter()
            page.locator("[data-action=run]").click()
            page.locator("[data-rows-view] tbody tr, [data-problems] li").first.wait_for()
            done = time.perf_counter()
            if problems := page.locator("[data-problems]").inner_text():
                raise RuntimeError(problems)
        print(f"| {file.suffix[1:]} | {read - start:.1f} | {done - read:.1f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["starts", "bytes", "keys", "envelopes"])
    parser.add_argument("--site", type=Path, help="a build to measure; default: a new one")
    parser.add_argument("--runs", type=int, default=5, help="of each start")
    parser.add_argument("--rows", type=int, default=100_000, help="of the envelope")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        scratch = Path(name)
        if not args.site:
            build_site(scratch / "site")
        site = (args.site or scratch / "site").resolve()
        with Host(site) as host, launch(playwright) as browser:
            print(f"Chromium {browser.version} on {platform.system()} {platform.machine()}\n")
            parts = {
                "starts": lambda: _starts(browser, host, scratch, args.runs),
                "bytes": lambda: _bytes(browser, host),
                "keys": lambda: _keys(browser, host),
                "envelopes": lambda: _envelopes(browser, host, scratch, args.rows),
            }
            for part in [args.only] if args.only else parts:
                parts[part]()
                print(flush=True)


if __name__ == "__main__":
    main()
