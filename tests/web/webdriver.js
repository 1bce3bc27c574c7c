// Starts Debian's Firefox and WebKit, which Playwright cannot drive. Both take WebDriver's commands:
// Firefox over its own Marionette socket, and WebKit over HTTP.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { eventually, SCRATCH } from "./support.js";

/** @import { ChildProcess } from "node:child_process" */
/** @import { AddressInfo, Socket } from "node:net" */
/** @typedef {Record<string, unknown>} Parameters */
/** @typedef {(command: keyof typeof PATHS, parameters?: Parameters) => Promise<unknown>} Send */

/** Each command's name in Marionette, and its path in HTTP. */
const PATHS = {
  Navigate: "url",
  Refresh: "refresh",
  ExecuteScript: "execute/sync",
  FindElement: "element",
  ElementClick: "element/ID/click",
  ElementSendKeys: "element/ID/value",
  PerformActions: "actions",
};

const START_MS = 120_000;

/** With no names to look up, and these off, Firefox calls nobody. */
const FIREFOX_SETTINGS = {
  "marionette.port": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
};

/** A browser with a fresh home folder, and the programs that it needs. */
export class Session {
  home = mkdtempSync(join(SCRATCH, "home-"));
  /** @type {ChildProcess[]} */
  #children = [];

  /** @returns {Promise<Send>} */
  async firefox() {
    const settings = Object.entries(FIREFOX_SETTINGS);
    const rows = settings.map(([name, value]) => `user_pref("${name}", ${value});\n`);
    writeFileSync(join(this.home, "user.js"), rows.join(""));
    const flags = ["--headless", "--marionette", "--no-remote", "--profile", this.home];
    await this.#start(process.env.FIREFOX ?? "firefox-esr", flags);
    const socket = await eventually(async () => {
      const port = readFileSync(join(this.home, "MarionetteActivePort"), "utf8");
      const socket = connect(Number.parseInt(port, 10), "127.0.0.1");
      await once(socket, "connect");
      return socket;
    }, START_MS);
    const replies = marionetteMessages(socket);
    await replies.next();

    /** @type {(command: string, parameters?: Parameters) => Promise<unknown>} */
    const send = async (command, parameters = {}) => {
      const text = JSON.stringify([0, 0, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(text)}:${text}`);
      const [, , error, result] = JSON.parse((await replies.next()).value ?? "");
      if (error) throw new Error(`${command}: ${error.message}`);
      return result?.value;
    };
    await send("NewSession");
    return send;
  }

  /** @returns {Promise<Send>} */
  async webkit() {
    const screen = await this.#start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"]);
    const [number] = await once(/** @type {Socket} */ (screen.stdout), "data");
    const port = await freePort();
    await this.#start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
      DISPLAY: `:${Number.parseInt(number, 10)}`,
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    });

    /** @type {(path: string, parameters: Parameters) => Promise<{sessionId?: string}>} */
    const post = async (path, parameters) => {
      const request = { method: "POST", body: JSON.stringify(parameters) };
      const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    };
    await eventually(() => fetch(`http://127.0.0.1:${port}/status`), START_MS);
    const { sessionId } = await post("session", { capabilities: {} });
    return (command, { id, ...parameters } = {}) =>
      post(`session/${sessionId}/${PATHS[command].replace("ID", `${id}`)}`, parameters);
  }

  /** Ends each program, with all that it has started. */
  async end() {
    for (const child of this.#children.reverse()) {
      if (child.exitCode !== null || child.signalCode !== null) continue;
      // Xvfb has a lock to remove.
      process.kill(-Number(child.pid), child.spawnfile === "Xvfb" ? "SIGTERM" : "SIGKILL");
      await once(child, "exit");
    }
  }

  /**
   * @param {string} program
   * @param {string[]} flags
   * @param {Record<string, string>} [variables]
   * @returns {Promise<ChildProcess>}
   */
  async #start(program, flags, variables) {
    const env = { PATH: process.env.PATH, HOME: this.home, LANG: "C.UTF-8", ...variables };
    const child = spawn(program, flags, {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    await once(child, "spawn");
    child.stdout.resume();
    this.#children.push(child);
    return child;
  }
}

/**
 * Each message is its length in bytes, a colon, and JSON.
 * @param {Socket} socket
 * @returns {AsyncGenerator<string, undefined>}
 */
async function* marionetteMessages(socket) {
  let bytes = Buffer.alloc(0);
  // The browser is killed with the socket open.
  socket.on("error", () => {});
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    const start = bytes.indexOf(":") + 1;
    const end = start + Number(bytes.toString("utf8", 0, start - 1));
    // Only one reply is ever due.
    if (start > 0 && bytes.length >= end) {
      yield bytes.toString("utf8", start, end);
      bytes = bytes.subarray(end);
    }
  }
}

/** @returns {Promise<number>} */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}
