// The options for reading a train, in the npm package that scripts/package last built.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { check, parse } from "../../target/staging/npm/node.js";

const LIST = "Zug 7\nNr;Ziel\n71;Bern\n72;\n73;Chur\nSumme;3";

test("a refusal offers options, and the result says how the list was read", () => {
  assert.throws(() => parse(LIST), { line: 4, remedies: [{ leave_out: "4" }] });
  const parsed = parse(LIST, { leave_out: [4] });
  assert.deepEqual(parsed.train, ["Bern", "Chur"]);
  assert.deepEqual(parsed.layout, {
    separator: "semicolon",
    header: 2,
    column: 2,
    car_column: 1,
    left_out: [
      { line: 1, reason: "title" },
      { line: 4, reason: "your choice" },
      { line: 6, reason: "total" },
    ],
  });
  assert.deepEqual(parse(LIST, { leave_out: "4", take: "6" }).train, ["Bern", "Chur", "3"]);
  assert.deepEqual(parse("a b\nx y", { separator: "space", header: 1, column: "b" }).train, ["y"]);
  assert.throws(() => parse(LIST, { separator: "colon" }), /the separator must be/);
});

test("a doubt offers the options that settle it, and car numbers can be chosen", () => {
  assert.throws(() => parse("3_2 1_1 2"), { remedies: [{ counts: true }, { as_is: true }] });
  assert.deepEqual(parse("3_2 1_1 2", { counts: true }).train, ["3", "3", "1", "2"]);
  assert.deepEqual(parse("3_2 1_1 2", { as_is: true }).train, ["3_2", "1_1", "2"]);
  assert.deepEqual(parse("Nr;Tag;Ziel\n1;K7;A\n2;K8;B", { car_column: "Tag" }).car_names, ["K7", "K8"]);
});

test("bytes can be told their sheet or encoding", () => {
  const omsk = Uint8Array.of(0xef, 0xcd, 0xd3, 0xcb, 0x2c);
  assert.deepEqual(parse(omsk, { encoding: "koi8-r" }).train, ["Омск"]);
  const workbook = readFileSync("tests/data/inputs/cars.xlsx");
  assert.equal(parse(workbook).sheet, "Zug 4711");
  assert.throws(() => parse(workbook, { sheet: 9 }), /there is no sheet “9”/);
});

test("a plan may name cars by the list's own numbers", () => {
  const list = "Wagen;Ziel\nW1;A\nW2;B\nW3;A";
  assert.equal(check(list, [["W1", "W3"], ["W2"]]).track_count, 2);
  assert.equal(check(list, [["W1", "W3"]]).fault, "car W2 is on no track");
});
