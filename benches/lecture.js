// Measures a lecture in Chromium: opening it, going to the next slide, and making a GIF.
// Usage: node benches/lecture.js
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { TABLE_HEAD, browser, ownSite, report, timeFrames, train } from "./common/browser.js";

const DEFAULT_TRAIN = "A,B,C,D,E,C,D,F,B,A";
const SLIDE_COUNT = 100;

/** @param {string} cars @param {number} from @param {number} to */
function steps(cars, from, to) {
  return { kind: "steps", link: `#train=${cars}&v=1`, from: { index: from }, to: { index: to } };
}

/** Opens the view Slides in a new browser profile that keeps these slides. @param {object[]} contents */
async function openLecture(contents) {
  const slides = contents.map((content, index) => ({ id: index + 1, title: `Slide ${index}`, content }));
  const lecture = JSON.stringify({ format: "humpyard-lecture", version: 1, slides });
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  await context.addInitScript((line) => (localStorage["humpyard.v1.lectures"] = line), `1\t${lecture}`);
  const page = await context.newPage();
  await page.goto(ownSite);
  await page.waitForSelector("main");
  const openingMs = await page.evaluate(async () => {
    const start = performance.now();
    location.hash = "view=slides";
    while (!document.querySelector(".thumbnails svg")) await new Promise(requestAnimationFrame);
    await new Promise((done) => setTimeout(done));
    return performance.now() - start;
  });
  return { page, openingMs };
}

/** The slides take their trains in turn. @param {number} cars @param {number} trainCount */
async function measureSlides(cars, trainCount) {
  const trains = Array.from({ length: trainCount }, (_, index) => train(cars, index + 1));
  const contents = Array.from({ length: SLIDE_COUNT }, (_, index) => {
    // The slides are spread over the timeline, and no two neighbours show the same step.
    const step = (index * Math.ceil(cars / SLIDE_COUNT + 1)) % (1.5 * cars);
    return steps(trains[index % trains.length], step, step);
  });
  const [openings, nextSlides, ownSteps] = /** @type {number[][]} */ ([[], [], []]);
  for (let round = 0; round < 3; round++) {
    const { page, openingMs } = await openLecture(contents);
    openings.push(openingMs);
    await page.getByRole("button", { name: "Present", exact: true }).click();
    // After each slide, the arrows step away from it and back.
    const keys = ["PageDown", "ArrowRight", "ArrowLeft"].map((key) => ({ key }));
    const times = await page.evaluate(
      timeFrames,
      Array(SLIDE_COUNT - 1)
        .fill(keys)
        .flat(),
    );
    nextSlides.push(...times.filter((_, index) => index % keys.length === 0));
    ownSteps.push(...times.filter((_, index) => index % keys.length === 1));
    await page.context().close();
  }
  const name = `${trainCount} × ${cars} cars`;
  report(`${name}: opening ${SLIDE_COUNT} slides`, openings);
  report(`${name}: next slide`, nextSlides);
  report(`${name}: step on a slide`, ownSteps);
}

/** Returns the resident memory of all of the browser's processes, in MB. */
async function browserMegabytes() {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const sizes = execFileSync("ps", ["-o", "rss=", "-p", processInfo.map(({ id }) => id).join()]);
  const kilobytes = String(sizes).trim().split(/\s+/).map(Number);
  return kilobytes.reduce((sum, size) => sum + size) / 1000;
}

/** @param {string} cars */
async function measureGif(cars) {
  const { page } = await openLecture([steps(cars, 0, 0)]);
  await page.getByRole("button", { name: "The whole sort" }).click();
  await page.getByRole("button", { name: "Save as a GIF" }).click();
  const before = await browserMegabytes();
  const growth = /** @type {number[]} */ ([]);
  const watch = setInterval(async () => growth.push((await browserMegabytes()) - before), 1000);
  const start = performance.now();
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 0 }),
    page.getByRole("button", { name: "Make the GIF" }).click(),
  ]);
  const seconds = (performance.now() - start) / 1000;
  clearInterval(watch);
  const megabytes = statSync(await download.path()).size / 1e6;
  const quarters = [0, 1, 2, 3].map((quarter) => {
    const samples = growth.slice((quarter * growth.length) / 4, ((quarter + 1) * growth.length) / 4);
    return Math.round(Math.max(...samples));
  });
  const cells = [`${seconds.toFixed(1)} s`, `${megabytes.toFixed(1)} MB`, `${quarters.join(", ")} MB`];
  console.log(`| ${cars.split(",").length} cars | ${cells.join(" | ")} |`);
  await page.context().close();
}

console.log(TABLE_HEAD);
for (const cars of [20, 300]) {
  for (const trainCount of [1, 10]) await measureSlides(cars, trainCount);
}
console.log("\n| GIF of the whole sort | time | file | more memory, in each quarter |\n|---|---|---|---|");
for (const cars of [DEFAULT_TRAIN, train(50, 1)]) await measureGif(cars);
await browser.close();
