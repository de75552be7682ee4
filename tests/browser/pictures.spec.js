// What the pictures draw, and how much room each of them gets.
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";
import { NAMED_TRAIN, PHONE, faultsAlongTimeline } from "./layout.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const RED = "#c01f2f";
const arcs = (app, kind) => app.picture("graph").locator(`[data-arc=${kind}]`);
/** Counts the curves in groups of arcs. In a large graph, the arcs of one style share a path. */
const curveCount = (groups) =>
  groups.evaluateAll((all) => all.flatMap((group) => group.firstChild.getAttribute("d").match(/M/g)).length);
/** Finds the graph's nodes that are not faded. */
const litNodes = (app) => app.picture("graph").locator("g[data-destination]:not([data-faded])");

test("the graph keeps its nodes and all its arcs while GREEDY-PC runs, and T's arcs fall away", async ({
  app,
}) => {
  const strongArcCount = () =>
    arcs(app, "blue").evaluateAll(
      (arcs) => arcs.filter((arc) => Number(arc.getAttribute("stroke-opacity") ?? 1) > 0.5).length,
    );
  await app.open(`train=${EXAMPLE_VI_1}&step=7&transitive=1`);
  await expect(arcs(app, "black")).toHaveCount(42);
  expect(await strongArcCount()).toBeGreaterThan(20);
  for (const step of ["9", "11", "13", "20"]) {
    await app.slider.fill(step);
    await expect(arcs(app, "blue")).toHaveCount(120);
    const node = await app.picture("graph").locator("[data-destination='3']").boundingBox();
    expect(node.width).toBeGreaterThan(24);
  }
  // Once T is empty, only P1's own four arcs stand out.
  await app.slider.fill("13");
  await expect.poll(strongArcCount).toBe(4);
  await app.button("Rows").click();
  await expect(arcs(app, "blue")).toHaveCount(4);
});

test("a refused triple is drawn as refused, and a refusal chosen from the list is the one drawn", async ({
  app,
  page,
}) => {
  await app.open("step=10");
  // Only one arc turns red, because the triple's other arc already belongs to the pseudochain.
  await expect(app.picture("graph").locator(`[data-arc] > path[stroke='${RED}']`)).toHaveCount(1);
  await expect(app.picture("intervals")).toContainText("refused");
  await expect(app.picture("intervals")).not.toContainText("can be split");
  await expect(litNodes(app)).not.toHaveCount(0);
  expect(new Set(await litNodes(app).allTextContents())).toEqual(
    new Set(await app.explanation.locator(".chip").allTextContents()),
  );

  await app.open(`train=${EXAMPLE_VI_1}&step=12`);
  await app.button("Show the refusals (16)").click();
  const last = page.locator(".refusals button").last();
  await last.click();
  await expect(app.explanation).toHaveText(await last.textContent());
  expect(new Set(await litNodes(app).allTextContents())).toEqual(
    new Set(await last.locator(".chip").allTextContents()),
  );
  await expect(page).toHaveURL(/refusal=15/);
});

test("room follows the phase, unless all three are pinned, and the proof has the whole stage", async ({
  app,
  page,
}) => {
  const yardShare = () =>
    page.locator("[data-view]").evaluateAll((frames) => {
      const areas = frames.map((frame) => frame.clientWidth * frame.clientHeight);
      return areas.at(-1) / areas.reduce((sum, area) => sum + area);
    });
  await app.open(`train=${EXAMPLE_VI_1}&step=9`);
  expect(await yardShare()).toBeLessThanOrEqual(0.25);
  await expect(app.picture("yard").locator("[data-track]")).toHaveCount(2);
  await app.button("Roll-in").click();
  await expect.poll(yardShare).toBeGreaterThanOrEqual(0.5);
  await app.button("Pin all three").click();
  const pinned = await yardShare();
  await app.button("Algorithm").click();
  // The list T now takes a line of the stage from all three pictures, so the share is not exact.
  expect(await yardShare()).toBeCloseTo(pinned, 2);
  await app.button("Why not fewer?").click();
  await expect(page.locator("[data-view]")).toHaveCount(1);
  expect((await page.locator("[data-view]").boundingBox()).width).toBeGreaterThan(1300);
});

