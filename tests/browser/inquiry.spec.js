// Asking the graph "why this arc?" and "why not this triple?", by pointer, touch and keys.
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";
import { PHONE, textFaults } from "./layout.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const BLOCKED = "train=1,2,3,1,4,2,1&step=6";
const node = (app, label) => app.picture("graph").locator(`[data-destination='${label - 1}']`);

/** Returns the point of the page at which the last blue arc is deepest. */
function middleOfBlueArc(app) {
  const shaft = app.picture("graph").locator("[data-arc=blue] > path:first-child").last();
  return shaft.evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
    return [x, y];
  });
}

test("a click on a blue arc shows a triple that causes it", async ({ app, page }) => {
  await app.open("train=1,2,3,1,2&step=6");
  await page.mouse.click(...(await middleOfBlueArc(app)));
  await expect(app.explanation).toContainText(/The blue arc from (\d) to (\d) comes from .*\(.*\1, \2.*\)/);
  await expect(app.picture("intervals")).toContainText("can be split");
  await app.button("Back to the steps").click();
  await expect(app.explanation).not.toContainText("blue arc from");
  await app.expectStep(6);
});

test("three clicks show the window and the car that is in the way", async ({ app, page }) => {
  await app.open(BLOCKED);
  for (const label of [4, 2, 1]) await node(app, label).click();
  await expect(app.explanation).toContainText("(4, 2, 1) is not splittable");
  await expect(app.picture("intervals")).toContainText("car 2 is in the way");
  await expect(page).toHaveURL(/ask=4,2,1/);
});

test("a double click chooses only its own node, although the first click moves the graph", async ({
  app,
  page,
}) => {
  await app.open("step=9");
  await node(app, 3).dblclick();
  await expect(app.explanation).toContainText("The arcs of C are highlighted");
  await expect(page).toHaveURL(/ask=3(&|$)/);
});

test("the keys choose destinations in the graph, and Escape goes back", async ({ app, page }) => {
  await app.open(BLOCKED);
  await page.locator("[data-view=graph] .canvas").focus();
  for (const key of ["ArrowUp", "Enter", "ArrowUp", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(app.explanation).toContainText("The blue arc from 4 to 2");
  for (const key of ["ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(app.explanation).toContainText("(4, 2, 1) is not splittable");
  await page.keyboard.press("Escape");
  await expect(app.button("Why?")).toHaveAttribute("aria-pressed", "false");
});

test("menus reach any three of 300 cars' destinations, and a close-up answers", async ({ app, page }) => {
  await app.open(`train=${randomTrain({ cars: 300 })}&step=7`);
  await app.button("Why?").click();
  for (const [role, label] of Object.entries({ a: "26", b: "50", c: "2" })) await app.choose(role, label);
  await expect(app.explanation).toContainText("(26, 50, 2) is");
  const closeUp = page.locator("[data-close-up]");
  const labels = await closeUp.locator("[data-destination] > text").allTextContents();
  expect(new Set(labels)).toEqual(new Set(["26", "50", "2"]));
  expect(await textFaults(page)).toEqual([]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("taps choose an arc and a triple, and both pictures are shown", async ({ app, page }) => {
    await app.open(`train=${EXAMPLE_VI_1}&step=9`);
    await page.touchscreen.tap(...(await middleOfBlueArc(app)));
    await expect(app.explanation).toContainText("The blue arc from 4 to 7");
    await node(app, 1).tap();
    await expect(app.explanation).toContainText("(4, 7, 1) is not splittable");
    await expect(page.locator("[data-close-up]")).toBeVisible();
    await expect(app.picture("graph")).toBeVisible();
  });
});
