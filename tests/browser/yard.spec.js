// The yard in motion, in a large yard and in the game.
import { expect, randomTrain, test } from "./fixtures.js";

/** Presses Next, and returns the places of car 2 and the switches in each frame of its roll. */
function framesOfNextRoll(page) {
  return page.evaluate(async () => {
    const yard = document.querySelector("[data-view=yard] .canvas > svg");
    const ground = yard.querySelector("[data-still]");
    const frames = [];
    let groundChanges = 0;
    const observer = new MutationObserver((changes) => (groundChanges += changes.length));
    observer.observe(ground, { attributes: true, childList: true, subtree: true });
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    const start = performance.now();
    while (performance.now() - start < 1400) {
      await new Promise(requestAnimationFrame);
      frames.push({
        carX: yard.querySelector("[data-car='2']").getBoundingClientRect().x,
        switchX: yard.querySelector("[data-switch='1-3']").getBoundingClientRect().right,
        branch: yard.querySelector("[data-switch='1-2']").dataset.branch,
      });
    }
    return { frames, groundChanges, isGroundKept: ground.isConnected };
  });
}

test("the switches are thrown before a car reaches them, and the ground is not drawn again", async ({
  app,
  page,
}) => {
  await app.open("step=17&stage=yard");
  await expect(app.picture("yard").locator("[data-switch='1-2']")).toHaveAttribute("data-branch", "lower");
  const { frames, groundChanges, isGroundKept } = await framesOfNextRoll(page);
  const amongSwitches = frames.filter(({ carX, switchX }) => carX < switchX);
  expect(new Set(amongSwitches.map(({ branch }) => branch))).toEqual(new Set(["upper"]));
  const places = frames.map(({ carX }) => Math.round(carX));
  expect(places[0]).toBeGreaterThan(places.at(-1) + 300);
  expect({ groundChanges, isGroundKept }).toEqual({ groundChanges: 0, isGroundKept: true });
});

test.describe("without motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("the outgoing train fills the outline of the goal", async ({ app }) => {
    const outlined = app.picture("yard").locator("[data-goal] text");
    await app.open("step=26");
    await expect(outlined).toHaveText([..."BBAACCDDEF"]);
    await app.press("ArrowRight");
    await expect(outlined).toHaveText([..."ACCDDEF"]);
    await app.press("End");
    await expect(outlined).toHaveCount(0);
  });

  test("a large yard and its list follow the track in use", async ({ app, page }) => {
    await app.open(`train=${randomTrain({ cars: 300 })}`);
    await app.button("Roll-in").click();
    const yard = app.picture("yard");
    await expect(yard.locator("[data-overview]")).toContainText(/\d\d tracks/);
    for (const step of ["210", "260", "310", "360"]) {
      await app.slider.fill(step);
      const [, car, destination, track] = (await app.explanation.textContent()).match(
        /Car (\d+), bound for (\d+), rolls onto track (\d+)/,
      );
      await expect(yard.locator(`[data-car='${car}']`)).toHaveText(destination);
      await expect(yard.locator(`[data-track='${track - 1}']`)).toBeAttached();
      await expect(page.locator(".on-tracks [aria-current]")).toBeInViewport({ ratio: 1 });
      await expect(page.locator(".on-tracks [aria-current] > b")).toHaveText(`track ${track}`);
    }
  });

  test("a player presses a track, even on a car, and the switches move", async ({ app, page }) => {
    await app.open("view=practise");
    const yard = app.picture("yard");
    const root = yard.locator("[data-switch='1-4']");
    await expect(page.locator(".prompt")).toHaveText("Car 1 is for A. Which track?");
    await expect(root).toHaveAttribute("data-branch", "upper");
    await yard.locator("[data-track='3']").click();
    await expect(root).toHaveAttribute("data-branch", "lower");
    await yard.locator("[data-track='0']").click();
    await expect(root).toHaveAttribute("data-branch", "upper");
    await yard.locator("[data-car='1']").click({ force: true });
    await expect(yard.locator("..")).toHaveAccessibleName(/Track 4: 2 cars for A and C/);
  });
});
