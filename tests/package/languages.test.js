// How the build and the start script treat a new language's folder in locales/.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

test("the closest language to a wish is chosen, with its region or script", () => {
  const firstKnown = runInNewContext(`${readFileSync("www/start.js", "utf8")}; firstKnown`);
  const languages = ["en", "de", "pt-BR", "zh", "zh-Hant"];
  for (const [wishes, expected] of [
    [["pt-BR"], "pt-BR"],
    [["pt-br"], "pt-BR"],
    [["pt-PT"], "pt-BR"],
    [["zh-Hant-TW"], "zh-Hant"],
    [["zh-CN"], "zh"],
    [[null, "fr", "de-CH"], "de"],
    [["fr"], "en"],
  ]) {
    assert.equal(firstKnown(languages, wishes), expected, wishes.join());
  }
});

test("the build refuses a folder that is named by no language tag", (context) => {
  const build = (name) => {
    const cwd = mkdtempSync(join(tmpdir(), "humpyard-"));
    context.after(() => rmSync(cwd, { recursive: true }));
    for (const code of ["en", name]) cpSync("locales/en", join(cwd, "locales", code), { recursive: true });
    return spawnSync(process.execPath, [resolve("scripts/site/languages.js")], { cwd, encoding: "utf8" });
  };
  assert.equal(build("pt-BR").status, 0);
  const refused = build("pt_BR");
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /locales\/pt_BR must be named by a language tag/);
});
