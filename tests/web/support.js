// Opens the built page in Chromium, and works it as a person would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, delimiter, extname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
export const SITE = join(TARGET, "web");
export const PAGE = pathToFileURL(join(SITE, "index.html")).href;

const PHONE = { hasTouch: true, isMobile: true, deviceScaleFactor: 3 };
/** @satisfies {Record<string, BrowserContextOptions>} */
export const SCREENS = {
  desktop: { viewport: { width: 1280, height: 900 } },
  sideways: { ...PHONE, viewport: { width: 844, height: 390 } },
  upright: { ...PHONE, viewport: { width: 390, height: 844 } },
  small: { ...PHONE, viewport: { width: 360, height: 640 } },
};

const PATIENCE_MS = 30_000;

/** A folder that goes when the process ends. */
export const SCRATCH = mkdtempSync(join(tmpdir(), "pc1211-web-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, maxRetries: 5 }));

/** @returns {Promise<Browser>} */
export function launch() {
  const places = (process.env.PATH ?? "").split(delimiter).map((it) => join(it, "chromium"));
  const executablePath = process.env.CHROMIUM ?? places.find((it) => existsSync(it));
  assert(executablePath, "chromium is not on PATH, and CHROMIUM names no other browser");
  return chromium.launch({
    executablePath,
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
    ],
  });
}

/**
 * The standard output of the native build, whatever its exit status.
 * @param {string[]} args
 * @param {string} [profile]
 * @returns {string}
 */
export function native(args, profile = "debug") {
  const program = process.env.PC1211 ?? join(TARGET, profile, "pc1211");
  try {
    return execFileSync(program, args, { cwd: SCRATCH, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    const { status, stdout } = /** @type {{status: number | null, stdout: string}} */ (error);
    if (status === null) throw error;
    return stdout;
  }
}

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".png": "image/png" };

/**
 * A static host on loopback, with a folder's files under /pc1211/.
 * @param {string} [folder]
 * @returns {Promise<{url: string, server: import("node:http").Server, stop: () => void}>}
 */
export async function serve(folder = SITE) {
  const server = createServer(async (request, response) => {
    const name = basename((request.url ?? "").split("?")[0].replace(/\/$/, "/index.html"));
    const body = await readFile(join(folder, name)).catch(() => undefined);
    const type = TYPES[extname(name)] ?? "application/json";
    response.writeHead(body ? 200 : 404, { "Content-Type": type, "Cache-Control": "max-age=600" });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${port}/pc1211/`, server, stop };
}

/**
 * Waits until an assertion holds.
 * @template T
 * @param {() => Promise<T>} check
 * @param {number} [patience] In milliseconds.
 * @returns {Promise<T>}
 */
export async function eventually(check, patience = PATIENCE_MS) {
  for (const deadline = Date.now() + patience; Date.now() < deadline; await sleep(20)) {
    try {
      return await check();
    } catch {}
  }
  return check();
}

/** The page in one tab. All is found by role and name, as a screen reader finds it. */
export class Tab {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.display = page.getByRole("status", { name: "Display" });
    this.listing = page.getByRole("textbox", { name: "Listing" });
    this.paper = page.getByRole("log", { name: "Paper" });
    this.alert = page.getByRole("alert");
    this.variables = page.getByRole("region", { name: "Variables" });
    this.indicators = page.getByRole("note", { name: "Indicators" });
    this.message = page.locator("#message");
  }

  /**
   * @param {Page} page
   * @param {string} [url]
   * @returns {Promise<Tab>}
   */
  static async open(page, url = PAGE) {
    await page.goto(url);
    return new Tab(page).started();
  }

  /** @returns {Promise<Tab>} */
  async started() {
    await this.page.locator("[data-first-frame]").waitFor();
    return this;
  }

  /** @returns {Promise<Tab>} */
  async reload() {
    await this.page.reload();
    return this.started();
  }

  /** @param {string} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /**
   * Taps or clicks buttons.
   * @param {...string} names
   */
  async press(...names) {
    const hasTouch = await this.page.evaluate(() => navigator.maxTouchPoints > 0);
    for (const name of names) {
      await (hasTouch ? this.button(name).tap() : this.button(name).click());
    }
  }

  /** @param {RegExp} name The first row of the open dialog that matches. */
  async choose(name) {
    await this.page.getByRole("dialog").getByRole("button", { name }).first().click();
  }

  /**
   * Types a line on the host's keyboard, for the machine.
   * @param {string} line
   */
  async enter(line) {
    await this.page.locator("#machine").focus();
    await this.page.keyboard.type(`${line}\n`);
  }

  /** @param {string} text What the display must come to show, apart from its outer blanks. */
  async shows(text) {
    await eventually(async () => assert.equal((await this.display.textContent())?.trim(), text));
  }

  /**
   * @param {RegExp} pattern
   * @param {import("playwright-core").Locator} [where]
   */
  async says(pattern, where = this.message) {
    await eventually(async () => assert.match((await where.textContent()) ?? "", pattern));
  }

  /** @param {string} text */
  async lists(text) {
    await eventually(async () => assert.equal(await this.listing.inputValue(), text));
  }

  /** @param {string | {name: string, mimeType: string, buffer: Buffer}} file */
  async pick(file) {
    await this.page.getByLabel("Open a file").setInputFiles(file);
  }

  /**
   * @param {string} what
   * @returns {Promise<string>} Where the file is.
   */
  async download(what) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.press(`Download ${what}`),
    ]);
    const path = join(SCRATCH, file.suggestedFilename());
    await file.saveAs(path);
    return path;
  }
}

/**
 * Runs a test in a fresh profile. The page must log no error and ask for nothing but itself,
 * and on a host the files beside it.
 * @param {Browser} browser
 * @param {BrowserContextOptions & {url?: string, before?: () => void}} options
 * @param {(tab: Tab) => Promise<void>} test
 */
export async function visit(browser, { url = PAGE, before, ...options }, test) {
  const context = await browser.newContext({ ...SCREENS.desktop, ...options });
  /** @type {string[]} */
  const faults = [];
  context.on("weberror", (it) => faults.push(String(it.error())));
  context.on("console", (it) => it.type() === "error" && faults.push(it.text()));
  context.on("request", (it) => {
    const isBeside = url.startsWith("http") && it.url().startsWith(new URL(".", url).href);
    const isOwn = isBeside || it.url() === url.split("#")[0] || /^(blob|data):/.test(it.url());
    if (!isOwn) faults.push(`request for ${it.url()}`);
  });
  try {
    if (before) await context.addInitScript(before);
    await test(await Tab.open(await context.newPage(), url));
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}
