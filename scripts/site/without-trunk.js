// Takes the steps of `trunk build --release`, as index.html lists them. Compiling Trunk takes
// longer than compiling the page, so scripts/serve does without Trunk. A test compares the two
// results.
// Usage: node scripts/site/without-trunk.js FOLDER-WITH-CARGO'S-WASM OUTPUT-FOLDER
import { execFile } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";

const [compiled, output] = process.argv.slice(2);
const run = promisify(execFile);
const staging = mkdtempSync(join(tmpdir(), "humpyard-"));
process.on("exit", () => rmSync(staging, { recursive: true }));

/** @param {Record<string, string>} link */
async function bindAndOptimise(link) {
  const name = link["data-bin"];
  const target = link["data-type"] === "worker" ? "no-modules" : "web";
  const input = join(compiled, `${name}.wasm`);
  await run("wasm-bindgen", [`--target=${target}`, "--no-typescript", `--out-dir=${staging}`, input]);
  const wasm = join(staging, `${name}_bg.wasm`);
  await run("wasm-opt", [`--output=${wasm}`, `-O${link["data-wasm-opt"]}`, wasm]);
}

/** @type {Promise<void>[]} */
const programs = [];

/**
 * Does what a `<link data-trunk>` asks for, and returns the HTML that replaces the tag.
 * @param {string} tag
 */
function replaceLink(tag) {
  const link = Object.fromEntries([...tag.matchAll(/([\w-]+)="(.*?)"/gs)].map((match) => match.slice(1)));
  if (link.rel === "inline" && link.href.endsWith(".css")) {
    return `<style>${readFileSync(link.href, "utf8")}</style>`;
  } else if (link.rel === "copy-file") {
    copyFileSync(link.href, join(staging, basename(link.href)));
  } else if (link.rel === "rust") {
    programs.push(bindAndOptimise(link));
  } else {
    throw new Error(`only Trunk knows ${tag}`);
  }
  return "";
}

const page = readFileSync("index.html", "utf8").replaceAll(/<link\s+data-trunk[^>]*>/g, replaceLink);
writeFileSync(join(staging, "index.html"), page);
await Promise.all(programs);

process.env.TRUNK_STAGING_DIR = staging;
await import("./finish.js");
rmSync(output, { recursive: true, force: true });
cpSync(staging, output, { recursive: true });
