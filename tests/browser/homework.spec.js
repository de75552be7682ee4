// Homework from setting it to marking it, and the student's views in detail. The teacher's views
// are tested in marking.spec.js.
import { copyFileSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expectAccessible } from "./accessibility.js";
import { expect, test } from "./fixtures.js";
import {
  VERSION_1,
  VERSION_2,
  answer,
  cells,
  decisionButtons,
  drop,
  enterName,
  file,
  zip,
} from "./homework.js";
import { PHONE } from "./layout.js";

const VERSION_1_LINK = `view=homework&assignment=${VERSION_1.value}`;
const VERSION_2_LINK = `view=homework&assignment=${VERSION_2.value}`;
const { student: STUDENT, onePass: ONE_PASS } = VERSION_1;

async function decide(app, decisions) {
  for (const selector of decisionButtons(decisions)) await app.page.locator(selector).click();
}

/**
 * Sets homework, does it with one wrong answer and one wrong decision, and marks it. The page may
 * be in any view at the start.
 */
async function setDoAndMark(app) {
  const [{ page }, { student, onePass, answers, decisions, smallYard }] = [app, VERSION_2];
  await page.getByRole("link", { name: "Practise" }).click();
  await page.getByRole("link", { name: "Homework" }).click();
  await page.getByLabel("Title").fill("Week 3");
  await page.getByLabel("Marking word").fill("hump");
  const link = await page.getByLabel("Link for your class").inputValue();
  expect(link).toContain(`#${VERSION_2_LINK}&v=1`);

  await page.goto("about:blank");
  await page.goto(link);
  await enterName(app, student);
  await app.press(...onePass);
  await app.button("Task 2").click();
  await answer(app, answers.with(1, 0));
  await app.button("Task 3").click();
  await decide(app, decisions.with(4, [8, 4]));
  await app.button("Task 4").click();
  await app.press(...smallYard);
  await expect(page.locator(".prompt")).toHaveText(
    "Sorted with 4 pulls. Choose another task, or save your hand-in.",
  );
  const saved = await app.download(app.button("Save hand-in"));
  expect(Object.keys(JSON.parse(saved))).toEqual([
    "format",
    "version",
    "assignment",
    "student",
    "saved",
    "work",
  ]);

  await page.goto(link.replace(VERSION_2_LINK, "view=set-homework"));
  await page.getByRole("link", { name: "Mark homework" }).click();
  await page.getByLabel("Add files").setInputFiles(file("class.zip", zip([["a/one.json", saved]])));
  await page.locator(".latch").getByLabel("Marking word").fill("humps");
  await expect(page.locator(".latch")).toContainText(/not the marking word.*The protection is weak/);
  await expect(page.locator("main")).not.toContainText(student);
  await page.getByLabel("Marking word").fill("Hump");
  await expect(cells(page, student)).toHaveText(["91", "100", "85", "80", "100", /^task 2: question 2, /]);
  const feedback = await app.download(app.button("All feedback as a zip"));
  expect(String(feedback)).toMatch(/^PK.*feedback-Ada-Roth.html/s);
}

test("homework is set, done, marked, played in class, fed back and exported", async ({ app, page }) => {
  await app.open();
  await setDoAndMark(app);
  expect(String(await app.download(app.button("Gradebook as CSV")))).toContain(
    '\nAda Roth,91,100,85,80,100,"task 2',
  );
  await page
    .getByRole("listitem")
    .filter({ hasText: "Which chain takes a destination" })
    .getByRole("button")
    .click();
  await expect(page.locator(".caption")).toContainText(/wrong|GREEDY-PC decides differently/);
  await expect(page.locator("main")).not.toContainText("Ada");
  await page.goBack();

  await app.button("Feedback for Ada Roth").click();
  await expect(page.locator("figcaption")).toHaveText([
    /^Question 2, /,
    /^Decision 5 was “open a pseudochain with 8” instead of/,
  ]);
  await page.setContent(String(await app.download(app.button("Save to send back"))));
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("Week 3: feedback for Ada Roth");
  await expect(page.locator("figure svg")).toHaveCount(4);
});

