import { expect, test } from "./fixtures.js";

test("each chapter has live pictures and a question with one right answer", async ({ app, page }) => {
  await app.open("view=learn");
  for (let chapter = 1; chapter <= 9; chapter++) {
    await expect(page).toHaveURL(chapter === 1 ? /learn/ : new RegExp(`chapter=${chapter}&`));
    await expect(page.locator(".quiz .feedback")).toBeEmpty();
    for (const answer of await page.locator(".quiz button").all()) await answer.click();
    await expect(page.locator(".quiz button.right")).toHaveCount(1);
    await expect(page.locator(".quiz button.wrong")).toHaveCount(2);
    await app.field.fill("X, Y, X");
    await expect(page.locator(".canvas > svg").first()).toContainText("Y");
    if (chapter < 9) await page.getByRole("link", { name: "Next chapter" }).click();
  }
  await app.button("Blue arcs").click();
  await expect(page.locator(".narration")).toContainText("Both its arcs are blue all the same");
  await app.button("Empty chain").click();
  await expect(app.picture("graph")).toContainText("{ }");
});

test("the yardmaster fails, undoes, and then succeeds by click and key", async ({ app, page }) => {
  await app.open("view=practise&train=1,2,3,1,2");
  const prompt = page.locator(".prompt");
  await app.press("1", "2", "1", "1", "2", "1", "2");
  await expect(prompt).toContainText("Destination 1 is torn apart: car 3 comes between its cars 1 and 4");
  await expect(app.picture("yard").locator("[data-car]:not([opacity])")).toHaveText(["1", "1"]);
  await app.press("u", "u", "u", "h");
  await expect(page.locator(".panel > .feedback")).toContainText("Since car 4 went to track 1");
  await app.button("Undo").click();
  await app.button("Undo").click();
  await app.picture("yard").locator("[data-track='1'] rect").click();
  for (const name of ["Send to track 1", "Send to track 1", "Pull out track 1", "Pull out track 2"])
    await app.button(name).click();
  await expect(prompt).toHaveText(
    "Sorted on 2 tracks. GREEDY-PC takes 2, and the optimum is 2. Nobody can do better.",
  );
});

test("hints lead through a hard exercise to its optimum", async ({ app, page }) => {
  await app.open("view=practise&level=hard&seed=1");
  await expect(app.field).toHaveValue("1,2,3,4,5,4,5,6,6,7,5,7,5,2,8,8,4,1");
  while (!(await page.locator(".prompt .feedback").count())) {
    await app.button("Hint").click();
    await page.locator(".hinted").click();
  }
  await expect(page.locator(".prompt")).toContainText("Nobody can do better");
  await app.button("Next exercise").click();
  await expect(page.getByLabel("Seed")).toHaveValue("2");
  await expect(page.locator(".prompt")).toContainText("Car 1 is bound");
});

test("playback stops for each prediction, with a retry and a score", async ({ app, page }) => {
  await app.open("view=practise&task=predict&train=1,2,3,1,2,4");
  await app.press("End");
  await expect(page.locator(".prompt")).toHaveText("Is (1, 2, 3) splittable?");
  await expect(app.picture("intervals")).not.toContainText("cut");
  await app.button("No").click();
  await expect(page.locator(".feedback")).toContainText(
    "Not so. Destination 2 has no car between car 3 and car 4",
  );
  for (const [question, answer] of [
    ["splittable", "Yes"],
    ["(1, 2, 3). Will", "Yes"],
    ["(3, 1, 2). Will", "No"],
    ["destination 4 go", "Into P1"],
  ]) {
    await app.press("End");
    await expect(page.locator(".prompt")).toContainText(question);
    await app.button(answer).click();
    await app.button("Continue").click();
  }
  await expect(page.locator("[data-score]")).toContainText("3 of 4 right at the first try");
});

test("any triple can be tried, and a typed partition is checked and played", async ({ app, page }) => {
  await app.open("view=practise&task=split&train=1,2,3,1,4,2,1");
  for (const [role, label] of [
    ["a", "4"],
    ["b", "2"],
    ["c", "1"],
  ])
    await app.choose(role, label);
  await expect(page.locator(".panel > .feedback")).toContainText(
    "Not splittable. Destination 2 cannot be split: its car 2",
  );
  await expect(app.picture("intervals")).toContainText("in the way");
  const verdict = page.locator("form .feedback");
  await page.getByLabel("Your pseudochain partition").fill("{3,4}, 2, {1}");
  await app.button("Check and play").click();
  await expect(verdict).toContainText("(4, 2, 1) is not splittable");
  await page.getByLabel("Your pseudochain partition").fill("{3,4}; {2}; {1}");
  await app.button("Check and play").click();
  await expect(verdict).toHaveText("It holds. It takes 3 tracks.");
  await expect(app.button("Pause")).toBeVisible();
  await app.button("The paper’s Example VI.1").click();
  await expect(verdict).toHaveText("It holds. It takes 7 tracks.");
});

test("the worksheet prints its answers on a page of their own", async ({ app, page }) => {
  await app.open("view=practise&task=worksheet&level=hard");
  await expect(page.locator(".answers .exercise")).toHaveCount(3);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});
