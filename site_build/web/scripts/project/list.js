import { find, findAll } from "../dom.js";
import { MOST_CALCULATIONS, newId } from "./document.js";
import { Editor } from "./editor.js";

/** @typedef {HTMLInputElement & {dataset: {text: "title" | "remark"}}} TextBox */

/** The project's calculations in order, with their buttons and the one open editor. */
export class CalculationList {
  #list;
  #template;
  #page;
  #closeButton;
  /** @type {Map<string, HTMLElement>} */
  #items = new Map();
  /** @type {Editor | undefined} */
  #editor;
  /** @type {Map<string, Part>} */
  #parts = new Map();

  /**
   * @param {HTMLElement} root
   * @param {import("./page.js").Context} page
   */
  constructor(root, page) {
    this.#list = find(root, ".project-parts");
    this.#template = /** @type {HTMLTemplateElement} */ (find(root, ".project-parts + template"));
    this.#page = page;
    // On a phone, a long form's own Edit button can be many screens away.
    this.#closeButton = find(root, "[data-action=close]");
    this.#closeButton.onclick = () => {
      const item = this.#items.get(this.#editor?.id ?? "");
      this.open(undefined);
      item?.scrollIntoView({ block: "nearest" });
      if (item) find(item, "[data-part=edit]").focus();
    };
  }

  /** The most characters that a line of a project's text may have. */
  get longestLine() {
    return /** @type {HTMLInputElement} */ (find(this.#template.content, "input")).maxLength;
  }

  /** @param {Project} project */
  show(project) {
    const { calculations } = project;
    for (const [id, item] of this.#items) {
      if (calculations.some((each) => each.id === id)) continue;
      if (this.#editor?.id === id) this.open(undefined);
      item.remove();
      this.#items.delete(id);
    }
    for (const [index, calculation] of calculations.entries()) {
      const item = this.#items.get(calculation.id) ?? this.#create(calculation.id);
      // Moved only if it must be, since a move takes the focus away.
      if (this.#list.children[index] !== item)
        this.#list.insertBefore(item, this.#list.children[index] ?? null);
      for (const box of /** @type {TextBox[]} */ (findAll(item, "[data-text]"))) {
        const text = calculation[box.dataset.text] ?? "";
        if (box.value !== text) box.value = text;
      }
      if (this.#editor?.id === calculation.id) this.#editor.show(project, calculation);
    }
  }

  /** @param {Part[]} parts in the order of the report */
  describe(parts) {
    this.#parts = new Map(parts.map((part) => [part.id, part]));
    for (const [index, part] of parts.entries()) {
      const item = this.#items.get(part.id);
      if (!item) continue;
      find(item, ".part-number").textContent = `${index + 1}.`;
      find(item, "[data-text=title]").setAttribute("placeholder", part.title);
      showPart(item, part);
      if (this.#editor?.id === part.id) this.#editor.offerLinks(part.supplied ?? {});
    }
  }

  /** @param {string | undefined} id */
  open(id) {
    this.#editor?.close();
    this.#editor = undefined;
    this.#closeButton.hidden = !id;
    for (const [own, item] of this.#items) {
      find(item, ".part-editor").hidden = !item.classList.toggle("is-open", own === id);
      find(item, "[data-part=edit]").ariaExpanded = String(own === id);
    }
    const [item, project] = [this.#items.get(id ?? ""), this.#page.shelf.read()];
    if (!id || !item || "fault" in project) return;
    this.#editor = new Editor(id, find(item, ".part-calculator"), this.#page);
    this.#editor.offerLinks(this.#parts.get(id)?.supplied ?? {});
    this.show(project);
    item.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Calculation} calculation
   * @param {string} [after] by default it goes last
   */
  insert(calculation, after) {
    this.#page.history.change(({ calculations }) => {
      if (calculations.length >= MOST_CALCULATIONS) return this.#page.notify("crowded");
      const at = calculations.findIndex(({ id }) => id === after);
      calculations.splice(at < 0 ? calculations.length : at + 1, 0, calculation);
    });
  }

  /** @param {string} id */
  #create(id) {
    const item = find(document.importNode(this.#template.content, true), "li");
    item.dataset.calculation = id;
    find(item, "[data-part=edit]").ariaExpanded = "false";
    for (const box of /** @type {TextBox[]} */ (findAll(item, "[data-text]"))) {
      const field = box.dataset.text;
      box.oninput = () =>
        this.#change(id, (list, at) => Object.assign(list[at], { [field]: box.value }), id + field);
    }
    /** @type {Record<string, () => void>} */
    const actions = {
      edit: () => this.open(this.#editor?.id === id ? undefined : id),
      copy: () => this.#copy(id),
      up: () => this.#move(id, -1),
      down: () => this.#move(id, 1),
      remove: () => this.#remove(id),
      accept: () => this.#page.accept([id]),
    };
    for (const button of findAll(item, "[data-part]")) {
      button.onclick = ({ detail }) => {
        // The second click would land on the calculation that has moved up into its place.
        if (detail > 1 && button.dataset.part === "remove") return;
        actions[button.dataset.part ?? ""]();
        button.focus();
      };
    }
    this.#items.set(id, item);
    return item;
  }

  /**
   * @param {string} id
   * @param {(list: Calculation[], at: number) => void} edit
   * @param {string} [key]
   */
  #change(id, edit, key) {
    this.#page.history.change(({ calculations }) => {
      const at = calculations.findIndex((each) => each.id === id);
      if (at >= 0) edit(calculations, at);
    }, key);
  }

  /** @param {string} id */
  #copy(id) {
    const project = this.#page.shelf.read();
    const original = "fault" in project ? undefined : project.calculations.find((c) => c.id === id);
    if (!original) return;
    const name = original.title || this.#parts.get(id)?.title || original.calculator;
    const title = this.#page.messages.duplicate.replace("{name}", () => name);
    this.insert({ ...original, id: newId(), title: title.slice(0, this.longestLine) }, id);
  }

  /**
   * @param {string} id
   * @param {number} step
   */
  #move(id, step) {
    this.#change(id, (list, at) => {
      if (list[at + step]) [list[at], list[at + step]] = [list[at + step], list[at]];
    });
  }

  /** @param {string} id */
  #remove(id) {
    this.#change(id, (list, at) => list.splice(at, 1));
    this.#page.offerUndo();
  }
}

/**
 * @param {HTMLElement} item
 * @param {Part | undefined} part
 */
export function showPart(item, part) {
  const summary = find(item, ".part-summary");
  // Left alone when unchanged, so that warnings stay unfolded. The core escapes all text in it.
  if (shown.get(summary) !== part?.html) summary.innerHTML = part?.html ?? "";
  shown.set(summary, part?.html);
  find(item, "[data-part=accept]").hidden = !part?.isChanged;
}

/** @type {WeakMap<HTMLElement, string | undefined>} */
const shown = new WeakMap();