test("homework of version 1 is still done, marked, played back and exported", async ({ app, page }) => {
  await app.open(VERSION_1_LINK);
  await enterName(app, STUDENT);
  await app.press(...ONE_PASS);
  await app.button("Task 2").click();
  await answer(app, VERSION_1.answers.with(1, 0));
  await app.button("Task 3").click();
  await app.press(...VERSION_1.smallYard);
  const saved = await app.download(app.button("Save hand-in"));
  expect(Object.keys(JSON.parse(saved))).toEqual(["format", "version", "assignment", "student", "work"]);

  await app.open("view=mark-homework");
  await page.getByLabel("Add files").setInputFiles(file("one.json", saved));
  await expect(cells(page, STUDENT)).toHaveText(["95", "100", "85", "100", /^task 2: question 2, /]);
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

test("homework is set, done and marked from the single file, offline", async ({ app, page, context }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync("dist/humpyard.html", `${outputDir}/alone.html`);
  await context.setOffline(true);
  await page.goto(pathToFileURL(`${outputDir}/alone.html`).href);
  await setDoAndMark(app);
  await page.getByRole("link", { name: "Set homework" }).click();
  await page.getByLabel("Paste its link").fill(`file:///elsewhere/humpyard.html#${VERSION_2_LINK}&v=1`);
  await page.getByRole("link", { name: "Open the homework" }).click();
  await expect(app.button("Task 3 ✓")).toBeVisible();
});

test("a yard task states its rule and its chapter, and an unsorted train gets no tick", async ({
  app,
  page,
}) => {
  await app.open(VERSION_2_LINK);
  await enterName(app, VERSION_2.student);
  await expect(page.locator(".brief")).toContainText("Sorting on 5 tracks needs no split and earns 20.");
  await app.press(..."1".repeat(14));
  await expect(page.locator(".prompt")).toContainText("Not sorted");
  await expect(page.locator(".tasks")).not.toContainText("✓");
  await expect(app.button("Task 1 ✗")).toBeVisible();
  const [lesson] = await Promise.all([page.context().waitForEvent("page"), page.getByRole("link").click()]);
  await expect(lesson.getByRole("heading", { name: "Splitting a destination" })).toBeVisible();
});

test("by hand, a decision that does not hold is made like any other, and H shows nothing", async ({
  app,
  page,
}) => {
  await app.open(VERSION_2_LINK);
  await enterName(app, VERSION_2.student);
  await app.button("Task 3").click();
  await app.press("h");
  await decide(app, [
    [1, 2, 3],
    [4, 0],
  ]);
  await page.reload();
  await expect(page.locator(".bench .feedback")).toHaveText("Decision 2: put 4 into {1} of P1.");
  await expect(page.locator(".bench :is(.right, .wrong)")).toHaveCount(0);
  await app.press("u");
  await expect(page.locator(".bench .feedback")).toHaveText("Decision 1: take (1, 2, 3).");
});

test("a hand-in is loaded to go on in a browser that has nothing", async ({ app, page }) => {
  await app.open(VERSION_2_LINK);
  await enterName(app, VERSION_2.student);
  await app.press(...VERSION_2.onePass);
  await app.button("Task 2").click();
  await answer(app, [0, 1]);
  const saved = file("mine.json", await app.download(app.button("Save hand-in")));
  for (const view of [VERSION_2_LINK, "view=set-homework"]) {
    await app.clearComputer();
    await app.open(view);
    await page.getByLabel("Load hand-in").setInputFiles(saved);
    await expect(page.locator(".saved")).toHaveText("Your hand-in is loaded.");
    await expect(page.locator(".prompt")).toContainText("Question 3 of 7");
    await expect(app.button("Task 1 ✓")).toBeVisible();
  }
});

test("a teacher's train is refused with its cause, or reaches the student under other names", async ({
  app,
  page,
}) => {
  await app.open("view=set-homework");
  await page.getByText("Trains of your own").click();
  const field = page.getByRole("textbox", { name: "Be the yardmaster" });
  await field.pressSequentially("Bern Chur Bern");
  await expect(page.locator(".feedback.wrong").first()).toContainText("no split saves a track");
  await field.fill("Bern Chur Thun Bern Chur");
  await page.getByRole("link", { name: "Try it as a student" }).click();
  await enterName(app, "1");
  await app.button("Task 2").click();
  await expect(page.locator(".prompt")).toHaveText(/^Car 1 is for [D-Z]\. /);
  await app.press(..."12211", "1", "2");
  await expect(app.button("Task 2 ✓")).toBeVisible();
});

test("a student gets no hint, no optimum, no verdict on an answer and no way into the solver", async ({
  app,
  page,
}) => {
  await app.open(VERSION_1_LINK);
  await enterName(app, " ");
  await expect(page.locator(".feedback")).toContainText("the name or number is missing");
  await enterName(app, STUDENT);
  await app.press("h", "End", " ", "Escape");
  await drop(page, file("train.txt", "1,2,1"));
  await expect(page.getByRole("alert")).toContainText("this is not a humpyard hand-in");
  await app.press(...ONE_PASS);
  await expect(page.locator(".prompt")).toContainText("Sorted on 3 tracks");
  await expect(page.locator("#app")).not.toContainText(/hint|optim|fewest|GREEDY|share|better/i);
  await expect(page.locator("#app :is(a, textarea)")).toHaveText([/^Read chapter .*Splitting a destination/]);
  await expect(app.button("Switch to the dark theme")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Language" })).toBeVisible();

  // The page looks the same after a right answer and after a wrong one.
  const pages = [];
  for (const place of [0, 1]) {
    await app.clearComputer();
    await enterName(app, STUDENT);
    await app.button("Task 2").click();
    await expect(app.picture("graph")).toBeVisible();
    await expect(page.locator("[data-arc=blue]")).toHaveCount(0);
    await answer(app, [place]);
    await expect(page.locator(".prompt")).toContainText("Question 2 of 7");
    pages.push([await page.locator(".panel").innerText(), await app.drawing()]);
  }
  expect(pages[0]).toEqual(pages[1]);
  expect(page.url()).toContain(VERSION_1_LINK);
});

test("work survives a reload and Back, and each name has its own", async ({ app, page }) => {
  await app.open(VERSION_1_LINK);
  await enterName(app, STUDENT);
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
  await enterName(app, "Somebody else");
  await expect(page.locator(".prompt")).toContainText("Car 1 is for");
  await app.button("Change name").click();
  await enterName(app, "GRÖSSE12");
  await expect(app.button("Task 1 ✓")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(["humpyard.v1.homework"]);
});

test("two tabs follow the kept work, and each keeps its student", async ({ app, page }) => {
  await app.open(VERSION_1_LINK);
  await enterName(app, STUDENT);
  await app.button("Task 2").click();
  const other = await app.openInNewTab(VERSION_1_LINK);
  await other.button("Task 2").click();
  await other.button("No").click();
  await answer(app, [0, 1]);
  await expect(other.page.locator(".prompt")).toContainText("Question 3 of 7");
  await other.button("Confirm answer").click();
  await answer(other, [0]);
  await expect(page.locator(".prompt")).toContainText("Question 4 of 7");

  await other.button("Change name").click();
  await enterName(other, "Somebody else");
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
  await expect(page.locator(".desk")).toContainText("There are 7 tasks");
  await page.goBack();
  await expect(page.getByLabel("Title")).toHaveValue("Übung 3");
  await expect(page.getByLabel("Link for your class")).toHaveValue(link);
});

const STORAGE_FAULTS = {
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
for (const [state, breakStorage] of Object.entries(STORAGE_FAULTS)) {
  test(`where storage is ${state}, the page says so and goes on`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await app.open(VERSION_1_LINK);
    await enterName(app, STUDENT);
    await app.press("2", "1");
    await app.button("Task 3").click();
    await expect(page.locator(".storage")).toContainText("does not store your work");
    const { work } = JSON.parse(await app.download(app.button("Save hand-in")));
    expect(work[0]).toEqual({ yardmaster: [{ roll: [2, 1] }] });
  });
}

for (const viewport of [
  { width: 390, height: 664 },
  { width: 844, height: 390 },
]) {
  test(`by hand at ${viewport.width} × ${viewport.height}, an enlarged graph has room and shrinks again`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.open(VERSION_2_LINK);
    await enterName(app, VERSION_2.student);
    await app.button("Task 3").click();
    await app.button("Enlarge the graph").click();
    await expect.poll(async () => (await app.picture("graph").boundingBox()).height).toBeGreaterThan(280);
    await app.button("Shrink the graph").click();
    await decide(app, VERSION_2.decisions);
    await expect(app.button("Task 3 ✓")).toBeVisible();
  });
}

for (const [name, options] of Object.entries({
  light: {},
  "dark phone": { ...PHONE, colorScheme: "dark" },
})) {
  test.describe(name, () => {
    test.use(options);
    test("axe finds no violation in homework's views, and none is wider than the window", async ({
      app,
      page,
    }) => {
      test.slow();
      const check = (view) => expectAccessible(page, view);
      for (const view of ["practise&task=small-yard", "practise&task=small-yard-worksheet", "set-homework"]) {
        await app.open(`view=${view}`);
        await check(view);
      }
      await page.getByText("Trains of your own").click();
      await check("own trains");
      await app.open(`view=homework&assignment=${VERSION_2.value}`);
      await check("name");
      await enterName(app, STUDENT);
      await app.press(..."1".repeat(14));
      await check("yardmaster");
      await app.button("Task 3").click();
      await page.locator(".worklist button").first().click();
      await check("by hand");
      await app.button("Task 2").click();
      await answer(app, [1, 1, 1]);
      await check("predict");
      const saved = await app.download(app.button("Save hand-in"));
      await app.open("view=mark-homework");
      const sheet = file("sheet.csv", `Name,Grade\n${STUDENT},\nOther,\n`);
      const files = [
        file("one.json", saved),
        file("two.json", saved),
        file("A_1_assignsubmission_file_a", ""),
        sheet,
      ];
      await page.getByLabel("Add files").setInputFiles(files);
      await page.getByLabel("Marking word").waitFor();
      await check("asking for the marking word");
      await page.getByLabel("Marking word").fill("hump");
      await page.getByLabel("Full marks are").fill("10");
      await app.button("Save the filled-in sheet").waitFor();
      await check("marks");
      await app.button(`Feedback for ${STUDENT}`).click();
      await check("feedback");
      await app.button("Back to the marks").click();
      await page.getByRole("button", { name: "play task 2" }).click();
      await check("replay");
    });
  });
}
