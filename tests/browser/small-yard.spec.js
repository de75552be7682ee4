// Station orders and yards with too few tracks: their schedules, pictures and work lists.
import { EXAMPLE_VI_1, expect, randomTrain, test } from "./fixtures.js";
import { faultsAlongTimeline } from "./layout.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** Returns the labels of the cars in the yard from left to right, joined by commas. */
const outgoing = (app) =>
  app
    .picture("yard")
    .locator("[data-car]")
    .evaluateAll((cars) =>
      cars
        .sort((one, other) => one.getBoundingClientRect().x - other.getBoundingClientRect().x)
        .map((car) => car.textContent)
        .join(),
    );

test("Example VI.1 is sorted on 3 tracks with 4 pulls, and the count says why not fewer", async ({
  app,
  page,
}) => {
  await app.open(`train=${EXAMPLE_VI_1}`);
  await app.button("Yard…").click();
  await page.getByLabel("Tracks", { exact: true }).fill("3");
  await app.button("Close").click();
  await expect(app.result).toContainText("4 pulls on 3 tracks, the fewest");
  await expect(page.locator(".phases button")).toHaveText([
    "Intervals",
    "Arcs",
    "Algorithm",
    "Roll-in",
    "Pull 1",
    "Pull 2",
    "Pull-out",
  ]);
  await app.button("Pull 2").click();
  await expect(app.explanation).toContainText("Pull 2: the engine takes track 2 back");
  await expect(app.picture("routes")).toContainText("Pull 4");
  await expect(app.picture("yard").locator("[data-track]")).toHaveCount(3);
  await expect(page).toHaveURL(/tracks=3/);
  expect(await faultsAlongTimeline(app, 7)).toEqual([]);

  await app.button("Why not fewer pulls?").click();
  await app.press("ArrowRight");
  await expect(app.explanation).toContainText("3 pulls offer only these 4 routes, too few for 7 runs");
  await expect(app.picture("routes").getByText("no route left")).toHaveCount(3);
  expect(await faultsAlongTimeline(app)).toEqual([]);
  await expect(app.explanation).toContainText("no schedule can take fewer");
});

test("a schedule is exported, printed and presented", async ({ app, page }) => {
  await app.open("train=5,4,3,2,1&order=ascending&tracks=2&step=999");
  await expect(app.result).toContainText("4 pulls on 2 tracks, the fewest · 12 rolls");
  expect(await outgoing(app)).toBe("1,2,3,4,5");
  await app.button("Present").click();
  await expect(page.locator("[data-view] h2")).toHaveText(["Routes", "Yard"]);
  await app.button("Leave").click();
  await app.button("Share").click();
  const { track_count, schedule } = JSON.parse(await app.download(app.button("Plan as JSON")));
  expect([track_count, schedule.pulls, schedule.rolls, schedule.proven]).toEqual([5, 4, 12, true]);
  expect(schedule.moves.slice(0, 2)).toEqual([{ roll: [1, 2, 1, 2, 1] }, { back: 1 }]);
  await page.getByRole("link", { name: "handout" }).click();
  await expect(page.locator("figure").last()).toContainText("Sorted on 2 tracks with 4 pulls");
});

test("stations are put in order by keys and by dragging, and the order's cost is shown", async ({
  app,
  page,
}) => {
  await app.open("train=1,2,3,1,2");
  await app.button("Yard…").click();
  await app.choose("Order", "Ascending");
  const stations = page.locator(".stations button");
  await stations.last().focus();
  for (let times = 0; times < 2; times++) await page.keyboard.press("ArrowLeft");
  await expect(stations).toHaveText(["3", "1", "2"]);
  await stations.last().dragTo(stations.nth(1));
  await expect(stations).toHaveText(["3", "2", "1"]);
  await app.button("Close").click();
  await expect(app.result).toHaveText("3 tracks in station order · the order adds 1 · Optimum 2, proven");
  await app.press("End");
  expect(await outgoing(app)).toBe("3,2,2,1,1");
  await app.choose("Method", "GREEDY-PC");
  await expect(app.result).toContainText("2 tracks by GREEDY-PC");
});

