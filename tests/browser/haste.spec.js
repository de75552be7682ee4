// Input counts the moment it is made. No test here waits for the page between two inputs.
import { readFileSync } from "node:fs";
import { EXAMPLE_VI_1, THREE_DIFFER, expect, randomTrain, test } from "./fixtures.js";

const textFile = (text) => ({ name: "train.txt", mimeType: "text/plain", buffer: Buffer.from(text) });

for (const [what, text, summary] of [
  ["names", "Zürich Bern Chur Zürich Bern", "5 cars, 3 destinations"],
  ["a list", "Wagen;Ziel\n1;Bern\n2;Chur\n3;Bern", "3 cars, 2 destinations"],
  ["10,000 cars", randomTrain({ cars: 10_000 }).join(" "), "10,000 cars"],
]) {
  test(`${what}, pasted and stepped at once on a slow machine, is at the step asked for`, async ({ app }) => {
    await app.holdDownload("worker");
    await app.open();
    const next = await app.button("Next step").boundingBox();
    await app.slowDown();
    await app.paste(text);
    for (let times = 0; times < 5; times++) await app.page.mouse.click(next.x + 9, next.y + 9);
    await expect(app.understood).toContainText(summary);
    await app.expectStep(5);
  });
}

test("a long text says that it is being read, and inputs in the same task still count", async ({
  app,
  page,
}) => {
  await app.open();
  const status = await app.field.evaluate(
    (field, text) => {
      field.value = text;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      const status = document.getElementById("understood").textContent;
      for (let times = 0; times < 3; times++) document.querySelector("[aria-label='Next step']").click();
      return status;
    },
    randomTrain({ cars: 30_000 }).join(),
  );
  expect(status).toBe("Reading");
  await expect(app.understood).toContainText("30,000 cars");
  await app.expectStep(3);
  await expect(page.locator("#crash")).toBeHidden();
});

test("on a slow line, typing starts one worker, and a yard chosen meanwhile stays", async ({ app, page }) => {
  const release = await app.holdDownload("worker");
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await app.open();
  await app.field.selectText();
  await page.keyboard.type(EXAMPLE_VI_1.replaceAll(",", " "));
  await app.button("Yard…").click();
  await page.getByLabel("Tracks", { exact: true }).fill("3");
  await page.keyboard.press("Escape");
  release();
  await expect(app.result).toContainText("4 pulls on 3 tracks, the fewest");
  expect(workers).toHaveLength(1);
});

test("Enter ends a one-line train, and several lines can still be typed", async ({ app, page }) => {
  await app.open();
  await app.field.selectText();
  await page.keyboard.type("1,2,3,1,2\n");
  for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await app.expectStep(2);
  await expect(app.field).toHaveValue("1,2,3,1,2");

  for (const text of [
    "Bern\nChur\nBern",
    "Basel SBB\nBern",
    "12\n7\n12",
    "Wagen;Ziel\n1;Bern",
    "car,dest\n1,A",
  ]) {
    await app.field.selectText();
    await page.keyboard.type(text);
    await expect(app.field).toHaveValue(text);
  }
  await app.field.selectText();
  await page.keyboard.type("1 2 1");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("3\n2");
  await expect(app.field).toHaveValue("1 2 1\n3\n2");
});

test("a reload at once keeps the train and its step, or a refused text", async ({ app, page }) => {
  await app.open();
  await app.field.selectText();
  await page.keyboard.type("A,B,C,A,B\n");
  await page.keyboard.press("ArrowRight");
  await page.reload();
  await expect(app.field).toHaveValue("A,B,C,A,B");
  await app.expectStep(1);
  await expect(page).toHaveURL(/train=A,B,C,A,B.*step=1/);

  await app.field.fill("A,,B");
  await page.reload();
  await expect(app.field).toHaveValue("A,,B");
  await expect(app.picture("intervals")).toContainText("ABCAB");
});

test("Back at once and then Forward finds all that was typed", async ({ app, page }) => {
  await app.open("train=1,1");
  for (const text of ["A,B,A", "Bern,,Chur"]) {
    await app.field.selectText();
    await page.keyboard.type(text);
    await page.goBack();
    await expect(app.field).not.toHaveValue(text);
    await page.goForward();
    await expect(app.field).toHaveValue(text);
  }
});

