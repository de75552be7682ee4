// Playwright drives only its own build of Firefox, so these tests drive an ordinary Firefox with
// Puppeteer.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { EXAMPLE_VI_1, expect, test } from "./fixtures.js";
import { BEST_WORK, VERSION_2, doAndReload } from "./homework.js";

test("the main path works in Firefox, served and from the single file", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    for (const address of [site, pathToFileURL(resolve("dist/humpyard.html")).href]) {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await page.setViewport({ width: 1366, height: 768 });
      await page.goto(address);
      const text = (selector) => page.$eval(selector, (element) => element.textContent);
      await page.waitForSelector("#train");
      await page.$eval("#train", (field) => (field.focus(), field.select()));
      await page.keyboard.type(EXAMPLE_VI_1);
      await expect
        .poll(() => text("[data-track-count]"))
        .toBe("7 tracks by GREEDY-PC · Colouring 9 · Optimum 7, proven");
      await page.click("[aria-label='Next step']");
      await page.keyboard.press("End");
      await expect.poll(() => text("[data-explanation]")).toContain("Sorted on 7 tracks");
      expect(await page.$$("[data-view=yard] [data-car]")).toHaveLength(50);
      expect(await page.$eval(".playback", (bar) => bar.getBoundingClientRect().bottom)).toBeLessThan(769);
      expect(errors).toEqual([]);
    }
  } finally {
    await browser.close();
  }
});

test("a student does, saves and loads homework in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(`${site}#view=homework&assignment=${VERSION_2.value}`);
    const handIns = await doAndReload({
      click: async (selector) => (await page.waitForSelector(selector)).click(),
      type: async (selector, text) => (await page.waitForSelector(selector)).type(text),
      evaluate: (action) => page.evaluate(action),
    });
    expect(handIns.map(({ work }) => work)).toEqual([BEST_WORK, BEST_WORK]);
    expect(
      await page.$$eval(".tasks .toggle", (tabs) => tabs.map((tab) => tab.textContent.at(-1)).join("")),
    ).toBe("✓✓✓✓");
  } finally {
    await browser.close();
  }
});
