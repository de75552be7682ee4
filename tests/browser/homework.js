// What the homework tests share: two assignments, one student's best work on each, and helpers that
// make a class's files.
import { crc32 } from "node:zlib";

/**
 * An assignment in the format of version 1. `value` is what its link holds. `onePass` and
 * `smallYard` are the keys that solve the two yard tasks, and `answers` has the index of the right
 * button for each question.
 */
export const VERSION_1 = {
  value: "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0",
  student: "Größe 12",
  onePass: "2111233211233" + "123",
  answers: [0, 1, 0, 1, 0, 1, 2],
  smallYard: "12221112" + "b1" + "2122" + "b2" + "2111211" + "12",
};

/**
 * The assignment that the form gives by default, with the title "Week 3" and the marking word
 * "hump".
 */
export const VERSION_2 = {
  value: "2.ym1-pm1-gm1-sm1.1.V2VlayAz.be44f160.afada6b5",
  student: "Ada Roth",
  onePass: "1222331231113" + "132",
  answers: [0, 1, 1, 0, 2, 1, 1],
  // A decision is either the three destinations of a triple, or one destination and the index of
  // the button for the chain that takes it.
  decisions: [
    [3, 1, 4],
    [4, 6, 7],
    [2, 0],
    [5, 3],
    [8, 2],
  ],
  smallYard: "21112122" + "b1" + "1221" + "b2" + "212221" + "12",
};

/** Returns the selectors of the buttons that make these decisions, in the order of pressing. */
export function decisionButtons(decisions) {
  const choice = (number) => `.choices button:nth-child(${number})`;
  const place = (index) => `.places button:nth-child(${index + 1})`;
  return decisions.flatMap((parts) =>
    parts.length === 3 ? parts.map(choice) : [choice(parts[0]), place(parts[1])],
  );
}

/** Returns the text of a hand-in. By default it is for `VERSION_1`, and no task has been begun. */
export function handIn(student, { work, assignment = VERSION_1.value, saved } = {}) {
  work ??= [{ yardmaster: [] }, { predict: [] }, { "small-yard": [] }];
  const version = Number(assignment[0]);
  return JSON.stringify({ format: "humpyard-hand-in", version, assignment, student, saved, work });
}

/** Returns a file in the form that Playwright's `setInputFiles` takes. */
export const file = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** Returns an uncompressed zip file that holds the `[name, text]` pairs. */
export function zip(entries) {
  const uint32s = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);
  const uint16s = (...numbers) => Buffer.from(new Uint16Array(numbers).buffer);
  let [files, index] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, data] of entries.map((entry) => entry.map((text) => Buffer.from(text)))) {
    const header = [
      uint16s(20, 0x800, 0, 0, 33),
      uint32s(crc32(data), data.length, data.length),
      uint16s(name.length, 0),
    ];
    index = Buffer.concat([
      index,
      uint32s(0x02014b50),
      uint16s(20),
      ...header,
      uint16s(0, 0, 0),
      uint32s(0, files.length),
      name,
    ]);
    files = Buffer.concat([files, uint32s(0x04034b50), ...header, name, data]);
  }
  const end = [
    uint32s(0x06054b50),
    uint16s(0, 0, entries.length, entries.length),
    uint32s(index.length, files.length),
    uint16s(0),
  ];
  return Buffer.concat([files, index, ...end]);
}

/** Drops the files on the page, as a user would from a file manager. */
export async function drop(page, ...files) {
  const dropAll = (files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  const contents = files.map(({ name, buffer }) => [name, [...buffer]]);
  await page.evaluate(dropAll, contents);
}

export async function enterName(app, name) {
  await app.page.getByLabel("Name or number").fill(name);
  await app.button("Start").click();
}

/** Answers one question after another. Each of `places` is the index of a button. */
export async function answer(app, places) {
  for (const place of places) {
    await app.page.locator(".answers button").nth(place).click();
    await app.button("Confirm answer").click();
  }
}

export const cells = (page, student) => page.getByRole("row").filter({ hasText: student }).locator("td");

/**
 * Plays a student in a browser that Playwright does not drive. The student does every task, saves
 * the hand-in, clears the computer, loads the hand-in and saves it again. Returns both hand-ins.
 * `browser` must have the methods `click`, `type` and `evaluate`.
 */
export async function doAndReload(browser) {
  const { student, onePass, answers, decisions, smallYard } = VERSION_2;
  const openTask = (number) => browser.click(`.tasks .toggle:nth-child(${number})`);
  const save = async () => {
    await browser.click(".student .primary");
    return JSON.parse(await browser.evaluate(() => window.savedFile.text()));
  };
  await browser.type("form input", student);
  await browser.evaluate(() => {
    // These drivers cannot read a download, so the page keeps the saved file in a variable.
    URL.createObjectURL = (blob) => ((window.savedFile = blob), "blob:caught");
    HTMLAnchorElement.prototype.click = () => {};
  });
  await browser.click("form button");
  await browser.type(".panel", onePass);
  await openTask(2);
  for (const place of answers) {
    await browser.click(`.answers button:nth-child(${place + 1})`);
    await browser.click(".quiz > button");
  }
  await openTask(3);
  for (const selector of decisionButtons(decisions)) await browser.click(selector);
  await openTask(4);
  await browser.type(".panel", smallYard);
  const first = await save();

  await browser.click(".storage button");
  await browser.click("dialog .primary");
  await browser.evaluate(() => {
    const [field, picked] = [document.querySelector(".desk input[type=file]"), new DataTransfer()];
    picked.items.add(new File([window.savedFile], "mine.json"));
    /** @type {HTMLInputElement} */ (field).files = picked.files;
    field.dispatchEvent(new Event("change", { bubbles: true }));
  });
  return [first, await save()];
}

/** The work that both hand-ins of `doAndReload` must hold. */
export const BEST_WORK = [
  { yardmaster: [{ roll: [1, 2, 2, 2, 3, 3, 1, 2, 3, 1, 1, 1, 3] }, { out: 1 }, { out: 3 }, { out: 2 }] },
  { predict: VERSION_2.answers },
  { "greedy-pc": ["t3,1,4", "t4,6,7", "j2,1,1", "n5", "j8,1,3"] },
  {
    "small-yard": [
      { roll: [2, 1, 1, 1, 2, 1, 2, 2] },
      { back: 1 },
      { roll: [1, 2, 2, 1] },
      { back: 2 },
      { roll: [2, 1, 2, 2, 2, 1] },
      { out: 1 },
      { out: 2 },
    ],
  },
];
