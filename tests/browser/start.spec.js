// What the page shows before its wasm runs, and when the wasm cannot run.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { THREE_DIFFER, expect, test } from "./fixtures.js";

const DOCUMENTED_POLICY = readFileSync("docs/hosting.md", "utf8").match(/^Content-Security-Policy: (.*)/m)[1];
const DOCUMENTED_SANDBOX = readFileSync("docs/hosting.md", "utf8").match(/sandbox="(.*?)"/)[1];
const FROM_DISK = pathToFileURL(resolve("dist/index.html")).href;

const failure = (page) => page.locator("#start-failure");

/** Adds the content security policy to every response, as a web host would. */
function enforcePolicy(context, site, policy) {
  return context.route(`${site}**`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });
}

/** Opens a course page that holds the site in a sandboxed frame, and returns that frame. */
async function openInFrame(page, site, sandbox, fragment = "train=1,2,1") {
  const body = `<iframe src="${site}#${fragment}" sandbox="${sandbox}" width="1000" height="700"></iframe>`;
  await page.route(`${site}course.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}course.html`);
  return page.frameLocator("iframe");
}

test("the page says that it is loading, until it has loaded", async ({ app, page, site }) => {
  const release = await app.holdDownload("app");
  await page.goto(site, { waitUntil: "domcontentloaded" });
  await expect(page.locator("body")).toHaveText("Loading humpyard…", { useInnerText: true });
  release();
  await expect(app.result).toBeVisible();
  await expect(page.locator("#start")).toHaveCount(0);
});

test("opened from disk, it leads to the single file and keeps the link", async ({ page }) => {
  await page.goto(`${FROM_DISK}#train=${THREE_DIFFER}`);
  await expect(failure(page)).toContainText("opened from disk");
  await page.getByRole("link", { name: "Open humpyard.html" }).click();
  await expect(page.locator("[data-track-count]")).toHaveAttribute("data-track-count", "5");
});

test("a sandboxed frame is named, and the remedy works", async ({ page, site }) => {
  await expect(failure(await openInFrame(page, site, "allow-scripts"))).toContainText("allow-same-origin");
  const allowed = await openInFrame(page, site, "allow-scripts allow-same-origin");
  await expect(allowed.locator("[data-track-count]")).toBeVisible();
});

