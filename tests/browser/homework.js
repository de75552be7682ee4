// What the tests of homework share: two assignments with one student's best play, and a class's files.
import { crc32 } from "node:zlib";

export const VERSION_1 = {
  value: "1.ym1-pm1-sm1.7.w5xidW5nIDM.c94f5fb0",
  student: "Größe 12",
  onePass: "2111233211233" + "123",
  answers: [0, 1, 0, 1, 0, 1, 2],
  smallYard: "12221112" + "b1" + "2122" + "b2" + "2111211" + "12",
};

/** The form's defaults, with the title "Week 3" and the marking word "hump". */
export const VERSION_2 = {
  value: "2.ym1-pm1-gm1-sm1.1.V2VlayAz.be44f160.afada6b5",
  student: "Ada Roth",
  onePass: "1222331231113" + "132",
  answers: [0, 1, 1, 0, 2, 1, 1],
  // The destinations to choose in turn. After one on its own comes the place of its chain's button.
  decisions: [
    [3, 1, 4],
    [4, 6, 7],
    [2, 0],
    [5, 3],
    [8, 2],
  ],
  smallYard: "21112122" + "b1" + "1221" + "b2" + "212221" + "12",
};

/** The buttons to press for these decisions, each as a selector. */
export function decisionButtons(decisions) {
  const choice = (number) => `.choices button:nth-child(${number})`;
  const place = (index) => `.places button:nth-child(${index + 1})`;
  return decisions.flatMap((parts) =>
    parts.length === 3 ? parts.map(choice) : [choice(parts[0]), place(parts[1])],
  );
}

/** For the assignment of version 1, unless another is given. */
export function handIn(student, { work, assignment = VERSION_1.value, saved } = {}) {
  work ??= [{ yardmaster: [] }, { predict: [] }, { "small-yard": [] }];
  const version = Number(assignment[0]);
  return JSON.stringify({ format: "humpyard-hand-in", version, assignment, student, saved, work });
}

export const file = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** An uncompressed zip of `[name, text]` pairs. */
export function zip(entries) {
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

export async function drop(page, ...files) {
  const dropAll = (files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  const contents = files.map(({ name, buffer }) => [name, [...buffer]]);
  await page.evaluate(dropAll, contents);
}

export async function enter(app, name) {
  await app.page.getByLabel("Name or number").fill(name);
  await app.button("Start").click();
}

export async function answer(app, places) {
  for (const place of places) {
    await app.page.locator(".answers button").nth(place).click();
    await app.button("Confirm answer").click();
  }
}

export const cells = (page, student) => page.getByRole("row").filter({ hasText: student }).locator("td");

/**
 * The student's half, for browsers that Playwright does not drive: do every task, save, clear, load and save again.
 * `browser` has `click`, `type` and `evaluate`. Gives the two hand-ins.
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
    // The file is caught on its way to the downloads.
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

/** What `doAndReload` must give, in the work's own notation. */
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
