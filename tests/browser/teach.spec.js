// What a teacher needs in class: presenting, links, embedding, exports and the single file.
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";

test("the presenter is driven by a clicker", async ({ app, page }) => {
  await app.open("step=0");
  const typeSize = () => app.explanation.evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const usual = await typeSize();
  await app.button("Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await typeSize()).toBeGreaterThan(usual * 1.4);
  await app.press("PageDown", "PageDown", "PageUp", "3");
  await app.expectStep(1);
  await expect(page.locator("[data-view]")).toHaveAttribute("data-view", "yard");
  await app.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await app.button("Close").click();
  await app.press("Escape");
  await expect(app.field).toBeVisible();
});

test("Back and Forward go between places, and playing adds none", async ({ app, page }) => {
  await app.open();
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await app.field.pressSequentially("7,8,");
  await app.choose("Speed", "16×");
  await app.button("Play").click();
  await expect(app.explanation).toContainText("Sorted");
  expect(await entries()).toBe(before + 1);
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page).toHaveURL(/view=learn/);
  await page.goBack();
  await expect(app.explanation).toContainText("Sorted");
  await page.goBack();
  await expect(app.field).toHaveValue("A,B,C,D,E,C,D,F,B,A");
  await page.goForward();
  await page.goForward();
  await expect(page.locator("#chapter-title")).toHaveText("The problem");
});

const samples = readFileSync("tests/data/links.tsv", "utf8").trim().split("\n").slice(1);
test("every sample link still shows what it did", async ({ app, page }) => {
  expect(samples.length).toBeGreaterThan(8);
  for (const [fragment, ...texts] of samples.map((line) => line.split("\t"))) {
    await app.open(fragment);
    for (const text of texts) await expect(page.locator("main"), fragment).toContainText(text);
    await expect(page.locator(".notice")).toHaveCount(0);
  }
});

test("the links in the teachers' page open", async ({ app, page }) => {
  const fragments = [...readFileSync("docs/teaching.md", "utf8").matchAll(/`#([^`]+=[^`]+)`/g)].map(
    (match) => match[1],
  );
  expect(fragments.length).toBeGreaterThan(8);
  for (const fragment of fragments) {
    await app.open(fragment);
    await expect(page.locator(".notice, #understood.wrong"), fragment).toHaveCount(0);
  }
});

test("damaged and newer links say so", async ({ app, page }) => {
  for (const [fragment, message] of [
    ["z=AAAA", "This link is damaged"],
    ["train=1,2&v=2", "newer humpyard"],
    ["train=1,2&partition={1}", "2 is in no pseudochain"],
  ]) {
    await app.open(fragment);
    await expect(page.locator(".notice")).toContainText(message);
  }
  await app.open("train=1,,2");
  await expect(app.field).toHaveValue("1,,2");
  await expect(app.understood).toContainText("car 2 has no destination");
});

test("a copied link brings back a long train", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const train = randomTrain({ cars: 900 }).join();
  await app.open(`train=${train}&step=40`);
  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("Copied.");
  await app.open((await page.evaluate(() => navigator.clipboard.readText())).match(/#(z=.*)/)[1]);
  await expect(app.field).toHaveValue(train);
  await app.expectStep(40);
});

test("the embed code shows the chosen pictures, the caption and the playback bar only", async ({
  app,
  page,
  site,
}) => {
  await app.open("train=1,2,3,1,2&step=2");
  await app.button("Share").click();
  await page.getByRole("group", { name: "Pictures to embed" }).getByRole("button", { name: "Graph" }).click();
  const body = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await page.route(`${site}course.html`, (route) =>
    route.fulfill({ body: `<link rel="icon" href="data:,">${body}`, contentType: "text/html" }),
  );
  await page.goto(`${site}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-view] h2")).toHaveText(["Intervals", "Yard"]);
  await expect(frame.locator("nav, textarea:visible")).toHaveCount(0);
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.getByRole("slider")).toHaveValue("3");
  await expect(frame.locator("[data-explanation]")).toBeInViewport();
});

test("an exported picture looks the same outside the page", async ({ app, page, context }) => {
  await app.open(`train=${EXAMPLE_VI_1}&step=9`);
  const shown = await app.picture("intervals").screenshot();
  await app.button("Share").click();
  const buttons = page.getByRole("group", { name: "Export the intervals" }).getByRole("button");
  const [svg, png] = [await app.download(buttons.first()), await app.download(buttons.last())];
  const sources = [
    ["png", shown],
    ["svg+xml", svg],
    ["png", png],
  ].map(([type, bytes]) => `data:image/${type};base64,${bytes.toString("base64")}`);
  const differences = await (
    await context.newPage()
  ).evaluate(async (sources) => {
    const thumbnail = async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const canvas = new OffscreenCanvas(640, 290).getContext("2d");
      canvas.filter = "blur(3px)";
      canvas.drawImage(image, 0, 0, 640, 290);
      return canvas.getImageData(10, 10, 620, 270).data;
    };
    const [page, ...files] = await Promise.all(sources.map(thumbnail));
    return files.map(
      (file) => file.filter((value, index) => Math.abs(value - page[index]) > 30).length / file.length,
    );
  }, sources);
  expect(Math.max(...differences)).toBeLessThan(0.002);
});

test("the handout has every step", async ({ app, page }) => {
  await app.open();
  await app.button("Share").click();
  await page.getByRole("link", { name: "handout" }).click();
  await expect(app.button("Print or save as PDF")).toBeEnabled();
  const stepNumbers = Array.from({ length: 31 }, (_, step) => new RegExp(`^\\D*${step}\\b`));
  await expect(page.locator("figure > figcaption > b:first-child")).toHaveText(stepNumbers);
  await expect(page.locator(".sheet")).not.toContainText(/point at/i);
  await expect(page.locator("figure").last()).toContainText("Sorted on 3 tracks");
});

test("the single file works alone, from disk and offline", async ({ app, page, context }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync("dist/humpyard.html", `${outputDir}/alone.html`);
  await context.setOffline(true);
  await page.goto(pathToFileURL(`${outputDir}/alone.html`).href);
  await app.field.fill(EXAMPLE_VI_1);
  await expect(app.result).toHaveText("7 tracks by GREEDY-PC · Colouring 9 · Optimum 7, proven");
  await page.getByLabel("Open file").setInputFiles("tests/data/inputs/cars.xlsx");
  await app.expectTracks(3);
  await app.field.fill("1,2,".repeat(4000));
  await expect(app.understood).toHaveText("8,000 cars, 2 destinations");
});

test("the chosen theme is remembered under a versioned key", async ({ app, page }) => {
  await app.open();
  await app.button("Switch to the dark theme").click();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ "humpyard.v1.theme": "dark" });
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
