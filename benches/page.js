// Measures the built page in Chromium: its size, and how long it takes to answer.
// Usage: node benches/page.js [OTHER_DIST]
// With OTHER_DIST, it compares the times of steps and frames with those of that other build.
import { gzipSync } from "node:zlib";
import { TABLE_HEAD, browser, ownSite, report, serve, timeFrames, train } from "./common/browser.js";

/** @type {Record<string, (destinations: string[]) => string>} */
const FORMS = {
  numbers: (destinations) => destinations.join(),
  names: (destinations) => destinations.map((k) => `Zü ${k}`).join(),
  "a column": (destinations) => destinations.join("\n"),
  "a car list": (destinations) =>
    [
      "Wagen;Typ;Gewicht;Ziel",
      ...destinations.map((k, car) => `31 80 ${4_000_000 + car};Eaos;24,5;Zürich ${k}`),
    ].join("\n"),
};

/**
 * Returns a file's gzipped size. The file is fetched again, because the browser would hand over a
 * text in another encoding.
 * @param {string} url
 */
const gzippedSize = async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length;

/** @param {string} fragment */
async function open(fragment, site = ownSite) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  /** @type {Promise<number>[]} */
  const sizes = [];
  context.on("response", (response) => sizes.push(gzippedSize(response.url())));
  const page = await context.newPage();
  await page.goto(`${site}#${fragment}`);
  await page.waitForSelector("[data-track-count]:not([data-searching])");
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  return { page, kilobytes: Math.round(bytes / 1000) };
}

/** @param {import("@playwright/test").Page} page @param {number} count @param {number} stride */
async function stepsAndFrames(page, count, stride) {
  const steps = [];
  const frames = [];
  const last = Number(await page.getByRole("slider").getAttribute("max"));
  for (let step = 0; step < last; step += stride) {
    await page.getByRole("slider").fill(String(step));
    const [first, ...rest] = await page.evaluate(timeFrames, [
      { key: "ArrowRight" },
      ...Array(count).fill({}),
    ]);
    steps.push(first);
    frames.push(...rest);
  }
  return { steps, frames };
}

/**
 * Pastes a train into a newly loaded page. Returns the time until the pictures are drawn, and the
 * longest task in the next 1.5 s, during which the page cannot answer input. Browsers report only
 * tasks of over 50 ms, so the result is at least that.
 * @param {string} paste
 */
async function firstPaste(paste) {
  const { page } = await open("");
  const times = await page.evaluateHandle(() => {
    const times = { pasted: 0, pictures: NaN, longestTask: 50 };
    const result = /** @type {Element} */ (document.querySelector("[data-track-count]"));
    addEventListener("paste", () => (times.pasted = performance.now()), { capture: true });
    new MutationObserver(() => {
      // The pictures change along with the count, and are painted in the next frame.
      requestAnimationFrame(() => setTimeout(() => (times.pictures = performance.now() - times.pasted)));
    }).observe(result, { attributeFilter: ["data-track-count"] });
    new PerformanceObserver((list) => {
      times.longestTask = Math.max(times.longestTask, ...list.getEntries().map((task) => task.duration));
    }).observe({ type: "longtask" });
    return times;
  });
  await page.evaluate(timeFrames, [{ paste, rest: 1500 }]);
  const result = await times.jsonValue();
  if (Number.isNaN(result.pictures)) throw new Error("the pasted train was not drawn");
  await page.context().close();
  return result;
}

/** Times new formulas, until the scoreboard and the pictures show them. */
async function measureFormulas() {
  const { page } = await open("rule=first");
  await page.waitForSelector(".challenges");
  const kinds = {
    "two names": (/** @type {number} */ factor) => `walk - 0.${factor} * size`,
    "every name": (/** @type {number} */ factor) =>
      `(walk + 0.${factor} * lead - need / size) / (cars - waste + 1) + min(splits, waiting / destinations)` +
      " * abs(first + last - 2 * here) / cars",
  };
  for (const [name, formula] of Object.entries(kinds)) {
    const inputs = Array.from({ length: 20 }, (_, index) => ({ formula: formula(index), rest: 100 }));
    report(`a new formula with ${name}`, await page.evaluate(timeFrames, inputs));
  }
  await page.context().close();
}

async function measureAll() {
  for (const code of ["en", "de", "zh"]) {
    console.log(`First load in ${code}: ${(await open(`lang=${code}`)).kilobytes} KB gzipped`);
  }
  const { page, kilobytes } = await open(`train=${train(300, 1)}`);
  console.log(`With the search's worker: ${kilobytes} KB gzipped\n`);
  console.log(TABLE_HEAD);
  await measureFormulas();
  for (const [cars, stride] of [
    [300, 2],
    [10_000, 131],
  ]) {
    const pastes = Array.from({ length: 20 }, (_, index) => ({
      paste: train(cars, 2 + index),
      rest: cars / 10,
    }));
    report(`${cars} cars: paste`, await page.evaluate(timeFrames, pastes));
    await page.waitForSelector("[data-track-count]:not([data-searching])");
    const { steps, frames } = await stepsAndFrames(page, 6, stride);
    report(`${cars} cars: step`, steps);
    report(`${cars} cars: animation frame`, frames);
  }
  await page.context().close();
  const trains = Array.from({ length: 20 }, (_, index) => train(10_000, 1 + index).split(","));
  for (const [name, write] of Object.entries(FORMS)) {
    const runs = [];
    for (const destinations of trains) runs.push(await firstPaste(write(destinations)));
    report(
      `10000 cars as ${name}, first paste: longest task`,
      runs.map((run) => run.longestTask),
    );
    report(
      `10000 cars as ${name}, first paste: until the pictures`,
      runs.map((run) => run.pictures),
    );
  }
}

/**
 * Measures two builds in turn, so that both meet the same noise from the machine.
 * @param {string} otherSite
 */
async function compareWith(otherSite) {
  const builds = Object.entries({ this: ownSite, other: otherSite }).map(([name, site]) => ({
    name,
    site,
    steps: /** @type {number[]} */ ([]),
    frames: /** @type {number[]} */ ([]),
    allFrames: /** @type {number[]} */ ([]),
  }));
  for (let seed = 1; seed <= 8; seed++) {
    for (const build of seed % 2 ? builds : builds.toReversed()) {
      const { page } = await open(`train=${train(300, seed)}`, build.site);
      const { steps, frames } = await stepsAndFrames(page, 6, 10);
      build.steps.push(...steps);
      build.frames.push(...frames);
      // The first frames of a move need not cost what the later ones do.
      build.allFrames.push(...(await stepsAndFrames(page, 50, 80)).frames);
      await page.context().close();
    }
  }
  console.log(TABLE_HEAD);
  for (const { name, steps, frames, allFrames } of builds) {
    report(`${name} build, 300 cars: step`, steps);
    report(`${name} build, 300 cars: one of the first 6 frames`, frames);
    report(`${name} build, 300 cars: one of the first 50 frames`, allFrames);
  }
}

const [otherDist] = process.argv.slice(2);
await (otherDist ? compareWith(await serve(otherDist)) : measureAll());
await browser.close();
