import { addCombobox, choicesOf } from "./combobox.js";
import { button, create, find, findAll } from "./dom.js";
import { inPageSpelling } from "./spelling.js";
import { TableField } from "./table-field.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/**
 * @param {Control} control
 * @returns {control is HTMLInputElement & {type: "checkbox"}}
 */
const isCheckbox = (control) => control.type === "checkbox";

/** @param {Control} control */
const fieldOf = (control) => /** @type {HTMLElement} */ (control.closest(".field"));

/**
 * Enter text as if the user had.
 * @param {Control} control
 * @param {string} text
 */
function retype(control, text) {
  control.value = text;
  control.focus();
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The fields of one calculator. It moves text about and leaves reading it to the core. */
export class Form {
  /** @type {Map<string, Control>} */
  #controls;
  /** Each keeps its rows as JSON in its hidden control. @type {Map<string, TableField>} */
  #tables = new Map();

  /**
   * @param {HTMLFormElement} element
   * @param {Settings["messages"]} messages
   * @param {(paste: Paste) => Promise<Answer | undefined>} split
   */
  constructor(element, messages, split) {
    const controls = /** @type {Control[]} */ (findAll(element, "[name]"));
    this.#controls = new Map(controls.map((control) => [control.name, control]));
    for (const control of controls) {
      const field = fieldOf(control);
      if (control.type === "hidden")
        this.#tables.set(control.name, new TableField(field, messages, split));
      for (const box of /** @type {HTMLInputElement[]} */ (findAll(field, ".choice-search"))) {
        const pick = (/** @type {Choice} */ { code }) => {
          box.value = "";
          retype(control, code);
        };
        // Words that picked nothing would pass for the field's value.
        box.onblur = () => {
          if (document.hasFocus()) box.value = "";
        };
        addCombobox(box, choicesOf(box), messages, pick, find(field, ".field-help").textContent);
      }
    }
    element.addEventListener("submit", (event) => event.preventDefault());
    find(element, "fieldset").removeAttribute("disabled");
  }

  /** The text of every field that applies. @returns {Texts} */
  texts() {
    const applying = [...this.#controls.values()].filter((control) => !fieldOf(control).hidden);
    return Object.fromEntries(
      applying.map((control) => [
        control.name,
        isCheckbox(control) ? String(control.checked) : control.value,
      ]),
    );
  }

  /** The same for the core: a blank optional field is left out. @returns {Inputs} */
  inputs() {
    return Object.fromEntries(
      Object.entries(this.texts()).map(([name, text]) => [
        name,
        text.trim() || this.#controls.get(name)?.hasAttribute("required") ? text : null,
      ]),
    );
  }

  /**
   * Set every field, blank where `texts` has nothing.
   * @param {Texts} texts
   * @returns {Texts} what no field could hold
   */
  replace(texts) {
    return this.update({
      ...Object.fromEntries([...this.#controls.keys()].map((name) => [name, ""])),
      ...texts,
    });
  }

  /**
   * @param {Texts} texts
   * @returns {Texts} what no field could hold
   */
  update(texts) {
    const unheld = Object.entries(texts).filter(([name, text]) => !this.#set(name, text));
    this.showApplicable();
    return Object.fromEntries(unheld);
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #set(name, text) {
    const control = this.#controls.get(name);
    if (!control) return false;
    const table = this.#tables.get(name);
    if (table) return table.show(text);
    if (isCheckbox(control)) {
      control.checked = text === "true";
      return ["true", "false", ""].includes(text);
    }
    const spelt = inPageSpelling(control, text);
    control.value = spelt;
    return control.value === spelt;
  }

  /** A hidden field keeps its text for when it applies again. */
  showApplicable() {
    for (const control of this.#controls.values()) {
      const field = fieldOf(control);
      if (!field.dataset.when) continue;
      const { name, values } = JSON.parse(field.dataset.when);
      const text = this.texts()[name] ?? "";
      field.hidden = !(values.length ? values.includes(text) : text.trim());
    }
  }

  /** @param {Problem[]} problems */
  showProblems(problems) {
    for (const [name, control] of this.#controls) {
      const own = problems.filter((problem) => problem.field === name);
      const table = this.#tables.get(name);
      if (table) table.markInvalid(own);
      else control.setAttribute("aria-invalid", String(own.length > 0));
      const place = find(fieldOf(control), ".field-problem");
      const lines = own.map(({ message, spellings, choices, cell }) => {
        const offers = [...spellings.map((text) => [text, text]), ...choices].map(([text, label]) =>
          button(label, () => retype((cell && table?.cell(...cell)) || control, text)),
        );
        return create("span", {}, message, ...offers);
      });
      // Left alone when unchanged, so that a screen reader does not repeat it on every key.
      if (place.textContent !== lines.map((line) => line.textContent).join(""))
        place.replaceChildren(...lines);
    }
  }

  focus() {
    const [first] = this.#controls.values();
    (this.#tables.get(first.name)?.cell(0) ?? first).focus({ preventScroll: true });
  }
}
