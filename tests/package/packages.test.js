// Tries what scripts/package and Cargo ship, outside the checkout.
import { chromium } from "@playwright/test";
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { EXAMPLE_VI_1 } from "../browser/trains.js";
import { userProject, packaged, run } from "./project.js";

run("tar", ["-xzf", packaged(".tar.gz")]);
writeFileSync(join(userProject, "user.js"), 'export * from "humpyard";');
const inNode = await import(pathToFileURL(join(userProject, "user.js")));
const { check, parse, randomTrain, solve, trace } = inNode;

test("the npm package solves, traces and checks in Node", () => {
  const solution = solve(EXAMPLE_VI_1);
  assert.equal(solution.track_count, 7);
  assert.deepEqual(check(solution, solution), { feasible: true, track_count: 7, fault: null });
  assert.match(check([1, 2, 1], [[1, 2, 3]]).fault, /destination 1 is torn apart/);
  assert.equal(solve(EXAMPLE_VI_1, { triples: "all" }).track_count, 9);
  const byWaste = { algorithm: "least-waste" };
  assert.deepEqual(solve("1,2,3,2,4,1,5,4,2", byWaste).order, ["1", "5", "2", "4", "3"]);
  assert.match(trace("1,2,3,2,4,1,5,4,2", byWaste).steps[1].explanation, /^From car 7, 5 wastes least/);
  const { total, steps } = trace("1,2,3,1,2", { from: 2, limit: 1 });
  assert.equal(total, 7);
  assert.deepEqual(
    steps.map(({ lines, triple, pseudochains }) => [lines, triple, pseudochains]),
    [[[7, 8], ["1", "2", "3"], ["{1}, 2, {3}"]]],
  );
  const workbook = parse(readFileSync("tests/data/inputs/cars.xlsx"));
  assert.equal(workbook.summary, "10 cars, 6 destinations, column Ziel");
  assert.equal(solve(workbook).car_names[0], "318049000101");
  assert.deepEqual(parse("1;A\n2;B\n3;B", { column: 2, reverse: true }).train, ["B", "B", "A"]);
});

test("bad input throws real Errors", () => {
  assert.throws(
    () => parse("1\n2,,3"),
    (error) => error instanceof Error && error.line === 2,
  );
  assert.throws(
    () => parse("Wagen,Stadt\n1,A\n2,B"),
    (error) => error.preview.rows.length === 3,
  );
  const calls = [
    () => solve(),
    () => solve(null),
    () => solve({}),
    () => solve([]),
    () => solve([1, undefined]),
    () => solve([[1], [2]]),
    () => solve("1", { algoritm: "split" }),
    () => solve("1", { algorithm: 3 }),
    () => solve("1", { time_limit: -1 }),
    () => randomTrain({ cars: 1e9 }),
    () => randomTrain({ cars: 1.5 }),
    () => check("1", [["x"]]),
  ];
  for (const call of calls) assert.throws(call, { name: "Error" }, String(call));
});

test("the npm package's types accept a right call and refuse a wrong one", () => {
  const program = `import { solve } from "humpyard";
    export const count: number = solve([1, 2], { algorithm: "optimal" }).track_count;
    // @ts-expect-error: there is no such method
    solve("1,2", { algorithm: "best" });`;
  writeFileSync(join(userProject, "typed.ts"), program);
  assert.equal(
    run(resolve("node_modules/.bin/tsc"), ["--strict", "--noEmit", "--module", "nodenext", "typed.ts"]),
    "",
  );
});

test("the site archive and the browser module solve Example VI.1", async (context) => {
  const server = createServer(sirv(userProject, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  context.after(() => browser.close().then(() => server.close()));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/humpyard-site/#train=${EXAMPLE_VI_1}`);
  await page.getByText("Optimum 7, proven").waitFor();
  for (const entry of ["browser", "bundler"]) {
    const names = async (entry) => Object.keys(await import(`/node_modules/humpyard/${entry}.js`));
    assert.deepEqual(await page.evaluate(names, entry), Object.keys(inNode));
  }
  const solveAsModule = async (train) =>
    (await import("/node_modules/humpyard/browser.js")).solve(train).track_count;
  assert.equal(await page.evaluate(solveAsModule, EXAMPLE_VI_1), 7);
});

/**
 * Installs the command into the folder `root`, and returns a function that runs it. To save minutes,
 * the build reuses the crates that `cargo test` has compiled, and does not optimise humpyard itself.
 */
function install(root, source) {
  const profile = ["--profile", "test", "--config", "profile.test.package.humpyard.opt-level=0"];
  const flags = ["--quiet", "--locked", ...profile, "--target-dir", resolve("target")];
  // The scripts may have put Debian's cargo on PATH, and that cargo cannot read git repositories.
  const env = { ...process.env, PATH: process.env.PATH_WITHOUT_DEBIAN_RUST ?? process.env.PATH };
  run("cargo", ["install", ...flags, "--root", root, ...source], { env });
  return (args, input) => run(join(userProject, root, "bin", "humpyard"), args, { input, stdio: "pipe" });
}

test("cargo install from a git URL", () => {
  const humpyard = install("from-git", ["--git", pathToFileURL(".").href]);
  assert.equal(JSON.parse(humpyard(["solve", "--json"], EXAMPLE_VI_1)).track_count, 7);
});

test("cargo install from cargo package's output, which agrees with the wasm to the car", () => {
  run(
    "cargo",
    ["package", "--quiet", "--locked", "--no-verify", "--allow-dirty", "--target-dir", userProject],
    {
      cwd: ".",
    },
  );
  const crate = readdirSync(join(userProject, "package")).find((name) => name.endsWith(".crate"));
  run("tar", ["-xzf", join("package", crate)]);
  const humpyard = install("from-crate", ["--path", crate.replace(".crate", "")]);
  assert.equal(JSON.parse(humpyard(["solve", "--json"], EXAMPLE_VI_1)).track_count, 7);
  for (let seed = 0; seed < 20; seed++) {
    const train = humpyard(["generate", "--cars=400", `--seed=${seed}`]).trim();
    assert.equal(randomTrain({ cars: 400, seed }).join(), train);
    assert.deepEqual(
      solve(train, { algorithm: "optimal" }),
      JSON.parse(humpyard(["solve", "--json", "--algorithm=optimal"], train)),
    );
  }
});
