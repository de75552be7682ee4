// How a train gets into the page: typed, pasted or from a file.
import { readdirSync } from "node:fs";
import { expect, randomTrain, test } from "./fixtures.js";

const SAMPLES = "tests/data/inputs";
const SAMPLE_TRAIN = [1, 2, 3, 4, 5, 3, 4, 6, 2, 1];

/** Returns the train that is drawn, with its destinations numbered from 1 in order of first car. */
const drawnTrain = (app) =>
  app
    .picture("intervals")
    .locator("[data-train] > [data-destination]")
    .evaluateAll((cars) =>
      cars
        .toSorted((one, other) => one.getBoundingClientRect().x - other.getBoundingClientRect().x)
        .map((car) => Number(car.dataset.destination) + 1),
    );

test("every sample file opens as the same train, or is refused with its cause", async ({ app, page }) => {
  const causes = {
    "refuse-missing-destination.csv": "Line 3",
    "refuse-sets-skip-a-car.txt": "Car 3 is in no set",
  };
  const names = readdirSync(SAMPLES).filter((name) => !["README.md", "misread"].includes(name));
  await app.open();
  for (const name of names) {
    await app.field.fill("1,1");
    await app.expectTracks(1);
    await page.getByLabel("Open file").setInputFiles(`${SAMPLES}/${name}`);
    await expect(app.understood, name).toContainText(causes[name] ?? "10 cars, 6 destinations");
    await app.expectTracks(causes[name] ? 1 : 3);
    // A refused file leaves the earlier train in the pictures.
    expect(await drawnTrain(app), name).toEqual(causes[name] ? [1, 1] : SAMPLE_TRAIN);
  }
  await page
    .getByLabel("Open file")
    .setInputFiles({ name: "photo.png", mimeType: "image/png", buffer: Buffer.from([137, 80, 0, 0, 1]) });
  await expect(page.locator(".notice")).toContainText("photo.png was not opened: this is a binary file");
  await expect(app.field).toHaveValue(/Wagenliste/);
});

test("a dropped list asks for its column, reverses, and keeps its car numbers", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Wagen;Stadt\nW7;Bern\nW8;Chur\nW9;BERN\n"], "list.csv"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.locator(".chooser")).toContainText("W8");
  await app.button("Stadt").click();
  await expect(app.understood).toHaveText(
    "3 cars, 2 destinations, column Stadt. Merged spellings: “BERN” as “Bern”.",
  );
  await app.button("Reverse").click();
  await app.field.fill(`${await app.field.inputValue()} `);
  await expect(page).toHaveURL(/%20.*column=2&reverse=1/);
  await page.reload();
  await expect(page.locator(".track-table .cars")).toHaveText(["W9, W7", "W8"]);
  await app.button("Share").click();
  expect(String(await app.download(app.button("Plan as CSV")))).toContain("1,W9,Bern,1,1\n");
  expect(JSON.parse(await app.download(app.button("Plan as JSON")))).toMatchObject({
    track_count: 2,
    car_names: ["W9", "W8", "W7"],
  });
});

test("the grid shows what each row was taken for, and its choices go into the link", async ({
  app,
  page,
}) => {
  const roles = page.locator(".list-grid tbody th");
  await app.open();
  await expect(app.button("Rows and columns")).toHaveCount(0);
  await app.field.fill("Zug 7\nPos;Wagen;Von;Ziel\n1;W1;X;A\n2;W2;X;B\n3;W3;Y;A\n∑;3;;");
  await expect(app.understood).toContainText("3 cars, 2 destinations, column Ziel");
  await expect(roles).toHaveCount(0);
  await app.button("Rows and columns").click();
  await expect(roles).toHaveText(["1title", "2header", "3car 1", "4car 2", "5car 3", "6total"]);
  await expect(page.locator(".list-grid .read")).toHaveText(["A", "B", "A"]);

  await roles.nth(3).getByRole("checkbox").uncheck();
  await app.button("Von").click();
  await expect(page.locator(".list-grid .read")).toHaveText(["X", "Y"]);
  await expect(page).toHaveURL(/column=3&separator=semicolon&leave-out=4/);
  await page.reload();
  await expect(app.understood).toContainText("2 cars, 2 destinations, column Von");
  await expect(app.understood).toContainText("Left out line 4 (your choice).");
});

test("a car with no destination opens the grid at its row, and can be left out", async ({ app, page }) => {
  const rows = Array.from({ length: 200 }, (_, car) => `W${car},${car === 140 ? "" : car % 3}`);
  await app.open();
  await app.field.fill(["car,dest", ...rows].join("\n"));
  await expect(page.locator(".list-grid .faulty")).toBeInViewport();
  await expect(page.locator(".list-grid .faulty")).toContainText("W140");
  await app.button("First").click();
  await expect(page.locator(".chooser")).toContainText("Rows 1 to 50 of 201");
  await app.button("Leave out line 142").click();
  await expect(app.understood).toContainText("199 cars, 3 destinations");
  await expect(page.locator(".chooser")).toHaveCount(0);
});

