// Going back, sharing and dropping files never lose what the user has entered. An export always
// belongs to the yard that the user has chosen.
import { expect, test } from "./fixtures.js";
import { drop, file, handIn } from "./homework.js";

const CAR_LIST = "Wagen;Ziel\nW71;Bern\nW72;Chur\nW73;Sion\nW74;Bern\nW75;Chur";
const REFUSED_YARD = "train=5,4,3,2,1,5,4,3&order=ascending&tracks=2&scheme=triangular";

test("Back returns to a pasted car list with its yard and its step", async ({ app, page }) => {
  await app.open();
  await app.paste(CAR_LIST);
  await app.button("Yard…").click();
  await page.getByLabel("Tracks", { exact: true }).fill("2");
  await page.keyboard.press("Escape");
  await app.press("ArrowRight", "ArrowRight");
  for (const next of ["1,2,3,1,2", "Bern,,Chur"]) {
    await app.paste(next);
    await page.goBack();
    await expect(app.field).toHaveValue(CAR_LIST);
    await app.expectStep(2);
    await expect(page).toHaveURL(/tracks=2/);
  }
});

test("Back returns to a train that is too long for the address", async ({ app, page }) => {
  const noise = Array.from({ length: 150_000 }, (_, index) => ((index * 2654435761) % 2 ** 47).toString(36));
  await app.open();
  await page.locator("input[type=file]").setInputFiles(file("long.txt", `# ${noise.join("")}\nQ,R,Q`));
  await expect(app.understood).toContainText("3 cars");
  expect(page.url()).not.toContain("z=");
  await app.paste("1,2,3,1,2");
  await page.goBack();
  await expect(app.understood).toContainText("3 cars");
});

test("sharing the train alone leaves the user's own list whole", async ({ app, page }) => {
  await app.open(`train=${encodeURIComponent(CAR_LIST)}&step=3`);
  await app.button("Share").click();
  await app.button("Share the train alone").click();
  await page.getByRole("link", { name: "Work list to print" }).click();
  await expect(page.locator(".work-list")).toContainText("W73");
  await page.locator(".unprinted a").click();
  await app.button("Share").click();
  await page.getByRole("link", { name: "Printable handout" }).click();
  await page.locator(".unprinted a").click();
  await expect(app.field).toHaveValue(CAR_LIST);
  await app.expectStep(3);
});

test("a refused yard has no export, no handout and no embedded plan", async ({ app, page }) => {
  await app.open(REFUSED_YARD);
  await app.button("Share").click();
  await expect(page.locator(".share")).toContainText("There is no plan for this yard");
  await expect(page.locator(".share").getByRole("button")).toHaveText(["Copy link"]);
  for (const view of ["view=handout", "view=work-list", "embed=yard"]) {
    await app.open(`${view}&${REFUSED_YARD}`);
    await expect(page.locator("main")).toContainText("There is no plan for this yard");
    await expect(page.locator("main svg, main table")).toHaveCount(0);
  }
});

test("the embed code of a proof shows that proof's picture", async ({ app, page }) => {
  await app.open("train=1,2,3,1,2&step=4&proof=1&beat=1");
  const caption = await app.explanation.textContent();
  await app.button("Share").click();
  const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await app.open(code.match(/#([^"]*)/)[1].replaceAll("&amp;", "&"));
  await expect(app.explanation).toHaveText(caption);
});

test("a number of tracks that is no whole number gets a message", async ({ app, page }) => {
  await app.open("train=1,2,3,1,2&tracks=2");
  await page.getByRole("button", { name: /2 tracks/ }).click();
  const [tracks, message] = [
    page.getByLabel("Tracks", { exact: true }),
    page.locator(".yard-form [role=alert]"),
  ];
  for (const text of ["2.5", "2,5", "-1"]) {
    await tracks.selectText();
    await page.keyboard.type(text);
    await expect(tracks).toHaveValue(text);
    await expect(message).toContainText("Enter a whole number of tracks");
    await expect(page.locator(".yard-form [role=status]")).toContainText("2 tracks");
  }
  await tracks.fill("3");
  await expect(message).toHaveCount(0);
  await expect(page).toHaveURL(/tracks=3/);
});

test("in print, a pull's order covers the word that its later pages show", async ({ app, page }) => {
  await app.open("view=work-list&train=5,4,3,2,1&order=ascending&tracks=2");
  const [order, continued] = [page.locator(".order").nth(1), page.locator("thead .continued").nth(1)];
  await expect(continued).toBeHidden();
  await page.emulateMedia({ media: "print" });
  await expect(continued).toHaveText("Continued: Pull 1");
  await expect(page.locator("thead", { hasText: "Take track" })).toHaveCount(0);
  const [cover, covered] = [await order.boundingBox(), await continued.boundingBox()];
  expect(covered.y).toBeGreaterThanOrEqual(cover.y);
  expect(covered.y + covered.height).toBeLessThanOrEqual(cover.y + cover.height + 1);
});

test("a dropped hand-in is loaded where the page offers to go on from it", async ({ app, page }) => {
  await app.open("view=set-homework");
  await drop(page, file("mine.json", handIn("Ada Roth")));
  await expect(page.locator(".student bdi")).toHaveText("Ada Roth");
});

test("of two dropped trains, a note names the one that is opened", async ({ app, page }) => {
  await app.open();
  await drop(page, file("first.txt", "X,Y,X"), file("second.txt", "1,2"));
  await expect(app.field).toHaveValue("X,Y,X");
  await expect(page.locator(".notice")).toContainText("Only first.txt is opened");
});
