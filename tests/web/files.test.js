// The editor, files, tapes and links.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { eventually, launch, native, PAGE, SCRATCH, SCREENS, visit } from "./support.js";

/** @import { Tab } from "./support.js" */

const browser = await launch();
after(() => browser.close());

const SQUARE = '10 INPUT "N=";N\n20 PRINT N*N\n';
const OWN = '10 PRINT "MINE"\n';

/** @param {Tab} tab */
async function share(tab) {
  await tab.press("Share a link");
  return tab.page.getByRole("textbox", { name: "Link" }).inputValue();
}

test("faults are marked as they are typed, and the text outlasts a reload", () =>
  visit(browser, {}, async (tab) => {
    await tab.listing.pressSequentially("' π first\n10 GOTO 2");
    assert.deepEqual(await tab.page.locator("mark.error").allTextContents(), ["2"]);
    await tab.page.getByRole("button", { name: /error 2 in line 10/ }).click();
    await tab.page.keyboard.type("30\n30 PRINT 7");
    assert.equal(await tab.listing.getAttribute("aria-invalid"), "false");
    await tab.enter("RUN");
    await tab.shows("7.");
    await (await tab.reload()).lists("' π first\n10 GOTO 30\n30 PRINT 7");
  }));

test("a long paste goes in at the caret, and what is typed after it is not lost", () =>
  visit(browser, {}, async (tab) => {
    const comments = "' A comment that takes up no memory\n".repeat(28_000);
    await tab.listing.fill("10 PRINT 4");
    await tab.listing.press("Home");
    await tab.page.keyboard.insertText(comments);
    await tab.page.keyboard.press("End");
    await tab.page.keyboard.type("2");
    await tab.press("Run");
    await tab.shows("42.");
    await tab.reload();
    assert((await tab.listing.inputValue()) === `${comments}10 PRINT 42`);
  }));

test("a line typed on the machine comes into the editor", () =>
  visit(browser, {}, async (tab) => {
    await tab.press("MODE");
    await tab.enter("10P.1");
    await tab.lists("10 PRINT 1\n");
  }));

for (const name of /** @type {const} */ (["desktop", "sideways"])) {
  test(`${name}: a downloaded tape decodes natively, and opens as WAV and as MP3`, () =>
    visit(browser, SCREENS[name], async (tab) => {
      await tab.listing.fill(SQUARE);
      assert.equal(readFileSync(await tab.download("listing"), "utf8"), SQUARE);
      const [wav, mp3] = [await tab.download("tape"), join(SCRATCH, "phone.mp3")];
      assert.equal(native(["convert", wav, "-"]), SQUARE);
      execFileSync("lame", ["--quiet", wav, mp3]);
      for (const recording of [wav, mp3]) {
        await tab.listing.fill("");
        await tab.pick(recording);
        await tab.lists(SQUARE);
      }
    }));

  test(`${name}: a link opens in a fresh profile`, () =>
    visit(browser, SCREENS[name], async (author) => {
      await author.listing.fill(SQUARE);
      await visit(browser, { ...SCREENS[name], url: await share(author) }, async (tab) => {
        await tab.press("R", "U", "N", "ENTER", "9", "ENTER");
        await tab.shows("81.");
        assert.equal(tab.page.url(), PAGE);
      });
    }));
}

/**
 * In the page: notes each value of the progress bar that a frame shows.
 */
function watchProgress() {
  const seen = new Set();
  Reflect.set(window, "seen", seen);
  const look = () => {
    const bar = document.querySelector("progress");
    if (bar && !bar.hidden && bar.position > 0) seen.add(bar.position);
    requestAnimationFrame(look);
  };
  look();
}

test("a long recording shows its progress, and a tape that is not kept says so", () =>
  visit(browser, { before: watchProgress }, async (tab) => {
    writeFileSync(join(SCRATCH, "two.bas"), SQUARE);
    native(["convert", "two.bas", "two.wav"]);
    // Sound that goes on past the length in the header is read too.
    const wav = readFileSync(join(SCRATCH, "two.wav"));
    const path = join(SCRATCH, "long.wav");
    writeFileSync(path, Buffer.concat([wav, Buffer.alloc(30 << 20), wav.subarray(44)]));
    await tab.pick(path);
    await tab.choose(/^The whole tape/);
    assert((await tab.page.evaluate(() => Reflect.get(window, "seen").size)) > 1);
    assert(await tab.page.getByRole("progressbar").isHidden());

    await tab.enter('CLOAD"TWO"');
    await tab.lists(SQUARE);
    await tab.says(/^$/, tab.alert);
    await tab.enter('CSAVE"THREE"');
    await tab.says(/does not keep long.wav/, tab.alert);
  }));

test("a link keeps the visitor's program, and a bad one changes nothing", () =>
  visit(browser, {}, async (tab) => {
    await tab.listing.fill(SQUARE);
    const link = await share(tab);
    await visit(browser, {}, async (visitor) => {
      await visitor.listing.fill(OWN);
      await visitor.page.goto(link.slice(0, -9));
      await visitor.says(/cut short/);
      await visitor.page.goto(`${PAGE}#p=${"A".repeat(100_000)}`);
      await visitor.says(/too large/);
      await visitor.lists(OWN);

      await visitor.page.goto(link);
      await visitor.lists(SQUARE);
      await (await visitor.reload()).press("Programs");
      await visitor.choose(/Kept.*MINE/);
      await visitor.lists(OWN);
    });
  }));

