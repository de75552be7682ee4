// Input counts the moment it is made. No test here waits for the page between two inputs.
import { EXAMPLE_VI_1, THREE_DIFFER, expect, randomTrain, test } from "./fixtures.js";

const textFile = (text) => ({ name: "train.txt", mimeType: "text/plain", buffer: Buffer.from(text) });

for (const [what, text, summary] of [
  ["names", "Zürich Bern Chur Zürich Bern", "5 cars, 3 destinations"],
  ["a list", "Wagen;Ziel\n1;Bern\n2;Chur\n3;Bern", "3 cars, 2 destinations"],
  ["10,000 cars", randomTrain({ cars: 10_000 }).join(" "), "10,000 cars"],
]) {
  test(`${what}, pasted and stepped at once on a slow machine, is at the step asked for`, async ({ app }) => {
    await app.holdWorker();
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
  const sign = await app.field.evaluate(
    (field, text) => {
      field.value = text;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      const sign = document.getElementById("understood").textContent;
      for (let times = 0; times < 3; times++) document.querySelector("[aria-label='Next step']").click();
      return sign;
    },
    randomTrain({ cars: 30_000 }).join(),
  );
  expect(sign).toBe("Reading");
  await expect(app.understood).toContainText("30,000 cars");
  await app.expectStep(3);
  await expect(page.locator("#crash")).toBeHidden();
});

test("on a slow line, typing starts one worker, and a yard chosen meanwhile stays", async ({ app, page }) => {
  const release = await app.holdWorker();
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

  await app.field.selectText();
  await page.keyboard.type("Bern\nChur\nBern");
  await expect(app.field).toHaveValue("Bern\nChur\nBern");
  await app.field.selectText();
  await page.keyboard.type("Nr;Ziel");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("7;Bern\n8;Chur");
  await expect(app.understood).toHaveText("2 cars, 2 destinations, column Ziel");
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
  await expect(app.picture("graph")).toContainText("ABC");
});

test("Back at once and then Forward finds all that was typed", async ({ app, page }) => {
  await app.open("train=1,1");
  await app.field.selectText();
  await page.keyboard.type("A,B,A");
  await page.goBack();
  await expect(app.field).toHaveValue("1,1");
  await page.goForward();
  await expect(app.field).toHaveValue("A,B,A");
});

test("a late file takes the steps made meanwhile", async ({ app, page }) => {
  const release = await app.holdWorker("file_worker");
  await app.open("step=9");
  await page.getByLabel("Open file").setInputFiles(textFile("A B C A B"));
  await expect(app.understood).toHaveText("Opening train.txt");
  await app.press("ArrowRight", "ArrowRight");
  release();
  await expect(app.field).toHaveValue("A B C A B");
  await app.expectStep(2);
});

test("a late file gives way to newer typing", async ({ app, page }) => {
  const release = await app.holdWorker("file_worker");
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
});

for (const width of [1366, 920, 390]) {
  test(`at ${width} pixels, quick clicks in the grid hit the rows that they were aimed at`, async ({
    app,
    page,
  }) => {
    const rows = Array.from(
      { length: 30 },
      (_, car) => `${car + 1};W${car};${["Bern", "Chur", "BERN"][car % 3]}`,
    );
    await page.setViewportSize({ width, height: 900 });
    await app.open(`train=${encodeURIComponent(["Pos;Wagen;Ziel", ...rows].join("\n"))}`);
    await app.button("Rows and columns").click();
    const boxes = page.locator(".list-grid input:enabled");
    const places = () => boxes.evaluateAll((all) => all.map((box) => box.getBoundingClientRect().toJSON()));
    const before = await places();
    await app.slowDown();
    for (const row of [0, 2, 4, 6]) await page.mouse.click(before[row].x + 5, before[row].y + 5);
    await expect(app.understood).toContainText("lines 2,4,6,8 (your choice)");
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
