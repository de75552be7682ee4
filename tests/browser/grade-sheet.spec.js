// Filling in a course system's grade sheet from the hand-ins that the system has collected.
import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";
import { drop, file } from "./homework.js";

const sample = (name) => file(name, readFileSync(`tests/data/marking/${name}`));

async function mark(app, ...files) {
  await app.open("view=mark-homework");
  await app.page.getByLabel("Add files").setInputFiles(files);
}

const changes = (page) =>
  page
    .locator(".changes tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

test("the changes are shown before they are saved, and a typed name moves no mark", async ({ app, page }) => {
  await mark(app, sample("canvas.zip"), sample("canvas.csv"));
  await page.getByLabel("Marking word").fill("hump");
  await app.choose("Put the marks in", "ID");
  await expect(page.locator(".grade-sheet")).toContainText("That column is not for marks");
  await expect(app.button("Save the filled-in sheet")).toHaveCount(0);

  await page.getByLabel("Full marks are").fill("100");
  await app.choose("Put the marks in", "Yard (77)");
  expect(await changes(page)).toEqual([
    ["Brandt, Ida", expect.stringContaining("brandtida_503_9003"), "empty", "0"],
    ["Falk, Jo", expect.stringContaining("falkjo_LATE_502_9002"), "empty", "0"],
    ["Roth, Ada", expect.stringContaining("rothada_501_9001"), "empty", "5"],
  ]);
  await expect(page.locator(".left-alone li")).toHaveText(["Quist, Una · no file could be marked"]);
  const saved = String(await app.download(app.button("Save the filled-in sheet")));
  expect(saved).toMatch(/"Quist, Una",504,,uq,A,,\r?\n"Roth, Ada",501,,ar,A,5,/);
  const feedback = (await app.download(app.button("All feedback as a zip"))).toString("latin1");
  expect(feedback).toContain("falkjo_LATE_502_9002_feedback.html");
});

test("full marks are never assumed, and a German sheet gets a decimal comma", async ({ app, page }) => {
  const sheet = (mark) => `Vorname,Nachname,Blatt 3\nIda,Brandt,${mark}\n`;
  await mark(app, sample("moodle.zip"), file("liste.csv", sheet("-")));
  await app.choose("Put the marks in", "Blatt 3");
  await expect(page.locator(".grade-sheet")).toContainText("The sheet does not say what full marks are");
  await expect(app.button("Save the filled-in sheet")).toHaveCount(0);
  await page.getByLabel("Full marks are").click();
  await page.keyboard.type("10");
  expect(String(await app.download(app.button("Save the filled-in sheet")))).toBe(sheet('"3,3"'));
  await app.choose("Decimal sign", "point, as in 7.5");
  expect(String(await app.download(app.button("Save the filled-in sheet")))).toBe(sheet("3.3"));
});

test("a scale and another assignment's worksheet give no file", async ({ app, page }) => {
  await mark(app, sample("moodle.zip"), sample("worksheet-scale.csv"));
  await expect(page.locator(".grade-sheet")).toContainText("graded on a scale");
  await drop(page, sample("worksheet-other-assignment.csv"));
  await expect(page.locator(".grade-sheet [role=alert]")).toContainText("belongs to another assignment");
  await expect(app.button("Save the filled-in sheet")).toHaveCount(0);
  await drop(page, sample("worksheet-4.5.csv"));
  await expect(page.locator(".changes td.new")).toHaveText(["3.3", "0", "0"]);

  await page.getByLabel("Full marks are").selectText();
  await page.keyboard.type("20.5");
  await expect(page.locator(".grade-sheet [role=alert]")).toContainText("full marks are 10.00");
  await expect(page.locator(".changes td.new").first()).toHaveText("6.77");
});
