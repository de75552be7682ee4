// What a learner does directly: moving cars, predicting decisions and building a partition.
import { expect, test } from "./fixtures.js";
import { PHONE } from "./layout.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const SHORT_LIST = "A,B,C,A,D,E,C,D,A,D,B,A,C,F";

async function middleOfCar(app, car) {
  const box = await app
    .picture("intervals")
    .locator(`[data-train] > [data-place='${car - 1}']`)
    .boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Drags a car to another car's place, and leaves the mouse button down. */
async function dragCar(app, from, to) {
  const [start, end] = [await middleOfCar(app, from), await middleOfCar(app, to)];
  await app.page.mouse.move(start.x, start.y);
  await app.page.mouse.down();
  await app.page.mouse.move(end.x, end.y, { steps: 8 });
}

const node = (app, label) =>
  app.picture("graph").locator("g[data-destination]", { hasText: new RegExp(`^${label}$`) });

test("the field and the track count follow a dragged car, and Back undoes the drag", async ({
  app,
  page,
}) => {
  await app.open("train=A,B,A,B,C,C");
  await app.expectTracks(2);
  await dragCar(app, 2, 6);
  await expect(app.field).toHaveValue("A,A,B,C,C,B");
  await page.mouse.up();
  await dragCar(app, 6, 3);
  await app.expectTracks(1);
  await page.mouse.up();
  await page.goBack();
  await expect(app.field).toHaveValue("A,A,B,C,C,B");
  await page.goBack();
  await expect(app.field).toHaveValue("A,B,A,B,C,C");
});

test("keys move a car, and leave the timeline alone meanwhile", async ({ app, page }) => {
  await app.open("train=A,B,C,A&step=1");
  await page.locator("[data-view=intervals] .canvas").focus();
  for (const key of ["Enter", "ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "Enter"])
    await page.keyboard.press(key);
  await expect(app.field).toHaveValue("A,C,A,B");
  await app.expectStep(1);
  await page.keyboard.press("ArrowRight");
  await app.expectStep(2);
});

test("a car list is rewritten only on request, and Back brings it back", async ({ app, page }) => {
  const list = "Wagon,Destination\nW1,Bern\nW2,Chur\nW3,Bern";
  await app.open(`train=${encodeURIComponent(list)}`);
  await dragCar(app, 1, 2);
  await page.mouse.up();
  await app.button("Keep it").click();
  await expect(app.field).toHaveValue(list);
  await dragCar(app, 1, 2);
  await page.mouse.up();
  await app.button("Use the destinations alone").click();
  await dragCar(app, 1, 2);
  await page.mouse.up();
  await expect(app.field).toHaveValue("Chur,Bern,Bern");
  await page.goBack();
  await page.goBack();
  await expect(app.field).toHaveValue(list);
});

test("in the chapter on splitting, the split becomes possible once the car has left the window", async ({
  app,
}) => {
  await app.open("view=learn&chapter=3&beat=2");
  await expect(app.picture("intervals")).toContainText("car 4 is in the way");
  await dragCar(app, 4, 5);
  await expect(app.picture("intervals")).toContainText("Chur can be split");
});

test("a chapter asks for a decision beside T and the pseudocode, and then shows it", async ({
  app,
  page,
}) => {
  await app.open("view=learn&chapter=6&beat=6");
  const cursor = page.locator(".worklist [aria-current]");
  await expect(page.locator(".worklist li")).toHaveCount(6);
  await expect(page.locator(".pseudocode [aria-current]")).toBeInViewport();
  await expect(cursor).toHaveText("2(D, B, E)");
  await app.button("Yes").click();
  await expect(page.locator(".call [role=status]")).toHaveText("Not right.");
  await expect(cursor.getByRole("img", { name: "refused" })).toBeVisible();
  await app.button("Continue").click();
  await app.button("Yes").click();
  await expect(page.locator(".call [role=status]")).toHaveText("Right.");
  await expect(cursor).toHaveText("3(E, A, D)✓");
});

test("GREEDY-PC is run by hand, says where the learner departs from it, survives a reload and plays", async ({
  app,
  page,
}) => {
  await app.open(`view=practise&task=greedy-pc&train=${SHORT_LIST}`);
  const feedback = page.locator(".bench .feedback");
  for (const label of "EAD") await node(app, label).click();
  await expect(feedback).toContainText("decides differently. GREEDY-PC takes a triple that comes before");
  for (const label of "DBC") await node(app, label).click();
  await page.locator(".worklist button").nth(2).dblclick();
  await expect(feedback).toContainText("That is valid.");
  await page.reload();
  await expect(page.locator(".worklist .taken")).toHaveCount(2);
  for (const label of "FE") await node(app, label).click();
  await expect(feedback).toContainText("Refused. In chain {E} of P1");
  await node(app, "F").click();
  await page.locator(".places button", { hasText: "P1 {C}" }).click();
  await expect(feedback).toHaveText("The partition takes 3 tracks. You have run GREEDY-PC to its end.");
  await app.button("Play it in the yard").click();
  await expect(app.explanation).toContainText("rolls onto track");
  await app.button("Back to building").click();
  await expect(feedback).toContainText("The partition takes 3 tracks");
});

test("a free partition is built by keys, and scored", async ({ app, page }) => {
  await app.open("view=practise&task=split&train=A,B,C,A,B");
  await page.locator("[data-view=graph] .canvas").focus();
  for (const key of Array(3).fill(["ArrowDown", "Enter"]).flat()) await page.keyboard.press(key);
  await expect(page.locator(".bench .feedback")).toHaveText(
    "The partition takes 2 tracks. GREEDY-PC takes 2, and the optimum is 2. Nobody can do better.",
  );
  await page.keyboard.press("u");
  await expect(page.locator(".bench .feedback")).toContainText("Choose a destination");
});

test("a half-typed partition survives a reload, another mode and the example", async ({ app, page }) => {
  const [field, typed] = [page.getByLabel("Your pseudochain partition"), "{A}, B,\n{C"];
  await app.open("view=practise&task=split&train=A,B,C,A,B");
  await field.pressSequentially(typed);
  await page.reload();
  await app.button("As GREEDY-PC").click();
  await app.button("Freely").click();
  await expect(field).toHaveValue(typed);
  await app.button("The paper’s Example VI.1").click();
  await expect(field).toHaveValue(/14, 15, 16/);
  await page.goBack();
  await expect(field).toHaveValue(typed);
});

test.describe("by touch", () => {
  test.use(PHONE);

  test("a car is dragged", async ({ app, page }) => {
    await app.open("train=A,B,C,A,B");
    const [start, end] = [await middleOfCar(app, 1), await middleOfCar(app, 3)];
    const devTools = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => devTools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", start);
    for (const share of [0.25, 0.5, 0.75, 1])
      await touch("touchMove", { x: start.x + share * (end.x - start.x), y: start.y });
    await touch("touchEnd");
    await expect(app.field).toHaveValue("B,C,A,A,B");
  });

  test("a triple is chosen on the graph", async ({ app, page }) => {
    await app.open("view=practise&task=split&train=A,B,C,A,B");
    for (const label of "ABC") await node(app, label).tap();
    await expect(page.locator(".bench .feedback")).toContainText("The partition takes 2 tracks");
    await expect(page.locator(".bench .feedback")).toBeInViewport({ ratio: 1 });
  });

  test("a typed partition plays in view", async ({ app, page }) => {
    await app.open("view=practise&task=split&train=A,B,C,A,B");
    await page.getByLabel("Your pseudochain partition").fill("{A}, B, {C}");
    await app.button("Check and play").tap();
    await expect(page.locator(".pictures")).toBeInViewport({ ratio: 1 });
  });
});
