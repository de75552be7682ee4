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
const staged = (name) => readFileSync(join(staging, name));
/** Fit to stand inside a script element. @param {unknown} value */
const literal = (value) => JSON.stringify(value).replaceAll("<", "\\u003c");
/** @param {string} text */
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Drops indentation and whole-line comments, which count towards the first load. @param {string} code */
const compact = (code) =>
  code
    .replaceAll("\r", "")
    .replaceAll(/^[ \t]+/gm, "")
    .replaceAll(/^(\/\/.*|\/\*([^*]|\*(?!\/))*\*\/)\n/gm, "");

/** @param {string} hostFile @param {string} host An expression for the `Host` that the file defines. */
function startScript(hostFile, host) {
  const sources = ["www/start.js", hostFile].map((file) => compact(readFileSync(file, "utf8")));
  return `(() => {\n${sources.join("")}start(${host}, ${literal(startTexts)});\n})();\n`;
}

/** Trunk's page, with the words for a browser that runs no script. @param {string} head */
function page(head) {
  const stuck = Object.entries(startTexts).map(
    ([code, texts]) => `<p lang="${code}">${escaped(texts.start_stuck)}</p>`,
  );
  return template
    .replace('data-say="start_loading">', (tag) => tag + escaped(startTexts.en.start_loading))
    .replace('id="start-stuck">', (tag) => tag + stuck.join(""))
    .replace("</head>", (tag) => head + tag);
}

/** @param {Map<string, string | Buffer>} files */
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

/** @param {Map<string, string | Buffer>} files */
function singleFile(files) {
  /** @param {string} name */
  const base64 = (name) => Buffer.from(files.get(name) ?? "").toString("base64");
  const names = [...files.keys()].flatMap((file) => file.match(/^(.*)_bg\.wasm$/)?.[1] ?? []);
  const programs = Object.fromEntries(
    names.map((name) => [name, { script: files.get(`${name}.js`), wasm: base64(`${name}_bg.wasm`) }]),
  );
  const script = startScript(
    "www/host-inside.js",
    `carriedInside(${literal(programs)}, ${literal(catalogues)})`,
  );
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${base64("icon.svg")}">`;
  return page(icon).replace("</body>", (tag) => `<script>${script}</script>${tag}`);
}

const template = compact(staged("index.html").toString().replaceAll("<style>", "<style>\n")).replaceAll(
  /\n+/g,
  "\n",
);
/** @type {Map<string, string | Buffer>} */
const files = new Map();
for (const name of readdirSync(staging).sort()) {
  if (name === "index.html") continue;
  files.set(name, name.endsWith(".js") ? compact(staged(name).toString()) : staged(name));
  rmSync(join(staging, name));
}
// Every server knows to compress a .txt.
for (const [code, text] of Object.entries(catalogues)) files.set(`${code}.txt`, text);

for (const [name, content] of site(files).set("humpyard.html", singleFile(files))) {
  mkdirSync(join(staging, name, ".."), { recursive: true });
  writeFileSync(join(staging, name), content);
}

// A web server may run as another user, whatever the builder's umask. The staging folder becomes the site's.
for (const name of [".", ...readdirSync(staging, { recursive: true, encoding: "utf8" })]) {
  const path = join(staging, name);
  chmodSync(path, statSync(path).isDirectory() ? 0o755 : 0o644);
}