test.describe("the sandbox flags in docs/hosting.md", () => {
  test("are enough for homework", async ({ app, page, site }) => {
    const frame = await openInFrame(page, site, DOCUMENTED_SANDBOX, "view=set-homework");
    const button = (name) => frame.getByRole("button", { name, exact: true });
    await frame.getByRole("link", { name: "Try it as a student" }).click();
    await frame.getByLabel("Name or number").fill("7");
    await page.keyboard.press("Enter");
    await button("Send to track 1").click();
    expect(JSON.parse(await app.download(button("Save hand-in"))).work[0]).toEqual({
      yardmaster: [{ roll: [1] }],
    });
    await button("Clear this computer").click();
    await button("Remove all").click();
    await expect(button("Start")).toBeVisible();
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  for (const [fragment, presses, outcome] of [
    ["", ["Random", "Make the train"], "50 cars"],
    ["view=practise&task=split&train=1,1&partition=%7B1%7D", ["Check and play"], "Pause"],
    ["view=experiment&cars=9&count=2", ["Run"], "All 2 trains are done"],
  ]) {
    test(`are enough for ${presses.at(-1)}`, async ({ page, site, errors }) => {
      const frame = await openInFrame(page, site, DOCUMENTED_SANDBOX, fragment);
      for (const name of presses) await frame.getByRole("button", { name, exact: true }).click();
      await expect(frame.locator("main")).toContainText(outcome);
      expect(errors).toEqual([]);
    });
  }
});

test("where no script runs, the page says so in every language", async ({ page, site }) => {
  const frame = await openInFrame(page, site, "");
  for (const words of ["JavaScript is off or blocked", "ausgeschaltet oder gesperrt", "已被关闭或拦截"]) {
    await expect(frame.getByText(words)).toBeVisible();
  }
});

test("an old browser, or one without WebAssembly, is named", async ({ context, site }) => {
  for (const lacking of ["WebAssembly", "HTMLDialogElement"]) {
    const page = await context.newPage();
    await page.addInitScript((name) => delete window[name], lacking);
    await page.goto(site);
    await expect(failure(page)).toContainText("This browser is too old");
  }
});

test("a damaged download is named", async ({ page, site }) => {
  await page.route("**/app_bg.wasm", (route) => route.fulfill({ body: "not wasm" }));
  await page.goto(site);
  await expect(failure(page)).toContainText(/was not downloaded completely.*CompileError/s);
});

test("the policy in docs/hosting.md is enough", async ({ app, page, context, site }) => {
  await enforcePolicy(context, site, DOCUMENTED_POLICY);
  await app.open(`train=${THREE_DIFFER}`);
  await expect(app.result).toContainText("Optimum 4, proven");
  await page.getByLabel("Open file").setInputFiles("tests/data/inputs/cars.xlsx");
  await app.expectTracks(3);
  await app.button("Share").click();
  const picture = await app.download(page.getByRole("button", { name: /PNG/ }).first());
  expect(picture.subarray(1, 4).toString()).toBe("PNG");
});

for (const needed of [" 'wasm-unsafe-eval'", " 'unsafe-inline'", " connect-src 'self';"]) {
  test(`a policy without${needed} is named`, async ({ page, context, site }) => {
    await enforcePolicy(context, site, DOCUMENTED_POLICY.replace(needed, ""));
    await page.goto(site);
    await expect(failure(page)).toContainText("content security policy");
    await expect(page.getByRole("link", { name: "Save humpyard.html" })).toHaveAttribute("download");
  });
}

test.describe("in a German browser", () => {
  test.use({ locale: "de-CH" });

  test("the language is the link's, else the stored one, else the browser's", async ({ page }) => {
    const expectHeading = async (fragment, heading) => {
      await page.goto("about:blank");
      await page.goto(`${FROM_DISK}#${fragment}`);
      await expect(page.getByRole("heading")).toHaveText(heading);
    };
    await expectHeading("lang=fr", "humpyard kann hier nicht starten");
    await page.evaluate(() => localStorage.setItem("humpyard.v1.language", "zh"));
    await expectHeading("", "humpyard 无法在此启动");
    await expectHeading("train=1&lang=en", "humpyard cannot start here");
  });

  test("all that is loaded lies under the build's hash, and only one catalogue", async ({ app, context }) => {
    const paths = [];
    context.on("request", (request) => paths.push(request.url().slice(app.site.length)));
    await app.open(`train=${THREE_DIFFER}`);
    await expect.poll(() => paths.some((path) => path.endsWith("/worker_bg.wasm"))).toBe(true);
    expect(paths.filter((path) => !/^build-[0-9a-f]{12}\//.test(path))).toEqual([""]);
    expect(paths.flatMap((path) => path.match(/\w+\.txt$/) ?? [])).toEqual(["de.txt"]);
    expect(paths.filter((path) => path.endsWith("/app_bg.wasm"))).toHaveLength(1);
  });
});

test("the site and the single file offer the same catalogues", async ({ page, site }) => {
  const offered = async (address) => {
    await page.goto(address);
    return page.evaluate(async () => {
      const entry = async (code) => [code, await window.humpyardCatalogue(code)];
      return Object.fromEntries(await Promise.all(window.humpyardLanguages.map(entry)));
    });
  };
  const served = await offered(site);
  expect(Object.keys(served)).toEqual(["en", "de", "zh"]);
  expect(served.en).toMatch(/^train_too_many_cars =/m);
  expect(served.en).not.toMatch(/^(#|start_loading)/m);
  expect(await offered(pathToFileURL(resolve("dist/humpyard.html")).href)).toEqual(served);
});

test("the crash box follows the page's language", async ({ app, page }) => {
  await app.open();
  await expect(page.locator("#crash")).toContainText("Your input is safe");
  await page.evaluate(() => (document.documentElement.lang = "zh-Hans"));
  await expect(page.locator("#crash")).toContainText("您的输入没有丢失");
});
