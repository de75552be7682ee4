// The track table and the work list under the pictures.
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";

test("a plan with one roll-in lists its tracks, and says how full they get", async ({ app, page }) => {
  await app.open("train=1,2,3,1,2");
  const table = page.locator(".track-table");
  await expect(table.getByRole("heading")).toHaveText(["GREEDY-PC: the tracks", "Outgoing train"]);
  await expect(table).toContainText("The fullest track holds 3 cars.");
});

test("a small yard has runs and a work list", async ({ app, page }) => {
  await app.open("train=5,4,3,2,1&order=ascending&tracks=2");
  const table = page.locator(".track-table");
  await expect(table.getByRole("columnheader").first()).toHaveText("Run");
  await expect(table.locator("tbody .cars")).toHaveText(["5", "4", "3", "2", "1"]);
  await expect(table.locator(".job p")).toHaveText([
    "Roll-in · Take the incoming train over the hump.",
    "Pull 1 · Take track 1 back over the hump.",
    "Pull 2 · Take track 2 back over the hump.",
    "Pull 3 · Take track 1 out of the yard, with 3 cars.",
    "Pull 4 · Take track 2 out of the yard, with 2 cars.",
  ]);
  await expect(table.locator(".job").first().locator(".block > :last-child")).toHaveText([
    "car 1 to track 1",
    "car 2 to track 2",
    "car 3 to track 1",
    "car 4 to track 2",
    "car 5 to track 1",
  ]);
});

test("a long work list is cut short, and says so", async ({ app, page }) => {
  const list = page.locator(".track-table");
  await app.open(`train=${EXAMPLE_VI_1}&tracks=3`);
  await expect(list.locator(".job")).toHaveCount(5);
  await expect(list).not.toContainText("Only part of the list");
  await app.open(`train=${randomTrain({ cars: 600, seed: 1 })}&tracks=3`);
  await expect(list.locator(".job").first().locator(".block")).toHaveCount(40);
  await expect(list).toContainText("Only part of the list");
});
