// A rule of one's own: its field, its steps, its scoreboard and the experiment.
import { expectAccessible } from "./accessibility.js";
import { expect, test } from "./fixtures.js";
import { PHONE, textFaults } from "./layout.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const TRAIN = "train=1,2,3,2,4,1,5,4,2";
const formula = (page) => page.getByLabel("Formula", { exact: true });
const rowOf = (table, name) => table.getByRole("row").filter({ hasText: name }).last().getByRole("cell");

test("the result and the table follow the formula, and an error marks its place", async ({ app, page }) => {
  await app.open(TRAIN);
  await app.choose("Method", "Your rule");
  await formula(page).fill("");
  await formula(page).pressSequentially("walk - need");
  await app.expectTracks(3);
  const candidates = page.getByRole("table", { name: "The best candidates" });
  await expect(candidates.getByRole("columnheader")).toHaveText(["value", "walk", "need"]);
  await expect(candidates.locator("[aria-current] > *")).toHaveText(["1", "1", "6", "5"]);
  await expect(app.picture("intervals")).toContainText("1 has the least value");

  await formula(page).fill("<img src=x> + sise");
  await expect(page.locator(".formula-error mark")).toHaveText("<");
  await formula(page).fill("walk - sise");
  await expect(page.locator(".formula-error mark")).toHaveText("sise");
  await expect(page.locator(".standing")).toContainText("The nearest name is “size”");
  await expect(page.locator(".standing")).toContainText("still shows the rule walk - need");
  await page.reload();
  await expect(formula(page)).toHaveValue("walk - sise");
  await expect(page.locator(".standing")).toContainText("still shows the rule walk - need");
});

test("the scoreboard sets the challenges, keeps the formulas and opens the worst train", async ({
  app,
  page,
}) => {
  await app.open(`${TRAIN}&rule=lead`);
  const standing = page.locator(".standing");
  await expect(standing).toContainText("19.22 and 49.86.Can you beat GREEDY-PC’s 16.50 and 44.08?");
  await formula(page).fill("waste");
  await expect(standing).toContainText("14.52 and 36.18.That is least waste itself, and it beats GREEDY-PC.");
  const paper = page.getByRole("table", { name: /paper’s experiment/ });
  await expect(rowOf(paper, "GREEDY-PC")).toHaveText(["16.50", "44.08", "91", "8", "1"]);
  await formula(page).fill("walk - 0.8 * need");
  await formula(page).press("Enter");
  await expect(standing).toContainText("You beat both");
  await expectAccessible(page, "the rule and its scoreboard");

  await page.reload();
  const kept = page.getByRole("table", { name: /Your formulas/ });
  await expect(kept.getByRole("rowheader")).toHaveText(["walk - 0.8 * need", "waste", "lead"]);
  await kept.getByRole("button", { name: "lead", exact: true }).click();
  await expect(formula(page)).toHaveValue("lead");
  const worst = page.getByRole("button", { name: /worst train/ });
  const [cars, tracks, optimum] = (await worst.textContent()).match(/\d+/g);
  await worst.click();
  await expect(app.understood).toContainText(`${cars} cars`);
  await expect(app.result).toContainText(new RegExp(`^${tracks} tracks by your rule.*Optimum ${optimum},`));
});

test("the experiment runs a rule on a list of trains, and plots against the cars", async ({ app, page }) => {
  await app.open("view=experiment&cars=10&count=1");
  await app.choose("Trains", "My own list");
  await page.getByLabel("One train on each line").fill("a,b,c\n1,,2");
  await expect(page.getByRole("status")).toContainText("Line 2");
  await page.getByLabel("One train on each line").fill("a,b,c\n\np,q");
  await page.getByLabel("Your rule, if any").fill("-first");
  await app.button("Run").click();
  await expect(page.getByRole("status")).toHaveText("All 2 trains are done.");
  const csv = String(await app.download(app.button("Results as CSV")));
  expect(csv).toMatch(/,least_waste,rule\n3,1,3,.*,1,3\n2,2,2,.*,1,2\n$/);

  await app.button("against cars").click();
  await expect(page.locator(".series svg")).toContainText("mean tracks");
  await expect(page.locator(".series svg")).toContainText("Your rule, mean 2.5");
  await expectAccessible(page, "the experiment on a list");
  await app.button("List the trains").click();
  await app.button("Train 2").click();
  await expect(app.field).toHaveValue("p,q");
  await expect(formula(page)).toHaveValue("-first");
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, viewport: { width: 390, height: 664 } });

  test("a rule with many names fits, in German too", async ({ app, page }) => {
    await app.open(`${TRAIN}&rule=${encodeURIComponent("(waste+lead)/destinations-size/7")}&step=8&lang=de`);
    await expect(page.locator(".challenges")).toBeVisible();
    expect(await textFaults(page)).toEqual([]);
    await expectAccessible(page, "a rule on a phone");
  });
});
