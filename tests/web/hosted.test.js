// The page on a web site: the Home Screen, no network, and new versions.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { eventually, launch, SCRATCH, SITE, serve, Tab, visit } from "./support.js";

const browser = await launch();
after(() => browser.close());

/** @param {Tab} tab */
const isInstalled = (tab) => tab.page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));

/** A copy of the site, which a test may change. */
function copyOfSite() {
  const folder = mkdtempSync(join(SCRATCH, "site-"));
  cpSync(SITE, folder, { recursive: true });
  return folder;
}

test("it starts with its server stopped, in the newest version that it has seen", async (context) => {
  const folder = copyOfSite();
  const { url, stop } = await serve(folder);
  context.after(stop);
  await visit(browser, { url }, async (tab) => {
    await tab.enter("A=5");
    await isInstalled(tab);
    const path = join(folder, "index.html");
    writeFileSync(path, readFileSync(path, "utf8").replace("<title>", "<title>New "));
    // A download that is slow shows only at the start after.
    await eventually(async () => assert.match(await (await tab.reload()).page.title(), /^New /));

    stop();
    for (const address of [url, `${url}index.html?from=home`]) {
      const offline = await Tab.open(await tab.page.context().newPage(), address);
      assert.match(await offline.page.title(), /^New /);
      await offline.enter("A*A");
      await offline.shows("25.");
    }
  });
});

test("it starts when its server takes the call and never answers", async (context) => {
  const { url, server, stop } = await serve();
  context.after(stop);
  await visit(browser, { url }, async (tab) => {
    await isInstalled(tab);
    server.removeAllListeners("request");
    await (await tab.reload()).enter("6*7");
    await tab.shows("42.");
  });
});

test("Chromium finds its manifest and icons fit to install", async (context) => {
  const { url, stop } = await serve();
  context.after(stop);
  await visit(browser, { url }, async (tab) => {
    const tools = await tab.page.context().newCDPSession(tab.page);
    const { errors, data } = await tools.send("Page.getAppManifest");
    assert.deepEqual(errors, []);
    const { display, icons } = JSON.parse(data ?? "");
    assert.equal(display, "standalone");
    for (const { src, sizes } of icons) {
      const size = await tab.page.evaluate(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        return `${image.width}x${image.height}`;
      }, src);
      assert.equal(size, sizes);
    }
  });
});

test("index.html works alone on a host", async (context) => {
  const folder = mkdtempSync(join(SCRATCH, "alone-"));
  cpSync(join(SITE, "index.html"), join(folder, "index.html"));
  const { url, stop } = await serve(folder);
  context.after(stop);
  const tab = await Tab.open(await browser.newPage(), url);
  await tab.enter("A=5");
  await (await tab.reload()).enter("A*A");
  await tab.shows("25.");
  await tab.page.close();
});
