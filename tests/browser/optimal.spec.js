// The optimal search, its proof and the experiment, and the worker that runs them.
import { EXAMPLE_VI_1, THREE_DIFFER, expect, randomTrain, test } from "./fixtures.js";

// The search for this train takes many seconds, which leaves a test the time to stop it.
const SLOW_TRAIN = JSON.stringify(randomTrain({ cars: 60_000, destinations: 1500 }).map(Number));

test("the optimum is proven, compared and explained", async ({ app, page }) => {
  await app.open(`train=${THREE_DIFFER}`);
  await expect(app.result).toHaveText("5 tracks by GREEDY-PC · Colouring 6 · Optimum 4, proven");
  for (const [method, result] of [
    ["Colouring", /^6 tracks 2 above/],
    ["SPLIT (reconstructed)", /^\d tracks/],
    ["GREEDY-PC", /^5 tracks 1 above the optimum \(\+25%\)/],
    ["Least waste", /^4 tracks optimal/],
    ["Optimal search", /^4 tracks optimal/],
  ]) {
    await expect(page.locator(".compare li", { hasText: method }).locator("p")).toHaveText(result);
  }
  await page.locator(".compare li").last().getByRole("button").click();
  await app.expectTracks(4);
  await app.button("Why not fewer?").click();
  await expect(page.locator(".phases button")).toHaveText(["Laps", "Circle", "One car", "Result"]);
  await app.press("End");
  await expect(app.explanation).toContainText("at least 4 tracks. This checked plan takes 4");
  await app.button("Back to the steps").click();
  await app.expectStep(0);

  await app.open(`train=${EXAMPLE_VI_1}&proof=1&beat=9`);
  await expect(app.explanation).toContainText("so 6 tracks are too few");
  // The numbers in the picture's right-hand column must add up to the number in the caption.
  const [needed] = (await app.explanation.textContent()).match(/\d+/);
  await expect(app.picture("intervals")).toContainText("no room");
  await app.press("ArrowLeft");
  const passed = await app
    .picture("intervals")
    .locator("g > text[font-weight]:nth-child(2)")
    .evaluateAll((texts) =>
      texts
        .filter((text) => text.previousSibling.tagName === "text" && text.parentNode.children.length === 2)
        .map((text) => Number(text.textContent)),
    );
  expect([passed.length, passed.reduce((sum, weight) => sum + weight)]).toEqual([16, Number(needed)]);
  await app.open("train=1,2,1,3,1,2,1&proof=1&beat=99");
  await expect(app.result).toContainText("Optimum 3, proven");
  await app.press("ArrowLeft");
  await expect(app.explanation).toContainText("every order");
});

test("the proof says that it turns to the best plan, and counts at any car", async ({ app, page }) => {
  await app.open(`train=${THREE_DIFFER}&proof=1`);
  await expect(app.result).toContainText("Optimum 4, proven");
  await expect(app.picture("intervals")).toContainText("GREEDY-PC: 5 laps");
  await app.press("ArrowRight");
  await expect(app.explanation).toContainText("a better plan: 4 instead of 5");
  await app.button("Result").click();
  await app.press("ArrowLeft");
  await app.picture("intervals").locator("[data-pick='1']").click();
  await expect(app.explanation).toContainText(
    "Car 2 lies within 2 intervals, so every plan takes at least 2 tracks",
  );
  await page.getByRole("slider", { name: "Count at car" }).press("ArrowRight");
  await expect(app.picture("intervals")).toContainText("3 intervals lie over car 3");
});

test("least waste steps on the laps, with each candidate's waste", async ({ app }) => {
  await app.open("train=1,2,3,2,4,1,5,4,2");
  await app.choose("Method", "Least waste");
  await expect(app.result).toContainText("3 tracks by Least waste · GREEDY-PC 4");
  await app.button("Algorithm").click();
  await app.press("ArrowRight");
  const figures = await app
    .picture("intervals")
    .locator("[data-pick] > g:has(> text + text)")
    .allTextContents();
  expect(figures).toEqual(["1− 1= 0", "7− 5= 2", "8− 4= 4", "6− 1= 5"]);
});

test("an empty chain is drawn where two splits meet", async ({ app }) => {
  await app.open("train=1,2,3,4,1,2,3,1,2,4&algorithm=optimal&step=999");
  await app.expectTracks(3);
  await expect(app.picture("graph")).toContainText("{ }");
});