test("a language that arrives late leaves the keyboard and all fields as they are", async ({ app, page }) => {
  let release;
  const released = new Promise((done) => (release = done));
  await page.route("**/de.txt", (route) => released.then(() => route.continue()));
  await app.open("view=practise&task=split");
  await page.locator("#partition").fill("{1}, 2");
  await app.choose("Language", "Deutsch");
  await app.field.selectText();
  await page.keyboard.type("Bern,Ch");
  release();
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await page.keyboard.type("ur");
  await expect(page.locator("#train")).toHaveValue("Bern,Chur");
  await expect(page.locator("#partition")).toHaveValue("{1}, 2");
});

test("a file that is overtaken by another view says so", async ({ app, page }) => {
  await app.holdDownload("file_worker");
  await app.open();
  await page.getByLabel("Open file").setInputFiles(textFile("A B A"));
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.locator(".notice")).toContainText("train.txt was not opened");
});

test("a late file takes the steps made meanwhile", async ({ app, page }) => {
  const release = await app.holdDownload("file_worker");
  await app.open("step=9");
  await page.getByLabel("Open file").setInputFiles(textFile("A B C A B"));
  await expect(app.understood).toHaveText("Opening train.txt");
  await app.press("ArrowRight", "ArrowRight");
  release();
  await expect(app.field).toHaveValue("A B C A B");
  await app.expectStep(2);
});

test("a file's late text gives way to newer typing", async ({ app, page }) => {
  const answers = await app.holdAnswers();
  await app.open();
  await page.getByLabel("Open file").setInputFiles(textFile("A B C A B"));
  await expect.poll(answers.count).toBe(1);
  await app.field.fill("1,2,1");
  await answers.stopHolding();
  await expect(app.field).toHaveValue("1,2,1");
  await expect(app.understood).toHaveText("3 cars, 2 destinations");
});

test("a file that waits for its worker gives way to newer typing", async ({ app, page }) => {
  const release = await app.holdDownload("file_worker");
  await app.open();
  await page.getByLabel("Open file").setInputFiles(textFile("A B C A B"));
  await app.field.fill(THREE_DIFFER);
  await expect(app.understood).toHaveText("15 cars, 8 destinations");
  release();
  await page.getByLabel("Open file").setInputFiles(textFile(""));
  await expect(page.locator(".notice")).toContainText("was not opened");
  await expect(app.field).toHaveValue(THREE_DIFFER);
});

test("two CSV exports at once both arrive, with no network", async ({ app, page, context }) => {
  await app.open();
  await context.setOffline(true);
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await app.button("Share").click();
  await page.getByRole("button", { name: "CSV" }).evaluateAll((all) => all.forEach((one) => one.click()));
  await expect.poll(() => downloads.length).toBe(2);
  const texts = await Promise.all(downloads.map(async (file) => readFileSync(await file.path(), "utf8")));
  // Each export has a header and then a line for each of the ten cars.
  expect(texts.map((text) => text.trim().split("\n").length)).toEqual([11, 11]);
  expect(texts[0]).not.toBe(texts[1]);
});

for (const [width, code] of [
  [1366, "en"],
  [920, "de"],
  [390, "en"],
  [390, "de"],
]) {
  test(`at ${width} pixels in ${code}, quick clicks in the grid hit the rows that they were aimed at`, async ({
    app,
    page,
  }) => {
    const rows = Array.from(
      { length: 30 },
      (_, car) => `${car + 1};W${car};${["Bern", "Chur", "BERN"][car % 3]}`,
    );
    await page.setViewportSize({ width, height: 900 });
    await app.open(`lang=${code}&train=${encodeURIComponent(["Pos;Wagen;Ziel", ...rows].join("\n"))}`);
    await page.locator(".understood .toggle").first().click();
    const boxes = page.locator(".list-grid input:enabled");
    const places = () => boxes.evaluateAll((all) => all.map((box) => box.getBoundingClientRect().toJSON()));
    const before = await places();
    await app.slowDown();
    for (const row of [0, 2, 4, 6]) await page.mouse.click(before[row].x + 5, before[row].y + 5);
    await expect(app.understood).toContainText("2,4,6,8");
    expect(await places()).toEqual(before);
  });
}

test("a station follows every arrow key on a slow machine", async ({ app, page }) => {
  await app.open(`train=${EXAMPLE_VI_1}&order=ascending`);
  await page.getByRole("button", { name: /^Yard/ }).click();
  const stations = page.locator(".stations button");
  await stations.last().focus();
  await app.slowDown();
  for (const key of [...Array(12).fill("ArrowLeft"), "ArrowRight", "ArrowRight"])
    await page.keyboard.press(key);
  await expect(stations.nth(5)).toHaveText("16");
});
