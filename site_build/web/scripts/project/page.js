import { create, find, findAll } from "../dom.js";
import { EngineBar } from "../engine-bar.js";
import { Form } from "../form.js";
import { offerReports } from "../reports.js";
import { Adder } from "./adding.js";
import { blankProject, isSame, nameOf, newId, withOnly } from "./document.js";
import { openProject, saveProject } from "./files.js";
import { takeHandover } from "./handover.js";
import { History } from "./history.js";
import { CalculationList } from "./list.js";
import { Review } from "./review.js";
import { loaded } from "./waiting.js";

/**
 * What the parts of the page share.
 * @typedef {object} Context
 * @property {import("../engine.js").Engine} engine
 * @property {import("./shelf.js").Shelf} shelf
 * @property {History} history
 * @property {Texts} messages
 * @property {(message: string, detail?: string) => void} notify
 * @property {(ids: string[]) => void} accept takes the new results of these parts as seen
 * @property {() => void} offerUndo
 */

/** The project page. It holds no project of its own: it shows the shelf's current one. */
export class ProjectPage {
  #root;
  /** @type {Context} */
  #context;
  #list;
  #review;
  /** @type {Record<"header" | "site", Form>} */
  #forms;
  #shownId = "";

  /**
   * @param {HTMLElement} root
   * @param {import("../engine.js").Engine} engine
   * @param {import("./shelf.js").Shelf} shelf
   */
  constructor(root, engine, shelf) {
    const messages = JSON.parse(root.dataset.messages ?? "");
    const history = new History(shelf);
    this.#root = root;
    this.#context = {
      engine,
      shelf,
      history,
      messages,
      notify: (message, detail) => this.#notice("action", messages[message], detail),
      accept: (ids) => this.#review.accept(ids),
      offerUndo: () => {
        bar.say("removed");
        this.#button("undo").focus({ preventScroll: true });
      },
    };
    this.#list = new CalculationList(root, this.#context);
    this.#forms = { header: this.#mountForm("header"), site: this.#mountForm("site") };
    const lock = (/** @type {string} */ fault) => this.#lock(fault);
    this.#review = new Review(root, this.#context, this.#list, this.#forms.site, lock);
    this.#mountPicker();
    this.#mountButtons();
    const bar = new EngineBar(root, engine, messages, () => {
      this.#show();
      this.#receive();
    });
    offerReports(
      find(root, ".project-body > .report-buttons"),
      async (choice) => {
        const document = shelf.read();
        await loaded(engine);
        return engine.ask({ ...choice, project: "report", document });
      },
      messages,
      (text) => this.#notice("report", text),
    );
    shelf.addEventListener("change", () => this.#show());
    history.addEventListener("change", () => {
      this.#button("undo").disabled = !history.canUndo;
      this.#button("redo").disabled = !history.canRedo;
      for (const place of ["action", "report"]) this.#notice(place, "");
      bar.say(engine.state);
    });
    history.dispatchEvent(new Event("change"));
    addEventListener("hashchange", () => this.#receive());
    addEventListener("beforeunload", (event) => shelf.hasUnsaved && event.preventDefault());
    this.#show();
  }

  /** @param {string} action */
  #button(action) {
    return /** @type {HTMLButtonElement} */ (find(this.#root, `[data-action=${action}]`));
  }

  /**
   * @param {string} place
   * @param {(string | undefined)[]} sentences
   */
  #notice(place, ...sentences) {
    const [notice, text] = [find(this.#root, `[data-notice=${place}]`), sentences.join(" ").trim()];
    if (notice.textContent !== text) notice.textContent = text;
  }

  /** @param {string} name */
  #form(name) {
    const element = /** @type {HTMLFormElement} */ (find(this.#root, `[data-form=${name}]`));
    return { element, form: new Form(element, this.#context.messages, async () => undefined) };
  }

  /** @param {"header" | "site"} part */
  #mountForm(part) {
    const { element, form } = this.#form(part);
    for (const box of findAll(element, "input[name]"))
      box.setAttribute("maxlength", String(this.#list.longestLine));
    element.addEventListener("input", ({ target }) => {
      const { name, value } = /** @type {HTMLInputElement} */ (target);
      if (!name) return;
      this.#context.history.change((project) => {
        project[part][name] = value || undefined;
        if (part === "site") project.site.last_seen = undefined;
      }, part + name);
    });
    return form;
  }

  #mountPicker() {
    const { engine, shelf, messages } = this.#context;
    const { element, form } = this.#form("add");
    const picker = /** @type {HTMLSelectElement} */ (find(element, "select"));
    this.#button("start").onclick = async () => {
      const [calculator, id, project] = [picker.value, shelf.currentId, shelf.read()];
      if (!calculator || "fault" in project) return form.focus();
      form.replace({});
      this.#notice("add", engine.state === "loading" ? messages.loading : "");
      await loaded(engine);
      const document = withOnly(project, { id: newId(), calculator, inputs: {} });
      const started = (await engine.ask({ project: "start", calculator, document }))?.following;
      this.#notice("add", started ? "" : messages.unready);
      // It was meant for the project that was on show when it was asked for.
      if (!started || id !== shelf.currentId) return form.update({ calculator });
      this.#list.insert(started);
      this.#list.open(started.id);
    };
  }

  #mountButtons() {
    const { shelf, history, messages } = this.#context;
    const chooser = /** @type {HTMLInputElement} */ (find(this.#root, "input[type=file]"));
    chooser.onchange = async () => {
      const [file] = chooser.files ?? [];
      if (file) await openProject(this.#context, file, file.name);
      chooser.value = "";
    };
    const current = /** @type {HTMLSelectElement} */ (find(this.#root, "#project-current"));
    current.onchange = () => shelf.choose(current.value);
    const actions = {
      new: () => {
        shelf.add(blankProject());
        this.#forms.header.focus();
      },
      open: () => chooser.click(),
      save: () => saveProject(this.#context),
      delete: () => {
        const name = nameOf(shelf.read(), messages);
        if (!confirm(messages.confirm.replace("{name}", () => name))) return;
        history.removeProject();
        this.#context.offerUndo();
      },
      undo: () => history.undo(),
      redo: () => history.redo(),
    };
    for (const [name, action] of Object.entries(actions)) this.#button(name).onclick = action;
  }

  #receive() {
    const { engine, shelf, messages, notify } = this.#context;
    if (engine.state !== "ready") return;
    const { open, add } = takeHandover();
    if (open) openProject(this.#context, new Blob([open]), "#open");
    try {
      if (add) new Adder(this.#root, engine, shelf, messages).add({ ...JSON.parse(add) });
    } catch {
      notify("unadded");
    }
  }

  /** @param {string} fault why the project may not be edited, or nothing */
  #lock(fault) {
    const { shelf, messages } = this.#context;
    find(this.#root, ".project-body").hidden = this.#root.classList.toggle("is-locked", !!fault);
    this.#notice("storage", fault, shelf.hasUnsaved ? messages.unsaved : "");
  }

  #show() {
    const { shelf, messages } = this.#context;
    const id = shelf.currentId;
    const project = shelf.read(id);
    if (id !== this.#shownId) {
      this.#list.show(blankProject());
      this.#review.clear();
      for (const place of ["action", "report"]) this.#notice(place, "");
    }
    this.#shownId = id;
    this.#showShelf(id);
    this.#lock("fault" in project ? messages[project.fault] : "");
    const shown = "fault" in project ? blankProject() : project;
    for (const part of /** @type {const} */ (["header", "site"])) {
      const held = Object.entries(this.#forms[part].texts());
      const stale = held.filter(([name, text]) => text !== String(shown[part][name] ?? ""));
      this.#forms[part].update(
        Object.fromEntries(stale.map(([name]) => [name, String(shown[part][name] ?? "")])),
      );
    }
    this.#list.show(shown);
    find(this.#root, ".project-empty").hidden = shown.calculations.length > 0;
    this.#review.run();
  }

  /** @param {string} currentId */
  #showShelf(currentId) {
    const { shelf, messages } = this.#context;
    const ids = [...new Set([...shelf.ids(), currentId])];
    const names = ids.map((id) => nameOf(shelf.read(id), messages));
    // A file that is opened again makes a namesake, and the later one has the higher number.
    const listed = names
      .map((name, at) => {
        const earlier = names.slice(0, at).filter((each) => each === name).length;
        return [earlier ? `${name} (${earlier + 1})` : name, ids[at]];
      })
      .sort(([first], [second]) => first.localeCompare(second));
    const select = /** @type {HTMLSelectElement} */ (find(this.#root, "#project-current"));
    const offered = [...select.options].map(({ textContent, value }) => [textContent, value]);
    if (!isSame(offered, listed))
      select.replaceChildren(...listed.map(([name, value]) => create("option", { value }, name)));
    select.value = currentId;
  }
}
