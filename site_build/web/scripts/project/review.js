import { find } from "../dom.js";
import { isSame } from "./document.js";
import { showPart } from "./list.js";

const PAUSE_MS = 150;
// A review between two keys would hold up the open calculation's own sheet.
const PAUSE_WHILE_TYPING_MS = 600;

/** Has the core calculate the project again, and shows what each part gives and what changed. */
export class Review {
  #root;
  #page;
  #list;
  #siteForm;
  #lock;
  #timer = 0;
  /** The parts on show, and the project that gave them. @type {{project: Project, parts: Part[]} | undefined} */
  #last;

  /**
   * @param {HTMLElement} root
   * @param {import("./page.js").Context} page
   * @param {import("./list.js").CalculationList} list
   * @param {import("../form.js").Form} siteForm
   * @param {(fault: string) => void} lock
   */
  constructor(root, page, list, siteForm, lock) {
    this.#root = root;
    this.#page = page;
    this.#list = list;
    this.#siteForm = siteForm;
    this.#lock = lock;
    find(root, "[data-action=accept-all]").onclick = () =>
      this.accept(this.#last?.parts.map(({ id }) => id) ?? []);
    find(root, ".project-site [data-part=accept]").onclick = () => this.accept([""]);
  }

  run() {
    this.#root.setAttribute("aria-busy", "true");
    clearTimeout(this.#timer);
    const isTyping = document.activeElement?.closest(".part-calculator form");
    const pause = isTyping ? PAUSE_WHILE_TYPING_MS : PAUSE_MS;
    this.#timer = window.setTimeout(() => this.#ask(), pause);
  }

  /** Takes away what was shown of another project. */
  clear() {
    this.#last = undefined;
    this.#show([]);
  }

  /** @param {string[]} ids */
  accept(ids) {
    const { shelf, history } = this.#page;
    if (!this.#last || !isSame(this.#last.project, shelf.read())) return;
    const parts = this.#last.parts.filter(({ id }) => ids.includes(id));
    history.change((project) => markSeen(project, parts));
  }

  async #ask() {
    const { engine, shelf, messages } = this.#page;
    const [id, project] = [shelf.currentId, shelf.read()];
    if ("fault" in project) return this.#root.setAttribute("aria-busy", "false");
    const answer = await engine.ask({ project: "review", document: project });
    // Another review is on its way if the project has changed meanwhile.
    if (!answer || id !== shelf.currentId || !isSame(project, shelf.read())) return;
    this.#root.setAttribute("aria-busy", "false");
    const { parts, problems } = answer;
    if (!parts) return this.#lock(`${messages.damaged} ${problems[0].message}`);
    this.#last = { project, parts };
    this.#show(parts);
    const firstSeen = parts.filter((part) => part.seen && !part.isChanged);
    if (!firstSeen.length) return;
    const marked = shelf.update(id, (current) => markSeen(current, firstSeen));
    // No result has changed by this, so the parts on show can still be accepted.
    if (marked) this.#last = { project: marked.to, parts };
  }

  /** @param {Part[]} parts */
  #show(parts) {
    const site = parts.find(({ id }) => !id);
    showPart(find(this.#root, ".project-site"), site);
    find(this.#root, ".project-site .part-number").textContent = site ? `1. ${site.title}` : "";
    this.#siteForm.showProblems(site?.problems ?? []);
    this.#list.describe(parts);
    const count = parts.filter((part) => part.isChanged).length;
    const banner = find(this.#root, ".project-changes");
    banner.hidden = !count;
    find(banner, "span").textContent = this.#page.messages.changed.replace("{n}", String(count));
  }
}

/**
 * @param {Project} project
 * @param {Part[]} parts
 */
function markSeen(project, parts) {
  for (const { id, seen } of parts) {
    const owner = id ? project.calculations.find((each) => each.id === id) : project.site;
    if (owner && seen) owner.last_seen = seen;
  }
  return project;
}
