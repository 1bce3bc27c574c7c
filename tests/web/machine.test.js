// The machine by touch and mouse, on each screen.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { eventually, launch, ROOT, SCREENS, visit } from "./support.js";

const browser = await launch();
after(() => browser.close());

const MULTIFA = join(ROOT, "../shared/listings/multifa.bas");
const skip = !existsSync(MULTIFA) && `${MULTIFA} is missing`;

for (const [name, screen] of Object.entries(SCREENS)) {
  test(`${name}: MULTIFA gives 20! in three blocks`, { skip }, () =>
    visit(browser, screen, async (tab) => {
      await tab.pick(MULTIFA);
      await tab.says(/SHFT A/);
      await tab.press("SHFT", "A", "2", "0");
      for (const block of ["0.0024329", "0.0200817", "0.6640000"]) {
        await tab.press("ENTER");
        await tab.shows(block);
      }
      await tab.press("ENTER");
      await tab.says(/20! =/, tab.paper);
      assert(await tab.paper.locator(".pass").count());
    }),
  );

  test(`${name}: a value survives a reload`, () =>
    visit(browser, screen, async (tab) => {
      await tab.press("Q", "=", "7", "*", "6", "ENTER");
      await tab.reload();
      await tab.shows(">");
      await tab.press("Q", "ENTER");
      await tab.shows("42.");
      await tab.says(/Q42\./, tab.variables);
    }));

  test(`${name}: the machine is sharp, and every key is in view and large enough`, () =>
    visit(browser, screen, async (tab) => {
      const { keys, pixels, width, overflow } = await tab.page.evaluate(() => {
        const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("#picture"));
        const keys = [...document.querySelectorAll("#keys button")];
        return {
          keys: keys.map((key) => key.getBoundingClientRect().toJSON()),
          pixels: canvas.width / devicePixelRatio,
          width: canvas.getBoundingClientRect().width,
          overflow: document.documentElement.scrollWidth - innerWidth,
        };
      });
      assert(Math.abs(pixels - width) < 0.1, `${pixels} shown at ${width}`);
      assert(name === "desktop" || width > 0.95 * screen.viewport.width);
      assert(overflow <= 0);
      assert.equal(keys.length, 57);
      for (const key of keys) {
        assert(key.width >= 32 && key.height >= 32, JSON.stringify(key));
        assert(key.right <= screen.viewport.width && key.bottom <= screen.viewport.height);
      }
    }));
}

test("quick and overlapping taps all count, and none zooms", () =>
  visit(browser, SCREENS.sideways, async (tab) => {
    const input = await tab.page.context().newCDPSession(tab.page);
    const [one, two] = await Promise.all(
      ["1", "2"].map(async (name, id) => {
        const box = (await tab.button(name).boundingBox()) ?? assert.fail();
        return { id, x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }),
    );
    /** @param {(typeof one)[]} touchPoints */
    const touch = (...touchPoints) =>
      input.send("Input.dispatchTouchEvent", {
        type: touchPoints.length ? "touchStart" : "touchEnd",
        touchPoints,
      });
    for (let round = 0; round < 4; round++) {
      await Promise.all([touch(one), touch(), touch(one), touch(), touch(one), touch(one, two)]);
      await touch();
    }
    await tab.shows("1112".repeat(4));
    assert.equal(await tab.page.evaluate(() => visualViewport?.scale), 1);
  }));

test("an endless program leaves the page alive, and ON breaks it", () =>
  visit(browser, SCREENS.sideways, async (tab) => {
    await tab.listing.fill("10 A=A+1:GOTO 10");
    await tab.press("R", "U", "N", "ENTER");
    await tab.says(/A\d{6}/, tab.variables);
    await tab.press("ON");
    await tab.shows("BREAK AT 10");
  }));

test("a program from the catalogue scrolls to its verdict", () =>
  visit(browser, {}, async (tab) => {
    await tab.press("Scroll mode", "Programs");
    await tab.page.getByRole("button", { name: /^bigfact/ }).click();
    await tab.press("SHFT", "A", "1", "2", "ENTER");
    await tab.says(/^Scrolling/);
    await tab.says(/12! =/, tab.paper);
    assert(await tab.paper.locator(".pass").count());
  }));

test("real speed is slow until it is switched off", () =>
  visit(browser, {}, async (tab) => {
    await tab.listing.fill("10 FOR I=1 TO 999:NEXT I:PRINT I");
    await tab.press("Real speed");
    await tab.enter("RUN");
    await tab.says(/I[3-9]\./, tab.variables);
    await tab.press("Real speed");
    await tab.shows("999.");
  }));

test("real speed keeps time when timers come rarely, as in a hidden tab", () =>
  visit(browser, {}, async (tab) => {
    const { clock } = tab.page;
    await clock.install({ time: 0 });
    await tab.reload();
    await tab.listing.fill("10 A=0\n20 A=A+1:PAUSE A:GOTO 20");
    await tab.press("Real speed");
    await clock.pauseAt(3_600_000);
    /** @type {number[]} */
    const counts = [];
    for (const gap of [100, 1000, 60_000]) {
      await tab.enter("RUN");
      for (let time = 0; time < 60_000; time += gap) await clock.fastForward(gap);
      await tab.page.keyboard.press("Escape");
      await tab.enter("A");
      counts.push(Number(await tab.display.textContent()));
    }
    assert(counts[0] > 30 && Math.max(...counts) - Math.min(...counts) <= 1, `${counts}`);
  }));

test("the picture follows the display and a turn of the phone", () =>
  visit(browser, SCREENS.upright, async (tab) => {
    const canvas = tab.page.locator("#picture");
    const picture = () => canvas.evaluate((/** @type {HTMLCanvasElement} */ it) => it.toDataURL());
    await tab.page.setViewportSize(SCREENS.sideways.viewport);
    await eventually(async () => assert.equal(await canvas.getAttribute("width"), "2532"));
    const blank = await picture();
    await tab.press("7", "ENTER");
    assert((await picture()) !== blank);
    await tab.press("CL");
    await eventually(async () => assert((await picture()) === blank));
  }));
