// A keystroke changes a sheet's numbers and little else. Parsing all its formulas and laying them
// out again takes longer than computing them, so only what differs is touched.

const ANY_CHANGE = { subtree: true, childList: true, characterData: true };
// An operator's spacing and an identifier's italics depend on its text, and may be cached.
const REPLACED_WHOLE = /^<m[oi][ >]/;

/** HTML cut into tags and text. Every element is closed, and no attribute holds a bare ">". */
class Markup {
  /** Where each piece starts, and then where the last one ends. @type {number[]} */
  #starts = [];
  /** For a piece that starts a node, the piece after that node. @type {number[]} */
  #after = [];
  #html;

  /** @param {string} html */
  constructor(html) {
    this.#html = html;
    const open = [];
    for (let at = 0; at < html.length; ) {
      const piece = this.#starts.push(at) - 1;
      const isTag = html[at] === "<";
      const end = isTag ? html.indexOf(">", at) + 1 : html.indexOf("<", at);
      this.#after.push(piece + 1);
      if (isTag && html[at + 1] === "/") this.#after[open.pop() ?? piece] = piece + 1;
      else if (isTag && html[end - 2] !== "/") open.push(piece);
      at = end > at ? end : html.length;
    }
    this.#starts.push(html.length);
  }

  /** @param {number} [parent] left out for the nodes at the top */
  children(parent) {
    const end = parent === undefined ? this.#after.length : this.#after[parent] - 1;
    const found = [];
    for (let piece = (parent ?? -1) + 1; piece < end; piece = this.#after[piece]) found.push(piece);
    return found;
  }

  /** @param {number} node */
  whole(node) {
    return this.#html.slice(this.#starts[node], this.#starts[this.#after[node]]);
  }

  /** @param {number} node */
  opening(node) {
    return this.#html.slice(this.#starts[node], this.#starts[node + 1]);
  }
}

/** An element that shows one version of some HTML after another. */
export class Drawing {
  #element;
  #adapt;
  /** What the element is known to hold. @type {Markup | undefined} */
  #shown;
  // A translator, for one, rewrites text, and an outdated number could then be left standing.
  #meddling = new MutationObserver(() => {
    this.#shown = undefined;
  });

  /**
   * @param {Element} element
   * @param {(element: Element) => void} [adapt] may swap new elements, one for one
   */
  constructor(element, adapt) {
    this.#element = element;
    this.#adapt = adapt;
  }

  /**
   * Leaves the element just as setting its `innerHTML` would.
   * @param {string} html
   */
  redraw(html) {
    const shown = this.#meddling.takeRecords().length ? undefined : this.#shown;
    const wanted = new Markup(html);
    this.#meddling.disconnect();
    this.#shown = undefined;
    if (shown && matchChildren(this.#element, shown, undefined, wanted, undefined))
      this.#adapt?.(this.#element);
    else this.#replace(html);
    this.#shown = wanted;
    this.#meddling.observe(this.#element, ANY_CHANGE);
  }

  /** @param {string} html */
  #replace(html) {
    const twin = /** @type {Element} */ (this.#element.cloneNode());
    twin.innerHTML = html;
    this.#adapt?.(twin);
    // A page comes with its first sheet, which is laid out already.
    if (!twin.isEqualNode(this.#element)) this.#element.replaceChildren(...twin.childNodes);
  }
}

/**
 * @param {Element} element
 * @param {Markup} shown
 * @param {number | undefined} old the element's place in `shown`
 * @param {Markup} wanted
 * @param {number | undefined} fresh its place in `wanted`
 * @returns {boolean} false if the element has to be replaced after all
 */
function matchChildren(element, shown, old, wanted, fresh) {
  const [olds, freshes] = [shown.children(old), wanted.children(fresh)];
  let node = element.firstChild;
  for (const [index, from] of olds.entries()) {
    if (!node) return false;
    const [current, to] = [node, freshes[index]];
    node = node.nextSibling;
    if (to === undefined) current.remove();
    else if (!update(current, shown, from, wanted, to)) return false;
  }
  if (node) return false;
  const added = freshes.slice(olds.length).map((each) => wanted.whole(each));
  if (added.length) element.insertAdjacentHTML("beforeend", added.join(""));
  return true;
}

/**
 * @param {ChildNode} node
 * @param {Markup} shown
 * @param {number} old
 * @param {Markup} wanted
 * @param {number} fresh
 * @returns {boolean} false if its parent has to be replaced
 */
function update(node, shown, old, wanted, fresh) {
  const html = wanted.whole(fresh);
  if (html === shown.whole(old)) return true;
  if (node instanceof Text) {
    if (/[<&\r]/.test(html)) return false;
    node.data = html;
    return true;
  }
  if (!(node instanceof Element && html.startsWith("<"))) return false;
  const tag = wanted.opening(fresh);
  const isKept = tag === shown.opening(old) && !REPLACED_WHOLE.test(tag);
  if (!(isKept && matchChildren(node, shown, old, wanted, fresh))) node.outerHTML = html;
  return true;
}
