import { holdsInputs, readAddress, writeAddress } from "./address.js";
import { copyText } from "./clipboard.js";
import { find } from "./dom.js";
import { printOnly } from "./printing.js";

const LONGEST_WAIT_MS = 200;

/**
 * Keeps a calculator's inputs in the address of its page, which is then a link to the sheet.
 * @param {import("./calculator.js").Calculator} calculator
 */
export function keepInAddress(calculator) {
  const { id, root, settings, bar } = calculator;
  let isOutdated = false;
  calculator.addEventListener("edit", async () => {
    isOutdated = true;
    printOnly(root);
    // A new address keeps the browser busy for as long as a sheet takes, so the sheet goes first.
    const waited = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
    await Promise.race([calculator.answered, waited]);
    if (isOutdated) writeAddress(id, calculator.texts());
    isOutdated = false;
  });
  find(root, "[data-action=reset]").onclick = () => {
    calculator.load(settings.start);
    isOutdated = false;
    writeAddress(id, {});
    printOnly(undefined);
  };
  find(root, "[data-action=link]").onclick = async () => {
    const url = writeAddress(id, calculator.texts());
    if (!holdsInputs(url.hash)) url.hash = root.id;
    try {
      await copyText(url.href);
      bar.say("copied");
    } catch {
      bar.say("uncopied");
    }
  };

  const linked = readAddress(id);
  if (!linked) return calculator.showStart();
  calculator.show(linked);
  if (holdsInputs(location.hash)) root.scrollIntoView();
  printOnly(root);
}
