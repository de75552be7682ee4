import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests/browser",
  reporter: "list",
  workers: 2,
  // The workers share out single tests, so that neither is left alone with a long file.
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  use: {
    viewport: { width: 1366, height: 768 },
    // Without the flag, a machine that has no graphics card emulates one, which is slower.
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] },
  },
});