test("a dropped file opens, and markup in it or in its name stays text", () =>
  visit(browser, {}, async (tab) => {
    const dataTransfer = await tab.page.evaluateHandle(() => {
      const data = new DataTransfer();
      data.items.add(new File(['10 PRINT "<HR><IMG SRC=X>"'], "<hr><img src=x>.bas"));
      return data;
    });
    await tab.page.dispatchEvent("body", "drop", { dataTransfer });
    await tab.says(/^<hr><img src=x>: /);
    await tab.enter("RUN");
    await tab.says(/<HR><IMG SRC=X>/, tab.paper);
    assert.equal(await tab.page.locator("hr, img").count(), 0);
  }));

test("a file that cannot be read is named, and the program stays", () =>
  visit(browser, {}, async (tab) => {
    await tab.listing.fill(OWN);
    for (const [name, text] of [
      ["broken.flac", "fLaC\0\0\0\0"],
      ["broken.wav", "RIFF\0\0\0\0WAVE"],
      ["empty.bas", ""],
    ]) {
      await tab.pick({ name, mimeType: "application/octet-stream", buffer: Buffer.from(text) });
      await tab.says(new RegExp(`^error: ${name}|^${name} is not opened`));
    }
    await tab.lists(OWN);
  }));

test("a scanned listing asks to be repaired, and Esc declines", () =>
  visit(browser, {}, async (tab) => {
    const buffer = Buffer.from("10 FOR I=1 TO 3\nll0 NEXT I\n120 END\n");
    const file = { name: "scan.txt", mimeType: "text/plain", buffer };
    await tab.pick(file);
    await tab.page.getByRole("dialog", { name: /scan.txt/ }).press("Escape");
    await tab.enter("6*7");
    await tab.shows("42.");
    await tab.pick(file);
    await tab.page.getByRole("button", { name: /^Repair/ }).press("Enter");
    await tab.enter("RUN");
    await tab.says(/I3\./, tab.variables);
  }));

test("CSAVE records on a tape that stays in the recorder over a reload", () =>
  visit(browser, {}, async (tab) => {
    await tab.listing.fill(SQUARE);
    await tab.enter('CSAVE"SQ"');
    assert.equal(native(["convert", await tab.download("recording"), "-"]), SQUARE);
    await tab.listing.fill("");
    await (await tab.reload()).enter('CLOAD"SQ"');
    await tab.lists(SQUARE);

    const recorder = tab.page.getByRole("button", { name: /^Recorder/ });
    await recorder.click();
    await tab.choose(/^New blank tape/);
    await tab.reload();
    await tab.says(/tape-2/, recorder);
  }));

/** Notes in `played` each buffer that is started. */
function eavesdrop() {
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function () {
    Reflect.set(window, "played", this.buffer);
    start.call(this);
  };
}

/**
 * @param {Tab} tab
 * @returns {Promise<{rate: number, samples: Int16Array}>}
 */
async function heard(tab) {
  await eventually(async () => assert(await tab.page.evaluate(() => "played" in window)));
  const { rate, text } = await tab.page.evaluate(() => {
    /** @type {AudioBuffer} */
    const buffer = Reflect.get(window, "played");
    const text = Int16Array.from(buffer.getChannelData(0), (it) => it * 32767).join();
    return { rate: buffer.sampleRate, text };
  });
  return { rate, samples: Int16Array.from(text.split(","), Number) };
}

test("BEEP is heard at 4 kHz", () =>
  visit(browser, { before: eavesdrop }, async (tab) => {
    await tab.listing.fill("10 BEEP 2");
    await tab.enter("RUN");
    const { rate, samples } = await heard(tab);
    const tenth = samples.subarray(rate / 20, (3 * rate) / 20);
    const rises = tenth.filter((it, index) => it > 0 && tenth[index - 1] <= 0).length;
    assert(Math.abs(rises - 400) <= 1, `${rises}`);
  }));

test("what is played aloud decodes natively, and can be stopped", () =>
  visit(browser, { before: eavesdrop }, async (tab) => {
    await tab.listing.fill(SQUARE);
    await tab.press("Play aloud");
    await tab.says(/CLOAD "PROGRAM"/);
    assert.equal(await tab.button("Play aloud").getAttribute("aria-pressed"), "true");
    await tab.press("Play aloud");
    assert.equal(await tab.button("Play aloud").getAttribute("aria-pressed"), "false");

    const { rate, samples } = await heard(tab);
    const header = Buffer.from(
      "RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x02\0\x10\0data....",
    );
    header.writeUInt32LE(36 + samples.byteLength, 4);
    header.writeUInt32LE(rate, 24);
    header.writeUInt32LE(2 * rate, 28);
    header.writeUInt32LE(samples.byteLength, 40);
    writeFileSync(join(SCRATCH, "heard.wav"), Buffer.concat([header, Buffer.from(samples.buffer)]));
    assert.equal(native(["convert", "heard.wav", "-"]), SQUARE);
  }));
