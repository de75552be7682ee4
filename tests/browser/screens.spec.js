// The page on short phones, on a phone held sideways, at 400% zoom and with forced colours.
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";
import { textFaults } from "./layout.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const LEAST_HEIGHT = 150;
const PHONES = [
  { width: 390, height: 664 },
  { width: 360, height: 640 },
  { width: 320, height: 568 },
  { width: 844, height: 390 },
];
const VIEWS = [
  "step=3",
  `train=${EXAMPLE_VI_1}&step=12&lang=de`,
  `train=${randomTrain({ cars: 300 })}&step=12`,
  "proof=1&beat=2",
  `train=${EXAMPLE_VI_1}&step=12&present=1`,
  "view=learn&chapter=6&beat=20&present=1",
  "embed=intervals,yard&caption=1&step=3",
  ...["yardmaster", "small-yard", "predict", "greedy-pc"].map((task) => `view=practise&task=${task}`),
];

/** Lists the pictures that are too low, the texts that are cut short, and a page that is too wide. */
function roomFaults(page) {
  return page.evaluate((leastHeight) => {
    const shown = (selector) => [...document.querySelectorAll(selector)].filter((part) => part.clientWidth);
    const low = shown(".frame .canvas").filter((canvas) => canvas.clientHeight < leastHeight);
    const cut = shown(".worklist li > :is(span, button), .narration, .frame > header").filter(
      (part) => part.scrollWidth > part.clientWidth || part.scrollHeight > part.clientHeight + 1,
    );
    return [
      ...low.map((canvas) => `a picture is ${canvas.clientHeight} px high`),
      ...cut.map((part) => `“${part.textContent}” is cut short`),
      ...(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []),
    ];
  }, LEAST_HEIGHT);
}

/** Returns the bounding boxes of the first visible element for each selector. */
const boxesOf = (page, ...selectors) =>
  Promise.all(selectors.map((selector) => page.locator(`${selector}:visible`).first().boundingBox()));

for (const viewport of PHONES) {
  test.describe(`at ${viewport.width} × ${viewport.height}`, () => {
    test.use({ viewport, hasTouch: true });

    test("each step of chapter 6 has room, and the playback controls stay put", async ({ app, page }) => {
      await app.open("view=learn&chapter=6");
      const controls = () => boxesOf(page, ".transport", ".rail");
      const atFirst = await controls();
      const last = Number(await app.slider.getAttribute("max"));
      expect(last).toBeGreaterThan(20);
      for (let place = 0; place <= last; place++) {
        await app.slider.fill(String(place));
        expect.soft([...(await textFaults(page)), ...(await roomFaults(page))], `step ${place}`).toEqual([]);
        expect.soft(await controls(), `step ${place}`).toEqual(atFirst);
      }
    });

    test("the pictures of the other views have room", async ({ app, page }) => {
      for (const fragment of VIEWS) {
        await app.open(fragment);
        await expect(page.locator(".canvas > svg:visible").first()).toBeVisible();
        expect.soft(await roomFaults(page), fragment.slice(-50)).toEqual([]);
      }
    });

    test("Solve shows the picture and its caption above the playback bar", async ({ app, page }) => {
      await app.open(`train=${EXAMPLE_VI_1}&step=12`);
      const [picture, caption, bar] = await boxesOf(page, ".canvas", "[data-explanation]", ".playback");
      expect(picture.y + picture.height).toBeLessThanOrEqual(bar.y);
      expect(caption.y + caption.height).toBeLessThanOrEqual(bar.y);
      const isBeside = caption.x >= picture.x + picture.width;
      expect(isBeside).toBe(viewport.width > viewport.height);
    });
  });
}

