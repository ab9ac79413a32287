import { copyText } from "./clipboard.js";
import { linkTo, writeOwnSeed } from "./course-address.js";
import { create, find } from "./dom.js";

/** One exercise. A statement is on show only while it belongs to the seed that is graded. */
export class Exercise {
  #root;
  #engine;
  #progress;
  #messages;
  #seed;
  #isPosed = true;
  /** Counts seeds, so that a late answer for an earlier one is dropped. */
  #revision = 0;
  /** What was asked for before the engine was ready. @type {(() => void) | undefined} */
  #queued;
  #answer;
  #feedback;
  #hints;
  #solution;

  /**
   * @param {HTMLElement} root
   * @param {import("./engine.js").Engine} engine
   * @param {import("./progress.js").Progress} progress
   * @param {Texts} messages
   * @param {string} builtSeed the seed of the statement in the page
   */
  constructor(root, engine, progress, messages, builtSeed) {
    this.id = root.dataset.exercise ?? "";
    this.#root = root;
    this.#engine = engine;
    this.#progress = progress;
    this.#messages = messages;
    this.#seed = builtSeed;
    this.#answer = /** @type {HTMLInputElement} */ (find(root, "[name=answer]"));
    this.#feedback = find(root, ".exercise-feedback");
    this.#hints = find(root, ".exercise-hints");
    this.#solution = find(root, ".exercise-solution");

    find(root, "form").onsubmit = (event) => {
      event.preventDefault();
      this.#whenPosed(() => this.#check());
    };
    this.#answer.oninput = () => this.#tell("");
    this.#button("hint").onclick = () => this.#whenPosed(() => this.#hint());
    this.#button("solution").onclick = () => this.#whenPosed(() => this.#toggleSolution());
    this.#button("solution").setAttribute("aria-controls", this.#solution.id);
    this.#button("another").onclick = () => this.#another();
    this.#button("link").onclick = () => this.#copyLink();
    this.#showSolution("");
  }

  /** @param {string} seed */
  async useSeed(seed) {
    if (seed === this.#seed) return;
    this.#revision++;
    this.#seed = seed;
    this.#isPosed = false;
    this.#queued = undefined;
    this.#answer.value = "";
    this.#tell("");
    this.#hints.replaceChildren();
    this.#button("hint").removeAttribute("aria-disabled");
    this.#showSolution("");
    find(this.#root, ".exercise-seed").textContent = seed;
    this.#root.setAttribute("aria-busy", "true");
    if (this.#engine.state === "ready") await this.#pose();
    else this.#withhold(this.#messages.waiting);
  }

  /** Catches up, once the engine is ready. */
  async resume() {
    if (!this.#isPosed) await this.#pose();
    const queued = this.#queued;
    this.#queued = undefined;
    if (queued) this.#tell("");
    if (this.#isPosed) queued?.();
  }

  /** @param {string} action */
  #button(action) {
    return find(this.#root, `[data-action=${action}]`);
  }

  /** @param {() => void} action */
  #whenPosed(action) {
    if (this.#engine.state === "ready" && this.#isPosed) return action();
    this.#queued = action;
    if (this.#engine.state === "ready") return void this.resume();
    this.#tell(this.#messages[this.#engine.state === "failed" ? "failed" : "queued"]);
  }

  /**
   * Nothing comes back if the seed changed meanwhile.
   * @param {string} wanted
   * @param {Texts} [more]
   * @returns {Promise<Answer | undefined>}
   */
  async #ask(wanted, more) {
    const revision = this.#revision;
    const answer = await this.#engine.ask({ exercise: this.id, seed: this.#seed, wanted, ...more });
    if (revision !== this.#revision) return undefined;
    const message = this.#messages.crashed;
    return answer ?? { problems: [{ field: "", cell: null, message, spellings: [], choices: [] }] };
  }

  async #pose() {
    const answer = await this.#ask("statement");
    if (!answer) return;
    this.#root.removeAttribute("aria-busy");
    if (!answer.html) return this.#withhold(answer.problems[0].message);
    // The core escapes all text in what it sends, here and below.
    find(this.#root, ".exercise-statement").innerHTML = answer.html;
    this.#seed = answer.seed ?? this.#seed;
    this.#isPosed = true;
  }

  /** @param {string} reason */
  #withhold(reason) {
    find(this.#root, ".exercise-statement").replaceChildren(create("p", {}, reason));
  }

  /** @param {string} text in place of any verdict */
  #tell(text) {
    this.#feedback.replaceChildren(...(text ? [create("p", {}, text)] : []));
    delete this.#feedback.dataset.verdict;
    this.#answer.removeAttribute("aria-invalid");
  }

  async #check() {
    const typed = this.#answer.value;
    const answer = await this.#ask("grade", { answer: typed });
    if (!answer || typed !== this.#answer.value) return;
    this.#tell(answer.problems[0]?.message ?? "");
    if (answer.problems[0]?.field === "answer") this.#answer.setAttribute("aria-invalid", "true");
    if (!answer.html) return;
    this.#feedback.innerHTML = answer.html;
    this.#feedback.dataset.verdict = answer.verdict;
    this.#progress.noteAnswer(this.id, this.#seed, answer.verdict === "right");
  }

  async #hint() {
    const answer = await this.#ask("hints");
    if (!answer) return;
    if (!answer.hints) return this.#tell(answer.problems[0].message);
    this.#hints.insertAdjacentHTML("beforeend", answer.hints[this.#hints.children.length] ?? "");
    // Not `disabled`, which would take the keyboard's focus away.
    if (this.#hints.children.length === answer.hints.length)
      this.#button("hint").setAttribute("aria-disabled", "true");
  }

  async #toggleSolution() {
    if (!this.#solution.hidden) return this.#showSolution("");
    const answer = await this.#ask("solution");
    if (!answer) return;
    if (!answer.html) return this.#tell(answer.problems[0].message);
    this.#showSolution(answer.html);
    this.#solution.focus({ preventScroll: true });
    this.#progress.noteSolution(this.id, this.#seed);
  }

  /** @param {string} html */
  #showSolution(html) {
    this.#solution.innerHTML = html;
    this.#solution.hidden = !html;
    this.#button("solution").setAttribute("aria-expanded", String(Boolean(html)));
  }

  async #another() {
    const seed = String(crypto.getRandomValues(new Uint32Array(1))[0] % 1_000_000);
    writeOwnSeed(this.id, seed);
    await this.useSeed(seed);
    if (this.#isPosed) this.#tell(this.#messages.posed);
  }

  async #copyLink() {
    const link = linkTo(`#${this.#root.id}`, { seed: this.#seed });
    const said = await copyText(link).then(
      () => this.#messages.copied,
      () => this.#messages.uncopied,
    );
    this.#tell(said);
  }
}
