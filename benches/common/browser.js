// What the benchmarks in Chromium share: the browser, the served site, and how an input is timed.
import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/** @param {string} folder */
export async function serve(folder) {
  const server = createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
  await once(server.unref(), "listening");
  return `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
}

export const ownSite = await serve("dist");
export const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

/** @param {number} cars @param {number} seed */
export const train = (cars, seed) =>
  execFileSync("cargo", ["run", "-q", "--release", "--", "generate", `--cars=${cars}`, `--seed=${seed}`])
    .toString()
    .trim();

export const TABLE_HEAD = "| what | samples | median | 95th percentile |\n|---|---|---|---|";

/** @param {string} name @param {number[]} times */
export function report(name, times) {
  const at = (/** @type {number} */ share) =>
    times.toSorted((x, y) => x - y)[Math.ceil(share * times.length) - 1].toFixed(1);
  console.log(`| ${name} | ${times.length} | ${at(0.5)} ms | ${at(0.95)} ms |`);
}

/**
 * Runs in the page, and returns a time for each input. An input pastes a text or presses a key at
 * the start of a frame, and is timed to the end of that frame's script, style, layout and paint. A
 * formula is typed into the field for a rule. An empty input times one frame of an animation. `rest`
 * is a pause after the input, in ms.
 * @param {{ paste?: string, key?: string, formula?: string, rest?: number }[]} inputs
 */
export async function timeFrames(inputs) {
  const field = /** @type {HTMLTextAreaElement} */ (document.getElementById("train"));
  const painted = () =>
    new Promise((done) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = done;
      channel.port2.postMessage(null);
    });
  const times = [];
  for (const { paste, key, formula, rest } of inputs) {
    const frameStart = await new Promise(requestAnimationFrame);
    const start = paste || key || formula ? performance.now() : frameStart;
    if (key) document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    if (formula) {
      const input = /** @type {HTMLInputElement} */ (document.querySelector(".rule-editor input"));
      input.value = formula;
      input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    }
    if (paste) {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", paste);
      field.select();
      // A browser inserts the text only for a real user's paste, so this code inserts it instead.
      if (
        field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }))
      ) {
        field.value = paste;
        field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }
    }
    await painted();
    times.push(performance.now() - start);
    if (rest) await new Promise((done) => setTimeout(done, rest));
  }
  return times;
}
