// Folds a built site into humpyard.html. A page opened from disk may not fetch its neighbours, so
// the scripts, the wasm and the workers all go inside it. Usage: node scripts/single-file.js FOLDER
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [folder] = process.argv.slice(2);

/** @param {RegExp} pattern */
function content(pattern) {
  const name = readdirSync(folder).find((name) => pattern.test(name));
  if (!name) throw new Error(`no file in ${folder} matches ${pattern}`);
  return readFileSync(join(folder, name));
}

/** @param {string} name */
const program = (name) => ({
  script: content(new RegExp(`^${name}(-[0-9a-f]+)?\\.js$`)).toString(),
  wasm: content(new RegExp(`^${name}(-[0-9a-f]+)?_bg\\.wasm$`)).toString("base64"),
});

/**
 * Runs in the page.
 * @param {Record<string, { script: string, wasm: string }>} programs
 */
async function start(programs) {
  /** @param {string} text */
  const bytes = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  /** @param {string[]} parts */
  const scriptUrl = (...parts) => URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
  /** @type {Record<string, string>} */
  const urls = {};
  /** @param {string} name */
  const humpyardWorkerUrl = (name) => {
    const { script, wasm } = programs[name];
    return (urls[name] ??= scriptUrl(
      script,
      `;wasm_bindgen({ module_or_path: (${bytes})("${wasm}") }).catch(reportError);`,
    ));
  };
  Object.assign(globalThis, { humpyardWorkerUrl });
  const app = await import(scriptUrl(programs.app.script));
  await app.default({ module_or_path: bytes(programs.app.wasm) });
}

const programs = Object.fromEntries(
  ["app", "worker", "file_worker"].map((name) => [name, program(name)]),
);
const boot = `(${start})(${JSON.stringify(programs).replaceAll("<", "\\u003c")});`;
const icon = `<link rel="icon" href="data:image/svg+xml;base64,${content(/^icon.*\.svg$/).toString("base64")}">`;
const page = content(/^index\.html$/)
  .toString()
  .replaceAll(/<link [^>]*>|<script type="module">.*?<\/script>/gs, "")
  .replace("</head>", () => `${icon}<script type="module">${boot}</script></head>`);
writeFileSync(join(folder, "humpyard.html"), page);