test.describe("at 400% zoom of 1280 × 720", () => {
  test.use({ viewport: { width: 320, height: 180 } });

  for (const fragment of [
    "step=10",
    "view=learn&chapter=6&beat=20&present=1",
    "view=practise&task=greedy-pc",
  ]) {
    test(`no bar hides a focused control in #${fragment}`, async ({ app, page }) => {
      await app.open(fragment);
      expect(await roomFaults(page)).toEqual([]);
      const stops = await page
        .locator(".screen :is(a, button:enabled, select, [tabindex='0']):visible")
        .count();
      expect(stops).toBeGreaterThan(10);
      for (let stop = 0; stop < stops; stop++) {
        await page.keyboard.press("Tab");
        const hidden = await page.evaluate(() => {
          // The slider cannot be seen, and its focus ring is drawn round the timeline's rail.
          const control = document.activeElement.closest(".timeline, .file-button") ?? document.activeElement;
          const { left, right, top, bottom } = control.getClientRects()[0];
          const middle = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
          const onTop = document.elementFromPoint((left + right) / 2, middle);
          return control.contains(onTop) ? null : control.outerHTML.slice(0, 120);
        });
        expect.soft(hidden).toBeNull();
      }
      await page.evaluate(() => scrollTo(0, 0));
      await expect(page.locator(".playback, .bench .outcome")).not.toBeInViewport();
    });
  }
});

for (const colorScheme of ["light", "dark"]) {
  test.describe(`with ${colorScheme} forced colours`, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: "reduce", forcedColors: "active" } });

    const style = (page, selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((part, property) => getComputedStyle(part)[property], property);

    /** Expects that the element looks different once the attribute that marks its state is gone. */
    async function expectStateShows(page, selector, attribute) {
      const part = await page.locator(`${selector}:visible`).first().elementHandle();
      // Bold letters alone are too weak a sign, so both pictures are taken without them.
      await part.evaluate((part) => (part.style.fontWeight = "400"));
      const marked = await part.screenshot();
      await part.evaluate((part, attribute) => part.removeAttribute(attribute), attribute);
      expect.soft(marked.equals(await part.screenshot()), `${selector} looks like the rest`).toBe(false);
    }

    test("the current tab, pressed toggles and current entries stand out", async ({ app, page }) => {
      await app.open("step=10&transitive=1");
      await expectStateShows(page, ".masthead a[aria-current]", "aria-current");
      await expectStateShows(page, ".toggle[aria-pressed=true]", "aria-pressed");
      await expectStateShows(page, ".pseudocode [aria-current]", "aria-current");
      await expectStateShows(page, ".worklist [aria-current]", "aria-current");
      await app.button("Roll-in").click();
      await app.button("Next step").click();
      await expectStateShows(page, ".on-tracks [aria-current]", "aria-current");
    });

    test("the timeline, the primary button, chips and keys keep a colour", async ({ app, page }) => {
      await app.open("step=10");
      const ground = await style(page, ".narration", "backgroundColor");
      for (const part of [".rail .current", ".play", ".chip"])
        expect.soft(await style(page, part, "backgroundColor"), part).not.toBe(ground);
      expect.soft(await style(page, ".rail > div", "boxShadow")).not.toBe("none");
      const blackKey = await style(page, ".key.black", "borderTopColor");
      expect.soft(await style(page, ".key.blue", "borderTopColor")).not.toBe(blackKey);
    });

    test("a phone shows the globe without the language's name over it", async ({ app, page }) => {
      await page.setViewportSize(PHONES[0]);
      await app.open("step=3");
      expect(await style(page, ".masthead select", "color")).toBe("rgba(0, 0, 0, 0)");
    });
  });
}

for (const width of [360, 390, 700, 1000]) {
  test(`at ${width} pixels, the pictures stay put when the search ends`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 844 });
    const answers = await app.holdAnswers();
    await app.open(`train=${EXAMPLE_VI_1}&step=9`);
    await expect(app.result).toContainText("searching");
    const whileSearching = await page.locator(".stage").boundingBox();
    await answers.stopHolding();
    await expect(app.result).toContainText("proven");
    expect(await page.locator(".stage").boundingBox()).toEqual(whileSearching);
  });
}
