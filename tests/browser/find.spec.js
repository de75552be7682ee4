// Finding a train, and turning it into a worksheet, a game or homework.
import { expectAccessible } from "./accessibility.js";
import { expect, randomTrain, test } from "./fixtures.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const found = (page) => page.locator("[data-found-train]");
const verdict = (page) => page.getByRole("dialog").getByRole("status");

async function openFinder(app, fragment = "step=0") {
  await app.open(fragment);
  await app.button("Examples").click();
  await app.button("Find a train").click();
}

test("the page finds the same trains as the library, and says which are shortest", async ({ app, page }) => {
  await openFinder(app);
  await app.button("Find").click();
  // The unit test `a_seed_keeps_its_trains` expects the same trains.
  await expect(found(page)).toHaveText("1,2,3,2,1,4,5,4,2");
  await expect(verdict(page)).toContainText("9 cars is proven to be a shortest one");
  await expect(page.locator(".found")).toContainText("Colouring 3, GREEDY-PC 4");
  await expectAccessible(page, "a train that was found");
  await app.button("Another one").click();
  await expect(found(page)).toHaveText(/^(?!1,2,3,2,1,4,5,4,2)(\d,){8}\d$/);

  await page.getByLabel("Fewest cars").fill("14");
  await page.getByLabel("Most cars").fill("40");
  await page.keyboard.press("Enter");
  await expect(found(page)).toHaveText("1,2,3,4,1,3,5,6,7,8,7,5,2,6");
  await expect(verdict(page)).toContainText("Trains of fewer than 14 cars were not tried");
  await app.button("Open it").click();
  await expect(app.field).toHaveValue("1,2,3,4,1,3,5,6,7,8,7,5,2,6");
});

test("a search that is stopped says what it has ruled out, and no more", async ({ app, page }) => {
  await openFinder(app);
  await app.button("My rule fails").click();
  await expect(page.getByRole("dialog")).toContainText("You have no rule yet");
  await page.getByLabel("Condition").fill("greedy_pc < optimum");
  await app.button("Find").click();
  await expect(page.locator(".progress")).toContainText(/length 1[01]|longer trains/);
  await app.button("Stop").click();
  await expect(verdict(page)).toContainText(/No train was found. All trains of 1 to (9|10|11) cars/);
  await expect(verdict(page)).toContainText("may still meet the condition");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the user's train is made shorter, or the page says why it cannot be", async ({ app, page }) => {
  await openFinder(app, `train=${randomTrain({ cars: 120 })}&rule=first`);
  const shorten = page.getByRole("button", { name: "Make it shorter" });
  await shorten.click();
  await expect(verdict(page)).toContainText(/does not hold on this train, which has greedy_pc = \d+/);
  await app.button("My rule fails").click();
  await shorten.click();
  await expect(verdict(page)).toContainText(/Cars left: \d\./);
  await app.button("Open it").click();
  const [tracks, optimum] = (await app.result.textContent()).match(/^(\d).*Optimum (\d)/).slice(1);
  expect(Number(tracks)).toBeGreaterThan(Number(optimum));
});

test("a train that was found becomes a worksheet, a game and homework", async ({ app, page }) => {
  await openFinder(app);
  await app.button("Find").click();
  await app.button("Make an exercise of this train").click();
  await expectAccessible(page, "the choice of exercises");
  await app.button("Worksheet").click();
  await expect(page.locator(".answers")).toContainText("Fewest tracks: 3. GREEDY-PC takes 4.");
  await expect(page.locator(".sheet").first()).not.toContainText("Fewest tracks");
  await app.button("A plan").click();
  await expect(page.locator(".answers > .exercise > ol > li")).toHaveCount(3);
  await expectAccessible(page, "a worksheet on one train");
  const latex = String(await app.download(app.button("Save as LaTeX")));
  expect(latex).toMatch(/^\\documentclass.*\\clearpage.*T = \(.*\\end\{document\}\n$/s);

  const choose = async (name, place) => {
    await page.getByRole("link", { name: "Solve" }).click();
    await app.button("Share").click();
    await app.button("Make an exercise of this train").click();
    await app.button(name).nth(place).click();
  };
  await choose("Be the yardmaster", 0);
  await expect(page.locator(".game")).toBeVisible();
  await expect(app.field).toHaveValue("1,2,3,2,1,4,5,4,2");
  await choose("GREEDY-PC by hand", 1);
  await expect(page.locator(".own-train input").nth(2)).toHaveValue("1,2,3,2,1,4,5,4,2");
  await expect(page.getByText("5 tasks")).toBeVisible();
});

test("a train beyond the limits is refused with them", async ({ app, page }) => {
  await app.open(`train=${randomTrain({ cars: 40 })}`);
  await app.button("Examples").click();
  await app.button("Make an exercise of this train").click();
  await expect(app.button("Worksheet")).toHaveAttribute("aria-disabled", "true");
  await expect(page.getByRole("dialog")).toContainText("at most 30 cars and 15 destinations");
});
