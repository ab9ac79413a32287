import { find, findAll } from "./dom.js";
import { matching } from "./matching.js";

/**
 * Hides the rows of a reference table that do not match its search box.
 * @param {HTMLElement} table
 */
export function makeSearchable(table) {
  const box = /** @type {HTMLInputElement} */ (find(table, ".table-search"));
  /** @type {{row: HTMLElement, group?: HTMLElement, text: string}[]} */
  const entries = [];
  /** @type {HTMLElement | undefined} */
  let group;
  for (const row of findAll(table, "tbody tr")) {
    if (row.classList.contains("group")) group = row;
    else
      entries.push({
        row,
        group,
        text: [...[...row.children].map((cell) => cell.textContent), row.dataset.also].join(" "),
      });
  }
  box.addEventListener("input", () => {
    const byRow = matching(box.value, entries, (entry) => entry.text).found;
    const found = byRow.length
      ? byRow
      : matching(box.value, entries, (entry) => entry.group?.textContent ?? "").found;
    const shown = new Set(found.flatMap((entry) => [entry.row, entry.group]));
    for (const row of findAll(table, "tbody tr")) row.hidden = !shown.has(row);
    find(table, ".table-empty").hidden = found.length > 0;
  });
}
