// What bench_browser.py times inside a page. Each time is in milliseconds.

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const until = (isSo) =>
  new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (!isSo()) return;
      watcher.disconnect();
      resolve();
    });
    watcher.observe(document, { subtree: true, attributes: true });
  });

/** From the start of the navigation to the first sheet that Python has computed. */
window.firstResult = until(() =>
  document.querySelector("[data-engine=ready] .calculator-sheet[aria-busy=false] .sheet"),
).then(() => performance.now());

let keysTyped = 0;

async function timeKey(field, text, sheet) {
  await new Promise((resolve) => setTimeout(resolve, 100)); // a fast typist
  const start = performance.now();
  const drawn = until(() => sheet.ariaBusy === "false");
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await drawn;
  await painted();
  return performance.now() - start;
}

/** Gives the first of these boxes whose number may change a new value on each key. */
window.timeKeys = async (root, [count, boxes]) => {
  const sheet = root.querySelector(".calculator-sheet");
  sheet.scrollIntoView();
  await painted();
  for (const field of root.querySelectorAll(`.field:not([hidden]) ${boxes}`)) {
    const start = field.value;
    if (!(start > 0)) continue;
    const times = [];
    while (times.length < count && sheet.querySelector(".sheet")) {
      // Never the same twice, so that no cache of answers could flatter the time.
      const text = (start * (0.99 - ++keysTyped / 1e5)).toFixed(5);
      times.push(await timeKey(field, text, sheet));
    }
    await timeKey(field, start, sheet);
    if (times.length === count) return times;
  }
  return [];
};
