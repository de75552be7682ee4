// A user's project outside the checkout, with the npm package installed from its tarball.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";

export const outside = realpathSync(mkdtempSync(join(tmpdir(), "humpyard-")));
after(() => rmSync(outside, { recursive: true }));

export const run = (command, words, options) =>
  execFileSync(command, words, { cwd: outside, encoding: "utf8", ...options });

/** The file in packages/ whose name ends so. @param {string} ending */
export function packaged(ending) {
  const name = readdirSync("packages").find((name) => name.endsWith(ending));
  return resolve("packages", name);
}

writeFileSync(join(outside, "package.json"), '{ "type": "module" }');
run("npm", ["install", "--silent", "--offline", packaged(".tgz")]);
