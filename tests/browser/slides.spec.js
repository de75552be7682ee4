// A teacher's lecture: building it, presenting it with a clicker, and exporting it.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expectAccessible } from "./accessibility.js";
import { expect, test } from "./fixtures.js";
import { file } from "./homework.js";

const SAMPLE = readFileSync("tests/data/lecture-1.json", "utf8");
const MARKUP = "<img src=x onerror=alert(1)> & co";

const titles = (page) => page.locator(".thumbnails button > span");
const thumbnail = (page, number) => page.locator(".thumbnails > li").nth(number - 1);
const expectSlide = (page, number) =>
  expect(page.locator("[data-slide]")).toHaveAttribute("data-slide", String(number));

async function openSample(app) {
  await app.page.getByLabel("Open a lecture’s file").setInputFiles(file("week.json", SAMPLE));
  await expect(titles(app.page)).toHaveCount(7);
}

/** Returns the names in a zip's directory. */
function namesIn(zip) {
  const names = [];
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50;) {
    const [name, extra, comment] = [28, 30, 32].map((offset) => zip.readUInt16LE(at + offset));
    names.push(zip.toString("utf8", at + 46, at + 46 + name));
    at += 46 + name + extra + comment;
  }
  return names;
}

test("slides are added, named, moved by pointer and keys, and each change is undone", async ({
  app,
  page,
}) => {
  await app.open("step=5");
  for (let slide = 1; slide <= 3; slide++) {
    await app.button("Add to my slides").click();
    await expect(page.locator(".added")).toContainText(`Added as slide ${slide}.`);
    await app.press("ArrowRight");
  }
  await page.getByRole("link", { name: "Slides" }).click();
  for (const [index, title] of ["a", "b", MARKUP].entries()) {
    await thumbnail(page, index + 1).click();
    await page.getByLabel("Title", { exact: true }).fill(title);
  }
  await thumbnail(page, 1).dragTo(thumbnail(page, 3));
  await expect(titles(page)).toHaveText(["b", MARKUP, "a"]);
  await thumbnail(page, 1).click();
  for (const key of ["Shift+ArrowRight", "d", "End", "Delete"]) await page.keyboard.press(key);
  await expect(titles(page)).toHaveText([MARKUP, "b", "b"]);
  for (let change = 0; change < 4; change++) await page.keyboard.press("ControlOrMeta+z");
  await page.reload();
  await expect(titles(page)).toHaveText(["a", "b", MARKUP]);
  await expect(page.locator("main img")).toHaveCount(0);
});

test("a lecture travels as a file and as a link, and another's link leaves one's own", async ({
  app,
  page,
}) => {
  await app.open("view=slides");
  await openSample(app);
  expect(JSON.parse(await app.download(app.button("Save as a file")))).toEqual(JSON.parse(SAMPLE));
  await app.button("Get its link").click();
  const link = await page.locator("dialog input[readonly], dialog textarea[readonly]").first().inputValue();
  await page.keyboard.press("Escape");
  await app.button("Delete").click();

  const other = await app.openInNewTab(link.split("#")[1]);
  await expect(titles(other.page)).toHaveCount(7);
  await expect(other.page.locator("main")).toContainText("Your own are unchanged");
  await other.open(link.split("#")[1].replace(/(lecture=[^&]{40})[^&]*/, "$1"));
  await expect(other.page.getByRole("alert")).toContainText("cut off");
  await page.reload();
  await expect(titles(page)).toHaveCount(6);
});

test("a lecture runs on a clicker, and a slide stays live", async ({ app, page }) => {
  await app.open("view=slides");
  await openSample(app);
  await app.button("Present").click();
  await expect(page.locator("main")).toContainText("<script>alert(1)</script>");
  await page.keyboard.press("PageDown");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("PageDown");
  await app.expectStep(30);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("heading", { name: "One triple" })).toBeVisible();
  await expect(app.explanation).toBeHidden();

  const own = await app.drawing();
  await page.locator("[data-view=intervals] .canvas").focus();
  for (const key of ["Enter", "Shift+ArrowLeft"]) await page.keyboard.press(key);
  await expect(app.button("Return to the slide")).toBeVisible();
  await app.press("PageDown");
  await expectSlide(page, 3);
  await expect.poll(() => app.drawing()).toBe(own);

  for (let press = 0; press < 6; press++) await page.keyboard.press("PageDown");
  await expectSlide(page, 7);
  await expect(page.locator(".feedback.right")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expectSlide(page, 6);
  await page.keyboard.press("Escape");
  await expect(titles(page)).toHaveCount(7);
});

