// The view that solves a train: its field, its timeline and its pictures.
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";

test("Example VI.1 is pasted, stepped to the end, and leaves grouped on 7 tracks", async ({ app, page }) => {
  await app.open();
  await app.paste(`σ = (${EXAMPLE_VI_1})`);
  await expect(app.understood).toHaveText("50 cars, 16 destinations");
  await app.expectTracks(7);
  await app.press(...Array(Number(await app.slider.getAttribute("max"))).fill("ArrowRight"));
  await expect(app.explanation).toContainText("Sorted on 7 tracks");

  const cars = await app
    .picture("yard")
    .locator("[data-car]")
    .evaluateAll((cars) =>
      cars.map((car) => ({
        x: car.getBoundingClientRect().x,
        number: Number(car.dataset.car),
        label: car.textContent,
      })),
    );
  const outgoing = cars.toSorted((one, other) => one.x - other.x);
  expect(outgoing.toSorted((one, other) => one.number - other.number).map((car) => car.label)).toEqual(
    EXAMPLE_VI_1.split(","),
  );
  const blocks = outgoing.map((car) => car.label).filter((label, index, all) => label !== all[index - 1]);
  expect(blocks.join()).toBe("2,14,15,16,4,6,7,11,12,1,9,10,3,8,5,13");
  await expect(page.locator(".outgoing .chip")).toHaveText(blocks);
  await expect(page.locator(".track-table tbody tr")).toHaveCount(7);
});

/**
 * Counts the positions at which car 2 is drawn while it rolls. Car 1 would be a poor choice,
 * because the yard grows when that car rolls, which moves it even without an animation.
 */
async function positionsOfSecondCar(app) {
  await app.open("train=1,2,3,1,2&step=13");
  await expect(app.explanation).toContainText("Car 1,");
  await expect(app.picture("yard")).toBeVisible();
  return app.page.evaluate(async () => {
    // The test advances the clock by 50 ms in each frame, so that a slow machine drops no frame.
    let time = performance.now();
    performance.now = () => time;
    document.querySelector("[aria-label='Next step']").click();
    const places = new Set();
    for (let frame = 0; frame < 24; frame++, time += 50) {
      await new Promise(requestAnimationFrame);
      places.add(document.querySelector("[data-car='2']").getAttribute("transform"));
    }
    return places.size;
  });
}

test("cars really move during roll-in, unless motion is reduced", async ({ app, page }) => {
  expect(await positionsOfSecondCar(app)).toBeGreaterThan(3);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await positionsOfSecondCar(app)).toBe(1);
});

test("bad input gets a message, and the text and the last good picture stay", async ({ app }) => {
  await app.open("train=A,B,C,A,B");
  await expect(app.picture("intervals")).toContainText("ABCAB");
  await app.field.fill("A,B,,A");
  await expect(app.understood).toContainText("Line 1, character 5: car 3 has no destination");
  await expect(app.picture("intervals")).toContainText("ABCAB");
  await app.choose("Method", "Colouring");
  await expect(app.result).toContainText("3 tracks by Colouring");
  await expect(app.field).toHaveValue("A,B,,A");
});

test("keys move along the timeline, but not while typing", async ({ app, page }) => {
  await app.open();
  await app.press("ArrowRight", "ArrowRight", "ArrowLeft");
  await app.expectStep(1);
  await app.press("Shift+ArrowRight");
  await app.expectStep(3);
  await app.field.focus();
  for (const key of ["Home", "ArrowRight", "End"]) await page.keyboard.press(key);
  await app.expectStep(3);
  await app.press("End");
  await app.expectStep(30);
  await app.choose("Speed", "16×");
  await app.press("Home");
  await app.expectStep(0);
  await app.press("Space");
  await app.expectStep(30);
  await expect(app.button("Play")).toBeVisible();
});

test("the timeline can be scrubbed", async ({ app, page }) => {
  await app.open();
  const rail = await page.locator(".rail").boundingBox();
  await page.mouse.move(rail.x + 2, rail.y + 8);
  await page.mouse.down();
  await page.mouse.move(rail.x + rail.width * 0.7, rail.y - 40);
  await expect(app.explanation).toContainText("rolls onto track");
});

test("the pseudocode, the state and the refusals follow the step", async ({ app, page }) => {
  await app.open(`train=${EXAMPLE_VI_1}&step=9`);
  await expect(page.locator(".pseudocode [aria-current]")).toHaveText([
    /P\.add\(a, b, c\)/,
    /visit a, b and c/,
  ]);
  await expect(page.locator(".worklist")).toContainText("47 splittable triples");
  await expect(page.locator(".state")).toContainText("{2}, 4, {7}");
  await app.slider.fill("12");
  await app.button("Show the refusals (16)").click();
  await expect(page.locator(".refusals li")).toHaveCount(16);
});

