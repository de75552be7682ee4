// The three languages: choosing one, switching between them, and the room that their words need.
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { EXAMPLE_VI_1, expect, test } from "./fixtures.js";
import { NAMED_TRAIN, PHONE, faultsAlongTimeline, textFaults } from "./layout.js";

const language = (page) => page.locator("html").getAttribute("lang");
const switchTo = (page, name) => page.locator(".masthead select").selectOption({ label: name });

test.describe("in a German browser", () => {
  test.use({ locale: "de-CH" });
  test("the page follows the browser, remembers the switch, and lets a link win", async ({ app, page }) => {
    const loaded = [];
    page.on("request", (request) => loaded.push(...(request.url().match(/\w+(?=\.txt$)/) ?? [])));
    await app.open("train=1,2,3,1,2&step=13");
    expect([await language(page), loaded]).toEqual(["de", ["de"]]);
    await expect(app.result).toContainText("2 Gleise");

    await switchTo(page, "中文");
    await expect(app.picture("yard")).toContainText("驼峰");
    await app.expectStep(13);
    await page.reload();
    await expect.poll(() => language(page)).toBe("zh");

    await app.open("lang=en");
    await page.getByRole("link", { name: "Learn" }).click();
    await expect(page).toHaveURL(/view=learn.*lang=en/);
    expect(await language(page)).toBe("en");
  });
});

test("refusals are in the page's language, from the file worker too", async ({ app, page }) => {
  await app.open("train=1,,2&lang=zh");
  await expect(app.understood).toContainText(/\p{Script=Han}/u);
  await expect(app.understood).not.toContainText(/[a-z]{3}/);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "1.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.7\n\0\0") });
  await expect(page.locator(".notice, #understood.wrong")).toContainText(["PDF"]);
  await expect(page.locator(".notice")).not.toContainText(/[a-z]_[a-z]| the /);
});

const SAMPLES = readdirSync("tests/data/inputs", { recursive: true }).filter((name) =>
  /\.(?!md)\w+$/.test(name),
);
const REFUSED = [
  "Wagen;Stadt;Last\nW7;Bern;1\nW8;Chur;2",
  '{"early": [1, 2], "late": [2, 1]}',
  "1,,2",
  "{1,3},{2",
  "3\n1 2 1\n4\n1 2 2 1",
];

for (const code of ["en", "de", "zh"]) {
  test(`no refusal or note shows a message's name in ${code}`, async ({ app, page }) => {
    await app.open(`lang=${code}`);
    const catalogue = await page.evaluate((code) => window.humpyardCatalogue(code), code);
    const names = new RegExp(catalogue.match(/^\w+_\w+(?= =)/gm).join("|"));
    const expectNoName = async (what) => {
      await expect(page.locator("#understood.busy")).toHaveCount(0);
      const shown = (await page.locator(".status, .notice").allTextContents()).join("\n");
      expect.soft(shown.trim(), what).not.toBe("");
      expect.soft(shown, what).not.toMatch(names);
    };
    for (const text of REFUSED) {
      await page.locator("#train").fill(text);
      await expect(page.locator("#understood.wrong")).toBeVisible();
      await expectNoName(text);
    }
    expect(SAMPLES.length).toBeGreaterThan(40);
    for (const name of SAMPLES) {
      await page.locator("input[type=file]").setInputFiles(`tests/data/inputs/${name}`);
      await expectNoName(name);
    }
  });
}

test("after a switch of language, every view says what it would on a fresh load", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const words = (page) =>
    page.locator("#app").evaluate((root) => {
      const labelled = [...root.querySelectorAll("[aria-label], [placeholder]")];
      return [root.textContent, ...labelled.map((element) => element.ariaLabel ?? element.placeholder)];
    });
  for (const place of [
    "train=1,1",
    `train=${NAMED_TRAIN}&tracks=2&step=40`,
    "view=learn&chapter=3",
    "view=learn&chapter=6&beat=7",
    "view=handout&train=1,1",
    ...["yardmaster", "predict", "split", "greedy-pc", "worksheet"].map(
      (task) => `view=practise&task=${task}`,
    ),
    "view=set-homework",
    "view=experiment&cars=9&count=2",
  ]) {
    await app.open(`${place}&lang=en`);
    await switchTo(page, "Deutsch");
    const fresh = await app.openInNewTab(`${place}&lang=de`);
    await expect(async () => expect(await words(page), place).toEqual(await words(fresh.page))).toPass({
      timeout: 20_000,
    });
    expect(await language(page), place).toBe("de");
    await fresh.page.close();
  }
});

test("the single file has all three languages", async ({ app, page }) => {
  await page.goto(pathToFileURL("dist/humpyard.html").href);
  for (const [name, word] of [
    ["Deutsch", "Ablaufberg"],
    ["中文", "驼峰"],
    ["English", "hump"],
  ]) {
    await switchTo(page, name);
    await expect(app.picture("yard")).toContainText(word);
  }
});

for (const [screen, options] of Object.entries({ laptop: {}, phone: PHONE })) {
  for (const code of ["en", "de", "zh"]) {
    test.describe(`${code} on a ${screen}`, () => {
      test.use({ ...options, contextOptions: { reducedMotion: "reduce" } });
      test("the words fit in every chapter", async ({ app, page }) => {
        test.slow();
        app.slider = page.locator(".timeline input");
        await app.open(`view=learn&lang=${code}`);
        const chapters = await app.chapterNames();
        // `follow` expects the page to change, so the loop must not start on the first chapter.
        await app.follow(`lang=${code}`);
        for (const chapter of chapters) {
          await app.follow(`view=learn&chapter=${chapter}&lang=${code}`);
          expect.soft(await faultsAlongTimeline(app), `chapter ${chapter}`).toEqual([]);
        }
        expect(await language(page)).toBe(code);
      });

      test("the words fit in every other view", async ({ app, page }) => {
        test.slow();
        for (const place of [
          "step=0",
          `train=${EXAMPLE_VI_1}&step=10`,
          `train=${EXAMPLE_VI_1}&tracks=3&step=120`,
          `train=${EXAMPLE_VI_1}&algorithm=least-waste&step=12`,
          "view=work-list&tracks=2",
          ...["yardmaster", "small-yard", "predict", "split", "greedy-pc", "worksheet"].map(
            (task) => `view=practise&task=${task}`,
          ),
          "view=set-homework",
          "view=mark-homework",
          "view=experiment&count=2",
        ]) {
          await app.open(`${place}&lang=${code}`);
          expect.soft(await textFaults(page), place).toEqual([]);
          expect
            .soft(await page.evaluate(() => document.documentElement.scrollWidth), place)
            .toBe(page.viewportSize().width);
        }
      });
    });
  }
}
