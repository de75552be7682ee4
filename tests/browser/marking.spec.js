// The teacher's views of homework: marking a class's files, and filling in a grade sheet.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "./fixtures.js";
import { VERSION_1, VERSION_2, cells, drop, enterName, file, handIn, zip } from "./homework.js";

/**
 * Returns a hand-in with the first `count` of Ada Roth's right answers. Other students get other
 * questions, so the answers are right only for her.
 */
function handInWithAnswers(student, count, saved) {
  const predict = VERSION_2.answers.slice(0, count);
  const work = [{ yardmaster: [{ roll: [1] }] }, { predict }, { "greedy-pc": [] }, { "small-yard": [] }];
  return handIn(student, { assignment: VERSION_2.value, work, saved });
}

const MOODLE = [
  ["Ada Roth_11_assignsubmission_file/a.json", handInWithAnswers("Ada Roth", 7, 1_800_000_000_000)],
  ["Ada Roth_11_assignsubmission_file/b.json", handInWithAnswers("ADA ROTH", 3, 1_800_000_060_000)],
  ["Li Wei_12_assignsubmission_file/a.json", handInWithAnswers("Li Wei", 0)],
  ["Li Wei_13_assignsubmission_file/a.json", handInWithAnswers("Li Wei", 0)],
  ["Max Born_14_assignsubmission_file/a.json", handInWithAnswers("Max Born", 0).slice(0, 80)],
  ["Max Born_14_assignsubmission_file/.DS_Store", "x"],
  // A browser lists a folder 100 entries at a time, so the folder needs more entries than that.
  ...Array.from({ length: 110 }, (_, index) => [`${index}.json`, handInWithAnswers(`Z ${index}`, 0)]),
];

async function enterMarkingWord(page) {
  await page.getByLabel("Marking word").fill("hump");
  await expect(page.locator(".prompt")).toHaveText(/^Hand-ins marked: /);
}

test("a folder, dropped or picked, is marked like its zip", async ({ app, page }, { outputDir }) => {
  const folder = `${outputDir}/class`;
  for (const [path, text] of MOODLE) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
  const dropFolder = async () => {
    const devTools = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await devTools.send("Input.dispatchDragEvent", { type, x: 600, y: 600, data });
  };
  const gradebooks = [];
  for (const addFiles of [
    () => page.getByLabel("Add files").setInputFiles(file("class", zip(MOODLE.toReversed()))),
    () => page.getByLabel("Add a folder").setInputFiles(folder),
    dropFolder,
  ]) {
    await app.open("view=mark-homework");
    await addFiles();
    await enterMarkingWord(page);
    await expect(page.locator(".prompt")).toHaveText("Hand-ins marked: 113. Files not marked: 1.");
    gradebooks.push(String(await app.download(app.button("Gradebook as CSV"))));
  }
  expect(gradebooks.slice(1)).toEqual([gradebooks[0], gradebooks[0]]);
  await expect(page.locator("tbody small")).toHaveText([/participant 12$/, /participant 13$/]);
  await expect(cells(page, "Max Born")).toHaveText(["Not marked", /incomplete/]);
});

test("a student's film in the zip costs nobody else their mark", async ({ app, page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const film = ["Max Born_14_assignsubmission_file/film.mp4", Buffer.alloc(60 << 20)];
  writeFileSync(`${outputDir}/class.zip`, zip([MOODLE[0], film, MOODLE[2]]));
  await app.open("view=mark-homework");
  await page.getByLabel("Add files").setInputFiles(`${outputDir}/class.zip`);
  await enterMarkingWord(page);
  await expect(page.locator("tbody th bdi")).toHaveText(["Ada Roth", "Li Wei", "Max Born"]);
  await expect(cells(page, "Max Born")).toHaveText(["Not marked", /larger than 256 KB/]);
});

test("the teacher chooses a hand-in, and the means, the gradebook and the grade sheet follow", async ({
  app,
  page,
}) => {
  await app.open("view=mark-homework");
  const sheet = (mark) =>
    `"First name","Last name","Email address","Yard (Real)"\r\nAda,Roth,ada@example.org,${mark}\r\n` +
    "Li,Wei,li@example.org,-\r\nLi,Wei,wei@example.org,-\r\n";
  await drop(page, file("export.xlsx", zip([["[Content_Types].xml", ""]])));
  await expect(page.locator(".grade-sheet")).toContainText("it is not a plain CSV file");
  await drop(page, file("export.csv", sheet("-")));
  await drop(page, file("class.zip", zip(MOODLE.slice(0, 4))));
  await enterMarkingWord(page);
  await expect(page.locator(".means td")).toHaveText(["4", "0", "14", "0", "0"]);
  await expect(page.locator(".hand-ins legend")).toContainText("since it is the latest");
  await expect(page.locator("tbody tr").nth(1).locator(".mark")).toHaveClass([
    /unfinished/,
    /not-begun/,
    /not-begun/,
    /not-begun/,
  ]);

  await page.getByRole("radio", { name: /^Total 25, saved / }).check();
  await drop(page, file("late.json", handInWithAnswers("Eva Paz", 0)));
  await expect(page.locator(".means td")).toHaveText(["6", "0", "25", "0", "0"]);
  expect(String(await app.download(app.button("Gradebook as CSV")))).toMatch(
    /\nAda Roth,25,.*the teacher chose it/,
  );

  await app.choose("Put the marks in", "Yard (Real)");
  await page.getByLabel("Full marks are").fill("10");
  await expect(page.locator(".unmatched li")).toHaveText([
    /^Eva Paz.*no line/,
    /^Li Wei.*several lines/,
    /^Li Wei.*several lines/,
  ]);
  expect(String(await app.download(app.button("Save the filled-in sheet")))).toBe(sheet("2.5"));
});

test("bad files are listed with their cause, and names stay text", async ({ app, page }) => {
  const name = "=1+1<img src=x onerror=alert(1)>";
  await app.open(`view=homework&assignment=${VERSION_1.value}`);
  await enterName(app, name);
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
  await expect(page.locator(".prompt")).toHaveText("Hand-ins marked: 121. Files not marked: 3.", {
    timeout: 30_000,
  });
  await expect(page.locator(".refused li")).toHaveText([
    /^<img src=x>.json: the hand-in is incomplete/,
    /^other.json: .* another assignment/,
    /^cut.zip: the zip is incomplete/,
  ]);
  await expect(cells(page, name)).toHaveText([
    "0",
    "0",
    "0",
    "0",
    /^task 1: not begun.*the work is the same/,
  ]);
  await expect(page.locator("img")).toHaveCount(0);
  expect(String(await app.download(app.button("Gradebook as CSV")))).toContain(`\n'${name},0,`);
  await app.button(`Feedback for ${name}`).click();
  await expect(page.locator("article h2")).toContainText(name);
  expect(String(await app.download(app.button("Save to send back")))).not.toContain("<img");
  await app.button("Back to the marks").click();
  await page.getByLabel("Homework link").fill("1.ye1.1..fc08d2fe");
  await expect(page.locator("tbody th bdi")).toHaveText(["7"]);
  await app.button("Remove all files").click();
  await expect(page.locator("table")).toHaveCount(0);
});
