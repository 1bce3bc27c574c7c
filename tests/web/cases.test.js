// The page shows what the native build does.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { eventually, launch, native, ROOT, SCRATCH, visit } from "./support.js";

/** @import { Tab } from "./support.js" */

const browser = await launch();
after(() => browser.close());

/** @param {string} name */
const cases = (name) => JSON.parse(readFileSync(join(ROOT, "tests/product/cases", name), "utf8"));

/** @type {{name: string, program: string[], inputs: string[], displays: string[], error?: {code: number, line: number}}[]} */
const rules = cases("rules.json");
/** @type {{name: string, keys: string, displays: string[]}[]} */
const scripts = cases("keyboard.json");
/** @type {{keys: string, displays: string[]}[]} */
const sisters = cases("sisters.json");

/** @type {Record<string, string>} The names in a key script that are not legends. */
const LEGENDS = {
  UP: "↑",
  DOWN: "↓",
  LEFT: "◀",
  RIGHT: "▶",
  EXP: "Exp",
  SQR: "√",
  PI: "π",
  " ": "SPC",
};

for (const { name, program, inputs, displays, error } of rules) {
  test(`rule: ${name}`, () =>
    visit(browser, {}, async (tab) => {
      const path = join(SCRATCH, "rule.bas");
      writeFileSync(path, program.join("\n"));
      const printed = native(["run", path, ...inputs.flatMap((it) => ["--input", it])]);
      assert.deepEqual(printed.split("\n").slice(0, -1), displays);

      await tab.pick(path);
      await tab.says(/^rule: /);
      await tab.enter("RUN");
      const whole = displays.map((it) => it.padEnd(24));
      assert.deepEqual(await run(tab, [...inputs]), whole);
      await tab.shows(error ? `${error.line}: ${error.code}`.padEnd(24, ".") : ">");
    }));
}

/**
 * Answers each INPUT and leaves each PRINT, until the program ends.
 * @param {Tab} tab
 * @param {string[]} inputs
 * @returns {Promise<string[]>} All that PRINT and PAUSE have shown.
 */
async function run(tab, inputs) {
  /** @type {string[]} */
  const shown = [];
  for (;;) {
    const [display, message] = await tab.page.evaluate(() =>
      ["display", "message"].map((id) => document.getElementById(id)?.textContent ?? ""),
    );
    if (message.startsWith("Type an answer")) {
      await tab.enter(inputs.shift() ?? assert.fail("no input is left"));
    } else if (message.startsWith("ENTER goes on")) {
      shown.push(display);
      await tab.enter("");
    } else if (!message.startsWith("Running")) {
      return shown;
    } else if (display.trim() && display !== shown.at(-1)) {
      shown.push(display);
    }
  }
}

for (const { name, keys, displays } of scripts) {
  test(`keyboard: ${name}`, () =>
    visit(browser, {}, async (tab) => {
      assert.equal(native(["keys", keys]), displays.map((it) => `|${it}|\n`).join(""));
      const expected = [...displays];
      for (const [sign, key] of `${keys}{SHOW}`.matchAll(/\{(\w+)\}|./g)) {
        if (key === "SHOW") {
          const display = expected.shift();
          await eventually(async () => assert.equal(await tab.display.textContent(), display));
        } else {
          await (key ? tab.press(LEGENDS[key] ?? key) : tab.page.keyboard.type(sign));
        }
      }
      assert.deepEqual(expected, []);
    }));
}

/**
 * In the page: opens a memory, presses a script's keys, and gives the display at each {SHOW} and at
 * the end. One call for a whole script is many times quicker than one for each key.
 * @param {{memory: string, legends: string[]}} script
 * @returns {Promise<string[]>}
 */
async function play({ memory, legends }) {
  /** @type {(selector: string) => HTMLElement} */
  const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
  /** @param {RegExp} doing */
  const outwait = async (doing) => {
    while (doing.test(find("#message").textContent ?? "")) await new Promise(requestAnimationFrame);
  };
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([memory], "blank.memory"));
  document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  await outwait(/^Reading/);
  // What the last script left has been kept, and is not to pile up.
  localStorage.clear();

  const shown = [];
  for (const legend of legends) {
    const name = CSS.escape(legend);
    if (legend === "SHOW") {
      shown.push(find("#display").textContent ?? "");
    } else if (find(`#keys [aria-label="${name}"]`)) {
      find(`#keys [aria-label="${name}"]`).click();
    } else {
      find('[aria-label="SHFT"]').click();
      find(`[data-shifted="${name}"]`).click();
    }
    await outwait(/^Running/);
  }
  return shown;
}

test("the page shows what the sister machine showed", () =>
  // A small picture is drawn sooner.
  visit(browser, { viewport: { width: 320, height: 480 } }, async (tab) => {
    const memory = readFileSync(await tab.download("memory"), "utf8");
    for (const { keys, displays } of sisters) {
      const steps = [...`${keys}{SHOW}`.matchAll(/\{(\w+)\}|./g)];
      const legends = steps.map(([sign, key = sign]) => LEGENDS[key] ?? key);
      const shown = await tab.page.evaluate(play, { memory, legends });
      assert.deepEqual(shown.slice(0, displays.length), displays, keys);
    }
  }));

test("the forensic figure is the real machine's 8.99998153428", () =>
  visit(browser, {}, async (tab) => {
    const figure = "ASN ACS ATN TAN COS SIN 9";
    for (const [sum, display] of [
      [figure, "8.999981534"],
      [`(${figure}-8.9999)*100000`, "8.153428"],
    ]) {
      assert.equal(native(["keys", `${sum}{ENTER}`]), `|${display.padStart(24)}|\n`);
      await tab.enter(sum);
      await tab.shows(display);
    }
  }));
