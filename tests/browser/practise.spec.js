// The tasks of Practise, their worksheets, and the work that the browser stores.
import { expect, test } from "./fixtures.js";
import { textFaults } from "./layout.js";

test("the yardmaster fails, undoes, and then succeeds by click and key", async ({ app, page }) => {
  await app.open("view=practise&train=1,2,3,1,2");
  const prompt = page.locator(".prompt");
  await app.press("1", "2", "1", "1", "2", "1", "2");
  await expect(prompt).toContainText("destination 1 is torn apart: car 3 comes between its cars 1 and 4");
  await expect(app.picture("yard").locator("[data-car]:not([data-faded])")).toHaveText(["1", "1"]);
  await app.press("u", "u", "u", "h");
  await expect(page.locator(".hint")).toContainText("After car 4 went to track 1");
  await app.button("Undo").click();
  await app.button("Undo").click();
  await app.picture("yard").locator("[data-track='1'] text").click({ force: true });
  for (const name of ["Send to track 1", "Send to track 1", "Pull out track 1", "Pull out track 2"])
    await app.button(name).click();
  await expect(prompt).toHaveText(
    "Sorted on 2 tracks. GREEDY-PC takes 2, and the optimum is 2. Nobody can do better.",
  );
  await app.button("Start again").click();
  await expect(prompt).toContainText("Car 1 is for");
  await app.button("Undo").click();
  await expect(prompt).toContainText("Sorted on 2 tracks");
});

test("hints lead through a hard exercise to its optimum", async ({ app, page }) => {
  await app.open("view=practise&level=hard&seed=1");
  await expect(app.field).toHaveValue("1,2,3,4,5,4,5,6,6,7,5,7,5,2,8,8,4,1");
  while (!(await page.locator(".prompt.feedback").count())) {
    await app.button("Hint").click();
    await page.locator(".hinted").click();
  }
  await expect(page.locator(".prompt")).toContainText("Nobody can do better");
  await app.button("Next exercise").click();
  await expect(page.getByLabel("Seed")).toHaveValue("2");
  await expect(page.locator(".prompt")).toContainText("Car 1 is for");
});

test("playback stops for each prediction, and keeps a score", async ({ app, page }) => {
  await app.open("view=practise&task=predict&train=1,2,3,1,2,4");
  await app.press("End");
  await expect(page.locator(".prompt")).toHaveText("Is (3, 2, 1) splittable?");
  await expect(app.picture("intervals")).not.toContainText("in the way");
  await app.button("Yes").click();
  await expect(page.locator(".quiz .feedback")).toContainText(/^Not right\. .*[Cc]ar 2/);
  for (const [question, answer] of [
    ["splittable", "No"],
    ["(1, 2, 3). Will", "Yes"],
    ["(3, 1, 2). Will", "No"],
    ["4 go", "Into P1"],
  ]) {
    await app.press("End");
    await expect(page.locator(".prompt")).toContainText(question);
    await app.button(answer).click();
    await app.button("Continue").click();
  }
  await expect(page.locator(".score")).toContainText("3 of 4 right at the first try");
  await page.reload();
  await expect(page.locator(".score")).toContainText("3 of 4 right at the first try");
  await app.button("Start again").click();
  await expect(page.locator(".score")).toContainText("0 of 0");
  await app.expectStep(0);
  await app.button("Undo").click();
  await expect(page.locator(".score")).toContainText("3 of 4 right at the first try");
});

test("any triple can be tried, and a typed partition is checked and played", async ({ app, page }) => {
  await app.open("view=practise&task=split&train=1,2,3,1,4,2,1");
  for (const label of ["4", "2", "1"]) await app.button(label).click();
  await expect(page.locator(".bench .feedback")).toContainText("Refused. 2 cannot be split: its car 2");
  await expect(app.picture("intervals")).toContainText("in the way");
  const verdict = page.locator("form .feedback");
  await page.getByLabel("Your pseudochain partition").fill("{3,4}, 2, {1}");
  await app.button("Check and play").click();
  await expect(verdict).toContainText("(4, 2, 1) is not splittable");
  await page.getByLabel("Your pseudochain partition").fill("{3,4}; {2}; {1}");
  await app.button("Check and play").click();
  await expect(verdict).toHaveText(
    "That is valid. The partition takes 3 tracks. GREEDY-PC takes 3, and the optimum is 3. Nobody can do better.",
  );
  await expect(app.button("Pause")).toBeVisible();
  await app.button("The paper’s Example VI.1").click();
  await expect(verdict).toHaveText(
    "That is valid. The partition takes 7 tracks. GREEDY-PC takes 7, and the optimum is 7. Nobody can do better.",
  );
});

