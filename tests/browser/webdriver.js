// Playwright drives only its own build of WebKit, so WebKitGTK is driven over plain WebDriver.
import { expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts WebKit on a virtual screen, calls `use` with its session, and ends both afterwards. */
export async function withWebKit(use) {
  const port = await freePort();
  const program = [process.env.WEBKIT_DRIVER ?? "WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"];
  const options = { detached: true, stdio: "ignore" };
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1440x1000x24", ...program], options);
  await once(driver, "spawn");

  /** @param {string} method @param {string} path @param {object} [body] */
  async function ask(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await expect(() => ask("GET", "/status")).toPass({ timeout: 30_000 });
    const capabilities = { alwaysMatch: { timeouts: { implicit: 20_000 } } };
    const { sessionId } = await ask("POST", "/session", { capabilities });
    await use(new Session((path, body = {}) => ask("POST", `/session/${sessionId}${path}`, body)));
  } finally {
    // The negative id ends the whole process group: the screen, the driver and the browser.
    process.kill(-driver.pid);
  }
}

class Session {
  constructor(post) {
    this.post = post;
  }

  async goto(url) {
    await this.post("/url", { url });
  }

  evaluate(action, ...args) {
    return this.post("/execute/sync", { script: `return (${action})(...arguments)`, args });
  }

  /** Waits for the element, and returns the path by which WebDriver addresses it. */
  async find(selector) {
    const found = await this.post("/element", { using: "css selector", value: selector });
    return `/element/${Object.values(found)[0]}`;
  }

  async click(selector) {
    await this.post(`${await this.find(selector)}/click`);
  }

  async type(selector, text) {
    await this.post(`${await this.find(selector)}/value`, { text });
  }

  text(selector) {
    return this.evaluate((selector) => document.querySelector(selector)?.textContent, selector);
  }
}
