import { create } from "./dom.js";
import { fold, matching } from "./matching.js";

const MOST_OFFERED = 60;
let lastId = 0;

/**
 * @param {HTMLElement} element
 * @returns {Choice[]}
 */
export const choicesOf = (element) => JSON.parse(element.dataset.choices ?? "[]");

/**
 * Offers choices beneath a text box as the user types, for mouse, touch and arrow keys.
 * @param {HTMLInputElement} box
 * @param {Choice[]} choices
 * @param {Texts} messages
 * @param {(choice: Choice) => void} onPick
 * @param {string} [help] shown when no choice has the name that was typed
 */
export function addCombobox(box, choices, messages, onPick, help = "") {
  const list = create("ul", { id: `choices-${++lastId}`, className: "choices", role: "listbox" });
  /** @type {Choice[]} */
  let offered = [];
  /** @type {HTMLElement[]} */
  let items = [];
  let isLoose = false;
  let active = -1;
  box.role = "combobox";
  box.ariaExpanded = "false";
  box.ariaAutoComplete = "list";
  box.setAttribute("aria-controls", list.id);

  const close = () => {
    list.remove();
    box.ariaExpanded = "false";
    box.removeAttribute("aria-activedescendant");
    removeEventListener("scroll", place, true);
  };
  // Placed on the body, where no scrolling table can clip it.
  const place = () => {
    const { left, bottom, width } = box.getBoundingClientRect();
    const room = document.documentElement.clientWidth - 16;
    const own = Math.min(Math.max(width, 420), room);
    const start = Math.max(8, Math.min(left, room + 8 - own));
    Object.assign(list.style, {
      top: `${bottom + scrollY}px`,
      left: `${start}px`,
      width: `${own}px`,
    });
  };
  /** @param {Choice} choice */
  const pick = (choice) => {
    onPick(choice);
    close();
  };
  /** @param {number} index */
  const activate = (index) => {
    active = index;
    for (const [at, item] of items.entries()) item.ariaSelected = String(at === index);
    items[index]?.scrollIntoView({ block: "nearest" });
    box.setAttribute("aria-activedescendant", `${list.id}-${index}`);
  };
  /** @param {string} query */
  const open = (query) => {
    const match = matching(query, choices, ({ label, also }) => [label, ...also].join(" | "));
    const typed = fold(query.trim().toLowerCase());
    const isNamed = (/** @type {Choice} */ { also }) =>
      also.some((name) => fold(name.toLowerCase()) === typed);
    offered = query
      ? [...new Set([...match.found.filter(isNamed), ...match.found])].slice(0, MOST_OFFERED)
      : choices;
    isLoose = match.isLoose;
    items = offered.map((choice, index) => {
      const named = (/** @type {string[]} */ names) => matching(query, names, (name) => name).found;
      const why = named([choice.label]).length ? [] : named(choice.also).slice(0, 3);
      const properties = { id: `${list.id}-${index}`, role: "option", onclick: () => pick(choice) };
      return create("li", properties, choice.label, create("small", {}, why.join("; ")));
    });
    const caveat = create(
      "li",
      { role: "option", ariaDisabled: "true" },
      items.length ? messages.loose : messages.unmatched,
      create("small", {}, help),
    );
    list.replaceChildren(...(isLoose ? [caveat] : []), ...items);
    active = -1;
    document.body.append(list);
    box.ariaExpanded = "true";
    place();
    addEventListener("scroll", place, true);
  };

  // Keeps the focus in the box while an item is pressed.
  list.onmousedown = (event) => event.preventDefault();
  box.addEventListener("click", () => open(""));
  box.addEventListener("input", (event) => event.isTrusted && open(box.value));
  box.addEventListener("blur", close);
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // Enter never guesses: "An Dương" is in Hải Phòng, yet its words are in "Nghệ An, Tương Dương".
    const chosen = offered.length === 1 && !isLoose ? offered[0] : offered[active];
    if (step && !list.isConnected) open("");
    else if (step && offered.length)
      activate((Math.max(active, step < 0 ? 0 : -1) + step + offered.length) % offered.length);
    else if (event.key === "Enter" && list.isConnected && chosen) pick(chosen);
    else if (event.key === "Escape" && list.isConnected) close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}
