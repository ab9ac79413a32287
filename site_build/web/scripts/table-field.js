import { addCombobox, choicesOf } from "./combobox.js";
import { find, findAll } from "./dom.js";
import { inPageSpelling } from "./spelling.js";

// More than any table input takes; it keeps a damaged link from freezing the page.
const MOST_ROWS = 500;

/** @param {Element} row */
const boxesOf = (row) => /** @type {HTMLInputElement[]} */ (findAll(row, "[data-column]"));

/** The form's table of rows. Its hidden control holds them as JSON, which the core reads. */
export class TableField {
  #field;
  #control;
  #body;
  #messages;
  #split;
  /** By column index. @type {Choice[][]} */
  #choices;
  /** The rows before each removal, move or paste. @type {Texts[][]} */
  #history = [];

  /**
   * @param {HTMLElement} field
   * @param {Settings["messages"]} messages
   * @param {(paste: Paste) => Promise<Answer | undefined>} split
   */
  constructor(field, messages, split) {
    this.#field = field;
    this.#messages = messages;
    this.#split = split;
    this.#control = /** @type {HTMLInputElement} */ (find(field, "[name]"));
    this.#body = /** @type {HTMLTableSectionElement} */ (find(field, "tbody"));
    this.#choices = findAll(field, "thead th").map(choicesOf);
    this.#body.addEventListener("input", () => this.#store());
    this.#body.addEventListener("paste", (event) => this.#paste(event));
    this.#body.addEventListener("keydown", (event) => this.#nextRowOnEnter(event));
    field.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLButtonElement) this.#act(target);
    });
  }

  /**
   * @param {string} text rows as JSON, or nothing
   * @returns {boolean} whether the table could hold all of it
   */
  show(text) {
    const rows = parseRows(text);
    const names = boxesOf(this.#newRow()).map((box) => box.dataset.column);
    if (this.#control.value) this.#history.push(this.#rows());
    this.#draw(rows ?? []);
    this.#report("");
    return rows?.every((row) => Object.keys(row).every((name) => names.includes(name))) ?? false;
  }

  /**
   * @param {number} row
   * @param {string} [column] by default the first
   */
  cell(row, column) {
    const boxes = this.#body.rows[row] ? boxesOf(this.#body.rows[row]) : [];
    return boxes.find((box) => column === undefined || box.dataset.column === column);
  }

  /** @param {Problem[]} problems */
  markInvalid(problems) {
    const invalid = new Set(problems.map(({ cell }) => cell && this.cell(...cell)));
    for (const box of boxesOf(this.#body)) box.ariaInvalid = String(invalid.has(box));
  }

  /** Each row's cells that hold something; a choice shown by its label is given by its code. */
  #rows() {
    return [...this.#body.rows].map((row) => {
      const cells = boxesOf(row).map((box, index) => {
        const code = this.#choices[index].find((choice) => choice.label === box.value)?.code;
        const text = box.type === "checkbox" ? (box.checked ? box.value : "") : (code ?? box.value);
        return [box.dataset.column, text];
      });
      return /** @type {Texts} */ (Object.fromEntries(cells.filter(([, text]) => text?.trim())));
    });
  }

  #store() {
    const rows = this.#rows();
    for (const [index, row] of rows.entries())
      this.#showImplied(boxesOf(this.#body.rows[index]), row);
    while (rows.length && !Object.keys(rows[rows.length - 1]).length) rows.pop();
    this.#control.value = rows.length ? JSON.stringify(rows) : "";
  }

  /**
   * @param {HTMLInputElement[]} boxes
   * @param {Texts} row
   */
  #showImplied(boxes, row) {
    const chosen = boxes.map((box, index) =>
      this.#choices[index].find(({ code }) => code === row[box.dataset.column ?? ""]),
    );
    const implied = Object.assign({}, ...chosen.map((choice) => choice?.implies));
    for (const [index, box] of boxes.entries()) {
      box.placeholder = implied[box.dataset.column ?? ""] ?? "";
      // A long choice is cut off in its cell.
      box.title = chosen[index]?.label ?? "";
    }
  }

  #newRow() {
    const template = /** @type {HTMLTemplateElement} */ (find(this.#field, "template"));
    return find(document.importNode(template.content, true), "tr");
  }

  /** @param {Texts[]} rows */
  #draw(rows) {
    this.#body.replaceChildren(
      ...(rows.length ? rows : [{}]).map((row, index) => this.#filledRow(row, index)),
    );
    find(this.#field, "[data-rows=undo]").toggleAttribute("disabled", !this.#history.length);
    this.#store();
  }

  /**
   * @param {Texts} texts
   * @param {number} index
   */
  #filledRow(texts, index) {
    const row = this.#newRow();
    find(row, "th").textContent = String(index + 1);
    for (const [column, box] of boxesOf(row).entries()) {
      const text = texts[box.dataset.column ?? ""] ?? "";
      const choices = this.#choices[column];
      box.ariaLabel += ` ${index + 1}`;
      if (box.type === "checkbox") {
        // A word that the core did not know stays as the value, to be refused by name.
        box.checked = !["", "false"].includes(text);
        box.value = box.checked ? text : "true";
        box.oninput = () => Object.assign(box, { value: "true" });
      } else if (choices.length) {
        box.value = choices.find((choice) => choice.code === text)?.label ?? text;
        addCombobox(box, choices, this.#messages, ({ label }) => {
          box.value = label;
          box.dispatchEvent(new Event("input", { bubbles: true }));
        });
      } else box.value = inPageSpelling(box, text);
    }
    return row;
  }

  /** @param {Texts[]} rows */
  #change(rows, { undoable = true } = {}) {
    if (undoable) this.#history.push(this.#rows());
    this.#draw(rows);
    this.#report("");
    this.#control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @param {string} text */
  #report(text) {
    find(this.#field, ".table-actions span").textContent = text;
  }

  /** @param {HTMLButtonElement} button */
  #act(button) {
    const rows = this.#rows();
    const index = button.closest("tr")?.sectionRowIndex ?? 0;
    const action = button.dataset.row ?? button.dataset.rows;
    let focused = index;
    if (action === "up" || action === "down") {
      focused = index + (action === "up" ? -1 : 1);
      if (!rows[focused]) return;
      this.#change(rows.with(index, rows[focused]).with(focused, rows[index]));
      find(this.#body.rows[focused], `[data-row=${action}]`).focus();
      return;
    }
    if (action === "add") focused = rows.length;
    if (action === "add") this.#change([...rows, {}]);
    else if (action === "remove") this.#change(rows.toSpliced(index, 1));
    else if (action === "clear") this.#change([]);
    else if (action === "undo") this.#change(this.#history.pop() ?? rows, { undoable: false });
    else return;
    this.cell(Math.min(focused, this.#body.rows.length - 1))?.focus();
  }

  /** @param {Event} event */
  #placeOf({ target }) {
    const box = /** @type {HTMLInputElement} */ (target);
    const row = /** @type {HTMLTableRowElement} */ (box.closest("tr"));
    return {
      row: row.sectionRowIndex,
      column: boxesOf(row).indexOf(box),
      name: box.dataset.column,
    };
  }

  /** @param {KeyboardEvent} event */
  #nextRowOnEnter(event) {
    const { row, name } = this.#placeOf(event);
    if (event.key !== "Enter" || !name || event.isComposing) return;
    event.preventDefault();
    if (row + 1 === this.#body.rows.length) this.#change([...this.#rows(), {}]);
    this.cell(row + 1, name)?.focus();
  }

  /** @param {ClipboardEvent} event */
  async #paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const { row, column, name } = this.#placeOf(event);
    if (!name || !/[\t\r\n]/.test(text.replace(/[\r\n]+$/, ""))) return;
    event.preventDefault();
    const answer = await this.#split({ input: this.#control.name, column, text });
    if (!answer?.rows) return this.#report(answer?.problems[0].message ?? this.#messages.unpasted);
    const [rows, start] = answer.hasHeader ? [[], 0] : [this.#rows(), row];
    const remaining = rows.length - start - answer.rows.length;
    for (const [offset, pasted] of answer.rows.entries())
      rows[start + offset] = { ...rows[start + offset], ...pasted };
    this.#change(rows);
    this.cell(start, name)?.focus();
    const { pasted, remaining: kept } = this.#messages;
    const report = [pasted.replace("{n}", String(answer.rows.length)), answer.leftOut];
    this.#report(
      [...report, remaining > 0 ? kept.replace("{n}", String(remaining)) : ""].join(" ").trim(),
    );
  }
}

/**
 * Undefined for anything but rows of text, as a damaged link may hold.
 * @param {string} text
 * @returns {Texts[] | undefined}
 */
export function parseRows(text) {
  try {
    const rows = text ? JSON.parse(text) : [];
    /** @param {object} row */
    const isTexts = (row) =>
      row.constructor === Object && Object.values(row).every((cell) => typeof cell === "string");
    return rows.length <= MOST_ROWS && rows.every(isTexts) ? rows : undefined;
  } catch {
    return undefined;
  }
}
