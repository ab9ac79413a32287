/** @param {string} text */
export const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replace(/đ/g, "d");

/** @param {string} text */
const wordsOf = (text) =>
  text
    .normalize("NFC")
    .toLowerCase()
    .split(/[^\p{L}\p{N}.]+|\.(?!\d)/u)
    .filter(Boolean);

/**
 * The items whose text matches a query, best first. A word typed with diacritics must have them.
 * Items that hold the words in order shut out those that merely hold them all, which are loose.
 * @template Item
 * @param {string} query
 * @param {Item[]} items
 * @param {(item: Item) => string} textOf
 */
export function matching(query, items, textOf) {
  const wanted = wordsOf(query);
  if (!wanted.length) return { found: items, isLoose: false };
  const last = wanted.length - 1;
  /** @type {(word: string | undefined, index: number, whole?: boolean) => boolean} */
  const fits = (word = "", index, whole = index < last) => {
    const spelt = wanted[index] === fold(wanted[index]) ? fold(word) : word;
    return whole ? spelt === wanted[index] : spelt.startsWith(wanted[index]);
  };
  const texts = items.map((item) => wordsOf(textOf(item)));
  /** @param {boolean} [whole] */
  const inOrder = (whole) =>
    items.filter((_, at) =>
      texts[at].some((_, start) => wanted.every((_, i) => fits(texts[at][start + i], i, whole))),
    );
  const phrases = [...new Set([...inOrder(true), ...inOrder()])];
  if (phrases.length) return { found: phrases, isLoose: false };
  const found = items.filter((_, at) =>
    wanted.every((_, i) => texts[at].some((word) => fits(word, i, false))),
  );
  return { found, isLoose: true };
}
