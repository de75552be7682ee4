import AxeBuilder from "@axe-core/playwright";
import { copyFileSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { crc32 } from "node:zlib";
import { expect, test } from "./fixtures.js";

const ASSIGNMENT = "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0";
const HOMEWORK = `view=homework&assignment=${ASSIGNMENT}`;
const STUDENT = "Größe 12";
// That student's best play.
const ONE_PASS = "2111233211233" + "123";
const ANSWERS = [0, 1, 0, 1, 0, 1, 2];
const SMALL_YARD = "12221112" + "b1" + "2122" + "b2" + "2111211" + "12";

const file = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

function handIn(student, { work, assignment = ASSIGNMENT } = {}) {
  work ??= [{ yardmaster: [] }, { predict: [] }, { "small-yard": [] }];
  return JSON.stringify({ format: "humpyard-hand-in", version: 1, assignment, student, work });
}

/** An uncompressed zip of `[name, text]` pairs. */
function zip(entries) {
  const words = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);
  const halves = (...numbers) => Buffer.from(new Uint16Array(numbers).buffer);
  let [files, index] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, data] of entries.map((entry) => entry.map((text) => Buffer.from(text)))) {
    const facts = [
      halves(20, 0x800, 0, 0, 33),
      words(crc32(data), data.length, data.length),
      halves(name.length, 0),
    ];
    index = Buffer.concat([
      index,
      words(0x02014b50),
      halves(20),
      ...facts,
      halves(0, 0, 0),
      words(0, files.length),
      name,
    ]);
    files = Buffer.concat([files, words(0x04034b50), ...facts, name, data]);
  }
  const end = [
    words(0x06054b50),
    halves(0, 0, entries.length, entries.length),
    words(index.length, files.length),
    halves(0),
  ];
  return Buffer.concat([files, index, ...end]);
}

