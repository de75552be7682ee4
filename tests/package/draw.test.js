// Figures from the installed npm package.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { userProject } from "./project.js";

writeFileSync(join(userProject, "user.js"), 'export * from "humpyard";');
const { draw } = await import(pathToFileURL(join(userProject, "user.js")).href);

test("draw gives an SVG of the size, the picture and the yard that are asked for", () => {
  const options = { picture: "yard", step: 99, width: 800, height: 450 };
  const svg = draw("Bern,Chur,Bern", options);
  assert.match(svg, /^<svg[^>]* width="800" height="450"/);
  assert.match(svg, /<desc>Yard\..*>Chur<\/text>/s);
  assert.ok(draw("Bern,Chur,Bern", { ...options, transparent: true }).length < svg.length);
  assert.notEqual(draw("Bern,Chur,Bern", { ...options, order: ["Chur", "Bern"], tracks: 2 }), svg);
});

test("draw refuses a size or a picture that does not exist", () => {
  assert.throws(() => draw("1,2,1", { width: 5 }), /from 100 to 8,000 pixels/);
  assert.throws(() => draw("1,2,1", { picture: "map" }), /intervals, graph or yard/);
});
