import { holdsInputs } from "./address.js";
import { Calculator } from "./calculator.js";
import { keepInAddress } from "./calculator-link.js";
import { offerAdding } from "./project/adding.js";
import { offerExample } from "./project/example.js";
import { ProjectPage } from "./project/page.js";
import { Shelf } from "./project/shelf.js";
import { linkClauses } from "./clause-links.js";
import { copyGrid } from "./copy-grid.js";
import { mountCourse, mountOverview, needsEngine } from "./course.js";
import { findAll } from "./dom.js";
import { Engine } from "./engine.js";
import { EnvelopeTool } from "./envelope.js";
import { keepOffline } from "./offline.js";
import { siteRoot } from "./site.js";
import { makeSearchable } from "./table-search.js";
import { keepPythonWarm } from "./worker-link.js";

function mountTools() {
  const roots = findAll(document, "[data-calculator]");
  const envelope = /** @type {HTMLElement | null} */ (document.querySelector("[data-envelope]"));
  const [project] = findAll(document, "[data-project]");
  if (!roots.length && !envelope && !project && !needsEngine()) return;
  const engine = new Engine(siteRoot);
  const calculators = new Map(
    roots.map((root) => [root.dataset.calculator, new Calculator(root, engine)]),
  );
  const shelf = new Shelf();
  for (const calculator of calculators.values()) {
    keepInAddress(calculator);
    offerAdding(calculator, engine, shelf);
  }
  if (project) new ProjectPage(project, engine, shelf);
  for (const button of findAll(document, "[data-try]")) {
    button.onclick = () =>
      calculators.get(button.dataset.try)?.load(JSON.parse(button.dataset.values ?? ""));
  }
  if (envelope) new EnvelopeTool(envelope, engine);
  mountCourse(engine);
  engine.start();
}

/** The other language opens at the same place, and a marked link with the same inputs. */
function carryStateAlongLinks() {
  for (const link of /** @type {HTMLAnchorElement[]} */ (
    findAll(document, ".language-switch, .keeps-inputs")
  )) {
    const ownHash = link.hash;
    const carry = () => {
      const keepsHash = link.matches(".language-switch") || holdsInputs(location.hash);
      Object.assign(link, { search: location.search, hash: keepsHash ? location.hash : ownHash });
    };
    for (const event of ["pointerdown", "click"]) link.addEventListener(event, carry);
  }
}

/** The window's own scrollbars take the theme from the root, and Material puts it on the body. */
function followTheme() {
  const follow = () => {
    const isDark = document.body.dataset.mdColorScheme === "slate";
    document.documentElement.style.colorScheme = isDark ? "dark" : "";
  };
  new MutationObserver(follow).observe(document.body, {
    attributeFilter: ["data-md-color-scheme"],
  });
  follow();
}

mountTools();
followTheme();
mountOverview();
for (const table of findAll(document, ".data-table:has(.table-search)")) makeSearchable(table);
for (const example of findAll(document, "[data-example-project]")) offerExample(example);
carryStateAlongLinks();
linkClauses();
keepOffline();
keepPythonWarm();
document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.copy) copyGrid(target);
});
document.documentElement.toggleAttribute("data-has-script", true);
