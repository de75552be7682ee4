// A rule of one's own in the installed npm package.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { userProject } from "./project.js";

writeFileSync(join(userProject, "user.js"), 'export * from "humpyard";');
const { randomTrain, solve, trace } = await import(pathToFileURL(join(userProject, "user.js")).href);

test("the rule waste is least waste, and its steps can be traced", () => {
  const train = randomTrain({ cars: 100 });
  const { algorithm, rule, tracks } = solve(train, { rule: "waste" });
  assert.deepEqual([algorithm, rule], ["rule", "waste"]);
  assert.deepEqual(tracks, solve(train, { algorithm: "least-waste" }).tracks);
  assert.match(trace("a,b", { rule: "-first" }).steps[0].explanation, /b has the least value \(−2\)/);
});

test("a formula is never run as JavaScript, and cannot be combined with another method", () => {
  assert.throws(() => solve("a,b", { rule: "(globalThis.wasRun = 1)" }), /character 12: “\.”/);
  assert.equal(globalThis.wasRun, undefined);
  assert.throws(() => solve("a,b", { algorithm: "rule" }), /needs the option rule/);
  assert.throws(() => solve("a,b", { rule: "walk", algorithm: "split" }), /leave out algorithm/);
  assert.throws(() => solve("a,b", { rule: "walk", order: "ascending" }), /leave out rule/);
});
