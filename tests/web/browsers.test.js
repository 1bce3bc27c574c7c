// The main job, typing, a reload, a file and a link, in Firefox and WebKit.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { eventually, native, PAGE, SCRATCH, serve } from "./support.js";
import { Session } from "./webdriver.js";

/** @import { Send } from "./webdriver.js" */

const ENTER = "\uE007";
const SQUARE = '10 INPUT "N=";N\n20 PRINT N*N';

/** The page, worked by CSS selectors. */
class Visitor {
  /** @param {Send} send */
  constructor(send) {
    this.send = send;
  }

  /** @param {string} [url] Without it, the page is reloaded. */
  async open(url) {
    await (url ? this.send("Navigate", { url }) : this.send("Refresh"));
    await this.find("[data-first-frame]");
  }

  /**
   * @param {string} value A selector.
   * @returns {Promise<string>} The element's id.
   */
  async find(value) {
    const found = await eventually(() =>
      this.send("FindElement", { using: "css selector", value }),
    );
    return Object.values(/** @type {Record<string, string>} */ (found))[0];
  }

  /** @param {...string} selectors */
  async click(...selectors) {
    for (const it of selectors) await this.send("ElementClick", { id: await this.find(it) });
  }

  /** @param {string} text Typed wherever the focus is. */
  async type(text) {
    const actions = [...text.replaceAll("\n", ENTER)].flatMap((value) => [
      { type: "keyDown", value },
      { type: "keyUp", value },
    ]);
    await this.send("PerformActions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /**
   * Waits for an element's text or value to match, and gives it.
   * @param {string} selector
   * @param {RegExp} pattern
   * @returns {Promise<string>}
   */
  reads(selector, pattern) {
    const script =
      "const it = document.querySelector(arguments[0]); return it.value ?? it.textContent";
    return eventually(async () => {
      const text = String(await this.send("ExecuteScript", { script, args: [selector] }));
      assert.match(text, pattern);
      return text;
    });
  }
}

/** @param {string} legend */
const key = (legend) => `#keys [aria-label="${legend}"]`;

for (const browser of /** @type {const} */ (["firefox", "webkit"])) {
  test(browser, { timeout: 600_000 }, async (context) => {
    const [session, host] = [new Session(), await serve()];
    context.after(() => session.end());
    context.after(host.stop);
    const page = new Visitor(await session[browser]());
    await page.open(host.url);

    await context.test("Demo scrolls a factorial to its verdict", async () => {
      await page.click("#demo");
      await page.reads("#message", /^Scrolling/);
      await page.reads("#paper", /! is right/);
      await page.click(key("ON"));
    });

    await context.test("Run starts it again, for 20! in three blocks", async () => {
      await page.click("#run");
      await page.reads("#message", /^Type an answer/);
      await page.click(key("2"), key("0"));
      for (const block of [/24329/, /0200817/, /6640000/]) {
        await page.click(key("ENTER"));
        await page.reads("#display", block);
      }
    });

    await context.test("a file opens", async () => {
      writeFileSync(join(SCRATCH, "cube.bas"), "10 PRINT 7*7*7\n");
      native(["convert", "cube.bas", `${browser}.wav`]);
      const text = join(SCRATCH, `${browser}.wav`);
      await page.send("ElementSendKeys", { id: await page.find("#file"), text });
      await page.reads("#listing", /^10 PRINT 7\*7\*7\n$/);
    });

    await context.test(
      "a typed listing runs, and lasts over a reload with its result",
      async () => {
        await page.type("new\n");
        await page.reads("#listing", /^$/);
        await page.click("#listing");
        await page.type(SQUARE);
        await page.click("#run");
        await page.reads("#message", /^Type an answer/);
        await page.type("12\n");
        await page.reads("#display", / 144\.$/);
        await page.open();
        assert.equal(await page.reads("#listing", /PRINT/), SQUARE);
        await page.type("n+1\n");
        await page.reads("#display", / 13\.$/);
      },
    );

    await context.test("its link opens in the file from disk", async () => {
      await page.click("#share");
      const link = await page.reads("#link", /#p=/);
      await page.open(PAGE + new URL(link).hash);
      assert.equal((await page.reads("#listing", /PRINT/)).trim(), SQUARE);
    });
  });
}