test("a reload gives the same picture", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await app.field.fill("Zürich & Co, Bern, Genève, Zürich & Co, Bern");
  await app.choose("Method", "SPLIT (reconstructed)");
  await app.press(...Array(9).fill("ArrowRight"));
  await expect(page).toHaveURL(/algorithm=split&step=9/);
  const before = await app.drawing();
  expect(before).toContain("data-car=");
  await page.reload();
  await app.expectStep(9);
  await expect.poll(() => app.drawing()).toBe(before);
});

test("a large picture is the same however its step was reached, and cars keep their elements", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(`train=${randomTrain({ cars: 300 })}&step=200`);
  await expect(app.picture("yard").locator("[data-car]").first()).toBeVisible();
  const fresh = await app.drawing();
  for (const step of [199, 201, 20, 440, 190]) {
    await app.slider.fill(String(step));
    await expect.poll(() => app.drawing()).not.toBe(fresh);
    await app.slider.fill("200");
    await expect.poll(() => app.drawing()).toBe(fresh);
  }

  const waiting = await app.picture("yard").locator("[data-car]").last().elementHandle();
  const carOf = () => waiting.evaluate((element) => element.isConnected && element.dataset.car);
  const car = await carOf();
  expect(car).toMatch(/^\d+$/);
  await app.press("ArrowRight");
  await app.expectStep(201);
  expect(await carOf()).toBe(car);
});

test("an example is solved by each method, and a random train is made from a seed", async ({ app, page }) => {
  await app.open();
  await app.button("Examples").click();
  await page.getByRole("button", { name: "Example VI.1" }).click();
  for (const [method, tracks] of [
    ["Colouring", 9],
    ["Optimal", 7],
    ["GREEDY-PC, all triples", 9],
    ["GREEDY-PC", 7],
  ]) {
    await app.choose("Method", method);
    await app.expectTracks(tracks);
  }
  await app.button("Random").click();
  await page.getByLabel("Cars", { exact: true }).fill("12");
  await page.getByLabel("Seed").fill("7");
  await app.button("Make the train").click();
  await expect(app.field).toHaveValue("1,2,3,2,3,4,2,5,2,4,2,2");
});

test("pointing at a destination in one picture lights it in all", async ({ app }) => {
  await app.open("train=1,2,3,1,2&step=3");
  await app.picture("graph").locator("[data-destination='1']").hover();
  for (const name of ["intervals", "yard"]) {
    await expect(app.picture(name).locator("g[data-destination='0'][data-faded]").first()).toBeAttached();
    await expect(app.picture(name).locator("g[data-destination='1'][data-faded]")).toHaveCount(0);
  }
});

test("a large train can be zoomed until its cars have labels, and panned", async ({ app, page }) => {
  await app.open(`train=${randomTrain({ cars: 300 })}`);
  const badges = app.picture("intervals").locator("g[data-destination] > g[data-destination] > text");
  await expect(badges).toHaveCount(0);
  for (let times = 0; times < 5; times++) await app.button("Zoom in on the intervals").click();
  await expect(badges.first()).toBeAttached();
  const before = await app.picture("intervals").textContent();
  await app.picture("intervals").dragTo(app.picture("intervals"), { targetPosition: { x: 60, y: 60 } });
  await expect(app.picture("intervals")).not.toHaveText(before);
  await app.button("Enlarge the intervals").click();
  await expect(page.locator("[data-view]")).toHaveCount(1);
});

test("everything fits 1366 × 768, and nothing shifts within a phase", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(`train=${EXAMPLE_VI_1}`);
  const parts = page.locator("#train, [data-view] .canvas, .narration, .method, .playback");
  const boxes = () =>
    parts.evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
  const lastStep = 91;
  let [phase, first] = [];
  for (let step = 0; step <= lastStep; step++) {
    const current = await page.locator(".phases [aria-current]").textContent();
    if (current !== phase) [phase, first] = [current, await boxes()];
    const inView = first.filter((box) => box.bottom <= 768 && box.right <= 1366 && box.height > 20);
    // The graph is the seventh part. It appears only after the phase "Intervals".
    expect(inView).toHaveLength(phase === "Intervals" ? 6 : 7);
    expect(await boxes(), `step ${step}`).toEqual(first);
    await page.keyboard.press("ArrowRight");
  }
  await app.expectStep(lastStep);
});
