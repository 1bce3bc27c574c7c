// The page's speed beside the native build's, and its time to the first frame, as Markdown.

import assert from "node:assert/strict";
import { join } from "node:path";
import { launch, native, ROOT, SCREENS, visit } from "./support.js";

/** @import { Tab } from "./support.js" */

const ROUNDS = 5;
/** Each workload, and the repeats that take the native build most of a second. */
const WORKLOADS = { blocks: 600, queens: 400, series: 20000, functions: 5000 };

/** @param {number[]} values */
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * Presses ENTER, and waits for the program's first PRINT.
 * @param {Tab} tab
 * @returns {Promise<number>} Milliseconds, by the page's clock.
 */
function timeEnter(tab) {
  return tab.message.evaluate(
    (message) =>
      new Promise((done) => {
        const start = performance.now();
        const watch = new MutationObserver(() => {
          if (!message.textContent?.startsWith("ENTER goes on")) return;
          watch.disconnect();
          done(performance.now() - start);
        });
        watch.observe(message, { childList: true });
        /** @type {HTMLElement} */ (document.querySelector('[aria-label="ENTER"]')).click();
      }),
  );
}

const browser = await launch();
console.log("| Workload | Repeats | Native, ms | Page, ms | Page's speed, of native |");
console.log("|---|--:|--:|--:|--:|");
for (const [name, repeats] of Object.entries(WORKLOADS)) {
  const path = join(ROOT, `crates/pc1211/benches/peers/workloads/${name}.bas`);
  await visit(browser, {}, async (tab) => {
    /** @type {number[][]} */
    const [ours, theirs] = [[], []];
    await tab.pick(path);
    await tab.says(new RegExp(`^${name}: `));
    for (let round = 0; round < ROUNDS; round++) {
      const start = performance.now();
      const printed = native(["run", path, "--input", `${repeats}`], "release");
      theirs.push(performance.now() - start);

      await tab.press("ON");
      await tab.enter("CLEAR");
      await tab.enter("RUN");
      await tab.page.keyboard.type(`${repeats}`);
      ours.push(await timeEnter(tab));
      assert.equal(await tab.display.textContent(), printed.split("\n")[0]);
    }
    const [page, peer] = [median(ours), median(theirs)];
    const cells = [name, repeats, peer.toFixed(0), page.toFixed(0), (peer / page).toFixed(2)];
    console.log(`| ${cells.join(" | ")} |`);
  });
}

console.log("\n| Screen | First frame, ms |\n|---|--:|");
for (const [name, screen] of Object.entries(SCREENS)) {
  /** @type {number[]} */
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    await visit(browser, screen, async ({ page }) => {
      times.push(Number(await page.locator("#machine").getAttribute("data-first-frame")));
    });
  }
  console.log(`| ${name} | ${median(times)} |`);
}
await browser.close();