test("Present at 1024 × 768 has large labels, and survives a reload", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open(`train=${EXAMPLE_VI_1}&step=11`);
  await app.button("Present").click();
  await expect(page).toHaveURL(/present=1/);
  await page.reload();
  await expect(app.field).toBeHidden();
  await expect(litNodes(app)).toHaveText(["7", "11", "12"]);
  for (const label of await litNodes(app).locator("text").all())
    expect((await label.boundingBox()).height).toBeGreaterThan(20);
});

test("the first screen states the puzzle, shows the yard, and offers the sorting and the lesson", async ({
  app,
  page,
}) => {
  await app.open("train=A,B,C,D,E,C,D,F,B,A");
  await expect(page.locator("[data-view]:visible h2")).toHaveText(["Intervals", "Yard"]);
  await app.open();
  await expect(app.explanation).toContainText("Sort a mixed train");
  await expect(page.locator("[data-view]")).toHaveAttribute("data-view", "yard");
  await expect(app.picture("yard").locator("[data-car]")).toHaveText([..."ABCDECDFBA"]);
  await expect(page.locator("[data-arc], .pseudocode, .state, .worklist")).toHaveCount(0);
  await app.button("Watch it sort").click();
  await expect(app.explanation).toContainText("rolls onto track");
  await app.press("Home");
  await app.button("Start the lesson").click();
  await expect(page.locator("#chapter-title")).toHaveText("The problem");
});

test("the side panel has the pseudocode for the method, and the tracks for the yard", async ({
  app,
  page,
}) => {
  await app.open();
  await app.button("Algorithm").click();
  await expect(page.locator(".method")).toContainText("line numbers as in the paper");
  await app.button("Roll-in").click();
  await app.press("ArrowRight", "ArrowRight");
  await expect(page.locator(".pseudocode")).toHaveCount(0);
  await expect(page.locator(".on-tracks li p")).toHaveText(["B×1", "A×1C×1", "empty"]);
});

for (const cars of [100, 300]) {
  test(`at ${cars} cars the graph has its arcs, and a pass enlarges its path`, async ({ app, page }) => {
    // With this seed, T still holds triples after the first one has been taken.
    await app.open(`train=${randomTrain({ cars, seed: 3 })}`);
    await app.button("Algorithm").click();
    await app.press("ArrowLeft");
    expect(await curveCount(arcs(app, "blue"))).toBeGreaterThan(cars / 4);
    await app.press("ArrowRight", "ArrowRight", "ArrowRight");
    await expect(app.picture("graph")).toContainText("last");
    const taken = await page.locator(".worklist .taken .chip").allTextContents();
    expect(taken).toHaveLength(3);
    for (const label of taken) {
      const node = litNodes(app).filter({ hasText: new RegExp(`^${label}$`) });
      expect((await node.first().boundingBox()).width).toBeGreaterThan(30);
    }
    // Two of the arcs are the path's own. The others are in the background.
    expect(await curveCount(arcs(app, "blue"))).toBeGreaterThan(2);
  });
}

test("the graph stands on a line with black arcs above and blue below, or on a circle", async ({ app }) => {
  const boxes = (locator) => locator.evaluateAll((all) => all.map((one) => one.getBoundingClientRect()));
  const nodes = app.picture("graph").locator("g[data-destination]");
  await app.open(`train=${EXAMPLE_VI_1}&step=6`);
  await expect(nodes).toHaveCount(16);
  const onLine = await boxes(nodes);
  const lineY = onLine[0].y + onLine[0].height / 2;
  expect(new Set(onLine.map(({ y }) => Math.round(y))).size).toBe(1);
  expect(Math.max(...(await boxes(arcs(app, "black"))).map(({ bottom }) => bottom))).toBeLessThan(lineY);
  expect(Math.min(...(await boxes(arcs(app, "blue"))).map(({ top }) => top))).toBeGreaterThan(lineY);
  await app.button("Circle").click();
  await expect(app.page).toHaveURL(/circle=1/);
  expect(new Set((await boxes(nodes)).map(({ y }) => Math.round(y))).size).toBeGreaterThan(7);
});

