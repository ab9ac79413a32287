"""Bundles our scripts and styles, with the math font and the search support."""

import json
import re
import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from site_build import node
from site_build.errors import BuildError
from site_build.offline import SERVICE_WORKER
from site_build.paths import WEB
from site_build.reference.outline import clause_links

_MATERIAL = Path("assets/javascripts")
# Material's test for indexing the whole site as each page opens, not when search is first used.
_INDEXES_AT_ONCE = b'location.protocol!=="file:"'
# Material stills every element's transitions as each page opens, which restyles all of a long
# page three times. Only these elements have a transition of colour.
_STILLED = (
    b"[data-md-color-switching] *,[data-md-color-switching] :after,"
    b"[data-md-color-switching] :before"
)
_FADING = b"[data-md-color-switching] :is(.md-header,.md-button,.md-nav__link,a)"
# Its <meta> for dark scrollbars does so twice more. main.js sets them in its place.
_SCHEME_META = b'{name:"color-scheme"}'
_HASH = re.compile(r"-[A-Z0-9]{8}(?=\.\w+$)")


@dataclass(frozen=True)
class Assets:
    paths: list[str]
    service_worker: str

    def named_in(self, page: bytes) -> bytes:
        """Name each asset by its content, so that no cache can pair a page with other code."""
        for path in self.paths:
            page = page.replace(f'{_HASH.sub("", path)}"'.encode(), f'{path}"'.encode())
        return page


def add_assets(language_roots: Sequence[Path], runtime_manifest: Path) -> Assets:
    search_worker = next((language_roots[0] / _MATERIAL).glob("workers/search.*.js"))
    with tempfile.TemporaryDirectory() as name:
        bundle = Path(name) / "bundle"
        # In a file, since Windows limits the length of a command.
        links = Path(name) / "clause-links.json"
        links.write_text(json.dumps(clause_links()), encoding="utf-8")
        arguments = (node.packages(), bundle, runtime_manifest, search_worker, links)
        node.run("node", WEB / "tools" / "bundle.js", *arguments, cwd=WEB, doing="bundle scripts")
        service_worker = (bundle / SERVICE_WORKER).read_text(encoding="utf-8")
        (bundle / SERVICE_WORKER).unlink()
        for root in language_roots:
            _drop_unused(root)
            _prepare_search(root)
            _spare_restyling(root)
            shutil.copytree(bundle, root / "assets", dirs_exist_ok=True)
        paths = [f"assets/handbook/{file.name}" for file in (bundle / "handbook").iterdir()]
        return Assets(paths, service_worker)


def _drop_unused(root: Path) -> None:
    """Material's source maps and search scripts, and pages that need a known address."""
    for folder in ("lunr", "workers"):
        shutil.rmtree(root / _MATERIAL / folder)
    for file in [*root.glob("assets/**/*.map"), *root.glob("sitemap.xml*"), *root.glob("404.html")]:
        file.unlink()


def _spare_restyling(root: Path) -> None:
    palette = next(root.glob("assets/stylesheets/palette.*.css"))
    palette.write_bytes(palette.read_bytes().replace(_STILLED, _FADING))
    material = next((root / _MATERIAL).glob("bundle.*.js"))
    material.write_bytes(material.read_bytes().replace(_SCHEME_META, b'{name:"unused"}'))


def _prepare_search(root: Path) -> None:
    """The index loads on first use, and from a script where the page is opened as a file."""
    material = next((root / _MATERIAL).glob("bundle.*.js"))
    code = material.read_bytes()
    if code.count(_INDEXES_AT_ONCE) != 1:
        raise BuildError("This Material starts its search in a new way: update assets.py.")
    material.write_bytes(code.replace(_INDEXES_AT_ONCE, b"false"))
    index = root / "search" / "search_index.json"
    index.with_suffix(".js").write_bytes(b"var __index=" + index.read_bytes())