test("Stop and a new train really end the search", async ({ app, page }) => {
  await app.open();
  await app.field.fill(SLOW_TRAIN);
  await expect(app.result).toContainText(/between [\d,]+ and [\d,]+, searching/);
  await app.button("Stop").click();
  await expect(app.result).toContainText(/between [\d,]+ and [\d,]+, stopped/);
  await expect.poll(() => page.workers().length).toBe(0);

  await app.button("Search for a minute").click();
  await expect(app.result).toContainText("searching");
  await app.button("Clear").click();
  await app.field.fill(THREE_DIFFER);
  await expect(app.result).toContainText("Optimum 4, proven");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a late answer for an earlier train is never shown", async ({ app, page }) => {
  const answers = await app.holdAnswers();
  await app.open(`train=${THREE_DIFFER}&algorithm=optimal`);
  await expect.poll(answers.count).toBeGreaterThan(0);
  const lateCount = await answers.count();
  await app.field.fill(EXAMPLE_VI_1);
  await app.expectTracks(7);
  await expect(app.result).toContainText("searching");
  const before = await app.result.textContent();

  await answers.deliver(lateCount);
  expect(await app.result.textContent()).toBe(before);
  await answers.stopHolding();
  await expect(app.result).toContainText("Optimum 7, proven");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a worker that is slow to load answers only for the newest train", async ({ app, page }) => {
  const release = await app.holdDownload("worker");
  await app.open(`train=${THREE_DIFFER}&algorithm=optimal`);
  await expect(app.result).toContainText("searching");
  await app.field.fill(EXAMPLE_VI_1);
  await app.expectTracks(7);
  const seen = await app.result.evaluateHandle((result) => {
    const texts = [];
    new MutationObserver(() => texts.push(result.textContent)).observe(result, {
      subtree: true,
      characterData: true,
      childList: true,
    });
    return texts;
  });
  release();
  await expect(app.result).toContainText("Optimum 7, proven");
  expect(new Set(await seen.jsonValue())).toEqual(new Set([await app.result.textContent()]));
  await expect.poll(() => page.workers().length).toBe(1);
});

for (const [file, body, message] of [
  ["worker_bg.wasm", "not wasm", "worker failed"],
  ["worker-loader.js?worker", "postMessage('nonsense')", "sent a wrong answer"],
]) {
  test(`a broken ${file} is reported, and the page goes on`, async ({ app, context, errors }) => {
    await context.route(
      (url) => url.href.endsWith(`/${file}`),
      (route) => route.fulfill({ body, contentType: "text/javascript" }),
    );
    await app.open(`train=${THREE_DIFFER}`);
    await expect(app.result).toContainText(message);
    await app.field.fill(randomTrain({ cars: 3000 }).join());
    await expect(app.result).toContainText(/\d{3} tracks by GREEDY-PC/);
    await app.press("End");
    await expect(app.explanation).toContainText("Sorted on");
    expect(errors.splice(0).filter((error) => !error.includes("WebAssembly"))).toEqual([]);
  });
}

test("the experiment runs, downloads, and opens a train", async ({ app, page }) => {
  await app.open("view=experiment");
  await expect(page.getByRole("status")).toHaveText("All 100 trains are done.");
  await expect(page.locator("caption")).toHaveText(
    Array(2).fill("The optimum is proven for 50 of 50 trains."),
  );
  const rows = String(await app.download(app.button("Results as CSV")))
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows).toHaveLength(101);
  expect(String(await app.download(app.button("Plot as SVG").last()))).toMatch(
    /^<svg .*300 cars.*GREEDY-PC, mean \d/,
  );
  await page.locator("#series-1 [data-trial='2']").click();
  await expect(app.understood).toContainText(`300 cars, ${rows[53][2]} destinations`);
  await app.expectTracks(rows[53][5]);
});

test("the experiment can be adjusted and stopped", async ({ app, page }) => {
  await app.open("view=experiment&cars=20&count=2");
  await page.getByLabel("Cars", { exact: true }).fill("0");
  await expect(page.getByRole("status")).toContainText("from 1 to 30,000");
  await page.getByLabel("Cars", { exact: true }).fill("5000");
  await page.getByLabel("Trains of each size").fill("1000");
  await app.button("Run").click();
  await expect(page.locator("[data-trial]").first()).toBeAttached();
  await app.button("Stop").click();
  await expect(page.getByRole("status")).toContainText(/Stopped after \d+ of 1,000/);
  await expect.poll(() => page.workers().length).toBe(0);
});