test("the lesson's whole graph of over 26 destinations has its arcs", async ({ app }) => {
  await app.open(`view=learn&chapter=arcs&train=${randomTrain({ cars: 200 })}&beat=4`);
  await expect(app.explanation).toContainText("whole graph");
  for (const kind of ["black", "blue"]) await expect(arcs(app, kind).first()).toBeVisible();
});

test("every car of Example VI.1 has its label in the intervals", async ({ app }) => {
  for (const step of [6, 12, 25]) {
    await app.open(`train=${EXAMPLE_VI_1}&step=${step}`);
    // Each car stands once in the train at the top, and once in its bar.
    await expect(app.picture("intervals").locator("[data-place] > text")).toHaveCount(100);
  }
});

test("a track reads as in the diagram, and a split's two parts meet", async ({ app }) => {
  await app.open("train=1,2,3,1,2&step=17");
  const cars = await app
    .picture("yard")
    .locator("[data-car]")
    .evaluateAll((cars) => cars.map((car) => [car.getBoundingClientRect(), car.textContent]));
  const top = Math.min(...cars.map(([box]) => box.y));
  expect(
    cars
      .filter(([box]) => box.y < top + 5)
      .sort(([one], [other]) => one.x - other.x)
      .map(([, label]) => label),
  ).toEqual(["1", "1", "2"]);
  await app.press("ArrowRight");
  await expect(app.picture("yard")).not.toContainText("one block");
  await app.press("ArrowRight");
  await expect(app.picture("yard")).toContainText("one block");
});

test("the laps are the paper's Figure 1", async ({ app, page }) => {
  await app.open("train=1,2,1,3,4,4,2");
  await app.button("Roll-in").click();
  await app.button("Laps").click();
  await expect(app.picture("intervals")).toContainText("2 laps = 2 tracks");
  await expect(page).toHaveURL(/laps=1/);
});

test("each destination has one short label, the same everywhere, and a key", async ({ app, page }) => {
  await app.open(`train=${NAMED_TRAIN}&step=999`);
  const key = await page.locator(".name-key .chip").allTextContents();
  expect(new Set(key).size).toBe(8);
  await expect(page.locator(".name-key")).toContainText("HSHamburg-Süd");
  for (const name of ["intervals", "graph", "yard"]) {
    const labels = await app
      .picture(name)
      .locator("g[data-destination] > text")
      .evaluateAll((texts) =>
        texts.map((text) => [text.parentElement.dataset.destination, text.textContent]),
      );
    expect(labels.length, name).toBeGreaterThan(7);
    for (const [destination, label] of labels) expect(label, name).toBe(key[destination]);
  }
});

test("no picture relies on paint-order", async ({ app, page }) => {
  await app.open(`train=${EXAMPLE_VI_1}&step=10`);
  await expect(app.picture("graph")).toContainText("first");
  await expect(page.locator("[paint-order]")).toHaveCount(0);
});

for (const [screen, options] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);
    for (const [name, train, stride] of [
      ["Example VI.1", EXAMPLE_VI_1, 1],
      ["a train of long names", NAMED_TRAIN, 1],
      ["300 cars", randomTrain({ cars: 300 }).join(), 23],
    ]) {
      test(`no text overlaps or is cut off in ${name}`, async ({ app }) => {
        test.slow();
        await app.open(`train=${train}`);
        await expect(app.result).toContainText("proven");
        expect.soft(await faultsAlongTimeline(app, stride)).toEqual([]);
        await app.button("Why not fewer?").click();
        expect.soft(await faultsAlongTimeline(app)).toEqual([]);
      });
    }
  });
}

test("the graph says that a pass opens a pseudochain", async ({ app }) => {
  await app.open(`train=${EXAMPLE_VI_1}&step=8`);
  await expect(app.explanation).toContainText("opens pseudochain P1");
  await expect(app.picture("graph")).toContainText("P1 opens for a pass through T");
});
