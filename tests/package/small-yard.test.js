// Station orders and small yards in the installed npm package.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { EXAMPLE_VI_1 } from "../browser/trains.js";
import { userProject, run } from "./project.js";

writeFileSync(join(userProject, "user.js"), 'export * from "humpyard";');
const { check, solve } = await import(pathToFileURL(join(userProject, "user.js")).href);

const REVERSED = [5, 4, 3, 2, 1];

test("an order is a word, a list or an array", () => {
  for (const order of ["ascending", "1, 2, 3, 4, 5", [1, "2", 3, 4, 5]]) {
    const { algorithm, track_count, schedule } = solve(REVERSED, { order });
    assert.deepEqual([algorithm, track_count, schedule], ["given-order", 5, undefined]);
  }
  const stations = ["Halle, Saale", "Bern"];
  assert.deepEqual(solve(stations.toReversed(), { order: stations }).order, stations);
  assert.deepEqual(solve(["Bern"], { order: stations }).passed_over, ["Halle, Saale"]);
});

test("too few tracks give a schedule", () => {
  const { track_count, schedule } = solve(EXAMPLE_VI_1, { algorithm: "optimal", tracks: 3 });
  assert.deepEqual([track_count, schedule.track_count, schedule.pulls, schedule.proven], [7, 3, 4, true]);
  assert.deepEqual(schedule.moves[1], { back: 1 });
  assert.equal(solve(REVERSED, { scheme: "triangular" }).schedule.scheme, "triangular");
});

test("check holds schedules and plans to the yard", () => {
  const yard = { order: "ascending", tracks: 2 };
  const solution = solve(REVERSED, yard);
  const typed = "roll 1 2 1 2 1; back 1; roll 2 2 1; back 2; roll 2 1 2 1; out 1; out 2";
  const feasible = { feasible: true, track_count: 2, fault: null, pulls: 4, rolls: 12 };
  for (const answer of [solution, solution.schedule, solution.schedule.moves, typed]) {
    assert.deepEqual(check(REVERSED, answer, yard), feasible);
    assert.match(check(REVERSED, answer, { order: "descending" }).fault, /destination 1/);
  }
  assert.equal(check(REVERSED, solution.tracks, { tracks: 5 }).feasible, true);
  assert.match(check(REVERSED, solution.tracks, yard).fault, /track 5/);
});

test("a yard that cannot be used throws its cause", () => {
  for (const [options, message] of [
    [{ order: "ascending", algorithm: "greedy-pc" }, /needs no method/],
    [{ order: [1, 2, 3, 4] }, /leaves out destination 5/],
    [{ order: [1, null] }, /text or numbers/],
    [{ order: 1 }, /wrong kind/],
    [{ tracks: 0 }, /track/],
    [{ tracks: 2.5 }, /wrong kind/],
    [{ tracks: 2, scheme: "triangular" }, /4 tracks/],
    [{ scheme: "bubble" }, /bubble/],
  ]) {
    assert.throws(() => solve(REVERSED, options), { name: "Error", message });
  }
  assert.throws(() => check(REVERSED, "roll 1 1 1 1 1; left 1"), /“left” is not a move/);
});

test("the types know the yard, and a solution's method can still be passed on", () => {
  const program = `import { check, solve, trace } from "humpyard";
    const solution = solve("2,1", { order: [1, 2], tracks: 2 });
    const verdict = check(solution, solution.schedule!.moves, { tracks: 2 });
    export const pulls: number | undefined = verdict.feasible ? verdict.pulls : 0;
    solve("2,1", { algorithm: solve("1,2").algorithm, scheme: "geometric" });
    // @ts-expect-error: an order takes no method
    solve("2,1", { order: "ascending", algorithm: "split" });
    // @ts-expect-error: a trace shows one roll-in
    trace("2,1", { tracks: 2 });`;
  writeFileSync(join(userProject, "typed.ts"), program);
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "typed.ts"];
  assert.equal(run(resolve("node_modules/.bin/tsc"), flags), "");
});
