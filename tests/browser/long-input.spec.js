// A long text is read by the page itself, and shown abridged in the field.
import { THREE_DIFFER, expect, randomTrain, test } from "./fixtures.js";

const CARS = randomTrain({ cars: 10_000, destinations: 30 });
const SUMMARY = "10,000 cars, 30 destinations";
const listOf = (header) => [header, ...CARS.map((k, car) => `W${car + 1};Ort ${k}`)].join("\n");

test("a long text goes into the link", async ({ app, page }) => {
  await app.open();
  await app.paste(CARS.join());
  await expect(app.understood).toHaveText(SUMMARY);
  await app.choose("Method", "Colouring");
  await expect(page).toHaveURL(/z=.*algorithm=colouring/);
  await page.reload();
  await expect(app.understood).toHaveText(SUMMARY);
});

test("a long text that is refused stays, and so do the last good train and its search", async ({
  app,
  page,
}) => {
  const release = await app.holdDownload("worker");
  await app.open(`train=${THREE_DIFFER}&step=4`);
  const text = `${CARS},,1`;
  await app.paste(text);
  await expect(app.understood).toContainText(/Line 1, character \d+: car 10001 has no destination/);
  release();
  await expect(app.result).toContainText("Optimum 4, proven");
  await app.expectStep(4);
  await expect(app.field).toHaveValue(text);
  await expect(page).toHaveURL(/train=1,2,3,4,5,6,7,6.*step=4/);
});

test("a long list asks for its column, reverses, and keeps its car numbers and notes", async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste(`${listOf("Wagen;Stadt")}\nW0;ORT 1`);
  await expect(page.locator(".chooser")).toContainText("W2");
  await app.button("Stadt").click();
  await expect(app.understood).toHaveText(
    "10,001 cars, 30 destinations, column Stadt. Merged spellings: “ORT 1” as “Ort 1”.",
  );
  await app.button("Reverse").click();
  await expect(app.understood).toContainText("Reversed");
  await app.button("Share").click();
  const plan = JSON.parse(await app.download(app.button("Plan as JSON")));
  expect(plan.car_names).toEqual(["W0", ...CARS.map((_, car) => `W${10_000 - car}`)]);
});

test("a long text offers its other reading", async ({ app }) => {
  await app.open();
  await app.paste("New York ".repeat(4000));
  await expect(app.understood).toContainText("8,000 cars, 2 destinations");
  await app.button("Read as whole names").click();
  await expect(app.understood).toContainText("over 200 characters long");
});

test("a long column is abridged until Edit all, and typing never locks the field", async ({ app, page }) => {
  await app.open();
  await app.paste(CARS.join("\n"));
  await expect(app.understood).toHaveText(SUMMARY);
  await expect(app.field).not.toBeEditable();
  await app.button("Edit all").click();
  await expect(app.field).toHaveValue(CARS.join("\n"));

  await app.paste(CARS.slice(0, 1000).join("\n"));
  await expect(app.understood).toContainText("1,000 cars");
  await page.keyboard.type("\n1\n2");
  await expect(app.understood).toContainText("1,002 cars");
  await expect(app.field).toBeEditable();

  await app.paste(CARS.slice(0, 5000).join("\n"));
  await expect(app.understood).toContainText("5,000 cars");
  await expect(app.field).not.toBeEditable();
});

test("typing into an abridged text edits it or replaces it, and its buttons hand over the keyboard", async ({
  app,
  page,
}) => {
  const text = [...CARS, ...CARS].join();
  await app.open();
  for (const [prepare, expected] of [
    [() => page.keyboard.press("ControlOrMeta+a"), "A B"],
    [() => page.keyboard.press("ControlOrMeta+End"), `${text}A B`],
    [() => app.field.evaluate((field) => field.setSelectionRange(0, 0)), `A B${text}`],
    [() => app.button("Clear").click(), "A B"],
    [() => app.button("Edit all").click(), `${text}A B`],
  ]) {
    await app.field.fill("1,1");
    await app.paste(text);
    await prepare();
    await page.keyboard.type("A B");
    await expect(app.field).toHaveValue(expected);
  }
});
