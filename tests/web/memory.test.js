// Memory in the browser's storage.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { eventually, launch, native, Tab, visit } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("memory moves to the desktop and back", () =>
  visit(browser, {}, async (tab) => {
    await tab.enter("A=6");
    const path = await tab.download("memory");
    assert.match(native(["keys", "--state", path, "B=A*7{ENTER}"]), / 42\.\|/);
    await tab.pick(path);
    await tab.says(/B42\./, tab.variables);
  }));

test("two tabs do not overwrite each other", () =>
  visit(browser, {}, async (first) => {
    const second = await Tab.open(await first.page.context().newPage());
    await first.enter("A=1");
    await first.reload();
    await second.enter("A=2");
    await second.says(/Another tab/);
    await (await first.reload()).enter("A");
    await first.shows("1.");
    await (await second.reload()).enter("A");
    await second.shows("2.");

    await second.page.close();
    await first.press("Programs");
    await first.page.getByRole("button", { name: /^tab-1/ }).click();
    await first.enter("A");
    await first.shows("2.");
  }));

test("what was typed in a tab of version 0.1.0 comes back", () =>
  visit(browser, {}, async (tab) => {
    const typed = "' Mine\n10 print 7";
    await tab.listing.fill("10 PRINT 7");
    await tab.page.evaluate(
      (text) => sessionStorage.setItem("pc1211:draft", `10 PRINT 7\n\f${text}`),
      typed,
    );
    for (let reloads = 0; reloads < 2; reloads++) {
      await tab.reload();
      await eventually(async () => assert.equal(await tab.listing.inputValue(), typed));
    }
  }));

function notePersist() {
  const persist = async () => Reflect.set(window, "isAsked", true);
  Object.defineProperty(navigator, "storage", { value: { persist } });
}

test("the browser is asked to keep the storage, once there is something in it", () =>
  visit(browser, { before: notePersist }, async (tab) => {
    const isAsked = () => tab.page.evaluate(() => "isAsked" in window);
    assert(!(await isAsked()));
    await tab.enter("A=6");
    await eventually(async () => assert(await isAsked()));
  }));

function refuseStorage() {
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  }
}

test("where storage is refused, the page says so and works", () =>
  visit(browser, { before: refuseStorage }, async (tab) => {
    await tab.says(/not being saved: the browser refuses/, tab.alert);
    await tab.listing.fill("10 PRINT 77");
    for (const name of [/^bigfact/, /Kept.*PRINT 77/]) {
      await tab.press("Programs");
      await tab.page.getByRole("button", { name }).click();
    }
    await tab.enter("RUN");
    await tab.shows("77.");
  }));

test("where storage is full, the page says so, and saves once there is room", () =>
  visit(browser, {}, async (tab) => {
    await tab.page.evaluate(() => {
      for (let size = 1 << 23; size > 0; size >>= 1) {
        try {
          localStorage.setItem(`filler ${size}`, "x".repeat(size));
        } catch {}
      }
    });
    await tab.enter("A=6*7");
    await tab.shows("42.");
    await tab.says(/storage is full/, tab.alert);
    await tab.page.evaluate(() => localStorage.clear());
    await tab.says(/^$/, tab.alert);
    await (await tab.reload()).enter("A");
    await tab.shows("42.");
  }));
