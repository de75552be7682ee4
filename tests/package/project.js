// Sets up a user's project outside the checkout, and installs the npm package from its tarball.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";

export const userProject = realpathSync(mkdtempSync(join(tmpdir(), "humpyard-")));
after(() => rmSync(userProject, { recursive: true }));

/** Runs a command in the user's project, and returns its output. It throws if the command fails. */
export const run = (command, args, options) =>
  execFileSync(command, args, { cwd: userProject, encoding: "utf8", ...options });

/** Returns the path of the file in packages/ whose name has this ending. */
export function packaged(ending) {
  const name = readdirSync("packages").find((name) => name.endsWith(ending));
  return resolve("packages", name);
}

writeFileSync(join(userProject, "package.json"), '{ "type": "module" }');
run("npm", ["install", "--silent", "--offline", packaged(".tgz")]);
