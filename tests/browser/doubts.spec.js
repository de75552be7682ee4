// The questions that the page asks about a doubtful text, and how much of a text a link reveals.
import { expect, test } from "./fixtures.js";

const SIGNED_LIST = "Nr;Kennung;Ziel\n1;K7;Bern\n2;K8;Chur\n3;K9;Bern\n\nUnterschrift: Wagenmeister 12;;";

test("a doubt stays a question through a reload, and each offer settles it", async ({ app, page }) => {
  await app.open();
  await app.field.fill("3_2 1_1 2");
  await expect(app.understood).toContainText("“3_2” may be a count of cars");
  await page.reload();
  await app.button("Read as counts of cars").click();
  await expect(app.understood).toContainText("4 cars, 3 destinations");
  await page.goBack();
  await app.field.fill("3_2 1_1 2");
  await app.button("Use it as it is").click();
  await expect(app.understood).toContainText(/3 cars, 3 destinations.*The text was used as it is/);
  await app.field.fill("Birch., Alder, Birch");
  await expect(app.understood).toHaveClass("wrong");
});

test("a double click answers once", async ({ app }) => {
  await app.open();
  await app.field.fill("3_2 1_1 2");
  await app.button("Read as counts of cars").dblclick();
  await expect(app.understood).toContainText("4 cars, 3 destinations");
  await app.button("Read it the usual way").dblclick();
  await expect(app.understood).toContainText("may be a count of cars");
});

test("Share says so if its link is not for the text in the field", async ({ app, page }) => {
  await app.open("train=1,2,1");
  await app.field.fill("3_2 1_1 2");
  await app.button("Share").click();
  await expect(page.locator(".share")).toContainText("this link shows the last valid train");
});

test("the column of car numbers can be chosen, and goes into the link", async ({ app, page }) => {
  const cars = page.locator(".track-table .cars");
  await app.open();
  await app.field.fill(SIGNED_LIST);
  await app.button("Rows and columns").click();
  await app.choose("Car numbers", "Kennung");
  await expect(cars).toHaveText(["K7, K9", "K8"]);
  await expect(page).toHaveURL(/car-column=2/);
  await page.reload();
  await expect(cars).toHaveText(["K7, K9", "K8"]);
});

test("Share says that a link holds the whole sheet, and offers the train alone", async ({ app, page }) => {
  const link = page.getByRole("textbox", { name: "Link", exact: true });
  await app.open("train=1,2,1");
  await app.button("Share").click();
  await expect(link).toHaveValue(/train=1,2,1/);
  await expect(app.button("Share the train alone")).toHaveCount(0);

  await app.open(`train=${encodeURIComponent(SIGNED_LIST)}&step=2&reverse=1&leave-out=2`);
  await app.button("Share").click();
  await expect(page.locator(".share")).toContainText("The link holds the whole text or sheet");
  await expect(link).toHaveValue(/Wagenmeister/);
  await page.context().grantPermissions(["clipboard-write"]);
  await app.button("Copy link").click();
  await expect(page.locator(".share")).toContainText("Copied.");
  await app.button("Share the train alone").dblclick();
  await expect(page.locator(".share")).not.toContainText("Copied.");
  await page.keyboard.press("Escape");
  await app.button("Share").click();
  await expect(link).not.toHaveValue(/Wagenmeister|K8/);
  await expect(page.getByRole("textbox", { name: "Embed code" })).not.toHaveValue(/Wagenmeister|K8/);
  await expect(page.locator(".share a[href]")).toHaveCount(2);
  await expect(page.locator('.share a[href*="Wagenmeister"]')).toHaveCount(0);
  await app.open((await link.inputValue()).split("#")[1]);
  await expect(app.field).toHaveValue('["Bern","Chur"]');
  await app.expectStep(2);
});
