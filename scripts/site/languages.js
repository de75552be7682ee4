// Reads and checks the messages in locales/ for the site's build.
import { readdirSync, readFileSync } from "node:fs";

const START = "start.ftl";

/** The codes of the languages. English comes first, because the others fall back on it. */
const codes = readdirSync("locales", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
  .sort((x, y) => Number(y === "en") - Number(x === "en") || x.localeCompare(y, "en"));

// The page hands every code to `Intl`. One code that `Intl` refuses would stop the page in every
// language.
for (const code of codes) {
  if (!isLanguageTag(code))
    throw new Error(`locales/${code} must be named by a language tag, such as fr or pt-BR`);
}

/** @param {string} code */
function isLanguageTag(code) {
  try {
    return new Intl.Locale(code).toString() === code;
  } catch {
    return false;
  }
}

/** @param {string} code @param {string} file */
const linesOf = (code, file) =>
  readFileSync(`locales/${code}/${file}`, "utf8")
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("#"));

/** @param {string} code */
function catalogue(code) {
  const files = readdirSync(`locales/${code}`).filter((file) => file.endsWith(".ftl") && file !== START);
  const lines = files.sort().flatMap((file) => linesOf(code, file));
  return `${lines.join("\n")}\n`;
}

/** @param {string} code @returns {Record<string, string>} */
function startMessages(code) {
  const entries = linesOf(code, START).map((line) => {
    const [, id, text] = line.match(/^(\w+) = ([^{}]+)$/) ?? [];
    if (!id) throw new Error(`locales/${code}/${START} takes only plain one-line messages: ${line}`);
    return [id, text];
  });
  return Object.fromEntries(entries);
}

/** For each language, the Fluent text that the wasm reads. */
export const catalogues = Object.fromEntries(codes.map((code) => [code, catalogue(code)]));

/** For each language, the messages that the start script shows without the wasm. */
export const startTexts = Object.fromEntries(codes.map((code) => [code, startMessages(code)]));

for (const code of codes) {
  const missing = Object.keys(startTexts.en).find((id) => !(id in startTexts[code]));
  if (missing) throw new Error(`locales/${code}/${START} lacks ${missing}`);
}