test("a text that was read as a sequence can be told its separator and header", async ({ app }) => {
  await app.open();
  await app.field.fill("load town\nsalt Alder\nlogs Birch\nsand Alder");
  await app.button("Rows and columns").click();
  await app.choose("Separator", "Space");
  await app.choose("Header", "Line 1: load, town");
  await app.button("town").click();
  await expect(app.understood).toHaveText("3 cars, 2 destinations, column town");
});

test("a file can be opened again in another encoding, and a hidden row taken in", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Open file").setInputFiles(`${SAMPLES}/misread/cp1251-header.csv`);
  await expect(app.understood).toContainText("read as Windows-1251");
  await expect(app.field).toHaveValue(/Тверь/);
  await app.button("Rows and columns").click();
  await app.choose("Encoding", "KOI8-U");
  await expect(app.field).toHaveValue(/рБЕПЭ/);

  await page.getByLabel("Open file").setInputFiles(`${SAMPLES}/misread/filtered-rows.xlsx`);
  await expect(app.understood).toContainText("Left out 2 rows on lines 3,6 (hidden in the sheet).");
  await app.button("Rows and columns").click();
  await page.getByRole("checkbox", { name: "hidden in the sheet" }).first().click();
  await expect(app.understood).toContainText("6 cars, 4 destinations");
});

test("another sheet of a workbook can be chosen", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Open file").setInputFiles(`${SAMPLES}/cars.xlsx`);
  await expect(app.understood).toContainText("The sheet “Zug 4711” was read.");
  await app.button("Rows and columns").click();
  const sheets = page.getByRole("combobox", { name: "Sheet" });
  await sheets.selectOption({ label: await sheets.locator("option:not(:checked)").first().innerText() });
  await expect(app.field).not.toHaveValue(/Wagenliste/);
  await app.choose("Sheet", "Zug 4711");
  await expect(app.understood).toContainText("10 cars, 6 destinations");
});

test("several trains get a question, and the first can be kept", async ({ app }) => {
  await app.open();
  await app.field.fill("3\n1 2 1\n4\n1 2 2 1");
  await expect(app.understood).toContainText("Line 3: this text holds several trains");
  await app.button("Leave out lines 3-4").click();
  await expect(app.understood).toContainText("3 cars, 2 destinations");
});

test("a lone word offers its other reading, and Unicode forms merge", async ({ app }) => {
  await app.open("train=ABACB");
  await expect(app.understood).toHaveText("5 cars, 3 destinations. Each character was read as a car.");
  await app.button("Read as whole names").click();
  await expect(app.understood).toHaveText("1 car, 1 destination");
  await app.field.fill("Genève, GENE\u0300VE, Ｇｅｎèｖｅ");
  await expect(app.understood).toContainText("3 cars, 1 destination");
});

test("labels stay text", async ({ app, page }) => {
  await app.open(`train=${encodeURIComponent("=1+1, <i>x</i>, a&b=c#d, =1+1")}&step=999`);
  for (const name of ["<i>x</i>", "a&b=c#d"]) await expect(page.locator(".name-key")).toContainText(name);
  await expect(page.locator(".outgoing .chip").first()).toHaveText("=1+1");
  await expect(page.locator(".below i, svg i")).toHaveCount(0);
  await app.button("Share").click();
  expect(String(await app.download(app.button("Plan as CSV")))).toContain("1,1,'=1+1,");
});

test("the largest train plays in every phase, and a larger one is refused", async ({ app, page }) => {
  const train = randomTrain({ cars: 100_000, destinations: 5000 }).join();
  const open = (text) =>
    page
      .getByLabel("Open file")
      .setInputFiles({ name: "train.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await app.open("triples=all");
  await open(train);
  await expect(app.result).toContainText(/\d,\d{3} tracks/, { timeout: 60_000 });
  for (let phase = 0; phase < 5; phase++)
    await app.press("ArrowRight", "ArrowRight", "ArrowRight", "Shift+ArrowRight");
  await expect(app.explanation).toContainText("Sorted on");
  await open(`${train},1`);
  await expect(app.understood).toContainText("more than 100,000 cars");
  await open("1,".repeat(6_000_000));
  await expect(page.locator(".notice")).toContainText("larger than 10 MB");
});

test("a panic shows a message and keeps the input", async ({ app, page, errors }) => {
  await app.open("train=1,1");
  await expect(app.picture("yard")).toBeVisible();
  // The page panics when it cannot make an element.
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("no more elements");
    };
  });
  await app.field.fill("1,2,3,1,2");
  await expect(page.locator("#crash")).toBeVisible();
  await expect(page.locator("#crash-input")).toHaveValue("1,2,3,1,2");
  await page.close();
  expect(errors.splice(0)[0]).toContain("unreachable");
});