test("the worksheet prints its answers on a page of their own", async ({ app, page }) => {
  await app.open("view=practise&task=worksheet&level=hard");
  await expect(page.locator(".answers .exercise")).toHaveCount(3);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test("a small yard is sorted by pulling back, and scored in pulls", async ({ app, page }) => {
  await app.open("view=practise&task=small-yard&train=3,2,1");
  const prompt = page.locator(".prompt");
  await app.press("1", "2", "2", "2", "1");
  await expect(prompt).toContainText("Not sorted.");
  await app.button("Hint").click();
  await expect(page.locator(".hint")).toContainText("Undo the last");
  await app.button("Start again").click();
  await app.press("1", "2", "1", "b", "1");
  await expect(page.locator(".tally")).toContainText("Before the hump: 3, 1.");
  await app.press("2", "1");
  await expect(page.locator(".tally")).toHaveText("Pulls so far: 1.");
  await app.button("Pull back track 1").click();
  await app.press("1", "1", "2");
  await expect(prompt).toHaveText("Sorted with 4 pulls. The optimum is 3. Can you save a pull?");
  await app.press("u", "u", "u", "u", "1", "2");
  await expect(prompt).toHaveText("Sorted with 3 pulls. The optimum is 3. Nobody can do better.");
  await app.field.fill("1,2,3,4,5,6,7,8,9,10");
  await expect(page.locator(".panel")).toContainText("at most 30 cars, 9 destinations");
});

test("the small yard has exercises of its own, and hints win them", async ({ app, page }) => {
  await app.open("view=practise&level=hard");
  await page.getByRole("link", { name: "Small yard" }).click();
  await expect(app.field).toHaveValue("8,5,2,4,8,3,7,5,6,2,1");
  while (!(await page.locator(".prompt.feedback").count())) {
    await app.button("Hint").click();
    await page.locator(".hinted").click();
  }
  await expect(page.locator(".prompt")).toContainText("Sorted with 4 pulls");
});

test("the small yard shows runs and routes on request, and a hint gives its reason", async ({
  app,
  page,
}) => {
  await app.open("view=practise&task=small-yard&level=medium&seed=1");
  await expect(page.locator("[data-view]")).toHaveCount(1);
  await app.button("Show runs").click();
  await expect(app.picture("intervals")).toContainText("5 laps = 5 runs");
  await app.button("Show routes").click();
  await expect(app.picture("routes")).toContainText("Pull 4");
  await app.press("h");
  await expect(page.locator(".hint")).toContainText(
    "Send car 1 to track 1. It is in run 5, whose route is pulls 1, 2 and 4",
  );
  expect(await textFaults(page)).toEqual([]);
});

test("the small-yard worksheet's answer wins the game", async ({ app, page }) => {
  await app.open("view=practise&task=worksheet&level=hard");
  await app.choose("Tasks", "Small yard");
  await expect(page.locator(".answers .exercise")).toHaveCount(3);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  const [runs, pulls, moves] = await page.locator(".answers li").allTextContents();
  expect([runs, pulls]).toEqual(["7 tracks.", "4 pulls."]);
  // The first three rows of the answer key hold the cars, their destinations and their runs. Each
  // further row belongs to one pull.
  const key = await page
    .locator(".answers .grid")
    .first()
    .evaluate((grid) =>
      [...grid.rows].slice(3).map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)),
    );
  await page.getByRole("link", { name: "Small yard" }).click();
  const tracks = { 1: [], 2: [], 3: [] };
  let lead = [...key[0].keys()];
  for (const [pull, [, track, way]] of [...moves.matchAll(/takes track (\d) (back|out)/g)].entries()) {
    for (const car of lead) {
      const next = key.slice(pull).find((row) => row[car])[car];
      tracks[next].push(car);
      await app.press(next);
    }
    await app.press(...(way === "back" ? "b" : ""), track);
    lead = way === "back" ? tracks[track].splice(0) : [];
  }
  await expect(page.locator(".prompt")).toContainText("Nobody can do better");
});

test("moves survive a reload and Back, until the computer is cleared", async ({ app, page }) => {
  await app.open("view=practise");
  const prompt = page.locator(".prompt");
  await app.press("1", "2");
  await page.reload();
  await expect(prompt).toContainText("Car 3 is for");
  await app.button("Next exercise").click();
  await expect(prompt).toContainText("Car 1 is for");
  await expect(page).toHaveURL(/seed=2/);
  await page.goBack();
  await expect(prompt).toContainText("Car 3 is for");
  await app.button("Clear this computer").click();
  await app.button("Keep it").click();
  await expect(prompt).toContainText("Car 3 is for");
  await app.clearComputer();
  await expect(prompt).toContainText("Car 1 is for");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("stored moves are checked when read, and old work stays", async ({ app, page }) => {
  const key = "humpyard.v1.practice";
  const stored = () => page.evaluate((key) => localStorage.getItem(key), key);
  await app.open("view=practise");
  await app.press("1");
  expect(await stored()).toBe("yardmaster clique 6cdf004e\ts1\n");
  const damaged = (await stored()).replace("s1", "s1 s2 s9 s1") + "junk\n" + "old\ts1\n".repeat(9000);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, damaged]);
  await page.reload();
  await expect(page.locator(".prompt")).toContainText("Car 3 is for");
  await app.press("1");
  expect(await stored()).toContain("\ts1 s2 s1\nold\t");
  expect((await stored()).match(/^old\t/gm)).toHaveLength(9000);
});
