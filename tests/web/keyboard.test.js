// The host's keyboard.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, visit } from "./support.js";

/** @import { Tab } from "./support.js" */

const browser = await launch();
after(() => browser.close());

test("the keyboard types, Shift alone is SHFT, and Tab moves on", () =>
  visit(browser, {}, async (tab) => {
    const { keyboard } = tab.page;
    await tab.press("Printer", "Printer");
    await keyboard.type("2*9");
    for (const key of ["Backspace", "Shift", "ArrowUp", "Enter"]) await keyboard.press(key);
    await tab.shows("6.283185307");
    for (const key of ["Tab", "Enter"]) await keyboard.press(key);
    await tab.shows("");
    await keyboard.press("Escape");
    await tab.shows(">");
    await tab.says(/^DEG RUN$/, tab.indicators);
  }));

test("the keypad is one Tab stop, and the arrows move within it", () =>
  visit(browser, {}, async (tab) => {
    const focused = tab.page.locator(":focus");
    await tab.enter("");
    for (const key of ["Tab", "ArrowDown", "ArrowRight", "ArrowDown", "Space"]) {
      await tab.page.keyboard.press(key);
    }
    await tab.says(/^S/, tab.display);
    await tab.page.keyboard.press("Tab");
    await tab.says(/^Run$/, focused);
    await tab.page.keyboard.press("Shift+Tab");
    await tab.says(/^S$/, focused);
  }));

test("in DEF mode Shift with a letter is SHFT and that letter, except in an answer", () =>
  visit(browser, {}, async (tab) => {
    const { keyboard } = tab.page;
    await tab.listing.fill('10 "A" INPUT N$:PRINT "HI ";N$');
    await tab.enter("");
    await keyboard.press("Shift+KeyA");
    await tab.says(/^A/, tab.display);
    for (const shift of [["Shift+KeyA"], ["Shift", "Shift+KeyA"]]) {
      await keyboard.press("Escape");
      while (!(await tab.indicators.textContent())?.includes("DEF")) await keyboard.press("F5");
      for (const key of [...shift, "Shift+KeyA", "Shift+KeyL", "Enter"]) await keyboard.press(key);
      await tab.shows("HI AL");
    }
  }));

/**
 * Sends key presses as a browser reports them under another layout.
 * @param {Tab} tab
 * @param {(string | KeyboardEventInit)[]} keys
 */
async function report(tab, keys) {
  for (const key of keys) {
    await tab.page.dispatchEvent("#machine", "keydown", typeof key === "string" ? { key } : key);
  }
}

test("a dead ^ is typed once, however the system reports the next key", () =>
  visit(browser, {}, async (tab) => {
    const german = { key: "Dead", code: "Backquote" };
    const mac = { key: "Dead", code: "KeyI", altKey: true };
    await tab.enter("A=5");
    for (const keys of [
      [german, "5"],
      [german, "⁵"],
      [german, "^5"],
      [german, "â"],
      [german, " ", "5"],
      [german, "^", "5"],
      [german, german, "5"],
      [german, "Shift", "(", "5", ")"],
      [german, "⁻", "-", "5"],
      [german, "Backspace", german, "5"],
      [mac, "5"],
    ]) {
      await report(tab, ["Escape", "2", ...keys, "Enter"]);
      assert.equal((await tab.display.textContent())?.trim(), "32.", JSON.stringify(keys));
    }
    const quote = { key: "Dead", code: "Quote", shiftKey: true };
    await report(tab, [..."B$=", quote, "ä", quote, " ", "Enter"]);
    await tab.says(/B\$"A"/, tab.variables);
  }));

test("in the listing, F5 is MODE, Ctrl+Enter runs, Esc breaks and Ctrl+Z undoes", () =>
  visit(browser, {}, async (tab) => {
    await tab.page.evaluate(() => {
      addEventListener("keydown", (it) => Reflect.set(window, "isTaken", it.defaultPrevented));
    });
    await tab.listing.fill("5 A=1\n10 GOTO 10");
    await tab.listing.press("F5");
    assert(await tab.page.evaluate(() => Reflect.get(window, "isTaken")));
    await tab.says(/PRO/, tab.indicators);
    await tab.listing.press("Control+Enter");
    await tab.says(/A1\./, tab.variables);
    await tab.listing.press("Escape");
    await tab.shows("BREAK AT 10");

    await tab.listing.fill("10 PRINT 1\n20 PRINT 2");
    await tab.listing.press("Control+z");
    await tab.lists("5 A=1\n10 GOTO 10");
    await tab.listing.press("Control+Shift+z");
    await tab.lists("10 PRINT 1\n20 PRINT 2");
  }));
