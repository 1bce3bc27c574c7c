// A first visit, with no manual.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { eventually, launch, SCREENS, visit } from "./support.js";

/** @import { Locator } from "playwright-core" */

const browser = await launch();
after(() => browser.close());

const SQUARE = '10 INPUT "N=";N\n20 PRINT N*N\n';

/**
 * Waits until a thing is wholly on the screen, with nothing over its middle.
 * @param {Locator} thing
 */
function isInSight(thing) {
  const look = () =>
    thing.evaluate((element) => {
      const { x, y, width, height, bottom } = element.getBoundingClientRect();
      const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
      return y >= 0 && bottom <= innerHeight + 0.5 && element.contains(onTop);
    });
  return eventually(async () => assert(await look(), `${thing} is out of sight`));
}

for (const [name, screen] of Object.entries(SCREENS)) {
  test(`${name}: one tap scrolls a factorial, and the verdict follows`, () =>
    visit(browser, screen, async (tab) => {
      await isInSight(tab.button("Demo"));
      await tab.press("Demo");
      await tab.says(/^Scrolling/);
      await tab.says(/! is right/);
      await isInSight(tab.message);
      assert(await tab.button("Demo").isHidden());
    }));

  test(`${name}: the display stays in sight, and one tap runs the listing`, () =>
    visit(browser, screen, async (tab) => {
      await tab.press("MODE");
      await tab.listing.fill(SQUARE);
      for (const pane of [tab.paper, tab.listing]) {
        await pane.evaluate((it) => it.scrollIntoView());
        for (const thing of [pane, tab.display, tab.button("Run")]) await isInSight(thing);
      }
      await tab.press("Run");
      await tab.says(/^N=/, tab.display);
      await isInSight(tab.button("ENTER"));
      await tab.page.keyboard.type("9\n");
      await tab.shows("81.");
      await tab.lists(SQUARE);
    }));
}

test("upright, the mode is repeated in letters that can be read", () =>
  visit(browser, SCREENS.small, async (tab) => {
    await tab.listing.scrollIntoViewIfNeeded();
    await isInSight(tab.indicators);
    assert.equal(await tab.indicators.evaluate((it) => getComputedStyle(it).fontSize), "12px");
  }));

test("sideways, there is a way down and a way back up", () =>
  visit(browser, SCREENS.sideways, async (tab) => {
    await tab.press("More");
    await isInSight(tab.button("Programs"));
    await tab.press("Keys");
    await isInSight(tab.button("ENTER"));
  }));

test("Run starts a program by its label, and breaks it while it runs", () =>
  visit(browser, {}, async (tab) => {
    await tab.listing.fill('10 RETURN\n20 "S" A=1\n30 GOTO 30');
    await tab.press("Run");
    await tab.says(/A1\./, tab.variables);
    assert.equal(await tab.button("Run").getAttribute("aria-pressed"), "true");
    await tab.press("Run");
    await tab.shows("BREAK AT 30");
    assert.equal(await tab.button("Run").getAttribute("aria-pressed"), "false");
  }));

test("Undo takes back NEW and Renumber, and Redo does them again", () =>
  visit(browser, {}, async (tab) => {
    const [before, after] = ["' Loop\n1 GOTO 2\n2 GOTO 1\n", "' Loop\n10 GOTO 20\n20 GOTO 10\n"];
    assert(await tab.button("Undo").isDisabled());
    await tab.listing.fill(before);
    await tab.press("Renumber");
    await tab.choose(/^From 10 by 10/);
    await tab.lists(after);
    await tab.enter("NEW");
    await tab.lists("");
    for (const [button, text] of [
      ["Undo", after],
      ["Undo", before],
      ["Redo", after],
    ]) {
      await tab.press(button);
      await tab.lists(text);
    }
  }));

test("a kept program can be deleted", () =>
  visit(browser, SCREENS.small, async (tab) => {
    const deletes = tab.page.getByRole("button", { name: /^Delete / });
    await tab.listing.fill(SQUARE);
    await tab.press("Programs");
    await tab.choose(/^bigfact/);
    await tab.press("Programs");
    await deletes.tap();
    await tab.page.getByRole("dialog", { name: /^Delete/ }).waitFor();
    await tab.choose(/^Delete/);
    await tab.page.getByRole("dialog", { name: "Programs" }).waitFor();
    assert.equal(await deletes.count(), 0);
  }));

test("another model is named on the case, which is the way back", () =>
  visit(browser, SCREENS.small, async (tab) => {
    const model = tab.page.getByRole("button", { name: /^Model: / });
    assert(await model.isHidden());
    await tab.press("Programs");
    await tab.choose(/^ttyfact/);
    await tab.enter("NEW");
    await tab.says(/^dartmouth$/, model);
    await isInSight(model);
    await model.tap();
    await tab.choose(/^pc-?1211/i);
    await tab.enter("SIN 30");
    await tab.shows("0.5");
    assert(await model.isHidden());
  }));

test("Help says what this is, finds a card, and opens at an error's", () =>
  visit(browser, {}, async (tab) => {
    const help = tab.page.getByRole("dialog", { name: "Help" });
    const openCard = help.locator(".card[open]");
    await tab.press("Help");
    await tab.says(/PC-1211 of 1980.*RESERVE.*GOSUB.*Safari.*Permission is hereby/s, help);
    await help.getByRole("searchbox").fill("gos.");
    await tab.says(/^GOSUB: .*RETURN/s, openCard);
    await tab.press("Close");
    await tab.enter("A(999)=1");
    await tab.page.keyboard.press("F1");
    await tab.says(/^error 4: /, openCard);
    await isInSight(openCard.locator("summary"));
  }));
