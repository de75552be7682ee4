// Trunk's last step. Turns what it has staged into the site:
//   index.html      the page
//   build-HASH/     all that the page loads, so that no cache can mix two builds
//   humpyard.html   the whole product in one file
// It uses only Node's own modules, so that `trunk serve` needs no `npm ci`.
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { catalogues, startTexts } from "./languages.js";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("TRUNK_STAGING_DIR is not set");

/** @param {string} name */
const readStaged = (name) => readFileSync(join(staging, name));
/**
 * Returns the value as a JavaScript literal that is safe inside a script element.
 * @param {unknown} value
 */
const scriptLiteral = (value) => JSON.stringify(value).replaceAll("<", "\\u003c");
/** @param {string} text */
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/**
 * Removes indentation and whole-line comments, to make the first load smaller.
 * @param {string} code
 */
const compact = (code) =>
  code
    .replaceAll("\r", "")
    .replaceAll(/^[ \t]+/gm, "")
    .replaceAll(/^(\/\/.*|\/\*([^*]|\*(?!\/))*\*\/)\n/gm, "");

/**
 * Returns the script that starts the page.
 * @param {string} hostFile The file that says where the page finds its parts.
 * @param {string} host An expression for the `Host` that this file defines.
 */
function startScript(hostFile, host) {
  const sources = ["www/start.js", hostFile].map((file) => compact(readFileSync(file, "utf8")));
  return `(() => {\n${sources.join("")}start(${host}, ${scriptLiteral(startTexts)});\n})();\n`;
}

/**
 * Returns Trunk's page, with the words for a browser that runs no script.
 * @param {string} head The tags to add to the page's head.
 */
function page(head) {
  const noScriptTexts = Object.entries(startTexts).map(
    ([code, texts]) => `<p lang="${code}">${escapeHtml(texts.start_stuck)}</p>`,
  );
  return template
    .replace('data-say="start_loading">', (tag) => tag + escapeHtml(startTexts.en.start_loading))
    .replace('id="start-stuck">', (tag) => tag + noScriptTexts.join(""))
    .replace("</head>", (tag) => head + tag);
}

/**
 * Returns the files of the site by their paths.
 * @param {Map<string, string | Buffer>} files
 */
function site(files) {
  const hash = createHash("sha256").update(startScript("www/host.js", ""));
  for (const [name, content] of files) hash.update(name).update(content);
  const folder = `build-${hash.digest("hex").slice(0, 12)}`;
  const head = `<link rel="icon" href="${folder}/icon.svg" type="image/svg+xml">
<script defer src="${folder}/start.js"></script>
<link rel="modulepreload" href="${folder}/app.js">
<link rel="preload" href="${folder}/app_bg.wasm" as="fetch" crossorigin>`;
  return new Map([
    ["index.html", page(head)],
    [`${folder}/start.js`, startScript("www/host.js", `servedFrom("${folder}")`)],
    ...[...files].map(([name, content]) => /** @type {const} */ ([`${folder}/${name}`, content])),
  ]);
}

/**
 * Returns the text of humpyard.html, which holds all the files.
 * @param {Map<string, string | Buffer>} files
 */
function singleFile(files) {
  /** @param {string} name */
  const base64 = (name) => Buffer.from(files.get(name) ?? "").toString("base64");
  const names = [...files.keys()].flatMap((file) => file.match(/^(.*)_bg\.wasm$/)?.[1] ?? []);
  const programs = Object.fromEntries(
    names.map((name) => [name, { script: files.get(`${name}.js`), wasm: base64(`${name}_bg.wasm`) }]),
  );
  const script = startScript(
    "www/host-inside.js",
    `carriedInside(${scriptLiteral(programs)}, ${scriptLiteral(catalogues)})`,
  );
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${base64("icon.svg")}">`;
  return page(icon).replace("</body>", (tag) => `<script>${script}</script>${tag}`);
}

const template = compact(readStaged("index.html").toString().replaceAll("<style>", "<style>\n")).replaceAll(
  /\n+/g,
  "\n",
);
/** @type {Map<string, string | Buffer>} */
const files = new Map();
for (const name of readdirSync(staging).sort()) {
  if (name === "index.html") continue;
  files.set(name, name.endsWith(".js") ? compact(readStaged(name).toString()) : readStaged(name));
  rmSync(join(staging, name));
}
// The catalogues end in .txt, because web servers compress that type without being told to.
for (const [code, text] of Object.entries(catalogues)) files.set(`${code}.txt`, text);

for (const [name, content] of site(files).set("humpyard.html", singleFile(files))) {
  mkdirSync(join(staging, name, ".."), { recursive: true });
  writeFileSync(join(staging, name), content);
}

// A web server may run as another user, so all must be readable whatever the builder's umask is.
// That includes the staging folder itself, because it becomes the site's folder.
for (const name of [".", ...readdirSync(staging, { recursive: true, encoding: "utf8" })]) {
  const path = join(staging, name);
  chmodSync(path, statSync(path).isDirectory() ? 0o755 : 0o644);
}
