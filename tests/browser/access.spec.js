// Accessibility: axe's rules, the keyboard, screen readers and touch.
import { expectAccessible } from "./accessibility.js";
import { EXAMPLE_VI_1, THREE_DIFFER, expect, test } from "./fixtures.js";
import { NAMED_TRAIN, PHONE } from "./layout.js";

const press = (name) => (app) => app.button(name).first().click();
// Each view is a link's fragment, and may have an action to take once the page has loaded.
const VIEWS = [
  [`train=${EXAMPLE_VI_1}&step=12`, press("Show the refusals (16)")],
  [""],
  ["ask=1,2"],
  ["proof=1&beat=3"],
  [`train=${NAMED_TRAIN}&step=10`],
  ["order=descending&tracks=2&step=30", press("Yard: 2 tracks")],
  ["tracks=2&proof=pulls&beat=1"],
  ["tracks=1"],
  ["view=learn&chapter=11&beat=3"],
  ["train=Wagen,Stadt%0A1,Bern%0A2,Chur"],
  ["v=9"],
  ["", press("Examples")],
  ["", press("Random")],
  ["", press("Share")],
  ["", (app) => app.press("?")],
  ["step=20", press("Present")],
  ["view=learn&chapter=3&beat=99", press("Car 3")],
  ["view=learn&chapter=6&beat=6", press("Yes")],
  ["view=learn&chapter=8&beat=3"],
  ["view=learn&chapter=8&beat=6"],
  ["view=learn&chapter=14&picks=1"],
  ["view=learn&chapter=worst-case&beat=1"],
  ["view=learn&chapter=hardness&beat=3"],
  ["view=learn&chapter=hardness&beat=3", press("Lengths…")],
  ["view=learn&chapter=hardness&beat=20"],
  ["view=contents"],
  ["view=paper"],
  ["view=work-list&tracks=2"],
  ["view=practise&task=small-yard", press("Show routes")],
  ["view=practise", press("Hint")],
  ["view=practise&task=predict", press("To the next question")],
  ["view=practise&task=split"],
  ["view=practise&task=greedy-pc&level=medium", press("Show me")],
  ["view=practise&task=worksheet"],
  ["view=handout&train=1,2,1"],
  ["embed=graph,yard"],
];
// These views change when the worker answers. The second entry is the text that shows the answer.
const WORKER_VIEWS = [
  [`train=${THREE_DIFFER}&proof=1`, /Optimum \d+, proven/],
  ["view=experiment&count=3", "All 6 trains are done", press("List the trains")],
];

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  test.describe(name, () => {
    test.use(options);
    test("axe finds no WCAG 2.2 AA violation, and no view is wider than the window", async ({
      app,
      page,
    }) => {
      test.slow();
      for (const [fragment, act] of VIEWS) {
        await app.open(fragment);
        await act?.(app);
        await expectAccessible(page, fragment);
      }
    });

    test("axe finds no violation before or after the worker has answered", async ({ app, page }) => {
      for (const [fragment, answer, act] of WORKER_VIEWS) {
        const release = await app.holdDownload("worker");
        await app.open(fragment);
        await act?.(app);
        await expectAccessible(page, `${fragment}, waiting`);
        release();
        await expect(page.locator("main")).toContainText(answer);
        await expectAccessible(page, `${fragment}, answered`);
      }
    });
  });
}

test("the keyboard reaches every control, with visible focus", async ({ app, page }) => {
  await app.open("step=0");
  const controls = await page
    .locator("#app :is(a, button, input, select, textarea, [tabindex='0']):visible")
    .count();
  for (let stop = 0; stop < controls; stop++) {
    await page.keyboard.press("Tab");
    const hasRing = await page
      .locator(":focus")
      .evaluate((control) =>
        [control, control.parentElement, control.nextElementSibling].some(
          (ring) => ring && getComputedStyle(ring).outlineStyle !== "none",
        ),
      );
    expect(hasRing).toBe(true);
  }
  await expect(page.locator(".trade-off button").last()).toBeFocused();
  await page.locator("[data-view=intervals] .canvas").focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".legend b")).toHaveText(Array(3).fill("A: 2 cars, 1 to 10"));
});

test("the explanation is announced, and each picture has a text equivalent", async ({ app, page }) => {
  await app.open("train=A,B,C,A,B&step=17");
  await expect(app.explanation).toHaveAttribute("aria-live", "polite");
  for (const name of [
    "Destination B: cars 2 to 5",
    "Pseudochain 1: {A}, B, {C}",
    "Track 2: 2 cars for B and C",
  ]) {
    await expect(page.getByRole("img", { name })).toBeVisible();
  }
});

test.describe("by touch at 390 px", () => {
  test.use(PHONE);

  test("the pictures are tabs above a fixed playback bar", async ({ app, page }) => {
    await app.open("step=3");
    await app.button("Yard").tap();
    await expect(page.locator("[data-view]:visible")).toHaveAttribute("data-view", "yard");
    await app.button("Graph").tap();
    await expect(page.locator("[data-view]:visible")).toHaveAttribute("data-view", "graph");
    await app.picture("graph").locator("[data-destination='2']").tap();
    await expect(page.locator("[data-view=graph] .legend b")).toHaveText("C: 2 cars, 3 to 6");
    await app.button("Compare").tap();
    await expect(app.button("Next step")).toBeInViewport();
    await app.button("Next step").tap();
    await app.expectStep(4);
  });

  test("the yardmaster sorts a train", async ({ app, page }) => {
    await app.open("view=practise&train=1,2,1");
    for (const track of [0, 1, 0, 1, 0])
      await app.picture("yard").locator(`[data-track='${track}'] text`).tap({ force: true });
    await expect(page.locator(".prompt")).toContainText("Sorted on 2 tracks");
  });
});
