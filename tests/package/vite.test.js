// The npm package works in each supported version of Vite, without any setting for the package.
import { chromium } from "@playwright/test";
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { EXAMPLE_VI_1 } from "../browser/trains.js";
import { userProject } from "./project.js";
import { VITES } from "./vite/versions.js";

const WASM_START_IN_BASE64 = "AGFzbQEAAAA";

writeFileSync(join(userProject, "index.html"), '<script type="module" src="/main.js"></script>');
writeFileSync(
  join(userProject, "main.js"),
  `import { solve } from "humpyard";
  document.body.innerHTML = \`<output>\${solve("${EXAMPLE_VI_1}").track_count}</output>\`;`,
);

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

async function assertSolves(server) {
  const page = await browser.newPage();
  try {
    await page.goto(server.resolvedUrls.local[0]);
    assert.equal(await page.locator("output").textContent(), "7");
  } finally {
    await page.close();
    await server.close();
  }
}

for (const [version, load] of Object.entries(VITES)) {
  const settings = () => ({
    root: userProject,
    logLevel: "error",
    cacheDir: `node_modules/.vite-${version}`,
    server: { host: "127.0.0.1", port: 0 },
    preview: { host: "127.0.0.1", port: 0 },
  });

  test(`Vite ${version} serves the package`, async () => {
    const vite = await load();
    const server = await vite.createServer(settings());
    await assertSolves(await server.listen());
  });

  test(`Vite ${version} builds the package, with the wasm once`, async () => {
    const vite = await load();
    await vite.build(settings());
    const assets = readdirSync(join(userProject, "dist/assets"));
    assert.equal(assets.length, 1);
    const bundle = readFileSync(join(userProject, "dist/assets", assets[0]), "utf8");
    assert.equal(bundle.split(WASM_START_IN_BASE64).length - 1, 1);
    await assertSolves(await vite.preview(settings()));
  });
}