test("a yard that cannot sort the train says what is needed", async ({ app, page }) => {
  for (const [choice, cause] of [
    ["tracks=1", "needs at least 2 tracks"],
    ["tracks=2&scheme=triangular", "triangular sorting needs 3 tracks"],
    ["order=3,1", "leaves out destination 2"],
  ]) {
    await app.open(`train=1,2,3,1,2&${choice}`);
    await expect(page.locator(".yard-fault")).toContainText(cause);
  }
});

test("“fewest” is not said of a method's plan that has runs to spare", async ({ app }) => {
  await app.open(`train=${EXAMPLE_VI_1}&algorithm=colouring&tracks=3`);
  await expect(app.result).toContainText("5 pulls on 3 tracks, lower bound 4");
});

test("a point of the trade-off is played", async ({ app, page }) => {
  await app.open(`train=${EXAMPLE_VI_1}`);
  await page.locator(".trade-off g[data-point='0']").first().click();
  await expect(app.result).toContainText("5 pulls on 2 tracks");
  await expect(app.button("Pause")).toBeVisible();
  await app.button("Geometric sorting").click();
  await expect(page).toHaveURL(/scheme=geometric/);
});

test("a station order skips a station with no car, and stays when a new list is pasted", async ({
  app,
  page,
}) => {
  await app.open("train=Bern,Chur,Thun&order=Thun,Chur,Bern");
  await app.paste("Nr;Ziel\n7;Bern\n8;Thun\n9;Bern");
  await expect(app.result).toContainText("2 tracks in station order");
  await expect(page.locator(".yard-note")).toContainText("no car for Chur");
  await expect(page).toHaveURL(/order=Thun,Chur,Bern/);
});

test("a station that is new in the train can be added to the station order", async ({ app, page }) => {
  await app.open("train=Bern,Thun,Bern,Basel&order=Thun,Chur,Bern,Basel");
  await app.paste("Bern,Thun,Bern,Basel,Wil");
  await app.button("Yard: changed").click();
  await app.button("Add the new stations to my order").click();
  await expect(page.locator(".stations li")).toHaveText([/Thun/, /Bern/, /Basel/, /Wil/]);
  await expect(page).toHaveURL(/order=Thun,Chur,Bern,Basel,Wil/);
});

test("the printed work list has every car that rolls, and following it sorts the train", async ({
  app,
  page,
}) => {
  const destinations = randomTrain({ cars: 300, seed: 1 });
  const list = ["Wagen;Ziel", ...destinations.map((name, index) => `W${index + 1};Far-away station ${name}`)];
  await app.open(`train=${encodeURIComponent(list.join("\n"))}&tracks=3`);
  await app.button("Work list to print").click();
  const stages = await page.locator(".work-list table").evaluateAll((tables) =>
    tables.map((table) => ({
      order: table.querySelector(".order").textContent,
      rows: [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    })),
  );
  const [tracks, outgoing] = [{ 1: [], 2: [], 3: [] }, []];
  let lead = list.slice(1);
  for (const { order, rows } of stages) {
    const [, track, way] = order.match(/Take track (\d) (back|out)/) ?? [];
    if (way === "back") lead = tracks[track].splice(0);
    if (way === "out") outgoing.push(...tracks[track].splice(0));
    expect(rows.map(([, , , car, destination]) => `${car};${destination}`)).toEqual(lead);
    for (const [, track] of rows) tracks[track].push(lead.shift());
  }
  const bound = outgoing.map((car) => car.split(";")[1]);
  const blocks = bound.filter((destination, place) => destination !== bound[place - 1]);
  expect([outgoing.length, blocks.length]).toEqual([300, new Set(destinations).size]);
});

test("a work list too long for one page of the browser comes in parts, and loses no row", async ({
  app,
  page,
}) => {
  await app.open(`view=work-list&train=${randomTrain({ cars: 1000, seed: 1 })}&tracks=2`);
  const rolls = (await page.locator(".work-list").textContent()).match(/Rolls: ([\d,]+)/)[1];
  const [rows, later] = [page.locator(".work-list tbody tr"), page.getByRole("link", { name: "Later" })];
  let count = await rows.count();
  while (await later.count()) {
    await later.click();
    count += await rows.count();
  }
  expect(count).toBe(Number(rolls.replace(",", "")));
  await expect(page).toHaveURL(/part=[2-9]/);
});
