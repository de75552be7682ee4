import { readdirSync } from "node:fs";
import { expect, randomTrain, test } from "./fixtures.js";

const SAMPLES = "tests/data/inputs";

test("every sample file opens as the same train, or is refused with its cause", async ({ app, page }) => {
  const causes = {
    "refuse-missing-destination.csv": "Line 3",
    "refuse-sets-skip-a-car.txt": "Car 3 is in no set",
  };
  await app.open();
  for (const name of readdirSync(SAMPLES).filter((name) => name !== "README.md")) {
    await app.field.fill("1,1");
    await app.expectTracks(1);
    await page.getByLabel("Open file").setInputFiles(`${SAMPLES}/${name}`);
    await expect(app.understood, name).toContainText(causes[name] ?? "10 cars, 6 destinations");
    await app.expectTracks(causes[name] ? 1 : 3);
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

test("a lone word offers its other reading, and Unicode forms merge", async ({ app }) => {
  await app.open("train=ABACB");
  await expect(app.understood).toHaveText("5 cars, 3 destinations. Read a character a car.");
  await app.button("Read as whole names").click();
  await expect(app.understood).toHaveText("1 car, 1 destination");
  await app.field.fill("Genève, GENE\u0300VE, Ｇｅｎèｖｅ");
  await expect(app.understood).toContainText("3 cars, 1 destination");
});

test("labels stay text", async ({ app, page }) => {
  await app.open(`train=${encodeURIComponent("=1+1, <i>x</i>, a&b=c#d, =1+1")}&step=999`);
  await expect(page.locator(".outgoing .chip")).toHaveText(["=1+1", "<i>x</i>", "a&b=c#d"]);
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
