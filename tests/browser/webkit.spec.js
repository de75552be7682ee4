// The main paths in WebKit, which is the engine of every browser on iPhones and iPads.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { EXAMPLE_VI_1, expect, test } from "./fixtures.js";
import { BEST_WORK, VERSION_2, doAndReload } from "./homework.js";
import { withWebKit } from "./webdriver.js";

const END_KEY = "\uE010";

test.skip(process.platform !== "linux", "WebKitGTK runs on Linux only");
// These tests run one after the other, because two that start at once could take the same screen.
test.describe.configure({ mode: "default" });

test("the main path works in WebKit, served and from the single file", async ({ site }) => {
  test.slow();
  await withWebKit(async (page) => {
    await page.post("/window/rect", { width: 1366, height: 810 });
    for (const address of [site, pathToFileURL(resolve("dist/humpyard.html")).href]) {
      await page.goto(address);
      await page.find("#train");
      await page.evaluate(() => {
        window.errors = [];
        addEventListener("error", (event) => window.errors.push(event.message));
        document.getElementById("train").focus();
        document.getElementById("train").select();
      });
      await page.type("#train", EXAMPLE_VI_1);
      await expect
        .poll(() => page.text("[data-track-count]"))
        .toBe("7 tracks by GREEDY-PC · Colouring 9 · Optimum 7, proven");
      await page.click("[aria-label='Next step']");
      await page.type("[aria-label='Next step']", END_KEY);
      await expect.poll(() => page.text("[data-explanation]")).toContain("Sorted on 7 tracks");
      const shown = await page.evaluate(() => ({
        cars: document.querySelectorAll("[data-view=yard] [data-car]").length,
        isBarInSight: document.querySelector(".playback").getBoundingClientRect().bottom < innerHeight + 1,
        ground: getComputedStyle(document.body).backgroundColor,
        errors: window.errors,
      }));
      expect(shown).toEqual({ cars: 50, isBarInSight: true, ground: "rgb(243, 240, 234)", errors: [] });
    }
  });
});

test("a student does, saves and loads homework in WebKit", async ({ site }) => {
  test.slow();
  await withWebKit(async (page) => {
    await page.post("/window/rect", { width: 1366, height: 810 });
    await page.goto(`${site}#view=homework&assignment=${VERSION_2.value}`);
    const handIns = await doAndReload(page);
    expect(handIns.map(({ work }) => work)).toEqual([BEST_WORK, BEST_WORK]);
    expect(await page.text(".tasks [role=group]")).toBe("Task 1 ✓Task 2 ✓Task 3 ✓Task 4 ✓");
  });
});
