// The chapters on the worst case and on hardness, the table of contents, and the guide to the paper.
import { expect, test } from "./fixtures.js";
import { faultsAlongTimeline, PHONE } from "./layout.js";

const HARDNESS = "view=learn&chapter=hardness";
const PUZZLE = `${HARDNESS}&planks=2,3;2,4;5,6`;

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, from, to) {
  await page.mouse.move(...(await middleOf(from)));
  await page.mouse.down();
  await page.mouse.move(...(await middleOf(to)), { steps: 3 });
  await page.mouse.up();
}

const plank = (page, index) => page.locator(`[data-plank='${index}']`);
const shelf = (page, index) => page.locator(`[data-shelf='${index}']`);

test("a shortest train is built by buttons and by dragging", async ({ app, page }) => {
  await app.open("view=learn&chapter=worst-case");
  for (const name of ["+ New", "Add a car for A", "Add a car for A", "Add a car for B"])
    await app.button(name).click();
  await expect(app.field).toHaveValue("A,B,A,C,A,A,B");
  await expect(app.picture("intervals")).toContainText("tracks needed: 2");
  await drag(page, page.locator("[data-place='6']"), page.locator("[data-place='5']"));
  await expect(app.explanation).toContainText("Done: these 7 cars need 3 tracks");
});

test("a train that is found against a heuristic is shown in the chapter", async ({ app, page }) => {
  await app.open("view=learn&chapter=worst-case&beat=14");
  await app.button("Bad for least waste…").click();
  await expect(page.getByRole("textbox", { name: "Condition" })).toHaveValue("least_waste >= 2 * optimum");
  await page.locator("dialog button.primary").first().click();
  await page.locator(".found button.primary").click();
  await expect(app.explanation).toContainText(/Least waste takes \d+ on your train/);
  const [, tracks, fewest] = (await app.explanation.textContent()).match(/takes (\d+).* is (\d+)/);
  expect(Number(tracks)).toBeGreaterThanOrEqual(2 * fewest);
});

test("the marker hops off the front when cars are pressed in a good order", async ({ app, page }) => {
  await app.open(HARDNESS);
  for (const index of [2, 1, 3]) await page.locator(`[data-pick='${index}']`).first().click();
  await expect(app.explanation).toContainText("These 4 destinations fit on 3 tracks");
  await expect(app.picture("intervals")).toContainText("saved");
});

test("a puzzle is solved by dragging, and its train is sorted on 2m − 1 tracks", async ({ app, page }) => {
  await app.open(PUZZLE);
  await expect(app.field).toHaveValue(/^R1 R2 R1 L1 R1 L1 L2 /);
  for (const [index, onto] of [0, 1, 0, 1].entries()) await drag(page, plank(page, index), shelf(page, onto));
  await expect(app.picture("intervals")).toContainText("1 too long");
  await drag(page, plank(page, 0), shelf(page, 1));
  await expect(app.explanation).toContainText("Solved");
  await page.reload();
  await expect(app.explanation).toContainText("Solved");
  await app.slider.fill("29");
  await expect(app.explanation).toContainText("Sorted on 3 tracks");
  await expect(page.locator(".other-train")).toHaveCount(0);
});

test("bad lengths are refused with their cause, and good ones bring their train", async ({ app, page }) => {
  await app.open(PUZZLE);
  await app.button("Lengths…").click();
  await page.getByLabel("Shelves", { exact: true }).fill("5, 7");
  await app.button("Use these lengths").click();
  await expect(page.locator("dialog")).toContainText("the planks are 11 long together, and the shelves 12");
  await page.getByLabel("Left planks").fill("2 4");
  await page.keyboard.press("Enter");
  await expect(app.understood).toContainText("28 cars");
  await expect(page).toHaveURL(/planks=2,4;2,4;5,7/);
  await app.button("Hops").click();
  await app.button("Next step").click();
  await expect(app.picture("intervals")).toContainText("1 short");
});

test("the learner runs both searches, and can stop the second", async ({ app }) => {
  await app.open(`${HARDNESS}&beat=37`);
  await app.button("Run both searches").click();
  await expect(app.picture("intervals")).toContainText(/proven in [\d.]+ s: \d+ tracks/);
  await expect(app.picture("intervals")).toContainText("15 to 16 tracks");
  await app.button("Stop").click();
  await expect(app.button("Stop")).toHaveAttribute("aria-disabled", "true");
});

test("the contents show what is done and where the reader left off", async ({ app, page }) => {
  await app.open("view=learn&chapter=problem&beat=99");
  await app.button("No, it needs two").click();
  await page.locator(".chapters select").selectOption("arcs");
  await app.press("ArrowRight", "ArrowRight");
  await app.open("view=contents");
  await expect(page.locator(".contents .done")).toHaveText(/The problem.*done/);
  await expect(page.locator(".contents [aria-current=step]")).toHaveText(/Blue arcs.*step 2 of 8/);
  await page.getByRole("link", { name: "Go on with chapter 4" }).click();
  await expect(app.explanation).toContainText("comparability graph D(S)");
});

test("the guide opens a picture, and Back returns to the guide", async ({ app, page }) => {
  await app.open("view=paper");
  await expect(page.locator(".guide .corrected")).toHaveCount(6);
  await page.getByRole("link", { name: "Definition III.2" }).click();
  await expect(page.locator("[data-view=graph]")).toContainText("Interval graph G(S)");
  await page.goBack();
  await page.getByRole("link", { name: "Figure 3" }).click();
  await app.expectTracks(7);
});

test("a typed partition is compared with GREEDY-PC and the optimum", async ({ app, page }) => {
  await app.open("view=practise&task=split&train=A,B,C,A,B");
  await page.getByLabel("Your pseudochain partition").fill("{A}; {B}; {C}");
  await app.button("Check and play").click();
  await expect(page.locator("form .feedback")).toContainText(/3 tracks.*GREEDY-PC .*2.* optimum .*2/);
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, viewport: { width: 390, height: 664 }, contextOptions: { reducedMotion: "reduce" } });

  test("taps on the planks solve the puzzle", async ({ app, page }) => {
    await app.open(PUZZLE);
    for (const index of [1, 0, 2, 3]) await plank(page, index).tap();
    await expect(app.explanation).toContainText("Solved");
  });

  test("the buttons for six destinations stay above the playback bar", async ({ app, page }) => {
    for (const language of ["en", "de", "zh"]) {
      await app.open(`view=learn&chapter=worst-case&train=A,B,C,D,E,F,A,B,C,D&beat=1&lang=${language}`);
      await expect(page.locator("html")).toHaveAttribute("lang", new RegExp(`^${language}`));
      const button = await page.locator(".activity button").last().boundingBox();
      const bar = await page.locator(".playback").boundingBox();
      expect(button.y + button.height, language).toBeLessThanOrEqual(bar.y);
    }
  });

  test("no labels overprint for a large puzzle, with or without a solution", async ({ app }) => {
    for (const planks of ["2,3,5,6;2,3,4,6;6,7,8,10", "2,3,4;2,3,5;4,5,10"]) {
      await app.open(`${HARDNESS}&planks=${planks}`);
      expect(await faultsAlongTimeline(app), planks).toEqual([]);
    }
  });
});
