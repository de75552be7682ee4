// The fixtures that the browser tests share. The site is served under a sub-path, as it is on a
// course's web site. A test that uses `app` fails on a console error or a request to another host.
import { test as base, expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";

export { expect };
export { EXAMPLE_VI_1, THREE_DIFFER, randomTrain } from "./trains.js";

export const test = base.extend({
  // The address of a server for dist/. Each worker starts its own server on a free port.
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const server = spawn(process.execPath, ["scripts/server.js", "0", "/some/course/"]);
      await use(String(await once(server.stdout, "data")).match(/http\S+/)[0]);
      server.kill();
    },
    { scope: "worker" },
  ],
  // The page's errors so far. A test that expects an error must take it out of this list.
  errors: async ({ page }, use) => {
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await use(errors);
    expect(errors).toEqual([]);
  },
  app: async ({ page, context, site, errors }, use) => {
    const isOwn = (url) => [site, "blob:", "data:", "file:"].some((start) => url.startsWith(start));
    context.on("request", (request) => isOwn(request.url()) || errors.push(`request to ${request.url()}`));
    await use(new App(page, site));
    // A request may still be waiting in one of the test's routes, and would fail as the page
    // closes.
    await context.unrouteAll({ behavior: "ignoreErrors" });
  },
});

/** Runs in the page, and replaces `Worker` with a class whose answers wait in `heldAnswers`. */
function holdAnswersInPage() {
  const waiting = [];
  let isHolding = true;
  function deliver(count) {
    for (const { worker, data } of waiting.splice(0, count)) {
      worker.dispatchEvent(new MessageEvent("message", { data }));
    }
  }
  function stopHolding() {
    isHolding = false;
    deliver(waiting.length);
  }
  window.heldAnswers = { waiting, deliver, stopHolding };

  window.Worker = class extends Worker {
    // A worker first reports that it is ready. That message passes, because it answers no request.
    hasRequest = false;

    constructor(...args) {
      super(...args);
      this.addEventListener("message", (event) => {
        // The events that `deliver` makes are the untrusted ones.
        if (!isHolding || !this.hasRequest || !event.isTrusted) return;
        event.stopImmediatePropagation();
        waiting.push({ worker: this, data: event.data });
      });
    }

    postMessage(...args) {
      this.hasRequest = true;
      super.postMessage(...args);
    }
  };
}

/** The parts of the page and the user's actions that many tests need. */
class App {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.field = page.getByLabel("Train", { exact: true });
    this.understood = page.locator("#understood");
    this.result = page.locator("[data-track-count]");
    this.explanation = page.locator("[data-explanation]");
    this.slider = page.getByRole("slider", { name: "Step" });
  }

  /** Loads the page afresh. Without the blank page in between, only the fragment would change. */
  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.site}#${fragment}`);
    await this.page.locator("main").waitFor();
  }

  /** Follows a link within the loaded page, which is much quicker than `open`. */
  async follow(fragment) {
    const hasChanged = await this.page.evaluate(async (fragment) => {
      const shown = () => document.getElementById("app").textContent;
      const before = shown();
      location.hash = fragment;
      await new Promise((done) => addEventListener("hashchange", done, { once: true }));
      return shown() !== before;
    }, fragment);
    expect(hasChanged, `the page follows #${fragment}`).toBe(true);
  }

  /** Opens the page in another tab of the same browser, which shares this tab's storage. */
  async openInNewTab(fragment) {
    const other = new App(await this.page.context().newPage(), this.site);
    await other.open(fragment);
    return other;
  }

  /** Makes the page's main thread `rate` times slower. */
  async slowDown(rate = 6) {
    const devTools = await this.page.context().newCDPSession(this.page);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate });
  }

  async clearComputer() {
    await this.button("Clear this computer").click();
    await this.button("Remove all").click();
  }

  /**
   * Holds back the download of a program's wasm until the returned function is called. The programs
   * are "app", "worker" and "file_worker".
   */
  async holdDownload(program) {
    let release;
    const released = new Promise((done) => (release = done));
    await this.page
      .context()
      .route(`**/${program}_bg.wasm`, (route) => released.then(() => route.continue()).catch(() => {}));
    return release;
  }

  /**
   * Lets the workers run, but holds back their answers from the page. It must be called before the
   * page is opened. In the result, `count()` says how many answers are waiting, and `deliver(n)`
   * hands the oldest n to the page. `stopHolding()` delivers the rest, and all that follow.
   */
  async holdAnswers() {
    await this.page.addInitScript(holdAnswersInPage);
    return {
      count: () => this.page.evaluate(() => window.heldAnswers.waiting.length),
      deliver: (count) => this.page.evaluate((count) => window.heldAnswers.deliver(count), count),
      stopHolding: () => this.page.evaluate(() => window.heldAnswers.stopHolding()),
    };
  }

  /** Pastes `text` through the real clipboard, in place of all that the train field holds. */
  async paste(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.field.selectText();
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  picture(name) {
    return this.page.locator(`[data-view=${name}] .canvas > svg`);
  }

  /** Returns the names of all chapters in the order of reading. The lesson must be open. */
  async chapterNames() {
    const options = this.page.locator(".chapters option");
    await expect(options.first()).toBeAttached();
    return options.evaluateAll((all) => all.map((option) => option.value));
  }

  async choose(label, option) {
    await this.page.getByRole("combobox", { name: label, exact: true }).selectOption({ label: option });
  }

  /** Presses the keys while no control has the focus, so that they act as the page's shortcuts. */
  async press(...keys) {
    await this.page.evaluate(() => document.activeElement.blur());
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async expectTracks(count) {
    await expect(this.result).toHaveAttribute("data-track-count", String(count));
  }

  async expectStep(step) {
    await expect(this.page.locator("[data-step]")).toHaveAttribute("data-step", String(step));
  }

  /** Clicks the button, and returns the bytes of the file that it downloads. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFileSync(await download.path());
  }

  /** Returns what the pictures draw, as a text that does not depend on the order of attributes. */
  drawing() {
    return this.page
      .locator(".canvas > svg *")
      .evaluateAll((nodes) =>
        nodes
          .map(
            (node) =>
              [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort() + node.textContent,
          )
          .join("\n"),
      );
  }
}
