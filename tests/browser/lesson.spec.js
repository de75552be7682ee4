// The chapters of the lesson, with their questions and their links.
import { expect, test } from "./fixtures.js";
import { PHONE } from "./layout.js";

test("each chapter has live pictures and a question with one right answer", async ({ app, page }) => {
  await app.open("view=learn");
  const chapters = await app.chapterNames();
  for (const chapter of chapters) {
    await expect(page).toHaveURL(chapter === chapters[0] ? /learn/ : new RegExp(`chapter=${chapter}&`));
    await app.press("End");
    await expect(page.locator(".quiz .feedback")).toBeEmpty();
    const answers = await page.locator(".quiz button").all();
    expect(answers.length).toBeGreaterThan(1);
    for (const answer of answers) await answer.click();
    await expect(page.locator(".quiz button.right")).toHaveCount(1);
    await expect(page.locator(".quiz button.wrong")).toHaveCount(answers.length - 1);
    await app.field.fill("X, Y, X");
    await expect(page.locator(".canvas > svg").first()).toContainText("Y");
    if (chapter !== chapters.at(-1)) await page.getByRole("link", { name: "Next chapter" }).click();
  }
  await expect(page.locator("optgroup")).toHaveCount(3);
  await app.press("End");
  await page.locator(".narration").getByRole("link", { name: "Small yard" }).click();
  await expect(page).toHaveURL(/view=practise&task=small-yard/);
});

test("the learner picks the destinations, in the picture or by their buttons", async ({ app, page }) => {
  await app.open("view=learn&chapter=14");
  await app.picture("intervals").locator("[data-pick='2']").click();
  await expect(app.explanation).toContainText("Nyon has all its cars");
  for (const name of ["Bern", "Undo", "Chur", "Bern", "Sion", "Thun"]) await app.button(name).click();
  await expect(app.explanation).toContainText("Your order takes 4 laps. Another order takes fewer.");
  await page.reload();
  await expect(app.picture("intervals")).toContainText("4 in your order, 3 at best");
});

test("the two fine points are shown on their trains", async ({ app, page }) => {
  await app.open("view=learn&chapter=9");
  await expect(app.explanation).toContainText("Sion → Chur and Chur → Bern are both blue");
  await page.locator(".toolbar").getByRole("button", { name: "Empty chain" }).click();
  await expect(app.understood).toContainText("10 cars");
  await app.button("In short").click();
  await app.press("ArrowLeft");
  await expect(app.picture("graph")).toContainText("{ }");
});

test("a released link opens at the nearest beat, and a new one keeps its own", async ({ app, page }) => {
  await app.open("view=learn&chapter=7&train=1,2,3,2,4,1,5,4,2&algorithm=greedy-pc&step=12&v=1");
  await app.expectStep(12);
  await expect(app.explanation).toContainText("In chain {3} of P1, car 6 of 1 would block");
  await app.press("End");
  const caption = await app.explanation.textContent();
  await expect(page).toHaveURL(/beat=\d/);
  await page.reload();
  await expect(app.explanation).toHaveText(caption);
});

test("a term can be looked up where it stands", async ({ app }) => {
  await app.open("view=learn&chapter=5");
  await app.explanation.getByRole("button", { name: "pseudochain" }).click();
  await expect(app.explanation).toContainText("pseudochain (chains in a row");
});

for (const [name, options, link] of [
  ["on a phone", PHONE, ""],
  ["in Present", { viewport: { width: 1024, height: 768 } }, "&present=1"],
]) {
  test.describe(name, () => {
    test.use(options);
    test("a chapter's text, question and way onward are among its steps", async ({ app, page }) => {
      await app.open(`view=learn&chapter=6${link}`);
      await app.press("End", "ArrowLeft");
      await expect(app.explanation).toContainText("No choice is ever undone");
      await expect(app.explanation).toBeInViewport({ ratio: 1 });
      await app.button("Next step").click();
      const controls = await page.locator(".narration :is(button, a):visible").all();
      expect(controls.length).toBeGreaterThan(5);
      const bar = await page.locator(".playback").boundingBox();
      for (const control of controls) {
        const { y, height } = await control.boundingBox();
        expect(y + height).toBeLessThanOrEqual(bar.y);
      }
      await page.getByRole("link", { name: "Next chapter" }).click();
      await expect(page).toHaveURL(/chapter=greedy-loses/);
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);
  test("picture, caption and playback share the screen", async ({ app, page }) => {
    for (const chapter of [1, 6, 11]) {
      await app.open(`view=learn&chapter=${chapter}&beat=2`);
      const boxes = [];
      for (const part of [".pictures", ".narration", ".playback"])
        boxes.push(await page.locator(part).boundingBox());
      const [picture, caption, playback] = boxes;
      expect(picture.height).toBeGreaterThan(300);
      expect(picture.y + picture.height).toBeLessThanOrEqual(caption.y);
      expect(caption.y + caption.height).toBeLessThanOrEqual(playback.y);
    }
  });
});
