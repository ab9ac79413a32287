import { linkWithin } from "./clause-links.js";
import { create, find, findAll } from "./dom.js";
import { EngineBar } from "./engine-bar.js";
import { Form } from "./form.js";
import { printOnly } from "./printing.js";
import { Drawing } from "./redraw.js";
import { exportAnswer, offerReports } from "./reports.js";

const NEED_A_SHEET = "[data-action=print], [data-action=add], [data-export], [data-report]";
// A shorter sheet is laid out whole in less time than it takes to put any of it off.
const LONG_SHEET_LINES = 30;
const PAUSE_MS = 500;

/**
 * Joins a form to the engine. A sheet is on show only while it belongs to the form's text.
 * It fires "edit" when the user changes an input.
 */
export class Calculator extends EventTarget {
  root;
  id;
  /** @type {Settings} */
  settings;
  bar;
  /** Resolves once the last edit has its answer, or is outdated. */
  answered = Promise.resolve();
  #engine;
  #context;
  #form;
  #output;
  #drawing;
  /** Given inputs that no field can hold; the core refuses them by name. @type {Texts} */
  #unheld = {};
  /** Counts changes, so that a late answer is dropped. */
  #revision = 0;
  /** The sheet that Python is working on. @type {Promise<Answer | undefined> | undefined} */
  #asked;
  #pause = 0;

  /**
   * @param {HTMLElement} root
   * @param {import("./engine.js").Engine} engine
   * @param {() => object} context what every question carries besides the inputs
   */
  constructor(root, engine, context = () => ({})) {
    super();
    this.root = root;
    this.id = root.dataset.calculator ?? "";
    this.settings = JSON.parse(root.dataset.settings ?? "");
    this.#engine = engine;
    this.#context = context;
    this.#output = find(root, ".calculator-sheet");
    this.#drawing = new Drawing(this.#output, linkWithin);
    const form = /** @type {HTMLFormElement} */ (find(root, "form"));
    this.#form = new Form(form, this.settings.messages, (paste) => this.#ask({ paste }));
    this.bar = new EngineBar(root, engine, this.settings.messages, () => {
      if (engine.state === "ready") this.calculate();
    });
    form.addEventListener("input", ({ target }) => this.#edited(target));
    this.#mountOutputs();
  }

  /** The inputs of the sheet that the page came with. */
  showStart() {
    this.#form.replace(this.settings.start);
  }

  /** @param {Texts} texts they may name a preset alone, or lack an input of a later release */
  show(texts) {
    const { defaults, presets } = this.settings;
    this.#unheld = this.#form.replace({ ...defaults, ...presets[texts.preset ?? ""], ...texts });
    this.calculate();
  }

  /** @param {Texts} texts as if the user had typed them */
  load(texts) {
    this.#form.replace({ ...this.settings.defaults, ...texts });
    this.#changed();
    this.root.scrollIntoView();
    this.#form.focus();
  }

  texts() {
    return { ...this.#form.texts(), ...this.#unheld };
  }

  inputs() {
    return { ...this.#form.inputs(), ...this.#unheld };
  }

  close() {
    this.#revision++;
    this.bar.close();
  }

  #mountOutputs() {
    const { root, settings } = this;
    const say = (/** @type {string} */ text) => this.bar.write(text);
    const ask = (/** @type {object} */ what) => this.#ask({ ...what, inputs: this.inputs() });
    find(root, "[data-action=print]").onclick = () => {
      printOnly(root);
      window.print();
    };
    for (const button of findAll(root, "[data-export]"))
      button.onclick = () =>
        exportAnswer(ask({ export: button.dataset.export }), settings.messages, say);
    const [toggle, reports] = [
      find(root, "[data-action=reports]"),
      find(root, ".calculator-reports"),
    ];
    toggle.ariaExpanded = "false";
    toggle.onclick = () => {
      toggle.ariaExpanded = String(!reports.toggleAttribute("hidden"));
    };
    offerReports(reports, ask, settings.messages, say);
  }

  /** @param {EventTarget | null} control */
  #edited(control) {
    if (control instanceof Element && control.matches(".choice-search")) return;
    if (control instanceof HTMLSelectElement && control.name === "preset" && control.value) {
      // Cleared first, so that nothing of the last vehicle stays with this one.
      const { presets } = this.settings;
      const names = Object.values(presets).flatMap(Object.keys);
      this.#form.update({
        ...Object.fromEntries(names.map((name) => [name, ""])),
        ...presets[control.value],
      });
    }
    this.#form.showApplicable();
    this.#putOffWhatIsUnseen();
    this.#changed();
  }

  /** Lines out of view get their new numbers at once, but are laid out when typing pauses. */
  #putOffWhatIsUnseen() {
    const output = this.#output;
    if (findAll(output, ".sheet-line, tr").length > LONG_SHEET_LINES)
      output.toggleAttribute("data-is-typing", true);
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => output.removeAttribute("data-is-typing"), PAUSE_MS);
  }

  #changed() {
    this.#unheld = {};
    this.answered = this.calculate();
    this.dispatchEvent(new Event("edit"));
  }

  /** @param {object} question */
  #ask(question) {
    return this.#engine.ask({ ...question, ...this.#context(), calculator: this.id });
  }

  async calculate() {
    const revision = ++this.#revision;
    const { messages } = this.settings;
    if (this.#engine.state !== "ready") return this.#withhold(messages.waiting, []);
    this.bar.say("ready");
    this.#output.setAttribute("aria-busy", "true");
    // Keys that come faster than answers are not queued: only the last of them is calculated.
    if (this.#asked) await this.#asked;
    if (revision !== this.#revision) return;
    const inputs = this.inputs();
    this.#asked = this.#ask({ inputs });
    const answer = await this.#asked;
    this.#asked = undefined;
    if (revision !== this.#revision) return;
    if (!answer) return this.#withhold(messages.crashed, []);
    if (!answer.html) return this.#withhold(messages.refused, answer.problems);
    // The core escapes all text in it.
    this.#drawing.redraw(answer.html);
    this.#settle([], true);
    if (inputs.preset && !answer.preset) this.#form.update({ preset: "" });
  }

  /**
   * Put the reason in place of the sheet.
   * @param {string} reason
   * @param {Problem[]} problems
   */
  #withhold(reason, problems) {
    const list = create("ul", {}, ...problems.map((problem) => create("li", {}, problem.message)));
    this.#output.replaceChildren(
      create("div", { className: "no-result" }, create("p", {}, reason), list),
    );
    this.#settle(problems, false);
  }

  /**
   * @param {Problem[]} problems
   * @param {boolean} hasSheet
   */
  #settle(problems, hasSheet) {
    this.#form.showProblems(problems);
    for (const button of findAll(this.root, NEED_A_SHEET))
      button.toggleAttribute("disabled", !hasSheet);
    this.#output.setAttribute("aria-busy", "false");
  }
}
