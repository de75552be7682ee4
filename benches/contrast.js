// Runs the two searches at the end of the chapter on hardness in Chromium, as a learner would.
// Usage: node benches/contrast.js
import { browser, ownSite } from "./common/browser.js";

/** Each run takes another random train. Only the first few wait for the hard train too. */
const RUNS = 20;
const RUNS_WITH_HARD_TRAIN = 3;

const page = await browser.newPage();
await page.goto(`${ownSite}#view=learn&chapter=hardness&beat=37`);
const results = page.locator(".canvas text").filter({ hasText: /proven (in|after) [\d.]+ s:/ });
const stop = page.getByRole("button", { name: "Stop" });

console.log("| seed | 10,000 random cars | the hard train of 59 cars |\n|---|---|---|");
for (let run = 1; run <= RUNS; run++) {
  await page.getByRole("button", { name: "Run both searches" }).click();
  await results.nth(1).waitFor();
  const waitsForBoth = run <= RUNS_WITH_HARD_TRAIN;
  if (waitsForBoth) await stop.and(page.locator("[aria-disabled=true]")).waitFor();
  else await stop.click();
  const [random, hard] = await results.allTextContents();
  console.log(`| ${run} | ${random} | ${waitsForBoth ? hard : ""} |`);
}
await browser.close();