async function drop(page, { name, buffer }) {
  const dropOne = ([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  await page.evaluate(dropOne, [name, [...buffer]]);
}

async function enter(app, name) {
  await app.page.getByLabel("Name or number").fill(name);
  await app.button("Start").click();
}

async function answer(app, places) {
  for (const place of places) {
    await app.page.locator(".answers button").nth(place).click();
    await app.button("Confirm answer").click();
  }
}

const cells = (page, student) => page.getByRole("row").filter({ hasText: student }).locator("td");

/** From any view of the page: set, do with one wrong answer, and mark. */
async function goRound(app) {
  const { page } = app;
  await page.getByRole("link", { name: "Practise" }).click();
  await page.getByRole("link", { name: "Homework" }).click();
  await page.getByLabel("Title").fill("Übung 3");
  await page.getByLabel("Seed").fill("7");
  for (const level of await page.getByLabel("Level").all()) await level.selectOption({ label: "Medium" });
  const link = await page.getByLabel("Link for your class").inputValue();
  expect(link).toContain(`#${HOMEWORK}&v=1`);

  await page.goto("about:blank");
  await page.goto(link);
  await enter(app, STUDENT);
  await app.press(...ONE_PASS);
  await app.button("Task 2").click();
  await answer(app, ANSWERS.with(1, 0));
  await app.button("Task 3").click();
  await app.press(...SMALL_YARD);
  await expect(page.locator(".prompt")).toHaveText(
    "Sorted with 4 pulls. Choose another task, or save your hand-in.",
  );
  const saved = await app.download(app.button("Save hand-in"));
  expect(Object.keys(JSON.parse(saved))).toEqual(["format", "version", "assignment", "student", "work"]);

  await page.goto(link.replace(HOMEWORK, "view=set-homework"));
  await page.getByRole("link", { name: "Mark homework" }).click();
  await page.getByLabel("Add files").setInputFiles(file("class.zip", zip([["a/one.json", saved]])));
  await expect(cells(page, STUDENT)).toHaveText(["95", "100", "85", "100", /^task 2: question 2, /]);
}

test("homework is set, done, marked, played back and exported", async ({ app, page }) => {
  await app.open();
  await goRound(app);
  expect(String(await app.download(app.button("Gradebook as CSV")))).toContain(
    `\n${STUDENT},95,100,85,100,"task 2`,
  );
  const semicolons = await app.download(app.button("CSV with semicolons, for German Excel"));
  expect(String(semicolons)).toContain(`\r\n${STUDENT};95;100;85;100;`);

  await app.button(`85: play task 2 of ${STUDENT}`).click();
  await app.button("Show the first mistake").click();
  await expect(page.locator(".caption")).toContainText(/Step 2 of 7.*answered “Yes”, which is wrong/);
  await app.button("Back to the marks").click();
  await expect(app.button(`85: play task 2 of ${STUDENT}`)).toBeFocused();
  await app.button(`100: play task 3 of ${STUDENT}`).click();
  await app.button("Play").click();
  await expect(page.locator(".caption")).toContainText(/Step [2-9] of 23/);
  await app.button("To the end").click();
  await expect(page.locator(".caption")).toHaveText("Step 23 of 23. Track 2 is pulled out.");
});

test("the round works from the single file, offline", async ({ app, page, context }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync("dist/humpyard.html", `${outputDir}/alone.html`);
  await context.setOffline(true);
  await page.goto(pathToFileURL(`${outputDir}/alone.html`).href);
  await goRound(app);
  await page.getByRole("link", { name: "Set homework" }).click();
  await page.getByLabel("Paste its link").fill(`file:///elsewhere/humpyard.html#${HOMEWORK}&v=1`);
  await page.getByRole("link", { name: "Open the homework" }).click();
  await expect(app.button("Task 3 ✓")).toBeVisible();
});

test("a student gets no hint, no optimum, no verdict on an answer and no way into the solver", async ({
  app,
  page,
}) => {
  await app.open(HOMEWORK);
  await enter(app, " ");
  await expect(page.locator(".feedback")).toContainText("the name or number is missing");
  await enter(app, STUDENT);
  await app.press("h", "End", " ", "Escape");
  await drop(page, file("train.txt", "1,2,1"));
  await app.press(...ONE_PASS);
  await expect(page.locator(".prompt")).toContainText("Sorted on 3 tracks");
  await expect(page.locator("#app")).not.toContainText(/hint|optim|fewest|GREEDY|share|better/i);
  await expect(page.locator("#app :is(a, textarea)")).toHaveCount(0);
  await expect(app.button("Switch to the dark theme")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Language" })).toBeVisible();

  // The page looks the same after a right answer and after a wrong one.
  const pages = [];
  for (const place of [0, 1]) {
    await app.clearComputer();
    await enter(app, STUDENT);
    await app.button("Task 2").click();
    await expect(app.picture("graph")).toBeVisible();
    await expect(page.locator("[data-arc=blue]")).toHaveCount(0);
    await answer(app, [place]);
    await expect(page.locator(".prompt")).toContainText("Question 2 of 7");
    pages.push([await page.locator(".panel").innerText(), await app.drawing()]);
  }
  expect(pages[0]).toEqual(pages[1]);
  expect(page.url()).toContain(HOMEWORK);
});

test("work survives a reload and Back, and each name has its own", async ({ app, page }) => {
  await app.open(HOMEWORK);
  await enter(app, STUDENT);
  await app.press(...ONE_PASS);
  await app.button("Task 2").click();
  await answer(app, [0, 1]);
  await page.reload();
  await expect(page.locator(".prompt")).toContainText("Question 3 of 7");
  await page.goto("about:blank");
  await page.goBack();
  await expect(app.button("Task 1 ✓")).toBeVisible();
  await app.download(app.button("Save hand-in"));
  await expect(page.locator(".saved")).toContainText("2 tasks are not finished");
  await app.button("Change name").click();
  await enter(app, "Somebody else");
  await expect(page.locator(".prompt")).toContainText("Car 1 is bound");
  await app.button("Change name").click();
  await enter(app, "GRÖSSE12");
  await expect(app.button("Task 1 ✓")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(["humpyard.v1.homework"]);
});

test("two tabs follow the kept work, and each keeps its student", async ({ app, page }) => {
  await app.open(HOMEWORK);
  await enter(app, STUDENT);
  await app.button("Task 2").click();
  const other = await app.beside(HOMEWORK);
  await other.button("Task 2").click();
  await other.button("No").click();
  await answer(app, [0, 1]);
  await expect(other.page.locator(".prompt")).toContainText("Question 3 of 7");
  await other.button("Confirm answer").click();
  await answer(other, [0]);
  await expect(page.locator(".prompt")).toContainText("Question 4 of 7");

  await other.button("Change name").click();
  await enter(other, "Somebody else");
  await other.press("1");
  await page.reload();
  const { student, work } = JSON.parse(await app.download(app.button("Save hand-in")));
  expect([student, work[0], work[1]]).toEqual([STUDENT, { yardmaster: [] }, { predict: [0, 1, 0] }]);
  await other.clearComputer();
  await expect(app.button("Start")).toBeVisible();
});

test("the teacher's form survives a reload, Back and a try as a student", async ({ app, page }) => {
  await app.open("view=set-homework");
  await page.getByLabel("Title").pressSequentially("Übung 3");
  await page.getByLabel("Number").first().selectOption("4");
  const link = await page.getByLabel("Link for your class").inputValue();
  await page.reload();
  await page.getByRole("link", { name: "Try it as a student" }).click();
  await expect(page.locator(".desk")).toContainText("There are 6 tasks");
  await page.goBack();
  await expect(page.getByLabel("Title")).toHaveValue("Übung 3");
  await expect(page.getByLabel("Link for your class")).toHaveValue(link);
});

const REFUSALS = {
  denied: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    }),
};
for (const [state, refuse] of Object.entries(REFUSALS)) {
  test(`where storage is ${state}, the page says so and goes on`, async ({ app, page }) => {
    await page.addInitScript(refuse);
    await app.open(HOMEWORK);
    await enter(app, STUDENT);
    await app.press("2", "1");
    await app.button("Task 3").click();
    await expect(page.locator(".storage")).toContainText("will not store your work");
    const { work } = JSON.parse(await app.download(app.button("Save hand-in")));
    expect(work[0]).toEqual({ yardmaster: [{ roll: [2, 1] }] });
  });
}

test("bad files are listed with their cause, and names stay text", async ({ app, page }) => {
  const name = "=1+1<img src=x onerror=alert(1)>";
  await app.open(HOMEWORK);
  await enter(app, name);
  await expect(page.locator(".student bdi")).toHaveText(name);
  const saved = await app.download(app.button("Save hand-in"));
  await app.open("view=mark-homework");
  const others = Array.from({ length: 120 }, (_, number) => [`${number}.json`, handIn(`No. ${number}`)]);
  await drop(page, file("class.zip", zip(others)));
  await page
    .getByLabel("Add files")
    .setInputFiles([
      file("first.json", saved),
      file("again.json", saved),
      file("<img src=x>.json", saved.subarray(0, 90)),
      file("other.json", handIn("7", { assignment: "1.ye1.1..fc08d2fe", work: [{ yardmaster: [] }] })),
      file("cut.zip", zip(others).subarray(0, 500)),
    ]);
  await expect(page.locator(".prompt")).toHaveText("Hand-ins marked: 121. Files not marked: 4.", {
    timeout: 30_000,
  });
  await expect(page.locator(".refused li")).toHaveText([
    /^again.json: this is a second hand-in by =1\+1<img/,
    /^<img src=x>.json: the hand-in is incomplete/,
    /^other.json: .* another assignment/,
    /^cut.zip: the zip is incomplete/,
  ]);
  await expect(cells(page, name)).toHaveText(["0", "0", "0", "0", "task 1: not begun"]);
  await expect(page.locator("img")).toHaveCount(0);
  expect(String(await app.download(app.button("Gradebook as CSV")))).toContain(`\n'${name},0,`);
  await page.getByLabel("Homework link").fill("1.ye1.1..fc08d2fe");
  await expect(page.locator("tbody th")).toHaveText(["7"]);
  await app.button("Remove all files").click();
  await expect(page.locator("table")).toHaveCount(0);
});

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
for (const [name, options] of Object.entries({
  light: {},
  "dark phone": { ...PHONE, colorScheme: "dark" },
})) {
  test.describe(name, () => {
    test.use(options);
    test("axe finds nothing in the new views, and none is wider than the window", async ({ app, page }) => {
      test.slow();
      const check = async (view) => {
        const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
        const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
            view,
          )
          .toEqual([]);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect.soft(width, view).toBeLessThanOrEqual(page.viewportSize().width);
      };
      for (const view of ["practise&task=small-yard", "practise&task=small-yard-worksheet", "set-homework"]) {
        await app.open(`view=${view}`);
        await check(view);
      }
      await app.open(HOMEWORK);
      await check("name");
      await enter(app, STUDENT);
      await check("yardmaster");
      await app.button("Task 2").click();
      await answer(app, [1, 1, 1]);
      await check("predict");
      const saved = await app.download(app.button("Save hand-in"));
      await app.open("view=mark-homework");
      await page.getByLabel("Add files").setInputFiles([file("one.json", saved), file("empty.json", "")]);
      await app.button("Gradebook as CSV").waitFor();
      await check("marks");
      await page.getByRole("button", { name: "play task 2" }).click();
      await check("replay");
    });
  });
}