test("a clicker goes on in Predict, whatever has the focus", async ({ app, page }) => {
  await app.open("view=practise&task=predict&level=easy&seed=1&step=3&present=1");
  await app.button("Yes").click();
  await page.keyboard.press("PageDown");
  await app.expectStep(4);
  const speed = page.getByRole("combobox", { name: "Speed" });
  await speed.focus();
  const chosen = await speed.inputValue();
  await page.keyboard.press("PageUp");
  await app.expectStep(3);
  await expect(speed).toHaveValue(chosen);
});

test("a clicker shows a chapter's answer, and comes back to the chapter's end", async ({ app, page }) => {
  await app.open("view=learn&chapter=problem&beat=11&present=1");
  await app.press("PageDown");
  await expect(page.locator(".feedback.right")).toBeVisible();
  await app.press("PageDown");
  await expect(page).toHaveURL(/chapter=intervals/);
  await app.press("PageUp");
  await expect(page).toHaveURL(/chapter=problem.*beat=11/);
});

test("Enter on Continue leads to the next question's buttons", async ({ app, page }) => {
  await app.open("view=learn&chapter=greedy-pc");
  while (!(await app.button("Yes").isVisible())) await app.press("ArrowRight");
  await app.button("Yes").click();
  await app.button("Continue").press("Enter");
  await expect(page.locator("#narration")).toBeFocused();
  await expect(page.locator("#narration .call button").first()).toHaveText("Yes");
});

test("the lesson remembers a chapter's train, and the chapter that was left", async ({ app, page }) => {
  await app.open("view=learn&chapter=splitting");
  await app.field.fill("x,y,z,x,y");
  const chapters = page.locator(".chapters select");
  await chapters.selectOption("arcs");
  await chapters.selectOption("splitting");
  await expect(app.field).toHaveValue("x,y,z,x,y");
  await page.getByRole("link", { name: "Practise", exact: true }).first().click();
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await expect(chapters).toHaveValue("splitting");
});

test("a printed lecture has one page of 16:9 for each slide, and a handout has fewer", async ({
  app,
  page,
}) => {
  await app.open("view=slides");
  await openSample(app);
  await page.getByRole("link", { name: "Print or PDF" }).click();
  await expect(page.locator(".printed-page")).toHaveCount(7);
  const print = async () => (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  const pdf = await print();
  expect(pdf.match(/\/MediaBox \[0 0 960 540\]/g)).toHaveLength(7);
  expect(pdf).not.toContain("/Subtype /Image");
  await app.button("Handout").click();
  expect((await print()).match(/\/MediaBox/g)).toHaveLength(1);
});

test("the figures and a GIF are saved from the single file, offline", async ({ app, page, context }) => {
  await context.setOffline(true);
  await page.goto(`${pathToFileURL("dist/humpyard.html").href}#view=slides`);
  await openSample(app);
  await app.button("Save the figures").click();
  await page.getByLabel("Width in pixels").fill("99");
  await expect(page.getByRole("dialog")).toContainText("from 100 to 8,000 pixels");
  await page.getByLabel("Width in pixels").fill("640");
  const names = namesIn(await app.download(app.button("Save as a zip")));
  expect(names.slice(0, 4)).toEqual(["02-yard.svg", "02-yard.png", "03-intervals.svg", "03-intervals.png"]);
  expect(names.at(-1)).toBe("07-yard.png");
  await page.keyboard.press("Escape");

  await thumbnail(page, 2).click();
  await app.button("Save as a GIF").click();
  await app.button("Make the GIF").click();
  await app.button("Cancel").click();
  await expect(page.getByRole("dialog")).toContainText("Nothing was saved");
  await page.getByLabel("Width in pixels").fill("320");
  await app.choose("Speed", "4×");
  const gif = await app.download(app.button("Make the GIF"));
  expect([gif.toString("latin1", 0, 6), gif.readUInt16LE(6), gif.readUInt16LE(8)]).toEqual([
    "GIF89a",
    320,
    180,
  ]);
  expect(gif.toString("latin1")).toContain("NETSCAPE2.0");
});

for (const [width, height] of [
  [1366, 768],
  [360, 640],
]) {
  test(`the slides are accessible at ${width} pixels`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("view=slides");
    await expectAccessible(page, "no slides");
    await openSample(app);
    await thumbnail(page, 2).click();
    await expectAccessible(page, "thumbnails");
    await thumbnail(page, 3).click();
    await app.button("Present from here").click();
    await expectAccessible(page, "a presented slide");
  });
}
